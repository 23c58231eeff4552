# The rules of Oat v2. In a judgement, C stands for H;G;L where the rule leaves all three alone.
language: oat2
families:
  - title: Subtyping
    phase: typing
    judgement: "H ⊢ t1 ≤ t2"
    rules:
      - name: sub_sub_int
        conclusion: "H ⊢ int ≤ int"
      - name: sub_sub_bool
        conclusion: "H ⊢ bool ≤ bool"
      - name: sub_sub_nref
        premises: ["H ⊢r ref1 ≤ ref2"]
        conclusion: "H ⊢ ref1? ≤ ref2?"
      - name: sub_sub_ref
        premises: ["H ⊢r ref1 ≤ ref2"]
        conclusion: "H ⊢ ref1 ≤ ref2"
      - name: sub_sub_nrref
        premises: ["H ⊢r ref1 ≤ ref2"]
        conclusion: "H ⊢ ref1 ≤ ref2?"
  - title: Subtyping of references
    phase: typing
    judgement: "H ⊢r ref1 ≤ ref2"
    rules:
      - name: sub_subr_string
        conclusion: "H ⊢r string ≤ string"
      - name: sub_subr_array
        conclusion: "H ⊢r t[] ≤ t[]"
      - name: sub_subr_struct
        premises: ["struct S1 {t1 x1; …; tn xn; …; tm xm} ∈ H", "struct S2 {t1 x1; …; tn xn} ∈ H"]
        conclusion: "H ⊢r S1 ≤ S2"
      - name: sub_subr_funt
        premises: ["H ⊢ t1′ ≤ t1 … H ⊢ tn′ ≤ tn", "H ⊢rt rt1 ≤ rt2"]
        conclusion: "H ⊢r (t1, …, tn) -> rt1 ≤ (t1′, …, tn′) -> rt2"
  - title: Subtyping of results
    phase: typing
    judgement: "H ⊢rt rt1 ≤ rt2"
    rules:
      - name: sub_subret_svoid
        conclusion: "H ⊢rt void ≤ void"
      - name: sub_subret_rttyp
        premises: ["H ⊢ t1 ≤ t2"]
        conclusion: "H ⊢rt t1 ≤ t2"
  - title: Well-formed types
    phase: typing
    judgement: "H ⊢ t"
    rules:
      - name: wf_typokokint
        conclusion: "H ⊢ int"
      - name: wf_typokokbool
        conclusion: "H ⊢ bool"
      - name: wf_typokokreft
        premises: ["H ⊢r ref"]
        conclusion: "H ⊢ ref"
      - name: wf_typokokreftq
        premises: ["H ⊢r ref"]
        conclusion: "H ⊢ ref?"
  - title: Well-formed references
    phase: typing
    judgement: "H ⊢r ref"
    rules:
      - name: wf_reftokokstring
        conclusion: "H ⊢r string"
      - name: wf_reftokokarray
        premises: ["H ⊢ t"]
        conclusion: "H ⊢r t[]"
      - name: wf_reftokokstruct
        premises: ["struct S {fields} ∈ H"]
        conclusion: "H ⊢r S"
        failable:
          - name: declared
            asks: the struct is declared
            harmless: no value but null has an undeclared struct's type, and no rule finds a field in one
      - name: wf_reftokokfunt
        premises: ["H ⊢ t1 … H ⊢ tn", "H ⊢rt rt"]
        conclusion: "H ⊢r (t1, …, tn) -> rt"
  - title: Well-formed results
    phase: typing
    judgement: "H ⊢rt rt"
    rules:
      - name: wf_rtypokvoidok
        conclusion: "H ⊢rt void"
      - name: wf_rtypokrtypok
        premises: ["H ⊢ t"]
        conclusion: "H ⊢rt t"
  - title: Binary operators
    phase: typing
    judgement: "⊢ bop : (t1, t2) -> t"
    rules:
      - name: typ_intOps
        conclusion: "⊢ +, *, -, <<, >>, >>>, [&], [|] : (int, int) -> int"
      - name: typ_cmpOps
        conclusion: "⊢ <, <=, >, >= : (int, int) -> bool"
      - name: typ_boolOps
        conclusion: "⊢ &, | : (bool, bool) -> bool"
  - title: Unary operators
    phase: typing
    judgement: "⊢ uop : (t) -> t"
    rules:
      - name: typ_lognot
        conclusion: "⊢ ! : (bool) -> bool"
      - name: typ_bitneg
        conclusion: "⊢ ~ : (int) -> int"
      - name: typ_neg
        conclusion: "⊢ - : (int) -> int"
  - title: Expressions
    phase: typing
    judgement: "H;G;L ⊢ exp : t"
    rules:
      - name: typ_null
        premises: ["H ⊢ ref"]
        conclusion: "C ⊢ ref null : ref?"
      - name: typ_bool_true
        conclusion: "C ⊢ true : bool"
      - name: typ_bool_false
        conclusion: "C ⊢ false : bool"
      - name: typ_int
        conclusion: "C ⊢ integer : int"
      - name: typ_string
        conclusion: "C ⊢ string : string"
      - name: typ_local
        premises: ["id : t ∈ L"]
        conclusion: "C ⊢ id : t"
        note: "Where if? has bound a name again, this is the innermost binding."
      - name: typ_global
        premises: ["id ∉ L", "id : t ∈ G"]
        conclusion: "C ⊢ id : t"
        failable:
          - {name: bound, asks: "the name is a local, a global or a function"}
      - name: typ_carr
        premises: ["H ⊢ t", "C ⊢ exp1 : t1 … C ⊢ expn : tn", "H ⊢ t1 ≤ t … H ⊢ tn ≤ t"]
        conclusion: "C ⊢ new t[]{exp1, …, expn} : t[]"
        failable:
          - {name: elements, asks: each element has a subtype of the element type}
      - name: typ_newarray
        premises: ["H ⊢ t", "C ⊢ exp1 : int", "t ∈ {int, bool, ref?}"]
        conclusion: "C ⊢ new t[exp1] : t[]"
        note: "The text writes r? for ref?."
        failable:
          - {name: size, asks: the size is an int}
          - {name: default, asks: the element type has a default value}
      - name: typ_newarrayinit
        premises: ["H ⊢ t", "C ⊢ exp1 : int", "x ∉ L", "H;G;L, x : int ⊢ exp2 : t′", "H ⊢ t′ ≤ t"]
        conclusion: "C ⊢ new t[exp1]{x -> exp2} : t[]"
        failable:
          - {name: size, asks: the size is an int}
          - name: fresh
            asks: the index is not already a local
            harmless: the later variable hides the earlier, for the checker and the machine alike
          - {name: element, asks: the initialiser has a subtype of the element type}
      - name: typ_index
        premises: ["C ⊢ exp1 : t[]", "C ⊢ exp2 : int"]
        conclusion: "C ⊢ exp1[exp2] : t"
        failable:
          - {name: array, asks: what is indexed is an array that cannot be null}
          - {name: index, asks: the index is an int}
      - name: typ_length
        premises: ["C ⊢ exp : t[]"]
        conclusion: "C ⊢ length(exp) : int"
        failable:
          - {name: array, asks: the operand is an array that cannot be null}
      - name: typ_structex
        premises:
          - "struct S {t1 x1; …; tn xn} ∈ H"
          - "C ⊢ exp1 : t1′ … C ⊢ expn : tn′"
          - "H ⊢ t1′ ≤ t1 … H ⊢ tn′ ≤ tn"
          - "fields may be permuted under new"
        conclusion: "C ⊢ new S {x1 = exp1; …; xn = expn} : S"
        note: "A derivation has the values, and then their subtypings, in the order in which they are written."
        failable:
          - {name: declared, asks: the struct is declared}
          - {name: fields, asks: "each of the struct's fields is given once, and no other"}
          - {name: values, asks: each value has a subtype of its field's type}
      - name: typ_field
        premises: ["C ⊢ exp : S", "struct S {fields} ∈ H", "t x ∈ fields"]
        conclusion: "C ⊢ exp.x : t"
        failable:
          - {name: struct, asks: the operand is a struct that cannot be null}
          - {name: field, asks: the struct has the field}
      - name: typ_call
        premises: ["C ⊢ exp : (t1, …, tn) -> t", "C ⊢ exp1 : t1′ … C ⊢ expn : tn′", "H ⊢ t1′ ≤ t1 … H ⊢ tn′ ≤ tn"]
        conclusion: "C ⊢ exp(exp1, …, expn) : t"
        failable:
          - {name: function, asks: what is called is a function that cannot be null}
          - {name: result, asks: the function returns a value}
          - {name: arity, asks: there is one argument for each parameter}
          - {name: arguments, asks: each argument has a subtype of its parameter's type}
      - name: typ_bop
        premises: ["⊢ bop : (t1, t2) -> t", "C ⊢ exp1 : t1", "C ⊢ exp2 : t2"]
        conclusion: "C ⊢ exp1 bop exp2 : t"
        failable:
          - {name: left, asks: the left operand has the operator's type}
          - {name: right, asks: the right operand has the operator's type}
      - name: typ_eq
        premises: ["C ⊢ exp1 : t1", "C ⊢ exp2 : t2", "H ⊢ t1 ≤ t2", "H ⊢ t2 ≤ t1"]
        conclusion: "C ⊢ exp1 == exp2 : bool"
        failable:
          - name: left
            asks: the left type is a subtype of the right
            harmless: the other direction already makes both sides ints, both bools or both references
          - name: right
            asks: the right type is a subtype of the left
            harmless: the other direction already makes both sides ints, both bools or both references
      - name: typ_neq
        premises: ["C ⊢ exp1 : t1", "C ⊢ exp2 : t2", "H ⊢ t1 ≤ t2", "H ⊢ t2 ≤ t1"]
        conclusion: "C ⊢ exp1 != exp2 : bool"
        failable:
          - name: left
            asks: the left type is a subtype of the right
            harmless: the other direction already makes both sides ints, both bools or both references
          - name: right
            asks: the right type is a subtype of the left
            harmless: the other direction already makes both sides ints, both bools or both references
      - name: typ_uop
        premises: ["⊢ uop : (t) -> t", "C ⊢ exp : t"]
        conclusion: "C ⊢ uop exp : t"
        failable:
          - {name: operand, asks: the operand has the operator's type}
  - title: Variable declarations
    phase: typing
    judgement: "H;G;L1 ⊢ vdecl ⇒ L2"
    rules:
      - name: typ_decl
        premises: ["C ⊢ exp : t", "x ∉ L"]
        conclusion: "C ⊢ var x = exp ⇒ L, x : t"
        failable:
          - name: fresh
            asks: the name is not already a local
            harmless: the later variable hides the earlier, for the checker and the machine alike
  - title: Lists of declarations
    phase: typing
    judgement: "H;G;L0 ⊢ vdecls ⇒ Ln"
    rules:
      - name: typ_vdecls
        premises: ["H;G;L0 ⊢ vdecl1 ⇒ L1 … H;G;Ln−1 ⊢ vdecln ⇒ Ln"]
        conclusion: "H;G;L0 ⊢ vdecl1, …, vdecln ⇒ Ln"
        note: "The text writes i for n in the last premise. A for with no declarations has this rule with no premises."
  - title: Statements
    phase: typing
    judgement: "H;G;L1;rt ⊢ stmt ⇒ L2; returns"
    rules:
      - name: typ_assn
        premises:
          - "lhs is not an id ∉ L to which G gives a function type that cannot be null"
          - "C ⊢ lhs : t"
          - "C ⊢ exp : t′"
          - "H ⊢ t′ ≤ t"
        conclusion: "C;rt ⊢ lhs = exp; ⇒ L; ⊥"
        failable:
          - {name: not-function, asks: the target is not a function or a global of function type}
          - {name: value, asks: the value has a subtype of the target's type}
      - name: typ_stmtdecl
        premises: ["H;G;L1 ⊢ vdecl ⇒ L2"]
        conclusion: "H;G;L1;rt ⊢ vdecl; ⇒ L2; ⊥"
      - name: typ_scall
        premises: ["C ⊢ exp : (t1, …, tn) -> void", "C ⊢ exp1 : t1′ … C ⊢ expn : tn′", "H ⊢ t1′ ≤ t1 … H ⊢ tn′ ≤ tn"]
        conclusion: "C;rt ⊢ exp(exp1, …, expn); ⇒ L; ⊥"
        failable:
          - {name: function, asks: what is called is a function that cannot be null}
          - name: void
            asks: the function returns void
            harmless: the machine drops the result, whatever it is
          - {name: arity, asks: there is one argument for each parameter}
          - {name: arguments, asks: each argument has a subtype of its parameter's type}
      - name: typ_if
        premises: ["C ⊢ exp : bool", "C;rt ⊢ block1; r1", "C;rt ⊢ block2; r2"]
        conclusion: "C;rt ⊢ if (exp) block1 else block2 ⇒ L; r1 ∧ r2"
        note: "A missing else is the block {}, and else if … is a block of that one statement."
        failable:
          - {name: condition, asks: the condition is a bool}
      - name: typ_ifq
        premises: ["C ⊢ exp : ref′?", "H ⊢ ref′ ≤ ref", "H;G;L, x : ref;rt ⊢ block1; r1", "C;rt ⊢ block2; r2"]
        conclusion: "C;rt ⊢ if? (ref x = exp) block1 else block2 ⇒ L; r1 ∧ r2"
        note: "x may hide a local. The else part is read as in typ_if."
        failable:
          - name: nullable
            asks: the value has a nullable type
            harmless: a reference that cannot be null just takes the first branch
          - {name: subtype, asks: "the value, if it is not null, has a subtype of the variable's type"}
      - name: typ_while
        premises: ["C ⊢ exp : bool", "C;rt ⊢ block; r"]
        conclusion: "C;rt ⊢ while (exp) block ⇒ L; ⊥"
        failable:
          - {name: condition, asks: the condition is a bool}
      - name: typ_for
        premises: ["H;G;L1 ⊢ vdecls ⇒ L2", "H;G;L2 ⊢ exp : bool", "H;G;L2;rt ⊢ stmt ⇒ L3; ⊥", "H;G;L2;rt ⊢ block; r"]
        conclusion: "H;G;L1;rt ⊢ for (vdecls; expopt; stmtopt) block ⇒ L1; ⊥"
        note: "A condition or a step that is left out has no premise."
        failable:
          - {name: condition, asks: the condition is a bool}
          - name: step
            asks: the step does not definitely return
            harmless: a return leaves the function from a step as from anywhere else
      - name: typ_retT
        premises: ["C ⊢ exp : t′", "H ⊢ t′ ≤ t"]
        conclusion: "C;t ⊢ return exp; ⇒ L; ⊤"
        failable:
          - {name: result, asks: the function returns a value}
          - {name: value, asks: the value has a subtype of the function's result}
      - name: typ_retVoid
        conclusion: "C;void ⊢ return; ⇒ L; ⊤"
        failable:
          - {name: void, asks: the function returns void}
  - title: Blocks
    phase: typing
    judgement: "H;G;L;rt ⊢ block; returns"
    rules:
      - name: typ_block
        premises: ["H;G;L0;rt ⊢ss stmt1 … stmtn ⇒ Ln; r"]
        conclusion: "H;G;L0;rt ⊢ {stmt1 … stmtn}; r"
  - title: Lists of statements
    phase: typing
    judgement: "H;G;L0;rt ⊢ss stmt1 … stmtn ⇒ Ln; returns"
    rules:
      - name: typ_stmts
        premises: ["H;G;L0;rt ⊢ stmt1 ⇒ L1; ⊥ … H;G;Ln−2;rt ⊢ stmtn−1 ⇒ Ln−1; ⊥", "H;G;Ln−1;rt ⊢ stmtn ⇒ Ln; r"]
        conclusion: "H;G;L0;rt ⊢ss stmt1 … stmtn ⇒ Ln; r"
        note: "With no statements, it has no premises and r is ⊥."
        failable:
          - name: reachable
            asks: no statement but the last definitely returns
            harmless: what follows a return never runs
  - title: Struct declarations
    phase: typing
    judgement: "H;G ⊢s tdecl"
    rules:
      - name: typ_tdeclok
        premises: ["H ⊢ t1 … H ⊢ ti", "x1 … xi distinct"]
        conclusion: "H;G ⊢s struct S {t1 x1; …; ti xi}"
        failable:
          - {name: distinct, asks: no two fields have the same name}
  - title: Function declarations
    phase: typing
    judgement: "H;G ⊢f fdecl"
    rules:
      - name: typ_fdeclok
        premises: ["H;G;x1 : t1, …, xi : ti;rt ⊢ block; ⊤", "x1 … xi distinct"]
        conclusion: "H;G ⊢f rt f(t1 x1, …, ti xi) block"
        failable:
          - {name: returns, asks: the body definitely returns}
          - name: distinct
            asks: no two parameters have the same name
            harmless: the later variable hides the earlier, for the checker and the machine alike
  - title: Declarations
    phase: typing
    judgement: "H;G ⊢ prog"
    rules:
      - name: typ_dempty
        conclusion: "H;G ⊢ ε"
      - name: typ_dgdecl
        premises: ["H;G ⊢ prog"]
        conclusion: "H;G ⊢ gdecl prog"
      - name: typ_dfdecl
        premises: ["H;G ⊢f fdecl", "H;G ⊢ prog"]
        conclusion: "H;G ⊢ fdecl prog"
      - name: typ_dtdecl
        premises: ["H;G ⊢s tdecl", "H;G ⊢ prog"]
        conclusion: "H;G ⊢ tdecl prog"
  - title: Collecting globals
    phase: typing
    judgement: "H;G1 ⊢g prog ⇒ G2"
    rules:
      - name: typ_gempty
        conclusion: "H;G ⊢g ε ⇒ G"
      - name: typ_gtdecl
        premises: ["H;G1 ⊢g prog ⇒ G2"]
        conclusion: "H;G1 ⊢g tdecl prog ⇒ G2"
      - name: typ_ggdecl
        premises: ["H;G1;· ⊢ gexp : t", "x ∉ G1", "H;G1, x : t ⊢g prog ⇒ G2"]
        conclusion: "H;G1 ⊢g global x = gexp; prog ⇒ G2"
        failable:
          - {name: fresh, asks: "the name is not already a global, a function or a builtin"}
      - name: typ_gfdecl
        premises: ["H;G1 ⊢g prog ⇒ G2"]
        conclusion: "H;G1 ⊢g fdecl prog ⇒ G2"
  - title: Types of functions
    phase: typing
    judgement: "H ⊢ fdecl ⇒ id : t"
    rules:
      - name: typ_ftyp
        premises: ["H ⊢rt rt", "H ⊢ t1 … H ⊢ tn"]
        conclusion: "H ⊢ rt f(t1 x1, …, tn xn) block ⇒ f : (t1, …, tn) -> rt"
  - title: Collecting functions
    phase: typing
    judgement: "H;G1 ⊢f prog ⇒ G2"
    rules:
      - name: typ_fempty
        conclusion: "H;G ⊢f ε ⇒ G"
      - name: typ_ftdecl
        premises: ["H;G1 ⊢f prog ⇒ G2"]
        conclusion: "H;G1 ⊢f tdecl prog ⇒ G2"
      - name: typ_fgdecl
        premises: ["H;G1 ⊢f prog ⇒ G2"]
        conclusion: "H;G1 ⊢f gdecl prog ⇒ G2"
      - name: typ_ffdecl
        premises: ["H ⊢ fdecl ⇒ f : t", "f ∉ G1", "H;G1, f : t ⊢f prog ⇒ G2"]
        conclusion: "H;G1 ⊢f fdecl prog ⇒ G2"
        failable:
          - name: fresh
            asks: the name is not already a function or a builtin
            harmless: the checker and the machine both use the first declaration of a name
  - title: Collecting structs
    phase: typing
    judgement: "H1 ⊢s prog ⇒ H2"
    rules:
      - name: typ_sempty
        conclusion: "H ⊢s ε ⇒ H"
      - name: typ_stdecl
        premises: ["S ∉ H1", "H1, struct S {fields} ⊢s prog ⇒ H2"]
        conclusion: "H1 ⊢s struct S {fields} prog ⇒ H2"
        failable:
          - name: fresh
            asks: the name is not already a struct
            harmless: the checker and the machine both use the first declaration of a name
      - name: typ_sgdecl
        premises: ["H1 ⊢s prog ⇒ H2"]
        conclusion: "H1 ⊢s gdecl prog ⇒ H2"
      - name: typ_sfdecl
        premises: ["H1 ⊢s prog ⇒ H2"]
        conclusion: "H1 ⊢s fdecl prog ⇒ H2"
  - title: Programs
    phase: typing
    judgement: "⊢ prog"
    rules:
      - name: typ_prog
        premises: ["· ⊢s prog ⇒ H", "H;G0 ⊢f prog ⇒ G1", "H;G1 ⊢g prog ⇒ G2", "H;G2 ⊢ prog"]
        conclusion: "⊢ prog"
        note: "G0 holds the builtins. The rule neither requires nor types the entry."
  - title: Running a program
    phase: reduction
    judgement: "G; M; L; K[r] → G′; M′; L′; K′[r′]"
    rules:
      - name: E_DECLARE_GLOBAL
        origin: added
        conclusion: "global id = v; prog → prog, with G(id) := v"
      - name: E_MAIN
        origin: added
        premises: ["int program(int, string[]) is defined", "ℓ is a fresh array of the n arguments"]
        conclusion: "ε → program(n, ℓ), entered as in E_CALL"
  - title: Running expressions
    phase: reduction
    judgement: "G; M; L; K[r] → G′; M′; L′; K′[r′]"
    rules:
      - name: E_STRING
        origin: added
        premises: ["ℓ is this literal's string, made on first use"]
        conclusion: "string → ℓ"
      - name: E_LOCAL
        origin: added
        premises: ["L(id) = v"]
        conclusion: "id → v"
      - name: E_GLOBAL
        origin: added
        premises: ["id ∉ L", "G(id) = v"]
        conclusion: "id → v"
      - name: E_FUNCTION
        origin: added
        premises: ["id ∉ L", "id names a function or a builtin"]
        conclusion: "id → &id"
      - name: E_NEGATE
        origin: added
        premises: ["uop is - or ~"]
        conclusion: "uop n → ⟦uop⟧(n)"
      - name: E_NOT
        origin: added
        conclusion: "!b → ¬b"
      - name: E_ARITH
        origin: added
        premises: ["bop is +, -, *, [&] or [|]"]
        conclusion: "n1 bop n2 → ⟦bop⟧(n1, n2) mod 2⁶⁴"
      - name: E_SHIFT
        origin: added
        premises: ["bop is <<, >> (logical) or >>> (arithmetic)"]
        conclusion: "n1 bop n2 → ⟦bop⟧(n1, n2 mod 64)"
      - name: E_COMPARE
        origin: added
        premises: ["bop is <, <=, > or >="]
        conclusion: "n1 bop n2 → ⟦bop⟧(n1, n2)"
      - name: E_LOGIC
        origin: added
        premises: ["bop is & or |"]
        conclusion: "b1 bop b2 → ⟦bop⟧(b1, b2)"
      - name: E_EQUAL
        origin: added
        premises: ["bop is == or !=", "v1 and v2 are both ints, both bools, or both locations, functions or null"]
        conclusion: "v1 bop v2 → ⟦bop⟧(v1, v2)"
      - name: E_ARRAY
        origin: added
        premises: ["ℓ is fresh"]
        conclusion: "new t[]{v1, …, vn} → ℓ, with M(ℓ) := [v1, …, vn]"
      - name: E_NEW_DEFAULT
        origin: added
        premises: ["n ≥ 0", "ℓ is fresh", "v is 0 for int, false for bool, and otherwise null"]
        conclusion: "new t[n] → ℓ, with M(ℓ) := [v, …, v]"
      - name: E_NEW_NEGATIVE
        origin: added
        premises: ["n < 0"]
        conclusion: "new t[n], with or without an initialiser → error abort"
      - name: E_NEW_ELEMENT
        origin: added
        premises: ["k < n"]
        conclusion: "new t[n]{id -> exp} v1 … vk → new t[n]{id -> exp} v1 … vk scope(id = k; exp)"
      - name: E_NEW_DONE
        origin: added
        premises: ["ℓ is fresh"]
        conclusion: "new t[n]{id -> exp} v1 … vn → ℓ, with M(ℓ) := [v1, …, vn]"
      - name: E_INDEX
        origin: added
        premises: ["0 ≤ n < length(ℓ)"]
        conclusion: "ℓ[n] → M(ℓ)[n]"
      - name: E_INDEX_BOUNDS
        origin: added
        premises: ["n < 0 or n ≥ length(ℓ)"]
        conclusion: "ℓ[n] → error out-of-bounds"
      - name: E_LENGTH
        origin: added
        premises: ["M(ℓ) is an array of n elements"]
        conclusion: "length(ℓ) → n"
      - name: E_STRUCT
        origin: added
        premises: ["x1 … xn are the fields of S, in any order", "ℓ is fresh"]
        conclusion: "new S {x1 = v1; …; xn = vn} → ℓ, with M(ℓ) := S {xj = vj}"
      - name: E_FIELD
        origin: added
        premises: ["M(ℓ) is a struct with the field x"]
        conclusion: "ℓ.x → M(ℓ).x"
  - title: Running calls
    phase: reduction
    judgement: "G; M; L; K[r] → G′; M′; L′; K′[r′]"
    rules:
      - name: E_CALL
        origin: added
        premises: ["rt f(t1 x1, …, tn xn) block is defined"]
        conclusion: "&f(v1, …, vn) → call(xj = vj; block)"
      - name: E_BUILTIN
        origin: added
        premises: ["f is a builtin", "⟦f⟧(vj) = v"]
        conclusion: "&f(vj) → v"
      - name: E_BUILTIN_ERROR
        origin: added
        premises: ["M(ℓ) is an array that holds a 0"]
        conclusion: "&string_of_array(ℓ) → error abort"
      - name: E_RETURN
        origin: added
        premises: ["K′ has no call"]
        conclusion: "call(L′; K′[return v;]) → v"
      - name: E_RETURN_VOID
        origin: added
        premises: ["K′ has no call"]
        conclusion: "call(L′; K′[return;]) → void"
  - title: Running statements
    phase: reduction
    judgement: "G; M; L; K[r] → G′; M′; L′; K′[r′]"
    rules:
      - name: E_DECLARE
        origin: added
        conclusion: "var id = v → skip, with L extended by id = v"
      - name: E_ASSIGN_LOCAL
        origin: added
        premises: ["id ∈ L"]
        conclusion: "id = v; → skip, with L(id) := v"
      - name: E_ASSIGN_GLOBAL
        origin: added
        premises: ["id ∉ L", "id ∈ G"]
        conclusion: "id = v; → skip, with G(id) := v"
      - name: E_ASSIGN_FIELD
        origin: added
        premises: ["M(ℓ) is a struct with the field x"]
        conclusion: "ℓ.x = v; → skip, with M(ℓ).x := v"
      - name: E_PLACE
        origin: added
        premises: ["0 ≤ n < length(ℓ)"]
        conclusion: "ℓ[n] = exp; → place(ℓ, n) = exp;"
      - name: E_PLACE_BOUNDS
        origin: added
        premises: ["n < 0 or n ≥ length(ℓ)"]
        conclusion: "ℓ[n] = exp; → error out-of-bounds"
      - name: E_ASSIGN_INDEX
        origin: added
        conclusion: "place(ℓ, n) = v; → skip, with M(ℓ)[n] := v"
      - name: E_DISCARD
        origin: added
        conclusion: "v; → skip"
      - name: E_IF_TRUE
        origin: added
        conclusion: "if (true) block1 else block2 → block1"
      - name: E_IF_FALSE
        origin: added
        conclusion: "if (false) block1 else block2 → block2"
      - name: E_IFQ_SOME
        origin: added
        premises: ["v is a location or a function"]
        conclusion: "if? (ref id = v) block1 else block2 → scope(id = v; block1)"
      - name: E_IFQ_NULL
        origin: added
        conclusion: "if? (ref id = null) block1 else block2 → block2"
      - name: E_WHILE_TRUE
        origin: added
        premises: ["the condition gave true"]
        conclusion: "while (exp) block → block while (exp) block"
      - name: E_WHILE_FALSE
        origin: added
        premises: ["the condition gave false"]
        conclusion: "while (exp) block → skip"
      - name: E_FOR_TRUE
        origin: added
        premises: ["the condition gave true, or there is none"]
        conclusion: "for (; expopt; stmtopt) block → block stmtopt for (; expopt; stmtopt) block"
      - name: E_FOR_FALSE
        origin: added
        premises: ["the condition gave false"]
        conclusion: "for (; expopt; stmtopt) block → skip"
      - name: E_LEAVE
        origin: added
        conclusion: "scope(L′; r) → r"
  - title: Configurations
    phase: configuration
    judgement: "Ψ;Σ ⊢ G; M; L; K : int"
    rules:
      - name: RT_CONFIGURATION
        origin: added
        premises:
          - "Σ ⊢ M(ℓ) for each ℓ"
          - "Σ ⊢ G(id) for each id that is set"
          - "Σ ⊢ id = v for each local"
          - "Ψ;Σ ⊢ frame for each frame of K"
          - "each frame gives what the frame below it awaits"
        conclusion: "Ψ;Σ ⊢ G; M; L; K : int"
  - title: Values
    phase: configuration
    judgement: "Σ ⊢ v ≤ t"
    rules:
      - name: RT_CONSTANT
        origin: added
        premises: ["v is an int, a bool or void, and t is its type"]
        conclusion: "Σ ⊢ v ≤ t"
      - name: RT_NULL
        origin: added
        conclusion: "Σ ⊢ null ≤ ref?"
      - name: RT_FUNCTION
        origin: added
        premises: ["f is declared with the type ref", "ref = t or H ⊢ ref ≤ t"]
        conclusion: "Σ ⊢ &f ≤ t"
      - name: RT_LOCATION
        origin: added
        premises:
          - "Σ(ℓ) = ref"
          - "ref = t or H ⊢ ref ≤ t"
          - "if t is S or S?, each field of S has the same place in M(ℓ) as in S"
        conclusion: "Σ ⊢ ℓ ≤ t"
        note: "The last premise is what compiled code needs, since it finds a field by its place in the static type."
  - title: The heap and the variables
    phase: configuration
    judgement: "Σ ⊢ ℓ ↦ cell"
    rules:
      - name: RT_STRING
        origin: added
        premises: ["Σ(ℓ) = string"]
        conclusion: "Σ ⊢ ℓ ↦ characters"
      - name: RT_ARRAY
        origin: added
        premises: ["Σ(ℓ) = t[]", "Σ ⊢ vj ≤ t"]
        conclusion: "Σ ⊢ ℓ ↦ [vj]"
      - name: RT_STRUCT
        origin: added
        premises: ["Σ(ℓ) = S", "Σ ⊢ vj ≤ tj for each field tj xj of S"]
        conclusion: "Σ ⊢ ℓ ↦ S {xj = vj}"
      - name: RT_GLOBAL
        origin: added
        premises: ["Ψ gives the declaration of id the type t", "Σ ⊢ G(id) ≤ t"]
        conclusion: "Σ ⊢ G(id)"
      - name: RT_LOCAL
        origin: added
        premises: ["Ψ gives the binder of id the type t", "Σ ⊢ v ≤ t"]
        conclusion: "Σ ⊢ id = v"
  - title: Frames
    phase: configuration
    judgement: "Ψ;Σ ⊢ frame : awaited ⇒ given"
    rules:
      - name: RT_OPERANDS
        origin: added
        premises:
          - "Ψ(phrase) = L′, t"
          - "L is L′, or the phrase checks again under L"
          - "Σ ⊢ vj ≤ Ψ(operand j) for j ≤ k"
        conclusion: "Ψ;Σ ⊢ phrase(v1, …, vk, □, …) : Ψ(operand k+1) ⇒ t"
      - name: RT_SEQUENCE
        origin: added
        conclusion: "Ψ;Σ ⊢ {□ stmtj} : ok ⇒ ok"
      - name: RT_SCOPE
        origin: added
        premises: ["Σ ⊢ v ≤ t, once □ has the value v"]
        conclusion: "Ψ;Σ ⊢ scope(L′; □) : t ⇒ t"
      - name: RT_ACTIVATION
        origin: added
        premises: ["the function is declared with rt"]
        conclusion: "Ψ;Σ ⊢ call(L′; □) : ok ⇒ rt"
      - name: RT_PROGRAM
        origin: added
        premises: ["Σ ⊢ v ≤ int, once the entry has returned v"]
        conclusion: "Ψ;Σ ⊢ □ prog : ok or int ⇒ int"
switches:
  - name: assign-function-globals
    kind: differs
    rule: typ_assn
    summary: a global variable that holds a function may be assigned
    premises: ["lhs not a global function id", "C ⊢ lhs : t", "C ⊢ exp : t′", "H ⊢ t′ ≤ t"]
    conclusion: "C;rt ⊢ lhs = exp; ⇒ L; ⊥"
    repair: >-
      G does not tell a function from a variable that holds one, and the course's compiler refuses to assign to
      either.
    witness: printed-assign-function-globals
  - name: eth
    kind: variant
    rule: typ_ggdecl
    summary: as in ETH's edition, a global's initialiser may name a function but no other global
  # Faults of real checkers that accept too much and yet are sound.
  - name: first-parameter-distinct
    kind: variant
    rule: typ_fdeclok
    summary: only the first parameter is compared with the others for duplicates
  - name: for-redeclares
    kind: variant
    rule: typ_for
    summary: a for may declare a name that is already a local
  - name: unchecked-signatures
    kind: variant
    rule: typ_ftyp
    summary: a function's signature may name an undeclared struct
  - name: unchecked-null-type
    kind: variant
    rule: typ_null
    summary: the type before null may name an undeclared struct
  - name: unchecked-default-array-type
    kind: variant
    rule: typ_newarray
    summary: the type in new t[exp] may name an undeclared struct
  - name: dead-code-in-inner-blocks
    kind: variant
    rule: typ_stmts
    summary: statements may follow a return, except in a function's outermost block
  # Faults of real checkers that are unsound.
  - name: nullable-call-statement
    kind: mutant
    rule: typ_scall
    summary: a call statement may call a nullable function
  - name: too-few-arguments-statement
    kind: mutant
    rule: typ_scall
    summary: a call statement may leave out its last arguments
  - name: struct-order-ignored
    kind: mutant
    rule: sub_subr_struct
    summary: a struct is a subtype of any whose fields it has, in whatever order
  - name: struct-fields-counted
    kind: mutant
    rule: typ_structex
    summary: the fields after new are only counted, so one may be repeated in place of another
  - name: ifq-binds-in-else
    kind: mutant
    rule: typ_ifq
    summary: the variable of if? is in scope in the else branch
  # Other faults in typing.
  - name: nullable-is-non-null
    kind: mutant
    rule: sub_sub_ref
    summary: a nullable reference is a subtype of the non-nullable one
  - name: nullable-reversed
    kind: mutant
    rule: sub_sub_nref
    summary: nullable references are compared the wrong way round
  - name: covariant-arrays
    kind: mutant
    rule: sub_subr_array
    summary: arrays are covariant
  - name: struct-depth-subtyping
    kind: mutant
    rule: sub_subr_struct
    summary: a field may have a subtype of the type that it has in the supertype
  - name: struct-field-types-ignored
    kind: mutant
    rule: sub_subr_struct
    summary: only the names of the fields are compared
  - name: struct-prefix-either-way
    kind: mutant
    rule: sub_subr_struct
    summary: a struct is also a subtype of those that extend it
  - name: covariant-parameters
    kind: mutant
    rule: sub_subr_funt
    summary: parameters are compared the wrong way round
  - name: contravariant-result
    kind: mutant
    rule: sub_subr_funt
    summary: results are compared the wrong way round
  - name: function-arity-ignored
    kind: mutant
    rule: sub_subr_funt
    summary: only the parameters that both function types have are compared
  - name: void-is-any-result
    kind: mutant
    rule: sub_subret_svoid
    summary: void is a subtype of every result
  - name: null-is-not-nullable
    kind: mutant
    rule: typ_null
    summary: ref null has the type ref
  - name: globals-before-locals
    kind: mutant
    rule: typ_local
    summary: the checker takes a name for a global even where a local hides it
  - name: default-for-any-array
    kind: mutant
    rule: typ_newarray
    summary: an array of arrays needs no initialiser
  - name: index-scope-leaks
    kind: mutant
    rule: typ_newarrayinit
    summary: the index of a new array stays in scope after it
  - name: nullable-index
    kind: mutant
    rule: typ_index
    summary: a nullable array may be indexed
  - name: nullable-length
    kind: mutant
    rule: typ_length
    summary: length takes a nullable array
  - name: nullable-field
    kind: mutant
    rule: typ_field
    summary: a field may be taken from a nullable struct
  - name: nullable-call
    kind: mutant
    rule: typ_call
    summary: a call in an expression may call a nullable function
  - name: not-takes-int
    kind: mutant
    rule: typ_lognot
    summary: "! is given the type of ~"
  - name: assign-reversed
    kind: mutant
    rule: typ_assn
    summary: an assignment compares its types the wrong way round
  - name: ifq-reversed
    kind: mutant
    rule: typ_ifq
    summary: if? compares its types the wrong way round
  - name: if-returns-either
    kind: mutant
    rule: typ_if
    summary: an if definitely returns when either branch does
  - name: ifq-returns-first
    kind: mutant
    rule: typ_ifq
    summary: an if? definitely returns when its first branch does
  - name: while-returns
    kind: mutant
    rule: typ_while
    summary: a while definitely returns when its body does
  - name: for-returns
    kind: mutant
    rule: typ_for
    summary: a for definitely returns when its body does
  - name: for-scope-leaks
    kind: mutant
    rule: typ_for
    summary: a loop's variables stay in scope after it
  - name: block-scope-leaks
    kind: mutant
    rule: typ_block
    summary: an inner block's variables stay in scope after it
  # Faults in running.
  - name: comparison-gives-int
    kind: mutant
    rule: E_COMPARE
    summary: a comparison gives 1 or 0
  - name: default-is-zero
    kind: mutant
    rule: E_NEW_DEFAULT
    summary: every default element is the integer 0
  - name: negative-size-unchecked
    kind: mutant
    rule: E_NEW_NEGATIVE
    summary: a negative size is not caught
  - name: last-index-overlaps
    kind: mutant
    rule: E_INDEX_BOUNDS
    summary: the last element also counts as out of bounds
  - name: length-is-in-bounds
    kind: mutant
    rule: E_INDEX_BOUNDS
    summary: an index equal to the length is not caught
  - name: fields-in-written-order
    kind: mutant
    rule: E_STRUCT
    summary: the values after new are stored in the order in which they are written
  - name: arguments-reversed
    kind: mutant
    rule: E_CALL
    summary: arguments are bound last to first
  - name: ifq-binds-null
    kind: mutant
    rule: E_IFQ_SOME
    summary: if? takes its first branch on null too
  - name: scope-keeps-variables
    kind: mutant
    rule: E_LEAVE
    summary: the variables of a scope outlive it
