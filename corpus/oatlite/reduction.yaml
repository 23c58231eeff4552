format: 1
language: oatlite
cases:
  - name: operands-run-left-to-right
    program: |
      return (1 + 2) * (3 - 4);
    check: accept
    run:
      outcome: value
      value: "-3"
      steps:
        - [step_operand, [step_bop_left, step_bop]]
        - [step_operand, [step_bop_right, step_bop]]
        - [step_operand, step_bop]
        - step_return
  - name: arguments-run-left-to-right
    program: |
      print_string(string_cat(string_of_int(1), string_of_int(2))); return 0;
    check: accept
    run:
      outcome: value
      output: "12"
      steps:
        - [step_operand, [step_argument, step_ecall]]
        - [step_operand, [step_argument, step_ecall]]
        - [step_operand, step_ecall]
        - step_scall
        - step_return
  - name: declare-assign-read
    program: |
      int x = 1; x = 2; return x;
    check: accept
    run: {outcome: value, value: "2", steps: [step_decl, step_assn, [step_operand, step_var], step_return]}
  - name: any-number-but-zero-is-true
    program: |
      if (0 - 2) { print_int(1); } else { print_int(2); } return 0;
    check: accept
    run:
      outcome: value
      output: "1"
      steps: [[step_operand, step_bop], step_if_true, step_scall, step_block_end, step_return]
  - name: zero-is-false
    program: |
      if (0) { return 1; } else { return 2; }
    check: accept
    run: {outcome: value, value: "2", steps: [step_if_false, step_return]}
  - name: loop-runs-once
    program: |
      int n = 1; while (n) { n = 0; } return 5;
    check: accept
    run:
      outcome: value
      value: "5"
      steps:
        - step_decl
        - step_while
        - [step_operand, step_var]
        - step_loop_true
        - step_assn
        - step_block_end
        - step_while
        - [step_operand, step_var]
        - step_loop_false
        - step_return
  - name: each-pass-has-its-own-variables
    program: |
      int n = 3;
      while (n) { int square = n * n; print_int(square); n = n - 1; }
      return n;
    check: accept
    run: {outcome: value, value: "0", output: "941"}
  - name: return-leaves-every-block
    program: |
      while (1) { if (1) { return 7; } else {} print_int(1); } return 0;
    check: accept
    run: {outcome: value, value: "7", output: "", steps: [step_while, step_loop_true, step_if_true, step_return]}
  - name: factorial
    program: |
      int n = 5;
      int f = 1;
      while (n) { f = f * n; n = n - 1; }
      print_string(string_cat("5! = ", string_of_int(f)));
      return f == 120;
    check: accept
    run: {outcome: value, value: "1", output: "5! = 120"}
  - name: arithmetic-wraps
    program: |
      print_int(2147483647 + 1); print_string(" ");
      print_int(0 - 2147483647 - 2); print_string(" ");
      return 65536 * 65537;
    check: accept
    run: {outcome: value, value: "65536", output: "-2147483648 2147483647 "}
  - name: strings-are-values
    program: |
      string a = "x"; string b = a; a = string_cat(a, "y"); print_string(b); return length_of_string(a);
    check: accept
    run: {outcome: value, value: "2", output: "x"}
  - name: configurations-are-typed-at-each-step
    program: |
      int n = 0; while (0) {} return 1;
    check: accept
    run:
      outcome: value
      typings:
        - [typ_config, [typ_open_block, [typ_stmts, [typ_sdecl, _], [typ_while, _, _], [typ_retT, _]]]]
        - [typ_config, [typ_open_block, [typ_binding, typ_int], [typ_stmts, [typ_while, _, _], _]]]
        - [typ_config, [typ_open_block, _, [typ_stmts, [typ_loop, [typ_const, typ_int], [typ_while, _, _]], _]]]
        - [typ_config, [typ_open_block, _, [typ_stmts, [typ_retT, _]]]]
        - [typ_result, typ_int]
  - name: open-blocks-are-typed-from-the-outside-in
    program: |
      if (1) { string s = "a"; } else {} return 0;
    check: accept
    run:
      outcome: value
      typings:
        - _
        - _
        - [typ_config, [typ_open_block, [typ_stmts, [typ_retT, _]]], [typ_open_block, [typ_binding, typ_string], typ_stmts]]
        - ...
  - name: endless-loop-runs-out-of-fuel
    program: |
      while (1) {} return 0;
    check: accept
    run: {fuel: 100, outcome: out-of-fuel, limit: fuel}
  - name: string-operand-is-stuck
    program: |
      print_int(1); return "a" + 1;
    check: reject
    run: {unchecked: true, outcome: stuck, output: "1", steps: [step_scall]}
  - name: hidden-variable-comes-back
    program: |
      int x = 1; if (x) { string x = "a"; print_string(x); } else {} return x;
    with: [typ_decl/fresh]
    check: accept
    run: {outcome: value, value: "1", output: "a"}
