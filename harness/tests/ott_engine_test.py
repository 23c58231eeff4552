"""The search that runs a user's rules: what it must accept, must not accept, must find, and must admit that it cannot decide."""
import shlex
import sys
import unittest

from ott_reading_test import ReadingTest, calculus, defn, sort
from product import BINARY, ROOT, when_sanitized_only

sys.path.insert(0, str(ROOT / "harness/bench"))
from seeded_bugs import EXAMPLES, bugs

load_tests = when_sanitized_only("Proofs", "Scopes")

# A definition is put together from features. In their rules, `|-` and `-->` stand for the whole judgement's form.
FUNCTIONS = {
    "types": ["T1 -> T2"], "terms": [r"\ x : T . e :: :: lam (+ bind x in e +)", "e1 e2"], "values": [r"\ x : T . e"],
    "typing": [r"G , x : T1 |- e : T2 ;; G |- \ x : T1 . e : T1 -> T2", "G |- e1 : T1 -> T2 ;; G |- e2 : T1 ;; G |- e1 e2 : T2"],
    "steps": [r"( \ x : T . e ) v --> [ v / x ] e", "e1 --> e1' ;; e1 e2 --> e1' e2", "e --> e' ;; v e --> v e'"]}
BARE_FUNCTIONS = {key: [each.replace(r"\ x : T1 .", r"\ x .").replace(r"\ x : T .", r"\ x .") for each in lines]
                  for key, lines in FUNCTIONS.items()}
BOOLEANS = {
    "types": ["bool"], "terms": ["true", "false", "if e1 then e2 else e3"], "values": ["true", "false"],
    "typing": ["G |- true : bool", "G |- false : bool", "G |- e1 : bool ;; G |- e2 : T ;; G |- e3 : T ;; G |- if e1 then e2 else e3 : T"],
    "steps": ["if true then e2 else e3 --> e2", "if false then e2 else e3 --> e3",
              "e1 --> e1' ;; if e1 then e2 else e3 --> if e1' then e2 else e3"]}
UNIT = {"types": ["Unit"], "terms": ["unit"], "values": ["unit"], "typing": ["G |- unit : Unit"]}
PAIRS = {
    "types": ["T1 * T2"], "terms": ["< e1 , e2 >"], "values": ["< v1 , v2 >"],
    "typing": ["G |- e1 : T1 ;; G |- e2 : T2 ;; G |- < e1 , e2 > : T1 * T2"],
    "steps": ["e1 --> e1' ;; < e1 , e2 > --> < e1' , e2 >", "e --> e' ;; < v , e > --> < v , e' >"]}
ARMS = "of inl x => e1 | inr y => e2"
SUMS = {
    "types": ["T1 + T2"], "values": ["inl v", "inr v"],
    "terms": ["inl e", "inr e", "case e of inl x => e1 '|' inr y => e2 :: :: case (+ bind x in e1 +) (+ bind y in e2 +)"],
    "typing": ["G |- e : T1 ;; G |- inl e : T1 + T2", "G |- e : T2 ;; G |- inr e : T1 + T2",
               f"G |- e : T1 + T2 ;; G , x : T1 |- e1 : T ;; G , y : T2 |- e2 : T ;; G |- case e {ARMS} : T"],
    "steps": [f"case inl v {ARMS} --> [ v / x ] e1", f"case inr v {ARMS} --> [ v / y ] e2", f"e --> e' ;; case e {ARMS} --> case e' {ARMS}",
              "e --> e' ;; inl e --> inl e'", "e --> e' ;; inr e --> inr e'"]}
