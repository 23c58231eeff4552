#include "interpreters/tinyjs/machine.hpp"

#include <algorithm>
#include <cmath>

#include "syntax/match.hpp"

namespace soundcheck::tinyjs {
namespace {

constexpr Value undefined{Undefined{}};

Term term_of(const Expr& expr) { return {{{}, expr}}; }
Term term_of(const Value& value) { return term_of(Expr{{}, value}); }
Term term_of(List<Statement> statements) { return {statements.front(), {}, statements.drop(1)}; }

bool is_sequence(const Term& term) { return !term.declarators.empty() || !term.statements.empty(); }
bool is_skip(const Term& term) { return !is_sequence(term) && is<Skip>(term.first); }
const Expr* as_expression(const Term& term) { return is_sequence(term) ? nullptr : as<Expr>(term.first); }

const Value* as_value(const Term& term) {
  const Expr* const expr = as_expression(term);
  return expr != nullptr ? as<Value>(*expr) : nullptr;
}

std::string printed(const Value& value) {
  if (is<double>(value) && std::isinf(*as<double>(value))) return "Infinity";
  Text out;
  return (out << value).str();
}

}  // namespace

void print(Text& out, const Term& term) {
  const bool nested = !term.declarators.empty() && !term.statements.empty();
  out << (nested ? "(" : "") << term.first;
  if (!term.declarators.empty()) out << "; " << Var{term.declarators} << (nested ? ")" : "");
  if (!term.statements.empty()) (out << "; ").join(term.statements, "; ");
}

Machine::Machine(const Script& script, const RunContext& context)
    : Stepper(context), term_(term_of(script.statements)) {}

Status Machine::status() const {
  return is_skip(term_) || as_value(term_) != nullptr ? Status::value : Status::running;
}

void Machine::try_rules() { step(term_); }

void Machine::step(const Term& term) {
  if (!term.statements.empty()) {
    step_sequence(term, {term.first, term.declarators}, term_of(term.statements));
  } else if (!term.declarators.empty()) {
    step_sequence(term, {term.first}, {{{}, Var{term.declarators}}});
  } else {
    // The parts above are copies, and a trace marks the redex in the configuration itself.
    match(term_.first.form, [](Skip) {}, [&](const auto& form) { step(form); });
  }
}

void Machine::step_sequence(const Term& whole, const Term& left, const Term& right) {
  // ⟨v; m, s⟩ → ⟨m, s⟩
  if (as_value(left) != nullptr ||
      (on(Switch::seq1_drops_any_expression) && as_expression(left) != nullptr)) {
    if (!on(Switch::seq1_expression_only) || as_expression(right) != nullptr) {
      axiom(Rule::SEQ1, &term_.first, {right});
    }
  }

  // ⟨ε; m, s⟩ → ⟨m, s⟩
  if (is_skip(left) && !on(Switch::no_seqskip)) axiom(Rule::SEQSKIP, &term_.first, {right});

  //      ⟨m1, s⟩ → ⟨m1′, s′⟩
  //  ───────────────────────────
  //  ⟨m1; m2, s⟩ → ⟨m1′; m2, s′⟩
  if (!on(Switch::seq2_expression_only) ||
      (as_expression(left) != nullptr && as_expression(right) != nullptr)) {
    congruence(
        Rule::SEQ2, [&] { step(left); },
        [&](Successor& next) {
          if (whole.statements.empty()) next.term.declarators = whole.declarators;
          next.term.statements = whole.statements;
          if (on(Switch::seq2_keeps_old_store)) next.put.reset();
        });
  }
}

void Machine::step(const Expr& expr) {
  match(expr.form, [](const Value&) {}, [&](const auto& form) { step(expr, form); });
}

void Machine::step(const Expr& redex, const Assign& assign) {
  //       ⟨e, s⟩ → ⟨e′, s′⟩
  //  ───────────────────────────
  //  ⟨id = e, s⟩ → ⟨id = e′, s′⟩
  congruence(
      Rule::ASSIGN1, [&] { step(*assign.value); },
      [&](Successor& next) {
        next.term = term_of(Expr{{}, Assign{assign.target, arena().make<Expr>(*as_expression(next.term))}});
        if (on(Switch::assign1_keeps_old_store)) next.put.reset();
      });

  // ⟨id = v, s⟩ → ⟨v, put(s, id, v)⟩
  if (const auto* value = as<Value>(*assign.value)) {
    if (on(Switch::assign2_needs_declaration) && !store_.contains(assign.target)) return;
    const Slot* const old = on(Switch::assign2_yields_old_value) ? store_.find(assign.target) : nullptr;
    axiom(Rule::ASSIGN2, &redex,
          {term_of(old != nullptr ? old->value : *value), Put{assign.target, {*value, true}}});
  }
}

//         id ∈ dom(s)
//  ─────────────────────────
//  ⟨id, s⟩ → ⟨get(s, id), s⟩
void Machine::step(const Expr& redex, Read read) {
  const Slot* const slot = store_.find(read.name);
  if (slot == nullptr && on(Switch::deref_any_name)) axiom(Rule::DEREF, &redex, {term_of(undefined)});
  if (slot == nullptr || (on(Switch::deref_takes_undefined_for_missing) && is<Undefined>(slot->value)))
    return;
  axiom(Rule::DEREF, &redex, {term_of(slot->value)});
}

void Machine::step(const Var& var) {
  const Declarator& first = var.declarators.front();
  const List<Declarator> rest = var.declarators.drop(1);

  // ⟨var id = e, s⟩ → ⟨id = e, declare(s, id)⟩
  if (rest.empty() && first.value) {
    axiom(Rule::VAR1, &var,
          {term_of(Expr{{}, Assign{first.name, *first.value}}),
           on(Switch::var1_does_not_declare) ? std::nullopt : declare(first.name)});
  }

  // ⟨var id, s⟩ → ⟨undefined, declare(s, id)⟩
  if (rest.empty() && !first.value) {
    std::optional<Put> put = on(Switch::var2_does_not_declare) ? std::nullopt : declare(first.name);
    if (on(Switch::var2_resets)) put = Put{first.name, {undefined, false}};
    axiom(Rule::VAR2, &var, {term_of(undefined), put});
  }

  // ⟨var vd, vd′, s⟩ → ⟨var vd; var vd′, s⟩
  if (!rest.empty()) {
    axiom(Rule::VAR3, &var,
          {{{{}, Var{var.declarators.take(1)}}, on(Switch::var3_drops_the_rest) ? rest.take(0) : rest}});
  }
}

std::optional<Put> Machine::declare(Symbol name) const {
  if (store_.contains(name)) return std::nullopt;
  return Put{name, {undefined, false}};
}

void Machine::become(const Successor& next) {
  term_ = next.term;
  if (!next.put) return;
  if (Slot* const slot = store_.find(next.put->name)) {
    *slot = next.put->slot;
  } else {
    store_.bind(next.put->name, next.put->slot);
  }
}

bool Machine::same_as(const Machine& other) const {
  const auto mine = store_.bindings();
  const auto theirs = other.store_.bindings();
  return same_tree(term_, other.term_) &&
         std::equal(mine.begin(), mine.end(), theirs.begin(), theirs.end(), same_tree<Store::Binding>);
}

void Machine::show(Text& out) const {
  out << "⟨" << term_ << ", {";
  out.join(store_.bindings(), ", ",
           [&](const auto& bound) { out << bound.name << " ↦ " << bound.value.value; });
  out << "}⟩";
}

void Machine::describe(RunResult& result) const {
  if (status() == Status::value) result.value = printed(is_skip(term_) ? undefined : *as_value(term_));
  PrintedStore& variables = result.store.emplace();
  for (const auto& [name, slot] : store_.bindings()) variables.emplace_back(name.text(), printed(slot.value));
}

}  // namespace soundcheck::tinyjs
