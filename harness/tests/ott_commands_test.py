"""Every command takes a user's own definition, and what it writes leads back there."""
import json
import re
import shlex
import unittest

from ott_sample import BRANCHES_DIFFER, EMPTY_NEVER_STEPS, GRAMMAR, NEXT_NEVER_TYPED, NO_RULE_FOR_NEXT, RULES, OttTest, edited
from product import BINARY, ROOT, soundcheck, when_sanitized_only

load_tests = when_sanitized_only("Programs", "Pages")


class Naming(OttTest):
    def test_a_description_is_no_corpus_file(self):
        self.define(name="defs/calc.ott")
        self.write("defs/calc.lang.yaml", "format: 1\nott: calc.ott\n")
        self.write("defs/cases/a.yaml", "format: 1\nlanguage: ../calc.lang.yaml\ncases:\n- {name: a, program: zero, type: count}\n")
        self.assertEqual(self.result(0, "defs/calc.lang.yaml")["language"], "defs/calc.lang.yaml")
        self.assertEqual(self.answer(0, "test", "defs")["cases"], 1)
        self.assertEqual(self.answer(0, "corpus", "defs", "--lang", "./defs/../defs/calc.lang.yaml")["cases"], 1)
        self.refused("is a definition, and not a corpus file", "corpus", "defs/calc.lang.yaml")
        self.refused("is a definition, and not a program", "check", "defs/calc.ott")

    def test_several_files_are_merged(self):
        self.write("grammar.ott", GRAMMAR)
        self.write("rules.ott", edited(BRANCHES_DIFFER).removeprefix(GRAMMAR))
        [rule] = self.answer(0, "rules", "grammar.ott", "rules.ott", "Ty_zero")["rules"]
        self.assertEqual((rule["origin"], rule["place"]), ("published", self.place(":: zero", "rules.ott")))
        found = self.result(1, "grammar.ott", "rules.ott", "--save", "a/b")["counterexamples"]
        self.assertIn(" test grammar.ott rules.ott ", found[0]["replay"])
        self.expect(0, "record", "--lang", "grammar.ott", "--lang", "rules.ott", "-", "--name", "n", "--into", "a/b/c.yaml", stdin="zero")
        self.assertIn("language: [../../grammar.ott, ../../rules.ott]", (self.folder / "a/b/c.yaml").read_text().replace('"', ""))
        self.assertEqual(soundcheck("corpus", ".", cwd=self.folder / "a").stdout, f"{len(found) + 1} passed, 0 failed\n")

    def test_rules_lists_what_no_other_command_can_run(self):
        self.write("calc.ott", GRAMMAR + RULES[:RULES.index("defn e --> e'")])
        self.write("p.term", "zero")
        self.assertEqual(len(self.answer(0, "rules", "calc.ott")["rules"]), 8)
        for command in (["test", "calc.ott"], ["run", "--lang", "calc.ott", "p.term"], ["generate", "calc.ott"],
                        ["mutate", "calc.ott"], ["conform", "calc.ott", "--check-cmd", "true"], ["report", "calc.ott", "--out", "site"]):
            self.assertIn("step", self.answer(2, *command)["error"]["message"], command)

    def test_a_missing_definition_is_named_with_the_line_that_wants_it(self):
        self.write("c.yaml", "format: 1\nlanguage: gone.ott\ncases: []\n")
        self.assertRegex(self.expect(2, "corpus", "c.yaml").stderr, r"c\.yaml:2.*gone\.ott")

    def test_no_output_overwrites_the_definition(self):
        self.define()
        self.write("calc.lang.yaml", "format: 1\nott: calc.ott\n")
        self.refused("another use", "test", "calc.lang.yaml", "--report", "calc.ott")
        self.assertEqual((self.folder / "calc.ott").read_text(), edited())


