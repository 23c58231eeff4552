# Each erratum, under the repaired rules and as printed.
format: 1
language: records
cases:
  - name: allocation-inside-an-assignment
    program: |
      x := [a = 1]
    with: [pure-expression-steps]
    check: accept
    violates: progress
  - name: allocation-inside-an-assignment-repaired
    program: |
      x := [a = 1]
    run:
      outcome: value
      store: {x: "[a = 1]"}
      steps: [[E-Seq, [E-Assign-Right, E-Record]], [E-Seq, E-Assign], E-Seq-Next]
  - name: allocation-as-a-statement-runs-as-printed
    program: |
      [a = 1]; x := 2 * 3
    rules: published
    run: {outcome: value, store: {x: "6"}}
  - name: call-of-a-statement-body
    program: |
      fun n : number { x := n }(1)
    with: [expression-bodies-only]
    check: accept
    violates: progress
  - name: call-of-a-statement-body-repaired
    program: |
      fun n : number { x := n }(1)
    run:
      outcome: value
      store: {x: "1"}
      steps:
        - [E-Seq, E-App-Block]
        - [E-Seq, [E-Block, [E-Seq, E-Assign]]]
        - [E-Seq, [E-Block, E-Seq-Next]]
        - [E-Seq, E-Block-Done]
        - E-Seq-Next
  - name: escaped-function-reads-a-redeclared-variable
    program: &escape |
      f := fun n : number { n };
      { x := 2; f := fun n : number { n * x } };
      x := true;
      f(1)
    with: [redeclare-at-any-type]
    check: accept
    violates: progress
  - name: escaped-function-reads-a-redeclared-variable-repaired
    program: *escape
    check: reject
    failed-rule: T-Declare
    failed-premise: one-type
  - name: local-overwrites-a-later-variable
    program: &local |
      f := fun n : number { x := true };
      x := 2;
      f(1);
      x * 2
    with: [redeclare-at-any-type]
    check: accept
    violates: progress
  - name: local-overwrites-a-later-variable-repaired
    program: *local
    check: reject
    failed-rule: T-Declare
    failed-premise: one-type
  - name: redeclaration-at-a-subtype
    program: |
      f := fun n : number { r := [] }; r := [a = 1]; f(1); r.a
    check: reject
    failed-rule: T-Declare
    failed-premise: one-type
  - name: redeclaration-at-the-same-type
    program: |
      { x := 2; fun n : number { x } }; x := 3
    check: accept
    run: {outcome: value, store: {x: "3"}}
  - name: parameter-does-not-fix-a-variables-type
    program: |
      fun x : Top { x }; { x := 1 }; x := true
    check: accept
  - name: assignment-to-a-parameter-hits-a-variable
    program: &parameter |
      x := 2;
      fun x : boolean { x := true }(false);
      x * 2
    with: [assign-to-parameter]
    check: accept
    violates: progress
  - name: assignment-to-a-parameter-hits-a-variable-repaired
    program: *parameter
    check: reject
    failed-rule: T-Assign
    failed-premise: variable
  - name: published-rules-never-reach-the-assignment-to-a-parameter
    program: *parameter
    rules: published
    check: accept
    run: {outcome: stuck, steps: [[E-Seq, E-Assign], E-Seq-Next]}
  - name: field-takes-a-subtype
    program: &subtype |
      r := [f = fun n : number { 1 }];
      r.f := fun t : Top { 2 }
    with: [exact-field-assignment]
    check: reject
    failed-rule: T-Update
    failed-premise: value
  - name: field-takes-a-subtype-repaired
    program: *subtype
    check: accept
    derivation: [T-Program, [T-Declare, _, [T-Update, T-Var, _, [S-Fun, S-Top, S-Refl], T-Empty]]]
  - name: result-of-a-call-is-used
    program: |
      x := fun n : number { n }(2) * 3
    with: [function-results-are-top]
    check: reject
    failed-rule: T-Mul
    failed-premise: left
  - name: result-of-a-call-is-used-repaired
    program: |
      x := fun n : number { n }(2) * 3
    run: {outcome: value, store: {x: "6"}}
