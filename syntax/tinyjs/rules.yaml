language: tinyjs
families:
  - title: Reduction
    phase: reduction
    judgement: "⟨m, s⟩ → ⟨m′, s′⟩"
    rules:
      - name: SEQ1
        conclusion: "⟨v; m, s⟩ → ⟨m, s⟩"
      - name: SEQ2
        premises: ["⟨m1, s⟩ → ⟨m1′, s′⟩"]
        conclusion: "⟨m1; m2, s⟩ → ⟨m1′; m2, s′⟩"
      - name: SEQSKIP
        origin: added
        conclusion: "⟨ε; m, s⟩ → ⟨m, s⟩"
      - name: ASSIGN1
        premises: ["⟨e, s⟩ → ⟨e′, s′⟩"]
        conclusion: "⟨id = e, s⟩ → ⟨id = e′, s′⟩"
      - name: ASSIGN2
        conclusion: "⟨id = v, s⟩ → ⟨v, put(s, id, v)⟩"
      - name: DEREF
        premises: ["id ∈ dom(s)"]
        conclusion: "⟨id, s⟩ → ⟨get(s, id), s⟩"
        note: The premise is ours. The text does not define get.
      - name: VAR1
        conclusion: "⟨var id = e, s⟩ → ⟨id = e, declare(s, id)⟩"
        note: declare(s, id) is s when id ∈ dom(s), and put(s, id, undefined) otherwise.
      - name: VAR2
        conclusion: "⟨var id, s⟩ → ⟨undefined, declare(s, id)⟩"
      - name: VAR3
        conclusion: "⟨var vd, vd′, s⟩ → ⟨var vd; var vd′, s⟩"

  - title: Typing of expressions
    phase: typing
    judgement: "Γ ⊢ e : T | X | C, Γ′"
    rules:
      - name: V_NUM
        conclusion: "Γ ⊢ n : number | ∅ | ∅, Γ"
      - name: V_BOOL
        conclusion: "Γ ⊢ b : boolean | ∅ | ∅, Γ"
      - name: V_STRING
        conclusion: "Γ ⊢ str : string | ∅ | ∅, Γ"
      - name: V_UNDEFINED
        conclusion: "Γ ⊢ undefined : undefined | ∅ | ∅, Γ"
      - name: V_NULL
        conclusion: "Γ ⊢ null : null | ∅ | ∅, Γ"
      - name: IDTYPE
        premises: ["Γ(id) = T", "id is a target, or unset id ∉ Γ"]
        conclusion: "Γ ⊢ id : T | ∅ | ∅, Γ"
        note: A target is the left side of an assignment. Any other use of a name is a read. The second premise is ours (unset-name-has-any-type).
      - name: IDTYPEUNSET
        origin: added
        premises: ["unset id ∈ Γ", "id is a read"]
        conclusion: "Γ ⊢ id : undefined | ∅ | ∅, Γ"
      - name: IDTYPEUNDEF
        premises: ["id ∉ dom(Γ)", "id is a target"]
        conclusion: "Γ ⊢ id : T | {T} | ∅, Γ ∪ {id : T}"
        failable:
          - name: target
            asks: a name that was neither declared nor assigned is being assigned, not read
      - name: ASSTYPE
        premises: ["Γ ⊢ e : T1 | X1 | C1, Γ1", "Γ1 ⊢ id : T2 | X2 | C2, Γ2", "X1 ∩ X2 = ∅"]
        conclusion: "Γ ⊢ id = e : T2 | X1 ∪ X2 | C1 ∪ C2 ∪ {T2 = T1}, Γ2 − {unset id}"
        note: >-
          Printed with Tv1 for T1, which would leave out type variables and so every read of a name.
          When the constraints of a program do not unify, the first assignment whose equation cannot be added is blamed.
          The mark unset is ours (unset-name-has-any-type).
        failable:
          - name: unifiable
            asks: the type of the value unifies with the type of the name, under the constraints so far

  - title: Typing of statements
    phase: typing
    judgement: "Γ ⊢ m | X | C, Γ′"
    rules:
      - name: SKIPTYPABLE
        conclusion: "Γ ⊢ ε | ∅ | ∅, Γ"
      - name: DECTYPABLE
        premises: ["id ∉ dom(Γ)"]
        conclusion: "Γ ⊢ var id | {T} | ∅, Γ ∪ {id : T, unset id}"
      - name: REDECTYPABLE
        origin: added
        premises: ["id ∈ dom(Γ)"]
        conclusion: "Γ ⊢ var id | ∅ | ∅, Γ"
      - name: EXPTYPABLE
        premises: ["Γ ⊢ e : T | X | C, Γ′"]
        conclusion: "Γ ⊢ e | X | C, Γ′"
      - name: SEQTYPABLE
        premises: ["Γ ⊢ m1 | X1 | C1, Γ1", "Γ1 ⊢ m2 | X2 | C2, Γ2", "X1 ∩ X2 = ∅"]
        conclusion: "Γ ⊢ m1; m2 | X1 ∪ X2 | C1 ∪ C2, Γ2"
      - name: DEFTYPABLE
        premises: ["Γ ⊢ var id | X1 | C1, Γ1", "Γ1 ⊢ id = e : T | X2 | C2, Γ2", "X1 ∩ X2 = ∅"]
        conclusion: "Γ ⊢ var id = e | X1 ∪ X2 | C1 ∪ C2, Γ2"
        note: Printed with m1; m2 as its subject, and with one C for both C1 and C2.
      - name: MULTIDECTYPABLE
        premises: ["Γ ⊢ var vd | X1 | C1, Γ1", "Γ1 ⊢ var vd′ | X2 | C2, Γ2", "X1 ∩ X2 = ∅"]
        conclusion: "Γ ⊢ var vd, vd′ | X1 ∪ X2 | C1 ∪ C2, Γ2"
        note: Printed with X1 in both premises.

  - title: Typing of configurations
    phase: configuration
    judgement: "Σ ⊢ ⟨m, s⟩ : Γ"
    rules:
      - name: CONFIGTYPABLE
        origin: added
        premises: ["dom(s) = {id1, …, idn}", "Σ; s ⊢ idi ⇒ Γi for each i", "Γ1 ∪ … ∪ Γn ⊢ m | X | C, Γ′", "σ unifies C"]
        conclusion: "Σ ⊢ ⟨m, s⟩ : σΓ′"
        note: Σ gives each name the type of the first value assigned to it, and never changes its mind.
      - name: STOREASSIGNED
        origin: added
        premises: ["Σ(id) = Tv", "∅ ⊢ get(s, id) : Tv | ∅ | ∅, ∅"]
        conclusion: "Σ; s ⊢ id ⇒ {id : Tv}"
      - name: STOREUNSET
        origin: added
        premises: ["id ∉ dom(Σ)", "get(s, id) = undefined", "∅ ⊢ var id | X | ∅, Γ"]
        conclusion: "Σ; s ⊢ id ⇒ Γ"

