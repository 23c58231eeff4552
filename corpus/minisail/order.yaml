# Which part is evaluated first, how often, and which error wins. `say(n)` and `note(n)` append the digit n to `log`.
format: 1
language: minisail
cases:
  - name: arithmetic-goes-left-to-right
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (int, int)
      function main(_) = let r = say(1) + say(2) * (say(3) - say(4)) in (r, log)
    check: accept
    run: {outcome: value, value: "(-1, 1234)"}
  - name: division-goes-left-to-right
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (int, int)
      function main(_) = let r = say(9) div say(2) mod say(3) in (r, log)
    check: accept
    run: {outcome: value, value: "(1, 923)"}
  - name: orderings-go-left-to-right
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> int
      function main(_) =
        let _ = say(1) < say(2) in let _ = say(3) <= say(4) in let _ = say(5) > say(6) in
          let _ = say(7) >= say(8) in log
    check: accept
    run: {outcome: value, value: "12345678"}
  - name: equalities-go-left-to-right
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> int
      function main(_) = let _ = say(1) = say(2) in let _ = say(3) != say(4) in log
    check: accept
    run: {outcome: value, value: "1234"}
  - name: connectives-run-both-sides-left-to-right
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) =
        let _ = {note(1); false} & {note(2); true} in
        let _ = {note(3); true} | {note(4); false} in
        let _ = {note(5); false} ==> {note(6); true} in log
    check: accept
    run: {outcome: value, value: "123456"}
  - name: a-zero-operand-and-a-lone-operand-run-once
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> int
      function main(_) =
        let _ = 0 * say(1) in let _ = neg(say(2)) in let _ = exp(say(3)) in let _ = cast int say(4) in log
    check: accept
    run: {outcome: value, value: "1234"}
  - name: a-sum-goes-left-to-right
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (int, int)
      function main(_) = let r = sum(say(1), say(2), say(4)) in (r, log)
    check: accept
    run: {outcome: value, value: "(7, 124)"}
  - name: a-variable-is-read-in-its-turn
    program: |
      val main : u: unit [true] -> (int, int, int)
      function main(_) = (int) v := 1 in (v, cast int (v := 2 in 5), v)
    check: accept
    run: {outcome: value, value: "(1, 5, 2)"}
  - name: a-left-operand-is-read-before-the-right-one-writes
    program: |
      val main : u: unit [true] -> int
      function main(_) = (int) v := 7 in v - cast int (v := 2 in v)
    check: accept
    run: {outcome: value, value: "5"}
  - name: a-projection-runs-every-part-of-its-tuple
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (int, int)
      function main(_) = let r = proj 2 (say(1), say(2), say(3)) in (r, log)
    check: accept
    run: {outcome: value, value: "(2, 123)"}
  - name: vectors-and-concatenations-go-left-to-right
    program: |
      default dec
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (vec dec int, int)
      function main(_) = let r = [[say(1), say(2)]; [say(3)]; [say(4)]] in (r, log)
    check: accept
    run: {outcome: value, value: "([1, 2, 3, 4], 1234)"}
  - name: lists-go-left-to-right
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (list int, int)
      function main(_) = let r = say(1) :: [|say(2), say(3)|] in (r, log)
    check: accept
    run: {outcome: value, value: "([|1, 2, 3|], 123)"}
  - name: fields-run-as-written-and-not-as-declared
    program: |
      typedef trio = {a : int, b : int, c : int}
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (int, int)
      function main(_) = let r = {c = say(1), a = say(2), b = say(3)} in (r.a, log)
    check: accept
    run: {outcome: value, value: "(2, 123)"}
  - name: an-update-runs-its-record-and-then-its-fields-as-written
    program: |
      typedef trio = {a : int, b : int, c : int}
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (trio, int)
      function main(_) = let r = {{a = 7, b = say(1), c = 9} with c = say(2); a = say(3)} in (r, log)
    check: accept
    run: {outcome: value, value: "({a = 3, b = 1, c = 2}, 123)"}
  - name: a-payload-goes-left-to-right
    program: |
      typedef box = union {Box : (int, int)}
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (box, int)
      function main(_) = let r = Box(say(1), say(2)) in (r, log)
    check: accept
    run: {outcome: value, value: "(Box(1, 2), 12)"}
  - name: arguments-run-once-before-the-body
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val f : x: (int, int) [true] -> int
      function f(_, b) = say(b + b)
      val main : u: unit [true] -> int
      function main(_) = let _ = f(say(1), say(2)) in log
    check: accept
    run: {outcome: value, value: "124"}
  - name: an-overloaded-call-runs-its-argument-once
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      function x: int [x > 5] -> int big(_) = say(8)
      function x: int [true] -> int any(_) = say(9)
      overload pick [big; any]
      val main : u: unit [true] -> int
      function main(_) = let _ = pick(say(1)) in log
    check: accept
    run: {outcome: value, value: "19"}
  - name: a-binding-runs-once-before-its-body
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> int
      function main(_) = let a = say(1) in let b : int = say(2) in let (int) c = say(3) in let _ = say(a + a + b) in log
    check: accept
    run: {outcome: value, value: "1234"}
  - name: a-declaration-runs-its-value-once
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (int, int)
      function main(_) = v := say(1) in (int) w := say(2) in w := say(3) in (v + v + w, log)
    check: accept
    run: {outcome: value, value: "(5, 123)"}
  - name: an-assignment-writes-after-its-value
    program: |
      val main : u: unit [true] -> int
      function main(_) = (int) v := 1 in v := cast int (v := 5 in v * 3) in v
    check: accept
    run: {outcome: value, value: "15"}
  - name: a-field-write-keeps-what-its-value-wrote
    program: |
      typedef trio = {a : int, b : int, c : int}
      val main : u: unit [true] -> trio
      function main(_) = (trio) r := {a = 1, b = 2, c = 3} in r.a := cast int (r.a := 8 in r.b := 9 in 7) in r
    check: accept
    run: {outcome: value, value: "{a = 7, b = 9, c = 3}"}
  - name: a-tuple-assignment-runs-every-value-and-then-writes
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> (int, int, int)
      function main(_) = (int) a := 5 in (int) b := 6 in (a, b) := (say(1), say(a)) in (a, b, log)
    check: accept
    run: {outcome: value, value: "(1, 5, 15)"}
  - name: a-tuple-assignment-writes-left-to-right
    program: |
      val main : u: unit [true] -> int
      function main(_) = (int) a := 0 in (a, a, a) := (1, 2, 3) in a
    check: accept
    run: {outcome: value, value: "3"}
  - name: an-if-tests-once-and-runs-one-branch
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) =
        {if {note(1); true} then note(2) else note(8); if {note(3); false} then note(9) else note(4); log}
    check: accept
    run: {outcome: value, value: "1234"}
  - name: a-match-runs-its-subject-once-and-its-guards-in-turn
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> int
      function main(_) =
        let _ = match say(1) {
          0 when say(7) > 0 => 0, n when say(2) < n => say(8), n when say(3) > n => say(4),
            _ when say(9) > 0 => 0} in log
    check: accept
    run: {outcome: value, value: "1234"}
  - name: a-guard-does-not-change-the-matched-value
    program: |
      val main : u: unit [true] -> int
      function main(_) = (int) v := 1 in match v {_ when cast bool (v := 2 in false) => 0, n => n * 10 + v}
    check: accept
    run: {outcome: value, value: "12"}
  - name: while-tests-before-each-turn-and-once-more
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {while {note(1); log < 1000} do note(2); log}
    check: accept
    run: {outcome: value, value: "12121"}
  - name: repeat-tests-after-each-turn
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {repeat note(2) until {note(1); log > 1000}; log}
    check: accept
    run: {outcome: value, value: "2121"}
  - name: for-runs-start-bound-and-stride-once
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> int
      function main(_) = {for (i from say(1) to say(4) by say(2) in inc) let _ = say(i + 5) in (); log}
    check: accept
    run: {outcome: value, value: "14268"}
  - name: a-downward-for-runs-its-bounds-as-written-though-it-never-turns
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> int
      function main(_) = {for (i from say(1) to say(4) by say(2) in dec) let _ = say(9) in (); log}
    check: accept
    run: {outcome: value, value: "142"}
  - name: for-does-not-read-its-bound-again
    program: |
      val main : u: unit [true] -> int
      function main(_) = (int) n := 2 in {for (i from 1 to n) n := n + 10 in (); n}
    check: accept
    run: {outcome: value, value: "22"}
  - name: a-true-assertion-runs-its-message-too
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {assert({note(1); true}, {note(2); "why"}); log}
    check: accept
    run: {outcome: value, value: "12"}
  - name: an-error-in-the-message-precedes-the-assertion
    program: |
      val main : u: unit [true] -> unit
      function main(_) = assert(false, cast string exit ())
    check: accept
    run: {outcome: error, error: exit}
  - name: exit-runs-its-operand-first
    program: |
      val main : u: unit [true] -> int
      function main(_) = exit assert(false, "first")
    check: accept
    run: {outcome: error, error: assertion}
  - name: return-runs-its-operand-and-nothing-after
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val f : u: unit [true] -> int
      function f(_) = say(1) + cast int (return say(2)) + say(9)
      val main : u: unit [true] -> (int, int)
      function main(_) = let r = f() in (r, log)
    check: accept
    run: {outcome: value, value: "(2, 12)"}
  - name: throw-runs-its-operand-and-then-the-handler
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      val main : u: unit [true] -> int
      function main(_) = let _ = try say(1) + cast int (throw Low(say(2))) + say(9) catch {Low(n) => say(n + 1)} in log
    check: accept
    run: {outcome: value, value: "123"}
  - name: a-throw-leaves-every-target-unwritten
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> (int, int)
      function main(_) =
        (int) a := 1 in (int) b := 2 in {try (a, b) := (7, cast int throw Stop()) in () catch {_ => ()}; (a, b)}
    check: accept
    run: {outcome: value, value: "(1, 2)"}
  - name: a-guard-that-throws-skips-the-later-arms
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) = try (match 1 {_ when cast bool throw Low(2) => 3, _ => 4}) catch {Low(n) => n}
    check: accept
    run: {outcome: value, value: "2"}
  - name: the-inner-return-wins
    program: |
      val main : u: unit [true] -> int
      function main(_) = return 1 + cast int (return 5)
    check: accept
    run: {outcome: value, value: "5"}
  - name: the-left-exception-wins
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) = try cast int (throw Low(1)) + cast int (throw Low(2)) catch {Low(n) => n}
    check: accept
    run: {outcome: value, value: "1"}
  - name: the-left-error-wins
    program: |
      val main : u: unit [true] -> (int, int)
      function main(_) = (cast int (match 1 {2 => 3}), cast int exit ())
    check: accept
    run: {outcome: error, error: match-failure}
  - name: a-value-runs-whole-before-its-pattern-fails
    program: |
      val main : u: unit [true] -> int
      function main(_) = let (1, _) = (2, cast int exit ()) in 0
    check: accept
    run: {outcome: error, error: exit}
  - name: definitions-run-once-in-order-before-main
    program: |
      register int log
      val say : x: int [true] -> {z: int | z = x}
      function say(n) = log := log * 10 + n in n
      let a = say(1)
      register int r = say(2)
      val main : u: unit [true] -> (int, int)
      function main(_) = (a + a + r + r, log)
      let _ = say(3)
    check: accept
    run: {outcome: value, value: "(6, 123)"}
