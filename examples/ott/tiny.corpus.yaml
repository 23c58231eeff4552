format: 1
language: tiny.ott
cases:
  - name: the-first-branch
    program: if true then 1 else 2
    type: int
    derivation: [Ty_if, Ty_bool, Ty_num, Ty_num]
    run: {outcome: value, value: 1, steps: [St_if_true]}
  - name: the-condition-first
    program: if (if true then false else true) then 1 else 2
    run: {outcome: value, value: 2, steps: [[St_if, St_if_true], St_if_false]}
  - {name: a-number-as-a-condition, program: if 0 then true else true, check: reject, failed-rule: Ty_if, failed-premise: 1}
  - {name: an-ill-typed-first-branch, program: if true then (if 0 then 1 else 2) else 3, check: reject}
  - {name: branches-that-differ, program: if true then 1 else false, check: reject, failed-rule: Ty_if, failed-premise: 3}
