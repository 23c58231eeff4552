# Mutable variables and l-values.
format: 1
language: minisail
cases:
  - name: declaration-infers
    program: |
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) = v := 1 in v
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_ASSIGN, [TYPING_LEXP_MVAR_NOT_BOUND, [INFER_E_VAL,
        INFER_V_NUM]], [CHECK_E_SUBTYPE, INFER_E_MVAR, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]}
    run:
      outcome: value
      value: "1"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_ANNOTATE, STEP_DECLARE, STEP_READ, STEP_RESULT]
  - name: return-goes-before-the-annotation
    program: |
      val main : u: unit [true] -> int
      function main(_) = v := return 1 in 2
    check: accept
    run:
      outcome: value
      value: "1"
  - name: throw-goes-before-the-annotation
    program: |
      typedef exception = union {Stop : unit, Oops : {z: int | z > 0}}
      val main : u: unit [true] -> int
      function main(_) = let e = Stop() in try (a, b) := (1, throw e) in 2 catch {_ => 3}
    check: accept
    run:
      outcome: value
      value: "3"
  - name: annotation-follows-a-catch
    program: |
      typedef exception = union {Stop : unit, Oops : {z: int | z > 0}}
      val main : u: unit [true] -> int
      function main(_) = let e = Stop() in v := try throw e catch {_ => 3} in v := 4 in v
    check: accept
    run:
      outcome: value
      value: "4"
  - name: inferred-type-is-a-singleton
    program: |
      val main : u: unit [true] -> int
      function main(_) = v := 1 in v := 2 in v
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: inferred-type-outlasts-the-call
    program: |
      val f : x: int [true] -> {z: int | z >= 0}
      function f(_) = 0
      val main : u: unit [true] -> {z: int | z >= 0}
      function main(_) = v := f(1) in v := 7 in v
    check: accept
    run:
      outcome: value
      value: "7"
  - name: declaration-and-assignment
    program: |
      val main : u: unit [true] -> {z: int | z >= 0}
      function main(_) = ({z: int | z >= 0}) v := 1 in v := 2 in v
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_ASSIGN, [TYPING_LEXP_CAST_NOT_BOUND, WELL_FORMED,
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], [CHECK_E_ASSIGN,
        [TYPING_LEXP_MVAR_BOUND, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]], [CHECK_E_SUBTYPE, INFER_E_MVAR, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]]}
    run:
      outcome: value
      value: "2"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_DECLARE, STEP_WRITE, STEP_READ, STEP_RESULT]
  - name: assigned-value-is-checked
    program: |
      val main : u: unit [true] -> int
      function main(_) = ({z: int | z >= 0}) v := 1 in v := -1 in v
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: annotation-narrows
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = (int) v := 0 in ({z: int | z > 0}) v := 2 in v
    check: accept
    derivation:
      {contains: [CHECK_E_ASSIGN, [TYPING_LEXP_CAST_BOUND, WELL_FORMED, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL],
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], _]}
    run:
      outcome: value
      value: "2"
      steps: [..., STEP_DECLARE, STEP_NARROW, [STEP_CONTEXT, STEP_READ], STEP_WIDEN, STEP_RESULT]
      typings:
        [..., {contains: [CONFIG_NARROWED, WELL_FORMED, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL], [CHECK_V_V,
          INFER_V_CLOSED, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], [CHECK_E_SUBTYPE, INFER_E_MVAR,
          [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}, ...]
  - name: annotation-cannot-widen
    program: |
      val main : u: unit [true] -> int
      function main(_) = ({z: int | z > 0}) v := 1 in (int) v := 0 in v
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: register-is-not-narrowed
    program: |
      register int r
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = ({z: int | z > 0}) r := 1 in r
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: each-read-is-a-new-value
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = (int) v := 1 in if v > 0 then v := 0 in v else 1
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: declaration-ends-with-its-body
    program: |
      val main : u: unit [true] -> int
      function main(_) = {v := 1 in (); v}
    check: reject
    failed-rule: INFER_V_VAR
    failed-premise: bound
  - name: immutable-variable-is-assigned
    program: |
      val main : u: unit [true] -> int
      function main(_) = let n = 1 in n := 1 in n
    check: reject
    failed-rule: CHECK_E_ASSIGN
    failed-premise: mutable
  - name: field-assignment
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.px > 0}
      function main(_) =
        ({z: point | z.px > 0}) p := {px = 1, py = 2} in
        p.px := 5 in p.py := -1 in p
    check: accept
    derivation:
      {contains: [CHECK_E_ASSIGN, [TYPING_LEXP_FIELD, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL], [CHECK_E_SUBTYPE,
        [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], _]}
    run:
      outcome: value
      value: "{px = 5, py = -1}"
      steps: [..., STEP_FIELD_WRITE, STEP_FIELD_WRITE, STEP_READ, STEP_RESULT]
  - name: assignment-to-an-undeclared-field
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> unit
      function main(_) =
        ({z: point | z.px > 0}) p := {px = 1, py = 2} in
        p.pz := 1 in ()
    check: reject
    failed-rule: TYPING_LEXP_FIELD
    failed-premise: field
  - name: field-of-an-undeclared-variable
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> unit
      function main(_) = p.px := 1 in ()
    check: reject
    failed-rule: TYPING_LEXP_FIELD
    failed-premise: bound
  - name: tuple-assignment-swaps
    program: |
      val main : u: unit [true] -> (int, int)
      function main(_) =
        (int) a := 1 in (int) b := 2 in
        (a, b) := (b, a) in (a, b)
    check: accept
    derivation:
      {contains: [CHECK_E_ASSIGN, [TYPING_LEXP_TUPLE_CONS, [TYPING_LEXP_MVAR_BOUND, [CHECK_E_SUBTYPE,
        INFER_E_MVAR, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], [TYPING_LEXP_TUPLE_SINGLE,
        [TYPING_LEXP_MVAR_BOUND, [CHECK_E_SUBTYPE, INFER_E_MVAR, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]], _]}
    run:
      outcome: value
      value: "(2, 1)"
      steps: [..., STEP_ASSIGN_TUPLE, STEP_WRITE, STEP_WRITE, ...]
  - name: tuple-of-typed-targets
    program: |
      let t = (3, 4, true)
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) =
        (int) a := 1 in (int) b := 2 in
        (a, ({z: int | z > 0}) b, (bool) c) := t in b
    check: accept
    derivation:
      {contains: [CHECK_E_ASSIGN, [TYPING_LEXP_CHECK, [INFER_E_VAL, INFER_V_VAR], [CHECK_LEXP_SUBTYPE_INFER,
        [INFER_LEXP_TUP, [INFER_LEXPS_CONS, INFER_LEXP_VAR_BOUND, [INFER_LEXPS_CONS, [INFER_LEXP_CAST_BOUND,
        WELL_FORMED, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], [INFER_LEXPS_CONS, [INFER_LEXP_CAST_NOT_BOUND,
        WELL_FORMED], INFER_LEXPS_NIL]]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], _]}
    run:
      outcome: value
      value: "4"
  - name: tuple-with-a-new-variable
    program: |
      let t = (3, 4)
      val main : u: unit [true] -> int
      function main(_) =
        (int) a := 1 in (int) b := 2 in
        (a, c) := t in c := c + a in c
    check: accept
    derivation:
      {contains: [CHECK_E_ASSIGN, [TYPING_LEXP_CHECK, [INFER_E_VAL, INFER_V_VAR], [CHECK_LEXP_TUPLE,
        [CHECK_LEXPS_CONS, [CHECK_LEXP_SUBTYPE_INFER, INFER_LEXP_VAR_BOUND, [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]], [CHECK_LEXPS_CONS, CHECK_LEXP_VAR_NOT_BOUND, CHECK_LEXPS_NIL]]]], _]}
    run:
      outcome: value
      value: "7"
  - name: tuple-target-of-another-size
    program: |
      val main : u: unit [true] -> unit
      function main(_) = (a, b) := (1, 2, 3) in ()
    check: reject
    failed-rule: CHECK_LEXP_TUPLE
    failed-premise: shape
  - name: field-of-a-field
    program: |
      typedef point = {px : int, py : int}
      typedef segment = {start : point, span : int}
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) =
        ({z: segment | z.start.px > 0}) s := {start = {px = 1, py = 2}, span = 3} in
        s.start.px := 9 in s.start.px
    check: accept
    derivation:
      {contains: [CHECK_E_ASSIGN, [TYPING_LEXP_CHECK, [INFER_E_VAL, INFER_V_NUM], [CHECK_LEXP_SUBTYPE_INFER,
        [INFER_LEXP_FIELD, [INFER_LEXP_FIELD, INFER_LEXP_VAR_BOUND, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], _]}
    run:
      outcome: value
      value: "9"
  - name: undeclared-field-of-a-field
    program: |
      typedef point = {px : int, py : int}
      typedef segment = {start : point, span : int}
      val main : u: unit [true] -> unit
      function main(_) =
        ({z: segment | z.start.px > 0}) s := {start = {px = 1, py = 2}, span = 3} in
        s.start.pz := 9 in ()
    check: reject
    failed-rule: INFER_LEXP_FIELD
    failed-premise: field
  - name: deep-field-of-an-undeclared-variable
    program: |
      typedef point = {px : int, py : int}
      typedef segment = {start : point, span : int}
      val main : u: unit [true] -> unit
      function main(_) = s.start.px := 9 in ()
    check: reject
    failed-rule: INFER_LEXP_VAR_BOUND
    failed-premise: bound
  - name: number-is-no-target
    program: |
      val main : u: unit [true] -> unit
      function main(_) = 1 := 2 in ()
    check: syntax-error
