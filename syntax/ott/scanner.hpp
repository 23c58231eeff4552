#pragma once

#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "syntax/lexer.hpp"
#include "syntax/ott/phrase.hpp"
#include "syntax/symbol.hpp"

// The words of a definition: its terminals, variables, names and numerals.
namespace soundcheck::ott::parsing {

/// Rules are written in symbolic text, and programs in concrete text.
enum class Dialect : std::uint8_t { symbolic, concrete };

using ByteSet = std::bitset<256>;

/// What a reading pays for the liberties that it takes. Only the cheapest readings of a text count.
using Cost = std::uint64_t;
namespace cost {
inline constexpr Cost unmarked_node = 1;  ///< In a program, a node with no terminal right under a hint.
inline constexpr Cost narrow_hint = Cost{1}
                                    << 4U;  ///< In a program, a hint that covers only the start of a phrase.
inline constexpr Cost formula = Cost{1} << 8U;  ///< A side condition, which a judgement might also read.
inline constexpr Cost lone_empty_item = Cost{1} << 12U;
inline constexpr Cost formula_sequence = Cost{1} << 16U;  ///< A list of formulas with no dots in it.
inline constexpr Cost free_name = Cost{1} << 20U;         ///< A name that is no root of its sort.
inline constexpr Cost sugar = Cost{1} << 26U;             ///< In a program.
inline constexpr Cost borrowed_word = Cost{1} << 32U;     ///< A terminal or another sort's root, as a word.
inline constexpr Cost negative_numeral = Cost{1} << 38U;
inline constexpr Cost parentheses = Cost{1} << 44U;  ///< Where the grammar has none.
inline constexpr Cost note = Cost{1} << 50U;         ///< The wrapper that an `aux` hom asks for.
}  // namespace cost

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_alphanumeric(char c) { return is_digit(c) || is_upper(c) || is_lower(c); }
constexpr bool is_in_name(char c) { return is_alphanumeric(c) || c == '_' || c == '\''; }

/// Ott's rule: a token that ends in a letter or a digit cannot be followed by another.
constexpr bool token_may_end(std::string_view text, std::size_t end) {
  return end == text.size() || !is_alphanumeric(text[end]) || !is_alphanumeric(text[end - 1]);
}

/// Whether the sort has productions, and so is no sort of names or numbers.
constexpr bool has_phrases(const Sort& sort) { return sort.kind >= Sort::Kind::grammar; }

/// The words that may stand at some place in a production.
struct WordClass {
  enum class Kind : std::uint8_t {
    symbolic,  ///< A variable of the sort or of a subgrammar, or such a name or numeral as Ott allows.
    concrete,  ///< A name or a numeral of the sort.
    bound,     ///< Of a comprehension: `1`, `n` or `n-1`.
    dots
  };

  Kind kind = Kind::symbolic;
  SortId sort = 0;
};

struct Word {
  Phrase::Kind kind = Phrase::Kind::variable;
  SortId sort = 0;
  std::uint32_t end = 0;
  Cost cost = 0;
};

class Scanner {
 public:
  explicit Scanner(const Definition& definition);

  /// Appends each word of the class that begins at `at`.
  void scan(WordClass words, std::string_view text, std::uint32_t at, std::vector<Word>& found) const;
  /// The bytes that such a word may begin with.
  [[nodiscard]] ByteSet initials(WordClass words) const;
  /// Fills in the text and the indices of a variable that `scan` found.
  void spell_variable(std::string_view word, Phrase& variable) const;

  [[nodiscard]] Symbol stock_name(SortId sort, std::size_t number) const;
  [[nodiscard]] const Lexicon& lexicon() const { return lexicon_; }

 private:
  struct Stock {
    std::vector<std::string> stems;
    std::vector<Symbol> first;
  };

  void collect_terminals(const std::vector<Element>& elements, bool in_programs);
  void scan_variables(SortId sort, std::string_view text, std::uint32_t at, std::vector<Word>& found) const;
  void scan_name(WordClass words, std::string_view text, std::uint32_t at, std::vector<Word>& found) const;
  void scan_numeral(WordClass words, std::string_view text, std::uint32_t at, std::vector<Word>& found) const;
  [[nodiscard]] std::size_t index_length(std::string_view text) const;
  [[nodiscard]] bool is_suffix(std::string_view text) const;
  /// The length of the longest root of the sort that makes the word a variable, or 0.
  [[nodiscard]] std::size_t root_length(SortId sort, std::string_view word) const;
  /// Whether the word is a variable of some sort other than `except`, and of a sort of names if so asked.
  [[nodiscard]] bool is_variable(std::string_view word, SortId except, bool only_names) const;
  [[nodiscard]] bool is_keyword(std::string_view word) const;
  [[nodiscard]] Stock stock_of(SortId sort) const;

  const Definition* definition_;
  /// For each sort, itself and its subgrammars.
  std::vector<std::vector<SortId>> below_;
  std::vector<std::string_view> index_roots_;  ///< Longest first.
  std::array<std::vector<SortId>, 256> sorts_by_initial_;
  std::unordered_set<std::string_view> terminals_;
  /// The terminals that a program can have, by their first byte.
  std::array<std::vector<std::string_view>, 256> keywords_;
  std::vector<Stock> stocks_;
  Lexicon lexicon_;
};

}  // namespace soundcheck::ott::parsing
