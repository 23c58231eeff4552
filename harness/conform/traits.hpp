#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "properties/places.hpp"
#include "syntax/lexer.hpp"
#include "syntax/span.hpp"

namespace soundcheck {

/// Something that a program may have, and that a fault may depend on.
struct Trait {
  enum class Kind : std::uint8_t {
    // What the rules make of the program.
    breach,     ///< It breaks this premise of this rule.
    complaint,  ///< It is rejected in these words, apart from names and numbers.
    rule,       ///< Its typing or its run uses this rule.
    // What stands at some place in its tree.
    form,       ///< An alternative of the grammar, such as a loop.
    tag,        ///< An operator, or another choice from an enum.
    item,       ///< An optional part, or a first, second or later item of a list.
    number,     ///< A negative, zero, small or large literal.
    within,     ///< The ill-typed phrase is in this position, or further in.
    operand,    ///< The ill-typed phrase is under this operator.
    nesting,    ///< This form in this position.
    same_name,  ///< One name in these two positions.
  };

  Kind kind;
  std::size_t first = 0, second = 0;

  [[nodiscard]] bool has_place() const { return kind >= Kind::form; }
  [[nodiscard]] bool is_error() const { return kind <= Kind::complaint; }
  friend auto operator<=>(const Trait&, const Trait&) = default;
};

/// Sorted, and without repeats.
using Traits = std::vector<Trait>;

inline bool has(const Traits& traits, const Trait& trait) {
  return std::binary_search(traits.begin(), traits.end(), trait);
}

struct PlacedTrait {
  Trait trait;
  PlaceId place;
};

/// The traits of a tree, once for each place. `error` is where the rules reject it, if they do.
std::vector<PlacedTrait> traits_of(const Places& places, std::optional<Span> error);

/// What a program has if its ill-typed phrase is at this place, or further in.
Trait within(const Places& places, PlaceId id);

/// The start of a message about a program, with `_` for each number, path and name of the program's.
std::string blanked(std::string_view message, std::string_view program, const Lexicon& lexicon);

/// The words that are left of such a message.
using Gist = std::set<std::string>;
Gist words_of(std::string_view text);

}  // namespace soundcheck
