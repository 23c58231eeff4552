#include <array>

#include "checkers/oatlite/checker.hpp"
#include "syntax/match.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck::oatlite {

// ⊢ n : int    ⊢ s : string
Type Checker::infer(const Constant& constant, Span span) {
  const Type type = is<std::int32_t>(constant) ? Type::integer : Type::string;
  judge_.apply(type == Type::integer ? Rule::typ_int : Rule::typ_string, span)
      .conclude("⊢ {} : {}", constant, type);
  return type;
}

// ⊢ bop : (int, int) → int
void Checker::check(Operator op, Span span) {
  static constexpr std::array rules{Rule::typ_add, Rule::typ_mul, Rule::typ_sub, Rule::typ_eq};
  auto rule = judge_.apply(rules[static_cast<std::size_t>(op)], span);
  rule.insist(op != Operator::equal || !judge_.on(Switch::no_equality_rule), "no rule gives == a type");
  rule.conclude("⊢ {} : (int, int) → int", op);
}

Type Checker::infer(const Expr& expr) {
  auto rule = judge_.chain();
  const Type type = std::visit([&](const auto& form) { return infer(rule, form, expr.span); }, expr.form);
  rule.conclude("G0;{} ⊢ {} : {}", context(locals_.size()), expr, type);
  return type;
}

//    ⊢ const : t
//  ───────────────
//  G;L ⊢ const : t
Type Checker::infer(Application& rule, const Constant& constant, Span span) {
  rule.then(Rule::typ_const, span);
  return infer(constant, span);
}

//   x : t ∈ L
//  ───────────
//  G;L ⊢ x : t
Type Checker::infer(Application& rule, Variable variable, Span span) {
  rule.then(Rule::typ_var, span);
  const Local* const local = locals_.find(variable.name);
  rule.require("bound", local != nullptr, "expected a variable in scope, found {}", variable.name);
  return local != nullptr ? local->type : Type::integer;
}

//  ⊢ bop : (t1, t2) → t    G;L ⊢ exp1 : t1    G;L ⊢ exp2 : t2
//  ──────────────────────────────────────────────────────────
//                   G;L ⊢ exp1 bop exp2 : t
Type Checker::infer(Application& rule, const Binary& binary, Span span) {
  rule.then(Rule::typ_bop, span);
  check(binary.op, span);
  const Type left = infer(*binary.left);
  const Type wanted =
      judge_.on(Switch::equality_on_strings) && binary.op == Operator::equal ? left : Type::integer;
  rule.require_at(binary.left->span, "left", left == wanted, "expected {} on the left of {}, found {}",
                  wanted, binary.op, left);
  const Type right = infer(*binary.right);
  rule.require_at(binary.right->span, "right", right == wanted, "expected {} on the right of {}, found {}",
                  wanted, binary.op, right);
  return Type::integer;
}

//  f : (t1, …, ti) → t ∈ G    G;L ⊢ exp1 : t1  …  G;L ⊢ expi : ti
//  ──────────────────────────────────────────────────────────────
//                    G;L ⊢ f(exp1, …, expi) : t
Type Checker::infer(Application& rule, const Call& call, Span span) {
  rule.then(Rule::typ_ecall, span);
  const Function* const function = look_up(rule, call.function);
  const std::optional<Type> type = function != nullptr ? function->result : Type::integer;
  rule.require("result", type.has_value(),
               "expected a function that returns a value, found {}, which returns void", call.function);
  check_arguments(rule, call, function);
  return type.value_or(Type::integer);
}

const Function* Checker::look_up(Application& rule, Symbol function) {
  const Function* const found = find_function(function);
  rule.require("function", found != nullptr, "{}", [&] {
    std::vector<std::string_view> known;
    for (const Function& each : functions()) known.push_back(each.name.text());
    return unknown_name("function", function.text(), known);
  });
  return found;
}

// The premises that typ_ecall and typ_scall share. A function that is unknown asks nothing of its arguments.
void Checker::check_arguments(Application& rule, const Call& call, const Function* function) {
  const std::size_t given = call.arguments.size();
  const std::size_t taken = function != nullptr ? function->parameters.size() : 0;
  if (function != nullptr) {
    const bool lenient = judge_.on(Switch::extra_arguments_allowed) && !function->result;
    rule.require("arity", lenient ? given >= taken : given == taken, "expected {} argument{} to {}, found {}",
                 taken, std::string_view(taken == 1 ? "" : "s"), call.function, given);
  }
  for (std::size_t i = 0; i < given; ++i) {
    const Type found = infer(call.arguments[i]);
    if (i >= taken || (i > 0 && judge_.on(Switch::only_first_argument_compared))) continue;
    rule.require_at(call.arguments[i].span, "argument", found == function->parameters[i],
                    "expected {} as argument {} of {}, found {}", function->parameters[i], i + 1,
                    call.function, found);
  }
}

}  // namespace soundcheck::oatlite
