#pragma once

#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

#include "syntax/lexer.hpp"
#include "syntax/ott/phrase.hpp"
#include "syntax/ott/term.hpp"
#include "syntax/text.hpp"

namespace soundcheck::ott {

/// The concrete syntax of one definition, compiled once: its parser and its printer. Any thread may use it.
/// Where a text has several readings, only those that take the fewest liberties count; scanner.hpp lists
/// them.
class Notation {
 public:
  /// The definition must outlive this. Only its bindings may change from now on.
  explicit Notation(const Definition& definition);
  Notation(const Notation&) = delete;
  Notation& operator=(const Notation&) = delete;
  ~Notation();

  /// The distinct ways to read symbolic text as a `sort`: one, or two if it is ambiguous. Spans count from
  /// `offset`. Throws SyntaxError if there is none.
  [[nodiscard]] std::vector<Phrase> readings(std::string_view text, SortId sort,
                                             std::uint32_t offset = 0) const;
  /// Likewise, but only as the form of this defn, which is how Ott reads the conclusion of one of its rules.
  [[nodiscard]] std::vector<Phrase> conclusions(std::string_view text, JudgementId judgement,
                                                std::uint32_t offset = 0) const;
  /// A concrete term. It has no meta production, and sugar only if it cannot be read without. Throws
  /// SyntaxError, which shows both readings if there are two, or InputError past a limit.
  const Term* parse(const Source& source, SortId sort, Arena& arena) const;

  /// On one line, and so that `parse` gives a ground term back. An unknown with no value is `?` and a root of
  /// its sort. It honours `Text::full` and `Text::focus_on`.
  void print(Text& out, const Term* term) const;
  /// With every part in parentheses and every node's production plain to see, to tell two readings apart.
  [[nodiscard]] std::string bracketed(const Phrase& phrase) const;

  /// An endless stock of names of a sort, such as x, y, x1, y1, x2. Each parses as that sort, here and in
  /// Ott.
  [[nodiscard]] Symbol stock_name(SortId sort, std::size_t number) const;
  /// The terminals, for whatever cuts a program's text into tokens.
  [[nodiscard]] const Lexicon& lexicon() const;

 private:
  struct Tables;
  std::unique_ptr<const Tables> tables_;
};

}  // namespace soundcheck::ott
