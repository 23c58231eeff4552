"""`conform` gives no false pass, and one finding for each fault. `ci/bench conform` has many more stand-ins."""
import json
import shlex
import shutil
import sys
import unittest
import xml.etree.ElementTree as xml

from product import BINARY, ROOT, ProductTest, languages, when_sanitized_only
from stand_ins.faults import FAULTS, server

SELF = shlex.quote(BINARY)
STLC = ["conform", "stlc", "--seed", 1, "--jobs", 1]


def needs(language):
    return unittest.skipUnless(language in languages(), f"{language} was not built")


def summary(answer):
    return [(each["kind"], each["rule"]) for each in answer["disagreements"]]


class Grouping(ProductTest):
    def conform(self, status, language, *names, flags=("--count", 100)):
        faults = [each for each in FAULTS[language] if each.name in names]
        self.assertEqual(len(faults), len(names))
        return self.answer(status, "conform", language, "--server", server(BINARY, language, *faults), "--seed", 1, "--jobs", 1, *flags)

    def only_finding(self, language, name, **options):
        (found,) = self.conform(1, language, name, **options)["disagreements"]
        self.assertTrue(found["shrunk"])
        return found

    @needs("oat")
    def test_a_loop_body_that_is_never_looked_at(self):
        found = self.only_finding("oat", "while-body-unseen")
        self.assertEqual((found["cause"], found["guess"]), ("accepts-ill-typed STMT_WHILE", False))
        self.assertIn("while", found["program"])
        self.assertEqual(self.answer(1, "check", self.write("control.oat", found["control"]))["verdict"], "reject")

    @needs("oat")
    def test_an_operator_that_lets_any_program_pass(self):
        self.assertEqual(self.only_finding("oat", "bit-and-accepts-all")["cause"], "accepts-ill-typed BINTYP_IAND")

    @needs("oat")
    def test_a_wrong_join(self):
        self.assertEqual(self.only_finding("oat", "join-at-object")["rule"], "INIT_ARRAY")

    @needs("oat")
    def test_a_wrong_type_that_shows_both_ways(self):
        self.assertEqual(self.only_finding("oat", "less-typed-as-plus")["rule"], "BINTYP_LT")

    @needs("oat")
    def test_a_wrong_operator_in_a_run(self):
        self.assertEqual(self.only_finding("oat", "at-most-runs-as-less")["cause"], "wrong-result E_COMPARE")

    @needs("minisail")
    def test_a_refused_operator(self):
        found = self.only_finding("minisail", "modulo-refused", flags=("--count", 100, "--no-corpus"))
        self.assertEqual(found["cause"], "rejects-well-typed INFER_E_BOP")

    @needs("oat")
    def test_two_faults_in_one_rule(self):
        both = "cast-binds-object", "cast-name-clashes"
        found = self.conform(1, "oat", *both)["disagreements"]
        self.assertEqual([each["rule"] for each in found], ["STMT_CAST"] * 2)
        (clash,) = (each for each in found if "Cannot shadow" in each["observed"])
        known = ["--count", 100, "--known", "known"]
        self.write("known", clash["known_line"] + "  # It is harmless.\n")
        again = self.conform(1, "oat", *both, flags=known)["disagreements"]
        self.assertCountEqual([("Cannot shadow" in each["observed"], each["known"]) for each in again], [(True, True), (False, False)])
        self.conform(0, "oat", "cast-name-clashes", flags=known)
        self.assertEqual(self.conform(1, "oat", "cast-binds-object", flags=known)["unseen_known"], [clash["known_line"]])
        self.write("known", "rejects-well-typed STMT_CAST\n")
        self.assertIn("more than one fault", self.conform(1, "oat", *both, flags=known)["warnings"][0])


# A checker and an interpreter of stlc that count the calls, and first do the fault.
COUNTING = """#!/bin/sh
echo >>%s/calls
calls=$(wc -l <%s/calls)
%s
exec %s "$1" "$2"
"""

