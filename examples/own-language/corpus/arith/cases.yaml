format: 1
language: arith
cases:
  - name: a-conditional
    program: if true then zero else zero
    type: Nat
    derivation: [T-If, T-Bool, T-Zero, T-Zero]
    run:
      value: zero
      steps: [E-IfTrue]
      typings: [[C-Term, _], [C-Term, T-Zero]]
  - name: the-condition-steps-first
    program: if if true then false else true then true else false
    run: {value: "false", steps: [[E-If, E-IfTrue], E-IfFalse]}
  - name: a-number-as-a-condition
    program: if zero then true else false
    failed-rule: T-If
    failed-premise: condition
  - name: branches-that-differ
    program: if true then zero else false
    failed-rule: T-If
    failed-premise: branches
