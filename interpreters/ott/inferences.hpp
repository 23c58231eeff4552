#pragma once

#include <optional>
#include <string>
#include <vector>

#include "syntax/catalogue.hpp"
#include "syntax/ott/notation.hpp"

namespace soundcheck::ott {

/// A rule with its lines parsed.
struct ParsedRule {
  std::vector<Phrase> premises;
  Phrase conclusion;
};

/// The rules of a definition, each parsed when it is first wanted. A rule that nothing uses may be ambiguous.
class Inferences {
 public:
  Inferences(const Definition& definition, const Notation& notation)
      : definition_(definition), notation_(notation), parsed_(definition.rules.size()) {}

  /// Throws InputError if a line has no reading, or two.
  const ParsedRule& exact(std::size_t rule);
  /// The rules of a judgement, each by its first reading, without those that have none. It is for guessing.
  std::vector<const ParsedRule*> likely(JudgementId judgement);
  /// Throws InputError for the first line that has no reading, as Ott would.
  void require_readable();
  /// Puts another rule in the place of one, or with none drops it.
  void replace(std::size_t rule, const std::optional<ParsedRule>& by);
  [[nodiscard]] bool is_dropped(std::size_t rule) { return parsed(rule).dropped; }

 private:
  struct Problem {
    Span span;
    std::string message;
  };
  struct Parsed {
    ParsedRule rule;
    std::optional<Problem> unreadable, unrunnable;
    bool dropped = false;
  };

  const Parsed& parsed(std::size_t rule);
  /// A conclusion is read as its own `judgement`, and a premise as any formula.
  Phrase read(const Line& line, std::optional<JudgementId> judgement, Parsed& into) const;

  const Definition& definition_;
  const Notation& notation_;
  std::vector<std::optional<Parsed>> parsed_;
};

/// What tells one metavariable of a rule from another: its text, with its indices in place.
std::string key_of(const Phrase& variable);
/// Equality, whatever the spans.
bool same_phrase(const Phrase& left, const Phrase& right);

/// Calls `visit` on the phrase and all that is in it, outermost first.
template <class Visit>
void for_each_phrase(const Phrase& phrase, const Visit& visit) {
  visit(phrase);
  for (const Phrase& part : phrase.parts) for_each_phrase(part, visit);
}

template <class Visit>
void for_each_phrase(const ParsedRule& rule, const Visit& visit) {
  for_each_phrase(rule.conclusion, visit);
  for (const Phrase& premise : rule.premises) for_each_phrase(premise, visit);
}

/// How often a variable with this text, at any index, is in the phrase or the rule.
template <class Whole>
std::size_t occurrences(const std::string& text, const Whole& whole) {
  std::size_t count = 0;
  for_each_phrase(
      whole, [&](const Phrase& each) { count += each.kind == Phrase::Kind::variable && each.text == text; });
  return count;
}

/// The judgement that the phrase asserts, if it is one.
inline std::optional<JudgementId> judgement_of(const Definition& definition, const Phrase& phrase) {
  return phrase.kind == Phrase::Kind::node ? definition.productions[phrase.production].judgement
                                           : std::nullopt;
}

/// The judgements that are anywhere among the premises.
std::vector<const Phrase*> judgements_in(const Definition& definition, const ParsedRule& rule);

}  // namespace soundcheck::ott
