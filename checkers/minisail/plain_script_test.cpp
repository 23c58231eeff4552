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

TEST(MinisailPlainScript, DatatypesHaveTheirUsualLaws) {
  z3::context context;
  PlainScriptReader reader(context);
  const auto satisfiable = [&](const std::string& claim) {
    z3::solver solver(context, z3::solver::simple());
    solver.add(reader
                   .read(declarations +
                         "(declare-datatypes ((P 0)) (((pair (one Int) (two Int)))))"
                         "(declare-datatypes ((L 0)) (((none) (more (first P) (others L)))))"
                         "(declare-const l L)(assert " +
                         claim + ")")
                   .value());
    return solver.check() == z3::sat;
  };
  EXPECT_FALSE(satisfiable("(distinct (two (pair a b)) b)"));
  EXPECT_TRUE(satisfiable("(distinct (one (pair a b)) b)"));
  EXPECT_FALSE(satisfiable("(= none (more (pair a b) l))"));
  EXPECT_FALSE(satisfiable("(= l (more (pair a b) l))"));
  EXPECT_TRUE(satisfiable("(= (others l) (more (pair a b) none))"));
}

TEST(MinisailPlainScript, LeavesAllElseToZ3) {
  z3::context context;
  for (const char* rest : {"(declare-const r Real)", "(assert (< a 1.0))", "(assert (= \"a\" \"a\"))",
                           "(assert (< a b 3))", "(declare-datatypes ((S 0)) (((s (text String)))))",
                           "(assert c)", "(assert a)", "(assert (and))", "(assert (not p", "p"}) {
    EXPECT_FALSE(PlainScriptReader(context).read(declarations + rest)) << rest;
  }
}

}  // namespace
}  // namespace soundcheck::minisail
