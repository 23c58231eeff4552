# The typing of each expression, and the steps that it takes.
format: 1
language: oat2
cases:
  - name: integer
    program: |
      int program(int argc, string[] argv) {
        return 42;
      }
    check: accept
    derivation: {contains: [typ_retT, typ_int, sub_sub_int]}
    run: {outcome: value, value: "42", steps: [E_MAIN, E_RETURN]}
  - name: booleans
    program: |
      int program(int argc, string[] argv) {
        var t = true;
        var f = false;
        return 0;
      }
    check: accept
    derivation: {contains: [typ_stmts, [typ_stmtdecl, [typ_decl, typ_bool_true]], [typ_stmtdecl, [typ_decl,
        typ_bool_false]], _]}
    run: {outcome: value, steps: [E_MAIN, E_DECLARE, E_DECLARE, E_RETURN]}
  - name: string
    program: |
      int program(int argc, string[] argv) {
        print_string("hi");
        return 0;
      }
    check: accept
    derivation: {contains: [typ_scall, typ_global, typ_string, [sub_sub_ref, sub_subr_string]]}
    run: {outcome: value, output: "hi", steps: [E_MAIN, E_FUNCTION, E_STRING, E_BUILTIN, E_DISCARD, E_RETURN]}
  - name: null-string
    program: |
      int program(int argc, string[] argv) {
        var s = string null;
        return 0;
      }
    check: accept
    derivation: {contains: [typ_decl, [typ_null, [wf_typokokreft, wf_reftokokstring]]]}
    run: {outcome: value, steps: [E_MAIN, E_DECLARE, E_RETURN]}
  - name: null-is-nullable
    program: |
      int program(int argc, string[] argv) {
        print_string(string null);
        return 0;
      }
    check: reject
    failed-rule: typ_scall
    failed-premise: arguments
    run: {outcome: stuck, unchecked: true}
  - name: local
    program: |
      int program(int argc, string[] argv) {
        return argc;
      }
    check: accept
    derivation: {contains: [typ_retT, typ_local, sub_sub_int]}
    run: {outcome: value, value: "1", steps: [E_MAIN, E_LOCAL, E_RETURN]}
  - name: global
    program: |
      global n = 7;
      int program(int argc, string[] argv) {
        return n;
      }
    check: accept
    derivation: {contains: [typ_retT, typ_global, sub_sub_int]}
    run: {outcome: value, value: "7", steps: [E_DECLARE_GLOBAL, E_MAIN, E_GLOBAL, E_RETURN]}
  - name: unbound-name
    program: |
      int program(int argc, string[] argv) {
        var v = missing;
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: a-local-hides-a-global
    program: |
      global n = true;
      int program(int argc, string[] argv) {
        var n = 3;
        return n;
      }
    check: accept
    derivation: {contains: [typ_retT, typ_local, sub_sub_int]}
    run: {outcome: value, value: "3"}
  - name: a-hidden-global-does-not-lend-its-type
    program: |
      global n = 1;
      int program(int argc, string[] argv) {
        var n = true;
        return n + 1;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: left
    run: {outcome: stuck, unchecked: true}
  - name: a-callers-local-is-not-in-scope
    program: |
      int f() { var v = argc; return 0; }
      int program(int argc, string[] argv) {
        return f();
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: array-literal
    program: |
      int program(int argc, string[] argv) {
        var a = new int[]{4, 5};
        return a[1];
      }
    check: accept
    derivation: {contains: [typ_carr, wf_typokokint, typ_int, typ_int, sub_sub_int, sub_sub_int]}
    run: {outcome: value, value: "5", steps: [E_MAIN, E_ARRAY, E_DECLARE, E_LOCAL, E_INDEX, E_RETURN]}
  - name: empty-array-literal
    program: |
      int program(int argc, string[] argv) {
        return length(new string[]{});
      }
    check: accept
    derivation: {contains: [typ_length, [typ_carr, [wf_typokokreft, wf_reftokokstring]]]}
    run: {outcome: value, value: "0", steps: [E_MAIN, E_ARRAY, E_LENGTH, E_RETURN]}
  - name: array-literal-of-subtypes
    program: |
      int program(int argc, string[] argv) {
        var a = new string?[]{"s", string null};
        return 0;
      }
    check: accept
    derivation: {contains: [typ_carr, [wf_typokokreftq, wf_reftokokstring], typ_string, [typ_null, _], [sub_sub_nrref,
        sub_subr_string], [sub_sub_nref, sub_subr_string]]}
  - name: array-literal-with-a-wrong-first-element
    program: |
      int program(int argc, string[] argv) {
        var a = new int[]{true, 2, 3};
        return 0;
      }
    check: reject
    failed-rule: typ_carr
    failed-premise: elements
  - name: array-literal-with-a-wrong-last-element
    program: |
      int program(int argc, string[] argv) {
        var a = new int[]{1, 2, true};
        return 0;
      }
    check: reject
    failed-rule: typ_carr
    failed-premise: elements
  - name: array-literal-of-supertypes
    program: |
      struct A { int x }
      struct B { int x; bool y }
      int program(int argc, string[] argv) {
        var a = new B[]{new A {x = 1}};
        return 0;
      }
    check: reject
    failed-rule: typ_carr
    failed-premise: elements
  - name: default-array-of-ints
    program: |
      int program(int argc, string[] argv) {
        return new int[2][1];
      }
    check: accept
    derivation: {contains: [typ_index, [typ_newarray, wf_typokokint, typ_int], typ_int]}
    run: {outcome: value, value: "0", steps: [E_MAIN, E_NEW_DEFAULT, E_INDEX, E_RETURN]}
  - name: default-array-of-bools
    program: |
      int program(int argc, string[] argv) {
        var a = new bool[1];
        print_bool(!a[0]);
        return 0;
      }
    check: accept
    derivation: {contains: [typ_newarray, wf_typokokbool, typ_int]}
    run: {outcome: value, output: "true"}
  - name: default-array-of-nullables
    program: |
      int program(int argc, string[] argv) {
        var a = new string?[1];
        if? (string s = a[0]) { return 1; }
        return 2;
      }
    check: accept
    derivation: {contains: [typ_newarray, [wf_typokokreftq, wf_reftokokstring], typ_int]}
    run: {outcome: value, value: "2"}
  - name: default-array-with-a-bool-size
    program: |
      int program(int argc, string[] argv) {
        var a = new int[true];
        return 0;
      }
    check: reject
    failed-rule: typ_newarray
    failed-premise: size
    run: {outcome: stuck, unchecked: true}
  - name: default-array-of-strings
    program: |
      int program(int argc, string[] argv) {
        var a = new string[1];
        print_string(a[0]);
        return 0;
      }
    check: reject
    failed-rule: typ_newarray
    failed-premise: default
    run: {outcome: stuck, unchecked: true}
  - name: default-array-of-arrays
    program: |
      int program(int argc, string[] argv) {
        var a = new int[][1];
        return length(a[0]);
      }
    check: reject
    failed-rule: typ_newarray
    failed-premise: default
    run: {outcome: stuck, unchecked: true}
  - name: default-array-of-structs
    program: |
      struct A { int x }
      int program(int argc, string[] argv) {
        var a = new A[0];
        return 0;
      }
    check: reject
    failed-rule: typ_newarray
    failed-premise: default
  - name: default-array-of-functions
    program: |
      int program(int argc, string[] argv) {
        var a = new (() -> void)[1];
        return 0;
      }
    check: reject
    failed-rule: typ_newarray
    failed-premise: default
  - name: default-array-of-negative-size
    program: |
      int program(int argc, string[] argv) {
        var a = new int[-1];
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort, steps: [E_MAIN, E_NEGATE, E_NEW_NEGATIVE]}
  - name: initialised-array
    program: |
      int program(int argc, string[] argv) {
        var a = new int[2]{i -> i};
        return 0;
      }
    check: accept
    derivation: {contains: [typ_newarrayinit, wf_typokokint, typ_int, typ_local, sub_sub_int]}
    run:
      outcome: value
      steps: [E_MAIN, E_NEW_ELEMENT, E_LOCAL, E_LEAVE, E_NEW_ELEMENT, E_LOCAL, E_LEAVE, E_NEW_DONE, E_DECLARE, E_RETURN]
  - name: initialised-array-of-no-elements
    program: |
      int program(int argc, string[] argv) {
        var a = new int[0]{i -> i};
        return 0;
      }
    check: accept
    run: {outcome: value, steps: [E_MAIN, E_NEW_DONE, E_DECLARE, E_RETURN]}
  - name: initialised-array-of-negative-size
    program: |
      int program(int argc, string[] argv) {
        var a = new int[-1]{i -> i};
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort, steps: [E_MAIN, E_NEGATE, E_NEW_NEGATIVE]}
  - name: initialised-array-of-a-subtype
    program: |
      int program(int argc, string[] argv) {
        var a = new string?[1]{i -> "s"};
        return 0;
      }
    check: accept
    derivation: {contains: [typ_newarrayinit, [wf_typokokreftq, wf_reftokokstring], typ_int, typ_string, [sub_sub_nrref,
        sub_subr_string]]}
  - name: initialised-array-with-a-string-size
    program: |
      int program(int argc, string[] argv) {
        var a = new int["2"]{i -> 0};
        return 0;
      }
    check: reject
    failed-rule: typ_newarrayinit
    failed-premise: size
    run: {outcome: stuck, unchecked: true}
  - name: index-variable-is-already-a-local
    program: |
      int program(int argc, string[] argv) {
        var i = 0;
        var a = new int[1]{i -> 0};
        return 0;
      }
    check: reject
    failed-rule: typ_newarrayinit
    failed-premise: fresh
  - name: index-variable-is-already-a-parameter
    program: |
      int program(int argc, string[] argv) {
        var a = new int[1]{argc -> 0};
        return 0;
      }
    check: reject
    failed-rule: typ_newarrayinit
    failed-premise: fresh
  - name: index-variable-is-already-an-index
    program: |
      int program(int argc, string[] argv) {
        var a = new int[][1]{i -> new int[1]{i -> 0}};
        return 0;
      }
    check: reject
    failed-rule: typ_newarrayinit
    failed-premise: fresh
  - name: index-variable-may-hide-a-global
    program: |
      global i = "s";
      int program(int argc, string[] argv) {
        var a = new int[3]{i -> i + 1};
        print_string(i);
        return a[2];
      }
    check: accept
    run: {outcome: value, output: "s", value: "3"}
  - name: index-variable-may-be-the-declared-name
    program: |
      int program(int argc, string[] argv) {
        var i = new int[3]{i -> i * 2};
        return i[2];
      }
    check: accept
    run: {outcome: value, value: "4"}
  - name: index-variable-is-not-in-scope-in-the-size
    program: |
      int program(int argc, string[] argv) {
        var a = new int[i]{i -> 0};
        return 0;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: index-variable-is-not-in-scope-afterwards
    program: |
      int program(int argc, string[] argv) {
        var a = new int[1]{i -> 0};
        return i;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
    run: {outcome: stuck, unchecked: true}
  - name: index-variable-is-not-in-scope-in-the-next-operand
    program: |
      int program(int argc, string[] argv) {
        return length(new int[1]{i -> 0}) + i;
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
  - name: initialiser-of-the-wrong-type
    program: |
      int program(int argc, string[] argv) {
        var a = new int[1]{i -> true};
        return 0;
      }
    check: reject
    failed-rule: typ_newarrayinit
    failed-premise: element
  - name: initialiser-of-a-supertype
    program: |
      int program(int argc, string[] argv) {
        var a = new string[1]{i -> string null};
        return 0;
      }
    check: reject
    failed-rule: typ_newarrayinit
    failed-premise: element
  - name: index-out-of-bounds
    program: |
      int program(int argc, string[] argv) {
        var s = argv[1];
        return 0;
      }
    check: accept
    derivation: {contains: [typ_index, typ_local, typ_int]}
    run: {outcome: error, error: out-of-bounds, steps: [E_MAIN, E_LOCAL, E_INDEX_BOUNDS]}
  - name: index-of-an-int
    program: |
      int program(int argc, string[] argv) {
        var v = argc[0];
        return 0;
      }
    check: reject
    failed-rule: typ_index
    failed-premise: array
    run: {outcome: stuck, unchecked: true}
  - name: index-of-a-string
    program: |
      int program(int argc, string[] argv) {
        var v = "abc"[0];
        return 0;
      }
    check: reject
    failed-rule: typ_index
    failed-premise: array
  - name: index-of-a-nullable-array
    program: |
      int program(int argc, string[] argv) {
        var a = int[] null;
        var v = a[0];
        return 0;
      }
    check: reject
    failed-rule: typ_index
    failed-premise: array
    run: {outcome: stuck, unchecked: true}
  - name: index-by-a-bool
    program: |
      int program(int argc, string[] argv) {
        var v = argv[false];
        return 0;
      }
    check: reject
    failed-rule: typ_index
    failed-premise: index
    run: {outcome: stuck, unchecked: true}
  - name: length
    program: |
      int program(int argc, string[] argv) {
        return length(argv);
      }
    check: accept
    derivation: {contains: [typ_retT, [typ_length, typ_local], sub_sub_int]}
    run: {outcome: value, value: "1", steps: [E_MAIN, E_LOCAL, E_LENGTH, E_RETURN]}
  - name: length-of-a-string
    program: |
      int program(int argc, string[] argv) {
        return length("abc");
      }
    check: reject
    failed-rule: typ_length
    failed-premise: array
    run: {outcome: stuck, unchecked: true}
  - name: length-of-a-nullable-array
    program: |
      int program(int argc, string[] argv) {
        return length(int[] null);
      }
    check: reject
    failed-rule: typ_length
    failed-premise: array
    run: {outcome: stuck, unchecked: true}
  - name: struct-and-field
    program: |
      struct B { int x; bool y }
      int program(int argc, string[] argv) {
        return new B {x = 3; y = true}.x;
      }
    check: accept
    derivation: {contains: [typ_field, [typ_structex, typ_int, typ_bool_true, sub_sub_int, sub_sub_bool]]}
    run: {outcome: value, value: "3", steps: [E_MAIN, E_STRUCT, E_FIELD, E_RETURN]}
  - name: struct-with-permuted-fields
    program: |
      struct C { int x; bool y; string z }
      int program(int argc, string[] argv) {
        var c = new C {z = "s"; x = 3; y = false};
        print_int(c.x); print_bool(c.y); print_string(c.z);
        return 0;
      }
    check: accept
    derivation: {contains: [typ_structex, typ_string, typ_int, typ_bool_false, [sub_sub_ref, sub_subr_string],
        sub_sub_int, sub_sub_bool]}
    run: {outcome: value, output: "3falses"}
  - name: struct-with-no-fields
    program: |
      struct Top { }
      int program(int argc, string[] argv) {
        var t = new Top { };
        return 0;
      }
    check: accept
    derivation: {contains: [typ_decl, typ_structex]}
    run: {outcome: value, steps: [E_MAIN, E_STRUCT, E_DECLARE, E_RETURN]}
  - name: struct-with-a-value-of-a-subtype
    program: |
      struct A { int x }
      struct B { int x; bool y }
      struct Box { A? item }
      int program(int argc, string[] argv) {
        var box = new Box {item = new B {x = 1; y = true}};
        return 0;
      }
    check: accept
    derivation: {contains: [typ_structex, [typ_structex, ...], [sub_sub_nrref, sub_subr_struct]]}
  - name: struct-that-is-not-declared
    program: |
      int program(int argc, string[] argv) {
        var g = new Ghost {x = 1};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: declared
    run: {outcome: stuck, unchecked: true}
  - name: struct-with-a-missing-field
    program: |
      struct B { int x; bool y }
      int program(int argc, string[] argv) {
        var b = new B {x = 1};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: fields
    run: {outcome: stuck, unchecked: true}
  - name: struct-with-a-missing-nullable-field
    program: |
      struct List { int n; List? next }
      int program(int argc, string[] argv) {
        var l = new List {n = 1};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: fields
  - name: struct-with-an-extra-field
    program: |
      struct A { int x }
      int program(int argc, string[] argv) {
        var a = new A {x = 1; y = true};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: fields
    run: {outcome: stuck, unchecked: true}
  - name: struct-with-a-misnamed-field
    program: |
      struct A { int x }
      int program(int argc, string[] argv) {
        var a = new A {w = 1};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: fields
  - name: struct-with-a-field-in-place-of-another
    program: |
      struct Point { int x; int y }
      int program(int argc, string[] argv) {
        return new Point {x = 1; x = 2}.y;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: fields
    run: {outcome: stuck, unchecked: true}
  - name: struct-with-every-field-and-one-again
    program: |
      struct B { int x; bool y }
      int program(int argc, string[] argv) {
        var b = new B {x = 1; y = true; x = 2};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: fields
  - name: struct-with-a-wrong-value
    program: |
      struct B { int x; bool y }
      int program(int argc, string[] argv) {
        var b = new B {x = 1; y = 2};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: values
  - name: struct-values-are-matched-by-name
    program: |
      struct B { int x; bool y }
      int program(int argc, string[] argv) {
        var b = new B {y = 1; x = true};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: values
  - name: struct-with-a-value-of-a-supertype
    program: |
      struct Name { string s }
      int program(int argc, string[] argv) {
        var n = new Name {s = string null};
        return 0;
      }
    check: reject
    failed-rule: typ_structex
    failed-premise: values
  - name: field-of-an-int
    program: |
      int program(int argc, string[] argv) {
        var v = argc.x;
        return 0;
      }
    check: reject
    failed-rule: typ_field
    failed-premise: struct
    run: {outcome: stuck, unchecked: true}
  - name: field-of-a-nullable-struct
    program: |
      struct A { int x }
      int program(int argc, string[] argv) {
        var a = A null;
        var v = a.x;
        return 0;
      }
    check: reject
    failed-rule: typ_field
    failed-premise: struct
    run: {outcome: stuck, unchecked: true}
  - name: field-that-is-missing
    program: |
      struct A { int x }
      int program(int argc, string[] argv) {
        var v = new A {x = 1}.y;
        return 0;
      }
    check: reject
    failed-rule: typ_field
    failed-premise: field
    run: {outcome: stuck, unchecked: true}
  - name: field-of-a-subtype-only
    program: |
      struct A { int x }
      struct B { int x; bool y }
      void f(A a) { var v = a.y; return; }
      int program(int argc, string[] argv) {
        f(new B {x = 1; y = true});
        return 0;
      }
    check: reject
    failed-rule: typ_field
    failed-premise: field
  - name: call
    program: |
      int first(int n, bool b) { return n; }
      int program(int argc, string[] argv) {
        return first(6, true);
      }
    check: accept
    derivation: {contains: [typ_call, typ_global, typ_int, typ_bool_true, sub_sub_int, sub_sub_bool]}
    run: {outcome: value, value: "6", steps: [E_MAIN, E_FUNCTION, E_CALL, E_LOCAL, E_RETURN, E_RETURN]}
  - name: call-through-a-local
    program: |
      int one() { return 1; }
      int program(int argc, string[] argv) {
        var f = one;
        return f();
      }
    check: accept
    derivation: {contains: [typ_call, typ_local]}
    run: {outcome: value, value: "1", steps: [E_MAIN, E_FUNCTION, E_DECLARE, E_LOCAL, E_CALL, E_RETURN, E_RETURN]}
  - name: call-of-a-call
    program: |
      (string) -> int pick() { return length_of_string; }
      int program(int argc, string[] argv) {
        return pick()("four");
      }
    check: accept
    derivation: {contains: [typ_call, [typ_call, typ_global], typ_string, [sub_sub_ref, sub_subr_string]]}
    run:
      outcome: value
      value: "4"
      steps: [E_MAIN, E_FUNCTION, E_CALL, E_FUNCTION, E_RETURN, E_STRING, E_BUILTIN, E_RETURN]
  - name: call-with-an-argument-of-a-subtype
    program: |
      struct A { int x }
      struct B { int x; bool y }
      int get(A a) { return a.x; }
      int program(int argc, string[] argv) {
        return get(new B {x = 8; y = true});
      }
    check: accept
    derivation: {contains: [typ_call, typ_global, [typ_structex, ...], [sub_sub_ref, sub_subr_struct]]}
    run: {outcome: value, value: "8"}
  - name: call-of-an-int
    program: |
      int program(int argc, string[] argv) {
        var v = argc();
        return 0;
      }
    check: reject
    failed-rule: typ_call
    failed-premise: function
    run: {outcome: stuck, unchecked: true}
  - name: call-of-a-nullable-function
    program: |
      int program(int argc, string[] argv) {
        var f = (() -> int) null;
        var v = f();
        return 0;
      }
    check: reject
    failed-rule: typ_call
    failed-premise: function
    run: {outcome: stuck, unchecked: true}
  - name: call-of-a-hidden-function
    program: |
      int one() { return 1; }
      int program(int argc, string[] argv) {
        var one = 1;
        var v = one();
        return 0;
      }
    check: reject
    failed-rule: typ_call
    failed-premise: function
    run: {outcome: stuck, unchecked: true}
  - name: call-of-a-procedure-for-its-value
    program: |
      int program(int argc, string[] argv) {
        var v = print_int(1);
        return 0;
      }
    check: reject
    failed-rule: typ_call
    failed-premise: result
  - name: call-with-too-few-arguments
    program: |
      int add(int a, int b) { return a + b; }
      int program(int argc, string[] argv) {
        return add(1);
      }
    check: reject
    failed-rule: typ_call
    failed-premise: arity
    run: {outcome: stuck, unchecked: true}
  - name: call-with-too-many-arguments
    program: |
      int same(int a) { return a; }
      int program(int argc, string[] argv) {
        return same(1, 2);
      }
    check: reject
    failed-rule: typ_call
    failed-premise: arity
    run: {outcome: stuck, unchecked: true}
  - name: call-with-a-wrong-first-argument
    program: |
      int add(int a, int b) { return a + b; }
      int program(int argc, string[] argv) {
        return add(true, 2);
      }
    check: reject
    failed-rule: typ_call
    failed-premise: arguments
    run: {outcome: stuck, unchecked: true}
  - name: call-with-a-wrong-last-argument
    program: |
      int add(int a, int b) { return a + b; }
      int program(int argc, string[] argv) {
        return add(1, true);
      }
    check: reject
    failed-rule: typ_call
    failed-premise: arguments
  - name: call-with-an-argument-of-a-supertype
    program: |
      struct A { int x }
      struct B { int x; bool y }
      int get(B b) { return b.x; }
      int program(int argc, string[] argv) {
        return get(new A {x = 1});
      }
    check: reject
    failed-rule: typ_call
    failed-premise: arguments
  - name: arithmetic
    program: |
      int program(int argc, string[] argv) {
        return 2 + argc;
      }
    check: accept
    derivation: {contains: [typ_bop, typ_intOps, typ_int, typ_local]}
    run: {outcome: value, value: "3", steps: [E_MAIN, E_LOCAL, E_ARITH, E_RETURN]}
  - name: every-integer-operator
    program: |
      int program(int argc, string[] argv) {
        var a = 1 + 2; var b = 1 * 2; var c = 1 - 2; var d = 1 [&] 2; var e = 1 [|] 2;
        var f = 1 << 2; var g = 1 >> 2; var h = 1 >>> 2;
        return 0;
      }
    check: accept
    derivation: {contains: [typ_stmts, {contains: typ_intOps}, {contains: typ_intOps}, {contains: typ_intOps},
        {contains: typ_intOps}, {contains: typ_intOps}, {contains: typ_intOps}, {contains: typ_intOps},
        {contains: typ_intOps}, _]}
    run:
      outcome: value
      steps: [E_MAIN, E_ARITH, E_DECLARE, E_ARITH, E_DECLARE, E_ARITH, E_DECLARE, E_ARITH, E_DECLARE, E_ARITH,
          E_DECLARE, E_SHIFT, E_DECLARE, E_SHIFT, E_DECLARE, E_SHIFT, E_DECLARE, E_RETURN]
  - name: every-comparison
    program: |
      int program(int argc, string[] argv) {
        var a = new bool[]{1 < 2, 1 <= 2, 1 > 2, 1 >= 2};
        return 0;
      }
    check: accept
    derivation: {contains: [typ_carr, wf_typokokbool, [typ_bop, typ_cmpOps, typ_int, typ_int], [typ_bop, typ_cmpOps, _,
        _], [typ_bop, typ_cmpOps, _, _], [typ_bop, typ_cmpOps, _, _], sub_sub_bool, sub_sub_bool, sub_sub_bool,
        sub_sub_bool]}
    run: {outcome: value, steps: [E_MAIN, E_COMPARE, E_COMPARE, E_COMPARE, E_COMPARE, E_ARRAY, E_DECLARE, E_RETURN]}
  - name: both-connectives
    program: |
      int program(int argc, string[] argv) {
        print_bool(true & false | true);
        return 0;
      }
    check: accept
    derivation: {contains: [typ_bop, typ_boolOps, [typ_bop, typ_boolOps, typ_bool_true, typ_bool_false], typ_bool_true]}
    run: {outcome: value, output: "true", steps: [E_MAIN, E_FUNCTION, E_LOGIC, E_LOGIC, E_BUILTIN, E_DISCARD, E_RETURN]}
  - name: sum-with-a-bool-on-the-left
    program: |
      int program(int argc, string[] argv) {
        return true + 1;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: left
    run: {outcome: stuck, unchecked: true}
  - name: sum-with-a-bool-on-the-right
    program: |
      int program(int argc, string[] argv) {
        return 1 + true;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: right
    run: {outcome: stuck, unchecked: true}
  - name: sum-of-strings
    program: |
      int program(int argc, string[] argv) {
        var s = "a" + "b";
        return 0;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: left
  - name: shift-by-a-bool
    program: |
      int program(int argc, string[] argv) {
        return 1 << true;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: right
    run: {outcome: stuck, unchecked: true}
  - name: comparison-of-bools
    program: |
      int program(int argc, string[] argv) {
        var b = false < true;
        return 0;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: left
    run: {outcome: stuck, unchecked: true}
  - name: connective-of-ints
    program: |
      int program(int argc, string[] argv) {
        var b = 1 & 2;
        return 0;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: left
    run: {outcome: stuck, unchecked: true}
  - name: connective-with-an-int-on-the-right
    program: |
      int program(int argc, string[] argv) {
        var b = true | 2;
        return 0;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: right
    run: {outcome: stuck, unchecked: true}
  - name: bitwise-operator-on-bools
    program: |
      int program(int argc, string[] argv) {
        var b = true [&] false;
        return 0;
      }
    check: reject
    failed-rule: typ_bop
    failed-premise: left
    run: {outcome: stuck, unchecked: true}
  - name: equal-ints
    program: |
      int program(int argc, string[] argv) {
        var b = 1 == argc;
        return 0;
      }
    check: accept
    derivation: {contains: [typ_eq, typ_int, typ_local, sub_sub_int, sub_sub_int]}
    run: {outcome: value, steps: [E_MAIN, E_LOCAL, E_EQUAL, E_DECLARE, E_RETURN]}
  - name: unequal-bools
    program: |
      int program(int argc, string[] argv) {
        var b = true != false;
        return 0;
      }
    check: accept
    derivation: {contains: [typ_neq, typ_bool_true, typ_bool_false, sub_sub_bool, sub_sub_bool]}
    run: {outcome: value, steps: [E_MAIN, E_EQUAL, E_DECLARE, E_RETURN]}
  - name: equal-twin-structs
    program: |
      struct A { int x }
      struct Twin { int x }
      bool f(A a, Twin t) { return a == t; }
    check: accept
    derivation: {contains: [typ_eq, typ_local, typ_local, [sub_sub_ref, sub_subr_struct], [sub_sub_ref,
        sub_subr_struct]]}
  - name: unequal-nullables
    program: |
      bool f(string? s) { return s != string null; }
    check: accept
    derivation: {contains: [typ_neq, typ_local, [typ_null, _], [sub_sub_nref, sub_subr_string], [sub_sub_nref,
        sub_subr_string]]}
  - name: equal-int-and-bool
    program: |
      int program(int argc, string[] argv) {
        var b = 1 == true;
        return 0;
      }
    check: reject
    failed-rule: typ_eq
    failed-premise: left
    run: {outcome: stuck, unchecked: true}
  - name: unequal-int-and-null
    program: |
      int program(int argc, string[] argv) {
        var b = 0 != string null;
        return 0;
      }
    check: reject
    failed-rule: typ_neq
    failed-premise: left
    run: {outcome: stuck, unchecked: true}
  - name: equal-with-a-supertype-on-the-left
    program: |
      struct A { int x }
      struct B { int x; bool y }
      bool f(A a, B b) { return a == b; }
    check: reject
    failed-rule: typ_eq
    failed-premise: left
  - name: equal-with-a-supertype-on-the-right
    program: |
      struct A { int x }
      struct B { int x; bool y }
      bool f(A a, B b) { return b == a; }
    check: reject
    failed-rule: typ_eq
    failed-premise: right
  - name: unequal-with-a-supertype-on-the-left
    program: |
      struct A { int x }
      struct B { int x; bool y }
      bool f(A a, B b) { return a != b; }
    check: reject
    failed-rule: typ_neq
    failed-premise: left
  - name: unequal-with-a-supertype-on-the-right
    program: |
      struct A { int x }
      struct B { int x; bool y }
      bool f(A a, B b) { return b != a; }
    check: reject
    failed-rule: typ_neq
    failed-premise: right
  - name: a-reference-is-not-compared-with-null
    program: |
      bool f(string s) { return s == string null; }
    check: reject
    failed-rule: typ_eq
    failed-premise: right
  - name: logical-not
    program: |
      int program(int argc, string[] argv) {
        print_bool(!true);
        return 0;
      }
    check: accept
    derivation: {contains: [typ_uop, typ_lognot, typ_bool_true]}
    run: {outcome: value, output: "false", steps: [E_MAIN, E_FUNCTION, E_NOT, E_BUILTIN, E_DISCARD, E_RETURN]}
  - name: bitwise-not
    program: |
      int program(int argc, string[] argv) {
        return ~5;
      }
    check: accept
    derivation: {contains: [typ_uop, typ_bitneg, typ_int]}
    run: {outcome: value, value: "-6", steps: [E_MAIN, E_NEGATE, E_RETURN]}
  - name: negation
    program: |
      int program(int argc, string[] argv) {
        return -5;
      }
    check: accept
    derivation: {contains: [typ_uop, typ_neg, typ_int]}
    run: {outcome: value, value: "-5", steps: [E_MAIN, E_NEGATE, E_RETURN]}
  - name: logical-not-of-an-int
    program: |
      int program(int argc, string[] argv) {
        var v = !1;
        return 0;
      }
    check: reject
    failed-rule: typ_uop
    failed-premise: operand
    run: {outcome: stuck, unchecked: true}
  - name: bitwise-not-of-a-bool
    program: |
      int program(int argc, string[] argv) {
        var v = ~true;
        return 0;
      }
    check: reject
    failed-rule: typ_uop
    failed-premise: operand
    run: {outcome: stuck, unchecked: true}
  - name: negation-of-a-bool
    program: |
      int program(int argc, string[] argv) {
        var v = -true;
        return 0;
      }
    check: reject
    failed-rule: typ_uop
    failed-premise: operand
    run: {outcome: stuck, unchecked: true}
  - name: builtin-that-aborts
    program: |
      int program(int argc, string[] argv) {
        var s = string_of_array(new int[]{0});
        return 0;
      }
    check: accept
    run: {outcome: error, error: abort, steps: [E_MAIN, E_FUNCTION, E_ARRAY, E_BUILTIN_ERROR]}
  - name: every-builtin-has-its-type
    program: |
      struct Builtins {
        (string) -> int[] a; (int[]) -> string b; (string) -> int c; (int) -> string d;
        (string, string) -> string e; (string) -> void f; (int) -> void g; (bool) -> void h
      }
      bool same(Builtins t) {
        return t.a == array_of_string & t.b == string_of_array & t.c == length_of_string & t.d == string_of_int
          & t.e == string_cat & t.f == print_string & t.g == print_int & t.h == print_bool;
      }
    check: accept
  - name: a-builtin-of-oat-is-not-one-here
    program: |
      int program(int argc, string[] argv) {
        return length_of_array(argv);
      }
    check: reject
    failed-rule: typ_global
    failed-premise: bound
