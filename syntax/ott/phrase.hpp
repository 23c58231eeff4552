#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "syntax/ott/definition.hpp"

namespace soundcheck::ott {

/// An index in a suffix or a bound: a variable plus an offset, as in `n-1`, or with no variable a constant.
struct Index {
  std::string variable;
  int offset = 0;

  friend bool operator==(const Index&, const Index&) = default;
};

/// A line of a rule, or a part of one, as it was parsed.
struct Phrase {
  enum class Kind : std::uint8_t {
    node,  ///< A canonical `production`, with one of `parts` for each of its own. Never a transparent one.
    variable,  ///< A metavariable, a nonterminal or an index variable of `sort`, which may be a subgrammar.
    name,      ///< A concrete name of `sort`, in `text`.
    number,    ///< A numeral of `sort`.
    list,      ///< Its `parts` are items and ranges.
    item,      ///< One item of a list. Its `parts` are the item's fields.
    range      ///< A dot form or a comprehension. Its `parts` are the fields of the item numbered `index`.
  };

  Kind kind = Kind::node;
  Span span{};
  ProductionId production = 0;
  SortId sort = 0;
  /// A variable's root and suffix, with `#` for each index in the suffix: `t1'` stays so, and `tj'` is `t#'`.
  /// Inside a dot form, what varies is an index too: `t1' .. tn'` has `t#'`, with the range's `index`.
  std::string text{};
  std::vector<Index> indices{};  ///< Of a variable: one for each `#`.
  std::int64_t number = 0;
  /// Of a range. A dot form's `index` is ".". `</ ti // i />` has no variable in `last`, and `bounded` false;
  /// `</ ti // i IN n />` runs from 0 to n-1.
  std::string index{};
  Index first{}, last{};
  bool bounded = true;
  std::vector<Phrase> parts{};
};

}  // namespace soundcheck::ott
