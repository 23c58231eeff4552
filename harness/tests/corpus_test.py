"""The corpus format, and record."""
import shutil
import subprocess
import unittest

from product import BINARY, ROOT, ProductTest

HEAD = "format: 1\nlanguage: stlc\ncases:\n"
SUM = "((+ 1) ((+ 2) 3))"


class Expectations(ProductTest):
    def corpus(self, *lines, program=SUM):
        return self.write("c.yaml", f"{HEAD}  - name: c\n    program: {program}\n" + "".join(f"    {line}\n" for line in lines))

    def test_each_kind_of_expectation_can_hold_and_can_fail(self):
        for right, wrong, message in [
            ("check: accept", "check: reject", "expected reject, found accept"),
            ("type: int", "type: (list int)", "found 'int'"),
            ("derivation: [T-App, _, _]", "derivation: [T-App, _]", "premise 2 of T-App: expected no more"),
            ("derivation: [T-App, ...]", "derivation: T-App", "premise 1 of T-App: expected no more"),
            ("derivation: [T-App, ..., _]", "derivation: [T-App, _, _, _]", "found no more"),
            ("derivation: [T-App, [T-App, T-Plus, T-Int], _]", "derivation: [T-App, [T-App, T-Plus, T-Nil], _]",
             "premise 1 of T-App: premise 2 of T-App: expected T-Nil, found T-Int (∅ ⊢ 1 : int)"),
            ("derivation: {contains: T-Plus}", "derivation: {contains: T-Hd}", "nothing under T-App matches T-Hd"),
            ("derivation: {contains: {rule: T-Int, judgement: '∅ ⊢ 3 : int'}}",
             "derivation: {rule: T-App, judgement: x, premises: [...]}", "to conclude 'x'"),
            ("run: {value: 6}", "run: {value: 7}", "expected the value '7', found '6'"),
            ("run: {outcome: value}", "run: {outcome: error}", "expected the outcome"),
            ("run: {output: ''}", "run: {output: x}", "expected the output"),
            ("run: {fuel: 1, limit: fuel}", "run: {fuel: 1, output: ''}", "the case does not say so"),
            ("run: {value: 6}", "run: {error: empty-list}", "found none"),
            ("run: {value: 6}", "run: {store: {}}", "found none"),
            ("run: {steps: [[E-Argument, E-Plus], E-Plus]}", "run: {steps: [E-Plus, E-Plus]}", "step 1: expected E-Plus"),
            ("run: {steps: [..., E-Plus]}", "run: {steps: [..., E-Beta, ...]}", "expected E-Beta"),
            ("run: {typings: [_, _, [C-Term, T-Int]]}", "run: {typings: [..., C-Error]}", "expected C-Error"),
            ("check: accept", "violates: progress", "but it held"),
        ]:
            with self.subTest(wrong):
                self.expect(0, "corpus", self.corpus(right))
                failure, = self.answer(1, "corpus", self.corpus(wrong))["failures"]
                self.assertIn(message, failure["message"])
                self.assertEqual(failure["line"], 6)

    def test_the_failed_rule_and_premise(self):
        self.expect(0, "corpus", self.corpus("failed-rule: T-App", "failed-premise: argument", program="(hd 1)"))
        self.expect(1, "corpus", self.corpus("failed-rule: T-App", "failed-premise: function", program="(hd 1)"))
        self.expect(1, "corpus", self.corpus("failed-rule: T-Var", program="(hd 1)"))
        self.expect(1, "corpus", self.corpus("check: reject", program="(hd"))

    def test_scalars_mean_their_text(self):
        self.expect(0, "corpus", self.corpus("run: {value: 3}", program="3"))
        for word in ("null", "Null", "true"):
            self.expect(0, "corpus", self.corpus("failed-rule: T-Var", program=word))
        self.expect(0, "corpus", self.corpus("check: syntax-error", program=""))

    def test_malformed_cases(self):
        for lines, message in [
            ([], "expects nothing"),
            (["derivation: _"], "expects nothing"),
            (["run: {}"], "expects nothing"),
            (["run: {steps: [...]}"], "expects nothing"),
            (["chekc: accept"], "c.yaml:6:5: unknown key 'chekc'; did you mean 'check'?"),
            (["check: accept", "check: reject"], "c.yaml:7:5: the key 'check' is repeated"),
            (["check: maybe"], "unknown verdict"),
            (["derivation: [T-Ap]"], "did you mean 'T-App'"),
            (["derivation: []"], "name of a rule"),
            (["check: accept", "with: [nonesuch]"], "unknown switch"),
            (["check: reject", "derivation: T-Int"], "only an accepted program"),
            (["check: accept", "failed-rule: T-App"], "only a rejected program"),
            (["check: accept", "file: a.stlc"], "either 'program' or 'file'"),
            (["check: [accept"], "malformed YAML"),
            (["check: [accept]"], "expected text, found a list"),
        ]:
            with self.subTest(lines):
                self.refused(message, "corpus", self.corpus(*lines))

    def test_malformed_files(self):
        case = "  - {name: c, program: '1', check: accept}\n"
        (self.folder / "empty").mkdir()
        self.refused("holds no case", "corpus", "empty")
        for text, message in [("", "holds no case"), (HEAD, "holds no case"), (HEAD + case + case, "is repeated"),
                              (HEAD.replace("1", "2") + case, "reads format 1"), (HEAD.replace("stlc", "cobol") + case, "unknown language"),
                              (HEAD + case + "---\n" + HEAD + case, "one YAML document"),
                              (HEAD + "  - {name: c, file: gone.stlc, check: accept}", "gone.stlc")]:
            self.refused(message, "corpus", self.write("c.yaml", text))

    def test_gaps_are_found(self):
        self.expect(0, "corpus", "--complete", ROOT / "corpus/stlc")
        shutil.copy(ROOT / "corpus/stlc/typing.yaml", self.folder)
        gaps = self.answer(1, "corpus", "--complete", "typing.yaml")["gaps"]
        self.assertIn("stlc: no expected derivation names the rule E-Beta", gaps)
        self.assertIn("stlc: no case fails when the switch lists-5 is on", gaps)
        gaps = self.answer(1, "corpus", "--complete", ROOT / "corpus/stlc/reduction.yaml")["gaps"]
        self.assertIn("stlc: no case is rejected by the premise T-Var/bound alone", gaps)


