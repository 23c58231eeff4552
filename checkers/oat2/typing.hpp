#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "checkers/monitor.hpp"
#include "checkers/oat2/checker.hpp"
#include "interpreters/oat2/machine.hpp"

namespace soundcheck::oat2 {

/// Ψ;Σ ⊢ G; M; L; K : int, after every step. The program's code is typed once, into Ψ. What a step left alone
/// stays well-typed, since Σ only grows, so only the step's footprint is typed again. In case a footprint
/// understates, the whole configuration is typed at the end and after steps 1, 2, 4, 8 and so on.
class Typing final : public Monitor {
 public:
  Typing(const Program& program, const Machine& machine) : program_(program), machine_(machine) {}

  void check(Judge& judge) override;

 private:
  using Application = Judge::Application;

  /// What is known of one frame.
  struct FrameTyping {
    const Type* awaited;     ///< From the frame above it; null if that is a statement.
    std::size_t activation;  ///< The frame of the call that it belongs to, or the bottom frame.
  };

  void type_code(const Judge& judge);
  /// The cells from `first_cell` on, and the stacks above the footprint.
  void check_from(std::size_t first_cell, const imperative::Footprint& footprint, bool with_globals);

  bool has_type(Value value, const Type& type);
  [[nodiscard]] bool has_layout(const Cell& cell, const Type& type) const;
  void check_cell(std::size_t location, std::size_t first_slot, std::size_t end_slot);
  void check_global(std::size_t index);
  void check_local(std::size_t index);

  void check_frame(std::size_t index, std::size_t first_operand);
  [[nodiscard]] const Type* given_by(const Frame& frame, const Type* awaited_below) const;
  [[nodiscard]] const Type* operand_type(const Frame& frame, std::size_t index,
                                         const Type* awaited_below) const;
  void check_context(Application& rule, std::size_t index, std::size_t end_local);

  [[nodiscard]] const CodeTyping::Entry& derived(const void* phrase) const {
    return code_.entries.at(phrase);
  }
  [[nodiscard]] const Type& type_of(const Local& local) const {
    return local.declared != nullptr ? *local.declared : *derived(local.initialiser).type;
  }
  [[nodiscard]] auto shown(Value value) const {
    return [this, value](Text& out) { machine_.show(out, value); };
  }

  const Program& program_;
  const Machine& machine_;
  Judge* judge_ = nullptr;
  std::optional<Checker> checker_;
  std::uint64_t steps_ = 0;
  CodeTyping code_;
  Globals globals_;
  std::vector<Type> store_;  ///< Σ.
  std::vector<FrameTyping> frames_;
  imperative::KnownContexts<Type> contexts_;
};

}  // namespace soundcheck::oat2
