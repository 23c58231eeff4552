#pragma once

#include "harness/product.hpp"

namespace soundcheck {

/// The language of a file whose extension belongs to `owner`, and may be shared by `sharer`: the owner if the
/// file parses as that, and otherwise whichever gets further. It says on standard error when it takes the
/// sharer, and when only the sharer accepts a file that both can parse.
const Language& language_by_content(const Language& owner, const Language& sharer, const Source& file);

}  // namespace soundcheck
