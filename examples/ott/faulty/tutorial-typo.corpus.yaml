# Ty_if types its first branch twice, and its second branch never.
format: 1
language: tutorial-typo.ott
cases:
  - name: the-type-changes
    program: if false then 0 else true
    check: accept
    type: int
    derivation: [Ty_if, Ty_false, Ty_num, Ty_num]
    violates: preservation
  - name: the-run-gets-stuck
    program: (if false then 0 else true) + 1
    check: accept
    violates: progress
    run: {outcome: stuck, steps: [[St_add_left, St_if_false]]}
