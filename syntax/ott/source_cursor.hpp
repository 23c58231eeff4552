#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "syntax/ott/draft.hpp"

namespace soundcheck::ott::reading {

inline constexpr std::string_view blanks = " \t\f\v\r\n";

std::string_view trimmed(std::string_view text);
/// Whether the word begins a section, such as `grammar`.
bool begins_section(std::string_view word);

/// A place in an Ott file. Ott has three lexical levels: the tokens of declarations, between which comments
/// may stand; the elements of a production, which only space separates; and the lines of rules.
class Cursor {
 public:
  Cursor(std::string_view text, Span range) : text_(text.substr(0, range.end)), at_(range.begin) {}

  /// Skips space, `%` comments and `>> <<` regions, as each function on tokens does first.
  void skip();
  bool at_end();
  bool at(std::string_view mark);
  bool take(std::string_view mark);
  void expect(std::string_view mark, std::string_view purpose);
  /// The next name, with any quotes, or nothing if none is next.
  std::string_view peek_name();
  bool take_name(std::string_view name);
  Word name(std::string_view wanted);
  /// Whether a name is next, and it does not begin a section.
  bool at_item();
  std::vector<Hom> homs();

  /// The elements up to a lone `::`, which is passed.
  std::vector<Word> elements();

  /// The rest of this line, without its newline.
  [[nodiscard]] std::string_view line() const;
  void next_line();
  /// Passes a `>> <<` region that is next.
  void skip_region();
  /// Passes a `{{ }}` that is next, and gives what is between the braces.
  std::string_view braced();

  [[nodiscard]] bool exhausted() const { return at_ == text_.size(); }
  /// Of a part of the text.
  [[nodiscard]] Span span_of(std::string_view part) const;
  /// A cursor over only that part of the text.
  [[nodiscard]] Cursor within(std::string_view part) const { return {text_, span_of(part)}; }
  /// Throws if the part has a character that looks like a space and is none.
  void check_spaces(std::string_view part) const;
  /// Throws "expected WANTED, found …".
  [[noreturn]] void refuse(std::string_view wanted);

 private:
  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
  void skip_blanks();
  [[nodiscard]] Word word_of(std::string_view written) const;

  std::string_view text_;
  std::size_t at_;
};

}  // namespace soundcheck::ott::reading
