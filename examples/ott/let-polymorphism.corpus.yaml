format: 1
language: let-polymorphism.ott
cases:
  - name: a-call
    program: (\x. x) unit
    type: Unit
    derivation: [Ty_app, [Ty_lam, Ty_var], Ty_unit]
    run: {outcome: value, value: unit, steps: [St_beta]}
  - name: one-function-at-two-types
    program: let f = \x. x in f f unit
    type: Unit
    derivation: [Ty_let_poly, [Ty_lam, Ty_var], [Ty_app, [Ty_app, Ty_var, Ty_var], Ty_unit]]
    run: {outcome: value, value: unit, steps: [St_let, [St_frame, St_beta], St_beta]}
  - name: a-cell-at-one-type
    program: let r = ref unit in r := unit ; !r
    type: Unit
    derivation: [Ty_let_mono, [Ty_ref, Ty_unit], [Ty_seq, [Ty_write, Ty_var, Ty_unit], [Ty_read, Ty_var]]]
    run:
      outcome: value
      value: unit
      steps: [[St_frame, St_ref], St_let, [St_frame, St_write], St_seq, St_read]
      typings: [_, {contains: Ty_loc}, ...]
  - name: a-function-that-makes-cells-is-polymorphic
    program: let make = \x. ref x in (!(make (\y. y))) (!(make unit))
    type: Unit
    run: {outcome: value, value: unit}
  - name: a-write-leaves-a-later-cell-alone
    program: let p = ref (\x. x) in let q = ref unit in p := (\y. !q) ; (!p) unit
    type: Unit
    run: {outcome: value, value: unit}
  - name: a-knot-through-the-store
    program: let r = ref (\x. x) in r := (\x. (!r) x) ; (!r) unit
    type: Unit
    run: {fuel: 30, outcome: out-of-fuel}

  - name: a-cell-is-not-polymorphic
    program: let r = ref (\x. x) in r := (\x. (x ; unit)) ; (!r) (\y. y)
    check: reject
  - {name: a-call-is-not-a-value, program: 'let f = (\x. x) (\x. x) in f f', check: reject}
  - {name: a-parameter-is-not-polymorphic, program: '(\f. f f) (\x. x)', check: reject}
  - {name: a-variable-of-the-context-is-not-generalised, program: '\x. let f = \y. x in (f unit ; f unit unit)', check: reject}
  - {name: a-let-is-not-recursive, program: 'let f = \x. f x in unit', check: reject}
  - {name: an-unbound-variable, program: x, check: reject, failed-rule: Ty_var, failed-premise: 1}
  - {name: a-location-in-a-program, program: "#l", check: reject, failed-rule: Ty_loc, failed-premise: 1}
  - {name: unit-as-a-function, program: unit unit, check: reject, failed-rule: Ty_app, failed-premise: 1}
  - {name: the-wrong-argument, program: '(\x. !x) unit', check: reject, failed-rule: Ty_app, failed-premise: 2}
  - {name: read-unit, program: "!unit", check: reject, failed-rule: Ty_read, failed-premise: 1}
  - {name: write-to-unit, program: "unit := unit", check: reject, failed-rule: Ty_write, failed-premise: 1}
  - {name: write-another-type, program: "ref unit := ref unit", check: reject, failed-rule: Ty_write, failed-premise: 2}
  - {name: a-discarded-cell, program: ref unit ; unit, check: reject, failed-rule: Ty_seq, failed-premise: 1}
