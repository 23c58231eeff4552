format: 1
language: bidirectional.lang.yaml
cases:
  - name: a-boolean-synthesises
    program: "true"
    type: Bool
    derivation: Syn_bool
    run: {outcome: value, value: true, steps: []}
  - name: an-annotated-function-is-a-value
    program: '(\x. x : Bool -> Bool)'
    type: Bool -> Bool
    derivation: [Syn_annotate, [Chk_lam, [Chk_switch, Syn_var]]]
    run: {outcome: value, steps: []}
  - name: a-call-annotates-twice
    program: '(\x. x : Bool -> Bool) false'
    type: Bool
    derivation: [Syn_app, [Syn_annotate, _], [Chk_switch, Syn_bool]]
    run: {outcome: value, value: false, steps: [St_beta, [St_annotate, St_erase_bool], St_erase_bool]}
  - name: an-argument-needs-no-annotation
    program: '(\f. f true : (Bool -> Bool) -> Bool) (\y. false)'
    derivation: [Syn_app, [Syn_annotate, [Chk_lam, [Chk_switch, [Syn_app, Syn_var, _]]]], [Chk_lam, [Chk_switch, Syn_bool]]]
    run: {outcome: value, value: false, steps: [St_beta, [St_annotate, St_beta], [St_annotate, St_erase_bool], St_erase_bool]}
  - name: the-first-of-a-pair
    program: 'fst (<true, \x. x> : Bool * (Bool -> Bool))'
    type: Bool
    derivation: [Syn_fst, [Syn_annotate, [Chk_pair, [Chk_switch, Syn_bool], [Chk_lam, _]]]]
    run: {outcome: value, value: true, steps: [St_fst_pair, St_erase_bool]}
  - name: the-second-keeps-its-type
    program: 'snd (<true, \x. x> : Bool * (Bool -> Bool))'
    type: Bool -> Bool
    derivation: [Syn_snd, [Syn_annotate, _]]
    run: {outcome: value, steps: [St_snd_pair]}
  - name: the-first-branch
    program: "(if true then false else true : Bool)"
    derivation: [Syn_annotate, [Chk_if, [Chk_switch, Syn_bool], [Chk_switch, Syn_bool], [Chk_switch, Syn_bool]]]
    run: {outcome: value, value: false, steps: [[St_annotate, St_if_true], St_erase_bool]}
  - name: the-second-branch
    program: "(if (false : Bool) then false else true : Bool)"
    run: {outcome: value, value: true, steps: [[St_annotate, [St_if, St_erase_bool]], [St_annotate, St_if_false], St_erase_bool]}
  - name: function-before-argument
    program: '((\x. true : Bool -> Bool) : Bool -> Bool) (false : Bool)'
    run: {outcome: value, value: true, steps: [[St_app_left, St_erase_outer], [St_app_right, St_erase_bool], St_beta, St_erase_bool]}
  - name: a-pair-from-left-to-right
    program: "fst (<(true : Bool), (false : Bool)> : Bool * Bool)"
    run:
      outcome: value
      value: true
      steps:
        - [St_fst, [St_annotate, [St_pair_left, St_erase_bool]]]
        - [St_fst, [St_annotate, [St_pair_right, St_erase_bool]]]
        - St_fst_pair
        - St_erase_bool
  - name: snd-waits
    program: "snd ((<true, false> : Bool * Bool) : Bool * Bool)"
    run: {outcome: value, value: false, steps: [[St_snd, St_erase_outer], St_snd_pair, St_erase_bool]}

  # These three can only be checked.
  - {name: a-bare-function, program: '\x. x', check: reject}
  - {name: a-bare-pair, program: "<true, false>", check: reject}
  - {name: a-bare-if, program: if true then true else false, check: reject}

  - {name: an-unbound-variable, program: x, check: reject, failed-rule: Syn_var, failed-premise: 1}
  - {name: a-boolean-as-a-function, program: true false, check: reject, failed-rule: Syn_app, failed-premise: 1}
  - {name: fst-of-a-boolean, program: fst true, check: reject, failed-rule: Syn_fst, failed-premise: 1}
  - {name: snd-of-a-boolean, program: snd true, check: reject, failed-rule: Syn_snd, failed-premise: 1}

  # Chk_switch fits every term and type, so it is where a check fails when no other rule fits.
  - {name: the-wrong-argument, program: '(\x. x : Bool -> Bool) <true, true>', check: reject, failed-rule: Chk_switch, failed-premise: 1}
  - {name: the-wrong-annotation, program: '(\x. x : Bool)', check: reject, failed-rule: Chk_switch, failed-premise: 1}
  - {name: the-wrong-body, program: '(\x. <x, x> : Bool -> Bool)', check: reject, failed-rule: Chk_switch, failed-premise: 1}
  - {name: the-wrong-first-part, program: '(<\x. x, true> : Bool * Bool)', check: reject, failed-rule: Chk_switch, failed-premise: 1}
  - {name: the-wrong-second-part, program: '(<true, \x. x> : Bool * Bool)', check: reject, failed-rule: Chk_switch, failed-premise: 1}
  - {name: the-wrong-condition, program: '(if \x. x then true else true : Bool)', check: reject, failed-rule: Chk_switch, failed-premise: 1}
  - {name: the-wrong-first-branch, program: '(if true then \x. x else true : Bool)', check: reject, failed-rule: Chk_switch, failed-premise: 1}
  - {name: the-wrong-second-branch, program: '(if true then true else \x. x : Bool)', check: reject, failed-rule: Chk_switch, failed-premise: 1}
  - {name: another-type-is-synthesised, program: "(true : Bool * Bool)", check: reject, failed-rule: Chk_switch, failed-premise: 1}