class Programs(OttTest):
    def ask(self, status, command, program, *arguments):
        return self.answer(status, command, "--lang", "calc.ott", "-", *arguments, stdin=program)

    def test_check_and_run(self):
        self.define()
        derivation = self.ask(0, "check", "empty? zero", "--derivation")["derivation"]
        self.assertEqual((derivation["rule"], [each["rule"] for each in derivation["premises"]]), ("Ty_empty", ["Ty_zero"]))
        run = self.ask(0, "run", "<empty? zero, off>", "--trace")
        self.assertEqual([each["rules"] for each in run["trace"]], [["St_pair_left", "St_empty_zero"], []])

    def test_a_rejection_points_to_the_premise(self):
        self.define()
        program = "pick zero then on else off end"
        error = self.ask(1, "check", program)["error"]
        self.assertEqual((error["rule"], error["premise"], error["place"]), ("Ty_pick", "1", self.place("|- e1 : flag")))
        self.assertIn(f"note: {error['place']}: the premise Ty_pick/1 ", self.expect(1, "check", "--lang", "calc.ott", "-", stdin=program).stderr)

    def test_a_stuck_run_shows_the_near_rules(self):
        self.define(NO_RULE_FOR_NEXT)
        near = self.ask(1, "run", "empty? next zero")["near_rules"][0]
        self.assertRegex(near["rule"], "^St_empty")
        self.assertIn(f"{near['place']}: {near['rule']}: ", self.expect(1, "run", "--lang", "calc.ott", "-", stdin="empty? next zero").stderr)

    def test_shrink_and_test_of_a_file(self):
        self.define(NO_RULE_FOR_NEXT)
        self.write("p.term", "<on, pick empty? next next zero then off else on end>")
        self.assertEqual(self.answer(0, "shrink", "--lang", "calc.ott", "p.term")["program"], "empty? next zero\n")
        [found] = self.answer(1, "test", "--lang", "calc.ott", "p.term")["results"][0]["counterexamples"]
        self.expect(1, *shlex.split(found["replay"])[1:])
        self.ask(0, "test", "zero")


class Written(OttTest):
    def test_a_generated_suite_holds_from_anywhere(self):
        self.define(name="my defs/-calc.ott")
        for more in [], ["--ill-typed"]:
            answer = self.answer(0, "generate", "my defs/-calc.ott", "--seed", 1, "--count", 20, "--out", "out/suite", *more)
            self.assertRegex(answer["programs"][0]["file"], r"^out/suite/[-\w]+\.term$")
            self.assertRegex(answer["corpus_files"][0], r"^out/suite/calc-[-\w]+\.yaml$")
        self.assertEqual(soundcheck("corpus", self.folder / "out", cwd="/").stdout, "40 passed, 0 failed\n")

    def test_record_knows_the_definition_however_it_is_spelt(self):
        self.define()
        self.define(name="other.ott")
        self.write("cases/real/keep", "")
        (self.folder / "link").symlink_to("cases/real")
        for name, language in ("a", "calc.ott"), ("b", self.folder / "calc.ott"):
            self.expect(0, "record", "--lang", language, "-", "--name", name, "--into", "link/c.yaml", stdin="empty? zero")
        self.refused("this file is for", "record", "--lang", "other.ott", "-", "--name", "c", "--into", "link/c.yaml", stdin="on")
        gaps = self.answer(1, "corpus", "link/c.yaml", "--complete")["gaps"]
        self.assertIn("calc.ott: no expected derivation names the rule Ty_pick", gaps)
        self.assertFalse([gap for gap in gaps if "premise St_" in gap])

    def test_record_refuses_what_is_undecided(self):
        for edits, program in ([NEXT_NEVER_TYPED], "next zero"), (EMPTY_NEVER_STEPS, "empty? zero"):
            self.refused("undecided", "record", "--lang", self.define(*edits), "-", "--name", "a", "--into", "c.yaml", stdin=program)
            self.assertFalse((self.folder / "c.yaml").exists())

    def test_a_corpus_can_be_complete(self):
        self.define()
        # Nothing but the typing of a part can break a premise of Ty_pair, so the rule that is blamed is Ty_next.
        rejected = ["next on", "empty? on", "left on", "<next on, on>", "<on, next on>", "pick zero then on else on end",
                    "pick on then zero else on end"]
        accepted = {"left <next zero, empty? zero>": "[St_left, St_pair_right, St_empty_zero], St_left_pair",
                    "pick empty? next left <zero, on> then on else off end":
                        "[St_pick, St_empty, St_next, St_left_pair], [St_pick, St_empty_next], St_pick_off",
                    "<pick on then on else off end, on>": "[St_pair_left, St_pick_on]"}
        for number, program in enumerate([*rejected, *accepted]):
            self.expect(0, "record", "--lang", "calc.ott", "-", "--name", f"case-{number}", "--into", "c.yaml", stdin=program)
        self.assertEqual({gap.rpartition(" ")[2][:3] for gap in self.answer(1, "corpus", "c.yaml", "--complete")["gaps"]}, {"St_"})
        nested = lambda steps: re.sub(r"\[(.*?)\]", lambda step: "[" + step[1].replace(", ", ", [") + "]" * (step[1].count(",") + 1), steps)
        cases = [f"- {{name: run-{number}, program: '{program}', run: {{steps: [{nested(steps)}]}}}}\n"
                 for number, (program, steps) in enumerate(accepted.items())]
        self.write("d.yaml", "format: 1\nlanguage: calc.ott\ncases:\n" + "".join(cases))
        self.assertEqual(self.answer(0, "corpus", "c.yaml", "d.yaml", "--complete")["gaps"], [])

    def test_conform_compares_runs_and_counts_the_rules_of_their_side_conditions(self):
        counters = ROOT / "examples/ott/counters.lang.yaml"
        commands = [word for command in ("check", "run")
                    for word in (f"--{command}-cmd", shlex.join([BINARY, command, "--lang", str(counters), "{}"]))]
        answer = self.answer(0, "conform", counters, "--seed", 1, "--count", 20, *commands)
        self.assertGreaterEqual(answer["runs"], 10)
        rows = {row["name"]: row for row in answer["rules"]}
        self.assertEqual((rows["Up_here"]["status"], rows["Up_further"]["premises"]), ("pass", []))

    def test_conform_gives_up_where_nothing_is_decided(self):
        self.define(("------------ :: on\n", "|- left <e, e> : T\n---- :: grow\n|- e : T\n\n------------ :: on\n"))
        answer = self.answer(2, "conform", "calc.ott", "--run-cmd", "true", "--seed", 1, "--count", 100, "--solver-effort", 200, "--size", 10)
        self.assertEqual(answer["programs"], 0)
        self.assertLessEqual(sum(answer["left_out"].values()), 200)

    def test_conform_finds_a_checker_that_skips_a_premise(self):
        self.define()
        checker = [BINARY, "check", "--lang", str(self.folder / "calc.ott"), "{}"]
        common = ["conform", "calc.ott", "--seed", 1, "--count", 60, "--check-cmd"]
        self.assertEqual(self.answer(0, *common, shlex.join(checker))["disagreements"], [])
        answer = self.answer(1, *common, shlex.join([*checker, "--with", "Ty_pick/1"]), "--save", "found", "--report", "c.json")
        self.assertIn("Ty_pick", [each["rule"] for each in answer["disagreements"]])
        self.expect(0, "corpus", "found")
        self.expect(0, "report", "c.json", "--out", "site")
        self.assertTrue((self.folder / "site/calc-definition/conformance.html").exists())


