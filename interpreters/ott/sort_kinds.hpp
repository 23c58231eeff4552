#pragma once

#include <array>
#include <optional>

#include "interpreters/ott/signature.hpp"

// What a sort is for, as far as its productions tell.
namespace soundcheck::ott {

/// The productions for true and for false, of the sort or of the one that it wraps.
std::optional<std::array<ProductionId, 2>> truth_values(const Signature& signature, SortId sort);

/// Whether it is a choice among several constants.
bool is_enumeration(const Signature& signature, SortId sort);

/// If the sort is the two directions of a bidirectional judgement: the one that finds a type.
std::optional<ProductionId> synthesising_mode(const Signature& signature, SortId sort);

/// Whether a prover is to take its numerals for natural numbers.
bool is_natural(const Signature& signature, SortId sort);

/// Whether it has a production for a variable that something binds. Terms and types do; environments do not.
bool has_variables(const Signature& signature, SortId sort);

/// Whether a phrase of the second sort can take the place of a name of the first.
bool stands_for(const Signature& signature, SortId name, SortId phrase);

/// Whether the part is a sequence of names, each with a phrase to put in its place.
bool holds_replacements(const Signature& signature, const Element& part);

bool is_hole(const Element& element);
bool is_hole(const Production& production);
/// Whether it is a grammar of contexts: one that `contextrules` name, or that has a hole and is no
/// environment.
bool is_context(const Signature& signature, SortId sort);

}  // namespace soundcheck::ott
