#include "checkers/tinyjs/configurations.hpp"

#include "syntax/match.hpp"

namespace soundcheck::tinyjs {

//  Σ; s ⊢ idi ⇒ Γi for each idi in s    Γ1 ∪ … ∪ Γn ⊢ m | X | C, Γ′    σ unifies C
//  ───────────────────────────────────────────────────────────────────────────────
//                                Σ ⊢ ⟨m, s⟩ : σΓ′
void Typing::check(Judge& judge) {
  auto rule = judge.apply(Rule::CONFIGTYPABLE);
  environment_.context.truncate(0);
  environment_.constraints.clear();
  for (const auto& [name, slot] : machine_.store().bindings()) {
    if (slot.assigned || store_typing_.contains(name)) {
      assume_assigned(judge, name, slot.value);
    } else {
      assume_unset(judge, name, slot.value);
    }
  }
  lemmas_.begin(judge);
  if (machine_.term().statements.empty()) lemmas_.forget();
  if (Checker(judge, environment_, &lemmas_).check(machine_.term()) == Checker::Ending::derived)
    keep_promises(rule);
  lemmas_.end(judge);
  rule.conclude(
      "Σ ⊢ {} : {}", [&](Text& out) { machine_.show(out); },
      [&](Text& out) { environment_.print_solved(out); });
}

//  Σ(id) = Tv    ∅ ⊢ get(s, id) : Tv
//  ─────────────────────────────────
//        Σ; s ⊢ id ⇒ {id : Tv}
void Typing::assume_assigned(Judge& judge, Symbol name, const Value& value) {
  auto rule = judge.apply(Rule::STOREASSIGNED);
  const Type found = Checker(judge, environment_).infer(value, {});
  const Type* const known = store_typing_.find(name);
  const Type type = known != nullptr ? *known : found;
  if (known == nullptr) store_typing_.bind(name, type);
  rule.insist(found == type, "expected {} to hold a value of type {}, found {}", name, type, value);
  environment_.context.bind(name, {type});
  rule.conclude("Σ; s ⊢ {0} ⇒ {{{0} : {1}}}", name, type);
}

//  id ∉ dom(Σ)    get(s, id) = undefined    ∅ ⊢ var id | X | ∅, Γ
//  ──────────────────────────────────────────────────────────────
//                         Σ; s ⊢ id ⇒ Γ
void Typing::assume_unset(Judge& judge, Symbol name, const Value& value) {
  auto rule = judge.apply(Rule::STOREUNSET);
  rule.insist(is<Undefined>(value), "expected {}, which was never assigned, to hold undefined, found {}",
              name, value);
  Checker(judge, environment_).declare(name, {});
  const Assumption& declared = *environment_.context.find(name);
  rule.conclude("Σ; s ⊢ {0} ⇒ {{{0} : {1}{2}}}", name, declared.type, [&](Text& out) {
    if (declared.unset()) out << ", unset " << name;
  });
}

// No name is lost, and only a type that was still a variable may change.
void Typing::keep_promises(Judge::Application& rule) {
  const auto worded = [](std::optional<Type> type) {
    return [type](Text& out) { type ? out << "of type " << *type : out << "unset"; };
  };
  for (const auto& [name, promised] : promises_) {
    const Assumption* const now = environment_.context.find(name);
    if (!rule.insist(now != nullptr, "expected the run to end with {} in the store, but it will not", name))
      return;
    const std::optional<Type> found = solved(*now);
    rule.insist(found == promised || (promised && is_variable(*promised)),
                "expected the run to end with {} {}, but it will be {}", name, worded(promised),
                worded(found));
  }
  promises_.clear();
  for (const auto& [name, assumption] : environment_.context.bindings()) {
    if (environment_.context.find(name) == &assumption) promises_.push_back({name, solved(assumption)});
  }
}

std::optional<Type> Typing::solved(const Assumption& assumption) {
  if (assumption.unset()) return std::nullopt;
  return environment_.constraints.solved(assumption.type);
}

}  // namespace soundcheck::tinyjs
