// The search is repeated, to see the premise that it reached on its longest branch. Expected types flow down
// a proof, so that premise may be far below the real fault. If a phrase above it has some other type than the
// one wanted, the outermost such phrase is blamed instead.
#include "checkers/ott/rejection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "interpreters/ott/near_rules.hpp"

namespace soundcheck::ott {
namespace {

/// A goal on the way to the failure, copied out of the search.
struct Needed {
  std::optional<RuleId> by;
  std::int16_t premise;
  const Predicate* predicate;  ///< Null unless it is a defn's.
  std::vector<const Term*> arguments;
  bool in_subsumption;
};

/// Unifies on the side, to tell whether two types differ only in that an unknown would have to contain
/// itself.
class Circularity {
 public:
  bool keeps_apart(const Term* left, const Term* right) { return fit(left, right) && circular_; }

 private:
  const Term* value_of(const Term* term) const {
    for (term = actual(term); values_.contains(term);) term = values_.at(term);
    return term;
  }

  bool occurs(const Term* unknown, const Term* term) {
    term = value_of(term);
    if (term->ground || term->unknown() || ++visits_ > most_visits) return term == unknown;
    return std::ranges::any_of(term->parts(), [&](const Term* part) { return occurs(unknown, part); });
  }

  bool fit(const Term* left, const Term* right) {
    left = value_of(left);
    right = value_of(right);
    if (left == right) return true;
    if (right->unknown()) std::swap(left, right);
    if (left->unknown() && occurs(left, right)) return circular_ = true;
    if (++visits_ > most_visits) return false;
    if (left->unknown()) return values_.emplace(left, right).second;
    if (left->kind != Term::Kind::compound) return same_atom(left, right);
    return right->is(left->head) &&
           std::ranges::equal(left->parts(), right->parts(),
                              [&](const Term* one, const Term* other) { return fit(one, other); });
  }

  static constexpr std::size_t most_visits = 5'000;
  std::map<const Term*, const Term*> values_;
  std::size_t visits_ = 0;
  bool circular_ = false;
};

class Explanation {
 public:
  Explanation(const Model& model, const RuleSet& rules, std::uint64_t work)
      : model_(model), rules_(rules), work_(work) {}

  Rejection of(const Question& question) {
    const Search search(model_.signature, 4 * work_);
    const auto reached = [&](const Goal&) { ++last_; };
    search->prove(question(search->terms()), {.rules = &rules_, .furthest = reached});

    // Copying the path at every advance would be quadratic, so it is done on a second run.
    search->reset(model_.signature, 8 * work_);
    const auto copy = [&](const Goal& goal) {
      if (++count_ == last_) copy_path(*search, goal);
    };
    search->prove(question(search->terms()), {.rules = &rules_, .furthest = copy});
    if (path_.empty()) return {*model_.typing().clauses.front().rule, {}, {}, "there is no derivation"};

    Span span;
    for (const Needed& needed : path_) {
      if (needed.in_subsumption) continue;
      if (needed.predicate != nullptr && needed.predicate->traced) span = subject_of(needed)->span;
      if (const auto found = other_type(needed)) return blame(needed, span, *found);
    }
    const auto innermost =
        std::find_if(path_.rbegin(), path_.rend(), [](const Needed& each) { return !each.in_subsumption; });
    return blame(*innermost, span, unproved(*innermost));
  }

 private:
  void copy_path(Solver& solver, const Goal& last) {
    Unifier& terms = solver.terms();
    const std::size_t bindings = terms.trail_size();
    path_.clear();
    for (const Goal* goal = &last; goal != nullptr;) {
      const Event* const parent = goal->parent != no_event ? &solver.events()[goal->parent] : nullptr;
      const bool of_defn = goal->call->builtin == Builtin::none && goal->call->predicate->judgement;
      Needed& needed =
          path_.emplace_back(Needed{parent != nullptr ? parent->clause->rule : std::nullopt,
                                    goal->premise,
                                    of_defn ? goal->call->predicate : nullptr,
                                    {},
                                    parent != nullptr && parent->clause->role == Clause::Role::subsumption});
      for (const Term* argument : goal->given()) needed.arguments.push_back(terms.kept(argument, arena_));
      goal = parent != nullptr ? parent->goal : nullptr;
    }
    std::ranges::reverse(path_);
    terms.undo(bindings);
  }

  static const Term* subject_of(const Needed& needed) {
    return needed.arguments[needed.predicate->keys.front()];
  }

