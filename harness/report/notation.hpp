#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <set>
#include <string_view>
#include <vector>

#include "syntax/catalogue.hpp"

namespace soundcheck {

/// A piece of a rule's text, as a typesetter sees it.
struct Lexeme {
  enum class Kind : std::uint8_t { metavariable, word, number, symbol, space };

  Kind kind;
  std::string_view text;
  std::string_view subscript{};
  std::size_t primes = 0;
};

/// Reads the plain text of a language's rules, for the report and for LaTeX. A metavariable is a single
/// letter, a slot of a judgement, or a word that has an index somewhere: `exp1` makes `expi` exp with the
/// subscript i.
class Notation {
 public:
  explicit Notation(const Catalogue& catalogue);

  /// Whether the rules are in a user's own notation. Those are shown as they were typed, and not `read`.
  [[nodiscard]] bool verbatim() const { return verbatim_; }
  [[nodiscard]] std::vector<Lexeme> read(std::string_view formula) const;

 private:
  [[nodiscard]] Lexeme classify(std::string_view word, std::string_view formula) const;

  std::set<std::string_view, std::less<>> metavariables_;
  bool verbatim_;
};

}  // namespace soundcheck
