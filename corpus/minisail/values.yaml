# Values, subtyping and well-formedness.
format: 1
language: minisail
cases:
  - name: literal-true
    program: |
      let x = true
    check: accept
    derivation: [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_TRUE], CHECK_PATM_ID]]]
  - name: literal-false
    program: |
      let x = false
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_FALSE], CHECK_PATM_ID]]]
  - name: literal-number
    program: |
      let x = 42
    check: accept
    derivation: [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_NUM], CHECK_PATM_ID]]]
  - name: literal-bitone
    program: |
      let x = bitone
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_BITONE], CHECK_PATM_ID]]]
  - name: literal-bitzero
    program: |
      let x = bitzero
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_BITZERO], CHECK_PATM_ID]]]
  - name: literal-unit
    program: |
      let x = ()
    check: accept
    derivation: [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_UNIT], CHECK_PATM_ID]]]
  - name: literal-string
    program: |
      let x = "a\n"
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_STRING], CHECK_PATM_ID]]]
  - name: literal-real
    program: |
      let x = 1.5
    check: accept
    derivation: [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_REAL], CHECK_PATM_ID]]]
  - name: literal-undefined
    program: |
      let x = undefined
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_UNDEFINED], CHECK_PATM_ID]]]
  - name: variable
    program: |
      let y = 1
      let x = y
    check: accept
    derivation:
      [CHECK_DEFS_CONS, _, [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_VAR],
        CHECK_PATM_ID]]]]
  - name: vector-value
    program: |
      default dec
      let x = [bitone, bitzero]
    check: accept
    derivation:
      [CHECK_DEFS_CONS, _, [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, [INFER_V_BITVEC,
        INFER_V_BITONE, INFER_V_BITZERO]], CHECK_PATM_ID]]]]
  - name: tuple-value
    program: |
      let x = (1, true)
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, [INFER_V_TUPLE, INFER_V_NUM,
        INFER_V_TRUE]], CHECK_PATM_ID]]]
  - name: cons-value
    program: |
      let x = cons 1 [|2|]
    check: accept
    derivation:
      [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, [INFER_V_LIST_CONS, INFER_V_NUM,
        [INFER_V_LIST, INFER_V_NUM]]], CHECK_PATM_ID]]]
  - name: constructor-value
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      let x = Line(2)
    check: accept
    derivation:
      [CHECK_DEFS_CONS, _, [CHECK_DEFS_NIL, [CHECK_DEF_LET, [LETBIND_INFER, [INFER_E_VAL, [INFER_V_CONSTR,
        INFER_V_NUM, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], CHECK_PATM_ID]]]]
  - name: a-value-has-a-singleton-type
    program: |
      let x = 3
    check: accept
    derivation: {contains: {rule: INFER_V_NUM, judgement: "3 ⇒ {z: int | z = 3}"}}
  - name: unbound-variable
    program: |
      let x = y
    check: reject
    failed-rule: INFER_V_VAR
    failed-premise: bound
  - name: mixed-vector
    program: |
      default dec
      let x = [bitone, 0]
    check: reject
    failed-rule: INFER_V_BITVEC
    failed-premise: operands
  - name: vector-with-no-default-order
    program: |
      let x = [bitone]
    check: reject
    failed-rule: INFER_V_BITVEC
    failed-premise: order
  - name: cons-onto-another-list
    program: |
      let x = 1 :: [|true|]
    check: reject
    failed-rule: INFER_V_LIST_CONS
    failed-premise: operands
  - name: mixed-list
    program: |
      let x = [|1, true|]
    check: reject
    failed-rule: INFER_V_LIST
    failed-premise: operands
  - name: payload-outside-its-constraint
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      let x = Line(0)
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: payload-of-another-base
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      let x = Line(true)
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: polymorphic-union-at-two-types
    program: |
      typedef option = union {None : unit, Some : 'a}
      val main : u: unit [true] -> (option<int>, option<None : unit, Some : bool>)
      function main(_) = (Some(1), Some(true))
    check: accept
    run:
      outcome: value
      value: "(Some(1), Some(true))"
  - name: polymorphic-union-at-the-wrong-type
    program: |
      typedef option = union {None : unit, Some : 'a}
      val main : u: unit [true] -> option<int>
      function main(_) = Some(true)
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: constraint-is-implied
    program: |
      val main : u: unit [true] -> {z: int | z >= 0}
      function main(_) = 1
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "1"
  - name: constraint-is-not-implied
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = 0
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: constraint-that-only-may-hold
    program: |
      val f : x: int [x >= 0] -> {z: int | z > 0}
      function f(n) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: bases-differ
    program: |
      val main : u: unit [true] -> int
      function main(_) = true
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: orders-differ
    program: |
      default dec
      val main : u: unit [true] -> vec inc bit
      function main(_) = [bitone]
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: number-in-a-finite-set
    program: |
      val main : u: unit [true] -> {8, 16}
      function main(_) = 16
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_INT_FINITE_SET]]]}
    run:
      outcome: value
      value: "16"
  - name: number-outside-a-finite-set
    program: |
      val main : u: unit [true] -> {8, 16}
      function main(_) = 12
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: finite-subset
    program: |
      val f : x: {1, 2} [true] -> {1, 2, 3}
      function f(n) = n
    check: accept
    derivation:
      {contains: [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_FINITE_SET_SUBSET]]}
  - name: finite-superset
    program: |
      val f : x: {1, 2, 3} [true] -> {1, 2}
      function f(n) = n
    check: reject
    failed-rule: SUBTYPE_BASE_FINITE_SET_SUBSET
    failed-premise: subset
  - name: finite-set-is-int
    program: |
      val f : x: {1, 2} [true] -> {z: int | z < 3}
      function f(n) = n
    check: accept
    derivation:
      {contains: [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_FINITE_SET_INT]]}
  - name: parts-of-a-tuple-may-be-refined
    program: |
      typedef nat = {z: int | z >= 0}
      val main : u: unit [true] -> (nat, {1, 2})
      function main(_) = (0, 2)
    check: accept
    run:
      outcome: value
      value: "(0, 2)"
  - name: refined-part-is-checked
    program: |
      typedef nat = {z: int | z >= 0}
      val main : u: unit [true] -> (nat, int)
      function main(_) = (-1, 2)
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: type-with-a-parameter
    program: |
      default dec
      typedef bits = forall n: int [n > 0] . {z: vec def_order bit | len z = n}
      val main : u: unit [true] -> bits(4)
      function main(_) = 0xA
    check: accept
    run:
      outcome: value
      value: "[bitone, bitzero, bitone, bitzero]"
  - name: type-parameter-is-substituted
    program: |
      default dec
      typedef bits = forall n: int [n > 0] . {z: vec def_order bit | len z = n}
      val main : u: unit [true] -> bits(3)
      function main(_) = 0b10
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: bases-with-no-values
    program: |
      val f : x: (reg int, exception) [true] -> reg int
      function f(r, _) = r
    check: accept
    derivation: {contains: [CHECK_DEF_VAL, WELL_FORMED]}
  - name: undeclared-type
    program: |
      val f : x: colour [true] -> int
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: recursive-union
    program: |
      scattered union t
      union clause t = Node : (t, t)
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: register-of-a-type-variable
    program: |
      register list 'a r
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: refined-list-element
    program: |
      val f : x: list {z: int | z > 0} [true] -> int
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: element
  - name: constraint-out-of-scope
    program: |
      val f : x: int [y > 0] -> int
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: scope
  - name: constraint-on-a-mutable-variable
    program: |
      val main : u: unit [true] -> int
      function main(_) = v := 1 in cast {z: int | z = v} 1
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: scope
  - name: ill-sorted-constraint
    program: |
      val f : x: bool [x > 0] -> int
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: sort
  - name: constraint-that-is-a-number
    program: |
      val f : x: int [x + 1] -> int
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: sort
