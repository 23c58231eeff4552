#include "interpreters/arith/machine.hpp"

namespace soundcheck::arith {

void Machine::step(const Term& term) {
  const auto* const parts = as<If>(term);
  if (parts == nullptr) return;

  // if true then t2 else t3 ⟶ t2      if false then t2 else t3 ⟶ t3
  const auto* const value = as<Constant>(*parts->condition);
  if (value != nullptr && *value == Constant::yes) axiom(Rule::E_IfTrue, &term, parts->then);
  if (value != nullptr && *value == Constant::no) axiom(Rule::E_IfFalse, &term, parts->otherwise);

  //                    t1 ⟶ t1′
  //  ──────────────────────────────────────────────
  //  if t1 then t2 else t3 ⟶ if t1′ then t2 else t3
  if (on(Switch::no_congruence)) return;
  congruence(
      Rule::E_If, [&] { step(*parts->condition); },
      [&](const Term*& next) { next = arena().make<Term>(Span{}, If{next, parts->then, parts->otherwise}); });
}

void Machine::describe(RunResult& result) const {
  Text out;
  if (result.outcome == Outcome::value) result.value = (out << term_).str();
}

}  // namespace soundcheck::arith