CELLS = {
    "types": ["Ref T"], "terms": ["l", "ref e", "e1 := e2"], "values": ["l"], "formulas": ["l : T in S", "l notin dom m"],
    "sorts": [sort("S", "empty", "S , l : T"), sort("m", "empty", "m , l |-> v", "m [ l |-> v ] :: M :: update")],
    "typing": ["l : T in S ;; G |- l : Ref T", "G |- e : T ;; G |- ref e : Ref T", "G |- e1 : Ref T ;; G |- e2 : T ;; G |- e1 := e2 : bool"],
    "steps": ["l notin dom m ;; ref v / m --> l / m , l |-> v", "l := v / m --> true / m [ l |-> v ]", "e --> e' ;; ref e --> ref e'",
              "e1 --> e1' ;; e1 := e2 --> e1' := e2", "e --> e' ;; v := e --> v := e'"]}
TYPE_VARIABLES = {"types": ["X", "[ T2 / X ] T1 :: M :: subst"], "terms": ["[ T / X ] e :: M :: tsubst"], "entries": ["G , X"]}
POLYMORPHISM = {
    "types": ["all X . T :: :: all (+ bind X in T +)"], "terms": [r"/\ X . e :: :: tlam (+ bind X in e +)", "e [ T ]"],
    "values": [r"/\ X . e"],
    "typing": [r"G , X |- e : T ;; G |- /\ X . e : all X . T", "G |- e : all X . T1 ;; G |- e [ T2 ] : [ T2 / X ] T1"],
    "steps": [r"( /\ X . e ) [ T ] --> [ T / X ] e", "e --> e' ;; e [ T ] --> e' [ T ]"]}
REFLEXIVE, TRANSITIVE, SYMMETRIC = "T <: T", "T1 <: T2 ;; T2 <: T3 ;; T1 <: T3", "T2 <: T1 ;; T1 <: T2"
ARROWS = "T3 <: T1 ;; T2 <: T4 ;; T1 -> T2 <: T3 -> T4"


def subtyping(*rules, types=()):
    return {"types": list(types), "typing": ["G |- e : T1 ;; T1 <: T2 ;; G |- e : T2"], "defns": [defn("T1 <: T2", "sub", REFLEXIVE, *rules)]}


def language(*features):
    def each(key):
        return [line for feature in features for line in feature.get(key, ())]

    def typed(rule):
        return rule.replace(" |- ", " ; S |- ") if CELLS in features else rule

    def stepped(rule):
        if CELLS not in features or " / m " in rule:
            return rule
        after = " / m'" if " ;; " in rule or rule == "e --> e'" else " / m"
        return " ;; ".join(line.replace(" --> ", " / m --> ") + after for line in rule.split(" ;; "))

    return ("metavar x, y ::= {{ lex alphanum }}\nmetavar X ::= {{ repr-locally-nameless }}\nmetavar l ::=\ngrammar\n"
            + sort("T", *each("types"), "( T ) :: S :: paren")
            + sort("e", "x", *each("terms"), "[ e2 / x ] e1 :: M :: subst", "( e ) :: S :: paren") + sort("v", *each("values"))
            + sort("G", "empty", "G , x : T", *each("entries")) + "".join(each("sorts"))
            + sort("formula", "judgement :: :: judgement", "x : T in G", *each("formulas")) + "subrules v <:: e\ndefns J :: '' ::=\n"
            + "".join(each("defns")) + defn(typed("G |- e : T"), "typing", *map(typed, ["x : T in G ;; G |- x : T", *each("typing")]))
            + defn(stepped("e --> e'"), "step", *map(stepped, each("steps"))))


class EngineTest(ReadingTest):
    def trial(self, status, program, definition="d.lang.yaml"):
        """The result of `test` on the one program."""
        return self.answer(status, "test", "--lang", definition, self.write("p.term", program))["results"][0]

    def keeps_its_type(self, program):
        result = self.trial(0, program)
        self.assertEqual((result["programs"], result["undecided_steps"], result["outcomes"]["value"]), (1, 0, 1), program)


