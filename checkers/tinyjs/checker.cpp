#include "checkers/tinyjs/checker.hpp"

#include <array>
#include <forward_list>
#include <type_traits>

#include "syntax/match.hpp"

namespace soundcheck::tinyjs {
namespace {

Span name_at(Span start, Symbol name) {
  return {start.begin, start.begin + static_cast<std::uint32_t>(name.text().size())};
}

}  // namespace

/// A use of a rule that remembers where it began, since its X and C are what has been added since.
class Checker::Node {
 public:
  Node(const Checker& checker, Rule name, Span span)
      : rule(checker.judge_.apply(name, span)), checker_(checker), start_(checker.now()) {}

  template <class Subject>
  void conclude(const Subject& subject, std::optional<Type> type = std::nullopt) {
    rule.conclude(
        "{} ⊢ {}{} | {} | {}, {}", [&](Text& out) { checker_.print_context(out, start_); }, subject,
        [&](Text& out) {
          if (type) out << " : " << *type;
        },
        [&](Text& out) { checker_.constraints_.print_variables(out, start_.variables); },
        [&](Text& out) { checker_.constraints_.print_equations(out, start_.equations); },
        [&](Text& out) { checker_.print_context(out, checker_.now()); });
  }

  Judge::Application rule;

 private:
  const Checker& checker_;
  Moment start_;
};

Type Checker::infer(const Expr& expr) {
  return match(
      expr.form, [&](const Value& value) { return infer(value, expr.span); },
      [&](Read read) { return infer(read.name, Use::read, expr.span); },
      [&](const Assign& assign) { return infer(assign, expr.span); });
}

// Γ ⊢ n : number | ∅ | ∅, Γ    and so on for the other values
Type Checker::infer(const Value& value, Span span) {
  static constexpr std::array rules{Rule::V_NUM, Rule::V_BOOL, Rule::V_STRING, Rule::V_UNDEFINED,
                                    Rule::V_NULL};
  const auto type = static_cast<Type>(value.form.index());
  Node(*this, rules[value.form.index()], span).conclude(value, type);
  return type;
}

Type Checker::infer(Symbol name, Use use, Span span) {
  const Assumption* const known = context_.find(name);

  //      id ∉ dom(Γ)    id is a target
  //  ──────────────────────────────────
  //  Γ ⊢ id : T | {T} | ∅, Γ ∪ {id : T}
  if (known == nullptr) {
    Node node(*this, Rule::IDTYPEUNDEF, span);
    node.rule.require("target", use == Use::target || judge_.on(Switch::unknown_name_is_readable),
                      "expected a name that has been declared or assigned, found {}", name);
    const Type type = constraints_.fresh();
    if (!judge_.on(Switch::target_is_forgotten)) context_.bind(name, {type});
    node.conclude(name, type);
    return type;
  }

  //   unset id ∈ Γ    id is a read
  //  ─────────────────────────────
  //  Γ ⊢ id : undefined | ∅ | ∅, Γ
  if (use == Use::read && known->unset()) {
    Node(*this, Rule::IDTYPEUNSET, span).conclude(name, Type::undefined);
    return Type::undefined;
  }

  //        Γ(id) = T
  //  ─────────────────────
  //  Γ ⊢ id : T | ∅ | ∅, Γ
  Node node(*this, Rule::IDTYPE, span);
  const Type type =
      use == Use::read && judge_.on(Switch::read_has_fresh_type) ? constraints_.fresh() : known->type;
  node.conclude(name, type);
  return type;
}

//       Γ ⊢ e : T1 | X1 | C1, Γ1    Γ1 ⊢ id : T2 | X2 | C2, Γ2
//  ────────────────────────────────────────────────────────────────
//  Γ ⊢ id = e : T2 | X1 ∪ X2 | C1 ∪ C2 ∪ {T2 = T1}, Γ2 − {unset id}
Type Checker::infer(const Assign& assign, Span span) {
  Node node(*this, Rule::ASSTYPE, span);
  if (judge_.on(Switch::target_before_value)) infer(assign.target, Use::target, span);
  ++open_assignments_;
  const Type value = infer(*assign.value);
  const bool inner = --open_assignments_ > 0;
  const Type target = infer(assign.target, Use::target, name_at(span, assign.target));
  node.rule.require_at(
      assign.value->span, "unifiable", unify(target, value, inner),
      "expected a value of type {} for {}, found {}", [&] { return constraints_.solved(target); },
      assign.target, [&] { return constraints_.solved(value); });
  Assumption* const known = context_.find(assign.target);
  if (known != nullptr && known->unset() && !judge_.on(Switch::assigned_name_stays_unset)) {
    known->unset_until = constraints_.equation_count();
  }
  node.conclude(Expr{{}, assign}, target);
  return target;
}

bool Checker::unify(Type target, Type value, bool inner) {
  if (inner && judge_.on(Switch::inner_constraints_are_lost)) return true;
  return constraints_.equate(target, value) ||
         (judge_.on(Switch::null_unifies_with_all) && constraints_.solved(value) == Type::null);
}

void Checker::declare(Symbol name, Span span) {
  const auto subject = [&](Text& out) { out << "var " << name; };
  const bool known = context_.contains(name);

  //       id ∈ dom(Γ)
  //  ─────────────────────
  //  Γ ⊢ var id | ∅ | ∅, Γ
  if (known && !judge_.on(Switch::redeclaration_is_fresh)) {
    return Node(*this, Rule::REDECTYPABLE, span).conclude(subject);
  }

  //                  id ∉ dom(Γ)
  //  ────────────────────────────────────────────
  //  Γ ⊢ var id | {T} | ∅, Γ ∪ {id : T, unset id}
  Node node(*this, Rule::DECTYPABLE, span);
  const bool unset = !known && !judge_.on(Switch::unset_name_has_any_type);
  context_.bind(name, {constraints_.fresh(), unset ? Assumption::still_unset : 0});
  node.conclude(subject);
}

//  Γ ⊢ var id | X1 | C1, Γ1    Γ1 ⊢ id = e : T | X2 | C2, Γ2
//  ─────────────────────────────────────────────────────────
//           Γ ⊢ var id = e | X1 ∪ X2 | C1 ∪ C2, Γ2
void Checker::check(const Declarator& declarator) {
  if (!declarator.value) return declare(declarator.name, declarator.span);
  Node node(*this, Rule::DEFTYPABLE, declarator.span);
  declare(declarator.name, name_at(declarator.span, declarator.name));
  infer(Assign{declarator.name, *declarator.value}, declarator.span);
  node.conclude(Var{{&declarator, 1}});
}

//  Γ ⊢ m1 | X1 | C1, Γ1    Γ1 ⊢ m2 | X2 | C2, Γ2
//  ─────────────────────────────────────────────     and the same for var vd, vd′
//       Γ ⊢ m1; m2 | X1 ∪ X2 | C1 ∪ C2, Γ2
//
// The list nests to the right. Its nodes wait in `open`, not on the call stack, since it may be long.
template <class Item>
void Checker::check_in_turn(Rule rule, List<Item> items) {
  std::forward_list<Node> open;
  for (const Item& item : items) {
    if (&item != &items.back()) open.emplace_front(*this, rule, through(item.span, items.back().span));
    // Notes the lemma that the run will want when it comes to this statement.
    if constexpr (std::is_same_v<Item, Statement>)
      checked_before(items.drop(static_cast<std::size_t>(&item - items.begin())));
    check(item);
  }
  for (std::size_t first = items.size() - 1; first-- > 0; open.pop_front()) {
    open.front().conclude([&](Text& out) {
      constexpr bool declarators = std::is_same_v<Item, Declarator>;
      (out << (declarators ? "var " : "")).join(items.drop(first), declarators ? ", " : "; ");
    });
  }
}

void Checker::check(const Var& var) { check_in_turn(Rule::MULTIDECTYPABLE, var.declarators); }

void Checker::check(const Statement& statement) {
  match(
      statement.form,
      // Γ ⊢ ε | ∅ | ∅, Γ
      [&](Skip) { Node(*this, Rule::SKIPTYPABLE, statement.span).conclude(statement); },
      //  Γ ⊢ e : T | X | C, Γ′
      //  ─────────────────────
      //    Γ ⊢ e | X | C, Γ′
      [&](const Expr& expr) {
        Node node(*this, Rule::EXPTYPABLE, statement.span);
        infer(expr);
        node.conclude(expr);
      },
      [&](const Var& var) { check(var); });
}

// SEQTYPABLE, for the two sequences that a running statement may have.
Checker::Ending Checker::check(const Term& term) {
  if (term.declarators.empty() && term.statements.empty()) {
    check(term.first);
    return Ending::derived;
  }
  Node node(*this, Rule::SEQTYPABLE, term.first.span);
  if (term.statements.empty()) {
    check(term.first);
    check(Var{term.declarators});
  } else {
    check(Term{term.first, term.declarators});
    if (checked_before(term.statements)) return Ending::as_before;
    if (lemmas_ != nullptr) lemmas_->forget();
    check_in_turn(Rule::SEQTYPABLE, term.statements);
  }
  node.conclude(term);
  return Ending::derived;
}

// Statements depend on what came before them only through σΓ. That has a key if its only variables are the
// unconstrained ones of unset names, since those differ from each other whatever they are called.
bool Checker::checked_before(List<Statement> statements) {
  if (lemmas_ == nullptr) return false;
  ContextKey key = ContextKey::empty;
  for (const auto& [name, assumption] : context_.bindings()) {
    const Type type = constraints_.solved(assumption.type);
    if (assumption.unset() ? type != assumption.type : is_variable(type)) return false;
    key = lemmas_->extend(key, name, assumption.unset() ? Settled() : type);
    if (key == ContextKey::none) return false;
  }
  return lemmas_->checked_before(statements, key);
}

Checker::Moment Checker::now() const {
  return {context_.size(), constraints_.variable_count(), constraints_.equation_count()};
}

void Checker::print_context(Text& out, Moment moment) const {
  out << (moment.names == 0 ? "∅" : "{");
  out.join(context_.bindings().first(moment.names), ", ", [&](const auto& bound) {
    out << bound.name << " : " << bound.value.type;
    if (moment.equations < bound.value.unset_until) out << ", unset " << bound.name;
  });
  if (moment.names != 0) out << '}';
}

void Environment::print_solved(Text& out) {
  std::string_view separator;
  out << '{';
  for (const auto& [name, assumption] : context.bindings()) {
    if (out.full()) break;
    if (context.find(name) != &assumption) continue;
    out << std::exchange(separator, ", ") << name << ": ";
    assumption.unset() ? out << "unset" : out << constraints.solved(assumption.type);
  }
  out << '}';
}

void check(Judge& judge, const Script& script) {
  Environment environment;
  Checker(judge, environment).check(Term{script.statements.front(), {}, script.statements.drop(1)});
  judge.detail("type", [&](Text& out) { environment.print_solved(out); });
  judge.detail("variables", [&](Text& out) { environment.constraints.print_variables(out); });
  judge.detail("constraints", [&](Text& out) { environment.constraints.print_equations(out); });
  judge.detail("solution", [&](Text& out) { environment.constraints.print_solution(out); });
}

}  // namespace soundcheck::tinyjs
