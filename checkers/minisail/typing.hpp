#pragma once

#include <memory>

#include "checkers/monitor.hpp"
#include "interpreters/minisail/machine.hpp"

namespace soundcheck::minisail {

class Checker;

/// Throws InputError if a type or a constant is too large to write out.
void check(Judge& judge, const Specification& program);

/// Types each configuration of a run, and evaluates the constraints on the values that each step hands on.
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
};

}  // namespace soundcheck::minisail
