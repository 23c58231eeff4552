# One witness for each rule that differs from the printed text, run under the printed rule.
format: 1
language: oat
cases:
  - name: printed-base-constructor-anywhere
    program: |
      class A { new(int n)() {} };
      class B <: A { new()() {} };
      int program(int argc, string[] argv) {
        B b = new B();
        return 0;
      }
    with: [base-constructor-anywhere]
    check: accept
    violates: progress
  - name: printed-field-hides-method
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { int get; new()() {} };
      int program(int argc, string[] argv) {
        A a = new B();
        return a.get(1);
      }
    with: [field-hides-method]
    check: accept
    violates: progress
  - name: printed-method-hides-field
    program: |
      class A { int n; new()() {} int get(int k) { return this.n + k; } };
      class B <: A { new()() {} int n() { return 0; } };
      int program(int argc, string[] argv) {
        A a = new B();
        return a.n;
      }
    with: [method-hides-field]
    check: accept
    violates: progress
  # These two name their parent, so that they take the same steps whether or not classes are roots.
  - name: printed-unchecked-globals
    program: |
      class A <: Object { new()() { print_int(peek()); } };
      A a = new A();
      int late = 1;
      int peek() { return late; }
      int program(int argc, string[] argv) {
        return 0;
      }
    with: [unchecked-globals]
    check: accept
    violates: progress
  - name: printed-unchecked-fields
    program: |
      class A <: Object { string s; new()() {} };
      int program(int argc, string[] argv) {
        A a = new A();
        print_string(a.s);
        return 0;
      }
    with: [unchecked-fields]
    check: accept
    violates: preservation
  - name: printed-assign-exact-type
    program: |
      unit f(string? s) { s = null; return; }
    with: [assign-exact-type]
    check: reject
    failed-rule: STMT_ASSIGN
    failed-premise: value
  - name: printed-cast-non-null
    program: |
      class A { new()() {} };
      unit f(Object? o) { cast (A a = o) {} return; }
    with: [cast-non-null]
    check: reject
    failed-rule: STMT_CAST
    failed-premise: object
  - name: printed-classes-are-roots
    program: |
      class A { new()() {} };
      Object o = new A();
    with: [classes-are-roots]
    check: reject
    failed-rule: PROG_VDECL
    failed-premise: initialiser
  - name: printed-initialise-own-fields
    program: |
      class A { int n; new()() this.n = 1; {} };
      class B <: A { new()() this.n = 2; {} };
    with: [initialise-own-fields]
    check: reject
    failed-rule: CINITS_CONS
    failed-premise: field
  - name: printed-unchecked-reference-types
    program: |
      unit f(Ghost g) { return; }
    with: [unchecked-reference-types]
    check: accept
    derivation: {contains: [ARGS_CONS, TYP_REF, ARGS_NIL]}
  - name: printed-shifts-swapped
    program: |
      int program(int argc, string[] argv) {
        return -16 >> 28;
      }
    with: [shifts-swapped]
    check: accept
    run:
      outcome: value
      value: "15"
