"""What we say about other people's rules is the same everywhere, and a charge against a text is borne out."""
import json
import re
import unittest

from product import ROOT, ProductTest, languages
from report_test import Page

BLAMES = ["text", "slip", "additions"]
LABELS = dict(zip(BLAMES, ["a fault in the text", "a slip", "depends on our additions"]))
BUILT = languages()


def needs(*names):
    return unittest.skipUnless(set(names) <= BUILT.keys(), f"this needs {', '.join(names)}")


class ErrataTest(ProductTest):
    def rules(self, language):
        return self.answer(0, "rules", language)

    def unsound(self, language):
        return [each for each in self.rules(language)["switches"] if each["kind"] == "unsound"]

    def gaps(self, language, switch, program, violates):
        """What `corpus --complete` says of the program as the switch's witness."""
        witness = self.answer(0, "rules", language, switch)["switches"][0]["witness"]
        case = {"name": witness, "program": program, "with": [switch], "check": "accept"}
        if violates:
            case["violates"] = violates
        corpus = self.write("witness.yaml", json.dumps({"format": 1, "language": language, "cases": [case]}))
        prefix = f"{language}: the witness of {switch}, '{witness}', "
        return [gap.removeprefix(prefix) for gap in self.answer(1, "corpus", "--complete", corpus)["gaps"] if gap.startswith(prefix)]


class Account(ErrataTest):
    def test_every_unsound_switch_states_its_blame_and_its_grounds(self):
        for language in BUILT:
            for each in self.unsound(language):
                self.assertIn(each["blame"], BLAMES, each["name"])
                self.assertTrue(each.get("because"), each["name"])

    def test_each_page_names_its_source(self):
        for language in BUILT:
            page = (ROOT / f"docs/languages/{language}.md").read_text()
            self.assertRegex(page, r"(?s)The source is.*claims no proof" if self.unsound(language) else "The source is", language)

    def test_the_readme_has_the_counts_that_rules_gives(self):
        rows = re.findall(r"^\| \[`(\w+)`\]\(docs/languages/.*?\|.*?\|(.*)\|$", (ROOT / "README.md").read_text(), re.M)
        table = {name: [int(cell.strip() or 0) for cell in cells.split("|")] for name, cells in rows}
        for language in BUILT:
            answer = self.rules(language)
            published = sum(rule["origin"] == "published" for rule in answer["rules"])
            self.assertEqual(table[language], [published, *(answer["blames"][blame] for blame in BLAMES)], language)

    @needs("records")
    def test_the_readme_shows_the_witness_of_a_fault_in_the_text(self):
        self.assertIn("run examples/escape.rec --rules published", (ROOT / "README.md").read_text())
        example = ROOT / "examples/escape.rec"
        switch, = self.answer(0, "rules", "records", "redeclare-at-any-type")["switches"]
        self.assertEqual(switch["blame"], "text")
        self.assertEqual(self.gaps("records", switch["name"], example.read_text(), "progress"), [])

    @needs("records", "tinyjs", "oatlite", "oat")
    def test_the_pages_agree_on_the_blame_of_each_switch(self):
        for language in "records", "tinyjs", "oatlite", "oat":
            page = (ROOT / f"docs/languages/{language}.md").read_text()
            for each in self.unsound(language):
                self.assertRegex(page, rf"`{each['name']}` (\| |\(){LABELS[each['blame']]}")

    @needs("tinyjs")
    def test_two_switches_that_are_one_slip_count_once(self):
        slips = {each["name"]: each["same_fault_as"] for each in self.unsound("tinyjs") if each["blame"] == "slip"}
        self.assertEqual(slips, {"seq1-expression-only": ["seq2-expression-only"], "seq2-expression-only": ["seq1-expression-only"]})
        self.assertEqual(self.rules("tinyjs")["blames"], {"text": 1, "slip": 1, "additions": 5, "unstated": 0})
        self.assertIn("  1 fault in the text\n  1 slip (2 switches)\n  5 rules that go wrong only with our additions\n",
                      self.expect(0, "rules", "tinyjs").stdout)

    @needs("records", "oat")
    def test_a_repaired_rule_is_not_headed_as_published(self):
        for language, rule, heading in [("records", "T-Assign", "as repaired"), ("records", "E-Mul-Left", "as repaired"),
                                        ("records", "T-App", "published"), ("records", "E-App-Block", "added"),
                                        ("oat", "GENM_UNIT", "as repaired"), ("oat", "EXP_CTOR", "published")]:
            self.assertRegex(self.expect(0, "rules", language, rule).stdout, rf"\A.* \({heading}\)\n", rule)
        changed = [rule for rule in self.rules("records")["rules"] if "pure-expression-steps" in rule.get("repaired_by", [])]
        self.assertEqual(len(changed), 13)

    @needs("records", "oat")
    def test_a_switch_is_shown_with_its_grounds_and_what_they_rest_on(self):
        shown = self.expect(0, "rules", "oat", "unchecked-fields").stdout
        for part in "Blame: a fault in the text. The printed rules", "a run-time check and not a typing rule", "relative to ours":
            self.assertIn(part, shown)
        shown = self.expect(0, "rules", "records", "assign-to-parameter").stdout
        self.assertRegex(shown, "Blame: depends on our additions.* our E-App-Block")
        self.assertNotIn("relative to ours", shown)
        self.assertRegex(shown, r"Repair: .*\n  assignment-to-a-parameter-hits-a-variable \(")

    def test_which_languages_are_judged_by_our_semantics(self):
        relative = {language for language in BUILT if self.rules(language)["relative_to_our_semantics"]}
        self.assertEqual(relative, {"oatlite", "oat", "oat2", "minisail"} & BUILT.keys())


