#pragma once

#include <algorithm>
#include <iterator>
#include <string>
#include <string_view>
#include <vector>

#include "interpreters/ott/inferences.hpp"
#include "interpreters/ott/questions.hpp"
#include "interpreters/ott/spelling.hpp"

namespace soundcheck::ott {

/// Drops the candidates that fail the test, unless all do.
template <class Item, class Test>
void prefer(std::vector<Item>& candidates, const Test& test) {
  std::vector<Item> passed;
  std::ranges::copy_if(candidates, std::back_inserter(passed), test);
  if (!passed.empty()) candidates = std::move(passed);
}

/// What there is to guess the purpose of a defn from: its form, its rules, and the description.
struct Defns {
  const Signature& signature;
  Inferences& inferences;
  const Description& description;
  const Definition& definition = signature.definition();

  [[nodiscard]] Spelling spelling_of(JudgementId id) const {
    return {signature, definition.judgements[id].form};
  }
  [[nodiscard]] const std::string& name_of(JudgementId id) const { return definition.judgements[id].name; }
  [[nodiscard]] std::string place_of(JudgementId id) const {
    return definition.line_of(definition.judgements[id].span);
  }
  [[nodiscard]] std::vector<const ParsedRule*> rules_of(JudgementId id) const {
    return inferences.likely(id);
  }

  /// The defns that the rules of this one use, at any depth, the nearest first.
  [[nodiscard]] std::vector<JudgementId> used_by(JudgementId id) const;
  [[nodiscard]] bool uses(JudgementId user, JudgementId used) const {
    return std::ranges::count(used_by(user), used) > 0;
  }
  /// Whether one of the others uses it, and is not used by it in turn.
  [[nodiscard]] bool serves_one_of(JudgementId id, const std::vector<JudgementId>& others) const;

  /// Throws InputError unless there is just one, asking for it under the description's `key`.
  void require_one(const std::vector<JudgementId>& candidates, std::string_view key,
                   std::string_view what) const;
};

}  // namespace soundcheck::ott
