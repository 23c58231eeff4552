format: 1
language: fsub.ott
cases:
  # With subsumption a term has many derivations. These are the smallest, and leave open what could go in two ways.
  - name: a-call
    program: (\x:{}. x) {}
    type: "{}"
    derivation: [Ty_app, [Ty_lam, Ok_record, Ty_var], Ty_record]
    run: {outcome: value, value: "{}", steps: [St_beta]}
  - name: anything-is-a-top
    program: (\x:Top. x) {}
    type: Top
    derivation: [Ty_app, [Ty_lam, Ok_top, Ty_var], [Ty_sub, Ty_record, Sub_top]]
    run: {outcome: value, value: "{}", steps: [St_beta]}
  - name: the-polymorphic-identity
    program: '(\X <: Top. \x:X. x) [{}] {}'
    type: "{}"
    derivation: [Ty_app, [Ty_tapp, [Ty_tlam, Ok_top, [Ty_lam, Ok_var, Ty_var]], Ok_record, Sub_top], Ty_record]
    run: {outcome: value, value: "{}", steps: [[St_app_left, St_tbeta], St_beta]}
  - name: a-bound-is-within-itself
    program: '(\X <: {}. {}) [{}]'
    derivation: [Ty_tapp, _, Ok_record, Sub_refl]
  - name: a-variable-has-the-fields-of-its-bound
    program: '\X <: {a:Top}. \r:X. r.a'
    derivation: [Ty_tlam, [Ok_record, Ok_top], [Ty_lam, Ok_var, [Ty_project, [Ty_sub, Ty_var, Sub_var]]]]
  - name: a-chain-of-bounds
    program: '\X <: {}. \Y <: X. \y:Y. (\r:{}. r) y'
    derivation: {contains: [Ty_sub, Ty_var, [Sub_trans, Sub_var, Sub_var]]}
  - name: a-function-may-take-more-and-give-less
    program: (\f:{} -> Top. f) (\x:Top. {})
    derivation: [Ty_app, [Ty_lam, [Ok_arrow, Ok_record, Ok_top], Ty_var], _]
  - name: arrows-are-contravariant
    program: '\g:Top -> {}. (\f:{} -> Top. f) g'
    derivation: {contains: [Ty_sub, Ty_var, [Sub_arrow, Sub_top, Sub_top]]}
  - name: bounds-are-contravariant
    program: '\g:(All X <: Top. X). (\f:(All Y <: {}. {}). f) g'
    derivation: [Ty_lam, [Ok_all, Ok_top, Ok_var], [Ty_app, _, [Ty_sub, Ty_var, [Sub_all, Sub_top, Sub_var]]]]
  - name: a-field-is-forgotten
    program: '\q:{a:Top, b:Top}. (\r:{a:Top}. r) q'
    derivation: {contains: [Ty_sub, Ty_var, Sub_width]}
  - name: a-field-grows
    program: '\q:{a:{}}. (\r:{a:Top}. r) q'
    derivation: {contains: [Ty_sub, Ty_var, [Sub_depth, Sub_top]]}
  - name: fields-change-places
    program: '\q:{a:Top, b:{}}. (\r:{b:{}, a:Top}. r) q'
    derivation: {contains: [Ty_sub, Ty_var, Sub_permute]}
  - name: a-bound-keeps-the-fields-that-subsumption-forgets
    program: '((\X <: {a:Top}. \r:X. r) [{a:Top, b:{}}] {a = \x:Top. x, b = {}}).b'
    type: "{}"
    run: {outcome: value, value: "{}", steps: [[St_project, [St_app_left, St_tbeta]], [St_project, St_beta], St_select]}
  - name: a-type-argument-is-not-captured
    program: '\Y <: {}. \y:Y. (\X <: Top. \Y <: Top. \x:X. x) [Y] [Top] y'
    check: accept

  - name: the-middle-field
    program: "{a = {}, b = {c = {}}, d = {e = {}}}.b"
    derivation: [Ty_project, [Ty_record, Ty_record, [Ty_record, Ty_record], [Ty_record, Ty_record]]]
    run: {outcome: value, value: "{c = {}}", steps: [St_select]}
  - name: fields-from-left-to-right
    program: '{a = {}, b = (\x:{}. x) {}, c = {d = {}}.d}'
    run: {outcome: value, value: "{a = {}, b = {}, c = {}}", steps: [[St_record, St_beta], [St_record, St_select]]}
  - name: function-before-argument
    program: '{f = \x:Top. x}.f ((\y:{}. y) {})'
    run: {outcome: value, value: "{}", steps: [[St_app_left, St_select], [St_app_right, St_beta], St_beta]}
  - name: a-type-application-waits
    program: '{f = \X <: Top. {}}.f [Top]'
    run: {outcome: value, value: "{}", steps: [[St_tapp, St_select], St_tbeta]}

  - {name: an-unbound-variable, program: x, check: reject, failed-rule: Ty_var, failed-premise: 1}
  - {name: an-unbound-type-variable, program: '\x:X. x', check: reject, failed-rule: Ty_lam, failed-premise: 1}
  - {name: a-label-twice-in-a-type, program: '\x:{a:Top, a:Top}. x', check: reject, failed-rule: Ty_lam, failed-premise: 1}
  - {name: a-label-twice-in-a-record, program: "{a = {}, a = {}}", check: reject, failed-rule: Ty_record, failed-premise: 1}
  - {name: a-record-as-a-function, program: "{} {}", check: reject, failed-rule: Ty_app, failed-premise: 1}
  - {name: a-missing-field, program: '(\r:{a:Top}. r) {}', check: reject, failed-rule: Ty_app, failed-premise: 2}
  - {name: a-record-given-a-type, program: "{} [Top]", check: reject, failed-rule: Ty_tapp, failed-premise: 1}
  - {name: a-type-beyond-the-bound, program: '(\X <: {}. {}) [Top]', check: reject, failed-rule: Ty_tapp, failed-premise: 3}
  - {name: an-unbound-type-argument, program: '(\X <: Top. {}) [Y]', check: reject, failed-rule: Ty_tapp, failed-premise: 2}
  - {name: a-bound-cannot-name-its-variable, program: '\X <: X. {}', check: reject, failed-rule: Ty_tlam, failed-premise: 1}
  - {name: a-field-of-a-function, program: '(\x:Top. x).a', check: reject, failed-rule: Ty_project, failed-premise: 1}
  - {name: a-forgotten-field, program: '((\r:{a:Top}. r) {a = {}, b = {}}).b', check: reject}
  - {name: arrows-are-not-covariant, program: '\g:{} -> Top. (\f:Top -> Top. f) g', check: reject}
  - {name: bounds-are-not-covariant, program: '\g:(All X <: {}. Top). (\f:(All X <: Top. Top). f) g', check: reject}
  - {name: a-bound-is-not-its-variable, program: '\X <: {}. (\x:X. x) {}', check: reject}
  - {name: a-field-cannot-shrink, program: '\q:{a:Top}. (\r:{a:{}}. r) q', check: reject}
  - {name: an-unbound-domain, program: '\x:X -> Top. x', check: reject}
  - {name: an-unbound-range, program: '\x:Top -> X. x', check: reject}
  - {name: an-unbound-bound, program: '\x:(All X <: Y. Top). x', check: reject}
  - {name: an-unbound-body, program: '\x:(All X <: Top. Y). x', check: reject}
  - {name: an-unbound-field-type, program: '\x:{a:X}. x', check: reject}
  - {name: an-ill-typed-field, program: "{a = x}", check: reject}
  - {name: a-variable-is-not-below-all, program: '\X <: Top. \x:X. (\r:{}. r) x', check: reject}
  - {name: a-body-cannot-shrink, program: '\g:(All X <: Top. Top). (\f:(All X <: Top. {}). f) g', check: reject}
