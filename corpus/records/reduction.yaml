# The derivation of each step.
format: 1
language: records
cases:
  - name: variable-is-written-and-read
    program: |
      x := 1; y := x
    run:
      outcome: value
      rule: E-Terminates
      store: {x: "1", y: "1"}
      steps:
        - [E-Seq, E-Assign]
        - E-Seq-Next
        - [E-Seq, [E-Assign-Right, E-Var]]
        - [E-Seq, E-Assign]
        - E-Seq-Next
  - name: product-goes-left-to-right
    program: |
      (2) * (3 * 4)
    run:
      outcome: value
      steps:
        - [E-Seq, [E-Mul-Left, E-Paren-Done]]
        - [E-Seq, [E-Mul-Right, [E-Paren, E-Mul]]]
        - [E-Seq, [E-Mul-Right, E-Paren-Done]]
        - [E-Seq, E-Mul]
        - E-Seq-Next
  - name: product-wraps
    program: |
      a := 4611686018427387904 * 2; b := -9223372036854775808 * -1; c := -3 * 5
    run: {outcome: value, store: {a: "-9223372036854775808", b: "-9223372036854775808", c: "-15"}}
  - name: comparison-goes-left-to-right
    program: |
      (1) >= (2)
    run:
      outcome: value
      steps:
        - [E-Seq, [E-Geq-Left, E-Paren-Done]]
        - [E-Seq, [E-Geq-Right, E-Paren-Done]]
        - [E-Seq, E-Geq-False]
        - E-Seq-Next
  - name: equal-numbers-compare-true
    program: |
      2 >= 2
    run: {outcome: value, steps: [[E-Seq, E-Geq-True], E-Seq-Next]}
  - name: comparison-is-signed
    program: |
      a := -1 >= 1; b := 1 >= -1
    run: {outcome: value, store: {a: "false", b: "true"}}
  - name: conditional-takes-its-then-branch
    program: |
      x := if (true) then 1 else 2
    run:
      outcome: value
      store: {x: "1"}
      steps:
        - [E-Seq, [E-Assign-Right, [E-If-Cond, E-Paren-Done]]]
        - [E-Seq, [E-Assign-Right, E-If-True]]
        - [E-Seq, E-Assign]
        - E-Seq-Next
  - name: conditional-takes-its-else-branch
    program: |
      x := if false then 1 else 2
    run:
      outcome: value
      store: {x: "2"}
      steps: [[E-Seq, [E-Assign-Right, E-If-False]], [E-Seq, E-Assign], E-Seq-Next]
  - name: branch-becomes-a-block
    program: |
      if (true) then { 1 } else {}
    run:
      outcome: value
      steps:
        - [E-Seq, [E-IfStmt-Cond, E-Paren-Done]]
        - [E-Seq, E-IfStmt-True]
        - [E-Seq, [E-Block, E-Seq-Next]]
        - [E-Seq, E-Block-Done]
        - E-Seq-Next
  - name: loop-that-does-not-run
    program: |
      while false do { 1 }
    run:
      outcome: value
      steps:
        - [E-Seq, E-While]
        - [E-Seq, E-IfStmt-False]
        - [E-Seq, [E-Block, E-Seq-Next]]
        - [E-Seq, E-Block-Done]
        - E-Seq-Next
  - name: each-round-of-a-loop-nests-a-block
    program: |
      go := true; while go do { go := false }
    run:
      outcome: value
      store: {go: "false"}
      steps:
        - [E-Seq, E-Assign]
        - E-Seq-Next
        - [E-Seq, E-While]
        - [E-Seq, [E-IfStmt-Cond, E-Var]]
        - [E-Seq, E-IfStmt-True]
        - [E-Seq, [E-Block, [E-Seq, E-Assign]]]
        - [E-Seq, [E-Block, E-Seq-Next]]
        - [E-Seq, [E-Block, [E-Seq, E-While]]]
        - [E-Seq, [E-Block, [E-Seq, [E-IfStmt-Cond, E-Var]]]]
        - [E-Seq, [E-Block, [E-Seq, E-IfStmt-False]]]
        - [E-Seq, [E-Block, [E-Seq, [E-Block, E-Seq-Next]]]]
        - [E-Seq, [E-Block, [E-Seq, E-Block-Done]]]
        - [E-Seq, [E-Block, E-Seq-Next]]
        - [E-Seq, E-Block-Done]
        - E-Seq-Next
  - name: endless-loop
    program: |
      while true do {}
    run: {outcome: out-of-fuel, fuel: 50, limit: fuel, rule: E-Diverges}
  - name: field-is-read
    program: |
      [a = 1].a
    run: {outcome: value, steps: [[E-Seq, [E-Field-Left, E-Record]], [E-Seq, E-Field], E-Seq-Next]}
  - name: update-goes-left-to-right
    program: |
      [a = 1].a := (2)
    run:
      outcome: value
      steps:
        - [E-Seq, [E-Update-Left, E-Record]]
        - [E-Seq, [E-Update-Right, E-Paren-Done]]
        - [E-Seq, E-Update]
        - E-Seq-Next
  - name: records-are-shared
    program: |
      r := [a = 1; b = true]; s := r; t := [a = 1; b = true]; s.a := 2
    run:
      outcome: value
      store: {r: "[a = 2; b = true]", s: "[a = 2; b = true]", t: "[a = 1; b = true]"}
  - name: literal-allocates-each-time
    program: |
      make := fun t : Top { [a = 1] }; r := make(0); s := make(0); s.a := 2
    run:
      outcome: value
      store: {make: "fun t : Top { [a = 1] }", r: "[a = 1]", s: "[a = 2]"}
  - name: call-goes-left-to-right
    program: |
      (fun n : number { n })((1))
    run:
      outcome: value
      steps:
        - [E-Seq, [E-App-Left, E-Paren-Done]]
        - [E-Seq, [E-App-Right, E-Paren-Done]]
        - [E-Seq, E-App]
        - E-Seq-Next
  - name: statement-body-returns-skip
    program: |
      x := fun n : number { y := n }(3)
    run: {outcome: value, store: {x: skip, y: "3"}}
  - name: substitution-stops-at-the-same-name
    program: |
      y := fun x : boolean { fun x : number { x * 2 } }(true)(4)
    run: {outcome: value, store: {y: "8"}}
  - name: substitution-enters-records
    program: |
      y := fun n : number { [get = fun t : Top { n }] }(5).get(0)
    run: {outcome: value, store: {y: "5"}}
  - name: substitution-avoids-capture
    program: |
      x := 3;
      g := fun f : Top -> number { fun x : boolean { f(x) } }(fun t : Top { x });
      y := g(true)
    run:
      outcome: value
      store: {x: "3", g: "fun x′ : boolean { fun t : Top { x }(x′) }", y: "3"}
  - name: function-reads-a-variable-when-called
    program: |
      x := 1; f := fun t : Top { x }; x := 2; y := f(0)
    run: {outcome: value, store: {x: "2", f: "fun t : Top { x }", y: "2"}}
  - name: recursion-through-a-variable
    program: |
      grow := fun n : number { n };
      grow := fun n : number { if n >= 100 then n else grow(n * 3) };
      x := grow(1);
      grow := fun n : number { n }
    run: {outcome: value, store: {grow: "fun n : number { n }", x: "243"}}
  - name: powers-in-a-record
    program: |
      power := [base = 3; last = 1];
      next := fun r : [last : number] { r.last := r.last * power.base };
      while 50 >= power.last do { next(power) }
    run:
      outcome: value
      store:
        power: "[base = 3; last = 81]"
        next: "fun r : [last : number] { r.last := r.last * power.base }"
  - name: unbound-variable-is-stuck
    program: |
      x
    run: {unchecked: true, outcome: stuck}
  - name: call-of-a-record-is-stuck
    program: |
      [](1)
    run: {unchecked: true, outcome: stuck, steps: [[E-Seq, [E-App-Left, E-Record]]]}
