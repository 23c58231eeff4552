# The contexts and types that the typing rules conclude.
format: 1
language: stlc
cases:
  - name: types-of-the-list-constants
    program: |
      ((cons (hd nil)) (tl nil))
    check: accept
    type: "(list int)"
    derivation:
      rule: T-App
      judgement: "∅ ⊢ ((cons (hd nil)) (tl nil)) : (list int)"
      premises:
        - rule: T-App
          judgement: "∅ ⊢ (cons (hd nil)) : ((list int) → (list int))"
          premises:
            - {rule: T-Cons, judgement: "∅ ⊢ cons : (int → ((list int) → (list int)))"}
            - rule: T-App
              judgement: "∅ ⊢ (hd nil) : int"
              premises:
                - {rule: T-Hd, judgement: "∅ ⊢ hd : ((list int) → int)"}
                - {rule: T-Nil, judgement: "∅ ⊢ nil : (list int)"}
        - rule: T-App
          judgement: "∅ ⊢ (tl nil) : (list int)"
          premises: [{rule: T-Tl, judgement: "∅ ⊢ tl : ((list int) → (list int))"}, T-Nil]
  - name: constants-keep-the-context
    program: |
      (λ (x (list int)) (+ -1))
    check: accept
    type: "((list int) → (int → int))"
    derivation:
      - T-Abs
      - rule: T-App
        judgement: "x : (list int) ⊢ (+ -1) : (int → int)"
        premises:
          - {rule: T-Plus, judgement: "x : (list int) ⊢ + : (int → (int → int))"}
          - {rule: T-Int, judgement: "x : (list int) ⊢ -1 : int"}
  - name: first-middle-and-last-binder
    program: |
      (λ (f (int → ((list int) → int))) (λ (n int) (λ (l (list int)) ((f n) l))))
    check: accept
    type: "((int → ((list int) → int)) → (int → ((list int) → int)))"
    derivation:
      - T-Abs
      - rule: T-Abs
        judgement: "f : (int → ((list int) → int)) ⊢ (λ (n int) (λ (l (list int)) ((f n) l))) : (int → ((list int) → int))"
        premises:
          - rule: T-Abs
            judgement: "f : (int → ((list int) → int)), n : int ⊢ (λ (l (list int)) ((f n) l)) : ((list int) → int)"
            premises:
              - rule: T-App
                judgement: "f : (int → ((list int) → int)), n : int, l : (list int) ⊢ ((f n) l) : int"
                premises:
                  - rule: T-App
                    judgement: "f : (int → ((list int) → int)), n : int, l : (list int) ⊢ (f n) : ((list int) → int)"
                    premises:
                      - rule: T-Var
                        judgement: "f : (int → ((list int) → int)), n : int, l : (list int) ⊢ f : (int → ((list int) → int))"
                      - {rule: T-Var, judgement: "f : (int → ((list int) → int)), n : int, l : (list int) ⊢ n : int"}
                  - {rule: T-Var, judgement: "f : (int → ((list int) → int)), n : int, l : (list int) ⊢ l : (list int)"}
  - name: the-newest-binder-of-a-name-counts
    program: |
      (λ (x int) (λ (x (list int)) (λ (y int) x)))
    check: accept
    type: "(int → ((list int) → (int → (list int))))"
    derivation:
      {contains: {rule: T-Var, judgement: "x : int, x : (list int), y : int ⊢ x : (list int)"}}
  - name: the-argument-does-not-see-the-functions-binder
    program: |
      (λ (x (list int)) ((λ (x int) x) (hd x)))
    check: accept
    type: "((list int) → int)"
    derivation:
      - T-Abs
      - rule: T-App
        judgement: "x : (list int) ⊢ ((λ (x int) x) (hd x)) : int"
        premises:
          - rule: T-Abs
            judgement: "x : (list int) ⊢ (λ (x int) x) : (int → int)"
            premises: [{rule: T-Var, judgement: "x : (list int), x : int ⊢ x : int"}]
          - [T-App, T-Hd, {rule: T-Var, judgement: "x : (list int) ⊢ x : (list int)"}]
  - name: function-types-differ-in-their-parameter
    program: |
      ((λ (f (int → int)) 1) hd)
    check: reject
    failed-rule: T-App
    failed-premise: argument
  - name: function-types-differ-in-their-result
    program: |
      ((λ (f ((list int) → int)) 1) tl)
    check: reject
    failed-rule: T-App
    failed-premise: argument
  - name: function-types-differ-two-levels-down
    program: |
      ((λ (f (int → (int → (list int)))) 1) +)
    check: reject
    failed-rule: T-App
    failed-premise: argument
  - name: each-configuration-keeps-the-type
    program: |
      ((λ (x int) ((cons x) nil)) ((+ 1) 2))
    check: accept
    run:
      outcome: value
      value: "((cons 3) nil)"
      typings:
        - [C-Term, {rule: T-App, judgement: "∅ ⊢ ((λ (x int) ((cons x) nil)) ((+ 1) 2)) : (list int)", premises: [...]}]
        - [C-Term, {rule: T-App, judgement: "∅ ⊢ ((λ (x int) ((cons x) nil)) 3) : (list int)", premises: [...]}]
        - rule: C-Term
          judgement: "⊢ ((cons 3) nil) keeps (list int)"
          premises: [{rule: T-App, judgement: "∅ ⊢ ((cons 3) nil) : (list int)", premises: [...]}]
  - name: the-error-keeps-the-programs-type
    program: |
      (+ (hd nil))
    check: accept
    run:
      outcome: error
      error: empty-list
      typings:
        - {rule: C-Term, judgement: "⊢ (+ (hd nil)) keeps (int → int)", premises: [...]}
        - {rule: C-Error, judgement: "⊢ error keeps (int → int)"}
