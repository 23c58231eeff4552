format: 1
language: tinyjs
cases:
  - name: value-is-final
    program: "1"
    check: accept
    run: {outcome: value, value: "1", steps: [], store: {}}
  - name: empty-program-is-final
    program: "// nothing"
    check: accept
    run: {outcome: value, value: "undefined", steps: [], store: {}}
  - name: values-are-dropped-in-turn
    program: "1; 2; 3"
    check: accept
    run: {outcome: value, value: "3", steps: [SEQ1, SEQ1]}
  - name: empty-statement-is-skipped
    program: "; 1"
    check: accept
    run: {outcome: value, value: "1", steps: [SEQSKIP]}
  - name: assign-then-read
    program: "x = 1; x"
    check: accept
    run: {outcome: value, value: "1", steps: [[SEQ2, ASSIGN2], SEQ1, DEREF], store: {x: "1"}}
  - name: chain-assigns-from-the-right
    program: "a = b = c = 'v'"
    check: accept
    run:
      outcome: value
      steps: [[ASSIGN1, [ASSIGN1, ASSIGN2]], [ASSIGN1, ASSIGN2], ASSIGN2]
      store: {a: '"v"', b: '"v"', c: '"v"'}
  - name: assignment-copies-the-value
    program: "a = 1; b = a; a = 2"
    check: accept
    run:
      outcome: value
      value: "2"
      steps: [[SEQ2, ASSIGN2], SEQ1, [SEQ2, [ASSIGN1, DEREF]], [SEQ2, ASSIGN2], SEQ1, ASSIGN2]
      store: {a: "2", b: "1"}
  - name: definition-becomes-an-assignment
    program: "var x = true"
    check: accept
    run: {outcome: value, steps: [VAR1, ASSIGN2], store: {x: "true"}}
  - name: definition-may-read-itself
    program: "var x = x"
    check: accept
    derivation: [DEFTYPABLE, DECTYPABLE, [ASSTYPE, IDTYPEUNSET, IDTYPE]]
    run: {outcome: value, steps: [VAR1, [ASSIGN1, DEREF], ASSIGN2], store: {x: "undefined"}}
  - name: declared-name-holds-undefined
    program: "var x; x"
    check: accept
    run: {outcome: value, value: "undefined", steps: [[SEQ2, VAR2], SEQ1, DEREF], store: {x: "undefined"}}
  - name: redeclaration-keeps-the-value
    program: "x = 1; var x"
    check: accept
    run: {outcome: value, steps: [[SEQ2, ASSIGN2], SEQ1, VAR2], store: {x: "1"}}
  - name: declarations-split-into-a-sequence
    program: "var a, b, c; null"
    check: accept
    run:
      outcome: value
      value: "null"
      steps:
        - [SEQ2, VAR3]
        - [SEQ2, [SEQ2, VAR2]]
        - [SEQ2, SEQ1]
        - [SEQ2, VAR3]
        - [SEQ2, [SEQ2, VAR2]]
        - [SEQ2, SEQ1]
        - [SEQ2, VAR2]
        - SEQ1
      store: {a: "undefined", b: "undefined", c: "undefined"}
  - name: store-is-typed-at-each-step
    program: "var x = 1"
    check: accept
    run:
      outcome: value
      typings:
        - [CONFIGTYPABLE, [DEFTYPABLE, DECTYPABLE, [ASSTYPE, V_NUM, IDTYPE]]]
        - [CONFIGTYPABLE, [STOREUNSET, DECTYPABLE], [EXPTYPABLE, [ASSTYPE, V_NUM, IDTYPE]]]
        - [CONFIGTYPABLE, [STOREASSIGNED, V_NUM], [EXPTYPABLE, V_NUM]]
  - name: split-declarations-are-typed-as-a-sequence
    program: "var a, b"
    check: accept
    run:
      outcome: value
      typings:
        - [CONFIGTYPABLE, [MULTIDECTYPABLE, DECTYPABLE, DECTYPABLE]]
        - [CONFIGTYPABLE, [SEQTYPABLE, DECTYPABLE, DECTYPABLE]]
        - ...
  - name: unknown-name-is-stuck
    program: "1; x"
    check: reject
    run: {unchecked: true, outcome: stuck, steps: [SEQ1]}
  - name: running-ignores-types
    program: "x = 1; x = 'a'"
    check: reject
    run: {unchecked: true, outcome: value, store: {x: '"a"'}}
  - name: fuel-runs-out
    program: "1; 2; 3; 4"
    check: accept
    run: {fuel: 2, outcome: out-of-fuel}
