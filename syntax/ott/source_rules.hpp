#pragma once

#include <vector>

#include "syntax/ott/source_cursor.hpp"

// What follows `by`, which is read by lines, up to one that begins with a keyword.
namespace soundcheck::ott::reading {

/// The rules of a `defn`. Each is a paragraph.
std::vector<Rule> read_rules(Cursor& in);

/// The equations of a `fun`. Each is a line.
std::vector<Rule> read_equations(Cursor& in);

/// Takes the `[[:name]]` off a line and, if asked, a `%` comment after the formula. Ott has no such comment,
/// so there can be one only where no terminal has a `%` in it.
void strip_line(Line& line, bool comments);

}  // namespace soundcheck::ott::reading
