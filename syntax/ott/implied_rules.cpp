#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "syntax/errors.hpp"
#include "syntax/ott/draft.hpp"

namespace soundcheck::ott::reading {
namespace {

Word make_up(Draft& draft, std::string text, Span span) {
  return {draft.made_up.emplace_back(std::move(text)), span};
}

/// The rule becomes a further declaration of the one that its hom names, and its roots become roots of that.
void quotient(Draft& draft, DraftSort& sort, const Hom& hom) {
  const Word target = make_up(draft, hom.body, hom.span);
  const auto is_target = [&](const DraftSort& other) {
    return other.kind == Sort::Kind::grammar && other.roots.front().text == target.text;
  };
  if (std::ranges::none_of(draft.sorts, is_target)) {
    throw SyntaxError(hom.span, "expected the primary root of a grammar rule after 'quotient-with'");
  }
  sort.roots.insert(sort.roots.begin(), target);
  sort.homs.clear();
  std::erase_if(sort.productions, [](const DraftProduction& production) {
    return find_hom(production.annotations.homs, "quotient-remove") != nullptr;
  });
}

const Word* find_use(const Draft& draft, std::string_view text) {
  const Word* use = nullptr;
  const auto search = [&](const DraftProduction& production) {
    const auto found = std::ranges::find(production.words, text, &Word::text);
    if (found != production.words.end()) use = &*found;
  };
  for (const DraftSort& sort : draft.sorts) {
    if (std::ranges::count(sort.roots, text, &Word::text) > 0) return nullptr;
    std::ranges::for_each(sort.productions, search);
  }
  std::ranges::for_each(draft.judgements, search, &DraftJudgement::form);
  return use;
}

/// `user_syntax` has one production for each sort of the user's.
void add_user_syntax(Draft& draft, const Word& use) {
  DraftSort all{.roots = {use}, .prefix = "user_syntax__", .homs = {}, .productions = {}};
  std::unordered_set<std::string_view> seen{"terminals", "formula"};
  for (const DraftSort& sort : draft.sorts) {
    const Word& root = sort.roots.front();
    if (!seen.insert(root.text).second) continue;
    all.productions.push_back({.words = {root}, .name = root, .annotations = {}, .span = root.span});
  }
  draft.sorts.push_back(std::move(all));
}

}  // namespace

void add_implied_rules(Draft& draft) {
  for (DraftSort& sort : draft.sorts) {
    if (sort.kind != Sort::Kind::grammar) continue;
    if (const Hom* const hom = find_hom(sort.homs, "quotient-with")) quotient(draft, sort, *hom);
    // `aux` wraps each node in a note, such as its place, for an implementation. Rules are written without
    // those, as for `ott -generate_aux_rules false`, so the bare nodes' root is one more root of the sort.
    if (const Hom* const hom = find_hom(sort.homs, "aux")) {
      sort.roots.push_back(make_up(draft, fmt::format("{}_aux", sort.roots.front().text), hom->span));
    }
  }
  if (const Word* const use = find_use(draft, "user_syntax")) add_user_syntax(draft, *use);
}

}  // namespace soundcheck::ott::reading
