format: 1
language: stlc
cases:
  # At step 1: expected the program's type (list int), found int [C-Term]
  - name: stlc-preservation-75fd21a768fb
    program: |
      (tl ((cons 0) nil))
    with: [lists-5]
    violates: preservation
