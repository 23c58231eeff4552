#pragma once

#include "interpreters/ott/clauses.hpp"

namespace soundcheck::ott {

/// Gives the typing predicate a clause for each nest of two or more constructors that the other rules about
/// programs look for, such as `hd (cons v1 v2)`:
///
///     typing(G, NEST, T) :- typing(G, NEST, T).
///
/// These prove nothing new. Only a random search uses them, and so it meets each redex far sooner than by
/// chance.
void add_redexes(Theory& theory, Predicate& typing, std::size_t subject, SortId program,
                 const std::vector<bool>& typing_needs);

}  // namespace soundcheck::ott
