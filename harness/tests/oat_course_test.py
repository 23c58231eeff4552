"""What docs/oat-course.md promises to students and course staff."""
import re
import shlex
import sys
import unittest

from product import BINARY, ROOT, ProductTest, languages, when_sanitized_only

SELF = shlex.quote(BINARY)
PAGE = (ROOT / "docs/oat-course.md").read_text()
ENTRY = "int program(int argc, string[] argv) {{ {} }}\n".format

load_tests = when_sanitized_only("SharedExtension")


@unittest.skipUnless({"oat", "oat2"} <= languages().keys(), "needs oat and oat2")
class SharedExtension(ProductTest):
    def test_a_file_that_is_only_oat2_needs_no_flag(self):
        path = self.write("a.OAT", ENTRY("var x = 1 << 40; return x;"))
        self.assertEqual(self.answer(0, "run", path)["value"], str(1 << 40))
        for command in "check", "run", "test":
            self.assertIn("is read as oat2", self.expect(0, command, path).stderr)

    def test_a_file_that_parses_as_oat_stays_oat(self):
        path = self.write("a.oat", ENTRY("return -16 >> 2;"))
        self.assertEqual(self.answer(0, "run", path)["value"], "-4")
        self.assertIn("well-typed as oat2 too", self.expect(0, "run", path).stderr)
        self.assertEqual(self.expect(0, "run", self.write("old.oat", ENTRY("int x = 1; return x;"))).stderr, "")
        self.assertEqual(self.answer(0, "run", path, "--lang", "oat2")["value"], str((1 << 62) - 4))
        self.assertEqual(self.answer(0, "run", path, "--with", "eth")["value"], str((1 << 62) - 4))

    def test_a_file_that_oat_rejects_at_a_keyword_of_oat2_is_oat2(self):
        self.assertEqual(self.answer(0, "run", self.write("a.oat", ENTRY("return length(argv);")))["value"], "1")

    def test_any_other_rejection_by_oat_alone_is_pointed_out(self):
        path = self.write("a.oat", ENTRY("if (program == program) { print_int(1); } return 0;"))
        self.assertIn("well-typed as oat2", self.expect(1, "check", path).stderr)

    def test_a_comment_that_only_oat_has_is_pointed_out(self):
        errors = self.expect(1, "check", self.write("a.oat", "// mine\n" + ENTRY("var x = 1; return x;"))).stderr
        self.assertRegex(errors, r"as oat2 it fails at \S*a.oat:1:1: .*//")

    def test_the_syntax_error_is_that_of_the_reading_that_got_further(self):
        for body, as_oat2 in ("var x = 1;\nreturn x +;", True), ("int x = 1;\nreturn x +;", False):
            errors = self.expect(1, "check", self.write("a.oat", ENTRY(body))).stderr
            self.assertIn("a.oat:2:11", errors)
            self.assertEqual("is read as oat2" in errors, as_oat2)


MISNAMED = "unchecked-signatures"


@unittest.skipUnless("oat2" in languages(), "oat2 was not built")
class Conformance(ProductTest):
    def findings(self, fault):
        return self.answer(1, "conform", "oat2", "--no-corpus", "--seed", 1, "--count", 3000, "--fail-fast",
                           "--check-cmd", f"{SELF} check --lang oat2 --with {fault} {{}}")["disagreements"]

    def test_each_fault_of_a_real_checker_is_found_without_the_corpus(self):
        faults = re.findall(r"`([\w/-]+)`", "".join(re.findall(r"^\| (`.*?) \|", PAGE.split("### Faults")[1].split("\n## ")[0], re.M)))
        self.assertEqual(len(faults), 12)
        for fault in faults:
            with self.subTest(fault):
                findings = self.findings(fault)
                if fault != MISNAMED:
                    self.assertIn(fault, [each["switch"] for each in findings])
                    continue
                program = self.write("found.oat2", findings[0]["program"])
                self.expect(1, "check", program)
                self.expect(0, "check", program, "--with", fault)

    @unittest.expectedFailure
    def test_a_fault_is_told_from_a_wider_premise(self):
        """The finding names the premise that its program breaks, since no reply so far has ruled that out."""
        self.assertIn(MISNAMED, [each["switch"] for each in self.findings(MISNAMED)])

    def test_another_reading_is_not_blamed(self):
        self.expect(0, "conform", "oat2", "--seed", 1, "--count", 100,
                    "--check-cmd", f"{SELF} check --lang oat2 --rules published {{}}")

    def test_eth_is_sent_no_array_without_an_initialiser(self):
        checker = self.write("eth.py", "\n".join([
            "import os, re, sys",
            "assert sys.argv[1].endswith('.oat')",
            r"if re.search(r'new (int|bool)\[\d+\][^{]', open(sys.argv[1]).read()): sys.exit(1)",
            f"os.execv({BINARY!r}, ['soundcheck', 'check', '--with', 'eth', sys.argv[1]])"]))
        flags = ("conform", "oat2", "--no-corpus", "--seed", 1, "--count", 60, "--fail-fast", "--check-cmd", f"{sys.executable} -S {checker}")
        self.expect(0, *flags, "--with", "eth")
        self.expect(1, *flags, "--time", 5)

    def compiled(self, status, *habits, flags=()):
        """The wrapper, on a compiler whose executables start an interpreter."""
        interpreter = shlex.join([sys.executable, "-S", str(ROOT / "harness/tests/contrary_oat2.py"), *habits])
        compiler = self.write("oatc", f"#!/bin/sh\nprintf '#!/bin/sh\\nexec %s %s\\n' {shlex.quote(interpreter)} \"$3\" > \"$2\"; chmod +x \"$2\"\n")
        compiler.chmod(0o755)
        return self.answer(status, "conform", "oat2", "--no-corpus", "--seed", 1, "--count", 100, "--fail-fast", "--result", "status",
                           "--error-status", 1, *flags, "--run-cmd", f"{ROOT}/examples/adapters/compile-and-run.sh {{}} ./oatc")

    def test_a_compiler_is_not_blamed_for_what_is_left_open(self):
        answer = self.compiled(0)
        self.assertEqual(answer["runs"], 100)
        self.assertIn("runs that depend on the order of evaluation", answer["left_out"])

    def test_a_compiler_is_blamed_for_a_wrong_shift(self):
        answer = self.compiled(1, "--swap-shifts", flags=("--size", 30))
        self.assertIn(">>", answer["disagreements"][0]["program"])

    def test_the_page_shows_the_wrapper_as_it_is(self):
        self.assertIn((ROOT / "examples/adapters/compile-and-run.sh").read_text(), PAGE)

    def test_a_suite_has_only_what_is_settled(self):
        made = self.answer(0, "generate", "oat2", "--seed", 1, "--count", 60, "--out", "suite", "--extension", ".oat")
        self.assertEqual(len(list(self.folder.glob("suite/*.oat"))), 60)
        self.assertGreater(made["programs"][-1]["index"], 59)
        answer = self.answer(0, "conform", "oat2", "--corpus", "suite", "--no-corpus", "--seed", 1, "--count", 1,
                             "--run-cmd", f"{SELF} run --lang oat2 {{}}")
        self.assertEqual(answer["corpus_cases"], 60)


if __name__ == "__main__":
    unittest.main()
