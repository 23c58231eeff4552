#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/ott/definition.hpp"

// Ott's source language as it is written, before any name is looked up. A word may be used above its
// declaration or in an earlier file, so all files are drafted before any is understood. The functions of this
// namespace throw SyntaxError, which `read_definition` turns into an InputError.
namespace soundcheck::ott::reading {

inline constexpr std::size_t max_sorts = 1024;
inline constexpr std::size_t max_productions = 8192;
inline constexpr std::size_t max_rules = 8192;
inline constexpr std::size_t max_word_bytes = 200;
/// Of one production: its words, its bindspecs, and the terms of each bindspec.
inline constexpr std::size_t max_elements = 250;

/// Throws SyntaxError if `count` things leave no room for one more.
void check_room(std::size_t count, std::size_t most, std::string_view things, Span span);

struct Word {
  std::string_view text;  ///< In the source, without its quotes.
  Span span;
  bool quoted = false;

  /// Whether it is this piece of Ott's own notation, which a quoted word never is.
  [[nodiscard]] bool is(std::string_view mark) const { return !quoted && text == mark; }
};

/// `x`, `f(p)`, or either over a list, which its first word identifies.
struct DraftNames {
  Word part;
  std::string_view function{};
};

/// `bind names in scope`, or else `function = names`.
struct Bindspec {
  std::vector<DraftNames> names;
  std::optional<Word> scope{};
  std::string_view function{};
};

/// What follows the name of a production, there or in a `homs` section.
struct Annotations {
  std::vector<Bindspec> bindspecs;
  std::vector<Hom> homs;
};

struct DraftProduction {
  std::vector<Word> words;
  Production::Flavour flavour = Production::Flavour::plain;
  Word name;
  Annotations annotations;
  Span span;
};

/// A `metavar`, an `indexvar` or a rule of a `grammar`.
struct DraftSort {
  Sort::Kind kind = Sort::Kind::grammar;
  std::vector<Word> roots;
  std::string_view prefix;
  std::vector<Hom> homs;
  std::vector<DraftProduction> productions;

  /// Whether it is the rule `terminals`, which only says how they are typeset and so makes no sort.
  [[nodiscard]] bool lists_terminals() const {
    return kind == Sort::Kind::grammar && roots.front().text == "terminals";
  }
};

/// A `defn` or a `fun`, with the header of its class.
struct DraftJudgement {
  Word group;
  std::string_view group_prefix;
  DraftProduction form;
  std::string_view prefix;
  std::optional<Word> result;  ///< Of a `fun`.
  std::vector<Rule> rules;     ///< Their names have no prefix yet, and are empty where there is no bar.
};

struct DraftSubrule {
  Word lower, upper;
};

struct DraftContext {
  Word context, whole, hole;
};

struct DraftVariables {
  Word phrase, variable, function;
  bool multiple = false;
};

struct DraftPriority {
  Word first;
  Priority::Kind kind = Priority::Kind::below;
  Word second;
};

/// An item of a `homs` section.
struct DraftHoms {
  std::string_view prefix;
  Word name;
  Annotations annotations;
};

struct Draft {
  std::vector<DraftSort> sorts;
  std::vector<DraftJudgement> judgements;
  std::vector<DraftSubrule> subrules;
  std::vector<DraftContext> contexts;
  std::vector<DraftVariables> substitutions, free_variables;
  std::vector<DraftPriority> priorities;
  std::vector<DraftHoms> homs;
  std::vector<Hom> embeds;
  std::deque<std::string> made_up;  ///< The texts of the words that are not in the source.
};

/// Adds the sections of one file, which is that span of the text and ends in a newline.
void draft_file(std::string_view text, Span file, Draft& draft);

/// Does to the grammar rules of all the files what `quotient-with`, `aux` and a use of `user_syntax` ask for.
void add_implied_rules(Draft& draft);

/// The first hom of that name, or null.
const Hom* find_hom(const std::vector<Hom>& homs, std::string_view name);

}  // namespace soundcheck::ott::reading
