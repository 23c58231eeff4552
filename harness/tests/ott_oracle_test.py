"""Ott itself agrees with how we read each example, and can read the programs that we print."""
import itertools
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor

from product import ROOT, ProductTest, when_sanitized_only

load_tests = when_sanitized_only("Oracle.test_the_counts_of_rules_agree")

EXAMPLES = ROOT / "examples/ott"
PROGRAMS = 500
# Ott's time grows much faster than the length of a term.
SIZE = 16
GROUP_LENGTH = 2000


def examples():
    """The Ott files of each description, and each Ott file that no description names."""
    described = {}
    for path in sorted(EXAMPLES.rglob("*.lang.y*ml")):
        names = re.findall(r"[-+\w./]+\.ott", re.sub(r"#.*", "", path.read_text()))
        described[path] = [(path.parent / name).resolve() for name in names]
    parts = {part for files in described.values() for part in files}
    return described | {path: [path] for path in sorted(EXAMPLES.rglob("*.ott")) if path not in parts}


def ott(files, *options):
    merge = ["-merge", "true"] if len(files) > 1 else []
    return subprocess.run(["ott", "-colour", "false", *merge, *files, *options], stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, errors="replace", timeout=300).stdout


def rule_counts(files):
    """The good and the bad."""
    said = ott(files)
    counts = re.search(r"^Definition rules: +(\d+) good +(\d+) bad", said, re.M)
    return (int(counts[1]), int(counts[2])) if counts else said


def readings(files, goal, groups):
    """In how many ways Ott reads each group of programs. It builds its parser anew for each question, so a group
    is asked about as one term of a further grammar rule. The goal is a dialect and the root of the programs."""
    dialect, root = goal
    with tempfile.NamedTemporaryFile("w", suffix=".ott") as more:
        more.write(f"grammar\nprogramgroup :: programgroup_ ::=\n| {root} :: :: one\n| programgroup @@@ {root} :: :: more\n")
        more.flush()
        terms = [f":{dialect}programgroup: {' @@@ '.join(group)}" for group in groups]
        said = ott([*files, more.name], *(word for term in terms for word in ("-parse", term)))
    answers = said.split("\ntest parse: string ")[1:]
    assert len(answers) == len(groups), said[-2000:]
    return [answer.count("\n(St_node ") for answer in answers]


def misread(files, goal, programs):
    """The programs that Ott does not read in exactly one way, from the first group that has any."""
    groups = [[]]
    for program in programs:
        if sum(map(len, groups[-1])) > GROUP_LENGTH:
            groups.append([])
        groups[-1].append(program)
    for group, ways in zip(groups, readings(files, goal, groups)):
        if ways != 1:
            alone = readings(files, goal, [[program] for program in group])
            return {program: count for program, count in zip(group, alone) if count != 1} or {"a group": ways}
    return {}


def goal_of(files, programs):
    """The first grammar rule as which Ott reads all the programs. Its concrete dialect has no phrases of a subgrammar
    inside others, so a definition may need the symbolic one."""
    text = re.sub(r"\{\{.*?\}\}|%[^\n]*", "", "".join(path.read_text(errors="replace") for path in files), flags=re.S)
    roots = dict.fromkeys(re.findall(r"^\s*(?:grammar\s+)?([A-Za-z]\w*)[^\n:]*::[^\n:]*::=", text, re.M))
    for goal in itertools.product(["concrete_", ""], roots):
        if readings(files, goal, [programs]) != [0]:
            return goal
    raise AssertionError(f"Ott does not read these as terms of any one grammar rule: {programs}")


class Oracle(ProductTest):
    def test_the_counts_of_rules_agree(self):
        self.assertGreaterEqual(len(examples()), 4)
        for example, files in examples().items():
            with self.subTest(example.name):
                self.assertEqual(rule_counts(files), (len(self.answer(0, "rules", example)["rules"]), 0))

    def test_ott_reads_generated_programs(self):
        def ask(example, files):
            answer = self.answer(0, "generate", example, "--seed", 1, "--count", PROGRAMS, "--size", SIZE)
            programs = [each["program"].strip() for each in answer["programs"]]
            self.assertEqual(len(programs), PROGRAMS)
            return misread(files, goal_of(files, programs[:8]), programs)

        with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
            for example, answer in [(example, pool.submit(ask, example, files)) for example, files in examples().items()]:
                with self.subTest(example.name):
                    self.assertEqual(answer.result(), {})

    def test_the_test(self):
        loose = [self.write("loose.ott", "grammar\ne :: e_ ::=\n| a :: :: a\n| e1 + e2 :: :: add\n| ( e ) :: S :: paren\n")]
        goal = goal_of(loose, ["a + a"])
        self.assertEqual(misread(loose, goal, ["a + a + a", "(a + a) + a"]), {"a + a + a": 2})
        self.assertEqual(misread(loose, goal, ["(a + a) + a"] * (GROUP_LENGTH // 11 + 2) + ["a +"]), {"a +": 0})


if __name__ == "__main__":
    if not shutil.which("ott"):
        print("skipped: ott is not installed")
        sys.exit(77)
    unittest.main()
