#pragma once

#include <cstddef>
#include <limits>
#include <optional>

#include "checkers/judge.hpp"
#include "checkers/lemmas.hpp"
#include "checkers/tinyjs/constraints.hpp"
#include "interpreters/tinyjs/machine.hpp"

namespace soundcheck::tinyjs {

void check(Judge& judge, const Script& script);

/// What Γ says of a name.
struct Assumption {
  static constexpr std::size_t still_unset = std::numeric_limits<std::size_t>::max();

  Type type;
  /// Γ has the mark `unset id` while C has fewer equations than this. So an earlier Γ can still be printed.
  std::size_t unset_until = 0;

  [[nodiscard]] bool unset() const { return unset_until == still_unset; }
};

/// The rules thread Γ from left to right and only add to X and C, so a derivation keeps one of each.
struct Environment {
  Scope<Assumption> context;
  Constraints constraints;

  /// σΓ, as the type of a program.
  void print_solved(Text& out);
};

/// What σΓ says of a name, where that mentions no variable: its type, or none for unset.
using Settled = std::optional<Type>;

/// The typing rules. Each leaves its Γ′ in the environment, and adds its X and C.
class Checker {
 public:
  /// `lemmas` is for configurations. Each says that some statements end in the type that was last derived.
  Checker(Judge& judge, Environment& environment, Lemmas<Settled>* lemmas = nullptr)
      : judge_(judge),
        context_(environment.context),
        constraints_(environment.constraints),
        lemmas_(lemmas) {}

  /// Where a lemma gives the rest of the derivation, the environment is left as it was at that point.
  enum class Ending : bool { derived, as_before };
  Ending check(const Term& term);
  void declare(Symbol name, Span span);
  Type infer(const Value& value, Span span);

 private:
  /// The sizes of Γ, X and C.
  struct Moment {
    std::size_t names;
    std::size_t variables;
    std::size_t equations;
  };
  class Node;
  enum class Use : std::uint8_t { read, target };

  Type infer(const Expr& expr);
  Type infer(Symbol name, Use use, Span span);
  Type infer(const Assign& assign, Span span);
  bool unify(Type target, Type value, bool inner);
  void check(const Statement& statement);
  void check(const Declarator& declarator);
  void check(const Var& var);
  template <class Item>
  void check_in_turn(Rule rule, List<Item> items);

  bool checked_before(List<Statement> statements);

  [[nodiscard]] Moment now() const;
  void print_context(Text& out, Moment moment) const;

  Judge& judge_;
  Scope<Assumption>& context_;
  Constraints& constraints_;
  Lemmas<Settled>* lemmas_;
  unsigned open_assignments_ = 0;
};

}  // namespace soundcheck::tinyjs
