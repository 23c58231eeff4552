# The types that the typing rules conclude. A judgement does not print Γ, so a context is pinned
# through the types of its variables, with one name bound at several types.
format: 1
language: oat
cases:
  - name: a-parameter-hides-a-global-and-a-local-hides-both
    program: |
      int x = 1;
      string f(bool x) { bool y = x; string x = "s"; return x; }
      int g() { return x; }
    check: accept
    derivation:
      contains:
        - PROG_FDECL
        - rule: FDECL_FUNC
          judgement: "⊢ string f(bool x) {…} : ok"
          premises:
            - {rule: ARGS_CONS, judgement: "⊢ bool x, … : Γ, x : bool, …", premises: [...]}
            - rule: VDECLS_CONS
              judgement: "⊢ bool y = x; … : Γ, y : bool, …"
              premises:
                - {contains: {rule: LHS_VAR, judgement: "⊢ x : bool"}}
                - {rule: TYP_BOOL, judgement: "⊢ bool"}
                - {rule: VDECLS_CONS, judgement: '⊢ string x = "s"; … : Γ, x : string, …', premises: [...]}
            - {contains: {rule: LHS_VAR, judgement: "⊢ x : string"}}
            - _
        - {contains: {rule: LHS_VAR, judgement: "⊢ x : int"}}
  - name: parameters-extend-the-context-in-order
    program: |
      unit f(int a, string? b, bool[] c) { bool[] z = c; string? y = b; int x = a; return; }
    check: accept
    derivation:
      contains:
        - FDECL_PROC
        - rule: ARGS_CONS
          judgement: "⊢ int a, … : Γ, a : int, …"
          premises:
            - {rule: TYP_INT, judgement: "⊢ int"}
            - rule: ARGS_CONS
              judgement: "⊢ string? b, … : Γ, b : string?, …"
              premises:
                - {rule: TYP_NULLABLE, judgement: "⊢ string?", premises: [{rule: REF_STRING, judgement: "⊢r string"}]}
                - rule: ARGS_CONS
                  judgement: "⊢ bool[] c, … : Γ, c : bool[], …"
                  premises:
                    - rule: TYP_REF
                      judgement: "⊢ bool[]"
                      premises: [{rule: REF_ARRAY, judgement: "⊢r bool[]", premises: [TYP_BOOL]}]
                    - ARGS_NIL
        - - VDECLS_CONS
          - {contains: {rule: LHS_VAR, judgement: "⊢ c : bool[]"}}
          - _
          - - VDECLS_CONS
            - {contains: {rule: LHS_VAR, judgement: "⊢ b : string?"}}
            - _
            - {contains: {rule: LHS_VAR, judgement: "⊢ a : int"}}
  - name: a-local-has-its-declared-type-and-not-its-initialisers
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      Object? f() { A? x = new C(); x = new B(); return x; }
    check: accept
    derivation:
      contains:
        - FDECL_FUNC
        - _
        - rule: VDECLS_CONS
          judgement: "⊢ A? x = new C(); … : Γ, x : A?, …"
          premises:
            - rule: SINIT_INTRO
              judgement: "⊢ new C() <: A?"
              premises:
                - {rule: INIT_EXP, judgement: "⊢i new C() : C", premises: [...]}
                - {rule: ST_REF_NULLABLE, judgement: "⊢ C <: A?", premises: [...]}
            - ...
        - - STMT_ASSIGN
          - {rule: LHS_VAR, judgement: "⊢ x : A?"}
          - {rule: EXPSUB_INTRO, judgement: "⊢ new B() <: A?", premises: [...]}
        - rule: EXPSUB_INTRO
          judgement: "⊢ x <: Object?"
          premises:
            - {contains: {rule: LHS_VAR, judgement: "⊢ x : A?"}}
            - {rule: ST_NULLABLE, judgement: "⊢ A? <: Object?", premises: [...]}
        - _
  - name: a-global-has-its-declared-type
    program: |
      Object? g = null;
      Object? f() { return g; }
    check: accept
    derivation:
      contains:
        rule: PROG_VDECL
        judgement: "⊢ Object? g = null; … : ok"
        premises:
          - {rule: TYP_NULLABLE, judgement: "⊢ Object?", premises: [...]}
          - rule: SINIT_INTRO
            judgement: "⊢ null <: Object?"
            premises:
              - {contains: {rule: CONST_BOT, judgement: "⊢ null : bot"}}
              - {rule: ST_NULL_NULLABLE, judgement: "⊢ bot <: Object?"}
          - {contains: {rule: LHS_VAR, judgement: "⊢ g : Object?"}}
  - name: an-initialiser-sees-the-variable-that-it-hides
    program: |
      unit f(int x) { { bool x = x > 0; print_bool(x); } print_int(x); return; }
    check: accept
    derivation:
      contains:
        - FDECL_PROC
        - _
        - _
        - - STMT_BLOCK
          - - BLOCK_INTRO
            - rule: VDECLS_CONS
              judgement: "⊢ bool x = x > 0; … : Γ, x : bool, …"
              premises: [{contains: {rule: LHS_VAR, judgement: "⊢ x : int"}}, ...]
            - {contains: {rule: LHS_VAR, judgement: "⊢ x : bool"}}
        - {contains: {rule: LHS_VAR, judgement: "⊢ x : int"}}
  - name: a-loop-variable-is-seen-by-test-step-and-body
    program: |
      unit f(int x) { for (bool x = x > 0; x; x = false;) print_bool(x); print_int(x); return; }
    check: accept
    derivation:
      contains:
        - FDECL_PROC
        - _
        - _
        - - STMT_FOR
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : int"}}
          - {rule: OPT_EXP_SOME, judgement: "⊢ Some x : bool", premises: [...]}
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : bool"}}
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : bool"}}
        - {contains: {rule: LHS_VAR, judgement: "⊢ x : int"}}
  - name: ifnull-binds-only-in-its-first-branch
    program: |
      unit f(string? x) { if? (string x = x) x = "a"; else x = "b"; x = "c"; return; }
    check: accept
    derivation:
      contains:
        - FDECL_PROC
        - _
        - _
        - - STMT_IFNULL
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : string?"}}
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : string"}}
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : string?"}}
        - {contains: {rule: LHS_VAR, judgement: "⊢ x : string?"}}
  - name: a-cast-binds-only-in-its-first-branch
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      unit f(A? x) { cast (C x = x) x = new D(); else x = new D(); x = new D(); return; }
    check: accept
    derivation:
      contains:
        - FDECL_PROC
        - _
        - _
        - - STMT_CAST
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : A?"}}
          - {rule: ST_REF, judgement: "⊢ C <: A", premises: [...]}
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : C"}}
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : A?"}}
        - {contains: {rule: LHS_VAR, judgement: "⊢ x : A?"}}
  - name: an-index-is-bound-only-in-the-element
    program: |
      bool f(string i) { return new[length_of_string(i)](fun i -> i > 0) == null | i == "s"; }
    check: accept
    derivation:
      contains:
        - EXP_BINARITH
        - contains:
            rule: EXP_NEW
            judgement: "⊢ new[length_of_string(i)](fun i -> i > 0) : bool[]"
            premises:
              - {contains: {rule: LHS_VAR, judgement: "⊢ i : string"}}
              - {contains: {rule: LHS_VAR, judgement: "⊢ i : int"}}
        - {contains: {rule: LHS_VAR, judgement: "⊢ i : string"}}
        - {rule: BINTYP_OR, judgement: "| : (bool, bool) → bool"}
  - name: a-new-array-has-its-elements-exact-type
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      B?[][] f(B? b) { return new[1](fun i -> new[2](fun j -> b)); }
    check: accept
    derivation:
      contains:
        rule: EXP_NEW
        judgement: "⊢ new[1](fun i -> new[2](fun j -> b)) : B?[][]"
        premises: [_, {rule: EXP_NEW, judgement: "⊢ new[2](fun j -> b) : B?[]", premises: [...]}]
  - name: an-index-takes-off-one-level
    program: |
      string? f(string?[][] a) { return a[0][1]; }
    check: accept
    derivation:
      contains:
        rule: LHS_INDEX
        judgement: "⊢ a[0][1] : string?"
        premises:
          - rule: LC_LHS
            judgement: "⊢l a[0] : string?[]"
            premises: [{rule: LHS_INDEX, judgement: "⊢ a[0] : string?[]", premises: [...]}]
          - _
  - name: a-constructors-parameters-reach-its-three-parts
    program: |
      string x = "g";
      class A { new(int n)() {} };
      class B <: A { int n; new(int x)(x) this.n = x; { print_int(x); } string m() { return x; } };
    check: accept
    derivation:
      contains:
        rule: CDECL_INTRO
        judgement: "⊢ class B {…}; : ok"
        premises:
          - _
          - - CTOR_INHERITANCE
            - {rule: ARGS_CONS, judgement: "⊢ int x, … : Γ, x : int, …", premises: [...]}
            - {contains: {rule: LHS_VAR, judgement: "⊢ x : int"}}
            - rule: CINITS_CONS
              judgement: 'B ⊢ this._name = "B"; … : ok'
              premises:
                - _
                - _
                - rule: CINITS_CONS
                  judgement: "B ⊢ this.n = x; … : ok"
                  premises:
                    - {rule: HASFIELD_BASE_SOME, judgement: "hasField B.n = Some int"}
                    - {contains: {rule: LHS_VAR, judgement: "⊢ x : int"}}
                    - _
            - {contains: {rule: LHS_VAR, judgement: "⊢ x : int"}}
          - {contains: {rule: LHS_VAR, judgement: "⊢ x : string"}}
  - name: this-has-the-class-of-the-code
    program: |
      class A { new()() {} Object m() { return this; } };
      class B <: A { new()() { Object o = this; } Object m() { return this; } };
    check: accept
    derivation:
      contains:
        - PROG_CDECL
        - {contains: {rule: EXP_THIS, judgement: "⊢ this : A"}}
        - contains:
            - CDECL_INTRO
            - _
            - {contains: {rule: EXP_THIS, judgement: "⊢ this : B"}}
            - {contains: {rule: EXP_THIS, judgement: "⊢ this : B"}}
  - name: the-join-of-a-class-and-its-ancestor
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      B[] down = {new B(), new D()};
      B[] up = {new D(), new B()};
    check: accept
    derivation:
      contains:
        - PROG_VDECL
        - _
        - {contains: {rule: INIT_ARRAY, judgement: "⊢i {new B(), new D()} : B[]", premises: [...]}}
        - {contains: {rule: INIT_ARRAY, judgement: "⊢i {new D(), new B()} : B[]", premises: [...]}}
  - name: the-join-of-cousins-at-different-depths
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      A[] left = {new D(), new S()};
      A[] right = {new S(), new D()};
    check: accept
    derivation:
      contains:
        - PROG_VDECL
        - _
        - {contains: {rule: INIT_ARRAY, judgement: "⊢i {new D(), new S()} : A[]", premises: [...]}}
        - {contains: {rule: INIT_ARRAY, judgement: "⊢i {new S(), new D()} : A[]", premises: [...]}}
  - name: the-join-of-unrelated-classes
    program: |
      class P { new()() {} };
      class Q { new()() {} };
      Object[] a = {new P(), new Q()};
    check: accept
    derivation:
      {contains: {rule: INIT_ARRAY, judgement: "⊢i {new P(), new Q()} : Object[]", premises: [...]}}
  - name: the-join-takes-in-every-element
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      A[] last = {new D(), new C(), new S()};
      A[] middle = {new D(), new S(), new C()};
      A[] first = {new S(), new D(), new C()};
    check: accept
    derivation:
      contains:
        - PROG_VDECL
        - _
        - {contains: {rule: INIT_ARRAY, judgement: "⊢i {new D(), new C(), new S()} : A[]", premises: [...]}}
        - - PROG_VDECL
          - _
          - {contains: {rule: INIT_ARRAY, judgement: "⊢i {new D(), new S(), new C()} : A[]", premises: [...]}}
          - {contains: {rule: INIT_ARRAY, judgement: "⊢i {new S(), new D(), new C()} : A[]", premises: [...]}}
  - name: null-makes-a-join-nullable-from-any-place
    program: |
      string?[] first = {null, "a", "b"};
      string?[] middle = {"a", null, "b"};
      string?[] last = {"a", "b", null};
    check: accept
    derivation:
      contains:
        - PROG_VDECL
        - _
        - {contains: {rule: INIT_ARRAY, judgement: '⊢i {null, "a", "b"} : string?[]', premises: [...]}}
        - - PROG_VDECL
          - _
          - {contains: {rule: INIT_ARRAY, judgement: '⊢i {"a", null, "b"} : string?[]', premises: [...]}}
          - {contains: {rule: INIT_ARRAY, judgement: '⊢i {"a", "b", null} : string?[]', premises: [...]}}
  - name: a-nullable-side-makes-a-join-nullable
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      unit f(C? c, S s) { A?[] left = {c, s}; A?[] right = {s, c}; return; }
    check: accept
    derivation:
      contains:
        - VDECLS_CONS
        - {contains: {rule: INIT_ARRAY, judgement: "⊢i {c, s} : A?[]", premises: [...]}}
        - _
        - {contains: {rule: INIT_ARRAY, judgement: "⊢i {s, c} : A?[]", premises: [...]}}
  - name: the-join-of-rows
    program: |
      int[]?[] a = {{1}, null, {2, 3}};
    check: accept
    derivation:
      contains:
        rule: INIT_ARRAY
        judgement: "⊢i {{1}, null, {2, 3}} : int[]?[]"
        premises:
          - {rule: INIT_ARRAY, judgement: "⊢i {1} : int[]", premises: [...]}
          - {rule: INIT_EXP, judgement: "⊢i null : bot", premises: [...]}
          - {rule: INIT_ARRAY, judgement: "⊢i {2, 3} : int[]", premises: [...]}
  - name: rows-of-different-classes-have-no-join
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      A[][] a = {{new A()}, {new B()}};
    check: reject
    failed-rule: INIT_ARRAY
    failed-premise: join
  - name: equality-is-at-the-join
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      bool f(D d, S? s) { return d == s; }
    check: accept
    derivation:
      contains:
        rule: EXP_BINARITH
        judgement: "⊢ d == s : bool"
        premises:
          - {rule: EXPSUB_INTRO, judgement: "⊢ d <: A?", premises: [...]}
          - {rule: EXPSUB_INTRO, judgement: "⊢ s <: A?", premises: [...]}
          - {rule: BINTYP_EQ, judgement: "== : (A?, A?) → bool"}
  - name: inequality-is-at-the-join
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      bool f(B b, D d) { return d != b; }
    check: accept
    derivation:
      contains:
        rule: EXP_BINARITH
        judgement: "⊢ d != b : bool"
        premises:
          - {rule: EXPSUB_INTRO, judgement: "⊢ d <: B", premises: [...]}
          - {rule: EXPSUB_INTRO, judgement: "⊢ b <: B", premises: [...]}
          - {rule: BINTYP_NEQ, judgement: "!= : (B, B) → bool"}
  - name: types-of-the-integer-operators
    program: |
      int[] a = {1 + 2, 1 - 2, 1 * 2, 1 [&] 2, 1 [|] 2, 1 << 2, 1 >> 2, 1 >>> 2, -(1 + 2), ~1};
    check: accept
    derivation:
      contains:
        - INIT_ARRAY
        - {contains: {rule: BINTYP_PLUS, judgement: "+ : (int, int) → int"}}
        - {contains: {rule: BINTYP_MINUS, judgement: "- : (int, int) → int"}}
        - {contains: {rule: BINTYP_TIMES, judgement: "* : (int, int) → int"}}
        - {contains: {rule: BINTYP_IAND, judgement: "[&] : (int, int) → int"}}
        - {contains: {rule: BINTYP_IOR, judgement: "[|] : (int, int) → int"}}
        - {contains: {rule: BINTYP_SHL, judgement: "<< : (int, int) → int"}}
        - {contains: {rule: BINTYP_SHR, judgement: ">> : (int, int) → int"}}
        - {contains: {rule: BINTYP_SAR, judgement: ">>> : (int, int) → int"}}
        - {contains: {rule: UTYP_NEG, judgement: "- : (int) → int"}}
        - {contains: {rule: UTYP_NOT, judgement: "~ : (int) → int"}}
  - name: types-of-the-boolean-operators
    program: |
      bool[] a = {1 < 2, 1 <= 2, 1 > 2, 1 >= 2, 1 == 2, true != false, true & false, !true};
    check: accept
    derivation:
      contains:
        - INIT_ARRAY
        - {contains: {rule: BINTYP_LT, judgement: "< : (int, int) → bool"}}
        - {contains: {rule: BINTYP_LTE, judgement: "<= : (int, int) → bool"}}
        - {contains: {rule: BINTYP_GE, judgement: "> : (int, int) → bool"}}
        - {contains: {rule: BINTYP_GTE, judgement: ">= : (int, int) → bool"}}
        - {contains: {rule: BINTYP_EQ, judgement: "== : (int, int) → bool"}}
        - {contains: {rule: BINTYP_NEQ, judgement: "!= : (bool, bool) → bool"}}
        - {contains: {rule: BINTYP_AND, judgement: "& : (bool, bool) → bool"}}
        - {contains: {rule: UTYP_LOGNOT, judgement: "! : (bool) → bool"}}
  - name: subclassing-climbs-one-parent-at-a-time
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      A a = new D();
    check: accept
    derivation:
      contains:
        rule: SC_TRANS
        judgement: "⊢c D <: A"
        premises:
          - {rule: SC_INHERITANCE, judgement: "⊢c D <: C"}
          - rule: SC_TRANS
            judgement: "⊢c C <: A"
            premises: [{rule: SC_INHERITANCE, judgement: "⊢c C <: B"}, {rule: SC_INHERITANCE, judgement: "⊢c B <: A"}]
  - name: a-sibling-is-no-subclass
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      S s = new B();
    check: reject
    failed-rule: PROG_VDECL
    failed-premise: initialiser
  - name: a-field-is-found-two-classes-up
    program: |
      class A { int a; string? b; bool c; new()() {} };
      class B <: A { int d; new()() {} };
      class C <: B { new()() {} };
      string? f(C c) { return c.b; }
    check: accept
    derivation:
      contains:
        rule: P_PATH_FIELD
        judgement: "⊢p c.b : string?"
        premises:
          - {rule: LC_LHS, judgement: "⊢l c : C", premises: [...]}
          - rule: HASFIELD_INHERITANCE
            judgement: "hasField C.b = Some string?"
            premises:
              - rule: HASFIELD_INHERITANCE
                judgement: "hasField B.b = Some string?"
                premises: [{rule: HASFIELD_BASE_SOME, judgement: "hasField A.b = Some string?"}]
          - {rule: HASMETHOD_INHERITANCE, judgement: "hasMethod C.b = None", premises: [...]}
  - name: a-field-of-this-is-not-the-parameter-of-its-name
    program: |
      class A { bool a; int[] x; new()() {} int[] m(string x) { return this.x; } };
    check: accept
    derivation:
      contains:
        rule: P_THIS_FIELD
        judgement: "⊢p this.x : int[]"
        premises: [{rule: HASFIELD_BASE_SOME, judgement: "hasField A.x = Some int[]"}, _]
  - name: a-call-has-the-type-of-the-nearest-override
    program: |
      class A { new()() {} Object? m(string s) { return null; } };
      class B <: A { new()() {} A m(string? s) { return this; } };
      class C <: B { new()() {} };
      Object? f(C c) { return c.m("s"); }
    check: accept
    derivation:
      contains:
        rule: CALL_PATH_METHOD
        judgement: '⊢ c.m("s") : A'
        premises:
          - - P_PATH_METHOD
            - {rule: LC_LHS, judgement: "⊢l c : C", premises: [...]}
            - rule: HASMETHOD_INHERITANCE
              judgement: "hasMethod C.m = Some A m(string? s)"
              premises: [{rule: HASMETHOD_BASE_SOME, judgement: "hasMethod B.m = Some A m(string? s)"}]
            - {rule: HASFIELD_INHERITANCE, judgement: "hasField C.m = None", premises: [...]}
          - {rule: EXPSUB_INTRO, judgement: '⊢ "s" <: string?', premises: [...]}
  - name: super-has-the-parents-type-and-this-its-own
    program: |
      class A { new()() {} Object? m(string s) { return null; } };
      class B <: A { new()() {} A m(string? s) { return this; } };
      class C <: B { new()() {} C m(string? s) { Object x = super.m(s); Object y = this.m(s); return this; } };
    check: accept
    derivation:
      contains:
        - VDECLS_CONS
        - contains:
            rule: CALL_SUPER_METHOD
            judgement: "⊢ super.m(s) : A"
            premises: [{rule: HASMETHOD_BASE_SOME, judgement: "hasMethod B.m = Some A m(string? s)"}, _]
        - _
        - {contains: {rule: CALL_PATH_METHOD, judgement: "⊢ this.m(s) : C", premises: [...]}}
  - name: an-override-is-compared-with-the-nearest-method
    program: |
      class A { new()() {} Object? m(string s) { return null; } };
      class B <: A { new()() {} A m(string? s) { return this; } };
      class C <: B { new()() {} };
      class D <: C { new()() {} B m(string? s) { return this; } };
    check: accept
    derivation:
      contains:
        rule: OR_FUNC
        judgement: "⊢ B m(string? s) can override C"
        premises:
          - {rule: HASMETHOD_INHERITANCE, judgement: "hasMethod C.m = Some A m(string? s)", premises: [...]}
          - {rule: ST_NULLABLE, judgement: "⊢ string? <: string?", premises: [...]}
          - {rule: ST_REF, judgement: "⊢ B <: A", premises: [...]}
  - name: an-override-may-not-go-back-to-a-grandparents-type
    program: |
      class A { new()() {} Object? m(string s) { return null; } };
      class B <: A { new()() {} A m(string? s) { return this; } };
      class C <: B { new()() {} A m(string s) { return this; } };
    check: reject
    failed-rule: OR_FUNC
    failed-premise: parameter
  - name: each-parameter-of-an-override-may-widen
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      class P { new()() {} unit m(C a, int b, B c) { return; } };
      class Q <: P { new()() {} unit m(B a, int b, A? c) { return; } };
    check: accept
    derivation:
      contains:
        rule: OR_PROC
        judgement: "⊢ unit m(B a, int b, A? c) can override P"
        premises:
          - {rule: HASMETHOD_BASE_SOME, judgement: "hasMethod P.m = Some unit m(C a, int b, B c)"}
          - {rule: ST_REF, judgement: "⊢ C <: B", premises: [...]}
          - {rule: ST_INT, judgement: "⊢ int <: int"}
          - {rule: ST_REF_NULLABLE, judgement: "⊢ B <: A?", premises: [...]}
  - name: each-argument-is-checked-against-its-own-parameter
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      class C <: B { new()() {} };
      class D <: C { new()() {} };
      class S <: A { new()() {} };
      Object? g() { return f(new D(), 1, null); }
      B? f(A a, int n, string? s) { return null; }
    check: accept
    derivation:
      contains:
        rule: CALL_FUNC
        judgement: "⊢ f(new D(), 1, null) : B?"
        premises:
          - {rule: EXPSUB_INTRO, judgement: "⊢ new D() <: A", premises: [...]}
          - {rule: EXPSUB_INTRO, judgement: "⊢ 1 <: int", premises: [...]}
          - {rule: EXPSUB_INTRO, judgement: "⊢ null <: string?", premises: [...]}
  - name: a-constructor-takes-its-own-parameters-and-passes-its-parents
    program: |
      class A { new(string? s, int n)() {} };
      class B <: A { new(bool b, Object o)("s", 1) {} };
      A a = new B(true, new A(null, 2));
    check: accept
    derivation:
      contains:
        - PROG_CDECL
        - contains:
            - CTOR_INHERITANCE
            - _
            - {rule: EXPSUB_INTRO, judgement: '⊢ "s" <: string?', premises: [...]}
            - {rule: EXPSUB_INTRO, judgement: "⊢ 1 <: int", premises: [...]}
            - ...
        - contains:
            rule: EXP_CTOR
            judgement: "⊢ new B(true, new A(null, 2)) : B"
            premises:
              - {rule: EXPSUB_INTRO, judgement: "⊢ true <: bool", premises: [...]}
              - {rule: EXPSUB_INTRO, judgement: "⊢ new A(null, 2) <: Object", premises: [...]}
  - name: a-function-hides-the-type-of-a-builtin
    program: |
      bool length_of_string(int n) { return true; }
      bool f() { return length_of_string(1); }
    check: accept
    derivation:
      {contains: {rule: CALL_FUNC, judgement: "⊢ length_of_string(1) : bool", premises: [...]}}
  - name: types-of-the-builtins
    program: |
      unit f(string s, int[] a) {
        string?[] texts = {null, string_cat(s, s), string_of_int(1), string_of_bool(true), string_of_array(a),
          string_alloc(1), read_file(s)};
        int[] numbers = {length_of_array(texts), length_of_string(s), int_of_string(s), string_at(s, 1),
          random_int(), write_file(s, s)};
        int[]?[] arrays = {null, alloc_array(1), array_of_string(s)};
        print_bool(bool_of_string(s));
        return;
      }
    check: accept
    derivation:
      contains:
        - FDECL_PROC
        - _
        - - VDECLS_CONS
          - contains:
              - INIT_ARRAY
              - _
              - {contains: {rule: CALL_BUILTIN, judgement: "⊢ string_cat(s, s) : string", premises: [...]}}
              - {contains: {rule: CALL_BUILTIN, judgement: "⊢ string_of_int(1) : string", premises: [...]}}
              - {contains: {rule: CALL_BUILTIN, judgement: "⊢ string_of_bool(true) : string", premises: [...]}}
              - {contains: {rule: CALL_BUILTIN, judgement: "⊢ string_of_array(a) : string", premises: [...]}}
              - {contains: {rule: CALL_BUILTIN, judgement: "⊢ string_alloc(1) : string", premises: [...]}}
              - {contains: {rule: CALL_BUILTIN, judgement: "⊢ read_file(s) : string", premises: [...]}}
          - _
          - - VDECLS_CONS
            - contains:
                - INIT_ARRAY
                - contains:
                    rule: CALL_BUILTIN
                    judgement: "⊢ length_of_array(texts) : int"
                    premises: [{rule: EXPSUB_INTRO, judgement: "⊢ texts <: string?[]", premises: [...]}]
                - {contains: {rule: CALL_BUILTIN, judgement: "⊢ length_of_string(s) : int", premises: [...]}}
                - {contains: {rule: CALL_BUILTIN, judgement: "⊢ int_of_string(s) : int", premises: [...]}}
                - {contains: {rule: CALL_BUILTIN, judgement: "⊢ string_at(s, 1) : int", premises: [...]}}
                - {contains: {rule: CALL_BUILTIN, judgement: "⊢ random_int() : int", premises: [...]}}
                - {contains: {rule: CALL_BUILTIN, judgement: "⊢ write_file(s, s) : int", premises: [...]}}
            - _
            - contains:
                - INIT_ARRAY
                - _
                - {contains: {rule: CALL_BUILTIN, judgement: "⊢ alloc_array(1) : int[]", premises: [...]}}
                - {contains: {rule: CALL_BUILTIN, judgement: "⊢ array_of_string(s) : int[]", premises: [...]}}
        - contains:
            rule: CALL_BUILTIN
            judgement: "⊢ print_bool(bool_of_string(s)) : unit"
            premises: [{contains: {rule: CALL_BUILTIN, judgement: "⊢ bool_of_string(s) : bool", premises: [...]}}]
  - name: signatures-are-collected-in-order
    program: |
      class A { int x; bool y; new()() {} int m() { return 1; } unit n() { return; } };
      class B <: A { string? z; new()() {} };
      int f(int a) { return a; }
      unit g() { return; }
    check: accept
    derivation:
      - WF_INTRO
      - rule: GENSD_CDECL
        judgement: "⊢ class A {…}; … : Σ, A, …;Δ"
        premises:
          - rule: GENF_BASE
            judgement: "⊢ int x; … : Φ, x : int, …"
            premises:
              - {rule: HASFIELD_BASE_NONE, judgement: "hasField Object.x = None"}
              - {rule: HASMETHOD_BASE_NONE, judgement: "hasMethod Object.x = None"}
              - {rule: GENF_BASE, judgement: "⊢ bool y; … : Φ, y : bool, …", premises: [...]}
          - rule: GENM_TYP
            judgement: "⊢ int m() {…} … : Θ, m, …"
            premises:
              - {rule: HASFIELD_BASE_NONE, judgement: "hasField Object.m = None"}
              - {rule: GENM_UNIT, judgement: "⊢ unit n() {…} … : Θ, n, …", premises: [...]}
          - rule: GENSD_CDECL
            judgement: "⊢ class B {…}; … : Σ, B, …;Δ"
            premises:
              - rule: GENF_INHERITANCE
                judgement: "⊢ string? z; … : Φ, z : string?, …"
                premises:
                  - {rule: HASFIELD_INHERITANCE, judgement: "hasField A.z = None", premises: [...]}
                  - {rule: HASMETHOD_INHERITANCE, judgement: "hasMethod A.z = None", premises: [...]}
                  - GENF_NIL
              - GENM_NIL
              - rule: GENSD_FUNC_TYP
                judgement: "⊢ int f(int a) … : Σ;Δ, f, …"
                premises: [{rule: GENSD_FUNC_UNIT, judgement: "⊢ unit g() … : Σ;Δ, g, …", premises: [...]}]
      - _
  - name: a-parameter-ends-with-its-function
    program: |
      int f(int x) { return x; }
      int g() { return x; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: a-constructors-parameter-is-not-seen-by-a-method
    program: |
      class A { new(int x)() {} int m() { return x; } };
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: a-class-ends-with-its-declaration
    program: |
      class A { new()() {} };
      A f() { return this; }
    check: reject
    failed-rule: EXP_THIS
    failed-premise: in-class
  - name: a-field-is-no-variable
    program: |
      class A { int x; new()() {} int m() { return x; } };
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: a-step-does-not-see-the-bodys-variables
    program: |
      unit f() { for (; false; x = 1;) { int x = 0; } return; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