@needs("records", "tinyjs")
class Witnesses(ErrataTest):
    def test_a_witness_that_bears_out_the_charge(self):
        self.assertEqual(self.gaps("records", "pure-expression-steps", "y := [b = true]", "progress"), [])

    def test_one_that_names_no_property(self):
        self.assertEqual(self.gaps("records", "pure-expression-steps", "x := [a = 1]", None), ["does not say which property it violates"])

    def test_one_that_goes_wrong_only_by_another_fault(self):
        self.assertEqual(self.gaps("records", "pure-expression-steps", "fun n : number { x := n }(1)", "progress"),
                         ["does not violate progress with that switch alone"])

    def test_one_that_the_published_rules_reject(self):
        self.assertEqual(self.gaps("records", "pure-expression-steps", "x := [a = 1]; fun n : number { n }(2) * 3", "progress"),
                         ["does not violate progress under the published rules"])

    def test_one_that_another_fault_stops_first(self):
        gap, = self.gaps("records", "redeclare-at-any-type", "f := fun n : number { x := true }; x := 2; f(1); x * 2", "progress")
        self.assertRegex(gap, r"^violates progress at step 5 under the published rules, but at step \d\d with that switch alone$")

    def test_one_that_goes_wrong_without_the_switch(self):
        self.assertEqual(self.gaps("tinyjs", "no-seqskip", "; 1; var x", "progress"),
                         ["still violates progress under the published rules without that switch"])

    @needs("oat")
    def test_one_that_uses_a_rule_of_ours(self):
        program = ("class A { new(int n)() {} }; class B <: A { new()() {} }; int oat_div(int a, int b) extern "
                   "int program(int argc, string[] argv) { B b = new B(); return 0; }")
        self.assertEqual(self.gaps("oat", "base-constructor-anywhere", program, "progress"), ["uses PROG_EFDECL, a rule that we added"])

    def test_a_slip_is_held_to_the_same(self):
        self.assertEqual(self.gaps("tinyjs", "seq1-expression-only", "x = 1; var y", "progress"),
                         ["violates progress at step 0 under the published rules, but at step 1 with that switch alone"])


@needs("tinyjs", "oatlite")
class Report(ErrataTest):
    def test_each_page_keeps_the_blames_apart(self):
        self.write("x.tjs", "x")
        self.write("test.json", json.dumps(self.answer(1, "test", "x.tjs", "--with", "unknown-name-is-readable")))
        self.write("mutate.json", json.dumps(self.answer(0, "mutate", "tinyjs", "--with", "no-seqskip", "--seed", 1)))
        self.expect(0, "report", "--out", "site", "--lang", "tinyjs", "--lang", "oatlite", "test.json", "mutate.json")
        front, overview, rules, errata, found = (
            Page(self.folder / f"site/{name}.html")
            for name in ("index", "tinyjs/index", "tinyjs/rules", "tinyjs/errata", "tinyjs/counterexamples"))
        self.assertEqual(front.texts("td", "blames"), ["1", "1", "5", "published", "0", "0", "1", "ours"])
        self.assertIn("1 fault in the text, 1 slip (2 switches) and 5 rules that go wrong only with our additions", overview.texts("blames")[0])
        self.assertIn("relative to ours", Page(self.folder / "site/oatlite/errata.html").texts("lead")[0])
        for each in self.unsound("tinyjs"):
            self.assertIn(each["name"], errata.texts("h3", f"errata.{each['blame']}"))
            self.assertIn(each["because"], errata.texts("grounds", each["name"])[0])
            self.assertIn("erratum: " + LABELS[each["blame"]], rules.texts("badge", each["rule"]))
            borne_out = any("under all the published rules" in note for note in errata.texts("note", each["name"]))
            self.assertEqual(borne_out, each["blame"] != "additions", each["name"])
        self.assertIn("need not show a fault in the text", found.texts("p", "found.1")[0])
        self.assertIn("a fault in the text", found.texts("badge", "no-seqskip"))


class StrictRules(ProductTest):
    def test_one_is_not_accused_for_what_it_cannot_prove_of_a_running_term(self):
        self.write("p.msail", "val main : u: unit [true] -> unit function main(_) = (p, p) := (0, 0) in ()")
        self.expect(0, "test", "p.msail", "--with", "tuple-target-drops-constraint")


if __name__ == "__main__":
    unittest.main()
