"""How a user's definition is read: what each defn is for, what each formula means, and what is asked or doubted."""
import json
import unittest

from product import ROOT, ProductTest, soundcheck, when_sanitized_only

load_tests = when_sanitized_only("Roles")


def defn(form, name, *rules):
    """A rule is its premises and then its conclusion, joined by ' ;; '. The rules are NAME_1, NAME_2 and so on."""
    text = f"\ndefn {form} :: :: {name} :: {name}_ by\n"
    for number, rule in enumerate(rules, 1):
        *premises, conclusion = rule.split(" ;; ")
        text += "\n" + "".join(line + "\n" for line in premises) + f"---- :: {number}\n{conclusion}\n"
    return text


def sort(root, *forms):
    """A form is plain unless it has its own '::'."""
    lines = [form if "::" in form else f"{form} :: :: p{number}" for number, form in enumerate(forms)]
    return f"{root} :: {root}_ ::=\n" + "".join(f"  | {line}\n" for line in lines)


def calculus(*, terms=(), types=(), formulas=(), sorts="", typing=(), steps=(), defns="", empty="empty",
             look_up="x : T in G ;; G |- x : T", entry="x : T", substitution="[ v / x ] e", subst_form="[ e2 / x ] e1 :: M :: subst",
             application="G |- e2 : T1"):
    """Functions, booleans and numerals, with whatever is added."""
    return ("metavar x, y ::= {{ lex alphanum }}\nmetavar n ::= {{ lex numeral }} {{ coq nat }}\ngrammar\n"
            + sort("T", "bool", "nat", "T1 -> T2", *types, "( T ) :: S :: paren")
            + sort("e", "x", r"\ x : T . e :: :: lam (+ bind x in e +)", "e1 e2", "yes", "no", "n", *terms, subst_form, "( e ) :: S :: paren")
            + sort("v", r"\ x : T . e", "yes", "no", "n")
            + sort("G", empty, f"G , {entry}") + sorts
            + sort("formula", "judgement :: :: judgement", *(formulas or ["x : T in G"]))
            + "subrules v <:: e\ndefns J :: '' ::=\n"
            + defn("G |- e : T", "typing", look_up, f"G , {entry}1 |- e : T2 ;; G |- \\ x : T1 . e : T1 -> T2",
                   f"G |- e1 : T1 -> T2 ;; {application} ;; G |- e1 e2 : T2", "G |- yes : bool", "G |- no : bool", "G |- n : nat", *typing)
            + defn("e --> e'", "step", rf"( \ x : T . e ) v --> {substitution}", "e1 --> e1' ;; e1 e2 --> e1' e2",
                   "e --> e' ;; v e --> v e'", *steps) + defns)


def with_store(*, typing="G ; S |- {e} : {T}", fresh="l notin dom m", defns=""):
    """Cells that hold a unit or a cell."""
    def typed(e, T):
        return typing.format(e=e, T=T)
    return ("metavar x ::=\nmetavar l ::=\ngrammar\n" + sort("T", "Unit", "Ref T") + sort("e", "unit", "l", "new e", "get e")
            + sort("v", "unit", "l") + sort("G", "empty", "G , x : T") + sort("S", "empty", "S , l : T") + sort("m", "empty", "m , l |-> v")
            + sort("formula", "judgement :: :: judgement", "l : T in S", "m ( l ) = v", fresh)
            + "subrules v <:: e\ndefns J :: '' ::=\n"
            + defn(typed("e", "T"), "typing", typed("unit", "Unit"), "l : T in S ;; " + typed("l", "Ref T"),
                   typed("e", "T") + " ;; " + typed("new e", "Ref T"), typed("e", "Ref T") + " ;; " + typed("get e", "T"))
            + defn("e / m --> e' / m'", "step", f"{fresh} ;; new v / m --> l / m , l |-> v", "m ( l ) = v ;; get l / m --> v / m",
                   "e / m --> e' / m' ;; new e / m --> new e' / m'", "e / m --> e' / m' ;; get e / m --> get e' / m'") + defns)


