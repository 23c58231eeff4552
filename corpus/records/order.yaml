# Which part is evaluated first, and how often. `note(n)` squares `log` and multiplies it by n, so that
# 2 then 3 leave 12, where 3 then 2 would leave 18, and a call that is repeated or lost shows too.
format: 1
language: records
cases:
  - name: statements-go-left-to-right
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      note(2); { note(3); note(5) }; note(7)
    check: accept
    run: {outcome: value, store: {log: "3628800", note: "fun n : number { log := log * log * n }"}}
  - name: a-product-runs-its-left-side-first
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      x := fun t : Top { 5 }(note(2)) * fun t : Top { 7 }(note(3))
    check: accept
    run: {outcome: value, store: {log: "12", note: "fun n : number { log := log * log * n }", x: "35"}}
  - name: a-product-with-zero-runs-its-right-side
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      x := 0 * fun t : Top { 7 }(note(3))
    check: accept
    run: {outcome: value, store: {log: "3", note: "fun n : number { log := log * log * n }", x: "0"}}
  - name: a-comparison-runs-its-left-side-first
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      x := fun t : Top { 5 }(note(2)) >= fun t : Top { 7 }(note(3))
    check: accept
    run: {outcome: value, store: {log: "12", note: "fun n : number { log := log * log * n }", x: "false"}}
  - name: a-left-operand-is-read-before-the-right-one-writes
    program: |
      x := 2; y := x * fun t : Top { x }(fun n : number { x := n }(5));
      z := x >= fun t : Top { x }(fun n : number { x := n }(7))
    check: accept
    run: {outcome: value, store: {x: "7", y: "10", z: "false"}}
  - name: a-call-runs-function-then-argument-then-body
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      fun t : Top { fun u : Top { note(5) } }(note(2))(note(3))
    check: accept
    run: {outcome: value, store: {log: "720", note: "fun n : number { log := log * log * n }"}}
  - name: a-function-is-read-before-its-argument-replaces-it
    program: |
      f := fun t : Top { 1 }; x := f(fun u : Top { f := fun t : Top { 2 } }(0))
    check: accept
    run: {outcome: value, store: {f: "fun t : Top { 2 }", x: "1"}}
  - name: an-argument-runs-once-however-often-it-is-used
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      fun t : Top { 0 }(note(2)); fun t : Top { t; t; t }(note(3))
    check: accept
    run: {outcome: value, store: {log: "12", note: "fun n : number { log := log * log * n }"}}
  - name: an-argument-is-read-before-the-body-writes
    program: |
      x := 2; fun n : number { x := 3; y := n }(x)
    check: accept
    run: {outcome: value, store: {x: "3", y: "2"}}
  - name: a-body-waits-for-its-call
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      fun t : Top { note(2) }; [f = fun t : Top { note(3) }]
    check: accept
    run: {outcome: value, store: {log: "1", note: "fun n : number { log := log * log * n }"}}
  - name: an-update-runs-its-record-first
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      r := [a = 1]; fun t : Top { r }(note(2)).a := fun t : Top { 7 }(note(3))
    check: accept
    run: {outcome: value, store: {log: "12", note: "fun n : number { log := log * log * n }", r: "[a = 7]"}}
  - name: an-update-keeps-the-record-that-it-found
    program: |
      r := [a = 1]; old := r; r.a := fun t : Top { 7 }(fun u : Top { r := [a = 2] }(0))
    check: accept
    run: {outcome: value, store: {r: "[a = 2]", old: "[a = 7]"}}
  - name: an-update-keeps-what-its-value-wrote-to-another-field
    program: |
      r := [a = 1; b = 2]; r.a := fun t : Top { 7 }(fun u : Top { r.a := 8; r.b := 9 }(0))
    check: accept
    run: {outcome: value, store: {r: "[a = 7; b = 9]"}}
  - name: an-assignment-writes-after-its-value
    program: |
      x := 1; x := fun t : Top { x * 3 }(fun n : number { x := n; y := x }(5))
    check: accept
    run: {outcome: value, store: {x: "15", y: "5"}}
  - name: a-field-is-read-after-its-record-has-run-once
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      r := [a = 1]; x := (fun t : Top { r }(fun u : Top { note(2); r.a := 4 }(0))).a
    check: accept
    run: {outcome: value, store: {log: "2", note: "fun n : number { log := log * log * n }", r: "[a = 4]", x: "4"}}
  - name: a-conditional-runs-its-test-and-one-branch
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      (if fun t : Top { true }(note(2)) then note(3) else note(11));
      (if fun t : Top { false }(note(5)) then note(13) else note(7))
    check: accept
    run: {outcome: value, store: {log: "3628800", note: "fun n : number { log := log * log * n }"}}
  - name: an-if-statement-runs-its-test-and-one-branch
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      if fun t : Top { true }(note(2)) then { note(3) } else { note(11) };
      if fun t : Top { false }(note(5)) then { note(13) } else { note(7) }
    check: accept
    run: {outcome: value, store: {log: "3628800", note: "fun n : number { log := log * log * n }"}}
  - name: a-loop-tests-before-each-round-and-once-more
    # The calls are 2, 3, 2, 3, 2.
    program: |
      log := 1; note := fun n : number { log := log * log * n };
      n := 1; while fun t : Top { 2 >= n }(note(2)) do { note(3); n := n * 2 }
    check: accept
    run: {outcome: value, store: {log: "123834728448", note: "fun n : number { log := log * log * n }", n: "4"}}
