"""test, mutate and merge: findings, repeatability, shards and signals."""
import json
import shlex
import signal
import subprocess
import time
import unittest
from pathlib import Path

from product import BINARY, ProductTest, languages


def untimed(answer):
    return [{key: value for key, value in result.items() if key != "seconds"} for result in answer["results"]]


def atoms(term):
    return len(term.replace("(", " ").replace(")", " ").split())


class Campaigns(ProductTest):
    def test_results_do_not_depend_on_jobs(self):
        for language in languages():
            runs = [self.answer(0, "test", language, "--no-corpus", "--seed", 7, "--count", 40, "--jobs", jobs) for jobs in (1, 3)]
            self.assertEqual(untimed(runs[0]), untimed(runs[1]))

    def test_nor_does_a_finding(self):
        runs = [self.answer(1, "test", "stlc", "--with", "subst-4", "--seed", 7, "--jobs", jobs) for jobs in (1, 4)]
        self.assertEqual(untimed(runs[0]), untimed(runs[1]))

    def test_a_finding_is_small_replays_and_is_saved_as_a_case(self):
        found, = self.answer(1, "test", "stlc", "--with", "lists-5", "--seed", 1, "--save", "a b")["results"][0]["counterexamples"]
        self.assertEqual((found["property"], found["program"], found["step"]), ("preservation", "(tl ((cons 0) nil))\n", 1))
        again, = self.answer(1, *shlex.split(found["replay"])[1:])["results"][0]["counterexamples"]
        self.assertEqual(again["program"], found["program"])
        saved, = (self.folder / "a b").iterdir()
        self.expect(0, "corpus", saved)
        saved.write_text(saved.read_text().replace("with: [lists-5]", "rules: repaired"))
        self.assertIn("expected a violation of preservation", self.expect(1, "corpus", saved).stdout)

    def test_published_rules_fall_where_one_is_unsound(self):
        for language in languages():
            if any(switch["kind"] == "unsound" for switch in self.answer(0, "rules", language)["switches"]):
                answer = self.answer(1, "test", language, "--rules", "published", "--no-corpus", "--seed", 1, "--count", 50000)
                self.assertIn("--rules published", answer["results"][0]["counterexamples"][0]["replay"])

    def test_a_feeble_campaign_says_what_it_missed(self):
        flags = ("stlc", "--seed", 1, "--count", 3, "--size", 1)
        self.assertIn("E-Beta", self.answer(0, "test", *flags)["results"][0]["unused_rules"])
        self.assertRegex(self.expect(0, "test", *flags).stdout, r"Not covered: \d+ unused rules")
        self.assertIn("cut off at a limit", self.expect(0, "test", "stlc", "--seed", 1, "--count", 50, "--fuel", 1).stdout)

    def test_a_campaign_that_ran_nothing_does_not_pass(self):
        statuses = set()
        for index in range(10):
            done = subprocess.run([BINARY, "test", "stlc", "--json", "--no-corpus", "--with", "lists-3", "--seed=1", f"--from={index}", "--count=1"],
                                  capture_output=True)
            if json.loads(done.stdout)["results"][0]["programs"] == 0:
                statuses.add(done.returncode)
        self.assertIn(2, statuses)
        self.assertNotIn(0, statuses)

    def test_one_file(self):
        self.write("a.stlc", "((+ 5) (hd (tl ((cons 7) ((cons 8) nil)))))")
        self.assertEqual(self.answer(0, "test", "a.stlc")["results"][0]["mean_steps"], 3)
        found, = self.answer(1, "test", "a.stlc", "--with", "lists-5")["results"][0]["counterexamples"]
        self.assertEqual(found["program"], "(tl ((cons 0) nil))\n")
        self.assertIn("T-Var", self.expect(1, "test", self.write("b.stlc", "x")).stderr)

    def test_a_signal_leaves_a_partial_report(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            process = subprocess.Popen([BINARY, "test", "stlc", "--json", "--time", "200", "--jobs", "1"], stdout=subprocess.PIPE)
            status = Path(f"/proc/{process.pid}/status")
            while not int(status.read_text().split("SigCgt:")[1].split()[0], 16) >> (signal.SIGTERM - 1) & 1:
                time.sleep(0.02)
            process.send_signal(number)
            result, = json.loads(process.communicate()[0])["results"]
            self.assertEqual((process.returncode, result["interrupted"]), (2, True))


class Mutate(ProductTest):
    def test_every_stlc_switch_falls_to_a_small_program(self):
        results = self.answer(0, "mutate", "stlc", "--seed", 1, "--count", 100000)["results"]
        self.assertEqual(len(results), 18)
        for result in results:
            self.assertTrue(result["killed"] and result["killed_by_corpus"], result["switch"])
            self.assertLessEqual(atoms(result["counterexample"]["program"]), 16, result["switch"])

    def test_a_type_shrinks_together_with_its_argument(self):
        for seed in (8, 13, 19, 35, 42, 81, 149, 208, 284, 380, 498):
            result, = self.answer(0, "mutate", "stlc", "--with", "subst-4", "--seed", seed)["results"]
            self.assertLessEqual(atoms(result["counterexample"]["program"]), 16, result["counterexample"]["program"])

    def test_a_survivor_is_a_finding(self):
        result, = self.answer(1, "mutate", "stlc", "--with", "subst-4", "--seed", 1, "--count", 5, "--size", 1)["results"]
        self.assertEqual((result["killed"], result["counterexample"], result["programs"]), (False, None, 5))


class Merge(ProductTest):
    def shard(self, name, part, *flags, seed=9):
        self.expect(0, "test", "stlc", "--seed", seed, "--count", 100, "--shard", part, "--report", name, *flags)
        return name

    def test_shards_add_up_to_the_whole(self):
        merged = self.answer(0, "merge", *(self.shard(f"{k}.json", f"{k}/3") for k in (3, 1, 2)))
        self.assertEqual(untimed(merged), untimed(self.answer(0, "test", "stlc", "--seed", 9, "--count", 100)))

    def test_a_finding_survives_the_merge(self):
        self.expect(1, "test", "stlc", "--seed", 1, "--with", "lists-5", "--report", "r.json")
        self.assertIn("(tl ((cons 0) nil))", self.expect(1, "merge", "r.json").stdout)

    def test_refusals(self):
        first = self.shard("1.json", "1/2")
        self.refused("shard 2/2 is missing", "merge", first)
        self.refused("shard 1/2 is repeated", "merge", first, first, self.shard("2.json", "2/2"))
        self.refused("differ in seed", "merge", first, self.shard("s.json", "2/2", seed=8))
        self.refused("differ in --size", "merge", first, self.shard("z.json", "2/2", "--size", 5))
        other = json.loads((self.folder / "2.json").read_text())
        other["results"][0]["switches"] = ["lists-1"]
        self.refused("differ in rules", "merge", first, self.write("w.json", json.dumps(other)))
        self.refused("not JSON", "merge", self.write("x.json", "{"))
        self.refused("not a shard's report", "merge", self.write("y.json", '{"format": 1}'))
        self.refused("format 2", "merge", self.write("v.json", '{"format": 2}'))


if __name__ == "__main__":
    unittest.main()
