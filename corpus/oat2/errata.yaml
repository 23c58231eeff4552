# One witness for each rule that differs from the printed text, run under the printed rule.
format: 1
language: oat2
cases:
  - name: printed-assign-function-globals
    program: |
      int one() { return 1; }
      int two() { return 2; }
      global chosen = one;
      int program(int argc, string[] argv) {
        chosen = two;
        return chosen();
      }
    with: [assign-function-globals]
    check: accept
    run: {outcome: value, value: 2}
  - name: repaired-assign-function-globals
    program: |
      int one() { return 1; }
      global chosen = one;
      int program(int argc, string[] argv) {
        chosen = one;
        return chosen();
      }
    check: reject
    failed-rule: typ_assn
    failed-premise: not-function
