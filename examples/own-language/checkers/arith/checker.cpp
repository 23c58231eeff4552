#include "checkers/arith/checker.hpp"

namespace soundcheck::arith {
namespace {

std::string_view spelling(Type type) { return type == Type::nat ? "Nat" : "Bool"; }

Type infer(Judge& judge, const Term& term);

// ⊢ zero : Nat      ⊢ b : Bool
Type infer(Judge& judge, const Term& term, Constant constant) {
  const Type type = constant == Constant::zero ? Type::nat : Type::boolean;
  auto rule = judge.apply(type == Type::nat ? Rule::T_Zero : Rule::T_Bool, term.span);
  rule.conclude("⊢ {} : {}", term, spelling(type));
  return type;
}

//  ⊢ t1 : Bool    ⊢ t2 : T    ⊢ t3 : T
//  ───────────────────────────────────
//      ⊢ if t1 then t2 else t3 : T
Type infer(Judge& judge, const Term& term, const If& parts) {
  auto rule = judge.apply(Rule::T_If, term.span);
  rule.require("condition", infer(judge, *parts.condition) == Type::boolean, "expected a Bool, found a Nat");
  const Type type = infer(judge, *parts.then);
  rule.require("branches", infer(judge, *parts.otherwise) == type, "expected a {} in both branches",
               spelling(type));
  rule.conclude("⊢ {} : {}", term, spelling(type));
  return type;
}

Type infer(Judge& judge, const Term& term) {
  return std::visit([&](const auto& form) { return infer(judge, term, form); }, term.form);
}

}  // namespace

void check(Judge& judge, const Term& program) {
  const Type type = infer(judge, program);
  judge.detail("type", [&](Text& out) { out << spelling(type); });
}

//    ⊢ t : T
//  ───────────
//  ⊢ t keeps T
void Typing::check(Judge& judge) {
  auto rule = judge.apply(Rule::C_Term);
  const Type type = infer(judge, machine_.term());
  if (!type_) type_ = type;
  rule.insist(type == type_, "expected the program's type {}, found {}", spelling(*type_), spelling(type));
  rule.conclude("⊢ {} keeps {}", machine_.term(), spelling(*type_));
}

}  // namespace soundcheck::arith
