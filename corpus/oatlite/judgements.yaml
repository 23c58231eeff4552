# The contexts and types that the typing rules conclude.
format: 1
language: oatlite
cases:
  - name: declarations-extend-the-context-in-order
    program: |
      int a = 1; string b = "s"; int c = a; return c;
    check: accept
    type: "int"
    derivation:
      - typ_prog
      - rule: typ_stmts
        judgement: 'G0;·;int ⊢ int a = 1; string b = "s"; int c = a; return c; ⇒ a : int, b : string, c : int'
        premises:
          - rule: typ_sdecl
            judgement: "G0;·;int ⊢ int a = 1; ⇒ a : int"
            premises:
              - rule: typ_decl
                judgement: "G0;· ⊢ int a = 1 ⇒ a : int"
                premises:
                  - {rule: typ_const, judgement: "G0;· ⊢ 1 : int", premises: [{rule: typ_int, judgement: "⊢ 1 : int"}]}
          - rule: typ_sdecl
            judgement: 'G0;a : int;int ⊢ string b = "s"; ⇒ a : int, b : string'
            premises:
              - rule: typ_decl
                judgement: 'G0;a : int ⊢ string b = "s" ⇒ a : int, b : string'
                premises:
                  - rule: typ_const
                    judgement: 'G0;a : int ⊢ "s" : string'
                    premises: [{rule: typ_string, judgement: '⊢ "s" : string'}]
          - - typ_sdecl
            - rule: typ_decl
              judgement: "G0;a : int, b : string ⊢ int c = a ⇒ a : int, b : string, c : int"
              premises: [{rule: typ_var, judgement: "G0;a : int, b : string ⊢ a : int"}]
          - rule: typ_retT
            judgement: "G0;a : int, b : string, c : int;int ⊢ return c; ⇒ a : int, b : string, c : int"
            premises: [{rule: typ_var, judgement: "G0;a : int, b : string, c : int ⊢ c : int"}]
  - name: an-assignment-keeps-the-context
    program: |
      int a = 1; string b = "s"; int c = 2; b = b; return 0;
    check: accept
    derivation:
      contains:
        rule: typ_assn
        judgement: "G0;a : int, b : string, c : int;int ⊢ b = b; ⇒ a : int, b : string, c : int"
        premises: [{rule: typ_var, judgement: "G0;a : int, b : string, c : int ⊢ b : string"}]
  - name: each-branch-starts-from-the-outer-context
    program: |
      int a = 1; if (a) { int b = 2; } else { string b = "s"; } return a;
    check: accept
    derivation:
      - typ_prog
      - - typ_stmts
        - _
        - rule: typ_if
          judgement: 'G0;a : int;int ⊢ if (a) { int b = 2; } else { string b = "s"; } ⇒ a : int'
          premises:
            - {rule: typ_var, judgement: "G0;a : int ⊢ a : int"}
            - rule: typ_block
              judgement: "G0;a : int;int ⊢ { int b = 2; }"
              premises:
                - {rule: typ_stmts, judgement: "G0;a : int;int ⊢ int b = 2; ⇒ a : int, b : int", premises: [...]}
            - rule: typ_block
              judgement: 'G0;a : int;int ⊢ { string b = "s"; }'
              premises:
                - rule: typ_stmts
                  judgement: 'G0;a : int;int ⊢ string b = "s"; ⇒ a : int, b : string'
                  premises: [...]
        - {rule: typ_retT, judgement: "G0;a : int;int ⊢ return a; ⇒ a : int", premises: [...]}
  - name: an-inner-block-drops-only-its-own-variables
    program: |
      int a = 0; while (a) { string b = "s"; while (a) { int c = 1; } a = 0; } return a;
    check: accept
    derivation:
      contains:
        rule: typ_while
        judgement: 'G0;a : int;int ⊢ while (a) { string b = "s"; while (a) { int c = 1; } a = 0; } ⇒ a : int'
        premises:
          - {rule: typ_var, judgement: "G0;a : int ⊢ a : int"}
          - - typ_block
            - - typ_stmts
              - _
              - rule: typ_while
                judgement: "G0;a : int, b : string;int ⊢ while (a) { int c = 1; } ⇒ a : int, b : string"
                premises:
                  - _
                  - contains:
                      rule: typ_decl
                      judgement: "G0;a : int, b : string ⊢ int c = 1 ⇒ a : int, b : string, c : int"
                      premises: [...]
              - rule: typ_assn
                judgement: "G0;a : int, b : string;int ⊢ a = 0; ⇒ a : int, b : string"
                premises: [...]
  - name: types-of-the-operators
    program: |
      return 1 + 2 == 3 * 4 - 5;
    check: accept
    derivation:
      contains:
        rule: typ_bop
        judgement: "G0;· ⊢ 1 + 2 == 3 * 4 - 5 : int"
        premises:
          - {rule: typ_eq, judgement: "⊢ == : (int, int) → int"}
          - rule: typ_bop
            judgement: "G0;· ⊢ 1 + 2 : int"
            premises: [{rule: typ_add, judgement: "⊢ + : (int, int) → int"}, ...]
          - rule: typ_bop
            judgement: "G0;· ⊢ 3 * 4 - 5 : int"
            premises:
              - {rule: typ_sub, judgement: "⊢ - : (int, int) → int"}
              - rule: typ_bop
                judgement: "G0;· ⊢ 3 * 4 : int"
                premises: [{rule: typ_mul, judgement: "⊢ * : (int, int) → int"}, ...]
              - _
  - name: types-of-the-built-in-functions
    program: |
      string s = "s"; print_int(length_of_string(string_cat(s, string_of_int(1)))); return 0;
    check: accept
    derivation:
      contains:
        rule: typ_scall
        judgement: "G0;s : string;int ⊢ print_int(length_of_string(string_cat(s, string_of_int(1)))); ⇒ s : string"
        premises:
          - rule: typ_ecall
            judgement: "G0;s : string ⊢ length_of_string(string_cat(s, string_of_int(1))) : int"
            premises:
              - rule: typ_ecall
                judgement: "G0;s : string ⊢ string_cat(s, string_of_int(1)) : string"
                premises:
                  - {rule: typ_var, judgement: "G0;s : string ⊢ s : string"}
                  - {rule: typ_ecall, judgement: "G0;s : string ⊢ string_of_int(1) : string", premises: [...]}
  - name: the-return-type-reaches-an-inner-block
    program: |
      int a = 1; while (a) { return; }
    check: accept
    judgement: void-body
    derivation:
      {contains: {rule: typ_retVoid, judgement: "G0;a : int;void ⊢ return; ⇒ a : int"}}
  - name: a-name-two-blocks-out-is-not-fresh
    program: |
      int a = 1; int b = 2; if (1) { while (0) { int a = 3; } } else {} return 0;
    check: reject
    failed-rule: typ_decl
    failed-premise: fresh
  - name: open-blocks-extend-the-context-from-the-outside-in
    program: |
      int a = 1; if (1) { string b = "s"; a = 2; } else {} return a;
    check: accept
    run:
      outcome: value
      value: "2"
      typings:
        - _
        - _
        - _
        - - typ_config
          - - typ_open_block
            - {rule: typ_binding, judgement: "· ⊢ int a = 1 ⇒ a : int", premises: [...]}
            - {rule: typ_stmts, judgement: "G0;a : int;int ⊢ return a; ⇒ a : int", premises: [...]}
          - - typ_open_block
            - {rule: typ_binding, judgement: 'a : int ⊢ string b = "s" ⇒ a : int, b : string', premises: [...]}
            - {rule: typ_stmts, judgement: "G0;a : int, b : string;int ⊢ a = 2; ⇒ a : int, b : string", premises: [...]}
        - {contains: {rule: typ_binding, judgement: "· ⊢ int a = 2 ⇒ a : int", premises: [...]}}
        - ...
        - {rule: typ_result, judgement: "⊢ result 2 : int", premises: [...]}
  - name: a-running-loop-keeps-its-first-condition
    program: |
      int a = 0; while (a) {} return 1;
    check: accept
    run:
      outcome: value
      value: "1"
      typings:
        - ...
        - contains:
            rule: typ_loop
            judgement: "G0;a : int;int ⊢ loop (0) while (a) {} ⇒ a : int"
            premises:
              - {rule: typ_const, judgement: "G0;a : int ⊢ 0 : int", premises: [...]}
              - {rule: typ_while, judgement: "G0;a : int;int ⊢ while (a) {} ⇒ a : int", premises: [...]}
        - ...
