# The contexts and types that the typing rules conclude.
format: 1
language: records
cases:
  - name: declarations-extend-the-context-in-order
    program: |
      a := 1; b := a >= 2; c := []; b
    check: accept
    type: "Top"
    derivation:
      rule: T-Program
      judgement: "a := 1; b := a >= 2; c := []; b : Top"
      premises:
        - rule: T-Declare
          judgement: "{} ⊢ a := 1; b := a >= 2; c := []; b : Top"
          premises:
            - {rule: T-Number, judgement: "{} ⊢ 1 : number"}
            - rule: T-Declare
              judgement: "{a : number} ⊢ b := a >= 2; c := []; b : Top"
              premises:
                - rule: T-Geq
                  judgement: "{a : number} ⊢ a >= 2 : boolean"
                  premises:
                    - {rule: T-Var, judgement: "{a : number} ⊢ a : number"}
                    - {rule: T-Number, judgement: "{a : number} ⊢ 2 : number"}
                - rule: T-Declare
                  judgement: "{a : number, b : boolean} ⊢ c := []; b : Top"
                  premises:
                    - {rule: T-Record, judgement: "{a : number, b : boolean} ⊢ [] : []", premises: [...]}
                    - rule: T-Expr
                      judgement: "{a : number, b : boolean, c : []} ⊢ b : Top"
                      premises:
                        - {rule: T-Var, judgement: "{a : number, b : boolean, c : []} ⊢ b : boolean"}
                        - {rule: T-Empty, judgement: "{a : number, b : boolean, c : []} ⊢ ε : Top"}
  - name: an-assignment-keeps-the-declared-type
    program: |
      r := [a = 1]; r := [a = 2; b = true]; r
    check: accept
    derivation:
      contains:
        rule: T-Assign
        judgement: "{r : [a : number]} ⊢ r := [a = 2; b = true]; r : Top"
        premises:
          - rule: T-Record
            judgement: "{r : [a : number]} ⊢ [a = 2; b = true] : [a : number; b : boolean]"
            premises: [...]
          - {rule: S-Record, judgement: "[a : number; b : boolean] <: [a : number]"}
          - {contains: {rule: T-Var, judgement: "{r : [a : number]} ⊢ r : [a : number]"}}
  - name: an-update-keeps-the-fields-type
    program: |
      r := [a = 1; f = fun n : number {}]; r.f := fun t : Top { 2 }; r.f
    check: accept
    derivation:
      contains:
        rule: T-Update
        judgement: "{r : [a : number; f : number -> Top]} ⊢ r.f := fun t : Top { 2 }; r.f : Top"
        premises:
          - {rule: T-Var, judgement: "{r : [a : number; f : number -> Top]} ⊢ r : [a : number; f : number -> Top]"}
          - rule: T-Fun-Expr
            judgement: "{r : [a : number; f : number -> Top]} ⊢ fun t : Top { 2 } : Top -> number"
            premises: [...]
          - rule: S-Fun
            judgement: "Top -> number <: number -> Top"
            premises: [{rule: S-Top, judgement: "number <: Top"}, {rule: S-Top, judgement: "number <: Top"}]
          - contains:
              {rule: T-Field, judgement: "{r : [a : number; f : number -> Top]} ⊢ r.f : number -> Top", premises: [...]}
  - name: a-block-drops-only-its-own-variables
    program: |
      a := 1; { b := true; { c := [] }; b }; a
    check: accept
    derivation:
      contains:
        rule: T-Block
        judgement: "{a : number} ⊢ { b := true; { c := [] }; b }; a : Top"
        premises:
          - - T-Declare
            - _
            - rule: T-Block
              judgement: "{a : number, b : boolean} ⊢ { c := [] }; b : Top"
              premises:
                - {contains: {rule: T-Empty, judgement: "{a : number, b : boolean, c : []} ⊢ ε : Top"}}
                - {rule: T-Expr, judgement: "{a : number, b : boolean} ⊢ b : Top", premises: [...]}
          - {rule: T-Expr, judgement: "{a : number} ⊢ a : Top", premises: [...]}
  - name: a-loop-drops-its-bodys-variables
    program: |
      a := false; while a do { b := 1 }; b := a
    check: accept
    derivation:
      contains:
        rule: T-While
        judgement: "{a : boolean} ⊢ while a do { b := 1 }; b := a : Top"
        premises:
          - {rule: T-Var, judgement: "{a : boolean} ⊢ a : boolean"}
          - {contains: {rule: T-Empty, judgement: "{a : boolean, b : number} ⊢ ε : Top"}}
          - rule: T-Declare
            judgement: "{a : boolean} ⊢ b := a : Top"
            premises: [_, {rule: T-Empty, judgement: "{a : boolean, b : boolean} ⊢ ε : Top"}]
  - name: each-branch-starts-from-the-outer-context
    program: |
      a := true; if a then { b := 1 } else { b := [] }; a
    check: accept
    derivation:
      contains:
        rule: T-IfStmt
        judgement: "{a : boolean} ⊢ if a then { b := 1 } else { b := [] }; a : Top"
        premises:
          - {rule: T-Var, judgement: "{a : boolean} ⊢ a : boolean"}
          - {contains: {rule: T-Empty, judgement: "{a : boolean, b : number} ⊢ ε : Top"}}
          - {contains: {rule: T-Empty, judgement: "{a : boolean, b : []} ⊢ ε : Top"}}
          - {rule: T-Expr, judgement: "{a : boolean} ⊢ a : Top", premises: [...]}
  - name: parameters-extend-the-context
    program: |
      fun a : number { fun b : boolean { (a * 2) } }
    check: accept
    derivation:
      contains:
        rule: T-Fun-Expr
        judgement: "{} ⊢ fun a : number { fun b : boolean { (a * 2) } } : number -> boolean -> number"
        premises:
          - rule: T-Fun-Expr
            judgement: "{a : number} ⊢ fun b : boolean { (a * 2) } : boolean -> number"
            premises:
              - rule: T-Paren
                judgement: "{a : number, b : boolean} ⊢ (a * 2) : number"
                premises: [{rule: T-Mul, judgement: "{a : number, b : boolean} ⊢ a * 2 : number", premises: [...]}]
  - name: a-list-body-has-type-top-and-keeps-its-variables
    program: |
      f := fun a : number { b := true; a }; f
    check: accept
    derivation:
      - T-Program
      - - T-Declare
        - rule: T-Fun
          judgement: "{} ⊢ fun a : number { b := true; a } : number -> Top"
          premises:
            - rule: T-Declare
              judgement: "{a : number} ⊢ b := true; a : Top"
              premises:
                - {rule: T-Boolean, judgement: "{a : number} ⊢ true : boolean"}
                - {rule: T-Expr, judgement: "{a : number, b : boolean} ⊢ a : Top", premises: [...]}
        - {rule: T-Expr, judgement: "{f : number -> Top} ⊢ f : Top", premises: [...]}
  - name: a-parameter-hides-a-variable-only-in-the-body
    program: |
      x := 1; fun x : boolean { x }(x >= 2)
    check: accept
    derivation:
      contains:
        rule: T-App
        judgement: "{x : number} ⊢ fun x : boolean { x }(x >= 2) : boolean"
        premises:
          - {rule: T-Fun-Expr, judgement: "{x : number} ⊢ fun x : boolean { x } : boolean -> boolean", premises: [...]}
          - {contains: {rule: T-Var, judgement: "{x : number} ⊢ x : number"}}
          - {rule: S-Refl, judgement: "boolean <: boolean"}
  - name: a-call-has-the-declared-result-and-not-the-arguments-type
    program: |
      fun r : [a : number] { r }([a = 1; b = 2])
    check: accept
    derivation:
      contains:
        rule: T-App
        judgement: "{} ⊢ fun r : [a : number] { r }([a = 1; b = 2]) : [a : number]"
        premises:
          - rule: T-Fun-Expr
            judgement: "{} ⊢ fun r : [a : number] { r } : [a : number] -> [a : number]"
            premises: [...]
          - {rule: T-Record, judgement: "{} ⊢ [a = 1; b = 2] : [a : number; b : number]", premises: [...]}
          - {rule: S-Record, judgement: "[a : number; b : number] <: [a : number]"}
  - name: each-field-keeps-its-type-when-the-names-are-sorted
    program: |
      [c = 1; a = true; b = fun t : Top { t }].b
    check: accept
    derivation:
      contains:
        rule: T-Field
        judgement: "{} ⊢ [c = 1; a = true; b = fun t : Top { t }].b : Top -> Top"
        premises:
          - rule: T-Record
            judgement: "{} ⊢ [c = 1; a = true; b = fun t : Top { t }] : [a : boolean; b : Top -> Top; c : number]"
            premises: [...]
  - name: a-conditional-takes-its-wider-else-branch
    program: |
      if true then [a = 1; b = 2] else [b = 3]
    check: accept
    derivation:
      contains:
        rule: T-If-Else
        judgement: "{} ⊢ if true then [a = 1; b = 2] else [b = 3] : [b : number]"
        premises: [..., {rule: S-Record, judgement: "[a : number; b : number] <: [b : number]"}]
  - name: a-conditional-takes-its-wider-then-branch
    program: |
      if true then [a = 1] else [a = 2; b = 3]
    check: accept
    derivation:
      contains:
        rule: T-If-Then
        judgement: "{} ⊢ if true then [a = 1] else [a = 2; b = 3] : [a : number]"
        premises: [..., {rule: S-Record, judgement: "[a : number; b : number] <: [a : number]"}]
  - name: a-conditional-of-functions-takes-the-narrower-parameter
    program: |
      if true then fun t : Top { 1 } else fun n : number { n }
    check: accept
    derivation:
      contains:
        rule: T-If-Else
        judgement: "{} ⊢ if true then fun t : Top { 1 } else fun n : number { n } : number -> number"
        premises:
          - ...
          - rule: S-Fun
            judgement: "Top -> number <: number -> number"
            premises: [{rule: S-Top, judgement: "number <: Top"}, {rule: S-Refl, judgement: "number <: number"}]
  - name: variance-turns-at-each-parameter
    program: |
      fun f : (Top -> number) -> Top { 1 }(fun g : number -> Top { true })
    check: accept
    derivation:
      contains:
        rule: S-Fun
        judgement: "(number -> Top) -> boolean <: (Top -> number) -> Top"
        premises:
          - {rule: S-Fun, judgement: "Top -> number <: number -> Top", premises: [...]}
          - {rule: S-Top, judgement: "boolean <: Top"}
  - name: the-last-field-must-be-there-too
    program: |
      fun r : [a : number; b : number; c : number] { 1 }([a = 1; b = 2; d = 3])
    check: reject
    failed-rule: S-Record
    failed-premise: width
  - name: the-last-field-must-have-its-type-too
    program: |
      fun r : [a : number; b : number; c : number] { 1 }([a = 1; b = 2; c = true])
    check: reject
    failed-rule: S-Record
    failed-premise: depth
  - name: a-stored-value-may-be-narrower-than-its-variable
    program: |
      x := fun t : Top { t }(1)
    check: accept
    run:
      outcome: value
      store: {x: "1"}
      typings:
        - _
        - - T-Config
          - rule: T-Declare-Sub
            judgement: "{} ⊢ x := 1 : Top"
            premises:
              - {rule: T-Number, judgement: "{} ⊢ 1 : number"}
              - {rule: S-Top, judgement: "number <: Top"}
              - {rule: T-Empty, judgement: "{x : Top} ⊢ ε : Top"}
        - - T-Config
          - {rule: T-Expr, judgement: "{x : Top} ⊢ skip : Top", premises: [...]}
          - [T-Store, {rule: T-Number, judgement: "{x : Top} ⊢ 1 : number"}, {rule: S-Top, judgement: "number <: Top"}]
        - _
  - name: a-label-has-the-type-of-its-literal
    program: |
      [a = 1]; [b = true]
    check: accept
    run:
      outcome: value
      typings:
        - _
        - {contains: {rule: T-Label, judgement: "{} ⊢ ℓ0 : [a : number]"}}
        - _
        - {contains: {rule: T-Label, judgement: "{} ⊢ ℓ1 : [b : boolean]"}}
        - _
  - name: a-running-conditional-keeps-its-source-type
    program: |
      fun t : Top { if true then t else 1 }(2)
    check: accept
    run:
      outcome: value
      typings:
        - _
        - {contains: {rule: T-If-Sub, judgement: "{} ⊢ if true then 2 else 1 : Top", premises: [...]}}
        - ...
