language: oatlite
judgements:
  void-body: "the statements, checked with rt = void"
families:
  - title: Constants
    phase: typing
    judgement: "⊢ const : t"
    rules:
      - name: typ_int
        conclusion: "⊢ n : int"
      - name: typ_string
        conclusion: "⊢ s : string"

  - title: Binary operations
    phase: typing
    judgement: "⊢ bop : ft"
    rules:
      - name: typ_add
        conclusion: "⊢ + : (int, int) → int"
      - name: typ_mul
        conclusion: "⊢ * : (int, int) → int"
      - name: typ_sub
        conclusion: "⊢ - : (int, int) → int"
      - name: typ_eq
        origin: added
        conclusion: "⊢ == : (int, int) → int"

  - title: Expressions
    phase: typing
    judgement: "G;L ⊢ exp : t"
    rules:
      - name: typ_const
        premises: ["⊢ const : t"]
        conclusion: "G;L ⊢ const : t"
      - name: typ_var
        premises: ["x : t ∈ L"]
        conclusion: "G;L ⊢ x : t"
        failable:
          - name: bound
            asks: the variable is in scope
      - name: typ_bop
        premises: ["⊢ bop : (t1, t2) → t", "G;L ⊢ exp1 : t1", "G;L ⊢ exp2 : t2"]
        conclusion: "G;L ⊢ exp1 bop exp2 : t"
        failable:
          - name: left
            asks: the left operand has the type that the operator takes
          - name: right
            asks: the right operand has the type that the operator takes
      - name: typ_ecall
        premises: ["f : (t1, …, ti) → t ∈ G", "G;L ⊢ exp1 : t1", "…", "G;L ⊢ expi : ti"]
        conclusion: "G;L ⊢ f(exp1, …, expi) : t"
        failable:
          - name: function
            asks: the function exists
          - name: result
            asks: the function returns a value
          - name: arity
            asks: there are as many arguments as parameters
          - name: argument
            asks: each argument has the type of its parameter

  - title: Declarations
    phase: typing
    judgement: "G;L1 ⊢ decl ⇒ L2"
    rules:
      - name: typ_decl
        premises: ["G;L ⊢ exp : t", "x ∉ L"]
        conclusion: "G;L ⊢ t x = exp ⇒ L, x : t"
        failable:
          - name: initialiser
            asks: the initialiser has the declared type
          - name: fresh
            asks: no variable of that name is in scope
            harmless: >-
              The new variable would hide the old one until its block ends, in the context and in the store alike,
              so each use would still find a value of the type that it was given.

  - title: Statements
    phase: typing
    judgement: "G;L1;rt ⊢ stmt ⇒ L2"
    rules:
      - name: typ_sdecl
        premises: ["G;L1 ⊢ decl ⇒ L2"]
        conclusion: "G;L1;rt ⊢ decl; ⇒ L2"
      - name: typ_assn
        premises: ["x : t ∈ L", "G;L ⊢ exp : t"]
        conclusion: "G;L;rt ⊢ x = exp; ⇒ L"
        failable:
          - name: bound
            asks: the variable is in scope
          - name: value
            asks: the value has the type of the variable
      - name: typ_scall
        premises: ["f : (t1, …, ti) → void ∈ G", "G;L ⊢ exp1 : t1", "…", "G;L ⊢ expi : ti"]
        conclusion: "G;L;rt ⊢ f(exp1, …, expi); ⇒ L"
        failable:
          - name: function
            asks: the function exists
          - name: result
            asks: the function returns void
          - name: arity
            asks: there are as many arguments as parameters
          - name: argument
            asks: each argument has the type of its parameter
      - name: typ_if
        premises: ["G;L ⊢ exp : int", "G;L;rt ⊢ block1", "G;L;rt ⊢ block2"]
        conclusion: "G;L;rt ⊢ if (exp) block1 else block2 ⇒ L"
        failable:
          - name: condition
            asks: the condition is an int
      - name: typ_while
        premises: ["G;L ⊢ exp : int", "G;L;rt ⊢ block"]
        conclusion: "G;L;rt ⊢ while (exp) block ⇒ L"
        failable:
          - name: condition
            asks: the condition is an int
      - name: typ_retT
        premises: ["G;L ⊢ exp : t"]
        conclusion: "G;L;t ⊢ return exp; ⇒ L"
        failable:
          - name: value
            asks: the value has the return type
      - name: typ_retVoid
        conclusion: "G;L;void ⊢ return; ⇒ L"
        unreachable: typ_prog sets rt to int and no rule changes it, so no accepted program uses this rule.
        failable:
          - name: void
            asks: the return type is void

  - title: Blocks
    phase: typing
    judgement: "G;L;rt ⊢ block"
    rules:
      - name: typ_block
        premises: ["G;L0;rt ⊢ stmt1 … stmti ⇒ Li"]
        conclusion: "G;L0;rt ⊢ {stmt1 … stmti}"

  - title: Sequences of statements
    phase: typing
    judgement: "G;L0;rt ⊢ stmt1 … stmti ⇒ Li"
    rules:
      - name: typ_stmts
        premises: ["G;L0;rt ⊢ stmt1 ⇒ L1", "…", "G;Li−1;rt ⊢ stmti ⇒ Li"]
        conclusion: "G;L0;rt ⊢ stmt1 … stmti ⇒ Li"

  - title: Programs
    phase: typing
    judgement: "⊢ prog"
    rules:
      - name: typ_prog
        premises: ["G0;·;int ⊢ stmt1 … stmti ⇒ Li", "stmt1 … stmti returns"]
        conclusion: "⊢ stmt1 … stmti"
        note: Statements return when one of them is a return, or is an if whose two blocks both return.
        failable:
          - name: returns
            asks: every path through the program ends in a return

  - title: Reduction of expressions
    phase: reduction
    judgement: "K ⊢ exp → exp′"
    rules:
      - name: step_var
        origin: added
        premises: ["K(x) = v"]
        conclusion: "K ⊢ x → v"
        note: K(x) is the value of the newest variable called x in the open blocks K.
      - name: step_bop_left
        origin: added
        premises: ["K ⊢ exp1 → exp1′"]
        conclusion: "K ⊢ exp1 bop exp2 → exp1′ bop exp2"
      - name: step_bop_right
        origin: added
        premises: ["K ⊢ exp2 → exp2′"]
        conclusion: "K ⊢ v bop exp2 → v bop exp2′"
      - name: step_bop
        origin: added
        premises: ["n = n1 bop n2 in 32 bits"]
        conclusion: "K ⊢ n1 bop n2 → n"
        note: Sums, differences and products wrap. == gives 1 or 0.
      - name: step_argument
        origin: added
        premises: ["K ⊢ exp → exp′"]
        conclusion: "K ⊢ f(v1, …, vj, exp, …) → f(v1, …, vj, exp′, …)"
      - name: step_ecall
        origin: added
        premises: ["f(v1, …, vi) gives v"]
        conclusion: "K ⊢ f(v1, …, vi) → v"

  - title: Reduction of statements
    phase: reduction
    judgement: "K → K′"
    rules:
      - name: step_operand
        origin: added
        premises: ["K ▹ ⟨ρ, S[exp] ss⟩ ⊢ exp → exp′"]
        conclusion: "K ▹ ⟨ρ, S[exp] ss⟩ → K ▹ ⟨ρ, S[exp′] ss⟩"
        note: >-
          ⟨ρ, ss⟩ is an open block, with its variables and the statements left to run, and the innermost comes last.
          S is one of t x = □; and x = □; and f(v1, …, vj, □, …); and if (□) … and loop (□) … and return □;
      - name: step_decl
        origin: added
        conclusion: "K ▹ ⟨ρ, t x = v; ss⟩ → K ▹ ⟨(ρ, t x = v), ss⟩"
      - name: step_assn
        origin: added
        premises: ["x ∈ dom(K ▹ ⟨ρ, ss⟩)"]
        conclusion: "K ▹ ⟨ρ, x = v; ss⟩ → (K ▹ ⟨ρ, ss⟩)[x ↦ v]"
      - name: step_scall
        origin: added
        premises: ["f(v1, …, vi) prints s"]
        conclusion: "K ▹ ⟨ρ, f(v1, …, vi); ss⟩ → K ▹ ⟨ρ, ss⟩"
      - name: step_if_true
        origin: added
        premises: ["n ≠ 0"]
        conclusion: "K ▹ ⟨ρ, if (n) {ss1} else {ss2} ss⟩ → K ▹ ⟨ρ, ss⟩ ▹ ⟨·, ss1⟩"
      - name: step_if_false
        origin: added
        conclusion: "K ▹ ⟨ρ, if (0) {ss1} else {ss2} ss⟩ → K ▹ ⟨ρ, ss⟩ ▹ ⟨·, ss2⟩"
      - name: step_while
        origin: added
        conclusion: "K ▹ ⟨ρ, while (exp) block ss⟩ → K ▹ ⟨ρ, loop (exp) while (exp) block ss⟩"
        note: loop (exp′) while (exp) block is a loop whose condition has got as far as exp′.
      - name: step_loop_true
        origin: added
        premises: ["n ≠ 0"]
        conclusion: "K ▹ ⟨ρ, loop (n) while (exp) {ss1} ss⟩ → K ▹ ⟨ρ, while (exp) {ss1} ss⟩ ▹ ⟨·, ss1⟩"
      - name: step_loop_false
        origin: added
        conclusion: "K ▹ ⟨ρ, loop (0) while (exp) block ss⟩ → K ▹ ⟨ρ, ss⟩"
      - name: step_block_end
        origin: added
        conclusion: "K ▹ ⟨ρ, ss⟩ ▹ ⟨ρ′, ·⟩ → K ▹ ⟨ρ, ss⟩"
      - name: step_return
        origin: added
        conclusion: "K ▹ ⟨ρ, return v; ss⟩ → result v"

  - title: Typing of configurations
    phase: configuration
    judgement: "⊢ K : int"
    rules:
      - name: typ_config
        origin: added
        premises: ["L0 = ·", "Lj−1 ⊢ ⟨ρj, ssj⟩ ⇒ Lj for each j", "some ssj returns"]
        conclusion: "⊢ ⟨ρ1, ss1⟩ ▹ … ▹ ⟨ρk, ssk⟩ : int"
      - name: typ_open_block
        origin: added
        premises: ["L ⊢ t1 x1 = v1 ⇒ L1", "…", "Li−1 ⊢ ti xi = vi ⇒ Li", "G0;Li;int ⊢ ss ⇒ L′"]
        conclusion: "L ⊢ ⟨(t1 x1 = v1, …, ti xi = vi), ss⟩ ⇒ Li"
      - name: typ_binding
        origin: added
        premises: ["⊢ v : t"]
        conclusion: "L ⊢ t x = v ⇒ L, x : t"
      - name: typ_loop
        origin: added
        premises: ["G;L ⊢ exp′ : int", "G;L;rt ⊢ while (exp) block ⇒ L"]
        conclusion: "G;L;rt ⊢ loop (exp′) while (exp) block ⇒ L"
      - name: typ_result
        origin: added
        premises: ["⊢ v : int"]
        conclusion: "⊢ result v : int"

