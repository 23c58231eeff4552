# Subtyping of types, references and results. A return is the smallest phrase that asks for one.
format: 1
language: oat2
cases:
  - name: int-is-an-int
    program: |
      int f(int v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, sub_sub_int]}
  - name: bool-is-a-bool
    program: |
      bool f(bool v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, sub_sub_bool]}
  - name: int-is-not-a-bool
    program: |
      bool f(int v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: bool-is-not-an-int
    program: |
      int f(bool v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: int-is-not-a-nullable-reference
    program: |
      string? f() { return 0; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: string-is-a-string
    program: |
      string f(string v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_ref, sub_subr_string]]}
  - name: string-is-not-an-array
    program: |
      int[] f(string v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: reference-is-nullable
    program: |
      string? f(string v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_nrref, sub_subr_string]]}
  - name: nullable-is-nullable
    program: |
      string? f(string? v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_nref, sub_subr_string]]}
  - name: nullable-is-not-a-reference
    program: |
      string f(string? v) { return v; }
      int program(int argc, string[] argv) {
        print_string(f(string null));
        return 0;
      }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
    run: {outcome: stuck, unchecked: true}
  - name: nullable-struct-widens
    program: |
      struct A { int x }
      struct B { int x; bool y }
      A? f(B? v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_nref, sub_subr_struct]]}
  - name: nullable-struct-does-not-narrow
    program: |
      struct A { int x }
      struct B { int x; bool y }
      B? f(A? v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-widens-and-becomes-nullable
    program: |
      struct A { int x }
      struct B { int x; bool y }
      A? f(B v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_nrref, sub_subr_struct]]}
  - name: struct-does-not-narrow-by-becoming-nullable
    program: |
      struct A { int x }
      struct B { int x; bool y }
      B? f(A v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: null-keeps-its-reference-type
    program: |
      int[]? f() { return string null; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: array-is-the-same-array
    program: |
      int[][] f(int[][] v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_ref, sub_subr_array]]}
  - name: arrays-are-not-covariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      A[] f(B[] v) { return v; }
      int program(int argc, string[] argv) {
        var wide = new B[]{new B {x = 1; y = true}};
        f(wide)[0] = new A {x = 2};
        print_bool(wide[0].y);
        return 0;
      }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
    run: {outcome: stuck, unchecked: true}
  - name: arrays-are-not-contravariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      B[] f(A[] v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: array-elements-do-not-become-nullable
    program: |
      string?[] f(string[] v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: arrays-of-twin-structs-differ
    program: |
      struct A { int x }
      struct Twin { int x }
      A[] f(Twin[] v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: arrays-of-different-depths-differ
    program: |
      int[] f(int[][] v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: arrays-of-functions-are-invariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      (() -> A)[] f((() -> B)[] v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-is-itself
    program: |
      struct A { int x }
      A f(A v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_ref, sub_subr_struct]]}
  - name: struct-drops-its-last-field
    program: |
      struct A { int x }
      struct B { int x; bool y }
      A f(B v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_ref, sub_subr_struct]]}
  - name: struct-drops-two-fields-in-one-rule
    program: |
      struct A { int x }
      struct C { int x; bool y; string z }
      A f(C v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_ref, sub_subr_struct]]}
  - name: twin-structs-are-subtypes-both-ways
    program: |
      struct A { int x }
      struct Twin { int x }
      A f(Twin v) { return v; }
      Twin g(A v) { return v; }
    check: accept
  - name: every-struct-is-an-empty-one
    program: |
      struct B { int x; bool y }
      struct Top { }
      Top f(B v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_ref, sub_subr_struct]]}
  - name: an-array-is-not-an-empty-struct
    program: |
      struct Top { }
      Top f(int[] v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-gains-no-field
    program: |
      struct A { int x }
      struct B { int x; bool y }
      B f(A v) { return v; }
      int program(int argc, string[] argv) {
        print_bool(f(new A {x = 1}).y);
        return 0;
      }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
    run: {outcome: stuck, unchecked: true}
  - name: struct-fields-keep-their-order
    program: |
      struct B { int x; bool y }
      struct Swapped { bool y; int x }
      B f(Swapped v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-fields-of-one-type-keep-their-order
    program: |
      struct Xy { int x; int y }
      struct Yx { int y; int x }
      Xy f(Yx v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-does-not-drop-its-first-field
    program: |
      struct B { int x; bool y }
      struct Tail { bool y }
      Tail f(B v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-does-not-drop-a-middle-field
    program: |
      struct C { int x; bool y; string z }
      struct Ends { int x; string z }
      Ends f(C v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-fields-keep-their-names
    program: |
      struct A { int x }
      struct Renamed { int w }
      A f(Renamed v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-fields-keep-their-types
    program: |
      struct A { int x }
      struct Retyped { bool x }
      A f(Retyped v) { return v; }
      int program(int argc, string[] argv) {
        return f(new Retyped {x = true}).x + 1;
      }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
    run: {outcome: stuck, unchecked: true}
  - name: the-last-shared-field-keeps-its-type
    program: |
      struct B { int x; bool y }
      struct Retyped { int x; int y; int z }
      B f(Retyped v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-fields-do-not-widen
    program: |
      struct A { int x }
      struct B { int x; bool y }
      struct HoldsA { A item }
      struct HoldsB { B item }
      HoldsA f(HoldsB v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: struct-fields-do-not-become-nullable
    program: |
      struct Maybe { string? s }
      struct Surely { string s }
      Maybe f(Surely v) { return v; }
      int program(int argc, string[] argv) {
        var sure = new Surely {s = "s"};
        f(sure).s = string null;
        print_string(sure.s);
        return 0;
      }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
    run: {outcome: stuck, unchecked: true}
  - name: recursive-structs-compare-field-types-by-name
    program: |
      struct List { List? next }
      struct Chain { Chain? next }
      List f(Chain v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: a-recursive-struct-may-be-extended
    program: |
      struct List { List? next }
      struct Item { List? next; int n }
      List f(Item v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_ref, sub_subr_struct]]}
  - name: procedure-is-a-procedure
    program: |
      () -> void f(() -> void v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_ref, [sub_subr_funt, sub_subret_svoid]]]}
  - name: function-premises-go-parameters-then-result
    program: |
      (int, bool, string) -> int[] f((int, bool, string?) -> int[] v) { return v; }
    check: accept
    derivation: {contains: [sub_subr_funt, sub_sub_int, sub_sub_bool, [sub_sub_nrref, sub_subr_string],
        [sub_subret_rttyp, [sub_sub_ref, sub_subr_array]]]}
  - name: parameters-are-contravariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      (B) -> void f((A) -> void v) { return v; }
    check: accept
    derivation: {contains: [sub_subr_funt, [sub_sub_ref, sub_subr_struct], sub_subret_svoid]}
  - name: parameters-are-not-covariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void needs(B b) { print_bool(b.y); return; }
      (A) -> void f() { return needs; }
      int program(int argc, string[] argv) {
        f()(new A {x = 1});
        return 0;
      }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
    run: {outcome: stuck, unchecked: true}
  - name: the-last-parameter-is-compared
    program: |
      (int, int, bool) -> void f((int, int, int) -> void v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: results-are-covariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      () -> A f(() -> B v) { return v; }
    check: accept
    derivation: {contains: [sub_subr_funt, [sub_subret_rttyp, [sub_sub_ref, sub_subr_struct]]]}
  - name: results-are-not-contravariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      () -> B f(() -> A v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: a-parameter-of-a-parameter-is-covariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      ((A) -> void) -> void f(((B) -> void) -> void v) { return v; }
    check: accept
    derivation: {contains: [sub_subr_funt, [sub_sub_ref, [sub_subr_funt, [sub_sub_ref, sub_subr_struct],
        sub_subret_svoid]], sub_subret_svoid]}
  - name: a-parameter-of-a-parameter-is-not-contravariant
    program: |
      struct A { int x }
      struct B { int x; bool y }
      ((B) -> void) -> void f(((A) -> void) -> void v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: function-gains-no-parameter
    program: |
      (int, int) -> void f((int) -> void v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: function-loses-no-parameter
    program: |
      (int) -> void f((int, int) -> void v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: void-is-not-a-result
    program: |
      () -> int f(() -> void v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: a-result-is-not-void
    program: |
      () -> void f(() -> int v) { return v; }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: function-is-nullable
    program: |
      (() -> void)? f(() -> void v) { return v; }
    check: accept
    derivation: {contains: [typ_retT, typ_local, [sub_sub_nrref, [sub_subr_funt, sub_subret_svoid]]]}
  - name: nullable-functions-keep-their-variance
    program: |
      struct A { int x }
      struct B { int x; bool y }
      ((B) -> A)? f(((A) -> B)? v) { return v; }
    check: accept
    derivation: {contains: [sub_sub_nref, [sub_subr_funt, [sub_sub_ref, sub_subr_struct], [sub_subret_rttyp,
        [sub_sub_ref, sub_subr_struct]]]]}
