#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <unordered_set>
#include <utility>

#include "syntax/errors.hpp"
#include "syntax/ott/source_cursor.hpp"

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

/// `aux` wraps each node in a note, such as its place, for an implementation. Programs have no notes, and
/// most rules none either, as for `ott -generate_aux_rules false`. So the root of the bare nodes is one more
/// root of the sort, and the wrapper is a meta production, for the rules that do write it.
void add_note(Draft& draft, DraftSort& sort, const Hom& hom) {
  const std::string_view root = sort.roots.front().text;
  const Word bare = make_up(draft, fmt::format("{}_aux", root), hom.span);
  sort.roots.push_back(bare);

  std::string name = sort.prefix.empty() ? std::string(bare.text) : "aux";
  if (sort.prefix.empty())
    name.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(name.front())));
  const auto has_wrapper = [&](const DraftSort& other) {
    return other.roots.front().text == root &&
           std::ranges::any_of(other.productions,
                               [&](const DraftProduction& each) { return each.name.text == name; });
  };
  if (std::ranges::any_of(draft.sorts, has_wrapper)) return;

  DraftProduction wrapper{.words = {},
                          .flavour = Production::Flavour::meta,
                          .name = make_up(draft, name, hom.span),
                          .annotations = {.bindspecs = {}, .homs = {hom}},
                          .span = hom.span};
  for (std::string_view rest = hom.body; !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find_first_of(blanks));
    check_room(wrapper.words.size(), max_elements, "elements", hom.span);
    check_room(word.size() - 1, max_word_bytes, "bytes in a word", hom.span);
    wrapper.words.push_back(word == "_" ? bare : make_up(draft, std::string(word), hom.span));
    rest = trimmed(rest.substr(word.size()));
  }
  if (wrapper.words.size() > 1) sort.productions.push_back(std::move(wrapper));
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
    if (const Hom* const hom = find_hom(sort.homs, "aux")) add_note(draft, sort, *hom);
  }
  if (const Word* const use = find_use(draft, "user_syntax")) add_user_syntax(draft, *use);
}

}  // namespace soundcheck::ott::reading
