# Which part is evaluated first, how often, and which error wins.
format: 1
language: stlc
cases:
  - name: the-left-summand-goes-first
    program: |
      ((+ (hd ((cons 1) nil))) ((λ (x int) x) 20))
    check: accept
    run: {outcome: value, value: "21", steps: [[E-Function, [E-Argument, E-Hd]], [E-Argument, E-Beta], E-Plus]}
  - name: elements-go-from-first-to-last
    program: |
      ((cons ((+ 1) 2)) ((cons (hd ((cons 4) nil))) (tl ((cons 5) nil))))
    check: accept
    run:
      outcome: value
      value: "((cons 3) ((cons 4) nil))"
      steps:
        - [E-Function, [E-Argument, E-Plus]]
        - [E-Argument, [E-Function, [E-Argument, E-Hd]]]
        - [E-Argument, [E-Argument, E-Tl]]
  - name: an-argument-used-twice-is-evaluated-once
    program: |
      ((λ (x int) ((+ x) x)) (hd ((cons 4) nil)))
    check: accept
    run: {outcome: value, value: "8", steps: [[E-Argument, E-Hd], E-Beta, E-Plus]}
  - name: an-unused-argument-is-evaluated
    program: |
      ((λ (x int) 1) (hd nil))
    check: accept
    run: {outcome: error, error: empty-list, steps: [[E-Argument, E-HdNil]]}
  - name: a-body-waits-for-its-call
    program: |
      (λ (x int) (hd nil))
    check: accept
    run: {outcome: value, value: "(λ (x int) (hd nil))", steps: []}
  - name: a-body-runs-at-each-call
    program: |
      ((λ (f (int → int)) (f (f 1))) (λ (n int) ((+ n) 10)))
    check: accept
    run: {outcome: value, value: "21", steps: [E-Beta, [E-Argument, E-Beta], [E-Argument, E-Plus], E-Beta, E-Plus]}
  - name: the-first-call-precedes-the-second-argument
    program: |
      (((λ (x int) (λ (y int) x)) 1) ((+ 2) 3))
    check: accept
    run: {outcome: value, value: "1", steps: [[E-Function, E-Beta], [E-Argument, E-Plus], E-Beta]}
  - name: the-error-in-the-function-wins
    program: |
      ((cons (hd nil)) (tl nil))
    check: accept
    run: {outcome: error, error: empty-list, steps: [[E-Function, [E-Argument, E-HdNil]]]}
  - name: the-error-in-the-argument-precedes-the-body
    program: |
      ((λ (x (list int)) (hd nil)) (tl nil))
    check: accept
    run: {outcome: error, error: empty-list, steps: [[E-Argument, E-TlNil]]}
  - name: head-evaluates-the-tail
    program: |
      (hd ((cons 1) (tl nil)))
    check: accept
    run: {outcome: error, error: empty-list, steps: [[E-Argument, [E-Argument, E-TlNil]]]}
  - name: tail-evaluates-the-head
    program: |
      (tl ((cons (hd nil)) nil))
    check: accept
    run: {outcome: error, error: empty-list, steps: [[E-Argument, [E-Function, [E-Argument, E-HdNil]]]]}
