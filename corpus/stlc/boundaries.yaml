# Results on both sides of each boundary of the reduction rules.
format: 1
language: stlc
cases:
  - name: sums-of-each-sign
    program: |
      ((cons ((+ 7) -3)) ((cons ((+ -7) 3)) ((cons ((+ -7) -3)) ((cons ((+ 7) -7)) ((cons ((+ 7) 7)) nil)))))
    check: accept
    run: {outcome: value, value: "((cons 4) ((cons -4) ((cons -10) ((cons 0) ((cons 14) nil)))))"}
  - name: sums-with-zero-and-one
    program: |
      ((cons ((+ 0) 5)) ((cons ((+ 6) 0)) ((cons ((+ 0) 0)) ((cons ((+ 0) -1)) ((cons ((+ -1) 1)) nil)))))
    check: accept
    run: {outcome: value, value: "((cons 5) ((cons 6) ((cons 0) ((cons -1) ((cons 0) nil)))))"}
  - name: sums-pass-32-and-53-bits
    program: |
      ((cons ((+ 2147483647) 1)) ((cons ((+ 4294967295) 2)) ((cons ((+ 9007199254740992) 1)) nil)))
    check: accept
    run: {outcome: value, value: "((cons 2147483648) ((cons 4294967297) ((cons 9007199254740993) nil)))"}
  - name: sums-reach-the-ends-of-the-range
    program: |
      ((cons ((+ 9223372036854775806) 1)) ((cons ((+ -9223372036854775807) -1)) nil))
    check: accept
    run: {outcome: value, value: "((cons 9223372036854775807) ((cons -9223372036854775808) nil))"}
  - name: a-sum-wraps-downwards
    program: |
      ((+ -9223372036854775808) -1)
    check: accept
    run: {outcome: value, value: "9223372036854775807"}
  - name: sums-of-the-extremes
    program: |
      ((cons ((+ 9223372036854775807) 9223372036854775807))
        ((cons ((+ -9223372036854775808) -9223372036854775808))
          ((cons ((+ -9223372036854775808) 9223372036854775807)) nil)))
    check: accept
    run: {outcome: value, value: "((cons -2) ((cons 0) ((cons -1) nil)))"}
  - name: head-of-one
    program: |
      (hd ((cons 4) nil))
    check: accept
    run: {outcome: value, value: "4"}
  - name: head-of-three
    program: |
      (hd ((cons 4) ((cons 5) ((cons 6) nil))))
    check: accept
    run: {outcome: value, value: "4"}
  - name: tail-of-one
    program: |
      (tl ((cons 4) nil))
    check: accept
    run: {outcome: value, value: "nil"}
  - name: tail-of-three
    program: |
      (tl ((cons 4) ((cons 5) ((cons 6) nil))))
    check: accept
    run: {outcome: value, value: "((cons 5) ((cons 6) nil))"}
  - name: last-of-three
    program: |
      (hd (tl (tl ((cons 4) ((cons 5) ((cons 6) nil))))))
    check: accept
    run: {outcome: value, value: "6"}
  - name: head-past-the-end
    program: |
      (hd (tl ((cons 4) nil)))
    check: accept
    run: {outcome: error, error: empty-list, steps: [[E-Argument, E-Tl], E-HdNil]}
  - name: tail-past-the-end
    program: |
      (tl (tl ((cons 4) nil)))
    check: accept
    run: {outcome: error, error: empty-list, steps: [[E-Argument, E-Tl], E-TlNil]}
  - name: a-partial-sum-is-a-value
    program: |
      (+ ((+ 2) 3))
    check: accept
    run: {outcome: value, value: "(+ 5)", steps: [[E-Argument, E-Plus]]}
  - name: a-partial-cons-is-used-twice
    program: |
      ((λ (f ((list int) → (list int))) (f (f nil))) (cons 8))
    check: accept
    run: {outcome: value, value: "((cons 8) ((cons 8) nil))"}
  - name: a-constant-is-passed-as-a-function
    program: |
      ((λ (f ((list int) → int)) (f ((cons 4) ((cons 5) ((cons 6) nil))))) hd)
    check: accept
    run: {outcome: value, value: "4"}
  - name: every-occurrence-is-replaced
    program: |
      ((λ (x int) ((cons x) ((cons ((+ x) 1)) ((cons x) nil)))) 7)
    check: accept
    run: {outcome: value, value: "((cons 7) ((cons 8) ((cons 7) nil)))"}
  - name: three-binders-keep-their-own-arguments
    program: |
      ((((λ (x int) (λ (y int) (λ (z int) ((cons y) ((cons z) ((cons x) nil)))))) 1) 2) 3)
    check: accept
    run: {outcome: value, value: "((cons 2) ((cons 3) ((cons 1) nil)))"}
  - name: the-inner-binder-takes-the-later-argument
    program: |
      (((λ (x int) (λ (x int) x)) 1) 2)
    check: accept
    run: {outcome: value, value: "2"}
  - name: shadowing-across-another-binder
    program: |
      ((((λ (x int) (λ (y int) (λ (x int) ((cons x) ((cons y) nil))))) 1) 2) 3)
    check: accept
    run: {outcome: value, value: "((cons 3) ((cons 2) nil))"}
  - name: shadowing-ends-with-the-inner-body
    program: |
      ((λ (x int) ((cons ((λ (x int) x) ((+ x) 10))) ((cons x) nil))) 1)
    check: accept
    run: {outcome: value, value: "((cons 11) ((cons 1) nil))"}
  - name: scope-is-static
    program: |
      ((λ (x int) ((λ (f (int → int)) ((λ (x int) (f 100)) 20)) (λ (y int) ((+ x) y)))) 3)
    check: accept
    run: {outcome: value, value: "103"}
  - name: a-fresh-name-is-not-the-binder
    program: |
      ((λ (x int) (λ (a int) ((+ a) x))) 1)
    check: accept
    run: {outcome: value, value: "(λ (a1 int) ((+ a1) 1))"}
  - name: a-fresh-name-is-neither-variable
    program: |
      ((λ (a int) (λ (a1 int) ((+ a) a1))) 1)
    check: accept
    run: {outcome: value, value: "(λ (a2 int) ((+ 1) a2))"}
  - name: a-fresh-name-is-not-free-in-the-body
    program: |
      ((λ (x int) (λ (y int) (λ (z int) ((+ y) ((+ z) x))))) 1)
    check: accept
    run: {outcome: value, value: "(λ (a int) (λ (a1 int) ((+ a) ((+ a1) 1))))"}
  - name: a-fresh-name-is-not-bound-in-the-body
    program: |
      ((λ (x int) (λ (y int) (λ (a int) ((+ y) a)))) 1)
    check: accept
    run: {outcome: value, value: "(λ (a1 int) (λ (a2 int) ((+ a1) a2)))"}
  - name: a-binder-is-renamed-though-nothing-is-replaced
    program: |
      ((λ (x int) (λ (y int) y)) 1)
    check: accept
    run: {outcome: value, value: "(λ (a int) a)"}
  - name: the-argument-is-not-renamed
    program: |
      ((λ (f (int → int)) f) (λ (y int) y))
    check: accept
    run: {outcome: value, value: "(λ (y int) y)"}
