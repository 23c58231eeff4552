#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "interpreters/ott/glance.hpp"
#include "interpreters/ott/signature.hpp"
#include "syntax/catalogue.hpp"

// Rules, compiled to Horn clauses. Lists, subgrammars and evaluation contexts become clauses too, of
// predicates that no derivation shows. What clauses cannot say is a built-in.
namespace soundcheck::ott {

using Slot = std::uint16_t;

/// A term with the metavariables of a clause in it.
struct Pattern {
  enum class Kind : std::uint8_t { slot, constant, compound };
  /// How the names that a compound binds are chosen, when it is matched: as they are; apart from those that
  /// are free in the goal; or apart from those of the enclosing binders too.
  enum class Opening : std::uint8_t { as_written, fresh, nested };

  Kind kind = Kind::slot;
  Opening opening = Opening::as_written;
  std::uint16_t index = 0;  ///< The slot, or the head.
  const Term* constant = nullptr;
  std::vector<Pattern> parts{};

  static Pattern slot(Slot slot) { return {.kind = Kind::slot, .index = slot}; }
  static Pattern of(const Term* term) {
    return {.kind = Kind::constant, .index = term->head, .constant = term};
  }
  static Pattern of(ProductionId head, std::vector<Pattern> parts = {}) {
    return {.kind = Kind::compound, .index = head, .parts = std::move(parts)};
  }
  static Pattern cons(Pattern item, Pattern rest) {
    return of(cons_head, {std::move(item), std::move(rest)});
  }

  [[nodiscard]] bool is_slot() const { return kind == Kind::slot; }
  /// Whether its root is a production.
  [[nodiscard]] bool is_node() const {
    return !is_slot() && index < tuple_head &&
           (constant == nullptr || constant->kind == Term::Kind::compound);
  }
  [[nodiscard]] bool has(Slot wanted) const;
  template <class Visit>
  void for_each_slot(const Visit& visit) const {
    if (is_slot()) visit(index);
    for (const Pattern& part : parts) part.for_each_slot(visit);
  }
  friend bool operator==(const Pattern&, const Pattern&) = default;
};

/// What a goal asks for. The arguments are in brackets.
enum class Builtin : std::uint8_t {
  none,        ///< The call's predicate.
  equal,       ///< (left, right)
  differ,      ///< (left, right)
  negation,    ///< The call's predicate does not hold.
  substitute,  ///< (entries, phrase, result)
  swap,        ///< (name, name, phrase, result)
  look_up,     ///< (entry, environment)
  in_domain,   ///< (key, environment)
  outside,     ///< (key, environment)
  not_free,    ///< (name, phrase)
  fresh,       ///< (name, phrase): as it is if it is known, and otherwise one that is not in the phrase.
  unique,      ///< (environment)
  update,      ///< (environment, entry, result)
  arithmetic,  ///< (left, right, result), by the call's operator.
  comparison,  ///< (left, right, result, result if true, result if false)
  position,    ///< (a list as long as the items before it, the first index, index)
  generalise,  ///< (environment, type, scheme)
  instance,    ///< (scheme, type)
  settle,      ///< (type): subsumption has given all the bounds of its unknowns.
  // The search's own bookkeeping.
  one_of,
  leave,
  arrive,
  commit,
  refute,
  give_up
};

enum class Operator : std::uint8_t {
  plus,
  minus,
  monus,
  times,
  divide,
  modulo,
  less,
  at_most,
  equal,
  unequal
};

/// Where a metavariable that is settled stands in the type that its rule concludes.
enum class Variance : std::uint8_t { absent, covariant, other };

struct Predicate;

/// One goal of a clause's body.
struct Call {
  /// Whether a recursive call comes nearer to its end. A `level` one is counted, and the count is bounded.
  enum class Slope : std::uint8_t { neutral, down, level };
  /// The premises of subsumption, of transitivity and of symmetry may not use those rules freely.
  enum class Mode : std::uint8_t { any, direct, link, rest, turned };
  static constexpr std::int16_t no_premise = -1;

  Builtin builtin = Builtin::none;
  const Predicate* predicate = nullptr;
  std::vector<Pattern> arguments{};
  std::int16_t premise = no_premise;  ///< The line of the rule that it comes from, if it is a premise.
  std::optional<SwitchId> skipped_by{};
  Slope slope = Slope::neutral;
  Mode mode = Mode::any;
  Operator operation = Operator::plus;
  Variance variance = Variance::absent;
  SortId sort = 0;      ///< Of the result of a built-in.
  bool builds = false;  ///< In generation, this is what makes a part of the program.
  bool grows = false;   ///< And that part may be of any size.
};

struct Clause {
  /// What is special about a rule, by its shape.
  enum class Role : std::uint8_t {
    ordinary,
    subsumption,
    no_subsumption,
    reflexivity,
    symmetry,
    transitivity,
    congruence,
    redex
  };

  std::optional<RuleId> rule{};
  std::vector<Pattern> head{};
  std::vector<Call> body{};
  std::vector<SortId> slots{};
  std::vector<Slot> binders{};  ///< Names that the conclusion binds. One that is still unknown is made fresh.
  Role role = Role::ordinary;
  std::uint16_t number = 0;  ///< In its predicate.
  std::uint16_t built = 0;   ///< How many of its calls grow.
  bool recursive = false;    ///< Some call of it may lead back to its predicate.
  bool generated = true;     ///< False if it needs a production that is never to be generated.
};

/// The two sides of a subtyping, as arguments.
struct Sides {
  std::size_t lower = 0;
  std::size_t upper = 0;
};

struct IndexedClause {
  const Clause* clause;
  Glance glance;
};

struct Predicate {
  std::optional<JudgementId> judgement{};  ///< Empty if the compiler made it.
  std::vector<Clause> clauses{};
  std::vector<Clause> redexes{};  ///< See redexes.hpp.
  std::vector<Probe> probes{};    ///< The places at which its clauses differ.
  std::vector<IndexedClause> in_order{}, simplest_first{};
  Call query{};  ///< How a search starts at this predicate.
  /// A goal waits until one of these arguments is known. With none, it never waits.
  std::vector<std::size_t> keys{};
  /// For a subtyping. A goal waits until both sides are known.
  std::optional<Sides> sides{};
  /// If it builds a part of the program: which argument that is, and which is its type.
  std::size_t subject = 0;
  std::optional<std::size_t> type{};
  const Clause* subsumption = nullptr;
  std::size_t subsumed = 0;  ///< The argument that subsumption changes.
  bool shared = false;       ///< A goal that has been proved once on a branch is not proved again.
  bool traced = false;       ///< It is about programs, so a failure is blamed on one of its rules.
};

/// All the predicates of one definition. They never move.
struct Theory {
  explicit Theory(const Signature& of) : signature(of), of_judgement(of.definition().judgements.size()) {}

  const Signature& signature;
  std::deque<Predicate> predicates;
  std::vector<Predicate*> of_judgement;  ///< Null for one that nothing needs.
  /// By production: whether it is in the conclusion of some rule that builds a part of the program.
  std::vector<bool> is_made;
  Arena constants;
};

inline bool Pattern::has(Slot wanted) const {
  bool found = false;
  for_each_slot([&](Slot slot) { found = found || slot == wanted; });
  return found;
}

}  // namespace soundcheck::ott
