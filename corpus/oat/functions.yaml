# Functions, externs, builtins and globals.
format: 1
language: oat
cases:
  - name: function
    program: |
      int same(int n) { return n; }
    check: accept
    derivation: [WF_INTRO, [GENSD_FUNC_TYP, GENSD_NIL], [PROG_FDECL, [FDECL_FUNC, [ARGS_CONS, TYP_INT, ARGS_NIL],
        VDECLS_NIL, [EXPSUB_INTRO, [EXP_LHS_OR_CALL, [LC_LHS, LHS_VAR]], ST_INT], TYP_INT], PROG_NIL]]
  - name: procedure
    program: |
      unit again() { again(); return; }
    check: accept
    derivation: [WF_INTRO, [GENSD_FUNC_UNIT, GENSD_NIL], [PROG_FDECL, [FDECL_PROC, ARGS_NIL, VDECLS_NIL, [STMT_CALL,
        CALL_FUNC]], PROG_NIL]]
  - name: extern
    program: |
      int outside(bool b) extern
    check: accept
    derivation: [WF_INTRO, [GENSD_EFUNC, GENSD_NIL], [PROG_EFDECL, TYP_BOOL, TYP_INT, PROG_NIL]]
  - name: call
    program: |
      int minus(int a, int b) { return a - b; }
      int program(int argc, string[] argv) {
        return minus(5, 3);
      }
    check: accept
    derivation: {contains: [EXP_LHS_OR_CALL, [LC_CALL, [CALL_FUNC, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT],
        [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT]]]]}
    run:
      outcome: value
      value: "2"
      steps: [E_MAIN, E_CALL, E_LOCAL, E_LOCAL, E_ARITH, E_RETURN, E_RETURN]
  - name: mutual-recursion
    program: |
      bool even(int n) { bool b = true; if (n > 0) b = odd(n - 1); return b; }
      bool odd(int n) { bool b = false; if (n > 0) b = even(n - 1); return b; }
      int program(int argc, string[] argv) {
        print_bool(even(7));
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "0"
  - name: arguments-go-left-to-right
    program: |
      int say(int n) { print_int(n); return n; }
      unit both(int a, int b) { return; }
      int program(int argc, string[] argv) {
        both(say(1), say(2));
        return 0;
      }
    check: accept
    run:
      outcome: value
      output: "12"
  - name: builtin
    program: |
      int program(int argc, string[] argv) {
        print_int(3);
        return 0;
      }
    check: accept
    derivation: {contains: [STMT_CALL, [CALL_BUILTIN, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT]]]}
    run:
      outcome: value
      output: "3"
  - name: string-builtins
    program: |
      int program(int argc, string[] argv) {
        string s = string_cat(string_of_int(-12), string_of_bool(true));
        print_string(s);
        print_int(int_of_string(s));
        print_bool(bool_of_string("true"));
        print_string(string_of_array(array_of_string("ok")));
        return length_of_string(s) + string_at(s, 0);
      }
    check: accept
    run:
      outcome: value
      output: "-12true-121ok"
      value: "52"
  - name: string-buffer
    program: |
      int program(int argc, string[] argv) {
        string s = string_alloc(4);
        string_set(s, 0, 104);
        string_set(s, 1, 105);
        print_string(s);
        return length_of_string(s);
      }
    check: accept
    run:
      outcome: value
      output: "hi"
      value: "2"
  - name: allocated-array-holds-zeros
    program: |
      int program(int argc, string[] argv) {
        int[] a = alloc_array(3);
        return length_of_array(a) + a[2];
      }
    check: accept
    run:
      outcome: value
      value: "3"
  - name: files-in-memory
    program: |
      int program(int argc, string[] argv) {
        int written = write_file("notes", "text");
        print_string(read_file("notes"));
        return written;
      }
    check: accept
    run:
      outcome: value
      output: "text"
      value: "4"
  - name: missing-file
    program: |
      int program(int argc, string[] argv) {
        print_string(read_file("notes"));
        return 0;
      }
    check: accept
    run:
      outcome: error
      error: builtin
  - name: character-out-of-bounds
    program: |
      int program(int argc, string[] argv) {
        return string_at("ab", 2);
      }
    check: accept
    run:
      outcome: error
      error: out-of-bounds
  - name: abort
    program: |
      int program(int argc, string[] argv) {
        oat_abort(3);
        return 0;
      }
    check: accept
    run:
      outcome: error
      error: builtin
  - name: supplied-externs
    program: |
      int oat_div(int a, int b) extern
      int oat_mod(int a, int b) extern
      int program(int argc, string[] argv) {
        print_int(oat_div(-7, 2));
        print_int(oat_div(0x80000000, -1));
        return oat_mod(-7, 2);
      }
    check: accept
    run:
      outcome: value
      output: "-3-2147483648"
      value: "-1"
  - name: division-by-zero
    program: |
      int oat_div(int a, int b) extern
      int oat_mod(int a, int b) extern
      int program(int argc, string[] argv) {
        return oat_div(1, 0);
      }
    check: accept
    run:
      outcome: error
      error: builtin
      steps: [E_MAIN, E_BUILTIN_ERROR]
  - name: unlinked-extern
    program: |
      unit outside() extern
      int program(int argc, string[] argv) {
        outside();
        return 0;
      }
    check: accept
    run:
      outcome: error
      error: unlinked
      steps: [E_MAIN, E_UNLINKED]
  - name: extern-at-another-type
    program: |
      string oat_div(int a, int b) extern
      int program(int argc, string[] argv) {
        print_string(oat_div(1, 1));
        return 0;
      }
    check: accept
    run:
      outcome: error
      error: unlinked
  - name: function-hides-builtin
    program: |
      int print_int(int n) { return n + 1; }
      int program(int argc, string[] argv) {
        return print_int(4);
      }
    check: accept
    derivation: {contains: [CALL_FUNC, [EXPSUB_INTRO, [EXP_CONST, CONST_INT], ST_INT]]}
    run:
      outcome: value
      output: ""
      value: "5"
  - name: global-initialiser-sees-the-builtin
    program: |
      bool length_of_string(string s) { return true; }
      int n = length_of_string("abc");
      int program(int argc, string[] argv) {
        return n;
      }
    check: accept
    derivation: {contains: [CALL_BUILTIN, [EXPSUB_INTRO, [EXP_CONST, CONST_STRING], [ST_REF, SR_STRING]]]}
    run:
      outcome: value
      value: "3"
  - name: global-read-too-early
    program: |
      class A { new()() { print_int(peek()); } };
      A a = new A();
      int late = 1;
      int peek() { return late; }
      int program(int argc, string[] argv) {
        return 0;
      }
    check: accept
    run:
      outcome: error
      error: uninitialised
      steps: [..., E_CALL, E_GLOBAL_UNSET]
  - name: call-with-too-few
    program: |
      unit f(int n) { return; }
      unit g() { f(); return; }
    check: reject
    failed-rule: CALL_FUNC
    failed-premise: arity
  - name: call-with-a-bool
    program: |
      unit f(int n) { return; }
      unit g() { f(true); return; }
    check: reject
    failed-rule: CALL_FUNC
    failed-premise: argument
  - name: unknown-function
    program: |
      int g() { return missing(); }
    check: reject
    failed-rule: CALL_BUILTIN
    failed-premise: known
  - name: builtin-with-too-many
    program: |
      unit g() { print_int(1, 2); return; }
    check: reject
    failed-rule: CALL_BUILTIN
    failed-premise: arity
  - name: builtin-with-a-string
    program: |
      unit g() { print_int("1"); return; }
    check: reject
    failed-rule: CALL_BUILTIN
    failed-premise: argument
  - name: length-of-a-nullable-array
    program: |
      int g(int[]? a) { return length_of_array(a); }
    check: reject
    failed-rule: CALL_BUILTIN
    failed-premise: argument
  - name: unit-as-a-value
    program: |
      int g() { return print_int(1); }
    check: reject
    failed-rule: LC_CALL
    failed-premise: value
  - name: parameter-named-as-a-function
    program: |
      unit f(int f) { return; }
    check: reject
    failed-rule: ARGS_CONS
    failed-premise: not-function
  - name: parameter-declared-twice
    program: |
      unit f(int n, int n) { return; }
    check: reject
    failed-rule: ARGS_CONS
    failed-premise: distinct
  - name: result-of-the-wrong-type
    program: |
      int f() { return true; }
    check: reject
    failed-rule: FDECL_FUNC
    failed-premise: result
  - name: function-declared-twice
    program: |
      int f() { return 0; }
      int f() { return 1; }
    check: reject
    failed-rule: GENSD_FUNC_TYP
    failed-premise: fresh
  - name: procedure-declared-twice
    program: |
      unit f() { return; }
      unit f() { return; }
    check: reject
    failed-rule: GENSD_FUNC_UNIT
    failed-premise: fresh
  - name: extern-declared-twice
    program: |
      unit f() extern
      unit f() extern
    check: reject
    failed-rule: GENSD_EFUNC
    failed-premise: fresh
  - name: global-named-as-a-function
    program: |
      unit f() { return; }
      bool f = true;
    check: reject
    failed-rule: PROG_VDECL
    failed-premise: not-function
  - name: global-declared-twice
    program: |
      int n = 1;
      bool n = true;
    check: reject
    failed-rule: PROG_VDECL
    failed-premise: distinct
  - name: global-initialiser-reads-a-global
    program: |
      int a = 1;
      int b = a;
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
  - name: global-initialiser-calls-a-function
    program: |
      int f() { return 1; }
      int n = f();
    check: reject
    failed-rule: CALL_BUILTIN
    failed-premise: known
  - name: function-reads-a-later-global
    program: |
      int f() { return n; }
      int n = 1;
    check: reject
    failed-rule: LHS_VAR
    failed-premise: bound
