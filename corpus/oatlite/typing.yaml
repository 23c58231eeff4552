format: 1
language: oatlite
cases:
  - name: constant
    program: |
      return 1;
    check: accept
    type: int
    derivation: [typ_prog, [typ_stmts, [typ_retT, [typ_const, typ_int]]]]
  - name: product-binds-tighter-than-sum
    program: |
      return 1 + 2 * 3;
    check: accept
    derivation:
      - typ_prog
      - - typ_stmts
        - [typ_retT, [typ_bop, typ_add, [typ_const, typ_int], [typ_bop, typ_mul, [typ_const, typ_int], [typ_const, typ_int]]]]
    run: {outcome: value, value: "7"}
  - name: subtraction-groups-to-the-left
    program: |
      return 9 - 3 - 2;
    check: accept
    derivation: [typ_prog, [typ_stmts, [typ_retT, [typ_bop, typ_sub, [typ_bop, typ_sub, _, _], [typ_const, typ_int]]]]]
    run: {outcome: value, value: "4"}
  - name: equality-binds-loosest
    program: |
      return 3 == 1 + 2;
    check: accept
    derivation: [typ_prog, [typ_stmts, [typ_retT, [typ_bop, typ_eq, [typ_const, typ_int], [typ_bop, typ_add, _, _]]]]]
    run: {outcome: value, value: "1"}
  - name: parentheses-make-no-node
    program: |
      return (1 + 2) * (3);
    check: accept
    derivation: [typ_prog, [typ_stmts, [typ_retT, [typ_bop, typ_mul, [typ_bop, typ_add, _, _], [typ_const, typ_int]]]]]
    run: {outcome: value, value: "9"}
  - name: declaration-extends-the-context
    program: |
      int x = 1; return x;
    check: accept
    derivation:
      - typ_prog
      - - typ_stmts
        - rule: typ_sdecl
          judgement: "G0;·;int ⊢ int x = 1; ⇒ x : int"
          premises: [[typ_decl, [typ_const, typ_int]]]
        - - typ_retT
          - {rule: typ_var, judgement: "G0;x : int ⊢ x : int", premises: []}
  - name: assignment
    program: |
      string s = "a"; s = "b"; return 0;
    check: accept
    derivation: [typ_prog, [typ_stmts, [typ_sdecl, [typ_decl, [typ_const, typ_string]]], [typ_assn, [typ_const, typ_string]], _]]
  - name: calls
    program: |
      print_string(string_cat("n = ", string_of_int(4))); return 0;
    check: accept
    derivation:
      - typ_prog
      - [typ_stmts, [typ_scall, [typ_ecall, [typ_const, typ_string], [typ_ecall, [typ_const, typ_int]]]], _]
    run: {outcome: value, output: "n = 4"}
  - name: both-branches-return
    program: |
      if (1) { return 1; } else { return 2; }
    check: accept
    derivation:
      - typ_prog
      - - typ_stmts
        - [typ_if, [typ_const, typ_int], [typ_block, [typ_stmts, [typ_retT, _]]], [typ_block, [typ_stmts, [typ_retT, _]]]]
  - name: loop-with-empty-body
    program: |
      while (0) {} return 0;
    check: accept
    derivation: [typ_prog, [typ_stmts, [typ_while, [typ_const, typ_int], [typ_block, typ_stmts]], _]]
  - name: name-is-free-again-after-its-block
    program: |
      if (1) { int x = 1; } else { string x = "a"; }
      string x = "bc";
      return length_of_string(x);
    check: accept
    run: {outcome: value, value: "2"}
  - name: variables-and-functions-have-separate-names
    program: |
      int print_int = 3; print_int(print_int); return 0;
    check: accept
    run: {outcome: value, output: "3"}
  - name: statements-may-follow-a-return
    program: |
      return 1; print_int(2);
    check: accept
    run: {outcome: value, value: "1", output: ""}
  - name: return-from-void-body
    program: |
      return;
    judgement: void-body
    check: accept
    derivation: [typ_stmts, typ_retVoid]
