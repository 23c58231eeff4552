# What is not source syntax.
format: 1
language: records
cases:
  - name: skip-is-not-source
    program: |
      skip
    check: syntax-error
  - name: field-holds-a-variable
    program: |
      x := 1; [a = x]
    check: syntax-error
  - name: field-holds-a-record
    program: |
      [a = [b = 1]]
    check: syntax-error
  - name: repeated-field
    program: |
      [a = 1; a = 2]
    check: syntax-error
  - name: repeated-field-in-a-type
    program: |
      fun r : [a : number; a : Top] { r }
    check: syntax-error
  - name: number-too-large
    program: |
      9223372036854775808
    check: syntax-error
  - name: statements-need-a-separator
    program: |
      {} x := 1
    check: syntax-error
  - name: empty-statement
    program: |
      1;;
    check: syntax-error
  - name: assignment-to-a-call
    program: |
      f(1) := 2
    check: syntax-error
  - name: statement-if-as-an-operand
    program: |
      x := if true then { 1 } else { 2 }
    check: syntax-error
  - name: branch-without-else
    program: |
      if true then {}
    check: syntax-error
