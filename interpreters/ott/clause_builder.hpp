#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "interpreters/ott/compiler.hpp"

namespace soundcheck::ott {

/// Compiles the phrases of one clause. A phrase becomes a pattern. What a pattern cannot say, such as that a
/// term is a value or is the result of a substitution, becomes a call, which is appended to `calls`.
///
/// A range, a negation or a disjunction is a predicate of its own, whose clause has an inner builder. That
/// takes as arguments the metavariables which it shares with the rule.
class ClauseBuilder {
 public:
  /// `rule` has all the phrases that are to be compiled.
  ClauseBuilder(Compiler& compiler, const ParsedRule& rule);

  Pattern term(const Phrase& phrase);
  void formula(const Phrase& phrase);
  Slot new_slot(SortId sort);
  void add(const Predicate& predicate, std::vector<Pattern> arguments);
  Call& add(Builtin builtin, std::vector<Pattern> arguments);
  /// The slot of a metavariable, or of the list of those with this text, if there is one so far.
  [[nodiscard]] std::optional<Slot> find(const std::string& key) const;
  /// Takes the calls so far as the body.
  Clause finish(std::vector<Pattern> head);

  std::vector<Call> calls;
  bool one_frame = false;  ///< See `Compiler::plug`.

 private:
  /// What a rule says of a list of metavariables, such as `t#`, or of the length of such lists.
  struct Extent {
    int first = 1;
    std::string length;  ///< The key of a list that is as long, whose items say nothing.
    Index last;
  };
  /// A list that a range goes along.
  struct Track {
    Slot item;
    Pattern list;  ///< In the outer clause.
  };

  explicit ClauseBuilder(ClauseBuilder* outer)
      : one_frame(outer->one_frame),
        compiler_(outer->compiler_),
        rule_(outer->rule_),
        outer_(outer),
        root_(outer->root_) {}

  // clause_builder.cpp: metavariables and lists.
  void note_range(const std::string& index, const Extent& extent, std::span<const Phrase> body);
  static Extent extent_of(const Phrase& range);
  Extent extent_of(const Phrase& quantifier, const Meaning& meaning);
  Pattern shared(const std::string& key, SortId sort, bool local = false);
  void test_subgrammar(Slot slot, SortId sort);
  Pattern variable(const Phrase& phrase);
  Pattern index_number(const std::string& index, SortId sort);
  Pattern items_before(const Index& index, int first, SortId sort);
  Pattern list(const Phrase& phrase);
  Pattern item(std::span<const Phrase> fields);
  /// Goes along a range. `body(inner)` compiles one item, and gives its pattern if the items make a list.
  template <class Body>
  Pattern each(const std::string& index, const Extent& extent, const Body& body);
  Pattern close_range(ClauseBuilder& inner, const Extent& extent, std::optional<Pattern> made);
  /// A predicate with one clause from each builder, and the arguments to call it with.
  const Predicate& close_cases(std::span<ClauseBuilder> cases, std::vector<Pattern>& arguments);

  // formulas.cpp: the productions that have meanings.
  Pattern result_of(const Phrase& phrase);
  void calculation(const Phrase& phrase, const Meaning& meaning, SortId sort, Pattern result);
  void holds(const Phrase& phrase, const Meaning& meaning);
  void fails(const Phrase& phrase, const Meaning* meaning);
  void for_each_formula(const Phrase& phrase);
  std::vector<Pattern> terms(const Phrase& phrase, std::span<const std::size_t> parts);
  [[nodiscard]] SortId sort_of_part(const Phrase& phrase, std::size_t part) const;

  Compiler& compiler_;
  const ParsedRule& rule_;
  ClauseBuilder* outer_ = nullptr;
  ClauseBuilder* root_ = this;
  std::map<std::string, Extent> extents_;  // In the root: by the text of a list's variables.
  std::vector<SortId> slots_;
  std::map<std::string, Slot> named_;
  std::set<std::string> locals_;                // Metavariables that are not the outer clause's.
  std::vector<std::pair<Slot, Slot>> imports_;  // Own slot, and the outer clause's.
  std::string index_;                           // Of the range, if this is the clause for its items.
  int first_ = 1;
  std::vector<Track> tracks_;
  std::optional<Slot> counter_;  // As long as the items before this one.
};

template <class Body>
Pattern ClauseBuilder::each(const std::string& index, const Extent& extent, const Body& body) {
  ClauseBuilder inner(this);
  inner.index_ = index;
  inner.first_ = extent.first;
  std::optional<Pattern> made = body(inner);
  return close_range(inner, extent, std::move(made));
}

}  // namespace soundcheck::ott
