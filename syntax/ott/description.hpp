#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/source.hpp"

namespace soundcheck::ott {

/// A word of a description, and where it stands.
struct Said {
  std::string text;
  std::string place;  ///< "file:line:column".
};

/// A key of a mapping in a description, with its one value or its several.
struct Entry {
  Said key;
  std::vector<Said> values;
};

/// What a `NAME.lang.yaml` says that the Ott files do not. Nothing here has been checked against those files.
/// Where a key takes a list, one word alone stands for a list of one.
struct Description {
  std::vector<std::string> ott;  ///< Paths, as seen from the working folder.
  std::optional<Said> typing, step;
  std::vector<Said> value;           ///< A subgrammar, a defn, or patterns.
  std::vector<Said> errors;          ///< Likewise, for the final states that are declared errors.
  std::vector<Entry> start;          ///< The first context, store or mode, by a root of its sort.
  std::optional<Said> store;         ///< The defn that types a store.
  std::optional<Said> subtyping;     ///< The defn by which a step may make the type smaller.
  std::vector<Entry> meanings;       ///< By production: a built-in meaning, a defn, or a phrase.
  std::vector<Entry> binders;        ///< By production: "x in e".
  std::vector<Said> never_generate;  ///< Productions. The key is `never-generate`.
  bool deterministic = false;
  bool says_errors = false;  ///< It has the key `errors`, if only to say that there are none.
};

/// Whether the path ends in `.ott`, or in `.lang.yaml` or `.lang.yml`, in any case.
bool names_definition(std::string_view path);

/// Of one description file, or of one or more Ott files that have none. Throws InputError.
Description read_description(std::span<const std::string> paths);

/// Its Ott files, decoded. Throws InputError.
std::vector<SourceFile> read_files(const Description& description);

}  // namespace soundcheck::ott
