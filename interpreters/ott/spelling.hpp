#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "interpreters/ott/signature.hpp"

namespace soundcheck::ott {

using Words = std::initializer_list<std::string_view>;

/// How a production is written: what there is to guess its meaning from.
struct Spelling {
  Spelling(const Signature& signature, ProductionId production);

  /// Whether one of the terminals is among the words, in any case.
  [[nodiscard]] bool says(Words wanted) const;
  /// Whether one of them has such a word inside it.
  [[nodiscard]] bool hints(Words wanted) const;
  /// Whether a prover's hom has one of the words inside it, in any case.
  [[nodiscard]] bool hom_hints(Words wanted) const;
  /// The identifiers of the provers' homs, outside `[[ ]]`.
  [[nodiscard]] std::vector<std::string> hom_words() const;
  /// The terminals just before a part, or with `parts.size()` those after the last, joined.
  [[nodiscard]] const std::string& before(std::size_t part) const { return gaps[part]; }
  /// The parts whose sorts pass the test.
  template <class Test>
  [[nodiscard]] std::vector<std::size_t> parts_where(const Test& test) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < sorts.size(); ++i) {
      if (test(sorts[i])) found.push_back(i);
    }
    return found;
  }

  const Signature& signature;
  const Production& production;
  const std::vector<const Element*>& parts;
  std::optional<SortId> result;  ///< Empty for a formula or a judgement.
  std::vector<SortId> sorts;     ///< Of the parts.
  std::vector<int> depths;       ///< In how many brackets each part is.
  std::vector<std::string> words, gaps;
  std::vector<const Hom*> homs;  ///< Those for provers.
};

std::string lower_case(std::string_view text);
bool is_one_of(std::string_view word, Words words);
bool has_one_of(std::string_view text, Words words);

}  // namespace soundcheck::ott
