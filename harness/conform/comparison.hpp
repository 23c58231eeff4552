#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>

#include "harness/conform/specimen.hpp"

namespace soundcheck {

enum class DisagreementKind : std::uint8_t {
  accepts_ill_typed,
  rejects_well_typed,
  wrong_result,
  crash,
  timeout
};

inline constexpr std::array<std::string_view, 5> disagreement_kind_names{
    "accepts-ill-typed", "rejects-well-typed", "wrong-result", "crash", "timeout"};

constexpr std::string_view name_of(DisagreementKind kind) {
  return disagreement_kind_names[static_cast<std::size_t>(kind)];
}

using SharedSpecimen = std::shared_ptr<const Specimen>;

/// Agreement in one of these says little about another: a checker that rejects every `while` is right about
/// each near miss that has one.
enum class Setting : std::uint8_t { run, ill_typed, well_typed };
inline constexpr std::size_t setting_count = 3;

/// One reply, set against the rules.
struct Observation {
  SharedSpecimen specimen;
  Request request;
  Reply reply;
  std::optional<DisagreementKind> kind;  ///< Empty if they agree, and after an interrupt.
  Gist gist{};                           ///< Of what the implementation said, if they disagree.
  bool was_hurried = false;              ///< It timed out in less than the full time.
  double seconds = 0;

  [[nodiscard]] bool answered() const { return reply.response != Response::interrupted; }
  [[nodiscard]] const Traits& traits() const { return specimen->traits(request); }
  [[nodiscard]] Setting setting() const {
    return request == Request::run ? Setting::run
           : specimen->breach      ? Setting::ill_typed
                                   : Setting::well_typed;
  }
  /// Whether both are the same kind of disagreement, and for crashes, the same ending.
  [[nodiscard]] bool resembles(const Observation& other) const {
    return request == other.request && kind == other.kind &&
           (kind != DisagreementKind::crash || reply.how == other.reply.how);
  }
  /// A message may quote the program, and then it loses words as the program shrinks.
  [[nodiscard]] bool says_part_of(const Observation& other) const {
    return gist.empty() == other.gist.empty() &&
           std::includes(other.gist.begin(), other.gist.end(), gist.begin(), gist.end());
  }
  /// Whether it resembles the other, and most words of the shorter message are in the longer.
  [[nodiscard]] bool sounds_like(const Observation& other) const;
  /// What the rules say and what the implementation did, in words.
  [[nodiscard]] std::string expected(const Catalogue& catalogue) const;
  [[nodiscard]] std::string observed() const;
};

/// Puts programs to the implementation. Several threads may share it.
class Comparison {
 public:
  /// Once a command has been seen to hang, `brief` waits only for a multiple of its usual time.
  enum class Patience : std::uint8_t { brief, full };

  Comparison(Implementation& implementation, const Lexicon& lexicon, const Caps& caps)
      : implementation_(implementation), lexicon_(lexicon), caps_(caps) {}

  /// Why the implementation cannot be asked this about a program; empty if it can.
  [[nodiscard]] std::string_view obstacle(const Specimen& specimen, Request request) const;
  Observation observe(SharedSpecimen specimen, Request request, Patience patience = Patience::brief);
  /// Whether other rules call for the reply that was observed.
  [[nodiscard]] bool predicts(const Reference& rules, const Observation& observation) const;

 private:
  struct Pace {
    double seconds = 0;
    double answers = 0;
    double slowest = 0;
    bool hangs = false;
  };

  [[nodiscard]] std::optional<DisagreementKind> kind_of(const Specimen& specimen, Request request,
                                                        const Reply& reply) const;

  Implementation& implementation_;
  const Lexicon& lexicon_;
  Caps caps_;
  std::mutex mutex_;  // Guards `paces_`.
  std::array<Pace, 2> paces_{};
};

}  // namespace soundcheck
