"""Oat's preprocessor: places and limits. What it keeps and drops is in corpus/oat/preprocessor.yaml."""
import unittest

from product import ProductTest, languages


@unittest.skipUnless("oat" in languages(), "needs oat")
class Preprocessor(ProductTest):
    def place(self, text):
        self.write("main.oat", text)
        error = self.answer(1, "check", "main.oat")["error"]
        return error["file"], error["line"], error["column"]

    def test_places_are_those_in_the_file_as_written(self):
        for text, line, column in (("int \\\na = 1; int b = \\\n  true;", 3, 3),
                                   ("/* a /* b\n*/ int/**/a = /* é */ true;", 2, 23),
                                   ("/* a /* b */\n c */ int a = true;", 2, 15),
                                   ("/* a /* b */\n c */ int a = ;", 2, 15),
                                   ("#define N 1 + \\\n 2\nint a = N; int b = true;", 3, 20),
                                   ("#define N true\nint a = N;", 1, 11),
                                   ("int a\\\n = 1;\n /* c */ #bo\\\ngus", 3, 10),
                                   ("// \\\n\n#ifdef A\n#if 1\n#endif\n", 3, 1),
                                   ("#ifdef A\n\\\n  /* open\n#endif", 3, 3),
                                   ("#\nint a = 1 // c\n", 2, 10)):
            self.assertEqual(self.place(text), ("main.oat", line, column), text)

    def test_a_comment_and_a_line_end_with_their_file(self):
        self.write("open.oat", "\n /* open")
        self.assertEqual(self.place('#include "open.oat"\n*/'), ("open.oat", 2, 2))
        self.write("unended.oat", "int a = 1; // no newline")
        self.assertEqual(self.place('#include "unended.oat"\nint b = true;'), ("main.oat", 2, 9))

    def test_macros_that_double_or_chain_meet_a_limit(self):
        def macros(count, body):
            return "".join(f"#define M{i} {body.format(i + 1)}\n" for i in range(count)) + f"#define M{count}\nM0"
        self.refused("size limit", "check", self.write("double.oat", macros(60, "M{0} M{0}")))
        self.refused("nesting limit", "check", self.write("chain.oat", macros(1000, "M{0}")))
        self.expect(0, "check", self.write("short.oat", macros(999, "M{0}")))

    def test_what_a_nested_comment_holds_meets_no_limit(self):
        for inside in "int a = " + "(" * 2000, '#include "main.oat"':
            self.expect(0, "check", self.write("main.oat", f"/* a /* b */\n{inside}\n*/ int b = 1;"))
            self.refused("limit", "check", self.write("main.oat", f"/* a /* b */\n{inside}\nint b = 1;"))

    def test_a_recorded_program_keeps_its_comments(self):
        text = "/* one /* two */ */ int a = 1; // three\n"
        self.assertIn(text.strip(), self.answer(0, "record", self.write("a.oat", text), "--name", "a", "--into", "a.yaml")["case"])


if __name__ == "__main__":
    unittest.main()