HANGING_SERVER = """
import json, os, subprocess, sys, time
print(json.dumps({"protocol": 1, "requests": ["check"]}), flush=True)
for count, line in enumerate(sys.stdin, 1):
    if count == 30:
        time.sleep(300)
    question = json.loads(line)
    done = subprocess.run([sys.argv[1], "check", "--lang", "stlc", "-"], input=question["program"].encode(), capture_output=True)
    print(json.dumps({"id": question["id"], "verdict": "reject" if done.returncode else "accept"}), flush=True)
"""


class NoFalsePass(ProductTest):
    def counting(self, request, fault):
        folder = shlex.quote(str(self.folder))
        self.write("tool", COUNTING % (folder, folder, fault, SELF)).chmod(0o755)
        return [f"--{request}-cmd", f"./tool {request} {{}}"]

    @needs("oat")
    def test_accepting_everything_slowly(self):
        answer = self.answer(1, "conform", "oat", "--check-cmd", 'sh -c "sleep 0.3" x', "--time", 2, "-j1", "--seed", 1)
        self.assertEqual({kind for kind, _ in summary(answer)}, {"accepts-ill-typed"})

    def test_no_time_for_a_rejection(self):
        answer = self.answer(2, *STLC, "--check-cmd", 'sh -c "sleep 0.2" x', "--time", 0.1)
        self.assertIn("no ill-typed program was compared", answer["warnings"])

    def test_accepting_everything_cannot_be_known(self):
        self.write("known", "accepts-ill-typed T-Var\naccepts-ill-typed T-App\n")
        answer = self.answer(2, *STLC, "--count", 10, "--check-cmd", "true", "--known", "known")
        self.assertEqual([each["known"] for each in answer["disagreements"]], [True] * 3)

    def test_garbage_cannot_be_known(self):
        self.write("known", "wrong-result\n")
        answer = self.answer(2, *STLC, "--count", 10, "--run-cmd", "echo garbage", "--known", "known")
        self.assertIn("no run was seen to give the right result", answer["warnings"])

    def test_a_server_that_hangs_on_its_30th_request(self):
        self.write("server.py", HANGING_SERVER)
        answer = self.answer(1, *STLC, "--count", 20, "--no-corpus", "--timeout", 2, "--junit", "out.xml",
                             "--server", shlex.join([sys.executable, "-S", "server.py", BINARY]))
        self.assertEqual([(each["cause"], each["repeatable"]) for each in answer["disagreements"]], [("timeout", False)])
        self.assertEqual(xml.parse(self.folder / "out.xml").find("testsuite").get("failures"), "1")

    def test_crashing_on_the_first_five_calls(self):
        answer = self.answer(1, *STLC, "--count", 5, "--no-corpus", *self.counting("check", "[ $calls -gt 5 ] || kill -SEGV $$"))
        self.assertEqual([(each["cause"], each["repeatable"], each["count"]) for each in answer["disagreements"]], [("crash", False, 5)])

    def test_a_cold_start_and_then_a_slow_wrong_answer(self):
        self.write("rare.yaml", "format: 1\nlanguage: stlc\ncases:\n- {name: rare, program: '4242', check: accept}")
        fault = '[ $calls -gt 1 ] || sleep 300; if grep -q 4242 "$2"; then sleep 0.6; echo 7; exit; fi'
        answer = self.answer(1, *STLC, "--count", 5, "--no-corpus", "--corpus", "rare.yaml", "--timeout", 2, *self.counting("run", fault))
        self.assertEqual([(each["kind"], each["repeatable"]) for each in answer["disagreements"]], [("wrong-result", True), ("timeout", False)])

    @needs("tinyjs")
    @unittest.skipUnless(shutil.which("node"), "this needs Node")
    def test_a_known_line_excuses_only_its_own_fault(self):
        def conform(status, value):
            adapter = (ROOT / "examples/adapters/tinyjs-node.js").read_text()
            self.write("node.js", adapter.replace("String(value)", f"String({value})"))
            return self.answer(status, "conform", "tinyjs", "--server", "node node.js", "--seed", 1, "--jobs", 1, "--count", 100,
                               "--timeout", 60, "--known", "known")["disagreements"]
        self.write("known", "wrong-result ASSIGN2\n")
        truncated = "typeof value === 'number' ? Math.trunc(value) : value"
        self.assertEqual([each["known"] for each in conform(0, truncated)], [True])
        found = conform(1, f"value === null ? undefined : {truncated}")
        self.assertEqual(len(found), 2)
        self.assertEqual([each["known"] for each in found if "null" in each["program"]], [False])