class Proofs(EngineTest):
    def test_symmetry_does_not_prove_a_goal_from_itself(self):
        self.define(language(FUNCTIONS, BOOLEANS, UNIT, subtyping(SYMMETRIC, TRANSITIVE, ARROWS, "Id T <: T", types=["Id T"])))
        self.assertIn(self.verdicts(r"(\y:Unit. y) true")[0], ("reject", "unknown"))
        self.assertEqual(self.verdicts(r"(\y:Id bool. y) true"), ["accept"])

    def test_a_link_of_a_chain_may_be_read_backwards(self):
        self.define(language(FUNCTIONS, BOOLEANS, subtyping(SYMMETRIC, TRANSITIVE, "bool <: A", "bool <: B", types=["A", "B", "C"])))
        related, unrelated = self.verdicts(r"\x:A. ((\y:B. y) x)", r"\x:A. ((\y:C. y) x)")
        self.assertEqual(related, "accept")
        self.assertIn(unrelated, ("reject", "unknown"))

    def test_a_chain_that_needs_one_rule_twice_is_not_ruled_out(self):
        self.define(language(FUNCTIONS, BOOLEANS, UNIT, subtyping(TRANSITIVE, "T1 <: T1 or T2", "T2 <: T1 or T2", types=["T1 or T2"])))
        self.assertIn(self.verdicts(r"(\x:(bool or Unit) or Unit. x) true")[0], ("accept", "unknown"))

    def test_a_congruence_may_come_again_later_in_a_chain(self):
        self.define(language(FUNCTIONS, BOOLEANS, subtyping(
            TRANSITIVE, "T1 <: T2 ;; List T1 <: List T2", "A <: B", "List B <: Str", "Str <: List C", "C <: D",
            types=["List T", "A", "B", "C", "D", "Str"])))
        self.assertEqual(self.verdicts(r"\x:List A. ((\y:List D. y) x)", r"\x:List D. ((\y:List A. y) x)"), ["accept", "reject"])

    def test_a_bound_that_only_waits_is_no_proof(self):
        self.define(language(FUNCTIONS, BOOLEANS, PAIRS, SUMS, subtyping(
            TRANSITIVE, "T <: Top", "Bot <: T", ARROWS, "T1 <: T3 ;; T2 <: T4 ;; T1 * T2 <: T3 * T4",
            "T1 <: T3 ;; T2 <: T4 ;; T1 + T2 <: T3 + T4", types=["Top", "Bot"])))
        self.assertEqual(self.verdicts("(case inl true of inl f => f | inr f => f) true",
                                       r"(case inl (\x:bool. x) of inl f => f | inr f => f) true"), ["reject", "accept"])
        self.keeps_its_type("case inr (if false then true else inl true) of inl x => <x, inl x> | inr x => <inl x, x>")

    def test_a_type_inside_an_invariant_one_is_not_settled_early(self):
        for chains in ([], [TRANSITIVE]):
            with self.subTest(chains):
                self.define(language(FUNCTIONS, BOOLEANS, CELLS, subtyping(
                    *chains, "T <: Top", ARROWS, "T1 <: T2 ;; T2 <: T1 ;; Ref T1 <: Ref T2", types=["Top"])))
                self.assertEqual(self.verdicts(r"\x:Ref Top. ((if true then x else x) := true)"), ["accept"])
                self.assertNotEqual(self.verdicts(r"\x:Ref bool. ((if true then x else x) := x)"), ["accept"])
                self.keeps_its_type(r"(\y:Top. if true then ref y else ref y) true")


