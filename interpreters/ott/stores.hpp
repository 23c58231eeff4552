#pragma once

#include <optional>
#include <vector>

#include "interpreters/ott/environments.hpp"
#include "interpreters/ott/roles.hpp"

namespace soundcheck::ott {

/// A component of the state whose keys have types in one of the typing judgement's contexts.
struct TypedStore {
  std::size_t component;
  std::size_t context;  ///< A part of the typing judgement.
  SortId key;
  Extension extension;  ///< How the context grows with the store.
  /// If the store holds programs and no defn types it: the typing rule of a location, whose conclusion has
  /// one metavariable for the type of the location's content.
  std::optional<std::size_t> location_rule{};
};

/// How preservation covers the state apart from the program, and how it lets the type change.
struct Invariant {
  std::vector<TypedStore> stores;
  std::optional<JudgementId> store_typing;
  /// Without subsumption, a step may take a program to a smaller type by this defn.
  std::optional<JudgementId> subtyping;
};

/// Throws InputError if the store holds programs and nothing says how to type them.
Invariant find_invariant(const Signature& signature, Inferences& inferences, const Roles& roles,
                         const Description& description);

}  // namespace soundcheck::ott
