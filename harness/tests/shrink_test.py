"""`shrink` minimises a user's own program."""
import unittest

from product import ProductTest

BIG = "((λ (f (int → int)) (f (hd (tl ((cons 41) ((cons 2) nil)))))) (+ 17)) ; a remark\n"


class Shrink(ProductTest):
    def setUp(self):
        super().setUp()
        self.file = self.write("it's \"big\".stlc", BIG)

    def tearDown(self):
        self.assertEqual(self.file.read_text(), BIG)

    def test_while_a_property_fails(self):
        answer = self.answer(0, "shrink", self.file, "--with", "lists-5")
        self.assertEqual((answer["program"], answer["property"]), ("(tl ((cons 0) nil))\n", "preservation"))
        self.assertEqual((answer["original_size"], answer["size"], answer["shrunk"]), (20, 7, True))

    def test_there_must_be_something_to_keep(self):
        self.refused("no property fails", "shrink", self.file)
        self.refused("is not accepted", "shrink", self.write("bad.stlc", "(1 2)"))
        self.refused("exit status 1", "shrink", self.file, "--while", "false")
        self.refused("no answer within", "shrink", self.file, "--while", "sh -c 'sleep 300'", "--timeout", 0.1)
        self.refused("not on the PATH", "shrink", self.file, "--while", "no-such-command")
        self.refused("need --while", "shrink", self.file, "--keep-verdict")

    def test_while_a_command_succeeds(self):
        self.assertEqual(self.expect(0, "shrink", self.file, "--while", "grep -q 41 {}").stdout, "41\n")
        self.assertEqual(self.expect(0, "shrink", "-", "--lang", "stlc", "--while", "grep -q 17", "--stdin", stdin=BIG).stdout, "17\n")

    def test_the_command_must_read_the_candidate(self):
        self.write("a.stlc", BIG)
        self.refused("write {}", "shrink", "a.stlc", "--while", "grep -q 41 a.stlc")

    def test_keeping_the_verdict(self):
        names_f = ["shrink", self.file, "--while", "grep -qw f {}", "--out", "small.stlc"]
        self.assertEqual(self.expect(0, *names_f).stdout, "")
        self.expect(1, "check", "small.stlc")
        self.expect(0, *names_f, "--keep-verdict")
        self.expect(0, "check", "small.stlc")

    def test_what_the_tree_forgets_is_shrunk_as_text(self):
        self.assertEqual(self.expect(0, "shrink", self.file, "--while", "grep -q remark {}").stdout, "remark")
        broken = self.write("broken.stlc", "(((\nλ 1 @ 2\n)")
        answer = self.answer(0, "shrink", broken, "--while", "grep -q @ {}")
        self.assertEqual((answer["program"], answer["size"]), ("@", None))

    def test_a_bad_path_is_refused_before_the_command_is_run(self):
        self.refused("cannot write no/such", "shrink", self.file, "--while", "false {}", "--out", "no/such")


if __name__ == "__main__":
    unittest.main()
