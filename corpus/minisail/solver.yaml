# What the encoding must prove, and what it must not.
format: 1
language: minisail
cases:
  - name: remainder-is-never-negative
    program: |
      val f : x: int [true] -> {z: int | z >= 0 & z < 3}
      function f(n) = n mod -3
    check: accept
  - name: remainder-reaches-its-last-value
    program: |
      val f : x: int [true] -> {z: int | z <= 1}
      function f(n) = n mod 3
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: division-and-remainder-agree
    program: |
      val f : x: int [true] -> {z: int | z = x}
      function f(n) = n div 3 * 3 + n mod 3
    check: accept
  - name: division-by-zero-in-a-constraint
    program: |
      val f : x: int [true] -> {z: int | z div 0 = 0 & z mod 0 = z}
      function f(n) = n
    check: accept
  - name: less-is-strict
    program: |
      val f : x: int [x <= 5] -> {z: int | z < 5}
      function f(n) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: square-is-not-negative
    program: |
      val f : x: int [true] -> {z: int | z >= 0}
      function f(n) = n * n
    check: accept
  - name: powers-of-two-are-exact
    program: |
      val f : x: int [x >= 3 & x <= 4] -> {8, 16}
      function f(n) = exp n
    check: accept
  - name: powers-of-two-are-positive
    program: |
      val f : x: int [x >= 0] -> {z: int | z > 0}
      function f(n) = exp n
    check: accept
  - name: powers-of-two-can-be-refuted
    program: |
      val f : x: int [x >= 0] -> {z: int | z < 100}
      function f(n) = exp n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: concatenation-adds-lengths
    program: |
      default dec
      val f : x: vec dec bit [true] -> {z: vec dec bit | len z = sum(len x, len x, 1)}
      function f(n) = [n; [bitone]; n]
    check: accept
  - name: concatenation-is-longer
    program: |
      default dec
      val f : x: vec dec bit [true] -> {z: vec dec bit | len z = len x}
      function f(n) = [n; [bitone]]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: concatenation-keeps-order
    program: |
      default dec
      val f : x: vec dec bit [x = [bitone]] -> {z: vec dec bit | z = [bitone, bitzero]}
      function f(n) = [n; [bitzero]]
    check: accept
  - name: long-vectors-are-refuted
    program: |
      default dec
      val f : x: vec dec bit [len x = 256] -> {z: vec dec bit | len z = 511}
      function f(n) = [n; n]
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: equal-lengths-are-not-equal-vectors
    program: |
      default dec
      val f : x: (vec dec bit, vec dec bit) [len(proj 1 x) = len(proj 2 x)] -> {z: vec dec bit | z = proj 2 x}
      function f(n) = proj 1 n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: empty-vectors-are-equal
    program: |
      default dec
      val f : x: (vec dec bit, int) [len(proj 1 x) = 0] -> {z: (vec dec bit, int) | z = ([], proj 2 x)}
      function f(n) = n
    check: accept
  - name: a-length-is-not-negative
    program: |
      default dec
      val f : x: (vec dec bit, int) [true] -> {z: int | z >= 0}
      function f(n) = len(proj 1 n)
    check: accept
  - name: reals-are-dense
    program: |
      val f : x: real [x > 0.0] -> {z: real | z >= 0.5}
      function f(n) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: real-arithmetic
    program: |
      val f : x: real [x > 0.25] -> {z: real | z > 0.5}
      function f(n) = n + n
    check: accept
  - name: a-bit-has-two-values
    program: |
      val f : x: bit [x != bitone] -> {z: bit | z = bitzero}
      function f(n) = n
    check: accept
  - name: strings-differ-by-any-byte
    program: |
      val f : x: string [x = "a\"\\\200"] -> {z: string | z != "a\"\\\201" & z = "a\"\\\200"}
      function f(n) = n
    check: accept
  - name: lists-are-free
    program: |
      val f : x: list int [true] -> {z: list int | z != x}
      function f(n) = 0 :: n
    check: accept
  - name: records-are-equal-by-fields
    program: |
      typedef point = {px : int, py : int}
      val f : x: point [x.px = 1 & x.py = 2] -> {z: point | z = {py = 2, px = 1}}
      function f(n) = n
    check: accept
  - name: a-closed-union-is-exhausted
    program: |
      scattered union t
      union clause t = A : unit
      union clause t = B : unit
      end t
      val f : x: t [x != A()] -> {z: t | z = B()}
      function f(n) = n
    check: accept
  - name: an-open-union-may-grow
    program: |
      scattered union t
      union clause t = A : unit
      union clause t = B : unit
      val f : x: t [x != A()] -> {z: t | z = B()}
      function f(n) = n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-type-variable-has-many-values
    program: |
      val f : x: ('a, 'a) [true] -> {z: 'a | z = proj 2 x}
      function f(n) = proj 1 n
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: a-dead-branch-proves-anything
    program: |
      val f : x: int [x > 0] -> {z: int | z > 0}
      function f(n) = if n < 0 then 0 else n
    check: accept
  - name: three-cubes-are-too-hard
    program: |
      val f : x: (int, int, int) [true] -> {z: int | z != 33}
      function f(a, b, c) = a * a * a + b * b * b + c * c * c
    check: unknown
  # The result has 3 + 2 + 2 + 3 + 3 elements.
  - name: the-length-of-a-vector-of-vectors
    program: |
      default dec
      val p : p: vec dec vec dec bit [true] -> {z: vec dec vec dec bit | [p; [[bitzero, bitzero, bitzero], [bitzero, bitzero, bitzero]]; [[bitone, bitzero, bitone], [bitzero, bitzero]]; p; p] = z}
      function clause p(p) = [p; [[bitzero, bitzero, bitzero], [bitzero, bitzero, bitzero]]; [[bitone, bitzero, bitone], [bitzero, bitzero]]; p; p]
      let p = p([[bitone, cast bit bitone], [bitzero, bitone], [bitone, bitone]])
      val main : p: unit [true] -> int
      function main(_) =
        let _ = cast {z: unit | 13 = len p} () in
        0
    check: accept
  - name: a-vector-of-vectors-has-no-other-length
    program: |
      default dec
      val p : p: vec dec vec dec bit [true] -> {z: vec dec vec dec bit | [p; [[bitzero, bitzero, bitzero], [bitzero, bitzero, bitzero]]; [[bitone, bitzero, bitone], [bitzero, bitzero]]; p; p] = z}
      function clause p(p) = [p; [[bitzero, bitzero, bitzero], [bitzero, bitzero, bitzero]]; [[bitone, bitzero, bitone], [bitzero, bitzero]]; p; p]
      let p = p([[bitone, cast bit bitone], [bitzero, bitone], [bitone, bitone]])
      val main : p: unit [true] -> int
      function main(_) =
        let _ = cast {z: unit | 13 != len p} () in
        0
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
