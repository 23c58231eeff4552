# The published text prints 55 rules and names none; they stand here in its order.
# σ maps variables to values and Σ maps labels to records.
language: records
families:
  - title: Whole programs
    phase: reduction
    judgement: "L →* ε"
    rules:
      - name: E-Terminates
        premises: ["⟨L, {}, {}⟩ →* ⟨ε, σ, Σ⟩"]
        conclusion: "L →* ε"
      - name: E-Diverges
        premises: ["⟨L, {}, {}⟩ →ω"]
        conclusion: "L →ω"
        note: >-
          No finite run proves the premise. A run that can still step when its fuel ends
          is counted under this rule, and is reported as out of fuel.

  - title: Order of evaluation
    phase: reduction
    judgement: "⟨t, σ, Σ⟩ → ⟨t′, σ′, Σ′⟩"
    rules:
      - name: E-Seq
        premises: ["⟨s1, σ1, Σ1⟩ → ⟨s2, σ2, Σ2⟩"]
        conclusion: "⟨s1; L, σ1, Σ1⟩ → ⟨s2; L, σ2, Σ2⟩"
        note: The printed result is s2 alone, which is not a list. It is read as s2; L.
      - name: E-Seq-Next
        premises: ["x is a value or skip"]
        conclusion: "⟨x; L, σ, Σ⟩ → ⟨L, σ, Σ⟩"
      - name: E-Assign-Right
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e2, σ2, Σ2⟩"]
        conclusion: "⟨i := e1, σ1, Σ1⟩ → ⟨i := e2, σ2, Σ2⟩"
      - name: E-Update-Left
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e3, σ2, Σ2⟩"]
        conclusion: "⟨e1.i := e2, σ1, Σ1⟩ → ⟨e3.i := e2, σ2, Σ2⟩"
        note: The printed premise steps e2. It is read as stepping e1. In print the stores cannot change (pure-expression-steps).
      - name: E-Update-Right
        premises: ["⟨e2, σ1, Σ1⟩ → ⟨e4, σ2, Σ2⟩"]
        conclusion: "⟨v.i := e2, σ1, Σ1⟩ → ⟨v.i := e4, σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-Block
        premises: ["⟨L1, σ1, Σ1⟩ → ⟨L2, σ2, Σ2⟩"]
        conclusion: "⟨{L1}, σ1, Σ1⟩ → ⟨{L2}, σ2, Σ2⟩"
      - name: E-Block-Done
        conclusion: "⟨{ε}, σ, Σ⟩ → ⟨skip, σ, Σ⟩"
      - name: E-IfStmt-Cond
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e2, σ2, Σ2⟩"]
        conclusion: "⟨if e1 then {L1} else {L2}, σ1, Σ1⟩ → ⟨if e2 then {L1} else {L2}, σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-Mul-Left
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e3, σ2, Σ2⟩"]
        conclusion: "⟨e1 * e2, σ1, Σ1⟩ → ⟨e3 * e2, σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-Mul-Right
        premises: ["⟨e2, σ1, Σ1⟩ → ⟨e4, σ2, Σ2⟩"]
        conclusion: "⟨v * e2, σ1, Σ1⟩ → ⟨v * e4, σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-Geq-Left
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e3, σ2, Σ2⟩"]
        conclusion: "⟨e1 >= e2, σ1, Σ1⟩ → ⟨e3 >= e2, σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-Geq-Right
        premises: ["⟨e2, σ1, Σ1⟩ → ⟨e4, σ2, Σ2⟩"]
        conclusion: "⟨v >= e2, σ1, Σ1⟩ → ⟨v >= e4, σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-App-Left
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e3, σ2, Σ2⟩"]
        conclusion: "⟨e1(e2), σ1, Σ1⟩ → ⟨e3(e2), σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-App-Right
        premises: ["⟨e2, σ1, Σ1⟩ → ⟨e4, σ2, Σ2⟩"]
        conclusion: "⟨v(e2), σ1, Σ1⟩ → ⟨v(e4), σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-Field-Left
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e2, σ2, Σ2⟩"]
        conclusion: "⟨e1.i, σ1, Σ1⟩ → ⟨e2.i, σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-If-Cond
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e4, σ2, Σ2⟩"]
        conclusion: "⟨if e1 then e2 else e3, σ1, Σ1⟩ → ⟨if e4 then e2 else e3, σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-Paren
        premises: ["⟨e1, σ1, Σ1⟩ → ⟨e2, σ2, Σ2⟩"]
        conclusion: "⟨(e1), σ1, Σ1⟩ → ⟨(e2), σ2, Σ2⟩"
        note: In print the stores cannot change (pure-expression-steps).
      - name: E-Paren-Done
        conclusion: "⟨(v), σ, Σ⟩ → ⟨v, σ, Σ⟩"

  - title: Computation
    phase: reduction
    judgement: "⟨t, σ, Σ⟩ → ⟨t′, σ′, Σ′⟩"
    rules:
      - name: E-Assign
        premises: ["σ2 = σ1 + {i ↦ v}"]
        conclusion: "⟨i := v, σ1, Σ⟩ → ⟨skip, σ2, Σ⟩"
      - name: E-Update
        premises: ["Σ1(l) = [M1]", "M1(i) = v1", "M2 = M1 + {i ↦ v2}", "Σ2 = Σ1 + {l ↦ [M2]}"]
        conclusion: "⟨l.i := v2, σ, Σ1⟩ → ⟨skip, σ, Σ2⟩"
        note: The text stores M2 without its brackets.
      - name: E-While
        conclusion: "⟨while e do {L}, σ, Σ⟩ → ⟨if e then {L ++ (while e do {L}; ε)} else {skip; ε}, σ, Σ⟩"
        note: The text writes L; while …, but ; puts a statement before a list. It is read as appending (++).
      - name: E-IfStmt-True
        conclusion: "⟨if true then {L1} else {L2}, σ, Σ⟩ → ⟨{L1}, σ, Σ⟩"
      - name: E-IfStmt-False
        conclusion: "⟨if false then {L1} else {L2}, σ, Σ⟩ → ⟨{L2}, σ, Σ⟩"
      - name: E-Mul
        premises: ["n3 = n1 * n2"]
        conclusion: "⟨n1 * n2, σ, Σ⟩ → ⟨n3, σ, Σ⟩"
        note: Numbers are 64-bit integers that wrap.
      - name: E-Geq-True
        premises: ["n1 ≥ n2"]
        conclusion: "⟨n1 >= n2, σ, Σ⟩ → ⟨true, σ, Σ⟩"
      - name: E-Geq-False
        premises: ["n1 < n2"]
        conclusion: "⟨n1 >= n2, σ, Σ⟩ → ⟨false, σ, Σ⟩"
      - name: E-App
        conclusion: "⟨fun i : T {e}(v), σ, Σ⟩ → ⟨{v/i}e, σ, Σ⟩"
        note: The body e is read as the list e; ε. The text does not define substitution, and ours avoids capture.
      - name: E-App-Block
        origin: added
        premises: ["L is not one expression"]
        conclusion: "⟨fun i : T {L}(v), σ, Σ⟩ → ⟨{{v/i}L}, σ, Σ⟩"
        note: The block stands as an expression. E-Block and E-Block-Done take it to skip, which counts as a value.
      - name: E-Field
        premises: ["Σ(l) = [M]", "M(i) = v"]
        conclusion: "⟨l.i, σ, Σ⟩ → ⟨v, σ, Σ⟩"
      - name: E-Var
        premises: ["σ(i) = v"]
        conclusion: "⟨i, σ, Σ⟩ → ⟨v, σ, Σ⟩"
      - name: E-If-True
        conclusion: "⟨if true then e1 else e2, σ, Σ⟩ → ⟨e1, σ, Σ⟩"
      - name: E-If-False
        conclusion: "⟨if false then e1 else e2, σ, Σ⟩ → ⟨e2, σ, Σ⟩"
      - name: E-Record
        premises: ["l fresh in Σ1", "Σ2 = Σ1 + {l ↦ [M]}"]
        conclusion: "⟨[M], σ, Σ1⟩ → ⟨l, σ, Σ2⟩"

  - title: Typing of programs and statements
    phase: typing
    judgement: "Γ ⊢ L : Top"
    rules:
      - name: T-Program
        premises: ["{} ⊢ L : T"]
        conclusion: "L : T"
      - name: T-Empty
        conclusion: "Γ ⊢ ε : Top"
      - name: T-Expr
        premises: ["Γ ⊢ e : T", "Γ ⊢ L : Top"]
        conclusion: "Γ ⊢ e; L : Top"
      - name: T-Declare
        premises: ["Γ ⊢ e : T", "i ∉ Γ", "i ∈ Δ ⇒ Δ(i) = T", "Γ + {i ↦ T} ⊢ L : Top"]
        conclusion: "Γ ⊢ i := e; L : Top"
        note: Δ gives one type, for the whole program, to each variable that some function body reads or writes.
        failable:
          - name: one-type
            asks: a variable that a function uses has the same type wherever it is declared
      - name: T-Assign
        premises: ["Γ ⊢ e : T1", "Γ(i) = T2", "i is not a parameter", "T1 <: T2", "Γ ⊢ L : Top"]
        conclusion: "Γ ⊢ i := e; L : Top"
        failable:
          - name: variable
            asks: the target is a variable and not a parameter
          - name: value
            asks: the value's type is a subtype of the variable's
      - name: T-Update
        premises: ["Γ ⊢ e1 : [TM]", "Γ ⊢ e2 : T2", "TM(i) = T3", "T2 <: T3", "Γ ⊢ L : Top"]
        conclusion: "Γ ⊢ e1.i := e2; L : Top"
        failable:
          - name: record
            asks: the target is a record
          - name: field
            asks: the record has the field
          - name: value
            asks: the value's type is a subtype of the field's
      - name: T-Block
        premises: ["Γ ⊢ L1 : Top", "Γ ⊢ L2 : Top"]
        conclusion: "Γ ⊢ {L1}; L2 : Top"
      - name: T-While
        premises: ["Γ ⊢ e : boolean", "Γ ⊢ L1 : Top", "Γ ⊢ L2 : Top"]
        conclusion: "Γ ⊢ while e do {L1}; L2 : Top"
        note: The printed rule has no rest of the list. It is read with one, as in T-Block.
        failable:
          - name: condition
            asks: the condition is a boolean
      - name: T-IfStmt
        premises: ["Γ ⊢ e : boolean", "Γ ⊢ L1 : Top", "Γ ⊢ L2 : Top", "Γ ⊢ L3 : Top"]
        conclusion: "Γ ⊢ if e then {L1} else {L2}; L3 : Top"
        note: The printed rule has no rest of the list. It is read with one, as in T-Block.
        failable:
          - name: condition
            asks: the condition is a boolean

  - title: Typing of expressions
    phase: typing
    judgement: "Γ ⊢ e : T"
    rules:
      - name: T-Mul
        premises: ["Γ ⊢ e1 : number", "Γ ⊢ e2 : number"]
        conclusion: "Γ ⊢ e1 * e2 : number"
        failable:
          - name: left
            asks: the left operand is a number
          - name: right
            asks: the right operand is a number
      - name: T-Geq
        premises: ["Γ ⊢ e1 : number", "Γ ⊢ e2 : number"]
        conclusion: "Γ ⊢ e1 >= e2 : boolean"
        failable:
          - name: left
            asks: the left operand is a number
          - name: right
            asks: the right operand is a number
      - name: T-App
        premises: ["Γ ⊢ e1 : T1 → T2", "Γ ⊢ e2 : T3", "T3 <: T1"]
        conclusion: "Γ ⊢ e1(e2) : T2"
        failable:
          - name: function
            asks: what is called is a function
          - name: argument
            asks: the argument's type is a subtype of the parameter's
      - name: T-Field
        premises: ["Γ ⊢ e : [TM]", "TM(i) = T"]
        conclusion: "Γ ⊢ e.i : T"
        failable:
          - name: record
            asks: the operand is a record
          - name: field
            asks: the record has the field
      - name: T-Record
        premises: ["TM = {i : T | Γ ⊢ M(i) : T}"]
        conclusion: "Γ ⊢ [M] : [TM]"
      - name: T-Var
        premises: ["Γ(i) = T"]
        conclusion: "Γ ⊢ i : T"
        failable:
          - name: bound
            asks: the variable is in scope
      - name: T-If-Else
        premises: ["Γ ⊢ e1 : boolean", "Γ ⊢ e2 : T1", "Γ ⊢ e3 : T2", "T1 <: T2"]
        conclusion: "Γ ⊢ if e1 then e2 else e3 : T2"
        note: >-
          On equal types T-If-Then applies too and gives the same type; the checker takes this rule.
          Branches that fit neither rule are reported here.
        failable:
          - name: condition
            asks: the condition is a boolean
          - name: branches
            asks: the type of one branch is a subtype of the other's
      - name: T-If-Then
        premises: ["Γ ⊢ e1 : boolean", "Γ ⊢ e2 : T1", "Γ ⊢ e3 : T2", "T2 <: T1"]
        conclusion: "Γ ⊢ if e1 then e2 else e3 : T1"
        failable:
          - name: condition
            asks: the condition is a boolean
      - name: T-Paren
        premises: ["Γ ⊢ e : T"]
        conclusion: "Γ ⊢ (e) : T"
      - name: T-Number
        conclusion: "Γ ⊢ n : number"
      - name: T-Boolean
        conclusion: "Γ ⊢ b : boolean"
      - name: T-Fun
        premises: ["Γ + {i ↦ T1} ⊢ L : T2"]
        conclusion: "Γ ⊢ fun i : T1 {L} : T1 → T2"
        note: Every list has type Top. A body that is one expression takes T-Fun-Expr.
      - name: T-Fun-Expr
        origin: added
        premises: ["Γ + {i ↦ T1} ⊢ e : T2"]
        conclusion: "Γ ⊢ fun i : T1 {e} : T1 → T2"

  - title: Subtyping
    phase: typing
    judgement: "T1 <: T2"
    rules:
      - name: S-Refl
        origin: added
        conclusion: "T <: T"
        note: The order of a record type's fields does not matter.
      - name: S-Top
        origin: added
        conclusion: "T <: Top"
      - name: S-Fun
        origin: added
        premises: ["T3 <: T1", "T2 <: T4"]
        conclusion: "T1 → T2 <: T3 → T4"
        failable:
          - name: parameter
            asks: the subtype takes every argument that the supertype takes
          - name: result
            asks: the subtype's result is a subtype of the supertype's
      - name: S-Record
        origin: added
        premises: ["dom TM2 ⊆ dom TM1", "TM1(i) = TM2(i) for each i ∈ dom TM2"]
        conclusion: "[TM1] <: [TM2]"
        failable:
          - name: width
            asks: the subtype has every field of the supertype
          - name: depth
            asks: a field has the same type in both, since it can be written

  - title: Typing of configurations
    phase: configuration
    judgement: "Γ; Ψ ⊢ ⟨L, σ, Σ⟩"
    rules:
      - name: T-Config
        origin: added
        premises: ["Γ ⊢ L : Top", "Γ ⊢ i ↦ σ(i) for each i ∈ Γ", "Γ ⊢ l ↦ Σ(l) for each l ∈ Ψ"]
        conclusion: "Γ; Ψ ⊢ ⟨L, σ, Σ⟩"
        note: >-
          Γ gives a variable the type of its declaration, and Ψ gives a label the type of its literal.
          A derivation shows the cell that the last step wrote; the others keep the derivations that they had.
      - name: T-Store
        origin: added
        premises: ["Γ ⊢ v : T", "T <: Γ(i)"]
        conclusion: "Γ ⊢ i ↦ v"
      - name: T-Heap
        origin: added
        premises: ["Ψ(l) = [TM]", "Γ ⊢ M(i) : Ti and Ti <: TM(i) for each i ∈ dom TM"]
        conclusion: "Γ ⊢ l ↦ [M]"
      - name: T-Skip
        origin: added
        conclusion: "Γ ⊢ skip : Top"
      - name: T-Label
        origin: added
        premises: ["Ψ(l) = T"]
        conclusion: "Γ ⊢ l : T"
      - name: T-Body
        origin: added
        premises: ["Γ ⊢ L : Top"]
        conclusion: "Γ ⊢ {L} : Top"
        note: The body of a call in progress, where it stands as an expression. As a statement it takes T-Block.
      - name: T-Closed
        origin: added
        premises: ["Γ0 ⊢ f : T"]
        conclusion: "Γ ⊢ f : T"
        note: A function that was substituted for a parameter sees the store's variables, Γ0, and no binder around it. Its premise is shown where it first appears.
      - name: T-Declare-Sub
        origin: added
        premises: ["Γ ⊢ e : T1", "T1 <: T", "Γ + {i ↦ T} ⊢ L : Top"]
        conclusion: "Γ ⊢ i := e; L : Top"
        note: T is the type at which T-Declare declared i in the source program.
      - name: T-Record-Sub
        origin: added
        premises: ["Γ ⊢ M(i) : Ti and Ti <: TM(i) for each i ∈ dom TM"]
        conclusion: "Γ ⊢ [M] : [TM]"
        note: "[TM] is the type that T-Record gave the literal in the source program."
      - name: T-If-Sub
        origin: added
        premises: ["Γ ⊢ e1 : boolean", "Γ ⊢ e2 : T1", "Γ ⊢ e3 : T2", "T1 <: T", "T2 <: T"]
        conclusion: "Γ ⊢ if e1 then e2 else e3 : T"
        note: T is the type that the conditional had in the source program.

