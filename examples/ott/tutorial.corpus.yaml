format: 1
language: tutorial.ott
cases:
  # A derivation has a node for each rule. The look-up in Ty_var is a formula, so it makes none.
  - name: a-sum
    program: 1 + 2
    type: int
    derivation: [Ty_add, Ty_num, Ty_num]
    run: {outcome: value, value: 3, steps: [St_add]}
  - name: the-first-branch
    program: if true then 1 else 2
    type: int
    derivation: [Ty_if, Ty_true, Ty_num, Ty_num]
    run: {outcome: value, value: 1, steps: [St_if_true]}
  - name: the-second-branch
    program: if false then true else false
    type: bool
    derivation: [Ty_if, Ty_false, Ty_true, Ty_false]
    run: {outcome: value, value: false, steps: [St_if_false]}
  - name: a-call
    program: (\x:int. x + x) 4
    type: int
    derivation: [Ty_app, [Ty_lam, [Ty_add, Ty_var, Ty_var]], Ty_num]
    run: {outcome: value, value: 8, steps: [St_beta, St_add]}
  - name: the-inner-binder-wins
    program: (\x:int. \x:bool. x) 1 true
    type: bool
    derivation: [Ty_app, [Ty_app, [Ty_lam, [Ty_lam, Ty_var]], Ty_num], Ty_true]
    run: {outcome: value, value: true, steps: [[St_app_left, St_beta], St_beta]}
  - name: a-function-as-an-argument
    program: (\f:int -> int. f (f 1)) (\y:int. y + 10)
    type: int
    run: {outcome: value, value: 21}

  # A step is the chain of rules from the whole program down to the redex.
  - name: left-operand-first
    program: (1 + 2) + (3 + 4)
    run: {outcome: value, value: 10, steps: [[St_add_left, St_add], [St_add_right, St_add], St_add]}
  - name: the-condition-first
    program: if (\x:bool. x) false then 1 + 2 else 3 + 4
    run: {outcome: value, value: 7, steps: [[St_if, St_beta], St_if_false, St_add]}
  - name: function-before-argument
    program: (if true then \x:int. x else \x:int. 0) (2 + 3)
    run: {outcome: value, value: 5, steps: [[St_app_left, St_if_true], [St_app_right, St_add], St_beta]}
  - name: no-step-under-a-binder
    program: '\x:int. 1 + 2'
    run: {outcome: value, steps: []}

  # In each of these, one premise alone fails. Premises count from 1.
  - name: an-unbound-variable
    program: y
    check: reject
    failed-rule: Ty_var
    failed-premise: 1
  - name: a-boolean-on-the-left
    program: true + 1
    check: reject
    failed-rule: Ty_add
    failed-premise: 1
  - name: a-boolean-on-the-right
    program: 1 + true
    check: reject
    failed-rule: Ty_add
    failed-premise: 2
  - name: a-number-as-a-condition
    program: if 0 then 1 else 2
    check: reject
    failed-rule: Ty_if
    failed-premise: 1
  - name: an-ill-typed-first-branch
    program: if true then y else 2
    check: reject
  - name: branches-that-differ
    program: if false then 0 else true
    check: reject
    failed-rule: Ty_if
    failed-premise: 3
  - name: an-ill-typed-body
    program: '\x:bool. x + 1'
    check: reject
  - name: a-number-as-a-function
    program: 1 2
    check: reject
    failed-rule: Ty_app
    failed-premise: 1
  - name: the-wrong-argument
    program: (\x:int. x) true
    check: reject
    failed-rule: Ty_app
    failed-premise: 2
  - name: half-a-sum
    program: 1 +
    check: syntax-error
