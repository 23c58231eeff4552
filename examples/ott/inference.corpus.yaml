format: 1
language: inference.ott
cases:
  - name: the-identity-has-an-open-type
    program: '\x. x'
    derivation: [Ty_lam, Ty_var]
    run: {outcome: value, steps: []}
  - name: a-call
    program: (\x. x) unit
    type: Unit
    derivation: [Ty_app, [Ty_lam, Ty_var], Ty_unit]
    run: {outcome: value, value: unit, steps: [St_beta]}
  - name: a-let
    program: let x = unit in x
    type: Unit
    derivation: [Ty_let, Ty_unit, Ty_var]
    run: {outcome: value, value: unit, steps: [St_let_value]}
  - name: shadowing-keeps-the-context-unique
    program: let x = \y. y in let x = unit in x
    type: Unit
    derivation: [Ty_let, [Ty_lam, Ty_var], [Ty_let, Ty_unit, Ty_var]]
    run: {outcome: value, value: unit, steps: [St_let_value, St_let_value]}
  - name: the-first-of-a-pair
    program: fst <unit, \x. x>
    type: Unit
    derivation: [Ty_fst, [Ty_pair, Ty_unit, [Ty_lam, Ty_var]]]
    run: {outcome: value, value: unit, steps: [St_fst_pair]}
  - name: the-second-of-a-pair
    program: snd <inl unit, unit>
    type: Unit
    derivation: [Ty_snd, [Ty_pair, [Ty_inl, Ty_unit], Ty_unit]]
    run: {outcome: value, value: unit, steps: [St_snd_pair]}
  - name: the-left-case
    program: case inl unit of { inl x => x ; inr y => fst y }
    type: Unit
    derivation: [Ty_case, [Ty_inl, Ty_unit], Ty_var, [Ty_fst, Ty_var]]
    run: {outcome: value, value: unit, steps: [St_case_inl]}
  - name: the-right-case
    program: case inr <unit, unit> of { inl x => x ; inr y => snd y }
    type: Unit
    derivation: [Ty_case, [Ty_inr, [Ty_pair, Ty_unit, Ty_unit]], Ty_var, [Ty_snd, Ty_var]]
    run: {outcome: value, value: unit, steps: [St_case_inr, St_snd_pair]}
  - name: a-type-inferred-from-two-uses
    program: '\p. (fst p) (snd p)'
    derivation: [Ty_lam, [Ty_app, [Ty_fst, Ty_var], [Ty_snd, Ty_var]]]
  - name: values-within-values
    program: <inl unit, inr <unit, \x. x>>
    run: {outcome: value, steps: []}

  # The order of evaluation. The premises about values make no node in a step.
  - name: function-before-argument
    program: (let f = \x. x in f) ((\y. y) unit)
    run: {outcome: value, value: unit, steps: [[St_app_left, St_let_value], [St_app_right, St_beta], St_beta]}
  - name: a-let-waits-for-a-value
    program: let x = (\y. y) unit in x
    run: {outcome: value, value: unit, steps: [[St_let, St_beta], St_let_value]}
  - name: a-pair-from-left-to-right
    program: <(\x. x) unit, let y = unit in y>
    run: {outcome: value, steps: [[St_pair_left, St_beta], [St_pair_right, St_let_value]]}
  - name: fst-waits-for-the-second-part
    program: fst <unit, (\x. x) unit>
    run: {outcome: value, value: unit, steps: [[St_fst, [St_pair_right, St_beta]], St_fst_pair]}
  - name: snd-waits-for-the-first-part
    program: snd <(\x. x) unit, unit>
    run: {outcome: value, value: unit, steps: [[St_snd, [St_pair_left, St_beta]], St_snd_pair]}
  - name: a-call-waits-under-inl
    program: (\x. unit) (inl ((\y. y) unit))
    run: {outcome: value, value: unit, steps: [[St_app_right, [St_inl, St_beta]], St_beta]}
  - name: a-call-waits-under-inr
    program: (\x. unit) (inr ((\y. y) unit))
    run: {outcome: value, value: unit, steps: [[St_app_right, [St_inr, St_beta]], St_beta]}
  - name: case-waits-under-inl
    program: case inl ((\x. x) unit) of { inl x => x ; inr y => y }
    run: {outcome: value, value: unit, steps: [[St_case, [St_inl, St_beta]], St_case_inl]}
  - name: case-waits-under-inr
    program: case inr ((\x. x) unit) of { inl x => x ; inr y => y }
    run: {outcome: value, value: unit, steps: [[St_case, [St_inr, St_beta]], St_case_inr]}

  # In each of these, one premise alone fails. No program can break uniq G, the first premise of Ty_var.
  - name: an-unbound-variable
    program: x
    check: reject
    failed-rule: Ty_var
    failed-premise: 2
  - name: a-type-cannot-contain-itself
    program: '\x. x x'
    check: reject
  - name: unit-as-a-function
    program: unit unit
    check: reject
    failed-rule: Ty_app
    failed-premise: 1
  - name: the-wrong-argument
    program: (\p. fst p) unit
    check: reject
    failed-rule: Ty_app
    failed-premise: 2
  - name: a-let-is-not-recursive
    program: let x = x in unit
    check: reject
  - name: a-let-is-not-polymorphic
    program: let f = \x. x in <f unit, f <unit, unit>>
    check: reject
  - name: an-ill-typed-first-part
    program: <x, unit>
    check: reject
  - name: an-ill-typed-second-part
    program: <unit, x>
    check: reject
  - name: fst-of-unit
    program: fst unit
    check: reject
    failed-rule: Ty_fst
    failed-premise: 1
  - name: snd-of-a-sum
    program: snd (inl unit)
    check: reject
    failed-rule: Ty_snd
    failed-premise: 1
  - name: ill-typed-under-inl
    program: inl x
    check: reject
  - name: ill-typed-under-inr
    program: inr x
    check: reject
  - name: case-of-unit
    program: case unit of { inl x => x ; inr y => y }
    check: reject
    failed-rule: Ty_case
    failed-premise: 1
  - name: the-left-branch-cannot-see-the-right-variable
    program: case inl unit of { inl x => y ; inr y => y }
    check: reject
  - name: branches-that-differ
    program: case inl unit of { inl x => x ; inr y => <y, y> }
    check: reject
    failed-rule: Ty_case
    failed-premise: 3
