#pragma once

#include "checkers/monitor.hpp"
#include "checkers/oatlite/checker.hpp"
#include "interpreters/oatlite/machine.hpp"

namespace soundcheck::oatlite {

/// Every configuration has type int. The store typing is the type at which each variable was declared.
class Typing final : public Monitor {
 public:
  Typing(const Prog& /*prog*/, const Machine& machine) : machine_(machine) {}
  void check(Judge& judge) override;

 private:
  const Machine& machine_;
  Scope<Local> locals_;
  Lemmas<Type> lemmas_;
};

}  // namespace soundcheck::oatlite
