#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "interpreters/ott/clauses.hpp"

namespace soundcheck::ott {

/// What a formula or a meta production stands for. Ott leaves that to a prover's own language.
struct Meaning {
  /// The `parts` that each takes are in brackets.
  enum class Kind : std::uint8_t {
    // Formulas.
    all_of,       ///< (formula...)
    any_of,       ///< (formula...)
    implication,  ///< (formula, formula)
    for_all,      ///< (index, bound, formula)
    exists,       ///< (index, bound, formula)
    equal,        ///< (left, right)
    look_up,      ///< (environment, key, field...), or (environment, entry). A meta production is its field.
    in_domain,    ///< (environment, key)
    free,         ///< (name, phrase...)
    fresh,        ///< (name)
    unique,       ///< (environment)
    distinct,     ///< (list)
    indexes,      ///< (index, list)
    permutation,  ///< (left, right)
    member,       ///< (phrase), of the subgrammar `sort`.
    made_by,      ///< (phrase), whose root is one of `roots`.
    value,        ///< (phrase)
    instance,     ///< (scheme, type)
    // These have a result: the meta production itself, or one more part of a formula.
    arithmetic,      ///< (left, right)
    comparison,      ///< (left, right). A formula with no result holds if the comparison does.
    substitute,      ///< (phrase, name, value, ...)
    substitute_all,  ///< (phrase, entries)
    update,          ///< (environment, key, field)
    concatenate,     ///< (environment, environment), or (list)
    plug,            ///< (context, phrase)
    generalise,      ///< (environment, type)
    // Either.
    judgement,  ///< (all), and then the result of a meta production.
    phrase      ///< Another `phrase`, in which the parts have the names that the production gives them.
  };

  /// A terminal that is an operand. It goes at this place among the `parts`, and its sort is `sort`.
  struct Numeral {
    std::size_t place;
    std::int64_t value;
  };

  Kind kind;
  std::vector<std::size_t> parts{};
  bool negated = false;
  Operator operation = Operator::plus;
  SortId sort = 0;
  int first = 1;  ///< The least index of a quantifier.
  JudgementId judgement = 0;
  std::vector<ProductionId> roots{};
  Phrase phrase{};
  std::vector<Numeral> numerals{};
};

/// By a defn of the same form, or by the production's shape and its homs. Empty if they do not tell.
std::optional<Meaning> guess_meaning(const Signature& signature, ProductionId production);

/// The meaning that a description names: a built-in one, a defn, or a phrase. Throws InputError, with no
/// place.
Meaning named_meaning(const Signature& signature, ProductionId production, std::string_view name);

/// The names that `named_meaning` knows.
std::vector<std::string_view> builtin_meaning_names();

/// A word for the summary of how a definition was read.
std::string name_of(const Meaning& meaning);

}  // namespace soundcheck::ott
