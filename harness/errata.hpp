#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/catalogue.hpp"

// What may fairly be said of a language's published rules. `rules` and the report both take it from here.
namespace soundcheck {

/// In the order in which they are shown.
inline constexpr std::array blames{Blame::text, Blame::slip, Blame::additions, Blame::unstated};

/// Whether the published text goes wrong with no help from us.
constexpr bool lies_in_the_text(Blame blame) { return blame == Blame::text || blame == Blame::slip; }

/// The words for one kind of blame.
struct BlameWords {
  std::string_view one, many;  ///< These follow a number.
  std::string_view label;      ///< For a single switch.
  std::string_view heading;
  std::string_view meaning;  ///< A sentence.
};

const BlameWords& words_for(Blame blame);
/// The blame of an unsound switch that states one, and otherwise the switch's kind.
std::string_view label_of(const SwitchInfo& info);

/// The other unsound switches that give the same grounds, and so are the same fault.
std::vector<const SwitchInfo*> same_fault(const Catalogue& catalogue, const SwitchInfo& info);

/// The unsound switches that have one blame.
struct BlameCount {
  BlameCount(const Catalogue& catalogue, Blame counted);

  /// Such as "1 slip (2 switches)".
  [[nodiscard]] std::string text() const;

  Blame blame;
  std::size_t faults = 0, switches = 0;
};

/// The counts that are not zero, in one phrase. It is empty if no switch is unsound.
std::string blame_summary(const Catalogue& catalogue);

/// Whether the sentence holds the name of a rule or a switch as a whole word.
bool mentions(std::string_view sentence, std::string_view name);
/// The errata whose repairs changed the text of a published rule: its own, and those that its note names.
std::vector<const SwitchInfo*> repairs_of(const Catalogue& catalogue, RuleId id);

/// Whether some typing rule is published and no reduction rule is.
bool lacks_published_semantics(const Catalogue& catalogue);
inline constexpr std::string_view relative_to_our_semantics =
    "No dynamic semantics was published, so what goes wrong is judged relative to ours.";

}  // namespace soundcheck
