format: 1
language: references.ott
cases:
  - name: a-sum
    program: 2 + 5
    type: Nat
    derivation: [Ty_add, Ty_num, Ty_num]
    run: {outcome: value, value: 7, steps: [St_add]}
  - name: a-sequence
    program: unit ; 3
    type: Nat
    derivation: [Ty_seq, Ty_unit, Ty_num]
    run: {outcome: value, value: 3, steps: [St_seq]}
  - name: a-cell-is-made-and-read
    program: "!(ref 4)"
    type: Nat
    derivation: [Ty_read, [Ty_ref, Ty_num]]
    run:
      outcome: value
      value: 4
      steps: [[St_frame, St_ref], St_read]
      typings: [_, {contains: [Ty_read, Ty_loc]}, {contains: Ty_num}]
  - name: a-write-is-seen
    program: (\r:Ref Nat. r := 1 ; !r) (ref 0)
    type: Nat
    derivation: [Ty_app, [Ty_lam, [Ty_seq, [Ty_write, Ty_var, Ty_num], [Ty_read, Ty_var]]], [Ty_ref, Ty_num]]
    run: {outcome: value, value: 1, steps: [[St_frame, St_ref], St_beta, [St_frame, St_write], St_seq, St_read]}
  - name: a-write-leaves-a-later-cell-alone
    program: (\p:Ref Nat. \q:Ref Nat. p := 100 ; !p + !q) (ref 1) (ref 20)
    run: {outcome: value, value: 120}
  - name: two-names-for-one-cell
    program: (\p:Ref Nat. (\q:Ref Nat. q := 5 ; !p) p) (ref 1)
    run: {outcome: value, value: 5}
  - name: the-right-operand-sees-what-the-left-wrote
    program: (\r:Ref Nat. (r := 10 ; 1) + !r) (ref 0)
    run: {outcome: value, value: 11}
  - name: a-cell-may-mention-a-later-one
    program: (\p:Ref (Ref Nat). p := ref 2 ; !(!p)) (ref (ref 1))
    run: {outcome: value, value: 2}
  - name: a-knot-through-the-store
    program: (\r:Ref (Nat -> Nat). r := (\x:Nat. (!r) x) ; (!r) 0) (ref (\x:Nat. x))
    type: Nat
    run: {fuel: 30, outcome: out-of-fuel}

  - name: nothing-to-catch
    program: try 1 + 2 with \x:Nat. 9
    type: Nat
    derivation: [Ty_try, [Ty_add, Ty_num, Ty_num], [Ty_lam, Ty_num]]
    run: {outcome: value, value: 3, steps: [[St_try, St_add], St_try_value]}
  - name: the-handler-gets-the-number
    program: try 100 + raise 2 with \x:Nat. x + 10
    derivation: [Ty_try, [Ty_add, Ty_num, [Ty_raise, Ty_num]], _]
    run: {outcome: value, value: 12, steps: [[St_try, St_unwind], St_catch, St_beta, St_add]}
  - name: the-inner-handler-wins
    program: try (try raise 1 with \x:Nat. x + 10) with \x:Nat. x + 100
    run: {outcome: value, value: 11}
  - name: a-handler-is-outside-its-own-try
    program: try (try raise 1 with \x:Nat. raise (x + 10)) with \x:Nat. x + 100
    run: {outcome: value, value: 111}
  - name: an-exception-undoes-no-write
    program: (\r:Ref Nat. try (r := 5 ; raise 0) with \x:Nat. !r) (ref 1)
    run: {outcome: value, value: 5}
  - name: the-left-exception-wins
    program: try raise 1 + raise 2 with \x:Nat. x
    run: {outcome: value, value: 1}
  - name: an-uncaught-exception-passes-each-frame
    program: 1 + !(raise 2)
    type: Nat
    run: {outcome: error, steps: [[St_frame, St_unwind], St_unwind]}

  - {name: an-unbound-variable, program: x, check: reject, failed-rule: Ty_var, failed-premise: 1}
  - {name: a-location-in-a-program, program: "#l", check: reject, failed-rule: Ty_loc, failed-premise: 1}
  - {name: add-to-unit, program: unit + 1, check: reject, failed-rule: Ty_add, failed-premise: 1}
  - {name: add-unit, program: 1 + unit, check: reject, failed-rule: Ty_add, failed-premise: 2}
  - {name: an-ill-typed-body, program: '\x:Unit. x + 1', check: reject}
  - {name: a-number-as-a-function, program: 1 2, check: reject, failed-rule: Ty_app, failed-premise: 1}
  - {name: the-wrong-argument, program: '(\x:Nat. x) unit', check: reject, failed-rule: Ty_app, failed-premise: 2}
  - {name: an-ill-typed-cell, program: ref x, check: reject}
  - {name: read-a-number, program: "!1", check: reject, failed-rule: Ty_read, failed-premise: 1}
  - {name: write-to-a-number, program: "1 := 2", check: reject, failed-rule: Ty_write, failed-premise: 1}
  - {name: write-another-type, program: "ref 1 := unit", check: reject, failed-rule: Ty_write, failed-premise: 2}
  - {name: a-discarded-number, program: 1 ; unit, check: reject, failed-rule: Ty_seq, failed-premise: 1}
  - {name: an-ill-typed-end, program: unit ; x, check: reject}
  - {name: raise-unit, program: raise unit, check: reject, failed-rule: Ty_raise, failed-premise: 1}
  - {name: an-ill-typed-attempt, program: 'try y with \x:Nat. x', check: reject}
  - {name: a-handler-of-another-type, program: 'try unit with \x:Nat. x', check: reject, failed-rule: Ty_try, failed-premise: 2}
