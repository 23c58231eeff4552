# The types that the typing rules conclude. Operands are parameters, so that a type names them and no fresh
# variable. A judgement does not print Γ, so what a rule adds to it is pinned by a pair of cases: the strongest
# goal that follows is accepted, and a goal one step stronger is rejected.
format: 1
language: minisail
cases:
  - name: literals-have-singleton-types
    program: |
      let t = (true, false, -4, bitone, bitzero, (), "s", 1.5, undefined)
    check: accept
    derivation:
      contains:
        - INFER_V_TUPLE
        - {rule: INFER_V_TRUE, judgement: "true ⇒ {z: bool | z = true}"}
        - {rule: INFER_V_FALSE, judgement: "false ⇒ {z: bool | z = false}"}
        - {rule: INFER_V_NUM, judgement: "-4 ⇒ {z: int | z = -4}"}
        - {rule: INFER_V_BITONE, judgement: "bitone ⇒ {z: bit | z = bitone}"}
        - {rule: INFER_V_BITZERO, judgement: "bitzero ⇒ {z: bit | z = bitzero}"}
        - {rule: INFER_V_UNIT, judgement: "() ⇒ {z: unit | z = ()}"}
        - {rule: INFER_V_STRING, judgement: '"s" ⇒ {z: string | z = "s"}'}
        - {rule: INFER_V_REAL, judgement: "1.5 ⇒ {z: real | z = 1.5}"}
        - {rule: INFER_V_UNDEFINED, judgement: "undefined ⇒ {z: undef | z = undefined}"}
  - name: compound-values-keep-their-parts-in-order
    program: |
      default inc
      val f : x: (int, int, list int) [true] -> (vec inc int, list int, list int)
      function f(a, b, l) = ([a, b], [|b, a|], a :: l)
    check: accept
    derivation:
      contains:
        rule: INFER_V_TUPLE
        judgement: "([a, b], [|b, a|], a :: l) ⇒ {z: (vec inc int, list int, list int) | z = ([a, b], [|b, a|], a :: l)}"
        premises:
          - rule: INFER_V_BITVEC
            judgement: "[a, b] ⇒ {z: vec inc int | z = [a, b]}"
            premises:
              - {rule: INFER_V_VAR, judgement: "a ⇒ {z: int | z = a}"}
              - {rule: INFER_V_VAR, judgement: "b ⇒ {z: int | z = b}"}
          - {rule: INFER_V_LIST, judgement: "[|b, a|] ⇒ {z: list int | z = [|b, a|]}", premises: [...]}
          - {rule: INFER_V_LIST_CONS, judgement: "a :: l ⇒ {z: list int | z = a :: l}", premises: [...]}
  - name: a-vector-takes-the-default-order
    program: |
      default dec
      let v = [bitone]
    check: accept
    derivation:
      {contains: {rule: INFER_V_BITVEC, judgement: "[bitone] ⇒ {z: vec dec bit | z = [bitone]}", premises: [...]}}
  - name: a-constructor-checks-its-own-payload
    program: |
      typedef t = union {A : {z: int | z > 0}, B : {z: int | z > 1}, C : {z: int | z > 2}}
      val f : x: int [x > 5] -> (t, t)
      function f(n) = (B(n), C(n + 1))
    check: accept
    derivation:
      contains:
        - INFER_E_LIST_CONS
        - contains:
            rule: INFER_V_CONSTR
            judgement: "B(n) ⇒ {z: t | z = B(n)}"
            premises: [_, {rule: SUBTYPE_SUBTYPE, judgement: "{z: int | z = n} ≲ {z: int | z > 1}", premises: [...]}]
        - contains:
            rule: INFER_E_CTOR
            judgement: "C(n + 1) ⇒ {z: t | z = C(n + 1)}"
            premises:
              - _
              - {rule: SUBTYPE_SUBTYPE, judgement: "{z: int | z = n + 1} ≲ {z: int | z > 2}", premises: [...]}
  - name: a-constructor-instantiates-each-type-argument
    program: |
      typedef both = forall 'a, 'b . union {Both : ('b, 'a)}
      let p = Both(1, true)
    check: accept
    derivation:
      contains:
        {rule: INFER_V_CONSTR, judgement: "Both(1, true) ⇒ {z: both<bool, int> | z = Both(1, true)}", premises: [...]}
  - name: arithmetic-has-exact-types
    program: |
      val f : x: (int, int) [proj 2 x > 0] -> (int, int, int, int, int)
      function f(a, b) = (a + b, a - b, a * 3, a div b, a mod b)
    check: accept
    derivation:
      contains:
        - INFER_E_TUPLE
        - - INFER_E_LIST_CONS
          - {rule: INFER_E_BOP, judgement: "a + b ⇒ {z: int | z = a + b}", premises: [...]}
          - - INFER_E_LIST_CONS
            - {rule: INFER_E_BOP, judgement: "a - b ⇒ {z: int | z = a - b}", premises: [...]}
            - - INFER_E_LIST_CONS
              - {rule: INFER_E_BOP, judgement: "a * 3 ⇒ {z: int | z = a * 3}", premises: [...]}
              - - INFER_E_LIST_CONS
                - {rule: INFER_E_BOP, judgement: "a div b ⇒ {z: int | z = a div b}", premises: [...]}
                - {contains: {rule: INFER_E_BOP, judgement: "a mod b ⇒ {z: int | z = a mod b}", premises: [...]}}
  - name: comparisons-and-connectives-have-exact-types
    program: |
      val f : x: (int, int) [true] -> bool
      function f(a, b) = a < b & a >= 0 ==> a != b
    check: accept
    derivation:
      contains:
        rule: INFER_E_BOP
        judgement: "a < b & a >= 0 ==> a != b ⇒ {z: bool | z = (a < b & a >= 0 ==> a != b)}"
        premises:
          - rule: INFER_E_BOP
            judgement: "a < b & a >= 0 ⇒ {z: bool | z = (a < b & a >= 0)}"
            premises:
              - {rule: INFER_E_BOP, judgement: "a < b ⇒ {z: bool | z = (a < b)}", premises: [...]}
              - {rule: INFER_E_BOP, judgement: "a >= 0 ⇒ {z: bool | z = (a >= 0)}", premises: [...]}
          - {rule: INFER_E_BOP, judgement: "a != b ⇒ {z: bool | z = (a != b)}", premises: [...]}
  - name: real-operands-give-a-real
    program: |
      val f : x: real [true] -> real
      function f(r) = r - 0.5
    check: accept
    derivation:
      {contains: {rule: INFER_E_BOP, judgement: "r - 0.5 ⇒ {z: real | z = r - 0.5}", premises: [...]}}
  - name: unary-operators-have-exact-types
    program: |
      val f : x: vec dec bit [true] -> int
      function f(v) = exp(len(v))
    check: accept
    derivation:
      contains:
        rule: INFER_E_UOP
        judgement: "exp(len v) ⇒ {z: int | z = exp(len v)}"
        premises: [{rule: INFER_E_UOP, judgement: "len v ⇒ {z: int | z = len v}", premises: [...]}]
  - name: a-projection-has-its-parts-base
    program: |
      val f : x: (int, bool, string) [true] -> bool
      function f(t) = proj 2 t
    check: accept
    derivation:
      {contains: {rule: INFER_E_PROJ, judgement: "proj 2 t ⇒ {z: bool | z = proj 2 t}", premises: [...]}}
  - name: tuples-and-elements-name-their-parts-in-order
    program: |
      default dec
      val f : x: int [true] -> (vec dec int, list int)
      function f(n) = ([n + 1, n], [|n, n - 1|])
    check: accept
    derivation:
      contains:
        rule: INFER_E_TUPLE
        judgement: "([n + 1, n], [|n, n - 1|]) ⇒ {z: (vec dec int, list int) | z = ([n + 1, n], [|n, n - 1|])}"
        premises:
          - - INFER_E_LIST_CONS
            - {rule: INFER_E_ELEMENTS, judgement: "[n + 1, n] ⇒ {z: vec dec int | z = [n + 1, n]}", premises: [...]}
            - contains:
                {rule: INFER_E_ELEMENTS, judgement: "[|n, n - 1|] ⇒ {z: list int | z = [|n, n - 1|]}", premises: [...]}
  - name: a-concatenation-keeps-its-parts-and-their-order
    program: |
      default dec
      val f : x: (vec inc bit, vec inc bit) [true] -> vec inc bit
      function f(v, w) = [w; v; v]
    check: accept
    derivation:
      {contains: {rule: INFER_E_VEC_CONCAT, judgement: "[w; v; v] ⇒ {z: vec inc bit | z = [w; v; v]}", premises: [...]}}
  - name: records-have-exact-types
    program: |
      typedef pair = {a : int, b : bool}
      val f : x: (int, pair) [true] -> bool
      function f(n, p) = let q = {a = n, b = p.b} in {p with a = n}.b
    check: accept
    derivation:
      contains:
        - CHECK_E_LET
        - - LETBIND_INFER
          - rule: INFER_E_RECORD
            judgement: "{a = n, b = p.b} ⇒ {z: pair | z = {a = n, b = p.b}}"
            premises:
              - - CHECK_E_LIST_CONS
                - {rule: CHECK_E_SUBTYPE, judgement: "n ⇐ int", premises: [...]}
                - {contains: {rule: INFER_E_FIELD_ACCESS, judgement: "p.b ⇒ {z: bool | z = p.b}", premises: [...]}}
          - {rule: CHECK_PATM_ID, judgement: "q ⇐ pair"}
        - contains:
            {rule: INFER_E_RECORD_UPDATE, judgement: "{p with a = n} ⇒ {z: pair | z = {p with a = n}}", premises: [...]}
  - name: a-checked-record-is-a-subtype-of-the-goal
    program: |
      typedef pair = {a : int, b : int}
      val f : x: int [true] -> {z: pair | z.a < z.b}
      function f(n) = {a = n, b = n + 1}
    check: accept
    derivation:
      contains:
        rule: CHECK_E_RECORD
        judgement: "{a = n, b = n + 1} ⇐ {z: pair | z.a < z.b}"
        premises:
          - _
          - rule: SUBTYPE_SUBTYPE
            judgement: "{z: pair | z = {a = n, b = n + 1}} ≲ {z: pair | z.a < z.b}"
            premises: [...]
  - name: sizeof-and-constraint-equal-their-terms
    program: |
      val f : x: int [true] -> (int, bool)
      function f(n) = (sizeof(n - 2), constraint n > 2)
    check: accept
    derivation:
      contains:
        - INFER_E_LIST_CONS
        - {rule: INFER_E_SIZEOF, judgement: "sizeof(n - 2) ⇒ {z: int | z = n - 2}", premises: [...]}
        - contains:
            {rule: INFER_E_CONSTRAINT, judgement: "constraint(n > 2) ⇒ {z: bool | z = (n > 2)}", premises: [...]}
  - name: a-cast-has-its-annotation-and-no-more
    program: |
      let n = cast {z: int | z > 1} 5
    check: accept
    derivation:
      contains:
        rule: INFER_E_CAST
        judgement: "cast {z: int | z > 1} 5 ⇒ {z: int | z > 1}"
        premises:
          - {rule: WELL_FORMED, judgement: "{z: int | z > 1} wf"}
          - rule: CHECK_E_SUBTYPE
            judgement: "5 ⇐ {z: int | z > 1}"
            premises:
              - {rule: INFER_E_VAL, judgement: "5 ⇒ {z: int | z = 5}", premises: [...]}
              - rule: SUBTYPE_SUBTYPE
                judgement: "{z: int | z = 5} ≲ {z: int | z > 1}"
                premises: [{rule: SUBTYPE_BASE_REFL, judgement: "int ≲ int"}]
  - name: a-checked-form-synthesises-its-base-alone
    program: |
      let n = if true then 1 else 1
    check: accept
    derivation:
      {contains: {rule: INFER_E_CHECKED, judgement: "if true then 1 else 1 ⇒ int", premises: [...]}}
  - name: the-argument-replaces-the-parameter
    program: |
      val g : x: int [x > 1] -> {z: int | z > x & z < x + 9}
      val f : y: int [y > 5] -> int
      function g(n) = n + 1
      function f(k) = g(k - 3)
    check: accept
    derivation:
      contains:
        rule: INFER_E_APP
        judgement: "g(k - 3) ⇒ {z: int | z > k - 3 & z < k - 3 + 9}"
        premises:
          - rule: INFER_APP_APP_HEAD
            judgement: "g(k - 3) ⇒ {z: int | z > k - 3 & z < k - 3 + 9}"
            premises:
              - {rule: INFER_E_BOP, judgement: "k - 3 ⇒ {z: int | z = k - 3}", premises: [...]}
              - - MATCH_ARG_HEAD
                - {rule: SUBTYPE_SUBTYPE, judgement: "{z: int | z = k - 3} ≲ {x: int | x > 1}", premises: [...]}
  - name: a-call-instantiates-each-type-variable
    program: |
      function x: ('a, 'b) [true] -> ('b, 'a) swap(p, q) = (q, p)
      let r = swap(1, true)
    check: accept
    derivation:
      {contains: {rule: INFER_E_APP, judgement: "swap(1, true) ⇒ (bool, int)", premises: [...]}}
  - name: an-overloaded-call-has-the-chosen-result
    program: |
      function x: int [x < 0] -> bool low(_) = true
      function x: int [x < 9] -> {z: int | z > x} middle(n) = n + 1
      function x: int [true] -> string high(_) = "s"
      overload pick [low; middle; high]
      function y: int [y >= 0 & y <= 8] -> int f(k) = pick(k)
    check: accept
    derivation:
      contains:
        rule: INFER_APP_APP_HEAD
        judgement: "pick(k) ⇒ {z: int | z > k}"
        premises:
          - _
          - - MATCH_ARG_TAIL
            - rule: MATCH_ARG_HEAD
              judgement: "k is for middle"
              premises: [{rule: SUBTYPE_SUBTYPE, judgement: "{z: int | z = k} ≲ {x: int | x < 9}", premises: [...]}]
  - name: finite-sets-are-compared-from-value-to-goal
    program: |
      function x: {2, 4} [true] -> {1, 2, 4} f(n) = n
      function x: {2, 4} [true] -> int g(n) = n
      function x: int [x = 3] -> {1, 3} h(n) = n
    check: accept
    derivation:
      - CHECK_DEFS_CONS
      - {contains: {rule: SUBTYPE_BASE_FINITE_SET_SUBSET, judgement: "{2, 4} ≲ {1, 2, 4}"}}
      - - CHECK_DEFS_CONS
        - {contains: {rule: SUBTYPE_BASE_FINITE_SET_INT, judgement: "{2, 4} ≲ int"}}
        - {contains: {rule: SUBTYPE_BASE_INT_FINITE_SET, judgement: "int ≲ {1, 3}"}}
  - name: each-value-parameter-of-a-type-is-replaced
    program: |
      typedef range = forall lo: int [true], hi: int [true] . {z: int | lo <= z & z < hi}
      val main : u: unit [true] -> range(2, 7)
      function main(_) = 2
    check: accept
    type: "{z: int | 2 <= z & z < 7}"
    derivation:
      {contains: {rule: SUBTYPE_SUBTYPE, judgement: "{z: int | z = 2} ≲ {z: int | 2 <= z & z < 7}", premises: [...]}}
  - name: every-clause-has-the-signatures-domain-and-result
    program: |
      val f : x: int [x >= 0] -> {z: int | z > x}
      function f(0) = 1 and f(n) = n + 2
    check: accept
    derivation:
      contains:
        rule: CHECK_FUNCLS_CONS
        judgement: "f 0 … ⇐ {x: int | x >= 0}, {z: int | z > x}"
        premises:
          - rule: CHECK_PEXP_EXP
            judgement: "0 => 1 ⇐ int, {z: int | z > x}"
            premises: [{rule: CHECK_PATM_LIT, judgement: "0 ⇐ int"}, _]
          - rule: CHECK_FUNCLS_CONS
            judgement: "f n … ⇐ {x: int | x >= 0}, {z: int | z > x}"
            premises:
              - {rule: CHECK_PEXP_EXP, judgement: "n => n + 2 ⇐ int, {z: int | z > x}", premises: [...]}
              - CHECK_FUNCLS_NIL
  - name: the-goal-reaches-each-branch-and-the-last-statement
    program: |
      function x: bool [true] -> {z: int | z > 0} f(p) = if p then {(); 1} else match p {_ => 2}
    check: accept
    derivation:
      contains:
        - CHECK_E_IF
        - {rule: INFER_E_VAL, judgement: "p ⇒ {z: bool | z = p}", premises: [...]}
        - rule: CHECK_E_SEQ_CONS
          judgement: "{ (); 1 } ⇐ {z: int | z > 0}"
          premises:
            - {rule: CHECK_E_SUBTYPE, judgement: "() ⇐ unit", premises: [...]}
            - {rule: CHECK_E_SEQ_SINGLE, judgement: "{ 1 } ⇐ {z: int | z > 0}", premises: [...]}
        - rule: CHECK_E_CASE
          judgement: "match p { _ => 2 } ⇐ {z: int | z > 0}"
          premises: [_, {rule: CHECK_PEXP_EXP, judgement: "_ => 2 ⇐ bool, {z: int | z > 0}", premises: [...]}]
  - name: each-jump-has-its-own-goal
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      function x: bool [true] -> {z: int | z > 0} f(p) =
        {try (if p then throw Stop() else exit ()) catch {_ => return 3}; 4}
    check: accept
    derivation:
      contains:
        - CHECK_E_TRY
        - - CHECK_E_IF
          - _
          - [CHECK_E_THROW, {rule: CHECK_E_SUBTYPE, judgement: "Stop() ⇐ exception", premises: [...]}]
          - [CHECK_E_EXIT, {rule: CHECK_E_SUBTYPE, judgement: "() ⇐ unit", premises: [...]}]
        - rule: CHECK_PEXP_EXP
          judgement: "_ => return 3 ⇐ exception, unit"
          premises:
            - _
            - rule: CHECK_E_RETURN
              judgement: "return 3 ⇐ unit"
              premises: [{rule: CHECK_E_SUBTYPE, judgement: "3 ⇐ {z: int | z > 0}", premises: [...]}]
  - name: each-part-of-a-pattern-has-its-own-base
    program: |
      typedef t = union {A : bool, B : (string, real)}
      function x: (list int, vec dec bit, t) [true] -> unit f(h :: l, [[b]; v], B(s, r) as w) = ()
    check: accept
    derivation:
      contains:
        - CHECK_PATM_TUPLE
        - - CHECK_PATMS_CONS
          - rule: CHECK_PATM_CONS
            judgement: "h :: l ⇐ list int"
            premises:
              - - CHECK_PATMS_CONS
                - {rule: CHECK_PATM_ID, judgement: "h ⇐ int"}
                - {contains: {rule: CHECK_PATM_ID, judgement: "l ⇐ list int"}}
          - - CHECK_PATMS_CONS
            - rule: CHECK_PATM_VEC_CONCAT
              judgement: "[[b]; v] ⇐ vec dec bit"
              premises:
                - - CHECK_PATMS_CONS
                  - {contains: {rule: CHECK_PATM_ID, judgement: "b ⇐ bit"}}
                  - {contains: {rule: CHECK_PATM_ID, judgement: "v ⇐ vec dec bit"}}
            - contains:
                rule: CHECK_PATM_AS
                judgement: "B(s, r) as w ⇐ t"
                premises:
                  - contains:
                      - CHECK_PATMS_CONS
                      - {rule: CHECK_PATM_ID, judgement: "s ⇐ string"}
                      - {contains: {rule: CHECK_PATM_ID, judgement: "r ⇐ real"}}
  - name: a-payload-has-the-matched-type-argument
    program: |
      typedef either = forall 'a, 'b . union {Left : 'a, Right : 'b}
      function x: either<int, bool> [true] -> unit f(Left(n)) = () and f(Right(p)) = ()
    check: accept
    derivation:
      contains:
        - CHECK_FUNCLS_CONS
        - {contains: {rule: CHECK_PATM_ID, judgement: "n ⇐ int"}}
        - {contains: {rule: CHECK_PATM_ID, judgement: "p ⇐ bool"}}
  - name: an-annotated-binding-checks-its-value-against-the-annotation
    program: |
      function x: int [x > 5] -> int f(n) = let a : {z: int | z > 4} = n in let ({z: int | z > 3}) b = a in b
    check: accept
    derivation:
      contains:
        - CHECK_E_LET_TYP
        - {rule: WELL_FORMED, judgement: "{z: int | z > 4} wf"}
        - {rule: CHECK_E_SUBTYPE, judgement: "n ⇐ {z: int | z > 4}", premises: [...]}
        - _
        - contains:
            - LETBIND_CHECK
            - {rule: WELL_FORMED, judgement: "{z: int | z > 3} wf"}
            - {rule: CHECK_E_SUBTYPE, judgement: "a ⇐ {z: int | z > 3}", premises: [...]}
            - _
  - name: a-new-variable-has-the-type-of-its-value
    program: |
      function x: int [true] -> int f(n) = v := n + 1 in v
    check: accept
    derivation:
      contains:
        - CHECK_E_ASSIGN
        - [TYPING_LEXP_MVAR_NOT_BOUND, ...]
        - {contains: {rule: INFER_E_MVAR, judgement: "v ⇒ {z: int | z = n + 1}"}}
  - name: an-assignment-keeps-the-declared-type
    program: |
      function x: unit [true] -> int f(_) = ({z: int | z > 0}) v := 1 in v := 2 in v
    check: accept
    derivation:
      contains:
        - CHECK_E_ASSIGN
        - rule: TYPING_LEXP_MVAR_BOUND
          judgement: "v = 2"
          premises: [{rule: CHECK_E_SUBTYPE, judgement: "2 ⇐ {z: int | z > 0}", premises: [...]}]
        - {contains: {rule: INFER_E_MVAR, judgement: "v ⇒ {z: int | z > 0}"}}
  - name: narrowing-lasts-for-its-body
    program: |
      function x: unit [true] -> int f(_) = ({z: int | z > 0}) v := 1 in {({z: int | z > 5}) v := 6 in let _ = v in
        (); v}
    check: accept
    derivation:
      contains:
        - CHECK_E_SEQ_CONS
        - - CHECK_E_ASSIGN
          - - TYPING_LEXP_CAST_BOUND
            - _
            - [SUBTYPE_SUBTYPE, ...]
            - {rule: CHECK_E_SUBTYPE, judgement: "6 ⇐ {z: int | z > 5}", premises: [...]}
          - {contains: {rule: INFER_E_MVAR, judgement: "v ⇒ {z: int | z > 5}"}}
        - {contains: {rule: INFER_E_MVAR, judgement: "v ⇒ {z: int | z > 0}"}}
  - name: a-register-keeps-its-declared-type
    program: |
      register {z: int | z >= 0} r
      function x: unit [true] -> int f(_) = ({z: int | z > 5}) r := 6 in r
    check: accept
    derivation:
      - CHECK_DEFS_CONS
      - - CHECK_DEF_REGISTER
        - _
        - rule: CHECK_V_V
          judgement: "0 ⇐ {z: int | z >= 0}"
          premises: [{rule: INFER_V_CLOSED, judgement: "0 ⇒ {z: int | z = 0}"}, _]
      - {contains: {rule: INFER_E_MVAR, judgement: "r ⇒ {z: int | z >= 0}"}}
  - name: each-target-of-a-tuple-has-its-own-type
    program: |
      function x: unit [true] -> (int, bool) f(_) = (({z: int | z > 0}) a, b) := (1, true) in (a, b)
    check: accept
    derivation:
      contains:
        - INFER_E_LIST_CONS
        - {rule: INFER_E_MVAR, judgement: "a ⇒ {z: int | z > 0}"}
        - {contains: {rule: INFER_E_MVAR, judgement: "b ⇒ {z: bool | z = true}"}}
  - name: a-new-part-of-one-value-has-its-base-alone
    program: |
      function x: unit [true] -> (int, bool) f(_) = let t = (1, true) in (a, b) := t in (a, b)
    check: accept
    derivation:
      contains:
        - INFER_E_LIST_CONS
        - {rule: INFER_E_MVAR, judgement: "a ⇒ int"}
        - {contains: {rule: INFER_E_MVAR, judgement: "b ⇒ bool"}}
  - name: typed-targets-constrain-their-own-parts
    program: |
      function x: (int, int) [x = (1, 6)] -> int f(t) = ({z: int | z > 0}) a := 1 in (a, ({z: int | z > 5}) b) := t in b
    check: accept
    derivation:
      contains:
        - CHECK_E_ASSIGN
        - contains:
            rule: INFER_LEXP_TUP
            judgement: "(a, ({z: int | z > 5}) b) ⇒ {z: (int, int) | proj 1 z > 0 & proj 2 z > 5}"
            premises:
              - - INFER_LEXPS_CONS
                - {rule: INFER_LEXP_VAR_BOUND, judgement: "a ⇒ {z: int | z > 0}"}
                - contains:
                    rule: INFER_LEXP_CAST_NOT_BOUND
                    judgement: "({z: int | z > 5}) b ⇒ {z: int | z > 5}"
                    premises: [...]
        - [CHECK_E_SUBTYPE, {rule: INFER_E_MVAR, judgement: "b ⇒ {z: int | z > 5}"}, _]
  - name: a-cell-keeps-its-declared-type
    program: |
      val main : u: unit [true] -> int
      function main(_) = ({z: int | z > 0}) v := 1 in v := 2 in 0
    check: accept
    run:
      outcome: value
      value: "0"
      typings:
        - ...
        - {contains: {rule: CHECK_V_V, judgement: "1 ⇐ {z: int | z > 0}", premises: [...]}}
        - {contains: {rule: CHECK_V_V, judgement: "2 ⇐ {z: int | z > 0}", premises: [...]}}
        - ...
  - name: a-running-call-owes-its-instantiated-result
    program: |
      function x: int [true] -> {z: int | z > x} f(n) = n + 1
      val main : u: unit [true] -> int
      function main(_) = f(4)
    check: accept
    run:
      outcome: value
      value: "5"
      typings:
        - ...
        - {contains: {rule: CHECK_E_SUBTYPE, judgement: "4 + 1 ⇐ {z: int | z > 4}", premises: [...]}}
        - {contains: {rule: CHECK_E_SUBTYPE, judgement: "5 ⇐ {z: int | z > 4}", premises: [...]}}
        - ...
  - name: a-clause-knows-its-domain
    program: |
      function x: int [x > 3] -> {z: int | z > 3} f(n) = n
    check: accept
  - name: a-clause-knows-its-domain-and-no-more
    program: |
      function x: int [x > 3] -> {z: int | z > 4} f(n) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: then-knows-the-condition
    program: |
      function x: int [true] -> {z: int | z > 3} f(n) = if n > 3 then n else 9
    check: accept
  - name: then-knows-the-condition-and-no-more
    program: |
      function x: int [true] -> {z: int | z > 4} f(n) = if n > 3 then n else 9
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: else-knows-the-opposite
    program: |
      function x: int [true] -> {z: int | z < 4} f(n) = if n > 3 then 0 else n
    check: accept
  - name: else-knows-the-opposite-and-no-more
    program: |
      function x: int [true] -> {z: int | z < 3} f(n) = if n > 3 then 0 else n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: an-arm-knows-its-guard
    program: |
      function x: int [true] -> {z: int | z > 3} f(n) when n > 3 => n
    check: accept
  - name: an-arm-knows-its-guard-and-no-more
    program: |
      function x: int [true] -> {z: int | z > 4} f(n) when n > 3 => n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-block-knows-its-assertion
    program: |
      function x: int [true] -> {z: int | z > 3} f(n) = {assert(n > 3, "n"); (); n}
    check: accept
  - name: a-block-knows-its-assertion-and-no-more
    program: |
      function x: int [true] -> {z: int | z > 4} f(n) = {assert(n > 3, "n"); (); n}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-binding-knows-its-annotation
    program: |
      function x: unit [true] -> {z: int | z > 3} f(_) = let ({z: int | z > 3}) n = 9 in n
    check: accept
  - name: a-binding-knows-its-annotation-and-no-more
    program: |
      function x: unit [true] -> {z: int | z > 4} f(_) = let ({z: int | z > 3}) n = 9 in n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-typed-let-knows-its-annotation
    program: |
      function x: unit [true] -> {z: int | z > 3} f(_) = let n : {z: int | z > 3} = 9 in n
    check: accept
  - name: a-typed-let-knows-its-annotation-and-no-more
    program: |
      function x: unit [true] -> {z: int | z > 4} f(_) = let n : {z: int | z > 3} = 9 in n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-caller-knows-the-declared-result
    program: |
      function x: int [true] -> {z: int | z > x} g(n) = n + 9
      function x: unit [true] -> {z: int | z > 3} f(_) = g(g(2))
    check: accept
  - name: a-caller-knows-the-declared-result-and-no-more
    program: |
      function x: int [true] -> {z: int | z > x} g(n) = n + 9
      function x: unit [true] -> {z: int | z > 4} f(_) = g(g(2))
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-payload-has-its-own-constraint
    program: |
      typedef t = union {A : {z: int | z > 9}, B : {z: int | z > 3}, C : {z: int | z > 7}}
      function x: t [true] -> {z: int | z > 3} f(B(n)) = n
    check: accept
  - name: a-payload-has-its-own-constraint-and-no-more
    program: |
      typedef t = union {A : {z: int | z > 9}, B : {z: int | z > 3}, C : {z: int | z > 7}}
      function x: t [true] -> {z: int | z > 4} f(B(n)) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-global-is-known-to-later-definitions
    program: |
      let g = cast {z: int | z > 3} 9
      function x: unit [true] -> {z: int | z > 3} f(_) = g
    check: accept
  - name: a-global-is-known-to-later-definitions-and-no-more
    program: |
      let g = cast {z: int | z > 3} 9
      function x: unit [true] -> {z: int | z > 4} f(_) = g
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: an-upward-index-lies-between-its-bounds
    program: |
      function x: unit [true] -> unit f(_) = for (i from 2 to 6 by 1 in
        inc) let j : {z: int | z >= 2 & z <= 6} = i in ()
    check: accept
  - name: an-upward-index-may-be-its-lower-bound
    program: |
      function x: unit [true] -> unit f(_) = for (i from 2 to 6 by 1 in inc) let j : {z: int | z > 2} = i in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: an-upward-index-may-be-its-upper-bound
    program: |
      function x: unit [true] -> unit f(_) = for (i from 2 to 6 by 1 in inc) let j : {z: int | z < 6} = i in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-downward-index-lies-between-its-bounds
    program: |
      function x: unit [true] -> unit f(_) = for (i from 6 to 2 by 1 in
        dec) let j : {z: int | z >= 2 & z <= 6} = i in ()
    check: accept
  - name: a-downward-index-may-be-its-lower-bound
    program: |
      function x: unit [true] -> unit f(_) = for (i from 6 to 2 by 1 in dec) let j : {z: int | z > 2} = i in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-downward-index-may-be-its-upper-bound
    program: |
      function x: unit [true] -> unit f(_) = for (i from 6 to 2 by 1 in dec) let j : {z: int | z < 6} = i in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-tuple-pattern-names-each-projection
    program: |
      function x: (int, int, int) [true] -> {z: int | z = proj 2 x} f(_, b, _) = b
    check: accept
  - name: a-tuple-pattern-names-no-other-projection
    program: |
      function x: (int, int, int) [true] -> {z: int | z = proj 3 x} f(_, b, _) = b
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-vector-pattern-keeps-the-order
    program: |
      default dec
      function x: vec dec int [true] -> {z: vec dec int | z = x} f([a, b]) = [a, b]
    check: accept
  - name: a-vector-pattern-is-not-reversed
    program: |
      default dec
      function x: vec dec int [true] -> {z: vec dec int | z = x} f([a, b]) = [b, a]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-list-pattern-keeps-the-order
    program: |
      function x: list int [true] -> {z: list int | z = x} f([|a, b|]) = [|a, b|]
    check: accept
  - name: a-list-pattern-is-not-reversed
    program: |
      function x: list int [true] -> {z: list int | z = x} f([|a, b|]) = [|b, a|]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-cons-pattern-splits-the-list
    program: |
      function x: list int [true] -> {z: list int | z = x} f(h :: l) = h :: l
    check: accept
  - name: a-tail-is-not-the-list
    program: |
      function x: list int [true] -> {z: list int | z = x} f(h :: l) = l
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-concatenation-pattern-splits-the-length
    program: |
      function x: vec dec bit [true] -> {z: int | z = len x - 3} f([[_]; v; [_, _]]) = len v
    check: accept
  - name: a-concatenation-pattern-counts-every-part
    program: |
      function x: vec dec bit [true] -> {z: int | z = len x - 2} f([[_]; v; [_, _]]) = len v
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: as-names-its-own-part
    program: |
      function x: (int, int) [true] -> {z: int | z = 3} f(3 as n, _) = n
    check: accept
  - name: a-literal-pattern-is-no-contradiction
    program: |
      function x: (int, int) [true] -> {z: int | z = 4} f(3 as n, _) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-field-write-keeps-the-other-fields-constraint
    program: |
      typedef pair = {a : int, b : int}
      function x: unit [true] -> unit f(_) = ({z: pair | z.a > z.b & z.b < 3}) p := {a = 9, b = 0} in p.a := 2 + 1 in ()
    check: accept
  - name: a-field-write-must-suit-any-other-field
    program: |
      typedef pair = {a : int, b : int}
      function x: unit [true] -> unit f(_) = ({z: pair | z.a > z.b & z.b < 3}) p := {a = 9, b = 0} in p.a := 2 in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-deep-field-has-the-constraint-of-its-record
    program: |
      typedef inner = {a : int, b : int}
      typedef outer = {part : inner}
      function x: unit [true] -> unit f(_) =
        ({z: outer | z.part.b > 3}) o := {part = {a = 0, b = 9}} in o.part.a := 0 in o.part.b := 4 in ()
    check: accept
  - name: a-deep-field-may-not-break-its-record
    program: |
      typedef inner = {a : int, b : int}
      typedef outer = {part : inner}
      function x: unit [true] -> unit f(_) =
        ({z: outer | z.part.b > 3}) o := {part = {a = 0, b = 9}} in o.part.a := 0 in o.part.b := 3 in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-target-gets-its-own-projection
    program: |
      function x: (int, int) [proj 2 x > 0] -> unit f(t) = ({z: int | z > 0}) b := 1 in (a, b) := t in ()
    check: accept
  - name: a-target-gets-no-other-projection
    program: |
      function x: (int, int) [proj 1 x > 0] -> unit f(t) = ({z: int | z > 0}) b := 1 in (a, b) := t in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-divisor-may-lie-on-either-side-of-zero
    program: |
      function x: int [x != 0] -> int f(n) = 1 mod n
    check: accept
  - name: a-divisor-may-not-reach-zero-from-below
    program: |
      function x: int [x <= 0] -> int f(n) = 1 mod n
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: divisor
  - name: an-exponent-may-be-zero
    program: |
      function x: int [x >= 0] -> int f(n) = exp n
    check: accept
  - name: an-exponent-may-not-be-minus-one
    program: |
      function x: int [x >= -1] -> int f(n) = exp n
    check: reject
    failed-rule: INFER_E_UOP
    failed-premise: exponent
  - name: a-downward-stride-may-be-one
    program: |
      function x: int [x >= 1] -> unit f(n) = for (i from 2 to 1 by n in dec) ()
    check: accept
  - name: a-downward-stride-may-not-be-zero
    program: |
      function x: int [x >= 0] -> unit f(n) = for (i from 2 to 1 by n in dec) ()
    check: reject
    failed-rule: INFER_E_FOR
    failed-premise: stride
  - name: a-condition-is-forgotten-after-its-if
    program: |
      function x: int [true] -> {z: int | z > 3} f(n) = let _ = cast unit (if n > 3 then () else ()) in n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-guard-is-forgotten-in-the-next-clause
    program: |
      function x: int [true] -> {z: int | z > 3} f(n) when n > 3 => n and f(n) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-handler-does-not-know-what-the-body-asserted
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      function x: int [true] -> {z: int | z > 3} f(n) = try {assert(n > 3, "n"); n} catch {_ => n}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-loop-body-does-not-know-that-its-condition-holds
    program: |
      function x: int [true] -> unit f(n) = while n > 3 do let j : {z: int | z > 3} = n in ()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: two-calls-need-not-agree
    program: |
      function x: unit [true] -> int g(_) = 1
      function x: unit [true] -> {z: int | z = 0} f(_) = g() - g()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-parameter-is-forgotten-in-the-next-definition
    program: |
      function x: int [true] -> int f(n) = n
      let m = n
    check: reject
    failed-rule: INFER_V_VAR
    failed-premise: bound
  - name: an-index-ends-with-its-loop
    program: |
      function x: unit [true] -> int f(_) = {for (i from 1 to 2) (); i}
    check: reject
    failed-rule: INFER_V_VAR
    failed-premise: bound
