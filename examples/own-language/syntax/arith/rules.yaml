language: arith
families:
  - title: Typing
    phase: typing
    judgement: "⊢ t : T"
    rules:
      - {name: T-Bool, origin: added, conclusion: "⊢ b : Bool"}
      - {name: T-Zero, origin: added, conclusion: "⊢ zero : Nat"}
      - name: T-If
        origin: added
        premises: ["⊢ t1 : Bool", "⊢ t2 : T", "⊢ t3 : T"]
        conclusion: "⊢ if t1 then t2 else t3 : T"
        failable:
          - {name: condition, asks: the condition is a Bool}
          - {name: branches, asks: the two branches have one type}

  - title: Reduction
    phase: reduction
    judgement: "t ⟶ t′"
    rules:
      - {name: E-IfTrue, origin: added, conclusion: "if true then t2 else t3 ⟶ t2"}
      - {name: E-IfFalse, origin: added, conclusion: "if false then t2 else t3 ⟶ t3"}
      - name: E-If
        origin: added
        premises: ["t1 ⟶ t1′"]
        conclusion: "if t1 then t2 else t3 ⟶ if t1′ then t2 else t3"

  - title: Typing of configurations
    phase: configuration
    judgement: "⊢ t keeps T"
    rules:
      - {name: C-Term, origin: added, premises: ["⊢ t : T"], conclusion: "⊢ t keeps T"}

switches:
  - {name: no-congruence, kind: mutant, rule: E-If, summary: no step is taken inside a condition}
