"""What --latex prints. rendering/pdflatex_test.py compiles it."""
import re
import unittest

from product import ProductTest, languages


@unittest.skipUnless({"stlc", "oatlite"} <= languages().keys(), "stlc or oatlite was not built")
class LatexTest(ProductTest):
    def latex(self, *arguments, status=0):
        return " ".join(self.expect(status, *arguments, "--latex").stdout.split())

    def test_a_rule_for_mathpartir(self):
        self.assertIn(r"\inferrule[T-App] {\Gamma \vdash M : (\tau \rightarrow \sigma) \\ \Gamma \vdash N : \tau} "
                      r"{\Gamma \vdash (M\;N) : \sigma}", self.latex("rules", "stlc", "T-App"))

    def test_a_rule_for_bussproofs(self):
        self.assertIn(r"\AxiomC{$n = n_{1} + n_{2}$} \RightLabel{\scriptsize\textsc{E-Plus}} "
                      r"\UnaryInfC{$(({+}\;n_{1})\;n_{2}) \longrightarrow n$} \DisplayProof",
                      self.latex("rules", "stlc", "E-Plus", "--latex-package", "bussproofs"))

    def test_keywords_metavariables_and_indices_are_told_apart(self):
        self.assertIn(r"\mathsf{while}\;(\mathit{exp})\;\mathit{block}", self.latex("rules", "oatlite", "typ_while"))
        self.assertIn(r"L_{i-1};\mathsf{rt} \vdash \mathit{stmt}_{i}", self.latex("rules", "oatlite", "typ_stmts"))

    def test_every_rule_and_erratum_is_set_and_every_symbol_is_known(self):
        for language in languages():
            listed, latex = self.answer(0, "rules", language), self.latex("rules", language)
            errata = [each for each in listed["switches"] if "printed" in each]
            self.assertEqual(latex.count(r"\inferrule["), len(listed["rules"]) + len(errata))
            self.assertTrue(latex.isascii())
            self.assertNotIn("<U+", latex)

    def test_a_big_derivation_is_cut_into_parts_and_loses_no_node(self):
        self.write("long.oatl", "int i = 0;" + "if (i) { i = i * (i + 2); } else {}" * 30 + "return i;")
        nodes = self.expect(0, "check", "long.oatl", "--derivation", "--json").stdout.count('"rule"')
        for package, bar in ("mathpartir", r"\inferrule*"), ("bussproofs", "InfC{"):
            latex = self.latex("check", "long.oatl", "--derivation", "--latex-package", package)
            self.assertEqual(latex.count(bar), nodes)
            cited = re.findall(r"D\}_\{(\d+)\}(?: \\;\\cdots\\; \\mathcal\{D\}_\{(\d+)\})?(?! =)", latex)
            self.assertEqual([n for first, last in cited for n in range(int(first), int(last or first) + 1)],
                             [int(n) for n in re.findall(r"D\}_\{(\d+)\} =", latex)])
            self.assertGreater(len(cited), 1)

    def test_a_trace_underlines_the_redex_and_says_how_it_ends(self):
        self.write("empty.stlc", "(hd (tl ((cons 1) nil)))")
        latex = self.latex("run", "empty.stlc", "--trace", status=1)
        self.assertIn(r"\texttt{(hd }\underline{\texttt{(tl ((cons 1) nil))}}\texttt{)}", latex)
        self.assertIn(r"\textsc{E-Argument, E-Tl}", latex)
        self.assertIn(r"{error\quad}", latex)

    def test_a_string_cannot_end_the_document(self):
        self.write("text.oatl", r'string s = "\\end{document}%"; return 0;')
        for command in "check", "run":
            latex = self.latex(command, "text.oatl", "--latex-document")
            self.assertEqual((latex.count(r"\end{document}"), latex.count("%")), (1, 0))
            self.assertIn(r"\symbol{92}end\symbol{123}document\symbol{125}\symbol{37}", latex)

    def test_a_rejected_program_gives_no_latex(self):
        self.write("wrong.stlc", "(1 1)")
        for command in "check", "run":
            self.assertEqual(self.latex(command, "wrong.stlc", "--latex-document", status=1), "")

    def test_bad_usage(self):
        self.write("one.stlc", "1")
        self.refused("give one of them", "check", "one.stlc", "--latex", "--smt")
        self.expect(2, "rules", "stlc", "--latex", "--json")
        self.refused("bussproofs", "rules", "stlc", "--latex-package", "busproofs")
        self.refused("--latex-width", "rules", "stlc", "--latex-width", 0)


if __name__ == "__main__":
    unittest.main()
