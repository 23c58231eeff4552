format: 1
language: oatlite
cases:
  - name: comments-nest
    program: |
      /* one /* two */ still one */ return 0x1F;
    check: accept
    run: {outcome: value, value: "31"}
  - name: string-escapes
    program: |
      print_string("a\tb\n\\\"\'\065"); return length_of_string("\000\255");
    check: accept
    run: {outcome: value, value: "2", output: "a\tb\n\\\"'A"}
  - name: else-is-required
    program: |
      if (1) { return 1; } return 0;
    check: syntax-error
  - name: block-is-no-statement
    program: |
      { return 0; }
    check: syntax-error
  - name: declaration-needs-an-initialiser
    program: |
      int x; return 0;
    check: syntax-error
  - name: no-unary-minus
    program: |
      return -1;
    check: syntax-error
  - name: integer-past-32-bits
    program: |
      return 2147483648;
    check: syntax-error
  - name: keyword-is-no-name
    program: |
      int void = 1; return 0;
    check: syntax-error
