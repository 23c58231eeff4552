"""check, run, rules and generate, and what they say to bad input."""
import subprocess
import unittest

from product import BINARY, ProductTest, languages

OMEGA = "((λ (x int) (x x)) (λ (x int) (x x)))"


class Usage(ProductTest):
    def test_every_command_has_help_and_json(self):
        for command in "test check run corpus record rules generate mutate merge".split():
            self.assertIn(command, self.expect(0, "--help").stdout)
            self.assertIn("--json", self.expect(0, command, "--help").stdout)

    def test_bad_usage_is_named(self):
        self.write("a.stlc", "1")
        self.write("a.txt", "1")
        self.refused("Usage")
        self.refused("did you mean 'check'", "chek")
        self.refused("--frobnicate", "check", "a.stlc", "--frobnicate")
        self.refused("FILE is required", "check")
        self.refused("cannot read gone.stlc", "check", "gone.stlc")
        self.refused("cannot read", "check", ".", "--lang", "stlc")
        self.refused("--lang", "check", "a.txt")
        self.refused("did you mean 'stlc'", "test", "stcl")
        self.refused("did you mean 'lists-1'", "check", "a.stlc", "--with", "list-1")
        self.refused("unknown switch", "test", "--with", "nonesuch")
        self.refused("unknown rule set", "test", "--rules", "printed")
        for flag, value in [("--count", "0"), ("--count", "-1"), ("--count", "1e3"), ("--time", "nan"),
                            ("--jobs", "0"), ("--size", "0"), ("--shard", "0/2"), ("--shard", "3/2")]:
            self.refused(flag, "test", "stlc", f"{flag}={value}")
        self.refused("--seed", "test", "stlc", "--shard", "1/2")

    def test_an_error_is_json_too(self):
        self.assertIn("gone.stlc", self.answer(2, "check", "gone.stlc")["error"]["message"])

    def test_a_failed_write_is_an_error(self):
        with open("/dev/full", "wb") as full:
            done = subprocess.run([BINARY, "rules", "stlc"], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 2)


class Check(ProductTest):
    def test_a_rejection_shows_the_place_the_rule_and_both_types(self):
        self.write("a.stlc", "(λ (n int)\n\t(hd ((+ n) 1)))")
        self.assertEqual(self.expect(1, "check", "a.stlc").stderr.splitlines()[:3], [
            "a.stlc:2:6: error: expected an argument of type (list int), found int [T-App]",
            "    2 |     (hd ((+ n) 1)))",
            "      |         ^~~~~~~~~"])
        error = self.answer(1, "check", "a.stlc")["error"]
        self.assertEqual([error[key] for key in ("rule", "premise", "line", "column")], ["T-App", "argument", 2, 6])

    def test_a_syntax_error(self):
        answer = self.answer(1, "check", "-", "--lang", "stlc", stdin="(λ (x) x)")
        self.assertEqual((answer["verdict"], answer["error"]["column"]), ("syntax-error", 6))

    def test_the_derivation(self):
        self.write("a.stlc", "((+ 1) 2)")
        shape = lambda node: [node["rule"], *map(shape, node["premises"])]
        self.assertEqual(shape(self.answer(0, "check", "a.stlc", "--derivation")["derivation"]),
                         ["T-App", ["T-App", ["T-Plus"], ["T-Int"]], ["T-Int"]])
        self.assertIn("│  └─ T-Int  ∅ ⊢ 1 : int\n└─ T-Int  ∅ ⊢ 2 : int", self.expect(0, "check", "a.stlc", "--derivation").stdout)

    def test_a_switch_skips_its_premise(self):
        self.write("a.stlc", "(hd 1)")
        self.expect(0, "check", "--with", "T-App/argument", "a.stlc")
        self.expect(1, "check", "--with", "T-App/function,T-Var/bound", "a.stlc")


class Run(ProductTest):
    def outcome(self, status, program, *flags):
        return self.answer(status, "run", self.write("a.stlc", program), *flags)

    def test_each_outcome(self):
        self.assertEqual(self.outcome(0, "((+ 1) 2)"), {"format": 1, "outcome": "value", "output": "", "steps": 1, "value": "3"})
        self.assertEqual(self.outcome(1, "(hd nil)")["error"]["kind"], "empty-list")
        self.assertEqual(self.outcome(1, "(hd 1)")["verdict"], "reject")
        self.assertEqual(self.outcome(1, "(hd 1)", "--unchecked")["outcome"], "stuck")
        endless = self.outcome(1, OMEGA, "--unchecked", "--fuel", "50")
        self.assertEqual((endless["outcome"], endless["limit"], endless["steps"]), ("out-of-fuel", "fuel", 50))
        self.assertEqual(self.outcome(1, OMEGA, "--unchecked", "--max-heap", "5000")["limit"], "heap")

    def test_fuel_that_is_just_enough(self):
        self.outcome(0, "((+ 1) 2)", "--fuel", "1")
        self.outcome(1, "((+ 1) 2)", "--fuel", "0")

    def test_the_trace(self):
        trace = self.outcome(0, "((+ 1) ((+ 2) 3))", "--trace")["trace"]
        self.assertEqual([(step["configuration"], step["rules"]) for step in trace],
                         [("((+ 1) ((+ 2) 3))", ["E-Argument", "E-Plus"]), ("((+ 1) 5)", ["E-Plus"]), ("6", [])])


class Rules(ProductTest):
    def test_every_rule_of_every_language_has_a_case_or_is_unreachable(self):
        for language in languages():
            for rule in self.answer(0, "rules", language)["rules"]:
                self.assertTrue(rule["cases"] > 0 or not rule["reachable"], rule["name"])

    def test_one_rule(self):
        shown = self.expect(0, "rules", "stlc", "T-App").stdout
        for part in ("Γ ⊢ (M N) : σ", "─ T-App", "T-App/argument", "(hd 1)"):
            self.assertIn(part, shown)
        self.refused("did you mean 'T-App'", "rules", "stlc", "t-app")


class Generate(ProductTest):
    def test_programs_come_with_a_corpus_that_holds(self):
        for language, extension in languages().items():
            for flags, status in (([], 0), (["--ill-typed"], 1)):
                out = f"{language}-{status}"
                self.expect(0, "generate", language, "--count", 5, "--seed", 3, "--out", out, *flags)
                programs = list((self.folder / out).glob("*" + extension))
                self.assertEqual(len(programs), 5)
                self.expect(status, "check", programs[0])
                self.assertEqual(self.answer(0, "corpus", out)["cases"], 5)

    def test_shards_divide_the_programs(self):
        def programs(*flags):
            return self.answer(0, "generate", "stlc", "--seed", 5, "--from", 2, "--count", 20, *flags)["programs"]
        shards = [each for k in (1, 2, 3) for each in programs("--shard", f"{k}/3")]
        self.assertEqual(sorted(shards, key=lambda each: each["index"]), programs())


if __name__ == "__main__":
    unittest.main()