class Scopes(EngineTest):
    def test_an_open_type_is_not_closed_with_a_bound_variable(self):
        self.define(language(FUNCTIONS, BOOLEANS, SUMS, TYPE_VARIABLES, POLYMORPHISM))
        self.keeps_its_type(r"(\y:bool. case inr y of inl x => (/\X. inl x) | inr x => (/\X. inr x)) true")
        self.assertIn("Held", self.search(count=300))

    def test_a_locally_nameless_variable_does_not_leave_its_unpacking(self):
        self.define(language(FUNCTIONS, BOOLEANS, TYPE_VARIABLES, {
            "types": ["ex X . T :: :: ex (+ bind X in T +)"], "values": ["pack T1 , v as T2"],
            "terms": ["pack T1 , e as T2", "unpack X , x = e1 in e2 :: :: unpack (+ bind X in e2 +) (+ bind x in e2 +)"],
            "typing": ["G |- e : [ T1 / X ] T2 ;; G |- pack T1 , e as ex X . T2 : ex X . T2",
                       "G |- e1 : ex X . T1 ;; G , X , x : T1 |- e2 : T2 ;; G |- unpack X , x = e1 in e2 : T2"]}))
        opened = "unpack X, x = (pack bool, true as ex X. X) in "
        self.assertEqual(self.verdicts(opened + "x", opened + "true"), ["reject", "accept"])

    def test_a_type_from_outside_a_binder_cannot_be_its_variable(self):
        ascription = {"terms": ["e as T"], "typing": ["G |- e : T ;; G |- e as T : T"], "steps": ["e as T --> e"]}
        self.define(language(BARE_FUNCTIONS, BOOLEANS, TYPE_VARIABLES, POLYMORPHISM, ascription))
        self.assertEqual(self.verdicts(r"\x. /\X. (x as X)", r"(\f. true) (\x. /\X. (x as X))", r"/\X. \x. (x as X)"),
                         ["reject", "reject", "accept"])

    def test_a_guessed_body_of_a_quantifier_does_not_capture(self):
        self.define(language(FUNCTIONS, BOOLEANS, SUMS, TYPE_VARIABLES, POLYMORPHISM))
        program = (r"case inr true of inl x => (if true then (case x of inl x => x | inr x => /\X1. inr true) [((all X1. X1) + bool) + bool]"
                   " else inl x) | inr x => inr x")
        self.assertIn(self.verdicts(program)[0], ("reject", "unknown"))

    def test_the_second_of_two_substitutions_does_not_capture(self):
        splitting = {"terms": ["split e1 as x , y in e2 :: :: split (+ bind x in e2 +) (+ bind y in e2 +)"],
                     "typing": ["G |- e1 : T1 * T2 ;; G , x : T1 , y : T2 |- e2 : T ;; G |- split e1 as x , y in e2 : T"],
                     "steps": ["split < e1 , e2 > as x , y in e --> [ e2 / y ] [ e1 / x ] e", r"e --> e' ;; \ x : T . e --> \ x : T . e'"]}
        self.define(language(FUNCTIONS, BOOLEANS, PAIRS, splitting), value=[r"\ x : T . y", r"\ x : T . true"])
        self.assertEqual(self.results(r"\y:bool. split <y, true> as x, y in x"), [r"\y:bool. y"])


class Programs(EngineTest):
    def test_sugar_in_a_program_is_what_its_hom_says(self):
        self.define(calculus(terms=[r"e1 ; e2 :: S :: seq {{ ich [[(\ x : bool . e2) e1]] }}"]))
        self.assertEqual(self.verdicts("yes ; 3", "3 ; yes"), ["accept", "reject"])
        self.assertEqual(self.results("yes ; 3", r"(\x:nat. (yes ; x)) 4"), ["3", "4"])

    def test_a_location_that_starts_with_a_type_must_start_with_a_content(self):
        definition = language(FUNCTIONS, BOOLEANS, CELLS)
        self.define(definition, start={"S": "empty, l1 : bool"})
        self.assertIn("l1 has a type at the start, so m must start with a content for it", self.search(2))
        self.define(definition, start={"S": "empty, l1 : bool", "m": "empty, l1 |-> true"})
        self.keeps_its_type("l1 := false")


