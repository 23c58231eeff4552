#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "syntax/derivation.hpp"
#include "syntax/yaml/document.hpp"

namespace soundcheck {

/// An expected derivation.
struct Pattern {
  enum class Kind : std::uint8_t {
    rule,      ///< A node of `rule`, whose premises match `parts`.
    any,       ///< `_`
    gap,       ///< `...`: any number of neighbours.
    contains,  ///< A subtree in which `parts[0]` occurs.
    sequence,  ///< The derivations of a run, one after another.
  };

  Kind kind = Kind::any;
  std::size_t line = 0;
  RuleId rule = 0;
  std::optional<std::string> judgement{};
  std::vector<Pattern> parts{};
};

struct Mismatch {
  std::size_t line;
  std::string message;
};

Pattern read_pattern(const yaml::Node& node, const Catalogue& catalogue);
Pattern read_pattern_sequence(const yaml::Node& node, const Catalogue& catalogue);
RuleId read_rule(const yaml::Node& node, const Catalogue& catalogue);
void add_named_rules(const Pattern& pattern, std::set<RuleId>& rules);
/// Whether some derivation could fail to match.
bool expects_something(const Pattern& pattern);

/// The first node that differs, if one does.
std::optional<Mismatch> compare(const Pattern& pattern, const Derivation& derivation,
                                const Catalogue& catalogue);
/// `noun` names one item, and `first` is the number of the first.
std::optional<Mismatch> compare_sequence(const Pattern& sequence, const std::vector<Derivation>& derivations,
                                         const Catalogue& catalogue, std::string_view noun,
                                         std::size_t first);

}  // namespace soundcheck