# A checker of stlc that counts the calls, and first does the fault. The program is $p.
WRAPPER = """#!/bin/sh
p=$(cat "$1")
echo >>{folder}/calls
calls=$(wc -l <{folder}/calls)
refuse() {{ echo "$1" >&2; exit 1; }}
check() {{ {binary} check "$1"; }}
{fault}
check "$1"
"""


class KnownLines(ProductTest):
    HD = 'rejects-well-typed T-Hd "hd\\n"\n'

    def conform(self, status, fault, known, *flags, count=30):
        self.write("calls", "")
        self.write("known", known)
        self.write("tool", WRAPPER.format(folder=shlex.quote(str(self.folder)), binary=SELF, fault=fault)).chmod(0o755)
        return self.answer(status, *STLC, "--count", count, "--no-corpus", "--check-cmd", "./tool", "--known", "known", *flags)

    def new(self, *arguments, **options):
        return [each for each in self.conform(1, *arguments, **options)["disagreements"] if not each["known"]]

    def test_a_rejection_does_not_excuse_a_crash(self):
        self.conform(0, "case $p in *hd*) refuse unsupported; esac", self.HD)
        found = self.new('case $p in *hd*) check "$1" || kill -SEGV $$; refuse unsupported; esac', self.HD)
        self.assertEqual({each["kind"] for each in found}, {"crash"})

    def test_each_kind_needs_a_line(self):
        fault = 'case $p in *hd*) check "$1" || exit 0; refuse unsupported; esac'
        (found,) = self.new(fault, self.HD, count=40)
        self.assertEqual(found["kind"], "accepts-ill-typed")
        self.conform(0, fault, self.HD + found["known_line"], count=40)

    def test_each_message_needs_a_line(self):
        fault = 'case $p in *"(hd "*) refuse "error: unsupported";; *hd*) refuse "error: bare primitive"; esac'
        line = 'rejects-well-typed T-Hd "(hd nil)\\n"\n'
        (found,) = self.new(fault, line)
        self.assertIn(self.HD.strip(), found["known_line"].split("\n"))
        self.conform(0, fault, line + self.HD)

    def test_a_hang_does_not_excuse_one_that_was_cut_short(self):
        fault = '[ "$p" != hd ] || exec sleep 99; [ $calls != 20 ] || exec sleep 99'
        answer = self.conform(2, fault, 'timeout T-Hd "hd\\n"\n', "--timeout", 1, count=15)
        self.assertIn("may be another hang", answer["warnings"][-1])

    def test_a_rule_does_not_excuse_a_fault_that_only_uses_it(self):
        answer = self.conform(1, 'case $p in *"(hd "*) refuse unsupported; esac', "rejects-well-typed T-App\n", count=40)
        self.assertEqual(summary(answer), [("rejects-well-typed", "T-Hd")])
        self.assertIn("another rule", answer["warnings"][0])

    def test_a_program_does_not_excuse_a_fault_in_another_rule(self):
        for fault, line, rule in [("*nil*) refuse unknown", 'rejects-well-typed T-Hd "(hd nil)\\n"', "T-Nil"),
                                  ("*+*) exit 0", 'accepts-ill-typed T-App/argument "(+ +)\\n"', "T-Plus")]:
            self.assertEqual([each["rule"] for each in self.new(f"case $p in {fault}; esac", line)], [rule])

    def test_flaky_crashes_are_told_apart_by_their_messages(self):
        fault = 'case $calls in 5) echo out of memory >&2; kill -ABRT $$;; 15|20) echo failed in unify >&2; kill -ABRT $$; esac'
        self.assertCountEqual([each["count"] for each in self.new(fault, "crash\n", count=15)], [1, 2])

    def test_faults_of_syntax_are_told_apart_by_their_messages(self):
        self.write("tab.yaml", 'format: 1\nlanguage: stlc\ncases:\n- {name: tab, program: "((+\\t2) 4)", check: accept}')
        fault = 'case $p in *"  "*) refuse "double space";; *"\t"*) refuse "illegal character"; esac'
        (found,) = self.new(fault, 'rejects-well-typed "((+  2)3)"\n', "--corpus", "tab.yaml", count=5)
        self.assertIn("illegal character", found["observed"])

    def test_a_crash_on_the_reprinted_program_is_kept(self):
        fault = 'case $p in "(hd ((cons 41) nil))") kill -SEGV $$;; *hd*) refuse unsupported; esac'
        found = self.new(fault, 'rejects-well-typed T-Hd "(hd  ((cons 41) nil))\\n"\n', count=20)
        self.assertEqual([each["kind"] for each in found], ["crash"])

    def test_a_fault_that_hides_errors_may_be_listed_by_their_premises(self):
        fault = "case $p in *λ*) exit 0; esac"
        lines = [f"accepts-ill-typed {name}\n" for name in ("T-Var/bound", "T-App/function", "T-App/argument")]
        answer = self.conform(0, fault, "".join(lines))
        self.assertEqual((summary(answer), answer["unseen_known"]), ([("accepts-ill-typed", "T-Abs")], []))
        self.conform(1, fault, "".join(lines[1:]))

    def test_the_rule_for_a_limit_on_length_is_a_guess(self):
        self.assertEqual([each["guess"] for each in self.new('[ ${#p} -le 150 ] || refuse "too long"', "")], [True])