class Honesty(EngineTest):
    def is_not_held(self, reason, *flags):
        done = self.expect(2, "test", "d.lang.yaml", "--seed", 1, "--count", 20, "--jobs", 1, "--size", 8, *flags)
        self.assertNotIn("Held", done.stdout)
        self.assertIn(reason, done.stdout)

    def test_a_step_with_a_long_proof_is_found_beside_one_with_a_short_proof(self):
        deep = "bool -> (" * 6 + "bool" + ")" * 6
        self.define(calculus(terms=["pick e"], typing=["G |- e : T ;; G |- pick e : T"],
                             steps=["pick e --> e", "bool grows ;; pick e --> yes"],
                             defns=defn("T grows", "grows", f"{deep} grows", "bool -> T grows ;; T grows")))
        self.assertEqual([each["property"] for each in self.trial(1, "pick 0")["counterexamples"]], ["preservation"])

    def test_a_step_that_needs_an_unlikely_number_is_not_passed_over(self):
        self.define(calculus(terms=["pick e"], formulas=["x : T in G", "n > 5000000"], typing=["G |- e : T ;; G |- pick e : T"],
                             steps=["pick e --> e", "n > 5000000 ;; pick e --> n"]))
        self.assertGreater(self.trial(2, "pick yes")["undecided_steps"], 0)

    def test_a_step_that_may_choose_a_large_number_is_tried_with_one(self):
        self.define(calculus(terms=["pick", "small n"], formulas=["x : T in G", "n > 0", "n < 3"],
                             typing=["G |- pick : nat", "n < 3 ;; G |- small n : nat"], steps=["n > 0 ;; pick --> small n", "small n --> n"]))
        self.assertEqual([each["property"] for each in self.trial(1, "pick")["counterexamples"]], ["preservation"])

    def test_a_second_store_is_typed_too(self):
        def cells(key, store, typing):
            return sort(store, "empty", f"{store} , {key} |-> v") + sort(typing, "empty", f"{typing} , {key} : T")
        self.define("metavar l ::=\nmetavar k ::=\ngrammar\n" + sort("T", "Unit", "Bool", "Ref T", "Box T")
                    + sort("e", "unit", "true", "l", "k", "wrap e") + sort("v", "unit", "true", "l", "k") + cells("l", "s", "S") + cells("k", "h", "H")
                    + sort("formula", "judgement :: :: judgement", "l : T in S", "k : T in H", "k notin dom h")
                    + "subrules v <:: e\ndefns J :: '' ::=\n"
                    + defn("S ; H |- e : T", "typing", "S ; H |- unit : Unit", "S ; H |- true : Bool", "l : T in S ;; S ; H |- l : Ref T",
                           "k : T in H ;; S ; H |- k : Box T", "S ; H |- e : T ;; S ; H |- wrap e : Box T")
                    + defn("S ; H |- s ok", "store", "S ; H |- empty ok", "S ; H |- s ok ;; l : T in S ;; S ; H |- v : T ;; S ; H |- s , l |-> v ok")
                    + defn("e / s / h --> e' / s' / h'", "step", "k notin dom h ;; wrap v / s / h --> k / s / h , k |-> unit"))
        self.keeps_its_type("wrap unit")
        self.assertEqual([each["property"] for each in self.trial(1, "wrap true")["counterexamples"]], ["preservation"])

    def test_more_successors_than_are_tried_leave_the_step_undecided(self):
        self.define(calculus(terms=["pick"], typing=["G |- pick : nat"], steps=[f"pick --> {n}" for n in range(64)] + ["pick --> yes"]))
        self.assertGreater(self.trial(2, "pick")["undecided_steps"], 0)

    def test_a_denial_covers_what_it_stands_before_and_no_more(self):
        def less(formula, premise):
            self.define(calculus(terms=["less n1 n2"], formulas=["x : T in G", "n1 < n2", "n1 = n2", formula],
                                 typing=[f"{premise} ;; G |- less n1 n2 : bool"], steps=["less n1 n2 --> yes"]))
        less("not ( formula1 or formula2 )", "not ( n2 < n1 or n1 = n2 )")
        self.assertEqual(self.verdicts("less 1 2", "less 2 1", "less 1 1"), ["accept", "reject", "reject"])
        less("not ( formula1 ) and ( formula2 )", "not ( n2 < n1 ) and ( n1 < n2 )")
        self.assertIn("has no meaning that can be run", self.search(2))
        less("formula1 and not formula2", "n1 < n2 and not n1 = n2")
        self.assertIn("has no meaning that can be run", self.search(2))

    def test_a_grammar_with_no_finite_type_is_not_held(self):
        self.define(language(BARE_FUNCTIONS))
        self.is_not_held("Incomplete")

    def test_a_typing_that_diverges_is_undecided(self):
        self.define(calculus(terms=["wrap e"], typing=["G |- wrap wrap e : T ;; G |- wrap e : T"], steps=["wrap e --> e"]))
        self.assertEqual(self.verdicts("wrap yes", "yes"), ["unknown", "accept"])
        self.assertNotIn("Held", self.expect(2, "test", "--lang", "d.lang.yaml", self.write("p.term", "wrap yes")).stdout)

    def test_a_step_that_diverges_is_not_stuck_and_not_held(self):
        self.define(calculus(terms=["wrap e"], typing=["G |- e : T ;; G |- wrap e : T"], steps=["wrap wrap e --> e' ;; wrap e --> e'"]))
        self.is_not_held("the search for a step left over 5% of its runs undecided", "--solver-effort", 2000)

    def test_a_search_that_explodes_is_undecided_and_not_held(self):
        branching = defn("T ends", "ends", "T -> bool ends ;; T ends", "bool -> T ends ;; T ends", "T -> T ends ;; T ends")
        self.define(calculus(terms=["wrap e", "ask e"], defns=branching, steps=["bool ends ;; wrap e --> e", "ask e --> e"],
                             typing=["G |- e : T ;; G |- wrap e : T", "G |- e : T ;; T ends ;; G |- ask e : T"]))
        self.assertEqual(self.verdicts("ask yes"), ["unknown"])
        self.is_not_held("undecided", "--solver-effort", 2000)


