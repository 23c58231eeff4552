"""The scripts that spread a campaign's shards, and the nightly hunt of switches."""
import json
import os
import shutil
import subprocess
import sys
import unittest

from product import BINARY, ROOT, ProductTest, languages


@unittest.skipUnless("stlc" in languages(), "needs stlc")
class SpreadTest(ProductTest):
    def script(self, status, name, *arguments):
        done = subprocess.run([ROOT / "ci" / name, *map(str, arguments)], cwd=self.folder, capture_output=True, text=True,
                              env={**os.environ, "SOUNDCHECK": BINARY}, timeout=300)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def expect_the_unsharded_run(self, folder, arguments):
        [merged] = json.loads((self.folder / folder / "merged.json").read_text())["results"]
        [whole] = self.answer(0, "test", *arguments)["results"]
        for key in "programs", "total_size", "total_steps", "rule_uses":
            self.assertEqual(merged[key], whole[key])

    @unittest.skipUnless(shutil.which("parallel"), "needs GNU parallel")
    def test_shards_under_parallel_add_up(self):
        folder = "a {} $(b) 'c' ::: d"
        arguments = ["stlc", "--seed", "5", "--count", "100", "--no-corpus"]
        self.script(0, "shards-parallel", 3, folder, *arguments)
        self.expect_the_unsharded_run(folder, arguments)
        self.assertIn("already holds", self.script(2, "shards-parallel", 3, folder, *arguments).stderr)

    @unittest.skipUnless(shutil.which("parallel"), "needs GNU parallel")
    def test_a_finding_or_a_lost_shard_fails(self):
        self.script(1, "shards-parallel", 2, "found", "stlc", "--with", "lists-4", "--count", "100000", "--no-corpus")
        self.assertTrue(list((self.folder / "found/findings").glob("*.yaml")))
        self.assertIn("shard-1.json", self.script(2, "shards-parallel", 2, "lost", "no-such-language").stderr)

    def test_the_jobs_of_the_slurm_script_add_up(self):
        arguments = ["stlc", "--seed", "5", "--count", "100", "--no-corpus"]
        for task, status in (1, 2), (2, 0):
            subprocess.run([ROOT / "ci/shards-slurm", "--shard", BINARY, "2", self.folder, *arguments], check=True,
                           env={**os.environ, "SLURM_ARRAY_TASK_ID": str(task)}, stdout=subprocess.DEVNULL)
            self.script(status, "shards-slurm", "--merge", BINARY, 2, self.folder)
        self.expect_the_unsharded_run(".", arguments)

    @unittest.skipUnless(shutil.which("parallel"), "needs GNU parallel")
    def test_under_parallel_empty_shards_do_no_harm_unless_all_are(self):
        arguments = ["stlc", "--seed", "5", "--count", "2", "--no-corpus"]
        self.script(0, "shards-parallel", 4, "some", *arguments)
        self.expect_the_unsharded_run("some", arguments)
        self.assertIn("not tested", self.script(2, "shards-parallel", 2, "none", *arguments, "--fuel", 0).stdout)

    def test_nor_do_they_under_slurm(self):
        arguments = ["stlc", "--seed", "5", "--count", "2", "--no-corpus"]
        statuses = [subprocess.run([ROOT / "ci/shards-slurm", "--shard", BINARY, "3", self.folder, *arguments],
                                   env={**os.environ, "SLURM_ARRAY_TASK_ID": task}, stdout=subprocess.DEVNULL).returncode
                    for task in "123"]
        self.assertEqual(statuses[2], 2)
        self.script(0, "shards-slurm", "--merge", BINARY, 3, self.folder)
        self.expect_the_unsharded_run(".", arguments)

    def test_the_nightly_hunt_tries_its_path_first(self):
        done = self.script(2, "mutate", BINARY, "stlc", 1, 1, "missing/mutate.json")
        self.assertEqual((done.stdout, done.stderr.count("cannot write")), ("", 1))

    def test_the_nightly_hunt_repeats_one_that_tested_nothing(self):
        mock = self.write("mock", f"""#!{sys.executable}
import json, os, sys
hunt = {{"switch": "s", "killed": False, "should_fall": False, "killed_by_corpus": True}}
if "--count" not in sys.argv or os.path.exists("barren"):
    hunt["untested"] = "the rules rejected every program"
print(json.dumps({{"switches": [{{"name": "s", "kind": "strict"}}], "results": [hunt], "interrupted": False}}))
""")
        mock.chmod(0o755)
        self.script(0, "mutate", mock, "stlc", 1, 0.01, "mutate.json")
        self.assertEqual(len(json.loads((self.folder / "mutate.json").read_text())["results"]), 1)
        self.write("barren", "")
        self.assertIn("s: not tested", self.script(2, "mutate", mock, "stlc", 1, 0.01, "mutate.json").stdout)

    @unittest.skipIf(os.environ.get("SOUNDCHECK_SANITIZED"), "repeats the hunts of other tests")
    def test_a_short_night_still_hunts_every_switch(self):
        self.script(0, "mutate", BINARY, "stlc", 1, 0.01, "mutate.json")
        hunts = json.loads((self.folder / "mutate.json").read_text())["results"]
        self.assertCountEqual([hunt["switch"] for hunt in hunts],
                              [switch["name"] for switch in self.answer(0, "rules", "stlc")["switches"]])

    def test_a_night_needs_a_length(self):
        for minutes in "0", "soon", "-1":
            self.assertIn("Usage", self.script(2, "nightly", minutes).stderr)


if __name__ == "__main__":
    unittest.main()
