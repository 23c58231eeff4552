#pragma once

#include <string>

#include "syntax/ott/chart.hpp"
#include "syntax/ott/layout.hpp"
#include "syntax/text.hpp"

namespace soundcheck::ott::parsing {

/// No rule of thumb can tell where every grammar needs parentheses. So the text is parsed, by the concrete
/// table, and mended if it does not give the term back. The chart is left with that reading of it.
void print_term(Text& out, const Term* term, const Layout& layout, const ParseTable& table, Chart& chart);

/// With a hint on each node, and parentheses around each node inside another.
std::string bracketed(const Definition& definition, const Phrase& phrase);

}  // namespace soundcheck::ott::parsing