class KnownFaults(EngineTest):
    def test_each_bug_of_the_benchmark_has_a_witness_and_falls(self):
        self.assertEqual(len(bugs()), 18)
        for bug in bugs():
            with self.subTest(bug.name):
                faulty = bug.write(self.folder)
                self.assertIn(self.trial(1, bug.witness, faulty)["counterexamples"][0]["property"], ("progress", "preservation"))
                found = self.answer(1, "test", faulty, "--property", "progress", "--property", "preservation",
                                    "--seed", 1, "--count", 400, "--jobs", 1)
                self.assertTrue(found["results"][0]["counterexamples"])

    def test_unrestricted_generalisation_falls_to_a_small_program(self):
        found = self.answer(1, "test", EXAMPLES / "faulty/let-unrestricted.ott", "--seed", 1, "--count", 1000, "--jobs", 1)
        smallest = min(found["results"][0]["counterexamples"], key=lambda each: each["size"])
        self.assertLess(smallest["size"], 15)
        self.assertRegex(smallest["program"], r"(?s)let .*ref")

    def test_the_definition_of_stlc_agrees_with_the_built_in_one(self):
        commands = [word for command in ("check", "run")
                    for word in (f"--{command}-cmd", shlex.join([BINARY, command, "--lang", str(EXAMPLES / "stlc-lists.lang.yaml"), "{}"]))]
        # The corpus also has the spelling `lambda` and sums that wrap around, which the definition lacks.
        answer = self.answer(0, "conform", "stlc", "--no-corpus", "--seed", 1, "--count", 100, "--jobs", 1, *commands)
        self.assertEqual(answer["disagreements"], [])
        self.assertGreaterEqual(answer["runs"], 100)


if __name__ == "__main__":
    unittest.main()
