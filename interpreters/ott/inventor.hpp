#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "interpreters/ott/unifier.hpp"

namespace soundcheck::ott {

/// A number from 0 to the bound - 1. 0 is the simplest answer.
using Dice = std::function<std::size_t(std::size_t bound)>;

/// Gives values from the grammar to the unknowns that a proof left open. They use only names in scope, if
/// the grammar has such phrases.
class Inventor {
 public:
  Inventor(const Signature& signature, std::span<const ProductionId> never_generated);

  /// The term is a phrase of that sort, which may be a subgrammar.
  void fill(Unifier& unifier, const Term* term, SortId sort, const Dice& dice) const;
  /// The same with no dice, but so that different unknowns get different values. `variation` picks among
  /// them.
  void fill_apart(Unifier& unifier, std::span<const Term* const> terms, std::size_t variation) const;
  const Term* atom(Unifier& unifier, SortId sort, const Dice& dice) const;
  /// Whether every sort that has these names as its variables has a phrase with none free.
  [[nodiscard]] bool can_be_closed(SortId name) const;

 private:
  struct Filling;
  [[nodiscard]] unsigned height_of(ProductionId production, bool in_scope) const;
  void fill(Filling& filling, const Term* term, const Element& element) const;
  void fill_parts(Filling& filling, const Term* node, const Form& written, int budget) const;
  const Term* invent(Filling& filling, SortId sort, int budget) const;

  const Signature& signature_;
  std::vector<bool> never_;
  /// By sort, the height of its least phrase: with no variable in scope, and with some.
  std::vector<std::array<unsigned, 2>> heights_;
};

}  // namespace soundcheck::ott
