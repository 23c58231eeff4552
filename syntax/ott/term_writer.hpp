#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "syntax/ott/layout.hpp"

namespace soundcheck::ott::parsing {

/// How one node departs from the usual layout, so that it reads back.
struct Remedy {
  enum class Parentheses : std::uint8_t {
    usual,
    open,  ///< Around each child that is not closed, even where the grammar has none.
    all,
    none
  };
  static constexpr std::size_t every = ~std::size_t{0};

  /// Its text cannot be tested, so whatever is entangled in it gets parentheses, the grammar's own or not.
  bool cautious = false;
  bool hint = false;
  Parentheses parentheses = Parentheses::usual;
  bool hint_parentheses = false;  ///< For a grammar in which `( e )` is also something else.
  bool hint_children = false;
  bool spaced = false;  ///< There is a space between any two of its tokens.
  /// If `parentheses` is meant for just one child, its number.
  std::size_t only = every;
};

using Remedies = std::unordered_map<const Term*, Remedy>;

/// The text of a term.
struct Writing {
  std::string text;
  std::optional<Span> focus;
  /// Whether the text is whole, and could be a program's: it has no unknown and no meta production.
  bool concrete = true;
  std::size_t children = 0;  ///< Of the outermost node: its phrases, in lists or not.
};

struct WritingOptions {
  std::size_t limit = 0;  ///< The writing stops soon after this many bytes.
  const void* focus = nullptr;
};

void write_term(const Definition& definition, const Layout& layout, const Remedies& remedies,
                const Term* term, WritingOptions options, Writing& writing);

}  // namespace soundcheck::ott::parsing
