# Stores on both sides of each boundary of the reduction rules.
format: 1
language: records
cases:
  - name: products-of-each-sign
    program: |
      a := 7 * 3; b := 7 * -2; c := -7 * 4; d := -7 * -5; e := 7 * 7
    check: accept
    run: {outcome: value, store: {a: "21", b: "-14", c: "-28", d: "35", e: "49"}}
  - name: products-with-zero-and-one
    program: |
      a := 0 * 5; b := 5 * 0; c := 1 * 6; d := 7 * 1; e := -1 * 8; f := 9 * -1
    check: accept
    run: {outcome: value, store: {a: "0", b: "0", c: "6", d: "7", e: "-8", f: "-9"}}
  - name: products-pass-32-and-53-bits
    program: |
      a := 65536 * 32768; b := 65536 * 65537; c := 3002399751580331 * 3
    check: accept
    run: {outcome: value, store: {a: "2147483648", b: "4295032832", c: "9007199254740993"}}
  - name: products-at-the-ends-of-the-range
    program: |
      a := 4294967296 * 4294967296; b := 9223372036854775807 * 9223372036854775807;
      c := 9223372036854775807 * 2; d := 9223372036854775807 * -1; e := -4611686018427387905 * 2
    check: accept
    run: {outcome: value, store: {a: "0", b: "1", c: "-2", d: "-9223372036854775807", e: "9223372036854775806"}}
  - name: comparison-below-at-and-above
    program: |
      a := 4 >= 5; b := 5 >= 5; c := 6 >= 5; d := -6 >= -5; e := -5 >= -5; f := -4 >= -5
    check: accept
    run: {outcome: value, store: {a: "false", b: "true", c: "true", d: "false", e: "true", f: "true"}}
  - name: comparison-round-zero
    program: |
      a := -1 >= 0; b := 0 >= 0; c := 0 >= 1; d := 0 >= -1
    check: accept
    run: {outcome: value, store: {a: "false", b: "true", c: "false", d: "true"}}
  - name: comparison-does-not-overflow
    program: |
      a := 9223372036854775807 >= -9223372036854775808; b := -9223372036854775808 >= 1;
      c := 9223372036854775806 >= 9223372036854775807; d := 1 >= 4294967296; e := 4611686018427387904 * 2 >= 0
    check: accept
    run: {outcome: value, store: {a: "true", b: "false", c: "false", d: "false", e: "false"}}
  - name: assignment-to-the-first-middle-and-last-variable
    program: |
      a := 1; b := 2; c := 3; a := 4; p := b; b := 5; q := c; c := 6; r := a
    check: accept
    run: {outcome: value, store: {a: "4", b: "5", c: "6", p: "2", q: "3", r: "4"}}
  - name: numbers-are-copied
    program: |
      a := 1; b := a; c := a; b := 2; d := a; a := 3
    check: accept
    run: {outcome: value, store: {a: "3", b: "2", c: "1", d: "1"}}
  - name: blocks-write-to-one-flat-store
    program: |
      a := 2; { b := 3; { c := 5; { a := a * b * c; b := 7 } } }
    check: accept
    run: {outcome: value, store: {a: "30", b: "7", c: "5"}}
  - name: a-name-declared-again-takes-the-old-place
    program: |
      { x := 1; a := x }; x := true; b := x
    check: accept
    run: {outcome: value, store: {x: "true", a: "1", b: "true"}}
  - name: nested-conditionals-take-each-path
    program: |
      a := if true then if true then 1 else 2 else 3; b := if true then if false then 1 else 2 else 3;
      c := if false then 1 else if true then 3 else 4; d := if false then 1 else if false then 3 else 4
    check: accept
    run: {outcome: value, store: {a: "1", b: "2", c: "3", d: "4"}}
  - name: a-branch-runs-whole-and-alone
    program: |
      if true then { a := 1; b := 2 } else { c := 3 }; if false then { d := 4 } else { e := 5; f := 6 }; g := 7
    check: accept
    run: {outcome: value, store: {a: "1", b: "2", e: "5", f: "6", g: "7"}}
  - name: a-loop-that-starts-past-its-bound
    program: |
      n := 9; while 8 >= n do { n := n * 2; ran := true }; after := n
    check: accept
    run: {outcome: value, store: {n: "9", after: "9"}}
  - name: a-loop-that-starts-at-its-bound
    program: |
      n := 8; while 8 >= n do { n := n * 2 }; after := n
    check: accept
    run: {outcome: value, store: {n: "16", after: "16"}}
  - name: a-loop-runs-its-whole-body-each-round
    program: |
      n := 1; a := 1; b := 1; while 4 >= n do { a := a * 3; n := n * 2; b := b * 5 }
    check: accept
    run: {outcome: value, store: {n: "8", a: "27", b: "125"}}
  - name: a-loop-runs-more-rounds-than-a-trace-shows
    program: |
      n := 1; while 1024 >= n do { n := n * 2 }; after := n
    check: accept
    run: {outcome: value, store: {n: "2048", after: "2048"}}
  - name: nested-loops-restart-the-inner-one
    program: |
      i := 1; p := 1; while 2 >= i do { j := 1; while 9 >= j do { j := j * 3; p := p * 2 }; i := i * 2 }
    check: accept
    run: {outcome: value, store: {i: "4", j: "27", p: "64"}}
  - name: reads-of-the-first-middle-and-last-field
    program: |
      r := [a = 1; b = 2; c = 3]; x := r.a; y := r.b; z := r.c
    check: accept
    run: {outcome: value, store: {r: "[a = 1; b = 2; c = 3]", x: "1", y: "2", z: "3"}}
  - name: updates-of-the-first-middle-and-last-field
    program: |
      r := [a = 1; b = 2; c = 3]; s := [a = 1; b = 2; c = 3]; t := [a = 1; b = 2; c = 3]; r.a := 7; s.b := 8; t.c := 9
    check: accept
    run: {outcome: value, store: {r: "[a = 7; b = 2; c = 3]", s: "[a = 1; b = 8; c = 3]", t: "[a = 1; b = 2; c = 9]"}}
  - name: fields-are-found-by-name-and-not-by-place
    program: |
      x := [c = 3; a = 1; b = 2].a; y := fun r : [b : number] { r.b }([c = 3; a = 1; b = 2]);
      z := fun r : [a : number; b : number] { r.a }([b = 5; a = 4])
    check: accept
    run: {outcome: value, store: {x: "1", y: "2", z: "4"}}
  - name: a-field-is-not-the-variable-of-its-name
    program: |
      a := 1; r := [a = 2]; r.a := 3; x := a; a := 4; y := fun a : number { r.a }(5)
    check: accept
    run: {outcome: value, store: {a: "4", r: "[a = 3]", x: "1", y: "3"}}
  - name: assignment-moves-a-variable-and-not-its-record
    program: |
      r := [a = 1]; s := r; t := [a = 2]; r := t; r.a := 3
    check: accept
    run: {outcome: value, store: {r: "[a = 3]", s: "[a = 1]", t: "[a = 3]"}}
  - name: a-parameter-shares-the-whole-record
    program: |
      r := [a = 1; b = 2]; fun p : [b : number] { p.b := 5 }(r)
    check: accept
    run: {outcome: value, store: {r: "[a = 1; b = 5]"}}
  - name: a-result-shares-its-record
    program: |
      r := [a = 1; b = 2]; s := fun p : [a : number] { p }(r); s.a := 7
    check: accept
    run: {outcome: value, store: {r: "[a = 7; b = 2]", s: "[a = 7; b = 2]"}}
  - name: each-round-allocates-a-record
    program: |
      old := [a = 1]; new := old; n := 2; while 4 >= n do { old := new; new := [a = 3]; new.a := new.a * n; n := n * 2 }
    check: accept
    run: {outcome: value, store: {old: "[a = 6]", new: "[a = 12]", n: "8"}}
  - name: a-function-in-a-field-is-replaced
    program: |
      x := 0; y := 0;
      fun r : [f : number -> number] { x := r.f(5); r.f := fun n : number { n * 3 };
        y := r.f(5) }([f = fun n : number { n * 2 }])
    check: accept
    run: {outcome: value, store: {x: "10", y: "15"}}
  - name: three-parameters-keep-their-own-arguments
    program: |
      fun x : number { fun y : number { fun z : number { a := x; b := y; c := z } } }(1)(2)(3)
    check: accept
    run: {outcome: value, store: {a: "1", b: "2", c: "3"}}
  - name: a-parameter-hides-a-variable
    program: |
      x := 2; y := fun x : number { x * 5 }(3); z := x
    check: accept
    run: {outcome: value, store: {x: "2", y: "15", z: "2"}}
  - name: shadowing-ends-with-the-inner-body
    program: |
      fun x : number { a := fun x : number { x }(x * 5); b := x }(3)
    check: accept
    run: {outcome: value, store: {a: "15", b: "3"}}
  - name: shadowing-across-another-parameter
    program: |
      fun x : number { fun y : number { fun x : number { a := x; b := y } } }(1)(2)(3)
    check: accept
    run: {outcome: value, store: {a: "3", b: "2"}}
  - name: substitution-enters-every-statement
    # A variable has the parameter's name, so an occurrence that is missed reads 2.
    program: |
      n := 2; r := [a = 0]; w := 1;
      fun n : number { a := n; r.a := n; { b := n }; while n >= w do { w := w * n } }(3);
      fun n : number { if n >= 3 then { c := n } else {}; if 2 >= n then {} else { d := n } }(3)
    check: accept
    run: {outcome: value, store: {n: "2", r: "[a = 3]", w: "9", a: "3", b: "3", c: "3", d: "3"}}
  - name: substitution-enters-every-expression
    program: |
      n := 2;
      fun n : number { a := n * (n); b := n >= 3; c := 2 >= n; d := if n >= 3 then n else 0;
        e := if false then 0 else n }(3)
    check: accept
    run: {outcome: value, store: {n: "2", a: "9", b: "true", c: "false", d: "3", e: "3"}}
  - name: substitution-enters-the-record-of-a-read-and-an-update
    program: |
      r := [a = 1]; s := [a = 2]; fun r : [a : number] { x := r.a; r.a := 5 }(s)
    check: accept
    run: {outcome: value, store: {r: "[a = 1]", s: "[a = 5]", x: "2"}}
  - name: a-callee-does-not-see-its-callers-parameter
    program: |
      x := 2; f := fun t : Top { x }; y := fun x : number { f(0) * x }(5)
    check: accept
    run: {outcome: value, store: {x: "2", f: "fun t : Top { x }", y: "10"}}
  - name: a-parameter-does-not-capture-an-assignment
    program: |
      x := 2; fun f : number -> Top { fun x : number { f(x * 3) } }(fun n : number { x := x * n })(5)
    check: accept
    run: {outcome: value, store: {x: "30"}}
  - name: two-closures-keep-their-own-values
    program: |
      f := fun k : number { fun n : number { k * n } }(2); g := fun k : number { fun n : number { k * n } }(3);
      x := f(5); y := g(5)
    check: accept
    run: {outcome: value, store: {f: "fun n : number { 2 * n }", g: "fun n : number { 3 * n }", x: "10", y: "15"}}
  - name: a-body-of-two-expressions-gives-skip
    program: |
      a := fun n : number { n }(1); b := fun n : number { n; n }(1); c := fun n : number {}(1)
    check: accept
    run: {outcome: value, store: {a: "1", b: skip, c: skip}}
