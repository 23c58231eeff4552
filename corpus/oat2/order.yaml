# Which part is evaluated first, how often, and which error wins.
format: 1
language: oat2
cases:
  - name: integer-operands-go-left-to-right
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var a = say(1) + say(2); var b = say(3) - say(4); var c = say(5) * say(6);
        var d = say(7) [&] say(8); var e = say(9) [|] say(0);
        var f = say(1) << say(2); var g = say(3) >> say(4); var h = say(5) >>> say(6);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1234567890123456"}
  - name: compared-operands-go-left-to-right
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var a = say(1) < say(2); var b = say(3) <= say(4); var c = say(5) > say(6); var d = say(7) >= say(8);
        var e = say(1) == say(2); var f = say(3) != say(4);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123456781234"}
  - name: connectives-run-both-sides
    program: |
      bool test(int n, bool b) { print_int(n); return b; }
      int program(int argc, string[] argv) {
        var a = test(1, false) & test(2, true); var b = test(3, true) & test(4, true);
        var c = test(5, true) | test(6, false); var d = test(7, false) | test(8, false);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12345678"}
  - name: a-false-left-side-does-not-guard-an-index
    program: |
      int program(int argc, string[] argv) {
        var b = argc > 1 & length_of_string(argv[1]) > 0;
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: precedence-does-not-change-the-order
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        return say(1) + say(2) * -say(3) - ~say(4);
      }
    check: accept
    run: {outcome: value, output: "1234", value: "0"}
  - name: a-left-operand-is-read-before-the-right-changes-it
    program: |
      global n = 1;
      int bump() { n = n * 10; return 2; }
      int program(int argc, string[] argv) {
        return n + bump() + n;
      }
    check: accept
    run: {outcome: value, value: "13"}
  - name: elements-go-left-to-right
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var a = new int[][]{new int[]{say(1), say(2)}, new int[]{say(3), say(4), say(5)}};
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12345"}
  - name: fields-go-as-written
    program: |
      int say(int n) { print_int(n); return n; }
      struct P { int a; int b; int c }
      int program(int argc, string[] argv) {
        var p = new P {b = say(1); c = say(2); a = say(3)};
        return p.a * 100 + p.b * 10 + p.c;
      }
    check: accept
    run: {outcome: value, output: "123", value: "312"}
  - name: the-size-runs-once-and-then-each-element
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var a = new int[say(3)]{i -> say(i)};
        var b = new bool[say(4)];
        return 0;
      }
    check: accept
    run: {outcome: value, output: "30124"}
  - name: an-element-does-not-change-the-size
    program: |
      global n = 2;
      int grow() { n = n + 1; return n; }
      int program(int argc, string[] argv) {
        var a = new int[n]{i -> grow()};
        return length(a) * 100 + a[0] * 10 + a[1];
      }
    check: accept
    run: {outcome: value, value: "234"}
  - name: no-element-runs-for-size-zero
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var a = new int[0]{i -> say(1)};
        return 0;
      }
    check: accept
    run: {outcome: value, output: ""}
  - name: no-element-runs-for-a-negative-size
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var a = new int[say(-2)]{i -> say(1)};
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort, output: "-2"}
  - name: an-error-stops-the-initialiser
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var a = new int[]{7, 8};
        var b = new int[4]{i -> say(i) + a[i]};
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "012"}
  - name: the-array-runs-before-its-index
    program: |
      int say(int n) { print_int(n); return n; }
      int[] row(int n) { print_int(n); return new int[]{5, 6, 7}; }
      int program(int argc, string[] argv) {
        print_int(row(1)[say(2)]); print_int(length(row(4)));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12743"}
  - name: an-array-is-chosen-before-its-index-replaces-it
    program: |
      global a = new int[]{1, 2};
      int replace() { a[1] = 3; a = new int[]{4, 5}; return 1; }
      int program(int argc, string[] argv) {
        return a[replace()];
      }
    check: accept
    run: {outcome: value, value: "3"}
  - name: an-outer-index-is-checked-before-the-inner-runs
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var m = new int[][]{new int[]{1}};
        return m[say(1)][say(0)];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "1"}
  - name: arguments-go-right-to-left
    program: |
      int say(int n) { print_int(n); return n; }
      int digits(int a, int b, int c) { print_string("f"); return a * 100 + b * 10 + c; }
      int program(int argc, string[] argv) {
        return digits(say(1), say(2), say(3));
      }
    check: accept
    run: {outcome: value, output: "321f", value: "123"}
  - name: a-statements-arguments-go-right-to-left
    program: |
      int say(int n) { print_int(n); return n; }
      void both(int a, int b) { print_string(":"); print_int(a); print_int(b); return; }
      int program(int argc, string[] argv) {
        both(say(1), say(2));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "21:12"}
  - name: a-builtins-arguments-go-right-to-left
    program: |
      string echo(string s) { print_string(s); return s; }
      int program(int argc, string[] argv) {
        print_string(string_cat(echo("a"), echo("b")));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "baab"}
  - name: each-argument-keeps-its-own-order
    program: |
      int say(int n) { print_int(n); return n; }
      int add(int a, int b) { return a + b; }
      int program(int argc, string[] argv) {
        return add(say(1) + say(2), add(say(3), say(4)));
      }
    check: accept
    run: {outcome: value, output: "4312", value: "10"}
  - name: the-function-runs-before-its-arguments
    program: |
      int say(int n) { print_int(n); return n; }
      int subtract(int a, int b) { return a - b; }
      (int, int) -> int pick() { print_string("p"); return subtract; }
      (int) -> void printer() { print_string("q"); return print_int; }
      int program(int argc, string[] argv) {
        printer()(pick()(say(7), say(2)));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "qp275"}
  - name: the-function-is-chosen-before-an-argument-replaces-it
    program: |
      int same(int n) { return n; }
      int twice(int n) { return n * 2; }
      global table = new ((int) -> int)[]{same};
      int replace() { table[0] = twice; return 4; }
      int program(int argc, string[] argv) {
        return table[0](replace()) * 10 + table[0](4);
      }
    check: accept
    run: {outcome: value, value: "48"}
  - name: a-left-argument-sees-what-the-right-did
    program: |
      global n = 1;
      int bump() { n = n + 1; return 0; }
      int ends(int a, int b, int c) { return a * 10 + c; }
      int program(int argc, string[] argv) {
        return ends(n, bump(), n);
      }
    check: accept
    run: {outcome: value, value: "21"}
  - name: the-steps-of-a-call
    program: |
      global n = 1;
      void f(int a, string b, int c) { return; }
      int program(int argc, string[] argv) {
        f(argc, "s", n);
        return 0;
      }
    check: accept
    run:
      outcome: value
      steps: [E_DECLARE_GLOBAL, E_MAIN, E_FUNCTION, E_GLOBAL, E_STRING, E_LOCAL, E_CALL, E_RETURN_VOID, E_DISCARD,
          E_RETURN]
  - name: the-right-arguments-error-wins
    program: |
      void f(string s, int[] a) { return; }
      int program(int argc, string[] argv) {
        f(argv[5], new int[-1]);
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort}
  - name: the-left-operands-error-wins
    program: |
      int program(int argc, string[] argv) {
        return length_of_string(argv[5]) + length(new int[-1]);
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: the-first-written-fields-error-wins
    program: |
      struct S { string s; int[] a }
      int program(int argc, string[] argv) {
        var v = new S {a = new int[-1]; s = argv[5]};
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort}
  - name: a-store-runs-array-index-and-value
    program: |
      int say(int n) { print_int(n); return n; }
      int[] row(int n) { print_int(n); return new int[4]; }
      int program(int argc, string[] argv) {
        row(1)[say(2)] = say(3);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123"}
  - name: a-store-checks-its-bounds-before-its-value
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var a = new int[2];
        a[say(2)] = say(3);
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "2"}
  - name: the-targets-error-wins
    program: |
      int program(int argc, string[] argv) {
        var m = new int[][]{};
        m[0] = new int[-1];
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: a-store-keeps-the-place-that-it-chose
    program: |
      global a = new int[]{1, 2};
      global i = 0;
      int replace() { a = new int[]{3, 4}; i = 1; return 9; }
      int program(int argc, string[] argv) {
        var old = a;
        a[i] = replace();
        print_int(old[0]); print_int(old[1]); print_int(a[0]); print_int(a[1]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "9234"}
  - name: a-field-store-runs-its-struct-first
    program: |
      struct A { int x }
      int say(int n) { print_int(n); return n; }
      A make(int n) { print_int(n); return new A {x = 0}; }
      int program(int argc, string[] argv) {
        make(1).x = say(2);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12"}
  - name: a-field-store-keeps-the-struct-that-it-chose
    program: |
      struct A { int x }
      global a = new A {x = 1};
      int replace() { a = new A {x = 2}; return 9; }
      int program(int argc, string[] argv) {
        var old = a;
        a.x = replace();
        return old.x * 10 + a.x;
      }
    check: accept
    run: {outcome: value, value: "92"}
  - name: a-store-overwrites-what-its-value-stored
    program: |
      global n = 1;
      int meddle() { n = 5; return 7; }
      int program(int argc, string[] argv) {
        n = meddle();
        return n;
      }
    check: accept
    run: {outcome: value, value: "7"}
  - name: a-condition-runs-once-and-one-branch-after-it
    program: |
      bool test(int n, bool b) { print_int(n); return b; }
      int program(int argc, string[] argv) {
        if (test(1, true)) { print_int(2); } else { print_int(3); }
        if (test(4, false)) { print_int(5); } else if (test(6, true)) { print_int(7); } else if (test(8, true)) { }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12467"}
  - name: a-checked-cast-runs-its-value-once
    program: |
      string? echo(int n, string? s) { print_int(n); return s; }
      int program(int argc, string[] argv) {
        if? (string s = echo(1, "a")) { print_string(s); print_string(s); } else { print_string("-"); }
        if? (string s = echo(2, string null)) { print_string(s); } else { print_string("-"); }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1aa2-"}
  - name: a-while-tests-before-each-turn-and-after-the-last
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        var i = 0;
        while (say(i) < 2) { print_string("b"); i = i + 1; }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0b1b2"}
  - name: a-for-runs-declarations-condition-body-and-step
    program: |
      int say(int n) { print_int(n); return n; }
      bool test(int n, bool b) { print_int(n); return b; }
      int program(int argc, string[] argv) {
        for (var i = say(0), var n = say(2); test(7, i < n); print_string("s");) { print_string("b"); i = i + 1; }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "027bs7bs7"}
  - name: a-return-skips-the-step
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        for (; true; print_string("s");) { return say(1); }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1", value: "1"}
  - name: nothing-runs-after-an-error
    program: |
      void fail() { print_int(2); var a = new int[-1]; print_int(3); return; }
      int program(int argc, string[] argv) {
        print_int(1); fail(); print_int(4);
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort, output: "12"}
