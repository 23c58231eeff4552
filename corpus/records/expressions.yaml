# Typing of expressions.
format: 1
language: records
cases:
  - name: product-binds-tighter-than-comparison
    program: |
      2 * 3 >= (4)
    check: accept
    derivation:
      [T-Program, [T-Expr, [T-Geq, [T-Mul, T-Number, T-Number], [T-Paren, T-Number]], T-Empty]]
  - name: product-of-a-boolean
    program: |
      true * 2
    check: reject
    failed-rule: T-Mul
    failed-premise: left
  - name: product-by-a-boolean
    program: |
      2 * true
    check: reject
    failed-rule: T-Mul
    failed-premise: right
  - name: comparison-of-a-boolean
    program: |
      true >= 2
    check: reject
    failed-rule: T-Geq
    failed-premise: left
  - name: comparison-with-a-boolean
    program: |
      2 >= true
    check: reject
    failed-rule: T-Geq
    failed-premise: right
  - name: call-of-an-expression-body
    program: |
      fun n : number { n }(1)
    check: accept
    derivation: [T-Program, [T-Expr, [T-App, [T-Fun-Expr, T-Var], T-Number, S-Refl], T-Empty]]
  - name: statement-body-is-typed-as-a-list
    program: |
      fun n : number { m := n }
    check: accept
    derivation: [T-Program, [T-Expr, [T-Fun, [T-Declare, T-Var, T-Empty]], T-Empty]]
  - name: parameter-shadows-a-variable
    program: |
      x := true; y := fun x : number { x * 2 }(4)
    check: accept
    run: {outcome: value, store: {x: "true", y: "8"}}
  - name: statement-body-returns-top
    program: |
      fun n : number { n; n }(1) * 2
    check: reject
    failed-rule: T-Mul
    failed-premise: left
  - name: parameter-ends-with-its-function
    program: |
      fun n : number { n }; n
    check: reject
    failed-rule: T-Var
    failed-premise: bound
  - name: call-of-a-number
    program: |
      1(2)
    check: reject
    failed-rule: T-App
    failed-premise: function
  - name: argument-of-another-type
    program: |
      fun n : number { n }(true)
    check: reject
    failed-rule: T-App
    failed-premise: argument
  - name: argument-of-a-supertype
    program: |
      fun t : Top { fun n : number { n }(t) }
    check: reject
    failed-rule: T-App
    failed-premise: argument
  - name: field-of-a-literal
    program: |
      [b = true; a = 1].a * 2
    check: accept
    derivation:
      [T-Program, [T-Expr, [T-Mul, [T-Field, [T-Record, T-Boolean, T-Number]], T-Number], T-Empty]]
  - name: field-of-a-boolean
    program: |
      true.a
    check: reject
    failed-rule: T-Field
    failed-premise: record
  - name: missing-field
    program: |
      [a = 1].b
    check: reject
    failed-rule: T-Field
    failed-premise: field
  - name: equal-branches
    program: |
      if true then 1 else 2
    check: accept
    derivation: [T-Program, [T-Expr, [T-If-Else, T-Boolean, T-Number, T-Number, S-Refl], T-Empty]]
  - name: else-branch-is-the-supertype
    program: |
      if true then [a = 1] else []
    check: accept
    derivation:
      [T-Program, [T-Expr, [T-If-Else, T-Boolean, [T-Record, T-Number], T-Record, S-Record], T-Empty]]
  - name: then-branch-is-the-supertype
    program: |
      if true then [] else [a = 1]
    check: accept
    derivation:
      [T-Program, [T-Expr, [T-If-Then, T-Boolean, T-Record, [T-Record, T-Number], S-Record], T-Empty]]
  - name: conditional-has-the-wider-then-type
    program: |
      (if true then [] else [a = 1]).a
    check: reject
    failed-rule: T-Field
    failed-premise: field
  - name: conditional-has-the-wider-else-type
    program: |
      (if true then [a = 1] else []).a
    check: reject
    failed-rule: T-Field
    failed-premise: field
  - name: condition-before-equal-branches
    program: |
      if 1 then 2 else 3
    check: reject
    failed-rule: T-If-Else
    failed-premise: condition
  - name: condition-before-a-wider-then-branch
    program: |
      if 1 then [] else [a = 1]
    check: reject
    failed-rule: T-If-Then
    failed-premise: condition
  - name: incomparable-branches
    program: |
      if true then 1 else false
    check: reject
    failed-rule: T-If-Else
    failed-premise: branches
