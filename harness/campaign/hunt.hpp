#pragma once

#include <nlohmann/json_fwd.hpp>

#include <optional>
#include <string>

#include "harness/campaign/campaign.hpp"
#include "harness/corpus/case.hpp"

namespace soundcheck {

/// Whether the catalogue says what to expect of the switch. A user's definition does not.
inline bool is_foretold(const SwitchInfo& info) { return info.place.empty(); }

/// Whether the catalogue says that the switch breaks soundness.
inline bool should_fall(const SwitchInfo& info) {
  return info.kind == SwitchKind::premise
             ? info.harmless.empty()
             : info.kind == SwitchKind::mutant || info.kind == SwitchKind::unsound;
}

/// Whether the switch is worth a hunt. In a user's definition, one on a rule that no program reaches is not.
inline bool can_matter(const SwitchInfo& info, const Catalogue& catalogue) {
  return is_foretold(info) || catalogue.rules[info.rule].unreachable.empty();
}

/// A blind random search for a program that goes wrong with one switch on.
struct Hunt {
  const SwitchInfo* target;
  double seconds = 0;  ///< Up to the first failure, before shrinking.
  std::uint64_t programs = 0;
  /// The near misses that were accepted and run. For a premise that survives, this is how hard it was tried.
  std::uint64_t near_misses_accepted = 0;
  std::optional<ReportedCounterexample> kill{};
  std::optional<std::string> caught_by{};  ///< A corpus case that fails with the switch on.
  bool interrupted = false;
  std::string untested{};             ///< Why the switch's survival shows nothing, if that is so.
  std::uint64_t edited_accepted = 0;  ///< The edited programs that were accepted and run.
  /// A counterexample that was met on the way, and that needs no switch.
  std::optional<Counterexample> unswitched{};

  /// Whether a switch survived that the catalogue says a short search may miss.
  [[nodiscard]] bool missed_as_rare() const { return !kill && untested.empty() && !target->rare.empty(); }
  /// Whether something contradicts the catalogue. A search that tested nothing neither does nor bears it out.
  [[nodiscard]] bool unexpected() const {
    if (!is_foretold(*target)) return false;
    return !caught_by || (untested.empty() && !missed_as_rare() && kill.has_value() != should_fall(*target));
  }
  /// Whether the hunt bears the catalogue out.
  [[nodiscard]] bool as_expected() const { return untested.empty() && !unexpected(); }
};

/// In a language from files, a counterexample counts only if it is none without the switch.
Hunt hunt(Setup setup, SwitchId id, const Plan& plan, const Corpus& corpus, const Reporting& reporting);

/// `in_full` shows how the counterexample fails, and not only its program.
void show_hunt(const Hunt& hunt, bool in_full);
nlohmann::ordered_json hunt_json(const Hunt& hunt, const Catalogue& catalogue);

}  // namespace soundcheck
