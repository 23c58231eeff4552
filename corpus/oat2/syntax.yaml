# Precedence, literals, comments and the reach of a function type.
format: 1
language: oat2
cases:
  - name: products-sums-and-shifts-bind-in-that-order
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(2 + 3 * 4); show(2 * 3 + 4); show(20 - 2 * 3); show(1 << 2 + 1); show(1 + 1 << 2); show(64 >> 3 - 1);
        show(64 >>> 1 + 1); show((2 + 3) * 4);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "14 10 14 8 8 16 16 20 "}
  - name: operators-group-to-the-left
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(20 - 5 - 3); show(20 - 5 + 3); show(1 << 2 << 3); show(64 >> 2 >> 1); show(64 >>> 2 << 1);
        print_bool(1 == 2 == false);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12 18 32 8 32 true"}
  - name: shifts-comparisons-equalities-and-connectives-bind-in-that-order
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      int program(int argc, string[] argv) {
        bit(3 < 1 << 2); bit(1 < 2 == 4 < 3); bit(1 <= 2 != 3 >= 4); bit(false & false == false);
        bit(true | true & false); bit(false & true | true);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "101011"}
  - name: bitwise-operators-bind-loosest
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(4 [|] 2 [&] 1); show(1 [&] 2 [|] 4); show(6 [&] 1 + 2); show(1 [|] 1 << 2);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "4 4 2 5 "}
  - name: equality-binds-tighter-than-bitwise-and
    program: |
      int program(int argc, string[] argv) {
        var v = 1 [&] 1 == 1;
        return 0;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: right
  - name: unary-operators-bind-between-postfix-and-binary
    program: |
      struct B { int x; bool y }
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var b = new B {x = 3; y = false};
        var a = new int[]{5};
        show(-b.x); show(~a[0]); show(~1 * 2); show(-1 + 3); show(-1 >> 63); show(- -4); show(-~4);
        print_bool(!b.y); print_bool(!false & false);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "-3 -6 -4 2 1 4 5 truefalse"}
  - name: integer-literals
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(0); show(0x1F); show(0xff); show(9223372036854775807); show(0x8000000000000000); show(0xFFFFFFFFFFFFFFFF);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0 31 255 9223372036854775807 -9223372036854775808 -1 "}
  - name: hexadecimal-literal-of-65-bits
    program: |
      global n = 0x10000000000000000;
    check: syntax-error
  - name: decimal-literal-of-65-bits
    program: |
      global n = 18446744073709551616;
    check: syntax-error
  - name: string-escapes
    program: |
      int program(int argc, string[] argv) {
        print_string("a\nb\tc\\d\"e\'f\065");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "a\nb\tc\\d\"e'fA"}
  - name: a-string-may-span-lines
    program: |
      global s = "a
      b";
      int program(int argc, string[] argv) {
        print_string(s);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "a\nb"}
  - name: a-string-holds-no-comment
    program: |
      int program(int argc, string[] argv) {
        print_string("/* a */");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "/* a */"}
  - name: comments-nest
    program: |
      int program(int argc, string[] argv) {
        /* a /* b */ return 1; */
        return 2;
      }
    check: accept
    run: {outcome: value, value: "2"}
  - name: unclosed-comment
    program: |
      /* a /* b */
      global n = 1;
    check: syntax-error
  - name: no-line-comments
    program: |
      // a
      global n = 1;
    check: syntax-error
  - name: no-division
    program: |
      int program(int argc, string[] argv) {
        return 4 / 2;
      }
    check: syntax-error
  - name: names-may-start-with-a-keyword-or-an-underscore
    program: |
      int program(int argc, string[] argv) {
        var _a = 1; var lengthy = 2; var newer = 3; var ifs = 4; var int2 = 5;
        return _a + lengthy + newer + ifs + int2;
      }
    check: accept
    run: {outcome: value, value: "15"}
  - name: struct-name-with-a-small-letter
    program: |
      struct point { int x }
    check: syntax-error
  - name: variable-with-a-capital
    program: |
      global N = 1;
    check: syntax-error
  - name: semicolon-after-the-last-field
    program: |
      struct S { int x; }
    check: syntax-error
  - name: semicolon-after-the-last-value
    program: |
      struct A { int x }
      global a = new A {x = 1;};
    check: syntax-error
  - name: nullable-int
    program: |
      void f(int? n) { return; }
    check: syntax-error
  - name: nullable-twice
    program: |
      void f(string?? s) { return; }
    check: syntax-error
  - name: void-parameter
    program: |
      void f(void v) { return; }
    check: syntax-error
  - name: null-without-a-type
    program: |
      global n = null;
    check: syntax-error
  - name: null-int
    program: |
      global n = int null;
    check: syntax-error
  - name: global-with-an-operator
    program: |
      global n = 1 + 2;
    check: syntax-error
  - name: global-with-a-call
    program: |
      global s = string_of_int(1);
    check: syntax-error
  - name: global-with-a-default-array
    program: |
      global a = new int[2];
    check: syntax-error
  - name: global-with-an-operator-inside-an-array
    program: |
      global a = new int[]{1 + 2};
    check: syntax-error
  - name: a-block-is-not-a-statement
    program: |
      int program(int argc, string[] argv) {
        { print_int(1); }
        return 0;
      }
    check: syntax-error
  - name: a-branch-needs-braces
    program: |
      int program(int argc, string[] argv) {
        if (true) return 1;
        return 0;
      }
    check: syntax-error
  - name: an-expression-is-not-a-statement
    program: |
      int program(int argc, string[] argv) {
        argc + 1;
        return 0;
      }
    check: syntax-error
  - name: a-call-is-not-a-target
    program: |
      int program(int argc, string[] argv) {
        string_of_int(1) = "s";
        return 0;
      }
    check: syntax-error
  - name: a-step-needs-its-semicolon
    program: |
      int program(int argc, string[] argv) {
        for (var i = 0; i < 1; i = i + 1) { }
        return 0;
      }
    check: syntax-error
  - name: a-checked-cast-binds-no-nullable
    program: |
      int program(int argc, string[] argv) {
        if? (string? s = string null) { }
        return 0;
      }
    check: syntax-error
  - name: a-result-takes-a-question-mark
    program: |
      struct A { int x }
      struct S { () -> A? f }
    check: accept
    derivation: {contains: [typ_tdeclok, [wf_typokokreft, [wf_reftokokfunt, [wf_rtypokrtypok, [wf_typokokreftq,
        wf_reftokokstruct]]]]]}
  - name: a-result-takes-brackets
    program: |
      struct S { () -> int[] f }
    check: accept
    derivation: {contains: [typ_tdeclok, [wf_typokokreft, [wf_reftokokfunt, [wf_rtypokrtypok, [wf_typokokreft,
        [wf_reftokokarray, wf_typokokint]]]]]]}
  - name: a-question-mark-after-void-or-int-is-the-functions
    program: |
      struct S { () -> void? f; () -> int? g }
    check: accept
    derivation: {contains: [typ_tdeclok, [wf_typokokreftq, [wf_reftokokfunt, wf_rtypokvoidok]], [wf_typokokreftq,
        [wf_reftokokfunt, [wf_rtypokrtypok, wf_typokokint]]]]}
  - name: a-second-question-mark-is-the-functions
    program: |
      struct A { int x }
      struct S { () -> A?? f }
    check: accept
    derivation: {contains: [typ_tdeclok, [wf_typokokreftq, [wf_reftokokfunt, [wf_rtypokrtypok, [wf_typokokreftq,
        wf_reftokokstruct]]]]]}
  - name: a-question-mark-after-a-bracketed-result-is-the-functions
    program: |
      struct A { int x }
      struct S { () -> (A)? f }
    check: accept
    derivation: {contains: [typ_tdeclok, [wf_typokokreftq, [wf_reftokokfunt, [wf_rtypokrtypok, [wf_typokokreft,
        wf_reftokokstruct]]]]]}
  - name: arrows-group-to-the-right
    program: |
      struct S { (int) -> (bool) -> void f }
    check: accept
    derivation: {contains: [wf_reftokokfunt, wf_typokokint, [wf_rtypokrtypok, [wf_typokokreft, [wf_reftokokfunt,
        wf_typokokbool, wf_rtypokvoidok]]]]}
  - name: array-of-functions
    program: |
      struct S { ((int) -> bool)[] f }
    check: accept
    derivation: {contains: [wf_reftokokarray, [wf_typokokreft, [wf_reftokokfunt, wf_typokokint, [wf_rtypokrtypok,
        wf_typokokbool]]]]}
  - name: null-function-without-brackets
    program: |
      int program(int argc, string[] argv) {
        var f = (int) -> int null;
        return 0;
      }
    check: accept
    derivation: {contains: [typ_null, [wf_typokokreft, [wf_reftokokfunt, wf_typokokint, [wf_rtypokrtypok,
        wf_typokokint]]]]}
  - name: null-in-brackets
    program: |
      struct A { int x }
      int program(int argc, string[] argv) {
        print_bool((A null) == (A) null);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "true"}
