#include "properties/ott/generator.hpp"

#include <algorithm>
#include <array>

namespace soundcheck::ott {
namespace {

/// The work that one attempt may do, for each node that it is to make and besides.
constexpr std::uint64_t work_per_node = 250, least_work = 2'000;
constexpr std::uint64_t checking_effort = 50'000;
/// How far past its budget a phrase may go, to reach a type that has no small phrase.
constexpr int overdraft = 6;
/// No further rule is tried for a goal that has cost this much for each node, so that a doomed one costs
/// little.
constexpr std::int64_t patience = 40;

/// A near miss is a premise left unproved. Each premise is a kind of its own, as far as there are kinds.
enum class Premise : std::uint8_t {};

std::int16_t narrow(int budget) { return static_cast<std::int16_t>(std::clamp(budget, -100, 30'000)); }

class RandomGuide final : public Guide {
 public:
  RandomGuide(const Model& model, Choices& choices, Unifier& terms, int budget)
      : model_(model), choices_(choices), terms_(terms), budget_(budget) {}

  Goal& start(Goal& goal) override {
    goal.builds = true;
    goal.budget = narrow(budget_);
    return goal;
  }
  std::size_t below(std::size_t bound) override { return choices_.below(bound); }
  const Term* atom(SortId sort) override {
    return model_.inventor.atom(terms_, sort, [this](std::size_t bound) { return below(bound); });
  }

  std::size_t choose(const Goal& goal, std::span<const Clause* const> clauses, std::int64_t spent) override {
    if (goal.builds && (goal.budget < -overdraft || spent > patience * (std::max<int>(goal.budget, 0) + 4)))
      return clauses.size();
    if (goal.forced && spent > patience * 8) return clauses.size();
    if (clauses.size() == 1 && !goal.builds) return 0;
    weights_.clear();
    for (const Clause* clause : clauses)
      weights_.push_back(goal.builds ? building_weight(goal, *clause) : side_weight(goal, *clause));
    // A guess that has spent its budget recurs only if nothing else is left.
    if (std::ranges::max(weights_) == 0) return goal.builds || goal.budget < -overdraft ? clauses.size() : 0;
    return clauses.size() == 1 ? 0 : choices_.choose(weights_);
  }

  // Conditions come first. They wait, and so turn a wrong phrase away as soon as it is begun.
  void plan(const Goal& goal, const Clause& clause, std::vector<Goal>& body) override {
    if (!goal.builds) {
      const bool eager =
          goal.forced && goal.call->predicate->sides && clause.role != Clause::Role::transitivity;
      for (Goal& each : body) {
        each.budget = narrow(goal.budget - (clause.rule ? 1 : 0));
        each.forced = eager && each.call->builtin == Builtin::none && each.call->predicate->sides;
      }
      return;
    }
    if (clause.rule) offer_faults(clause, body);
    for (Goal& each : body) {
      each.builds = each.call->builds;
      each.budget = 2;
    }
    if (clause.role == Clause::Role::subsumption && body.size() == 2) return plan_subsumption(goal, body);
    const auto is_condition = [](const Goal& each) {
      return !each.builds && each.call->builtin != Builtin::generalise;
    };
    auto first = body.begin();
    for (auto each = body.begin(); each != body.end(); ++each) {
      if (is_condition(*each)) std::rotate(first++, each, each + 1);
    }
    // A function that is made for a given argument is never at a loss for one.
    const auto is_typing = [&](const Goal& each) { return each.call->predicate == &model_.typing(); };
    if (body.end() - first > 1 && std::all_of(first, body.end(), is_typing) && clause.binders.empty() &&
        choices_.chance(1, 2))
      std::reverse(first, body.end());
    share(goal.budget - (clause.rule || goal.budget <= 1 ? 1 : 0), body);
  }

 private:
  [[nodiscard]] const Term* wanted_type(const Goal& goal) const {
    const TypingLayout& layout = model_.roles.typing;
    if (goal.call->predicate != &model_.typing() || layout.outputs.empty()) return nullptr;
    return goal.argument(layout.outputs.front());
  }

  // A rule whose conclusion has a type of some one form introduces that form, and one whose conclusion can
  // have any type eliminates. A wanted type is mostly met by introducing it, which puts a redex under the
  // rule that wanted it. Where any type will do, the phrase is mostly one that eliminates, and so takes
  // steps.
  [[nodiscard]] unsigned building_weight(const Goal& goal, const Clause& clause) const {
    if (!clause.generated) return 0;
    const int budget = goal.budget;
    if (!clause.rule)
      return clause.built == 0 ? (budget <= 0 ? 40 : budget <= 2 ? 3 : 1) : (budget <= 0 ? 1 : 5);
    if (clause.role == Clause::Role::subsumption) return budget > 1 ? 10 : budget == 1 ? 6 : 0;
    const Term* const wanted = wanted_type(goal);
    const bool introduces = wanted == nullptr || !clause.head[model_.roles.typing.outputs.front()].is_slot();
    if (clause.built == 0)
      return budget <= 1   ? (introduces ? 200 : 600)
             : budget <= 3 ? (introduces ? 8 : 40)
             : introduces  ? 1
                           : 2;
    if (budget <= 1) return introduces ? 4 : budget == 1 ? 1 : 0;
    if (budget <= clause.built) return 4;
    if (!introduces) return 32;
    return wanted == nullptr ? 32 : wanted->unknown() ? 16 : 64;
  }

  [[nodiscard]] static unsigned side_weight(const Goal& goal, const Clause& clause) {
    if (!clause.generated) return 0;
    if (clause.role == Clause::Role::no_subsumption) return goal.forced ? 1 : 8;
    if (clause.role == Clause::Role::transitivity) return goal.forced ? 0 : 1;
    const bool recurs = std::ranges::any_of(
        clause.body, [&](const Call& call) { return call.predicate == goal.call->predicate; });
    if (!recurs || !goal.forced) return 8;
    return goal.budget > 0 && !goal.call->predicate->traced ? 3 : 0;
  }

  void offer_faults(const Clause& clause, std::vector<Goal>& body) {
    for (std::size_t premise = 0; premise < model_.definition.rules[*clause.rule].premises.size();
         ++premise) {
      if (!choices_.fault(Premise((*clause.rule * 5U + premise) % Choices::max_fault_kinds))) continue;
      std::erase_if(body,
                    [&](Goal& each) { return each.premise == static_cast<int>(premise) && !retype(each); });
    }
  }

  /// Lets a premise that builds have any type. False for the others.
  bool retype(Goal& goal) {
    if (!goal.call->builds) return false;
    if (goal.call->predicate != &model_.typing()) return true;
    const std::span arguments = model_.typing_arguments(terms_, goal.arguments[model_.roles.typing.subject]);
    for (const std::size_t input : model_.roles.typing.inputs) arguments[input] = goal.arguments[input];
    goal.arguments = arguments.data();
    return true;
  }

  // The known side of the subtyping gives the other.
  static void plan_subsumption(const Goal& goal, std::vector<Goal>& body) {
    body[0].budget = goal.budget;
    body[1].forced = true;
    if (!goal.argument(goal.call->predicate->subsumed)->unknown()) std::swap(body[0], body[1]);
  }

  void share(int budget, std::vector<Goal>& body) {
    auto left =
        static_cast<int>(std::ranges::count_if(body, [](const Goal& each) { return each.call->grows; }));
    for (Goal& each : body) {
      if (!each.call->grows) continue;
      const int spare = budget - left;
      if (spare < 0) {
        each.budget = narrow(std::min(budget, 1));
        continue;
      }
      const int own = --left == 0 ? budget : 1 + choices_.between(0, std::min(spare, 2 * spare / (left + 1)));
      each.budget = narrow(own);
      budget -= own;
    }
  }

  const Model& model_;
  Choices& choices_;
  Unifier& terms_;
  int budget_;
  std::vector<unsigned> weights_;
};

/// Gives each binder the first name that it can have, so that names are used again and hide one another.
const Term* with_names_reused(Unifier& terms, const Term* term) {
  if (term->kind != Term::Kind::compound || term->names == 0) return term;
  const Signature& signature = terms.signature();
  for (std::size_t i = 0; signature.binds(term) && i < signature.form(term->head).binders.size(); ++i) {
    const Binder& binder = signature.form(term->head).binders[i];
    const Term* const name = term->part[binder.source.at.part];
    for (std::size_t number = 0; name->kind == Term::Kind::name; ++number) {
      const Term* const other = signature.stock(name->head, number, terms.arena());
      if (same_atom(other, name)) break;
      const auto is_it = [&](const Term* part) { return same_atom(part, other); };
      const auto is_free = [&](Position at) { return terms.occurs_free(other, term->part[at.part]); };
      if (std::ranges::any_of(term->parts(), is_it) || std::ranges::any_of(binder.covers, is_free)) continue;
      term = terms.renamed(term, binder, name, other);
      break;
    }
  }
  const List<const Term*> parts =
      terms.arena().map(term->parts(), [&](const Term* part) { return with_names_reused(terms, part); });
  return terms.make(term->head, Terms(parts.begin(), parts.size()));
}

/// Whether a user could have written it, as a program on its own. A near miss may use a variable that
/// nothing binds, but even that has no such type variable: rules often take a program's types to be closed.
bool is_fit(const Model& model, Unifier& terms, const Term* program, bool near_miss) {
  const auto is_allowed = [&](const auto& self, const Term* term) -> bool {
    if (term->kind != Term::Kind::compound) return true;
    if (std::ranges::count(model.never_generated, term->head) > 0) return false;
    for (std::size_t i = 0; i < term->arity; ++i) {
      std::size_t items = 0;
      const std::size_t least =
          term->head < tuple_head ? model.signature.form(term->head).parts[i]->least : 0;
      if (least > 0) for_each_item(term->part[i], [&](const Term*) { ++items; });
      if (items < least || !self(self, term->part[i])) return false;
    }
    return true;
  };
  std::vector<const Term*> names;
  terms.find_free_names(program, names);
  const auto is_unbound = [&](const Term* name) {
    const auto has_it = [&](const Term* context) {
      return context != nullptr && terms.occurs(name, context);
    };
    const auto is_its = [&](ProductionId each) { return model.signature.form(each).variable == name->head; };
    if (near_miss && std::ranges::any_of(model.signature.constructors(model.roles.program), is_its))
      return false;
    return model.signature.bindable(name->head) && model.inventor.can_be_closed(name->head) &&
           std::ranges::none_of(model.first_contexts, has_it);
  };
  return std::ranges::none_of(names, is_unbound) && is_allowed(is_allowed, program);
}

const Term* attempt(const Model& model, Choices& choices, Arena& arena, int budget) {
  const Search search(model.signature, least_work + work_per_node * static_cast<std::uint64_t>(budget));
  Unifier& terms = search->terms();
  terms.name_everything_anew();
  RandomGuide guide(model, choices, terms, budget);
  const Term* program = terms.unknown(model.roles.program);
  const Query query{&model.typing(), model.typing_arguments(terms, program)};
  if (search->prove({&query, 1}, {.guide = &guide}) != Answer::yes) return nullptr;
  try {
    terms.allow(checking_effort + work_per_node * static_cast<std::uint64_t>(budget));
    model.inventor.fill(terms, program, model.roles.program,
                        [&](std::size_t bound) { return choices.below(bound); });
    program = terms.resolved(program);
    if (!is_fit(model, terms, program, choices.faulted())) return nullptr;
    if (choices.chance(1, 2)) program = with_names_reused(terms, program);
    program = terms.kept(program, arena);
  } catch (const Exhausted&) {
    return nullptr;
  }
  if (choices.faulted()) return program;
  // The search above cuts corners that a check does not. One that is undecided is left for the campaign to
  // count.
  search->reset(model.signature, Model::work(checking_effort, program->size));
  const Query again{&model.typing(), model.typing_arguments(terms, program)};
  return search->prove({&again, 1}, {}) != Answer::no ? program : nullptr;
}

}  // namespace

const Term* generate(const Model& model, Choices& choices, Arena& arena, unsigned attempts) {
  int budget = static_cast<int>(std::min(choices.size(), 30'000U));
  for (unsigned tried = 1; tried <= attempts; ++tried) {
    if (const Term* const program = attempt(model, choices, arena, budget)) return program;
    choices.start_again();
    if (tried % 4 == 0) budget = std::max(1, budget * 2 / 3);
  }
  return nullptr;
}

}  // namespace soundcheck::ott
