#pragma once

#include <string_view>

namespace soundcheck {

class Language;

/// For values that can be printed in more than one way, such as functions. Either text may be malformed.
using ValueEquivalence = bool (*)(std::string_view, std::string_view);

/// Gives the language an equivalence, and returns the language. Call it once, as the language is made.
const Language& with_value_equivalence(const Language& language, ValueEquivalence equivalent);

/// Whether two printed values are equal as text, or by the language's equivalence.
bool same_value(const Language& language, std::string_view left, std::string_view right);

}  // namespace soundcheck
