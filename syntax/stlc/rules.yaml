language: stlc
families:
  - title: Typing of terms
    phase: typing
    judgement: "Γ ⊢ M : τ"
    rules:
      - name: T-Int
        origin: added
        conclusion: "Γ ⊢ n : int"
      - name: T-Nil
        origin: added
        conclusion: "Γ ⊢ nil : (list int)"
      - name: T-Cons
        origin: added
        conclusion: "Γ ⊢ cons : (int → ((list int) → (list int)))"
      - name: T-Hd
        origin: added
        conclusion: "Γ ⊢ hd : ((list int) → int)"
      - name: T-Tl
        origin: added
        conclusion: "Γ ⊢ tl : ((list int) → (list int))"
      - name: T-Plus
        origin: added
        conclusion: "Γ ⊢ + : (int → (int → int))"
      - name: T-Var
        origin: added
        premises: ["Γ(x) = τ"]
        conclusion: "Γ ⊢ x : τ"
        failable:
          - {name: bound, asks: the variable is bound}
      - name: T-Abs
        origin: added
        premises: ["Γ, x : τ ⊢ M : σ"]
        conclusion: "Γ ⊢ (λ (x τ) M) : (τ → σ)"
      - name: T-App
        origin: added
        premises: ["Γ ⊢ M : (τ → σ)", "Γ ⊢ N : τ"]
        conclusion: "Γ ⊢ (M N) : σ"
        failable:
          - {name: function, asks: what is applied has a function type}
          - {name: argument, asks: the argument has the type that the function takes}

  - title: Reduction
    phase: reduction
    judgement: "M ⟶ M′"
    rules:
      - name: E-Function
        origin: added
        premises: ["M ⟶ M′"]
        conclusion: "(M N) ⟶ (M′ N)"
      - name: E-Argument
        origin: added
        premises: ["N ⟶ N′"]
        conclusion: "(v N) ⟶ (v N′)"
      - name: E-Beta
        origin: added
        conclusion: "((λ (x τ) M) v) ⟶ M[v/x]"
      - name: E-Hd
        origin: added
        conclusion: "(hd ((cons v1) v2)) ⟶ v1"
      - name: E-Tl
        origin: added
        conclusion: "(tl ((cons v1) v2)) ⟶ v2"
      - name: E-HdNil
        origin: added
        conclusion: "(hd nil) ⟶ error"
        note: The error replaces the whole program.
      - name: E-TlNil
        origin: added
        conclusion: "(tl nil) ⟶ error"
        note: The error replaces the whole program.
      - name: E-Plus
        origin: added
        premises: ["n = n1 + n2"]
        conclusion: "((+ n1) n2) ⟶ n"

  - title: Typing of configurations
    phase: configuration
    judgement: "⊢ M keeps τ"
    rules:
      - name: C-Term
        origin: added
        premises: ["∅ ⊢ M : τ"]
        conclusion: "⊢ M keeps τ"
        note: τ is the type of the program.
      - name: C-Error
        origin: added
        conclusion: "⊢ error keeps τ"

switches:
  - {name: lists-1, kind: mutant, rule: T-App, summary: "the argument is compared with the function's result type"}
  - {name: lists-2, kind: mutant, rule: E-Argument, summary: "((cons v) v) does not count as a value"}
  - {name: lists-3, kind: mutant, rule: T-App, summary: "the two sides of the function's type change places"}
  - {name: lists-4, kind: mutant, rule: T-Cons, summary: "cons is said to return an int"}
  - {name: lists-5, kind: mutant, rule: E-Tl, summary: "tl returns the head"}
  - {name: lists-6, kind: mutant, rule: E-Hd, summary: "hd takes apart (cons v), and not a whole list"}
  - {name: lists-7, kind: mutant, rule: E-Argument, summary: "no step is taken inside an argument"}
  - {name: lists-8, kind: mutant, rule: T-Var, summary: "look-up gives int for every bound variable"}
  - {name: lists-9, kind: mutant, rule: T-Var, summary: "look-up gives the innermost binder's type, whatever the name"}
  - {name: subst-1, kind: mutant, rule: E-Beta, summary: "substitution leaves every variable as it is"}
  - {name: subst-2, kind: mutant, rule: E-Beta, summary: "a binder is renamed, but its body is renamed the other way"}
  - {name: subst-3, kind: mutant, rule: E-Beta, summary: "substitution exchanges function and argument"}
  - {name: subst-4, kind: mutant, rule: E-Beta, summary: "a binder's fresh name may be the variable being replaced"}
  - {name: subst-5, kind: mutant, rule: E-Beta, summary: "substitution replaces all variables, whatever their names"}
  - {name: any-order, kind: mutant, rule: E-Argument, summary: "the argument may step before the function is a value"}
