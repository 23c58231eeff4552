# Patterns, arms and bindings.
format: 1
language: minisail
cases:
  - name: variable-pattern
    program: |
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) = match 3 {n => n}
    check: accept
    derivation: {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, CHECK_PATM_ID, _]]}
    run:
      outcome: value
      value: "3"
  - name: literal-pattern
    program: |
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) = match cast int 3 {3 as n => n}
    check: accept
    derivation: {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_AS, CHECK_PATM_LIT], _]]}
    run:
      outcome: value
      value: "3"
  - name: tuple-pattern
    program: |
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) = match (1, 2) {(a, _) => a}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_TUPLE, [CHECK_PATMS_CONS, CHECK_PATM_ID,
        [CHECK_PATMS_CONS, CHECK_PATM_WILD, CHECK_PATMS_NIL]]], _]]}
    run:
      outcome: value
      value: "1"
  - name: constructor-pattern
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = match cast shape Line(2) {Line(n) => n}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_CTOR_SINGLE, CHECK_PATM_ID, [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]], _]]}
    run:
      outcome: value
      value: "2"
  - name: constructor-pattern-with-parts
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      val main : u: unit [true] -> {z: int | z = 6}
      function main(_) = match Box(2, 3) {Box(w, h) => w * h}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_CTOR, [CHECK_PATM_TUPLE, [CHECK_PATMS_CONS,
        CHECK_PATM_ID, [CHECK_PATMS_CONS, CHECK_PATM_ID, CHECK_PATMS_NIL]]], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]], _]]}
    run:
      outcome: value
      value: "6"
  - name: typed-pattern
    program: |
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) = match 3 {({z: int | z >= 0}) n => n}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_TYP, WELL_FORMED, CHECK_PATM_ID,
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], _]]}
    run:
      outcome: value
      value: "3"
  - name: pattern-as-a-type
    program: |
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) = match 3 {n as {z: int | z >= 0} => n}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_AS_TYP, [CHECK_PATM_TYP, WELL_FORMED,
        CHECK_PATM_ID, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], _]]}
    run:
      outcome: value
      value: "3"
  - name: vector-pattern
    program: |
      default dec
      val main : u: unit [true] -> {z: int | z = 5}
      function main(_) = match [4, 5] {[_, b] => b}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_VECTOR, [CHECK_PATMS_CONS, CHECK_PATM_WILD,
        [CHECK_PATMS_CONS, CHECK_PATM_ID, CHECK_PATMS_NIL]]], _]]}
    run:
      outcome: value
      value: "5"
  - name: concatenation-pattern
    program: |
      default dec
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) =
        match cast {z: vec dec bit | len z = 4} 0b1011 {[[bitone]; rest] => len rest}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_VEC_CONCAT, [CHECK_PATMS_CONS,
        [CHECK_PATM_VECTOR, [CHECK_PATMS_CONS, CHECK_PATM_LIT, CHECK_PATMS_NIL]], [CHECK_PATMS_CONS,
        CHECK_PATM_ID, CHECK_PATMS_NIL]]], _]]}
    run:
      outcome: value
      value: "3"
  - name: list-pattern
    program: |
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) = match [|1, 2|] {[||a, b||] => a + b}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_LIST, [CHECK_PATMS_CONS, CHECK_PATM_ID,
        [CHECK_PATMS_CONS, CHECK_PATM_ID, CHECK_PATMS_NIL]]], _]]}
    run:
      outcome: value
      value: "3"
  - name: cons-pattern
    program: |
      val main : u: unit [true] -> {z: int | z = 7}
      function main(_) = match [|7, 8|] {h :: _ => h}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_CONS, [CHECK_PATMS_CONS, CHECK_PATM_ID,
        [CHECK_PATMS_CONS, CHECK_PATM_WILD, CHECK_PATMS_NIL]]], _]]}
    run:
      outcome: value
      value: "7"
  - name: string-append-pattern
    program: |
      val main : u: unit [true] -> {z: string | z = "12"}
      function main(_) = match cast {z: string | z = "r12!"} "r12!" {"r" ^^ s ^^ "!" => s}
    check: accept
    derivation:
      {contains: [CHECK_E_CASE, _, [CHECK_PEXP_EXP, [CHECK_PATM_STRING_APPEND, [CHECK_PATMS_CONS,
        CHECK_PATM_LIT, [CHECK_PATMS_CONS, CHECK_PATM_ID, [CHECK_PATMS_CONS, CHECK_PATM_LIT,
        CHECK_PATMS_NIL]]]], _]]}
    run:
      outcome: value
      value: "\"12\""
  - name: guarded-arm
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = match cast int 0 {n when n > 0 => n, _ => 1}
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_CASE, _, [CHECK_PEXP_WHEN, CHECK_PATM_ID,
        [INFER_E_BOP, [INFER_E_VAL, INFER_V_VAR], [INFER_E_VAL, INFER_V_NUM]], [CHECK_E_SUBTYPE, [INFER_E_VAL,
        INFER_V_VAR], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], [CHECK_PEXP_EXP, CHECK_PATM_WILD,
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]]}
    run:
      outcome: value
      value: "1"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, [STEP_CONTEXT, STEP_CAST], STEP_MATCH_GUARD,
          [STEP_CONTEXT, STEP_OPERATOR], STEP_IF_FALSE, STEP_MATCH_HIT, STEP_RESULT]
  - name: first-arm-that-matches
    program: |
      val main : u: unit [true] -> int
      function main(_) = match 2 {1 => 10, 2 => 20, _ => 30}
    check: accept
    run:
      outcome: value
      value: "20"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_MATCH_MISS, STEP_MATCH_HIT, STEP_RESULT]
  - name: no-arm-matches
    program: |
      val main : u: unit [true] -> int
      function main(_) = match 2 {1 => 10}
    check: accept
    run:
      outcome: error
      error: match-failure
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_MATCH_MISS, STEP_MATCH_FAIL]
  - name: a-pattern-shadows
    program: |
      val main : u: unit [true] -> {z: int | z = 2}
      function main(_) = let n = 1 in match 2 {n => n}
    check: accept
    run:
      outcome: value
      value: "2"
  - name: an-arm-learns-nothing-from-another
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = let n = cast int 0 in match n {1 => n, _ => n}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: pattern-narrower-than-its-value
    program: |
      val main : u: unit [true] -> int
      function main(_) = match cast int 0 {({z: int | z > 0}) n => n}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: literal-pattern-for-another-base
    program: |
      let true = 1
    check: reject
    failed-rule: CHECK_PATM_LIT
    failed-premise: base
  - name: tuple-pattern-for-another-base
    program: |
      let (_, _, _) = (1, 2)
    check: reject
    failed-rule: CHECK_PATM_TUPLE
    failed-premise: shape
  - name: vector-pattern-for-another-base
    program: |
      let [_] = 1
    check: reject
    failed-rule: CHECK_PATM_VECTOR
    failed-premise: shape
  - name: concatenation-pattern-for-another-base
    program: |
      let [[]; _] = 1
    check: reject
    failed-rule: CHECK_PATM_VEC_CONCAT
    failed-premise: shape
  - name: list-pattern-for-another-base
    program: |
      let [|_|] = 1
    check: reject
    failed-rule: CHECK_PATM_LIST
    failed-premise: shape
  - name: cons-pattern-for-another-base
    program: |
      let _ :: _ = 1
    check: reject
    failed-rule: CHECK_PATM_CONS
    failed-premise: shape
  - name: append-pattern-for-another-base
    program: |
      let "a" ^^ _ = 1
    check: reject
    failed-rule: CHECK_PATM_STRING_APPEND
    failed-premise: shape
  - name: ambiguous-concatenation-pattern
    program: |
      default dec
      let [a; b] = [bitone]
    check: reject
    failed-rule: CHECK_PATM_VEC_CONCAT
    failed-premise: lengths
  - name: ambiguous-append-pattern
    program: |
      let a ^^ b = "s"
    check: reject
    failed-rule: CHECK_PATM_STRING_APPEND
    failed-premise: lengths
  - name: undeclared-constructor
    program: |
      let Circle(_) = 1
    check: reject
    failed-rule: CHECK_PATM_CTOR_SINGLE
    failed-premise: declared
  - name: undeclared-constructor-with-parts
    program: |
      let Circle(_, _) = 1
    check: reject
    failed-rule: CHECK_PATM_CTOR
    failed-premise: declared
  - name: constructor-of-another-union
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      let Line(_) = 1
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: guard-must-be-bool
    program: |
      val main : u: unit [true] -> int
      function main(_) = match 1 {n when n => 1}
    check: reject
    failed-rule: CHECK_PEXP_WHEN
    failed-premise: guard
  - name: let-infers
    program: |
      val main : u: unit [true] -> {z: int | z = 2}
      function main(_) = let n = 2 in n
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_LET, [LETBIND_INFER, [INFER_E_VAL, INFER_V_NUM],
        CHECK_PATM_ID], [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]}
    run:
      outcome: value
      value: "2"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_LET, STEP_RESULT]
  - name: let-checks
    program: |
      val main : u: unit [true] -> {z: int | z >= 0}
      function main(_) = let ({z: int | z > 0}) n = 2 in n
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_LET, [LETBIND_CHECK, WELL_FORMED,
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], CHECK_PATM_ID],
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]}
    run:
      outcome: value
      value: "2"
  - name: annotated-let
    program: |
      val main : u: unit [true] -> {z: int | z >= 0}
      function main(_) = let n : {z: int | z > 0} = 2 in n
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_LET_TYP, WELL_FORMED, [CHECK_E_SUBTYPE,
        [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], [INFER_PATM_TYP, CHECK_PATM_ID],
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]}
    run:
      outcome: value
      value: "2"
  - name: annotation-hides-the-value
    program: |
      val main : u: unit [true] -> {z: int | z = 2}
      function main(_) = let n : int = 2 in n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: let-that-does-not-match
    program: |
      val main : u: unit [true] -> int
      function main(_) = let 1 = 2 in 3
    check: accept
    run:
      outcome: error
      error: match-failure
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_LET_FAIL]
  - name: let-does-not-shadow
    program: |
      let x = 1
      let x = 2
    check: reject
    failed-rule: LETBIND_INFER
    failed-premise: fresh
  - name: checked-let-does-not-shadow
    program: |
      let x = 1
      let (int) x = 2
    check: reject
    failed-rule: LETBIND_CHECK
    failed-premise: fresh
