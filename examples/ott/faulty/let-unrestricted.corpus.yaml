# Ty_let generalises the type of a cell.
format: 1
language: let-unrestricted.ott
cases:
  - name: the-type-is-lost-once-the-cell-is-made
    program: let r = ref (\x. x) in (!r) r
    check: accept
    derivation: [Ty_let, [Ty_ref, [Ty_lam, Ty_var]], [Ty_app, [Ty_read, Ty_var], Ty_var]]
    violates: preservation
  - name: written-at-one-type-and-read-at-another
    program: let r = ref (\x. x) in r := (\x. (x ; unit)) ; (!r) (\y. y)
    check: accept
    violates: progress
    run:
      outcome: stuck
      steps: [[St_frame, St_ref], St_let, [St_frame, St_write], St_seq, [St_frame, St_read], St_beta]
