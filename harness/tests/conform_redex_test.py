"""stlc gives the verdicts and the results of Redex's `stlc+lists` model."""
import shlex
import shutil
import subprocess
import sys
import unittest

from product import ROOT, ProductTest

ADAPTER = "racket " + shlex.quote(str(ROOT / "examples/adapters/stlc-redex.rkt"))
CONFORM = ["conform", "stlc", "--seed", 1, "--timeout", 60, "--jobs", 1, "--server", ADAPTER]


def has_redex():
    find = '(collection-file-path "stlc+lists.rkt" "redex" "examples")'
    return shutil.which("racket") and subprocess.run(["racket", "-I", "racket/base", "-e", find], capture_output=True).returncode == 0


class Redex(ProductTest):
    def test_2000_programs_and_2000_near_misses(self):
        answer = self.answer(0, *CONFORM, "--count", 2000)
        self.assertEqual((answer["well_typed"], answer["near_misses"]), (2000, 2000))
        self.assertGreaterEqual(answer["runs"], 2000)

    def test_redex_tells_wrong_rules_from_right_ones(self):
        answer = self.answer(1, *CONFORM, "--count", 300, "--with", "lists-5,T-Var/bound")
        self.assertLessEqual({"T-Var", "E-Tl"}, {each["rule"] for each in answer["disagreements"]})


if __name__ == "__main__":
    if not has_redex():
        print("Skipped: this needs Racket with Redex (ci/setup racket).")
        sys.exit(77)
    unittest.main()
