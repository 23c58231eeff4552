# Results on both sides of each boundary of the reduction rules and the built-in functions.
format: 1
language: oatlite
cases:
  - name: sums-of-each-sign
    program: |
      print_int(7 + 3); print_string(" "); print_int(7 + (0 - 3)); print_string(" ");
      print_int((0 - 7) + 3); print_string(" "); print_int((0 - 7) + (0 - 3)); print_string(" ");
      print_int(0 + 5); print_string(" "); return 6 + 0;
    check: accept
    run: {outcome: value, output: "10 4 -4 -10 5 ", value: "6"}
  - name: differences-of-each-sign
    program: |
      print_int(7 - 3); print_string(" "); print_int(3 - 7); print_string(" "); print_int(7 - 7); print_string(" ");
      print_int(7 - (0 - 3)); print_string(" "); print_int((0 - 7) - 3); print_string(" "); return 6 - 0;
    check: accept
    run: {outcome: value, output: "4 -4 0 10 -10 ", value: "6"}
  - name: products-of-each-sign
    program: |
      print_int(7 * (0 - 3)); print_string(" "); print_int((0 - 7) * 2); print_string(" ");
      print_int((0 - 7) * (0 - 4)); print_string(" "); print_int(7 * 0); print_string(" ");
      print_int(0 * 7); print_string(" "); print_int(1 * 5); print_string(" "); return 6 * 1;
    check: accept
    run: {outcome: value, output: "-21 -14 28 0 0 5 ", value: "6"}
  - name: sums-at-the-ends-of-the-range
    program: |
      int least = 0 - 2147483647 - 1;
      print_int(2147483646 + 1); print_string(" "); print_int(2147483647 + 2147483647); print_string(" ");
      print_int(least + least); print_string(" "); return least + 2147483647;
    check: accept
    run: {outcome: value, output: "2147483647 -2 0 ", value: "-1"}
  - name: differences-at-the-ends-of-the-range
    program: |
      int least = 0 - 2147483647 - 1;
      print_int(least); print_string(" "); print_int(0 - least); print_string(" ");
      print_int(2147483647 - least); print_string(" "); return least - 1;
    check: accept
    run: {outcome: value, output: "-2147483648 -2147483648 -1 ", value: "2147483647"}
  - name: products-at-the-ends-of-the-range
    program: |
      int least = 0 - 2147483647 - 1;
      print_int(46340 * 46340); print_string(" "); print_int(46341 * 46341); print_string(" ");
      print_int(least * (0 - 1)); print_string(" "); return 2147483647 * 2147483647;
    check: accept
    run: {outcome: value, output: "2147395600 -2147479015 -2147483648 ", value: "1"}
  - name: a-result-wraps-before-it-is-used
    program: |
      print_int(65536 * 65536 == 0); print_int(2147483647 + 1 == 0 - 2147483647 - 1);
      if (65536 * 65536) { return 1; } else { return 2; }
    check: accept
    run: {outcome: value, output: "11", value: "2"}
  - name: equality-below-at-and-above
    program: |
      print_int(4 == 5); print_int(5 == 5); print_int(6 == 5); print_int(0 == 0); print_int(0 - 5 == 5);
      return 0 - 5 == 0 - 5;
    check: accept
    run: {outcome: value, output: "01010", value: "1"}
  - name: equality-compares-every-bit
    program: |
      int least = 0 - 2147483647 - 1;
      print_int(256 == 0); print_int(65536 == 0); print_int(least == 0); print_int(16777217 == 16777216);
      return 2147483647 == least;
    check: accept
    run: {outcome: value, output: "0000", value: "0"}
  - name: equality-groups-to-the-left
    program: |
      print_int(2 == 2 == 1); return 1 == 2 == 2;
    check: accept
    run: {outcome: value, output: "1", value: "0"}
  - name: every-bit-makes-a-condition-true
    program: |
      int least = 0 - 2147483647 - 1;
      if (2) { print_int(1); } else { print_int(0); }
      if (256) { print_int(2); } else { print_int(0); }
      if (65536) { print_int(3); } else { print_int(0); }
      if (least) { print_int(4); } else { print_int(0); }
      if (0 - 1) { print_int(5); } else { print_int(0); }
      return 0;
    check: accept
    run: {outcome: value, output: "12345"}
  - name: a-loop-that-never-turns
    program: |
      int n = 0; while (n) { print_int(9); n = 0; } return 4;
    check: accept
    run: {outcome: value, output: "", value: "4"}
  - name: a-negative-condition-keeps-a-loop-going
    program: |
      int n = 0 - 3; while (n) { print_int(n); n = n + 1; } return n;
    check: accept
    run: {outcome: value, output: "-3-2-1", value: "0"}
  - name: a-loop-ends-when-its-counter-wraps-to-zero
    program: |
      int n = 1073741824; int turns = 0; while (n) { n = n + 1073741824; turns = turns + 1; } return turns;
    check: accept
    run: {outcome: value, value: "3"}
  - name: nested-loops-restart-the-inner-one
    program: |
      int i = 2;
      while (i) { int j = 3; while (j) { print_int(i * 10 + j); print_string(" "); j = j - 1; } i = i - 1; }
      return i;
    check: accept
    run: {outcome: value, output: "23 22 21 13 12 11 "}
  - name: assignment-to-the-first-middle-and-last-variable
    program: |
      int a = 1; int b = 2; int c = 3;
      a = 4; print_int(a * 100 + b * 10 + c); print_string(" ");
      b = 5; print_int(a * 100 + b * 10 + c); print_string(" ");
      c = 6; return a * 100 + b * 10 + c;
    check: accept
    run: {outcome: value, output: "423 453 ", value: "456"}
  - name: assignment-reaches-each-enclosing-block
    program: |
      int a = 1;
      if (1) {
        int b = 2;
        if (0) {} else {
          int c = 3;
          if (1) { int d = 4; a = a + 4; b = b + 4; c = c + 4; d = d + 4; print_int(d); } else {}
          print_int(c);
        }
        print_int(b);
      } else {}
      return a;
    check: accept
    run: {outcome: value, output: "876", value: "5"}
  - name: a-name-declared-again-has-its-new-value
    program: |
      if (1) { int x = 1; print_int(x); } else {}
      if (1) { int x = 2; print_int(x); } else {}
      int x = 3; return x;
    check: accept
    run: {outcome: value, output: "12", value: "3"}
  - name: a-copy-is-not-an-alias
    program: |
      int a = 1; int b = a; string s = "s"; string t = s;
      b = 2; t = "t"; print_int(a); print_string(s);
      a = 3; s = "u"; print_int(b); print_string(t); return a;
    check: accept
    run: {outcome: value, output: "1s2t", value: "3"}
  - name: the-end-of-a-block-closes-only-that-block
    program: |
      if (1) { if (1) { if (1) {} else {} print_int(1); } else {} print_int(2); } else {} print_int(3); return 0;
    check: accept
    run: {outcome: value, output: "123"}
  - name: a-result-is-not-cut-to-a-byte
    program: |
      return 0 - 2147483647;
    check: accept
    run: {outcome: value, value: "-2147483647"}
  - name: string-of-int-at-each-boundary
    program: |
      int least = 0 - 2147483647 - 1;
      print_string(string_of_int(0)); print_string(" "); print_string(string_of_int(0 - 1)); print_string(" ");
      print_string(string_of_int(120)); print_string(" "); print_string(string_of_int(2147483647)); print_string(" ");
      print_string(string_of_int(least)); return length_of_string(string_of_int(least));
    check: accept
    run: {outcome: value, output: "0 -1 120 2147483647 -2147483648", value: "11"}
  - name: string-cat-with-empty-sides
    program: |
      print_string(string_cat("ab", "cde")); print_string(string_cat("", "f")); print_string(string_cat("g", ""));
      return length_of_string(string_cat("", ""));
    check: accept
    run: {outcome: value, output: "abcdefg", value: "0"}
  - name: string-cat-leaves-its-arguments-alone
    program: |
      string a = "ab"; string b = string_cat(a, a); string c = string_cat(a, "x");
      print_string(b); print_string(" "); print_string(c); print_string(" "); print_string(a); return 0;
    check: accept
    run: {outcome: value, output: "abab abx ab"}
  - name: length-counts-bytes
    program: |
      print_int(length_of_string("")); print_int(length_of_string("a")); print_int(length_of_string(" a "));
      print_int(length_of_string("\n\t\\\"")); print_int(length_of_string("é")); return length_of_string("a\000b");
    check: accept
    run: {outcome: value, output: "01342", value: "3"}
  - name: print-string-adds-and-drops-nothing
    program: |
      print_string(""); print_string(" %d{} "); print_string("\065\n"); return 0;
    check: accept
    run: {outcome: value, output: " %d{} A\n"}
