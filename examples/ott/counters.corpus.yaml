# Each run starts with 0 in total and 3 in fuel.
format: 1
language: counters.lang.yaml
cases:
  - name: a-sum
    program: 2 + 5
    type: int
    derivation: [Ty_add, Ty_num, Ty_num]
    run: {outcome: value, value: 7, steps: [St_add]}
  - name: a-difference
    program: 7 - 2
    type: int
    derivation: [Ty_subtract, Ty_num, Ty_num]
    run: {outcome: value, value: 5, steps: [St_subtract]}
  - name: a-difference-of-equals
    program: 4 - 4
    run: {outcome: value, value: 0, steps: [St_subtract]}
  - name: subtraction-stops-at-zero
    program: 2 - 7
    run: {outcome: value, value: 0, steps: [St_subtract_floor]}
  - name: equals-compare
    program: 4 >= 4
    type: bool
    derivation: [Ty_compare, Ty_num, Ty_num]
    run: {outcome: value, value: true, steps: [St_compare]}
  - name: one-too-few
    program: 3 >= 4
    run: {outcome: value, value: false, steps: [St_compare]}
  - name: a-counter-starts-as-described
    program: fuel
    type: int
    derivation: Ty_read
    run: {outcome: value, value: 3, steps: [St_read]}
  - name: write-the-last-counter
    program: fuel := 8 ; fuel
    type: int
    derivation: [Ty_seq, [Ty_write, Ty_num], Ty_read]
    run: {outcome: value, value: 8, steps: [[St_seq, St_write], St_seq_skip, St_read]}
  - name: a-write-leaves-the-other-counter-alone
    program: total := 10 ; total - fuel
    run: {outcome: value, value: 7}
  - name: the-operand-of-a-write
    program: total := fuel
    type: unit
    run: {outcome: value, value: skip, steps: [[St_write_operand, St_read], St_write]}
  - name: the-first-branch
    program: if true then 1 else 2
    derivation: [Ty_if, Ty_bool, Ty_num, Ty_num]
    run: {outcome: value, value: 1, steps: [St_if_true]}
  - name: the-second-branch
    program: if 1 >= 2 then 1 else 2
    run: {outcome: value, value: 2, steps: [[St_if, St_compare], St_if_false]}
  - name: a-loop-that-never-runs
    program: while false do skip
    type: unit
    derivation: [Ty_while, Ty_bool, Ty_skip]
    run: {outcome: value, value: skip, steps: [St_while, St_if_false]}
  - name: a-loop-that-adds-three-two-and-one
    program: while fuel >= 1 do (total := total + fuel ; fuel := fuel - 1) ; total
    run: {outcome: value, value: 6}
  - name: a-loop-that-never-ends
    program: while true do skip
    run: {fuel: 20, outcome: out-of-fuel}
  - name: left-operand-first
    program: fuel + total
    run: {outcome: value, value: 3, steps: [[St_op_left, St_read], [St_op_right, St_read], St_add]}
  - name: the-right-operand-sees-what-the-left-wrote
    program: (fuel := 10 ; 1) + fuel
    run: {outcome: value, value: 11}

  # In each of these, one premise alone fails.
  - {name: read-an-undeclared-counter, program: other, check: reject, failed-rule: Ty_read, failed-premise: 1}
  - {name: add-to-a-boolean, program: true + 1, check: reject, failed-rule: Ty_add, failed-premise: 1}
  - {name: add-a-boolean, program: 1 + true, check: reject, failed-rule: Ty_add, failed-premise: 2}
  - {name: subtract-from-skip, program: skip - 1, check: reject, failed-rule: Ty_subtract, failed-premise: 1}
  - {name: subtract-skip, program: 1 - skip, check: reject, failed-rule: Ty_subtract, failed-premise: 2}
  - {name: compare-a-boolean, program: true >= 1, check: reject, failed-rule: Ty_compare, failed-premise: 1}
  - {name: compare-with-a-boolean, program: 1 >= true, check: reject, failed-rule: Ty_compare, failed-premise: 2}
  - {name: write-an-undeclared-counter, program: "other := 1", check: reject, failed-rule: Ty_write, failed-premise: 1}
  - {name: write-a-boolean, program: "total := true", check: reject, failed-rule: Ty_write, failed-premise: 2}
  - {name: a-number-as-a-condition, program: if 0 then 1 else 2, check: reject, failed-rule: Ty_if, failed-premise: 1}
  - {name: an-ill-typed-first-branch, program: if true then other else 2, check: reject}
  - {name: branches-that-differ, program: if true then 1 else skip, check: reject, failed-rule: Ty_if, failed-premise: 3}
  - {name: a-number-as-a-guard, program: while 1 do skip, check: reject, failed-rule: Ty_while, failed-premise: 1}
  - {name: a-number-as-a-body, program: while false do 1, check: reject, failed-rule: Ty_while, failed-premise: 2}
  - {name: a-discarded-number, program: 1 ; skip, check: reject, failed-rule: Ty_seq, failed-premise: 1}
  - {name: an-ill-typed-end, program: skip ; other, check: reject}
