#pragma once

#include "checkers/monitor.hpp"
#include "interpreters/arith/machine.hpp"

namespace soundcheck::arith {

enum class Type : std::uint8_t { nat, boolean };

void check(Judge& judge, const Term& program);

/// Every configuration has the type of the first.
class Typing final : public Monitor {
 public:
  Typing(const Term& /*program*/, const Machine& machine) : machine_(machine) {}
  void check(Judge& judge) override;

 private:
  const Machine& machine_;
  std::optional<Type> type_;
};

}  // namespace soundcheck::arith
