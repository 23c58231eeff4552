# Derivations that pin the text of a judgement, for the rules that change a context or compute a type.
# A judgement does not print H, G or L, so a context is pinned by binding one name at several types.
format: 1
language: oat2
cases:
  - name: each-parameter-has-its-own-type
    program: |
      void f(int a, bool b, string? c) { var u = c; var v = b; var w = a; return; }
    check: accept
    derivation: {contains: [typ_stmts, {contains: {rule: typ_local, judgement: "⊢ c : string?"}},
        {contains: {rule: typ_local, judgement: "⊢ b : bool"}}, {contains: {rule: typ_local, judgement: "⊢ a : int"}},
        _]}
  - name: each-declaration-extends-the-context
    program: |
      void f(int a) { var b = true; var c = b; return; }
    check: accept
    derivation: {contains: [typ_stmts, [typ_stmtdecl, {rule: typ_decl, judgement: "⊢ var b = true ⇒ L, b : bool",
        premises: [typ_bool_true]}], [typ_stmtdecl, {rule: typ_decl, judgement: "⊢ var c = b ⇒ L, c : bool",
        premises: [typ_local]}], typ_retVoid]}
  - name: a-global-has-its-initialisers-type
    program: |
      global s = "s";
      global t = s;
    check: accept
    derivation: {contains: [typ_ggdecl, {rule: typ_string, judgement: '⊢ "s" : string'}, [typ_ggdecl, {rule: typ_global,
        judgement: "⊢ s : string"}, typ_gempty]]}
  - name: a-function-has-its-signature-as-its-type
    program: |
      string? f(int a, bool[] b) { return string null; }
      global g = f;
    check: accept
    derivation: {contains: {rule: typ_global, judgement: "⊢ f : (int, bool[]) -> (string?)"}}
  - name: null-is-nullable
    program: |
      global n = int[] null;
    check: accept
    derivation: {contains: {rule: typ_null, judgement: "⊢ int[] null : int[]?", premises: [{rule: wf_typokokreft,
        judgement: "⊢ int[]", premises: [{rule: wf_reftokokarray, judgement: "⊢r int[]",
        premises: [{rule: wf_typokokint, judgement: "⊢ int"}]}]}]}}
  - name: an-array-has-the-written-element-type
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void f(B b) { var v = new A?[]{b}; return; }
    check: accept
    derivation: {contains: {rule: typ_carr, judgement: "⊢ new A?[]{b} : A?[]", premises: [_, {rule: typ_local,
        judgement: "⊢ b : B"}, {rule: sub_sub_nrref, judgement: "⊢ B ≤ A?", premises: [{rule: sub_subr_struct,
        judgement: "⊢r B ≤ A"}]}]}}
  - name: the-index-is-in-the-context-of-the-initialiser-only
    program: |
      global i = "s";
      int f() { return length(new int[length_of_string(i)]{i -> i}) + length_of_string(i); }
    check: accept
    derivation: {contains: [typ_bop, typ_intOps, [typ_length, [typ_newarrayinit, _, {contains: {rule: typ_global,
        judgement: "⊢ i : string"}}, {rule: typ_local, judgement: "⊢ i : int"}, _]], {contains: {rule: typ_global,
        judgement: "⊢ i : string"}}]}
  - name: an-index-takes-off-one-level
    program: |
      void f(string?[][] m) { var v = m[0][1]; return; }
    check: accept
    derivation: {contains: {rule: typ_index, judgement: "⊢ m[0][1] : string?", premises: [{rule: typ_index,
        judgement: "⊢ m[0] : string?[]", premises: [...]}, typ_int]}}
  - name: a-field-has-its-declared-type
    program: |
      struct C { int x; bool y; string z }
      void f(C c) { var u = c.z; var v = c.y; return; }
    check: accept
    derivation: {contains: [typ_stmts, {contains: {rule: typ_field, judgement: "⊢ c.z : string", premises: [_]}},
        {contains: {rule: typ_field, judgement: "⊢ c.y : bool", premises: [_]}}, _]}
  - name: values-are-compared-with-the-fields-that-they-name
    program: |
      struct A { int x }
      struct B { int x; bool y }
      struct Pair { A first; string? second }
      void f(B b) { var p = new Pair {second = "s"; first = b}; return; }
    check: accept
    derivation: {contains: [typ_structex, typ_string, typ_local, {rule: sub_sub_nrref, judgement: "⊢ string ≤ string?",
        premises: [_]}, {rule: sub_sub_ref, judgement: "⊢ B ≤ A", premises: [_]}]}
  - name: a-call-has-the-functions-result
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void f((A) -> string g, B b) { var v = g(b); return; }
    check: accept
    derivation: {contains: {rule: typ_call, judgement: "⊢ g(b) : string", premises: [typ_local, typ_local,
        {rule: sub_sub_ref, judgement: "⊢ B ≤ A", premises: [_]}]}}
  - name: parameters-are-compared-backwards-and-results-forwards
    program: |
      struct A { int x }
      struct B { int x; bool y }
      struct C { int x; bool y; string z }
      (B) -> A f((A) -> C g) { return g; }
    check: accept
    derivation: {contains: {rule: sub_subr_funt, judgement: "⊢r (A) -> C ≤ (B) -> A", premises: [{rule: sub_sub_ref,
        judgement: "⊢ B ≤ A", premises: [_]}, {rule: sub_subret_rttyp, judgement: "⊢rt C ≤ A", premises: [_]}]}}
  - name: equality-compares-left-with-right-and-then-back
    program: |
      struct A { int x }
      struct Twin { int x }
      bool f(A a, Twin t) { return a == t; }
    check: accept
    derivation: {contains: [typ_eq, _, _, {rule: sub_sub_ref, judgement: "⊢ A ≤ Twin", premises: [_]},
        {rule: sub_sub_ref, judgement: "⊢ Twin ≤ A", premises: [_]}]}
  - name: operators-have-their-types
    program: |
      bool f(int n) { return !(~n <= 1); }
    check: accept
    derivation: {contains: [typ_uop, {rule: typ_lognot, judgement: "⊢ ! : (bool) -> bool"}, [typ_bop, {rule: typ_cmpOps,
        judgement: "⊢ <= : (int, int) -> bool"}, [typ_uop, {rule: typ_bitneg, judgement: "⊢ ~ : (int) -> int"}, _], _]]}
  - name: an-assignment-compares-its-value-with-its-target
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void f(A a, B b) { a = b; return; }
    check: accept
    derivation: {contains: {rule: typ_assn, judgement: "⊢ a = b; ⇒ ⊥", premises: [_, _, {rule: sub_sub_ref,
        judgement: "⊢ B ≤ A", premises: [_]}]}}
  - name: a-return-definitely-returns
    program: |
      struct A { int x }
      struct B { int x; bool y }
      A f(B b) { return b; }
    check: accept
    derivation: {contains: {rule: typ_retT, judgement: "⊢ return b; ⇒ ⊤", premises: [_, {rule: sub_sub_ref,
        judgement: "⊢ B ≤ A", premises: [_]}]}}
  - name: a-branchs-context-ends-with-it
    program: |
      global v = 1;
      int f() { if (true) { var v = "s"; var a = v; } else { var v = true; var a = v; } return v; }
    check: accept
    derivation: {contains: [typ_stmts, [typ_if, _, {contains: {rule: typ_local, judgement: "⊢ v : string"}},
        {contains: {rule: typ_local, judgement: "⊢ v : bool"}}], [typ_retT, {rule: typ_global, judgement: "⊢ v : int"},
        _]]}
  - name: a-checked-cast-binds-the-written-type-in-its-first-branch
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void f(B? v) { if? (A a = v) { var p = a; } else { var q = v; } return; }
    check: accept
    derivation: {contains: [typ_ifq, {rule: typ_local, judgement: "⊢ v : B?"}, {rule: sub_sub_ref, judgement: "⊢ B ≤ A",
        premises: [_]}, {contains: {rule: typ_local, judgement: "⊢ a : A"}}, {contains: {rule: typ_local,
        judgement: "⊢ v : B?"}}]}
  - name: a-checked-cast-hides-the-outer-binding
    program: |
      void f(string? s) { if? (string s = s) { var t = s; } var u = s; return; }
    check: accept
    derivation: {contains: [typ_stmts, {contains: {rule: typ_local, judgement: "⊢ s : string"}},
        {contains: {rule: typ_local, judgement: "⊢ s : string?"}}, _]}
  - name: a-for-lends-its-variables-to-condition-step-and-body
    program: |
      global v = 1;
      int f() { for (var i = v, var v = true; v; var s = v;) { var t = v; } return v; }
    check: accept
    derivation: {contains: [typ_stmts, [typ_for, [typ_vdecls, [typ_decl, {rule: typ_global, judgement: "⊢ v : int"}],
        _], {rule: typ_local, judgement: "⊢ v : bool"}, {contains: {rule: typ_local, judgement: "⊢ v : bool"}},
        {contains: {rule: typ_local, judgement: "⊢ v : bool"}}], [typ_retT, {rule: typ_global, judgement: "⊢ v : int"},
        _]]}
  - name: an-if-returns-only-when-both-branches-do
    program: |
      void f() { if (true) { return; } if (true) { return; } else { return; } }
    check: accept
    derivation: {contains: [typ_stmts, {rule: typ_if, judgement: "⊢ if (true) { return; } ⇒ ⊥", premises: [_,
        {rule: typ_block, judgement: "⊢ { return; }; ⊤", premises: [_]}, _]}, {rule: typ_if,
        judgement: "⊢ if (true) { return; } else { return; } ⇒ ⊤", premises: [...]}]}
  - name: a-loop-does-not-return-though-its-body-does
    program: |
      void f() { while (true) { return; } return; }
    check: accept
    derivation: {contains: {rule: typ_while, judgement: "⊢ while (true) { return; } ⇒ ⊥", premises: [_,
        {rule: typ_block, judgement: "⊢ { return; }; ⊤", premises: [_]}]}}
  - name: a-list-of-statements-returns-when-its-last-does
    program: |
      void f() { print_int(1); return; }
    check: accept
    derivation: {contains: {rule: typ_stmts, judgement: "⊢ss print_int(1); return; ⇒ ⊤", premises: [{rule: typ_scall,
        judgement: "⊢ print_int(1); ⇒ ⊥", premises: [...]}, {rule: typ_retVoid, judgement: "⊢ return; ⇒ ⊤"}]}}
  - name: a-signature-gives-its-parameters-in-order
    program: |
      struct A { int x }
      A? f(int a, bool b) { return A null; }
    check: accept
    derivation: {contains: {rule: typ_ftyp, judgement: "⊢ function f ⇒ f : (int, bool) -> (A?)",
        premises: [{rule: wf_rtypokrtypok, judgement: "⊢rt A?", premises: [_]}, wf_typokokint, wf_typokokbool]}}
