# Ty_if asks for a boolean as its first branch, and not as its condition.
format: 1
language: tiny-typo.ott
cases:
  - name: a-number-as-a-condition
    program: if 0 then true else true
    check: accept
    derivation: [Ty_if, Ty_bool, Ty_bool, Ty_bool]
    violates: progress
    run: {outcome: stuck, steps: []}
  - {name: a-sound-program-is-lost, program: if true then 1 else 2, check: reject, failed-rule: Ty_if, failed-premise: 1}
