format: 1
language: stlc
cases:
  - name: a-sum
    program: ((+ 2) 3)
    run:
      outcome: value
      value: "5"
      steps: [E-Plus]
      typings: [[C-Term, [T-App, _, T-Int]], [C-Term, T-Int]]
  - name: a-sum-wraps
    program: ((+ 9223372036854775807) 1)
    run: {outcome: value, value: "-9223372036854775808"}
  - name: function-before-argument
    program: (((λ (f (int → int)) f) (+ 1)) ((+ 2) 3))
    run:
      outcome: value
      value: "6"
      steps: [[E-Function, E-Beta], [E-Argument, E-Plus], E-Plus]
  - name: head-and-tail
    program: (hd (tl ((cons 1) ((cons 2) nil))))
    run: {outcome: value, value: "2", steps: [[E-Argument, E-Tl], E-Hd]}
  - name: head-of-nil
    program: ((+ 1) (hd nil))
    run:
      outcome: error
      error: empty-list
      steps: [[E-Argument, E-HdNil]]
      typings: [[C-Term, _], C-Error]
  - name: tail-of-nil
    program: (tl nil)
    run: {outcome: error, error: empty-list, steps: [E-TlNil]}
  - name: substitution-stops-at-the-same-name
    program: ((λ (x int) (λ (x int) x)) 1)
    run: {outcome: value, value: (λ (x int) x)}
  - name: substitution-renames-other-binders
    program: ((λ (x int) (λ (y int) ((+ x) y))) 1)
    run: {outcome: value, value: (λ (a int) ((+ 1) a))}
  - name: a-fresh-name-is-not-the-replaced-one
    program: ((λ (a int) (λ (y (list int)) y)) 1)
    run: {outcome: value, value: (λ (a1 (list int)) a1)}
  - name: overlapping-congruences
    program: ((+ ((+ 1) 1)) ((+ 2) 2))
    with: [any-order]
    violates: determinism
  - name: recorded
    program: !!binary "KGhkIDEpIDsgY2Fm6Qo="
    check: reject
    failed-rule: T-App
    failed-premise: argument
