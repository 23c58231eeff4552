# Which part is evaluated first, how often, and which error wins.
format: 1
language: oat
cases:
  - name: arithmetic-goes-left-to-right
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int[] results = {say(1) + say(2), say(3) - say(4), say(5) * say(6), say(7) [&] say(8), say(9) [|] say(0)};
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1234567890"}
  - name: shifts-go-left-to-right
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int[] results = {say(1) << say(2), say(3) >> say(4), say(5) >>> say(6)};
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123456"}
  - name: comparisons-go-left-to-right
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        bool[] order = {say(1) < say(2), say(3) <= say(4), say(5) > say(6), say(7) >= say(8)};
        bool[] equality = {say(1) == say(2), say(3) != say(4)};
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123456781234"}
  - name: connectives-run-both-sides-left-to-right
    program: |
      bool test(int n, bool b) { print_int(n); return b; }
      int program(int argc, string[] argv) {
        bool[] both = {test(1, false) & test(2, true), test(3, true) & test(4, false)};
        bool[] either = {test(5, true) | test(6, false), test(7, false) | test(8, true)};
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12345678"}
  - name: a-zero-operand-skips-nothing
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int[] results = {0 * say(1), 0 [&] say(2), 0 << say(3), say(4) * 0, -say(5), ~say(6)};
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123456"}
  - name: precedence-does-not-change-the-order
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        return say(1) + say(2) * (say(3) - say(4));
      }
    check: accept
    run: {outcome: value, output: "1234", value: "-1"}
  - name: a-left-operand-is-read-before-the-right-one-writes
    program: |
      class P { int n; new()() this.n = 1; {} };
      int g = 1;
      int bump(P p, int[] a) { g = g + 1; p.n = p.n + 1; a[0] = a[0] + 1; return 0; }
      int program(int argc, string[] argv) {
        P p = new P();
        int[] a = {1};
        print_int(g + bump(p, a)); print_int(p.n + bump(p, a)); print_int(a[0] + bump(p, a)); print_int(bump(p, a) + g);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1235"}
  - name: an-argument-is-read-before-a-later-one-writes
    program: |
      int g = 1;
      int bump() { g = g + 1; return 9; }
      int f(int a, int b, int c) { g = 7; return a * 100 + b * 10 + c; }
      int program(int argc, string[] argv) {
        return f(g, bump(), g);
      }
    check: accept
    run: {outcome: value, value: "192"}
  - name: unused-arguments-run-once-before-the-body
    program: |
      int say(int n) { print_int(n); return n; }
      unit f(int a, int b, int c) { print_int(4); print_int(b + b); return; }
      int program(int argc, string[] argv) {
        f(say(1), say(3), say(2));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "13246"}
  - name: arguments-of-builtins-go-left-to-right
    program: |
      int oat_div(int a, int b) extern
      int oat_mod(int a, int b) extern
      int say(int n) { print_int(n); return n; }
      string text(int n) { print_int(n); return "abcdefgh"; }
      int program(int argc, string[] argv) {
        string s = string_cat(text(1), text(2));
        int c = string_at(text(3), say(4));
        string_set(text(5), say(6), say(7));
        return oat_div(say(8), say(2));
      }
    check: accept
    run: {outcome: value, output: "123456782", value: "4"}
  - name: a-method-call-runs-receiver-then-arguments-then-body
    program: |
      int say(int n) { print_int(n); return n; }
      class P { new()() {} P m(int a, int b) { print_string("m"); return this; } };
      P make() { print_string("r"); return new P(); }
      int program(int argc, string[] argv) {
        P p = make().m(say(1), say(2)).m(say(3), say(4));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "r12m34m"}
  - name: a-receiver-is-read-before-an-argument-replaces-it
    program: |
      class A { new()() {} int id(int n) { return 1; } };
      class B <: A { new()() {} int id(int n) { return 2; } };
      A g = new A();
      int swap() { g = new B(); return 0; }
      int program(int argc, string[] argv) {
        print_int(g.id(swap())); print_int(g.id(0));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12"}
  - name: arguments-of-super-go-left-to-right
    program: |
      int say(int n) { print_int(n); return n; }
      class A { new()() {} unit m(int a, int b, int c) { print_string("m"); return; } };
      class B <: A { new()() { super.m(say(1), say(2), say(3)); } };
      int program(int argc, string[] argv) {
        B b = new B();
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123m"}
  - name: construction-passes-arguments-up-and-builds-down
    program: |
      int say(int n) { print_int(n); return n; }
      class A { int a; new(int x, int y)() this.a = say(6); { print_string("A"); } };
      class B <: A { int b; new(int x)(say(4), say(5)) this.b = say(7); { print_string("B"); } };
      class C <: B { int c; new(int x, int y)(say(3)) this.c = say(8); { print_string("C"); } };
      int program(int argc, string[] argv) {
        C c = new C(say(1), say(2));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123456A7B8C"}
  - name: initialisers-run-as-written-and-the-last-wins
    program: |
      int say(int n) { print_int(n); return n; }
      class P { int a; int b; new()() this.b = say(1); this.a = say(2); this.b = say(3); {} };
      int program(int argc, string[] argv) {
        P p = new P();
        return p.a * 10 + p.b;
      }
    check: accept
    run: {outcome: value, output: "123", value: "23"}
  - name: an-object-keeps-its-parents-class-during-its-initialisers
    program: |
      class A { new()() { keep(this); } int id() { return 1; } };
      class B <: A {
        int seen;
        new()() this.seen = ask(); { print_int(this.seen); print_int(ask()); }
        int id() { return 2; }
      };
      A? kept = null;
      unit keep(A a) { kept = a; return; }
      int ask() { int n = 0; if? (A a = kept) { print_string(a.get_name()); n = a.id(); } return n; }
      int program(int argc, string[] argv) {
        B b = new B();
        return 0;
      }
    check: accept
    run: {outcome: value, output: "B1B2"}
  - name: every-initialiser-runs-before-the-fields-are-checked
    program: |
      int say(int n) { print_int(n); return n; }
      class P { string s; int n; new()() this.n = say(1); { print_int(2); } };
      int program(int argc, string[] argv) {
        P p = new P();
        return 0;
      }
    check: accept
    run: {outcome: error, error: uninitialised, output: "1"}
  - name: globals-are-initialised-in-order-before-the-entry
    program: |
      class Say { new(int n)() { print_int(n); } };
      Say z = new Say(1);
      Say[] m = {new Say(2), new Say(3)};
      int program(int argc, string[] argv) {
        print_int(5);
        return 0;
      }
      Say a = new Say(4);
    check: accept
    run: {outcome: value, output: "12345"}
  - name: a-globals-initialiser-overwrites-an-early-assignment
    program: |
      class Early { new()() { set(); } };
      Early early = new Early();
      int late = 5;
      unit set() { late = 3; print_int(late); return; }
      int program(int argc, string[] argv) {
        return late;
      }
    check: accept
    run: {outcome: value, output: "3", value: "5"}
  - name: declarations-run-in-order-before-the-statements
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int a = say(1);
        int b = say(a + 1);
        int unused = say(b + 1);
        print_int(4);
        return say(5);
      }
    check: accept
    run: {outcome: value, output: "12345", value: "5"}
  - name: nested-initialisers-go-row-by-row
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int[][] a = {{say(1), say(2)}, {say(3)}, {say(4), say(5), say(6)}};
        return a[2][0] * 10 + a[0][1];
      }
    check: accept
    run: {outcome: value, output: "123456", value: "42"}
  - name: a-size-runs-once-and-then-each-element-in-turn
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int[] a = new[say(3)](fun i -> say(i + 5));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "3567"}
  - name: a-size-is-not-read-again
    program: |
      int n = 2;
      int grow() { n = n + 1; return n; }
      int program(int argc, string[] argv) {
        int[] a = new[n](fun i -> grow());
        print_int(a[0]); print_int(a[1]);
        return length_of_array(a);
      }
    check: accept
    run: {outcome: value, output: "34", value: "2"}
  - name: a-negative-size-runs-no-element
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int[] a = new[say(-1)](fun i -> say(7));
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "-1"}
  - name: a-read-runs-array-then-index
    program: |
      int say(int n) { print_int(n); return n; }
      int[][] grid() { int[][] a = {{4, 5}, {6, 7}}; print_string("a"); return a; }
      int program(int argc, string[] argv) {
        return grid()[say(1)][say(0)];
      }
    check: accept
    run: {outcome: value, output: "a10", value: "6"}
  - name: a-write-runs-array-then-index-then-value
    program: |
      int say(int n) { print_int(n); return n; }
      int[] g = {4, 5};
      int[] get() { print_string("a"); return g; }
      int program(int argc, string[] argv) {
        get()[say(1)] = say(2);
        return g[0] * 10 + g[1];
      }
    check: accept
    run: {outcome: value, output: "a12", value: "42"}
  - name: a-write-keeps-the-array-and-index-that-it-found
    program: |
      int[] g = {1, 2};
      int i = 0;
      int move() { int[] other = {3, 4}; g = other; i = 1; return 9; }
      int program(int argc, string[] argv) {
        int[] old = g;
        g[i] = move();
        print_int(old[0]); print_int(old[1]); print_int(g[0]); print_int(g[1]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "9234"}
  - name: a-read-keeps-its-array-but-sees-what-the-index-wrote
    program: |
      int[] g = {1};
      int move() { int[] other = {3}; g[0] = 2; g = other; return 0; }
      int program(int argc, string[] argv) {
        return g[move()];
      }
    check: accept
    run: {outcome: value, value: "2"}
  - name: a-field-write-runs-object-then-value
    program: |
      int say(int n) { print_int(n); return n; }
      class P { int n; new()() {} };
      P g = new P();
      P get() { print_string("o"); return g; }
      int program(int argc, string[] argv) {
        get().n = say(4);
        return get().n;
      }
    check: accept
    run: {outcome: value, output: "o4o", value: "4"}
  - name: a-field-write-keeps-the-object-that-it-found
    program: |
      class P { int n; new()() {} };
      P g = new P();
      int move() { g.n = 1; g = new P(); return 9; }
      int program(int argc, string[] argv) {
        P old = g;
        g.n = move();
        print_int(old.n); print_int(g.n);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "90"}
  - name: an-assignment-writes-after-its-value
    program: |
      int g = 1;
      int set() { print_int(g); g = 2; return 3; }
      int program(int argc, string[] argv) {
        g = set();
        return g;
      }
    check: accept
    run: {outcome: value, output: "1", value: "3"}
  - name: a-bad-row-comes-before-the-column
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int[][] a = {{1}};
        a[say(1)][say(0)] = say(2);
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "1"}
  - name: the-left-error-wins
    program: |
      int stop(string s) { fail(s); return 0; }
      int program(int argc, string[] argv) {
        return stop("left") + stop("right");
      }
    check: accept
    run: {outcome: error, error: fail, message: "left"}
  - name: a-bad-index-wins-over-a-later-argument
    program: |
      int stop() { fail("late"); return 0; }
      int f(int a, int b) { return a; }
      int program(int argc, string[] argv) {
        int[] a = {1};
        return f(a[1], stop());
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: a-builtin-checks-its-index-after-every-argument
    program: |
      int stop() { fail("value"); return 0; }
      int program(int argc, string[] argv) {
        string_set("a", 5, stop());
        return 0;
      }
    check: accept
    run: {outcome: error, error: fail, message: "value"}
  - name: an-unlinked-call-runs-its-arguments-first
    program: |
      int missing(int a, int b) extern
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        return missing(say(1), say(2));
      }
    check: accept
    run: {outcome: error, error: unlinked, output: "12"}
  - name: an-if-tests-once-and-runs-one-branch
    program: |
      bool test(int n, bool b) { print_int(n); return b; }
      int program(int argc, string[] argv) {
        if (test(1, true)) print_int(2); else print_int(8);
        if (test(3, false)) print_int(9); else print_int(4);
        if (test(5, false)) print_int(7);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12345"}
  - name: ifnull-and-cast-run-their-expression-once
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      A? get(int n, A? a) { print_int(n); return a; }
      int program(int argc, string[] argv) {
        if? (A a = get(1, new A())) print_bool(a == a);
        if? (A a = get(2, null)) print_int(9); else print_string("n");
        cast (B b = get(3, new B())) print_bool(b == b);
        cast (B b = get(4, new A())) print_int(9); else print_string("e");
        cast (B b = get(5, null)) print_int(9); else print_string("n");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "112n314e5n"}
  - name: while-tests-before-each-turn-and-once-more
    program: |
      bool test(int n, bool b) { print_int(n); return b; }
      int program(int argc, string[] argv) {
        int n = 0;
        while (test(n, n < 2)) { n = n + 1; print_string("b"); }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0b1b2"}
  - name: for-runs-declarations-then-test-body-and-step
    program: |
      int say(int n) { print_int(n); return n; }
      bool test(int n, bool b) { print_int(n); return b; }
      int program(int argc, string[] argv) {
        for (int i = say(0), int j = say(i + 7); test(i, i < 2); { print_string("s"); i = i + 1; }) print_string("b");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "070bs1bs2"}
  - name: for-reads-its-bound-and-its-variable-again
    program: |
      int program(int argc, string[] argv) {
        int n = 9;
        for (int i = 0; i < n; i = i + 1;) { print_int(i); i = i + 1; n = n - 1; }
        return n;
      }
    check: accept
    run: {outcome: value, output: "024", value: "6"}
  - name: fail-runs-its-message-once
    program: |
      string text() { print_int(1); return "why"; }
      int program(int argc, string[] argv) {
        fail(text());
        print_int(2);
        return 0;
      }
    check: accept
    run: {outcome: error, error: fail, message: "why", output: "1"}
