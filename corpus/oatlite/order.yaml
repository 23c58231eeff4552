# Which part is evaluated first, and how often. Expressions have no effects, so the steps show it.
format: 1
language: oatlite
cases:
  - name: a-sum-goes-left-to-right
    program: |
      int x = 7; return x + 2 * 3;
    check: accept
    run:
      outcome: value
      value: "13"
      steps:
        - step_decl
        - [step_operand, [step_bop_left, step_var]]
        - [step_operand, [step_bop_right, step_bop]]
        - [step_operand, step_bop]
        - step_return
  - name: a-difference-goes-left-to-right
    program: |
      int x = 7; return length_of_string("ab") - x;
    check: accept
    run:
      outcome: value
      value: "-5"
      steps:
        - step_decl
        - [step_operand, [step_bop_left, step_ecall]]
        - [step_operand, [step_bop_right, step_var]]
        - [step_operand, step_bop]
        - step_return
  - name: an-equality-goes-left-to-right
    program: |
      int x = 7; return x == 3 + 4;
    check: accept
    run:
      outcome: value
      value: "1"
      steps:
        - step_decl
        - [step_operand, [step_bop_left, step_var]]
        - [step_operand, [step_bop_right, step_bop]]
        - [step_operand, step_bop]
        - step_return
  - name: a-product-with-zero-evaluates-its-right-side
    program: |
      int x = 7; return 0 * x;
    check: accept
    run:
      outcome: value
      value: "0"
      steps: [step_decl, [step_operand, [step_bop_right, step_var]], [step_operand, step_bop], step_return]
  - name: the-first-argument-finishes-before-the-second-starts
    program: |
      string s = "b"; string t = string_cat(string_of_int(1 + 2), s); print_string(t); return 0;
    check: accept
    run:
      outcome: value
      output: "3b"
      steps:
        - step_decl
        - [step_operand, [step_argument, [step_argument, step_bop]]]
        - [step_operand, [step_argument, step_ecall]]
        - [step_operand, [step_argument, step_var]]
        - [step_operand, step_ecall]
        - step_decl
        - [step_operand, step_var]
        - step_scall
        - step_return
  - name: each-occurrence-is-read-before-the-assignment
    program: |
      int x = 3; x = x * x; return x;
    check: accept
    run:
      outcome: value
      value: "9"
      steps:
        - step_decl
        - [step_operand, [step_bop_left, step_var]]
        - [step_operand, [step_bop_right, step_var]]
        - [step_operand, step_bop]
        - step_assn
        - [step_operand, step_var]
        - step_return
  - name: an-initialiser-is-evaluated-where-it-stands
    program: |
      int x = 1; int y = x + 10; x = 2; return y;
    check: accept
    run: {outcome: value, value: "11"}
  - name: an-if-tests-once-and-runs-one-block
    program: |
      int x = 1; if (x) { x = 0; print_int(1); } else { print_int(2); }
      if (x) { print_int(3); } else { x = 1; print_int(4); } return x;
    check: accept
    run: {outcome: value, output: "14", value: "1"}
  - name: a-loop-tests-only-between-turns
    program: |
      int n = 2; while (n) { int saved = n; n = 0; print_int(saved); n = saved - 1; } print_int(7); return n;
    check: accept
    run: {outcome: value, output: "217"}
  - name: a-loop-evaluates-its-whole-condition-again
    program: |
      int a = 0; int b = 6; while (b - a) { a = a + 1; b = b - 1; print_int(a); } return b;
    check: accept
    run: {outcome: value, output: "123", value: "3"}
  - name: a-block-runs-before-the-rest
    program: |
      print_int(1); if (1) { print_int(2); print_int(3); } else {} print_int(4); return 0;
    check: accept
    run: {outcome: value, output: "1234"}
  - name: the-first-return-wins
    program: |
      int n = 3;
      while (n) { print_int(n); if (n == 2) { int r = n * 10; return r; } else {} n = n - 1; }
      print_int(9); return 5;
    check: accept
    run: {outcome: value, output: "32", value: "20"}
