# Operators, records, calls and control.
format: 1
language: minisail
cases:
  - name: addition-is-exact
    program: |
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) = 1 + 2
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_BOP, [INFER_E_VAL, INFER_V_NUM],
        [INFER_E_VAL, INFER_V_NUM]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "3"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_OPERATOR, STEP_RESULT]
  - name: operands-go-left-to-right
    program: |
      val main : u: unit [true] -> {z: int | z = 21}
      function main(_) = (1 + 2) * (3 + 4)
    check: accept
    run:
      outcome: value
      value: "21"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, [STEP_CONTEXT, STEP_OPERATOR], [STEP_CONTEXT,
          STEP_OPERATOR], STEP_OPERATOR, STEP_RESULT]
  - name: integers-are-unbounded
    program: |
      val main : u: unit [true] -> int
      function main(_) = exp 64 * 18446744073709551616 - 1
    check: accept
    run:
      outcome: value
      value: "340282366920938463463374607431768211455"
  - name: division-is-euclidean
    program: |
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (-7 div 2, -7 mod 2, 7 div -2, -7 div -2)
    check: accept
    run:
      outcome: value
      value: "(-4, 1, -3, 4)"
  - name: comparisons-and-connectives
    program: |
      val main : u: unit [true] -> bool
      function main(_) = not (1 >= 2) & (1 < 2 | false) & (2 <= 1 ==> 1 > 2) & 1 != 2
    check: accept
    run:
      outcome: value
      value: "true"
  - name: reals-are-exact
    program: |
      val main : u: unit [true] -> {z: real | z = 0.3}
      function main(_) = 0.1 + 0.2
    check: accept
    run:
      outcome: value
      value: "0.3"
  - name: negation
    program: |
      val main : u: unit [true] -> {z: int | z = -3}
      function main(_) = neg 3
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_UOP, [INFER_E_VAL,
        INFER_V_NUM]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "-3"
  - name: operands-of-two-bases
    program: |
      let x = 1 + true
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: operands
  - name: divisor-may-be-zero
    program: |
      val f : x: int [x >= 0] -> int
      function f(n) = 1 div n
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: divisor
  - name: modulus-is-zero
    program: |
      let x = 1 mod 0
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: divisor
  - name: length-of-a-number
    program: |
      let x = len 1
    check: reject
    failed-rule: INFER_E_UOP
    failed-premise: operands
  - name: negative-exponent
    program: |
      let x = exp(-1)
    check: reject
    failed-rule: INFER_E_UOP
    failed-premise: exponent
  - name: sizeof
    program: |
      val main : u: unit [true] -> {z: int | z = 5}
      function main(_) = let n = 2 in sizeof(sum(n, 3))
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_LET, _, [CHECK_E_SUBTYPE, [INFER_E_SIZEOF,
        WELL_FORMED], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]}
    run:
      outcome: value
      value: "5"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_LET, STEP_QUERY, STEP_RESULT]
  - name: constraint-is-tested
    program: |
      val main : u: unit [true] -> {z: bool | z = false}
      function main(_) = constraint 1 > 2
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_CONSTRAINT, WELL_FORMED],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "false"
  - name: tuple-of-expressions
    program: |
      val main : u: unit [true] -> {z: (int, int) | z = (3, 4)}
      function main(_) = (1 + 2, 4)
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_TUPLE, [INFER_E_LIST_CONS,
        [INFER_E_BOP, [INFER_E_VAL, INFER_V_NUM], [INFER_E_VAL, INFER_V_NUM]], [INFER_E_LIST_CONS,
        [INFER_E_VAL, INFER_V_NUM], INFER_E_LIST_NIL]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "(3, 4)"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, [STEP_CONTEXT, STEP_OPERATOR], STEP_BUILD, STEP_RESULT]
  - name: projection
    program: |
      val main : u: unit [true] -> {z: int | z = 4}
      function main(_) = proj 2 (3, 4)
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_PROJ, [INFER_E_VAL,
        [INFER_V_TUPLE, INFER_V_NUM, INFER_V_NUM]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "4"
  - name: projection-past-the-end
    program: |
      let x = proj 3 (1, 2)
    check: reject
    failed-rule: INFER_E_PROJ
    failed-premise: operands
  - name: vector-of-expressions
    program: |
      default dec
      val main : u: unit [true] -> {z: vec dec int | len z = 2}
      function main(_) = [1 + 2, 4]
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_ELEMENTS, [INFER_E_LIST_CONS,
        [INFER_E_BOP, [INFER_E_VAL, INFER_V_NUM], [INFER_E_VAL, INFER_V_NUM]], [INFER_E_LIST_CONS,
        [INFER_E_VAL, INFER_V_NUM], INFER_E_LIST_NIL]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "[3, 4]"
  - name: list-of-expressions
    program: |
      val main : u: unit [true] -> list int
      function main(_) = 1 + 1 :: [|1 + 2|]
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_BOP, [INFER_E_BOP, [INFER_E_VAL,
        INFER_V_NUM], [INFER_E_VAL, INFER_V_NUM]], [INFER_E_ELEMENTS, [INFER_E_LIST_CONS, [INFER_E_BOP,
        [INFER_E_VAL, INFER_V_NUM], [INFER_E_VAL, INFER_V_NUM]], INFER_E_LIST_NIL]]], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "[|2, 3|]"
  - name: mixed-elements
    program: |
      let x = [|1 + 2, true|]
    check: reject
    failed-rule: INFER_E_ELEMENTS
    failed-premise: operands
  - name: concatenation
    program: |
      default dec
      val main : u: unit [true] -> {z: vec dec bit | len z = 2}
      function main(_) = [[bitone]; [bitzero]]
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_VEC_CONCAT, [INFER_E_VAL,
        [INFER_V_BITVEC, INFER_V_BITONE]], [INFER_E_VAL, [INFER_V_BITVEC, INFER_V_BITZERO]]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "[bitone, bitzero]"
  - name: concatenation-of-two-bases
    program: |
      default dec
      let x = [[bitone]; [1]]
    check: reject
    failed-rule: INFER_E_VEC_CONCAT
    failed-premise: operands
  - name: constructor-of-an-expression
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      val main : u: unit [true] -> shape
      function main(_) = Line(1 + 2)
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_CTOR, [INFER_E_BOP,
        [INFER_E_VAL, INFER_V_NUM], [INFER_E_VAL, INFER_V_NUM]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "Line(3)"
  - name: record-is-checked
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.px > 0}
      function main(_) = {px = 1, py = 2}
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_RECORD, [CHECK_E_LIST_CONS, [CHECK_E_SUBTYPE,
        [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], [CHECK_E_LIST_CONS,
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]],
        CHECK_E_LIST_NIL]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "{px = 1, py = 2}"
  - name: field-of-a-record
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: int | z = 2}
      function main(_) = {px = 1, py = 2}.py
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_FIELD_ACCESS, [INFER_E_RECORD,
        [CHECK_E_LIST_CONS, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]], [CHECK_E_LIST_CONS, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], CHECK_E_LIST_NIL]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "2"
  - name: record-update
    program: |
      typedef point = {px : int, py : int}
      let p = {px = 1, py = 2}
      val main : u: unit [true] -> {z: point | z.px = 3 & z.py = 2}
      function main(_) = {p with px = 3}
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_RECORD_UPDATE, [INFER_E_VAL,
        INFER_V_VAR], [CHECK_E_LIST_CONS, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]], CHECK_E_LIST_NIL]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "{px = 3, py = 2}"
  - name: field-needs-the-declared-constraint
    program: |
      typedef pos = {z: {v : int} | z.v > 0}
      let x = {v = 0}.v
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: undeclared-field
    program: |
      typedef point = {px : int, py : int}
      let x = {px = 1, py = 2}.pz
    check: reject
    failed-rule: INFER_E_FIELD_ACCESS
    failed-premise: field
  - name: update-of-an-undeclared-field
    program: |
      typedef point = {px : int, py : int}
      let x = {{px = 1, py = 2} with pz = 3}
    check: reject
    failed-rule: INFER_E_RECORD_UPDATE
    failed-premise: fields
  - name: inferred-record-lacks-a-field
    program: |
      typedef point = {px : int, py : int}
      let x = {px = 1}
    check: reject
    failed-rule: INFER_E_RECORD
    failed-premise: fields
  - name: checked-record-lacks-a-field
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> point
      function main(_) = {px = 1}
    check: reject
    failed-rule: CHECK_E_RECORD
    failed-premise: fields
  - name: cast
    program: |
      val main : u: unit [true] -> {z: int | z >= 0}
      function main(_) = cast {z: int | z > 0} 2
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_CAST, WELL_FORMED,
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "2"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_CAST, STEP_RESULT]
  - name: variables-in-a-cast-are-substituted
    program: |
      val main : u: unit [true] -> int
      function main(_) = let n = 2 in cast {z: int | z = n} 2
    check: accept
    run:
      outcome: value
      value: "2"
  - name: if-in-an-operand
    program: |
      val main : u: unit [true] -> int
      function main(_) = 1 + (if true then 1 else 2)
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_BOP, [INFER_E_VAL, INFER_V_NUM],
        [INFER_E_CHECKED, [CHECK_E_IF, [INFER_E_VAL, INFER_V_TRUE], [CHECK_E_SUBTYPE, [INFER_E_VAL,
        INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "2"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, [STEP_CONTEXT, STEP_IF_TRUE], STEP_OPERATOR, STEP_RESULT]
  - name: condition-must-be-bool
    program: |
      val main : u: unit [true] -> int
      function main(_) = if 1 then 2 else 3
    check: reject
    failed-rule: CHECK_E_IF
    failed-premise: condition
  - name: else-knows-the-condition-false
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = let n = cast int 0 in if n > 0 then 1 else n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: block
    program: |
      val main : u: unit [true] -> int
      function main(_) = {(); 1}
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SEQ_CONS, [CHECK_E_SUBTYPE, [INFER_E_VAL,
        INFER_V_UNIT], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], [CHECK_E_SEQ_SINGLE, [CHECK_E_SUBTYPE,
        [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]]}
    run:
      outcome: value
      value: "1"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_SEQ_NEXT, STEP_SEQ_LAST, STEP_RESULT]
  - name: statement-must-be-unit
    program: |
      val main : u: unit [true] -> int
      function main(_) = {1; 2}
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: assertion-is-assumed
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = let n = cast int 1 in {assert(n > 0, "n"); n}
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_LET, _, [CHECK_E_SEQ_ASSERT, [INFER_E_ASSERT,
        [INFER_E_BOP, [INFER_E_VAL, INFER_V_VAR], [INFER_E_VAL, INFER_V_NUM]], [INFER_E_VAL, INFER_V_STRING]],
        [CHECK_E_SEQ_SINGLE, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]]]]]}
    run:
      outcome: value
      value: "1"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, ..., [STEP_CONTEXT, STEP_ASSERT_TRUE], STEP_SEQ_NEXT,
          STEP_SEQ_LAST, STEP_RESULT]
  - name: assertion-fails
    program: |
      val main : u: unit [true] -> unit
      function main(_) = assert false "no"
    check: accept
    run:
      outcome: error
      error: assertion
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_ASSERT_FALSE]
  - name: assertion-of-a-number
    program: |
      let x = assert(1, "one")
    check: reject
    failed-rule: INFER_E_ASSERT
    failed-premise: operands
  - name: exit
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = exit ()
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_EXIT, [CHECK_E_SUBTYPE, [INFER_E_VAL,
        INFER_V_UNIT], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]]}
    run:
      outcome: error
      error: exit
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_EXIT]
  - name: return-leaves-the-function
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = {return 1; 2}
    check: accept
    derivation:
      {contains: [CHECK_E_RETURN, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "1"
      steps: [..., STEP_MATCH_HIT, STEP_RETURN]
  - name: return-passes-through-try
    program: |
      val main : u: unit [true] -> int
      function main(_) = try return 1 catch {_ => 2}
    check: accept
    run:
      outcome: value
      value: "1"
  - name: return-is-checked-against-the-result
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = {return (); 1}
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: return-outside-a-function
    program: |
      let x = return 1
    check: reject
    failed-rule: CHECK_E_RETURN
    failed-premise: function
  - name: exception-is-caught
    program: |
      typedef exception = union {Stop : unit, Oops : {z: int | z > 0}}
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = try throw Oops(3) catch {Oops(n) => n}
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_TRY, [CHECK_E_THROW, [CHECK_E_SUBTYPE,
        [INFER_E_VAL, [INFER_V_CONSTR, INFER_V_NUM, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]], [CHECK_PEXP_EXP, [CHECK_PATM_CTOR_SINGLE, CHECK_PATM_ID, [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]], [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_VAR], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]]]]}
    run:
      outcome: value
      value: "3"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, [STEP_CONTEXT, [STEP_CONTEXT, STEP_BUILD]], STEP_CATCH,
          STEP_MATCH_HIT, STEP_RESULT]
  - name: nothing-is-thrown
    program: |
      val main : u: unit [true] -> int
      function main(_) = try 1 catch _ => 2
    check: accept
    run:
      outcome: value
      value: "1"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_TRY_VALUE, STEP_RESULT]
  - name: exception-passes-a-handler
    program: |
      typedef exception = union {Stop : unit, Oops : {z: int | z > 0}}
      val main : u: unit [true] -> int
      function main(_) = try (try throw Stop() catch {Oops(n) => n}) catch {Stop(_) => 0}
    check: accept
    run:
      outcome: value
      value: "0"
  - name: exception-is-not-caught
    program: |
      typedef exception = union {Stop : unit, Oops : {z: int | z > 0}}
      val main : u: unit [true] -> int
      function main(_) = throw Stop()
    check: accept
    run:
      outcome: error
      error: uncaught
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, [STEP_CONTEXT, STEP_BUILD], STEP_UNWIND, STEP_UNCAUGHT]
  - name: only-exceptions-are-thrown
    program: |
      typedef exception = union {Stop : unit, Oops : {z: int | z > 0}}
      val main : u: unit [true] -> int
      function main(_) = throw 1
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: handler-is-checked
    program: |
      typedef exception = union {Stop : unit, Oops : {z: int | z > 0}}
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = try 1 catch {_ => 0}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: result-depends-on-the-argument
    program: |
      val succ : x: int [true] -> {z: int | z = x + 1}
      function succ(n) = n + 1
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) = succ(2)
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_APP, [INFER_APP_APP_HEAD,
        [INFER_E_VAL, INFER_V_NUM], [MATCH_ARG_HEAD, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "3"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_CALL, STEP_MATCH_HIT, STEP_OPERATOR, STEP_RESULT,
          STEP_RESULT]
  - name: argument-outside-the-domain
    program: |
      val need : x: int [x > 0] -> int
      function need(n) = 10 div n
      val main : u: unit [true] -> int
      function main(_) = need(0)
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: undeclared-function
    program: |
      let x = f(1)
    check: reject
    failed-rule: INFER_E_APP
    failed-premise: declared
  - name: polymorphic-function
    program: |
      val same : x: 'a [true] -> {z: 'a | z = x}
      function same(v) = cast {z: 'a | z = v} v
      val main : u: unit [true] -> {z: (int, bool) | z = (1, true)}
      function main(_) = (same 1, same true)
    check: accept
    run:
      outcome: value
      value: "(1, true)"
  - name: type-variable-is-rigid
    program: |
      val f : x: 'a [true] -> 'a
      function f(_) = 1
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify
  - name: recursion
    program: |
      val fact : x: int [x >= 0] -> {z: int | z > 0}
      function fact(n) = if n = 0 then 1 else n * fact(n - 1)
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = fact(20)
    check: accept
    run:
      outcome: value
      value: "2432902008176640000"
  - name: overload-takes-the-first-that-fits
    program: |
      val of_pos : x: int [x > 0] -> {z: int | z = 1}
      function of_pos(_) = 1
      val of_int : x: int [true] -> {z: int | z = 2}
      function of_int(_) = 2
      val of_bool : x: bool [true] -> {z: int | z = 3}
      function of_bool(_) = 3
      overload kind [of_pos; of_int; of_bool]
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) = kind(5)
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_APP, [INFER_APP_APP_HEAD,
        [INFER_E_VAL, INFER_V_NUM], [MATCH_ARG_HEAD, [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "1"
  - name: overload-by-constraint
    program: |
      val of_pos : x: int [x > 0] -> {z: int | z = 1}
      function of_pos(_) = 1
      val of_int : x: int [true] -> {z: int | z = 2}
      function of_int(_) = 2
      val of_bool : x: bool [true] -> {z: int | z = 3}
      function of_bool(_) = 3
      overload kind [of_pos; of_int; of_bool]
      val main : u: unit [true] -> {z: int | z = 2}
      function main(_) = kind(0)
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_APP, [INFER_APP_APP_HEAD,
        [INFER_E_VAL, INFER_V_NUM], [MATCH_ARG_TAIL, [MATCH_ARG_HEAD, [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "2"
  - name: overload-by-base
    program: |
      val of_pos : x: int [x > 0] -> {z: int | z = 1}
      function of_pos(_) = 1
      val of_int : x: int [true] -> {z: int | z = 2}
      function of_int(_) = 2
      val of_bool : x: bool [true] -> {z: int | z = 3}
      function of_bool(_) = 3
      overload kind [of_pos; of_int; of_bool]
      val main : u: unit [true] -> {z: int | z = 3}
      function main(_) = kind(true)
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_APP, [INFER_APP_APP_HEAD,
        [INFER_E_VAL, INFER_V_TRUE], [MATCH_ARG_TAIL, [MATCH_ARG_TAIL, [MATCH_ARG_HEAD, [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]]]]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "3"
  - name: overloads-share-the-empty-list
    program: |
      val f : x: list int [true] -> int
      val g : x: list bool [true] -> bool
      overload h [f; g]
      let x = h(cast list bool [||])
    check: reject
    failed-rule: MATCH_ARG_TAIL
    failed-premise: disjoint
  - name: while-that-never-turns
    program: |
      val main : u: unit [true] -> unit
      function main(_) = while false do ()
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_LOOP, [INFER_E_VAL,
        INFER_V_FALSE], [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_UNIT], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "()"
      steps: [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_WHILE, STEP_IF_FALSE, STEP_RESULT]
  - name: repeat-turns-once
    program: |
      val main : u: unit [true] -> unit
      function main(_) = repeat () until true
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_LOOP, [INFER_E_VAL,
        INFER_V_TRUE], [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_UNIT], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "()"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_UNTIL, STEP_SEQ_NEXT, STEP_SEQ_LAST, STEP_IF_TRUE,
          STEP_RESULT]
  - name: loop-condition-must-be-bool
    program: |
      val main : u: unit [true] -> unit
      function main(_) = while 1 do ()
    check: reject
    failed-rule: INFER_E_LOOP
    failed-premise: condition
  - name: for-turns-once
    program: |
      val main : u: unit [true] -> unit
      function main(_) = for (i from 1 to 1 by 1 in inc) ()
    check: accept
    derivation:
      {contains: [CHECK_PEXP_EXP, CHECK_PATM_WILD, [CHECK_E_SUBTYPE, [INFER_E_FOR, [CHECK_E_LIST_CONS,
        [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]],
        [CHECK_E_LIST_CONS, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM], [SUBTYPE_SUBTYPE,
        SUBTYPE_BASE_REFL]], [CHECK_E_LIST_CONS, [CHECK_E_SUBTYPE, [INFER_E_VAL, INFER_V_NUM],
        [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]], CHECK_E_LIST_NIL]]], [CHECK_E_SUBTYPE, [INFER_E_VAL,
        INFER_V_UNIT], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]], [SUBTYPE_SUBTYPE, SUBTYPE_BASE_REFL]]]}
    run:
      outcome: value
      value: "()"
      steps:
        [..., STEP_MAIN, STEP_CALL, STEP_MATCH_HIT, STEP_FOR_NEXT, STEP_SEQ_NEXT, STEP_SEQ_LAST,
          STEP_FOR_DONE, STEP_RESULT]
  - name: for-counts-down
    program: |
      val main : u: unit [true] -> int
      function main(_) =
        (int) s := 0 in {for (i from 5 to 1 by 2 in dec) s := s * 10 + 15 div i in (); s}
    check: accept
    run:
      outcome: value
      value: "365"
  - name: index-reaches-its-bound
    program: |
      val main : u: unit [true] -> unit
      function main(_) = for (i from 0 to 2) let n : {z: int | z <= 1} = i in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-loop-may-be-empty
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = let n = cast int 0 in let _ = for (i from 1 to n) () in n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: stride-must-be-positive
    program: |
      val main : u: unit [true] -> unit
      function main(_) = for (i from 1 to 2 by 0 in inc) ()
    check: reject
    failed-rule: INFER_E_FOR
    failed-premise: stride
  - name: endless-loop
    program: |
      val main : u: unit [true] -> unit
      function main(_) = while true do ()
    check: accept
    run:
      outcome: out-of-fuel
      fuel: 100
      limit: fuel
  - name: ill-typed-program-gets-stuck
    program: |
      val main : u: unit [true] -> int
      function main(_) = 1 + true
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: operands
    run:
      unchecked: true
      outcome: stuck
