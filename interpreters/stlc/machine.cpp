#include "interpreters/stlc/machine.hpp"

#include "interpreters/stlc/substitution.hpp"
#include "syntax/match.hpp"

namespace soundcheck::stlc {
namespace {

bool is_constant(const Term& term, Constant wanted) {
  const auto* const constant = as<Constant>(term);
  return constant != nullptr && *constant == wanted;
}

/// M if the term is (constant M), else null.
const Term* argument_of(Constant constant, const Term& term) {
  const auto* const apply = as<Apply>(term);
  return apply != nullptr && is_constant(*apply->function, constant) ? apply->argument : nullptr;
}

}  // namespace

// v ::= a λ | a constant | (cons v) | ((cons v) v) | (+ v)
bool Machine::is_value(const Term& term) const {
  const Term* rest = &term;
  // A long list is followed in a loop.
  while (const auto* const apply = as<Apply>(*rest)) {
    const Term& function = *apply->function;
    if (!is_constant(function, Constant::cons) && !is_constant(function, Constant::plus)) {
      const Term* const head = argument_of(Constant::cons, function);
      if (head == nullptr || on(Switch::lists_2) || !is_value(*head)) return false;
    }
    rest = apply->argument;
  }
  return !is<Variable>(*rest);
}

void Machine::try_rules() {
  if (term_ != nullptr) step(*term_);
}

void Machine::step(const Term& term) {
  const auto* const apply = as<Apply>(term);
  if (apply == nullptr) return;
  const bool function_is_value = is_value(*apply->function);
  step_inside(*apply, function_is_value);

  // ((λ (x τ) M) v) ⟶ M[v/x]
  if (const auto* lambda = as<Lambda>(*apply->function); lambda != nullptr && is_value(*apply->argument)) {
    const Term* const contractum = substitute(*lambda->body, lambda->parameter, *apply->argument, context());
    contractum != nullptr ? axiom(Rule::E_Beta, &term, contractum) : reach(Limit::depth);
  }
  if (function_is_value) step_constant(term, *apply);
}

//       M ⟶ M′              N ⟶ N′
//  ────────────────    ────────────────
//   (M N) ⟶ (M′ N)      (v N) ⟶ (v N′)
void Machine::step_inside(const Apply& apply, bool function_is_value) {
  const auto inside = [&](Rule rule, const Term* Apply::* part) {
    if (!is<Apply>(*(apply.*part))) return;
    congruence(
        rule, [&] { step(*(apply.*part)); },
        [&](const Term*& next) {
          Apply rebuilt = apply;
          rebuilt.*part = next;
          if (next != nullptr) next = arena().make<Term>(Span{}, rebuilt);
        });
  };
  inside(Rule::E_Function, &Apply::function);
  if ((function_is_value || on(Switch::any_order)) && !on(Switch::lists_7))
    inside(Rule::E_Argument, &Apply::argument);
}

void Machine::step_constant(const Term& redex, const Apply& apply) {
  const bool hd = is_constant(*apply.function, Constant::hd);
  const bool tl = is_constant(*apply.function, Constant::tl);
  const Term& argument = *apply.argument;

  // (hd ((cons v1) v2)) ⟶ v1      (tl ((cons v1) v2)) ⟶ v2
  if (const auto* const pair = as<Apply>(argument); pair != nullptr && (hd || tl)) {
    const Term* const head = argument_of(Constant::cons, *pair->function);
    const bool is_list = head != nullptr && is_value(*head) && is_value(*pair->argument);
    if (hd && is_list && !on(Switch::lists_6)) axiom(Rule::E_Hd, &redex, head);
    if (hd && on(Switch::lists_6) && is_constant(*pair->function, Constant::cons) &&
        is_value(*pair->argument)) {
      axiom(Rule::E_Hd, &redex, pair->argument);
    }
    if (tl && is_list) axiom(Rule::E_Tl, &redex, on(Switch::lists_5) ? head : pair->argument);
  }

  // (hd nil) ⟶ error      (tl nil) ⟶ error
  if (hd && is_constant(argument, Constant::nil)) axiom(Rule::E_HdNil, &redex, nullptr);
  if (tl && is_constant(argument, Constant::nil)) axiom(Rule::E_TlNil, &redex, nullptr);

  // ((+ n1) n2) ⟶ n1 + n2, wrapping at 64 bits
  const Term* const left = argument_of(Constant::plus, *apply.function);
  if (left != nullptr && is<Integer>(*left) && is<Integer>(argument)) {
    const auto bits = [](const Term& term) { return static_cast<std::uint64_t>(as<Integer>(term)->value); };
    axiom(Rule::E_Plus, &redex,
          arena().make<Term>(Span{}, Integer{static_cast<std::int64_t>(bits(*left) + bits(argument))}));
  }
}

void Machine::become(const Term* next) { term_ = next; }

Status Machine::status() const {
  if (term_ == nullptr) return Status::error;
  return is_value(*term_) ? Status::value : Status::running;
}

void Machine::show(Text& out) const { term_ != nullptr ? out << term_ : out << "error"; }

void Machine::describe(RunResult& result) const {
  if (result.outcome == Outcome::value) {
    Text out = Text::phrase(context().limits.output);
    result.value = (out << term_).str();
  } else if (result.outcome == Outcome::error) {
    result.error_kind = "empty-list";
    result.error_message = "hd or tl of nil";
  }
}

}  // namespace soundcheck::stlc
