#include "harness/report/notation.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

using Kind = Lexeme::Kind;

constexpr std::string_view digits = "0123456789";
constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view word_characters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
constexpr std::string_view operator_characters = "+-*<>=:&|!";
constexpr std::array<std::string_view, 6> indices{"i", "j", "k", "m", "n", "opt"};
/// These look like a letter with an index, and are one only beside the same letter with the index 1.
constexpr std::array<std::string_view, 6> short_words{"am", "an", "fn", "in", "ok", "on"};

std::string_view leading(std::string_view text, std::string_view characters) {
  return text.substr(0, text.find_first_not_of(characters));
}

std::string_view take(std::string_view& text, std::size_t bytes) {
  const std::string_view taken = text.substr(0, bytes);
  text.remove_prefix(taken.size());
  return taken;
}

bool is_number(std::string_view word) { return !word.empty() && leading(word, digits) == word; }

bool is_index(std::string_view word) {
  return is_number(word) || std::find(indices.begin(), indices.end(), word) != indices.end();
}

bool is_short_word(std::string_view word) {
  return std::find(short_words.begin(), short_words.end(), word) != short_words.end();
}

bool is_greek(std::optional<char32_t> code) {
  return code && ((*code >= U'Α' && *code <= U'ω') || *code == U'ℓ');
}

/// The primes and the index that follow a metavariable, in either order, as in typ′k, e1′ and Li−1.
void take_decorations(Lexeme& variable, std::string_view& rest) {
  for (;;) {
    const std::string_view word = leading(rest, word_characters);
    if (rest.starts_with("′") || rest.starts_with("″")) {
      variable.primes += take(rest, first_character(rest).bytes) == "′" ? 1U : 2U;
    } else if (variable.subscript.empty() && is_index(word)) {
      variable.subscript = take(rest, word.size());
    } else {
      break;
    }
  }
  if (variable.subscript.empty() || is_number(variable.subscript) || variable.subscript.end() != rest.begin())
    return;
  for (const std::string_view offset : {"−1", "+1"}) {
    if (rest.starts_with(offset))
      variable.subscript = {variable.subscript.begin(), take(rest, offset.size()).end()};
  }
}

void add_words(const Inference& inference, std::set<std::string_view>& words) {
  const auto add = [&](std::string_view rest) {
    while (!rest.empty())
      words.insert(take(rest, std::max<std::size_t>(leading(rest, word_characters).size(), 1)));
  };
  std::for_each(inference.premises.begin(), inference.premises.end(), add);
  add(inference.conclusion);
}

/// The words of a judgement's form that most of its rules fill in, as they do `stmt` and not `ok` in "C ⊢
/// stmt : ok".
std::vector<std::string_view> slots_of(const Family& family, const Catalogue& catalogue) {
  std::vector<std::set<std::string_view>> conclusions;
  for (const RuleInfo& rule : catalogue.rules) {
    if (rule.family == &family) add_words({{}, rule.text.conclusion}, conclusions.emplace_back());
  }
  std::set<std::string_view> form;
  add_words({{}, family.judgement}, form);
  std::vector<std::string_view> slots;
  for (const std::string_view word : form) {
    const auto kept = std::count_if(conclusions.begin(), conclusions.end(),
                                    [&](const auto& words) { return words.contains(word); });
    if (word.size() > 1 && leading(word, word_characters) == word && 2 * kept <= std::ssize(conclusions))
      slots.push_back(word);
  }
  return slots;
}

}  // namespace

Notation::Notation(const Catalogue& catalogue)
    : verbatim_(!catalogue.rules.empty() && !catalogue.rules.front().place.empty()) {
  if (verbatim_) return;
  std::set<std::string_view> words;
  for (const RuleInfo& rule : catalogue.rules) add_words(rule.text, words);
  for (const std::string_view word : words) {
    const std::string_view stem = leading(word, letters);
    if (stem.empty()) continue;
    if (is_number(word.substr(stem.size()))) metavariables_.insert(stem);
    // No English word is another one with these endings.
    for (const char* index : {"j", "opt"}) {
      if (words.contains(std::string(word) + index)) metavariables_.insert(word);
    }
    if (word.size() > 4 && words.contains(std::string(word) + "k")) metavariables_.insert(word);
  }
  for (const Family& family : catalogue.families) {
    for (const std::string_view slot : slots_of(family, catalogue)) {
      if (!is_short_word(slot) && classify(slot, "").kind == Kind::word) metavariables_.insert(slot);
    }
  }
}

Lexeme Notation::classify(std::string_view word, std::string_view formula) const {
  if (is_number(word)) return {Kind::number, word};
  const std::string_view stem = leading(word, letters);
  if (stem.empty()) return {Kind::word, word};
  if (is_number(word.substr(stem.size()))) return {Kind::metavariable, stem, word.substr(stem.size())};
  if (word.size() == 1 || metavariables_.contains(word)) return {Kind::metavariable, word};
  if (is_short_word(word) && formula.find(std::string{word.front(), '1'}) == std::string_view::npos) {
    return {Kind::word, word};
  }
  // A list of them, as in exps.
  if (word.ends_with('s') && word != "is" && word != "as" &&
      metavariables_.contains(word.substr(0, word.size() - 1)))
    return {Kind::metavariable, word};
  for (const std::string_view index : indices) {
    const std::string_view base = word.substr(0, word.size() - index.size());
    if (word.ends_with(index) && (base.size() == 1 || metavariables_.contains(base)))
      return {Kind::metavariable, base, word.substr(base.size())};
  }
  return {Kind::word, word};
}

std::vector<Lexeme> Notation::read(std::string_view formula) const {
  std::vector<Lexeme> lexemes;
  for (std::string_view rest = formula; !rest.empty();) {
    const Character first = first_character(rest);
    if (const std::string_view blank = leading(rest, " \t\n"); !blank.empty()) {
      lexemes.push_back({Kind::space, take(rest, blank.size())});
    } else if (const std::string_view word = leading(rest, word_characters); !word.empty()) {
      lexemes.push_back(classify(take(rest, word.size()), formula));
      // The article, as in "T is a record".
      if (word == "a" && rest.starts_with(' ') && leading(rest.substr(1), letters).size() > 2)
        lexemes.back().kind = Kind::word;
      if (rest.starts_with("′")) lexemes.back().kind = Kind::metavariable;
    } else if (is_greek(first.code)) {
      lexemes.push_back({Kind::metavariable, take(rest, first.bytes)});
    } else {
      lexemes.push_back(
          {Kind::symbol, take(rest, std::max(leading(rest, operator_characters).size(), first.bytes))});
      // A letter names the judgement, as in ⊢r.
      if (lexemes.back().text == "⊢" && leading(rest, letters).size() == 1 && rest.substr(1).starts_with(' '))
        lexemes.back().subscript = take(rest, 1);
    }
    if (lexemes.back().kind == Kind::metavariable) take_decorations(lexemes.back(), rest);
  }
  return lexemes;
}

}  // namespace soundcheck
