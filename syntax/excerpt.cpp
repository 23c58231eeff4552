#include "syntax/excerpt.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

/// The text as it will appear, so that its characters can be counted as columns.
std::string on_screen(std::string_view text) {
  std::string shown;
  for (const char c : printable(text))
    shown += c == '\t' ? std::string_view("    ") : std::string_view(&c, 1);
  return shown;
}

/// Moves back to the start of a character.
std::size_t whole(std::string_view text, std::size_t at) {
  at = std::min(at, text.size());
  for (int i = 0;
       i < 3 && at > 0 && at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80; ++i)
    --at;
  return at;
}

}  // namespace

Excerpt excerpt_of(const Location& at, std::size_t length) {
  constexpr std::size_t context = 80;
  const std::string_view line = at.line_text;
  const std::size_t begin = at.byte_in_line;
  const std::size_t from = whole(line, begin > context ? begin - context : 0);
  const std::size_t to = whole(line, begin + 2 * context);
  const std::size_t end = std::max(begin, whole(line, std::min(to, begin + length)));
  const std::string before = (from > 0 ? "…" : "") + on_screen(line.substr(from, begin - from));
  const std::size_t marked = count_characters(on_screen(line.substr(begin, end - begin)));
  const std::string number = fmt::format("{:5}", at.line);
  return {fmt::format("{} | {}{}{}\n{} | {}", number, before, on_screen(line.substr(begin, to - begin)),
                      to < line.size() ? "…" : "", std::string(number.size(), ' '),
                      std::string(count_characters(before), ' ')),
          '^' + std::string(std::max<std::size_t>(marked, 1) - 1, '~')};
}

}  // namespace soundcheck
