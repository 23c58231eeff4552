"""`conform` against outside commands and servers that misbehave."""
import json
import os
import shlex
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

from product import BINARY, ProductTest, when_sanitized_only

CONFORM = ["conform", "stlc", "--seed", "1", "--count", "5"]


def has_ended(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].startswith("Z")
    except (FileNotFoundError, ProcessLookupError):
        return True


class Outside(ProductTest):
    def setUp(self):
        super().setUp()
        self.scratch = self.folder / "scratch 'of' \"ours\" $HOME"
        self.scratch.mkdir()
        self.pids = self.folder / "pids"
        self.env = {**os.environ, "TMPDIR": str(self.scratch), "SOUNDCHECK": BINARY, "PIDS": str(self.pids)}

    def tearDown(self):
        self.assertEqual(list(self.scratch.iterdir()), [])

    def eventually(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.02)

    def children_end(self):
        self.eventually(lambda: all(map(has_ended, self.pids.read_text().split())))

    def only_finding(self, *arguments):
        (found,) = self.answer(1, *CONFORM, *arguments, env=self.env)["disagreements"]
        return found


class Commands(Outside):
    HANG = 'sleep 300 & echo $! >>"$PIDS"; wait'

    def tool(self, body, name="tool"):
        self.write(name, f'#!/bin/sh\n{body}\nexec "$SOUNDCHECK" check "$1"\n').chmod(0o755)
        return ["--check-cmd", shlex.quote(f"./{name}") + " {}"]

    def on_tl(self, action):
        return self.tool(f'if grep -q tl "$1"; then {action}; fi')

    def test_a_hang_ends_with_its_children(self):
        found = self.only_finding(*self.on_tl(self.HANG), "--timeout", 1)
        self.assertEqual((found["cause"], found["program"]), ("timeout T-Tl", "tl\n"))
        self.children_end()

    def test_a_crash(self):
        found = self.only_finding(*self.on_tl("kill -SEGV $$"))
        self.assertEqual((found["cause"], found["program"]), ("crash T-Tl", "tl\n"))
        self.assertIn("signal 11", found["observed"])

    def test_a_flood(self):
        for flood in "yes", "yes >&2":
            found = self.only_finding(*self.on_tl(flood), "--output-cap", 100000)
            self.assertEqual((found["cause"], found["observed"]), ("crash T-Tl", "more than 100,000 bytes of output"))

    def test_failing_on_everything_is_one_finding(self):
        for kind, body in ("timeout", "exec >&- 2>&-; " + self.HANG), ("crash", "kill -KILL $$"):
            self.assertEqual(self.only_finding(*self.tool(body), "--timeout", 0.2 if kind == "timeout" else 5)["cause"], kind)
        self.children_end()

    def test_a_child_that_is_left_behind_neither_blocks_nor_survives(self):
        self.expect(0, *CONFORM, *self.tool('sleep 300 & echo $! >>"$PIDS"'), env=self.env)
        self.children_end()

    def test_each_run_has_a_folder_of_its_own(self):
        self.expect(0, *CONFORM, *self.tool("mkdir litter || exit"), env=self.env)
        self.assertFalse((self.folder / "litter").exists())

    def test_signals_end_the_children(self):
        for number in signal.SIGINT, signal.SIGTERM:
            self.pids.unlink(missing_ok=True)
            with subprocess.Popen([BINARY, *CONFORM, *self.tool(self.HANG), "--timeout", "300", "--json"],
                                  cwd=self.folder, env=self.env, stdout=subprocess.PIPE) as process:
                self.eventually(lambda: self.pids.exists() and self.pids.read_text())
                process.send_signal(number)
                answer = json.loads(process.communicate(timeout=60)[0])
            self.assertEqual((process.returncode, answer["interrupted"], answer["disagreements"]), (2, True, []))
            self.children_end()

    def test_paths_with_spaces_and_quotes(self):
        name = "my tools/it's a \"checker\"; $(x)"
        self.expect(0, *CONFORM, *self.tool("", name), env=self.env)
        self.expect(0, *CONFORM, "--check-cmd", f"sh {shlex.quote(name)}", env=self.env)
        self.expect(0, *CONFORM, "--check-cmd", """sh -c '"$SOUNDCHECK" check {}'""", env=self.env)

    def test_set_up_problems(self):
        self.write("plain", "true\n")
        self.write("headless", "true\n").chmod(0o755)
        for command, message in [("./missing {}", "does not exist"), ("no-such-checker {}", "not on the PATH"),
                                 ("./plain {}", "not an executable"), ("./headless {}", "#!"),
                                 ("sh -c no-such-checker", "exit status 127"), ("false", "set-up problem"),
                                 ("cat {} | true", "without a shell"), ("'true", "never closed"), (" ", "is empty")]:
            for flag in "--check-cmd", "--run-cmd":
                self.refused(message, *CONFORM, flag, command, env=self.env)


