# The typing of each configuration of a run, the first included.
format: 1
language: records
cases:
  - name: store-and-heap-are-typed
    program: |
      r := [a = 1]
    run:
      outcome: value
      typings:
        - [T-Config, [T-Declare-Sub, [T-Record-Sub, T-Number, S-Refl], S-Refl, T-Empty]]
        - [T-Config, [T-Declare-Sub, T-Label, S-Refl, T-Empty], [T-Heap, T-Number, S-Refl]]
        - [T-Config, [T-Expr, T-Skip, T-Empty], [T-Store, T-Label, S-Refl]]
        - [T-Config, T-Empty]
  - name: call-in-progress-is-typed
    program: |
      (fun n : number {}(1))
    run:
      outcome: value
      typings:
        - [T-Config, [T-Expr, [T-Paren, [T-App, [T-Fun, T-Empty], T-Number, S-Refl]], T-Empty]]
        - [T-Config, [T-Expr, [T-Paren, [T-Body, T-Empty]], T-Empty]]
        - [T-Config, [T-Expr, [T-Paren, T-Skip], T-Empty]]
        - [T-Config, [T-Expr, T-Skip, T-Empty]]
        - [T-Config, T-Empty]
  - name: substitution-makes-branches-incomparable
    program: |
      fun t : Top { if true then t else 1 }(false)
    run:
      outcome: value
      typings:
        - _
        - [T-Config, [T-Expr, [T-If-Sub, T-Boolean, T-Boolean, T-Number, S-Top, S-Top], T-Empty]]
        - [T-Config, [T-Expr, T-Boolean, T-Empty]]
        - [T-Config, T-Empty]
  - name: substituted-function-is-closed
    program: |
      fun f : Top { (f) }(fun n : number { n })
    run:
      outcome: value
      typings:
        - _
        - [T-Config, [T-Expr, [T-Paren, [T-Closed, [T-Fun-Expr, T-Var]]], T-Empty]]
        - ...
  - name: variable-keeps-its-declared-type
    program: |
      fun t : Top { x := t; x := 1 }(true)
    run:
      outcome: value
      store: {x: "1"}
      typings:
        - _
        - - T-Config
          - - T-Block
            - [T-Declare-Sub, T-Boolean, S-Top, [T-Assign, T-Number, S-Top, T-Empty]]
            - T-Empty
        - ...
  - name: field-keeps-its-declared-type
    program: |
      r := fun t : Top { [f = fun n : number { t }] }(1);
      r.f := fun n : number { true }
    run:
      outcome: value
      typings:
        - _
        - [T-Config, [T-Declare-Sub, [T-Record-Sub, [T-Fun-Expr, T-Number], [S-Fun, S-Refl, S-Top]], S-Refl, _]]
        - ...
