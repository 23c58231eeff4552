# Typing of programs and statements.
format: 1
language: records
cases:
  - name: empty-program
    program: |
      // nothing
    check: accept
    type: Top
    derivation: [T-Program, T-Empty]
    run: {outcome: value, rule: E-Terminates, store: {}}
  - name: expression-as-a-statement
    program: |
      1; true;
    check: accept
    derivation: [T-Program, [T-Expr, T-Number, [T-Expr, T-Boolean, T-Empty]]]
    run: {outcome: value, steps: [E-Seq-Next, E-Seq-Next]}
  - name: first-assignment-declares
    program: |
      x := 1; x := 2
    check: accept
    derivation: [T-Program, [T-Declare, T-Number, [T-Assign, T-Number, S-Refl, T-Empty]]]
    run: {outcome: value, store: {x: "2"}}
  - name: assignment-keeps-the-type
    program: |
      x := 1; x := true
    check: reject
    failed-rule: T-Assign
    failed-premise: value
  - name: assignment-takes-a-subtype
    program: |
      r := [a = 1]; r := [a = 2; b = true]
    check: accept
    derivation:
      - T-Program
      - - T-Declare
        - [T-Record, T-Number]
        - [T-Assign, [T-Record, T-Number, T-Boolean], S-Record, T-Empty]
    run: {outcome: value, store: {r: "[a = 2; b = true]"}}
  - name: assignment-does-not-narrow
    program: |
      r := [a = 1]; r := [a = 2; b = true]; r.b
    check: reject
    failed-rule: T-Field
    failed-premise: field
  - name: declaration-does-not-see-itself
    program: |
      x := x
    check: reject
    failed-rule: T-Var
    failed-premise: bound
  - name: field-assignment
    program: |
      r := [a = 1]; r.a := 2
    check: accept
    derivation:
      [T-Program, [T-Declare, [T-Record, T-Number], [T-Update, T-Var, T-Number, S-Refl, T-Empty]]]
    run: {outcome: value, store: {r: "[a = 2]"}}
  - name: field-assignment-needs-a-record
    program: |
      r := 1; r.a := 2
    check: reject
    failed-rule: T-Update
    failed-premise: record
  - name: field-assignment-adds-no-field
    program: |
      r := [a = 1]; r.b := 2
    check: reject
    failed-rule: T-Update
    failed-premise: field
    run: {unchecked: true, outcome: stuck}
  - name: field-assignment-keeps-the-type
    program: |
      r := [a = 1]; r.a := true
    check: reject
    failed-rule: T-Update
    failed-premise: value
  - name: block-then-rest
    program: |
      { 1 }; true
    check: accept
    derivation: [T-Program, [T-Block, [T-Expr, T-Number, T-Empty], [T-Expr, T-Boolean, T-Empty]]]
  - name: block-ends-a-scope
    program: |
      { x := 1 }; x
    check: reject
    failed-rule: T-Var
    failed-premise: bound
  - name: name-is-free-again-after-its-block
    program: |
      { x := 1 }; x := true
    check: accept
    derivation: [T-Program, [T-Block, [T-Declare, T-Number, T-Empty], [T-Declare, T-Boolean, T-Empty]]]
    run: {outcome: value, store: {x: "true"}}
  - name: loop-then-rest
    program: |
      while false do { 1 }; true
    check: accept
    derivation:
      [T-Program, [T-While, T-Boolean, [T-Expr, T-Number, T-Empty], [T-Expr, T-Boolean, T-Empty]]]
  - name: loop-condition-is-a-boolean
    program: |
      while 1 do {}
    check: reject
    failed-rule: T-While
    failed-premise: condition
  - name: loop-ends-a-scope
    program: |
      while false do { x := 1 }; x
    check: reject
    failed-rule: T-Var
    failed-premise: bound
  - name: branch-then-rest
    program: |
      if true then { 1 } else {}; false
    check: accept
    derivation:
      - T-Program
      - [T-IfStmt, T-Boolean, [T-Expr, T-Number, T-Empty], T-Empty, [T-Expr, T-Boolean, T-Empty]]
  - name: branch-condition-is-a-boolean
    program: |
      if 0 then {} else {}
    check: reject
    failed-rule: T-IfStmt
    failed-premise: condition
  - name: branch-ends-a-scope
    program: |
      if true then {} else { x := 1 }; x
    check: reject
    failed-rule: T-Var
    failed-premise: bound
  - name: branches-declare-apart
    program: |
      if false then { t := 1 } else { t := true }
    check: accept
    run: {outcome: value, store: {t: "true"}}
