# Classes, members, overriding and constructors.
format: 1
language: oat
cases:
  - name: smallest-class
    program: |
      class A { new()() {} };
    check: accept
    derivation: [WF_INTRO, [GENSD_CDECL, GENF_NIL, GENM_NIL, GENSD_NIL], [PROG_CDECL, [CDECL_INTRO, WFF_NIL,
        [CTOR_BASE, ARGS_NIL, [CINITS_CONS, [HASFIELD_INHERITANCE, HASFIELD_BASE_SOME], [SINIT_INTRO, [INIT_EXP,
        [EXP_CONST, CONST_STRING]], [ST_REF, SR_STRING]], CINITS_NIL], [BLOCK_INTRO, VDECLS_NIL]]], PROG_NIL]]
  - name: class-with-members
    program: |
      class A {
        int n;
        new()() this.n = 1; {}
        int one() { return 1; }
        unit rest() { return; }
      };
    check: accept
    derivation: [WF_INTRO, [GENSD_CDECL, [GENF_BASE, HASFIELD_BASE_NONE, HASMETHOD_BASE_NONE, GENF_NIL], [GENM_TYP,
        HASFIELD_BASE_NONE, [GENM_UNIT, HASFIELD_BASE_NONE, GENM_NIL]], GENSD_NIL], [PROG_CDECL, [CDECL_INTRO,
        [WFF_CONS, TYP_INT, WFF_NIL], [CTOR_BASE, ARGS_NIL, [CINITS_CONS, [HASFIELD_INHERITANCE, HASFIELD_BASE_SOME],
        [SINIT_INTRO, [INIT_EXP, [EXP_CONST, CONST_STRING]], [ST_REF, SR_STRING]], [CINITS_CONS, HASFIELD_BASE_SOME,
        [SINIT_INTRO, [INIT_EXP, [EXP_CONST, CONST_INT]], ST_INT], CINITS_NIL]], [BLOCK_INTRO, VDECLS_NIL]], [WFM_TYP,
        [FDECL_FUNC, ARGS_NIL, VDECLS_NIL, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], TYP_INT], [OR_OBJECT,
        HASMETHOD_BASE_NONE]], [WFM_UNIT, [FDECL_PROC, ARGS_NIL, VDECLS_NIL], [OR_OBJECT, HASMETHOD_BASE_NONE]]],
        PROG_NIL]]
  - name: field-of-a-subclass
    program: |
      class A { new()() {} };
      class B <: A { int n; new()() {} };
    check: accept
    derivation: {contains: [GENF_INHERITANCE, [HASFIELD_INHERITANCE, HASFIELD_BASE_NONE], [HASMETHOD_INHERITANCE,
        HASMETHOD_BASE_NONE], GENF_NIL]}
  - name: new-method-of-a-subclass
    program: |
      class A { new()() {} };
      class B <: A { new()() {} unit f() { return; } };
    check: accept
    derivation: {contains: [OR_NOMETHOD, [HASMETHOD_INHERITANCE, HASMETHOD_BASE_NONE]]}
  - name: override-with-variance
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class P { new()() {} A f(B b) { return b; } };
      class Q <: P { new()() {} B f(A a) { return new B(); } };
    check: accept
    derivation: {contains: [OR_FUNC, HASMETHOD_BASE_SOME, [ST_REF, [SR_CLASS, SC_INHERITANCE]], [ST_REF, [SR_CLASS,
        SC_INHERITANCE]]]}
  - name: override-a-procedure
    program: |
      class P { new()() {} unit f(string s) { return; } };
      class Q <: P { new()() {} unit f(string? s) { return; } };
    check: accept
    derivation: {contains: [OR_PROC, HASMETHOD_BASE_SOME, [ST_REF_NULLABLE, SR_STRING]]}
  - name: override-get-name
    program: |
      class A { new()() {} string get_name() { return string_cat("my ", super.get_name()); } };
      int program(int argc, string[] argv) {
        Object o = new A();
        print_string(o.get_name());
        return 0;
      }
    check: accept
    derivation: {contains: [OR_FUNC, HASMETHOD_BASE_SOME, [ST_REF, SR_STRING]]}
    run:
      outcome: value
      output: "my A"
  - name: this-field
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
    check: accept
    derivation: {contains: [LHS_PATH, [P_THIS_FIELD, HASFIELD_BASE_SOME, [HASMETHOD_INHERITANCE,
        HASMETHOD_BASE_NONE]]]}
  - name: this-method
    program: |
      class A { new()() { this.f(); } unit f() { return; } };
    check: accept
    derivation: {contains: [STMT_CALL, [CALL_PATH_METHOD, [P_THIS_METHOD, HASMETHOD_BASE_SOME, [HASFIELD_INHERITANCE,
        HASFIELD_BASE_NONE]]]]}
  - name: this-as-a-value
    program: |
      class A { new()() {} A self() { return this; } };
    check: accept
    derivation: {contains: [EXPSUB_INTRO, EXP_THIS, [ST_REF, [SR_CLASS, SC_REF]]]}
  - name: inherited-field
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { new()() {} };
      int f(B b) { return b.n; }
    check: accept
    derivation: {contains: [P_PATH_FIELD, [LC_LHS, LHS_VAR], [HASFIELD_INHERITANCE, HASFIELD_BASE_SOME],
        [HASMETHOD_INHERITANCE, [HASMETHOD_INHERITANCE, HASMETHOD_BASE_NONE]]]}
  - name: inherited-method
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { new()() {} };
      int f(B b) { return b.get(1); }
    check: accept
    derivation: {contains: [CALL_PATH_METHOD, [P_PATH_METHOD, [LC_LHS, LHS_VAR], [HASMETHOD_INHERITANCE,
        HASMETHOD_BASE_SOME], [HASFIELD_INHERITANCE, [HASFIELD_INHERITANCE, HASFIELD_BASE_NONE]]], [EXPSUB_INTRO,
        [EXP_CONST, CONST_INT], ST_INT]]}
  - name: constructing-object
    program: |
      int program(int argc, string[] argv) {
        Object o = new Object();
        print_string(o.get_name());
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "Object"
      steps: [E_MAIN, E_NEW_OBJECT, E_CTOR_NAME, E_CTOR_READY, E_CTOR_RETURN, E_DECLARE, E_LOCAL, E_METHOD, E_THIS,
          E_FIELD, E_RETURN, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: constructing-with-a-field
    program: |
      class A { int n; new(int k)() this.n = k; {} };
      int program(int argc, string[] argv) {
        A a = new A(4);
        return a.n;
      }
    check: accept
    derivation: {contains: [EXP_CTOR, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT]]}
    run:
      outcome: value
      value: "4"
      steps: [E_MAIN, E_NEW_OBJECT, E_CTOR_PARENT, E_CTOR_NAME, E_CTOR_READY, E_CTOR_RETURN, E_CTOR_NAME, E_LOCAL,
          E_CTOR_FIELD, E_CTOR_READY, E_CTOR_RETURN, E_DECLARE, E_LOCAL, E_FIELD, E_RETURN]
  - name: method-call
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      int program(int argc, string[] argv) {
        A a = new A();
        a.n = 2;
        return a.get(3);
      }
    check: accept
    run:
      outcome: value
      value: "5"
      steps: [..., E_LOCAL, E_ASSIGN_FIELD, E_LOCAL, E_METHOD, E_THIS, E_FIELD, E_LOCAL, E_ARITH, E_RETURN, E_RETURN]
  - name: arguments-for-the-parent
    program: |
      class A { new(int n)() { print_int(n); } };
      class B <: A { new()(7) { print_int(8); } };
      int program(int argc, string[] argv) {
        B b = new B();
        return 0;
      }
    check: accept
    derivation: {contains: [CTOR_INHERITANCE, ARGS_NIL, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [CINITS_CONS,
        [HASFIELD_INHERITANCE, [HASFIELD_INHERITANCE, HASFIELD_BASE_SOME]], [SINIT_INTRO, [INIT_EXP, [EXP_CONST,
        CONST_STRING]], [ST_REF, SR_STRING]], CINITS_NIL], _]}
    run:
      outcome: value
      output: "78"
  - name: fields-start-empty
    program: |
      class A { int n; bool b; A? next; new()() {} };
      int program(int argc, string[] argv) {
        A a = new A();
        print_int(a.n);
        print_bool(a.b);
        print_bool(a.next == null);
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "001"
  - name: initialise-an-inherited-field
    program: |
      class A { int n; new()() this.n = 1; {} };
      class B <: A { new()() this.n = 2; {} };
      int program(int argc, string[] argv) {
        A a = new B();
        return a.n;
      }
    check: accept
    derivation: {contains: [CINITS_CONS, [HASFIELD_INHERITANCE, HASFIELD_BASE_SOME], [SINIT_INTRO, [INIT_EXP,
        [EXP_CONST, CONST_INT]], ST_INT], CINITS_NIL]}
    run:
      outcome: value
      value: "2"
  - name: dynamic-dispatch
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { new()() {} int get(int k) { return super.get(k) + 10; } };
      class C <: B { new()() {} int get(int k) { return super.get(k) + 100; } };
      int program(int argc, string[] argv) {
        A a = new C();
        return a.get(1);
      }
    check: accept
    derivation: {contains: [CALL_SUPER_METHOD, HASMETHOD_BASE_SOME, [EXPSUB_INTRO, [EXP_LHS_OR_CALL, [LC_LHS,
        LHS_VAR]], ST_INT]]}
    run:
      outcome: value
      value: "111"
      steps: [..., E_METHOD, E_LOCAL, E_SUPER, E_LOCAL, E_SUPER, ...]
  - name: method-of-a-distant-ancestor
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      int program(int argc, string[] argv) {
        C c = new C();
        print_string(c.get_name());
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "C"
  - name: dispatch-during-construction
    program: |
      class A { new()() { this.show(); } unit show() { print_string("A"); return; } };
      class B <: A { string s; new()() this.s = "B"; { this.show(); } unit show() { print_string(this.s); return; } };
      int program(int argc, string[] argv) {
        A a = new B();
        a.show();
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "ABB"
  - name: cast-during-construction
    program: |
      class A { new()() { cast (B b = this) print_int(1); else print_int(2); } };
      class B <: A { new()() {} };
      int program(int argc, string[] argv) {
        A a = new B();
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "2"
  - name: field-left-null
    program: |
      class A { string first; string second; new()() this.first = "a"; { this.second = "too late"; } };
      int program(int argc, string[] argv) {
        A a = new A();
        return 0;
      }
    check: accept
    run:
      outcome: error
      error: uninitialised
      steps: [..., E_CTOR_FIELD, E_CTOR_UNSET]
  - name: linked-list
    program: |
      class Node { int item; Node? next; new(int item, Node? next)() this.item = item; this.next = next; {} };
      int program(int argc, string[] argv) {
        Node? list = null;
        int sum = 0;
        for (int i = 1; i <= 4; i = i + 1;) list = new Node(i, list);
        while (list != null) if? (Node node = list) { sum = sum * 10 + node.item; list = node.next; }
        return sum;
      }
    check: accept
    run:
      outcome: value
      value: "4321"
  - name: this-field-in-a-function
    program: |
      int f() { return this.n; }
    check: reject
    failed-rule: P_THIS_FIELD
    failed-premise: in-class
  - name: this-method-in-a-function
    program: |
      int f() { return this.get(); }
    check: reject
    failed-rule: P_THIS_METHOD
    failed-premise: in-class
  - name: this-has-no-such-field
    program: |
      class A { new()() {} int f() { return this.n; } };
    check: reject
    failed-rule: P_THIS_FIELD
    failed-premise: field
  - name: this-has-no-such-method
    program: |
      class A { new()() {} int f() { return this.g(); } };
    check: reject
    failed-rule: P_THIS_METHOD
    failed-premise: method
  - name: field-of-a-nullable
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      int f(A? a) { return a.n; }
    check: reject
    failed-rule: P_PATH_FIELD
    failed-premise: receiver
  - name: method-of-a-nullable
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      int f(A? a) { return a.get(1); }
    check: reject
    failed-rule: P_PATH_METHOD
    failed-premise: receiver
  - name: field-of-a-subclass-through-its-parent
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      int f(Object o) { return o.n; }
    check: reject
    failed-rule: P_PATH_FIELD
    failed-premise: field
  - name: method-of-a-subclass-through-its-parent
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      int f(Object o) { return o.get(); }
    check: reject
    failed-rule: P_PATH_METHOD
    failed-premise: method
  - name: method-as-a-value
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      int f(A a) { return a.get; }
    check: reject
    failed-rule: P_PATH_FIELD
    failed-premise: field
  - name: method-with-too-few
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      int f(A a) { return a.get(); }
    check: reject
    failed-rule: CALL_PATH_METHOD
    failed-premise: arity
  - name: method-with-a-bool
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      int f(A a) { return a.get(true); }
    check: reject
    failed-rule: CALL_PATH_METHOD
    failed-premise: argument
  - name: super-in-a-function
    program: |
      int f() { return super.get(); }
    check: reject
    failed-rule: CALL_SUPER_METHOD
    failed-premise: in-class
  - name: super-has-no-such-method
    program: |
      class A { new()() {} int f() { return super.f(); } };
    check: reject
    failed-rule: CALL_SUPER_METHOD
    failed-premise: method
  - name: super-with-too-few
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { new()() { print_int(super.get()); } };
    check: reject
    failed-rule: CALL_SUPER_METHOD
    failed-premise: arity
  - name: super-with-a-bool
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { new()() { print_int(super.get(true)); } };
    check: reject
    failed-rule: CALL_SUPER_METHOD
    failed-premise: argument
  - name: new-of-an-undeclared-class
    program: |
      bool b = new Ghost() == null;
    check: reject
    failed-rule: EXP_CTOR
    failed-premise: class
  - name: new-with-too-many
    program: |
      Object o = new Object(1);
    check: reject
    failed-rule: EXP_CTOR
    failed-premise: arity
  - name: new-with-a-bool
    program: |
      class A { new(int n)() {} };
      A a = new A(true);
    check: reject
    failed-rule: EXP_CTOR
    failed-premise: argument
  - name: arguments-without-a-parent
    program: |
      class A { new()(1) {} };
    check: reject
    failed-rule: CTOR_BASE
    failed-premise: no-arguments
  - name: parent-with-too-few
    program: |
      class A { new(int n)() {} };
      class B <: A { new()() {} };
    check: reject
    failed-rule: CTOR_INHERITANCE
    failed-premise: arity
  - name: parent-with-a-bool
    program: |
      class A { new(int n)() {} };
      class B <: A { new()(true) {} };
    check: reject
    failed-rule: CTOR_INHERITANCE
    failed-premise: argument
  - name: this-in-the-parents-arguments
    program: |
      class A { new(Object o)() {} };
      class B <: A { new()(this) {} };
    check: reject
    failed-rule: EXP_THIS
    failed-premise: in-class
  - name: this-in-an-initialiser
    program: |
      class A { A self; new()() this.self = this; {} };
    check: reject
    failed-rule: EXP_THIS
    failed-premise: in-class
  - name: initialising-no-field
    program: |
      class A { new()() this.n = 1; {} };
    check: reject
    failed-rule: CINITS_CONS
    failed-premise: field
  - name: initialising-with-a-bool
    program: |
      class A { int n; new()() this.n = true; {} };
    check: reject
    failed-rule: CINITS_CONS
    failed-premise: initialiser
  - name: override-drops-a-parameter
    program: |
      class P { new()() {} int f(int n) { return 0; } };
      class Q <: P { new()() {} int f() { return 0; } };
    check: reject
    failed-rule: OR_FUNC
    failed-premise: arity
  - name: override-narrows-a-parameter
    program: |
      class P { new()() {} int f(string? s) { return 0; } };
      class Q <: P { new()() {} int f(string s) { return 0; } };
    check: reject
    failed-rule: OR_FUNC
    failed-premise: parameter
  - name: override-widens-the-result
    program: |
      class P { new()() {} string f() { return "a"; } };
      class Q <: P { new()() {} string? f() { return null; } };
    check: reject
    failed-rule: OR_FUNC
    failed-premise: result
  - name: override-of-a-grandparents-method
    program: |
      class P { new()() {} int f() { return 0; } };
      class Q <: P { new()() {} };
      class R <: Q { new()() {} bool f() { return true; } };
    check: reject
    failed-rule: OR_FUNC
    failed-premise: result
  - name: function-overrides-a-procedure
    program: |
      class P { new()() {} unit f() { return; } };
      class Q <: P { new()() {} int f() { return 0; } };
    check: reject
    failed-rule: OR_FUNC
    failed-premise: result
  - name: procedure-adds-a-parameter
    program: |
      class P { new()() {} unit f() { return; } };
      class Q <: P { new()() {} unit f(int n) { return; } };
    check: reject
    failed-rule: OR_PROC
    failed-premise: arity
  - name: procedure-narrows-a-parameter
    program: |
      class P { new()() {} unit f(Object o) { return; } };
      class Q <: P { new()() {} unit f(P p) { return; } };
    check: reject
    failed-rule: OR_PROC
    failed-premise: parameter
  - name: procedure-overrides-a-function
    program: |
      class P { new()() {} int f() { return 0; } };
      class Q <: P { new()() {} unit f() { return; } };
    check: reject
    failed-rule: OR_PROC
    failed-premise: result
  - name: field-declared-twice
    program: |
      class A { int n; int n; new()() {} };
    check: reject
    failed-rule: GENF_BASE
    failed-premise: distinct
  - name: field-named-as-a-member-of-object
    program: |
      class A { int get_name; new()() {} };
    check: reject
    failed-rule: GENF_BASE
    failed-premise: not-inherited
  - name: field-of-a-subclass-declared-twice
    program: |
      class A <: Object { int n; int n; new()() {} };
    check: reject
    failed-rule: GENF_INHERITANCE
    failed-premise: distinct
  - name: field-hides-a-field
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { bool n; new()() {} };
    check: reject
    failed-rule: GENF_INHERITANCE
    failed-premise: no-field
  - name: field-hides-a-method
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { int get; new()() {} };
    check: reject
    failed-rule: GENF_INHERITANCE
    failed-premise: no-method
  - name: method-hides-a-field
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { new()() {} int n() { return 0; } };
    check: reject
    failed-rule: GENM_TYP
    failed-premise: no-field
  - name: procedure-hides-a-field
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { new()() {} unit n() { return; } };
    check: reject
    failed-rule: GENM_UNIT
    failed-premise: no-field
  - name: method-named-as-its-classes-field
    program: |
      class A { int n; new()() {} int n() { return 0; } };
    check: reject
    failed-rule: GENM_TYP
    failed-premise: distinct
  - name: method-declared-twice
    program: |
      class A { new()() {} unit f() { return; } unit f() { return; } };
    check: reject
    failed-rule: GENM_UNIT
    failed-premise: distinct
  - name: class-declared-twice
    program: |
      class A { new()() {} };
      class A { new()() {} };
    check: reject
    failed-rule: GENSD_CDECL
    failed-premise: fresh
  - name: parent-declared-later
    program: |
      class B <: A { new()() {} };
      class A { new()() {} };
    check: reject
    failed-rule: GENSD_CDECL
    failed-premise: parent
  - name: class-without-a-constructor
    program: |
      class A { int n; };
    check: syntax-error
