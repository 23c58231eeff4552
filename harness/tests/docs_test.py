"""The examples in the README and the docs are true, and their links lead somewhere."""
import re
import subprocess
import unittest

from product import BINARY, ROOT, ProductTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", page.read_text(), re.M | re.S)


def untimed(text):
    return re.sub(r"\d+\.\d+ s\b", "… s", text)


class Docs(ProductTest):
    def shell(self, script):
        """Runs the lines where ./soundcheck is the binary under test."""
        for name, target in (("soundcheck", BINARY), ("examples", ROOT / "examples")):
            if not (self.folder / name).is_symlink():
                (self.folder / name).symlink_to(target)
        return subprocess.run(["bash", "-ec", script], cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)

    def test_sessions_print_what_is_shown(self):
        """In a `console` block, a line of only … stands for any lines."""
        shown = [block for page in PAGES for block in blocks(page, "console") if page.name in ("README.md", "command-line.md", "coverage.md", "ott.md", "tutorial.md")]
        self.assertGreaterEqual(len(shown), 4)
        for block in shown:
            command, expected = block.split("\n", 1)
            pattern = "".join("(.*\n)*" if line == "…\n" else re.escape(line) for line in untimed(expected).splitlines(True))
            self.assertRegex(untimed(self.shell(command.removeprefix("$ ")).stdout), rf"\A{pattern}\Z", command)

    def test_recipes_succeed(self):
        for page in ("command-line.md", "corpus.md"):
            for block in blocks(ROOT / "docs" / page, "sh"):
                done = self.shell(block)
                self.assertEqual(done.returncode, 0, block + done.stdout)

    def test_the_sample_corpus_holds(self):
        self.assertEqual(self.answer(0, "corpus", self.write("c.yaml", blocks(ROOT / "docs/corpus.md", "yaml")[0]))["cases"], 2)

    def test_links(self):
        for page in PAGES:
            prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.S)
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), f"{page}: {path}")
                if anchor:
                    headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
                    self.assertIn(anchor, [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings], page)


if __name__ == "__main__":
    unittest.main()
