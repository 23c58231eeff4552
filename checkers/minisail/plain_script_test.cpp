#include "checkers/minisail/plain_script.hpp"

#include <gtest/gtest.h>

#include <string>

namespace soundcheck::minisail {
namespace {

const std::string declarations = "(declare-const a Int)\n(declare-const b Int)\n(declare-const p Bool)\n";

TEST(MinisailPlainScript, MeansWhatItMeansToZ3) {
  z3::context context;
  z3::solver solver(context, z3::solver::simple());
  for (const char* claim :
       {"p", "(= (abs a) b)", "(let ((a (+ a 1))) (< (let ((a (* a 2))) a) a))", "(not p)", "(= p false)",
        "(<= a b)", "(< a b)", "(>= a b)", "(> a b)", "(distinct a b 3)", "(=> p (= a (- 1)))",
        "(and true p (= a b))", "(or false p (= a b))", "(= (- a b 2) (+ a b 7))", "(= (div a (- 3)) b)",
        "(= (mod a (- 3)) b)", "(= (* 340282366920938463463374607431768211456 a) b)"}) {
    const std::string script = declarations + "(assert " + claim + ")\n";
    const auto ours = PlainScriptReader(context).read(script);
    ASSERT_TRUE(ours && ours->size() == 1) << claim;
    solver.push();
    solver.add((*ours)[0] != context.parse_string(script.c_str())[0]);
    EXPECT_EQ(solver.check(), z3::unsat) << claim;
    solver.pop();
  }
}

TEST(MinisailPlainScript, BuildsTheVeryTermsThatZ3Does) {
  z3::context context;
  PlainScriptReader reader(context);
  const std::string more =
      declarations +
      "(declare-const r Real)(declare-const s String)(declare-const i (_ BitVec 1))"
      "(declare-const v (Seq (_ BitVec 1)))(declare-const w (Seq (Seq Int)))(declare-fun f (Int String) Int)"
      "(define-fun g ((a Int) (d Int)) Int (ite (= d 0) (f b s) (div a d)))";
  for (const char* claim :
       {"(< r (/ (- 1.0) 30.0))", "(distinct i #b0)", "(= i #b1)", R"((= s ""))", R"-((= s " a) (b;"))-",
        R"((= s "\u{0}\u{22}\u{5c}u{41}\u{ff}"))", R"((= s (str.++ s "a" s)))", "(= (seq.len v) a)",
        "(= v (seq.++ (seq.unit #b1) v (seq.unit i)))", "(= w (seq.unit (as seq.empty (Seq Int))))",
        "(= (ite p a b) (f a s))", "(= (g b (g 7 a)) a)"}) {
    const std::string script = more + "(assert " + claim + ")\n";
    const auto ours = reader.read(script);
    ASSERT_TRUE(ours && ours->size() == 1) << claim;
    EXPECT_TRUE(z3::eq((*ours)[0], context.parse_string(script.c_str())[0])) << claim;
  }
  EXPECT_FALSE(reader.read(declarations + "(assert (= (g a b) a))"));
}

TEST(MinisailPlainScript, DatatypesHaveTheirUsualLaws) {
  z3::context context;
  PlainScriptReader reader(context);
  const auto satisfiable = [&](const std::string& claim) {
    z3::solver solver(context, z3::solver::simple());
    solver.add(reader
                   .read(declarations +
                         "(declare-datatypes ((P 0)) (((pair (one Int) (two Int)))))"
                         "(declare-datatypes ((B 0)) (((box (bits (Seq (_ BitVec 1)))))))"
                         "(declare-datatypes ((L 0)) (((none) (more (first P) (others L)))))"
                         "(declare-const l L)(assert " +
                         claim + ")")
                   .value());
    return solver.check() == z3::sat;
  };
  EXPECT_FALSE(satisfiable("(distinct (two (pair a b)) b)"));
  EXPECT_TRUE(satisfiable("(distinct (one (pair a b)) b)"));
  EXPECT_FALSE(satisfiable("(= (box (seq.unit #b0)) (box (seq.unit #b1)))"));
  EXPECT_FALSE(satisfiable("(= none (more (pair a b) l))"));
  EXPECT_FALSE(satisfiable("(= l (more (pair a b) l))"));
  EXPECT_TRUE(satisfiable("(= (others l) (more (pair a b) none))"));
}

TEST(MinisailPlainScript, LeavesAllElseToZ3) {
  z3::context context;
  for (const char* rest :
       {"(declare-const r (_ BitVec 2))", "(assert (< 1.5 1.0))", R"((assert (distinct "a""b" "c")))",
        "(assert (= \"a", "(assert (= (/ a b) 1.0))", "(declare-fun f (Int", "(assert (< a b 3))",
        "(declare-datatypes ((S 0)) (((s (text (Seq S))))))", "(assert c)", "(assert a)", "(assert (and))",
        "(assert (not p", "p"}) {
    EXPECT_FALSE(PlainScriptReader(context).read(declarations + rest)) << rest;
  }
}

}  // namespace
}  // namespace soundcheck::minisail
