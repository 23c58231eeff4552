#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/conform/implementation.hpp"
#include "harness/conform/traits.hpp"
#include "properties/examiner.hpp"

namespace soundcheck {

/// Where the rules reject a program. Both parts are empty for a syntax error.
struct Breach {
  std::optional<RuleId> rule;
  std::optional<SwitchId> premise;

  friend auto operator<=>(const Breach&, const Breach&) = default;
};

inline Trait trait_of(const Breach& breach) {
  return {Trait::Kind::breach, breach.rule.value_or(UINT16_MAX), breach.premise.value_or(UINT16_MAX)};
}

/// A program, with what the rules say of it.
struct Specimen {
  std::string text;
  std::string origin{};
  std::size_t size = 0;
  std::uint64_t fuel = 0;
  bool edited = false;      ///< It is from the stream of edited programs.
  bool from_known = false;  ///< A line of the known file gave it.

  Verdict verdict = Verdict::unknown;
  std::optional<Breach> breach{};
  std::string complaint{};
  bool single_fault = false;  ///< Accepted once the broken premise is switched off.

  std::optional<RunResult> run{};
  std::string_view run_left_out{};  ///< Why no implementation can be held to a run; empty if one can.
  Traits check_traits{}, run_traits{};
  std::string_view left_open{};  ///< Why no implementation can be held to the verdict; empty if one can.

  [[nodiscard]] const Traits& traits(Request request) const {
    return request == Request::check ? check_traits : run_traits;
  }
};

/// The rules that an implementation is held to.
class Reference {
 public:
  Reference(Setup setup, bool runs) : setup_(std::move(setup)), runs_(runs) {}

  [[nodiscard]] const Setup& setup() const { return setup_; }
  [[nodiscard]] const Language& language() const { return *setup_.language; }
  [[nodiscard]] const Catalogue& catalogue() const { return setup_.rules.catalogue(); }
  [[nodiscard]] Reference with(SwitchId id) const;
  /// One that does no more than the request needs.
  [[nodiscard]] Reference only_for(Request request) const { return {setup_, request == Request::run}; }

  /// The verdict is `unknown` past a limit, as it is when the solver gives up.
  [[nodiscard]] Specimen examine(std::string text, std::uint64_t fuel) const;
  [[nodiscard]] Specimen examine(std::string text) const {
    return examine(std::move(text), setup_.limits.fuel);
  }
  /// Only the verdict and the run.
  [[nodiscard]] Specimen glance_at(std::string text, std::uint64_t fuel) const;
  /// Why an implementation may give this text, which parses, another verdict; empty if it may not.
  [[nodiscard]] std::string_view left_open(const Source& text) const;
  /// Whether the rules accept the program once the premise is switched off.
  [[nodiscard]] bool accepts_without(SwitchId premise, Program program) const;
  /// The run of an ill-typed program, if it gets stuck.
  [[nodiscard]] std::optional<RunResult> stuck_run(const std::string& text) const;

 private:
  void add_run(Specimen& specimen, Program program) const;

  Setup setup_;
  bool runs_;
};

}  // namespace soundcheck
