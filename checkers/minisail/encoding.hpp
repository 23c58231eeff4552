#pragma once

#include <span>
#include <string>
#include <vector>

#include "checkers/minisail/term.hpp"

namespace soundcheck::minisail {

/// SMT-LIB declarations and assertions that are unsatisfiable just when an implication is valid.
struct Script {
  std::string text;
  /// `exp` is exact only for small exponents. A model refutes the implication only if it satisfies this too.
  std::string exactness;
  bool nonlinear = false;
  struct Declared {
    const Term* atom;
    std::string name;
  };
  std::vector<Declared> variables;
};

/// Canonical names make equal queries equal texts, and give a datatype's name one meaning in all queries.
enum class Names : std::uint8_t { canonical, readable };

/// Throws TooLarge.
Script encode(std::span<const Term* const> hypotheses, const Term* goal, Names names, const RuleSet& rules);

/// Whether a seeded mistake is in this operation's encoding. Its closed uses then go to the solver too, so
/// that the logic is wrong throughout, in the typing of configurations as well.
bool misencoded(const RuleSet& rules, Op op);

}  // namespace soundcheck::minisail