class Record(ProductTest):
    def record(self, status, name="new", program=SUM):
        return self.expect(status, "record", self.write("p.stlc", program), "--name", name, "--into", "c.yaml")

    def test_a_new_file_with_each_verdict_and_awkward_names(self):
        names = ["null", "a: b # c", "x\n- y", "'\"\\", "é\x1b[31m"]
        for name, program in zip(names, [SUM, "(hd 1)", "  (\n\n", b"1 ; caf\xe9\n", "(hd nil) ; \x07"]):
            self.record(0, name, program)
        self.assertEqual(self.answer(0, "corpus", "c.yaml")["cases"], 5)
        (self.folder / "c.yaml").read_bytes().decode("utf-8")

    def test_every_old_byte_stays(self):
        case = "- name: old  # why\n  check: accept\n  program: |\n    1"
        for before, after in [
            (f"# top\n{HEAD}{case}\n# end\n", ""),
            (HEAD + case, ""),
            ("\ufeff" + (HEAD + case + "\n").replace("\n", "\r\n"), ""),
            (HEAD + "".join(f"      {line}\n" for line in case.split("\n")), ""),
            (f"cases:\n{case}\n", "format: 1\nlanguage: stlc  # last\n"),
            (f"---\n{HEAD}{case}\n", "...\n"),
            (HEAD + "# none yet\n", ""),
            ("# only a comment", ""),
        ]:
            with self.subTest(before):
                path = self.write("c.yaml", before + after)
                self.record(0)
                text = path.read_bytes().decode()
                self.assertTrue(text.startswith(before) and text.endswith(after), text)
                self.assertEqual(self.answer(0, "corpus", path)["cases"], 1 + ("old" in before))
                self.assertIn(text.count("\r\n"), (0, text.count("\n")))

    def test_an_empty_list_in_brackets(self):
        path = self.write("c.yaml", "format: 1\nlanguage: stlc\ncases: [] # soon\n")
        self.record(0)
        self.assertIn("# soon", path.read_text())
        self.expect(0, "corpus", path)

    def test_a_refusal_leaves_the_file_alone(self):
        flow = "{name: new, program: '1', check: accept}"
        for text in [f"{HEAD}- {flow}\n", f"{HEAD}  [{flow.replace('new', 'old')}]\n", "cases: [", "just: text\n", HEAD.encode("utf-16")]:
            path = self.write("c.yaml", text)
            old = path.read_bytes()
            self.record(2)
            self.assertEqual(path.read_bytes(), old)
            self.assertEqual(len(list(self.folder.iterdir())), 2)

    def test_links_and_permissions_stay(self):
        real = self.write("real.yaml", HEAD)
        real.chmod(0o640)
        (self.folder / "c.yaml").symlink_to(real)
        self.record(0)
        self.assertTrue((self.folder / "c.yaml").is_symlink())
        self.assertEqual((real.stat().st_mode & 0o777, "new" in real.read_text()), (0o640, True))

    def test_appends_at_the_same_time_all_land(self):
        program = self.write("p.stlc", SUM)
        processes = [subprocess.Popen([BINARY, "record", program, "--name", f"c{i}", "--into", "c.yaml"], cwd=self.folder,
                                      stdout=subprocess.DEVNULL) for i in range(6)]
        self.assertEqual([process.wait() for process in processes], [0] * 6)
        self.assertEqual(self.answer(0, "corpus", "c.yaml")["cases"], 6)


if __name__ == "__main__":
    unittest.main()
