#include "interpreters/ott/defns.hpp"

#include <fmt/format.h>

namespace soundcheck::ott {

std::vector<JudgementId> Defns::used_by(JudgementId id) const {
  std::vector<JudgementId> found;
  for (std::size_t next = 0; next <= found.size(); ++next) {
    for (const ParsedRule* rule : rules_of(next == 0 ? id : found[next - 1])) {
      for (const Phrase* premise : judgements_in(definition, *rule)) {
        const JudgementId used = *judgement_of(definition, *premise);
        if (std::ranges::count(found, used) == 0) found.push_back(used);
      }
    }
  }
  return found;
}

bool Defns::serves_one_of(JudgementId id, const std::vector<JudgementId>& others) const {
  return std::ranges::any_of(others, [&](JudgementId other) { return uses(other, id) && !uses(id, other); });
}

void Defns::require_one(const std::vector<JudgementId>& candidates, std::string_view key,
                        std::string_view what) const {
  if (candidates.size() == 1) return;
  std::string message = fmt::format("{}: {} could be any of these:", place_of(candidates.front()), what);
  std::vector<std::string_view> names;
  for (const JudgementId id : candidates) {
    names.push_back(name_of(id));
    message += fmt::format("\n  {}: {}, `{}`", place_of(id), names.back(), form_of(definition, id));
  }
  ask_for(description, message, fmt::format("{}: NAME   # {}", key, fmt::join(names, " or ")));
}

}  // namespace soundcheck::ott
