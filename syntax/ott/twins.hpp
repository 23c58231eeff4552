#pragma once

#include "syntax/ott/term.hpp"

// Twins are productions of one sort that give some node the same text, as a pair and a tuple of two do.
namespace soundcheck::ott::parsing {

/// A quick test, which two twins always pass if they begin and end alike.
bool may_be_twins(const Definition& definition, const Production& own, const Production& rival);

/// Whether the rival has the node's terminals and parts, in the same order.
bool reads_node(const Definition& definition, const Production& rival, const Term* node);

}  // namespace soundcheck::ott::parsing
