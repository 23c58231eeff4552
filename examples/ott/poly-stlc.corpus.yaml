format: 1
language: poly-stlc.lang.yaml
cases:
  # An instance has a node for the constant's scheme, and then a derivation for each type that is put into it.
  - name: a-sum
    program: ((+ 2) -5)
    type: int
    derivation: [Ty_app, [Ty_app, [Ty_const, [Inst_none, Const_plus]], Ty_num], Ty_num]
    run: {outcome: value, value: -3, steps: [St_plus]}
  - name: an-empty-list-of-functions
    program: "[nil @ (int → int)]"
    type: (list (int → int))
    derivation: [Ty_const, [Inst_one, Const_nil, [Put_list, Put_same]]]
    run: {outcome: value, steps: []}
  - name: cons-at-a-list-type
    program: "[cons @ (list int)]"
    type: ((list int) → ((list (list int)) → (list (list int))))
    derivation: [Ty_const, [Inst_one, Const_cons, [Put_arrow, Put_same, [Put_arrow, [Put_list, Put_same], [Put_list, Put_same]]]]]
  - name: the-second-type-goes-in-first
    program: "[[map @ (list int)] @ int]"
    type: (((list int) → int) → ((list (list int)) → (list int)))
    derivation:
      - Ty_const
      - - Inst_two
        - Const_map
        - [Put_arrow, [Put_arrow, Put_other, Put_same], [Put_arrow, [Put_list, Put_other], [Put_list, Put_same]]]
        - [Put_arrow, [Put_arrow, Put_same, Put_int], [Put_arrow, [Put_list, Put_same], [Put_list, Put_int]]]
  - name: a-list-is-a-value
    program: (([cons @ (int → int)] (+ 1)) [nil @ (int → int)])
    type: (list (int → int))
    run: {outcome: value, steps: []}
  - name: half-a-list-is-a-value
    program: ([cons @ int] 1)
    run: {outcome: value, steps: []}
  - name: half-a-map-is-a-value
    program: ([[map @ int] @ int] (λ (a int) a))
    type: ((list int) → (list int))
    run: {outcome: value, steps: []}
  - name: the-head
    program: ([hd @ int] (([cons @ int] 1) [nil @ int]))
    type: int
    derivation: [Ty_app, [Ty_const, [Inst_one, Const_hd, [Put_arrow, [Put_list, Put_same], Put_same]]], _]
    run: {outcome: value, value: 1, steps: [St_hd]}
  - name: the-tail
    program: ([tl @ int] (([cons @ int] 1) [nil @ int]))
    type: (list int)
    derivation: [Ty_app, [Ty_const, [Inst_one, Const_tl, _]], _]
    run: {outcome: value, value: "[nil @ int]", steps: [St_tl]}
  - name: a-map-changes-the-type-of-nil
    program: (([[map @ int] @ (int → int)] +) [nil @ int])
    type: (list (int → int))
    run: {outcome: value, value: "[nil @ (int → int)]", steps: [St_map_nil]}
  - name: a-map-does-the-head-first
    program: (([[map @ int] @ int] (+ 10)) (([cons @ int] 1) [nil @ int]))
    run:
      outcome: value
      value: (([cons @ int] 11) [nil @ int])
      steps: [St_map_cons, [St_app_left, [St_app_right, St_plus]], [St_app_right, St_map_nil]]
  - name: look-up-passes-another-name
    program: (((λ (k int) (λ (f (int → int)) k)) 4) (+ 1))
    type: int
    derivation: [Ty_app, [Ty_app, [Ty_lam, [Ty_lam, [Ty_var, [Look_further, Look_here]]]], Ty_num], _]
    run: {outcome: value, value: 4, steps: [[St_app_left, St_beta], St_beta]}

  - name: the-tail-of-nil
    program: ([tl @ int] [nil @ int])
    run: {outcome: error, steps: [St_tl_nil]}
  - name: an-error-ends-the-whole-run
    program: ((+ ([hd @ int] [nil @ int])) 2)
    run:
      outcome: error
      steps: [[St_app_left, [St_app_right, St_hd_nil]], [St_app_left, St_error_right], St_error_left]
      typings: [_, {contains: Ty_error}, [Ty_app, Ty_error, Ty_num], Ty_error]

  - {name: an-unbound-variable, program: k, check: reject, failed-rule: Ty_var, failed-premise: 1}
  - {name: a-hidden-binding, program: (λ (k int) (λ (k (list int)) (+ k))), check: reject}
  - {name: nil-without-a-type, program: nil, check: reject}
  - {name: plus-with-a-type, program: "[+ @ int]", check: reject, failed-rule: Ty_const, failed-premise: 1}
  - {name: map-with-one-type, program: "[map @ int]", check: reject}
  - {name: nil-with-two-types, program: "[[nil @ int] @ int]", check: reject, failed-rule: Ty_const, failed-premise: 1}
  - {name: a-number-as-a-function, program: (1 2), check: reject, failed-rule: Ty_app, failed-premise: 1}
  - {name: the-wrong-instance, program: "([hd @ int] [nil @ (list int)])", check: reject, failed-rule: Ty_app, failed-premise: 2}
  - {name: a-type-variable-in-a-program, program: "[nil @ α]", check: syntax-error}
  - {name: a-variable-of-another-name, program: (λ (k int) j), check: reject}
  - {name: the-result-of-an-instance, program: "(+ ([tl @ int] [nil @ int]))", check: reject}
  - {name: map-takes-a-function, program: "([[map @ int] @ int] 1)", check: reject}
