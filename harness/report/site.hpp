#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "harness/report/dossier.hpp"

namespace soundcheck {

/// Makes the folder. Throws InputError if that fails, or if it holds an index.html that is not a report's.
void prepare_site(const std::string& folder);
/// Returns the number of pages. Other files in the folder are left alone.
std::size_t write_site(const Evidence& evidence, std::string_view product, const std::string& folder);

struct Asset {
  std::string_view name;
  std::string_view text;
};

/// The files of assets/, which the build puts into the program.
std::span<const Asset> site_assets();

}  // namespace soundcheck
