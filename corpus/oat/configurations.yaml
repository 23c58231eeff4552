# The typing of running configurations, step by step from the first.
format: 1
language: oat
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
          RT_CONSTANT], [RT_LOCAL, RT_LOCATION], RT_PROGRAM, RT_ACTIVATION, [RT_OPERANDS, RT_CONSTANT, RT_CONSTANT]],
          [RT_CONFIGURATION, RT_STRING, [RT_ARRAY, RT_LOCATION], [RT_LOCAL, RT_CONSTANT], [RT_LOCAL, RT_LOCATION],
          RT_PROGRAM, [RT_ACTIVATION, RT_CONSTANT]], [RT_CONFIGURATION, RT_STRING, [RT_ARRAY, RT_LOCATION],
          [RT_PROGRAM, RT_CONSTANT]]]
  - name: typing-of-a-global
    program: |
      int n = 1;
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run:
      outcome: value
      value: "0"
      typings: [[RT_CONFIGURATION, RT_GLOBAL, RT_PROGRAM, [RT_OPERANDS, RT_CONSTANT]], [RT_CONFIGURATION, [RT_GLOBAL,
          RT_CONSTANT], RT_PROGRAM], ...]
  - name: typing-of-a-block
    program: |
      int program(int argc, string[] argv) {
        { int n = 1; print_int(n); }
        return 0;
      }
    check: accept
    run:
      outcome: value
      value: "0"
      typings: [_, [RT_CONFIGURATION, RT_STRING, [RT_ARRAY, RT_LOCATION], [RT_LOCAL, RT_CONSTANT], [RT_LOCAL,
          RT_LOCATION], RT_PROGRAM, RT_ACTIVATION, RT_SEQUENCE, RT_SCOPE, RT_SEQUENCE, [RT_OPERANDS, RT_CONSTANT]],
          ...]
  - name: typing-of-a-construction
    program: |
      Object o = new Object();
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run:
      outcome: value
      value: "0"
      typings: [_, [RT_CONFIGURATION, RT_PARTIAL_OBJECT, RT_GLOBAL, RT_PROGRAM, RT_OPERANDS, RT_CONSTRUCTION], _,
          [RT_CONFIGURATION, [RT_OBJECT, RT_LOCATION], RT_STRING, RT_GLOBAL, [RT_LOCAL, RT_LOCATION], RT_PROGRAM,
          RT_OPERANDS, [RT_CONSTRUCTION, RT_LOCATION]], ...]
