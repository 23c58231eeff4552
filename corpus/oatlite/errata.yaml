format: 1
language: oatlite
cases:
  - name: published-program-ends-without-a-result
    program: |
      int x = 1;
    with: [program-need-not-return]
    check: accept
    derivation: [typ_prog, [typ_stmts, [typ_sdecl, _]]]
    run: {outcome: stuck, steps: [step_decl]}
    violates: progress
  - name: published-equality-has-no-type
    program: |
      return 1 == 1;
    with: [no-equality-rule]
    check: reject
    failed-rule: typ_eq

  - name: mutant-fails-progress
    program: |
      if (2) {} else {} return 0;
    with: [only-one-is-true]
    violates: progress
  - name: mutant-fails-preservation
    program: |
      string s = string_of_int(1); return 0;
    with: [string-of-int-keeps-the-int]
    violates: preservation
  - name: mutant-fails-determinism
    program: |
      return (1 + 1) + (2 + 2);
    with: [operands-in-any-order]
    violates: determinism
