"""What users stored with a release still opens. The files in stored/ are as that release wrote them: never edit one."""
import unittest

from product import ROOT, ProductTest

FORMAT_1 = ROOT / "harness/tests/stored/format-1"


class Format1(ProductTest):
    def test_corpus_files_and_saved_counterexamples(self):
        self.assertEqual(self.answer(0, "corpus", FORMAT_1)["cases"], 12)

    def test_shards_merge(self):
        result, = self.answer(0, "merge", FORMAT_1 / "shard-1.json", FORMAT_1 / "shard-2.json")["results"]
        self.assertEqual((result["programs"], result["unused_rules"]), (200, []))
        self.assertIn("(tl ((cons 0) nil))", self.expect(1, "merge", FORMAT_1 / "finding.json").stdout)

    def test_reports_are_drawn(self):
        self.expect(0, "report", "--lang", "stlc", "--out", "site", FORMAT_1 / "finding.json", FORMAT_1 / "mutate.json")
        pages = "".join(page.read_text() for page in (self.folder / "site").rglob("*.html"))
        self.assertIn("--with lists-5 --seed 1", pages)


if __name__ == "__main__":
    unittest.main()
