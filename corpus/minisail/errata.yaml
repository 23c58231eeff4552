# Each program is checked by the rule as printed, and by its repair. The witness of a fault in the text or of a slip
# is checked under all the published rules, and again with its switch alone.
format: 1
language: minisail
cases:
  - name: constraint-assumed-witness
    program: |
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) = let _ = constraint false in 0
    rules: published
    violates: refinement
    check: accept
  - name: constraint-assumed-alone
    program: |
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) = let _ = constraint false in 0
    with: [constraint-assumed]
    violates: refinement
    check: accept
  - name: constraint-assumed-witness-is-rejected
    program: |
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) = let _ = constraint false in 0
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: constraint-assumed-with-added-rules
    program: |
      val main : u: unit [true] -> int
      function main(_) = let _ = constraint false in 1 div 0
    with: [constraint-assumed]
    violates: progress
    check: accept
  - name: constraint-assumed-repaired
    program: |
      val main : u: unit [true] -> int
      function main(_) = let _ = constraint false in 1 div 0
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: divisor
  - name: record-update-keeps-constraint-witness
    program: |
      typedef point = {px : int, py : int}
      function u: unit [true] -> point start(_) = {px = 1, py = 2}
      function p: point [true] -> {z: point | z = p} same(p) = {p with px = 0}
      val main : u: unit [true] -> point
      function main(_) = same(start())
    rules: published
    violates: refinement
    check: accept
  - name: record-update-keeps-constraint-alone
    program: |
      typedef point = {px : int, py : int}
      function u: unit [true] -> point start(_) = {px = 1, py = 2}
      function p: point [true] -> {z: point | z = p} same(p) = {p with px = 0}
      val main : u: unit [true] -> point
      function main(_) = same(start())
    with: [record-update-keeps-constraint]
    violates: refinement
    check: accept
  - name: record-update-keeps-constraint-witness-is-rejected
    program: |
      typedef point = {px : int, py : int}
      function u: unit [true] -> point start(_) = {px = 1, py = 2}
      function p: point [true] -> {z: point | z = p} same(p) = {p with px = 0}
      val main : u: unit [true] -> point
      function main(_) = same(start())
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: record-update-keeps-constraint-of-a-literal
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.px > 0}
      function main(_) = {{px = 1, py = 2} with px = 0}
    with: [record-update-keeps-constraint]
    violates: refinement
    check: accept
  - name: record-update-keeps-constraint-repaired
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.px > 0}
      function main(_) = {{px = 1, py = 2} with px = 0}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: field-assignment-ignores-constraint-witness
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) =
        ({z: point | z.px = 1}) p := {px = 1, py = 2} in
        p.px := 0 in p.px
    rules: published
    violates: refinement
    check: accept
  - name: field-assignment-ignores-constraint-alone
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) =
        ({z: point | z.px = 1}) p := {px = 1, py = 2} in
        p.px := 0 in p.px
    with: [field-assignment-ignores-constraint]
    violates: refinement
    check: accept
  - name: field-assignment-ignores-constraint-witness-is-rejected
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: int | z = 1}
      function main(_) =
        ({z: point | z.px = 1}) p := {px = 1, py = 2} in
        p.px := 0 in p.px
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: field-assignment-ignores-constraint-with-added-rules
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> int
      function main(_) =
        ({z: point | z.px > 0}) p := {px = 1, py = 2} in
        p.px := 0 in 1 div p.px
    with: [field-assignment-ignores-constraint]
    violates: progress
    check: accept
  - name: field-assignment-ignores-constraint-repaired
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> int
      function main(_) =
        ({z: point | z.px > 0}) p := {px = 1, py = 2} in
        p.px := 0 in 1 div p.px
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: field-target-drops-constraint-witness
    program: |
      typedef point = {px : int, py : int}
      typedef segment = {start : point, span : int}
      val main : u: unit [true] -> int
      function main(_) =
        ({z: segment | z.start.px > 0}) s := {start = {px = 1, py = 2}, span = 3} in
        s.start.px := 0 in 1 div s.start.px
    with: [field-target-drops-constraint]
    violates: progress
    check: accept
  - name: field-target-drops-constraint-repaired
    program: |
      typedef point = {px : int, py : int}
      typedef segment = {start : point, span : int}
      val main : u: unit [true] -> int
      function main(_) =
        ({z: segment | z.start.px > 0}) s := {start = {px = 1, py = 2}, span = 3} in
        s.start.px := 0 in 1 div s.start.px
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: record-subtyping-reversed-witness
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.px > 0}
      function main(_) = {px = 0, py = 0}
    rules: published
    violates: refinement
    check: accept
  - name: record-subtyping-reversed-alone
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.px > 0}
      function main(_) = {px = 0, py = 0}
    with: [record-subtyping-reversed]
    violates: refinement
    check: accept
  - name: record-subtyping-reversed-repaired
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.px > 0}
      function main(_) = {px = 0, py = 0}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: pattern-subtyping-reversed-witness
    program: |
      val main : u: unit [true] -> int
      function main(_) = match cast int 0 {({z: int | z > 0}) n => n}
    with: [pattern-subtyping-reversed]
    violates: refinement
    check: accept
  - name: pattern-subtyping-reversed-repaired
    program: |
      val main : u: unit [true] -> int
      function main(_) = match cast int 0 {({z: int | z > 0}) n => n}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: until-assumes-condition-witness
    program: |
      val stop : u: unit [true] -> {z: bool | false}
      function stop(_) = exit ()
      val need : x: int [x = 1] -> unit
      function need(_) = ()
      val main : u: unit [true] -> unit
      function main(_) = repeat need(0) until stop()
    rules: published
    violates: refinement
    check: accept
  - name: until-assumes-condition-alone
    program: |
      val stop : u: unit [true] -> {z: bool | false}
      function stop(_) = exit ()
      val need : x: int [x = 1] -> unit
      function need(_) = ()
      val main : u: unit [true] -> unit
      function main(_) = repeat need(0) until stop()
    with: [until-assumes-condition]
    violates: refinement
    check: accept
  - name: until-assumes-condition-witness-is-rejected
    program: |
      val stop : u: unit [true] -> {z: bool | false}
      function stop(_) = exit ()
      val need : x: int [x = 1] -> unit
      function need(_) = ()
      val main : u: unit [true] -> unit
      function main(_) = repeat need(0) until stop()
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: until-assumes-condition-with-added-rules
    program: |
      val main : u: unit [true] -> unit
      function main(_) = repeat let _ = 1 div 0 in () until cast {z: bool | false} exit ()
    with: [until-assumes-condition]
    violates: progress
    check: accept
  - name: until-assumes-condition-repaired
    program: |
      val main : u: unit [true] -> unit
      function main(_) = repeat let _ = 1 div 0 in () until cast {z: bool | false} exit ()
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: divisor
  - name: tuple-assignment-threads-scope-witness
    program: |
      val main : u: unit [true] -> int
      function main(_) = (a, b) := (1, a) in 0
    with: [tuple-assignment-threads-scope]
    violates: progress
    check: accept
  - name: tuple-assignment-threads-scope-repaired
    program: |
      val main : u: unit [true] -> int
      function main(_) = (a, b) := (1, a) in 0
    check: reject
    failed-rule: INFER_V_VAR
    failed-premise: bound
  - name: overload-skips-unproved-witness
    program: |
      function x: int [x > 0] -> int positive(n) = n
      function x: int [true] -> bool other(_) = true
      overload pick [positive; other]
      val main : u: unit [true] -> bool
      function main(_) = pick(cast int 1)
    with: [overload-skips-unproved]
    violates: preservation
    check: accept
  - name: overload-skips-unproved-repaired
    program: |
      function x: int [x > 0] -> int positive(n) = n
      function x: int [true] -> bool other(_) = true
      overload pick [positive; other]
      val main : u: unit [true] -> bool
      function main(_) = pick(cast int 1)
    check: reject
    failed-rule: MATCH_ARG_TAIL
    failed-premise: disjoint
  - name: constraints-unchecked-witness
    program: |
      val main : u: unit [true] -> int
      function main(_) = sizeof nowhere
    rules: published
    violates: progress
    check: accept
  - name: constraints-unchecked-alone
    program: |
      val main : u: unit [true] -> int
      function main(_) = sizeof nowhere
    with: [constraints-unchecked]
    violates: progress
    check: accept
  - name: constraints-unchecked-repaired
    program: |
      val main : u: unit [true] -> int
      function main(_) = sizeof nowhere
    check: reject
    failed-rule: WELL_FORMED
    failed-premise: scope
  - name: if-guards-goal-only-witness
    program: |
      val need : x: int [x > 0] -> int
      function need(n) = 10 div n
      val main : u: unit [true] -> int
      function main(_) = let n = cast int 5 in if n > 0 then need(n) else 0
    with: [if-guards-goal-only]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: if-guards-goal-only-repaired
    program: |
      val need : x: int [x > 0] -> int
      function need(n) = 10 div n
      val main : u: unit [true] -> int
      function main(_) = let n = cast int 5 in if n > 0 then need(n) else 0
    check: accept
    run:
      outcome: value
      value: "2"
  - name: guard-not-assumed-witness
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = match cast int 5 {n when n > 0 => n, _ => 1}
    with: [guard-not-assumed]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: guard-not-assumed-repaired
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = match cast int 5 {n when n > 0 => n, _ => 1}
    check: accept
    run:
      outcome: value
      value: "5"
  - name: payload-not-tied-witness
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      val main : u: unit [true] -> {z: int | z = 2}
      function main(_) = match cast {z: shape | z = Line(2)} Line(2) {Line(n) => n}
    with: [payload-not-tied]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: payload-not-tied-repaired
    program: |
      typedef shape = union {Dot : unit, Line : {z: int | z > 0}, Box : (int, int)}
      val main : u: unit [true] -> {z: int | z = 2}
      function main(_) = match cast {z: shape | z = Line(2)} Line(2) {Line(n) => n}
    check: accept
    run:
      outcome: value
      value: "2"
  - name: annotated-let-hides-mutables-witness
    program: |
      val main : u: unit [true] -> int
      function main(_) = v := 1 in let (int) n = v in n
    with: [annotated-let-hides-mutables]
    check: reject
    failed-rule: INFER_V_VAR
    failed-premise: bound
  - name: annotated-let-hides-mutables-repaired
    program: |
      val main : u: unit [true] -> int
      function main(_) = v := 1 in let (int) n = v in n
    check: accept
    run:
      outcome: value
      value: "1"
  - name: annotated-let-forgets-constraint-witness
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = let ({z: int | z > 0}) n = 1 in n
    with: [annotated-let-forgets-constraint]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: annotated-let-forgets-constraint-repaired
    program: |
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = let ({z: int | z > 0}) n = 1 in n
    check: accept
    run:
      outcome: value
      value: "1"
  - name: tuple-assignment-forgets-last-witness
    program: |
      val main : u: unit [true] -> int
      function main(_) = (a, b) := (1, 2) in b
    with: [tuple-assignment-forgets-last]
    check: reject
    failed-rule: INFER_V_VAR
    failed-premise: bound
  - name: tuple-assignment-forgets-last-goes-wrong
    program: |
      val main : u: unit [true] -> int
      function main(_) = (a, b) := (1, 2) in b := true in 0
    with: [tuple-assignment-forgets-last]
    violates: preservation
  - name: tuple-assignment-forgets-last-repaired
    program: |
      val main : u: unit [true] -> int
      function main(_) = (a, b) := (1, 2) in b
    check: accept
    run:
      outcome: value
      value: "2"
  - name: tuple-target-drops-constraint-witness
    program: |
      let t = (3, 4)
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = ({z: int | z > 0}) a := 1 in (a, b) := t in a
    with: [tuple-target-drops-constraint]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: tuple-target-drops-constraint-repaired
    program: |
      let t = (3, 4)
      val main : u: unit [true] -> {z: int | z > 0}
      function main(_) = ({z: int | z > 0}) a := 1 in (a, b) := t in a
    check: accept
    run:
      outcome: value
      value: "3"
  - name: smt-less-not-strict-breaks-refinement
    program: |
      val main : u: unit [true] -> {z: int | z < 5}
      function main(_) = 5
    with: [smt-less-not-strict]
    violates: refinement
    check: accept
  - name: smt-mod-drops-last-breaks-refinement
    program: |
      val main : u: unit [true] -> {z: int | z <= 1}
      function main(_) = (cast int 2) mod 3
    with: [smt-mod-drops-last]
    violates: refinement
    check: accept
  - name: smt-concat-drops-part-breaks-refinement
    program: |
      default dec
      val main : u: unit [true] -> {z: vec dec bit | len z = 1}
      function main(_) = [[bitone]; [bitzero]]
    with: [smt-concat-drops-part]
    violates: refinement
    check: accept
  - name: smt-update-drops-fields-breaks-refinement
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.py = 2}
      function main(_) = let p = cast {z: point | z.py = 2} {px = 1, py = 2} in {p with px = 3; py = 4}
    with: [smt-update-drops-fields]
    violates: refinement
    check: accept
  - name: smt-update-drops-fields-repaired
    program: |
      typedef point = {px : int, py : int}
      val main : u: unit [true] -> {z: point | z.py = 2}
      function main(_) = let p = cast {z: point | z.py = 2} {px = 1, py = 2} in {p with px = 3; py = 4}
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: type-arguments-ignored-breaks-progress
    program: |
      typedef option = union {None : unit, Some : 'a}
      val main : u: unit [true] -> int
      function main(_) = match cast option<int> (cast option<bool> Some(true)) {Some(n) => n + 1}
    with: [type-arguments-ignored]
    violates: progress
    check: accept
