#pragma once

#include <string>
#include <vector>

#include "interpreters/ott/roles.hpp"

// What authors leave undeclared because no prover of theirs needed it.
namespace soundcheck::ott {

/// A sort that a prover represents in its own way, such as a context that is a Coq list, may have only meta
/// productions. Those that make it empty or add to it become plain. It must precede `Notation`.
void adopt_meta_constructors(Definition& definition);

/// Adds the bindings that the description gives, and those that the rules show: where a premise puts a name
/// of the conclusion into its context, that name is bound in what the premise is about. Returns the latter,
/// in words. The signature is out of date afterwards.
std::vector<std::string> declare_binders(Definition& definition, const Signature& signature,
                                         Inferences& inferences, const Roles& roles,
                                         const Description& description);

}  // namespace soundcheck::ott
