# The typing of running configurations, step by step from the first.
format: 1
language: oat2
cases:
  - name: typing-of-a-sum
    program: |
      int program(int argc, string[] argv) {
        return 1 + 2;
      }
    check: accept
    run:
      outcome: value
      value: "3"
      typings: [[RT_CONFIGURATION, RT_PROGRAM], [RT_CONFIGURATION, RT_STRING, [RT_ARRAY, RT_LOCATION], [RT_LOCAL,
          RT_CONSTANT], [RT_LOCAL, RT_LOCATION], RT_PROGRAM, RT_ACTIVATION, RT_SEQUENCE, RT_OPERANDS, [RT_OPERANDS,
          RT_CONSTANT, RT_CONSTANT]], _, [RT_CONFIGURATION, RT_STRING, [RT_ARRAY, RT_LOCATION], [RT_PROGRAM,
          RT_CONSTANT]]]
  - name: typing-of-a-global
    program: |
      global n = 1;
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run:
      outcome: value
      typings: [[RT_CONFIGURATION, RT_PROGRAM, [RT_OPERANDS, RT_CONSTANT]], [RT_CONFIGURATION, [RT_GLOBAL, RT_CONSTANT],
          RT_PROGRAM], ...]
  - name: typing-of-null-and-a-function
    program: |
      global none = string null;
      global out = print_int;
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run:
      outcome: value
      typings: [_, _, _, [RT_CONFIGURATION, [RT_GLOBAL, RT_NULL], [RT_GLOBAL, RT_FUNCTION], RT_PROGRAM], ...]
  - name: typing-of-a-struct
    program: |
      struct S { int n; string? s }
      global v = new S {s = string null; n = 1};
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run:
      outcome: value
      typings: [_, _, [RT_CONFIGURATION, [RT_STRUCT, RT_CONSTANT, RT_NULL], [RT_GLOBAL, RT_LOCATION], RT_PROGRAM], ...]
  - name: typing-of-a-location-at-a-supertype
    program: |
      struct A { int x }
      struct B { int x; bool y }
      global a = new A?[]{new B {x = 1; y = true}};
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run:
      outcome: value
      typings: [_, _, _, [RT_CONFIGURATION, [RT_STRUCT, RT_CONSTANT, RT_CONSTANT], [RT_ARRAY, [RT_LOCATION,
          [sub_sub_nrref, sub_subr_struct]]], [RT_GLOBAL, RT_LOCATION], RT_PROGRAM], ...]
  - name: typing-of-a-function-at-a-supertype
    program: |
      void take(string? s) { return; }
      global a = new ((string) -> void)[]{take};
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run:
      outcome: value
      typings: [_, _, _, [RT_CONFIGURATION, [RT_ARRAY, [RT_FUNCTION, [sub_sub_ref, [sub_subr_funt, [sub_sub_nrref,
          sub_subr_string], sub_subret_svoid]]]], [RT_GLOBAL, RT_LOCATION], RT_PROGRAM], ...]
  - name: typing-of-a-block
    program: |
      int program(int argc, string[] argv) {
        if (true) { var n = 1; n = 2; }
        return 0;
      }
    check: accept
    run:
      outcome: value
      typings: [_, _, [RT_CONFIGURATION, RT_STRING, [RT_ARRAY, RT_LOCATION], [RT_LOCAL, RT_CONSTANT], [RT_LOCAL,
          RT_LOCATION], RT_PROGRAM, RT_ACTIVATION, RT_SEQUENCE, RT_SEQUENCE, [RT_OPERANDS, RT_CONSTANT]], _,
          [RT_CONFIGURATION, RT_STRING, [RT_ARRAY, RT_LOCATION], [RT_LOCAL, RT_CONSTANT], [RT_LOCAL, RT_LOCATION],
          [RT_LOCAL, RT_CONSTANT], RT_PROGRAM, RT_ACTIVATION, RT_SEQUENCE, RT_SCOPE], ...]
  - name: typing-of-an-elements-scope
    program: |
      int program(int argc, string[] argv) {
        var a = new int[1]{i -> 5};
        return 0;
      }
    check: accept
    run:
      outcome: value
      typings: [_, _, [RT_CONFIGURATION, ..., [RT_LOCAL, RT_CONSTANT], RT_PROGRAM, RT_ACTIVATION, ..., [RT_SCOPE,
          RT_CONSTANT]], ...]
  # The machine finds a field by its name, so this program runs. Compiled code would read the other field.
  - name: a-field-out-of-place-breaks-preservation
    program: |
      struct Xy { int x; int y }
      struct Yx { int y; int x }
      int get(Xy p) { return p.x; }
      int program(int argc, string[] argv) {
        return get(new Yx {y = 1; x = 2});
      }
    with: [struct-order-ignored]
    check: accept
    violates: preservation
