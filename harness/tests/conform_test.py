"""`conform` finds faults, keeps their causes apart and reports them. soundcheck stands in as the faulty tool."""
import json
import shlex
import unittest
import xml.etree.ElementTree as xml

from product import BINARY, ProductTest, languages, soundcheck, when_sanitized_only

SELF = shlex.quote(BINARY)
CHECK, RUN = f"{SELF} check {{}}", f"{SELF} run {{}}"
FEW = ["--seed", 1, "--count", 10]


def checker(*switches):
    return f"{SELF} check --with {','.join(switches)} {{}}"


def script(text):
    """A shell script as a command. The program is $1, and soundcheck is $0."""
    return f"sh -c {shlex.quote(text)} {SELF} {{}}"


def causes(answer):
    return [each["cause"] for each in answer["disagreements"]]


def needs(language):
    return unittest.skipUnless(language in languages(), f"{language} was not built")


class Findings(ProductTest):
    def conform(self, status, *arguments, language="stlc"):
        return self.answer(status, "conform", language, *FEW, *arguments)

    def test_every_language_agrees_with_itself(self):
        for language in languages():
            with self.subTest(language):
                answer = self.conform(0, "--check-cmd", CHECK, "--run-cmd", RUN, "--no-corpus", language=language)
                self.assertEqual((answer["disagreements"], answer["well_typed"]), ([], 10))
                self.assertEqual(answer["checks"], answer["programs"])
                self.assertGreater(min(answer["near_misses"], answer["runs"]), 0)

    def test_a_missed_premise_is_named_and_shown_to_go_wrong(self):
        (found,) = self.conform(1, "--check-cmd", checker("T-App/argument"), "--no-corpus")["disagreements"]
        self.assertEqual((found["kind"], found["rule"], found["premise"], found["size"]),
                         ("accepts-ill-typed", "T-App", "argument", 3))
        wrong = self.write("wrong.stlc", found["goes_wrong"]["program"])
        self.assertEqual(self.answer(1, "check", wrong)["error"]["premise"], "argument")
        self.assertEqual(self.answer(1, "run", "--with", "T-App/argument", wrong)["outcome"], "stuck")

    @needs("oat")
    def test_four_missed_premises_are_four_causes(self):
        switches = json.loads(soundcheck("rules", "oat", "--json").stdout)["switches"]
        premises = [each["name"] for each in switches if each["kind"] == "premise"]
        four = premises[::len(premises) // 4][:4]
        answer = self.conform(1, "--check-cmd", checker(*four), language="oat")
        self.assertCountEqual(causes(answer), [f"accepts-ill-typed {name}" for name in four])

    def test_a_premise_that_is_missed_only_sometimes_is_shrunk_against_the_command(self):
        lax_about_tl = script('grep -q tl "$1" && exec "$0" check --with T-App/argument "$1"; exec "$0" check "$1"')
        (found,) = self.conform(1, "--check-cmd", lax_about_tl, "--no-corpus")["disagreements"]
        self.assertEqual((found["cause"], found["switch"], found["size"]), ("accepts-ill-typed T-App/argument", None, 3))
        self.assertIn("tl", found["program"])

    def test_one_wrong_rule_is_one_cause_however_it_shows(self):
        (found,) = self.conform(1, "--check-cmd", checker("lists-4"))["disagreements"]
        self.assertEqual((found["rule"], found["switch"]), ("T-Cons", "lists-4"))

    def test_a_common_fault_does_not_hide_another(self):
        picky = script('! grep -qE "cons|tl" "$1" && exec "$0" check "$1"')
        answer = self.conform(1, "--check-cmd", picky)
        self.assertEqual([(each["cause"], each["program"]) for each in answer["disagreements"]],
                         [("rejects-well-typed T-Cons", "cons\n"), ("rejects-well-typed T-Tl", "tl\n")])

    def test_a_checker_that_aborts_on_every_rejection_has_one_fault(self):
        aborts = script('"$0" check "$1" || kill -ABRT $$')
        self.assertEqual(causes(self.conform(1, "--check-cmd", aborts)), ["crash"])
        self.conform(0, "--check-cmd", aborts, "--reject-status", 134)

    def test_a_fault_of_concrete_syntax_is_not_blamed_on_a_rule(self):
        self.write("more.yaml", 'format: 1\nlanguage: stlc\ncases:\n- {name: c, program: "(hd nil) ; a b\\n", check: accept}')
        no_comments = script('! grep -q ";" "$1" && exec "$0" check "$1"')
        (found,) = self.conform(1, "--check-cmd", no_comments, "--corpus", "more.yaml", "--no-corpus")["disagreements"]
        self.assertEqual((found["rule"], found["program"]), (None, "(hd nil);"))

    def test_wrong_results_are_told_apart(self):
        answer = self.answer(1, "conform", "stlc", "--seed", 1, "--count", 60,
                             "--run-cmd", f"{SELF} run --with lists-5,lists-6 {{}}")
        self.assertEqual(causes(answer), ["wrong-result E-Hd", "wrong-result E-Tl"])
        self.assertEqual(answer["checks"], 0)

    def test_the_answer_does_not_depend_on_the_jobs(self):
        one, three = (self.conform(1, "--check-cmd", checker("T-Var/bound", "lists-4"), "-j", jobs) for jobs in (1, 3))
        self.assertEqual({**one, "seconds": 0}, {**three, "seconds": 0})

    def test_the_rules_to_be_met_can_be_chosen(self):
        self.conform(0, "--check-cmd", checker("T-Var/bound"), "--with", "T-Var/bound")

    def test_accepting_everything_comes_with_a_warning(self):
        answer = self.conform(1, "--check-cmd", "true", "--syntax-errors")
        self.assertEqual([each["premise"] for each in answer["disagreements"]], [None, "bound", "function", "argument"])
        self.assertIn("rejected no ill-typed program", answer["warnings"][0])


class Habits(ProductTest):
    def needs_flags(self, status_without, command, *flags, language="stlc"):
        common = ["conform", language, "--seed", 1, "--count", 8, "--no-corpus", *command]
        self.expect(status_without, *common)
        self.expect(0, *common, *flags)

    def test_statuses(self):
        self.needs_flags(2, ["--check-cmd", script('! "$0" check "$1"')], "--accept-status", "1,7-9")

    def test_a_status_that_is_not_listed_is_a_crash(self):
        answer = self.answer(1, "conform", "stlc", *FEW, "--check-cmd", script('"$0" check "$1" || exit 3'),
                             "--reject-status", 1)
        self.assertEqual({each["kind"] for each in answer["disagreements"]}, {"crash"})

    def test_rejection_by_a_message(self):
        self.needs_flags(1, ["--check-cmd", script('"$0" check "$1"; true')], "--reject-text", "error:")

    def test_errors_with_status_0(self):
        command = ["conform", "stlc", "--seed", 1, "--count", 1, "--run-cmd", script('"$0" run "$1"; true')]
        self.assertEqual(causes(self.answer(1, *command)), ["wrong-result E-HdNil"])
        self.expect(0, *command, "--error-text", "empty-list")

    def test_extension(self):
        only_lam = script('case $1 in *.lam) exec "$0" check --lang stlc "$1"; esac; false')
        self.needs_flags(2, ["--check-cmd", only_lam], "--extension", "lam")

    def test_standard_input(self):
        self.needs_flags(2, ["--check-cmd", f"{SELF} check --lang stlc -"], "--stdin")

    def test_text_around_the_value(self):
        wordy = script('value=$("$0" run "$1") && echo "It is $value."')
        self.needs_flags(1, ["--run-cmd", wordy], "--result-format", "It is {}.")

    def test_no_result(self):
        self.needs_flags(1, ["--run-cmd", script('"$0" run "$1" >/dev/null')], "--result", "none")

    def test_the_value_as_the_status(self):
        def exits_with(value):
            return ["conform", "stlc", *FEW, "--result", "status", "--error-status", 201, "--run-cmd",
                    script(f'value=$("$0" run "$1") || exit 201; exit $((({value}) & 255))')]
        self.expect(0, *exits_with("value"))
        self.expect(1, *exits_with("value + 1"))

    @needs("tinyjs")
    def test_variables_in_any_order(self):
        backwards = script('"$0" run "$1" | sed 1d | sort -r')
        self.needs_flags(1, ["--run-cmd", backwards], "--result", "variables", language="tinyjs")

    def test_bad_flags(self):
        for message, *flags in [("--check-cmd, --run-cmd or --server",),
                                ("from 0 to 255", "--check-cmd", "true", "--reject-status", "1,256"),
                                ("in common", "--check-cmd", "true", "--reject-status", "1-3", "--accept-status", "2"),
                                ("needs {}", "--run-cmd", "true", "--result-format", "x"),
                                ("reports none", "--run-cmd", "true", "--result", "variables"),
                                ("end of a file's name", "--check-cmd", "true", "--extension", "../x"),
                                ("does not go with --server", "--server", "true", "--result", "none")]:
            self.refused(message, "conform", "stlc", *flags)


class Reports(ProductTest):
    FAULTY = ["conform", "stlc", *FEW, "--check-cmd", checker("T-Var/bound", "T-App/function")]

    def test_text(self):
        text = self.expect(1, *self.FAULTY, "--table").stdout
        self.assertIn("accepts-ill-typed T-Var/bound", text)
        self.assertRegex(text, r"\nT-Var +fail ")
        self.assertRegex(text, r"\nT-Abs +pass ")
        self.assertNotIn("E-Beta", text)

    def test_rules_that_were_not_reached_do_not_pass(self):
        answer = self.answer(0, "conform", "stlc", "--seed", 1, "--count", 1, "--size", 1, "--no-corpus", "--check-cmd", CHECK)
        self.assertIn("untested", [rule["status"] for rule in answer["rules"]])

    def test_known_disagreements(self):
        self.write("known", "# Ours.\naccepts-ill-typed T-Var/bound  # by design\n\ncrash T-Abs\n")
        answer = self.answer(1, *self.FAULTY, "--known", "known")
        self.assertEqual([each["known"] for each in answer["disagreements"]], [True, False])
        self.assertEqual(answer["unseen_known"], ["crash T-Abs"])
        self.write("known", "accepts-ill-typed T-Var\naccepts-ill-typed T-App/function\n")
        self.assertIn("besides 2 known", self.expect(0, *self.FAULTY, "--known", "known").stdout)
        self.write("known", "accepts-ill-typed T-Var\naccepts-ill-typed T-App/argument\naccepts-ill-typed\n")
        self.expect(1, *self.FAULTY, "--known", "known")
        self.write("known", "\ncrash T-Vra\n")
        self.refused("known:2: unknown rule", *self.FAULTY, "--known", "known")

    def test_junit_holds_any_output_as_text(self):
        noisy = script(r'printf "]]><&\"\001\377\357\277\277" >&2; exec "$0" check --with T-Var/bound "$1"')
        self.expect(1, "conform", "stlc", *FEW, "--check-cmd", noisy, "--junit", "out.xml")
        suite = xml.parse(self.folder / "out.xml").find("testsuite")
        self.assertEqual((suite.get("tests"), suite.get("failures")), (str(len(suite)), "1"))
        self.assertIn("]]><&", suite.find("testcase[@name='T-Var']/failure").text)

    def test_junit_tells_of_a_set_up_problem(self):
        self.expect(2, "conform", "stlc", "--check-cmd", "false", "--junit", "out.xml")
        self.assertIn("set-up problem", xml.parse(self.folder / "out.xml").find(".//error").get("message"))

    def test_saved_cases_hold_and_show_the_fault_again(self):
        first = self.answer(1, *self.FAULTY, "--save", "found", "--report", "report.json")
        self.assertEqual(json.loads((self.folder / "report.json").read_text()), first)
        self.assertIn("2 passed, 0 failed", self.expect(0, "corpus", "found").stdout)
        again = self.answer(1, *self.FAULTY, "--corpus", "found", "--no-corpus", "--fail-fast")
        self.assertEqual((causes(again), again["programs"]), (causes(first), 2))


load_tests = when_sanitized_only(
    "Findings.test_a_missed_premise_is_named_and_shown_to_go_wrong",
    "Habits.test_bad_flags",
    "Habits.test_text_around_the_value",
)

if __name__ == "__main__":
    unittest.main()
