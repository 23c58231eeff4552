# Short programs that describe something huge. Each ends soon, with a verdict or at a limit. Those whose check ends with
# exit status 2 are in properties/minisail/language_test.cpp.
format: 1
language: minisail
cases:
  - name: squares-of-squares
    program: |
      val f : x: int [x > 1] -> {z: int | z > 0}
      function f(x0) =
      let x1 = x0 * x0 in
      let x2 = x1 * x1 in
      let x3 = x2 * x2 in
      let x4 = x3 * x3 in
      let x5 = x4 * x4 in
      let x6 = x5 * x5 in
      let x7 = x6 * x6 in
      let x8 = x7 * x7 in
      let x9 = x8 * x8 in
      let x10 = x9 * x9 in
      let x11 = x10 * x10 in
      let x12 = x11 * x11 in
      let x13 = x12 * x12 in
      let x14 = x13 * x13 in
      let x15 = x14 * x14 in
      let x16 = x15 * x15 in
      let x17 = x16 * x16 in
      let x18 = x17 * x17 in
      let x19 = x18 * x18 in
      let x20 = x19 * x19 in
      let x21 = x20 * x20 in
      let x22 = x21 * x21 in
      let x23 = x22 * x22 in
      let x24 = x23 * x23 in
      x24
      val main : u: unit [true] -> int
      function main(_) = 0
    check: unknown
  - name: products-past-the-limit-are-still-equal
    program: |
      function x: int [x > exp 5000] -> {z: int | z = x} f(n) =
        let a = n * n * n * n * n * n * n * n in let b = n in
        if a * n = a * b then n else 0
    check: accept
  - name: long-vectors-are-compared
    program: |
      default dec
      val f : x: vec dec bit [len x = 1024] -> {z: vec dec bit | z = [x; 0b1]}
      function f(x) = x
    check: unknown
  - name: long-vectors-split-in-one-way
    program: |
      default dec
      function x: (vec dec bit, vec dec bit, vec dec bit) [len(proj 1 x) = 256 & len(proj 2 x) = 256] -> {z: vec dec bit | z = proj 2 x}
        f(a, b, rest) = {assert([a; rest] = [b; rest]); a}
    check: accept
  - name: short-vectors-are-refuted
    program: |
      default dec
      function x: vec dec bit [len x = 32] -> {z: vec dec bit | z = [x; 0b1]} f(x) = x
    check: reject
    failed-rule: SUBTYPE_SUBTYPE
    failed-premise: valid
  - name: value-that-shares-its-parts
    program: |
      typedef t0 = union {A : int}
      typedef t1 = union {C0 : (t0, t0)}
      typedef t2 = union {C1 : (t1, t1)}
      typedef t3 = union {C2 : (t2, t2)}
      typedef t4 = union {C3 : (t3, t3)}
      typedef t5 = union {C4 : (t4, t4)}
      typedef t6 = union {C5 : (t5, t5)}
      typedef t7 = union {C6 : (t6, t6)}
      typedef t8 = union {C7 : (t7, t7)}
      typedef t9 = union {C8 : (t8, t8)}
      typedef t10 = union {C9 : (t9, t9)}
      typedef t11 = union {C10 : (t10, t10)}
      typedef t12 = union {C11 : (t11, t11)}
      typedef t13 = union {C12 : (t12, t12)}
      typedef t14 = union {C13 : (t13, t13)}
      typedef t15 = union {C14 : (t14, t14)}
      typedef t16 = union {C15 : (t15, t15)}
      typedef t17 = union {C16 : (t16, t16)}
      typedef t18 = union {C17 : (t17, t17)}
      typedef t19 = union {C18 : (t18, t18)}
      typedef t20 = union {C19 : (t19, t19)}
      typedef t21 = union {C20 : (t20, t20)}
      typedef t22 = union {C21 : (t21, t21)}
      typedef t23 = union {C22 : (t22, t22)}
      typedef t24 = union {C23 : (t23, t23)}
      val main : u: unit [true] -> int
      function main(_) = let x0 = A(1) in
      let x1 = C0(x0, x0) in
      let x2 = C1(x1, x1) in
      let x3 = C2(x2, x2) in
      let x4 = C3(x3, x3) in
      let x5 = C4(x4, x4) in
      let x6 = C5(x5, x5) in
      let x7 = C6(x6, x6) in
      let x8 = C7(x7, x7) in
      let x9 = C8(x8, x8) in
      let x10 = C9(x9, x9) in
      let x11 = C10(x10, x10) in
      let x12 = C11(x11, x11) in
      let x13 = C12(x12, x12) in
      let x14 = C13(x13, x13) in
      let x15 = C14(x14, x14) in
      let x16 = C15(x15, x15) in
      let x17 = C16(x16, x16) in
      let x18 = C17(x17, x17) in
      let x19 = C18(x18, x18) in
      let x20 = C19(x19, x19) in
      let x21 = C20(x20, x20) in
      let x22 = C21(x21, x21) in
      let x23 = C22(x22, x22) in
      let x24 = C23(x23, x23) in
      if x24 = x24 then 0 else 1
    check: accept
    run: {outcome: value, value: "0"}
  - name: tower-of-powers
    program: |
      function x: int [x >= 0] -> {z: int | z > x} f(n) = exp exp exp exp exp exp exp exp exp exp exp exp exp exp exp exp exp exp exp exp n
    check: accept
  - name: overload-past-a-limit-is-not-refused
    program: |
      function x: int [x mod 2 = 0 | x = 1] -> int f(_) = 1
      function x: int [true] -> int g(_) = 2
      overload h [f; g]
      function x: int [x >= 0] -> int k(n) = h(exp n)
    check: unknown
  - name: run-reaches-a-tower
    program: |
      val main : u: unit [true] -> int
      function main(_) = exp exp (cast {z: int | z > 0} 99)
    check: accept
    run: {outcome: out-of-fuel, limit: heap}
  - name: signature-becomes-a-tower
    program: |
      let g = cast int 99
      val f : x: int [x < exp exp g] -> int
      val main : u: unit [true] -> int
      function main(_) = 0
    check: accept
    run: {outcome: value, value: "0"}
  - name: failure-comes-before-a-limit
    program: |
      let a = 1 + true
      let b = exp exp 99
    check: reject
    failed-rule: INFER_E_BOP
    failed-premise: operands
