#pragma once

#include "checkers/monitor.hpp"
#include "interpreters/stlc/machine.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::stlc {

void check(Judge& judge, const Term& program);

/// Every configuration has the type of the first.
class Typing final : public Monitor {
 public:
  Typing(const Term& /*program*/, const Machine& machine) : machine_(machine) {}
  void check(Judge& judge) override;

 private:
  const Machine& machine_;
  const Type* type_ = nullptr;
  Scope<const Type*> context_;
};

}  // namespace soundcheck::stlc
