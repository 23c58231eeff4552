# Which part is evaluated first, and how often. A run that is cut off shows the store between two steps.
format: 1
language: tinyjs
cases:
  - name: statements-go-left-to-right
    program: |
      x = 1; a = x; x = 2; b = x; x = 3
    check: accept
    run: {outcome: value, store: {x: "3", a: "1", b: "2"}}
  - name: declarators-go-left-to-right
    program: |
      var x = 1, a = x, x = 2, b = x, x = 3
    check: accept
    run: {outcome: value, store: {x: "3", a: "1", b: "2"}}
  - name: declarators-finish-before-the-next-statement
    program: |
      var x = 1, x = 2; y = x
    check: accept
    run: {outcome: value, store: {x: "2", y: "2"}}
  - name: a-declarator-reads-before-a-later-one-writes
    program: |
      var a; var b = a, a = 1
    check: accept
    run: {outcome: value, store: {a: "1", b: "undefined"}}
  - name: the-innermost-assignment-is-first
    program: |
      a = b = c = 1
    check: accept
    run: {outcome: out-of-fuel, fuel: 1, store: {c: "1"}}
  - name: the-outermost-assignment-is-last
    program: |
      a = b = c = 1
    check: accept
    run: {outcome: out-of-fuel, fuel: 2, store: {b: "1", c: "1"}}
  - name: a-definition-declares-before-its-value-runs
    program: |
      var a = b = 1
    check: accept
    run: {outcome: out-of-fuel, fuel: 2, store: {a: "undefined", b: "1"}}
  - name: later-declarators-are-not-hoisted
    program: |
      var a = 1, b = 2; var c
    check: accept
    run: {outcome: out-of-fuel, fuel: 3, store: {a: "1"}}
  - name: a-chain-reads-its-source-once
    program: |
      s = 1; a = b = s
    check: accept
    run:
      outcome: value
      steps: [[SEQ2, ASSIGN2], SEQ1, [ASSIGN1, [ASSIGN1, DEREF]], [ASSIGN1, ASSIGN2], ASSIGN2]
      store: {s: "1", a: "1", b: "1"}
  - name: one-target-twice-is-written-twice
    program: |
      x = x = 1
    check: accept
    run: {outcome: value, steps: [[ASSIGN1, ASSIGN2], ASSIGN2], store: {x: "1"}}
  - name: a-discarded-read-is-still-made
    program: |
      x = 1; x; 2
    check: accept
    run: {outcome: value, value: "2", steps: [[SEQ2, ASSIGN2], SEQ1, [SEQ2, DEREF], SEQ1]}
  - name: each-definition-runs-once
    program: |
      var a = 1, b = a
    check: accept
    run: {outcome: value, steps: [VAR3, [SEQ2, VAR1], [SEQ2, ASSIGN2], SEQ1, VAR1, [ASSIGN1, DEREF], ASSIGN2]}
  - name: nothing-runs-after-a-stuck-read
    program: |
      a = 1; b = missing; c = 3
    check: reject
    run: {outcome: stuck, unchecked: true, steps: [[SEQ2, ASSIGN2], SEQ1], store: {a: "1"}}
