format: 1
language: stlc-lists.lang.yaml
cases:
  # Look-up and the types of constants are judgements here, so they make nodes.
  - name: a-sum
    program: ((+ 2) -5)
    type: int
    derivation: [Ty_app, [Ty_app, [Ty_const, Const_plus], [Ty_const, Const_num]], [Ty_const, Const_num]]
    run: {outcome: value, value: -3, steps: [St_plus]}
  - name: a-list-is-a-value
    program: ((cons 1) nil)
    type: (list int)
    derivation: [Ty_app, [Ty_app, [Ty_const, Const_cons], [Ty_const, Const_num]], [Ty_const, Const_nil]]
    run: {outcome: value, value: ((cons 1) nil), steps: []}
  - name: half-a-list-is-a-value
    program: (cons 1)
    type: ((list int) → (list int))
    run: {outcome: value, steps: []}
  - name: half-a-sum-is-a-value
    program: (+ 1)
    type: (int → int)
    run: {outcome: value, steps: []}
  - name: the-head
    program: (hd ((cons 1) ((cons 2) nil)))
    type: int
    derivation: [Ty_app, [Ty_const, Const_hd], _]
    run: {outcome: value, value: 1, steps: [St_hd]}
  - name: the-tail
    program: (tl ((cons 1) ((cons 2) nil)))
    type: (list int)
    derivation: [Ty_app, [Ty_const, Const_tl], _]
    run: {outcome: value, value: ((cons 2) nil), steps: [St_tl]}
  - name: look-up-passes-another-name
    program: (((λ (a int) (λ (b (list int)) a)) 4) nil)
    type: int
    derivation: [Ty_app, [Ty_app, [Ty_lam, [Ty_lam, [Ty_var, [Look_further, Look_here]]]], _], _]
    run: {outcome: value, value: 4, steps: [[St_app_left, St_beta], St_beta]}
  - name: the-inner-binder-wins
    program: (((λ (a int) (λ (a (list int)) a)) 4) nil)
    type: (list int)
    derivation: [Ty_app, [Ty_app, [Ty_lam, [Ty_lam, [Ty_var, Look_here]]], _], _]
    run: {outcome: value, value: nil}
  - name: function-before-argument
    program: (((λ (a int) (+ a)) 1) ((+ 2) 4))
    run: {outcome: value, value: 7, steps: [[St_app_left, St_beta], [St_app_right, St_plus], St_plus]}
  - name: a-function-is-a-value
    program: (λ (a int) a)
    run: {outcome: value, steps: []}

  - name: the-head-of-nil
    program: (hd nil)
    type: int
    run: {outcome: error, steps: [St_hd_nil]}
  - name: the-tail-of-nil
    program: (tl nil)
    type: (list int)
    run: {outcome: error, steps: [St_tl_nil]}
  - name: an-error-ends-the-whole-run
    program: ((+ (hd nil)) ((+ 1) 2))
    run:
      outcome: error
      steps: [[St_app_left, [St_app_right, St_hd_nil]], [St_app_left, St_error_right], St_error_left]
      typings: [_, {contains: Ty_error}, [Ty_app, Ty_error, _], Ty_error]

  - {name: an-unbound-variable, program: a, check: reject, failed-rule: Ty_var, failed-premise: 1}
  - {name: a-variable-of-another-name, program: (λ (a int) b), check: reject}
  - {name: a-hidden-binding, program: (λ (a (list int)) (λ (a int) (hd a))), check: reject}
  - {name: a-number-as-a-function, program: (1 2), check: reject, failed-rule: Ty_app, failed-premise: 1}
  - {name: the-head-of-a-number, program: (hd 1), check: reject, failed-rule: Ty_app, failed-premise: 2}
  - {name: three-terms-in-a-row, program: (+ 1 2), check: syntax-error}
