# Declarations, and the four passes over a program.
format: 1
language: oat2
cases:
  - name: empty-program
    program: ""
    check: accept
    derivation: [typ_prog, typ_sempty, typ_fempty, typ_gempty, typ_dempty]
  - name: one-struct
    program: |
      struct B { int x; bool y }
    check: accept
    derivation: [typ_prog, [typ_stdecl, typ_sempty], [typ_ftdecl, typ_fempty], [typ_gtdecl, typ_gempty], [typ_dtdecl,
        [typ_tdeclok, wf_typokokint, wf_typokokbool], typ_dempty]]
  - name: one-global
    program: |
      global n = 1;
    check: accept
    derivation: [typ_prog, [typ_sgdecl, typ_sempty], [typ_fgdecl, typ_fempty], [typ_ggdecl, typ_int, typ_gempty],
        [typ_dgdecl, typ_dempty]]
  - name: one-function
    program: |
      void f() { return; }
    check: accept
    derivation: [typ_prog, [typ_sfdecl, typ_sempty], [typ_ffdecl, [typ_ftyp, wf_rtypokvoidok], typ_fempty], [typ_gfdecl,
        typ_gempty], [typ_dfdecl, [typ_fdeclok, [typ_block, [typ_stmts, typ_retVoid]]], typ_dempty]]
  - name: each-pass-goes-through-the-declarations-in-order
    program: |
      global g = f;
      void f() { return; }
      struct S { }
    check: accept
    derivation: [typ_prog, [typ_sgdecl, [typ_sfdecl, [typ_stdecl, typ_sempty]]], [typ_fgdecl, [typ_ffdecl, _,
        [typ_ftdecl, typ_fempty]]], [typ_ggdecl, typ_global, [typ_gfdecl, [typ_gtdecl, typ_gempty]]], [typ_dgdecl,
        [typ_dfdecl, _, [typ_dtdecl, typ_tdeclok, typ_dempty]]]]
  - name: the-entry-may-have-any-type
    program: |
      bool program(string s) { return true; }
    check: accept
  - name: struct-declared-twice
    program: |
      struct A { int x }
      struct A { int x }
    check: reject
    failed-rule: typ_stdecl
    failed-premise: fresh
  - name: struct-declared-twice-with-other-fields
    program: |
      struct A { int x }
      struct B { int x; bool y }
      struct A { bool y }
    check: reject
    failed-rule: typ_stdecl
    failed-premise: fresh
  - name: field-declared-twice
    program: |
      struct S { int x; int x }
    check: reject
    failed-rule: typ_tdeclok
    failed-premise: distinct
  - name: later-fields-share-a-name
    program: |
      struct S { int x; int y; int z; bool y }
    check: reject
    failed-rule: typ_tdeclok
    failed-premise: distinct
  - name: structs-are-mutually-recursive
    program: |
      struct Even { Odd? next }
      struct Odd { Even next }
    check: accept
    derivation: {contains: [typ_dtdecl, [typ_tdeclok, [wf_typokokreftq, wf_reftokokstruct]], [typ_dtdecl, [typ_tdeclok,
        [wf_typokokreft, wf_reftokokstruct]], typ_dempty]]}
  - name: a-field-may-share-a-name-with-anything
    program: |
      struct S { int f; int g; int argc }
      int f() { return 1; }
      global g = 2;
      int program(int argc, string[] argv) {
        var s = new S {f = g; g = argc + 2; argc = f()};
        return s.f * 100 + s.g * 10 + s.argc;
      }
    check: accept
    run: {outcome: value, value: "231"}
  - name: function-declared-twice
    program: |
      void f() { return; }
      void f() { return; }
    check: reject
    failed-rule: typ_ffdecl
    failed-premise: fresh
  - name: functions-are-not-overloaded
    program: |
      void f(int n) { return; }
      void f(bool b) { return; }
    check: reject
    failed-rule: typ_ffdecl
    failed-premise: fresh
  - name: function-named-like-a-builtin
    program: |
      void print_int(int n) { return; }
    check: reject
    failed-rule: typ_ffdecl
    failed-premise: fresh
  - name: functions-are-mutually-recursive
    program: |
      bool even(int n) { if (n == 0) { return true; } return odd(n - 1); }
      bool odd(int n) { if (n == 0) { return false; } return even(n - 1); }
      int program(int argc, string[] argv) {
        print_bool(even(4)); print_bool(even(3));
        return 0;
      }
    check: accept
    run: {outcome: value, output: "truefalse"}
  - name: parameter-declared-twice
    program: |
      void f(int a, int a) { return; }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: distinct
  - name: first-and-last-parameters-share-a-name
    program: |
      void f(int a, int b, bool a) { return; }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: distinct
  - name: later-parameters-share-a-name
    program: |
      void f(int a, int b, int b) { return; }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: distinct
  - name: a-parameter-may-hide-its-function
    program: |
      int f(int f) { return f + 1; }
      int program(int argc, string[] argv) {
        return f(2);
      }
    check: accept
    run: {outcome: value, value: "3"}
  - name: function-without-a-return
    program: |
      int program(int argc, string[] argv) {
        print_int(1);
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
    run: {outcome: stuck, unchecked: true}
  - name: procedure-without-a-return
    program: |
      void f() { }
      int program(int argc, string[] argv) {
        f();
        return 0;
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
    run: {outcome: stuck, unchecked: true}
  - name: global-of-each-form
    program: |
      struct B { int x; bool y }
      global n = 1;
      global t = true;
      global f = false;
      global s = "s";
      global none = B null;
      global a = new int[]{2, 3};
      global b = new B {y = true; x = 4};
      int program(int argc, string[] argv) {
        print_int(n); print_bool(t); print_bool(f); print_string(s); print_bool(none == B null);
        print_int(a[1]); print_int(b.x);
        return 0;
      }
    check: accept
    derivation: {contains: [typ_ggdecl, typ_int, [typ_ggdecl, typ_bool_true, [typ_ggdecl, typ_bool_false, [typ_ggdecl,
        typ_string, [typ_ggdecl, [typ_null, _], [typ_ggdecl, [typ_carr, ...], [typ_ggdecl, [typ_structex, ...],
        _]]]]]]]}
    run:
      outcome: value
      output: "1truefalsestrue34"
      steps: [E_DECLARE_GLOBAL, E_DECLARE_GLOBAL, E_DECLARE_GLOBAL, E_STRING, E_DECLARE_GLOBAL, E_DECLARE_GLOBAL,
          E_ARRAY, E_DECLARE_GLOBAL, E_STRUCT, E_DECLARE_GLOBAL, E_MAIN, ...]
  - name: global-declared-twice
    program: |
      global n = 1;
      global n = 2;
    check: reject
    failed-rule: typ_ggdecl
    failed-premise: fresh
  - name: global-named-like-an-earlier-function
    program: |
      void f() { return; }
      global f = 1;
    check: reject
    failed-rule: typ_ggdecl
    failed-premise: fresh
  # Functions are collected before globals, so it is the global that clashes.
  - name: global-named-like-a-later-function
    program: |
      global f = 1;
      void f() { return; }
    check: reject
    failed-rule: typ_ggdecl
    failed-premise: fresh
  - name: global-named-like-a-builtin
    program: |
      global string_cat = 1;
    check: reject
    failed-rule: typ_ggdecl
    failed-premise: fresh
  - name: global-names-an-earlier-global
    program: |
      global a = 6;
      global b = a;
      int program(int argc, string[] argv) {
        return b;
      }
    check: accept
    derivation: {contains: [typ_ggdecl, typ_int, [typ_ggdecl, typ_global, _]]}
    run: {outcome: value, value: "6", steps: [E_DECLARE_GLOBAL, E_GLOBAL, E_DECLARE_GLOBAL, E_MAIN, E_GLOBAL, E_RETURN]}
  - name: global-names-a-later-global
    program: |
      global b = a;
      global a = 6;
      int program(int argc, string[] argv) {
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: global-names-itself
    program: |
      struct List { List? next }
      global l = new List {next = l};
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: global-names-a-later-function
    program: |
      global g = six;
      int six() { return 6; }
      int program(int argc, string[] argv) {
        return g();
      }
    check: accept
    run:
      outcome: value
      value: "6"
      steps: [E_FUNCTION, E_DECLARE_GLOBAL, E_MAIN, E_GLOBAL, E_CALL, E_RETURN, E_RETURN]
  - name: a-body-sees-a-later-global
    program: |
      int get() { return late; }
      global late = 8;
      int program(int argc, string[] argv) {
        return get();
      }
    check: accept
    run: {outcome: value, value: "8"}
  - name: a-global-after-the-entry-is-set-before-it-runs
    program: |
      int program(int argc, string[] argv) { return late; }
      global late = 8;
    check: accept
    run: {outcome: value, value: "8", steps: [E_DECLARE_GLOBAL, E_MAIN, E_GLOBAL, E_RETURN]}
  - name: global-array-with-a-wrong-element
    program: |
      global a = new int[]{1, "s"};
    check: reject
    failed-rule: typ_carr
    failed-premise: elements
  - name: global-struct-with-a-missing-field
    program: |
      struct B { int x; bool y }
      global b = new B {x = 1};
    check: reject
    failed-rule: typ_structex
    failed-premise: fields
  - name: structs-are-collected-before-functions
    program: |
      void f() { return; }
      void f() { return; }
      struct S { }
      struct S { }
    check: reject
    failed-rule: typ_stdecl
    failed-premise: fresh
  - name: functions-are-collected-before-globals
    program: |
      global g = missing;
      void f(Ghost g) { return; }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: globals-are-collected-before-fields-and-bodies-are-checked
    program: |
      struct S { int x; int x }
      void f() { }
      global g = missing;
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: fields-and-bodies-are-checked-in-one-pass
    program: |
      void f() { }
      struct S { int x; int x }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
