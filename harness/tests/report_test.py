"""What `report` writes. rendering/browser_test.py has how it behaves in a browser."""
import json
import unittest
from html.parser import HTMLParser

from product import ProductTest, languages

HOSTILE = "</script><b>&amp;"


class Page(HTMLParser):
    """The elements of a page, each with its attributes and all the text inside it."""

    def __init__(self, path):
        super().__init__()
        self.elements, self.open = [], []
        self.feed(path.read_text(encoding="utf-8"))
        assert not self.open, f"{path} leaves {self.open[-1]['tag']} open"

    def handle_starttag(self, tag, attributes):
        self.elements.append({"class": "", **dict(attributes), "tag": tag, "text": "", "inside": list(self.open)})
        if tag not in ("meta", "link", "input"):
            self.open.append(self.elements[-1])

    def handle_endtag(self, tag):
        assert self.open.pop()["tag"] == tag

    def handle_data(self, data):
        for element in self.open:
            element["text"] += data

    def find(self, kind, within=None):
        """By tag or by class."""
        return [each for each in self.elements if kind in (each["tag"], *each["class"].split())
                and (within is None or any(outer.get("id") == within for outer in each["inside"]))]

    def texts(self, kind, within=None):
        return [each["text"] for each in self.find(kind, within)]


@unittest.skipUnless({"stlc", "oatlite"} <= languages().keys(), "stlc or oatlite was not built")
class ReportTest(ProductTest):
    def saved(self, name, status, *command):
        answer = self.answer(status, *command)
        self.write(name, json.dumps(answer))
        return answer

    def report(self, language, *arguments, status=0):
        self.expect(status, "report", "--out", "site", "--lang", language, *arguments)

    def page(self, name):
        return Page(self.folder / "site" / name)

    def test_a_short_campaign_gives_a_whole_site_whose_links_all_lead_somewhere(self):
        answer = self.answer(0, "report", "--out", "a b/site", "--lang", "stlc", "--lang", "oatlite", "--time", 1)
        site = (self.folder / answer["index"]).parent.resolve()
        pages = {path: Page(path) for path in site.rglob("*.html")}
        self.assertEqual(len(pages), answer["pages"])
        self.assertRegex(pages[site / "index.html"].texts("headline")[0], r"Held on \d+ corpus cases and [1-9]")
        ids = {path: [each["id"] for each in page.elements if "id" in each] for path, page in pages.items()}
        for path, page in pages.items():
            self.assertEqual(len(ids[path]), len(set(ids[path])), path)
            for link in {each.get("href") or each.get("src") for each in page.elements} - {None}:
                file, _, fragment = link.partition("#")
                target = (path.parent / file).resolve() if file else path
                self.assertTrue(target.is_file() and target.is_relative_to(site), f"{path}: {link}")
                self.assertTrue(not fragment or fragment in ids[target], f"{path}: {link}")

    def test_every_rule_is_drawn_with_its_cases_and_its_use(self):
        result = self.saved("test.json", 0, "test", "stlc", "--seed", 1, "--count", 500)["results"][0]
        self.report("stlc", "test.json")
        page = self.page("stlc/rules.html")
        for rule in self.answer(0, "rules", "stlc")["rules"]:
            name = rule["name"]
            self.assertEqual(page.texts("formula", name), [*rule["premises"], rule["conclusion"]])
            self.assertLessEqual(set(rule["case_names"]), set(page.texts("a", name)))
            uses = result["rule_uses"][name]
            self.assertEqual([(each["value"], each["max"]) for each in page.find("meter", name)],
                             [(str(uses), "500")] if uses else [])
        self.assertEqual(page.texts("sub", "E-Plus"), ["1", "2", "1", "2"])

    def test_an_erratum_shows_both_forms_and_what_each_makes_of_the_witness(self):
        self.saved("corpus.json", 0, "test", "stlc", "--count", 1)
        self.report("oatlite", "corpus.json")
        page, name = self.page("oatlite/errata.html"), "program-need-not-return"
        self.assertEqual(page.texts("differs", name), ["stmt1 … stmti returns"])
        printed, repaired = page.texts("fate", name)
        self.assertRegex(printed, "^accepted.*stuck after 1 step")
        self.assertRegex(repaired, "^rejected by typ_prog")

    def test_a_counterexample_has_its_trace_with_the_redex_and_the_failing_step(self):
        self.write("tail.stlc", "(hd (tl ((cons 1) nil)))")
        self.saved("test.json", 1, "test", "tail.stlc", "--with", "lists-5")
        self.report("stlc", "test.json")
        page = self.page("stlc/counterexamples.html")
        self.assertRegex(page.texts("mark", "found.1")[0], r"^\(tl \(\(cons \d\) nil\)\)$")
        self.assertEqual([each["data-step"] for each in page.find("failing")], ["1"])
        self.assertIn("E-Tl", page.texts("culprit")[0])
        self.assertIn("In force here are the rules with lists-5", page.texts("culprit")[0])
        self.assertIn("preservation fails at step 1", page.texts("why")[0])
        self.assertRegex(self.page("index.html").texts("headline")[0], "^1 counterexample .* no finished random")

    def test_a_saved_counterexample_that_no_longer_fails_says_so(self):
        answer = self.answer(1, "test", "stlc", "--with", "lists-5", "--seed", 1)
        for program in "1", "(((", "(" * 2000:
            answer["results"][0]["counterexamples"][0]["program"] = program
            self.write("test.json", json.dumps(answer))
            self.report("stlc", "test.json")
            self.assertIn("not reproduced", self.page("stlc/counterexamples.html").texts("badge"))

    def test_the_premise_map_tells_needed_from_not_found_and_not_hunted(self):
        answer = self.answer(0, "mutate", "stlc", "--with", "T-App/argument,T-Var/bound", "--seed", 1)
        answer["results"][1].update(killed=False, counterexample=None, programs=1234)
        self.write("mutate.json", json.dumps(answer))
        self.report("stlc", "mutate.json")
        page = self.page("stlc/premises.html")
        self.assertEqual(page.texts("badge", "T-App/argument"), ["needed"])
        self.assertEqual(page.texts("program", "T-App/argument"), [answer["results"][0]["counterexample"]["program"]])
        self.assertIn("not found no counterexample in 1,234 programs", page.texts("p", "T-Var/bound")[1])
        self.assertEqual(page.texts("badge", "T-App/function"), ["not hunted"])
        self.assertIn("corpus only", self.page("index.html").texts("badge"))

    def test_programs_that_two_reports_share_count_once(self):
        for shard in 1, 2:
            self.saved(f"{shard}.json", 0, "test", "stlc", "--seed", 1, "--count", 100, "--shard", f"{shard}/2")
        self.saved("merged.json", 0, "merge", "1.json", "2.json")
        self.saved("other.json", 0, "test", "stlc", "--seed", 2, "--count", 7)
        for reports, programs in (["1.json", "2.json"], 100), (["1.json", "merged.json", "other.json"], 107):
            self.report("stlc", *reports)
            self.assertIn(f" and {programs} random programs", self.page("index.html").texts("headline")[0])

    def test_text_from_programs_cases_and_reports_stays_text(self):
        program = f'string s = "{HOSTILE}"; return 0;'
        self.write("mine.yaml", json.dumps({"format": 1, "language": "oatlite", "cases": [
            {"name": name, "program": program, "run": {"value": "0"}} for name in (f"../{HOSTILE}", f"..:{HOSTILE}")]}))
        self.write("conform.json", json.dumps({
            "format": 1, "language": "oatlite", "programs": 1, "commands": {"check": HOSTILE}, "disagreements": [
                {"kind": HOSTILE, "rule": HOSTILE, "program": program, "observed": HOSTILE + "\x1b[2J"}]}))
        self.report("oatlite", "conform.json", "--corpus", "mine.yaml")
        cases = [each["href"] for each in self.page("oatlite/cases.html").find("a") if HOSTILE in each["text"]]
        self.assertEqual(len(set(cases)), 2)
        for name in *cases, "conformance.html":
            page = self.page(f"oatlite/{name}")
            self.assertEqual(page.find("b"), [])
            self.assertEqual(page.texts("program"), [program])
            self.assertIn(HOSTILE, page.texts("trace")[0])
            self.assertIn(HOSTILE, page.texts("proof")[0])
        self.assertIn(HOSTILE + "\\x1B[2J", page.texts("said"))

    def test_a_disagreement_shows_its_rule_and_its_program(self):
        answer = {"format": 1, "language": "stlc", "programs": 73, "left_out": {"syntax errors": 2},
                  "rules": [{"name": "T-App", "status": "fail"}, {"name": "E-Hd", "status": "untested"}],
                  "disagreements": [{"kind": "accepts-ill-typed", "rule": "T-App", "switch": "T-App/argument",
                                     "program": "(hd +)", "goes_wrong": {"program": "(hd 1)"}}]}
        self.write("conform.json", json.dumps(answer))
        self.report("stlc", "conform.json")
        page = self.page("stlc/conformance.html")
        self.assertEqual([(each["text"], each["class"]) for each in page.find("chip")],
                         [("T-App", "chip bad"), ("E-Hd", "chip untried")])
        self.assertEqual(page.texts("label"), ["T-App"])
        self.assertEqual(page.texts("program"), ["(hd +)", "(hd 1)"])
        self.assertIn("stuck", page.texts("badge"))
        self.assertIn("syntax errors: 2", page.texts("dd"))
        self.assertIn("1 disagreement with an outside implementation", self.page("index.html").texts("a"))

    def test_a_case_that_does_not_hold_is_a_finding(self):
        self.write("mine.yaml", "{format: 1, language: stlc, cases: [{name: wrong, program: '1', check: reject}]}")
        self.report("stlc", "--corpus", "mine.yaml", "--time", 0.1, status=1)
        self.assertRegex(self.page("index.html").texts("headline")[0], "^Failed: stlc")
        self.assertIn("expected reject, found accept", self.page("stlc/case-wrong.html").texts("why")[0])

    def test_a_long_run_keeps_its_start_and_its_end(self):
        self.write("mine.yaml", json.dumps({"format": 1, "language": "oatlite", "cases": [
            {"name": "long", "program": "int i = 500; while (i) { i = i - 1; } return 7;", "run": {"value": "7"}}]}))
        self.report("oatlite", "--corpus", "mine.yaml", "--time", 0.1)
        page = self.page("oatlite/case-long.html")
        steps = [int(each["data-step"]) for each in page.elements if "data-step" in each]
        self.assertEqual(steps[:-1], list(range(100)))
        self.assertEqual(page.texts("gap"), [f"{steps[-1] - 100:,} configurations left out"])

    def test_bad_input_is_refused_before_anything_is_written(self):
        self.saved("rules.json", 0, "rules", "stlc")
        self.write("cut.json", '{"format": 1, "results": [')
        self.write("odd.json", '{"format": 1, "language": "stlc", "results": [{"switch": "lists-55"}]}')
        for name, message in (("rules.json", "rules.json is not a report"), ("cut.json", "cut.json is not JSON"),
                              ("odd.json", "lists-55"), ("missing.json", "missing.json")):
            self.refused(message, "report", "--out", "site", name)
        self.refused("short campaign", "report", "--out", "site", "--time", 1, "rules.json")
        self.assertFalse((self.folder / "site").exists())
        self.refused("cannot make the folder", "report", "--out", "rules.json")

    def test_someone_elses_site_is_left_alone(self):
        index = self.write("site/index.html", "mine")
        self.refused("is not from an earlier report", "report", "--out", "site")
        self.assertEqual([(each, each.read_text()) for each in index.parent.iterdir()], [(index, "mine")])


if __name__ == "__main__":
    unittest.main()
