"""Compiles what --latex prints, and reads the PDF back. The files stay in build/rendering, to be looked at."""
import re
import subprocess
import unittest

from product import ROOT, ProductTest, languages, soundcheck

KEPT = ROOT / "build/rendering"
PACKAGES = "mathpartir", "bussproofs"


class PdflatexTest(ProductTest):
    def latex(self, package, *arguments):
        return self.expect(0, *arguments, "--latex", "--latex-package", package).stdout

    def compile(self, name, document):
        """The text of the PDF. Nothing may stick out of the page or lack a glyph."""
        KEPT.mkdir(parents=True, exist_ok=True)
        (KEPT / f"{name}.tex").write_text(document, encoding="ascii")
        done = subprocess.run(["pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", name],
                              cwd=KEPT, capture_output=True, text=True, errors="replace", timeout=900)
        self.assertEqual(done.returncode, 0, done.stdout[-2000:])
        log = (KEPT / f"{name}.log").read_text(errors="replace")
        self.assertEqual(re.findall(r"Overfull .*|Missing character.*", log), [], name)
        return subprocess.check_output(["pdftotext", "-raw", KEPT / f"{name}.pdf", "-"], text=True)

    def paste(self, name, package, *pieces, preamble=""):
        """Into a plain article, with only the packages that the pieces ask for."""
        return self.compile(f"{name}-{package}", "\n".join(
            [rf"\documentclass{{article}}{preamble}\usepackage{{amssymb,{package}}}\begin{{document}}", *pieces,
             r"\end{document}"]))

    def test_every_rule(self):
        letters = lambda text: re.sub("[^a-z0-9]", "", text.lower())
        for language in languages():
            for package in PACKAGES:
                with self.subTest(language=language, package=package):
                    text = letters(self.paste(f"rules-{language}", package, self.latex(package, "rules", language)))
                    rules = self.answer(0, "rules", language)["rules"]
                    self.assertEqual([each["name"] for each in rules if letters(each["name"]) not in text], [])

    def test_derivations_and_traces_of_random_programs(self):
        for language, extension in languages().items():
            self.expect(0, "generate", language, "--seed", 1, "--count", 6, "--out", language)
            programs = sorted((self.folder / language).glob(f"*{extension}"))
            self.assertEqual(len(programs), 6)
            for package in PACKAGES:
                with self.subTest(language=language, package=package):
                    pieces = [self.latex(package, "check", each, "--derivation") for each in programs]
                    pieces += [soundcheck("run", each, "--trace", "--latex", "--fuel", 30).stdout for each in programs]
                    self.assertTrue(all(pieces))
                    self.paste(f"programs-{language}", package, *pieces)

    def test_strings_show_as_their_text(self):
        strings = [r"\\end{document}%", "</script><b>", "$#&_^^M~", "--<<>>,,''``!`?`", "[*]"]
        self.write("text.tjs", "".join(f'var x{i} = "{each}"; ' for i, each in enumerate(strings)) + '"é ç λ→ 漢 😀";')
        for package in PACKAGES:
            for command in "check", "run":
                with self.subTest(package=package, command=command):
                    document = self.latex(package, command, "text.tjs", "--latex-document")
                    text = self.compile(f"strings-{command}-{package}", document)
                    for each in *strings, "<U+6F22>", "<U+1F600>":
                        self.assertIn(each, text)
        narrow = self.latex("mathpartir", "run", "text.tjs", "--latex-width", 280)
        text = self.paste("strings-t1", "mathpartir", narrow, preamble=r"\usepackage[T1]{fontenc}\usepackage{times}")
        for each in strings:
            self.assertIn(each, text)

    def test_every_character_of_the_tables_and_beyond(self):
        codes = [*range(0x20, 0x180), *range(0x370, 0x400), 0x1D62, *range(0x2000, 0x2028),
                 *range(0x202A, 0x2400), *range(0x25A0, 0x2800), 0x2C7C]
        text = "".join(chr(code) for code in codes if chr(code) not in '"\\')
        self.write("all.tjs", f'"{text}";')
        self.assertIn("<U+2603>", self.paste("characters", "mathpartir", self.latex("mathpartir", "run", "all.tjs")))

    def test_derivations_too_wide_and_too_deep_for_one_box(self):
        self.write("wide.oatl", "int i = 0;" + "i = i + 1;" * 400 + "return i;")
        self.write("deep.oatl", "return " + "1 + (" * 400 + "1" + ")" * 400 + ";")
        for package in PACKAGES:
            for name in "wide", "deep":
                with self.subTest(package=package, name=name):
                    text = self.compile(f"{name}-{package}", self.latex(package, "check", f"{name}.oatl", "--latex-document"))
                    self.assertEqual(len(re.findall("typ.?bop", text)), 400)


if __name__ == "__main__":
    unittest.main()
