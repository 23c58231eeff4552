language: minisail
families:
  - title: Subtyping of base types
    phase: typing
    judgement: "Θ ⊢ b1 ≲ b2"
    rules:
      - name: SUBTYPE_BASE_REFL
        premises: ["σ = unify b1 b2"]
        conclusion: "Θ ⊢ b1 ≲ b2"
        failable:
          - name: unify
            asks: the two base types unify
      - name: SUBTYPE_BASE_FINITE_SET_SUBSET
        premises: ["{n1, …, nk} ⊆ {m1, …, mj}"]
        conclusion: "Θ ⊢ {n1, …, nk} ≲ {m1, …, mj}"
        failable:
          - name: subset
            asks: every member of the first set is in the second
      - name: SUBTYPE_BASE_FINITE_SET_INT
        conclusion: "Θ ⊢ {n1, …, nk} ≲ int"
      - name: SUBTYPE_BASE_INT_FINITE_SET
        origin: added
        conclusion: "Θ ⊢ int ≲ {n1, …, nk}"
        note: SUBTYPE_SUBTYPE then proves membership too. Without this rule no number has a finite set as its type.
  - title: Subtyping
    phase: typing
    judgement: "Θ; Γ ⊢ τ1 ≲ τ2"
    rules:
      - name: SUBTYPE_SUBTYPE
        premises: ["Θ ⊢ b1 ≲ b2", "x fresh", "Θ; Γ, x : b1[φ1[x/z]] ⊨ φ2[x/z]"]
        conclusion: "Θ; Γ ⊢ {z : b1 | φ1} ≲ {z : b2 | φ2}"
        failable:
          - name: valid
            asks: the first constraint implies the second
  - title: Well-formedness
    phase: typing
    judgement: "Θ; Γ ⊢ τ wf"
    rules:
      - name: WELL_FORMED
        origin: added
        premises:
          - "the names of types in τ are in Θ"
          - "the elements of vectors and lists, and type arguments, are unrefined"
          - "the variables of τ are in Γ"
          - "the constraints of τ are well-sorted"
        conclusion: "Θ; Γ ⊢ τ wf"
        note: A premise of every rule whose phrase has a written type, signature or constraint.
        failable:
          - name: known
            asks: each type that is named is declared, complete and given its arguments
          - name: element
            asks: no refinement or finite set stands where a constraint cannot reach it
          - name: scope
            asks: a constraint mentions only immutable variables that are in scope
          - name: sort
            asks: a constraint applies its operators to operands of the right base types
  - title: Synthesis for values
    phase: typing
    judgement: "Θ; Γ ⊢ v ⇒ τ"
    rules:
      - name: INFER_V_VAR
        premises: ["x : b[φ] ∈ Γ"]
        conclusion: "Θ; Γ ⊢ x ⇒ {z : b | z = x}"
        note: "Printed with φ[z/x]. Patterns bind every variable of a program by an equation, so the two say the same."
        failable:
          - name: bound
            asks: the variable is in scope
      - name: INFER_V_TRUE
        conclusion: "Θ; Γ ⊢ true ⇒ {z : bool | z = true}"
      - name: INFER_V_FALSE
        conclusion: "Θ; Γ ⊢ false ⇒ {z : bool | z = false}"
      - name: INFER_V_NUM
        conclusion: "Θ; Γ ⊢ n ⇒ {z : int | z = n}"
      - name: INFER_V_BITONE
        conclusion: "Θ; Γ ⊢ bitone ⇒ {z : bit | z = bitone}"
      - name: INFER_V_BITZERO
        conclusion: "Θ; Γ ⊢ bitzero ⇒ {z : bit | z = bitzero}"
      - name: INFER_V_UNIT
        conclusion: "Θ; Γ ⊢ () ⇒ {z : unit | z = ()}"
        note: A reconstruction. Our copy of the text repeats INFER_V_BITZERO in its place.
      - name: INFER_V_BITVEC
        premises: ["Θ; Γ ⊢ vi ⇒ {z : b | φi}", "default order ∈ Θ"]
        conclusion: "Θ; Γ ⊢ [v1, …, vn] ⇒ {z : vec order b | z = [v1, …, vn]}"
        failable:
          - name: operands
            asks: the elements have one base type
          - name: order
            asks: a default order has been declared
            harmless: no operation on vectors depends on their order
      - name: INFER_V_TUPLE
        premises: ["Θ; Γ ⊢ vi ⇒ {z : bi | φi}"]
        conclusion: "Θ; Γ ⊢ (v1, …, vn) ⇒ {z : (b1, …, bn) | z = (v1, …, vn)}"
      - name: INFER_V_LIST_CONS
        premises: ["Θ; Γ ⊢ v1 ⇒ {z : b | φ1}", "Θ; Γ ⊢ v2 ⇒ {z : list b | φ2}"]
        conclusion: "Θ; Γ ⊢ v1 :: v2 ⇒ {z : list b | z = v1 :: v2}"
        failable:
          - name: operands
            asks: the tail is a list of the head's base type
      - name: INFER_V_CONSTR
        premises:
          - "Θ(C) = b, {z : b2 | φ2}"
          - "Θ; Γ ⊢ v ⇒ {z : b1 | φ1}"
          - "σ = unify b1 b2"
          - "Θ; Γ ⊢ {z : b1[σ] | φ1} ≲ {z : b2[σ] | φ2}"
        conclusion: "Θ; Γ ⊢ C v ⇒ {z : b[σ] | z = C v}"
      - name: INFER_V_STRING
        origin: added
        conclusion: "Θ; Γ ⊢ s ⇒ {z : string | z = s}"
      - name: INFER_V_REAL
        origin: added
        conclusion: "Θ; Γ ⊢ r ⇒ {z : real | z = r}"
      - name: INFER_V_UNDEFINED
        origin: added
        conclusion: "Θ; Γ ⊢ undefined ⇒ {z : undef | z = undefined}"
      - name: INFER_V_LIST
        origin: added
        premises: ["Θ; Γ ⊢ vi ⇒ {z : b | φi}"]
        conclusion: "Θ; Γ ⊢ [|v1, …, vn|] ⇒ {z : list b | z = [|v1, …, vn|]}"
        failable:
          - name: operands
            asks: the elements have one base type
      - name: INFER_V_CLOSED
        origin: added
        premises:
          - "w is built from parts of the base types that b names"
          - "each payload in w satisfies its constructor's constraint"
        conclusion: "Θ; Γ ⊢ w ⇒ {z : b | z = w}"
        note: "w is a value that nobody wrote: the first value of a register, the argument of main, or the result of a step."
  - title: Checking of values
    phase: typing
    judgement: "Θ; Γ ⊢ v ⇐ τ"
    rules:
      - name: CHECK_V_V
        premises: ["Θ; Γ ⊢ v ⇒ τ1", "Θ; Γ ⊢ τ1 ≲ τ2"]
        conclusion: "Θ; Γ ⊢ v ⇐ τ2"
        note: No printed rule has this judgement as a premise. Registers, main and the store use it.
  - title: Synthesis for patterns
    phase: typing
    judgement: "Θ; Γ ⊢ pat ⇒ τ ⇝ x; γ"
    rules:
      - name: INFER_PATM_TYP
        premises: ["x fresh", "Θ; Γ, x : b[φ[x/z]] ⊢ pat ⇐ {z : b | φ} ⇝ x; γ"]
        conclusion: "Θ; Γ ⊢ ({z : b | φ}) pat ⇒ {z : b | φ} ⇝ x; x : b[φ[x/z]], γ"
        note: No printed rule has this judgement as a premise. CHECK_E_LET_TYP uses it.
  - title: Checking of lists of patterns
    phase: typing
    judgement: "Θ; Γ ⊢ pat1 … patn ⇐ b1 … bn ⇝ γ; x1 … xn"
    rules:
      - name: CHECK_PATMS_NIL
        conclusion: "Θ; Γ ⊢ ε ⇐ ε ⇝ ε; ε"
      - name: CHECK_PATMS_CONS
        premises: ["Θ; Γ ⊢ pat ⇐ {z : b | true} ⇝ x; γ1", "Θ; Γ, γ1 ⊢ pats ⇐ bs ⇝ γ2; xs"]
        conclusion: "Θ; Γ ⊢ pat pats ⇐ b bs ⇝ γ1, γ2; x xs"
  - title: Checking of patterns
    phase: typing
    judgement: "Θ; Γ ⊢ pat ⇐ τ ⇝ x; γ"
    rules:
      - name: CHECK_PATM_WILD
        conclusion: "Θ; Γ ⊢ _ ⇐ τ ⇝ x; ε"
      - name: CHECK_PATM_ID
        conclusion: "Θ; Γ ⊢ id ⇐ {z : b | φ} ⇝ x; id : b[x = id]"
      - name: CHECK_PATM_LIT
        premises: ["lit has the base type b", "x2 fresh"]
        conclusion: "Θ; Γ ⊢ lit ⇐ {z : b | φ} ⇝ x1; x2 : b[x1 = lit]"
        note: Printed without the first premise, which x1 = lit needs in order to be well-sorted.
        failable:
          - name: base
            asks: the literal has the base type of the matched value
      - name: CHECK_PATM_CTOR
        premises:
          - "Θ(C) = τ1, {z : b | φ}"
          - "x2 fresh"
          - "Θ; Γ, x2 : b[φ[x2/z] ∧ x = C x2] ⊢ (pat1, …, patn) ⇐ {z : b | φ} ⇝ x2; γ"
          - "Θ; Γ ⊢ τ2 ≲ τ1"
        conclusion: "Θ; Γ ⊢ C(pat1, …, patn) ⇐ τ2 ⇝ x; x2 : b[φ[x2/z] ∧ x = C x2], γ"
        note: Printed with x2 for both the payload and the matched value, which equates values of different types.
        failable:
          - name: declared
            asks: the constructor is declared
      - name: CHECK_PATM_CTOR_SINGLE
        premises:
          - "Θ(C) = τ1, {z : b | φ}"
          - "x2 fresh"
          - "Θ; Γ, x2 : b[φ[x2/z] ∧ x = C x2] ⊢ pat ⇐ {z : b | φ} ⇝ x2; γ"
          - "Θ; Γ ⊢ τ2 ≲ τ1"
        conclusion: "Θ; Γ ⊢ C(pat) ⇐ τ2 ⇝ x; x2 : b[φ[x2/z] ∧ x = C x2], γ"
        note: Read as CHECK_PATM_CTOR is.
        failable:
          - name: declared
            asks: the constructor is declared
      - name: CHECK_PATM_TUPLE
        premises: ["γ1 names the projections x1 … xn of x", "Θ; Γ, γ1 ⊢ pat1 … patn ⇐ b1 … bn ⇝ γ2; x1 … xn"]
        conclusion: "Θ; Γ ⊢ (pat1, …, patn) ⇐ {z : (b1, …, bn) | φ} ⇝ x; γ1, γ2"
        failable:
          - name: shape
            asks: the matched value is a tuple with as many parts
      - name: CHECK_PATM_TYP
        premises: ["Θ; Γ ⊢ τ1 wf", "Θ; Γ ⊢ pat ⇐ τ1 ⇝ x; γ", "Θ; Γ, γ ⊢ τ2 ≲ τ1"]
        conclusion: "Θ; Γ ⊢ (τ1) pat ⇐ τ2 ⇝ x; γ"
      - name: CHECK_PATM_AS
        origin: added
        premises: ["Θ; Γ ⊢ pat ⇐ {z : b | φ} ⇝ x; γ"]
        conclusion: "Θ; Γ ⊢ pat as id ⇐ {z : b | φ} ⇝ x; γ, id : b[x = id]"
      - name: CHECK_PATM_AS_TYP
        origin: added
        premises: ["Θ; Γ ⊢ (τ1) pat ⇐ τ2 ⇝ x; γ"]
        conclusion: "Θ; Γ ⊢ pat as τ1 ⇐ τ2 ⇝ x; γ"
      - name: CHECK_PATM_VECTOR
        origin: added
        premises: ["γ1 = x1 … xn : b[x = [x1, …, xn]]", "Θ; Γ, γ1 ⊢ pat1 … patn ⇐ b … b ⇝ γ2; x1 … xn"]
        conclusion: "Θ; Γ ⊢ [pat1, …, patn] ⇐ {z : vec order b | φ} ⇝ x; γ1, γ2"
        failable:
          - name: shape
            asks: the matched value is a vector
      - name: CHECK_PATM_VEC_CONCAT
        origin: added
        premises:
          - "b = vec order b′"
          - "at most one part has no fixed length"
          - "γ1 = x1 … xn : b[x = [x1; …; xn]]"
          - "Θ; Γ, γ1 ⊢ pat1 … patn ⇐ b … b ⇝ γ2; x1 … xn"
        conclusion: "Θ; Γ ⊢ [pat1; …; patn] ⇐ {z : b | φ} ⇝ x; γ1, γ2"
        failable:
          - name: shape
            asks: the matched value is a vector
          - name: lengths
            asks: the parts split a vector in only one way
      - name: CHECK_PATM_LIST
        origin: added
        premises: ["γ1 = x1 … xn : b[x = [|x1, …, xn|]]", "Θ; Γ, γ1 ⊢ pat1 … patn ⇐ b … b ⇝ γ2; x1 … xn"]
        conclusion: "Θ; Γ ⊢ [|pat1, …, patn|] ⇐ {z : list b | φ} ⇝ x; γ1, γ2"
        failable:
          - name: shape
            asks: the matched value is a list
      - name: CHECK_PATM_CONS
        origin: added
        premises:
          - "γ1 = x1 : b[true], x2 : list b[x = x1 :: x2]"
          - "Θ; Γ, γ1 ⊢ pat1 pat2 ⇐ b (list b) ⇝ γ2; x1 x2"
        conclusion: "Θ; Γ ⊢ pat1 :: pat2 ⇐ {z : list b | φ} ⇝ x; γ1, γ2"
        failable:
          - name: shape
            asks: the matched value is a list
      - name: CHECK_PATM_STRING_APPEND
        origin: added
        premises:
          - "at most one part has no fixed length"
          - "γ1 = x1 … xn : string[x = x1 ^^ … ^^ xn]"
          - "Θ; Γ, γ1 ⊢ pat1 … patn ⇐ string … string ⇝ γ2; x1 … xn"
        conclusion: "Θ; Γ ⊢ pat1 ^^ … ^^ patn ⇐ {z : string | φ} ⇝ x; γ1, γ2"
        failable:
          - name: shape
            asks: the matched value is a string
          - name: lengths
            asks: the parts split a string in only one way
  - title: Synthesis for l-values
    phase: typing
    judgement: "Θ; Γ; Δ ⊢ lexp ⇒ τ ⇝ Δ′"
    rules:
      - name: INFER_LEXP_VAR_BOUND
        premises: ["u : τ ∈ Δ"]
        conclusion: "Θ; Γ; Δ ⊢ u ⇒ τ ⇝ Δ"
        failable:
          - name: bound
            asks: the variable has been declared
      - name: INFER_LEXP_CAST_NOT_BOUND
        premises: ["u ∉ Δ", "Θ; Γ ⊢ τ wf"]
        conclusion: "Θ; Γ; Δ ⊢ (τ) u ⇒ τ ⇝ Δ + u : τ"
      - name: INFER_LEXP_CAST_BOUND
        premises: ["u : τ1 ∈ Δ", "Θ; Γ ⊢ τ2 wf", "Θ; Γ ⊢ τ2 ≲ τ1"]
        conclusion: "Θ; Γ; Δ ⊢ (τ2) u ⇒ τ2 ⇝ Δ ++ u : τ2"
        note: A register keeps its declared type, since any call may write to it.
      - name: INFER_LEXP_TUP
        premises: ["Θ; Γ; Δ ⊢ (lexp1 … lexpn) ⇒ ({z : b1 | φ1} … {z : bn | φn}) ⇝ Δ′"]
        conclusion: "Θ; Γ; Δ ⊢ (lexp1, …, lexpn) ⇒ {z : (b1, …, bn) | φ1[proj 1 z/z] ∧ … ∧ φn[proj n z/z]} ⇝ Δ′"
      - name: INFER_LEXP_FIELD
        premises:
          - "Θ(f) = b, τ1"
          - "Θ; Γ; Δ ⊢ lexp ⇒ {z : b2 | φ2} ⇝ Δ′"
          - "Θ; Γ ⊢ {z : b2 | φ2} ≲ τ1"
          - "y : b2[φ2[y/z]] fresh"
        conclusion: "Θ; Γ; Δ ⊢ lexp.f ⇒ {z : b | φ2[{y with f = z}/z]} ⇝ Δ′"
        failable:
          - name: field
            asks: the field is declared
  - title: Synthesis for lists of l-values
    phase: typing
    judgement: "Θ; Γ; Δ ⊢ (lexp1 … lexpn) ⇒ (τ1 … τn) ⇝ Δ′"
    rules:
      - name: INFER_LEXPS_NIL
        conclusion: "Θ; Γ; Δ ⊢ () ⇒ () ⇝ Δ"
      - name: INFER_LEXPS_CONS
        premises: ["Θ; Γ; Δ ⊢ lexp ⇒ τ ⇝ Δ′", "Θ; Γ; Δ′ ⊢ (lexps) ⇒ (τs) ⇝ Δ″"]
        conclusion: "Θ; Γ; Δ ⊢ (lexp lexps) ⇒ (τ τs) ⇝ Δ″"
        note: What INFER_LEXP_FIELD supposes of y becomes a hypothesis within τ, since Δ′ may hold a type that is not proved yet.
  - title: Checking of lists of l-values
    phase: typing
    judgement: "Θ; Γ; Δ ⊢ (lexp1 … lexpn) ⇐ (τ1 … τn) ⇝ Δ′"
    rules:
      - name: CHECK_LEXPS_NIL
        conclusion: "Θ; Γ; Δ ⊢ () ⇐ () ⇝ Δ"
      - name: CHECK_LEXPS_CONS
        premises: ["Θ; Γ; Δ ⊢ lexp ⇐ τ ⇝ Δ′", "Θ; Γ; Δ′ ⊢ (lexps) ⇐ (τs) ⇝ Δ″"]
        conclusion: "Θ; Γ; Δ ⊢ (lexp lexps) ⇐ (τ τs) ⇝ Δ″"
  - title: Checking of l-values
    phase: typing
    judgement: "Θ; Γ; Δ ⊢ lexp ⇐ τ ⇝ Δ′"
    rules:
      - name: CHECK_LEXP_VAR_NOT_BOUND
        premises: ["u ∉ Δ"]
        conclusion: "Θ; Γ; Δ ⊢ u ⇐ τ ⇝ Δ + u : τ"
        note: "It is reached only for a part of a tuple, where τ is {z : b | true}."
      - name: CHECK_LEXP_SUBTYPE_INFER
        premises: ["Θ; Γ; Δ ⊢ lexp ⇒ τ2 ⇝ Δ′", "Θ; Γ ⊢ τ1 ≲ τ2"]
        conclusion: "Θ; Γ; Δ ⊢ lexp ⇐ τ1 ⇝ Δ′"
      - name: CHECK_LEXP_TUPLE
        premises:
          - "x : (b1, …, bn)[φ[x/z]] fresh"
          - "τi = {z : bi | true} if lexpi is a new variable, and {z : bi | z = proj i x} if not"
          - "Θ; Γ; Δ ⊢ (lexp1 … lexpn) ⇐ (τ1 … τn) ⇝ Δ′"
        conclusion: "Θ; Γ; Δ ⊢ (lexp1, …, lexpn) ⇐ {z : (b1, …, bn) | φ} ⇝ Δ′"
        failable:
          - name: shape
            asks: the assigned value is a tuple with as many parts
  - title: Arms
    phase: typing
    judgement: "Θ; Φ; Γ; Δ ⊢ pexp ⇐ τ1, τ2"
    rules:
      - name: CHECK_PEXP_EXP
        premises: ["Θ; Γ ⊢ pat ⇐ τ1 ⇝ x; γ", "Θ; Φ; Γ, γ; Δ ⊢ e ⇐ τ2"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ pat => e ⇐ τ1, τ2"
        note: x is the name that the matched value already has, so what a pattern shows is known of that value.
      - name: CHECK_PEXP_WHEN
        premises:
          - "Θ; Γ ⊢ pat ⇐ τ1 ⇝ x; γ"
          - "Θ; Φ; Γ, γ; Δ ⊢ e1 ⇒ {z : bool | φ} ⇝ x′; γ2"
          - "Θ; Φ; Γ, γ, γ2, x′ = true; Δ ⊢ e2 ⇐ τ2"
        conclusion: "Θ; Φ; Γ; Δ ⊢ pat when e1 => e2 ⇐ τ1, τ2"
        failable:
          - name: guard
            asks: the guard is a bool
  - title: Overloading
    phase: typing
    judgement: "Θ; Γ ⊢ τ matches a1, …, an ⇝ a; σ"
    rules:
      - name: MATCH_ARG_HEAD
        premises: ["σ = unify b1 b2", "Θ; Γ ⊢ {z : b2[σ] | φ2} ≲ {z : b1[σ] | φ1[z/x]}"]
        conclusion: "Θ; Γ ⊢ {z : b2 | φ2} matches (x : b1[φ1] -> τ), as ⇝ x : b1[φ1] -> τ; σ"
      - name: MATCH_ARG_TAIL
        premises: ["no value of τ is in the domain of a1", "Θ; Γ ⊢ τ matches as ⇝ a; σ"]
        conclusion: "Θ; Γ ⊢ τ matches a1, as ⇝ a; σ"
        note: A reconstruction, since the rule is illegible in our copy of the text. A proof by constraints fixes the unknowns of τ, unless the argument is a constant.
        failable:
          - name: disjoint
            asks: the argument cannot belong to a signature that is passed over
  - title: Application
    phase: typing
    judgement: "Θ; Φ; Γ; Δ ⊢ (a1, …, an) e ⇒ τ ⇝ x; γ"
    rules:
      - name: INFER_APP_APP_HEAD
        premises:
          - "Θ; Φ; Γ; Δ ⊢ e ⇒ τ2 ⇝ x2; γ"
          - "Θ; Γ, γ ⊢ τ2 matches as ⇝ x1 : b1[φ1] -> {z : b3 | φ3}; σ"
          - "x3 fresh"
        conclusion: "Θ; Φ; Γ; Δ ⊢ (as) e ⇒ {z : b3[σ] | φ3[x2/x1]} ⇝ x3; γ, x3 : b3[σ][φ3[x3/z][x2/x1]]"
        note: "Printed with [x1/x2], which substitutes the parameter for the argument."
  - title: Synthesis for lists of expressions
    phase: typing
    judgement: "Θ; Φ; Γ; Δ ⊢ e1 … en ⇒ τ1 … τn ⇝ x1 … xn; γ"
    rules:
      - name: INFER_E_LIST_NIL
        conclusion: "Θ; Φ; Γ; Δ ⊢ ε ⇒ ε ⇝ ε; ε"
      - name: INFER_E_LIST_CONS
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ1", "Θ; Φ; Γ, γ1; Δ ⊢ es ⇒ τs ⇝ xs; γ2"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ e es ⇒ τ τs ⇝ x xs; γ1, γ2"
  - title: Bindings
    phase: typing
    judgement: "Θ; Φ; Γ; Δ ⊢ let pat = e ⇝ γ"
    rules:
      - name: LETBIND_INFER
        premises:
          - "Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ1"
          - "Θ; Γ, γ1 ⊢ pat ⇐ τ ⇝ x; γ2"
          - "the variables of pat are not in Γ"
        conclusion: "Θ; Φ; Γ; Δ ⊢ let pat = e ⇝ γ1, γ2"
        failable:
          - name: fresh
            asks: the pattern shadows no immutable variable
            harmless: each binding gets a logical variable of its own, so a constraint never captures a later name
      - name: LETBIND_CHECK
        premises:
          - "Θ; Γ ⊢ {z : b | φ} wf"
          - "Θ; Φ; Γ; Δ ⊢ e ⇐ {z : b | φ}"
          - "Θ; Γ, x : b[φ[x/z]] ⊢ pat ⇐ {z : b | φ} ⇝ x; γ"
          - "the variables of pat are not in Γ"
        conclusion: "Θ; Φ; Γ; Δ ⊢ let ({z : b | φ}) pat = e ⇝ x : b[φ[x/z]], γ"
        note: Our copy of the text does not show the last premise, which is that of LETBIND_INFER.
        failable:
          - name: fresh
            asks: the pattern shadows no immutable variable
            harmless: each binding gets a logical variable of its own, so a constraint never captures a later name
  - title: Synthesis for expressions
    phase: typing
    judgement: "Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ"
    rules:
      - name: INFER_E_VAL
        premises: ["Θ; Γ ⊢ v ⇒ {z : b | φ}"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ v ⇒ {z : b | φ} ⇝ x; x : b[φ[x/z]]"
        note: "This judgement is printed without Δ, which its rules need. Throughout, x is fresh."
      - name: INFER_E_MVAR
        premises: ["u : {z : b | φ} ∈ Δ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ u ⇒ {z : b | φ} ⇝ x; x : b[φ[x/z]]"
      - name: INFER_E_SIZEOF
        premises: ["Θ; Γ ⊢ ce : int wf"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ sizeof ce ⇒ {z : int | z = ce} ⇝ x; x : int[x = ce]"
      - name: INFER_E_CONSTRAINT
        premises: ["Θ; Γ ⊢ φ : bool wf"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ constraint φ ⇒ {z : bool | z = φ} ⇝ x; x : bool[x = φ]"
      - name: INFER_E_APP
        premises: ["Φ(f) = a1, …, an", "Θ; Φ; Γ; Δ ⊢ (a1, …, an) e ⇒ τ ⇝ x; γ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ f e ⇒ τ ⇝ x; γ"
        failable:
          - name: declared
            asks: the function is declared
      - name: INFER_E_TUPLE
        premises: ["Θ; Φ; Γ; Δ ⊢ e1 … en ⇒ {z : b1 | φ1} … {z : bn | φn} ⇝ x1 … xn; γ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ (e1, …, en) ⇒ {z : (b1, …, bn) | z = (x1, …, xn)} ⇝ x; γ, x : (b1, …, bn)[x = (x1, …, xn)]"
      - name: INFER_E_VEC_CONCAT
        premises: ["Θ; Φ; Γ; Δ ⊢ ei ⇒ {z : vec order b | φi} ⇝ xi; γi"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ [e1; …; en] ⇒ {z : vec order b | z = [x1; …; xn]} ⇝ x; γ1, …, γn, x : vec order b[x = [x1; …; xn]]"
        note: "Printed with len z = sum(x1 … xn), which adds vectors. The exact type implies len z = sum(len x1 … len xn)."
        failable:
          - name: operands
            asks: the parts are vectors of one order and base type
      - name: INFER_E_FIELD_ACCESS
        premises: ["Θ(f) = b, τ1", "Θ; Φ; Γ; Δ ⊢ e ⇒ τ2 ⇝ x1; γ", "Θ; Γ, γ ⊢ τ2 ≲ τ1"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ e.f ⇒ {z : b | z = x1.f} ⇝ x2; γ, x2 : b[x2 = x1.f]"
        failable:
          - name: field
            asks: the field is declared
      - name: INFER_E_LOOP
        premises:
          - "Θ; Φ; Γ; Δ ⊢ e1 ⇒ {z : bool | φ} ⇝ x1; γ1"
          - "γ = γ1 for while, and ε for until"
          - "Θ; Φ; Γ, γ; Δ ⊢ e2 ⇐ {z : unit | true}"
        conclusion: "Θ; Φ; Γ; Δ ⊢ loop e1 e2 ⇒ {z : unit | true} ⇝ x; x : unit[true]"
        failable:
          - name: condition
            asks: the condition is a bool
      - name: INFER_E_RECORD_UPDATE
        premises:
          - "Θ; Φ; Γ; Δ ⊢ e ⇒ {z : b | φ} ⇝ x0; γ1"
          - "b has the distinct fields f1 : b1 … fn : bn"
          - "Θ; Φ; Γ, γ1; Δ ⊢ e1 … en ⇐ b1 … bn ⇝ x1 … xn; γ2"
          - "r = {x0 with f1 = x1; …; fn = xn}"
        conclusion: "Θ; Φ; Γ; Δ ⊢ {e with f1 = e1; …; fn = en} ⇒ {z : b | z = r} ⇝ x; γ1, γ2, x : b[x = r]"
        failable:
          - name: fields
            asks: the value is a record with these fields
      - name: INFER_E_BOP
        origin: added
        premises:
          - "Θ; Φ; Γ; Δ ⊢ e1 ⇒ τ1 ⇝ x1; γ1"
          - "Θ; Φ; Γ, γ1; Δ ⊢ e2 ⇒ τ2 ⇝ x2; γ2"
          - "x1 bop x2 has the base type b"
          - "Θ; Γ, γ1, γ2 ⊨ x2 ≠ 0 for div and mod"
        conclusion: "Θ; Φ; Γ; Δ ⊢ e1 bop e2 ⇒ {z : b | z = x1 bop x2} ⇝ x; γ1, γ2, x : b[x = x1 bop x2]"
        failable:
          - name: operands
            asks: the operator takes operands of these base types
          - name: divisor
            asks: a divisor is not 0
      - name: INFER_E_UOP
        origin: added
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x1; γ", "uop x1 has the base type b", "Θ; Γ, γ ⊨ x1 ≥ 0 for exp"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ uop e ⇒ {z : b | z = uop x1} ⇝ x; γ, x : b[x = uop x1]"
        failable:
          - name: operands
            asks: the operator takes an operand of this base type
          - name: exponent
            asks: an exponent is not negative
      - name: INFER_E_PROJ
        origin: added
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇒ {z : (b1, …, bn) | φ} ⇝ x1; γ", "1 ≤ i ≤ n"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ proj i e ⇒ {z : bi | z = proj i x1} ⇝ x; γ, x : bi[x = proj i x1]"
        failable:
          - name: operands
            asks: the value is a tuple with such a part
      - name: INFER_E_CTOR
        origin: added
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇒ τ1 ⇝ x1; γ", "Θ(C) = b, τ2", "Θ; Γ, γ ⊢ τ1 ≲ τ2[σ]"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ C e ⇒ {z : b[σ] | z = C x1} ⇝ x; γ, x : b[σ][x = C x1]"
      - name: INFER_E_ELEMENTS
        origin: added
        premises: ["Θ; Φ; Γ; Δ ⊢ e1 … en ⇒ {z : b | φ1} … {z : b | φn} ⇝ x1 … xn; γ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ [e1, …, en] ⇒ {z : vec order b | z = [x1, …, xn]} ⇝ x; γ, x : vec order b[x = [x1, …, xn]]"
        note: "The same for a list, [|e1, …, en|]."
        failable:
          - name: operands
            asks: the elements have one base type
      - name: INFER_E_RECORD
        origin: added
        premises:
          - "b = {f1 : b1, …, fn : bn} ∈ Θ"
          - "Θ; Φ; Γ; Δ ⊢ e1 … en ⇐ b1 … bn ⇝ x1 … xn; γ"
          - "r = {f1 = x1, …, fn = xn}"
        conclusion: "Θ; Φ; Γ; Δ ⊢ {f1 = e1, …, fn = en} ⇒ {z : b | z = r} ⇝ x; γ, x : b[x = r]"
        failable:
          - name: fields
            asks: these are the fields of a declared record
      - name: INFER_E_CAST
        origin: added
        premises: ["Θ; Γ ⊢ {z : b | φ} wf", "Θ; Φ; Γ; Δ ⊢ e ⇐ {z : b | φ}"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ cast {z : b | φ} e ⇒ {z : b | φ} ⇝ x; x : b[φ[x/z]]"
      - name: INFER_E_ASSERT
        origin: added
        premises:
          - "Θ; Φ; Γ; Δ ⊢ e1 ⇒ {z : bool | φ1} ⇝ x1; γ1"
          - "Θ; Φ; Γ, γ1; Δ ⊢ e2 ⇒ {z : string | φ2} ⇝ x2; γ2"
        conclusion: "Θ; Φ; Γ; Δ ⊢ assert(e1, e2) ⇒ {z : unit | true} ⇝ x; γ1, γ2, x : unit[x1 = true]"
        failable:
          - name: operands
            asks: the condition is a bool and the message a string
      - name: INFER_E_FOR
        origin: added
        premises:
          - "Θ; Φ; Γ; Δ ⊢ e1 e2 e3 ⇐ int int int ⇝ x1 x2 x3; γ"
          - "Θ; Γ, γ ⊨ x3 > 0"
          - "φ = x1 ≤ i ≤ x2 for inc, and x2 ≤ i ≤ x1 for dec"
          - "Θ; Φ; Γ, γ, i : int[φ]; Δ ⊢ e ⇐ {z : unit | true}"
        conclusion: "Θ; Φ; Γ; Δ ⊢ for (i from e1 to e2 by e3 in order) e ⇒ {z : unit | true} ⇝ x; x : unit[true]"
        failable:
          - name: stride
            asks: the stride is positive
      - name: INFER_E_CHECKED
        origin: added
        premises: ["e has only a checking rule", "Θ; Φ; Γ; Δ ⊢ e ⇐ {z : b | true}"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ e ⇒ {z : b | true} ⇝ x; x : b[true]"
        note: Unification finds b. An annotation on e keeps a constraint.
  - title: Assignment
    phase: typing
    judgement: "Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ"
    rules:
      - name: TYPING_LEXP_MVAR_NOT_BOUND
        premises: ["u ∉ Δ", "Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ u = e ⇝ Δ + u : τ; γ"
      - name: TYPING_LEXP_MVAR_BOUND
        premises: ["u : τ ∈ Δ", "Θ; Φ; Γ; Δ ⊢ e ⇐ τ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ u = e ⇝ Δ; ε"
      - name: TYPING_LEXP_CAST_NOT_BOUND
        premises: ["u ∉ Δ", "Θ; Γ ⊢ τ wf", "Θ; Φ; Γ; Δ ⊢ e ⇐ τ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ (τ) u = e ⇝ Δ + u : τ; ε"
      - name: TYPING_LEXP_CAST_BOUND
        premises: ["u : τ1 ∈ Δ", "Θ; Γ ⊢ τ2 wf", "Θ; Γ ⊢ τ2 ≲ τ1", "Θ; Φ; Γ; Δ ⊢ e ⇐ τ2"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ (τ2) u = e ⇝ Δ ++ u : τ2; ε"
        note: A register keeps its declared type, since any call may write to it.
      - name: TYPING_LEXP_FIELD
        premises:
          - "Θ(f) = b, τ2"
          - "u : τ ∈ Δ"
          - "Θ; Γ ⊢ τ ≲ τ2"
          - "y : τ fresh"
          - "Θ; Φ; Γ, y : τ; Δ ⊢ e ⇐ {z : b | {y with f = z} has the type τ}"
        conclusion: "Θ; Φ; Γ; Δ ⊢ u.f = e ⇝ Δ; ε"
        failable:
          - name: field
            asks: the field is declared
          - name: bound
            asks: the variable has been declared
      - name: TYPING_LEXP_TUPLE_SINGLE
        premises: ["Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ (lexp) = (e) ⇝ Δ′; γ"
      - name: TYPING_LEXP_TUPLE_CONS
        premises:
          - "Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ1"
          - "Θ; Φ; Γ, γ1; Δ′ ⊢ (lexps) = (es) ⇝ Δ″; γ2, with es typed under Δ"
        conclusion: "Θ; Φ; Γ; Δ ⊢ (lexp, lexps) = (e, es) ⇝ Δ″; γ1, γ2"
      - name: TYPING_LEXP_CHECK
        origin: added
        premises: ["no other rule fits lexp and e", "Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ", "Θ; Γ, γ; Δ ⊢ lexp ⇐ τ ⇝ Δ′"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ"
        note: For a tuple that is assigned from one value, and for a field of a field. It is the only way into the rules for l-values.
  - title: Checking of lists of expressions
    phase: typing
    judgement: "Θ; Φ; Γ; Δ ⊢ e1 … en ⇐ b1 … bn ⇝ x1 … xn; γ"
    rules:
      - name: CHECK_E_LIST_NIL
        conclusion: "Θ; Φ; Γ; Δ ⊢ ε ⇐ ε ⇝ ε; ε"
      - name: CHECK_E_LIST_CONS
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇐ {z : b | true}", "Θ; Φ; Γ, γ1; Δ ⊢ es ⇐ bs ⇝ xs; γ2"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ e es ⇐ b bs ⇝ x xs; γ1, γ2"
        note: "The first premise is by CHECK_E_SUBTYPE, whose x and γ1 are the context that the rule is said to thread."
  - title: Checking of expressions
    phase: typing
    judgement: "Θ; Φ; Γ; Δ ⊢ e ⇐ τ"
    rules:
      - name: CHECK_E_RETURN
        premises: ["τ1 is the result type in Γ", "Θ; Φ; Γ; Δ ⊢ e ⇐ τ1"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ return e ⇐ τ2"
        failable:
          - name: function
            asks: the return is inside a function
      - name: CHECK_E_EXIT
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇐ {z : unit | true}"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ exit e ⇐ τ"
      - name: CHECK_E_IF
        premises:
          - "Θ; Φ; Γ; Δ ⊢ e ⇒ {z : bool | φ} ⇝ x; γ"
          - "Θ; Φ; Γ, γ, x = true; Δ ⊢ e1 ⇐ τ"
          - "Θ; Φ; Γ, γ, x = false; Δ ⊢ e2 ⇐ τ"
        conclusion: "Θ; Φ; Γ; Δ ⊢ if e then e1 else e2 ⇐ τ"
        failable:
          - name: condition
            asks: the condition is a bool
      - name: CHECK_E_LET
        premises: ["Θ; Φ; Γ; Δ ⊢ let pat = e1 ⇝ γ", "Θ; Φ; Γ, γ; Δ ⊢ e2 ⇐ τ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ let pat = e1 in e2 ⇐ τ"
      - name: CHECK_E_CASE
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇒ τ1 ⇝ x; γ", "Θ; Φ; Γ, γ; Δ ⊢ pexpi ⇐ τ1, τ2"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ match e {pexp1, …, pexpn} ⇐ τ2"
        note: The arms need not be exhaustive; match-failure is a declared error.
      - name: CHECK_E_ASSIGN
        premises:
          - "lexp names no immutable variable"
          - "Θ; Φ; Γ; Δ ⊢ lexp = e1 ⇝ Δ′; γ"
          - "Θ; Φ; Γ, γ; Δ′ ⊢ e2 ⇐ τ"
        conclusion: "Θ; Φ; Γ; Δ ⊢ lexp := e1 in e2 ⇐ τ"
        note: The first premise stands for the printed grammar's two sorts of names, x and u.
        failable:
          - name: mutable
            asks: no immutable variable is assigned
            harmless: the assignment then declares a mutable variable that shadows the immutable one
      - name: CHECK_E_SEQ_SINGLE
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇐ τ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ {e} ⇐ τ"
      - name: CHECK_E_SEQ_CONS
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇐ {z : unit | true}", "Θ; Φ; Γ; Δ ⊢ {es} ⇐ τ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ {e; es} ⇐ τ"
      - name: CHECK_E_RECORD
        premises:
          - "b = {f1 : b1, …, fn : bn} ∈ Θ"
          - "Θ; Φ; Γ; Δ ⊢ e1 … en ⇐ b1 … bn ⇝ x1 … xn; γ"
          - "Θ; Γ, γ ⊢ {z : b | z = {f1 = x1, …, fn = xn}} ≲ τ"
        conclusion: "Θ; Φ; Γ; Δ ⊢ {f1 = e1, …, fn = en} ⇐ τ"
        failable:
          - name: fields
            asks: these are the fields of a declared record
      - name: CHECK_E_SUBTYPE
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇒ τ1 ⇝ x; γ", "Θ; Γ, γ ⊢ τ1 ≲ τ2"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ e ⇐ τ2"
      - name: CHECK_E_LET_TYP
        origin: added
        premises:
          - "Θ; Γ ⊢ τ1 wf"
          - "Θ; Φ; Γ; Δ ⊢ e1 ⇐ τ1"
          - "Θ; Γ ⊢ (τ1) id ⇒ τ1 ⇝ x; γ"
          - "Θ; Φ; Γ, γ; Δ ⊢ e2 ⇐ τ2"
        conclusion: "Θ; Φ; Γ; Δ ⊢ let id : τ1 = e1 in e2 ⇐ τ2"
      - name: CHECK_E_SEQ_ASSERT
        origin: added
        premises: ["Θ; Φ; Γ; Δ ⊢ assert(e1, e2) ⇒ τ1 ⇝ x; γ", "Θ; Φ; Γ, γ; Δ ⊢ {es} ⇐ τ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ {assert(e1, e2); es} ⇐ τ"
      - name: CHECK_E_THROW
        origin: added
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇐ {z : exception | true}"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ throw e ⇐ τ"
      - name: CHECK_E_TRY
        origin: added
        premises: ["Θ; Φ; Γ; Δ ⊢ e ⇐ τ", "Θ; Φ; Γ; Δ ⊢ pexpi ⇐ {z : exception | true}, τ"]
        conclusion: "Θ; Φ; Γ; Δ ⊢ try e catch {pexp1, …, pexpn} ⇐ τ"
  - title: Function clauses
    phase: typing
    judgement: "Θ; Φ; Γ ⊢ funcl1 … funcln ⇐ x : b[φ], τ"
    rules:
      - name: CHECK_FUNCLS_NIL
        conclusion: "Θ; Φ; Γ ⊢ ε ⇐ x : b[φ], τ"
      - name: CHECK_FUNCLS_CONS
        premises:
          - "x2 fresh"
          - "Θ; Φ; Γ, x2 : b[φ[x2/x]], result τ[x2/x]; registers ⊢ pexp ⇐ {z : b | z = x2}, τ[x2/x]"
          - "Θ; Φ; Γ ⊢ funcls ⇐ x : b[φ], τ"
        conclusion: "Θ; Φ; Γ ⊢ f pexp funcls ⇐ x : b[φ], τ"
        note: As printed, x2 is not bound in Γ, and it replaces x in the clause, but not in the type of return.
  - title: Definitions
    phase: typing
    judgement: "Θ; Φ; Γ ⊢ def ⇝ Θ′; Φ′; Γ′"
    rules:
      - name: CHECK_DEF_FUNDEF
        premises:
          - "f : x : b[φ] -> τ ∈ Φ"
          - "an annotation, if there is one, is that signature"
          - "f has no clause yet"
          - "Θ; Φ; Γ ⊢ funcl1 … funcln ⇐ x : b[φ], τ"
        conclusion: "Θ; Φ; Γ ⊢ function funcl1 and … and funcln ⇝ Θ; Φ; Γ"
        note: "Printed with an annotation and the last premise alone. An annotation on a function that is not in Φ declares it, by CHECK_DEF_VAL."
        failable:
          - name: declared
            asks: the function has a signature
          - name: agrees
            asks: the annotation is the declared signature
          - name: once
            asks: the function is defined once
            harmless: the clauses of a second definition are checked like the first's, and tried after them
      - name: CHECK_DEF_LET
        premises: ["Θ; Φ; Γ; registers ⊢ let pat = e ⇝ γ"]
        conclusion: "Θ; Φ; Γ ⊢ let pat = e ⇝ Θ; Φ; Γ, γ"
      - name: CHECK_DEF_VAL
        premises: ["f ∉ Φ", "Θ; Γ ⊢ a wf", "Θ; Γ ⊢ () ⇐ the domain of a, if f is main"]
        conclusion: "Θ; Φ; Γ ⊢ val f : a ⇝ Θ; Φ, f : a; Γ"
        note: "Printed with the one premise f : a ∉ Φ."
        failable:
          - name: fresh
            asks: the name is not declared yet
      - name: CHECK_DEF_OVERLOAD
        premises: ["f1 … fn ∈ Φ"]
        conclusion: "Θ; Φ; Γ ⊢ overload f [f1; …; fn] ⇝ Θ; Φ, f[f1 … fn]; Γ"
        note: Printed with no premise.
        failable:
          - name: declared
            asks: each function that is listed is declared
            harmless: a name with no signature adds no candidate
      - name: CHECK_DEF_DEFAULT
        premises: ["Θ has no default order"]
        conclusion: "Θ; Φ; Γ ⊢ default order ⇝ Θ, default order; Φ; Γ"
        note: "Printed with no premise, and without Θ among the results, here and in the rules for types and for lists of definitions."
        failable:
          - name: once
            asks: the default order is declared once
            harmless: the first declaration stands, and no operation on vectors depends on their order
      - name: CHECK_DEF_TYPEDEF
        premises: ["the type's name, constructors and fields are new", "Θ; Γ, params ⊢ τ wf"]
        conclusion: "Θ; Φ; Γ ⊢ typedef id = forall params . τ ⇝ Θ, id = τ; Φ; Γ"
        note: Printed with no premise. The name exception is not new once a type has mentioned it.
        failable:
          - name: fresh
            asks: no type, constructor or field is declared twice, and exception is not declared after a use
      - name: CHECK_DEF_REGISTER
        origin: added
        premises: ["Θ; Γ ⊢ τ wf", "Θ; Φ; Γ; registers ⊢ e ⇐ τ, or, with no e, Θ; Γ ⊢ zero(τ) ⇐ τ"]
        conclusion: "Θ; Φ; Γ ⊢ register τ u = e ⇝ Θ; Φ; Γ, register u : τ"
        failable:
          - name: initial
            asks: a register with no initialiser has a base type with a zero
      - name: CHECK_DEF_SCATTERED_FUNCTION
        origin: added
        premises: ["Θ; Φ; Γ ⊢ val f : a ⇝ Θ; Φ′; Γ, if there is an annotation a"]
        conclusion: "Θ; Φ; Γ ⊢ scattered function a f ⇝ Θ; Φ′; Γ"
      - name: CHECK_DEF_FUNCTION_CLAUSE
        origin: added
        premises: ["f : x : b[φ] -> τ ∈ Φ", "Θ; Φ; Γ ⊢ funcl ⇐ x : b[φ], τ"]
        conclusion: "Θ; Φ; Γ ⊢ function clause funcl ⇝ Θ; Φ; Γ"
        failable:
          - name: declared
            asks: the function has a signature
      - name: CHECK_DEF_SCATTERED_UNION
        origin: added
        premises: ["Θ; Φ; Γ ⊢ typedef id = forall params . union {} ⇝ Θ′; Φ; Γ"]
        conclusion: "Θ; Φ; Γ ⊢ scattered union id params ⇝ Θ′, id open; Φ; Γ"
        note: While a union is open, the solver allows for constructors that are still to come.
      - name: CHECK_DEF_UNION_CLAUSE
        origin: added
        premises: ["id open ∈ Θ", "C ∉ Θ", "Θ; Γ ⊢ τ wf"]
        conclusion: "Θ; Φ; Γ ⊢ union clause id = C : τ ⇝ Θ, C : τ in id; Φ; Γ"
        failable:
          - name: fresh
            asks: the constructor is not declared yet
      - name: CHECK_DEF_END
        origin: added
        conclusion: "Θ; Φ; Γ ⊢ end id ⇝ Θ without id open; Φ; Γ"
  - title: Programs
    phase: typing
    judgement: "Θ; Φ; Γ ⊢ def1 … defn ⇝ Θ′; Φ′; Γ′"
    rules:
      - name: CHECK_DEFS_NIL
        premises: ["Θ; Φ; Γ ⊢ def ⇝ Θ′; Φ′; Γ′"]
        conclusion: "Θ; Φ; Γ ⊢ def ⇝ Θ′; Φ′; Γ′"
        note: It takes the last definition, as printed, and also the empty program.
      - name: CHECK_DEFS_CONS
        premises: ["Θ; Φ; Γ ⊢ def ⇝ Θ′; Φ′; Γ′", "Θ′; Φ′; Γ′ ⊢ defs ⇝ Θ″; Φ″; Γ″"]
        conclusion: "Θ; Φ; Γ ⊢ def defs ⇝ Θ″; Φ″; Γ″"
  - title: Reduction of expressions
    phase: reduction
    judgement: "δ; e → δ′; e′"
    rules:
      - name: STEP_CONTEXT
        origin: added
        premises: ["δ; e → δ′; e′"]
        conclusion: "δ; F[e] → δ′; F[e′]"
        note: "F is one layer of an evaluation context: the leftmost operand, argument, bound or head that is not a value, or the body of try or narrowed."
      - name: STEP_BUILD
        origin: added
        premises: ["w is the tuple, vector, list, record or constructed value with these parts"]
        conclusion: "form(v1, …, vn) → w"
      - name: STEP_OPERATOR
        origin: added
        premises: ["op is defined on v1 … vn, and gives w"]
        conclusion: "op(v1, …, vn) → w"
      - name: STEP_QUERY
        origin: added
        premises: ["ce evaluates to w"]
        conclusion: "sizeof ce → w"
        note: "The same for constraint φ."
      - name: STEP_CAST
        origin: added
        conclusion: "cast τ v → v"
      - name: STEP_READ
        origin: added
        conclusion: "δ; ℓ → δ; δ(ℓ)"
      - name: STEP_LET
        origin: added
        premises: ["pat matches v with θ"]
        conclusion: "let pat = v in e → e[θ]"
        note: "The same for let x : τ = v in e."
      - name: STEP_LET_FAIL
        origin: added
        premises: ["pat does not match v"]
        conclusion: "let pat = v in e → error match-failure"
        note: The same for a let among the definitions.
      - name: STEP_IF_TRUE
        origin: added
        conclusion: "if true then e1 else e2 → e1"
      - name: STEP_IF_FALSE
        origin: added
        conclusion: "if false then e1 else e2 → e2"
      - name: STEP_SEQ_LAST
        origin: added
        conclusion: "{e} → e"
      - name: STEP_SEQ_NEXT
        origin: added
        conclusion: "{(); e; es} → {e; es}"
      - name: STEP_MATCH_HIT
        origin: added
        premises: ["pat matches v with θ"]
        conclusion: "match v {pat => e, arms} → e[θ]"
      - name: STEP_MATCH_GUARD
        origin: added
        premises: ["pat matches v with θ"]
        conclusion: "match v {pat when e1 => e2, arms} → if e1[θ] then e2[θ] else match v {arms}"
      - name: STEP_MATCH_MISS
        origin: added
        premises: ["the pattern of arm does not match v"]
        conclusion: "match v {arm, arms} → match v {arms}"
      - name: STEP_MATCH_FAIL
        origin: added
        conclusion: "match v {} → error match-failure"
      - name: STEP_ANNOTATE
        origin: added
        premises: ["u is new", "e shows the type τ", "e is not E[jump v]"]
        conclusion: "u := e in e′ → (τ) u := e in e′"
        note: Reduction narrows the type of e, so a declaration takes it down first. The same for the parts of a tuple.
      - name: STEP_DECLARE
        origin: added
        premises: ["ℓ fresh"]
        conclusion: "δ; (τ) u := v in e → δ, ℓ : τ ↦ v; e[ℓ/u]"
      - name: STEP_WRITE
        origin: added
        conclusion: "δ; ℓ := v in e → δ[ℓ ↦ v]; e"
        note: "The same for (τ) ℓ when ℓ is a register."
      - name: STEP_NARROW
        origin: added
        premises: ["ℓ is no register"]
        conclusion: "δ; (τ) ℓ := v in e → δ[ℓ ↦ v]; narrowed ℓ : τ in e"
      - name: STEP_WIDEN
        origin: added
        conclusion: "narrowed ℓ : τ in v → v"
      - name: STEP_FIELD_WRITE
        origin: added
        premises: ["w is δ(ℓ) with v at f1 … fn"]
        conclusion: "δ; ℓ.f1 … .fn := v in e → δ[ℓ ↦ w]; e"
      - name: STEP_ASSIGN_TUPLE
        origin: added
        conclusion: "(lexp, lexps) := (v, vs) in e → lexp := v in (lexps) := (vs) in e"
      - name: STEP_WHILE
        origin: added
        conclusion: "while e1 do e2 → if e1 then {e2; while e1 do e2} else ()"
      - name: STEP_UNTIL
        origin: added
        conclusion: "repeat e2 until e1 → {e2; if e1 then () else repeat e2 until e1}"
      - name: STEP_FOR_NEXT
        origin: added
        premises: ["n1 ≤ n2"]
        conclusion: "for (i from n1 to n2 by n3 in inc) e → {e[n1/i]; for (i from n1 + n3 to n2 by n3 in inc) e}"
        note: "With dec, n1 ≥ n2 and n1 − n3."
      - name: STEP_FOR_DONE
        origin: added
        premises: ["n1 > n2"]
        conclusion: "for (i from n1 to n2 by n3 in inc) e → ()"
        note: "With dec, n1 < n2."
      - name: STEP_ASSERT_TRUE
        origin: added
        conclusion: "assert(true, s) → ()"
      - name: STEP_ASSERT_FALSE
        origin: added
        conclusion: "assert(false, s) → error assertion"
      - name: STEP_EXIT
        origin: added
        conclusion: "exit () → error exit"
      - name: STEP_TRY_VALUE
        origin: added
        conclusion: "try v catch {arms} → v"
      - name: STEP_CATCH
        origin: added
        premises: ["E has no try"]
        conclusion: "try E[throw v] catch {arms} → match v {arms, _ => throw v}"
  - title: Reduction of calls and programs
    phase: reduction
    judgement: "K; e → K′; e′"
    rules:
      - name: STEP_CALL
        origin: added
        premises: ["x : b[φ] -> τ is the first signature of f that admits v, or the last", "it has a clause"]
        conclusion: "K; E[f v] → K, E[pending τ[v/x]]; match v {its clauses}"
      - name: STEP_CALL_UNDEFINED
        origin: added
        premises: ["the signature that STEP_CALL would take has no clause"]
        conclusion: "K; E[f v] → error undefined-function"
        note: A val is a promise that the checker takes on trust, as it must for recursion.
      - name: STEP_RESULT
        origin: added
        conclusion: "K, E[pending τ]; v → K; E[v]"
      - name: STEP_RETURN
        origin: added
        conclusion: "K, E[pending τ]; E′[return v] → K; E[v]"
      - name: STEP_UNWIND
        origin: added
        premises: ["E′ has no try"]
        conclusion: "K, E[pending τ]; E′[throw v] → K; E[cast τ (throw v)]"
      - name: STEP_UNCAUGHT
        origin: added
        premises: ["E has no try"]
        conclusion: "ε; E[throw v] → error uncaught"
      - name: STEP_DEFINITION
        origin: added
        conclusion: "def defs → def is entered, or its initialiser starts; defs"
      - name: STEP_GLOBAL
        origin: added
        premises: ["pat matches v with θ"]
        conclusion: "let pat = v defs → defs[θ]"
      - name: STEP_REGISTER
        origin: added
        premises: ["ℓ fresh"]
        conclusion: "δ; register τ u = v defs → δ, ℓ : τ ↦ v; defs[ℓ/u]"
      - name: STEP_MAIN
        origin: added
        premises: ["no definition is left"]
        conclusion: "ε → main ()"
  - title: Typing of configurations
    phase: configuration
    judgement: "Θ; Φ; Σ ⊢ δ; K; e"
    rules:
      - name: CONFIG_STATE
        origin: added
        premises:
          - "each cell that the step wrote is well typed"
          - "each call or initialiser that the step changed is well typed"
        conclusion: "Θ; Φ; Σ ⊢ δ; K; e"
      - name: CONFIG_CELL
        origin: added
        premises: ["Σ(ℓ) = τ", "Θ; ε ⊢ δ(ℓ) ⇐ τ"]
        conclusion: "Θ; Σ ⊢ ℓ ↦ δ(ℓ)"
      - name: CONFIG_CALL
        origin: added
        premises: ["Θ; Φ; result τ; Σ ⊢ e ⇐ τ"]
        conclusion: "Θ; Φ; Σ ⊢ e answers pending τ"
      - name: CONFIG_PENDING
        origin: added
        conclusion: "Θ; Φ; Γ; Σ ⊢ pending {z : b | φ} ⇒ {z : b | φ} ⇝ x; x : b[φ[x/z]]"
      - name: CONFIG_NARROWED
        origin: added
        premises: ["Θ; Γ ⊢ τ1 ≲ Σ(ℓ)", "Θ; Γ ⊢ δ(ℓ) ⇐ τ1", "Θ; Φ; Γ; Σ ++ ℓ : τ1 ⊢ e ⇐ τ2"]
        conclusion: "Θ; Φ; Γ; Σ ⊢ narrowed ℓ : τ1 in e ⇐ τ2"
      - name: CONFIG_UNREACHABLE
        origin: added
        premises: ["Γ is contradictory, or has a variable of an empty base type"]
        conclusion: "Θ; Φ; Γ; Σ ⊢ e ⇐ τ"
        note: Substitution leaves dead branches whose base types and overloads are no longer determined.
switches:
  - name: constraint-assumed
    kind: unsound
    blame: text
    because: The printed rules alone let constraint false put a false fact into Γ, after which any result has any constraint.
    rule: INFER_E_CONSTRAINT
    summary: "assumes φ instead of testing it"
    conclusion: "Θ; Φ; Γ ⊢ constraint φ ⇒ {z : bool | φ} ⇝ x; x : bool[φ]"
    repair: "The result equals φ. As printed, constraint false proves anything."
    witness: constraint-assumed-witness
  - name: record-update-keeps-constraint
    kind: unsound
    blame: text
    because: The printed conclusion gives the new record the constraint φ of the old one, whatever the update changed.
    rule: INFER_E_RECORD_UPDATE
    summary: gives the updated record the old record's constraint
    premises:
      - "Θ; Φ; Γ ⊢ e ⇒ {z : b | φ} ⇝ x; γ"
      - "Θ; Φ; Γ, γ; Δ ⊢ e1 … en ⇐ {z : b1 | true} … {z : bn | true}"
    conclusion: "Θ; Φ; Γ ⊢ {e with f1 = e1; …; fn = en} ⇒ {z : b | φ} ⇝ x; x : b[φ[x/z]], γ"
    repair: The result is the old record with the new fields, exactly.
    witness: record-update-keeps-constraint-witness
  - name: field-assignment-ignores-constraint
    kind: unsound
    blame: text
    because: No printed premise relates the new value to the constraint of the variable, which later reads still assume.
    rule: TYPING_LEXP_FIELD
    summary: checks the new value against the field's base type alone
    premises: ["Θ(f) = τ1, τ2", "u : τ ∈ Δ", "Θ; Γ ⊢ τ ≲ τ2", "Θ; Φ; Γ; Δ ⊢ e ⇐ τ1"]
    conclusion: "Θ; Φ; Γ; Δ ⊢ u.f = e ⇝ Δ; ε"
    repair: The record with the new field must have the variable's type, whatever record of that type it held.
    witness: field-assignment-ignores-constraint-witness
  - name: field-target-drops-constraint
    kind: unsound
    blame: additions
    because: No printed rule leads to the rules for l-values, and only our TYPING_LEXP_CHECK does.
    rule: INFER_LEXP_FIELD
    summary: lets a field take any value of its base type
    premises: ["Θ(f) = b, τ1", "Θ; Γ; Δ ⊢ lexp ⇒ τ2 ⇝ Δ′", "Θ; Γ ⊢ τ2 ≲ τ1"]
    conclusion: "Θ; Γ; Δ ⊢ lexp.f ⇒ {z : b | true} ⇝ Δ′"
    repair: The field's type is the set of values that keep the record in its own type.
    witness: field-target-drops-constraint-witness
  - name: record-subtyping-reversed
    kind: unsound
    blame: text
    because: No printed premise relates the values of the fields to the goal, so turning the subtyping round would not be enough.
    rule: CHECK_E_RECORD
    summary: asks that the goal be a subtype of the record's declared type, so the goal is never proved
    premises:
      - "Θ(f1 … fn) = {z : {f1 : b1, …, fn : bn} | φ2}"
      - "Θ; Φ; Γ; Δ ⊢ e1 … en ⇐ {z : b1 | true} … {z : bn | true}"
      - "Θ; Γ ⊢ {z : b | φ} ≲ {z : {f1 : b1, …, fn : bn} | φ2}"
    conclusion: "Θ; Φ; Γ; Δ ⊢ {f1 = e1, …, fn = en} ⇐ {z : b | φ}"
    repair: The record that is built must be in the goal.
    witness: record-subtyping-reversed-witness
  - name: pattern-subtyping-reversed
    kind: unsound
    blame: additions
    because: It would be sound if an annotation in a pattern were tested at run time, which our semantics does not do.
    rule: CHECK_PATM_TYP
    summary: lets a pattern's annotation be narrower than the matched value's type, with no test
    premises: ["Θ; Γ ⊢ pat ⇐ τ1 ⇝ x; γ", "Θ; Γ, γ ⊢ τ1 ≲ τ2"]
    conclusion: "Θ; Γ ⊢ (τ1) pat ⇐ τ2 ⇝ x; γ"
    repair: The matched value must be in the annotation.
    witness: pattern-subtyping-reversed-witness
  - name: until-assumes-condition
    kind: unsound
    blame: text
    because: One printed rule serves both loops, and the body of repeat runs before its condition does.
    rule: INFER_E_LOOP
    summary: checks the body of repeat under what its condition establishes, though the body runs first
    premises: ["Θ; Φ; Γ ⊢ e1 ⇒ {z : bool | φ} ⇝ x1; γ1", "Θ; Φ; Γ, γ1; Δ ⊢ e2 ⇐ {z : unit | true}"]
    conclusion: "Θ; Φ; Γ ⊢ loop e1 e2 ⇒ {z : unit | true} ⇝ x; x : unit[true]"
    repair: Only the body of while sees the condition's bindings.
    witness: until-assumes-condition-witness
  - name: tuple-assignment-threads-scope
    kind: unsound
    blame: additions
    because: It would be sound if the parts were assigned one by one, but our semantics evaluates the whole right side first.
    rule: TYPING_LEXP_TUPLE_CONS
    summary: lets a later part of the right side use a variable that an earlier part of the left side declares
    premises: ["Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ1", "Θ; Φ; Γ; Δ′ ⊢ (lexps) = (es) ⇝ Δ″; γ2"]
    conclusion: "Θ; Φ; Γ; Δ ⊢ (lexp, lexps) = (e, es) ⇝ Δ″; γ1, γ2"
    repair: "The whole right side is typed under the old Δ, since it is evaluated before anything is assigned."
    witness: tuple-assignment-threads-scope-witness
  - name: overload-skips-unproved
    kind: unsound
    blame: additions
    because: It would be sound if the checker rewrote each call to its choice, and the rule is our reconstruction of an illegible one.
    rule: MATCH_ARG_TAIL
    summary: passes over a signature that the argument may yet belong to
    premises: ["Θ; Γ ⊢ τ matches as ⇝ a; σ"]
    conclusion: "Θ; Γ ⊢ τ matches a1, as ⇝ a; σ"
    repair: The argument must be outside each signature that is passed over. As printed, substitution changes which one is chosen.
    witness: overload-skips-unproved-witness
  - name: constraints-unchecked
    kind: unsound
    blame: slip
    because: The draft has no judgement for well-formedness, and plainly takes it for granted.
    rule: INFER_E_SIZEOF
    summary: never checks that a constraint is in scope and well-sorted, here or in any other rule
    premises: ["x fresh"]
    conclusion: "Θ; Φ; Γ ⊢ sizeof ce ⇒ {z : int | z = ce} ⇝ x; x : int[x = ce]"
    repair: Every written type and constraint goes through WELL_FORMED.
    witness: constraints-unchecked-witness
  - name: if-guards-goal-only
    kind: strict
    rule: CHECK_E_IF
    summary: puts the condition in the goal, where a call or an assignment in the branch cannot use it
    premises:
      - "Θ; Φ; Γ ⊢ e ⇒ {z : bool | φ1} ⇝ x; γ"
      - "Θ; Φ; Γ, γ; Δ ⊢ e1 ⇐ {z : b | x = true ⟹ φ}"
      - "Θ; Φ; Γ, γ; Δ ⊢ e2 ⇐ {z : b | x = false ⟹ φ}"
    conclusion: "Θ; Φ; Γ; Δ ⊢ if e then e1 else e2 ⇐ {z : b | φ}"
    repair: "The condition goes into Γ."
    witness: if-guards-goal-only-witness
  - name: guard-not-assumed
    kind: strict
    rule: CHECK_PEXP_WHEN
    summary: checks an arm without knowing that its guard is true
    premises:
      - "Θ; Γ ⊢ pat ⇐ τ1 ⇝ x; γ"
      - "Θ; Φ; Γ, γ ⊢ e1 ⇒ {z : bool | φ} ⇝ x′; γ2"
      - "Θ; Φ; Γ, γ, γ2; Δ ⊢ e2 ⇐ τ2"
    conclusion: "Θ; Φ; Γ; Δ ⊢ pat when e1 => e2 ⇐ τ1, τ2"
    repair: "The guard's value goes into Γ."
    witness: guard-not-assumed-witness
  - name: payload-not-tied
    kind: strict
    rule: CHECK_PATM_CTOR_SINGLE
    summary: equates the payload with the constructed value, and so says nothing of the matched value, here or in CHECK_PATM_CTOR
    premises:
      - "Θ(C) = τ1, {z : b | φ}"
      - "Θ; Γ, x2 : b[φ[x2/z]] ⊢ pat ⇐ {z : b | φ} ⇝ x2; γ"
      - "v is C applied to the variables of pat"
      - "Θ; Γ ⊢ τ2 ≲ τ1"
    conclusion: "Θ; Γ ⊢ C(pat) ⇐ τ2 ⇝ x2; x2 : b[φ[x2/z] ∧ x2 = v], γ"
    repair: The matched value equals the constructor applied to the payload. The printed x2 = v is ill-sorted, so the switch leaves it out.
    witness: payload-not-tied-witness
  - name: annotated-let-hides-mutables
    kind: strict
    rule: LETBIND_CHECK
    summary: checks the initialiser with no mutable variable in scope
    premises: ["Θ; Φ; Γ; ε ⊢ e ⇐ {z : b | φ}", "Θ; Γ, x : b[φ[x/z]] ⊢ pat ⇐ {z : b | φ} ⇝ x; γ"]
    conclusion: "Θ; Φ; Γ; Δ ⊢ let ({z : b | φ}) pat = e ⇝ x : b[φ[x/z]], γ"
    repair: "The initialiser is checked under Δ."
    witness: annotated-let-hides-mutables-witness
  - name: annotated-let-forgets-constraint
    kind: strict
    rule: LETBIND_CHECK
    summary: leaves x, and so the annotation's constraint, out of its bindings
    premises: ["Θ; Φ; Γ; Δ ⊢ e ⇐ {z : b | φ}", "Θ; Γ, x : b[φ[x/z]] ⊢ pat ⇐ {z : b | φ} ⇝ x; γ"]
    conclusion: "Θ; Φ; Γ; Δ ⊢ let ({z : b | φ}) pat = e ⇝ γ"
    repair: The bindings begin with x.
    witness: annotated-let-forgets-constraint-witness
  - name: tuple-assignment-forgets-last
    kind: unsound
    blame: additions
    because: It is merely strict if the variable is gone at run time too, but our semantics keeps it in scope, so a second declaration writes its cell.
    rule: TYPING_LEXP_TUPLE_SINGLE
    summary: forgets a variable that the last part declares
    premises: ["Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ"]
    conclusion: "Θ; Φ; Γ; Δ ⊢ (lexp) = (e) ⇝ Δ; γ"
    repair: "The rule returns Δ′."
    witness: tuple-assignment-forgets-last-goes-wrong
  - name: tuple-target-drops-constraint
    kind: strict
    rule: CHECK_LEXP_TUPLE
    summary: knows only the base types of the parts, so none can go to a refined variable
    premises: ["Θ; Γ; Δ ⊢ (lexp1 … lexpn) ⇐ (b1 … bn) ⇝ Δ′"]
    conclusion: "Θ; Γ; Δ ⊢ (lexp1, …, lexpn) ⇐ {z : (b1, …, bn) | φ} ⇝ Δ′"
    repair: Each part is known to be a projection of the assigned value.
    witness: tuple-target-drops-constraint-witness
  - name: finite-set-superset
    kind: mutant
    rule: SUBTYPE_BASE_FINITE_SET_SUBSET
    summary: takes a larger set for a subtype of a smaller one
  - name: membership-unchecked
    kind: mutant
    rule: SUBTYPE_BASE_INT_FINITE_SET
    summary: admits any integer to a finite set
  - name: satisfiable-for-valid
    kind: mutant
    rule: SUBTYPE_SUBTYPE
    summary: accepts a constraint that may hold, instead of one that must
  - name: mutable-read-remembered
    kind: mutant
    rule: INFER_E_MVAR
    summary: takes every read of a mutable variable to give the same value
  - name: narrowing-may-widen
    kind: mutant
    rule: TYPING_LEXP_CAST_BOUND
    summary: lets an annotation on a declared variable widen its type
  - name: declaration-outlives-body
    kind: mutant
    rule: CHECK_E_ASSIGN
    summary: leaves a mutable variable in scope after the body of its declaration
  - name: else-assumes-condition
    kind: mutant
    rule: CHECK_E_IF
    summary: checks both branches knowing that the condition is true
  - name: arm-facts-leak
    kind: mutant
    rule: CHECK_E_CASE
    summary: checks an arm knowing what the patterns before it established
  - name: return-checks-local-goal
    kind: mutant
    rule: CHECK_E_RETURN
    summary: checks a returned value against the goal at hand instead of the result type
  - name: handlers-unchecked
    kind: mutant
    rule: CHECK_E_TRY
    summary: checks the handlers against the goal's base type alone
  - name: handler-keeps-assertions
    kind: mutant
    rule: CHECK_E_TRY
    summary: checks the handlers knowing what the block before them asserted
  - name: type-arguments-ignored
    kind: mutant
    rule: SUBTYPE_SUBTYPE
    summary: takes any two instances of a union for the same base type, here and in every other rule
  - name: first-clause-only
    kind: mutant
    rule: CHECK_FUNCLS_CONS
    summary: checks the clauses after the first against the result's base type alone
  - name: payload-unchecked
    kind: mutant
    rule: INFER_V_CONSTR
    summary: checks a payload against its base type alone
  - name: argument-unchecked
    kind: mutant
    rule: MATCH_ARG_HEAD
    summary: checks an argument against the parameter's base type alone
  - name: for-excludes-bound
    kind: mutant
    rule: INFER_E_FOR
    summary: takes the index to stop short of its bound
  - name: loop-facts-leak
    kind: mutant
    rule: INFER_E_FOR
    summary: goes on after a loop knowing that its range was not empty
  - name: tuple-target-assumed
    kind: mutant
    rule: INFER_LEXPS_CONS
    summary: assumes the annotation on an earlier part of a tuple, before the assigned value has proved it
    rare: It needs an empty annotation and a later field of the same variable, so a search may take most of a minute.
  - name: instance-leaves-unknown
    kind: mutant
    rule: WELL_FORMED
    summary: leaves to unification a type variable that the payloads of a union's instance do not settle
    rare: No search has found it. It needs two generic functions that share a register of a union which has grown.
  - name: grown-union-refused
    kind: mutant
    rule: WELL_FORMED
    summary: in a configuration, refuses an instance of a union that has grown since it was written
  - name: exception-declared-late
    kind: mutant
    rule: CHECK_DEF_TYPEDEF
    summary: lets exception be declared after a type has mentioned it
    rare: No search has found it. It needs a program that passes an exception on, and names no constructor before the typedef.
  - name: smt-less-not-strict
    kind: mutant
    rule: SUBTYPE_SUBTYPE
    summary: "encodes < as <="
  - name: smt-mod-drops-last
    kind: mutant
    rule: SUBTYPE_SUBTYPE
    summary: "encodes a remainder by n as one by n − 1"
  - name: smt-concat-drops-part
    kind: mutant
    rule: SUBTYPE_SUBTYPE
    summary: encodes a concatenation without its last part
  - name: smt-update-drops-fields
    kind: mutant
    rule: SUBTYPE_SUBTYPE
    summary: encodes an update of a record with only its first new field
  - name: division-truncates
    kind: mutant
    rule: STEP_OPERATOR
    summary: rounds a quotient towards zero, as C does
  - name: update-loses-field
    kind: mutant
    rule: STEP_OPERATOR
    summary: builds an updated record from the new fields alone
  - name: operands-in-any-order
    kind: mutant
    rule: STEP_CONTEXT
    summary: lets any operand step, not only the leftmost
  - name: match-falls-through
    kind: mutant
    rule: STEP_MATCH_MISS
    summary: may also skip an arm that matches
  - name: guard-ignored
    kind: mutant
    rule: STEP_MATCH_GUARD
    summary: takes a guarded arm whenever its pattern matches
  - name: substitution-ignores-shadowing
    kind: mutant
    rule: STEP_LET
    summary: substitutes under a binder of the same name
  - name: substitution-skips-types
    kind: mutant
    rule: STEP_LET
    summary: leaves the variables in annotations as they are
  - name: narrowing-keeps-old-value
    kind: mutant
    rule: STEP_NARROW
    summary: leaves the store as it was
  - name: for-overshoots
    kind: mutant
    rule: STEP_FOR_NEXT
    summary: runs the body once more, past the bound
  - name: assertion-ignored
    kind: mutant
    rule: STEP_ASSERT_TRUE
    summary: goes on after a false assertion
  - name: overload-takes-first
    kind: mutant
    rule: STEP_CALL
    summary: calls the first signature, whatever the argument
  - name: bare-generic-admits-all
    kind: mutant
    rule: STEP_CALL
    summary: takes the variables of a generic name with no arguments to admit any value
    rare: It needs an overload whose rival signature names a typedef of a typedef, so a search may take most of a minute.
  - name: indexed-instance-empty
    kind: mutant
    rule: STEP_CALL
    summary: admits no value to an instance of a union that has value parameters
  - name: return-stops-at-try
    kind: mutant
    rule: STEP_RETURN
    summary: cannot return from inside try
  - name: no-unwinding
    kind: mutant
    rule: STEP_UNWIND
    summary: cannot throw out of a call