switches:
  - name: pure-expression-steps
    kind: unsound
    blame: text
    because: >-
      The printed rules type x := [a = 1], and none of them can step it, since allocation changes Σ.
    rule: E-Assign-Right
    summary: a step inside an expression cannot change σ or Σ, here and in the twelve other rules that step a subexpression
    premises: ["⟨e1, σ, Σ⟩ → ⟨e2, σ, Σ⟩"]
    conclusion: "⟨i := e1, σ, Σ⟩ → ⟨i := e2, σ, Σ⟩"
    repair: >-
      The thirteen rules pass on the stores of their premise, as E-Seq and E-Block do.
      Otherwise no record can be allocated, and no function can write, inside an expression.
    witness: allocation-inside-an-assignment
  - name: expression-bodies-only
    kind: unsound
    blame: text
    because: >-
      The printed grammar and T-Fun allow a list as a body, and no printed rule can call such a function.
    rule: E-App
    summary: only a function whose body is one expression can be called
    conclusion: "⟨fun i : T {e}(v), σ, Σ⟩ → ⟨{v/i}e, σ, Σ⟩"
    repair: The grammar and T-Fun allow any list as a body, so E-App-Block runs the other bodies as blocks.
    witness: call-of-a-statement-body
  - name: redeclare-at-any-type
    kind: unsound
    blame: text
    because: >-
      The printed Γ is scoped and the printed σ is flat, so a function that leaves its block reads a variable of
      another type.
    rule: T-Declare
    summary: a variable that a function uses can be declared again at another type
    premises: ["Γ ⊢ e : T", "i ∉ Γ", "Γ + {i ↦ T} ⊢ L : Top"]
    conclusion: "Γ ⊢ i := e; L : Top"
    repair: >-
      Γ is scoped but σ is flat, and a function runs outside the scope in which it was checked.
      So all declarations of a name that some function uses must agree on its type.
    witness: escaped-function-reads-a-redeclared-variable
  - name: assign-to-parameter
    kind: unsound
    blame: additions
    because: >-
      A body that assigns can be called only by our E-App-Block, so under the published rules the assignment never
      runs.
    rule: T-Assign
    summary: a function can assign to its parameter
    premises: ["Γ ⊢ e : T1", "Γ(i) = T2", "T1 <: T2", "Γ ⊢ L : Top"]
    conclusion: "Γ ⊢ i := e; L : Top"
    repair: >-
      The target must not be a parameter. A parameter is substituted away and has no place in σ,
      so the assignment would write whatever variable has its name.
    witness: assignment-to-a-parameter-hits-a-variable
  - name: exact-field-assignment
    kind: strict
    rule: T-Update
    summary: a value assigned to a field must have exactly the field's type
    premises: ["Γ ⊢ e1 : T1", "Γ ⊢ e2 : T2", "T1 <: [i : T2]", "Γ ⊢ L : Top"]
    conclusion: "Γ ⊢ e1.i := e2; L : Top"
    repair: >-
      The value's type is a subtype of the field's, as in T-Assign. Fields are invariant,
      so the printed premise holds only when the two are equal.
    witness: field-takes-a-subtype
  - name: function-results-are-top
    kind: strict
    rule: T-Fun
    summary: a body is always typed as a list, so every function returns Top
    premises: ["Γ + {i ↦ T1} ⊢ L : T2"]
    conclusion: "Γ ⊢ fun i : T1 {L} : T1 → T2"
    repair: T-Fun-Expr gives a body that is one expression the type of the value that E-App returns.
    witness: result-of-a-call-is-used

  - {name: covariant-fields, kind: mutant, rule: S-Record, summary: "a field's type may be a subtype of the one asked for"}
  - {name: reversed-width, kind: mutant, rule: S-Record, summary: the record type with fewer fields is the subtype}
  - {name: covariant-parameters, kind: mutant, rule: S-Fun, summary: parameter types are compared in the same direction as results}
  - {name: reversed-argument, kind: mutant, rule: T-App, summary: "the parameter's type must be a subtype of the argument's"}
  - {name: branch-scope-leaks, kind: mutant, rule: T-IfStmt, summary: what the else branch declares stays in scope after it}
  - {name: loop-scope-leaks, kind: mutant, rule: T-While, summary: what the body declares stays in scope after the loop}
  - {name: assignment-narrows, kind: mutant, rule: T-Assign, summary: an assignment gives the variable the type of its value for the rest of the list}
  - {name: redeclare-at-subtype, kind: mutant, rule: T-Declare, summary: a variable that a function uses can be declared again at a subtype}
  - {name: if-takes-narrower-type, kind: mutant, rule: T-If-Then, summary: the conditional has the type of its narrower branch}
  - {name: capturing-substitution, kind: mutant, rule: E-App, summary: a binder captures the variables of a function that is substituted under it}
  - {name: substitution-ignores-shadowing, kind: mutant, rule: E-App, summary: substitution goes under a binder of the same name}
  - {name: substitution-skips-records, kind: mutant, rule: E-App, summary: substitution does not enter record literals}
  - {name: update-drops-other-fields, kind: mutant, rule: E-Update, summary: the updated record has only the assigned field}
  - {name: stale-label, kind: mutant, rule: E-Record, summary: a new record takes the label of the last one}
  - {name: comparison-gives-number, kind: mutant, rule: E-Geq-False, summary: a false comparison steps to 0}
  - {name: strict-comparison, kind: mutant, rule: E-Geq-True, summary: "the premise is n1 > n2, so no rule compares equal numbers"}
  - {name: discard-only-skip, kind: mutant, rule: E-Seq-Next, summary: "a list moves on after skip, but not after a value"}
  - {name: overlapping-comparison, kind: mutant, rule: E-Geq-False, summary: "the premise is n1 ≤ n2, so both rules compare equal numbers"}
  - {name: unordered-operands, kind: mutant, rule: E-Mul-Right, summary: the right operand may step before the left one is a value}