def with_mode(finds, checks):
    """`pick` is stuck, and can only be checked."""
    return ("grammar\n" + sort("T", "bool", "nat") + sort("e", "yes", "pick", "id e") + sort("v", "yes") + sort("dir", checks, finds)
            + "subrules v <:: e\ndefns J :: '' ::=\n"
            + defn("|- e dir T", "typing", f"|- yes {finds} bool", f"|- pick {checks} T", f"|- e {finds} T ;; |- id e {finds} T")
            + defn("e --> e'", "step", "id e --> e"))


class ReadingTest(ProductTest):
    def define(self, text, **keys):
        self.write("d.ott", text)
        self.write("d.lang.yaml", "format: 1\nott: d.ott\n" + "".join(f"{key}: {json.dumps(value)}\n" for key, value in keys.items()))

    def search(self, status=0, count=50):
        done = self.expect(status, "test", "d.lang.yaml", "--seed", 1, "--count", count, "--jobs", 1, "--size", 12)
        return done.stdout + done.stderr

    def ask(self, command, program):
        return json.loads(soundcheck(command, "--lang", "d.lang.yaml", "--json", "-", stdin=program, cwd=self.folder).stdout)

    def verdicts(self, *programs):
        return [self.ask("check", program).get("verdict") for program in programs]

    def results(self, *programs):
        """The value of each, or else how its run ends."""
        return [answer.get("value") or answer.get("outcome", answer) for answer in (self.ask("run", program) for program in programs)]

    def asks(self, *words):
        message = self.ask("check", "yes")["error"]["message"]
        for word in words:
            self.assertIn(word, message)


class Roles(ReadingTest):
    def test_evaluation_by_a_closure_is_not_the_step(self):
        self.define(calculus(defns=defn("e -->* e'", "many", "e -->* e", "e1 --> e2 ;; e2 -->* e3 ;; e1 -->* e3")
                             + defn("e ==> e'", "evaluates", "e -->* v ;; e ==> v")))
        self.assertIn("a step is e --> e';", self.search())

    def test_a_step_is_preferred_to_the_head_step_inside_it(self):
        self.define(calculus(terms=["flip e"], typing=["G |- e : bool ;; G |- flip e : bool"],
                             steps=["e ~> e' ;; e --> e'", "e --> e' ;; flip e --> flip e'"],
                             defns=defn("e ~> e'", "head", "flip yes ~> no", "flip no ~> yes")))
        self.assertIn("a step is e --> e';", self.search())

    def test_the_typings_of_cells_and_of_configurations_are_told_from_those_that_they_serve(self):
        self.define(with_store(defns=defn("S |- m : S'", "cells", "S |- empty : empty",
                                          "S |- m : S' ;; empty ; S |- v : T ;; S |- m , l |-> v : S' , l : T")
                               + defn("S |- m ok", "store", "S |- m : S ;; S |- m ok")
                               + defn("|- < m , e > : T", "whole", "S |- m ok ;; empty ; S |- e : T ;; |- < m , e > : T")))
        shown = self.search()
        self.assertIn("typing is G ; S |- e : T; a step is e / m --> e' / m';", shown)
        self.assertIn("the store keeps S |- m ok\n", shown)

    def test_two_typings_of_a_store_are_asked_about(self):
        self.define(with_store(defns=defn("S |- m ok", "one", "S |- m ok") + defn("S |- m fine", "other", "S |- m fine")))
        self.asks("store: NAME   # one or other")

    def test_a_store_typing_is_an_input_wherever_it_stands(self):
        for typing in "G |- {{ S }} {e} : {T}", "G |- {e} : {T} @ S":
            with self.subTest(typing):
                self.define(with_store(typing=typing))
                self.assertIn("at the start: G is empty; S is empty; m is empty", self.search())
                self.assertEqual(self.verdicts("get new unit", "get l"), ["accept", "reject"])

    def test_a_program_starts_in_the_mode_that_finds_its_type(self):
        for finds, checks in ("=>", "<="), ("infer", "check"):
            with self.subTest(finds):
                self.define(with_mode(finds, checks))
                self.assertIn(f"at the start: dir is {finds}\n", self.search())
                self.assertEqual(self.ask("check", "id yes")["type"], "bool")
                self.assertEqual(self.verdicts("pick"), ["reject"])

    def test_any_other_mode_is_asked_for(self):
        self.define(with_mode("left", "right"))
        self.asks('start: {dir: "PHRASE"}   # right or left')
        self.define(with_mode("left", "right"), start={"dir": "right"})
        self.assertEqual(self.verdicts("pick", "yes"), ["accept", "reject"])

    def test_subtyping_is_found_behind_another_defn(self):
        self.define(calculus(types=["Top"], application="G |- e2 <= T1",
                             defns=defn("G |- e <= T", "fits", "G |- e : T1 ;; T1 <: T2 ;; G |- e <= T2")
                             + defn("T1 <: T2", "sub", "T <: T", "T <: Top", "T3 <: T1 ;; T2 <: T4 ;; T1 -> T2 <: T3 -> T4")))
        self.assertIn("a step may change the type by T1 <: T2", self.search())

    def test_values_may_be_a_grammar_that_terms_include(self):
        self.define("grammar\n" + sort("T", "bool") + sort("v", "yes", "no") + sort("e", "v", "id e") + "defns J :: '' ::=\n"
                    + defn("|- e : T", "typing", "|- v : bool", "|- e : T ;; |- id e : T") + defn("e --> e'", "step", "id e --> e"))
        self.assertIn("values are v\n", self.search())
        self.assertEqual(self.results("id id no"), ["no"])


