#include "interpreters/minisail/context.hpp"

#include <algorithm>
#include <array>

namespace soundcheck::minisail {
namespace {

using Slots = std::array<const Expr**, 3>;

/// The parts that a form other than an operation evaluates before anything else, from left to right.
Slots strict_slots(decltype(Expr::form)& form) {
  return std::visit(
      Overloaded{
          [](Call& call) { return Slots{&call.argument}; }, [](Cast& cast) { return Slots{&cast.operand}; },
          [](Let& let) { return Slots{&let.value}; }, [](If& branch) { return Slots{&branch.condition}; },
          [](Block& block) { return block.rest.empty() ? Slots{} : Slots{&block.first}; },
          [](Match& cases) { return Slots{&cases.scrutinee}; },
          [](Assign& assign) { return Slots{&assign.value}; },
          [](Jump& jump) { return Slots{&jump.operand}; }, [](Try& attempt) { return Slots{&attempt.body}; },
          [](For& loop) { return Slots{&loop.from, &loop.to, &loop.stride}; },
          [](Assert& assertion) { return Slots{&assertion.condition, &assertion.message}; },
          [](Narrowed& narrowed) { return Slots{&narrowed.body}; }, [](auto&) { return Slots{}; }},
      form);
}

}  // namespace

const Expr* evaluated_part(const Expr& expr) {
  if (const auto* operation = as<Operation>(expr)) {
    const Exprs operands = operation->operands;
    const auto* const found =
        std::find_if(operands.begin(), operands.end(), [](const Expr* part) { return !is_value(*part); });
    return found == operands.end() ? nullptr : *found;
  }
  auto form = expr.form;
  for (const Expr** slot : strict_slots(form)) {
    if (slot != nullptr && !is_value(**slot)) return *slot;
  }
  return nullptr;
}

const Expr* with_part(Arena& arena, const Expr& expr, const Expr* part, const Expr* replacement) {
  auto form = expr.form;
  const auto replace = [&](const Expr* old) {
    if (old != part) return old;
    part = nullptr;
    return replacement;
  };
  if (auto* operation = std::get_if<Operation>(&form))
    operation->operands = arena.map(operation->operands, replace);
  for (const Expr** slot : strict_slots(form)) {
    if (slot != nullptr) *slot = replace(*slot);
  }
  return arena.make<Expr>(expr.span, form);
}

Focus focus_of(const Expr& expr) {
  Focus focus{&expr, false};
  while (const Expr* part = evaluated_part(*focus.redex))
    focus = {part, focus.under_try || is<Try>(*focus.redex)};
  return focus;
}

const Expr* with_focus(Arena& arena, const Expr& expr, const Expr* replacement) {
  const Expr* const part = evaluated_part(expr);
  return part ? with_part(arena, expr, part, with_focus(arena, *part, replacement)) : replacement;
}

}  // namespace soundcheck::minisail
