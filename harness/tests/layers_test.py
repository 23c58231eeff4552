"""Includes point one way, no language includes another, and generic code names no language."""
import re
import unittest

from product import ROOT

LAYERS = ["syntax", "interpreters", "checkers", "properties", "harness"]
LANGUAGES = {path.parent.name for path in ROOT.glob("syntax/*/rules.yaml")} | {"ott"}


def place(parts):
    """The layer's rank, and the language or None."""
    return LAYERS.index(parts[0]), parts[1] if parts[1] in LANGUAGES else None


def faults(parts, text):
    rank, language = place(parts)
    # A unit test runs the whole language, so it may reach up as far as the properties.
    if parts[-1].endswith("_test.cpp"):
        rank = max(rank, LAYERS.index("properties"))
    for included in re.findall(r'#include "([^"]+/[^"]+)"', text):
        its_rank, its_language = place(included.split("/"))
        if its_rank > rank or its_language not in (None, language):
            yield f"includes {included}"
    if language is None:
        yield from (f"names {name}" for name in LANGUAGES if re.search(rf'\b{name}::|"{name}"', text))


class Layers(unittest.TestCase):
    def test_the_source(self):
        files = [path for layer in LAYERS for path in (ROOT / layer).rglob("*.[ch]pp")]
        self.assertGreater(len(files), 100)
        self.assertEqual([f"{path} {fault}" for path in files for fault in faults(path.relative_to(ROOT).parts, path.read_text())], [])

    def test_the_test(self):
        for path, text in [("syntax/a.cpp", '#include "checkers/judge.hpp"'), ("harness/a.cpp", '#include "syntax/stlc/tree.hpp"'),
                           ("properties/a.cpp", 'name == "stlc"'), ("harness/a.cpp", "ott::load(paths)")]:
            self.assertTrue(list(faults(path.split("/"), text)), path)


if __name__ == "__main__":
    unittest.main()