class Errors(ReadingTest):
    def passed_outwards(self, word, **keys):
        self.define(calculus(terms=[f"{word} e"], typing=[f"G |- e : nat ;; G |- {word} e : T"],
                             steps=[f"e --> e' ;; {word} e --> {word} e'", f"( {word} v ) e --> {word} v", f"v1 ( {word} v ) --> {word} v",
                                    f"{word} ( {word} v ) --> {word} v"]), **keys)

    def test_a_form_that_is_called_an_error_is_one(self):
        self.passed_outwards("raise")
        shown = self.search()
        self.assertIn("errors are raise v\n", shown)
        self.assertNotIn("warning", shown)

    def test_a_form_that_only_behaves_like_one_is_asked_about(self):
        self.passed_outwards("absurd")
        self.asks('errors: ["absurd v"]')
        self.passed_outwards("absurd", errors=["absurd v"])
        self.assertEqual(self.results("absurd 1"), ["error"])
        self.passed_outwards("absurd", errors=[])
        self.assertEqual(self.results("absurd 1"), ["stuck"])

    def test_a_defn_may_say_which_programs_are_errors(self):
        for form, ending in ("{} err", "error"), ("{} has no error", "stuck"):
            self.define(calculus(terms=["oops"], typing=["G |- oops : T"],
                                 defns=defn(form.format("e"), "bad", form.format("oops"), f"{form.format('e')} ;; {form.format('v e')}")))
            self.assertEqual(self.results("oops", r"(\x:bool. x) oops"), [ending] * 2)


