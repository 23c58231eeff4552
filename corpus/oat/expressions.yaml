# Operators, variables and arrays.
format: 1
language: oat
cases:
  - name: plus
    program: |
      int program(int argc, string[] argv) {
        return 2147483647 + 1;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_PLUS]}
    run:
      outcome: value
      value: "-2147483648"
      steps: [E_MAIN, E_ARITH, E_RETURN]
  - name: times
    program: |
      int program(int argc, string[] argv) {
        return 65537 * 65537;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_TIMES]}
    run:
      outcome: value
      value: "131073"
      steps: [E_MAIN, E_ARITH, E_RETURN]
  - name: minus
    program: |
      int program(int argc, string[] argv) {
        return 2 - 5;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_MINUS]}
    run:
      outcome: value
      value: "-3"
      steps: [E_MAIN, E_ARITH, E_RETURN]
  - name: bitwise-and
    program: |
      int program(int argc, string[] argv) {
        return 12 [&] 10;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_IAND]}
    run:
      outcome: value
      value: "8"
      steps: [E_MAIN, E_ARITH, E_RETURN]
  - name: bitwise-or
    program: |
      int program(int argc, string[] argv) {
        return 12 [|] 10;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_IOR]}
    run:
      outcome: value
      value: "14"
      steps: [E_MAIN, E_ARITH, E_RETURN]
  - name: shift-left
    program: |
      int program(int argc, string[] argv) {
        return 1 << 33;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_SHL]}
    run:
      outcome: value
      value: "2"
      steps: [E_MAIN, E_SHIFT, E_RETURN]
  - name: shift-right-keeps-the-sign
    program: |
      int program(int argc, string[] argv) {
        return 0xFFFFFFF0 >> 2;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_SHR]}
    run:
      outcome: value
      value: "-4"
      steps: [E_MAIN, E_SHIFT, E_RETURN]
  - name: shift-right-fills-with-zeros
    program: |
      int program(int argc, string[] argv) {
        return 0xFFFFFFF0 >>> 28;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_SAR]}
    run:
      outcome: value
      value: "15"
      steps: [E_MAIN, E_SHIFT, E_RETURN]
  - name: equal
    program: |
      int program(int argc, string[] argv) {
        print_bool(2 == 2);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_EQ]}
    run:
      outcome: value
      output: "1"
      steps: [E_MAIN, E_EQUAL, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: not-equal
    program: |
      int program(int argc, string[] argv) {
        print_bool(2 != 2);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_NEQ]}
    run:
      outcome: value
      output: "0"
      steps: [E_MAIN, E_EQUAL, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: less
    program: |
      int program(int argc, string[] argv) {
        print_bool(2 < 2);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_LT]}
    run:
      outcome: value
      output: "0"
      steps: [E_MAIN, E_COMPARE, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: at-most
    program: |
      int program(int argc, string[] argv) {
        print_bool(2 <= 2);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_LTE]}
    run:
      outcome: value
      output: "1"
      steps: [E_MAIN, E_COMPARE, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: greater
    program: |
      int program(int argc, string[] argv) {
        print_bool(2 > 2);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_GE]}
    run:
      outcome: value
      output: "0"
      steps: [E_MAIN, E_COMPARE, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: at-least
    program: |
      int program(int argc, string[] argv) {
        print_bool(2 >= 2);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], [EXPSUB_INTRO, [EXP_CONST,
        CONST_INT], ST_INT], BINTYP_GTE]}
    run:
      outcome: value
      output: "1"
      steps: [E_MAIN, E_COMPARE, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: and
    program: |
      int program(int argc, string[] argv) {
        print_bool(true & false);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_BOOL], ST_BOOL], [EXPSUB_INTRO, [EXP_CONST,
        CONST_BOOL], ST_BOOL], BINTYP_AND]}
    run:
      outcome: value
      output: "0"
      steps: [E_MAIN, E_LOGIC, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: or
    program: |
      int program(int argc, string[] argv) {
        print_bool(true | false);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_BOOL], ST_BOOL], [EXPSUB_INTRO, [EXP_CONST,
        CONST_BOOL], ST_BOOL], BINTYP_OR]}
    run:
      outcome: value
      output: "1"
      steps: [E_MAIN, E_LOGIC, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: negation
    program: |
      int program(int argc, string[] argv) {
        return -3;
      }
    check: accept
    derivation: {contains: [EXP_UNARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], UTYP_NEG]}
    run:
      outcome: value
      value: "-3"
      steps: [E_MAIN, E_NEGATE, E_RETURN]
  - name: complement
    program: |
      int program(int argc, string[] argv) {
        return ~3;
      }
    check: accept
    derivation: {contains: [EXP_UNARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT], UTYP_NOT]}
    run:
      outcome: value
      value: "-4"
  - name: logical-not
    program: |
      int program(int argc, string[] argv) {
        print_bool(!false);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_UNARITH, [EXPSUB_INTRO, [EXP_CONST, CONST_BOOL], ST_BOOL], UTYP_LOGNOT]}
    run:
      outcome: value
      output: "1"
      steps: [E_MAIN, E_NOT, ...]
  - name: precedence
    program: |
      int program(int argc, string[] argv) {
        print_bool(1 < 2 == true & false | true);
        return 1 [|] 6 [&] 1 + 2 * 3 - 4 - 1 << 1;
      }
    check: accept
    run:
      outcome: value
      output: "1"
      value: "5"
  - name: and-evaluates-both-sides
    program: |
      bool loud() { print_string("!"); return true; }
      int program(int argc, string[] argv) {
        print_bool(false & loud());
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "!0"
  - name: equality-of-references-is-identity
    program: |
      class A { new()() {} };
      class B <: A { new()() {} };
      int program(int argc, string[] argv) {
        A a = new B();
        B b = new B();
        A? same = a;
        print_bool(a == b);
        print_bool(same == a);
        print_bool(same != null);
        print_bool(null == null);
        return 0;
      }
    check: accept
    derivation: {contains: [EXP_BINARITH, [EXPSUB_INTRO, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]], [ST_REF, [SR_CLASS,
        SC_REF]]], [EXPSUB_INTRO, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]], [ST_REF, [SR_CLASS, SC_INHERITANCE]]],
        BINTYP_EQ]}
    run:
      outcome: value
      output: "0111"
  - name: a-literal-is-one-string
    program: |
      string name() { return "a"; }
      int program(int argc, string[] argv) {
        print_bool(name() == name());
        print_bool(name() == "a");
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "10"
  - name: new-array
    program: |
      int program(int argc, string[] argv) {
        int[] a = new[2](fun i -> i);
        return a[1];
      }
    check: accept
    derivation: {contains: [EXP_NEW, [EXP_CONST, CONST_INT], [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]]]}
    run:
      outcome: value
      value: "1"
      steps: [E_MAIN, E_NEW_ELEMENT, E_LOCAL, E_LEAVE, E_NEW_ELEMENT, E_LOCAL, E_LEAVE, E_NEW_DONE, E_DECLARE,
          E_LOCAL, E_INDEX, E_RETURN]
  - name: empty-array
    program: |
      int program(int argc, string[] argv) {
        return length_of_array(new[0](fun i -> true));
      }
    check: accept
    run:
      outcome: value
      value: "0"
      steps: [E_MAIN, E_NEW_DONE, E_BUILTIN, E_RETURN]
  - name: negative-size
    program: |
      int program(int argc, string[] argv) {
        int[] a = new[-1](fun i -> 0);
        return 0;
      }
    check: accept
    run:
      outcome: error
      error: out-of-bounds
      steps: [E_MAIN, E_NEGATE, E_NEW_NEGATIVE]
  - name: huge-array
    program: |
      int program(int argc, string[] argv) {
        int[] a = new[2000000000](fun i -> 0);
        return 0;
      }
    check: accept
    run:
      outcome: out-of-fuel
      limit: heap
  - name: index
    program: |
      int program(int argc, string[] argv) {
        int[] a = {4, 5};
        return a[1];
      }
    check: accept
    derivation: {contains: [LHS_INDEX, [LC_LHS, LHS_VAR], [EXP_CONST, CONST_INT]]}
    run:
      outcome: value
      value: "5"
      steps: [E_MAIN, E_ARRAY, E_DECLARE, E_LOCAL, E_INDEX, E_RETURN]
  - name: index-at-the-length
    program: |
      int program(int argc, string[] argv) {
        int[] a = {4, 5};
        return a[2];
      }
    check: accept
    run:
      outcome: error
      error: out-of-bounds
      steps: [..., E_INDEX_BOUNDS]
  - name: negative-index
    program: |
      int program(int argc, string[] argv) {
        int[] a = {4, 5};
        return a[-1];
      }
    check: accept
    run:
      outcome: error
      error: out-of-bounds
  - name: command-line
    program: |
      int program(int argc, string[] argv) {
        print_string(argv[2]);
        return argc;
      }
    check: accept
    run:
      outcome: value
      args: ["a", "b"]
      output: "b"
      value: "3"
  - name: string-escapes
    program: |
      int program(int argc, string[] argv) {
        print_string("a\tb\\\"\065\n");
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "a\tb\\\"A\n"
      steps: [E_MAIN, E_STRING, E_BUILTIN, E_DISCARD, E_RETURN]
  - name: adding-to-a-bool
    program: |
      int n = true + 1;
    check: reject
    failed-rule: EXP_BINARITH
    failed-premise: left
  - name: adding-a-string
    program: |
      int n = 1 + "a";
    check: reject
    failed-rule: EXP_BINARITH
    failed-premise: right
  - name: comparing-int-with-bool
    program: |
      bool b = 1 == true;
    check: reject
    failed-rule: BINTYP_EQ
    failed-premise: join
  - name: comparing-string-with-object
    program: |
      bool b = "a" != new Object();
    check: reject
    failed-rule: BINTYP_NEQ
    failed-premise: join
  - name: negating-a-bool
    program: |
      int n = -true;
    check: reject
    failed-rule: EXP_UNARITH
    failed-premise: operand
  - name: size-is-a-string
    program: |
      int[] a = new["2"](fun i -> 0);
    check: reject
    failed-rule: EXP_NEW
    failed-premise: size
  - name: index-of-a-new-array-is-used-after-it
    program: |
      int f() { return length_of_array(new[2](fun i -> 0)) + i; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: unbound-variable
    program: |
      int f() { return n; }
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: indexing-a-nullable-array
    program: |
      int f(int[]? a) { return a[0]; }
    check: reject
    failed-rule: LHS_INDEX
    failed-premise: array
  - name: index-is-a-bool
    program: |
      int f(int[] a) { return a[true]; }
    check: reject
    failed-rule: LHS_INDEX
    failed-premise: index
  - name: this-in-a-function
    program: |
      bool f() { return this == this; }
    check: reject
    failed-rule: EXP_THIS
    failed-premise: in-class
  - name: indexing-a-parenthesis
    program: |
      int f(int[] a) { return (a)[0]; }
    check: syntax-error
  - name: array-initialiser-as-an-argument
    program: |
      int n = length_of_array({1});
    check: syntax-error
