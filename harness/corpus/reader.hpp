#pragma once

#include <string>
#include <vector>

#include "harness/corpus/case.hpp"
#include "harness/product.hpp"

// Each of these throws InputError, with the file and line, on anything malformed.
namespace soundcheck {

/// The language that a document names.
const Language& corpus_language(const yaml::Node& document, const Product& product);
/// The cases of one document, which may be none.
Corpus read_cases(const yaml::Node& document, const Product& product);
/// Files, and folders at any depth. Each path must hold a case.
Corpus read_corpus(const std::vector<std::string>& paths, const Product& product);
/// Empty for a language from files.
Corpus read_builtin_corpus(const Language& language, const Product& product);

bool is_corpus_file(const std::string& path);

}  // namespace soundcheck