switches:
  - name: seq1-expression-only
    kind: unsound
    blame: slip
    because: &e-for-m >-
      SEQ1 and SEQ2 have e where m is meant, for the grammar, SEQTYPABLE and VAR3 all put statements in a sequence.
    rule: SEQ1
    summary: a value is dropped only when what follows it is one expression
    conclusion: "⟨v; e, s⟩ → ⟨e, s⟩"
    repair: What follows may be any statement. As printed, a value before a declaration, or before two more statements, is stuck.
    witness: published-value-before-declaration-is-stuck
  - name: seq2-expression-only
    kind: unsound
    blame: slip
    because: *e-for-m
    rule: SEQ2
    summary: a sequence steps on its left only when both sides are expressions
    premises: ["⟨e1, s⟩ → ⟨e1′, s′⟩"]
    conclusion: "⟨e1; e2, s⟩ → ⟨e1′; e2, s′⟩"
    repair: Both sides may be any statement. As printed, even the sequence that VAR3 makes is stuck.
    witness: published-declaration-in-sequence-is-stuck
  - name: no-seqskip
    kind: unsound
    blame: text
    because: >-
      The printed rules type ε; m, and none of them steps it, even with m read for e.
    rule: SEQSKIP
    summary: no rule steps past an empty statement
    conclusion: "⟨ε; m, s⟩ has no rule"
    repair: SEQSKIP is added. The empty statement is typable, but it is not a value and does not step.
    witness: published-empty-statement-is-stuck
  - name: var1-does-not-declare
    kind: unsound
    blame: additions
    because: >-
      The run is stuck only by the premise that we added to DEREF, since the text does not say that get(s, id) can
      fail.
    rule: VAR1
    summary: a definition leaves the store alone until its value is known
    conclusion: "⟨var id = e, s⟩ → ⟨id = e, s⟩"
    repair: The name enters the store before e runs, since DEFTYPABLE lets e read it, as JavaScript does.
    witness: published-definition-reading-itself-is-stuck
  - name: var2-does-not-declare
    kind: unsound
    blame: additions
    because: >-
      A declared name needs a place in the store only because we added a premise to DEREF.
    rule: VAR2
    summary: a declaration leaves the store alone
    conclusion: "⟨var id, s⟩ → ⟨undefined, s⟩"
    repair: A new name enters the store holding undefined. A name that is there keeps its value.
    witness: published-declared-name-is-stuck
  - name: unknown-name-is-readable
    kind: unsound
    blame: additions
    because: >-
      The text says neither what store a run starts with nor what get gives for a missing name, and we chose an
      empty store and no value.
    rule: IDTYPEUNDEF
    summary: a name that was neither declared nor assigned may be read
    premises: ["id ∉ dom(Γ)"]
    conclusion: "Γ ⊢ id : T | {T} | ∅, Γ ∪ {id : T}"
    repair: The rule types only the target of an assignment. A read would leave DEREF nothing to get.
    witness: published-unknown-name-is-stuck
  - name: unset-name-has-any-type
    kind: unsound
    blame: additions
    because: >-
      We chose that a declared name holds undefined, and the program that shows the harm runs only once we have
      mended SEQ1 and SEQ2.
    rule: DECTYPABLE
    summary: a declared name is read at its own type even before it is assigned
    conclusion: "Γ ⊢ var id | {T} | ∅, Γ ∪ {id : T}"
    repair: The name is marked unset until ASSTYPE assigns it, and IDTYPEUNSET gives a read of it the type undefined.
    witness: published-undefined-passes-for-a-number
  - name: redeclaration-is-fresh
    kind: unsound
    blame: additions
    because: >-
      We chose that Γ ∪ {id : T} replaces an earlier type of id, and the program that shows the harm runs only once
      we have mended SEQ1 and SEQ2.
    rule: DECTYPABLE
    summary: declaring a name again gives it a fresh type, though it keeps its value
    conclusion: "Γ ⊢ var id | {T} | ∅, Γ ∪ {id : T}"
    repair: DECTYPABLE asks that the name be new, and REDECTYPABLE leaves a known name as it is.
    witness: published-redeclaration-changes-the-type
  - name: deref-any-name
    kind: differs
    rule: DEREF
    summary: a name that is not in the store can be read, and we take its value to be undefined
    conclusion: "⟨id, s⟩ → ⟨get(s, id), s⟩"
    repair: The name must be in the store, as in JavaScript, where any other read throws a ReferenceError.
    witness: published-missing-name-is-undefined

  - name: seq1-drops-any-expression
    kind: mutant
    rule: SEQ1
    summary: an expression is dropped whether or not it is a value yet
  - name: seq2-keeps-old-store
    kind: mutant
    rule: SEQ2
    summary: the store that the left side made is thrown away
  - name: assign1-keeps-old-store
    kind: mutant
    rule: ASSIGN1
    summary: the store that the right side made is thrown away
  - name: assign2-needs-declaration
    kind: mutant
    rule: ASSIGN2
    summary: only a name that is in the store can be assigned
  - name: assign2-yields-old-value
    kind: mutant
    rule: ASSIGN2
    summary: an assignment gives the value that the name held before
  - name: deref-takes-undefined-for-missing
    kind: mutant
    rule: DEREF
    summary: a name that holds undefined counts as absent from the store
  - name: var2-resets
    kind: mutant
    rule: VAR2
    summary: declaring a name again sets it to undefined
  - name: var3-drops-the-rest
    kind: mutant
    rule: VAR3
    summary: only the first of several declarations runs
  - name: read-has-fresh-type
    kind: mutant
    rule: IDTYPE
    summary: each read of a name gets a type variable of its own
  - name: target-is-forgotten
    kind: mutant
    rule: IDTYPEUNDEF
    summary: a name that an assignment creates is not added to the context
  - name: target-before-value
    kind: mutant
    rule: ASSTYPE
    summary: the target is typed first, so the value may read a name that the assignment creates
  - name: assigned-name-stays-unset
    kind: mutant
    rule: ASSTYPE
    summary: an assignment does not take away the mark unset
  - name: inner-constraints-are-lost
    kind: mutant
    rule: ASSTYPE
    summary: the constraints of the right side are left out of the conclusion
  - name: null-unifies-with-all
    kind: mutant
    rule: ASSTYPE
    summary: null may be assigned to a name of any type
