format: 1
language: tinyjs
cases:
  - name: published-value-before-declaration-is-stuck
    program: "1; var x"
    with: [seq1-expression-only]
    check: accept
    violates: progress
  - name: published-declaration-in-sequence-is-stuck
    program: "var x; 1"
    with: [seq2-expression-only]
    check: accept
    violates: progress
  - name: published-empty-statement-is-stuck
    program: "; 1"
    with: [no-seqskip]
    check: accept
    violates: progress
  - name: published-definition-reading-itself-is-stuck
    program: "var x = x"
    with: [var1-does-not-declare]
    check: accept
    violates: progress
  - name: published-declared-name-is-stuck
    program: "var x; x"
    with: [var2-does-not-declare]
    check: accept
    violates: progress
  - name: published-unknown-name-is-stuck
    program: "x"
    with: [unknown-name-is-readable]
    check: accept
    derivation: [EXPTYPABLE, IDTYPEUNDEF]
    violates: progress
  - name: published-undefined-passes-for-a-number
    program: "var x, y = 1; y = x"
    with: [unset-name-has-any-type]
    check: accept
    type: "{x: number, y: number}"
    run: {outcome: value, store: {x: "undefined", y: "undefined"}}
    violates: preservation
  - name: published-redeclaration-changes-the-type
    program: "var x = 1; var x; var y = 'a'; y = x"
    with: [redeclaration-is-fresh]
    check: accept
    type: "{x: string, y: string}"
    run: {outcome: value, store: {x: "1", y: "1"}}
    violates: preservation
  - name: published-missing-name-is-undefined
    program: "x"
    with: [deref-any-name]
    run: {unchecked: true, outcome: value, value: "undefined", store: {}, steps: [DEREF]}
  - name: missing-name-is-stuck
    program: "x"
    run: {unchecked: true, outcome: stuck}
  - name: published-rules-read-an-unknown-name
    program: "x"
    rules: published
    check: accept
    run: {outcome: value, value: "undefined", steps: [DEREF]}
  - name: published-rules-run-a-definition-that-reads-itself
    program: "var x = x"
    rules: published
    check: accept
    run: {outcome: value, store: {x: "undefined"}, steps: [VAR1, [ASSIGN1, DEREF], ASSIGN2]}
  - name: published-rules-run-two-expressions
    program: "x = 1; x"
    rules: published
    check: accept
    run: {outcome: value, value: "1", steps: [[SEQ2, ASSIGN2], SEQ1, DEREF]}
  - name: published-rules-cannot-run-three
    program: "1; 2; 3"
    rules: published
    check: accept
    violates: progress

  - name: mutant-fails-progress
    program: "x = 1"
    with: [assign2-needs-declaration]
    violates: progress
  - name: mutant-fails-preservation
    program: "x = 1; var x"
    with: [var2-resets]
    violates: preservation
  - name: mutant-fails-determinism
    program: "var x; x; 1"
    with: [seq1-drops-any-expression]
    violates: determinism
