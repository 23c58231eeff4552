#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

// How a fuzzed process fails, and how to watch one fail from outside.
namespace soundcheck::fuzz {

/// Reports a finding that no sanitizer would, and aborts. `kind` is one word.
[[noreturn]] void fail(std::string_view kind, std::string_view detail);

/// While one lives, too much processor time fails as `timeout`, and too much memory as `memory`. The wall
/// clock plays no part, so a busy machine makes no findings.
class Watch {
 public:
  Watch();
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

  /// Whether a quarter of the time has gone, which it notes on standard error. A run of many slow steps is no
  /// fault, so it should end here; a check or a step that hangs will still fail.
  static bool cuts_run_off();
};

struct Failure {
  std::string kind;     ///< That given to `fail`, or `crash`.
  std::string summary;  ///< One line.

  /// Whether the two look like one fault.
  [[nodiscard]] bool resembles(const Failure& other) const;
};

/// Runs the job in a child process, and says how that ended, unless it ended well.
std::optional<Failure> failure_of(const std::function<void()>& job);
/// The text that the job returns in a child process. Empty if the child failed.
std::optional<std::string> answer_of(const std::function<std::string()>& job);

using Send = std::function<void(std::string_view)>;
/// All that the job sent from a child process, however that ended.
std::string written_by(const std::function<void(const Send&)>& job);

}  // namespace soundcheck::fuzz
