#include <algorithm>
#include <string>

#include "interpreters/oatlite/machine.hpp"
#include "interpreters/wrapping.hpp"
#include "syntax/match.hpp"

namespace soundcheck::oatlite {
namespace {

std::int32_t compute(Operator op, std::int32_t left, std::int32_t right) {
  switch (op) {
    case Operator::add: return wrapping::add(left, right);
    case Operator::multiply: return wrapping::multiply(left, right);
    case Operator::subtract: return wrapping::subtract(left, right);
    case Operator::equal: break;
  }
  return left == right ? 1 : 0;
}

/// Whether the call is to this builtin, with just these kinds of value as its arguments.
template <class... Kinds>
bool calls(const Call& call, Builtin builtin) {
  const Expr* argument = call.arguments.begin();
  return call.arguments.size() == sizeof...(Kinds) && ((constant<Kinds>(*argument++) != nullptr) && ...) &&
         call.function == functions()[static_cast<std::size_t>(builtin)].name;
}

std::int32_t number_at(const Call& call, std::size_t index) {
  return *constant<std::int32_t>(call.arguments[index]);
}
std::string_view string_at(const Call& call, std::size_t index) {
  return *constant<std::string_view>(call.arguments[index]);
}

}  // namespace

void Machine::step(const Expr& expr) {
  match(
      expr.form, [](const Constant&) {},
      // x → K(x)
      [&](Variable variable) {
        if (const Cell* cell = variables_.find(variable.name))
          axiom(Rule::step_var, &expr, Expr{{}, cell->value()});
      },
      [&](const auto& form) { step(expr, form); });
}

void Machine::step(const Expr& redex, const Binary& binary) {
  // exp1 bop exp2 → exp1′ bop exp2
  step_inside(Rule::step_bop_left, *binary.left,
              [&](const Expr* left) { return Expr{{}, Binary{binary.op, left, binary.right}}; });

  // v bop exp2 → v bop exp2′
  if (is<Constant>(*binary.left) || on(Switch::operands_in_any_order)) {
    step_inside(Rule::step_bop_right, *binary.right,
                [&](const Expr* right) { return Expr{{}, Binary{binary.op, binary.left, right}}; });
  }

  // n1 bop n2 → n
  const auto* const left = constant<std::int32_t>(*binary.left);
  const auto* const right = constant<std::int32_t>(*binary.right);
  if (left != nullptr && right != nullptr) {
    axiom(Rule::step_bop, &redex, Expr{{}, Constant{compute(binary.op, *left, *right)}});
  }
}

void Machine::step(const Expr& redex, const Call& call) {
  // f(v1, …, vj, exp, …) → f(v1, …, vj, exp′, …)
  step_inside(Rule::step_argument, call, [](const Call& next) { return Expr{{}, next}; });

  // f(v1, …, vi) → v
  if (const auto value = result_of(call)) axiom(Rule::step_ecall, &redex, Expr{{}, *value});
}

std::optional<Constant> Machine::result_of(const Call& call) {
  if (calls<std::int32_t>(call, Builtin::string_of_int)) {
    if (on(Switch::string_of_int_keeps_the_int)) return Constant{number_at(call, 0)};
    return Constant{decimal(number_at(call, 0))};
  }
  if (calls<std::string_view>(call, Builtin::length_of_string)) {
    return Constant{static_cast<std::int32_t>(string_at(call, 0).size())};
  }
  if (calls<std::string_view, std::string_view>(call, Builtin::string_cat)) {
    const std::string_view left = string_at(call, 0);
    const std::string_view right = string_at(call, 1);
    const std::size_t size = left.size() + right.size();
    if (!has_room_for(size)) return std::nullopt;
    char* const joined = scratch_.allocate<char>(size);
    std::copy(right.begin(), right.end(), std::copy(left.begin(), left.end(), joined));
    return Constant{std::string_view(joined, size)};
  }
  return std::nullopt;
}

std::optional<std::string_view> Machine::output_of(const Call& call) {
  if (calls<std::int32_t>(call, Builtin::print_int)) return decimal(number_at(call, 0));
  if (calls<std::string_view>(call, Builtin::print_string)) return string_at(call, 0);
  return std::nullopt;
}

std::string_view Machine::decimal(std::int32_t number) { return scratch_.text(std::to_string(number)); }

}  // namespace soundcheck::oatlite
