# Well-formed types, and each place that asks for one.
format: 1
language: oat2
cases:
  - name: int-and-bool
    program: |
      int f(bool b) { return 0; }
    check: accept
    derivation: {contains: [typ_ftyp, [wf_rtypokrtypok, wf_typokokint], wf_typokokbool]}
  - name: void-and-string
    program: |
      void f(string s) { return; }
    check: accept
    derivation: {contains: [typ_ftyp, wf_rtypokvoidok, [wf_typokokreft, wf_reftokokstring]]}
  - name: nullable-struct
    program: |
      struct A { int x }
      void f(A? a) { return; }
    check: accept
    derivation: {contains: [typ_ftyp, wf_rtypokvoidok, [wf_typokokreftq, wf_reftokokstruct]]}
  - name: nullable-array-of-nullable-arrays
    program: |
      void f(bool[]?[]? a) { return; }
    check: accept
    derivation: {contains: [typ_ftyp, _, [wf_typokokreftq, [wf_reftokokarray, [wf_typokokreftq, [wf_reftokokarray,
        wf_typokokbool]]]]]}
  - name: function-type
    program: |
      void f((int, bool) -> string g) { return; }
    check: accept
    derivation: {contains: [wf_typokokreft, [wf_reftokokfunt, wf_typokokint, wf_typokokbool, [wf_rtypokrtypok,
        [wf_typokokreft, wf_reftokokstring]]]]}
  - name: procedure-type
    program: |
      void f(() -> void g) { return; }
    check: accept
    derivation: {contains: [wf_typokokreft, [wf_reftokokfunt, wf_rtypokvoidok]]}
  - name: a-struct-may-be-declared-after-its-use
    program: |
      void f(Late l) { return; }
      global g = Late null;
      struct Late { int x }
    check: accept
  - name: undeclared-parameter
    program: |
      void f(Ghost g) { return; }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-last-parameter
    program: |
      void f(int a, bool b, Ghost? g) { return; }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-result
    program: |
      Ghost f() { return f(); }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-field
    program: |
      struct S { int x; Ghost g }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-element
    program: |
      struct S { Ghost[][] g }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-parameter-of-a-function-type
    program: |
      struct S { (int, Ghost) -> void g }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-result-of-a-function-type
    program: |
      struct S { () -> Ghost g }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-null
    program: |
      void f() { var g = Ghost null; return; }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-null-in-a-global
    program: |
      global g = Ghost[] null;
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-array-literal
    program: |
      void f() { var g = new Ghost[]{}; return; }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-default-array
    program: |
      void f() { var g = new Ghost?[1]; return; }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  - name: undeclared-initialised-array
    program: |
      void f() { var g = new Ghost?[1]{i -> string null}; return; }
    check: reject
    failed-rule: wf_reftokokstruct
    failed-premise: declared
  # typ_ifq has no premise that its type is well formed, so it is the subtyping that fails.
  - name: undeclared-type-in-a-checked-cast
    program: |
      struct A { int x }
      void f(A? a) { if? (Ghost g = a) { } return; }
    check: reject
    failed-rule: typ_ifq
    failed-premise: subtype
