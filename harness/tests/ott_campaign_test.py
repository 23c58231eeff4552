"""What `test`, `merge` and `mutate` say of a user's own definition."""
import json
import shlex
import unittest

from ott_sample import (BRANCHES_DIFFER, EITHER_ORDER, EMPTY_NEVER_STEPS, LEFT_GIVES_RIGHT, NEXT_NEVER_TYPED, NO_RULE_FOR_NEXT,
                        OttTest, steps_too)
from product import languages, when_sanitized_only

load_tests = when_sanitized_only("Causes.test_two_faults_are_two_findings", "Shards", "NotHeld.test_an_ambiguous_grammar")


def programs(result):
    return [(each["property"], each["program"], each["index"]) for each in result["counterexamples"]]


class Held(OttTest):
    def test_the_reading_comes_first_and_the_last_line_names_what_was_tested(self):
        result = self.result(0, self.define())
        lines = self.expect(0, "test", "calc.ott", "--seed", 1, "--count", 400).stdout.splitlines()
        self.assertIn("|- e : T", " ".join(result["reading"]))
        self.assertEqual(lines[:len(result["reading"])], result["reading"])
        self.assertEqual((result["programs"], result["unused_rules"]), (400, []))
        self.assertEqual(lines[-1], f"Held on 400 programs ({', '.join(result['properties'])}).")
        self.assertNotIn("determinism", result["properties"])

    def test_an_unused_rule_is_named_beside_held(self):
        self.define(steps_too("---- :: never\nleft zero --> zero"))
        self.assertRegex(self.expect(0, "test", "calc.ott", "--seed", 1, "--count", 400).stdout,
                         r"\nHeld .* 1 unused rule \(St_never\)\.\n\Z")

    def test_a_warning_has_its_place(self):
        result = self.result(1, self.define(("|- e2 : T\n", "|- e4 : T\n")))
        self.assertIn(self.place("|- e4 : T"), [each["place"] for each in result["warnings"]])
        self.assertIn(f"warning: {self.place('|- e4 : T')}: ", self.expect(1, "test", "calc.ott", "--seed", 1).stdout)


class Properties(OttTest):
    def test_only_those_named_are_tested(self):
        self.define(LEFT_GIVES_RIGHT)
        self.assertEqual(self.result(0, "calc.ott", "--property", "determinism")["properties"], ["determinism"])
        [found] = self.result(1, "calc.ott", "--property", "preservation")["counterexamples"]
        self.assertIn(" --property preservation ", found["replay"])
        self.refused("did you mean", "test", "calc.ott", "--property", "progres")
        self.refused("no refinements", "test", "calc.ott", "--property", "refinement")
        self.refused("no acceptance", "test", "calc.ott", "--property", "acceptance")

    def test_one_that_the_language_lacks_is_refused_for_its_corpus_too(self):
        self.define()
        self.write("c.yaml", "format: 1\nlanguage: calc.ott\ncases:\n- {name: a, program: zero, type: count}\n")
        self.expect(0, "test", "c.yaml", "--property", "progress")
        self.refused("no refinements", "test", "c.yaml", "--property", "refinement")

    def test_determinism_is_tested_on_request(self):
        self.result(0, self.define(EITHER_ORDER))
        [found] = self.result(1, "calc.ott", "--property", "determinism")["counterexamples"]
        self.assertIn("by St_pair_left", found["reason"])

    def test_a_successor_that_the_run_does_not_take_is_typed(self):
        for rule in "---- :: odd\nempty? zero --> zero", "---- :: odd\noff --> zero":
            [found] = self.result(1, self.define(steps_too(rule)), "--property", "preservation")["counterexamples"]
            self.assertEqual((found["step"], found["rules"], found["configuration"]), (1, "St_odd", "zero"))

    @unittest.skipUnless("stlc" in languages(), "stlc was not built")
    def test_a_built_in_language_can_be_limited_too(self):
        limited = ["test", "stlc", "--no-corpus", "--with", "T-App/argument", "--seed", 1, "--count", 2000, "--property"]
        self.assertIn(" programs (round-trip).", self.expect(0, *limited, "round-trip").stdout)
        [found] = self.answer(1, *limited, "progress")["results"][0]["counterexamples"]
        [again] = self.answer(1, *shlex.split(found["replay"])[1:])["results"][0]["counterexamples"]
        self.assertEqual((again["property"], again["program"]), ("progress", found["program"]))


