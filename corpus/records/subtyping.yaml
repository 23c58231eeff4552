# Subtyping.
format: 1
language: records
cases:
  - name: anything-is-a-top
    program: |
      fun t : Top { t }(1)
    check: accept
    derivation: [T-Program, [T-Expr, [T-App, [T-Fun-Expr, T-Var], T-Number, S-Top], T-Empty]]
  - name: field-order-does-not-matter
    program: |
      fun r : [a : number; b : boolean] { r }([b = true; a = 1])
    check: accept
    derivation: [T-Program, [T-Expr, [T-App, _, _, S-Refl], T-Empty]]
  - name: extra-fields-are-forgotten
    program: |
      x := fun r : [a : number] { r.a }([b = true; a = 7])
    check: accept
    derivation: [T-Program, [T-Declare, [T-App, _, _, S-Record], T-Empty]]
    run: {outcome: value, store: {x: "7"}}
  - name: wider-parameter-and-narrower-result
    program: |
      fun f : [a : number] -> Top { f }(fun r : [] { 1 })
    check: accept
    derivation: [T-Program, [T-Expr, [T-App, _, _, [S-Fun, S-Record, S-Top]], T-Empty]]
  - name: arrow-groups-to-the-right
    program: |
      fun f : number -> boolean -> number { f(1)(true) * 2 }
    check: accept
  - name: function-that-takes-a-function
    program: |
      fun f : (Top -> number) -> number { f }(fun g : number -> number { g(1) })
    check: accept
    derivation: [T-Program, [T-Expr, [T-App, _, _, [S-Fun, [S-Fun, S-Top, S-Refl], S-Refl]], T-Empty]]
  - name: narrower-parameter
    program: |
      fun f : Top -> number { f(true) }(fun n : number { n * 2 })
    check: reject
    failed-rule: S-Fun
    failed-premise: parameter
  - name: wider-result
    program: |
      fun f : Top -> number { f(true) * 2 }(fun t : Top { t })
    check: reject
    failed-rule: S-Fun
    failed-premise: result
  - name: too-few-fields
    program: |
      fun r : [a : number; b : number] { r.b }([a = 1])
    check: reject
    failed-rule: S-Record
    failed-premise: width
  - name: field-of-another-type
    program: |
      fun r : [a : number] { r.a * 2 }([a = true])
    check: reject
    failed-rule: S-Record
    failed-premise: depth
  - name: fields-are-invariant
    program: |
      r := [a = 1]; fun s : [a : Top] { s.a := true }(r); r.a * 2
    check: reject
    failed-rule: S-Record
    failed-premise: depth