SERVER = """
import json, os, subprocess, sys, time
print(json.dumps({"protocol": 1, "requests": ["check", "run"]}), flush=True)
print(os.getpid(), file=open(os.environ["PIDS"], "a"), flush=True)
for line in sys.stdin:
    question = json.loads(line)
    command = [os.environ["SOUNDCHECK"], question["request"], "--json", "--lang", question["language"], "-"]
    answer = json.loads(subprocess.run(command, input=question["program"].encode(), capture_output=True).stdout)
    answer["id"] = question["id"]
    %s
    print(json.dumps(answer), flush=True)
"""


class Servers(Outside):
    def server(self, fault="pass"):
        self.write("server.py", SERVER % fault)
        return ["--server", f"{shlex.quote(sys.executable)} -S server.py", "--jobs", 1]

    def test_one_process_answers_everything(self):
        answer = self.answer(0, *CONFORM, *self.server(), env=self.env)
        self.assertGreater(min(answer["checks"], answer["runs"]), 5)
        self.assertEqual(len(self.pids.read_text().split()), 1)
        self.children_end()

    def test_it_is_started_again_after_a_crash_or_a_hang(self):
        for kind, action in ("crash", "sys.exit(3)"), ("crash", "answer['crash'] = 'oops'"), ("timeout", "time.sleep(300)"):
            found = self.only_finding(*self.server(f"if 'tl' in question['program']: {action}"), "--timeout", 1)
            self.assertEqual((found["cause"], found["program"]), (f"{kind} T-Tl", "tl\n"))
        self.children_end()

    def test_function_values_are_compared_up_to_bound_names(self):
        self.write("k.yaml", "format: 1\nlanguage: stlc\ncases:\n- {name: k, program: (λ (x int) (λ (y int) x)), check: accept}")
        for value, status in ("(λ (p int) (λ (q int) p))", 0), ("(λ (p int) (λ (p int) p))", 1), ("(((", 1):
            server = self.server(f"if answer.get('value') == '(λ (x int) (λ (y int) x))': answer['value'] = {value!r}")
            self.expect(status, *CONFORM, *server, "--corpus", "k.yaml", "--no-corpus", env=self.env)

    def test_a_wrong_kind_of_error(self):
        server = self.server("if answer.get('outcome') == 'error': answer['error']['kind'] = 'other'")
        answer = self.answer(1, *CONFORM, *server, env=self.env)
        self.assertEqual([each["rule"] for each in answer["disagreements"]], ["E-HdNil"])

    def test_breaking_the_protocol_is_a_set_up_problem(self):
        for fault, message in [("print('hello')", "one JSON object"), ("answer['id'] += 1", '"id"'),
                               ("answer['verdict'] = 'fine'", '"verdict"'), ("answer.pop('value', 0)", '"value"'),
                               ("answer['value'] = 1", "a string"), ("answer['verdict'] = 'reject'", "rejects every")]:
            self.refused(message, *CONFORM, *self.server(fault), env=self.env)
        self.refused("before its greeting", *CONFORM, "--server", "true", env=self.env)
        self.refused("before its greeting", *CONFORM, "--server", "cat", "--timeout", 0.02, env=self.env)


load_tests = when_sanitized_only(
    "Commands.test_a_crash",
    "Commands.test_signals_end_the_children",
    "Servers.test_one_process_answers_everything",
    "Servers.test_breaking_the_protocol_is_a_set_up_problem",
)

if __name__ == "__main__":
    unittest.main()
