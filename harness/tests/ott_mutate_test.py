"""`mutate` on a user's definition: which switches there are, which of them fall, and how a kill is replayed."""
import shlex
import unittest

from ott_reading_test import ReadingTest, calculus, defn
from product import when_sanitized_only

load_tests = when_sanitized_only("Replay")

# typing_7 and step_4 to step_6 are those of `if`, and sub_3 is for arrows.
DEFINITION = calculus(
    types=["Top"], terms=["if e1 then e2 else e3"],
    typing=["G |- e1 : bool ;; G |- e2 : T ;; G |- e3 : T ;; G |- if e1 then e2 else e3 : T", "G |- e : T1 ;; T1 <: T2 ;; G |- e : T2"],
    steps=["if yes then e2 else e3 --> e2", "if no then e2 else e3 --> e3", "e1 --> e1' ;; if e1 then e2 else e3 --> if e1' then e2 else e3"],
    defns=defn("T1 <: T2", "sub", "T <: T", "T <: Top", "T3 <: T1 ;; T2 <: T4 ;; T1 -> T2 <: T3 -> T4"))


class MutateTest(ReadingTest):
    def setUp(self):
        super().setUp()
        self.define(DEFINITION)

    def hunts(self, *flags, count=1000):
        answer = self.answer(0, "mutate", "d.ott", "--seed", 1, "--count", count, "--jobs", 1, *flags)
        return {each["switch"]: each for each in answer["results"]}


class Switches(MutateTest):
    def test_each_premise_is_a_switch_and_rules_are_dropped_swapped_and_reversed(self):
        kinds = {each["name"]: each["kind"] for each in self.answer(0, "rules", "d.ott")["switches"]}
        self.assertEqual([name for name, kind in kinds.items() if kind == "premise"],
                         ["typing_1/1", "typing_2/1", "typing_3/1", "typing_3/2", "typing_7/1", "typing_7/2", "typing_7/3", "typing_8/1",
                          "typing_8/2", "step_2/1", "step_3/1", "step_6/1", "sub_3/1", "sub_3/2"])
        self.assertEqual([name for name in kinds if name.endswith("dropped")], [f"step_{number}/dropped" for number in range(1, 7)])
        self.assertEqual([name for name in kinds if name.endswith("reversed")],
                         ["typing_8/2-reversed", "sub_2/reversed", "sub_3/1-reversed", "sub_3/2-reversed", "sub_3/reversed"])
        self.assertEqual((kinds["typing_7/3-swap-e2-e3"], kinds["step_4/swap-e2-e3"]), ("mutant", "mutant"))
        self.assertEqual({name: each["kind"] for name, each in self.hunts("--size", 6, count=2).items()}, kinds)

    def test_unsound_switches_of_each_kind_are_killed(self):
        hunts = self.hunts("--with", "typing_7/1,step_5/dropped,typing_7/3-swap-e2-e3,sub_3/1-reversed")
        self.assertEqual({name: each["killed"] for name, each in hunts.items()},
                         {"typing_7/1": True, "step_5/dropped": True, "typing_7/3-swap-e2-e3": True, "sub_3/1-reversed": True})
        self.assertEqual(hunts["step_5/dropped"]["counterexample"]["property"], "progress")
        self.assertIn("if no then", hunts["step_5/dropped"]["counterexample"]["program"])

    def test_taking_the_other_branch_is_harmless_and_survives(self):
        hunt = self.hunts("--with", "step_4/swap-e2-e3", count=100)["step_4/swap-e2-e3"]
        self.assertEqual((hunt["killed"], hunt["programs"], hunt.get("untested")), (False, 100, None))
        self.assertEqual([self.answer(0, "run", "--lang", "d.ott", *flags, "-", stdin="if yes then 1 else 2")["value"]
                          for flags in ([], ["--with", "step_4/swap-e2-e3"])], ["1", "2"])

    def test_a_switch_on_a_rule_that_no_program_used_is_not_tested(self):
        self.write("d.lang.yaml", "format: 1\nott: d.ott\nnever-generate: e_p6\n")
        answer = self.answer(2, "mutate", "d.lang.yaml", "--seed", 1, "--count", 100, "--jobs", 1, "--with", "typing_7/1,step_4/dropped")
        self.assertEqual([each["untested"] for each in answer["results"]], ["no program used its rule"] * 2)

    def test_two_mutants_of_one_rule_are_refused(self):
        self.refused("only one mutant of step_4", "run", "--lang", "d.ott", "--with", "step_4/dropped,step_4/swap-e2-e3", "-", stdin="yes")


class Replay(MutateTest):
    def test_a_kill_fails_with_its_switch_and_only_with_it(self):
        for switch in ("typing_7/3-swap-e2-e3", "step_5/dropped"):
            with self.subTest(switch):
                kill = self.hunts("--with", switch)[switch]["counterexample"]
                program = self.write("p.term", kill["program"])
                for command in (["test", "--lang", "d.ott", "--with", switch, program], shlex.split(kill["replay"])[1:]):
                    self.assertIn(kill["property"], [each["property"] for each in self.answer(1, *command)["results"][0]["counterexamples"]])
                self.expect(0, "check", "--lang", "d.ott", "--with", switch, program)
                self.expect(0, "test", "--lang", "d.ott", program)

    def test_a_saved_kill_is_a_case_that_passes(self):
        self.hunts("--with", "typing_7/3-swap-e2-e3,step_5/dropped", "--save", "found")
        self.assertIn("2 passed, 0 failed", self.expect(0, "corpus", "found").stdout)


if __name__ == "__main__":
    unittest.main()
