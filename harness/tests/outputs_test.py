"""A path that cannot be written is refused before the work, and a write that fails later loses no result."""
import json
import os
import resource
import subprocess
import unittest

from product import BINARY, ProductTest, languages

FAULT = ("--with", "lists-5")
SEARCH = ("stlc", *FAULT, "--seed", 1, "-j1")
SMALLEST = "(tl ((cons 0) nil))"
PROGRAM = "((+ 5) (hd (tl ((cons 7) ((cons 8) nil)))))"
ACCEPT_ALL = ("conform", "stlc", "--check-cmd", "true {}", "--no-corpus", "--count", 10, "--seed", 77, "-j1")


def disk_with_room_for(size):
    """No file may grow past the size. The pipes that take what is printed are not files."""
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}


@unittest.skipUnless("stlc" in languages(), "needs stlc")
class Outputs(ProductTest):
    def setUp(self):
        super().setUp()
        self.write("a.stlc", PROGRAM)

    def files(self):
        return {str(path.relative_to(self.folder)): path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

    def refused_at_once(self, *arguments, **options):
        before = self.files()
        done = self.expect(2, *arguments, **options)
        self.assertRegex(done.stderr, r"\A\S+ error: cannot (write|make the folder)")
        self.assertEqual(done.stdout, "", arguments)
        self.assertEqual(self.answer(2, *arguments, **options).keys(), {"format", "error"})
        self.assertEqual(self.files(), before)

    def fails_late(self, *arguments, room=8):
        """What the command prints, as text and as JSON. It leaves no draft behind."""
        done = self.expect(2, *arguments, **disk_with_room_for(room))
        self.assertIn("cannot write", done.stderr)
        answer = self.answer(2, *arguments, **disk_with_room_for(room))
        self.assertEqual(list(self.folder.rglob("*.tmp")), [])
        return done.stdout, answer

    def test_a_bad_file_is_refused_first(self):
        self.write("folder/kept", "kept")
        for command in (("test", *SEARCH, "--report"), (*ACCEPT_ALL, "--junit"), (*ACCEPT_ALL, "--report"),
                        ("shrink", "a.stlc", *FAULT, "--out"), ("record", "a.stlc", "--name", "n", "--into")):
            for path in "a.stlc/x", "folder", "/dev/full":
                self.refused_at_once(*command, path)
            self.refused_at_once(*command, "folder/kept", **disk_with_room_for(0))
        self.refused_at_once("test", *SEARCH, "--report", "missing/x")

    def test_a_bad_folder_is_refused_first(self):
        for command in (("test", *SEARCH, "--save"), ("mutate", *SEARCH, "--save"), (*ACCEPT_ALL, "--save"),
                        ("generate", "stlc", "--out"), ("report", "--lang", "stlc", "--out")):
            for path in "a.stlc", "a.stlc/x", "/proc":
                self.refused_at_once(*command, path)
            self.refused_at_once(*command, "full", **disk_with_room_for(0))
        self.write("site/stlc", "a file where a folder must go")
        self.refused_at_once("report", "--lang", "stlc", "--out", "site")

    def test_an_input_is_not_written_over(self):
        self.write("cases.yaml", "format: 1\nlanguage: stlc\ncases:\n  - {name: one, program: '1', check: accept}\n")
        self.write("known", "# Nothing yet.\n")
        (self.folder / "link").symlink_to("a.stlc")
        for target, report in ("a.stlc", "./a.stlc"), ("a.stlc", "link"), ("link", "a.stlc"), ("cases.yaml", "cases.yaml"):
            self.refused_at_once("test", target, "--report", report)
        for flag in "--junit", "--report":
            self.refused_at_once(*ACCEPT_ALL, "--known", "known", flag, "known")
            self.refused_at_once(*ACCEPT_ALL, "--corpus", "cases.yaml", flag, "cases.yaml")

    def test_one_output_is_not_written_over_another(self):
        self.refused("another use", *ACCEPT_ALL, "--junit", "both", "--report", "./both")

    def test_a_finding_outlives_a_later_target_that_cannot_be_tested(self):
        targets = ("a.stlc", "missing.stlc", "--report", "out.json")
        self.assertEqual(self.answer(2, "test", *targets).keys(), {"format", "error"})
        self.assertFalse((self.folder / "out.json").exists())
        answer = self.answer(2, "test", *targets, *FAULT)
        self.assertEqual(answer["results"][0]["counterexamples"][0]["program"].strip(), SMALLEST)
        self.assertIn("cannot read missing.stlc", answer["error"]["message"])
        self.assertEqual(json.loads((self.folder / "out.json").read_text()), answer)

    def test_test_still_prints(self):
        old = self.write("old.json", "old")
        for flags in ("--report", old), ("--save", "found"):
            text, answer = self.fails_late("test", *SEARCH, *flags)
            self.assertRegex(text, r"(?s)seed 1.*Failed: 1 counterexample")
            self.assertIn(SMALLEST, text)
            found, = answer["results"][0]["counterexamples"]
            self.assertEqual((found["program"].strip(), "saved" in found), (SMALLEST, False))
        self.assertEqual(old.read_text(), "old")

    def test_mutate_goes_on_hunting(self):
        text, answer = self.fails_late("mutate", *SEARCH, "--with", "lists-4", "--save", "found")
        self.assertIn(SMALLEST, text)
        self.assertIn("2 of 2 switches killed, seed 1", text)
        self.assertEqual(["cannot write" in hunt["counterexample"]["save_error"] for hunt in answer["results"]], [True, True])

    def test_conform_prints_and_makes_its_other_writes(self):
        for flag in "--junit", "--report":
            for form in (), ("--json",):
                (self.folder / "gone").mkdir()
                remover = f"sh -c 'rm -rf \"$0\"' '{self.folder}/gone' {{}}"
                other = {"--junit": "--report", "--report": "--junit"}[flag]
                done = self.expect(2, *ACCEPT_ALL[:3], remover, *ACCEPT_ALL[4:], flag, "gone/x", other, "kept", *form)
                self.assertIn("cannot write gone/x", done.stderr)
                self.assertTrue(json.loads(done.stdout)["disagreements"] if form else "seed 77" in done.stdout)
                self.assertRegex((self.folder / "kept").read_text(), '<failure|"disagreements"')

    def test_conform_prints_what_it_cannot_save(self):
        # The programs that it sends fit in the room, and a corpus file of one does not.
        text, answer = self.fails_late(*ACCEPT_ALL, "--size", 2, "--save", "found", room=120)
        self.assertIn(answer["disagreements"][0]["program"].strip(), text)

    def test_shrink_and_record_still_print(self):
        text, answer = self.fails_late("shrink", "a.stlc", *FAULT, "--out", "small")
        self.assertEqual((text.strip(), answer["program"].strip()), (SMALLEST, SMALLEST))
        text, answer = self.fails_late("record", "a.stlc", "--name", "n", "--into", "cases.yaml")
        self.assertIn(answer["case"], text)
        self.assertNotIn("Appended", text)
        self.assertIn("cannot write", answer["error"]["message"])

    def test_generate_gives_its_seed(self):
        text, answer = self.fails_late("generate", "stlc", "--seed", 77, "--out", "suite")
        self.assertIn("seed 77", text)
        self.assertEqual((answer["seed"], answer["corpus_files"]), (77, []))
        for program in answer["programs"]:
            self.assertTrue((self.folder / program["file"]).exists())

    def test_report_prints_what_its_pages_would_have_held(self):
        self.write("wrong.yaml", "format: 1\nlanguage: stlc\ncases:\n  - {name: wrong, program: '1', check: reject}\n")
        text, answer = self.fails_late("report", "--lang", "stlc", "--time", 0.5, "--seed", 77, "-j1", "--corpus", "wrong.yaml", "--out", "site")
        self.assertRegex(text, r"(?s)seed 77.*mismatch: wrong")
        self.assertNotIn("Wrote", text)
        self.assertEqual((answer["results"][0]["seed"], answer["failures"][0]["case"]), (77, "wrong"))

    def test_a_lost_standard_output_loses_no_file(self):
        reader, closed = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, closed)
        with open("/dev/full", "wb") as full:
            for number, (sink, form) in enumerate((sink, form) for sink in (full, closed) for form in ((), ("--json",))):
                report = self.folder / f"{number}.json"
                done = subprocess.run([BINARY, "test", *map(str, SEARCH), "--report", report, *form], stdout=sink, stderr=subprocess.PIPE)
                self.assertEqual(done.returncode, 2, done.stderr)
                self.assertIn(SMALLEST, report.read_text())

    def test_latex_that_cannot_be_printed_is_an_error(self):
        for command in ("check", "a.stlc", "--derivation"), ("run", "a.stlc"), ("rules", "stlc"):
            with open("/dev/full", "wb") as full:
                done = subprocess.run([BINARY, *command, "--latex"], cwd=self.folder, stdout=full, stderr=subprocess.PIPE)
            self.assertEqual((done.returncode, b"cannot write to standard output" in done.stderr), (2, True))


if __name__ == "__main__":
    unittest.main()
