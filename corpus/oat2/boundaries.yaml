# Results on both sides of each boundary of the reduction rules and the builtins.
format: 1
language: oat2
cases:
  - name: sums-and-differences-of-each-sign
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(9 + 4); show(9 + -4); show(-9 + 4); show(-9 + -4); show(0 + 2);
        show(9 - 4); show(4 - 9); show(9 - 9); show(9 - -4); show(-9 - 4);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "13 5 -5 -13 2 5 -5 0 13 -13 "}
  - name: products-of-each-sign
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(6 * 7); show(6 * -3); show(-6 * 2); show(-6 * -4); show(6 * 0); show(1 * 5);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "42 -18 -12 24 0 5 "}
  - name: nothing-wraps-at-32-bits
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(2147483647 + 1); show(-2147483648 - 1); show(65536 * 65536); show(1 << 32); show(0xFFFFFFFF);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "2147483648 -2147483649 4294967296 4294967296 4294967295 "}
  - name: sums-and-differences-wrap-at-64-bits
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var most = 0x7FFFFFFFFFFFFFFF;
        var least = 0x8000000000000000;
        show(most + 1); show(least - 1); show(most + most); show(least + least); show(most - least);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "-9223372036854775808 9223372036854775807 -2 0 -1 "}
  - name: products-wrap-at-64-bits
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(0x100000000 * 0x100000000); show(0x100000000 * 0x80000000); show(0x100000001 * 0x100000001);
        show(0x7FFFFFFFFFFFFFFF * 0x7FFFFFFFFFFFFFFF); show(0x8000000000000000 * -1);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0 -9223372036854775808 8589934593 1 -9223372036854775808 "}
  - name: integers-are-exact-beyond-53-bits
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(9007199254740992 + 1); print_bool(9007199254740993 == 9007199254740992);
        print_bool(9007199254740993 > 9007199254740992);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "9007199254740993 falsetrue"}
  - name: negation-and-complement
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(-0); show(-(3 - 8)); show(-0x8000000000000000); show(~0); show(~-1); show(~0x7FFFFFFFFFFFFFFF);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0 5 -9223372036854775808 -1 0 -9223372036854775808 "}
  - name: bitwise-and-and-or
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(12 [&] 10); show(12 [|] 10); show(-1 [&] 5); show(-8 [|] 3); show(0 [&] 7); show(0 [|] 7);
        show(0x300000000 [&] 0x100000001); show(0x100000000 [|] 1);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "8 14 5 -5 0 7 4294967296 4294967297 "}
  - name: shift-left
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(3 << 0); show(3 << 2); show(-3 << 1); show(1 << 62); show(1 << 63); show(2 << 63);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "3 12 -6 4611686018427387904 -9223372036854775808 0 "}
  - name: two-angles-shift-in-zeros
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(13 >> 2); show(-8 >> 0); show(-8 >> 1); show(-1 >> 32); show(-1 >> 63); show(1 >> 1);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "3 -8 9223372036854775804 4294967295 1 0 "}
  - name: three-angles-keep-the-sign
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(13 >>> 2); show(-8 >>> 0); show(-8 >>> 1); show(-7 >>> 1); show(-1 >>> 63);
        show(0x7FFFFFFFFFFFFFFF >>> 62); show(0x8000000000000000 >>> 62);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "3 -8 -4 -4 -1 1 -2 "}
  - name: shift-counts-are-taken-modulo-64
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(5 << 64); show(5 << 65); show(20 >> 64); show(20 >> 66); show(-20 >>> 64); show(-20 >>> 129);
        show(1 << -1); show(-1 >> -1); show(-16 >>> -62);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "5 10 20 5 -20 -10 -9223372036854775808 1 -4 "}
  - name: comparisons-below-at-and-above
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      void all(int a, int b) {
        bit(a < b); bit(a <= b); bit(a > b); bit(a >= b); bit(a == b); bit(a != b); print_string(" ");
        return;
      }
      int program(int argc, string[] argv) {
        all(2, 3); all(3, 3); all(4, 3); all(-1, 1); all(-2, -3);
        all(0x8000000000000000, 0x7FFFFFFFFFFFFFFF); all(0x100000000, 0);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "110001 010110 001101 110001 001101 110001 001101 "}
  - name: truth-tables
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      void all(bool a, bool b) { bit(a & b); bit(a | b); bit(a == b); bit(a != b); bit(!a); print_string(" "); return; }
      int program(int argc, string[] argv) {
        all(false, false); all(false, true); all(true, false); all(true, true);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "00101 01011 01010 11100 "}
  - name: arrays-are-equal-by-identity
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      int program(int argc, string[] argv) {
        var a = new int[]{1};
        var alias = a;
        bit(a == alias); bit(a == new int[]{1}); bit(a != alias); bit(a != new int[]{1});
        bit(new int[]{} == new int[]{}); bit(new int[0] == new int[0]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "100100"}
  - name: structs-are-equal-by-identity
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      struct Top { }
      A up(B b) { return b; }
      int program(int argc, string[] argv) {
        var b = new B {x = 1; y = true};
        bit(b == b); bit(b == new B {x = 1; y = true}); bit(up(b) == up(b)); bit(new Top { } == new Top { });
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1010"}
  - name: each-string-literal-is-one-string
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      string same() { return "s"; }
      int program(int argc, string[] argv) {
        var s = "s";
        bit(s == s); bit(same() == same()); bit(s == same()); bit("s" == "s");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1100"}
  - name: builtins-make-new-strings
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      int program(int argc, string[] argv) {
        var s = "s";
        bit(string_cat(s, "") == s); bit(string_of_int(1) == string_of_int(1));
        bit(array_of_string(s) == array_of_string(s));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "000"}
  - name: null-equals-only-null
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      void all(string? a, string? b) { bit(a == b); bit(a != b); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var s = "";
        all(string null, string null); all(s, string null); all(string null, s); all(s, s);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "10 01 01 10 "}
  - name: functions-are-equal-by-name
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      void f(int n) { return; }
      void g(int n) { return; }
      bool absent(((int) -> void)? h) { return h == ((int) -> void) null; }
      int program(int argc, string[] argv) {
        var alias = f;
        bit(alias == f); bit(f == g); bit(f != g); bit(print_int == print_int); bit(f == print_int); bit(absent(f));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "101100"}
  - name: a-function-does-not-equal-a-builtin-of-the-same-type
    program: |
      void bit(bool b) { if (b) { print_int(1); } else { print_int(0); } return; }
      string mine(int n) { return string_of_int(n); }
      int program(int argc, string[] argv) {
        bit(mine == string_of_int); bit(string_of_int != mine);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "01"}
  - name: first-middle-and-last-elements
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var a = new int[]{4, 5, 6};
        show(a[0]); show(a[1]); show(a[2]); show(length(a));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "4 5 6 3 "}
  - name: index-of-minus-one
    program: |
      int program(int argc, string[] argv) {
        return new int[]{4, 5, 6}[-1];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: index-of-the-length
    program: |
      int program(int argc, string[] argv) {
        return new int[]{4, 5, 6}[3];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: index-into-an-empty-array
    program: |
      int program(int argc, string[] argv) {
        return new int[]{}[0];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: index-is-not-cut-to-32-bits
    program: |
      int program(int argc, string[] argv) {
        return new int[]{4}[0x100000000];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: index-of-the-least-integer
    program: |
      int program(int argc, string[] argv) {
        return new int[]{4}[0x8000000000000000];
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: a-store-changes-one-element
    program: |
      void dump(int[] a) { print_int(a[0]); print_int(a[1]); print_int(a[2]); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var a = new int[]{1, 2, 3};
        a[0] = 7; dump(a); a[2] = 9; dump(a); a[1] = 8; dump(a);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "723 729 789 "}
  - name: store-at-minus-one
    program: |
      int program(int argc, string[] argv) {
        new int[]{4, 5}[-1] = 1;
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: store-at-the-length
    program: |
      int program(int argc, string[] argv) {
        new int[]{4, 5}[2] = 1;
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: store-index-is-not-cut-to-32-bits
    program: |
      int program(int argc, string[] argv) {
        new int[]{4, 5}[0x100000001] = 1;
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds}
  - name: each-row-has-its-own-bounds
    program: |
      int program(int argc, string[] argv) {
        var rows = new int[][]{new int[]{1, 2, 3}, new int[]{4}};
        print_int(rows[0][2]); print_int(rows[1][0]); print_int(rows[1][1]);
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, output: "34"}
  - name: default-elements
    program: |
      struct A { int x }
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var ints = new int[3];
        var bools = new bool[2];
        var structs = new A?[2];
        var functions = new (() -> void)?[1];
        show(ints[0]); show(ints[2]); print_bool(bools[0]); print_bool(bools[1]);
        print_bool(structs[1] == A null); print_bool(functions[0] == (() -> void) null);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0 0 falsefalsetruetrue"}
  - name: sizes-of-zero-one-and-more
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(length(new int[0])); show(length(new bool[1])); show(length(new string?[5]));
        show(length(new int[0]{i -> 1})); show(length(new int[1]{i -> 1})); show(length(new int[4]{i -> 1}));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0 1 5 0 1 4 "}
  - name: size-is-not-cut-to-32-bits
    program: |
      int program(int argc, string[] argv) {
        var a = new int[-4294967295];
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort}
  - name: size-of-the-least-integer
    program: |
      int program(int argc, string[] argv) {
        var a = new int[0x8000000000000000]{i -> 0};
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort}
  - name: a-huge-array-meets-the-heap-limit
    program: |
      int program(int argc, string[] argv) {
        var a = new int[0x7FFFFFFFFFFFFFFF];
        return 0;
      }
    check: accept
    run: {outcome: out-of-fuel, limit: heap}
  - name: the-index-variable-counts-from-zero
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var base = 10;
        var a = new int[3]{i -> base + i * i};
        show(a[0]); show(a[1]); show(a[2]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "10 11 14 "}
  - name: nested-initialisers-keep-both-indices
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var m = new int[][3]{i -> new int[i + 1]{j -> i * 10 + j}};
        show(m[0][0]); show(m[1][0]); show(m[2][1]); show(m[2][2]); show(length(m[1]));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0 10 21 22 2 "}
  - name: an-initialiser-makes-a-new-value-for-each-element
    program: |
      struct A { int x }
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var shared = new A {x = 1};
        var own = new A[2]{i -> new A {x = 1}};
        var same = new A[2]{i -> shared};
        own[0].x = 2; same[0].x = 3;
        show(own[1].x); show(same[1].x);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1 3 "}
  - name: an-initialiser-may-recur
    program: |
      int count(int n) {
        var parts = new int[n]{i -> count(i) + i};
        var sum = 1;
        for (var k = 0; k < n; k = k + 1;) { sum = sum + parts[k]; }
        return sum;
      }
      int program(int argc, string[] argv) {
        return count(3);
      }
    check: accept
    run: {outcome: value, value: "12"}
  - name: a-literal-is-a-new-array-each-time
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int bump() { var a = new int[]{1}; a[0] = a[0] + 1; return a[0]; }
      int program(int argc, string[] argv) {
        show(bump()); show(bump());
        return 0;
      }
    check: accept
    run: {outcome: value, output: "2 2 "}
  - name: fields-in-every-written-order
    program: |
      struct P { int a; int b; int c }
      void dump(P p) { print_int(p.a); print_int(p.b); print_int(p.c); print_string(" "); return; }
      int program(int argc, string[] argv) {
        dump(new P {a = 1; b = 2; c = 3}); dump(new P {a = 1; c = 3; b = 2}); dump(new P {b = 2; a = 1; c = 3});
        dump(new P {b = 2; c = 3; a = 1}); dump(new P {c = 3; a = 1; b = 2}); dump(new P {c = 3; b = 2; a = 1});
        return 0;
      }
    check: accept
    run: {outcome: value, output: "123 123 123 123 123 123 "}
  - name: a-store-changes-one-field
    program: |
      struct P { int c; int a; int b }
      void dump(P p) { print_int(p.c); print_int(p.a); print_int(p.b); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var p = new P {a = 2; b = 3; c = 1};
        p.c = 7; dump(p); p.b = 9; dump(p); p.a = 8; dump(p);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "723 729 789 "}
  - name: one-field-name-has-a-place-in-each-struct
    program: |
      struct Xy { int x; int y }
      struct Yx { int y; int x }
      int program(int argc, string[] argv) {
        var p = new Xy {x = 1; y = 2};
        var q = new Yx {x = 3; y = 4};
        print_int(p.x); print_int(q.x); print_int(p.y); print_int(q.y);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1324"}
  - name: a-supertype-shares-the-struct
    program: |
      struct A { int x }
      struct B { int x; bool y }
      struct C { int x; bool y; string z }
      void set(A a) { a.x = 9; return; }
      void flip(B b) { b.y = !b.y; set(b); return; }
      int program(int argc, string[] argv) {
        var c = new C {x = 1; y = false; z = "z"};
        flip(c);
        print_int(c.x); print_bool(c.y); print_string(c.z);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "9truez"}
  - name: a-cycle-of-structs
    program: |
      struct Node { int n; Node? next }
      int program(int argc, string[] argv) {
        var a = new Node {n = 1; next = Node null};
        var b = new Node {n = 2; next = a};
        a.next = b;
        for (var i = 0; i < 5; i = i + 1;) { print_int(a.n); if? (Node next = a.next) { a = next; } }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "12121"}
  - name: variables-copy-ints-and-share-arrays
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var n = 1; var m = n; m = 2;
        var a = new int[]{3}; var b = a; b[0] = 4; b = new int[]{5};
        show(n); show(m); show(a[0]); show(b[0]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1 2 4 5 "}
  - name: parameters-copy-ints-and-share-arrays
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      void change(int n, int[] a) { n = 7; a[0] = 8; a = new int[]{9}; return; }
      int program(int argc, string[] argv) {
        var n = 1;
        var a = new int[]{2};
        change(n, a);
        show(n); show(a[0]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1 8 "}
  - name: globals-copy-ints-and-share-arrays
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      global n = 1;
      global m = n;
      global a = new int[]{n, 2};
      global rows = new int[][]{a, a};
      int program(int argc, string[] argv) {
        n = 5; rows[0][1] = 6;
        show(n); show(m); show(a[0]); show(a[1]); show(rows[1][1]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "5 1 1 6 6 "}
  - name: arguments-meet-their-parameters
    program: |
      int digits(int a, int b, int c, int d, int e, int f, int g, int h) {
        return ((((((a * 10 + b) * 10 + c) * 10 + d) * 10 + e) * 10 + f) * 10 + g) * 10 + h;
      }
      int program(int argc, string[] argv) {
        return digits(1, 2, 3, 4, 5, 6, 7, 8);
      }
    check: accept
    run: {outcome: value, value: "12345678"}
  - name: arguments-are-read-in-the-callers-scope
    program: |
      int swap(int a, int b, bool again) { if (again) { return swap(b, a, false); } return a * 10 + b; }
      int program(int argc, string[] argv) {
        return swap(1, 2, true);
      }
    check: accept
    run: {outcome: value, value: "21"}
  - name: each-call-has-its-own-locals
    program: |
      void down(int n) { var mine = n * 2; if (n > 0) { down(n - 1); } print_int(mine); return; }
      int program(int argc, string[] argv) {
        down(3);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0246"}
  - name: a-callee-sees-the-global-that-its-caller-hides
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      global n = 1;
      int bump() { n = n + 1; return n; }
      int program(int argc, string[] argv) {
        var n = 10;
        show(bump()); n = 20; show(bump()); show(n);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "2 3 20 "}
  - name: a-local-hides-a-builtin
    program: |
      void twice(int n) { print_int(n); print_int(n); return; }
      int program(int argc, string[] argv) {
        var print_int = twice;
        print_int(4);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "44"}
  - name: a-global-is-back-after-each-scope-that-hid-it
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      global v = 1;
      string? some() { return "s"; }
      int program(int argc, string[] argv) {
        if (true) { var v = 2; show(v); } show(v);
        for (var v = 3; v < 4; v = v + 1;) { show(v); } show(v);
        if? (string v = some()) { print_string(v); } show(v);
        show(new int[6]{v -> v}[5] + v);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "2 1 3 1 s1 6 "}
  - name: checked-casts-hide-at-three-levels
    program: |
      string? some(string s) { return s; }
      int program(int argc, string[] argv) {
        var s = "a";
        if? (string s = some("b")) {
          if? (string s = some("c")) { print_string(s); s = "d"; print_string(s); }
          print_string(s);
        }
        print_string(s);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "cdba"}
  - name: else-sees-the-variable-that-the-cast-would-hide
    program: |
      int program(int argc, string[] argv) {
        var v = 4;
        if? (string v = string null) { return 1; } else { return v; }
      }
    check: accept
    run: {outcome: value, value: "4"}
  - name: a-checked-cast-copies-the-reference
    program: |
      int program(int argc, string[] argv) {
        var maybe = string null;
        maybe = "a";
        if? (string s = maybe) { maybe = string null; print_string(s); s = "b"; }
        print_bool(maybe == string null);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "atrue"}
  - name: empty-things-are-not-null
    program: |
      struct Top { }
      void f(string? s, int[]? a, Top? t, ((int) -> void)? out) {
        if? (string v = s) { print_int(1); }
        if? (int[] v = a) { print_int(2); }
        if? (Top v = t) { print_int(3); }
        if? ((int) -> void v = out) { v(4); }
        return;
      }
      int program(int argc, string[] argv) {
        f("", new int[0], new Top { }, print_int);
        f(string null, int[] null, Top null, ((int) -> void) null);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1234"}
  - name: a-store-in-an-inner-block-outlives-it
    program: |
      int program(int argc, string[] argv) {
        var a = 1; var b = 2;
        if (true) { var c = 3; if (true) { var d = 4; a = d; } b = c; }
        var e = 5;
        return a * 100 + b * 10 + e;
      }
    check: accept
    run: {outcome: value, value: "435"}
  - name: a-function-is-called-at-a-supertype
    program: |
      struct A { int x }
      struct B { int x; bool y }
      B grow(A a) { return new B {x = a.x + 1; y = true}; }
      int apply((B) -> A f) { return f(new B {x = 4; y = false}).x; }
      int program(int argc, string[] argv) {
        return apply(grow);
      }
    check: accept
    run: {outcome: value, value: "5"}
  - name: a-chain-of-ifs-takes-the-first-true-branch
    program: |
      void pick(int n) {
        if (n < 1) { print_string("a"); } else if (n < 2) { print_string("b"); } else if (n < 3) { print_string("c"); }
        print_string(".");
        return;
      }
      int program(int argc, string[] argv) {
        pick(0); pick(1); pick(2); pick(3);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "a.b.c.."}
  - name: loops-turn-zero-one-and-three-times
    program: |
      void count(int n) {
        for (var i = 0; i < n; i = i + 1;) { print_int(i); }
        while (n > 0) { print_int(n); n = n - 1; }
        print_string(".");
        return;
      }
      int program(int argc, string[] argv) {
        count(0); count(1); count(3);
        return 0;
      }
    check: accept
    run: {outcome: value, output: ".01.012321."}
  - name: a-loop-body-declares-afresh-each-turn
    program: |
      global n = 7;
      int program(int argc, string[] argv) {
        for (var i = 0; i < 3; i = i + 1;) { print_int(n); var n = i; print_int(n); }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "707172"}
  - name: a-steps-variable-does-not-reach-the-next-turn
    program: |
      global n = 7;
      int program(int argc, string[] argv) {
        for (var i = 0; i < 2; var n = 1;) { print_int(n); i = i + 1; }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "77"}
  - name: the-body-may-change-the-loop-variable
    program: |
      int program(int argc, string[] argv) {
        for (var i = 0; i < 7; i = i + 1;) { print_int(i); i = i + 2; }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "036"}
  - name: a-return-leaves-one-call-only
    program: |
      int find() {
        for (var i = 0; i < 5; i = i + 1;) {
          var j = 0;
          while (j < 5) { if (i * j == 6) { return i * 10 + j; } j = j + 1; }
        }
        return -1;
      }
      void early(bool stop) { if (stop) { return; } print_string("!"); return; }
      int program(int argc, string[] argv) {
        for (var i = 0; i < 2; i = i + 1;) { print_int(find()); early(i == 0); print_int(i); }
        return 0;
      }
    check: accept
    run: {outcome: value, output: "23023!1"}
  - name: the-result-is-not-cut-to-a-byte
    program: |
      int program(int argc, string[] argv) {
        return 300;
      }
    check: accept
    run: {outcome: value, value: "300"}
  - name: the-arguments-follow-the-files-name
    program: |
      int program(int argc, string[] argv) {
        for (var i = 1; i < argc; i = i + 1;) { print_string(argv[i]); print_string(";"); }
        return argc * 10 + length(argv);
      }
    check: accept
    run: {outcome: value, args: ["x", "", "y z"], output: "x;;y z;", value: "44"}
  - name: printing-adds-nothing
    program: |
      int program(int argc, string[] argv) {
        print_int(-12); print_string(""); print_bool(true); print_bool(false); print_string("%d%s");
        return 0;
      }
    check: accept
    run: {outcome: value, output: "-12truefalse%d%s"}
  - name: string-of-int
    program: |
      int program(int argc, string[] argv) {
        print_string(string_of_int(0)); print_string(string_of_int(-45));
        print_string(string_of_int(0x8000000000000000));
        return length_of_string(string_of_int(0x7FFFFFFFFFFFFFFF));
      }
    check: accept
    run: {outcome: value, output: "0-45-9223372036854775808", value: "19"}
  - name: string-cat
    program: |
      int program(int argc, string[] argv) {
        var a = "ab";
        print_string(string_cat(a, "cd")); print_string(string_cat("", "e")); print_string(string_cat("f", ""));
        print_string(string_cat(a, a)); print_string(a);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "abcdefababab"}
  - name: length-of-string
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(length_of_string("")); show(length_of_string("a")); show(length_of_string("a\n\200"));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "0 1 3 "}
  - name: a-strings-text-ends-at-its-first-zero
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        show(length_of_string("ab\000cd")); print_string(string_cat("a\000b", "c\000d"));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "2 ac"}
  - name: characters-are-signed-bytes
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        var a = array_of_string("A\001\127\128\255");
        show(length(a)); show(a[0]); show(a[1]); show(a[2]); show(a[3]); show(a[4]); show(length(array_of_string("")));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "5 65 1 127 -128 -1 0 "}
  - name: string-of-array-takes-the-low-byte
    program: |
      void show(int n) { print_int(n); print_string(" "); return; }
      int program(int argc, string[] argv) {
        print_string(string_of_array(new int[]{72, 361, -223})); print_string(string_of_array(new int[]{}));
        show(array_of_string(string_of_array(new int[]{200}))[0]);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "Hi!-56 "}
  - name: a-string-and-its-array-share-nothing
    program: |
      int program(int argc, string[] argv) {
        var s = "ab";
        var a = array_of_string(s);
        a[0] = 120;
        var t = string_of_array(a);
        a[1] = 121;
        print_string(s); print_string(t);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "abxb"}
  - name: string-of-array-with-a-first-zero
    program: |
      int program(int argc, string[] argv) {
        var s = string_of_array(new int[]{0, 65});
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort}
  - name: string-of-array-with-a-last-zero
    program: |
      int program(int argc, string[] argv) {
        var s = string_of_array(new int[]{65, 66, 0});
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort}
  # 256 is not 0, so nothing aborts, but its low byte ends the text.
  - name: string-of-array-with-a-zero-low-byte
    program: |
      int program(int argc, string[] argv) {
        return length_of_string(string_of_array(new int[]{65, 256, 66}));
      }
    check: accept
    run: {outcome: value, value: "1"}
  - name: an-endless-loop-runs-out-of-fuel
    program: |
      int program(int argc, string[] argv) {
        for (;;) { }
        return 0;
      }
    check: accept
    run: {outcome: out-of-fuel, fuel: 40, limit: fuel}
