#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "interpreters/ott/clauses.hpp"
#include "interpreters/ott/inferences.hpp"
#include "interpreters/ott/meanings.hpp"
#include "syntax/ott/rule_book.hpp"

namespace soundcheck::ott {

/// A set of programs, such as the values: those that are in any of these.
struct ProgramSet {
  std::vector<SortId> subgrammars{};
  std::vector<JudgementId> judgements{};
  std::vector<ProductionId> roots{};
  std::vector<Phrase> patterns{};

  [[nodiscard]] bool empty() const {
    return subgrammars.empty() && judgements.empty() && roots.empty() && patterns.empty();
  }
};

/// Turns the rules of a definition into the predicates of a theory, each when it is first needed.
/// All of it throws InputError at a production with no meaning, or a line with no single reading.
class Compiler {
 public:
  /// `program` is the sort of programs. `told` has the meanings that a description gives.
  Compiler(Theory& theory, Inferences& inferences, const RuleBook& book, SortId program,
           const ProgramSet& values, std::map<ProductionId, Meaning> told)
      : theory_(theory),
        inferences_(inferences),
        book_(book),
        program_(program),
        values_(values),
        meanings_(std::move(told)) {}

  [[nodiscard]] const Signature& signature() const { return theory_.signature; }
  [[nodiscard]] const Definition& definition() const { return signature().definition(); }
  [[nodiscard]] Arena& constants() const { return theory_.constants; }

  /// It has no clauses until `finish`.
  Predicate& judgement(JudgementId judgement);
  /// These have one argument.
  const Predicate& values();
  const Predicate& programs_in(const ProgramSet& set);
  /// Compiles the rules of every judgement that has been asked for, and of those that they use.
  void finish();

  /// `use` is where it is needed, for the error if there is none.
  const Meaning& meaning(ProductionId production, Span use);
  [[nodiscard]] const std::map<ProductionId, Meaning>& meanings() const { return meanings_; }

  // derived.cpp: the predicates that stand for Ott's own notations.

  Predicate& auxiliary(std::vector<std::size_t> keys);
  /// (phrase)
  const Predicate& member(SortId subgrammar);
  /// (front, back, whole)
  const Predicate& append();
  /// (list, a list as long as the items before it, item)
  const Predicate& item();
  /// (list)
  const Predicate& distinct();
  /// (left, right), which are lists or phrases that are lists.
  const Predicate& permutation(SortId sort);
  /// (left, right, whole); or (list, whole).
  const Predicate& concatenation(SortId sort);
  const Predicate& concatenation_of_list(SortId sort);
  /// (context, phrase, whole). With `one_frame`, the hole is directly inside the context's root.
  const Predicate& plug(SortId context, SortId hole, SortId whole, bool one_frame);
  /// The defn, or else that its two parts of this sort are the same.
  const Predicate& or_same(JudgementId relation, SortId sort);
  /// (part..., result), for a production that means another phrase.
  const Predicate& expansion(ProductionId production, const Meaning& meaning);

 private:
  using Key = std::tuple<std::string_view, SortId, SortId>;

  /// The predicate with this key, which `define(Predicate&)` gives its clauses the first time.
  template <class Define>
  const Predicate& derived(const Key& key, std::vector<std::size_t> keys, const Define& define) {
    if (const auto found = derived_.find(key); found != derived_.end()) return *found->second;
    Predicate& predicate = auxiliary(std::move(keys));
    derived_.emplace(key, &predicate);
    define(predicate);
    return predicate;
  }
  const Predicate& every_item_in(const Element& list);
  Clause compile(std::size_t rule);
  void add_context_clause(Predicate& predicate, ProductionId production, SortId hole, SortId whole,
                          bool one_frame);

  Theory& theory_;
  Inferences& inferences_;
  const RuleBook& book_;
  SortId program_;
  const ProgramSet& values_;
  std::map<ProductionId, Meaning> meanings_;
  std::map<Key, Predicate*> derived_;
  std::vector<JudgementId> pending_;
};

}  // namespace soundcheck::ott
