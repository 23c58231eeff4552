"""Files as people save them, input past the limits, and hostile text, in every language."""
import resource
import unittest

import shapes
from product import ProductTest, languages, soundcheck

LANGUAGES = languages()
COMMENT = {"stlc": "; {}\n", "oat": "/* {} */\n", "oat2": "/* {} */\n", "oatlite": "/* {} */\n"}


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


# A sanitizer reserves terabytes of address space, and cannot start under the cap.
CAPPED = {"preexec_fn": cap_memory} if soundcheck("--version", preexec_fn=cap_memory).returncode == 0 else {}


def ways_to_save(text):
    return [text.encode("utf-8-sig"), text.encode("utf-16"), b"\xfe\xff" + text.encode("utf-16-be"),
            text.replace("\n", "\r\n").encode(), text.replace("\n", "\r").encode(), text.rstrip("\n").encode()]


class Saving(ProductTest):
    def programs(self):
        for language, extension in LANGUAGES.items():
            program = self.answer(0, "generate", language, "--seed", 2, "--count", 1)["programs"][0]["program"]
            yield language, extension, program, COMMENT.get(language, "// {}\n")

    def outcome(self, name, content):
        return soundcheck("run", "--json", self.write(name, content)).stdout

    def test_programs(self):
        for language, extension, program, comment in self.programs():
            clean = self.outcome("a" + extension, program)
            self.assertIn('"outcome"', clean)
            commented = comment.format("naïve “λ”") + program
            for content in [*ways_to_save(commented), program.replace("\n  ", "\n\t"), comment.format("café ’").encode("cp1252") + program.encode()]:
                self.assertEqual(self.outcome("dé jà/Ü" + extension.upper(), content), clean, language)

    def test_lookalikes_are_named(self):
        for _, extension, program, _ in self.programs():
            for character, name in (("\u00a0", "no-break space"), ("“", "curly double quote")):
                self.assertIn(name, self.expect(1, "check", self.write("a" + extension, character + program)).stderr)

    def test_corpus_files(self):
        text = "# é\nformat: 1\nlanguage: stlc\ncases:\n- name: λ\n  run:\n    value:\t3\n  program: |\n    ((λ (x int)\n    \tx) 3)\n"
        for content in [*ways_to_save(text), b"# caf\xe9\n" + text.encode()]:
            self.write("ü/C.YML", content)
            self.assertEqual(self.answer(0, "corpus", "ü")["cases"], 1)

    def test_lookalikes_in_corpus_files_are_named(self):
        text = "format: 1\nlanguage: stlc\ncases:\n- name: a\n  program: 1\n  check: accept\n"
        for plain, typed, message in (("  program", "\u00a0\u00a0program", "line 5 holds U+00A0 (no-break space"),
                                      ("language: ", "language:\u00a0", "line 2 holds U+00A0 (no-break space"),
                                      ("check: ", "check:\u00a0", "no-break space"),
                                      ("accept", "accept\u00a0", "no-break space"),
                                      ("accept", "“accept”", "curly double quote"),
                                      ("  program", "\tprogram", "line 5 is indented with a tab")):
            self.refused(message, "corpus", self.write("a.yaml", text.replace(plain, typed)))

    def test_no_escape_reaches_a_message(self):
        escape = "\x1b[2J\x9b"
        for _, extension, program, comment in self.programs():
            path = self.write(escape + extension, comment.format(escape).rstrip("\n").replace("// ", ") // ").replace("; ", ") ; ") + " )")
            done = self.expect(1, "check", path)
            self.assertIn("\\x1B[2J", done.stderr)
            self.assertNotRegex(done.stderr + done.stdout, "[\x1b\x9b]")
            self.assertEqual(self.answer(1, "check", path)["verdict"], "syntax-error")


class Limits(ProductTest):
    def each(self, table):
        for (language, title), make in table.items():
            if language in LANGUAGES:
                yield f"{language}-{title}{LANGUAGES[language]}", make

    def test_nesting(self):
        for name, make in self.each(shapes.NESTED):
            with self.subTest(name):
                self.expect(0, "check", self.write(name, make(990)), **CAPPED)
                for levels in (1010, 300_000):
                    self.refused("nesting limit", "check", self.write(name, make(levels)), **CAPPED)

    def test_a_long_flat_program_is_not_nesting(self):
        for name, make in self.each(shapes.FLAT):
            with self.subTest(name):
                self.expect(0, "run", self.write(name, make(100_000 if CAPPED else 5_000)), **CAPPED)

    def test_file_size(self):
        big = b" " * ((16 << 20) + 1)
        self.refused("16 MiB", "check", self.write("a.stlc", big), **CAPPED)
        self.refused("16 MiB", "corpus", self.write("a.yaml", big), **CAPPED)
        self.refused("16 MiB", "check", "/dev/zero", "--lang", "stlc", **CAPPED)

    def test_yaml(self):
        doubling = "- &a0 x\n" + shapes.lines(60, "- &a{i} [*a{before}, *a{before}]")
        self.refused("aliases expand", "corpus", self.write("a.yaml", doubling), **CAPPED)
        self.refused("nesting limit", "corpus", self.write("a.yaml", "[" * 15_000_000), **CAPPED)


if __name__ == "__main__":
    unittest.main()
