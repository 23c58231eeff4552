"""Installs soundcheck, packages it, and builds examples/own-language against it in both ways.

Usage: package_test.py BUILD_FOLDER [TEST]...
"""
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(sys.argv.pop(1)).resolve()
LAYERS = ["syntax", "interpreters", "checkers", "properties", "harness"]


def cached(name):
    return re.search(rf"^{name}:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text(), re.M)[1]


def names_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*")}


class PackageTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def run_command(self, *command, status=0):
        done = subprocess.run(list(map(str, command)), cwd=self.folder, capture_output=True, text=True, timeout=1800)
        self.assertEqual(done.returncode, status, f"{command}\n{done.stdout[-4000:]}\n{done.stderr[-4000:]}")
        return done

    def install(self):
        """An installation that has been moved since, so that nothing can rely on where it was made."""
        self.run_command("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        return (self.folder / "first").rename(self.folder / "a prefix")

    def expect_working(self, prefix):
        program = prefix / "bin/soundcheck"
        self.assertEqual(self.run_command(program, "--version").stdout, f"soundcheck {cached('CMAKE_PROJECT_VERSION')}\n")
        self.assertFalse(str(ROOT).encode() + b"/corpus" in program.read_bytes())
        self.assertEqual([path for path in prefix.rglob("*") if path.is_symlink()], [])
        link = self.folder / "link"
        link.symlink_to(program)
        report = json.loads(self.run_command(link, "test", "--count", "5", "--seed", "1", "--json").stdout)
        self.assertGreater(report["cases"], 0)
        # The corpus that it read is its own.
        shutil.rmtree(prefix / "share/soundcheck/corpus")
        self.assertIn("share/soundcheck/corpus", self.run_command(link, "corpus", status=2).stderr)

    def configure_example(self, *options):
        shutil.copytree(ROOT / "examples/own-language", self.folder / "arith", ignore=shutil.ignore_patterns("build"))
        self.run_command("cmake", "-S", "arith", "-B", "out", "-G", "Ninja", "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror",
                         f"-DCMAKE_CXX_COMPILER={cached('CMAKE_CXX_COMPILER')}", *options)

    def expect_working_example(self):
        self.run_command("cmake", "--build", "out")
        self.assertIn("0 tests failed out of 3", self.run_command("ctest", "--test-dir", "out").stdout)
        found = self.run_command("out/bin/arithcheck", "test", "--with", "T-If/condition", "--seed", "1", "--json", status=1)
        [counterexample] = json.loads(found.stdout)["results"][0]["counterexamples"]
        self.assertEqual(counterexample["property"], "progress")
        self.assertRegex(counterexample["program"], r"^if zero then \w+ else \w+\n$")


class Install(PackageTest):
    def test_the_manual_page_has_every_command_and_option(self):
        prefix = self.install()
        shown = self.run_command("groff", "-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=200n", prefix / "share/man/man1/soundcheck.1")
        self.assertEqual(shown.stderr, "")
        overview = self.run_command(prefix / "bin/soundcheck", "--help").stdout
        commands = re.findall(r"^  (\S+)", overview.split("Subcommands:")[1].split("\n\n")[0], re.M)
        self.assertIn("test", commands)
        for command in commands:
            section = re.search(rf"^   soundcheck {command} .*?(?=^   soundcheck |^LANGUAGES)", shown.stdout, re.M | re.S)[0]
            options = set(re.findall(r"--[a-z-]+", self.run_command(prefix / "bin/soundcheck", command, "--help").stdout))
            self.assertEqual({option for option in options if option not in section}, {"--help"})

    def test_another_project_finds_the_package(self):
        prefix = self.install()
        for path in prefix.rglob("*.cmake"):
            self.assertNotIn(f"{ROOT}/", path.read_text(), path)
        self.configure_example(f"-DCMAKE_PREFIX_PATH={prefix}")
        self.expect_working_example()

    def test_a_project_with_no_compiler_tests_its_own_definition(self):
        prefix = self.install()
        project = shutil.copytree(prefix / "share/doc/soundcheck/examples/ott", self.folder / "my calculus")
        self.assertEqual(names_in(project), names_in(ROOT / "examples/ott"))
        (project / "CMakeLists.txt").write_text("""
            cmake_minimum_required(VERSION 3.25)
            project(calculus NONE)
            find_package(soundcheck 0.1 REQUIRED)
            enable_testing()
            soundcheck_add_definition_tests(mine DEFINITION tutorial.ott CORPUS tutorial.corpus.yaml)
            soundcheck_add_definition_tests(typo DEFINITION faulty/tutorial-typo.ott UNSOUND OPTIONS --seed 2)
            """)
        self.run_command("cmake", "-S", project, "-B", "out", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.assertNotIn("CMAKE_CXX_COMPILER", (self.folder / "out/CMakeCache.txt").read_text())
        self.assertIn("0 tests failed out of 3", self.run_command("ctest", "--test-dir", "out").stdout)
        # A fault fails the first entry, and a file that cannot be read is no counterexample.
        (project / "faulty/tutorial-typo.ott").replace(project / "tutorial.ott")
        failed = self.run_command("ctest", "--test-dir", "out", "-L", "soundness", status=8).stdout
        self.assertIn("2 tests failed out of 2", failed)

    def test_the_debian_package_works_wherever_it_is_unpacked(self):
        self.run_command("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        [package] = self.folder.glob("soundcheck_*.deb")
        self.assertIn("libyaml-cpp", self.run_command("dpkg-deb", "--field", package, "Depends").stdout)
        self.run_command("dpkg-deb", "--extract", package, "root")
        self.assertTrue((self.folder / "root/usr/share/man/man1/soundcheck.1").exists())
        self.expect_working(self.folder / "root/usr")


class Fetch(PackageTest):
    def test_another_project_fetches_the_source(self):
        # A repository of the files as they are now, committed or not.
        for name in *LAYERS, "cmake":
            shutil.copytree(ROOT / name, self.folder / "origin" / name)
        shutil.copy(ROOT / "CMakeLists.txt", self.folder / "origin")
        git = ["git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
        for arguments in ["init", "--initial-branch=main"], ["add", "."], ["commit", "--message=Copy"]:
            self.run_command(*git, *arguments)
        self.configure_example(f"-DSOUNDCHECK_URL={(self.folder / 'origin').as_uri()}", "-DCMAKE_OPTIMIZE_DEPENDENCIES=ON")

        plan = self.run_command("ninja", "-C", "out", "-t", "commands", "arithcheck").stdout
        self.assertIn("libsoundcheck_harness.a", plan)
        everything = (self.folder / "out/build.ninja").read_text()
        for language in ROOT.glob("properties/*/language.cpp"):
            self.assertFalse(f"/{language.parent.name}/" in everything, language.parent.name)
        self.assertIsNone(re.search(r"-lz3|libz3|gtest|rapidcheck", everything))
        # The rest compiles the whole harness a second time, which takes minutes.
        self.run_command("cmake", "--build", "out", "--target", "arith_syntax")
        if os.environ.get("SOUNDCHECK_FULL_FETCH"):
            self.expect_working_example()


if __name__ == "__main__":
    unittest.main()
