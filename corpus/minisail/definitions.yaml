# Definitions, whole programs and the typing of configurations.
format: 1
language: minisail
cases:
  - name: a-whole-program
    program: |
      default dec
      typedef token = union {Gap : unit, Word : {z: int | z > 0}}
      
      val width : t: token [true] -> {z: int | z >= 0}
      function width(Gap(_)) = 0 and width(Word(n)) = n
      
      val distance : x: (int, int) [true] -> {z: int | z >= 0}
      function distance(a, b) = if a < b then b - a else a - b
      
      val main : u: unit [true] -> {z: int | z >= 0}
      function main(_) =
        let (start, stride) = (distance(1, 5), width(Word(3))) in
        ({z: int | z >= 0}) column := start in
        { while column < 12 do column := column + stride in (); column }
    type: "{z: int | z >= 0}"
    check: accept
    run:
      outcome: value
      value: "13"
  - name: no-definitions
    program: |
      // nothing
    check: accept
    derivation: CHECK_DEFS_NIL
  - name: signature-and-clauses
    program: |
      val f : x: int [true] -> int
      function f(0) = 1 and f(n) when n > 0 => n
    check: accept
    derivation:
      [CHECK_DEFS_CONS, [CHECK_DEF_VAL, WELL_FORMED], [CHECK_DEFS_NIL, [CHECK_DEF_FUNDEF, [CHECK_FUNCLS_CONS,
        [CHECK_PEXP_EXP, CHECK_PATM_LIT, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]], [CHECK_FUNCLS_CONS, [CHECK_PEXP_WHEN, CHECK_PATM_ID, _, [CHECK_E_SUBTYPE,
        [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], CHECK_FUNCLS_NIL]]]]]
  - name: annotated-function
    program: |
      function x: int [x > 0] -> int f(n) = n
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_FUNDEF, [CHECK_DEF_VAL, WELL_FORMED], [CHECK_FUNCLS_CONS, [CHECK_PEXP_EXP,
        CHECK_PATM_ID, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]],
        CHECK_FUNCLS_NIL]]]
  - name: annotation-renames-the-parameter
    program: |
      val f : x: int [x > 0] -> {z: int | z = x}
      function y: int [y > 0] -> {r: int | r = y} f(n) = n
    check: accept
    derivation: {contains: [CHECK_DEF_FUNDEF, WELL_FORMED, _]}
  - name: annotation-differs
    program: |
      val f : x: int [true] -> int
      function x: int [x > 0] -> int f(n) = n
    check: reject
    failed-rule: CHECK_DEF_FUNDEF
    failed-premise: agrees
  - name: function-with-no-signature
    program: |
      function f(n) = n
    check: reject
    failed-rule: CHECK_DEF_FUNDEF
    failed-premise: declared
  - name: function-defined-twice
    program: |
      val f : x: int [true] -> int
      function f(0) = 0
      function f(n) = n
    check: reject
    failed-rule: CHECK_DEF_FUNDEF
    failed-premise: once
  - name: every-clause-is-checked
    program: |
      val f : x: int [true] -> {z: int | z > 0}
      function f(0) = 1 and f(_) = 0
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: clause-of-another-function
    program: |
      val f : x: int [true] -> int
      function f(0) = 0 and g(n) = n
    check: syntax-error
  - name: signature-declared-twice
    program: |
      val f : x: int [true] -> int
      val f : x: int [true] -> bool
    check: reject
    failed-rule: CHECK_DEF_VAL
    failed-premise: fresh
  - name: main-takes-unit
    program: |
      val main : u: unit [true] -> int
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_VAL, WELL_FORMED, [CHECK_V_V, INFER_V_UNIT, [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]]]
  - name: main-takes-nothing-else
    program: |
      val main : x: int [true] -> int
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: function-with-no-clause-yet
    program: |
      val f : x: int [true] -> int
      val main : u: unit [true] -> int
      function main(_) = f(1)
    check: accept
    run:
      outcome: error
      error: undefined-function
  - name: overload
    program: |
      val f : x: int [true] -> int
      overload g [f]
    check: accept
    derivation: [CHECK_DEFS_CONS, _, [CHECK_DEFS_NIL, CHECK_DEF_OVERLOAD]]
  - name: overload-of-an-undeclared-function
    program: |
      overload g [f]
    check: reject
    failed-rule: CHECK_DEF_OVERLOAD
    failed-premise: declared
  - name: default-order
    program: |
      default dec
    check: accept
    derivation: [CHECK_DEFS_NIL, CHECK_DEF_DEFAULT]
  - name: default-order-twice
    program: |
      default dec
      default inc
    check: reject
    failed-rule: CHECK_DEF_DEFAULT
    failed-premise: once
  - name: type-definition
    program: |
      typedef t = t<A : unit, B : int>
    check: accept
    derivation: [CHECK_DEFS_NIL, [CHECK_DEF_TYPEDEF, WELL_FORMED]]
  - name: type-declared-twice
    program: |
      typedef t = int
      typedef t = bool
    check: reject
    failed-rule: CHECK_DEF_TYPEDEF
    failed-premise: fresh
  - name: constructor-declared-twice
    program: |
      typedef s = union {A : unit}
      typedef t = union {A : int}
    check: reject
    failed-rule: CHECK_DEF_TYPEDEF
    failed-premise: fresh
  - name: global-in-a-signature
    program: |
      let base = cast int 4
      val main : u: unit [true] -> {z: int | z > base}
      function main(_) = base + 1
    check: accept
    run:
      outcome: value
      value: "5"
      steps: [STEP_DEFINITION, STEP_CAST, STEP_GLOBAL, STEP_DEFINITION, STEP_DEFINITION, STEP_MAIN, ...]
  - name: register-starts-at-zero
    program: |
      register {z: int | z >= 0} count
      val bump : u: unit [true] -> unit
      function bump(_) = count := count + 1 in ()
      val main : u: unit [true] -> {z: int | z >= 0}
      function main(_) = {bump(); bump(); count}
    check: accept
    derivation:
      {contains: [CHECK_DEF_REGISTER, WELL_FORMED, [CHECK_V_V, INFER_V_CLOSED, [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "2"
      steps: [STEP_DEFINITION, STEP_CAST, STEP_REGISTER, ...]
  - name: register-with-a-first-value
    program: |
      register {z: int | z > 0} r = 3
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = r
    check: accept
    derivation:
      {contains: [CHECK_DEF_REGISTER, WELL_FORMED, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "3"
  - name: zero-is-outside-the-register
    program: |
      register {z: int | z > 0} r
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: register-with-no-zero
    program: |
      register reg int r
    check: reject
    failed-rule: CHECK_DEF_REGISTER
    failed-premise: initial
  - name: a-later-register-captures-nothing
    program: |
      val f : u: unit [true] -> bool
      function f(_) = r := true in r
      register int r
      val main : u: unit [true] -> (bool, int)
      function main(_) = (f(), r)
    check: accept
    run:
      outcome: value
      value: "(true, 0)"
  - name: scattered-definitions
    program: |
      scattered union op
      scattered function x: op [true] -> int cost
      union clause op = Nop : unit
      function clause cost(Nop(_)) = 0
      union clause op = Load : int
      function clause cost(Load(n)) = n
      end op
      val main : u: unit [true] -> int
      function main(_) = cost(Load(4))
    check: accept
    derivation:
      [CHECK_DEFS_CONS, [CHECK_DEF_SCATTERED_UNION, [CHECK_DEF_TYPEDEF, WELL_FORMED]], [CHECK_DEFS_CONS,
        [CHECK_DEF_SCATTERED_FUNCTION, [CHECK_DEF_VAL, WELL_FORMED]], [CHECK_DEFS_CONS,
        [CHECK_DEF_UNION_CLAUSE, WELL_FORMED], [CHECK_DEFS_CONS, [CHECK_DEF_FUNCTION_CLAUSE,
        [CHECK_FUNCLS_CONS, _, CHECK_FUNCLS_NIL]], {contains: CHECK_DEF_END}]]]]
    run:
      outcome: value
      value: "4"
  - name: clause-with-no-signature
    program: |
      function clause f(n) = n
    check: reject
    failed-rule: CHECK_DEF_FUNCTION_CLAUSE
    failed-premise: declared
  - name: union-clause-twice
    program: |
      scattered union t
      union clause t = A : unit
      union clause t = A : int
    check: reject
    failed-rule: CHECK_DEF_UNION_CLAUSE
    failed-premise: fresh
  - name: union-clause-after-the-end
    program: |
      scattered union t
      end t
      union clause t = A : unit
    check: syntax-error
  - name: a-call-in-progress
    program: |
      val main : u: unit [true] -> int
      function main(_) = 1
    check: accept
    run:
      outcome: value
      value: "1"
      typings:
        [..., [CONFIG_STATE, [CONFIG_CALL, WELL_FORMED, [CHECK_E_SUBTYPE, [CONFIG_PENDING, WELL_FORMED],
          [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], [CONFIG_CALL, WELL_FORMED, [CHECK_E_CASE, [INFER_E_VAL,
          INFER_V_CLOSED], _]]], [CONFIG_STATE, [CONFIG_CALL, WELL_FORMED, [CHECK_E_SUBTYPE, [INFER_E_VAL,
          INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]], _]
  - name: a-new-cell
    program: |
      val main : u: unit [true] -> int
      function main(_) = (int) v := 1 in v
    check: accept
    run:
      outcome: value
      value: "1"
      typings:
        [..., [CONFIG_STATE, [CONFIG_CELL, WELL_FORMED, [CHECK_V_V, INFER_V_CLOSED, [SUBTYPE_SUBTYPE,
          SUBTYPE_BASE_REFL]]], [CONFIG_CALL, WELL_FORMED, [CHECK_E_SUBTYPE, INFER_E_MVAR, [SUBTYPE_SUBTYPE,
          SUBTYPE_BASE_REFL]]]], ...]
  - name: a-dead-arm-loses-its-base
    program: |
      val main : u: unit [true] -> int
      function main(_) =
        let l = cast list (int, int) [||] in
        match l {h :: _ => proj 1 h, _ => 0}
    check: accept
    run:
      outcome: value
      value: "0"
      typings: [..., {contains: [CHECK_PEXP_EXP, [CHECK_PATM_CONS, _], CONFIG_UNREACHABLE]}, ...]
