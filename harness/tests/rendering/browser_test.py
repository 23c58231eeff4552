"""Uses the report in Chromium, from file://. Screenshots stay in build/rendering, to be looked at."""
import json
import tempfile
import unittest
from pathlib import Path

from chromium import Chromium
from product import ROOT, languages, soundcheck

KEPT = ROOT / "build/rendering"
WIDE, NARROW = 1280, 375
HOSTILE = r"</script><b><img src=x onerror=alert(1)> \\end{document}%"
CASES = {
    "small": ("stlc", "((λ (x int) ((+ x) 2)) (hd ((cons 1) nil)))"),
    "wide": ("oatlite", "int i = 0;" + "if (i) { i = i * (i + 2); } else {}" * 80 + "return 12345;"),
    "deep": ("records", "x := 0;" * 1500 + "x := 12345"),
    "text": ("oatlite", f'string s = "{HOSTILE}"; return 0;'),
}
# Whether the text of any two nodes of a proof overlaps.
OVERLAP = """{
    const boxes = [...document.querySelectorAll(".node code, .node .name")].map((each) => each.getBoundingClientRect());
    const apart = (a, b) => a.right <= b.left + 1 || b.right <= a.left + 1 || a.bottom <= b.top + 1 || b.bottom <= a.top + 1;
    boxes.some((a, i) => boxes.some((b, j) => j < i && !apart(a, b))) }"""
FOUND_IN_VIEW = """{
    const [node, view] = [".found code", ".view"].map((each) => document.querySelector(each).getBoundingClientRect());
    node.left >= view.left && node.right <= view.right && node.top >= view.top && node.bottom <= view.bottom }"""


class BrowserTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        folder = Path(scratch.name)
        cls.site = folder / "a site"
        (folder / "cases").mkdir()
        for name, (language, program) in CASES.items():
            (folder / f"cases/{name}.yaml").write_text(json.dumps({"format": 1, "language": language, "cases": [
                {"name": name, "program": program, "run": {"outcome": "value"}}]}))
        runs = [["test", "--seed", 1, "--count", 100, "--no-corpus"],
                ["test", "records", "--with", "assign-to-parameter", "--seed", 1, "--no-corpus"]]
        runs += [["mutate", language, "--seed", 1, "--time", 0.05] for language in languages()]
        for number, command in enumerate(runs):
            (folder / f"{number}.json").write_text(soundcheck(*command, "--json").stdout)
        done = soundcheck("report", "--out", cls.site, "--corpus", folder / "cases", *sorted(folder.glob("*.json")))
        assert done.returncode == 0, done.stdout + done.stderr
        KEPT.mkdir(parents=True, exist_ok=True)
        cls.browser = Chromium()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self):
        problems, self.browser.problems = self.browser.problems, []
        self.assertEqual(problems, [])
        self.assertEqual([url for url in self.browser.requests if not url.startswith(self.site.as_uri())], [])

    def open(self, page, width=WIDE):
        self.browser.open(self.site / page, width)
        return self.browser

    def nodes(self):
        return self.browser.texts(".node .rule")

    def test_every_kind_of_page_fits_wide_and_narrow_screens(self):
        pages = [path for path in self.site.rglob("*.html") if not path.name.startswith("case-") or path.stem[5:] in CASES]
        self.assertGreaterEqual(len(pages), 1 + 7 * len(languages()) + len(CASES))
        for path in pages:
            for width in WIDE, NARROW:
                with self.subTest(page=path, width=width):
                    browser = self.open(path, width)
                    self.assertEqual(browser.evaluate("document.documentElement.scrollWidth"), width)
                    self.assertEqual(browser.evaluate("getComputedStyle(document.body).margin"), "0px")
                    browser.screenshot(KEPT / f"{'-'.join(path.relative_to(self.site).with_suffix('').parts)}-{width}.png")

    def test_links_lead_from_the_front_page_to_a_rule_and_its_case(self):
        browser = self.open("index.html")
        browser.await_page(lambda: browser.click("a[href='stlc/rules.html']"))
        browser.click(".filter")
        browser.type("e-hdnil")
        self.assertEqual(browser.texts(".rule-card h3"), ["E-HdNil"])
        browser.click("#E-HdNil summary")
        browser.await_page(lambda: browser.click("#E-HdNil li a"))
        self.assertIn("(hd nil)", browser.texts(".program")[0])

    def test_folding(self):
        for width in WIDE, NARROW:
            browser = self.open("stlc/case-small.html", width)
            browser.click(".unfold-all")
            whole = self.nodes()
            self.assertEqual(whole[:3], ["T-App", "T-Abs", "T-App"])
            self.assertEqual(len(whole), 14)
            browser.click(".node:nth-child(2) .fold")
            self.assertEqual(self.nodes(), whole[:2] + whole[7:])
            self.assertEqual(browser.texts(".folded .fold"), ["+5"])
            browser.click(".node:nth-child(2) .fold")
            self.assertEqual(self.nodes(), whole)
            browser.click(".node:nth-child(2) .alone")
            browser.click(".unfold-all")
            self.assertEqual(self.nodes(), whole[1:7])
            browser.click(".whole")
            browser.click(".layout")
            browser.click(".fold-all")
            self.assertEqual(self.nodes(), whole[:1])

    def test_premises_stand_over_their_bar(self):
        browser = self.open("stlc/case-small.html")
        browser.click(".unfold-all")
        box = lambda selector: browser.evaluate(f"document.querySelector('{selector}').getBoundingClientRect().toJSON()")
        bar, first, second = box(".node .bar"), box(".node:nth-child(2) code"), box(".node:nth-child(8) code")
        self.assertTrue(bar["left"] - 1 <= first["left"] < first["right"] < second["left"] < second["right"] <= bar["right"] + 1)
        self.assertTrue(first["bottom"] <= bar["top"] <= box(".node code")["top"])

    def test_a_thousand_nodes_start_folded_and_can_be_searched_and_unfolded(self):
        for page in "oatlite/case-wide.html", "records/case-deep.html":
            browser = self.open(page)
            self.assertLess(len(self.nodes()), 100)
            browser.click(".proof input")
            browser.type("⊢ 12345 :")
            browser.press("Enter")
            self.assertIn("12345", browser.texts(".found code")[0])
            self.assertTrue(browser.evaluate(FOUND_IN_VIEW))
            browser.click(".unfold-all")
            self.assertGreater(len(self.nodes()), 1000)
            self.assertEqual(browser.texts(".proof .status"), [f"{len(self.nodes()):,} of {len(self.nodes()):,} nodes"])
            self.assertFalse(browser.evaluate(OVERLAP))

    def test_stepping(self):
        browser = self.open("stlc/case-small.html")
        current = lambda: (*browser.texts(".trace .status"), *browser.texts(".current mark"))
        self.assertEqual(current(), ("Step 0 of 3", "(hd ((cons 1) nil))"))
        browser.click(".back")
        browser.click(".next")
        self.assertEqual(current(), ("Step 1 of 3", "((λ (x int) ((+ x) 2)) 1)"))
        self.assertEqual(browser.texts(".trace .rule"), ["E-Beta"])
        browser.press("ArrowRight")
        self.assertEqual(current(), ("Step 2 of 3", "((+ 1) 2)"))
        browser.press("End")
        browser.click(".next")
        self.assertEqual(browser.texts(".trace pre"), ["3"])
        browser.click(".back")
        self.assertEqual(current()[0], "Step 2 of 3")
        browser.click(".all")
        self.assertEqual(len(browser.texts(".trace pre")), 4)

    def test_a_counterexample_leads_to_its_failing_step_and_its_derivation(self):
        browser, card = self.open("records/counterexamples.html"), "[id='found.1']"
        self.assertEqual(browser.texts(f"{card} .current .fault"), [])
        browser.click(f"{card} .failure")
        self.assertIn("fails here", browser.texts(f"{card} .current .fault")[0])
        browser.click(f"{card} summary")
        browser.settle()
        self.assertEqual(browser.texts(f"{card} .node .rule")[0], "T-Program")

    def test_a_string_shows_as_its_text(self):
        browser = self.open("oatlite/case-text.html")
        browser.click(".unfold-all")
        for place in ".program", ".node code", ".current pre":
            self.assertIn(HOSTILE, browser.texts(place)[0])
        self.assertEqual(browser.evaluate("document.querySelectorAll('main b, img').length"), 0)


if __name__ == "__main__":
    unittest.main()
