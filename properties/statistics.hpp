#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "properties/forms.hpp"
#include "syntax/catalogue.hpp"

namespace soundcheck {

/// What a search has looked at. Every field is a sum or a union, so that threads and shards merge exactly.
struct Statistics {
  /// Built as well-typed, accepted, and put through the properties. The next six fields are about these.
  std::uint64_t programs = 0;
  std::uint64_t nodes = 0;
  std::uint64_t steps = 0;
  std::array<std::uint64_t, 4> outcomes{};  ///< By `Outcome`.
  std::array<std::uint64_t, 5> limits{};    ///< By `Limit`.
  std::vector<std::uint64_t> rule_uses;     ///< By rule: the programs that used it.
  std::map<std::string, std::uint64_t, std::less<>> tallies;

  std::uint64_t rejected = 0;  ///< Built as well-typed, but refused by the active rules.
  std::uint64_t unknown = 0;   ///< Built as well-typed, but left undecided.
  std::uint64_t undecided_steps = 0;
  std::uint64_t near_misses = 0;
  std::uint64_t near_misses_accepted = 0;  ///< These go through the properties too.

  std::uint64_t edited = 0;           ///< Edited programs that were checked.
  std::uint64_t edited_accepted = 0;  ///< Accepted, and put through the properties.
  std::uint64_t edited_cut_off = 0;   ///< Accepted, and then cut off at a limit or undecided at some step.
  std::uint64_t edited_unknown = 0;   ///< Neither accepted nor rejected.
  /// The forms of the accepted programs that were built as well-typed, and those of all accepted programs.
  /// Both are empty if forms were not counted.
  FormSet built_forms, seen_forms;

  std::uint64_t failed_attempts = 0;  ///< The dead ends of a generator that searches.
  /// For a language from files, each of the `programs` sets the bit that its derivation hashes to. So there
  /// were at least as many distinct programs as there are bits set.
  std::bitset<256> variety;

  Statistics& operator+=(const Statistics& other);
  /// `total` for each program.
  [[nodiscard]] double mean(std::uint64_t total) const;
  /// The reachable rules that no program used.
  [[nodiscard]] std::vector<std::string_view> unused_rules(const Catalogue& catalogue) const;
  /// The possible forms that no accepted program had. None, if the language has no `forms`.
  [[nodiscard]] std::vector<std::string_view> unseen_forms(const Forms* forms) const {
    return forms != nullptr ? forms->missing_from(seen_forms) : std::vector<std::string_view>();
  }
};

}  // namespace soundcheck