  /// If the goal is a typing, and its phrase has another type: that, in words.
  std::optional<std::string> other_type(const Needed& needed) {
    const TypingLayout& layout = model_.roles.typing;
    if (needed.predicate != &model_.typing() || layout.outputs.empty() || !subject_of(needed)->ground)
      return std::nullopt;
    const Search search(model_.signature, work_);
    Unifier& terms = search->terms();
    const std::span arguments = model_.typing_arguments(terms, subject_of(needed));
    for (const std::size_t input : layout.inputs) arguments[input] = needed.arguments[input];
    const Query query{needed.predicate, arguments};
    std::optional<std::string> found;
    if (search->prove({&query, 1}, {.rules = &rules_}) == Answer::yes) {
      const auto types = [&](Terms of) {
        std::string text;
        for (const std::size_t output : layout.outputs)
          text += (text.empty() ? "" : " and ") + model_.text(of[output]);
        return text;
      };
      found = fmt::format("`{}` has the type {}", model_.text(subject_of(needed)), types(arguments));
      const std::size_t type = layout.outputs.front();
      const bool circular = Circularity().keeps_apart(arguments[type], needed.arguments[type]);
      terms.undo(0);
      *found += fmt::format(", where {} is needed{}", types(needed.arguments),
                            circular ? ", so a type would have to contain itself" : "");
    }
    terms.undo(0);
    return found;
  }

  std::string unproved(const Needed& needed) {
    if (needed.predicate == nullptr) return "";
    const Search search(model_.signature, work_);
    const auto write = [&](Text& out) {
      model_.print(out, search->terms(), *needed.predicate, needed.arguments);
    };
    return fmt::format("no rule gives `{}`", phrase(write));
  }

  /// The rule for the goal whose conclusion is most like it, if any is like it at all.
  const Clause* closest_rule(const Needed& needed) const {
    const Clause* closest = nullptr;
    std::size_t best = 0;
    for (const Clause& clause : needed.predicate->clauses) {
      std::size_t alike = 0;
      for (std::size_t i = 0; i < clause.head.size(); ++i)
        alike += likeness(clause.head[i], needed.arguments[i]) *
                 (std::ranges::count(needed.predicate->keys, i) > 0 ? 100 : 1);
      if (alike >= 100 && alike > std::exchange(best, std::max(best, alike))) closest = &clause;
    }
    return closest;
  }

  Rejection blame(const Needed& needed, Span span, std::string because) {
    // A phrase with no type at all is no fault of the rule above it, if it has a rule of its own.
    const bool untypable =
        needed.predicate != nullptr && needed.predicate->traced && because.starts_with("no rule");
    const Clause* const closest =
        needed.predicate != nullptr && (untypable || !needed.by) ? closest_rule(needed) : nullptr;
    if (!needed.by || (untypable && closest != nullptr)) {
      const Predicate& predicate = needed.predicate != nullptr && !needed.predicate->clauses.empty()
                                       ? *needed.predicate
                                       : model_.typing();
      const RuleId rule = *(closest != nullptr ? closest : &predicate.clauses.front())->rule;
      if (untypable && closest != nullptr)
        because += fmt::format("; the closest concludes `{}`", model_.definition.rules[rule].conclusion.text);
      return {rule, {}, span, because};
    }
    const Rule& rule = model_.definition.rules[*needed.by];
    if (needed.premise == Call::no_premise)
      return {
          *needed.by, {}, span, fmt::format("this does not fit the conclusion `{}`", rule.conclusion.text)};
    const auto premise = static_cast<std::size_t>(needed.premise);
    const Catalogue& catalogue = rules_.catalogue();
    const auto first = std::ranges::find(catalogue.switches, *needed.by, &SwitchInfo::rule);
    return {*needed.by, first[needed.premise].premise, span,
            fmt::format("the premise `{}` does not hold{}{}", rule.premises[premise].text,
                        because.empty() ? "" : ": ", because)};
  }

  const Model& model_;
  const RuleSet& rules_;
  std::uint64_t work_;
  Arena arena_;
  std::vector<Needed> path_;  // From the question down.
  std::size_t count_ = 0, last_ = 0;
};

}  // namespace

Rejection explain_rejection(const Model& model, const RuleSet& rules, const Question& question,
                            std::uint64_t work) {
  return Explanation(model, rules, work).of(question);
}

}  // namespace soundcheck::ott
