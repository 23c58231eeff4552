#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace soundcheck {

struct Character {
  std::optional<char32_t> code;  ///< Empty for a byte that is not part of well-formed UTF-8.
  std::size_t bytes;
};

/// The first character of a text that is not empty.
Character first_character(std::string_view text);
void append_utf8(std::string& text, char32_t code);
std::size_t count_characters(std::string_view text);
bool is_utf8(std::string_view text);

/// Names the first character for a message, such as "U+201C (left curly double quote)".
std::string describe_character(std::string_view text);
/// Names the first character that only looks like ASCII, such as a no-break space, if there is one.
std::optional<std::string> describe_lookalike(std::string_view text);

/// The text made safe for a terminal: control characters other than tab and newline, bidirectional
/// overrides and ill-formed bytes become visible escapes.
std::string printable(std::string_view text);

}  // namespace soundcheck
