# Programs on which types, scopes and the run-time choice of an overload could disagree. Each group starts with a
# program that goes wrong under a mutant, and goes on with others of its kind.
format: 1
language: minisail
cases:
  # Nothing is assumed before it is proved.
  - name: annotation-is-not-assumed-for-a-later-field
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> int
      function main(_) =
        let t = ({px = 1, py = 2}, 3) in
        (({z: point | false}) p, p.px) := t in 1 div 0
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: tuple-target-assumed-goes-wrong
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> int
      function main(_) =
        let t = ({px = 1, py = 2}, 3) in
        (({z: point | false}) p, p.px) := t in 1 div 0
    with: [tuple-target-assumed]
    violates: progress
  - name: narrowing-is-not-assumed-for-a-later-field
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> int
      function main(_) =
        let t = ({px = 1, py = 2}, 3) in
        (point) p := {px = 0, py = 0} in
        (({z: point | false}) p, p.px) := t in 1 div 0
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: annotation-is-not-assumed-in-a-nested-tuple
    program: |
      typedef point = {px : int, py : int}
      typedef segment = {start : point, span : int}
      val main : u: unit [true] -> int
      function main(_) =
        let t = ({start = {px = 1, py = 2}, span = 1}, (3, 4)) in
        (({z: segment | false}) s, (s.span, s.start.px)) := t in 1 div 0
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: annotation-is-not-assumed-beside-a-new-variable
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> int
      function main(_) =
        let t = (0, ({px = 1, py = 2}, 3)) in
        (a, (({z: point | false}) p, p.px)) := t in 1 div a
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: annotation-does-not-speak-of-other-variables
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> int
      function main(_) =
        let n = cast int 0 in
        let t = ({px = 1, py = 2}, 3) in
        (({z: point | n > 0}) p, p.px) := t in 1 div n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: later-field-keeps-the-annotation
    program: |
      typedef point = {px : int, py : int}
      typedef segment = {start : point, span : int}
      val main : u: unit [true] -> int
      function main(_) =
        let t = ({start = {px = 1, py = 2}, span = 1}, 5, 7) in
        (({z: segment | z.start.px > 0}) s, s.start.py, s.start.px) := t in 70 div s.start.px
    check: accept
    run: {outcome: value, value: "10"}
  - name: later-field-breaks-the-annotation
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> int
      function main(_) =
        let t = ({px = 1, py = 2}, 0) in
        (({z: point | z.px > 0}) p, p.px) := t in 1 div p.px
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid

  - name: assertion-is-not-assumed-in-a-handler
    program: |
      typedef exception = union {Oops : unit}
      val main : u: unit [true] -> int
      function main(_) =
        let n = cast int 0 in
        try {cast unit (throw Oops(())); assert(n > 0, ""); 1} catch {_ => 1 div n}
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: divisor
  # No written type has an unknown in it.
  - name: register-of-an-unsettled-instance
    program: |
      scattered union box 'a
      union clause box = Empty : unit
      register box<Empty : unit> r = Empty()
      union clause box = Full : 'a
      end box
      val put : x: 'a [true] -> unit
      function put(x) = r := Full(x) in ()
      val get : u: unit [true] -> 'a
      function get(_) = match r {Full(x) => x}
      val main : u: unit [true] -> int
      function main(_) = { put(true); get() + 1 }
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: instance-leaves-unknown-goes-wrong
    program: |
      scattered union box 'a
      union clause box = Empty : unit
      register box<Empty : unit> r = Empty()
      union clause box = Full : 'a
      end box
      val put : x: 'a [true] -> unit
      function put(x) = r := Full(x) in ()
      val get : u: unit [true] -> 'a
      function get(_) = match r {Full(x) => x}
      val main : u: unit [true] -> int
      function main(_) = { put(true); get() + 1 }
    with: [instance-leaves-unknown]
    violates: progress
  - name: unsettled-instance-behind-an-alias
    program: |
      scattered union box 'a
      union clause box = Empty : unit
      typedef cell = box<Empty : unit>
      register cell r = Empty()
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: unsettled-instance-in-a-field
    program: |
      scattered union box 'a
      union clause box = Empty : unit
      typedef cell = {held : box<Empty : unit>}
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: unsettled-instance-in-a-payload
    program: |
      scattered union box 'a
      union clause box = Empty : unit
      typedef cell = union {Cell : list box<Empty : unit>}
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: one-of-two-variables-is-unsettled
    program: |
      scattered union two 'a, 'b
      union clause two = Left : 'a
      register two<Left : int> r = Left(1)
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: unsettled-instance-makes-a-function-generic
    program: |
      scattered union box 'a
      union clause box = Empty : unit
      val size : x: box<Empty : unit> [true] -> int
      union clause box = Full : 'a
      end box
      function size(Empty(_)) = 0 and size(Full(_)) = 1
      val main : u: unit [true] -> int
      function main(_) = size(Full(true)) + size(Full(2)) + size(Empty())
    check: accept
    run: {outcome: value, value: "2"}
  - name: running-instance-keeps-its-variables-apart
    program: |
      typedef box = union {Full : 'a}
      function x: ('a, 'b) [true] -> int f(a, b) = let _ = cast ('a, box<Full : 'b>) (a, Full(b)) in 1
      val main : u: unit [true] -> int
      function main(_) = f(1, true)
    check: accept
    run: {outcome: value, value: "1"}
  - name: constant-in-a-generic-constraint
    program: |
      function x: list 'a [x != [||]] -> 'a first(h :: _) = h
      function x: list bool [x != [||]] -> bool flag(l) = first(l)
      val main : u: unit [true] -> int
      function main(_) = if flag([|true|]) then first([|4|]) else 0
    check: accept
    run: {outcome: value, value: "4"}
  - name: type-variable-escapes-to-a-global
    program: |
      val none : u: unit [true] -> list 'a
      let empty = none()
      val f : x: list 'a [x = empty] -> int
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: sort
  - name: overload-fixes-the-instance-that-it-passed-over
    program: |
      typedef option = union {None : unit, Some : 'a}
      function x: option<None : unit, Some : bool> [x != None() & x != Some(true) & x != Some(false)] -> bool f(_) = true
      function x: 'a [true] -> int g(_) = 1
      overload h [f; g]
      val main : u: unit [true] -> int
      function main(_) =
        v := (if true then None() else None()) in
        {for (i from 1 to 2) let _ = h(v) + 1 in v := Some(1) in (); 0}
    check: reject
    failed-rule: SUBTYPE_BASE_REFL
    failed-premise: unify

  # A run takes each name to mean what the checker took it to mean.
  - name: generic-name-alone-passes-its-variables-on
    program: |
      typedef pair = ('a, 'a)
      typedef twin = forall 'a . pair
      function x: twin<int> [true] -> int add((a, b)) = a + b
      function x: (bool, bool) [true] -> int none(_) = 0
      overload h [add; none]
      val main : u: unit [true] -> int
      function main(_) = h((true, false))
    check: accept
    run: {outcome: value, value: "0"}
  - name: bare-generic-admits-all-goes-wrong
    program: |
      typedef pair = ('a, 'a)
      typedef twin = forall 'a . pair
      function x: twin<int> [true] -> int add((a, b)) = a + b
      function x: (bool, bool) [true] -> int none(_) = 0
      overload h [add; none]
      val main : u: unit [true] -> int
      function main(_) = h((true, false))
    with: [bare-generic-admits-all]
    violates: progress
  - name: generic-names-alone-in-a-chain
    program: |
      typedef pair = ('a, 'b)
      typedef turned = forall 'b, 'a . pair
      typedef same = forall 'c . turned<'c, 'c>
      function x: same<int> [true] -> int add((a, b)) = a + b
      function x: (bool, bool) [true] -> int none(_) = 0
      overload h [add; none]
      val main : u: unit [true] -> int
      function main(_) = h((true, false)) + h((1, 2))
    check: accept
    run: {outcome: value, value: "3"}
  - name: generic-name-alone-in-a-register
    program: |
      typedef pair = ('a, 'a)
      typedef twin = forall 'a . pair
      register twin<int> r
      val main : u: unit [true] -> int
      function main(_) = proj 2 r
    check: accept
    run: {outcome: value, value: "0"}
  - name: instance-in-a-register
    program: |
      typedef box = union {Full : 'a}
      typedef choice = union {One : {1, 2}}
      register box<Full : (int, bool)> r
      register choice<One : int> s
      val main : u: unit [true] -> (box<(int, bool)>, choice)
      function main(_) = (r, s)
    check: accept
    run: {outcome: value, value: "(Full(0, false), One(1))"}
  - name: value-parameter-named-like-a-type-variable
    program: |
      typedef twin = forall 'a : int [true] . ('a, 'a)
      function x: twin<int>(1) [true] -> int add((a, b)) = a + b
      function x: (bool, bool) [true] -> int none(_) = 0
      overload h [add; none]
      val main : u: unit [true] -> int
      function main(_) = h((true, false))
    check: accept
    run: {outcome: value, value: "0"}
  - name: instance-of-a-union-with-value-parameters
    program: |
      typedef t = forall n: int [true] . union {A : int}
      function x: t<A : int> [true] -> int f(_) = 1
      function x: int [true] -> int g(n) = n + 1
      overload h [f; g]
      val main : u: unit [true] -> int
      function main(_) = h(A(1))
    check: accept
    run: {outcome: value, value: "1"}
  - name: indexed-instance-empty-goes-wrong
    program: |
      typedef t = forall n: int [true] . union {A : int}
      function x: t<A : int> [true] -> int f(_) = 1
      function x: int [true] -> int g(n) = n + 1
      overload h [f; g]
      val main : u: unit [true] -> int
      function main(_) = h(A(1))
    with: [indexed-instance-empty]
    violates: progress
  - name: instance-of-a-scattered-union-with-value-parameters
    program: |
      scattered union t 'a, n: int [n > 0]
      union clause t = A : 'a
      typedef both = (t<A : int>, list t<A : bool>)
      function x: both [true] -> int f(_) = 1
      function x: int [true] -> int g(n) = n + 1
      overload h [f; g]
      val main : u: unit [true] -> int
      function main(_) = h(A(1), [|A(true)|])
    check: accept
    run: {outcome: value, value: "1"}
  - name: instance-takes-no-variable-from-an-alias
    program: |
      typedef option = union {None : unit, Some : 'a}
      typedef tagged = ('a, option<None : unit, Some : int>)
      function x: tagged<bool> [true] -> int f(_) = 1
      function x: int [true] -> int g(n) = n + 1
      overload h [f; g]
      val main : u: unit [true] -> int
      function main(_) = h(true, Some(5))
    check: accept
    run: {outcome: value, value: "1"}
  - name: index-need-not-keep-a-payload-constraint
    program: |
      typedef shape = union {Line : {z: int | z > 0}}
      typedef t = forall s: shape [true] . bool
      function x: t(Line(0)) [true] -> int f(_) = 1
      function x: int [true] -> int g(n) = n + 1
      overload h [f; g]
      val main : u: unit [true] -> int
      function main(_) = h(true)
    check: accept
    run: {outcome: value, value: "1"}
  - name: exception-is-declared-after-a-signature
    program: |
      val g : u: unit [true] -> int
      val h : x: exception [true] -> int
      function h(_) = 0
      val f : u: unit [true] -> int
      function f(_) = try g() catch {x => h(x)}
      typedef exception = union {E : unit}
      function g(_) = throw E()
      val main : u: unit [true] -> int
      function main(_) = f()
    check: reject
    failed-rule: CHECK_DEF_TYPEDEF
    failed-premise: fresh
  - name: exception-declared-late-goes-wrong
    program: |
      val g : u: unit [true] -> int
      val h : x: exception [true] -> int
      function h(_) = 0
      val f : u: unit [true] -> int
      function f(_) = try g() catch {x => h(x)}
      typedef exception = union {E : unit}
      function g(_) = throw E()
      val main : u: unit [true] -> int
      function main(_) = f()
    with: [exception-declared-late]
    violates: preservation
  - name: exception-is-declared-after-an-alias
    program: |
      typedef fault = exception
      scattered union exception
    check: reject
    failed-rule: CHECK_DEF_TYPEDEF
    failed-premise: fresh
  - name: exception-is-declared-after-a-cast
    program: |
      function u: unit [true] -> int f(_) = try 1 catch {x => let _ = cast exception x in 0}
      typedef exception = int
    check: reject
    failed-rule: CHECK_DEF_TYPEDEF
    failed-premise: fresh
  - name: exception-contains-itself
    program: |
      typedef exception = union {Again : exception}
    check: reject
    failed-rule: CHECK_DEF_TYPEDEF
    failed-premise: fresh
  - name: exception-is-its-own-alias
    program: |
      typedef exception = exception
    check: reject
    failed-rule: CHECK_DEF_TYPEDEF
    failed-premise: fresh
  - name: handler-comes-before-the-exceptions
    program: |
      val g : u: unit [true] -> int
      function u: unit [true] -> int f(_) = try (try g() catch {x => throw x}) catch {_ => 7}
      typedef exception = union {E : unit}
      function g(_) = throw E()
      val main : u: unit [true] -> int
      function main(_) = f()
    check: accept
    run: {outcome: value, value: "7"}
  - name: instance-outlives-the-growth-of-its-union
    program: |
      scattered union t
      union clause t = A : int
      val f : x: t<A : int> [true] -> int
      function f(x) = let (t<A : int>) y = x in 1
      union clause t = B : bool
      end t
      val main : u: unit [true] -> int
      function main(_) = f(A(1))
    check: accept
    run: {outcome: value, value: "1"}
  - name: grown-union-refused-goes-wrong
    program: |
      scattered union t
      union clause t = A : int
      val f : x: t<A : int> [true] -> int
      function f(x) = let (t<A : int>) y = x in 1
      union clause t = B : bool
      end t
      val main : u: unit [true] -> int
      function main(_) = f(A(1))
    with: [grown-union-refused]
    violates: preservation
  - name: grown-instance-takes-a-later-constructor
    program: |
      scattered union t
      union clause t = A : int
      register t<A : int> r
      function x: t<A : int> [true] -> t<A : int> f(x) = (t<A : int>) y := x in r := y in r
      union clause t = B : bool
      val main : u: unit [true] -> int
      function main(_) = match f(B(true)) {A(_) => 0, B(_) => 1}
    check: accept
    run: {outcome: value, value: "1"}
  - name: instance-lists-all-constructors-so-far
    program: |
      scattered union t
      union clause t = A : int
      union clause t = B : bool
      val f : x: t<A : int> [true] -> int
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: known
  - name: late-payload-lists-all-constructors-so-far
    program: |
      scattered union inner
      union clause inner = A : bool
      scattered union outer
      union clause outer = C : inner<A : bool>
      union clause inner = B : int
      union clause outer = D : inner<A : bool, B : int>
      val main : u: unit [true] -> int
      function main(_) = match C(B(2)) {C(B(n)) => n, _ => 0}
    check: accept
    run: {outcome: value, value: "2"}
  - name: instance-under-a-variable-of-the-same-name
    program: |
      let n = 0
      typedef t = union {A : {z: int | z > n}}
      function x: int [true] -> int f(n) = match cast t<A : {z: int | z > n}> A(1) {A(m) => m}
      val main : u: unit [true] -> int
      function main(_) = f(5)
    check: accept
    run: {outcome: value, value: "1"}
  - name: parameter-of-a-record-hides-a-global
    program: |
      let n = 0
      typedef above = forall n: int [true] . {a : {z: int | z > n}}
      function x: above(3) [true] -> int f(y) = 12 div (y.a - 3)
      val main : u: unit [true] -> int
      function main(_) = f({a = 5})
    check: accept
    run: {outcome: value, value: "6"}
  - name: parameter-of-a-record-bounds-its-field
    program: |
      typedef above = forall n: int [true], m: {z: int | z >= n} [true] . {a : {z: int | z > m}}
      val main : u: unit [true] -> above(1, 3)
      function main(_) = {a = 3}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: parameter-of-a-record-ends-with-its-typedef
    program: |
      typedef above = forall n: int [true] . {a : {z: int | z > n}}
      let m = n
    check: reject
    failed-rule: INFER_V_VAR
    failed-premise: bound

  # A signature with no clause promises a result that never comes.
  - name: function-with-no-clause
    program: |
      val magic : u: unit [true] -> {z: int | false}
      val main : u: unit [true] -> int
      function main(_) = let _ = magic() in 1 div 0
    check: accept
    run:
      outcome: error
      error: undefined-function
      message: magic is called, but no clause of it has been defined
      steps: [..., [STEP_CONTEXT, STEP_CALL_UNDEFINED]]
  - name: function-is-called-before-its-clause
    program: |
      val f : x: int [true] -> int
      let early = f(1)
      function f(n) = n
      val main : u: unit [true] -> int
      function main(_) = early
    check: accept
    run:
      outcome: error
      error: undefined-function
  - name: overload-chooses-a-function-with-no-clause
    program: |
      function x: bool [true] -> int f(_) = 1
      scattered function x: int [true] -> int g
      overload h [f; g]
      val main : u: unit [true] -> int
      function main(_) = h(true) + h(1)
    check: accept
    run:
      outcome: error
      error: undefined-function
      message: g is called, but no clause of it has been defined
  - name: function-with-no-clause-that-fits
    program: |
      function x: int [true] -> int f(0) = 1
      val main : u: unit [true] -> int
      function main(_) = f(1)
    check: accept
    run: {outcome: error, error: match-failure}

  # A step leads from the rules for expressions to those for values, which must ask no more.
  - name: vector-becomes-a-value-with-no-default-order
    program: |
      val main : u: unit [true] -> int
      function main(_) = v := 0 in len [v]
    check: accept
    run: {outcome: value, value: "1"}