class Meanings(ReadingTest):
    def test_spellings_of_a_look_up(self):
        for formula, entry in [("x ~ T in G", "x : T"), ("# x : T in G", "# x : T"), ("! x : T in G", "! x : T"),
                               ("G ( x ) = T", "x : T"), ("x has type T in G", "x : T")]:
            with self.subTest(formula):
                self.define(calculus(formulas=[formula], entry=entry, look_up=f"{formula} ;; G |- x : T"))
                self.assertEqual(self.verdicts(r"\x:bool. x", "y"), ["accept", "reject"])

    def test_spellings_of_a_denied_look_up(self):
        for formula in "x : T notin G", "x : T ~ in G", "~ ( x : T in G )", "G ( x ) <> T":
            with self.subTest(formula):
                self.define(calculus(terms=["lacks x T"], formulas=["x : T in G"] * ("~ (" not in formula) + ["G ( x ) = T", formula],
                                     look_up="G ( x ) = T ;; G |- x : T", typing=[f"{formula} ;; G |- lacks x T : nat"]))
                self.assertEqual(self.verdicts(r"\x:bool. (lacks x nat)", r"\x:bool. (lacks x bool)"), ["accept", "reject"])
        self.assertIn("the denial of look-up for `G ( x ) <> T`", self.search(1))

    def test_an_undefined_location_is_a_fresh_one(self):
        for fresh in "m ( l ) undefined", "m ( l ) = none":
            with self.subTest(fresh):
                self.define(with_store(fresh=fresh))
                self.assertEqual(self.results("get get new new unit"), ["unit"])

    def test_a_look_up_with_a_strange_word_is_not_guessed(self):
        self.define(with_store(fresh="m ( l ) vacant"))
        self.asks("`m ( l ) vacant`, has no meaning")

    def test_an_empty_context_is_no_hole(self):
        self.define(calculus(empty="[]", types=["G ( x ) :: M :: at"], look_up="G |- x : G ( x )"))
        self.assertEqual(self.verdicts(r"(\x:bool. x) yes", "y"), ["accept", "reject"])

    def test_which_part_is_substituted_in(self):
        for form, hom, use in [("( x . e1 ) ^^ e2", "open_e_wrt_e [[x e1]] [[e2]]", "( x . e ) ^^ v"),
                               ("( x . e1 ) ^^ e2", "subst [[e2]] [[x]] [[e1]]", "( x . e ) ^^ v"),
                               ("put ( x , e1 ) e2", "open_rec 0 [[e2]] [[x e1]]", "put ( x , e ) v"),
                               ("e1 [ e2 / x ]", "subst [[e1]] [[x]] [[e2]]", "e [ v / x ]")]:
            with self.subTest(form=form, hom=hom):
                self.define(calculus(subst_form=f"{form} :: M :: subst {{{{ coq {hom} }}}}", substitution=use))
                self.assertEqual(self.results(r"(\x:bool. 3) yes", r"(\x:bool. x) yes"), ["3", "yes"])

    def test_comparisons(self):
        """Each is tried on 1 and 2, on 2 and 2, and on 0 and 2."""
        for formula, holds in [("n1 < n2 = true", "yny"), ("n1 < n2 = false", "nyn"), ("not n1 < n2", "nyn"), ("false = n1 >= n2", "yny"),
                               ("n1 = 0", "nny"), ("n1 <> 0", "yyn"), ("n1 > 1", "nyn"), ("1 >= n1", "yny"), ("not n1 = 0", "yyn"),
                               ("n1 mod 2 = 0", "nyy"), ("n2 = n1 + 1", "ynn"), ("not n2 = n1 + 1", "nyy")]:
            with self.subTest(formula):
                self.define(calculus(terms=["try n1 n2"], formulas=["x : T in G", formula], typing=[f"{formula} ;; G |- try n1 n2 : bool"]))
                self.assertEqual(self.verdicts("try 1 2", "try 2 2", "try 0 2"), ["accept" if each == "y" else "reject" for each in holds])

    def test_a_numeral_may_be_an_operand(self):
        self.define(calculus(terms=["pred n"], formulas=["x : T in G", "n' = n - 1"], typing=["G |- pred n : nat"],
                             steps=["n' = n - 1 ;; pred n --> n'"]))
        self.assertEqual(self.results("pred 5", "pred 0"), ["4", "0"])

    def test_no_word_of_a_calculation_is_passed_over(self):
        for formula in "n1 = n2 + n3 + 1", "n1 + n2 = n3 roughly", "twice n1 + n2 = n3":
            with self.subTest(formula):
                self.define(calculus(terms=["sum n1 n2 n3"], formulas=["x : T in G", formula], typing=[f"{formula} ;; G |- sum n1 n2 n3 : nat"]))
                self.asks(f"`{formula}`, has no meaning")

    def test_sugar_in_a_rule_is_what_its_hom_says(self):
        self.define(calculus(terms=["once e", r"same e :: S :: same {{ icho [[ ( \ y : bool . y ) e ]] }}"],
                             typing=["G |- e : bool ;; G |- once e : bool"], steps=["once e --> same e"]))
        self.assertEqual(self.results("once no"), ["no"])


