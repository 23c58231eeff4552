#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "harness/report/notation.hpp"
#include "syntax/span.hpp"

// Any bytes as LaTeX that is plain ASCII and needs only amssymb. Widths are estimates in points, for Computer
// Modern in a 10 pt document.
namespace soundcheck::latex {

/// Material for math mode that fits on one line.
struct Line {
  std::string math;
  double width = 0;
};
using Lines = std::vector<Line>;

/// The text of a rule, as mathematics at the normal size.
Lines formula(std::string_view text, const Notation& notation, double width);
/// Program text, character for character, for \footnotesize. The marked bytes are underlined.
Lines verbatim(std::string_view text, double width, Span marked = {});
/// The lines as one box, centred.
Line stacked(const Lines& lines);
/// A name or a sentence, for text mode.
std::string prose(std::string_view text);

}  // namespace soundcheck::latex
