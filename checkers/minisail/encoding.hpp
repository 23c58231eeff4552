#pragma once

#include <span>
#include <string>
#include <vector>

#include "checkers/minisail/term.hpp"

namespace soundcheck::minisail {

/// SMT-LIB declarations and assertions that are unsatisfiable only if an implication is valid.
struct Script {
  std::string text;
  /// Some operations may be known only in part. A model refutes the implication only if it satisfies this
  /// too.
  std::string exactness;
  /// Why that is needed, to follow "the solver cannot decide …".
  const char* shortfall = "";
  bool nonlinear = false;
  /// It takes exact lengths of sequences, so the solver may set out to build one of any length.
  bool measures = false;
  std::size_t powers = 0;  ///< The uses of `exp`.
  struct Declared {
    const Term* atom;
    std::string name;
  };
  std::vector<Declared> variables;
};

/// Canonical names make equal queries equal texts, and give a datatype's name one meaning in all queries.
enum class Names : std::uint8_t { canonical, readable };

/// Telling the solver less makes some queries far cheaper.
enum class Detail : std::uint8_t {
  full,
  clipped_lengths,  ///< The length of a long sequence is only known to be large, so no model needs a long
                    ///< one.
  opaque_powers,    ///< Of `exp n` it is only known that it is above n, and not negative.
};

/// Throws TooLarge.
Script encode(std::span<const Term* const> hypotheses, const Term* goal, Names names, const RuleSet& rules,
              Detail detail = Detail::full);

/// Whether a seeded mistake is in this operation's encoding. Its closed uses then go to the solver too, so
/// that the logic is wrong throughout, in the typing of configurations as well.
bool misencoded(const RuleSet& rules, Op op);

}  // namespace soundcheck::minisail
