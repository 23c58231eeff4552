# Declarations, statements and scopes.
format: 1
language: oat
cases:
  - name: local-declaration
    program: |
      unit f() { int n = 1; return; }
    check: accept
    derivation: {contains: [FDECL_PROC, ARGS_NIL, [VDECLS_CONS, [SINIT_INTRO, [INIT_EXP, [EXP_CONST, CONST_INT]],
        ST_INT], TYP_INT, VDECLS_NIL]]}
  - name: assign-local
    program: |
      int program(int argc, string[] argv) {
        argc = 7;
        return argc;
      }
    check: accept
    derivation: {contains: [STMT_ASSIGN, LHS_VAR, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT]]}
    run:
      outcome: value
      value: "7"
      steps: [E_MAIN, E_ASSIGN_LOCAL, E_LOCAL, E_RETURN]
  - name: assign-global
    program: |
      int n = 1;
      int program(int argc, string[] argv) {
        n = 2;
        return n;
      }
    check: accept
    run:
      outcome: value
      value: "2"
      steps: [E_DECLARE_GLOBAL, E_MAIN, E_ASSIGN_GLOBAL, E_GLOBAL, E_RETURN]
  - name: assign-element
    program: |
      int program(int argc, string[] argv) {
        int[] a = {1};
        int[] alias = a;
        alias[0] = 2;
        return a[0];
      }
    check: accept
    derivation: {contains: [STMT_ASSIGN, [LHS_INDEX, [LC_LHS, LHS_VAR], [EXP_CONST, CONST_INT]], [EXPSUB_INTRO,
        [EXP_CONST, CONST_INT], ST_INT]]}
    run:
      outcome: value
      value: "2"
      steps: [..., E_LOCAL, E_PLACE, E_ASSIGN_INDEX, ...]
  - name: bounds-come-before-the-value
    program: |
      int loud() { print_string("!"); return 0; }
      int program(int argc, string[] argv) {
        int[] a = {1};
        a[1] = loud();
        return 0;
      }
    check: accept
    run:
      outcome: error
      error: out-of-bounds
      output: ""
      steps: [..., E_PLACE_BOUNDS]
  - name: assign-a-subtype
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      int program(int argc, string[] argv) {
        A? a = null;
        a = new B();
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_ASSIGN, LHS_VAR, [EXPSUB_INTRO, EXP_CTOR, [ST_REF_NULLABLE, [SR_CLASS,
        SC_INHERITANCE]]]]}
    run:
      outcome: value
      value: "0"
  - name: fail
    program: |
      int program(int argc, string[] argv) {
        print_int(1);
        fail("stop");
        print_int(2);
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_FAIL, [EXP_CONST, CONST_STRING]]}
    run:
      outcome: error
      error: fail
      message: "stop"
      output: "1"
      steps: [..., E_STRING, E_FAIL]
  - name: if-without-else
    program: |
      int program(int argc, string[] argv) {
        if (false) {}
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_IF, [EXP_CONST, CONST_BOOL], [STMT_BLOCK, [BLOCK_INTRO, VDECLS_NIL]], OPT_STMT_NONE]}
    run:
      outcome: value
      steps: [E_MAIN, E_IF_FALSE, E_RETURN]
  - name: if-with-else
    program: |
      int program(int argc, string[] argv) {
        if (true) {} else {}
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_IF, [EXP_CONST, CONST_BOOL], [STMT_BLOCK, [BLOCK_INTRO, VDECLS_NIL]], [OPT_STMT_SOME,
        [STMT_BLOCK, [BLOCK_INTRO, VDECLS_NIL]]]]}
    run:
      outcome: value
      steps: [E_MAIN, E_IF_TRUE, E_RETURN]
  - name: else-binds-to-the-nearest
    program: |
      int program(int argc, string[] argv) {
        if (true) if (false) print_int(1); else print_int(2);
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "2"
  - name: ifnull-on-a-string
    program: |
      int program(int argc, string[] argv) {
        string? s = "a";
        if? (string t = s) print_string(t);
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_IFNULL, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]], [STMT_CALL, _], OPT_STMT_NONE]}
    run:
      outcome: value
      output: "a"
      steps: [..., E_LOCAL, E_IFNULL_SOME, E_LOCAL, E_BUILTIN, E_DISCARD, E_LEAVE, E_RETURN]
  - name: ifnull-on-null
    program: |
      int program(int argc, string[] argv) {
        string? s = null;
        if? (string t = s) print_int(1); else print_int(2);
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "2"
      steps: [..., E_IFNULL_NULL, ...]
  - name: cast-succeeds
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      int program(int argc, string[] argv) {
        A a = new C();
        cast (B b = a) print_string(b.get_name());
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_CAST, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]], [ST_REF, [SR_CLASS, SC_INHERITANCE]], _,
        OPT_STMT_NONE]}
    run:
      outcome: value
      output: "C"
      steps: [..., E_CAST_OK, ...]
  - name: cast-fails
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      int program(int argc, string[] argv) {
        A a = new A();
        cast (B b = a) print_int(1); else print_int(2);
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "2"
      steps: [..., E_CAST_ELSE, ...]
  - name: cast-of-null
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      int program(int argc, string[] argv) {
        A? a = null;
        cast (B b = a) print_int(1); else print_int(2);
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "2"
      steps: [..., E_CAST_NULL, ...]
  - name: cast-binds-at-its-class
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      unit f(A a, B kept) { cast (B b = a) kept = b; return; }
    check: accept
    derivation: {contains: [STMT_ASSIGN, LHS_VAR, [EXPSUB_INTRO, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]], [ST_REF,
        [SR_CLASS, SC_REF]]]]}
  - name: while
    program: |
      int program(int argc, string[] argv) {
        bool b = true;
        while (b) b = false;
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_WHILE, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]], [STMT_ASSIGN, LHS_VAR, [EXPSUB_INTRO,
        [EXP_CONST, CONST_BOOL], ST_BOOL]]]}
    run:
      outcome: value
      steps: [E_MAIN, E_DECLARE, E_LOCAL, E_WHILE_TRUE, E_ASSIGN_LOCAL, E_LOCAL, E_WHILE_FALSE, E_RETURN]
  - name: for
    program: |
      int program(int argc, string[] argv) {
        for (bool b = true; b; b = false;) {}
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_FOR, [VDECLS_CONS, [SINIT_INTRO, [INIT_EXP, [EXP_CONST, CONST_BOOL]], ST_BOOL],
        TYP_BOOL, VDECLS_NIL], [OPT_EXP_SOME, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]]], [OPT_STMT_SOME, [STMT_ASSIGN,
        LHS_VAR, [EXPSUB_INTRO, [EXP_CONST, CONST_BOOL], ST_BOOL]]], [STMT_BLOCK, [BLOCK_INTRO, VDECLS_NIL]]]}
    run:
      outcome: value
      steps: [E_MAIN, E_DECLARE, E_LOCAL, E_FOR_TRUE, E_ASSIGN_LOCAL, E_LOCAL, E_FOR_FALSE, E_LEAVE, E_RETURN]
  - name: for-with-two-variables
    program: |
      int program(int argc, string[] argv) {
        for (int i = 0, int j = i + 5; i < 3; i = i + 1;) print_int(i + j);
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "567"
  - name: for-ever
    program: |
      int program(int argc, string[] argv) {
        for (;;) {}
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_FOR, VDECLS_NIL, OPT_EXP_NONE, OPT_STMT_NONE, [STMT_BLOCK, [BLOCK_INTRO,
        VDECLS_NIL]]]}
    run:
      outcome: out-of-fuel
      fuel: 50
      limit: fuel
  - name: inner-variable-hides-outer
    program: |
      int program(int argc, string[] argv) {
        int n = 1;
        { bool n = n == 1; print_bool(n); }
        return n + 1;
      }
    check: accept
    run:
      outcome: value
      output: "1"
      value: "2"
  - name: local-hides-global
    program: |
      bool n = true;
      int program(int argc, string[] argv) {
        int n = 2;
        return n;
      }
    check: accept
    run:
      outcome: value
      value: "2"
  - name: local-hides-parameter
    program: |
      int program(int argc, string[] argv) {
        int argc = argc + 1;
        return argc;
      }
    check: accept
    run:
      outcome: value
      value: "2"
  - name: local-of-the-wrong-type
    program: |
      unit f() { int n = true; return; }
    check: reject
    failed-rule: VDECLS_CONS
    failed-premise: initialiser
  - name: local-named-as-a-function
    program: |
      unit f() { int f = 0; return; }
    check: reject
    failed-rule: VDECLS_CONS
    failed-premise: not-function
  - name: local-declared-twice
    program: |
      unit f() { int n = 0; int n = 1; return; }
    check: reject
    failed-rule: VDECLS_CONS
    failed-premise: distinct
  - name: local-in-its-own-initialiser
    program: |
      unit f() { int n = n; return; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: variable-after-its-block
    program: |
      int f() { { int n = 0; } return n; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: variable-after-its-loop
    program: |
      int f() { for (int i = 0; false;) {} return i; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: ifnull-variable-in-else
    program: |
      unit f(string? s) { if? (string t = s) {} else print_string(t); return; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: cast-variable-in-else
    program: |
      unit f(Object o) { cast (Object p = o) {} else o = p; return; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: assign-a-supertype
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      unit f(A a, B b) { b = a; return; }
    check: reject
    failed-rule: STMT_ASSIGN
    failed-premise: value
  - name: result-is-dropped
    program: |
      int f() { f(); return 0; }
    check: reject
    failed-rule: STMT_CALL
    failed-premise: unit
  - name: fail-with-an-int
    program: |
      unit f() { fail(1); return; }
    check: reject
    failed-rule: STMT_FAIL
    failed-premise: message
  - name: if-on-an-int
    program: |
      unit f() { if (1) {} return; }
    check: reject
    failed-rule: STMT_IF
    failed-premise: condition
  - name: while-on-an-int
    program: |
      unit f() { while (0) {} return; }
    check: reject
    failed-rule: STMT_WHILE
    failed-premise: condition
  - name: for-on-an-int
    program: |
      unit f() { for (; 0;) {} return; }
    check: reject
    failed-rule: OPT_EXP_SOME
    failed-premise: condition
  - name: ifnull-at-another-type
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      unit f(A? a) { if? (B b = a) {} return; }
    check: reject
    failed-rule: STMT_IFNULL
    failed-premise: type
  - name: ifnull-on-a-non-null
    program: |
      unit f(string s) { if? (string t = s) {} return; }
    check: reject
    failed-rule: STMT_IFNULL
    failed-premise: type
  - name: cast-of-a-string
    program: |
      unit f() { cast (Object o = "a") {} return; }
    check: reject
    failed-rule: STMT_CAST
    failed-premise: object
  - name: cast-upwards
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      unit f(B b) { cast (A a = b) {} return; }
    check: reject
    failed-rule: STMT_CAST
    failed-premise: subclass
  - name: declaration-after-a-statement
    program: |
      unit f() { f(); int n = 0; return; }
    check: syntax-error
  - name: early-return
    program: |
      int f() { if (true) return 1; return 0; }
    check: syntax-error
  - name: assignment-to-a-call
    program: |
      int f() { f() = 1; return 0; }
    check: syntax-error