class Pages(OttTest):
    def test_a_report_finds_its_definition_after_a_move(self):
        self.define(NO_RULE_FOR_NEXT, name="old/defs/calc.ott")
        self.write("old/out/keep", "")
        soundcheck("test", "defs/calc.ott", "--seed", 1, "--count", 200, "--report", "out/r.json", cwd=self.folder / "old")
        (self.folder / "old").rename(self.folder / "new")
        self.expect(0, "report", "new/out/r.json", "--out", "site")
        self.assertEqual([path.name for path in (self.folder / "site").iterdir() if path.is_dir()], ["calc-definition"])
        pages = {path.name: path.read_text() for path in (self.folder / "site/calc-definition").iterdir()}
        self.assertIn("How it was read", pages["index.html"])
        self.assertRegex(pages["counterexamples.html"], r"calc\.ott:\d+</code> <a [^>]*>St_empty\w*</a> nearly applies")
        self.assertNotIn("not reproduced", pages["counterexamples.html"])
        for page in (self.folder / "site").rglob("*.html"):
            for link in re.findall(r'href="([^"#]+)', page.read_text()):
                self.assertTrue((page.parent / link).exists(), f"{page}: {link}")

    def test_a_report_does_not_claim_a_property_that_was_not_tested(self):
        self.write("r.json", json.dumps(self.answer(0, "test", self.define(), "--count", 100, "--property", "progress")))
        self.expect(0, "report", "r.json", "--out", "site")
        self.assertIn("Not tested for calc.ott: preservation, determinism.", (self.folder / "site/index.html").read_text())

    def test_latex_has_every_rule_a_derivation_and_a_trace(self):
        self.define()
        self.assertEqual(self.expect(0, "rules", "calc.ott", "--latex").stdout.count(r"\inferrule["), RULES.count("- :: "))
        ask = lambda command: self.expect(0, command, "--lang", "calc.ott", "-", "--latex", stdin="<empty? zero, on>").stdout
        self.assertCountEqual(re.findall(r"Ty\\_(\w+)", ask("check")), ["pair", "empty", "zero", "on"])
        self.assertIn(r"\underline{\texttt{empty? zero}}", ask("run"))
        self.assertIn(r"\textsc{St\_pair\_left, St\_empty\_zero}", ask("run"))

    def test_rule_text_stays_text(self):
        name = "<i>a&b.ott"
        self.write(name, edited().replace("left e", "<b>\\end$ e").replace("left <", "<b>\\end$ <"))
        self.expect(0, "report", name, "--time", 1, "--out", "site")
        pages = "".join(path.read_text() for path in (self.folder / "site").rglob("*.html"))
        self.assertIn("<code>|- &lt;b&gt;\\end$ e : T1</code>", pages)
        self.assertNotRegex(pages, r"<b>\\end|<i>a")
        latex = self.expect(0, "rules", name, "Ty_left", "--latex").stdout
        self.assertIn(r"\texttt{|- <b>\symbol{92}end\symbol{36} e : T1}", latex)


if __name__ == "__main__":
    unittest.main()
