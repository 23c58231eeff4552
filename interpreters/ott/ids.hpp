#pragma once

#include <ranges>

#include "syntax/ott/definition.hpp"

// The numbers of all that a definition has of one kind, to go through in order.
namespace soundcheck::ott {

inline auto sort_ids(const Definition& definition) {
  return std::views::iota(SortId{0}, static_cast<SortId>(definition.sorts.size()));
}

inline auto judgement_ids(const Definition& definition) {
  return std::views::iota(JudgementId{0}, static_cast<JudgementId>(definition.judgements.size()));
}

}  // namespace soundcheck::ott
