"""The largest --size gives programs that can be built and tested in bounded memory."""
import os
import resource
import unittest

from product import ProductTest, languages

LARGEST = 100_000


def within_a_gigabyte():
    # A sanitized binary reserves terabytes of address space.
    if not os.environ.get("SOUNDCHECK_SANITIZED"):
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


class LargePrograms(ProductTest):
    def test_the_largest_size_ends_in_a_verdict(self):
        for language in sorted({"oat", "oat2", "oatlite", "records", "stlc", "tinyjs"} & set(languages())):
            with self.subTest(language):
                done = self.expect(0, "test", language, "--no-corpus", "-j1", "--seed", 1, "--count", 2,
                                   "--size", LARGEST, preexec_fn=within_a_gigabyte)
                self.assertIn("Held on 2 programs", done.stdout)

    @unittest.skipUnless("oat" in languages(), "oat was not built")
    def test_an_oat_program_grows_in_step_with_its_budget(self):
        def length(size):
            return len(self.expect(0, "generate", "oat", "--seed", 1, "--count", 3, "--size", size,
                                   preexec_fn=within_a_gigabyte).stdout)
        self.assertTrue(5 < length(LARGEST) / length(LARGEST // 10) < 20)


if __name__ == "__main__":
    unittest.main()
