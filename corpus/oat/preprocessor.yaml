# The results are those of `cpp -P`, except in the two groups that say otherwise.
format: 1
language: oat
cases:
  # Lines are joined first, wherever the backslash stands.
  - name: splice-continues-a-line-comment
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        // note \
        x = 2;
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: splice-within-a-name-and-a-number
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        int lo\
      ng = 4\
      2;
        x = long;
        return x;
      }
    check: accept
    run: {outcome: value, value: 42}
  - name: splice-within-the-marks-of-a-comment
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /\
      * x = 2; *\
      / x = x + 2;
        return x;
      }
    check: accept
    run: {outcome: value, value: 3}
  - name: splice-within-a-string
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        x = length_of_string("ab\
      cd");
        return x;
      }
    check: accept
    run: {outcome: value, value: 4}
  - name: splice-continues-a-directive
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #define G \
        x = 2;
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}

  # Comments go next, and each is a space.
  - name: comment-opened-twice
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /* x = 2;
        /* an old note */
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: comment-opened-twice-before-a-line-comment-that-would-close-it
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /* a /* b */ x = 2; // */
        return x;
      }
    check: accept
    run: {outcome: value, value: 2}
  - name: comment-opened-twice-before-a-string-that-would-close-it
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /* a /* b */ x = length_of_string("*/");
        return x;
      }
    check: accept
    run: {outcome: value, value: 2}
  - name: comment-parts-two-tokens
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #
        int/**/y = 5;
        x = y;
        return x;
      }
    check: accept
    run: {outcome: value, value: 5}
  - name: comment-hides-a-directive
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /*
      #endif
        */
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: string-hides-a-comment
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #
        x = length_of_string("/*") + length_of_string("//");
        return x;
      }
    check: accept
    run: {outcome: value, value: 4}
  - name: comment-never-closed-in-a-skipped-group
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifdef X
        /*
      #endif
        return x;
      }
    check: syntax-error

  # Where cpp would leave no program, comments nest.
  - name: nested-comments
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /* x = 2; /* inner */ x = 3; */
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: nested-comment-with-a-quote-and-slashes
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /* a /* b */ it's at http://c */ x = 2;
        return x;
      }
    check: accept
    run: {outcome: value, value: 2}
  - name: nested-comment-hides-a-directive
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /* a /* b */
      #include "absent.oat"
        */
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: nested-comment-after-one-opened-twice
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        /* a /* b */ x = 2;
        /* c /* d */ x = 3; */
        return x;
      }
    check: accept
    run: {outcome: value, value: 2}

  # Then the directives.
  - name: lone-hash
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #
        # /* nothing */
        x = 2;
        return x;
      }
    check: accept
    run: {outcome: value, value: 2}
  - name: comments-within-a-directive
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      /* a */ # /* b */ ifndef /* c
        d */ X // e
        x = 2;
      #endif
        return x;
      }
    check: accept
    run: {outcome: value, value: 2}
  - name: text-after-a-comment-belongs-to-the-directive
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #define G /* c */ x = 2;
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: directive-goes-on-after-a-comment-of-two-lines
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifndef X /* a
        b */ x = 2;
      #endif
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: hash-after-code-and-a-comment-is-no-directive
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        x = 2; /* a
        b */ #define G
        return x;
      }
    check: syntax-error
  - name: macro-name-goes-on-past-ascii
    program: |
      #define A
      #ifndef Aé
      int program(int argc, string[] argv) { return 1; }
      #endif
    check: accept
    run: {outcome: value, value: 1}
  - name: undef
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #define G
      #undef G
      #ifdef G
        x = 2;
      #endif
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: only-the-first-group-that-holds-is-kept
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifdef X
        x = 2;
      #elifndef X
        x = 3;
      #elif 1
        x = 4;
      #else
        x = 5;
      #endif
        return x;
      }
    check: accept
    run: {outcome: value, value: 3}

  # A skipped group is read only for its comments and the nesting of conditionals.
  - name: if-in-a-skipped-group
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifdef X
      #if 1
      #else
        x = 2;
      #endif
        x = 3;
      #endif
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: any-directive-in-a-skipped-group
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifdef X
      #error no
      #include <absent>
      #ifdef
      #endif
      #define G
      #endif
      #ifdef G
        x = 2;
      #endif
        return x;
      }
    check: accept
    run: {outcome: value, value: 1}
  - name: quote-in-a-skipped-group-ends-with-its-line
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifdef X
        say "hi
      #else
        x = 2; // 5" disk
      #endif
        return x;
      }
    check: accept
    run: {outcome: value, value: 2}
  - name: apostrophe-in-a-skipped-group-hides-a-comment
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifdef X
        it's /*
      #else
        x = 2; /* */
      #endif
        return x;
      }
    check: accept
    run: {outcome: value, value: 2}
  - name: second-else-in-a-skipped-group
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifdef X
      #ifdef Y
      #else
      #else
      #endif
      #endif
        return x;
      }
    check: syntax-error

  # Macros.
  - name: macro-is-text-and-not-a-value
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #define N 2 + M
      #define M 3
        x = N * 10;
        return x;
      }
    check: accept
    run: {outcome: value, value: 32}
  - name: macro-is-not-expanded-within-itself
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
        int y = 5;
      #define y (y + 1)
        x = y;
        return x;
      }
    check: accept
    run: {outcome: value, value: 6}
  - name: macro-is-not-expanded-in-a-string-or-a-longer-name
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #define n 100
        int nn = length_of_string("n");
        x = nn + n;
        return x;
      }
    check: accept
    run: {outcome: value, value: 101}
  - name: macro-does-not-run-into-its-neighbour
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #define LESS <
        x = 1 LESS< 2;
        return x;
      }
    check: syntax-error

  # What cpp does and soundcheck does not is refused, and never guessed.
  - name: if-is-not-evaluated
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #if 0
        x = 2;
      #endif
        return x;
      }
    check: syntax-error
  - name: elif-is-not-evaluated
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #ifdef X
      #elif 1
        x = 2;
      #endif
        return x;
      }
    check: syntax-error
  - name: macro-with-parameters-is-not-expanded
    program: |
      int program(int argc, string[] argv) {
        int x = 1;
      #define F(a) a
        x = F(2);
        return x;
      }
    check: syntax-error
