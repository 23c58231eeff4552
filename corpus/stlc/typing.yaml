format: 1
language: stlc
cases:
  - name: an-integer
    program: "-7"
    check: accept
    type: int
    derivation: T-Int
  - name: a-list-of-one
    program: ((cons 1) nil)
    check: accept
    type: (list int)
    derivation: [T-App, [T-App, T-Cons, T-Int], T-Nil]
    run: {outcome: value, value: ((cons 1) nil), steps: []}
  - name: head-of-a-tail
    program: (hd (tl nil))
    check: accept
    type: int
    derivation: [T-App, T-Hd, [T-App, T-Tl, T-Nil]]
  - name: plus-is-curried
    program: (+ 1)
    check: accept
    type: (int → int)
    derivation: [T-App, T-Plus, T-Int]
  - name: identity-on-lists
    program: (lambda (xs (list int)) xs)
    check: accept
    derivation:
      rule: T-Abs
      judgement: "∅ ⊢ (λ (xs (list int)) xs) : ((list int) → (list int))"
      premises:
        - {rule: T-Var, judgement: "xs : (list int) ⊢ xs : (list int)"}
  - name: an-outer-variable
    program: (λ (f (int -> int)) (λ (n int) (f n)))
    check: accept
    type: ((int → int) → (int → int))
    derivation: [T-Abs, [T-Abs, [T-App, T-Var, T-Var]]]
  - name: the-inner-binder-shadows
    program: (λ (x int) (λ (x (list int)) x))
    check: accept
    type: (int → ((list int) → (list int)))
  - name: a-free-variable
    program: x
    check: reject
    failed-rule: T-Var
    failed-premise: bound
  - name: a-binder-ends-with-its-body
    program: ((λ (x int) x) x)
    check: reject
    failed-rule: T-Var
    failed-premise: bound
  - name: a-number-applied
    program: (1 2)
    check: reject
    failed-rule: T-App
    failed-premise: function
    run: {unchecked: true, outcome: stuck}
  - name: head-of-a-number
    program: (hd 1)
    check: reject
    failed-rule: T-App
    failed-premise: argument
  - name: application-takes-one-argument
    program: (+ 1 2)
    check: syntax-error
  - name: an-integer-past-64-bits
    program: "9223372036854775808"
    check: syntax-error
