# Results on both sides of each boundary of the reduction rules and the builtins.
format: 1
language: oat
cases:
  - name: sums-of-each-sign
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(7 + 3); show(7 + -3); show(-7 + 3); show(-7 + -3); show(0 + 5); show(6 + 0);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "10 4 -4 -10 5 6 "}
  - name: differences-of-each-sign
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(7 - 3); show(3 - 7); show(7 - 7); show(7 - -3); show(-7 - 3); show(6 - 0); show(20 - 5 - 3);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "4 -4 0 10 -10 6 12 "}
  - name: products-of-each-sign
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(7 * -3); show(-7 * 2); show(-7 * -4); show(7 * 0); show(0 * 7); show(1 * 5); show(6 * 1);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "-21 -14 28 0 0 5 6 "}
  - name: sums-and-differences-wrap
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(0x7FFFFFFE + 1); show(0x7FFFFFFF + 1); show(0x7FFFFFFF + 0x7FFFFFFF); show(0x80000000 + 0x80000000);
        show(0x80000000 - 1); show(0 - 0x80000000); show(0x7FFFFFFF - 0x80000000);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "2147483647 -2147483648 -2 0 2147483647 -2147483648 -1 "}
  - name: products-wrap
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(46340 * 46340); show(46341 * 46341); show(65536 * 65536); show(0x7FFFFFFF * 0x7FFFFFFF);
        show(0x80000000 * -1);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "2147395600 -2147479015 0 1 -2147483648 "}
  - name: a-result-wraps-before-it-is-used
    program: |
      int program(int argc, string[] argv) {
        print_bool(0x7FFFFFFF + 1 < 0); print_bool(65536 * 65536 == 0); print_bool(1 << 31 < 0);
        print_bool(-1 >>> 0 == -1); print_bool(-0x80000000 < 0); print_bool(0xFFFFFFFF == -1);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "111111"}
  - name: negation-and-complement
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        int five = 5;
        int least = 0x80000000;
        show(-five); show(-(-five)); show(-0); show(-least); show(-0x7FFFFFFF);
        show(~five); show(~0); show(~(-1)); show(~least); show(-~five); show(~-five);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "-5 5 0 -2147483648 -2147483647 -6 -1 0 2147483647 6 4 "}
  - name: bitwise-and-on-every-pair-of-bits
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(12 [&] 10); show(5 [&] 0); show(-1 [&] 6); show(-8 [&] -3); show(0x80010000 [&] 0x80030001);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "8 0 6 -8 -2147418112 "}
  - name: bitwise-or-on-every-pair-of-bits
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(12 [|] 10); show(5 [|] 0); show(-1 [|] 6); show(-8 [|] 3); show(0x80000000 [|] 0x10001);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "14 5 -1 -5 -2147418111 "}
  - name: shift-left-within-the-word
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(5 << 0); show(5 << 1); show(-5 << 2); show(1 << 16); show(3 << 30); show(3 << 31); show(2 << 31);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "5 10 -20 65536 -1073741824 -2147483648 0 "}
  - name: shift-left-takes-its-count-modulo-32
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(5 << 32); show(5 << 33); show(5 << 66); show(5 << -1); show(5 << -29); show(5 << 0x80000000);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "5 10 20 -2147483648 40 5 "}
  - name: arithmetic-shift-rounds-down
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(21 >> 0); show(21 >> 1); show(-21 >> 1); show(-1 >> 1); show(0x7FFFFFFF >> 30); show(0x7FFFFFFF >> 31);
        show(0x80000000 >> 16); show(0x80000000 >> 31);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "21 10 -11 -1 1 0 -32768 -1 "}
  - name: arithmetic-shift-takes-its-count-modulo-32
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(-40 >> 32); show(-40 >> 33); show(40 >> 66); show(40 >> -1); show(-40 >> -1); show(40 >> -29);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "-40 -20 10 0 -1 5 "}
  - name: logical-shift-fills-32-bits
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(21 >>> 1); show(-21 >>> 0); show(-21 >>> 1); show(-1 >>> 16); show(-1 >>> 31); show(0x7FFFFFFF >>> 31);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "10 -21 2147483637 65535 1 0 "}
  - name: logical-shift-takes-its-count-modulo-32
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(-40 >>> 32); show(-40 >>> 33); show(40 >>> 66); show(-40 >>> -1); show(40 >>> -29);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "-40 2147483628 10 1 5 "}
  - name: less-below-at-and-above
    program: |
      unit row(int a, int b) { print_bool(a < b); return; }
      int program(int argc, string[] argv) {
        row(4, 5); row(5, 5); row(6, 5); print_string(" ");
        row(-6, -5); row(-5, -5); row(-4, -5); print_string(" ");
        row(-1, 0); row(0, 0); row(1, -1); print_string(" ");
        row(0x80000000, 0x7FFFFFFF); row(0x7FFFFFFF, 0x80000000); row(0x7FFFFFFE, 0x7FFFFFFF); row(65536, 0);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "100 100 100 1010"}
  - name: at-most-below-at-and-above
    program: |
      unit row(int a, int b) { print_bool(a <= b); return; }
      int program(int argc, string[] argv) {
        row(4, 5); row(5, 5); row(6, 5); print_string(" ");
        row(-6, -5); row(-5, -5); row(-4, -5); print_string(" ");
        row(-1, 0); row(0, 0); row(1, -1); print_string(" ");
        row(0x80000000, 0x7FFFFFFF); row(0x7FFFFFFF, 0x80000000); row(0x7FFFFFFE, 0x7FFFFFFF); row(65536, 0);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "110 110 110 1010"}
  - name: greater-below-at-and-above
    program: |
      unit row(int a, int b) { print_bool(a > b); return; }
      int program(int argc, string[] argv) {
        row(4, 5); row(5, 5); row(6, 5); print_string(" ");
        row(-6, -5); row(-5, -5); row(-4, -5); print_string(" ");
        row(-1, 0); row(0, 0); row(1, -1); print_string(" ");
        row(0x80000000, 0x7FFFFFFF); row(0x7FFFFFFF, 0x80000000); row(0x7FFFFFFE, 0x7FFFFFFF); row(65536, 0);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "001 001 001 0101"}
  - name: at-least-below-at-and-above
    program: |
      unit row(int a, int b) { print_bool(a >= b); return; }
      int program(int argc, string[] argv) {
        row(4, 5); row(5, 5); row(6, 5); print_string(" ");
        row(-6, -5); row(-5, -5); row(-4, -5); print_string(" ");
        row(-1, 0); row(0, 0); row(1, -1); print_string(" ");
        row(0x80000000, 0x7FFFFFFF); row(0x7FFFFFFF, 0x80000000); row(0x7FFFFFFE, 0x7FFFFFFF); row(65536, 0);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "011 011 011 0101"}
  - name: equal-below-at-and-above
    program: |
      unit row(int a, int b) { print_bool(a == b); return; }
      int program(int argc, string[] argv) {
        row(4, 5); row(5, 5); row(6, 5); print_string(" ");
        row(-6, -5); row(-5, -5); row(-4, -5); print_string(" ");
        row(-1, 0); row(0, 0); row(1, -1); print_string(" ");
        row(0x80000000, 0x7FFFFFFF); row(0x7FFFFFFF, 0x80000000); row(0x7FFFFFFE, 0x7FFFFFFF); row(65536, 0);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "010 010 010 0000"}
  - name: not-equal-below-at-and-above
    program: |
      unit row(int a, int b) { print_bool(a != b); return; }
      int program(int argc, string[] argv) {
        row(4, 5); row(5, 5); row(6, 5); print_string(" ");
        row(-6, -5); row(-5, -5); row(-4, -5); print_string(" ");
        row(-1, 0); row(0, 0); row(1, -1); print_string(" ");
        row(0x80000000, 0x7FFFFFFF); row(0x7FFFFFFF, 0x80000000); row(0x7FFFFFFE, 0x7FFFFFFF); row(65536, 0);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "101 101 101 1111"}
  - name: truth-tables
    program: |
      unit row(bool a, bool b) {
        print_bool(a & b); print_bool(a | b); print_bool(a == b); print_bool(a != b); print_bool(!a); print_string(" ");
        return;
      }
      int program(int argc, string[] argv) {
        row(false, false); row(false, true); row(true, false); row(true, true);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "00101 01011 01010 11100 "}
  - name: objects-are-equal-only-to-themselves
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      unit row(A? x, A? y) { print_bool(x == y); print_bool(x != y); print_string(" "); return; }
      int program(int argc, string[] argv) {
        B b = new B();
        A same = b;
        row(b, same); row(b, new B()); row(b, null); row(null, b); row(null, null);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "10 01 01 01 10 "}
  - name: arrays-are-equal-only-to-themselves
    program: |
      int program(int argc, string[] argv) {
        int[] a = {1};
        int[] same = a;
        int[] twin = {1};
        print_bool(a == same); print_bool(a == twin); print_bool(a != twin);
        print_bool(new[0](fun i -> 0) == new[0](fun i -> 0)); print_bool(alloc_array(0) == alloc_array(0));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "10100"}
  - name: strings-are-equal-only-to-themselves
    program: |
      string word() { return "ab"; }
      int program(int argc, string[] argv) {
        string s = string_cat("a", "b");
        print_bool(s == s); print_bool(s == word()); print_bool(s != word()); print_bool(word() == word());
        print_bool(word() == "ab"); print_bool(string_cat(s, "") == s); print_bool(string_cat("", s) == s);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1011000"}
  - name: a-literal-keeps-what-was-written-to-it
    program: |
      string word() { return "ab"; }
      int program(int argc, string[] argv) {
        string_set(word(), 0, 120);
        print_string(word()); print_string("ab");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "xbab"}
  - name: reads-of-the-first-middle-and-last-element
    program: |
      int program(int argc, string[] argv) {
        int[] a = {4, 5, 6};
        int[] one = {7};
        print_int(a[0]); print_int(a[1]); print_int(a[2]); print_int(one[0]); print_int(length_of_array(one));
        return length_of_array(a);
      }
    check: accept
    run: {outcome: value, output: "45671", value: "3"}
  - name: writes-to-the-first-middle-and-last-element
    program: |
      unit all(int[] a) { print_int(a[0] * 100 + a[1] * 10 + a[2]); print_string(" "); return; }
      int program(int argc, string[] argv) {
        int[] a = {1, 2, 3};
        a[0] = 7; all(a); a[2] = 9; all(a); a[1] = 8; all(a);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "723 729 789 "}
  - name: a-read-of-an-empty-array
    program: |
      int program(int argc, string[] argv) {
        int[] a = new[0](fun i -> 1);
        return a[0];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: a-read-at-the-least-integer
    program: |
      int program(int argc, string[] argv) {
        int[] a = {1, 2};
        return a[0x80000000];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: a-read-far-past-the-end
    program: |
      int program(int argc, string[] argv) {
        int[] a = {1, 2};
        return a[65536];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: a-write-at-the-length
    program: |
      int program(int argc, string[] argv) {
        int[] a = {1, 2};
        a[1] = 3; print_int(a[1]); a[2] = 4;
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "3"}
  - name: a-write-at-minus-one
    program: |
      int program(int argc, string[] argv) {
        int[] a = {1, 2};
        a[0] = 3; print_int(a[0]); a[-1] = 4;
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "3"}
  - name: each-row-has-its-own-length
    program: |
      int program(int argc, string[] argv) {
        int[][] a = {{1, 2, 3}, {4}};
        print_int(length_of_array(a)); print_int(a[0][2]); print_int(a[1][0]);
        return a[1][1];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "234"}
  - name: new-arrays-of-size-zero-one-and-three
    program: |
      int say(int n) { print_int(n); return n; }
      int program(int argc, string[] argv) {
        int[] none = new[0](fun i -> say(9));
        int[] one = new[1](fun i -> i + 5);
        int[] three = new[3](fun i -> i * i + 2);
        print_int(length_of_array(none)); print_int(length_of_array(one)); print_int(length_of_array(three));
        print_int(one[0]); print_int(three[0]); print_int(three[1]); print_int(three[2]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0135236"}
  - name: nested-new-arrays-see-both-indices
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        int[][] a = new[2](fun i -> new[i + 2](fun j -> i * 10 + j));
        show(a[0][1]); show(a[1][0]); show(a[1][2]); show(length_of_array(a[0])); show(length_of_array(a[1]));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1 10 12 2 3 "}
  - name: an-index-hides-a-variable-only-in-the-element
    program: |
      int program(int argc, string[] argv) {
        int i = 3;
        int[] a = new[i](fun i -> i * 2);
        print_int(a[1]); print_int(a[2]);
        return i;
      }
    check: accept
    run: {outcome: value, output: "24", value: "3"}
  - name: rows-are-shared-only-if-the-element-is
    program: |
      int program(int argc, string[] argv) {
        int[] row = {1};
        int[][] shared = new[2](fun i -> row);
        int[][] apart = new[2](fun i -> new[1](fun j -> 1));
        shared[0][0] = 5; apart[0][0] = 6;
        print_int(shared[1][0]); print_int(row[0]); print_int(apart[1][0]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "551"}
  - name: an-array-initialiser-allocates-each-time
    program: |
      int[] make() { int[] a = {1, 2}; return a; }
      int program(int argc, string[] argv) {
        int[] first = make();
        first[0] = 9;
        return make()[0] * 10 + first[0];
      }
    check: accept
    run: {outcome: value, value: "19"}
  - name: arrays-are-shared-and-variables-are-not
    program: |
      unit change(int[] a, int n) { a[0] = 7; a = alloc_array(1); a[0] = 8; n = 9; return; }
      int program(int argc, string[] argv) {
        int[] a = {1, 2};
        int[] b = a;
        int n = 3;
        change(a, n); b[1] = 5; b = alloc_array(2);
        print_int(a[0]); print_int(a[1]); print_int(b[0]); print_int(n);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "7503"}
  - name: objects-are-shared-and-their-fields-are-their-own
    program: |
      class P { int n; new(int n)() this.n = n; {} };
      unit change(P p) { p.n = 7; p = new P(8); return; }
      int program(int argc, string[] argv) {
        P a = new P(1);
        P b = new P(2);
        P c = a;
        change(c); c = b; c.n = 5;
        print_int(a.n); print_int(b.n);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "75"}
  - name: three-levels-of-scope
    program: |
      int x = 1;
      unit f(int x) {
        print_int(x);
        { int x = x + 1; print_int(x); { int x = x * 2; print_int(x); x = 9; } print_int(x); x = 8; }
        print_int(x); x = 7;
        return;
      }
      int program(int argc, string[] argv) {
        f(2);
        return x;
      }
    check: accept
    run: {outcome: value, output: "23632", value: "1"}
  - name: assignment-reaches-each-enclosing-block
    program: |
      int program(int argc, string[] argv) {
        int a = 1;
        { int b = 2; { int c = 3; a = a + 4; b = b + 4; c = c + 4; print_int(c); } print_int(b); }
        return a;
      }
    check: accept
    run: {outcome: value, output: "76", value: "5"}
  - name: a-callee-does-not-see-its-callers-locals
    program: |
      int x = 1;
      int get() { return x; }
      unit set() { x = 3; return; }
      int program(int argc, string[] argv) {
        int x = 2;
        print_int(get()); set(); print_int(get());
        return x;
      }
    check: accept
    run: {outcome: value, output: "13", value: "2"}
  - name: globals-keep-their-own-values
    program: |
      int a = 1;
      int b = 2;
      int c = 3;
      unit all() { print_int(a * 100 + b * 10 + c); print_string(" "); return; }
      int program(int argc, string[] argv) {
        all(); b = 5; all(); a = 4; all(); c = 6; all();
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123 153 453 456 "}
  - name: globals-that-hold-zero-false-and-null-are-set
    program: |
      int n = 0;
      bool b = false;
      string? s = null;
      int program(int argc, string[] argv) {
        print_int(n); print_bool(b); print_bool(s == null);
        n = 5; b = true; s = "s"; n = 0; b = false; s = null;
        print_int(n); print_bool(b); print_bool(s == null);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "001001"}
  - name: a-global-is-initialised-once
    program: |
      int[] g = {1};
      unit bump() { g[0] = g[0] + 1; return; }
      int program(int argc, string[] argv) {
        bump(); bump();
        return g[0];
      }
    check: accept
    run: {outcome: value, value: "3"}
  - name: six-arguments-and-six-elements
    program: |
      unit f(int a, int b, int c, int d, int e, int g) {
        int[] all = {a, b, c, d, e, g};
        for (int i = 0; i < length_of_array(all); i = i + 1;) print_int(all[i]);
        return;
      }
      int program(int argc, string[] argv) {
        f(3, 1, 4, 5, 9, 2);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "314592"}
  - name: each-call-has-its-own-locals
    program: |
      int down(int n) { int mine = n * 2; int rest = 0; if (n > 0) rest = down(n - 1); print_int(mine);
        return rest + n; }
      int program(int argc, string[] argv) {
        return down(3);
      }
    check: accept
    run: {outcome: value, output: "0246", value: "6"}
  - name: arguments-reach-their-own-parameters
    program: |
      class A {
        new(int a, int b, int c)() { print_int(a * 100 + b * 10 + c); }
        int m(int a, int b, int c) { return a * 100 + b * 10 + c; }
      };
      class B <: A { new(int a, int b, int c)(b, c, a) {} int m(int a, int b, int c) { return super.m(c, a, b); } };
      int f(int a, int b, int c) { return a * 100 + b * 10 + c; }
      int program(int argc, string[] argv) {
        int a = 3;
        int b = 1;
        A o = new B(4, 5, 6);
        print_string(" "); print_int(f(b, 2, a)); print_string(" "); print_int(o.m(7, 8, 9));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "564 123 978"}
  - name: the-returned-expression-sees-the-bodys-variables
    program: |
      int f(int n) { int n = n + 1; { int n = 50; } n = n * 2; return n; }
      int program(int argc, string[] argv) {
        return f(3) - 300;
      }
    check: accept
    run: {outcome: value, value: "-292"}
  - name: no-arguments
    program: |
      int program(int argc, string[] argv) {
        print_int(length_of_array(argv));
        return argc;
      }
    check: accept
    run: {outcome: value, output: "1", value: "1"}
  - name: arguments-keep-their-order-and-text
    program: |
      int program(int argc, string[] argv) {
        for (int i = 1; i < argc; i = i + 1;) { print_string(argv[i]); print_string("|"); }
        return length_of_array(argv);
      }
    check: accept
    run: {outcome: value, args: ["one", "", "b c"], output: "one||b c|", value: "4"}
  - name: while-turns-zero-one-and-three-times
    program: |
      unit count(int n) { while (n > 0) { print_int(n); n = n - 1; } print_string("."); return; }
      int program(int argc, string[] argv) {
        count(0); count(1); count(3);
        return 0;
      }
    check: accept
    run: {outcome: value, output: ".1.321."}
  - name: for-turns-zero-one-and-three-times
    program: |
      unit count(int n) { for (int i = 0; i < n; i = i + 2;) print_int(i); print_string("."); return; }
      int program(int argc, string[] argv) {
        count(0); count(2); count(5);
        return 0;
      }
    check: accept
    run: {outcome: value, output: ".0.024."}
  - name: for-with-parts-left-out
    program: |
      int program(int argc, string[] argv) {
        int i = 3;
        for (; i > 1; i = i - 1;) print_int(i);
        for (int j = 5; j < 7;) { print_int(j); j = j + 1; }
        return i;
      }
    check: accept
    run: {outcome: value, output: "3256", value: "1"}
  - name: a-loop-variable-hides-another-only-in-the-loop
    program: |
      int program(int argc, string[] argv) {
        int i = 7;
        for (int i = i - 6; i < 3; i = i + 1;) { int i = i * 4; print_int(i); }
        return i;
      }
    check: accept
    run: {outcome: value, output: "48", value: "7"}
  - name: nested-loops-restart-the-inner-one
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        for (int i = 1; i <= 2; i = i + 1;) for (int j = 3; j >= i; j = j - 1;) { int n = i * 10; n = n + j; show(n); }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "13 12 11 23 22 "}
  - name: a-chain-of-ifs-takes-one-branch
    program: |
      unit sign(int n) { if (n < 0) print_string("-"); else if (n < 1) print_string("0"); else print_string("+");
        return; }
      int program(int argc, string[] argv) {
        sign(-1); sign(0); sign(1);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "-0+"}
  - name: empty-strings-and-arrays-are-not-null
    program: |
      int program(int argc, string[] argv) {
        string? s = "";
        int[]? a = alloc_array(0);
        if? (string t = s) print_int(1); else print_int(2);
        if? (int[] b = a) print_int(3); else print_int(4);
        a = null;
        if? (int[] b = a) print_int(5); else print_int(6);
        if? (int[] b = a) print_int(7);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "136"}
  - name: ifnull-binds-a-new-variable-to-the-same-array
    program: |
      int program(int argc, string[] argv) {
        int[] a = {1};
        int[] b = {2};
        int[]? maybe = b;
        if? (int[] a = maybe) { a[0] = 5; a = alloc_array(1); }
        print_int(a[0]); print_int(b[0]); print_bool(maybe == b);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "151"}
  - name: casts-between-every-pair-of-levels
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      unit row(Object? o) {
        cast (Object x = o) print_string("O"); else print_string("-");
        cast (A x = o) print_string("A"); else print_string("-");
        cast (B x = o) print_string("B"); else print_string("-");
        cast (C x = o) print_string("C"); else print_string("-");
        cast (D x = o) print_string("D"); else print_string("-");
        cast (S x = o) print_string("S"); else print_string("-");
        print_string(" ");
        return;
      }
      int program(int argc, string[] argv) {
        row(null); row(new Object()); row(new A()); row(new B()); row(new C()); row(new D()); row(new S());
        return 0;
      }
    check: accept
    run: {outcome: value, output: "------ O----- OA---- OAB--- OABC-- OABCD- OA---S "}
  - name: a-cast-binds-the-same-object-and-keeps-its-class
    program: |
      class A { int n; new()() {} int id() { return 1; } };
      class B <: A { new()() {} int id() { return 2; } };
      class C <: B { new()() {} int id() { return 3; } };
      int program(int argc, string[] argv) {
        A a = new C();
        int b = 9;
        cast (B b = a) { b.n = 5; print_int(b.id()); print_bool(b == a); b = new B(); }
        print_int(a.n); print_int(a.id());
        return b;
      }
    check: accept
    run: {outcome: value, output: "3153", value: "9"}
  - name: a-cast-does-not-look-at-the-name-field
    program: |
      class A { new()() this._name = "B"; {} };
      class B <: A { new()() this._name = "A"; {} };
      unit row(A a) { print_string(a.get_name()); cast (B b = a) print_int(1); else print_int(0); return; }
      int program(int argc, string[] argv) {
        row(new A()); row(new B());
        return 0;
      }
    check: accept
    run: {outcome: value, output: "B0A1"}
  - name: dispatch-takes-the-nearest-method
    program: |
      class A { new()() {} int f() { return 1; } int g() { return 2; } int h() { return 3; } };
      class B <: A { new()() {} int g() { return 4; } };
      class C <: B { new()() {} int h() { return 5; } int f() { return 6; } };
      class D <: C { new()() {} };
      class E <: D { new()() {} int g() { return 7; } };
      class S <: A { new()() {} int h() { return 8; } };
      unit row(A a) { print_int(a.f()); print_int(a.g()); print_int(a.h()); print_string(" "); return; }
      int program(int argc, string[] argv) {
        row(new A()); row(new B()); row(new C()); row(new D()); row(new E()); row(new S()); row(new A());
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123 143 645 645 675 128 123 "}
  - name: a-call-on-this-is-dispatched
    program: |
      class A { new()() {} int id() { return 1; } int ask() { return this.id(); } };
      class B <: A { new()() {} int id() { return 2; } };
      class C <: B { new()() {} int id() { return 3; } int ask() { return super.ask() * 10 + super.id(); } };
      int program(int argc, string[] argv) {
        A b = new B();
        A c = new C();
        print_int(b.ask());
        return c.ask();
      }
    check: accept
    run: {outcome: value, output: "2", value: "32"}
  - name: super-starts-above-the-class-of-the-code
    # C and E inherit f, so the object's class, its parent and the class of the code all differ.
    program: |
      class A { new()() {} unit f() { print_string("A"); return; } };
      class B <: A { new()() {} unit f() { print_string("B"); super.f(); return; } };
      class C <: B { new()() {} };
      class D <: C { new()() {} unit f() { print_string("D"); super.f(); super.f(); return; } };
      class E <: D { new()() {} };
      unit row(A a) { a.f(); print_string(" "); return; }
      int program(int argc, string[] argv) {
        row(new B()); row(new C()); row(new D()); row(new E());
        return 0;
      }
    check: accept
    run: {outcome: value, output: "BA BA DBABA DBABA "}
  - name: super-in-a-constructor
    program: |
      class A { new()() {} int id() { return 1; } };
      class B <: A { new()() { print_int(super.id()); print_int(this.id()); } int id() { return 2; } };
      class C <: B { new()() { print_int(super.id()); print_int(this.id()); } int id() { return 3; } };
      int program(int argc, string[] argv) {
        A a = new C();
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1223"}
  - name: super-comes-back-after-a-call-on-another-object
    program: |
      class A { int n; new(int n)() this.n = n; {} int id() { return this.n; } };
      class B <: A {
        new(int n)(n) {}
        int id() { return 20; }
        int ask(A other) { int m = other.id(); return super.id() + m; }
      };
      class C <: B { new(int n)(n) {} int id() { return super.id() + 300; } };
      int program(int argc, string[] argv) {
        B b = new B(1);
        return b.ask(new C(5));
      }
    check: accept
    run: {outcome: value, value: "321"}
  - name: a-chain-of-seven-classes
    program: |
      class A { int n; new()() this.n = 4; {} int id() { return 5; } };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class E <: D { new()() {} };
      class F <: E { new()() {} };
      class G <: F { new()() {} int ask() { return super.id() + 1; } };
      int program(int argc, string[] argv) {
        G g = new G();
        Object o = g;
        cast (A a = o) print_int(a.n); else print_int(0);
        print_int(g.id()); print_int(g.ask()); print_string(o.get_name());
        return 0;
      }
    check: accept
    run: {outcome: value, output: "456G"}
  - name: a-construction-inside-another-keeps-its-own-object
    program: |
      class Box { int n; new(int n)() this.n = n; {} };
      class A { Box first; new(Box b)() this.first = b; {} };
      class B <: A {
        Box second;
        int n;
        new(int n)(new Box(n + 1)) this.second = new Box(n + 2); this.n = n; { Box b = new Box(9);
        this.n = this.n * 4; }
      };
      int program(int argc, string[] argv) {
        B b = new B(1);
        print_int(b.first.n); print_int(b.second.n); print_int(b.n); print_string(b.get_name());
        return 0;
      }
    check: accept
    run: {outcome: value, output: "234B"}
  - name: methods-and-constructors-do-not-see-their-callers-locals
    program: |
      int x = 1;
      class A { new()() { print_int(x); } unit m() { print_int(x); return; } };
      class B <: A { new(int x)() { int y = x; int x = 4; super.m(); print_int(y); print_int(x); } };
      int program(int argc, string[] argv) {
        int x = 2;
        B b = new B(3);
        b.m();
        return 0;
      }
    check: accept
    run: {outcome: value, output: "11341"}
  - name: a-field-is-set-to-null-and-to-a-cycle
    program: |
      class N { int n; N? next; new(int n)() this.n = n; {} };
      int program(int argc, string[] argv) {
        N a = new N(1);
        N b = new N(2);
        a.next = b; b.next = a;
        if? (N p = a.next) if? (N q = p.next) { q.n = 3; p.next = null; }
        print_int(a.n); print_int(b.n); print_bool(b.next == null); print_bool(a.next == b);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "3211"}
  - name: this-comes-back-after-a-call-on-another-object
    program: |
      class P {
        int n;
        new(int n)() this.n = n; {}
        int get() { return this.n; }
        int mix(P other) { int m = other.get(); P third = new P(3); return this.n * 100 + m * 10 + third.n; }
      };
      int program(int argc, string[] argv) {
        P p = new P(1);
        return p.mix(new P(2));
      }
    check: accept
    run: {outcome: value, value: "123"}
  - name: a-method-a-function-and-a-field-of-one-name
    program: |
      int n = 1;
      int f() { return 2; }
      class P {
        int n;
        new()() this.n = 3; {}
        int f() { return 4; }
        int all() { return n * 1000 + f() * 100 + this.n * 10 + this.f(); }
      };
      int program(int argc, string[] argv) {
        P p = new P();
        return p.all();
      }
    check: accept
    run: {outcome: value, value: "1234"}
  - name: fields-of-three-levels-stay-apart
    program: |
      class A { int a; int b; new()() this.b = 2; this.a = 1; {} };
      class B <: A { new()() {} };
      class C <: B { int c; new()() this.c = 3; {} };
      class D <: C { int d; int e; new()() this.d = 4; this.e = 5; {} };
      unit all(D o) { print_int(o.a); print_int(o.b); print_int(o.c); print_int(o.d); print_int(o.e);
        print_string(" "); return; }
      int program(int argc, string[] argv) {
        D o = new D();
        A top = o;
        all(o); top.b = 6; o.c = 7; all(o); o.e = 8; o.a = 9; all(o);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12345 16745 96748 "}
  - name: one-field-name-at-different-places
    program: |
      class P { int x; int y; new()() this.x = 1; this.y = 2; {} };
      class Q { int y; int z; int x; new()() this.x = 3; this.y = 4; {} };
      int program(int argc, string[] argv) {
        P p = new P();
        Q q = new Q();
        print_int(p.x); print_int(q.x); print_int(p.y); print_int(q.y); print_int(q.z);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "13240"}
  - name: inherited-fields-start-empty-and-keep-what-a-parent-wrote
    program: |
      class A { int n; bool b; int[]? a; int set; new()() { this.set = 7; } };
      class B <: A { bool c; int m; string? s; new()() {} };
      int program(int argc, string[] argv) {
        B o = new B();
        print_int(o.n); print_bool(o.b); print_bool(o.a == null); print_int(o.set);
        print_bool(o.c); print_int(o.m); print_bool(o.s == null);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0017001"}
  - name: each-constructor-sees-its-own-name-and-class
    program: |
      class A {
        new()() { this.row(); }
        unit row() { print_string(this.get_name()); cast (B b = this) print_int(1); cast (C c = this) print_int(2);
        return; }
      };
      class B <: A { new()() { this.row(); } };
      class C <: B { new()() { this.row(); } };
      int program(int argc, string[] argv) {
        A a = new C();
        return 0;
      }
    check: accept
    run: {outcome: value, output: "AB1C12"}
  - name: a-parents-constructor-has-its-own-parameters
    program: |
      class A { new(int n)() { n = n + 1; print_int(n); } };
      class B <: A { int m; new(int n)(n * 2) this.m = n; { print_int(n); print_int(this.m); } };
      int program(int argc, string[] argv) {
        B b = new B(3);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "733"}
  - name: the-first-field-is-left-null
    program: |
      class A { int[] first; string second; new()() this.second = "b"; { print_int(1); } };
      int program(int argc, string[] argv) {
        A a = new A();
        return 0;
      }
    check: accept
    run: {outcome: error, error: uninitialised, output: ""}
  - name: a-subclass-leaves-its-field-null
    program: |
      class A { new()() { print_int(1); } };
      class B <: A { int n; A? maybe; A other; new()() { print_int(2); } };
      int program(int argc, string[] argv) {
        A a = new B();
        return 0;
      }
    check: accept
    run: {outcome: error, error: uninitialised, output: "1"}
  - name: a-subclass-sets-its-parents-field-too-late
    program: |
      class A { string s; new()() {} };
      class B <: A { new()() this.s = "b"; {} };
      int program(int argc, string[] argv) {
        A a = new B();
        return 0;
      }
    check: accept
    run: {outcome: error, error: uninitialised}
  - name: an-earlier-global-is-set-and-a-later-one-is-not
    program: |
      class Reader { new(bool late)() { print_int(read(late)); } };
      int early = 4;
      Reader first = new Reader(false);
      Reader second = new Reader(true);
      int last = 5;
      int read(bool late) { int n = early; if (late) n = last; return n; }
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run: {outcome: error, error: uninitialised, output: "4"}
  - name: fail-carries-its-message-out-of-every-call
    program: |
      unit deep(int n) { if (n == 0) fail(string_cat("at ", string_of_int(n))); deep(n - 1); print_int(n); return; }
      int program(int argc, string[] argv) {
        print_int(7); deep(2); print_int(8);
        return 0;
      }
    check: accept
    run: {outcome: error, error: fail, message: "at 0", output: "7"}
  - name: division-rounds-towards-zero
    program: |
      int oat_div(int a, int b) extern
      int oat_mod(int a, int b) extern
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(oat_div(17, 5)); show(oat_div(-17, 5)); show(oat_div(17, -5)); show(oat_div(-17, -5));
        show(oat_div(4, 5)); show(oat_div(5, 5)); show(oat_div(0, 5)); show(oat_div(6, -1));
        show(oat_div(0x80000000, 2));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "3 -3 -3 3 0 1 0 -6 -1073741824 "}
  - name: a-remainder-has-the-sign-of-the-dividend
    program: |
      int oat_div(int a, int b) extern
      int oat_mod(int a, int b) extern
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(oat_mod(17, 5)); show(oat_mod(-17, 5)); show(oat_mod(17, -5)); show(oat_mod(-17, -5));
        show(oat_mod(4, 5)); show(oat_mod(5, 5)); show(oat_mod(0, 5)); show(oat_mod(0x80000000, -1));
        show(oat_mod(0x80000000, 3));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "2 -2 2 -2 4 0 0 0 -2 "}
  - name: a-remainder-by-zero
    program: |
      int oat_div(int a, int b) extern
      int oat_mod(int a, int b) extern
      int program(int argc, string[] argv) {
        return oat_mod(5, 0);
      }
    check: accept
    run: {outcome: error, error: builtin}
  - name: zero-divided-by-zero
    program: |
      int oat_div(int a, int b) extern
      int oat_mod(int a, int b) extern
      int program(int argc, string[] argv) {
        return oat_div(0, 0);
      }
    check: accept
    run: {outcome: error, error: builtin}
  - name: abort-with-zero
    program: |
      int program(int argc, string[] argv) {
        print_int(1); oat_abort(0); print_int(2);
        return 0;
      }
    check: accept
    run: {outcome: error, error: builtin, output: "1"}
  - name: string-of-int-at-each-boundary
    program: |
      unit row(int n) { print_string(string_of_int(n)); print_string(" "); return; }
      int program(int argc, string[] argv) {
        row(0); row(-1); row(120); row(0x7FFFFFFF); row(0x80000000);
        return length_of_string(string_of_int(0x80000000));
      }
    check: accept
    run: {outcome: value, output: "0 -1 120 2147483647 -2147483648 ", value: "11"}
  - name: int-of-string-reads-as-atoi-does
    program: |
      unit row(string s) { print_int(int_of_string(s)); print_string(" "); return; }
      int program(int argc, string[] argv) {
        row(""); row("x1"); row("-"); row("0"); row("90"); row("010"); row("0x10"); row("+7"); row("-8"); row("--8");
        row(" \t\n6"); row("- 5"); row("4 3"); row("2:"); row("1/"); row("2147483647"); row("-2147483648");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0 0 0 0 90 10 0 7 -8 0 6 0 4 2 1 2147483647 -2147483648 "}
  - name: bools-to-and-from-strings
    program: |
      unit row(string s) { print_bool(bool_of_string(s)); return; }
      int program(int argc, string[] argv) {
        print_string(string_of_bool(true)); print_string(string_of_bool(false));
        row("true"); row("false"); row(""); row("tru"); row("true "); row("True"); row("1");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "truefalse1000000"}
  - name: string-cat-with-empty-sides
    program: |
      int program(int argc, string[] argv) {
        print_string(string_cat("ab", "cde")); print_string(string_cat("", "f")); print_string(string_cat("g", ""));
        return length_of_string(string_cat("", ""));
      }
    check: accept
    run: {outcome: value, output: "abcdefg", value: "0"}
  - name: string-cat-copies
    program: |
      int program(int argc, string[] argv) {
        string s = "ab";
        string both = string_cat(s, s);
        string_set(both, 0, 120); string_set(s, 1, 121);
        print_string(s); print_string(" "); print_string(both);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "ay xbab"}
  - name: length-counts-bytes
    program: |
      int program(int argc, string[] argv) {
        print_int(length_of_string("")); print_int(length_of_string("a")); print_int(length_of_string(" \n\\"));
        return length_of_string("é");
      }
    check: accept
    run: {outcome: value, output: "013", value: "2"}
  - name: text-ends-at-the-first-zero
    program: |
      int program(int argc, string[] argv) {
        string s = "abcd";
        string_set(s, 2, 0);
        print_string(s); print_int(length_of_string(s)); print_string(string_cat(s, "e"));
        print_string(string_cat("f", s));
        print_bool(bool_of_string("true\000x"));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "ab2abefab1"}
  - name: conversions-and-files-stop-at-the-first-zero
    program: |
      int program(int argc, string[] argv) {
        int[] codes = {97, 0, 98};
        print_string(string_of_array(codes)); print_int(length_of_array(array_of_string("ab\000c")));
        print_int(write_file("f", "abc\000d")); print_int(int_of_string("4\0005"));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "a234"}
  - name: a-builtin-makes-a-new-string-each-time
    program: |
      int program(int argc, string[] argv) {
        string_set(string_of_bool(true), 0, 120); string_set(string_of_int(1), 0, 120);
        string_set(string_alloc(1), 0, 120);
        print_string(string_of_bool(true)); print_string(string_of_int(1)); print_string(string_alloc(1));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "true1"}
  - name: print-string-adds-and-drops-nothing
    program: |
      int program(int argc, string[] argv) {
        print_string(""); print_string(" %d{} "); print_string("é\n");
        return 0;
      }
    check: accept
    run: {outcome: value, output: " %d{} é\n"}
  - name: indices-and-lengths-pass-a-byte
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        int[] a = alloc_array(300);
        string s = string_alloc(300);
        a[257] = 70000; string_set(s, 257, 98);
        show(length_of_array(a)); show(a[1]); show(a[257]); show(string_at(s, 1)); show(string_at(s, 257));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "300 0 70000 0 98 "}
  - name: the-first-middle-and-last-character
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        string s = "abc";
        show(string_at(s, 0)); show(string_at(s, 1)); show(string_at(s, 2));
        string_set(s, 2, 122); print_string(s); string_set(s, 0, 120); print_string(s); string_set(s, 1, 121);
        print_string(s);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "97 98 99 abzxbzxyz"}
  - name: character-codes-are-not-signed
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        string s = "\127\128\255";
        int[] codes = array_of_string(s);
        show(string_at(s, 0)); show(string_at(s, 1)); show(string_at(s, 2)); show(codes[1]); show(codes[2]);
        string_set(s, 0, 200); show(string_at(s, 0));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "127 128 255 128 255 200 "}
  - name: a-character-at-minus-one
    program: |
      int program(int argc, string[] argv) {
        return string_at("ab", -1);
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: a-character-of-the-empty-string
    program: |
      int program(int argc, string[] argv) {
        return string_at("", 0);
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: setting-a-character-at-the-size
    program: |
      int program(int argc, string[] argv) {
        string s = string_alloc(2);
        string_set(s, 1, 98); print_int(string_at(s, 1)); string_set(s, 2, 99);
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "98"}
  - name: setting-a-character-at-minus-one
    program: |
      int program(int argc, string[] argv) {
        string_set("ab", -1, 99);
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: an-allocated-string-holds-zeros
    program: |
      int program(int argc, string[] argv) {
        string s = string_alloc(3);
        print_int(length_of_string(s)); print_int(string_at(s, 0)); print_int(string_at(s, 2));
        return length_of_string(string_alloc(0));
      }
    check: accept
    run: {outcome: value, output: "000", value: "0"}
  - name: allocating-a-string-of-size-minus-one
    program: |
      int program(int argc, string[] argv) {
        string s = string_alloc(-1);
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: allocated-arrays-of-size-zero-one-and-three
    program: |
      int program(int argc, string[] argv) {
        int[] three = alloc_array(3);
        print_int(length_of_array(alloc_array(0))); print_int(length_of_array(alloc_array(1)));
        print_int(length_of_array(three)); print_int(three[0]); print_int(three[2]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "01300"}
  - name: allocating-an-array-of-size-minus-one
    program: |
      int program(int argc, string[] argv) {
        int[] a = alloc_array(-1);
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: conversions-between-strings-and-arrays-copy
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        string s = "abc";
        int[] a = array_of_string(s);
        string t = string_of_array(a);
        show(length_of_array(a)); show(a[0]); show(a[2]);
        a[0] = 120; print_string(s); print_string(t); print_string(string_of_array(a));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "3 97 99 abcabcxbc"}
  - name: conversions-of-nothing
    program: |
      int program(int argc, string[] argv) {
        print_int(length_of_array(array_of_string(""))); print_int(length_of_string(string_of_array(alloc_array(0))));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "00"}
  - name: a-file-holds-a-copy-of-its-last-text
    program: |
      int program(int argc, string[] argv) {
        string text = "first";
        print_int(write_file("a", text)); print_int(write_file("b", "other one"));
        string_set(text, 0, 120); string_set(read_file("a"), 1, 121); print_string(read_file("a"));
        print_int(write_file("a", "2nd")); print_string(read_file("a")); print_string(read_file("b"));
        print_int(write_file("b", "")); print_string(read_file("b"));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "59first32ndother one0"}
  - name: random-numbers-vary-within-their-range
    program: |
      int program(int argc, string[] argv) {
        int first = random_int();
        bool varies = false;
        for (int i = 0; i < 12; i = i + 1;) {
          int n = random_int();
          if (n < 0 | n > 32767) fail("out of range");
          if (n != first) varies = true;
        }
        print_bool(varies);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1"}
  - name: operators-bind-in-their-order
    program: |
      unit show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(2 + 3 * 4); show(1 << 2 + 1); show(64 >> 2 >> 1); show(1 << 4 >>> 2); show(4 [|] 6 [&] 3); show(~1 * 3);
        print_bool(1 << 2 < 5); print_bool(1 < 2 == 4 < 3); print_bool(false & false == false);
        print_bool(true | true & false); print_bool(!false & false);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "14 8 8 4 6 -6 10010"}
