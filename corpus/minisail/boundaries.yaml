# Results on both sides of each boundary of the reduction rules and the operators. The cases named
# `the-solver-…` put the same boundaries to the solver, through a parameter that has no known value.
format: 1
language: minisail
cases:
  - name: sums-and-differences-of-each-sign
    program: |
      val main : u: unit [true] -> (int, int, int, int, int, int)
      function main(_) = (7 + -3, -7 + 3, 3 - 7, 7 - -3, 0 - 5, 20 - 5 - 3)
    check: accept
    run: {outcome: value, value: "(4, -4, -4, 10, -5, 12)"}
  - name: products-of-each-sign
    program: |
      val main : u: unit [true] -> (int, int, int, int, int)
      function main(_) = (7 * -3, -7 * 2, -7 * -4, 0 * 7, 2 + 3 * 4)
    check: accept
    run: {outcome: value, value: "(-21, -14, 28, 0, 14)"}
  - name: arithmetic-passes-32-and-64-bits
    program: |
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (2147483647 + 1, 9223372036854775807 + 1, -9223372036854775808 - 1, 4294967296 * 4294967296)
    check: accept
    run: {outcome: value, value: "(2147483648, 9223372036854775808, -9223372036854775809, 18446744073709551616)"}
  - name: quotients-of-each-sign
    program: |
      val main : u: unit [true] -> (int, int, int, int, int, int)
      function main(_) = (17 div 5, -17 div 5, 17 div -5, -17 div -5, -15 div 5, -15 div -5)
    check: accept
    run: {outcome: value, value: "(3, -4, -3, 4, -3, 3)"}
  - name: remainders-of-each-sign
    program: |
      val main : u: unit [true] -> (int, int, int, int, int, int)
      function main(_) = (17 mod 5, -17 mod 5, 17 mod -5, -17 mod -5, -15 mod 5, -15 mod -5)
    check: accept
    run: {outcome: value, value: "(2, 3, 2, 3, 0, 0)"}
  - name: quotients-round-zero-and-one
    program: |
      val main : u: unit [true] -> (int, int, int, int, int, int)
      function main(_) = (0 div 5, 4 div 5, 5 div 5, -1 div 5, 6 div -1, 100 div 10 div 5)
    check: accept
    run: {outcome: value, value: "(0, 0, 1, -1, -6, 2)"}
  - name: division-passes-64-bits
    program: |
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) =
        (-9223372036854775808 div -1, 18446744073709551617 div 2, 18446744073709551617 mod 10,
          -1 mod 18446744073709551616)
    check: accept
    run: {outcome: value, value: "(9223372036854775808, 9223372036854775808, 7, 18446744073709551615)"}
  - name: powers-of-two
    program: |
      val main : u: unit [true] -> (int, int, int, int, int, int)
      function main(_) = (exp 0, exp 1, exp 5, exp 31, exp 63, exp 65)
    check: accept
    run: {outcome: value, value: "(1, 2, 32, 2147483648, 9223372036854775808, 36893488147419103232)"}
  - name: negation-and-sum
    program: |
      val main : u: unit [true] -> (int, int, int, int, int, int)
      function main(_) = let n = 5 in (neg 0, neg(-4), -n, neg(-9223372036854775808), sum(7), sum(100, -20, 3))
    check: accept
    run: {outcome: value, value: "(0, 4, -5, 9223372036854775808, 7, 83)"}
  - name: less-below-at-and-above
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) = (4 < 5, 5 < 5, 6 < 5, -6 < -5, 1 < -1, 1 < 18446744073709551616)
    check: accept
    run: {outcome: value, value: "(true, false, false, true, false, true)"}
  - name: at-most-below-at-and-above
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) = (4 <= 5, 5 <= 5, 6 <= 5, -6 <= -5, 1 <= -1, 9007199254740993 <= 9007199254740992)
    check: accept
    run: {outcome: value, value: "(true, true, false, true, false, false)"}
  - name: greater-below-at-and-above
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) = (4 > 5, 5 > 5, 6 > 5, -6 > -5, 1 > -1, 9007199254740993 > 9007199254740992)
    check: accept
    run: {outcome: value, value: "(false, false, true, false, true, true)"}
  - name: at-least-below-at-and-above
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) = (4 >= 5, 5 >= 5, 6 >= 5, -6 >= -5, 1 >= -1, 1 >= 18446744073709551616)
    check: accept
    run: {outcome: value, value: "(false, true, true, false, true, false)"}
  - name: equality-below-at-and-above
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) = (4 = 5, 5 = 5, -5 = 5, 18446744073709551616 = 0, 5 != 5, 6 != 5)
    check: accept
    run: {outcome: value, value: "(false, true, false, false, false, true)"}
  - name: truth-table-of-and
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool)
      function main(_) = (false & false, false & true, true & false, true & true)
    check: accept
    run: {outcome: value, value: "(false, false, false, true)"}
  - name: truth-table-of-or
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool)
      function main(_) = (false | false, false | true, true | false, true | true)
    check: accept
    run: {outcome: value, value: "(false, true, true, true)"}
  - name: truth-table-of-implication
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool)
      function main(_) = (false ==> false, false ==> true, true ==> false, true ==> true)
    check: accept
    run: {outcome: value, value: "(true, true, false, true)"}
  - name: not-and-the-binding-of-connectives
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool)
      function main(_) = (not true, not false, true | true & false, true | true ==> false)
    check: accept
    run: {outcome: value, value: "(false, true, true, false)"}
  - name: real-arithmetic
    program: |
      val main : u: unit [true] -> (real, real, real, real)
      function main(_) = (0.25 - 1.5, 1.5 * -0.5, neg 0.125, 0.1 * 0.1)
    check: accept
    run: {outcome: value, value: "(-1.25, -0.75, -0.125, 0.01)"}
  - name: real-comparisons-see-the-fraction
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) = (0.25 < 0.5, 0.5 < 0.5, 0.5 <= 0.50, -0.25 > -0.5, 0.25 >= 0.5, 0.1 = 0.10000000000000000001)
    check: accept
    run: {outcome: value, value: "(true, false, true, true, false, false)"}
  - name: equality-of-simple-values
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) =
        (false = false, true = false, bitone = bitzero, bitzero = bitzero, () = (), undefined = undefined)
    check: accept
    run: {outcome: value, value: "(true, false, false, true, true, true)"}
  - name: equality-of-strings
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) = ("" = "", "ab" = "ab", "ab" = "abc", "abc" = "ab", "ab" = "aB", "ab" != "bb")
    check: accept
    run: {outcome: value, value: "(true, true, false, false, false, true)"}
  - name: equality-of-tuples-looks-at-every-part
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool)
      function main(_) = let t = (1, 2, 3) in (t = (1, 2, 3), t = (9, 2, 3), t = (1, 9, 3), t = (1, 2, 9))
    check: accept
    run: {outcome: value, value: "(true, false, false, false)"}
  - name: equality-of-vectors-looks-at-length-and-order
    program: |
      default dec
      val main : u: unit [true] -> (bool, bool, bool, bool)
      function main(_) = let v = 0b01 in (v = 0b01, v = 0b10, v = 0b010, v = 0b1)
    check: accept
    run: {outcome: value, value: "(true, false, false, false)"}
  - name: equality-of-lists-looks-at-length-and-order
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool)
      function main(_) = let l = [|1, 2|] in (l = (1 :: [|2|]), l = [|2, 1|], l = [|1, 2, 3|], l = [|1|])
    check: accept
    run: {outcome: value, value: "(true, false, false, false)"}
  - name: equality-of-unions-looks-at-constructor-and-payload
    program: |
      typedef side = union {Left : int, Right : int}
      val main : u: unit [true] -> (bool, bool, bool, bool)
      function main(_) = let s = Left(1) in (s = Left(1), s = Right(1), s = Left(2), s != Right(1))
    check: accept
    run: {outcome: value, value: "(true, false, false, true)"}
  - name: equality-of-records-goes-by-name
    program: |
      typedef pair = {a : int, b : int}
      val main : u: unit [true] -> (bool, bool, bool)
      function main(_) = let p = {a = 1, b = 2} in (p = {b = 2, a = 1}, p = {b = 1, a = 2}, p = {a = 1, b = 3})
    check: accept
    run: {outcome: value, value: "(true, false, false)"}
  - name: first-middle-and-last-projection
    program: |
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = let t = (4, (5, 6), 7) in (proj 1 t, proj 1 (proj 2 t), proj 2 (proj 2 t), proj 3 t)
    check: accept
    run: {outcome: value, value: "(4, 5, 6, 7)"}
  - name: lengths-of-vectors
    program: |
      default dec
      val main : u: unit [true] -> (int, int, int, int, int)
      function main(_) = (len(cast vec dec bit []), len [7], len 0b001, len 0x0F, len [[1, 2, 3], [4]])
    check: accept
    run: {outcome: value, value: "(0, 1, 3, 8, 2)"}
  - name: concatenation-keeps-every-part-in-order
    program: |
      default dec
      val main : u: unit [true] -> vec dec int
      function main(_) = let none = cast vec dec int [] in [none; [1, 2]; [3]; none; [4, 5, 6]]
    check: accept
    run: {outcome: value, value: "[1, 2, 3, 4, 5, 6]"}
  - name: a-hexadecimal-vector-starts-with-its-highest-bit
    program: |
      default dec
      val main : u: unit [true] -> (bool, bool)
      function main(_) = (0xC5 = 0b11000101, 0b110 = [bitone, bitone, bitzero])
    check: accept
    run: {outcome: value, value: "(true, true)"}
  - name: an-increasing-vector-is-not-reversed
    program: |
      default inc
      val main : u: unit [true] -> (vec inc bit, vec inc int, int)
      function main(_) = (0x1, [[1, 2]; [3]], match [4, 5] {[first, _] => first})
    check: accept
    run: {outcome: value, value: "([bitzero, bitzero, bitzero, bitone], [1, 2, 3], 4)"}
  - name: cons-adds-at-the-front-and-shares-nothing
    program: |
      val main : u: unit [true] -> (list int, list int, list int)
      function main(_) = let l = [|3, 4|] in (1 :: 2 :: l, 5 :: l, l)
    check: accept
    run: {outcome: value, value: "([|1, 2, 3, 4|], [|5, 3, 4|], [|3, 4|])"}
  - name: fields-are-found-by-name
    program: |
      typedef trio = {a : int, b : int, c : int}
      val main : u: unit [true] -> (int, int, int)
      function main(_) = let r = {c = 3, a = 1, b = 2} in (r.a, r.b, r.c)
    check: accept
    run: {outcome: value, value: "(1, 2, 3)"}
  - name: an-update-changes-only-its-fields-and-only-in-the-copy
    program: |
      typedef trio = {a : int, b : int, c : int}
      val main : u: unit [true] -> (trio, trio, trio)
      function main(_) = let r = {a = 1, b = 2, c = 3} in ({r with b = 8}, {r with c = r.a; a = r.c}, r)
    check: accept
    run: {outcome: value, value: "({a = 1, b = 8, c = 3}, {a = 3, b = 2, c = 1}, {a = 1, b = 2, c = 3})"}
  - name: sizeof-computes-as-the-operators-do
    program: |
      val main : u: unit [true] -> (int, int, int, int, int, int)
      function main(_) =
        let n = -17 in (sizeof(n div 5), sizeof(n mod -5), sizeof(3 - n), sizeof(n * 2), sizeof(exp 0), sizeof(neg n))
    check: accept
    run: {outcome: value, value: "(-4, 3, 20, -34, 1, 17)"}
  - name: sizeof-is-total
    program: |
      val main : u: unit [true] -> (int, int, int)
      function main(_) = (sizeof(7 div 0), sizeof(-7 mod 0), sizeof(exp(-1)))
    check: accept
    run: {outcome: value, value: "(0, -7, 0)"}
  - name: sizeof-looks-into-values
    program: |
      default dec
      typedef trio = {a : int, b : int, c : int}
      val main : u: unit [true] -> (int, int, int)
      function main(_) =
        let (r, t, v) = ({a = 1, b = 2, c = 3}, (4, 5), 0b101) in
        (sizeof({r with b = 8}.b + r.c), sizeof(proj 2 t), sizeof(len [v; v]))
    check: accept
    run: {outcome: value, value: "(11, 5, 6)"}
  - name: constraint-compares-as-the-operators-do
    program: |
      val main : u: unit [true] -> (bool, bool, bool, bool, bool, bool)
      function main(_) =
        let n = 5 in
        (constraint n < 5, constraint n <= 5, constraint n > 5, constraint n >= 5,
         constraint n = 4 ==> false, constraint n = 5 & not (n != 4))
    check: accept
    run: {outcome: value, value: "(false, true, false, true, true, false)"}
  - name: for-includes-both-bounds
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {for (i from 2 to 4) note(i); log}
    check: accept
    run: {outcome: value, value: "234"}
  - name: for-goes-up-by-default-under-a-decreasing-order
    program: |
      default dec
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {for (i from 1 to 2) note(i); for (i from 4 to 3 by 1 in def_order) note(i); log}
    check: accept
    run: {outcome: value, value: "1243"}
  - name: for-upwards-turns-zero-times-or-once
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) =
        {for (i from 4 to 3) note(i); for (i from 5 to 5) note(i); for (i from 6 to 7 by 9 in inc) note(i); log}
    check: accept
    run: {outcome: value, value: "56"}
  - name: for-downwards-turns-zero-times-or-once
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) =
        {for (i from 3 to 4 by 1 in dec) note(i); for (i from 5 to 5 by 1 in dec) note(i);
         for (i from 7 to 6 by 9 in dec) note(i); log}
    check: accept
    run: {outcome: value, value: "57"}
  - name: a-stride-upwards-meets-or-misses-the-bound
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {for (i from 1 to 4 by 3 in inc) note(i); for (i from 2 to 7 by 3 in inc) note(i); log}
    check: accept
    run: {outcome: value, value: "1425"}
  - name: a-stride-downwards-meets-or-misses-the-bound
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {for (i from 4 to 1 by 3 in dec) note(i); for (i from 8 to 3 by 3 in dec) note(i); log}
    check: accept
    run: {outcome: value, value: "4185"}
  - name: for-crosses-zero-and-64-bits
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) =
        {for (i from -1 to 1) note(i + 2);
         for (i from 9223372036854775807 to 9223372036854775808) note(i - 9223372036854775800); log}
    check: accept
    run: {outcome: value, value: "12378"}
  - name: an-inner-index-hides-the-outer-one-but-not-in-its-bounds
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {for (i from 1 to 2) {for (i from i + 4 to 6) note(i); note(i)}; log}
    check: accept
    run: {outcome: value, value: "56162"}
  - name: while-turns-zero-one-and-three-times
    program: |
      val turns : x: int [true] -> int
      function turns(k) = (int) n := 0 in {while n < k do n := n + 1 in (); n}
      val main : u: unit [true] -> (int, int, int)
      function main(_) = (turns(-1), turns(1), turns(3))
    check: accept
    run: {outcome: value, value: "(0, 1, 3)"}
  - name: repeat-turns-at-least-once
    program: |
      val turns : x: int [true] -> int
      function turns(k) = (int) n := 0 in {repeat n := n + 1 in () until n >= k; n}
      val main : u: unit [true] -> (int, int)
      function main(_) = (turns(-1), turns(3))
    check: accept
    run: {outcome: value, value: "(1, 3)"}
  - name: the-first-middle-and-last-arm
    program: |
      val pick : x: int [true] -> int
      function pick(k) = match k {0 => 10, -1 => 20, 1 => 30, 0 => 40, n => n}
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (pick(0), pick(-1), pick(1), pick(2))
    check: accept
    run: {outcome: value, value: "(10, 20, 30, 2)"}
  - name: clauses-are-tried-in-order
    program: |
      val f : x: int [true] -> int
      function f(n) when n > 5 => 1 and f(n) when n > 4 => 2 and f(4) = 3 and f(_) = 4
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (f(6), f(5), f(4), f(3))
    check: accept
    run: {outcome: value, value: "(1, 2, 3, 4)"}
  - name: scattered-clauses-are-tried-in-order
    program: |
      scattered function x: int [true] -> int f
      function clause f(1) = 10
      function clause f(n) when n < 3 => 20
      function clause f(_) = 30
      end f
      val main : u: unit [true] -> (int, int, int)
      function main(_) = (f(1), f(2), f(3))
    check: accept
    run: {outcome: value, value: "(10, 20, 30)"}
  - name: no-clause-fits
    program: |
      val f : x: int [true] -> int
      function f(0) = 1 and f(n) when n > 1 => 2
      val main : u: unit [true] -> int
      function main(_) = f(1)
    check: accept
    run: {outcome: error, error: match-failure}
  - name: a-failed-arm-binds-nothing
    program: |
      val main : u: unit [true] -> int
      function main(_) = let n = 7 in match (1, 2) {(n, 3) => 0, (n, _) when n > 1 => 0, _ => n}
    check: accept
    run: {outcome: value, value: "7"}
  - name: literal-patterns-of-each-base
    program: |
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) =
        (match false {true => 1, false => 2}, match bitzero {bitone => 1, bitzero => 2},
         match "ab" {"a" => 1, "abc" => 2, "ab" => 3}, match 0.5 {0.25 => 1, 0.50 => 2})
    check: accept
    run: {outcome: value, value: "(2, 2, 3, 2)"}
  - name: a-tuple-pattern-tests-every-part
    program: |
      val main : u: unit [true] -> int
      function main(_) =
        match (1, 2, 3) {(9, 2, 3) => 1, (1, 9, 3) => 2, (1, 2, 9) => 3, (a, b, c) => a * 100 + b * 10 + c}
    check: accept
    run: {outcome: value, value: "123"}
  - name: a-constructor-pattern-tests-name-and-payload
    program: |
      typedef shape = union {Dot : (int, int), Line : (int, int), Box : (int, int)}
      val main : u: unit [true] -> int
      function main(_) = match Line(1, 2) {Dot(_) => 1, Box(_, _) => 2, Line(1, 1) => 3, Line(a, b) => a * 10 + b}
    check: accept
    run: {outcome: value, value: "12"}
  - name: a-vector-pattern-has-an-exact-length
    program: |
      default dec
      val main : u: unit [true] -> int
      function main(_) = match [4, 5] {[] => 0, [_] => 1, [_, _, _] => 3, [4, 4] => 4, [a, b] => a * 10 + b}
    check: accept
    run: {outcome: value, value: "45"}
  - name: a-list-pattern-has-an-exact-length
    program: |
      val main : u: unit [true] -> int
      function main(_) = match [|4, 5|] {[||] => 0, [|_|] => 1, [|_, _, _|] => 3, [|4, 4|] => 4, [|a, b|] => a * 10 + b}
    check: accept
    run: {outcome: value, value: "45"}
  - name: cons-patterns-on-zero-one-and-three-elements
    program: |
      val f : x: list int [true] -> list int
      function f(a :: b :: rest) = b :: a :: rest and f(a :: _) = [|a, a|] and f(_) = [|0|]
      val main : u: unit [true] -> (list int, list int, list int)
      function main(_) = (f(cast list int [||]), f([|1|]), f([|1, 2, 3|]))
    check: accept
    run: {outcome: value, value: "([|0|], [|1, 1|], [|2, 1, 3|])"}
  - name: the-open-part-of-a-concatenation-at-each-place
    program: |
      default dec
      val main : u: unit [true] -> (vec dec int, vec dec int, vec dec int)
      function main(_) =
        let v = [1, 2, 3, 4, 5] in
        (match v {[rest; [a, b]] => [[b, a]; rest]}, match v {[[a]; rest; [b, c]] => [rest; [c, b, a]]},
         match v {[[a, b]; rest] => [rest; [b, a]]})
    check: accept
    run: {outcome: value, value: "([5, 4, 1, 2, 3], [2, 3, 5, 4, 1], [3, 4, 5, 2, 1])"}
  - name: the-open-part-of-a-concatenation-may-be-empty
    program: |
      default dec
      val main : u: unit [true] -> int
      function main(_) =
        match [1, 2] {[[_, _]; _; [_]] => 7, [[_]; []] => 8, [[1]; _; [1]] => 9, [[1]; rest; [2]] => len rest}
    check: accept
    run: {outcome: value, value: "0"}
  - name: the-open-part-of-a-string-at-each-place
    program: |
      val main : u: unit [true] -> (string, string, string)
      function main(_) =
        (match "abab" {s ^^ "b" => s}, match "abab" {"a" ^^ s ^^ "ab" => s}, match "abab" {"a" ^^ s => s})
    check: accept
    run: {outcome: value, value: '("aba", "b", "bab")'}
  - name: the-fixed-parts-of-a-string-do-not-overlap
    program: |
      val main : u: unit [true] -> string
      function main(_) =
        match "abc" {"ab" ^^ _ ^^ "bc" => "overlap", "a" ^^ "b" => "short", "b" ^^ _ => "prefix", _ ^^ "b" => "suffix",
          "ab" ^^ s ^^ "c" => s}
    check: accept
    run: {outcome: value, value: '""'}
  - name: fixed-parts-of-a-concatenation-may-nest-and-have-names
    program: |
      default dec
      val main : u: unit [true] -> (vec dec int, vec dec int, int)
      function main(_) = match [1, 2, 3, 4, 5, 6] {[[_] as front; rest; [[a]; [_, _]]] => (front, rest, a)}
    check: accept
    run: {outcome: value, value: "([1], [2, 3], 4)"}
  - name: every-fixed-part-of-a-string-is-tested
    program: |
      val main : u: unit [true] -> string
      function main(_) =
        match "abcdef" {"a" ^^ "x" ^^ _ => "second", _ ^^ "x" ^^ "f" => "fifth", "a" ^^ "b" ^^ s ^^ "e" ^^ "f" => s}
    check: accept
    run: {outcome: value, value: '"cd"'}
  - name: every-kind-of-pattern-hides-an-outer-name
    program: |
      default dec
      val main : u: unit [true] -> (int, int, int, int, int)
      function main(_) =
        let n = 9 in
        (match 1 {_ as n => n}, match 2 {(int) n => n}, match [|3|] {n :: _ => n}, match [4] {[[n]; _] => n},
         match [|5|] {[|n|] => n})
    check: accept
    run: {outcome: value, value: "(1, 2, 3, 4, 5)"}
  - name: as-binds-the-whole-of-its-own-pattern
    program: |
      val main : u: unit [true] -> ((int, int), int, int)
      function main(_) = match (1, (2, 3)) {(_, (9, _) as p) => (p, 0, 0), (a, (b, _) as p) => (p, a, b)}
    check: accept
    run: {outcome: value, value: "((2, 3), 1, 2)"}
  - name: a-global-pattern-binds-each-part
    program: |
      let (a, b) = (1, 2)
      let c :: _ = [|a + b, 9|]
      val main : u: unit [true] -> (int, int, int)
      function main(_) = (a, b, c)
    check: accept
    run: {outcome: value, value: "(1, 2, 3)"}
  - name: a-global-pattern-does-not-match
    program: |
      let (_, 3) = (1, 2)
      val main : u: unit [true] -> int
      function main(_) = 0
    check: accept
    run: {outcome: error, error: match-failure}
  - name: shadowing-ends-with-the-arm
    program: |
      val main : u: unit [true] -> (int, int, int)
      function main(_) = let n = 1 in let (a, b) = match n + 1 {n => (match n * 5 {n => n}, n)} in (a, b, n)
    check: accept
    run: {outcome: value, value: "(10, 2, 1)"}
  - name: a-parameter-hides-a-global-only-in-its-function
    program: |
      let n = 1
      val get : u: unit [true] -> int
      function get(_) = n
      val f : x: int [true] -> int
      function f(n) = n * 10 + get()
      val main : u: unit [true] -> int
      function main(_) = f(2)
    check: accept
    run: {outcome: value, value: "21"}
  - name: writes-to-the-first-middle-and-last-variable
    program: |
      val main : u: unit [true] -> ((int, int, int), (int, int, int))
      function main(_) =
        (int) a := 1 in (int) b := 2 in (int) c := 3 in
        b := 5 in let before = (a, b, c) in a := 4 in c := 6 in (before, (a, b, c))
    check: accept
    run: {outcome: value, value: "((1, 5, 3), (4, 5, 6))"}
  - name: a-record-is-copied-and-not-shared
    program: |
      typedef trio = {a : int, b : int, c : int}
      val main : u: unit [true] -> (trio, trio, trio)
      function main(_) =
        (trio) p := {a = 1, b = 2, c = 3} in let old = p in (trio) q := p in
        p.a := 7 in q.c := 9 in q.b := 8 in (old, p, q)
    check: accept
    run: {outcome: value, value: "({a = 1, b = 2, c = 3}, {a = 7, b = 2, c = 3}, {a = 1, b = 8, c = 9})"}
  - name: a-write-three-fields-deep-keeps-the-rest
    program: |
      typedef inner = {a : int, b : int}
      typedef middle = {left : inner, right : inner}
      typedef outer = {tag : int, body : middle}
      val main : u: unit [true] -> outer
      function main(_) =
        (outer) o := {tag = 5, body = {left = {a = 1, b = 2}, right = {a = 3, b = 4}}} in o.body.right.a := 9 in o
    check: accept
    run: {outcome: value, value: "{tag = 5, body = {left = {a = 1, b = 2}, right = {a = 9, b = 4}}}"}
  - name: a-tuple-assignment-rotates-three
    program: |
      val main : u: unit [true] -> (int, int, int)
      function main(_) = (int) a := 1 in (int) b := 2 in (int) c := 3 in (a, b, c) := (b, c, a) in (a, b, c)
    check: accept
    run: {outcome: value, value: "(2, 3, 1)"}
  - name: a-nested-tuple-assignment
    program: |
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = let t = (1, (2, 3), 4) in (a, (b, c), d) := t in (d, c, b, a)
    check: accept
    run: {outcome: value, value: "(4, 3, 2, 1)"}
  - name: a-narrowed-variable-is-the-same-cell
    program: |
      val main : u: unit [true] -> int
      function main(_) = (int) v := -1 in {({z: int | z > 0}) v := 2 in v := v + 3 in (); v}
    check: accept
    run: {outcome: value, value: "5"}
  - name: an-annotated-register-is-the-same-cell
    program: |
      register int r
      val get : u: unit [true] -> int
      function get(_) = r
      val main : u: unit [true] -> int
      function main(_) = ({z: int | z > 0}) r := 4 in get()
    check: accept
    run: {outcome: value, value: "4"}
  - name: each-call-has-its-own-cells
    program: |
      val f : x: int [true] -> int
      function f(n) = (int) mine := n in if n = 0 then 0 else let rest = f(n - 1) in rest * 10 + mine
      val main : u: unit [true] -> int
      function main(_) = f(3)
    check: accept
    run: {outcome: value, value: "123"}
  - name: registers-start-at-the-zero-of-each-base
    program: |
      typedef pair = {a : int, b : bool}
      register int i
      register (bool, bit) t
      register string s
      register pair p
      val main : u: unit [true] -> (int, (bool, bit), string, pair)
      function main(_) = (i, t, s, p)
    check: accept
    run: {outcome: value, value: '(0, (false, bitzero), "", {a = 0, b = false})'}
  - name: registers-of-sequences-start-empty
    program: |
      default dec
      register vec dec bit v
      register list int l
      register real r
      val main : u: unit [true] -> (int, list int, real)
      function main(_) = (len v, 1 :: l, r + 0.5)
    check: accept
    run: {outcome: value, value: "(0, [|1|], 0.5)"}
  - name: each-turn-declares-its-variable-again
    program: |
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val main : u: unit [true] -> int
      function main(_) = {for (i from 1 to 2) (int) v := 3 in v := v + i in note(v); log}
    check: accept
    run: {outcome: value, value: "45"}
  - name: registers-keep-their-own-values
    program: |
      register int a = 1
      register int b = a + 1
      register int c = b + 1
      val main : u: unit [true] -> (int, int, int)
      function main(_) = b := 7 in (a, b, c)
    check: accept
    run: {outcome: value, value: "(1, 7, 3)"}
  - name: overloads-on-both-sides-of-each-domain
    program: |
      function x: int [x > 5] -> int big(_) = 1
      function x: int [x >= 0] -> int small(_) = 2
      function x: int [true] -> int any(_) = 3
      overload kind [big; small; any]
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (kind(6), kind(5), kind(0), kind(-1))
    check: accept
    run: {outcome: value, value: "(1, 2, 2, 3)"}
  - name: overloads-go-in-the-order-of-the-list
    program: |
      function x: int [true] -> int one(_) = 1
      function x: int [true] -> int two(_) = 2
      function x: int [true] -> int three(_) = 3
      overload pick [two; three; one]
      val main : u: unit [true] -> int
      function main(_) = pick(0)
    check: accept
    run: {outcome: value, value: "2"}
  - name: an-overload-on-a-finite-set-with-a-gap
    program: |
      function x: {1, 3} [true] -> int odd(_) = 1
      function x: int [true] -> int any(_) = 2
      overload pick [odd; any]
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (pick(1), pick(2), pick(3), pick(4))
    check: accept
    run: {outcome: value, value: "(1, 2, 1, 2)"}
  - name: overloads-look-inside-tuples
    program: |
      function x: (int, bool) [true] -> int mixed(_) = 1
      function x: (int, int) [proj 1 x < proj 2 x] -> int rising(_) = 2
      function x: (int, int) [true] -> int pair(_) = 3
      function x: (int, int, int) [true] -> int triple(_) = 4
      overload pick [mixed; rising; pair; triple]
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (pick(1, true), pick(1, 2), pick(2, 2), pick(1, 2, 3))
    check: accept
    run: {outcome: value, value: "(1, 2, 3, 4)"}
  - name: overloads-tell-named-types-apart
    program: |
      typedef left = union {L : int}
      typedef right = union {R : int}
      function x: left [true] -> int of_left(_) = 1
      function x: right [true] -> int of_right(_) = 2
      overload pick [of_left; of_right]
      val main : u: unit [true] -> (int, int)
      function main(_) = (pick(L(0)), pick(R(0)))
    check: accept
    run: {outcome: value, value: "(1, 2)"}
  - name: overloads-tell-every-simple-base-apart
    program: |
      function x: bit [true] -> int of_bit(_) = 1
      function x: bool [true] -> int of_bool(_) = 2
      function x: real [true] -> int of_real(_) = 3
      function x: int [true] -> int of_int(_) = 4
      function x: string [true] -> int of_string(_) = 5
      function x: unit [true] -> int of_unit(_) = 6
      overload pick [of_bit; of_bool; of_real; of_int; of_string; of_unit]
      val main : u: unit [true] -> (int, int, int, int, int, int)
      function main(_) = (pick(), pick("1"), pick(1), pick(1.0), pick(true), pick(bitone))
    check: accept
    run: {outcome: value, value: "(6, 5, 4, 3, 2, 1)"}
  - name: overloads-tell-lengths-and-lists-apart
    program: |
      default dec
      function x: list bit [true] -> int of_list(_) = 1
      function x: vec dec bit [len x = 2] -> int of_two(_) = 2
      function x: vec dec bit [true] -> int of_any(_) = 3
      overload pick [of_list; of_two; of_any]
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (pick([|bitone, bitzero|]), pick(0b1), pick(0b10), pick(0b100))
    check: accept
    run: {outcome: value, value: "(1, 3, 2, 3)"}
  - name: overloads-tell-records-apart
    program: |
      typedef first = {a : int}
      typedef second = {b : int}
      function x: first [true] -> int of_first(_) = 1
      function x: second [true] -> int of_second(_) = 2
      overload pick [of_first; of_second]
      val main : u: unit [true] -> (int, int)
      function main(_) = (pick({b = 0}), pick({a = 0}))
    check: accept
    run: {outcome: value, value: "(2, 1)"}
  - name: an-overloads-domain-reads-a-global-and-a-refined-part
    program: |
      let limit = 5
      function x: ({z: int | z > limit}, int) [true] -> int big(_) = 1
      function x: (int, int) [true] -> int any(_) = 2
      overload pick [big; any]
      val f : x: int [x = 9] -> (int, int)
      function f(limit) = (pick(6, 0), pick(5, limit))
      val main : u: unit [true] -> (int, int)
      function main(_) = f(9)
    check: accept
    run: {outcome: value, value: "(1, 2)"}
  - name: the-last-overload-takes-what-none-admits
    program: |
      function x: int [x > 5] -> int big(_) = 1
      function x: int [x > 3] -> int middle(_) = 2
      overload pick [big; middle]
      val main : u: unit [true] -> int
      function main(_) = pick(0)
    check: reject
    run: {outcome: value, unchecked: true, value: "2"}
  - name: a-function-hides-an-operator-of-its-name
    program: |
      function x: int [true] -> int exp(n) = n + 1
      val main : u: unit [true] -> int
      function main(_) = exp(3)
    check: accept
    run: {outcome: value, value: "4"}
  - name: return-leaves-a-while-and-a-narrowing-with-its-writes
    program: |
      register int seen
      val f : u: unit [true] -> int
      function f(_) = (int) v := 0 in {while true do ({z: int | z > 0}) v := 4 in seen := v + 1 in return v; 9}
      val main : u: unit [true] -> (int, int)
      function main(_) = let r = f() in (r, seen)
    check: accept
    run: {outcome: value, value: "(4, 5)"}
  - name: a-throw-ends-a-loop-and-keeps-a-narrowed-write
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) =
        (int) v := 0 in
        try {for (i from 3 to 5) ({z: int | z > 0}) v := i in if i = 4 then throw Low(i) else (); 0}
          catch {Low(n) => v * 10 + n + 1}
    check: accept
    run: {outcome: value, value: "45"}
  - name: a-handler-and-its-guard-see-their-own-pattern
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) =
        let n = 1 in try throw Low(n + 4) catch {Low(n) when n = 1 => 0, Low(n) when n = 5 => n * 2, _ => n}
    check: accept
    run: {outcome: value, value: "10"}
  - name: a-global-throws-before-main
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      let n = cast int throw Stop()
      val main : u: unit [true] -> int
      function main(_) = 0
    check: accept
    run: {outcome: error, error: uncaught}
  - name: return-leaves-one-call-from-inside-a-loop
    program: |
      val root : x: int [true] -> int
      function root(n) = {for (i from 1 to 5) if i * i >= n then return i else (); 0}
      val main : u: unit [true] -> int
      function main(_) = root(4) * 10 + 7
    check: accept
    run: {outcome: value, value: "27"}
  - name: the-nearest-handler-that-fits
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val f : x: exception [true] -> int
      function f(e) =
        try 100 + cast int (try 10 + cast int (throw e) catch {Low(1) => 1, Low(n) when n > 2 => n})
          catch {Low(n) => n, _ => 9}
      val main : u: unit [true] -> (int, int, int, int)
      function main(_) = (f(Low(1)), f(Low(2)), f(Low(3)), f(High(1)))
    check: accept
    run: {outcome: value, value: "(101, 2, 103, 9)"}
  - name: an-exception-leaves-three-calls-and-keeps-their-writes
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      register int log
      val note : x: int [true] -> unit
      function note(n) = log := log * 10 + n in ()
      val deep : x: int [true] -> unit
      function deep(n) = {note(n); if n = 1 then throw High(7) else deep(n - 1); note(9)}
      val main : u: unit [true] -> int
      function main(_) = {try deep(3) catch {High(n) => note(n)}; log}
    check: accept
    run: {outcome: value, value: "3217"}
  - name: a-handler-does-not-catch-its-own-throw
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) = try (try throw Low(1) catch {Low(n) => throw High(n + 1), High(_) => 8}) catch {High(n) => n}
    check: accept
    run: {outcome: value, value: "2"}
  - name: a-finished-try-catches-nothing
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) = {try () catch {_ => return 1}; throw Stop()}
    check: accept
    run: {outcome: error, error: uncaught}
  - name: no-handler-fits
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) = try throw Low(1) catch {High(n) => n}
    check: accept
    run: {outcome: error, error: uncaught}
  - name: try-does-not-catch-an-assertion
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> unit
      function main(_) = try assert(1 > 1, "no") catch {_ => ()}
    check: accept
    run: {outcome: error, error: assertion}
  - name: try-does-not-catch-an-exit
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) = try exit () catch {_ => 1}
    check: accept
    run: {outcome: error, error: exit}
  - name: try-does-not-catch-a-match-failure
    program: |
      typedef exception = union {Stop : unit, Low : int, High : int}
      val main : u: unit [true] -> int
      function main(_) = try (match 1 {2 => 3}) catch {_ => 1}
    check: accept
    run: {outcome: error, error: match-failure}
  - name: the-solver-compares-at-the-boundary
    program: |
      val f : x: int [x > 4 & x < 6]
        -> {z: (bool, bool, bool, bool, bool, bool) | z = (false, true, false, true, true, false)}
      function f(n) = (n < 5, n <= 5, n > 5, n >= 5, n = 5, n != 5)
    check: accept
  - name: the-solver-compares-off-the-boundary
    program: |
      val f : x: int [x <= 4] -> {z: (bool, bool, bool, bool, bool, bool) | z = (true, true, false, false, false, true)}
      function f(n) = (n < 5, n <= 5, n > 5, n >= 5, n = 5, n != 5)
    check: accept
  - name: the-solver-computes-with-a-negative-number
    program: |
      val f : x: int [x > -18 & x < -16] -> {z: (int, int, int, int, int, int) | z = (-4, 4, 3, -20, 17, -51)}
      function f(n) = (n div 5, n div -5, n mod -5, n - 3, neg n, n * 3)
    check: accept
  - name: the-solver-knows-the-connectives
    program: |
      val f : x: bool [not x] -> {z: (bool, bool, bool, bool, bool, bool) | z = (false, true, true, false, false, true)}
      function f(p) = (p & true, p | true, p ==> false, true ==> p, p | p, not p)
    check: accept
  - name: the-solver-knows-the-first-and-last-exact-power
    program: |
      val f : x: int [x = 0 | x = 64] -> {z: int | (x = 0 ==> z = 1) & (x = 64 ==> z = 18446744073709551616)}
      function f(n) = exp n
    check: accept
  - name: the-solver-compares-reals-strictly
    program: |
      val f : x: real [x >= -0.5 & x <= -0.5] -> {z: (bool, bool, real, real) | z = (false, true, -0.75, 0.5)}
      function f(r) = (r < -0.5, r <= -0.5, r - 0.25, neg r)
    check: accept
  - name: the-solver-updates-only-the-named-field
    program: |
      typedef trio = {a : int, b : int, c : int}
      val f : x: trio [true] -> {z: trio | z.a = x.a & z.b = x.c & z.c = x.c}
      function f(r) = {r with b = r.c}
    check: accept
  - name: the-solver-tells-constructors-apart
    program: |
      typedef side = union {Left : int, Right : int}
      val f : x: int [true] -> {z: side | z != Left(x) & z != Right(x + 1)}
      function f(n) = Right(n)
    check: accept
  - name: the-solver-keeps-the-gap-in-a-set
    program: |
      val f : x: {1, 3} [true] -> {z: int | z != 2}
      function f(n) = n
    check: accept
  - name: the-solver-keeps-the-last-member-of-a-set
    program: |
      val f : x: {1, 3, 5} [true] -> {z: int | z < 5}
      function f(n) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: the-solver-admits-nothing-to-the-gap-in-a-set
    program: |
      val f : x: int [x >= 1 & x <= 3] -> {1, 3}
      function f(n) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
