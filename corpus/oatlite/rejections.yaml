format: 1
language: oatlite
cases:
  - name: unbound-variable
    program: |
      return x;
    check: reject
    failed-rule: typ_var
    failed-premise: bound
  - name: variable-ends-with-its-block
    program: |
      if (1) { int x = 1; } else {} return x;
    check: reject
    failed-rule: typ_var
    failed-premise: bound
  - name: else-does-not-see-the-first-block
    program: |
      if (0) { int x = 1; } else { print_int(x); } return 0;
    check: reject
    failed-rule: typ_var
    failed-premise: bound
  - name: variable-is-not-in-its-own-initialiser
    program: |
      int x = x; return 0;
    check: reject
    failed-rule: typ_var
    failed-premise: bound
  - name: loop-body-is-checked
    program: |
      while (0) { print_int(x); } return 0;
    check: reject
    failed-rule: typ_var
    failed-premise: bound
  - name: code-after-return-is-checked
    program: |
      return 0; return x;
    check: reject
    failed-rule: typ_var
    failed-premise: bound
  - name: function-is-no-variable
    program: |
      return print_int;
    check: reject
    failed-rule: typ_var
    failed-premise: bound
  - name: left-operand-is-a-string
    program: |
      return "a" + 1;
    check: reject
    failed-rule: typ_bop
    failed-premise: left
  - name: right-operand-is-a-string
    program: |
      return 1 * "a";
    check: reject
    failed-rule: typ_bop
    failed-premise: right
  - name: strings-cannot-be-compared
    program: |
      return "a" == "a";
    check: reject
    failed-rule: typ_bop
    failed-premise: left
  - name: unknown-function-in-expression
    program: |
      return f(1);
    check: reject
    failed-rule: typ_ecall
    failed-premise: function
  - name: void-function-in-expression
    program: |
      return print_int(1);
    check: reject
    failed-rule: typ_ecall
    failed-premise: result
  - name: too-few-arguments-in-expression
    program: |
      string s = string_cat("a"); return 0;
    check: reject
    failed-rule: typ_ecall
    failed-premise: arity
  - name: too-many-arguments-in-expression
    program: |
      return length_of_string("a", "b");
    check: reject
    failed-rule: typ_ecall
    failed-premise: arity
  - name: wrong-argument-in-expression
    program: |
      return length_of_string(1);
    check: reject
    failed-rule: typ_ecall
    failed-premise: argument
  - name: wrong-second-argument
    program: |
      string s = string_cat("a", 1); return 0;
    check: reject
    failed-rule: typ_ecall
    failed-premise: argument
  - name: initialiser-of-another-type
    program: |
      int x = "a"; return 0;
    check: reject
    failed-rule: typ_decl
    failed-premise: initialiser
  - name: variable-declared-twice
    program: |
      int x = 1; int x = 2; return x;
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: inner-block-cannot-shadow
    program: |
      int x = 1; if (x) { string x = "a"; } else {} return x;
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: assignment-to-unbound-variable
    program: |
      x = 1; return 0;
    check: reject
    failed-rule: typ_assn
    failed-premise: bound
  - name: assignment-of-another-type
    program: |
      int x = 1; x = "a"; return x;
    check: reject
    failed-rule: typ_assn
    failed-premise: value
  - name: unknown-function-as-statement
    program: |
      f(); return 0;
    check: reject
    failed-rule: typ_scall
    failed-premise: function
  - name: result-cannot-be-dropped
    program: |
      string_of_int(1); return 0;
    check: reject
    failed-rule: typ_scall
    failed-premise: result
  - name: too-few-arguments-in-statement
    program: |
      print_int(); return 0;
    check: reject
    failed-rule: typ_scall
    failed-premise: arity
  - name: too-many-arguments-in-statement
    program: |
      print_int(1, 2); return 0;
    check: reject
    failed-rule: typ_scall
    failed-premise: arity
  - name: wrong-argument-in-statement
    program: |
      print_string(1); return 0;
    check: reject
    failed-rule: typ_scall
    failed-premise: argument
  - name: if-condition-is-a-string
    program: |
      if ("a") {} else {} return 0;
    check: reject
    failed-rule: typ_if
    failed-premise: condition
  - name: while-condition-is-a-string
    program: |
      while ("a") {} return 0;
    check: reject
    failed-rule: typ_while
    failed-premise: condition
  - name: result-is-a-string
    program: |
      return "a";
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: return-without-a-value
    program: |
      return;
    check: reject
    failed-rule: typ_retVoid
    failed-premise: void
  - name: no-return
    program: |
      int x = 1;
    check: reject
    failed-rule: typ_prog
    failed-premise: returns
  - name: empty-program
    program: |
      /* nothing */
    check: reject
    failed-rule: typ_prog
    failed-premise: returns
  - name: only-one-branch-returns
    program: |
      if (1) { return 1; } else {}
    check: reject
    failed-rule: typ_prog
    failed-premise: returns
  - name: only-a-loop-returns
    program: |
      while (1) { return 1; }
    check: reject
    failed-rule: typ_prog
    failed-premise: returns
  - name: value-returned-from-void-body
    program: |
      return 1;
    judgement: void-body
    check: reject
    failed-rule: typ_retT
    failed-premise: value
