# The rules of Oat. In a judgement, C stands for Σ;Δ;Γ;cidopt where the rule leaves all four alone.
language: oat
families:
  - title: Well-formed types
    phase: typing
    judgement: "Σ ⊢ typ"
    rules:
      - name: TYP_BOOL
        conclusion: "Σ ⊢ bool"
      - name: TYP_INT
        conclusion: "Σ ⊢ int"
      - name: TYP_REF
        premises: ["Σ ⊢r ref"]
        conclusion: "Σ ⊢ ref"
      - name: TYP_NULLABLE
        premises: ["Σ ⊢r ref"]
        conclusion: "Σ ⊢ ref?"
  - title: Well-formed references
    phase: typing
    judgement: "Σ ⊢r ref"
    rules:
      - name: REF_STRING
        conclusion: "Σ ⊢r string"
      - name: REF_CLASS
        premises: ["cid cidext {Φ; typj; Θ} ∈ Σ"]
        conclusion: "Σ ⊢r cid"
        failable:
          - name: declared
            asks: the class is declared
            harmless: no object has an undeclared class, and no rule finds a member or a constructor in one
      - name: REF_ARRAY
        premises: ["Σ ⊢ typ"]
        conclusion: "Σ ⊢r typ[]"
  - title: Subtyping
    phase: typing
    judgement: "Σ ⊢ typ1 <: typ2"
    rules:
      - name: ST_BOOL
        conclusion: "Σ ⊢ bool <: bool"
      - name: ST_INT
        conclusion: "Σ ⊢ int <: int"
      - name: ST_REF
        premises: ["Σ ⊢r ref1 <: ref2"]
        conclusion: "Σ ⊢ ref1 <: ref2"
      - name: ST_NULLABLE
        premises: ["Σ ⊢r ref1 <: ref2"]
        conclusion: "Σ ⊢ ref1? <: ref2?"
      - name: ST_REF_NULLABLE
        premises: ["Σ ⊢r ref1 <: ref2"]
        conclusion: "Σ ⊢ ref1 <: ref2?"
      - name: ST_NULL_NULLABLE
        conclusion: "Σ ⊢ bot <: ref?"
  - title: Subtyping of references
    phase: typing
    judgement: "Σ ⊢r ref1 <: ref2"
    rules:
      - name: SR_STRING
        conclusion: "Σ ⊢r string <: string"
      - name: SR_CLASS
        premises: ["Σ ⊢c cid1 <: cid2"]
        conclusion: "Σ ⊢r cid1 <: cid2"
      - name: SR_ARRAY
        conclusion: "Σ ⊢r typ[] <: typ[]"
  - title: Subclassing
    phase: typing
    judgement: "Σ ⊢c cid1 <: cid2"
    rules:
      - name: SC_REF
        premises: ["cid cidext {Φ; typj; Θ} ∈ Σ"]
        conclusion: "Σ ⊢c cid <: cid"
      - name: SC_INHERITANCE
        premises: ["cid1 <: cid2 {Φ; typj; Θ} ∈ Σ"]
        conclusion: "Σ ⊢c cid1 <: cid2"
      - name: SC_TRANS
        premises: ["Σ ⊢c cid1 <: cid2", "Σ ⊢c cid2 <: cid3"]
        conclusion: "Σ ⊢c cid1 <: cid3"
        note: The checker takes the parent of cid1 for cid2.
  - title: Field lookup
    phase: typing
    judgement: "hasField Σ cid.id = typopt"
    rules:
      - name: HASFIELD_BASE_SOME
        premises: ["cid cidext {Φ; typj; Θ} ∈ Σ", "id : typ ∈ Φ"]
        conclusion: "hasField Σ cid.id = Some typ"
      - name: HASFIELD_BASE_NONE
        premises: ["cid None {Φ; typj; Θ} ∈ Σ", "id ∉ Φ"]
        conclusion: "hasField Σ cid.id = None"
      - name: HASFIELD_INHERITANCE
        premises: ["cid1 <: cid2 {Φ; typj; Θ} ∈ Σ", "id ∉ Φ", "hasField Σ cid2.id = typopt"]
        conclusion: "hasField Σ cid1.id = typopt"
  - title: Method lookup
    phase: typing
    judgement: "hasMethod Σ cid.id = ftypopt"
    rules:
      - name: HASMETHOD_BASE_SOME
        premises: ["cid cidext {Φ; typj; Θ} ∈ Σ", "id : ftyp ∈ Θ"]
        conclusion: "hasMethod Σ cid.id = Some ftyp"
      - name: HASMETHOD_BASE_NONE
        premises: ["cid None {Φ; typj; Θ} ∈ Σ", "id ∉ Θ"]
        conclusion: "hasMethod Σ cid.id = None"
      - name: HASMETHOD_INHERITANCE
        premises: ["cid1 <: cid2 {Φ; typj; Θ} ∈ Σ", "id ∉ Θ", "hasMethod Σ cid2.id = ftypopt"]
        conclusion: "hasMethod Σ cid1.id = ftypopt"
  - title: Constants
    phase: typing
    judgement: "⊢ const : typ"
    rules:
      - name: CONST_BOT
        conclusion: "⊢ null : bot"
      - name: CONST_BOOL
        conclusion: "⊢ b : bool"
      - name: CONST_INT
        conclusion: "⊢ n : int"
      - name: CONST_STRING
        conclusion: "⊢ cstr : string"
  - title: Binary operators
    phase: typing
    judgement: "binop : ftyp"
    rules:
      - name: BINTYP_PLUS
        conclusion: "+ : (int, int) → int"
      - name: BINTYP_TIMES
        conclusion: "* : (int, int) → int"
      - name: BINTYP_MINUS
        conclusion: "- : (int, int) → int"
      - name: BINTYP_EQ
        conclusion: "== : (typ, typ) → bool"
        note: The checker takes the join of the operands' types for typ.
        failable:
          - name: join
            asks: the operands have a common type
      - name: BINTYP_NEQ
        conclusion: "!= : (typ, typ) → bool"
        note: The checker takes the join of the operands' types for typ.
        failable:
          - name: join
            asks: the operands have a common type
      - name: BINTYP_LT
        conclusion: "< : (int, int) → bool"
      - name: BINTYP_LTE
        conclusion: "<= : (int, int) → bool"
      - name: BINTYP_GE
        conclusion: "> : (int, int) → bool"
        note: Despite its name, this is the rule for >.
      - name: BINTYP_GTE
        conclusion: ">= : (int, int) → bool"
      - name: BINTYP_IAND
        conclusion: "[&] : (int, int) → int"
      - name: BINTYP_AND
        conclusion: "& : (bool, bool) → bool"
      - name: BINTYP_IOR
        conclusion: "[|] : (int, int) → int"
      - name: BINTYP_OR
        conclusion: "| : (bool, bool) → bool"
      - name: BINTYP_SHL
        conclusion: "<< : (int, int) → int"
      - name: BINTYP_SHR
        conclusion: ">> : (int, int) → int"
      - name: BINTYP_SAR
        conclusion: ">>> : (int, int) → int"
  - title: Unary operators
    phase: typing
    judgement: "unop : ftyp"
    rules:
      - name: UTYP_NEG
        conclusion: "- : (int) → int"
      - name: UTYP_LOGNOT
        conclusion: "! : (bool) → bool"
      - name: UTYP_NOT
        conclusion: "~ : (int) → int"
  - title: Paths
    phase: typing
    judgement: "C ⊢p path : ptyp"
    rules:
      - name: P_THIS_FIELD
        premises: ["hasField Σ cid.id = Some typ", "hasMethod Σ cid.id = None"]
        conclusion: "Σ;Δ;Γ;Some cid ⊢p this.id : typ"
        failable:
          - name: in-class
            asks: the code is in a method or in the block of a constructor
          - name: field
            asks: the class has the field
      - name: P_THIS_METHOD
        premises: ["hasMethod Σ cid.id = Some ftyp", "hasField Σ cid.id = None"]
        conclusion: "Σ;Δ;Γ;Some cid ⊢p this.id : ftyp"
        failable:
          - name: in-class
            asks: the code is in a method or in the block of a constructor
          - name: method
            asks: the class has the method
      - name: P_PATH_FIELD
        premises: ["C ⊢l lhs_or_call : cid", "hasField Σ cid.id = Some typ", "hasMethod Σ cid.id = None"]
        conclusion: "C ⊢p lhs_or_call.id : typ"
        failable:
          - name: receiver
            asks: the receiver is an object and cannot be null
          - name: field
            asks: the class has the field
      - name: P_PATH_METHOD
        premises: ["C ⊢l lhs_or_call : cid", "hasMethod Σ cid.id = Some ftyp", "hasField Σ cid.id = None"]
        conclusion: "C ⊢p lhs_or_call.id : ftyp"
        failable:
          - name: receiver
            asks: the receiver is an object and cannot be null
          - name: method
            asks: the class has the method
  - title: Calls
    phase: typing
    judgement: "C ⊢ call : rtyp"
    rules:
      - name: CALL_FUNC
        premises: ["id : (typj) → rtyp ∈ Δ", "C ⊢ expj <: typj"]
        conclusion: "C ⊢ id(expj) : rtyp"
        failable:
          - name: arity
            asks: there are as many arguments as parameters
          - name: argument
            asks: each argument has a subtype of its parameter's type
      - name: CALL_BUILTIN
        premises: ["id ∉ Δ", "id : (typj) → rtyp is a builtin", "C ⊢ expj <: typj"]
        conclusion: "C ⊢ id(expj) : rtyp"
        note: The text lists no builtins, so ours are those of the course. length_of_array has the type (typ[]) → int for every typ.
        failable:
          - name: known
            asks: a function that is not declared is a builtin
          - name: arity
            asks: there are as many arguments as parameters
          - name: argument
            asks: each argument has a subtype of its parameter's type
      - name: CALL_SUPER_METHOD
        premises:
          - "cid1 <: cid2 {Φ; typ′k; Θ} ∈ Σ"
          - "hasMethod Σ cid2.id = Some (typj) → rtyp"
          - "Σ;Δ;Γ;Some cid1 ⊢ expj <: typj"
        conclusion: "Σ;Δ;Γ;Some cid1 ⊢ super.id(expj) : rtyp"
        note: The arguments are printed with a free cidopt, which is read as Some cid1.
        failable:
          - name: in-class
            asks: the code is in a method or in the block of a constructor
          - name: method
            asks: the parent class has the method
          - name: arity
            asks: there are as many arguments as parameters
          - name: argument
            asks: each argument has a subtype of its parameter's type
      - name: CALL_PATH_METHOD
        premises: ["C ⊢p path : (typj) → rtyp", "C ⊢ expj <: typj"]
        conclusion: "C ⊢ path(expj) : rtyp"
        failable:
          - name: arity
            asks: there are as many arguments as parameters
          - name: argument
            asks: each argument has a subtype of its parameter's type
  - title: Left-hand sides or calls
    phase: typing
    judgement: "C ⊢l lhs_or_call : typ"
    rules:
      - name: LC_LHS
        premises: ["C ⊢ lhs : typ"]
        conclusion: "C ⊢l lhs : typ"
      - name: LC_CALL
        premises: ["C ⊢ call : typ"]
        conclusion: "C ⊢l call : typ"
        failable:
          - name: value
            asks: a call that is used as a value does not return unit
  - title: Left-hand sides
    phase: typing
    judgement: "C ⊢ lhs : typ"
    rules:
      - name: LHS_VAR
        premises: ["id : typ ∈ Γ"]
        conclusion: "C ⊢ id : typ"
        note: Where Γ binds id more than once, the innermost binding is meant.
        failable:
          - name: bound
            asks: the variable is in scope
      - name: LHS_PATH
        premises: ["C ⊢p path : typ"]
        conclusion: "C ⊢ path : typ"
      - name: LHS_INDEX
        premises: ["C ⊢l lhs_or_call : typ[]", "C ⊢ exp : int"]
        conclusion: "C ⊢ lhs_or_call[exp] : typ"
        failable:
          - name: array
            asks: what is indexed is an array and cannot be null
          - name: index
            asks: the index is an int
  - title: Expressions
    phase: typing
    judgement: "C ⊢ exp : typ"
    rules:
      - name: EXP_CONST
        premises: ["⊢ const : typ"]
        conclusion: "C ⊢ const : typ"
      - name: EXP_THIS
        conclusion: "Σ;Δ;Γ;Some cid ⊢ this : cid"
        failable:
          - name: in-class
            asks: the code is in a method or in the block of a constructor
      - name: EXP_NEW
        premises: ["C ⊢ exp1 : int", "Σ;Δ;(Γ;(id : int));cidopt ⊢ exp2 : typ"]
        conclusion: "C ⊢ new[exp1](fun id -> exp2) : typ[]"
        failable:
          - name: size
            asks: the size is an int
      - name: EXP_CTOR
        premises: ["cid cidext {Φ; typj; Θ} ∈ Σ", "C ⊢ expj <: typj"]
        conclusion: "C ⊢ new cid(expj) : cid"
        failable:
          - name: class
            asks: the class is declared
          - name: arity
            asks: there are as many arguments as parameters
          - name: argument
            asks: each argument has a subtype of its parameter's type
      - name: EXP_LHS_OR_CALL
        premises: ["C ⊢l lhs_or_call : typ"]
        conclusion: "C ⊢ lhs_or_call : typ"
      - name: EXP_BINARITH
        premises: ["C ⊢ exp1 <: typ1", "C ⊢ exp2 <: typ2", "binop : (typ1, typ2) → typ"]
        conclusion: "C ⊢ exp1 binop exp2 : typ"
        failable:
          - name: left
            asks: the left operand has the type that the operator takes
          - name: right
            asks: the right operand has the type that the operator takes
      - name: EXP_UNARITH
        premises: ["C ⊢ exp <: typ1", "unop : (typ1) → typ"]
        conclusion: "C ⊢ unop exp : typ"
        failable:
          - name: operand
            asks: the operand has the type that the operator takes
  - title: Optional expressions
    phase: typing
    judgement: "C ⊢ expopt : bool"
    rules:
      - name: OPT_EXP_NONE
        conclusion: "C ⊢ None : bool"
      - name: OPT_EXP_SOME
        premises: ["C ⊢ exp : bool"]
        conclusion: "C ⊢ Some exp : bool"
        failable:
          - name: condition
            asks: the condition is a bool
  - title: Expressions at a supertype
    phase: typing
    judgement: "C ⊢ exp <: typ"
    rules:
      - name: EXPSUB_INTRO
        premises: ["C ⊢ exp : typ′", "Σ ⊢ typ′ <: typ"]
        conclusion: "C ⊢ exp <: typ"
        note: When the subtyping fails, the rejection names the rule that asked for it.
  - title: Initialisers
    phase: typing
    judgement: "C ⊢i init : typ"
    rules:
      - name: INIT_EXP
        premises: ["C ⊢ exp : typ"]
        conclusion: "C ⊢i exp : typ"
      - name: INIT_ARRAY
        premises: ["C ⊢i initj : typj", "typ1 ∨ … ∨ typm = typ"]
        conclusion: "C ⊢i {init1, …, initm} : typ[]"
        note: The join is not defined in print. It is the nearest common class, nullable if either side is; null joins any reference.
        failable:
          - name: join
            asks: the elements have a common type
  - title: Initialisers at a supertype
    phase: typing
    judgement: "C ⊢ init <: typ"
    rules:
      - name: SINIT_INTRO
        premises: ["C ⊢i init : typ′", "Σ ⊢ typ′ <: typ"]
        conclusion: "C ⊢ init <: typ"
        note: When the subtyping fails, the rejection names the rule that asked for it.
  - title: Variable declarations
    phase: typing
    judgement: "C ⊢ vdecls : Γ′"
    rules:
      - name: VDECLS_NIL
        conclusion: "C ⊢ ε : Γ"
      - name: VDECLS_CONS
        premises:
          - "Σ;Δ;(Γ;γ);cidopt ⊢ init <: typ"
          - "Σ ⊢ typ"
          - "id ∉ Δ and γ"
          - "Σ;Δ;(Γ;(γ, id : typ));cidopt ⊢ vdecls : Γ′"
        conclusion: "Σ;Δ;(Γ;γ);cidopt ⊢ typ id = init; vdecls : Γ′"
        failable:
          - name: initialiser
            asks: the initialiser has a subtype of the declared type
          - name: not-function
            asks: no function has the name
            harmless: a call never looks for a variable, nor a variable for a function
          - name: distinct
            asks: no other variable of the same block has the name
            harmless: the later one hides the earlier, for the checker and the machine alike
  - title: Statements
    phase: typing
    judgement: "C ⊢ stmt : ok"
    rules:
      - name: STMT_ASSIGN
        premises: ["C ⊢ lhs : typ", "C ⊢ exp <: typ"]
        conclusion: "C ⊢ lhs = exp; : ok"
        failable:
          - name: value
            asks: the value has a subtype of the left-hand side's type
      - name: STMT_CALL
        premises: ["C ⊢ call : unit"]
        conclusion: "C ⊢ call; : ok"
        failable:
          - name: unit
            asks: a call that is used as a statement returns unit
            harmless: the machine drops the result, whatever it is
      - name: STMT_FAIL
        premises: ["C ⊢ exp : string"]
        conclusion: "C ⊢ fail(exp); : ok"
        failable:
          - name: message
            asks: the message is a string
      - name: STMT_IF
        premises: ["C ⊢ exp : bool", "C ⊢ stmt : ok", "C ⊢ stmtopt : ok"]
        conclusion: "C ⊢ if (exp) stmt stmtopt : ok"
        failable:
          - name: condition
            asks: the condition is a bool
      - name: STMT_IFNULL
        premises: ["C ⊢ exp : ref?", "Σ;Δ;(Γ;(id : ref));cidopt ⊢ stmt : ok", "C ⊢ stmtopt : ok"]
        conclusion: "C ⊢ if? (ref id = exp) stmt stmtopt : ok"
        failable:
          - name: type
            asks: the expression has the declared type, made nullable
      - name: STMT_CAST
        premises:
          - "C ⊢ exp : cid′ or cid′?"
          - "Σ ⊢ cid <: cid′"
          - "Σ;Δ;(Γ;(id : cid));cidopt ⊢ stmt : ok"
          - "C ⊢ stmtopt : ok"
        conclusion: "C ⊢ cast (cid id = exp) stmt stmtopt : ok"
        failable:
          - name: object
            asks: the expression is an object or a nullable object
          - name: subclass
            asks: the cast is to a subclass of the expression's class
            harmless: the machine tests the object's class, so any other cast just succeeds or fails
      - name: STMT_FOR
        premises:
          - "Σ;Δ;(Γ;·);cidopt ⊢ vdecls : Γ′"
          - "Σ;Δ;Γ′;cidopt ⊢ expopt : bool"
          - "Σ;Δ;Γ′;cidopt ⊢ stmtopt : ok"
          - "Σ;Δ;Γ′;cidopt ⊢ stmt : ok"
        conclusion: "C ⊢ for (vdecls; expopt; stmtopt) stmt : ok"
      - name: STMT_WHILE
        premises: ["C ⊢ exp : bool", "C ⊢ stmt : ok"]
        conclusion: "C ⊢ while (exp) stmt : ok"
        failable:
          - name: condition
            asks: the condition is a bool
      - name: STMT_BLOCK
        premises: ["C ⊢ block : ok"]
        conclusion: "C ⊢ {block} : ok"
  - title: Blocks
    phase: typing
    judgement: "C ⊢ block : ok"
    rules:
      - name: BLOCK_INTRO
        premises: ["Σ;Δ;(Γ;·);cidopt ⊢ vdecls : Γ′", "Σ;Δ;Γ′;cidopt ⊢ stmtj : ok"]
        conclusion: "C ⊢ vdecls stmtj : ok"
  - title: Optional statements
    phase: typing
    judgement: "C ⊢ stmtopt : ok"
    rules:
      - name: OPT_STMT_NONE
        conclusion: "C ⊢ None : ok"
      - name: OPT_STMT_SOME
        premises: ["C ⊢ stmt : ok"]
        conclusion: "C ⊢ Some stmt : ok"
  - title: Parameters
    phase: typing
    judgement: "Σ;Δ;Γ ⊢ args : Γ′"
    rules:
      - name: ARGS_NIL
        conclusion: "Σ;Δ;Γ ⊢ ε : Γ"
      - name: ARGS_CONS
        premises: ["id ∉ Δ and γ", "Σ ⊢ typ", "Σ;Δ;(Γ;(γ, id : typ)) ⊢ args : Γ′"]
        conclusion: "Σ;Δ;(Γ;γ) ⊢ typ id, args : Γ′"
        failable:
          - name: not-function
            asks: no function has the name
            harmless: a call never looks for a variable, nor a variable for a function
          - name: distinct
            asks: no other parameter has the name
            harmless: the later one hides the earlier, for the checker and the machine alike
  - title: Functions
    phase: typing
    judgement: "C ⊢ fdecl : ok"
    rules:
      - name: FDECL_FUNC
        premises:
          - "Σ;Δ;(Γ;·) ⊢ args : Γ′"
          - "Σ;Δ;(Γ′;·);cidopt ⊢ vdecls : Γ″"
          - "Σ;Δ;Γ″;cidopt ⊢ stmtj : ok"
          - "Σ;Δ;Γ″;cidopt ⊢ exp <: typ"
          - "Σ ⊢ typ"
        conclusion: "C ⊢ typ id(args) {vdecls stmtj return exp;} : ok"
        failable:
          - name: result
            asks: the returned value has a subtype of the declared result
      - name: FDECL_PROC
        premises: ["Σ;Δ;(Γ;·) ⊢ args : Γ′", "Σ;Δ;(Γ′;·);cidopt ⊢ vdecls : Γ″", "Σ;Δ;Γ″;cidopt ⊢ stmtj : ok"]
        conclusion: "C ⊢ unit id(args) {vdecls stmtj return;} : ok"
  - title: Overriding
    phase: typing
    judgement: "Σ ⊢ id : ftyp can override cidext"
    rules:
      - name: OR_OBJECT
        premises: ["hasMethod Σ Object.id = None"]
        conclusion: "Σ ⊢ id : ftyp can override None"
        note: "A class without <: extends Object, so OR_FUNC and OR_PROC judge its get_name. The printed rule has no premise (classes-are-roots)."
      - name: OR_NOMETHOD
        premises: ["hasMethod Σ cid.id = None"]
        conclusion: "Σ ⊢ id : ftyp can override <: cid"
      - name: OR_FUNC
        premises: ["hasMethod Σ cid.id = Some (typ′j) → typ′", "Σ ⊢ typ′j <: typj", "Σ ⊢ typ <: typ′"]
        conclusion: "Σ ⊢ id : (typj) → typ can override <: cid"
        failable:
          - name: arity
            asks: the method has as many parameters as the one that it overrides
          - name: parameter
            asks: each parameter has a supertype of the overridden parameter's type
          - name: result
            asks: the result is a subtype of the overridden result
      - name: OR_PROC
        premises: ["hasMethod Σ cid.id = Some (typ′j) → unit", "Σ ⊢ typ′j <: typj"]
        conclusion: "Σ ⊢ id : (typj) → unit can override <: cid"
        failable:
          - name: arity
            asks: the method has as many parameters as the one that it overrides
          - name: parameter
            asks: each parameter has a supertype of the overridden parameter's type
          - name: result
            asks: the overridden method returns unit too
  - title: Collecting fields
    phase: typing
    judgement: "Σ;cidext;Φ ⊢ fields : Φ′"
    rules:
      - name: GENF_NIL
        conclusion: "Σ;cidext;Φ ⊢ ε : Φ"
      - name: GENF_BASE
        premises:
          - "id ∉ Φ"
          - "hasField Σ Object.id = None"
          - "hasMethod Σ Object.id = None"
          - "Σ;None;Φ, id : typ ⊢ fields : Φ′"
        conclusion: "Σ;None;Φ ⊢ typ id; fields : Φ′"
        note: The premises about Object are ours (classes-are-roots).
        failable:
          - name: distinct
            asks: no other field of the class has the name
            harmless: the checker and the machine both use the first declaration of a name
          - name: not-inherited
            asks: Object has no member of that name
      - name: GENF_INHERITANCE
        premises:
          - "id ∉ Φ"
          - "hasField Σ cid.id = None"
          - "hasMethod Σ cid.id = None"
          - "Σ;<: cid;Φ, id : typ ⊢ fields : Φ′"
        conclusion: "Σ;<: cid;Φ ⊢ typ id; fields : Φ′"
        note: The printed judgement leaves out Σ, which its premises use.
        failable:
          - name: distinct
            asks: no other field of the class has the name
            harmless: the checker and the machine both use the first declaration of a name
          - name: no-field
            asks: the class inherits no field of that name
          - name: no-method
            asks: the class inherits no method of that name
  - title: Collecting methods
    phase: typing
    judgement: "Σ;cidext;Φ;Θ ⊢ fdecls : Θ′"
    rules:
      - name: GENM_NIL
        conclusion: "Σ;cidext;Φ;Θ ⊢ ε : Θ"
      - name: GENM_TYP
        premises:
          - "id ∉ Φ and Θ"
          - "hasField Σ parent(cidext).id = None"
          - "Σ;cidext;Φ;Θ, id : (typj) → typ ⊢ fdecls : Θ′"
        conclusion: "Σ;cidext;Φ;Θ ⊢ typ id(typj idj) {…} fdecls : Θ′"
        failable:
          - name: distinct
            asks: no other member of the class has the name
            harmless: the checker and the machine both use the first declaration of a name
          - name: no-field
            asks: the class inherits no field of that name
      - name: GENM_UNIT
        premises:
          - "id ∉ Φ and Θ"
          - "hasField Σ parent(cidext).id = None"
          - "Σ;cidext;Φ;Θ, id : (typj) → unit ⊢ fdecls : Θ′"
        conclusion: "Σ;cidext;Φ;Θ ⊢ unit id(typj idj) {…} fdecls : Θ′"
        note: The premise about the parent is ours (method-hides-field).
        failable:
          - name: distinct
            asks: no other member of the class has the name
            harmless: the checker and the machine both use the first declaration of a name
          - name: no-field
            asks: the class inherits no field of that name
  - title: Well-formed fields
    phase: typing
    judgement: "Σ ⊢ fields : ok"
    rules:
      - name: WFF_NIL
        conclusion: "Σ ⊢ ε : ok"
      - name: WFF_CONS
        premises: ["Σ ⊢ typ", "Σ ⊢ fields : ok"]
        conclusion: "Σ ⊢ typ id; fields : ok"
  - title: Methods
    phase: typing
    judgement: "Σ;Δ;Γ;cid ⊢ fdecl : ok"
    rules:
      - name: WFM_TYP
        premises:
          - "Σ;Δ;Γ;Some cid ⊢ typ id(typj idj) {…} : ok"
          - "cid cidext ∈ Σ"
          - "Σ ⊢ id : (typj) → typ can override cidext"
        conclusion: "Σ;Δ;Γ;cid ⊢ typ id(typj idj) {…} : ok"
      - name: WFM_UNIT
        premises:
          - "Σ;Δ;Γ;Some cid ⊢ unit id(typj idj) {…} : ok"
          - "cid cidext ∈ Σ"
          - "Σ ⊢ id : (typj) → unit can override cidext"
        conclusion: "Σ;Δ;Γ;cid ⊢ unit id(typj idj) {…} : ok"
  - title: Field initialisers
    phase: typing
    judgement: "Σ;Δ;Γ;cid ⊢ cinits : ok"
    rules:
      - name: CINITS_NIL
        conclusion: "Σ;Δ;Γ;cid ⊢ ε : ok"
      - name: CINITS_CONS
        premises: ["hasField Σ cid.id = Some typ", "Σ;Δ;Γ;None ⊢ init <: typ", "Σ;Δ;Γ;cid ⊢ cinits : ok"]
        conclusion: "Σ;Δ;Γ;cid ⊢ this.id = init; cinits : ok"
        failable:
          - name: field
            asks: the class has the field
          - name: initialiser
            asks: the initialiser has a subtype of the field's type
  - title: Constructors
    phase: typing
    judgement: "Σ;Δ;Γ;cid ⊢ ctor : ok"
    rules:
      - name: CTOR_BASE
        premises:
          - "cid is declared without <:"
          - "Σ;Δ;(Γ;·) ⊢ args : Γ′"
          - "Σ;Δ;Γ′;cid ⊢ this._name = \"cid\"; cinits : ok"
          - "Σ;Δ;Γ′;Some cid ⊢ block : ok"
        conclusion: "Σ;Δ;Γ;cid ⊢ new(args)() cinits {block} : ok"
        failable:
          - name: no-arguments
            asks: "a class without <: passes nothing to its parent"
      - name: CTOR_INHERITANCE
        premises:
          - "Σ;Δ;(Γ;·) ⊢ args : Γ′"
          - "cid1 <: cid2 {Φ; typj; Θ} ∈ Σ"
          - "cid2 cidext2 {Φ2; typ′k; Θ2} ∈ Σ"
          - "Σ;Δ;Γ′;None ⊢ expk <: typ′k"
          - "Σ;Δ;Γ′;cid1 ⊢ this._name = \"cid1\"; cinits : ok"
          - "Σ;Δ;Γ′;Some cid1 ⊢ block : ok"
        conclusion: "Σ;Δ;Γ;cid1 ⊢ new(args)(expk) cinits {block} : ok"
        failable:
          - name: arity
            asks: there are as many arguments as parameters
          - name: argument
            asks: each argument has a subtype of its parameter's type
  - title: Classes
    phase: typing
    judgement: "Σ;Δ;Γ ⊢ cdecl : ok"
    rules:
      - name: CDECL_INTRO
        premises: ["Σ ⊢ fields : ok", "Σ;Δ;Γ;cid ⊢ ctor : ok", "Σ;Δ;Γ;cid ⊢ fdeclk : ok"]
        conclusion: "Σ;Δ;Γ ⊢ class cid cidext {fields ctor fdeclk}; : ok"
  - title: Collecting signatures
    phase: typing
    judgement: "Σ;Δ ⊢ prog : Σ′;Δ′"
    rules:
      - name: GENSD_NIL
        conclusion: "Σ;Δ ⊢ ε : Σ;Δ"
      - name: GENSD_VDECL
        premises: ["Σ;Δ ⊢ prog : Σ′;Δ′"]
        conclusion: "Σ;Δ ⊢ vdecl prog : Σ′;Δ′"
      - name: GENSD_CDECL
        premises:
          - "cid ∉ Σ"
          - "cidext ∈ Σ"
          - "Σ;cidext;· ⊢ fields : Φ"
          - "Σ;cidext;Φ;· ⊢ fdeclk : Θ"
          - "Σ, cid <: parent(cidext) {Φ; typj; Θ};Δ ⊢ prog : Σ′;Δ′"
        conclusion: "Σ;Δ ⊢ class cid cidext {fields new(typj idj)… fdeclk}; prog : Σ′;Δ′"
        note: "parent(None) is Object, and parent(<: cid) is cid."
        failable:
          - name: fresh
            asks: no other class has the name
            harmless: the checker and the machine both use the first declaration of a name
          - name: parent
            asks: the parent is declared earlier
      - name: GENSD_EFUNC
        premises: ["id ∉ Δ", "Σ;Δ, id : (typj) → rtyp ⊢ prog : Σ′;Δ′"]
        conclusion: "Σ;Δ ⊢ rtyp id(typj idj) extern prog : Σ′;Δ′"
        failable:
          - name: fresh
            asks: no other function has the name
            harmless: the checker and the machine both use the first declaration of a name
      - name: GENSD_FUNC_TYP
        premises: ["id ∉ Δ", "Σ;Δ, id : (typj) → typ ⊢ prog : Σ′;Δ′"]
        conclusion: "Σ;Δ ⊢ typ id(typj idj) {…} prog : Σ′;Δ′"
        failable:
          - name: fresh
            asks: no other function has the name
            harmless: the checker and the machine both use the first declaration of a name
      - name: GENSD_FUNC_UNIT
        premises: ["id ∉ Δ", "Σ;Δ, id : (typj) → unit ⊢ prog : Σ′;Δ′"]
        conclusion: "Σ;Δ ⊢ unit id(typj idj) {…} prog : Σ′;Δ′"
        failable:
          - name: fresh
            asks: no other function has the name
            harmless: the checker and the machine both use the first declaration of a name
  - title: Declarations
    phase: typing
    judgement: "Σ;Δ;Γ ⊢ prog : ok"
    rules:
      - name: PROG_NIL
        conclusion: "Σ;Δ;Γ ⊢ ε : ok"
      - name: PROG_VDECL
        premises: ["Σ ⊢ typ", "Σ;·;·;None ⊢ init <: typ", "id ∉ Δ and γ", "Σ;Δ;γ, id : typ ⊢ prog : ok"]
        conclusion: "Σ;Δ;γ ⊢ typ id = init; prog : ok"
        failable:
          - name: initialiser
            asks: the initialiser has a subtype of the declared type
          - name: not-function
            asks: no function has the name
            harmless: a call never looks for a variable, nor a variable for a function
          - name: distinct
            asks: no other global has the name
      - name: PROG_FDECL
        premises: ["Σ;Δ;Γ;None ⊢ fdecl : ok", "Σ;Δ;Γ ⊢ prog : ok"]
        conclusion: "Σ;Δ;Γ ⊢ fdecl prog : ok"
      - name: PROG_CDECL
        premises: ["Σ;Δ;Γ ⊢ cdecl : ok", "Σ;Δ;Γ ⊢ prog : ok"]
        conclusion: "Σ;Δ;Γ ⊢ cdecl prog : ok"
      - name: PROG_EFDECL
        origin: added
        premises: ["Σ ⊢ typj", "rtyp = unit or Σ ⊢ rtyp", "Σ;Δ;Γ ⊢ prog : ok"]
        conclusion: "Σ;Δ;Γ ⊢ rtyp id(typj idj) extern prog : ok"
        note: No printed rule passes over an extern.
  - title: Programs
    phase: typing
    judgement: "⊢ prog : ok"
    rules:
      - name: WF_INTRO
        premises: ["Object None {_name : string; ε; get_name : () → string};· ⊢ prog : Σ;Δ", "Σ;Δ;· ⊢ prog : ok"]
        conclusion: "⊢ prog : ok"
        note: The printed String is read as string.
  - title: Running a program
    phase: reduction
    judgement: "G; H; L; K[r] → G′; H′; L′; K′[r′]"
    rules:
      - name: E_DECLARE_GLOBAL
        origin: added
        conclusion: "typ id = v; prog → prog, with G(id) := v"
      - name: E_MAIN
        origin: added
        premises: ["int program(int, string[]) is defined", "ℓ is a fresh array of the n arguments"]
        conclusion: "ε → program(n, ℓ), entered as in E_CALL"
  - title: Running expressions
    phase: reduction
    judgement: "G; H; L; K[r] → G′; H′; L′; K′[r′]"
    rules:
      - name: E_STRING
        origin: added
        premises: ["ℓ is this literal's string, made on first use"]
        conclusion: "cstr → ℓ"
      - name: E_THIS
        origin: added
        premises: ["L(this) = ℓ"]
        conclusion: "this → ℓ"
      - name: E_LOCAL
        origin: added
        premises: ["L(id) = v"]
        conclusion: "id → v"
      - name: E_GLOBAL
        origin: added
        premises: ["id ∉ L", "G(id) = v"]
        conclusion: "id → v"
      - name: E_GLOBAL_UNSET
        origin: added
        premises: ["id ∉ L", "G(id) is unset"]
        conclusion: "id → error uninitialised"
      - name: E_NEGATE
        origin: added
        premises: ["unop is - or ~"]
        conclusion: "unop n → ⟦unop⟧(n)"
      - name: E_NOT
        origin: added
        conclusion: "!b → ¬b"
      - name: E_ARITH
        origin: added
        premises: ["binop is +, -, *, [&] or [|]"]
        conclusion: "n1 binop n2 → ⟦binop⟧(n1, n2) mod 2³²"
      - name: E_SHIFT
        origin: added
        premises: ["binop is <<, >> (arithmetic) or >>> (logical)"]
        conclusion: "n1 binop n2 → ⟦binop⟧(n1, n2 mod 32)"
      - name: E_COMPARE
        origin: added
        premises: ["binop is <, <=, > or >="]
        conclusion: "n1 binop n2 → ⟦binop⟧(n1, n2)"
      - name: E_LOGIC
        origin: added
        premises: ["binop is & or |"]
        conclusion: "b1 binop b2 → ⟦binop⟧(b1, b2)"
      - name: E_EQUAL
        origin: added
        premises: ["binop is == or !=", "v1 and v2 are both ints, both bools, or both locations or null"]
        conclusion: "v1 binop v2 → ⟦binop⟧(v1, v2)"
      - name: E_FIELD
        origin: added
        premises: ["member(class(ℓ), id) is a field"]
        conclusion: "ℓ.id → H(ℓ).id"
      - name: E_INDEX
        origin: added
        premises: ["0 ≤ n < length(ℓ)"]
        conclusion: "ℓ[n] → H(ℓ)[n]"
      - name: E_INDEX_BOUNDS
        origin: added
        premises: ["n < 0 or n ≥ length(ℓ)"]
        conclusion: "ℓ[n] → error out-of-bounds"
      - name: E_ARRAY
        origin: added
        premises: ["ℓ is fresh"]
        conclusion: "{v1, …, vm} → ℓ, with H(ℓ) := [v1, …, vm]"
      - name: E_NEW_NEGATIVE
        origin: added
        premises: ["n < 0"]
        conclusion: "new[n](fun id -> exp) → error out-of-bounds"
      - name: E_NEW_ELEMENT
        origin: added
        premises: ["k < n"]
        conclusion: "new[n](fun id -> exp) v1 … vk → new[n](fun id -> exp) v1 … vk scope(id = k; exp)"
      - name: E_NEW_DONE
        origin: added
        premises: ["ℓ is fresh"]
        conclusion: "new[n](fun id -> exp) v1 … vn → ℓ, with H(ℓ) := [v1, …, vn]"
  - title: Running calls
    phase: reduction
    judgement: "G; H; L; K[r] → G′; H′; L′; K′[r′]"
    rules:
      - name: E_CALL
        origin: added
        premises: ["rtyp id(typj idj) {body} is in scope"]
        conclusion: "id(vj) → call(idj = vj; body)"
      - name: E_METHOD
        origin: added
        premises: ["member(class(ℓ), id) = rtyp id(typj idj) {body}"]
        conclusion: "ℓ.id(vj) → call(this = ℓ, idj = vj; body)"
      - name: E_SUPER
        origin: added
        premises:
          - "the running code belongs to cid1 <: cid2"
          - "L(this) = ℓ"
          - "member(cid2, id) = rtyp id(typj idj) {body}"
        conclusion: "super.id(vj) → call(this = ℓ, idj = vj; body)"
      - name: E_RETURN
        origin: added
        conclusion: "call(L′; return v;) → v"
        note: A bare return gives unit.
      - name: E_BUILTIN
        origin: added
        premises: ["id names a builtin, or an extern that is supplied", "⟦id⟧(vj) = v"]
        conclusion: "id(vj) → v"
      - name: E_BUILTIN_ERROR
        origin: added
        premises: ["id names a builtin, or an extern that is supplied", "⟦id⟧(vj) fails with kind"]
        conclusion: "id(vj) → error kind"
      - name: E_UNLINKED
        origin: added
        premises: ["id is an extern that is not supplied at its declared type"]
        conclusion: "id(vj) → error unlinked"
  - title: Running constructors
    phase: reduction
    judgement: "G; H; L; K[r] → G′; H′; L′; K′[r′]"
    rules:
      - name: E_NEW_OBJECT
        origin: added
        premises:
          - "cid has new(typj idj)(expk) cinits {block}"
          - "ℓ is fresh, with no class yet, and fields 0, false or null"
        conclusion: "new cid(vj) → construct(ℓ, cid, idj = vj; parent(expk); name; cinits; ready; block)"
      - name: E_CTOR_PARENT
        origin: added
        premises: ["cid1 <: cid2", "cid2 has new(typk idk)(expm) cinits {block}"]
        conclusion: "parent(vk) → construct(ℓ, cid2, idk = vk; parent(expm); name; cinits; ready; block)"
      - name: E_CTOR_NAME
        origin: added
        conclusion: "name → skip, with H(ℓ)._name := \"cid\""
      - name: E_CTOR_FIELD
        origin: added
        premises: ["member(cid, id) is a field"]
        conclusion: "this.id = v; → skip, with H(ℓ).id := v"
      - name: E_CTOR_READY
        origin: added
        premises: ["no non-nullable reference field of cid is null in H(ℓ)"]
        conclusion: "ready → skip, with class(ℓ) := cid and L(this) := ℓ"
      - name: E_CTOR_UNSET
        origin: added
        premises: ["some non-nullable reference field of cid is null in H(ℓ)"]
        conclusion: "ready → error uninitialised"
      - name: E_CTOR_RETURN
        origin: added
        conclusion: "construct(ℓ, cid, L′; skip) → ℓ"
        note: The constructor of a subclass drops the result.
  - title: Running statements
    phase: reduction
    judgement: "G; H; L; K[r] → G′; H′; L′; K′[r′]"
    rules:
      - name: E_DECLARE
        origin: added
        conclusion: "typ id = v; → skip, with L extended by id = v"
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
        premises: ["member(class(ℓ), id) is a field"]
        conclusion: "ℓ.id = v; → skip, with H(ℓ).id := v"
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
        conclusion: "place(ℓ, n) = v; → skip, with H(ℓ)[n] := v"
      - name: E_DISCARD
        origin: added
        conclusion: "v; → skip"
      - name: E_FAIL
        origin: added
        premises: ["H(ℓ) is a string"]
        conclusion: "fail(ℓ); → error fail"
      - name: E_IF_TRUE
        origin: added
        conclusion: "if (true) stmt stmtopt → stmt"
      - name: E_IF_FALSE
        origin: added
        conclusion: "if (false) stmt stmtopt → stmtopt"
      - name: E_IFNULL_SOME
        origin: added
        conclusion: "if? (ref id = ℓ) stmt stmtopt → scope(id = ℓ; stmt)"
      - name: E_IFNULL_NULL
        origin: added
        conclusion: "if? (ref id = null) stmt stmtopt → stmtopt"
      - name: E_CAST_OK
        origin: added
        premises: ["class(ℓ) is cid or a subclass"]
        conclusion: "cast (cid id = ℓ) stmt stmtopt → scope(id = ℓ; stmt)"
      - name: E_CAST_ELSE
        origin: added
        premises: ["class(ℓ) is neither cid nor a subclass"]
        conclusion: "cast (cid id = ℓ) stmt stmtopt → stmtopt"
      - name: E_CAST_NULL
        origin: added
        conclusion: "cast (cid id = null) stmt stmtopt → stmtopt"
      - name: E_WHILE_TRUE
        origin: added
        premises: ["the condition gave true"]
        conclusion: "while (exp) stmt → stmt while (exp) stmt"
      - name: E_WHILE_FALSE
        origin: added
        premises: ["the condition gave false"]
        conclusion: "while (exp) stmt → skip"
      - name: E_FOR_TRUE
        origin: added
        premises: ["the condition gave true, or there is none"]
        conclusion: "for (; expopt; stmtopt) stmt → stmt stmtopt for (; expopt; stmtopt) stmt"
      - name: E_FOR_FALSE
        origin: added
        premises: ["the condition gave false"]
        conclusion: "for (; expopt; stmtopt) stmt → skip"
      - name: E_LEAVE
        origin: added
        conclusion: "scope(L′; r) → r"
        note: r is a value or skip. The variables L′ go out of scope.
  - title: Configurations
    phase: configuration
    judgement: "Ψ;S ⊢ G; H; L; K : int"
    rules:
      - name: RT_CONFIGURATION
        origin: added
        premises:
          - "S ⊢ H(ℓ) for each ℓ"
          - "S ⊢ G(id) for each id"
          - "S ⊢ id = v for each local"
          - "Ψ;S ⊢ frame for each frame of K"
          - "each frame gives what the frame below it awaits"
        conclusion: "Ψ;S ⊢ G; H; L; K : int"
        note: Ψ holds the type and the context Γ that the checker derived, once, for each phrase. S is the store typing.
  - title: Values
    phase: configuration
    judgement: "S ⊢ v <: typ"
    rules:
      - name: RT_CONSTANT
        origin: added
        premises: ["v is null, a bool, an int or unit, of type typ′", "typ′ = typ or Σ ⊢ typ′ <: typ"]
        conclusion: "S ⊢ v <: typ"
      - name: RT_LOCATION
        origin: added
        premises: ["S(ℓ) = ref", "ref = typ or Σ ⊢ ref <: typ"]
        conclusion: "S ⊢ ℓ <: typ"
  - title: The heap and the variables
    phase: configuration
    judgement: "S ⊢ cell"
    rules:
      - name: RT_STRING
        origin: added
        premises: ["S(ℓ) = string"]
        conclusion: "S ⊢ ℓ ↦ characters"
      - name: RT_ARRAY
        origin: added
        premises: ["S(ℓ) = typ[]", "S ⊢ vj <: typ"]
        conclusion: "S ⊢ ℓ ↦ [vj]"
      - name: RT_OBJECT
        origin: added
        premises: ["S(ℓ) = class(ℓ) = cid", "S ⊢ vj <: typj for each field idj : typj of cid"]
        conclusion: "S ⊢ ℓ ↦ cid {idj = vj}"
      - name: RT_PARTIAL_OBJECT
        origin: added
        premises:
          - "S(ℓ) = class(ℓ), a proper ancestor of cid, or ℓ has no class yet"
          - "S ⊢ vj <: typj for each field idj : typj of class(ℓ)"
          - "S ⊢ vj <: typj for each other field, or it is a reference and null"
        conclusion: "S ⊢ ℓ ↦ cid {idj = vj}"
        note: S(ℓ) may only move down to a subclass.
      - name: RT_GLOBAL
        origin: added
        premises: ["id is declared with typ", "G(id) is unset or S ⊢ G(id) <: typ"]
        conclusion: "S ⊢ G(id)"
      - name: RT_LOCAL
        origin: added
        premises: ["Ψ gives the binder of id the type typ", "S ⊢ v <: typ"]
        conclusion: "S ⊢ id = v"
  - title: Frames
    phase: configuration
    judgement: "Ψ;S ⊢ frame : awaited ⇒ given"
    rules:
      - name: RT_OPERANDS
        origin: added
        premises:
          - "Ψ(phrase) = Γ, typ"
          - "L is Γ, or the phrase checks again under L"
          - "S ⊢ vj <: Ψ(operand j) for j ≤ k"
        conclusion: "Ψ;S ⊢ phrase(v1, …, vk, □, …) : Ψ(operand k+1) ⇒ typ"
      - name: RT_SEQUENCE
        origin: added
        conclusion: "Ψ;S ⊢ □ vdecls stmtj : ok ⇒ ok"
      - name: RT_SCOPE
        origin: added
        premises: ["S ⊢ v <: typ, once □ has the value v"]
        conclusion: "Ψ;S ⊢ scope(L′; □) : typ ⇒ typ"
      - name: RT_ACTIVATION
        origin: added
        premises: ["the function is declared with rtyp", "S ⊢ v <: rtyp, once exp has the value v"]
        conclusion: "Ψ;S ⊢ call(L′; □ return exp;) : ok or Ψ(exp) ⇒ rtyp"
      - name: RT_CONSTRUCTION
        origin: added
        premises:
          - "ℓ was allocated at cid or a subclass"
          - "S ⊢ vj <: Ψ(operand j) for the operands so far"
          - "S ⊢ ℓ <: cid, once past ready"
        conclusion: "Ψ;S ⊢ construct(ℓ, cid, L′; …□…) : Ψ(□) ⇒ cid"
      - name: RT_PROGRAM
        origin: added
        premises: ["S ⊢ v <: int, once the entry has returned v"]
        conclusion: "Ψ;S ⊢ □ prog : ok or int ⇒ int"
