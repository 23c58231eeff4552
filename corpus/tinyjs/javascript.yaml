format: 1
language: tinyjs
cases:
  - name: number-forms
    program: |
      var a = 0x1F, b = 0o17, c = 0b101, d = 1_000, e = .5, f = 5., g = 1.50E+2
    check: accept
    run: {outcome: value, store: {a: "31", b: "15", c: "5", d: "1000", e: "0.5", f: "5", g: "150"}}
  - name: numbers-are-doubles
    program: |
      var a = 9007199254740993, b = 1e21, c = 1e20, d = 0.000001, e = 0.0000001, f = 1e999, g = 1e-999
    check: accept
    run:
      outcome: value
      store:
        {a: "9007199254740992", b: "1e+21", c: "100000000000000000000", d: "0.000001", e: "1e-7", f: "Infinity", g: "0"}
  - name: string-forms
    program: |
      var a = 'say "hi"', b = "\x41\u0042\u{43}", c = "tab\there", d = "\q\0", e = "one \
      line"
    check: accept
    run:
      outcome: value
      store: {a: '"say \"hi\""', b: '"ABC"', c: '"tab\there"', d: '"q\u0000"', e: '"one line"'}
  - name: surrogates
    program: |
      var pair = "\ud83d\ude00", lone = "\ud83d"
    check: accept
    run: {outcome: value, store: {pair: '"😀"', lone: '"\ud83d"'}}
  - name: comments-do-not-nest
    program: |
      /* one /* two */ $a_1 = 1; // three
    check: accept
    run: {outcome: value, store: {$a_1: "1"}}
  - name: last-semicolon-adds-no-statement
    program: "1;"
    check: accept
    derivation: [EXPTYPABLE, V_NUM]
  - name: line-break-is-no-semicolon
    program: |
      a = 1
      b = 2
    check: syntax-error
  - name: reserved-word-is-no-name
    program: "var class = 1"
    check: syntax-error
  - name: undefined-is-no-name
    program: "undefined = 1"
    check: syntax-error
  - name: read-only-global-is-no-name
    program: "var NaN = 1"
    check: syntax-error
  - name: built-in-global-is-no-name
    program: "var Object; x = Object"
    check: syntax-error
  - name: leading-zero
    program: "x = 010"
    check: syntax-error
  - name: strict-mode
    program: "'use strict'; x = 1"
    check: syntax-error
  - name: no-operators
    program: "x = 1 + 2"
    check: syntax-error
