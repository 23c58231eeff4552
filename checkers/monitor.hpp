#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "checkers/judge.hpp"

namespace soundcheck {

/// Follows one run of an accepted program, and types each of its configurations. It keeps what
/// preservation is stated against: the type so far and the store typing, which it only ever extends.
class Monitor {
 public:
  Monitor() = default;
  Monitor(const Monitor&) = delete;
  Monitor& operator=(const Monitor&) = delete;
  virtual ~Monitor() = default;

  /// Called on the first configuration and after every step, each time with a judge that was just reset.
  /// It may rely on what earlier calls derived, unless the judge is `afresh`.
  virtual void check(Judge& judge) = 0;

  /// Types a successor that the configuration holds and will not take, and keeps nothing from doing so. It is
  /// called after `check`. A monitor that cannot returns false, and the run is then repeated up to there.
  virtual bool check_successor(Judge& /*judge*/, std::size_t /*successor*/) { return false; }

  /// In a language with refinements: why a value that the last step passed, returned or assigned does not
  /// satisfy its declared constraint. It must not depend on `check` having been called.
  virtual std::optional<std::string> broken_refinement() { return std::nullopt; }
};

}  // namespace soundcheck
