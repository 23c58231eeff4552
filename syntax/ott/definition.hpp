#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/source.hpp"

// What a set of Ott files says, merged, with no meaning given to it yet.
namespace soundcheck::ott {

using SortId = std::uint16_t;
using ProductionId = std::uint16_t;
using JudgementId = std::uint16_t;

/// `{{ name body }}`. One such as `ich`, which stands for several provers, is listed once for each.
struct Hom {
  std::string name;
  std::string body;  ///< Without the space around it.
  Span span;         ///< Of the body.
};

/// What a `metavar`, an `indexvar`, a rule of a `grammar` or a class of `defns` declares.
struct Sort {
  /// A metavariable stands for a `name` or a `number`. The forms of the defns are the productions of the
  /// sort "judgement", and each class of defns is a subgrammar of that.
  enum class Kind : std::uint8_t { name, number, index, grammar, formula, judgement };
  /// How a concrete name may begin, by its `lex` hom.
  enum class Initial : std::uint8_t { unstated, lower, upper, any };

  Kind kind = Kind::grammar;
  Initial initial = Initial::unstated;
  std::vector<std::string> roots;  ///< The primary one is first.
  std::vector<ProductionId> productions;
  SortId top = 0;  ///< The greatest sort above this one by `subrules`, or else itself.
  std::vector<Hom> homs;
  Span span;
  std::vector<SortId> above{};  ///< Every other sort that `subrules` put above this one, directly or not.
};

struct Element {
  enum class Kind : std::uint8_t { terminal, part, list };

  Kind kind = Kind::terminal;
  /// A terminal, unquoted; a part as it is written, such as `e1'`; or a list's separator, if it has one.
  std::string text;
  SortId sort = 0;              ///< Of a part.
  std::vector<Element> item{};  ///< Of a list: the elements of one item, none of which is a list.
  std::uint8_t least = 0;       ///< Of a list: 0 for `..` or a comprehension, 1 for `...`, 2 for `....`.
  /// Of a part in a dot form, how the last item writes it: `en`, where `text` is `e1`. Of a list that is
  /// written as a comprehension, its index and bounds, such as `i IN 1 .. n`.
  std::string last{};
};

/// A place in a production. `part` counts its elements that are not terminals. If that one is a list, then
/// `field` counts likewise within an item, and the place is that field of every item.
struct Position {
  std::size_t part = 0;
  std::size_t field = 0;

  friend bool operator==(Position, Position) = default;
};

/// The name at a position or, with a `function`, the names that this auxiliary function finds there.
struct NameSource {
  Position at;
  std::string function{};

  friend bool operator==(const NameSource&, const NameSource&) = default;
};

/// `(+ bind names in scope +)`.
struct Binding {
  std::vector<NameSource> names;
  Position scope;

  friend bool operator==(const Binding&, const Binding&) = default;
};

/// `(+ function = names +)`.
struct Auxiliary {
  std::string function;
  std::vector<NameSource> names;
};

struct Production {
  enum class Flavour : std::uint8_t { plain, meta, sugar };

  std::string name;  ///< With its prefix.
  SortId sort = 0;
  Flavour flavour = Flavour::plain;
  std::vector<Element> elements;
  /// The production of the top sort that this one is a case of. It is itself in a top sort, and also where a
  /// subgrammar has a meta production, or a `transparent` one, that the top sort lacks.
  ProductionId canonical = 0;
  /// It leaves no node in a tree, only its one part: parentheses around its own sort, `formula ::=
  /// judgement`, or one subgrammar included in another. Parentheses that are neither meta nor sugar are a
  /// node after all if a rule has "paren" in its name and is about them, or only adds them to a premise.
  bool transparent = false;
  std::optional<JudgementId> judgement{};  ///< If it is the form of a defn.
  std::vector<Binding> bindings{};
  std::vector<Auxiliary> auxiliaries{};
  std::vector<Hom> homs{};
  Span span{};
};

/// A premise or a conclusion.
struct Line {
  std::string text;  ///< As written, on one line, without comments, homs or a `[[:name]]`.
  Span span;         ///< Of that text in the source.
  std::string name{};
  /// Whether the line is only `{{ text for a prover }}`, and so no formula.
  bool embedded = false;
};

struct Rule {
  std::string name;  ///< With both prefixes, as Ott names it.
  JudgementId judgement = 0;
  std::vector<Line> premises;
  Line conclusion;
  std::vector<Hom> homs{};
  Span span{};  ///< Of the bar and the name.
  /// It is a paragraph of a defn that has no bar. Ott takes that for an axiom, though a stray blank line
  /// under a premise makes one too. Its name is made up.
  bool barless = false;
};

/// A `defn`. A `fun` is one too: its form is `LEFT === RESULT`, and each equation is a rule with no premise.
struct Judgement {
  std::string name;
  ProductionId form = 0;
  std::vector<std::size_t> rules;  ///< Indices into `Definition::rules`.
  /// For a `fun`, the meta production `LEFT` that it adds to the sort of its result.
  std::optional<ProductionId> function{};
  Span span{};
};

/// A line of `parsing`, between canonical productions.
struct Priority {
  enum class Kind : std::uint8_t { below, left, right, non };  ///< `below` is `<=`.

  ProductionId first = 0;
  Kind kind = Kind::below;
  ProductionId second = 0;
};

/// A line of `substitutions` or of `freevars`: names of the sort `variable` stand for phrases of `phrase`.
struct Variables {
  SortId phrase = 0;
  SortId variable = 0;
  std::string function;
  bool multiple = false;
};

/// A line of `contextrules`: `context _:: whole :: hole`.
struct ContextRule {
  SortId context = 0;
  SortId whole = 0;
  SortId hole = 0;
};

struct Definition {
  /// All the files, spliced in order. Every span here is in it.
  Source source{"", ""};
  std::vector<Sort> sorts;
  std::vector<Production> productions;
  std::vector<Judgement> judgements;
  std::vector<Rule> rules;  ///< Grouped by judgement, and otherwise in the order of the files.
  std::vector<Priority> priorities;
  std::vector<Variables> substitutions, free_variables;
  std::vector<ContextRule> contexts;
  std::vector<Hom> embeds;
  SortId formula = 0;                                   ///< It exists even if no file declares it.
  SortId judgement = 0;                                 ///< Likewise.
  std::vector<std::uint32_t> file_starts, line_starts;  ///< Offsets in `source`, in order.

  /// By any of its roots.
  [[nodiscard]] std::optional<SortId> find_sort(std::string_view root) const;
  [[nodiscard]] std::optional<ProductionId> find_production(std::string_view name) const;
  [[nodiscard]] std::optional<JudgementId> find_judgement(std::string_view name) const;
  [[nodiscard]] SortId top(SortId sort) const { return sorts[sort].top; }
  /// "file:line".
  [[nodiscard]] std::string line_of(Span span) const;
  /// Throws InputError with "file:line:column: message", then the line and a caret under the span.
  [[noreturn]] void refuse(Span span, std::string_view message) const;
};

/// The elements that are not terminals. A node has one part for each.
std::vector<const Element*> parts_of(const std::vector<Element>& elements);
/// The elements as a grammar would show them, such as `\ x : T . e` or `{ l1 = e1 , .. , ln = en }`.
std::string text_of(const std::vector<Element>& elements);

/// Reads and merges the files as `ott -merge true` does. The lines of rules are not parsed. Throws
/// InputError.
Definition read_definition(std::vector<SourceFile> files);

}  // namespace soundcheck::ott
