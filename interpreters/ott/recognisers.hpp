#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "interpreters/ott/meanings.hpp"
#include "interpreters/ott/spelling.hpp"

// Each recogniser looks at the sorts of a production's parts, and then at its words. Where a description
// names the meaning, the production is `told`, and the sorts are enough.
namespace soundcheck::ott::recognisers {

using Kind = Meaning::Kind;
using Guess = std::optional<Meaning>;
using Parts = std::vector<std::size_t>;

// formula_meanings.cpp
Guess connective(const Spelling& form, bool told);
Guess quantifier(const Spelling& form, bool told);
Guess equality(const Spelling& form, bool told);
Guess inequality(const Spelling& form, bool told);
Guess permutation(const Spelling& form, bool told);
Guess freshness(const Spelling& form, bool told);
Guess uniqueness(const Spelling& form, bool told);
Guess indexes(const Spelling& form, bool told);
Guess truth(const Spelling& form, bool told);
Guess value(const Spelling& form, bool told);
Guess instance(const Spelling& form, bool told);

// phrase_meanings.cpp
Guess substitution(const Spelling& form, bool told);
Guess grouping(const Spelling& form, bool told);
Guess concatenation(const Spelling& form, bool told);
Guess plugging(const Spelling& form, bool told);
Guess generalisation(const Spelling& form, bool told);

// environment_meanings.cpp
Guess look_up(const Spelling& form, bool told);
Guess update(const Spelling& form, bool told);

// arithmetic_meanings.cpp
Guess arithmetic(const Spelling& form, bool told);

// recognisers.cpp: the words that several of them know.
Parts all_parts(const Spelling& form);
Parts name_parts(const Spelling& form);
bool is_equal(std::string_view sign);
bool is_unequal(std::string_view sign);
/// `in`, `elem` and the like.
bool is_membership(std::string_view word);
/// `not`, `notin`, `fresh` and the like.
bool is_denial(std::string_view word);
/// Whether it has such a word, or a sign such as `~` in a place where that can only deny.
bool denies(const Spelling& form);

}  // namespace soundcheck::ott::recognisers
