#pragma once

#include <algorithm>
#include <functional>
#include <utility>
#include <variant>
#include <vector>

#include "checkers/lemmas.hpp"
#include "syntax/records/tree.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::records {

/// The types that a program's declarations, record literals and conditionals have in its source. Their
/// parts narrow as the program runs, and are then checked against these by subsumption.
class SourceTypes {
 public:
  void add(const Term& term, const Type* type) { entries_.emplace_back(&term, type); }
  /// Call it once, between `add` and `find`.
  void seal() { std::sort(entries_.begin(), entries_.end(), earlier); }

  /// For a term or any copy of it. Null for an assignment that declares nothing.
  [[nodiscard]] const Type* find(const Term& term) const {
    const auto found =
        std::lower_bound(entries_.begin(), entries_.end(), Entry{term.origin(), nullptr}, earlier);
    return found != entries_.end() && found->first == term.origin() ? found->second : nullptr;
  }

 private:
  using Entry = std::pair<const Term*, const Type*>;
  static constexpr auto earlier = [](const Entry& left, const Entry& right) {
    return std::less<>()(left.first, right.first);
  };
  std::vector<Entry> entries_;
};

/// A variable, a record or a substituted function: what a term can refer to without containing it.
using Cell = std::variant<Symbol, Label, Closed>;

/// What Γ says of a name.
struct Binding {
  const Type* type;
  bool is_parameter = false;
  friend bool operator==(const Binding&, const Binding&) = default;
};

struct StoreTyping {
  Scope<const Type*> variables;
  ContextKey key = ContextKey::empty;  ///< Of the variables.
  Lemmas<Binding, const Type*> lemmas;
  std::vector<const Type*> labels;       ///< Ψ
  std::vector<const Type*> closed;       ///< By number; null until the function has been met.
  std::vector<Cell>* reached = nullptr;  ///< If set, gets each cell whose type is looked up.

  void reach(const Cell& cell) const {
    if (reached != nullptr) reached->push_back(cell);
  }
};

}  // namespace soundcheck::records
