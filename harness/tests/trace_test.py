"""A trace has a limit of its own, since its steps can grow without end."""
import unittest

from product import ProductTest, languages, when_sanitized_only

load_tests = when_sanitized_only("Traces.test_a_low_output_limit_leaves_the_trace_its_room")
ROOM = 16 << 20


def size(trace):
    return sum(len(step["configuration"].encode()) + sum(map(len, step["rules"])) for step in trace)


@unittest.skipUnless({"records", "oatlite"} <= languages().keys(), "needs records and oatlite")
class Traces(ProductTest):
    def test_a_growing_line_of_rules_ends_at_the_same_step_in_each_format(self):
        # The fuel is ample, and keeps a failure of this test from filling the memory.
        loop = (self.write("loop.rec", "while true do {}"), "--trace", "--fuel", 4000)
        answer = self.answer(1, "run", *loop)
        self.assertEqual((answer["outcome"], answer["limit"], "rule" in answer), ("out-of-fuel", "output", False))
        self.assertEqual((len(answer["trace"]), answer["trace"][-1]["rules"]), (answer["steps"] + 1, []))
        self.assertTrue(size(answer["trace"][:-2]) <= ROOM < size(answer["trace"][:-1]))
        ending = f"after {answer['steps']:,} steps: the trace reached the output limit"
        self.assertIn(ending, self.expect(1, "run", *loop).stderr)
        latex = self.expect(1, "run", *loop, "--latex-document")
        self.assertIn(ending, latex.stderr)
        self.assertRegex(latex.stdout[-300:], r"(?s)reached the output limit.*\\end\{document\}")
        self.assertIn("the fuel limit", self.expect(1, "run", *loop, "--latex", "--max-output", 8 * ROOM).stderr)

    def test_long_configurations_count_too_and_what_was_printed_is_kept(self):
        program = 'print_string("early"); int x = 0; while (1) {' + "x = 1;" * 1000 + "} return 0;"
        answer = self.answer(1, "run", self.write("wide.oatl", program), "--trace", "--fuel", 20000)
        self.assertEqual((answer["limit"], answer["output"]), ("output", "early"))

    def test_a_low_output_limit_leaves_the_trace_its_room(self):
        self.expect(0, "run", self.write("short.oatl", "return 1 + 2;"), "--trace", "--max-output", 0)


if __name__ == "__main__":
    unittest.main()
