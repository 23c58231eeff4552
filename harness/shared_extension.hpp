#pragma once

#include "harness/product.hpp"

namespace soundcheck {

/// For a file whose extension is `owner`'s, and is shared by `sharer`: whether the owner cannot parse it, and
/// the sharer gets further. It says so on standard error, and also when only the sharer accepts what both can
/// parse.
bool belongs_to_sharer(const Language& owner, const Language& sharer, const Source& file);

}  // namespace soundcheck
