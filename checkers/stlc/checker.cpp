#include "checkers/stlc/checker.hpp"

#include <utility>

#include "syntax/match.hpp"

namespace soundcheck::stlc {
namespace {

constexpr Type int_to_int{Arrow{&int_type, &int_type}};
constexpr Type list_to_int{Arrow{&list_type, &int_type}};
constexpr Type list_to_list{Arrow{&list_type, &list_type}};
constexpr Type plus_type{Arrow{&int_type, &int_to_int}};
constexpr Type cons_type{Arrow{&int_type, &list_to_list}};
constexpr Type cons_to_int_type{Arrow{&int_type, &list_to_int}};

class Checker {
 public:
  Checker(Judge& judge, Scope<const Type*>& context) : judge_(judge), context_(context) {}

  const Type* infer(const Term& term) {
    return std::visit([&](const auto& form) { return infer(term, form); }, term.form);
  }

 private:
  const Type* conclude(Judge::Application& rule, const Term& term, const Type* type) const {
    const auto context = [this](Text& out) {
      out.join(context_.bindings(), ", ",
               [&](const auto& bound) { out << bound.name << " : " << bound.value; });
      if (context_.size() == 0) out << "∅";
    };
    rule.conclude("{} ⊢ {} : {}", context, term, type);
    return type;
  }

  const Type* axiom(Rule name, const Term& term, const Type& type) {
    auto rule = judge_.apply(name, term.span);
    return conclude(rule, term, &type);
  }

  const Type* infer(const Term& term, Integer /*integer*/) { return axiom(Rule::T_Int, term, int_type); }

  const Type* infer(const Term& term, Constant constant) {
    switch (constant) {
      case Constant::cons:
        return axiom(Rule::T_Cons, term, judge_.on(Switch::lists_4) ? cons_to_int_type : cons_type);
      case Constant::hd: return axiom(Rule::T_Hd, term, list_to_int);
      case Constant::tl: return axiom(Rule::T_Tl, term, list_to_list);
      case Constant::plus: return axiom(Rule::T_Plus, term, plus_type);
      case Constant::nil: break;
    }
    return axiom(Rule::T_Nil, term, list_type);
  }

  //  Γ(x) = τ
  //  ─────────
  //  Γ ⊢ x : τ
  const Type* infer(const Term& term, Variable variable) {
    auto rule = judge_.apply(Rule::T_Var, term.span);
    const Type* const* bound = context_.find(variable.name);
    if (judge_.on(Switch::lists_9) && context_.size() > 0) bound = &context_.bindings().back().value;
    rule.require("bound", bound != nullptr, "expected a bound variable, found {}", variable.name);
    return conclude(rule, term, bound == nullptr || judge_.on(Switch::lists_8) ? &int_type : *bound);
  }

  //      Γ, x : τ ⊢ M : σ
  //  ─────────────────────────
  //  Γ ⊢ (λ (x τ) M) : (τ → σ)
  const Type* infer(const Term& term, const Lambda& lambda) {
    auto rule = judge_.apply(Rule::T_Abs, term.span);
    context_.bind(lambda.parameter, lambda.type);
    const Type* const result = infer(*lambda.body);
    context_.truncate(context_.size() - 1);
    return conclude(rule, term, judge_.arena().make<Type>(Arrow{lambda.type, result}));
  }

  //  Γ ⊢ M : (τ → σ)    Γ ⊢ N : τ
  //  ────────────────────────────
  //         Γ ⊢ (M N) : σ
  const Type* infer(const Term& term, const Apply& apply) {
    auto rule = judge_.apply(Rule::T_App, term.span);
    const Type* const function = infer(*apply.function);
    rule.require_at(apply.function->span, "function", is<Arrow>(*function), "expected a function, found {}",
                    function);
    const Type* const argument = infer(*apply.argument);
    Arrow arrow = is<Arrow>(*function) ? *as<Arrow>(*function) : Arrow{argument, function};
    if (judge_.on(Switch::lists_1)) arrow.from = arrow.to;
    if (judge_.on(Switch::lists_3)) std::swap(arrow.from, arrow.to);
    rule.require_at(apply.argument->span, "argument", same_tree(argument, arrow.from),
                    "expected an argument of type {}, found {}", arrow.from, argument);
    return conclude(rule, term, arrow.to);
  }

  Judge& judge_;
  Scope<const Type*>& context_;
};

}  // namespace

void check(Judge& judge, const Term& program) {
  Scope<const Type*> context;
  const Type* const type = Checker(judge, context).infer(program);
  judge.detail("type", [&](Text& out) { out << type; });
}

//   ∅ ⊢ M : τ
//  ───────────      ───────────────
//  ⊢ M keeps τ      ⊢ error keeps τ
void Typing::check(Judge& judge) {
  const Term* const term = machine_.term();
  auto rule = judge.apply(term != nullptr ? Rule::C_Term : Rule::C_Error);
  if (term != nullptr) {
    const Type* const type = Checker(judge, context_).infer(*term);
    if (type_ == nullptr) type_ = type;
    rule.insist(same_tree(type, type_), "expected the program's type {}, found {}", type_, type);
  }
  rule.conclude("⊢ {} keeps {}", [&](Text& out) { machine_.show(out); }, type_);
}

}  // namespace soundcheck::stlc
