#pragma once

#include "interpreters/ott/signature.hpp"
#include "syntax/shape.hpp"

// Terms as the shrinker edits them.
namespace soundcheck::ott {

Shape shape_of(const Signature& signature, const Term* term);
const Term* from_shape(const Signature& signature, const Shape& shape, Arena& arena);

/// The same tree, with the same names.
bool same_term(const Term* left, const Term* right);
/// The nodes that a reader sees: a production that is only its one part does not count beside that part, and
/// nor does an operator or the name at a binder.
std::size_t node_count(const Signature& signature, const Term* term);

}  // namespace soundcheck::ott
