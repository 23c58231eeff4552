# What each variant does when it is on, and that it does no more. The other files have the cases that it breaks.
format: 1
language: oat2
cases:
  - name: eth-global-names-a-global
    program: |
      global a = 1;
      global b = a;
    with: [eth]
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: eth-global-names-a-global-that-holds-a-function
    program: |
      void f() { return; }
      global x = f;
      global y = x;
    with: [eth]
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: eth-global-names-a-global-inside-an-array
    program: |
      global a = 1;
      global b = new int[]{a};
    with: [eth]
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: eth-global-names-a-function-or-a-builtin
    program: |
      int six() { return 6; }
      global f = six;
      global out = print_int;
      int program(int argc, string[] argv) {
        out(f());
        return 0;
      }
    with: [eth]
    check: accept
    run: {outcome: value, output: "6"}
  - name: eth-global-declared-twice
    program: |
      global a = 1;
      global a = 2;
    with: [eth]
    check: reject
    failed-rule: typ_ggdecl
    failed-premise: fresh
  - name: later-parameters-are-not-compared
    program: |
      int f(int a, int b, int b) { return b; }
      int program(int argc, string[] argv) {
        return f(1, 2, 3);
      }
    with: [first-parameter-distinct]
    check: accept
    run: {outcome: value, value: "3"}
  - name: the-first-parameter-is-still-compared
    program: |
      void f(int a, int b, int a) { return; }
    with: [first-parameter-distinct]
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: distinct
  - name: a-for-hides-a-local
    program: |
      int program(int argc, string[] argv) {
        var i = 5;
        for (var i = 0; i < 2; i = i + 1;) { print_int(i); }
        return i;
      }
    with: [for-redeclares]
    check: accept
    run: {outcome: value, output: "01", value: "5"}
  - name: a-loop-body-still-hides-no-local
    program: |
      int program(int argc, string[] argv) {
        var i = 5;
        for (; false;) { var i = 0; }
        return 0;
      }
    with: [for-redeclares]
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: a-signature-names-an-undeclared-struct
    program: |
      void f(Ghost g) { return; }
    with: [unchecked-signatures]
    check: accept
  - name: a-field-still-names-no-undeclared-struct
    program: |
      struct S { Ghost g }
    with: [unchecked-signatures]
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: null-names-an-undeclared-struct
    program: |
      int program(int argc, string[] argv) {
        var g = Ghost null;
        return 0;
      }
    with: [unchecked-null-type]
    check: accept
    run: {outcome: value, value: "0"}
  - name: a-default-array-names-an-undeclared-struct
    program: |
      int program(int argc, string[] argv) {
        return length(new Ghost?[2]);
      }
    with: [unchecked-default-array-type]
    check: accept
    run: {outcome: value, value: "2"}
  - name: an-array-literal-still-names-no-undeclared-struct
    program: |
      int program(int argc, string[] argv) {
        var a = new Ghost?[]{};
        return 0;
      }
    with: [unchecked-default-array-type, unchecked-null-type]
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: an-inner-block-has-dead-code
    program: |
      int program(int argc, string[] argv) {
        if (true) { return 1; print_int(2); }
        return 0;
      }
    with: [dead-code-in-inner-blocks]
    check: accept
    run: {outcome: value, value: "1", output: ""}
  - name: the-outermost-block-still-has-no-dead-code
    program: |
      int program(int argc, string[] argv) {
        return 1;
        return 2;
      }
    with: [dead-code-in-inner-blocks]
    check: reject
    failed-rule: typ_stmts
    failed-premise: reachable
