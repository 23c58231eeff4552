"""Runs the soundcheck binary as a user would. ctest names it in $SOUNDCHECK."""
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BINARY = os.environ.get("SOUNDCHECK", str(ROOT / "build/bin/soundcheck"))


def soundcheck(*arguments, stdin=b"", **options):
    """The finished process, with its output as text."""
    done = subprocess.run([BINARY, *map(str, arguments)], capture_output=True, timeout=300,
                          input=stdin.encode() if isinstance(stdin, str) else stdin, **options)
    done.stdout = done.stdout.decode(errors="surrogateescape")
    done.stderr = done.stderr.decode(errors="surrogateescape")
    return done


def languages():
    """The extension of each language that was built, by name."""
    return dict(re.findall(r"^  (\w+) +(\.\w+) ", soundcheck("--help").stdout, re.M))


def when_sanitized_only(*names):
    """A script's `load_tests`. A sanitized binary is slow to start, so of tests that start it hundreds of times,
    only the named ones run."""
    def load_tests(loader, tests, _):
        sanitized = os.environ.get("SOUNDCHECK_SANITIZED")
        return loader.loadTestsFromNames(names, sys.modules["__main__"]) if sanitized else tests
    return load_tests


class ProductTest(unittest.TestCase):
    """Each test has a scratch folder, in which its commands run."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def expect(self, status, *arguments, **options):
        done = soundcheck(*arguments, cwd=self.folder, **options)
        self.assertEqual(done.returncode, status, f"{arguments}\n{done.stdout[-3000:]}\n{done.stderr[-3000:]}")
        return done

    def answer(self, status, command, *arguments, **options):
        """The JSON that the command prints."""
        answer = json.loads(self.expect(status, command, "--json", *arguments, **options).stdout.encode())
        self.assertEqual(answer["format"], 1)
        return answer

    def refused(self, message, *arguments, **options):
        """The command ends with status 2, and says why on standard error."""
        self.assertIn(message, self.expect(2, *arguments, **options).stderr)