class Causes(OttTest):
    def test_one_fault_is_one_small_finding_with_its_places(self):
        self.define(BRANCHES_DIFFER)
        for seed in range(1, 6):
            [found] = self.result(1, "calc.ott", "--property", "preservation", seed=seed)["counterexamples"]
            self.assertEqual((found["size"], found["rules"]), (4, "St_pick_off"))
        self.assertIn({"rule": "St_pick_off", "place": self.place(":: pick_off"), "role": "step"}, found["places"])
        self.assertIn("Ty_pick", [each["rule"] for each in found["places"] if each["role"] == "typing"])

    def test_two_faults_are_two_findings(self):
        self.define(BRANCHES_DIFFER, LEFT_GIVES_RIGHT)
        for seed in range(1, 6):
            found = self.result(1, "calc.ott", "--property", "preservation", seed=seed)["counterexamples"]
            self.assertEqual(sorted(each["rules"] for each in found), ["St_left_pair", "St_pick_off"])

    def test_a_stuck_term_comes_with_the_rules_that_nearly_applied(self):
        [found] = self.result(1, self.define(NO_RULE_FOR_NEXT))["counterexamples"]
        self.assertEqual((found["property"], found["program"]), ("progress", "empty? next zero\n"))
        self.assertIn("St_empty", [each["rule"] for each in found["near_rules"]])
        near = found["near_rules"][0]
        self.assertIn(f"{near['place']}: {near['rule']}: {near['reason']}", self.expect(1, "test", "calc.ott").stdout)

    def test_the_result_does_not_depend_on_the_jobs(self):
        self.define(BRANCHES_DIFFER, LEFT_GIVES_RIGHT, NO_RULE_FOR_NEXT)
        one, many = (self.result(1, "calc.ott", "--jobs", jobs, count=2000) | {"seconds": 0, "seconds_to_first": 0} for jobs in (1, 5))
        self.assertEqual(one, many)
        self.assertEqual(one["programs"], 2000)

    def test_each_finding_replays(self):
        self.define(BRANCHES_DIFFER, NO_RULE_FOR_NEXT, name="my calc's.ott")
        for found in self.result(1, "my calc's.ott")["counterexamples"]:
            [again] = self.answer(1, *shlex.split(found["replay"])[1:])["results"][0]["counterexamples"]
            self.assertEqual((again["property"], again["index"]), (found["property"], found["index"]))


