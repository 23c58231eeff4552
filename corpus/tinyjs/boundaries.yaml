# Results and stores on both sides of each boundary of the reduction rules.
format: 1
language: tinyjs
cases:
  - name: an-assignment-gives-the-new-value
    program: |
      x = 1; x = 2
    check: accept
    run: {outcome: value, value: "2", store: {x: "2"}}
  - name: a-definition-gives-its-value
    program: |
      var x = 7
    check: accept
    run: {outcome: value, value: "7", store: {x: "7"}}
  - name: a-declaration-gives-undefined
    program: |
      5; var x
    check: accept
    run: {outcome: value, value: "undefined", store: {x: "undefined"}}
  - name: a-redeclaration-gives-undefined-and-not-the-value
    program: |
      x = 5; var x
    check: accept
    run: {outcome: value, value: "undefined", store: {x: "5"}}
  - name: declarators-give-the-last-value
    program: |
      var a = 1, b = 2, c = 3
    check: accept
    run: {outcome: value, value: "3", store: {a: "1", b: "2", c: "3"}}
  - name: a-last-declarator-with-no-value
    program: |
      var a = 1, b
    check: accept
    run: {outcome: value, value: "undefined", store: {a: "1", b: "undefined"}}
  - name: a-last-empty-statement-gives-undefined
    program: |
      x = 1;;
    check: accept
    run: {outcome: value, value: "undefined", steps: [[SEQ2, ASSIGN2], SEQ1], store: {x: "1"}}
  - name: each-empty-statement-takes-one-step
    program: |
      x = 1;;; x
    check: accept
    run: {outcome: value, value: "1", steps: [[SEQ2, ASSIGN2], SEQ1, SEQSKIP, SEQSKIP, DEREF], store: {x: "1"}}
  - name: reads-of-the-first-middle-and-last-name
    program: |
      a = 1; b = 2; c = 3; p = b; q = c; r = a
    check: accept
    run: {outcome: value, store: {a: "1", b: "2", c: "3", p: "2", q: "3", r: "1"}}
  - name: a-write-to-the-first-name
    program: |
      a = 1; b = 2; c = 3; a = 9
    check: accept
    run: {outcome: value, store: {a: "9", b: "2", c: "3"}}
  - name: a-write-to-the-middle-name
    program: |
      a = 1; b = 2; c = 3; b = 9
    check: accept
    run: {outcome: value, store: {a: "1", b: "9", c: "3"}}
  - name: a-write-to-the-last-name
    program: |
      a = 1; b = 2; c = 3; c = 9
    check: accept
    run: {outcome: value, store: {a: "1", b: "2", c: "9"}}
  - name: a-read-sees-the-last-of-three-writes
    program: |
      x = 1; x = 2; x = 3; x
    check: accept
    run: {outcome: value, value: "3", store: {x: "3"}}
  - name: names-differ-by-case-and-by-length
    program: |
      a = 1; A = 2; aa = 3; a_ = 4; a$ = 5; a
    check: accept
    run: {outcome: value, value: "1", store: {a: "1", A: "2", aa: "3", a_: "4", a$: "5"}}
  - name: falsy-values-are-written
    program: |
      n = 1; s = "s"; b = true; n = 0; s = ""; b = false
    check: accept
    run: {outcome: value, value: "false", store: {n: "0", s: '""', b: "false"}}
  - name: falsy-values-are-read
    program: |
      n = 0; s = ""; b = false; z = null; u = undefined; n2 = n; s2 = s; b2 = b; z2 = z; u2 = u
    check: accept
    run:
      outcome: value
      store:
        n: "0"
        s: '""'
        b: "false"
        z: "null"
        u: "undefined"
        n2: "0"
        s2: '""'
        b2: "false"
        z2: "null"
        u2: "undefined"
  - name: falsy-values-survive-a-redeclaration
    program: |
      n = 0; s = ""; b = false; z = null; var n, s, b, z
    check: accept
    run: {outcome: value, store: {n: "0", s: '""', b: "false", z: "null"}}
  - name: falsy-values-do-not-end-a-sequence
    program: |
      0; ""; false; null; undefined; 6
    check: accept
    run: {outcome: value, value: "6", steps: [SEQ1, SEQ1, SEQ1, SEQ1, SEQ1]}
  - name: a-redefinition-overwrites
    program: |
      var x = 1, y = 2; var x = 3
    check: accept
    run: {outcome: value, store: {x: "3", y: "2"}}
  - name: a-redefinition-reads-the-old-value
    program: |
      var x = 4; var x = x
    check: accept
    run: {outcome: value, value: "4", store: {x: "4"}}
  - name: one-name-three-times-in-a-declaration
    program: |
      var x = 1, x = 2, x
    check: accept
    run: {outcome: value, store: {x: "2"}}
  - name: a-copy-is-not-an-alias-either-way
    program: |
      a = "one"; b = a; c = a; b = "two"; d = a; a = "three"
    check: accept
    run: {outcome: value, store: {a: '"three"', b: '"two"', c: '"one"', d: '"one"'}}
  - name: a-swap-through-a-third-name
    program: |
      var a = 1, b = 2, t = a; a = b; b = t
    check: accept
    run: {outcome: value, store: {a: "2", b: "1", t: "1"}}
  - name: a-chain-overwrites-every-target
    program: |
      a = 1; b = 2; c = 3; d = 4; a = b = c = d
    check: accept
    run: {outcome: value, value: "4", store: {a: "4", b: "4", c: "4", d: "4"}}
  - name: numbers-are-copied-exactly
    program: |
      a = 0.1; b = 4294967297; c = 1.7976931348623157e308; d = 5e-324; p = a; q = b; r = c; s = d
    check: accept
    run:
      outcome: value
      store:
        a: "0.1"
        b: "4294967297"
        c: "1.7976931348623157e+308"
        d: "5e-324"
        p: "0.1"
        q: "4294967297"
        r: "1.7976931348623157e+308"
        s: "5e-324"
  - name: strings-that-look-like-other-values
    program: |
      a = "1"; b = "null"; c = "a"; d = c; b
    check: accept
    run: {outcome: value, value: '"null"', store: {a: '"1"', b: '"null"', c: '"a"', d: '"a"'}}