class Files(ProductTest):
    FILES = ["--report", "out.json", "--junit", "out.xml"]

    def test_warnings_and_rules_reach_every_report(self):
        answer = self.answer(1, *STLC, "--count", 10, "--check-cmd", "true", "--with", "T-Var/bound", *self.FILES)
        self.assertEqual((answer["rule_set"], answer["switches"]), ("repaired", ["T-Var/bound"]))
        (warning,) = answer["warnings"]
        suite = xml.parse(self.folder / "out.xml").find("testsuite")
        self.assertIn(warning, suite.find("system-err").text)
        self.assertEqual(suite.find("properties/property[@name='switches']").get("value"), "T-Var/bound")
        self.expect(0, "report", "--lang", "stlc", "--out", "site", "out.json")
        page = (self.folder / "site/stlc/conformance.html").read_text()
        self.assertIn(f"<dt>warning</dt><dd>{warning}", page)
        self.assertIn("<dt>with</dt><dd><code>T-Var/bound", page)

    def test_no_earlier_pass_survives_a_failed_run(self):
        def command(*flags, language="stlc", tool=f"{SELF} check {{}}"):
            return ["conform", language, *flags, "--seed", 1, "--count", 3, "--no-corpus", *self.FILES, "--check-cmd", tool]
        self.write("bad.lang.yaml", "[")
        bad_flags = ["--with", "no-such-switch"], ["--known", "missing"], ["--timeout", "abc"], ["--result", "valu"], ["--bogus"]
        for failing in [command(tool="false"), command(language="stcl"), command(language="bad.lang.yaml"),
                        *(command(*flags) for flags in bad_flags)]:
            self.expect(0, *command())
            self.assertTrue(json.loads((self.folder / "out.json").read_text())["finished"])
            self.expect(2, *failing)
            self.assertFalse(json.loads((self.folder / "out.json").read_text())["finished"])
            self.assertIsNotNone(xml.parse(self.folder / "out.xml").find(".//error"))
        self.refused("its run failed", "report", "--out", "site", "out.json")

    def test_a_bad_path_for_one_report_does_not_save_the_other(self):
        passing = [*STLC, "--count", 3, "--no-corpus", "--check-cmd", f"{SELF} check {{}}", "--report", "out.json"]
        self.expect(0, *passing)
        self.expect(2, *passing, "--junit", "missing/out.xml")
        self.assertFalse(json.loads((self.folder / "out.json").read_text())["finished"])

    def test_edited_programs_are_sent(self):
        command = [*STLC, "--count", 40, "--no-corpus", "--server", server(BINARY, "stlc")]
        self.assertGreaterEqual(self.answer(0, *command)["edited"], 20)
        self.assertEqual(self.answer(0, *command, "--no-edits")["edited"], 0)


load_tests = when_sanitized_only(
    "Grouping.test_a_loop_body_that_is_never_looked_at",
    "Files.test_edited_programs_are_sent",
)

if __name__ == "__main__":
    unittest.main()