switches:
  - name: program-need-not-return
    kind: unsound
    blame: additions
    because: >-
      It is our semantics that makes a program stuck at its end, where another could give 0, as C does for main.
    rule: typ_prog
    summary: a program may end without returning its int
    premises: ["G0;·;int ⊢ stmt1 … stmti ⇒ Li"]
    conclusion: "⊢ stmt1 … stmti"
    repair: The statements must return on every path. Otherwise the run ends with no result, and is stuck.
    witness: published-program-ends-without-a-result
  - name: no-equality-rule
    kind: strict
    rule: typ_eq
    summary: "== has no type, so no program may use it"
    conclusion: "⊢ == : ft has no rule"
    repair: typ_eq is added, since == is in the grammar.
    witness: published-equality-has-no-type

  - name: equality-on-strings
    kind: mutant
    rule: typ_bop
    summary: "== takes any two operands of one type"
  - name: only-first-argument-compared
    kind: mutant
    rule: typ_ecall
    summary: arguments after the first may have any type
  - name: extra-arguments-allowed
    kind: mutant
    rule: typ_scall
    summary: a call may have more arguments than the function has parameters
  - name: variable-in-own-initialiser
    kind: mutant
    rule: typ_decl
    summary: a variable is in scope in its own initialiser
  - name: else-unchecked
    kind: mutant
    rule: typ_if
    summary: the second block is not checked
  - name: loop-body-unchecked
    kind: mutant
    rule: typ_while
    summary: the body is not checked
  - name: block-scope-leaks
    kind: mutant
    rule: typ_block
    summary: the variables of a block stay in the context after it
  - name: one-branch-returns
    kind: mutant
    rule: typ_prog
    summary: an if counts as returning when either block does
  - name: loop-body-returns
    kind: mutant
    rule: typ_prog
    summary: a loop counts as returning when its body does
  - name: operands-in-any-order
    kind: mutant
    rule: step_bop_right
    summary: the right operand may step before the left is a value
  - name: string-of-int-keeps-the-int
    kind: mutant
    rule: step_ecall
    summary: string_of_int gives its argument back
  - name: assignment-to-innermost-block-only
    kind: mutant
    rule: step_assn
    summary: only a variable of the innermost block can be assigned
  - name: only-one-is-true
    kind: mutant
    rule: step_if_true
    summary: the first block runs only when the condition is 1
  - name: negative-is-false-too
    kind: mutant
    rule: step_if_false
    summary: the second block runs when the condition is 0 or less
  - name: block-keeps-its-variables
    kind: mutant
    rule: step_block_end
    summary: the variables of a block pass to the block around it
  - name: return-ends-only-its-block
    kind: mutant
    rule: step_return
    summary: a return inside a block leaves that block, and the program goes on
