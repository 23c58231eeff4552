#pragma once

#include <optional>

#include "interpreters/ott/unifier.hpp"

// Type schemes, as in ML: `forall a1 .. an . t`, or `forall a . s` around a type.
namespace soundcheck::ott {

/// The production of a sort of schemes that binds type variables.
std::optional<ProductionId> quantifier_of(const Signature& signature, SortId scheme);

/// Whether phrases of the first sort are schemes over the second.
bool is_scheme(const Signature& signature, SortId scheme, SortId type);

/// Quantifies the variables of the type that the environment does not have. An unknown that is only in the
/// type could be any type, so it becomes such a variable: that scheme has every other as an instance.
const Term* generalised(Unifier& unifier, SortId scheme, const Term* environment, const Term* type);

/// The scheme's type, with unknowns for its variables. If too little of the scheme is known, the result is
/// null and `blocker` is the unknown to wait for.
const Term* instantiated(Unifier& unifier, const Term* scheme, SortId type, const Term*& blocker);

}  // namespace soundcheck::ott
