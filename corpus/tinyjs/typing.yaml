format: 1
language: tinyjs
cases:
  - name: number
    program: "1"
    check: accept
    derivation: [EXPTYPABLE, V_NUM]
    type: "{}"
  - name: boolean
    program: "true"
    check: accept
    derivation: [EXPTYPABLE, V_BOOL]
  - name: string
    program: "'a'"
    check: accept
    derivation: [EXPTYPABLE, V_STRING]
  - name: undefined-literal
    program: "undefined"
    check: accept
    derivation: [EXPTYPABLE, V_UNDEFINED]
  - name: null-literal
    program: "null"
    check: accept
    derivation: [EXPTYPABLE, V_NULL]
  - name: empty-statement
    program: ";"
    check: accept
    derivation: SKIPTYPABLE
  - name: sequences-nest-to-the-right
    program: "1; ; false"
    check: accept
    derivation: [SEQTYPABLE, [EXPTYPABLE, V_NUM], [SEQTYPABLE, SKIPTYPABLE, [EXPTYPABLE, V_BOOL]]]
  - name: declaration
    program: "var x"
    check: accept
    derivation: {rule: DECTYPABLE, judgement: "∅ ⊢ var x | {T1} | ∅, {x : T1, unset x}", premises: []}
    type: "{x: unset}"
  - name: definition
    program: "var x = 1"
    check: accept
    derivation:
      rule: DEFTYPABLE
      judgement: "∅ ⊢ var x = 1 | {T1} | {T1 = number}, {x : T1}"
      premises:
        - DECTYPABLE
        - rule: ASSTYPE
          judgement: "{x : T1, unset x} ⊢ x = 1 : T1 | ∅ | {T1 = number}, {x : T1}"
          premises: [V_NUM, IDTYPE]
    type: "{x: number}"
  - name: declarations-nest-to-the-right
    program: "var a, b = null, c"
    check: accept
    derivation:
      [MULTIDECTYPABLE, DECTYPABLE, [MULTIDECTYPABLE, [DEFTYPABLE, DECTYPABLE, [ASSTYPE, V_NULL, IDTYPE]], DECTYPABLE]]
    type: "{a: unset, b: null, c: unset}"
  - name: assignment-creates-a-name
    program: "x = 1; x"
    check: accept
    derivation: [SEQTYPABLE, [EXPTYPABLE, [ASSTYPE, V_NUM, IDTYPEUNDEF]], [EXPTYPABLE, IDTYPE]]
    type: "{x: number}"
  - name: chain-is-typed-from-the-right
    program: "a = b = true"
    check: accept
    derivation:
      rule: EXPTYPABLE
      judgement: "∅ ⊢ a = b = true | {T1, T2} | {T1 = boolean, T2 = T1}, {b : T1, a : T2}"
      premises: [[ASSTYPE, [ASSTYPE, V_BOOL, IDTYPEUNDEF], IDTYPEUNDEF]]
    type: "{b: boolean, a: boolean}"
  - name: inner-assignment-creates-the-target
    program: "a = a = 1"
    check: accept
    derivation: [EXPTYPABLE, [ASSTYPE, [ASSTYPE, V_NUM, IDTYPEUNDEF], IDTYPE]]
  - name: first-assignment-fixes-the-type
    program: |
      var a = 1, b = a, c;
      c = "text";
      a = b = 2;
      a
    check: accept
    type: "{a: number, b: number, c: string}"
    run: {outcome: value, value: "2", store: {a: "2", b: "2", c: '"text"'}}
  - name: unset-name-reads-as-undefined
    program: "var x; y = x; x = 1"
    check: accept
    derivation:
      - SEQTYPABLE
      - DECTYPABLE
      - [SEQTYPABLE, [EXPTYPABLE, [ASSTYPE, IDTYPEUNSET, IDTYPEUNDEF]], [EXPTYPABLE, [ASSTYPE, V_NUM, IDTYPE]]]
    type: "{x: number, y: undefined}"
  - name: assigned-name-reads-at-its-type
    program: "var x = 1; y = x"
    check: accept
    derivation: [SEQTYPABLE, _, [EXPTYPABLE, [ASSTYPE, IDTYPE, IDTYPEUNDEF]]]
    type: "{x: number, y: number}"
  - name: redeclaration-changes-nothing
    program: "var x = 1; var x"
    check: accept
    derivation: [SEQTYPABLE, [DEFTYPABLE, DECTYPABLE, _], REDECTYPABLE]
    type: "{x: number}"
  - name: redefinition-at-the-same-type
    program: "x = 1; var x = 2"
    check: accept
    derivation: [SEQTYPABLE, _, [DEFTYPABLE, REDECTYPABLE, [ASSTYPE, V_NUM, IDTYPE]]]

  - name: read-of-unknown-name
    program: "x"
    check: reject
    failed-rule: IDTYPEUNDEF
    failed-premise: target
  - name: assignment-cannot-read-the-name-it-creates
    program: "x = x"
    check: reject
    failed-rule: IDTYPEUNDEF
    failed-premise: target
  - name: declarations-are-not-hoisted
    program: "y = x; var x"
    check: reject
    failed-rule: IDTYPEUNDEF
    failed-premise: target
  - name: name-keeps-its-type
    program: "x = 1; x = 'a'"
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: types-flow-through-reads
    program: "var a = 1, b = a; b = true"
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: inner-assignment-is-constrained
    program: "a = 1; b = a = 'a'"
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: null-is-a-type-of-its-own
    program: "var x = 'a'; x = null"
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: assigning-undefined-fixes-the-type
    program: "var x = undefined; x = 1"
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: unset-name-is-not-a-number
    program: "var x, y = 1; y = x"
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: redefinition-at-another-type
    program: "var x = 1; var x = 'a'"
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