switches:
  - name: base-constructor-anywhere
    kind: unsound
    blame: text
    because: >-
      No premise of CTOR_BASE looks at the parent, so a parent's constructor is left without the arguments that it
      was checked with.
    rule: CTOR_BASE
    summary: a constructor may pass () to any parent
    premises:
      - "Σ;Δ;(Γ;·) ⊢ args : Γ′"
      - "Σ;Δ;Γ′;cid ⊢ this._name = \"cid\"; cinits : ok"
      - "Σ;Δ;Γ′;Some cid ⊢ block : ok"
    conclusion: "Σ;Δ;Γ;cid ⊢ new(args)() cinits {block} : ok"
    repair: "CTOR_BASE is kept for classes without <:, because () must not skip the arguments of a parent's constructor."
    witness: printed-base-constructor-anywhere
  - name: field-hides-method
    kind: unsound
    blame: additions
    because: >-
      Our machine looks a name up in the object's class at run time, and one that resolved it from the static type
      would find the method.
    rule: GENF_INHERITANCE
    summary: a field may take the name of an inherited method
    premises: ["id ∉ Φ", "hasField Σ cid.id = None", "<: cid;Φ, id : typ ⊢ fields : Φ′"]
    conclusion: "<: cid;Φ ⊢ typ id; fields : Φ′"
    repair: The name must not be an inherited method either. Otherwise a call through the parent's type finds a field.
    witness: printed-field-hides-method
  - name: method-hides-field
    kind: unsound
    blame: additions
    because: >-
      Our machine looks a name up in the object's class at run time, and one that resolved it from the static type
      would find the field.
    rule: GENM_TYP
    summary: a method may take the name of an inherited field (in GENM_UNIT too)
    premises: ["id ∉ Φ and Θ", "Σ;cidext;Φ;Θ, id : (typj) → typ ⊢ fdecls : Θ′"]
    conclusion: "Σ;cidext;Φ;Θ ⊢ typ id(typj idj) {…} fdecls : Θ′"
    repair: The name must not be an inherited field. Otherwise a read through the parent's type finds a method.
    witness: printed-method-hides-field
  - name: unchecked-globals
    kind: unsound
    blame: text
    because: >-
      PROG_VDECL hides the globals and the functions from an initialiser, but lets it call a constructor, which can
      reach them.
    rule: PROG_VDECL
    summary: nothing stops a constructor from reading a global that is not yet initialised
    premises: ["Σ ⊢ typ", "Σ;·;·;None ⊢ init <: typ", "id ∉ Δ and γ", "Σ;Δ;γ, id : typ ⊢ prog : ok"]
    conclusion: "Σ;Δ;γ ⊢ typ id = init; prog : ok"
    repair: >-
      It is a run-time check and not a typing rule. PROG_VDECL stays, as the course accepts such programs,
      and E_GLOBAL_UNSET makes the read the error uninitialised.
    witness: printed-unchecked-globals
  - name: unchecked-fields
    kind: unsound
    blame: text
    because: >-
      The printed rules give a field a type that excludes null and never ask that it be set, so they hold only with
      a run-time check that the text does not mention.
    rule: EXP_CTOR
    summary: nothing makes a constructor set its non-nullable fields
    premises: ["cid cidext {Φ; typj; Θ} ∈ Σ", "C ⊢ expj <: typj"]
    conclusion: "C ⊢ new cid(expj) : cid"
    repair: >-
      It is a run-time check and not a typing rule. EXP_CTOR stays, and E_CTOR_UNSET checks the fields,
      as the course's compiler does.
    witness: printed-unchecked-fields
  - name: assign-exact-type
    kind: strict
    rule: STMT_ASSIGN
    summary: both sides of an assignment must have the same type
    premises: ["C ⊢ lhs : typ", "C ⊢ exp : typ"]
    conclusion: "C ⊢ lhs = exp; : ok"
    repair: The value may have a subtype. As printed, null can never be assigned.
    witness: printed-assign-exact-type
  - name: cast-non-null
    kind: strict
    rule: STMT_CAST
    summary: a nullable object cannot be cast
    premises: ["C ⊢ exp : cid′", "Σ ⊢ cid <: cid′", "Σ;Δ;(Γ;(id : cid));cidopt ⊢ stmt : ok", "C ⊢ stmtopt : ok"]
    conclusion: "C ⊢ cast (cid id = exp) stmt stmtopt : ok"
    repair: The object may be nullable, and null takes the else branch, as in the course.
    witness: printed-cast-non-null
  - name: classes-are-roots
    kind: strict
    rule: GENSD_CDECL
    summary: "a class without <: has no parent"
    premises:
      - "cid ∉ Σ"
      - "cidext ∈ Σ"
      - "Σ;cidext;· ⊢ fields : Φ"
      - "Σ;cidext;Φ;· ⊢ fdeclk : Θ"
      - "Σ, cid cidext {Φ; typj; Θ};Δ ⊢ prog : Σ′;Δ′"
    conclusion: "Σ;Δ ⊢ class cid cidext {fields new(typj idj)… fdeclk}; prog : Σ′;Δ′"
    repair: Such a class extends Object, as in the course. GENF_BASE and OR_OBJECT therefore look at Object's members.
    witness: printed-classes-are-roots
  - name: initialise-own-fields
    kind: strict
    rule: CINITS_CONS
    summary: a constructor's initialisers may name only the fields of its own class
    premises: ["cid cidext {Φ; typj; Θ} ∈ Σ", "id : typ ∈ Φ", "Σ;Δ;Γ;None ⊢ init <: typ", "Σ;Δ;Γ;cid ⊢ cinits : ok"]
    conclusion: "Σ;Δ;Γ;cid ⊢ this.id = init; cinits : ok"
    repair: Any inherited field may be named, as in the course. As printed not even the implicit this._name checks; that one is allowed with the switch on too.
    witness: printed-initialise-own-fields
  - name: unchecked-reference-types
    kind: differs
    rule: TYP_REF
    summary: a non-nullable reference type may name an undeclared class
    conclusion: "Σ ⊢ ref"
    repair: The lost premise Σ ⊢r ref is restored.
    witness: printed-unchecked-reference-types
  - name: shifts-swapped
    kind: differs
    rule: E_SHIFT
    summary: ">> is the logical shift and >>> the arithmetic one"
    premises: ["binop is <<, >> (logical) or >>> (arithmetic)"]
    conclusion: "n1 binop n2 → ⟦binop⟧(n1, n2 mod 32)"
    repair: "The grammar's captions are swapped: in the course >> keeps the sign and >>> does not, as in Java."
    witness: printed-shifts-swapped
  - name: covariant-arrays
    kind: mutant
    rule: SR_ARRAY
    summary: arrays are covariant
  - name: nullable-is-non-null
    kind: mutant
    rule: ST_REF
    summary: a nullable reference is a subtype of the non-nullable one
  - name: null-is-any-reference
    kind: mutant
    rule: ST_NULL_NULLABLE
    summary: null has every reference type
  - name: nullable-reversed
    kind: mutant
    rule: ST_NULLABLE
    summary: nullable references are compared the wrong way round
  - name: implicit-downcast
    kind: mutant
    rule: SR_CLASS
    summary: a class is also a subtype of its subclasses
  - name: covariant-parameters
    kind: mutant
    rule: OR_FUNC
    summary: an overriding method narrows its parameters
  - name: contravariant-result
    kind: mutant
    rule: OR_FUNC
    summary: an overriding method widens its result
  - name: override-checks-parent-only
    kind: mutant
    rule: OR_NOMETHOD
    summary: a method is compared only with those that the parent itself declares
  - name: join-takes-first
    kind: mutant
    rule: INIT_ARRAY
    summary: the join of two classes is the first
  - name: join-drops-null
    kind: mutant
    rule: INIT_ARRAY
    summary: the join is nullable only if both sides are
  - name: block-scope-leaks
    kind: mutant
    rule: BLOCK_INTRO
    summary: a block's variables stay in scope after it
  - name: for-scope-leaks
    kind: mutant
    rule: STMT_FOR
    summary: a loop's variables stay in scope after it
  - name: index-scope-leaks
    kind: mutant
    rule: EXP_NEW
    summary: the index of a new array stays in scope after it
  - name: ifnull-binds-in-else
    kind: mutant
    rule: STMT_IFNULL
    summary: the variable of if? is in scope in the else branch
  - name: cast-binds-in-else
    kind: mutant
    rule: STMT_CAST
    summary: the variable of a cast is in scope in the else branch
  - name: declaration-sees-itself
    kind: mutant
    rule: VDECLS_CONS
    summary: a variable is in scope in its own initialiser
  - name: assign-reversed
    kind: mutant
    rule: STMT_ASSIGN
    summary: an assignment compares its types the wrong way round
  - name: this-in-initialisers
    kind: mutant
    rule: CINITS_CONS
    summary: a field's initialiser may use this
  - name: this-in-parent-arguments
    kind: mutant
    rule: CTOR_INHERITANCE
    summary: the arguments for the parent may use this
  - name: super-looks-in-own-class
    kind: mutant
    rule: CALL_SUPER_METHOD
    summary: a super call is checked against the class itself
  - name: not-takes-int
    kind: mutant
    rule: UTYP_LOGNOT
    summary: "! is given the type of ~"
  - name: comparison-gives-int
    kind: mutant
    rule: E_COMPARE
    summary: a comparison gives 1 or 0
  - name: globals-before-locals
    kind: mutant
    rule: E_LOCAL
    summary: a global hides a local of the same name
  - name: last-index-overlaps
    kind: mutant
    rule: E_INDEX_BOUNDS
    summary: the last element also counts as out of bounds
  - name: length-is-in-bounds
    kind: mutant
    rule: E_INDEX_BOUNDS
    summary: an index equal to the length is not caught
  - name: negative-size-unchecked
    kind: mutant
    rule: E_NEW_NEGATIVE
    summary: a negative size is not caught
  - name: arguments-reversed
    kind: mutant
    rule: E_CALL
    summary: arguments are bound last to first
  - name: lookup-stops-at-parent
    kind: mutant
    rule: E_METHOD
    summary: a method is sought in the class and its parent only
  - name: super-skips-parent
    kind: mutant
    rule: E_SUPER
    summary: a super call starts its lookup at the grandparent
  - name: globals-call-functions
    kind: mutant
    rule: E_CALL
    summary: a global's initialiser calls the function that shadows a builtin
  - name: fields-start-null
    kind: mutant
    rule: E_NEW_OBJECT
    summary: int and bool fields start as null
  - name: dispatch-before-ready
    kind: mutant
    rule: E_NEW_OBJECT
    summary: an object has its final class from the start
  - name: fields-overlap-parent
    kind: mutant
    rule: E_FIELD
    summary: a read ignores the slots of inherited fields
  - name: ready-checks-first-field
    kind: mutant
    rule: E_CTOR_READY
    summary: only the first non-nullable field is checked
  - name: scope-keeps-variables
    kind: mutant
    rule: E_LEAVE
    summary: the variables of a scope outlive it
  - name: cast-reversed
    kind: mutant
    rule: E_CAST_OK
    summary: a cast succeeds when its class is a subclass of the object's
  - name: cast-else-overlaps
    kind: mutant
    rule: E_CAST_ELSE
    summary: the else branch may be taken whenever the classes differ
  - name: ifnull-binds-null
    kind: mutant
    rule: E_IFNULL_SOME
    summary: if? takes its first branch on null too
