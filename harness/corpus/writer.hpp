#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "harness/checked_program.hpp"
#include "harness/product.hpp"
#include "properties/counterexample.hpp"

// A case is written as an item of a YAML list, with its dash in the first column.
namespace soundcheck {

struct CaseOptions {
  std::string name;
  std::optional<std::string> file{};  ///< Refers to the program by this path, instead of holding its text.
  std::string comment{};
};

/// A case that expects today's results: the verdict, the derivation if it was recorded, and the run.
std::string case_of(const CheckedProgram& checked, const CaseOptions& options);
/// A case that expects the violation.
std::string case_of(const Setup& setup, const Counterexample& counterexample, const CaseOptions& options);

/// A whole corpus file around cases. The paths of a definition are given from the file's `folder`.
std::string corpus_document(const Language& language, std::string_view cases, const std::string& folder = "");

/// A name made of the prefix and a digest of the content, so that different findings do not overwrite
/// each other.
std::string name_by_content(std::string_view prefix, std::string_view content);
/// Writes a counterexample to a corpus file of its own in the folder, and returns the path.
std::string save_counterexample(const std::string& folder, const Setup& setup,
                                const Counterexample& counterexample);

/// Adds a case to a corpus file, or starts the file. Every byte that was there stays, and the file is
/// replaced only after the new text has been read back and found to hold the old cases and the new one.
void append_case(const std::string& path, const Language& language, std::string_view new_case,
                 const Product& product);

}  // namespace soundcheck
