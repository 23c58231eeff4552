# The contexts, type variables and constraints that the typing rules conclude.
format: 1
language: tinyjs
cases:
  - name: each-literal-has-its-type-and-keeps-the-context
    program: |
      var x; 1; true; "s"; null; undefined
    check: accept
    derivation:
      - SEQTYPABLE
      - _
      - - SEQTYPABLE
        - {contains: {rule: V_NUM, judgement: "{x : T1, unset x} ⊢ 1 : number | ∅ | ∅, {x : T1, unset x}"}}
        - - SEQTYPABLE
          - {contains: {rule: V_BOOL, judgement: "{x : T1, unset x} ⊢ true : boolean | ∅ | ∅, {x : T1, unset x}"}}
          - - SEQTYPABLE
            - {contains: {rule: V_STRING, judgement: '{x : T1, unset x} ⊢ "s" : string | ∅ | ∅, {x : T1, unset x}'}}
            - - SEQTYPABLE
              - {contains: {rule: V_NULL, judgement: "{x : T1, unset x} ⊢ null : null | ∅ | ∅, {x : T1, unset x}"}}
              - contains:
                  {rule: V_UNDEFINED, judgement: "{x : T1, unset x} ⊢ undefined : undefined | ∅ | ∅, {x : T1, unset x}"}
  - name: a-sequence-threads-the-context-and-unites-the-rest
    program: |
      a = 1; ; b = a
    check: accept
    type: "{a: number, b: number}"
    derivation:
      rule: SEQTYPABLE
      judgement: "∅ ⊢ a = 1; ε; b = a | {T1, T2} | {T1 = number, T2 = T1}, {a : T1, b : T2}"
      premises:
        - {rule: EXPTYPABLE, judgement: "∅ ⊢ a = 1 | {T1} | {T1 = number}, {a : T1}", premises: [...]}
        - rule: SEQTYPABLE
          judgement: "{a : T1} ⊢ ε; b = a | {T2} | {T2 = T1}, {a : T1, b : T2}"
          premises:
            - {rule: SKIPTYPABLE, judgement: "{a : T1} ⊢ ε | ∅ | ∅, {a : T1}"}
            - rule: EXPTYPABLE
              judgement: "{a : T1} ⊢ b = a | {T2} | {T2 = T1}, {a : T1, b : T2}"
              premises:
                - rule: ASSTYPE
                  judgement: "{a : T1} ⊢ b = a : T2 | {T2} | {T2 = T1}, {a : T1, b : T2}"
                  premises:
                    - {rule: IDTYPE, judgement: "{a : T1} ⊢ a : T1 | ∅ | ∅, {a : T1}"}
                    - {rule: IDTYPEUNDEF, judgement: "{a : T1} ⊢ b : T2 | {T2} | ∅, {a : T1, b : T2}"}
  - name: a-target-is-typed-in-the-context-that-its-value-leaves
    program: |
      a = b = c = null
    check: accept
    type: "{c: null, b: null, a: null}"
    derivation:
      - EXPTYPABLE
      - rule: ASSTYPE
        judgement: "∅ ⊢ a = b = c = null : T3 | {T1, T2, T3} | {T1 = null, T2 = T1, T3 = T2}, {c : T1, b : T2, a : T3}"
        premises:
          - rule: ASSTYPE
            judgement: "∅ ⊢ b = c = null : T2 | {T1, T2} | {T1 = null, T2 = T1}, {c : T1, b : T2}"
            premises:
              - {rule: ASSTYPE, judgement: "∅ ⊢ c = null : T1 | {T1} | {T1 = null}, {c : T1}", premises: [...]}
              - {rule: IDTYPEUNDEF, judgement: "{c : T1} ⊢ b : T2 | {T2} | ∅, {c : T1, b : T2}"}
          - {rule: IDTYPEUNDEF, judgement: "{c : T1, b : T2} ⊢ a : T3 | {T3} | ∅, {c : T1, b : T2, a : T3}"}
  - name: declarators-thread-the-context
    program: |
      var a, b = true, c = b
    check: accept
    type: "{a: unset, b: boolean, c: boolean}"
    derivation:
      rule: MULTIDECTYPABLE
      judgement: "∅ ⊢ var a, b = true, c = b | {T1, T2, T3} | {T2 = boolean, T3 = T2}, {a : T1, unset a, b : T2, c : T3}"
      premises:
        - {rule: DECTYPABLE, judgement: "∅ ⊢ var a | {T1} | ∅, {a : T1, unset a}"}
        - rule: MULTIDECTYPABLE
          judgement: "{a : T1, unset a} ⊢ var b = true, c = b | {T2, T3} | {T2 = boolean, T3 = T2}, {a : T1, unset a, b : T2, c : T3}"
          premises:
            - rule: DEFTYPABLE
              judgement: "{a : T1, unset a} ⊢ var b = true | {T2} | {T2 = boolean}, {a : T1, unset a, b : T2}"
              premises: [...]
            - rule: DEFTYPABLE
              judgement: "{a : T1, unset a, b : T2} ⊢ var c = b | {T3} | {T3 = T2}, {a : T1, unset a, b : T2, c : T3}"
              premises: [...]
  - name: a-definition-declares-before-its-value-is-typed
    program: |
      var a = b = 1
    check: accept
    type: "{a: number, b: number}"
    derivation:
      rule: DEFTYPABLE
      judgement: "∅ ⊢ var a = b = 1 | {T1, T2} | {T2 = number, T1 = T2}, {a : T1, b : T2}"
      premises:
        - {rule: DECTYPABLE, judgement: "∅ ⊢ var a | {T1} | ∅, {a : T1, unset a}"}
        - rule: ASSTYPE
          judgement: "{a : T1, unset a} ⊢ a = b = 1 : T1 | {T2} | {T2 = number, T1 = T2}, {a : T1, b : T2}"
          premises:
            - rule: ASSTYPE
              judgement: "{a : T1, unset a} ⊢ b = 1 : T2 | {T2} | {T2 = number}, {a : T1, unset a, b : T2}"
              premises: [...]
            - {rule: IDTYPE, judgement: "{a : T1, unset a, b : T2} ⊢ a : T1 | ∅ | ∅, {a : T1, unset a, b : T2}"}
  - name: an-assignment-removes-only-its-targets-mark
    program: |
      var a, b, c; b = a
    check: accept
    type: "{a: unset, b: undefined, c: unset}"
    derivation:
      contains:
        rule: ASSTYPE
        judgement: "{a : T1, unset a, b : T2, unset b, c : T3, unset c} ⊢ b = a : T2 | ∅ | {T2 = undefined}, {a : T1, unset a, b : T2, c : T3, unset c}"
        premises:
          - rule: IDTYPEUNSET
            judgement: "{a : T1, unset a, b : T2, unset b, c : T3, unset c} ⊢ a : undefined | ∅ | ∅, {a : T1, unset a, b : T2, unset b, c : T3, unset c}"
          - rule: IDTYPE
            judgement: "{a : T1, unset a, b : T2, unset b, c : T3, unset c} ⊢ b : T2 | ∅ | ∅, {a : T1, unset a, b : T2, unset b, c : T3, unset c}"
  - name: a-redeclaration-neither-sets-nor-unsets
    program: |
      var a, b = 1; var a, b
    check: accept
    type: "{a: unset, b: number}"
    derivation:
      - SEQTYPABLE
      - _
      - rule: MULTIDECTYPABLE
        judgement: "{a : T1, unset a, b : T2} ⊢ var a, b | ∅ | ∅, {a : T1, unset a, b : T2}"
        premises:
          - {rule: REDECTYPABLE, judgement: "{a : T1, unset a, b : T2} ⊢ var a | ∅ | ∅, {a : T1, unset a, b : T2}"}
          - {rule: REDECTYPABLE, judgement: "{a : T1, unset a, b : T2} ⊢ var b | ∅ | ∅, {a : T1, unset a, b : T2}"}
  - name: a-redefinition-makes-no-variable
    program: |
      a = "s"; var a = "t"
    check: accept
    derivation:
      {contains: {rule: DEFTYPABLE, judgement: '{a : T1} ⊢ var a = "t" | ∅ | {T1 = string}, {a : T1}', premises: [...]}}
  - name: a-read-finds-the-middle-name
    program: |
      a = 1; b = "s"; c = true; d = b
    check: accept
    type: "{a: number, b: string, c: boolean, d: string}"
    derivation:
      {contains: {rule: IDTYPE, judgement: "{a : T1, b : T2, c : T3} ⊢ b : T2 | ∅ | ∅, {a : T1, b : T2, c : T3}"}}
  - name: an-equation-has-the-target-on-its-left
    program: |
      a = 1; b = 2; a = b
    check: accept
    derivation:
      contains:
        {rule: ASSTYPE, judgement: "{a : T1, b : T2} ⊢ a = b : T1 | ∅ | {T1 = T2}, {a : T1, b : T2}", premises: [...]}
  - name: a-name-may-equal-itself
    program: |
      a = 1; a = a
    check: accept
    type: "{a: number}"
    derivation:
      {contains: {rule: ASSTYPE, judgement: "{a : T1} ⊢ a = a : T1 | ∅ | {T1 = T1}, {a : T1}", premises: [...]}}
  - name: a-clash-through-three-equations
    program: |
      a = 1; b = a; c = b; d = "s"; d = c
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: null-is-not-undefined
    program: |
      a = null; a = undefined
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: a-boolean-is-not-a-number
    program: |
      a = 0; a = false
    check: reject
    failed-rule: ASSTYPE
    failed-premise: unifiable
  - name: the-store-gives-each-name-its-type
    program: |
      var a, b = "s"
    check: accept
    run:
      outcome: value
      store: {a: "undefined", b: '"s"'}
      typings:
        - _
        - _
        - _
        - _
        - _
        - - CONFIGTYPABLE
          - [STOREUNSET, {rule: DECTYPABLE, judgement: "∅ ⊢ var a | {T1} | ∅, {a : T1, unset a}"}]
          - [STOREASSIGNED, V_STRING]
          - rule: EXPTYPABLE
            judgement: '{a : T1, unset a, b : string} ⊢ "s" | ∅ | ∅, {a : T1, unset a, b : string}'
            premises: [...]
