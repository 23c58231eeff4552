#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "properties/language.hpp"

namespace soundcheck {

/// A notation in which users write languages of their own, which are read at run time. All its functions
/// throw InputError on bad input.
struct DefinitionFormat {
  std::string_view name;
  std::string_view extension;  ///< Of its sources, with the dot.
  std::string_view summary;    ///< A line for the help.
  /// By the path alone.
  bool (*names_definition)(std::string_view path);
  std::unique_ptr<Language> (*load)(std::span<const std::string> paths);
  /// Every file that `load` would read, in order.
  std::vector<std::string> (*files_read)(std::span<const std::string> paths);
  /// Puts one source through the reader and its parsers, and opens no file. It is for the fuzzer.
  void (*read_source)(SourceFile source);
};

}  // namespace soundcheck
