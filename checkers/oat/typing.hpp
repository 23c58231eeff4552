#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "checkers/monitor.hpp"
#include "checkers/oat/checker.hpp"
#include "interpreters/oat/machine.hpp"

namespace soundcheck::oat {

/// Ψ;S ⊢ G; H; L; K : int, after every step. The program's code is typed once, into Ψ. What a step left alone
/// stays well-typed, since S only grows, so only the step's footprint is typed again. In case a footprint
/// understates, the whole configuration is typed at the end and after steps 1, 2, 4, 8 and so on.
class Typing final : public Monitor {
 public:
  Typing(const Program& program, const Machine& machine) : program_(program), machine_(machine) {}

  void check(Judge& judge) override;

 private:
  using Application = Judge::Application;

  /// What is known of one frame.
  struct FrameTyping {
    const Type* awaited;      ///< From the frame above it; null if that is a statement.
    std::size_t first_local;  ///< Of the call that it belongs to.
    bool in_call;             ///< False in a global's initialiser.
  };

  void type_code(const Judge& judge);
  void check_all();
  void check_footprint();

  bool has_type(Value value, const Type& type);
  void extend_store_typing();
  [[nodiscard]] Type type_of(const Cell& cell) const;
  void check_cell(std::uint32_t location, std::size_t first_slot, std::size_t end_slot);
  void check_field(Application& rule, std::uint32_t location, std::uint32_t slot);
  void check_ready(Value object);
  void check_global(std::size_t index);
  void check_local(std::size_t index);

  void check_frames(std::size_t first_frame, std::size_t first_operand);
  void check_frame(std::size_t index, std::size_t first_operand);
  [[nodiscard]] const Type* given_by(const Frame& frame, const Type* awaited_below) const;
  [[nodiscard]] const Type* operand_type(const Frame& frame, std::size_t index,
                                         const Type* awaited_below) const;
  void check_construction(Application& rule, const Frame& frame, Construction construction);
  void check_context(Application& rule, const Frame& frame, const FrameTyping& typing, std::size_t end_local);

  [[nodiscard]] const CodeTyping::Entry& derived(const void* phrase) const {
    return code_.entries.at(phrase);
  }

  const Program& program_;
  const Machine& machine_;
  Judge* judge_ = nullptr;
  std::optional<Checker> checker_;
  std::uint64_t steps_ = 0;
  CodeTyping code_;
  std::vector<Type> store_;  ///< S. An object that has no class yet has `unit`.
  std::vector<FrameTyping> frames_;
  imperative::KnownContexts<Type> contexts_;
};

}  // namespace soundcheck::oat
