#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "harness/fuzz/failure.hpp"
#include "harness/fuzz/target.hpp"

namespace soundcheck::fuzz {

/// A fuzzer's finding, made small.
struct Reduced {
  Failure failure;
  /// For a fault that the text of a generated program shows too, this is the language's text target.
  Target target;
  std::string input;
  /// A corpus file that shows the same fault, if one can. A fault in a generator has none.
  std::optional<std::string> corpus_file;
};

/// Shrinks the input for about this long at most, keeping its failure. Empty if it does not fail. All that
/// might crash runs in child processes.
std::optional<Reduced> reduce(const Product& product, const Target& target, const std::string& input,
                              std::chrono::seconds time);

}  // namespace soundcheck::fuzz