class NotHeld(OttTest):
    def incomplete(self, reason, *arguments, count=40):
        result = self.result(2, "calc.ott", *arguments, count=count)
        self.assertEqual(result["counterexamples"], [])
        self.assertIn(reason, result["untested"])
        shown = self.expect(2, "test", "calc.ott", *arguments, "--seed", 1, "--count", count).stdout
        self.assertRegex(shown, rf"\nIncomplete: .*{reason}.*\n\Z")
        self.assertNotIn("Held", shown)
        return result

    def test_a_search_for_a_step_that_never_ends(self):
        self.define(*EMPTY_NEVER_STEPS)
        self.assertGreater(self.incomplete("undecided")["limits_reached"]["search"], 0)
        for command in "run", "test":
            self.assertIn("undecided", "".join(vars(self.expect(2, command, "--lang", "calc.ott", "-", stdin="empty? zero"))[key]
                                               for key in ("stdout", "stderr")))

    def test_a_search_for_further_successors_that_never_ends(self):
        self.define(steps_too("pick on then e2 else next e3 end --> e'\n---- :: deeper\npick on then e2 else e3 end --> e'"))
        self.incomplete("5% of its steps undecided")
        self.incomplete("5% of its steps undecided", "--property", "determinism")

    def test_a_search_for_a_typing_that_never_ends(self):
        self.define(NEXT_NEVER_TYPED)
        self.assertGreater(self.incomplete("5% of its programs undecided")["unknown"], 0)
        answer = self.answer(2, "check", "--lang", "calc.ott", "-", stdin="next zero")
        self.assertEqual((answer["verdict"], answer["error"]["rule"]), ("unknown", None))

    def test_a_step_whose_result_cannot_be_typed_in_time(self):
        # No program has `next`, and so all are typed. But a step brings one in.
        self.define(NEXT_NEVER_TYPED, ("left <v1, v2> --> v1", "left <v1, v2> --> left <v1, next zero>"))
        self.write("calc.lang.yaml", "format: 1\nott: calc.ott\nnever-generate: e_next\n")
        result = self.result(2, "calc.lang.yaml", "--fuel", 10, count=20)
        self.assertEqual((result["counterexamples"], result["unknown"]), ([], 0))
        self.assertIn("5% of its steps undecided", result["untested"])
        self.write("c.yaml", "format: 1\nlanguage: calc.ott\ncases:\n- {name: a, program: 'left <on, on>', violates: preservation}\n")
        self.assertIn("but it was left undecided", self.expect(1, "corpus", "c.yaml").stdout)

    def test_a_search_that_reaches_few_rules(self):
        never = "".join(f"|- on : count\n---- :: never{n}\n|- left {'next ' * n}zero : flag\n\n" for n in range(9))
        self.define(("|- e : (T1 & T2)\n", never + "|- e : (T1 & T2)\n"))
        self.incomplete("most of its typing rules")
        self.define(steps_too("\n\n".join(f"---- :: never{n}\nleft {'next ' * n}zero --> zero" for n in range(12))))
        self.incomplete("most of its step rules")
        self.result(0, "calc.ott", "--property", "round-trip")

    def test_a_generator_that_keeps_falling_back_on_one_program(self):
        self.define(*((rule, "|- on : count\n" + rule) for rule in ("--------------- :: zero", "------------- :: off", "|- e1 : T1\n", "|- e1 : flag\n")))
        result = self.result(2, "calc.ott", "--property", "round-trip", count=40)
        self.assertRegex(result["untested"], "few distinct ones|most of its typing rules")

    def test_no_program_takes_a_step(self):
        self.define()
        self.incomplete("no program took a step", "--fuel", 0)

    def test_an_ambiguous_grammar(self):
        # Neither parentheses nor hints can say where one list ends and the other begins.
        lists = "[ e1 , ... , en , e'1 , ... , e'm ]"
        two_lists = [("grammar\n", "indexvar n, m ::=\ngrammar\n"), ("  | left e  ", f"  | {lists} :: :: lists\n  | left e  "),
                     ("|- e : (T1 & T2)\n", f"---- :: lists\n|- {lists} : flag\n\n|- e : (T1 & T2)\n"),
                     steps_too(f"---- :: lists\n{lists} --> on")]
        self.define(*two_lists)
        self.assertRegex(self.incomplete("its grammar is ambiguous")["ambiguity"], r"(?s)\n    .*\[.*,.*,.*\].*can be read as")
        self.result(0, "calc.ott", "--property", "progress", "--property", "preservation", count=100)
        self.refused("the grammar is ambiguous", "generate", "calc.ott", "--seed", 1, "--count", 400)
        self.define(*two_lists, BRANCHES_DIFFER)
        self.assertEqual({each["property"] for each in self.result(1, "calc.ott")["counterexamples"]}, {"preservation"})


