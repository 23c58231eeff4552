#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "interpreters/ott/inventor.hpp"
#include "interpreters/ott/solver.hpp"
#include "interpreters/ott/stores.hpp"

namespace soundcheck::ott {

/// A rule's place in the catalogue, as `Judge` and `Stepper` want it.
enum class RuleRef : RuleId {};
constexpr RuleId rule_id(RuleRef rule) { return static_cast<RuleId>(rule); }

/// A definition made ready to run. Once it is built nothing in it changes, so any thread may use it.
struct Model {
  /// The definition gains the binders that it did not declare. It and the notation must outlive the model.
  /// Throws InputError, saying what to write, if it cannot be run.
  Model(Definition& definition, const Notation& notation, Inferences& inferences,
        const Description& description);
  /// The same definition, read in the same way, but with edited rules.
  Model(const Model& original, Inferences& edited, const Description& description);
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;

  [[nodiscard]] const Predicate& typing() const { return *theory.of_judgement[roles.typing.judgement]; }
  [[nodiscard]] const Predicate& step() const { return *theory.of_judgement[roles.step.judgement]; }
  /// By judgement: whether it can be in a derivation, and is not only needed in order to be denied.
  [[nodiscard]] std::vector<bool> proved_judgements() const;
  /// The work that one search may do, about terms of this size.
  [[nodiscard]] static std::uint64_t work(std::uint64_t effort, std::size_t size) {
    return effort + effort / 100 * size;
  }

  /// The typing judgement's arguments for a program, with new unknowns for its type.
  [[nodiscard]] std::span<const Term*> typing_arguments(Unifier& unifier, const Term* program) const;
  [[nodiscard]] std::string text(const Term* term) const;
  /// A goal of a defn, in the defn's own form.
  void print(Text& out, Unifier& unifier, const Predicate& predicate, Terms arguments) const;

  const Definition& definition;
  const Notation& notation;
  Roles roles;
  std::vector<std::string> guessed_binders;
  Signature signature;
  Invariant invariant;
  std::vector<ProductionId> never_generated;
  Inventor inventor;
  Theory theory;
  const Predicate *values = nullptr, *errors = nullptr;
  /// The invariant's subtyping, or else equality. It has that defn's parts.
  const Predicate* same_or_smaller = nullptr;
  /// By judgement: whether typing a program uses it, and whether only typing a state does.
  std::vector<bool> typing_needs, invariant_needs;
  std::vector<std::pair<ProductionId, std::string>> builtins;  ///< The meanings that were taken.
  std::map<ProductionId, const Predicate*> sugar;              ///< See `Compiler::expansion`.
  /// The first contexts, by part of the typing judgement, and the first state, by component. Others are null.
  std::vector<const Term*> first_contexts, first_state;

 private:
  void compile(Inferences& inferences, const Description& description);
};

}  // namespace soundcheck::ott
