# Statements, their scopes and the returns analysis.
format: 1
language: oat2
cases:
  - name: declaration
    program: |
      int program(int argc, string[] argv) {
        var n = 4;
        return n;
      }
    check: accept
    derivation: {contains: [typ_block, [typ_stmts, [typ_stmtdecl, [typ_decl, typ_int]], [typ_retT, typ_local,
        sub_sub_int]]]}
    run: {outcome: value, value: "4", steps: [E_MAIN, E_DECLARE, E_LOCAL, E_RETURN]}
  - name: declaration-twice
    program: |
      int program(int argc, string[] argv) {
        var n = 1;
        var n = 2;
        return 0;
      }
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: declaration-of-a-parameter
    program: |
      int program(int argc, string[] argv) {
        var argc = 1;
        return 0;
      }
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: declaration-of-an-outer-local
    program: |
      int program(int argc, string[] argv) {
        var n = 1;
        if (true) { var n = 2; }
        return 0;
      }
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: declaration-of-the-variable-of-a-checked-cast
    program: |
      int program(int argc, string[] argv) {
        if? (string s = string null) { var s = 1; }
        return 0;
      }
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: declaration-of-a-loop-variable-in-the-body
    program: |
      int program(int argc, string[] argv) {
        for (var i = 0; false;) { var i = 1; }
        return 0;
      }
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: declaration-does-not-see-itself
    program: |
      int program(int argc, string[] argv) {
        var n = n;
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: declaration-sees-the-global-that-it-hides
    program: |
      global n = 4;
      int program(int argc, string[] argv) {
        var n = n + 1;
        return n;
      }
    check: accept
    derivation: {contains: [typ_decl, [typ_bop, typ_intOps, typ_global, typ_int]]}
    run: {outcome: value, value: "5"}
  - name: a-name-is-free-again-after-its-block
    program: |
      int program(int argc, string[] argv) {
        if (true) { var v = 1; print_int(v); } else { var v = "s"; }
        var v = true;
        print_bool(v);
        return 0;
      }
    check: accept
    run: {outcome: value, output: "1true"}
  - name: a-branchs-variable-ends-with-it
    program: |
      int program(int argc, string[] argv) {
        if (true) { var n = 1; }
        return n;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: a-branchs-variable-is-not-in-the-other
    program: |
      int program(int argc, string[] argv) {
        if (false) { var n = 1; } else { return n; }
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: a-loop-bodys-variable-ends-with-it
    program: |
      int program(int argc, string[] argv) {
        while (false) { var n = 1; }
        return n;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: assign-local
    program: |
      int program(int argc, string[] argv) {
        argc = 7;
        return argc;
      }
    check: accept
    derivation: {contains: [typ_assn, typ_local, typ_int, sub_sub_int]}
    run: {outcome: value, value: "7", steps: [E_MAIN, E_ASSIGN_LOCAL, E_LOCAL, E_RETURN]}
  - name: assign-global
    program: |
      global n = 1;
      int program(int argc, string[] argv) {
        n = 2;
        return n;
      }
    check: accept
    derivation: {contains: [typ_assn, typ_global, typ_int, sub_sub_int]}
    run: {outcome: value, value: "2", steps: [E_DECLARE_GLOBAL, E_MAIN, E_ASSIGN_GLOBAL, E_GLOBAL, E_RETURN]}
  - name: assign-element
    program: |
      int program(int argc, string[] argv) {
        argv[0] = "s";
        print_string(argv[0]);
        return 0;
      }
    check: accept
    derivation: {contains: [typ_assn, [typ_index, typ_local, typ_int], typ_string, [sub_sub_ref, sub_subr_string]]}
    run: {outcome: value, output: "s", steps: [E_MAIN, E_LOCAL, E_PLACE, E_STRING, E_ASSIGN_INDEX, ...]}
  - name: assign-element-out-of-bounds
    program: |
      int program(int argc, string[] argv) {
        argv[1] = "s";
        return 0;
      }
    check: accept
    run: {outcome: error, error: out-of-bounds, steps: [E_MAIN, E_LOCAL, E_PLACE_BOUNDS]}
  - name: assign-field
    program: |
      struct A { int x }
      int program(int argc, string[] argv) {
        var a = new A {x = 1};
        a.x = 2;
        return a.x;
      }
    check: accept
    derivation: {contains: [typ_assn, [typ_field, typ_local], typ_int, sub_sub_int]}
    run:
      outcome: value
      value: "2"
      steps: [E_MAIN, E_STRUCT, E_DECLARE, E_LOCAL, E_ASSIGN_FIELD, E_LOCAL, E_FIELD, E_RETURN]
  - name: assign-a-subtype
    program: |
      int program(int argc, string[] argv) {
        var s = string null;
        s = "s";
        return 0;
      }
    check: accept
    derivation: {contains: [typ_assn, typ_local, typ_string, [sub_sub_nrref, sub_subr_string]]}
  - name: assign-a-supertype
    program: |
      int program(int argc, string[] argv) {
        var s = "s";
        s = string null;
        print_string(s);
        return 0;
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: value
    run: {outcome: stuck, unchecked: true}
  - name: assign-another-type
    program: |
      int program(int argc, string[] argv) {
        argc = true;
        return 0;
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: value
  - name: assign-another-type-to-an-element
    program: |
      int program(int argc, string[] argv) {
        argv[0] = 1;
        return 0;
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: value
  - name: assign-another-type-to-a-field
    program: |
      struct A { int x }
      int program(int argc, string[] argv) {
        new A {x = 1}.x = true;
        return 0;
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: value
  - name: assignment-does-not-narrow-the-variable
    program: |
      int program(int argc, string[] argv) {
        var s = string null;
        s = "s";
        print_string(s);
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: arguments
  - name: assign-an-unbound-name
    program: |
      int program(int argc, string[] argv) {
        missing = 1;
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: assign-a-function
    program: |
      int one() { return 1; }
      int two() { return 2; }
      int program(int argc, string[] argv) {
        one = two;
        return 0;
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: not-function
    run: {outcome: stuck, unchecked: true}
  - name: assign-a-builtin
    program: |
      int program(int argc, string[] argv) {
        print_int = print_int;
        return 0;
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: not-function
    run: {outcome: stuck, unchecked: true}
  - name: assign-a-global-that-holds-a-function
    program: |
      global out = print_int;
      int program(int argc, string[] argv) {
        out = print_int;
        return 0;
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: not-function
  - name: assign-a-global-that-holds-a-nullable-function
    program: |
      global out = ((int) -> void) null;
      int program(int argc, string[] argv) {
        out = print_int;
        if? ((int) -> void f = out) { f(3); }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_assn, typ_global, typ_global, [sub_sub_nrref, [sub_subr_funt, sub_sub_int,
        sub_subret_svoid]]]}
    run: {outcome: value, output: "3"}
  - name: assign-a-local-that-is-named-like-a-function
    program: |
      int one() { return 1; }
      int two() { return 2; }
      int original() { return one(); }
      int program(int argc, string[] argv) {
        var one = one;
        one = two;
        return one() * 10 + original();
      }
    check: accept
    derivation: {contains: [typ_assn, typ_local, typ_global, [sub_sub_ref, [sub_subr_funt, [sub_subret_rttyp,
        sub_sub_int]]]]}
    run: {outcome: value, value: "21"}
  - name: assign-a-function-inside-a-global
    program: |
      struct Box { () -> int f }
      int one() { return 1; }
      int two() { return 2; }
      global box = new Box {f = one};
      global table = new (() -> int)[]{one};
      int program(int argc, string[] argv) {
        box.f = two;
        table[0] = two;
        return box.f() * 10 + table[0]();
      }
    check: accept
    run: {outcome: value, value: "22"}
  - name: call-statement
    program: |
      void f(int n, bool b) { return; }
      int program(int argc, string[] argv) {
        f(1, true);
        return 0;
      }
    check: accept
    derivation: {contains: [typ_scall, typ_global, typ_int, typ_bool_true, sub_sub_int, sub_sub_bool]}
    run: {outcome: value, steps: [E_MAIN, E_FUNCTION, E_CALL, E_RETURN_VOID, E_DISCARD, E_RETURN]}
  - name: call-statement-through-a-field
    program: |
      struct Box { (int) -> void f }
      int program(int argc, string[] argv) {
        var box = new Box {f = print_int};
        box.f(5);
        return 0;
      }
    check: accept
    derivation: {contains: [typ_scall, [typ_field, typ_local], typ_int, sub_sub_int]}
    run: {outcome: value, output: "5"}
  - name: call-statement-of-an-int
    program: |
      int program(int argc, string[] argv) {
        argc();
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: function
    run: {outcome: stuck, unchecked: true}
  - name: call-statement-of-a-nullable-function
    program: |
      int program(int argc, string[] argv) {
        var f = (() -> void) null;
        f();
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: function
    run: {outcome: stuck, unchecked: true}
  - name: call-statement-that-drops-a-result
    program: |
      int program(int argc, string[] argv) {
        string_of_int(1);
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: void
  - name: call-statement-with-too-few-arguments
    program: |
      void f(int a, int b) { print_int(b); return; }
      int program(int argc, string[] argv) {
        f(1);
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: arity
    run: {outcome: stuck, unchecked: true}
  - name: call-statement-with-no-arguments-for-a-builtin
    program: |
      int program(int argc, string[] argv) {
        print_int();
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: arity
    run: {outcome: stuck, unchecked: true}
  - name: call-statement-with-too-many-arguments
    program: |
      int program(int argc, string[] argv) {
        print_int(1, 2);
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: arity
    run: {outcome: stuck, unchecked: true}
  - name: call-statement-with-a-wrong-argument
    program: |
      int program(int argc, string[] argv) {
        print_int(true);
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: arguments
    run: {outcome: stuck, unchecked: true}
  - name: call-statement-with-a-wrong-last-argument
    program: |
      void f(int a, string b) { return; }
      int program(int argc, string[] argv) {
        f(1, string null);
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: arguments
  - name: if-true
    program: |
      int program(int argc, string[] argv) {
        if (true) { return 1; } else { return argc + 1; }
      }
    check: accept
    derivation: {contains: [typ_if, typ_bool_true, [typ_block, [typ_stmts, [typ_retT, typ_int, _]]], [typ_block,
        [typ_stmts, [typ_retT, [typ_bop, ...], _]]]]}
    run: {outcome: value, value: "1", steps: [E_MAIN, E_IF_TRUE, E_RETURN]}
  - name: if-false
    program: |
      int program(int argc, string[] argv) {
        if (false) { return 1; } else { return 2; }
      }
    check: accept
    run: {outcome: value, value: "2", steps: [E_MAIN, E_IF_FALSE, E_RETURN]}
  - name: if-without-else
    program: |
      int program(int argc, string[] argv) {
        if (false) { }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_if, typ_bool_false, [typ_block, typ_stmts], [typ_block, typ_stmts]]}
    run: {outcome: value, steps: [E_MAIN, E_IF_FALSE, E_RETURN]}
  - name: else-if
    program: |
      int program(int argc, string[] argv) {
        if (false) { return 1; } else if (true) { return 2; } else { return 3; }
      }
    check: accept
    derivation: {contains: [typ_if, typ_bool_false, _, [typ_block, [typ_stmts, [typ_if, typ_bool_true, _, _]]]]}
    run: {outcome: value, value: "2", steps: [E_MAIN, E_IF_FALSE, E_IF_TRUE, E_RETURN]}
  - name: a-block-with-variables-is-left-in-one-step
    program: |
      int program(int argc, string[] argv) {
        if (true) { var a = 1; var b = 2; }
        return 0;
      }
    check: accept
    run: {outcome: value, steps: [E_MAIN, E_IF_TRUE, E_DECLARE, E_DECLARE, E_LEAVE, E_RETURN]}
  - name: if-on-an-int
    program: |
      int program(int argc, string[] argv) {
        if (1) { }
        return 0;
      }
    check: reject
    failed-rule: typ_if
    failed-premise: condition
    run: {outcome: stuck, unchecked: true}
  - name: the-branch-not-taken-is-checked
    program: |
      int program(int argc, string[] argv) {
        if (true) { } else { argc = true; }
        return 0;
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: value
  - name: if-returns-in-the-first-branch-only
    program: |
      int program(int argc, string[] argv) {
        if (false) { return 1; } else { }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
    run: {outcome: stuck, unchecked: true}
  - name: if-returns-in-the-second-branch-only
    program: |
      int program(int argc, string[] argv) {
        if (true) { } else { return 1; }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
    run: {outcome: stuck, unchecked: true}
  - name: if-true-without-else-does-not-return
    program: |
      int program(int argc, string[] argv) {
        if (true) { return 1; }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
  - name: else-if-without-else-does-not-return
    program: |
      int program(int argc, string[] argv) {
        if (false) { return 1; } else if (false) { return 2; }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
    run: {outcome: stuck, unchecked: true}
  - name: checked-cast-of-a-reference
    program: |
      string? some() { return "s"; }
      int program(int argc, string[] argv) {
        if? (string s = some()) { print_string(s); } else { print_string("null"); }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_ifq, [typ_call, typ_global], [sub_sub_ref, sub_subr_string], [typ_block, [typ_stmts,
        [typ_scall, typ_global, typ_local, _]]], [typ_block, [typ_stmts, [typ_scall, typ_global, typ_string, _]]]]}
    run:
      outcome: value
      output: "s"
      steps: [E_MAIN, E_FUNCTION, E_CALL, E_STRING, E_RETURN, E_IFQ_SOME, E_FUNCTION, E_LOCAL, E_BUILTIN, E_DISCARD,
          E_LEAVE, E_RETURN]
  - name: checked-cast-of-null
    program: |
      int program(int argc, string[] argv) {
        if? (string s = string null) { return 1; } else { return 2; }
      }
    check: accept
    run: {outcome: value, value: "2", steps: [E_MAIN, E_IFQ_NULL, E_RETURN]}
  - name: checked-cast-without-else
    program: |
      int program(int argc, string[] argv) {
        if? (string s = string null) { }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_ifq, [typ_null, _], [sub_sub_ref, sub_subr_string], [typ_block, typ_stmts], [typ_block,
        typ_stmts]]}
    run: {outcome: value, steps: [E_MAIN, E_IFQ_NULL, E_RETURN]}
  - name: checked-cast-leaves-its-block-and-then-its-variable
    program: |
      int program(int argc, string[] argv) {
        if? (string s = new string?[]{"s"}[0]) { var n = 1; }
        return 0;
      }
    check: accept
    run:
      outcome: value
      steps: [E_MAIN, E_STRING, E_ARRAY, E_INDEX, E_IFQ_SOME, E_DECLARE, E_LEAVE, E_LEAVE, E_RETURN]
  - name: checked-cast-to-a-supertype
    program: |
      struct A { int x }
      struct B { int x; bool y }
      int f(B? b) { if? (A a = b) { return a.x; } else { return 0; } }
      int program(int argc, string[] argv) {
        return f(new B {x = 5; y = true});
      }
    check: accept
    derivation: {contains: [typ_ifq, typ_local, [sub_sub_ref, sub_subr_struct], _, _]}
    run: {outcome: value, value: "5"}
  - name: checked-cast-to-a-subtype
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void f(A? a) { if? (B b = a) { print_bool(b.y); } return; }
      int program(int argc, string[] argv) {
        f(new A {x = 1});
        return 0;
      }
    check: reject
    failed-rule: typ_ifq
    failed-premise: subtype
    run: {outcome: stuck, unchecked: true}
  - name: checked-cast-to-another-type
    program: |
      int program(int argc, string[] argv) {
        if? (int[] a = string null) { }
        return 0;
      }
    check: reject
    failed-rule: typ_ifq
    failed-premise: subtype
  - name: checked-cast-gives-the-written-type
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void f(B? b) { if? (A a = b) { var v = a.y; } return; }
    check: reject
    failed-rule: typ_field
    failed-premise: field
  - name: checked-cast-of-what-cannot-be-null
    program: |
      int program(int argc, string[] argv) {
        if? (string s = "s") { }
        return 0;
      }
    check: reject
    failed-rule: typ_ifq
    failed-premise: nullable
  - name: checked-cast-of-an-int
    program: |
      int program(int argc, string[] argv) {
        if? (string s = 0) { }
        return 0;
      }
    check: reject
    failed-rule: typ_ifq
    failed-premise: nullable
    run: {outcome: stuck, unchecked: true}
  - name: checked-cast-binds-nothing-in-else
    program: |
      int program(int argc, string[] argv) {
        if? (string s = string null) { } else { print_string(s); }
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: checked-cast-binds-nothing-afterwards
    program: |
      int program(int argc, string[] argv) {
        if? (string s = string null) { }
        print_string(s);
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: checked-cast-leaves-its-name-free-in-else
    program: |
      int program(int argc, string[] argv) {
        if? (string s = string null) { } else { var s = 4; return s; }
        return 0;
      }
    check: accept
    run: {outcome: value, value: "4"}
  - name: checked-cast-may-hide-its-own-operand
    program: |
      int f(string? s) { if? (string s = s) { return length_of_string(s); } return -1; }
      int program(int argc, string[] argv) {
        return f("abc") * 10 + f(string null);
      }
    check: accept
    run: {outcome: value, value: "29"}
  - name: checked-cast-hides-the-outer-type
    program: |
      int f(int n, string? s) { if? (string n = s) { return n + 1; } return 0; }
      int program(int argc, string[] argv) {
        return f(1, "s");
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: left
    run: {outcome: stuck, unchecked: true}
  - name: checked-cast-does-not-narrow-its-operand
    program: |
      void f(string? s) { if? (string t = s) { print_string(s); } return; }
    check: reject
    failed-rule: typ_scall
    failed-premise: arguments
  - name: checked-cast-returns-in-the-first-branch-only
    program: |
      int program(int argc, string[] argv) {
        if? (string s = string null) { return 1; }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
    run: {outcome: stuck, unchecked: true}
  - name: checked-cast-returns-in-the-second-branch-only
    program: |
      int f(string? v) { if? (string s = v) { } else { return 1; } }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
  - name: else-checked-cast
    program: |
      int program(int argc, string[] argv) {
        if (false) { return 1; } else if? (string s = string null) { return 2; } else { return 3; }
      }
    check: accept
    derivation: {contains: [typ_if, typ_bool_false, _, [typ_block, [typ_stmts, [typ_ifq, ...]]]]}
    run: {outcome: value, value: "3"}
  - name: while
    program: |
      int program(int argc, string[] argv) {
        var more = true;
        while (more) { more = false; }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_while, typ_local, [typ_block, [typ_stmts, [typ_assn, typ_local, typ_bool_false,
        sub_sub_bool]]]]}
    run:
      outcome: value
      steps: [E_MAIN, E_DECLARE, E_LOCAL, E_WHILE_TRUE, E_ASSIGN_LOCAL, E_LOCAL, E_WHILE_FALSE, E_RETURN]
  - name: while-on-an-int
    program: |
      int program(int argc, string[] argv) {
        while (0) { }
        return 0;
      }
    check: reject
    failed-rule: typ_while
    failed-premise: condition
    run: {outcome: stuck, unchecked: true}
  - name: while-does-not-return
    program: |
      int program(int argc, string[] argv) {
        while (false) { return 1; }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
    run: {outcome: stuck, unchecked: true}
  - name: while-true-does-not-return
    program: |
      int program(int argc, string[] argv) {
        while (true) { return 1; }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
  - name: a-statement-may-follow-a-loop-that-returns
    program: |
      int program(int argc, string[] argv) {
        while (true) { return 1; }
        return 2;
      }
    check: accept
    run: {outcome: value, value: "1", steps: [E_MAIN, E_WHILE_TRUE, E_RETURN]}
  - name: for
    program: |
      int program(int argc, string[] argv) {
        for (var more = true; more; more = false;) { }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_for, [typ_vdecls, [typ_decl, typ_bool_true]], typ_local, [typ_assn, typ_local,
        typ_bool_false, sub_sub_bool], [typ_block, typ_stmts]]}
    run:
      outcome: value
      steps: [E_MAIN, E_DECLARE, E_LOCAL, E_FOR_TRUE, E_ASSIGN_LOCAL, E_LOCAL, E_FOR_FALSE, E_LEAVE, E_RETURN]
  - name: for-with-two-declarations
    program: |
      int program(int argc, string[] argv) {
        for (var a = 1, var b = a; false;) { }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_for, [typ_vdecls, [typ_decl, typ_int], [typ_decl, typ_local]], typ_bool_false,
        [typ_block, typ_stmts]]}
    run: {outcome: value, steps: [E_MAIN, E_DECLARE, E_LOCAL, E_DECLARE, E_FOR_FALSE, E_LEAVE, E_RETURN]}
  - name: for-with-a-condition-only
    program: |
      int program(int argc, string[] argv) {
        for (; false;) { }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_for, typ_vdecls, typ_bool_false, [typ_block, typ_stmts]]}
    run: {outcome: value, steps: [E_MAIN, E_FOR_FALSE, E_RETURN]}
  - name: for-with-no-parts
    program: |
      int program(int argc, string[] argv) {
        for (;;) { return 1; }
        return 2;
      }
    check: accept
    derivation: {contains: [typ_for, typ_vdecls, [typ_block, [typ_stmts, [typ_retT, typ_int, sub_sub_int]]]]}
    run: {outcome: value, value: "1", steps: [E_MAIN, E_FOR_TRUE, E_RETURN]}
  - name: for-whose-step-is-a-declaration
    program: |
      int program(int argc, string[] argv) {
        for (; argc == 1; var n = 1;) { argc = 2; }
        return 0;
      }
    check: accept
    derivation: {contains: [typ_for, typ_vdecls, [typ_eq, ...], [typ_stmtdecl, [typ_decl, typ_int]], [typ_block, _]]}
    run:
      outcome: value
      steps: [E_MAIN, E_LOCAL, E_EQUAL, E_FOR_TRUE, E_ASSIGN_LOCAL, E_DECLARE, E_LEAVE, E_LOCAL, E_EQUAL, E_FOR_FALSE,
          E_RETURN]
  - name: for-whose-step-might-return
    program: |
      int program(int argc, string[] argv) {
        for (var i = 0; ; if (i == 3) { return i; }) { i = i + 1; }
        return 9;
      }
    check: accept
    run: {outcome: value, value: "3"}
  - name: for-whose-step-returns
    program: |
      int program(int argc, string[] argv) {
        for (; true; return 1;) { }
        return 0;
      }
    check: reject
    failed-rule: typ_for
    failed-premise: step
  - name: for-whose-step-returns-in-both-branches
    program: |
      int program(int argc, string[] argv) {
        for (; true; if (true) { return 1; } else { return 2; }) { }
        return 0;
      }
    check: reject
    failed-rule: typ_for
    failed-premise: step
  - name: for-on-an-int
    program: |
      int program(int argc, string[] argv) {
        for (; 1;) { }
        return 0;
      }
    check: reject
    failed-rule: typ_for
    failed-premise: condition
    run: {outcome: stuck, unchecked: true}
  - name: for-redeclares-a-local
    program: |
      int program(int argc, string[] argv) {
        var i = 5;
        for (var i = 0; false;) { }
        return 0;
      }
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: for-declares-a-name-twice
    program: |
      int program(int argc, string[] argv) {
        for (var i = 0, var i = 1; false;) { }
        return 0;
      }
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: for-declarations-do-not-see-later-ones
    program: |
      int program(int argc, string[] argv) {
        for (var a = b, var b = 1; false;) { }
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: for-variable-ends-with-the-loop
    program: |
      int program(int argc, string[] argv) {
        for (var i = 0; false;) { }
        return i;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: for-body-does-not-see-the-steps-variable
    program: |
      int program(int argc, string[] argv) {
        for (; true; var n = 1;) { return n; }
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: for-step-does-not-see-the-bodys-variable
    program: |
      int program(int argc, string[] argv) {
        for (; true; print_int(n);) { var n = 1; }
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: for-does-not-return
    program: |
      int program(int argc, string[] argv) {
        for (; false;) { return 1; }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
    run: {outcome: stuck, unchecked: true}
  - name: for-without-a-condition-does-not-return
    program: |
      int program(int argc, string[] argv) {
        for (;;) { return 1; }
      }
    check: reject
    failed-rule: typ_fdeclok
    failed-premise: returns
  - name: return-nothing
    program: |
      void f() { return; }
    check: accept
    derivation: {contains: [typ_fdeclok, [typ_block, [typ_stmts, typ_retVoid]]]}
  - name: return-nothing-from-a-function
    program: |
      int f() { return; }
      int program(int argc, string[] argv) {
        return f() + 1;
      }
    check: reject
    failed-rule: typ_retVoid
    failed-premise: void
    run: {outcome: stuck, unchecked: true}
  - name: return-a-value-from-a-procedure
    program: |
      void f() { return 1; }
    check: reject
    failed-rule: typ_retT
    failed-premise: result
  - name: return-a-wrong-value-from-an-inner-block
    program: |
      int program(int argc, string[] argv) {
        while (true) { if (true) { return "s"; } }
        return 0;
      }
    check: reject
    failed-rule: typ_retT
    failed-premise: value
  - name: return-leaves-every-scope-in-one-step
    program: |
      int program(int argc, string[] argv) {
        for (var i = 0; ;) { var j = 1; if (true) { var k = 2; return 3; } }
        return 0;
      }
    check: accept
    run: {outcome: value, value: "3", steps: [E_MAIN, E_DECLARE, E_FOR_TRUE, E_DECLARE, E_IF_TRUE, E_DECLARE, E_RETURN]}
  - name: a-statement-after-a-return
    program: |
      int program(int argc, string[] argv) {
        return 1;
        return 2;
      }
    check: reject
    failed-rule: typ_stmts
    failed-premise: reachable
  - name: a-statement-after-a-void-return
    program: |
      void f() { return; print_int(1); return; }
    check: reject
    failed-rule: typ_stmts
    failed-premise: reachable
  - name: a-statement-after-an-if-that-returns
    program: |
      int program(int argc, string[] argv) {
        if (true) { return 1; } else { return 2; }
        return 3;
      }
    check: reject
    failed-rule: typ_stmts
    failed-premise: reachable
  - name: a-statement-after-a-checked-cast-that-returns
    program: |
      int program(int argc, string[] argv) {
        if? (string s = string null) { return 1; } else { return 2; }
        return 3;
      }
    check: reject
    failed-rule: typ_stmts
    failed-premise: reachable
  - name: a-statement-after-a-return-in-a-branch
    program: |
      int program(int argc, string[] argv) {
        if (true) { return 1; print_int(2); }
        return 0;
      }
    check: reject
    failed-rule: typ_stmts
    failed-premise: reachable
  - name: a-statement-after-a-return-in-a-loop
    program: |
      int program(int argc, string[] argv) {
        while (true) { return 1; print_int(2); }
        return 0;
      }
    check: reject
    failed-rule: typ_stmts
    failed-premise: reachable
