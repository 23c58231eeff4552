# Well-formed types, subtyping and joins.
format: 1
language: oat
cases:
  - name: empty-program
    program: |
      /* nothing */
    check: accept
    derivation: [WF_INTRO, GENSD_NIL, PROG_NIL]
  - name: int-global
    program: |
      int n = 1;
    check: accept
    derivation: [WF_INTRO, [GENSD_VDECL, GENSD_NIL], [PROG_VDECL, TYP_INT, [SINIT_INTRO, [INIT_EXP, [EXP_CONST,
        CONST_INT]], ST_INT], PROG_NIL]]
  - name: bool-global
    program: |
      bool b = true;
    check: accept
    derivation: [WF_INTRO, _, [PROG_VDECL, TYP_BOOL, [SINIT_INTRO, [INIT_EXP, [EXP_CONST, CONST_BOOL]], ST_BOOL],
        PROG_NIL]]
  - name: string-global
    program: |
      string s = "a";
    check: accept
    derivation: [WF_INTRO, _, [PROG_VDECL, [TYP_REF, REF_STRING], [SINIT_INTRO, [INIT_EXP, [EXP_CONST, CONST_STRING]],
        [ST_REF, SR_STRING]], PROG_NIL]]
  - name: null-is-nullable
    program: |
      string? s = null;
    check: accept
    derivation: [WF_INTRO, _, [PROG_VDECL, [TYP_NULLABLE, REF_STRING], [SINIT_INTRO, [INIT_EXP, [EXP_CONST,
        CONST_BOT]], ST_NULL_NULLABLE], PROG_NIL]]
  - name: reference-is-nullable
    program: |
      string? s = "a";
    check: accept
    derivation: [WF_INTRO, _, [PROG_VDECL, [TYP_NULLABLE, REF_STRING], [SINIT_INTRO, [INIT_EXP, [EXP_CONST,
        CONST_STRING]], [ST_REF_NULLABLE, SR_STRING]], PROG_NIL]]
  - name: array-global
    program: |
      int[] a = {1, 2};
    check: accept
    derivation: [WF_INTRO, _, [PROG_VDECL, [TYP_REF, [REF_ARRAY, TYP_INT]], [SINIT_INTRO, [INIT_ARRAY, [INIT_EXP,
        [EXP_CONST, CONST_INT]], [INIT_EXP, [EXP_CONST, CONST_INT]]], [ST_REF, SR_ARRAY]], PROG_NIL]]
  - name: class-is-its-own-subclass
    program: |
      Object o = new Object();
    check: accept
    derivation: [WF_INTRO, _, [PROG_VDECL, [TYP_REF, REF_CLASS], [SINIT_INTRO, [INIT_EXP, EXP_CTOR], [ST_REF,
        [SR_CLASS, SC_REF]]], PROG_NIL]]
  - name: class-is-below-its-parent
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      A a = new B();
    check: accept
    derivation: {contains: [SINIT_INTRO, [INIT_EXP, EXP_CTOR], [ST_REF, [SR_CLASS, SC_INHERITANCE]]]}
  - name: class-is-below-its-grandparent
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      A a = new C();
    check: accept
    derivation: {contains: [SINIT_INTRO, [INIT_EXP, EXP_CTOR], [ST_REF, [SR_CLASS, [SC_TRANS, SC_INHERITANCE,
        SC_INHERITANCE]]]]}
  - name: nullable-is-covariant
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      A? widen(B? b) { return b; }
    check: accept
    derivation: {contains: [EXPSUB_INTRO, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]], [ST_NULLABLE, [SR_CLASS,
        SC_INHERITANCE]]]}
  - name: join-of-siblings
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: A { new()() {} };
      A[] all = {new B(), new C()};
    check: accept
    derivation: {contains: [SINIT_INTRO, [INIT_ARRAY, [INIT_EXP, EXP_CTOR], [INIT_EXP, EXP_CTOR]], [ST_REF,
        SR_ARRAY]]}
  - name: join-with-null
    program: |
      string?[] all = {null, "a"};
    check: accept
    derivation: {contains: [INIT_ARRAY, [INIT_EXP, [EXP_CONST, CONST_BOT]], [INIT_EXP, [EXP_CONST, CONST_STRING]]]}
  - name: join-with-nullable
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      unit f(A a, B? b) { A?[] all = {a, b}; return; }
    check: accept
    derivation: {contains: [INIT_ARRAY, [INIT_EXP, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]]], [INIT_EXP, [EXP_LHS_OR_CALL,
        [LC_LHS, LHS_VAR]]]]}
  - name: nested-array-initialiser
    program: |
      int[][] rows = {{1}, {2}};
    check: accept
    derivation: {contains: [INIT_ARRAY, [INIT_ARRAY, [INIT_EXP, [EXP_CONST, CONST_INT]]], [INIT_ARRAY, [INIT_EXP,
        [EXP_CONST, CONST_INT]]]]}
  - name: undeclared-nullable-class
    program: |
      Ghost? g = null;
    check: reject
    failed-rule: REF_CLASS
    failed-premise: declared
  - name: undeclared-parameter-class
    program: |
      unit f(Ghost g) { return; }
    check: reject
    failed-rule: REF_CLASS
    failed-premise: declared
  - name: undeclared-class-in-extern
    program: |
      unit f(Ghost[] all) extern
    check: reject
    failed-rule: REF_CLASS
    failed-premise: declared
  - name: elements-without-a-join
    program: |
      int[] a = {1, false};
    check: reject
    failed-rule: INIT_ARRAY
    failed-premise: join
  - name: no-elements
    program: |
      int[] a = {};
    check: reject
    failed-rule: INIT_ARRAY
  - name: arrays-of-different-classes-have-no-join
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      A[][] rows = {{new A()}, {new B()}};
    check: reject
    failed-rule: INIT_ARRAY
    failed-premise: join
  - name: arrays-are-invariant
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      A[] all = {new B()};
    check: reject
    failed-rule: PROG_VDECL
    failed-premise: initialiser
  - name: null-is-not-a-string
    program: |
      string s = null;
    check: reject
    failed-rule: PROG_VDECL
    failed-premise: initialiser
  - name: nullable-is-not-non-null
    program: |
      string f(string? s) { return s; }
    check: reject
    failed-rule: FDECL_FUNC
    failed-premise: result
  - name: parent-is-not-a-child
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      B b = new A();
    check: reject
    failed-rule: PROG_VDECL
    failed-premise: initialiser
  - name: string-is-not-an-object
    program: |
      Object? o = "a";
    check: reject
    failed-rule: PROG_VDECL
    failed-premise: initialiser
  - name: nullable-int
    program: |
      int? n = 0;
    check: syntax-error