class Shards(OttTest):
    def shard(self, status, index, name="calc.ott", *more):
        self.expect(status, "test", name, "--seed", 1, "--count", 400, "--shard", f"{index}/2", "--report", f"{index}.json", *more)

    def test_they_merge_to_one_finding_for_each_cause(self):
        self.define(BRANCHES_DIFFER, LEFT_GIVES_RIGHT)
        for index in 1, 2:
            self.shard(1, index, "calc.ott", "--property", "preservation")
        [merged] = self.answer(1, "merge", "2.json", "1.json")["results"]
        whole = self.result(1, "calc.ott", "--property", "preservation")
        self.assertEqual(len(programs(merged)), 2)
        self.assertEqual(programs(merged)[0], programs(whole)[0])
        for key in "programs", "total_steps", "rule_uses", "reading", "properties", "variety":
            self.assertEqual(merged[key], whole[key])

    def test_those_of_different_definitions_or_properties_do_not(self):
        self.shard(0, 1, self.define())
        self.shard(0, 2, self.define(EITHER_ORDER, name="other.ott"))
        self.refused("different definitions", "merge", "1.json", "2.json")
        self.shard(0, 2, "calc.ott", "--property", "progress")
        self.refused("differ in --property", "merge", "1.json", "2.json")
        self.shard(0, 2, self.define(EITHER_ORDER))
        self.refused("calc.ott has changed since", "merge", "1.json", "2.json")

    def test_a_finding_that_cannot_be_compared_is_kept(self):
        self.define(BRANCHES_DIFFER)
        for index in 1, 2:
            self.shard(1, index, "calc.ott", "--property", "preservation")
        for texts in ("on", "off"), ("on on", "off off"):
            for index, text in enumerate(texts, 1):
                report = json.loads((self.folder / f"{index}.json").read_text())
                report["results"][0]["counterexamples"][0]["program"] = text
                self.write(f"{index}.json", json.dumps(report))
            [merged] = self.answer(1, "merge", "1.json", "2.json")["results"]
            self.assertCountEqual([each["program"] for each in merged["counterexamples"]], texts)

    def test_what_was_undecided_in_them_stays_so(self):
        self.define(*EMPTY_NEVER_STEPS)
        for index in 1, 2:
            self.expect(2, "test", "calc.ott", "--seed", 1, "--count", 40, "--shard", f"{index}/2", "--report", f"{index}.json")
        self.assertIn("undecided", self.answer(2, "merge", "1.json", "2.json")["results"][0]["untested"])
        self.expect(0, "report", "1.json", "2.json", "--out", "site")
        self.assertIn("<h2>Nothing was tested.</h2>", (self.folder / "site/index.html").read_text())

    def test_those_of_two_copies_do(self):
        self.shard(0, 1, self.define())
        self.shard(0, 2, self.define(name="copy/calc.ott"))
        self.assertEqual(self.answer(0, "merge", "1.json", "2.json")["results"][0]["programs"], 400)


class Mutate(OttTest):
    def hunts(self, status, *arguments):
        answer = self.answer(status, "mutate", "calc.ott", "--seed", 1, "--count", 1500, *arguments)
        return answer, {each["switch"]: each for each in answer["results"]}

    def test_it_says_which_premises_fall_and_a_survivor_is_no_failure(self):
        self.define(("|- e1 : T1\n", "|- e1 : T1\n|- on : flag\n"))
        _, hunts = self.hunts(0, "--with", "Ty_pick/1,Ty_pick/3,Ty_pair/2")
        self.assertEqual({name: each["killed"] for name, each in hunts.items()},
                         {"Ty_pick/1": True, "Ty_pick/3": True, "Ty_pair/2": False})
        self.assertEqual(hunts["Ty_pick/3"]["place"], self.place("|- e3 : T"))

    def test_a_fault_that_needs_no_switch_kills_none(self):
        self.define(LEFT_GIVES_RIGHT, ("|- e1 : T1\n", "|- e1 : T1\n|- on : flag\n"))
        answer, hunts = self.hunts(1, "--with", "Ty_pick/1,Ty_pair/2")
        self.assertEqual([each["killed"] for each in hunts.values()], [True, False])
        self.assertEqual(answer["without_switch"]["rules"], "St_left_pair")


if __name__ == "__main__":
    unittest.main()
