"""ci/fuzz catches a planted fault of each kind, makes it small, and writes what replays it.

Usage: planted_test.py SOUNDCHECK_FUZZ_PLANTED [TEST]...
"""
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BINARY = sys.argv.pop(1)


def run(fault, *command):
    environment = {**os.environ, "PLANTED_LANGUAGE": "stlc", "PLANTED_FAULT": fault, "ASAN_OPTIONS": "symbolize=0"}
    if "test" in command:
        environment["ASAN_OPTIONS"] += ":abort_on_error=1"
    if fault in ("hang", "slow-steps"):
        environment["SOUNDCHECK_FUZZ_TIMEOUT"] = "1"
    return subprocess.run(list(map(str, command)), env=environment, capture_output=True, text=True, errors="replace", timeout=900)


class PlantedTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def fuzz(self, fault, target, status):
        done = run(fault, ROOT / "ci/fuzz", "--binary", BINARY, "--seconds", "0.3", "--seed", "1",
                   "--corpus", self.folder / "corpus", "--out", self.folder, target)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return json.loads((self.folder / "fuzz.json").read_text())["results"][0]

    def reduce(self, fault, target, text, seconds=600):
        """The kind of failure, and the small input."""
        (self.folder / "original").write_bytes(text)
        done = run(fault, BINARY, "reduce", target, self.folder / "original", self.folder, seconds)
        self.assertEqual(done.returncode, 1, done.stderr)
        return done.stdout.split()[0], (self.folder / "input").read_bytes()

    def expect_replay(self, fault, case, message):
        done = run(fault, BINARY, "corpus", case)
        self.assertNotEqual(done.returncode, 0)
        self.assertIn(message, done.stderr)

    def test_a_crash_in_a_checker_is_found_reduced_and_kept(self):
        [finding] = self.fuzz("checker", "stlc-choices", 1)["findings"]
        self.assertEqual(finding["kind"], "crash")
        self.assertIn("heap-buffer-overflow", finding["summary"])
        folder = Path(finding["folder"])
        self.assertLess(len((folder / "input").read_text()), 90)
        self.expect_replay("checker", folder / "case.yaml", "heap-buffer-overflow")
        self.assertIn(run("none", BINARY, "corpus", folder / "case.yaml").returncode, (0, 1))
        kept = [path.read_bytes() for path in (self.folder / "corpus/stlc-choices").iterdir()]
        self.assertIn((folder / "original").read_bytes(), kept)

    def test_the_program_on_which_a_campaign_crashes_becomes_an_input(self):
        for fault, message in ("checker", "heap-buffer-overflow"), ("throw", "planted"):
            campaign = run(fault, BINARY, "test", "stlc", "--no-corpus", "--seed", 5, "--count", 100, "--jobs", 1)
            number = re.search(r"on stlc program (\d+) of seed 5\b", campaign.stderr)[1]
            self.assertEqual(run(fault, BINARY, "keep", "stlc", 5, number, self.folder / fault).returncode, 0)
            self.assertIn(message, run(fault, BINARY, "run", "stlc-choices", *(self.folder / fault).iterdir()).stderr)

    def test_with_no_fault_nothing_is_found(self):
        result = self.fuzz("none", "stlc-text", 0)
        self.assertEqual(result["findings"], [])
        self.assertGreater(result["edges"], 500)

    def test_an_unknown_target_is_an_error(self):
        done = run("none", ROOT / "ci/fuzz", "--binary", BINARY, "stlc-txt")
        self.assertEqual(done.returncode, 2)
        self.assertIn("stlc-text", done.stderr)

    def test_a_crash_in_a_parser_shrinks_as_bytes(self):
        self.assertEqual(self.reduce("parser", "stlc-text", b"(hd ((cons 1) nil))"), ("crash", b"(("))
        self.expect_replay("parser", self.folder / "case.yaml", "heap-buffer-overflow")

    def test_a_crash_in_the_run_of_a_rejected_program_replays_unchecked(self):
        self.reduce("ill-typed-run", "stlc-text", b"((+ 1) (hd 2))")
        self.assertIn("unchecked: true", (self.folder / "case.yaml").read_text())
        self.expect_replay("ill-typed-run", self.folder / "case.yaml", "heap-buffer-overflow")

    def test_a_crash_in_a_generator_has_an_input_and_no_case(self):
        original = bytes([31, 0, 0]) + bytes(range(1, 6)) * 8
        kind, small = self.reduce("generator", "stlc-choices", original)
        self.assertEqual(kind, "crash")
        self.assertLess(len(small), len(original))
        self.assertFalse((self.folder / "case.yaml").exists())
        self.assertIn("heap-buffer-overflow", run("generator", BINARY, "run", "stlc-choices", self.folder / "input").stderr)

    def test_a_failed_property_becomes_a_case_that_expects_it(self):
        self.assertEqual(self.reduce("property", "stlc-text", b"((+ 1) ((+ 2) ((+ 3) 4)))")[0], "round-trip")
        self.assertEqual(run("property", BINARY, "corpus", self.folder / "case.yaml").returncode, 0)
        self.assertEqual(run("none", BINARY, "corpus", self.folder / "case.yaml").returncode, 1)

    def test_an_exception_is_a_finding(self):
        self.assertEqual(self.reduce("throw", "stlc-text", b"(hd ((cons 1) nil))")[0], "exception")
        self.expect_replay("throw", self.folder / "case.yaml", "planted")

    def test_an_exit_is_a_finding_and_has_a_case(self):
        self.assertEqual(self.reduce("exit", "stlc-text", b"(hd ((cons 1) nil))")[0], "crash")
        self.assertTrue((self.folder / "case.yaml").exists())

    def test_a_hang_is_a_finding(self):
        (self.folder / "input").write_text("(hd ((cons 1) nil))")
        self.assertIn("FINDING: timeout", run("hang", BINARY, "run", "stlc-text", self.folder / "input").stderr)

    def test_a_run_of_many_slow_steps_is_cut_off_and_is_no_finding(self):
        (self.folder / "input").write_text("((+ 1) " * 30 + "0" + ")" * 30)
        done = run("slow-steps", BINARY, "run", "stlc-text", self.folder / "input")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn("CUT OFF: ", done.stderr)

    def test_a_corpus_file_reaches_the_checker(self):
        original = b"format: 1\nlanguage: stlc\ncases:\n- {name: a, program: (hd ((cons 1) nil)), type: int} # why\n"
        (self.folder / "input").write_bytes(original)
        self.assertIn("heap-buffer-overflow", run("checker", BINARY, "run", "corpus", self.folder / "input").stderr)

    def test_the_dictionary_has_the_lexicon_and_the_seeds_have_the_corpus(self):
        self.assertEqual(run("none", BINARY, "seed", "stlc-text", self.folder).returncode, 0)
        self.assertLessEqual({'"lambda"', '"->"', r'"\xCE\xBB"'}, set((self.folder / "dictionary").read_text().split("\n")))
        self.assertIn("((+ 2) 3)", [path.read_text() for path in (self.folder / "seeds").iterdir()])


if __name__ == "__main__":
    if run("none", BINARY, "list").returncode != 0 and not run("none", BINARY, "list").stderr:
        sys.exit(77)  # stlc was not built.
    unittest.main()
