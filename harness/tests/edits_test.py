"""Edited programs and the count of forms, as `test`, `mutate` and `merge` show them."""
import json
import shlex
import unittest

from product import ROOT, ProductTest, languages, when_sanitized_only

load_tests = when_sanitized_only("Edits.test_they_are_on_by_default_and_can_be_turned_off")


class Edits(ProductTest):
    def result(self, status, *arguments):
        result, = self.answer(status, "test", "--no-corpus", "--seed", 1, *arguments)["results"]
        return result

    def test_they_are_on_by_default_and_can_be_turned_off(self):
        on, off = (self.result(0, "stlc", "--count", 1000, *flags) for flags in ([], ["--edits", 0]))
        self.assertGreater(on["edited"], on["edited_accepted"])
        self.assertGreater(on["edited_accepted"], 0)
        self.assertEqual((off["edits"], off["edited"]), (0, 0))
        self.assertEqual(on["total_size"], off["total_size"], "the built programs are the same either way")

    def test_a_switch_changes_what_is_accepted_and_not_what_is_tried(self):
        flags = ("oat", "--count", 20, "--edits", 4000)
        repaired, strict = self.result(0, *flags), self.result(0, *flags, "--with", "assign-exact-type")
        self.assertEqual(repaired["edited"], strict["edited"])
        self.assertGreater(repaired["edited_accepted"], strict["edited_accepted"])

    def test_edits_find_what_the_generator_cannot_reach_and_the_finding_replays(self):
        # No built program or near miss of this size has room to apply hd.
        flags = ("stlc", "--with", "lists-9", "--size", 1, "--count", 3000)
        self.assertEqual(self.result(0, *flags, "--edits", 0)["counterexamples"], [])
        found, = self.result(1, *flags, "--edits", 4000)["counterexamples"]
        self.assertEqual(found["stream"], "edited")
        again, = self.answer(1, *shlex.split(found["replay"])[1:])["results"][0]["counterexamples"]
        self.assertEqual(again["program"], found["program"])
        self.assertLessEqual(found["size"], 12)

    def test_the_summary_names_what_no_program_had(self):
        flags = ("oatlite", "--count", 2, "--size", 1, "--edits", 0)
        unseen = self.result(0, *flags)["unseen_forms"]
        self.assertIn("Statement.While", unseen)
        self.assertNotIn("Statement.Return.value present", unseen)
        self.assertNotIn("Statement.Return.value absent", unseen, "no accepted program can have it")
        text = self.expect(0, "test", "--no-corpus", "--seed", 1, *flags).stdout
        self.assertIn(", ".join(unseen), text)
        self.assertIn(f"{len(unseen)} unseen forms.", text)

    def test_a_merge_has_seen_what_any_shard_has(self):
        flags = ("oat", "--count", 6, "--edits", 2000)
        shards = [self.result(0, *flags, "--shard", f"{k}/2", "--report", f"{k}.json") for k in (1, 2)]
        merged, = self.answer(0, "merge", "1.json", "2.json")["results"]
        whole = self.result(0, *flags)
        for key in ("unseen_forms", "unbuilt_forms", "edited", "edited_accepted", "edited_cut_off"):
            self.assertEqual(merged[key], whole[key], key)
        self.assertLess(len(merged["unseen_forms"]), min(len(shard["unseen_forms"]) for shard in shards))
        self.result(0, "oat", "--count", 6, "--shard", "2/2", "--report", "2.json")
        self.refused("differ in --edits", "merge", "1.json", "2.json")

    def test_rare_mutants_fall_to_a_longer_search_or_are_named_as_missed(self):
        hunts = self.answer(0, "mutate", "minisail", "--with", "tuple-target-assumed,bare-generic-admits-all", "--seed", 1,
                            "--count", 30000)["results"]
        self.assertEqual([hunt["killed"] for hunt in hunts], [True, True])
        short = self.expect(0, "mutate", "minisail", "--with", "instance-leaves-unknown", "--seed", 1, "--count", 20).stdout
        self.assertIn("too rare for this search: instance-leaves-unknown.", short)

    def test_a_stored_report_has_seen_only_the_forms_that_it_names(self):
        self.assertEqual(self.result(0, "stlc", "--count", 500, "--report", "r.json")["unseen_forms"], [])
        self.write("r.json", (self.folder / "r.json").read_text().replace('"Term.Lambda"', '"Term.Function"'))
        self.assertEqual(self.answer(0, "merge", "r.json")["results"][0]["unseen_forms"], ["Term.Lambda"])

    def test_the_last_line_says_when_no_edited_program_was_run(self):
        flags = ("test", "stlc", "--no-corpus", "--seed", 1, "--count", 5)
        self.assertIn("1 language with no edited program run", self.expect(0, *flags, "--edits", 1).stdout)
        self.assertNotIn("no edited program run", self.expect(0, *flags, "--edits", 4000).stdout)

    def test_an_older_report_claims_nothing_about_forms(self):
        stored = sorted((ROOT / "harness/tests/stored/format-1").glob("shard-*.json"))
        self.assertNotIn("edited", json.loads(stored[0].read_text())["results"][0])
        merged, = self.answer(0, "merge", *stored)["results"]
        self.assertNotIn("unseen_forms", merged)
        self.assertNotIn("forms", self.expect(0, "merge", *stored).stdout)

    def test_a_campaign_sees_every_possible_form_and_the_docs_excuse_the_others(self):
        page = (ROOT / "docs/coverage.md").read_text()
        for language in languages():
            result = self.result(0, language, "--count", 5000)
            self.assertEqual(result["unseen_forms"], [], language)
            for each in result["impossible_forms"]:
                self.assertIn(each["reason"], page, language)


if __name__ == "__main__":
    unittest.main()