class Messages(ReadingTest):
    def loose(self, *rules):
        """The warnings of metavariables that occur once."""
        self.define(calculus(types=["T1 * T2"], terms=["left e", "both e1 e2", "tag T e"], typing=rules))
        shown = soundcheck("test", "d.lang.yaml", "--count", 1, cwd=self.folder)
        self.assertIn("typing is", shown.stdout)
        return [line.split(": ")[2].split()[0] for line in (shown.stdout + shown.stderr).splitlines() if "only once" in line]

    def test_half_of_a_type_may_be_left_open(self):
        self.assertEqual(self.loose("G |- e : T1 * T2 ;; G |- left e : T1"), [])
        self.assertEqual(self.loose("G |- e : T1 ;; G |- left e : T1 * T2"), [])

    def test_a_slip_is_still_doubted(self):
        self.assertEqual(self.loose("G |- e : T1 * T2 ;; G |- left e : T3"), ["T1", "T2", "T3"])
        self.assertEqual(self.loose("G |- e1 : T1 -> T2 ;; G |- e2 : T2 ;; G |- both e1 e2 : T2"), ["T1"])
        self.assertEqual(self.loose("G |- e : T1 ;; G |- tag T1 e : T1 * T2"), ["T2"])
        self.assertEqual(self.loose("G |- e : bool ;; G |- left e : T"), ["T"])

    def test_a_circular_type_is_called_so(self):
        def why(program):
            done = self.expect(1, "check", "--lang", ROOT / "examples/ott/let-polymorphism.ott", "-", stdin=program)
            return done.stdout + done.stderr
        self.assertIn("a type would have to contain itself", why(r"\x. x x"))
        self.assertNotIn("contain itself", why("unit unit"))


class Completeness(ReadingTest):
    def gaps(self, *cases):
        self.write("c.yaml", "format: 1\nlanguage: d.ott\ncases:\n" + "".join(f"- {{name: c{n}, {case}}}\n" for n, case in enumerate(cases)))
        return "\n".join(self.answer(1, "corpus", "c.yaml", "--complete")["gaps"])

    def test_a_premise_is_shown_by_a_rejection_that_blames_a_rule_below_it(self):
        self.define(calculus())
        self.assertIn("typing_2/1", self.gaps("program: y, check: reject"))
        self.assertNotIn("typing_2/1", self.gaps(r"program: '\x:bool. y', check: reject, failed-rule: typing_1"))

    def test_the_rule_of_a_side_condition_is_shown_by_a_run_that_needs_it(self):
        self.define(calculus(terms=["flip e"], typing=["G |- e : bool ;; G |- flip e : bool"], steps=["ready e ;; flip e --> no"],
                             defns=defn("ready e", "ready", "ready yes", "ready no")))
        gaps = self.gaps("program: flip yes, run: {outcome: value}")
        self.assertNotIn("ready_1", gaps)
        self.assertIn("no case names or needs the rule ready_2", gaps)
        self.assertIn("no expected derivation names the rule step_4", gaps)

    def test_the_rules_that_type_a_store_are_not_demanded(self):
        self.define(with_store(defns=defn("S |- m ok", "store", "S |- m ok")))
        gaps = self.gaps("program: unit, type: Unit")
        self.assertIn("typing_3", gaps)
        self.assertNotIn("store_1", gaps)


if __name__ == "__main__":
    unittest.main()
