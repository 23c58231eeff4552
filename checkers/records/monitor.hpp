#pragma once

#include <optional>
#include <vector>

#include "checkers/monitor.hpp"
#include "checkers/records/checker.hpp"
#include "interpreters/records/machine.hpp"

namespace soundcheck::records {

/// Types the list of each configuration, and keeps σ and Σ in agreement with the store typing.
class Typing final : public Monitor {
 public:
  Typing(const Program& program, const Machine& machine) : program_(program), machine_(machine) {}
  /// Every call must pass the same judge.
  void check(Judge& judge) override;

 private:
  void start(Judge& judge);
  std::size_t frames_still_typed(const Judge& judge);
  bool extend_store_typing();
  void check_cell(const Cell& cell);
  void check_reachable(std::vector<Cell>& cells);

  const Program& program_;
  const Machine& machine_;
  std::optional<Types> types_;
  SourceTypes source_types_;
  StoreTyping store_;
  std::optional<Checker> checker_;
  std::vector<Term> room_;
  std::vector<Frame> typed_;  ///< The frames of the last configuration.
  ContextKey typed_under_ = ContextKey::none;
};

}  // namespace soundcheck::records
