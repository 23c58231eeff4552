"""No command reports success when it looked at nothing."""
import json
import re
import unittest

from product import ProductTest, languages, soundcheck

NO_HEAP = ("oat", "--max-heap", 1, "--count", 20, "--seed", 1, "--no-corpus")
STRICT = "assign-exact-type,classes-are-roots,cast-non-null,initialise-own-fields"


@unittest.skipUnless({"stlc", "oat", "minisail"} <= languages().keys(), "needs stlc, oat and minisail")
class Untested(ProductTest):
    def incomplete(self, reason, command, *arguments):
        said = self.expect(2, command, *arguments).stdout
        self.assertIn(reason, said)
        self.assertIn("Incomplete", said.splitlines()[-1])
        self.assertNotRegex(said, "Held|as expected")
        self.assertTrue(any(reason in result.get("untested", "") for result in self.answer(2, command, *arguments)["results"]))

    def test_an_empty_shard(self):
        flags = ("stlc", "--count", 1, "--seed", 1, "--shard", "2/2")
        self.incomplete("no program", "test", *flags, "--no-corpus")
        self.incomplete("no program", "test", *flags)
        self.incomplete("no program", "mutate", *flags, "--with", "lists-5")

    def test_programs_that_take_no_step(self):
        self.incomplete("before any step", "test", *NO_HEAP)
        self.incomplete("before any step", "test", "stlc", "--fuel", 0, "--count", 200, "--seed", 1)
        self.incomplete("before any step", "mutate", "oat", "--kind", "strict", "--max-heap", 1, "--count", 50, "--seed", 1)

    def test_a_file_is_tested_if_it_steps_or_need_not(self):
        value, redex = self.write("value.stlc", "1"), self.write("redex.stlc", "((+ 1) ((+ 2) 3))")
        self.assertIn("Held on 1 program.", self.expect(0, "test", value, "--fuel", 0).stdout)
        self.assertIn("1 run cut off", self.expect(0, "test", redex, "--fuel", 1).stdout)
        self.incomplete("before any step", "test", redex, "--fuel", 0)
        self.incomplete("before any step", "test", value, redex, "--fuel", 0)

    def test_a_hunt_in_which_the_rules_reject_every_program(self):
        for index in range(200):
            flags = ("oat", "--with", "assign-exact-type", "--seed", 1, "--from", index, "--count", 1)
            if json.loads(soundcheck("test", *flags, "--no-corpus", "--json").stdout)["results"][0]["rejected"]:
                return self.incomplete("rejected every program", "mutate", *flags)
        self.fail("the strict rule rejected nothing")

    def test_a_search_with_no_time(self):
        instant = ("--time", "0.000000001", "--seed", 1)
        self.incomplete("no program", "mutate", "oat", "--kind", "strict", *instant)
        self.incomplete("no program", "test", "stlc", *instant)
        self.incomplete("no program", "report", "--lang", "stlc", "--out", "site", *instant)
        self.assertNotIn("Held", (self.folder / "site/index.html").read_text())

    def test_the_last_line_counts_programs_that_were_not_run(self):
        flags = ("oat", "--with", STRICT, "--count", 100, "--seed", 1, "--no-corpus")
        result, = self.answer(0, "test", *flags)["results"]
        self.assertGreater(result["rejected"], 1)
        self.assertIn(f"Not covered: {result['rejected']} programs not run", self.expect(0, "test", *flags).stdout.splitlines()[-1])

    def test_a_merge_judges_the_sum(self):
        for k, status in (1, 0), (2, 2):
            self.expect(status, "test", "oat", "--count", 1, "--seed", 1, "--no-corpus", "--shard", f"{k}/2", "--report", f"{k}.json")
            self.expect(2, "test", *NO_HEAP, "--shard", f"{k}/2", "--report", f"idle-{k}.json")
        self.assertIn("Held on 1 program", self.expect(0, "merge", "1.json", "2.json").stdout)
        self.incomplete("before any step", "merge", "idle-1.json", "idle-2.json")

    def test_steps_that_are_all_undecided(self):
        answer = self.answer(0, "test", "minisail", "--count", 5, "--seed", 1, "--no-corpus")
        result, = answer["results"]
        result["undecided_steps"] = result["total_steps"]
        self.incomplete("every step undecided", "merge", self.write("all.json", json.dumps(answer)))
        result["undecided_steps"] = 2
        self.assertIn("2 undecided checks", self.expect(0, "merge", self.write("some.json", json.dumps(answer))).stdout)

    def test_the_pages_count_nothing_for_it(self):
        flags = ("stlc", "--fuel", 0, "--count", 50, "--seed", 1)
        self.write("test.json", json.dumps(self.answer(2, "test", *flags)))
        self.write("mutate.json", json.dumps(self.answer(2, "mutate", *flags, "--with", "subst-4")))
        self.expect(0, "report", "--out", "site", "--lang", "stlc", "test.json", "mutate.json")
        front, overview, mutants = ((self.folder / "site" / name).read_text()
                                    for name in ("index.html", "stlc/index.html", "stlc/mutants.html"))
        self.assertIn("No random program was tested", front)
        self.assertIn("tested nothing", overview)
        self.assertEqual(re.findall(r"Held|>held<", front + overview), [])
        self.assertNotIn("no counterexample in", mutants)


if __name__ == "__main__":
    unittest.main()
