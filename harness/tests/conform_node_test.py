"""tinyjs ends with the variables that Node gives it."""
import shlex
import shutil
import sys
import unittest

from product import ROOT, ProductTest, languages

ADAPTER = "node " + shlex.quote(str(ROOT / "examples/adapters/tinyjs-node.js"))
CONFORM = ["conform", "tinyjs", "--seed", 1, "--timeout", 60]


class Node(ProductTest):
    def test_2000_programs(self):
        answer = self.answer(0, *CONFORM, "--server", ADAPTER, "--count", 2000)
        self.assertEqual(answer["well_typed"], 2000)
        self.assertGreaterEqual(answer["runs"], 2000)

    def test_as_a_command(self):
        self.expect(0, *CONFORM, "--run-cmd", ADAPTER, "--result", "variables", "--count", 5, "--no-corpus")

    def test_node_tells_wrong_rules_from_right_ones(self):
        answer = self.answer(1, *CONFORM, "--server", ADAPTER, "--count", 100, "--with", "var2-resets")
        self.assertIn("VAR2", [each["rule"] for each in answer["disagreements"]])


if __name__ == "__main__":
    if not shutil.which("node") or "tinyjs" not in languages():
        print("Skipped: this needs tinyjs, and Node (ci/setup node).")
        sys.exit(77)
    unittest.main()
