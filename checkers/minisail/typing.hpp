#pragma once

#include <memory>

#include "checkers/monitor.hpp"
#include "interpreters/minisail/machine.hpp"

namespace soundcheck::minisail {

class Checker;

/// Throws InputError if it reaches one of the limits of limits.hpp before any premise fails.
void check(Judge& judge, const Specification& program);

/// Types each configuration of a run, and evaluates the constraints on the values that each step hands on.
///
/// Each of the two jobs has a reserve of work for the whole run. A step is undecided if it takes more than
/// one check may, and so is every step after the reserve is gone.
class Typing final : public Monitor {
 public:
  Typing(const Specification& program, const Machine& machine);
  ~Typing() override;

  void check(Judge& judge) override;
  std::optional<std::string> broken_refinement() override;

 private:
  const Specification& program_;
  const Machine& machine_;
  std::unique_ptr<Checker> checker_;
  Arena scratch_;
  std::int64_t typing_work_;
  std::int64_t promise_work_;
  std::optional<std::string> promise_limit_;  // What kept a promise of the last step from being evaluated.
};

}  // namespace soundcheck::minisail
