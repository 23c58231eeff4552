#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "interpreters/ott/compiler.hpp"

// The rules that a plain search cannot run, known by their shapes and not by their names.
namespace soundcheck::ott {

//  J(a, S)    K(S, T)
//  ──────────────────
//       J(a, T)
struct Subsumption {
  std::size_t rule;
  std::size_t premise;   ///< J(a, S).
  std::size_t argument;  ///< Where S and T are in J.
  std::optional<JudgementId> subtyping;
  Sides sides;  ///< Where they are in K.
};
std::optional<Subsumption> subsumption_of(const Definition& definition, Inferences& inferences,
                                          JudgementId judgement);

//  K(A, U)    K(U, B)
//  ──────────────────
//       K(A, B)
struct Transitivity {
  Sides sides;
  std::size_t link, rest;  ///< The two premises.
};
std::optional<Transitivity> transitivity_of(const Definition& definition, const ParsedRule& rule);

/// A metavariable whose unknowns are to be settled once a premise has been proved.
struct Settling {
  std::size_t premise;
  const Phrase* variable;
  Variance variance;
};
/// For each metavariable in the type of a premise that is subject to subsumption.
std::vector<Settling> settlings_of(Compiler& compiler, Inferences& inferences, const ParsedRule& rule);

}  // namespace soundcheck::ott
