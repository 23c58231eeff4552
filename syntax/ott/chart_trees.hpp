#pragma once

#include "syntax/ott/chart.hpp"
#include "syntax/ott/term.hpp"

// A chart's readings as trees.
namespace soundcheck::ott::parsing {

/// Thrown for a reading that is nested more deeply than `max_nesting`.
class TooDeep : public SyntaxError {
 public:
  explicit TooDeep(Span span) : SyntaxError(span, "this is past the nesting limit of 1,000 levels") {}
};

/// Both throw TooDeep, or SyntaxError for a numeral past 64 bits. Spans count from `offset`.
Phrase phrase_of(const Chart& chart, const Chart::Part& reading, std::uint32_t offset);
const Term* term_of(const Chart& chart, const Chart::Part& reading, Arena& arena);

/// Whether two items can be the ends of a dot form: they differ, and only in one index.
bool ends_match(const Chart& chart, const Chart::Part& first, const Chart::Part& last);

}  // namespace soundcheck::ott::parsing
