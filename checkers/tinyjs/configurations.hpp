#pragma once

#include <optional>
#include <vector>

#include "checkers/monitor.hpp"
#include "checkers/tinyjs/checker.hpp"

namespace soundcheck::tinyjs {

/// The type of a configuration is the solved context in which it will end. Each must be an instance of the
/// one before, and the store must agree with Σ.
class Typing final : public Monitor {
 public:
  Typing(const Script& /*script*/, const Machine& machine) : machine_(machine) {}
  void check(Judge& judge) override;

 private:
  /// What an earlier configuration's type said of a name: its type, or none for unset.
  struct Promise {
    Symbol name;
    std::optional<Type> type;
  };

  void assume_assigned(Judge& judge, Symbol name, const Value& value);
  void assume_unset(Judge& judge, Symbol name, const Value& value);
  void keep_promises(Judge::Application& rule);
  std::optional<Type> solved(const Assumption& assumption);

  const Machine& machine_;
  Scope<Type> store_typing_;
  std::vector<Promise> promises_;
  Environment environment_;
  Lemmas<Settled> lemmas_;
};

}  // namespace soundcheck::tinyjs
