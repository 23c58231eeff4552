#include "syntax/ott/subgrammars.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <cctype>
#include <unordered_set>

#include "syntax/errors.hpp"
#include "syntax/ott/source_cursor.hpp"

namespace soundcheck::ott::reading {
namespace {

/// Whether the name has "paren", "parens" or "parenthesis" in it, as "parent" and "transparent" do not.
bool names_parentheses(std::string name) {
  for (char& c : name) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  const std::size_t at = name.rfind("paren");
  if (at == std::string::npos) return false;
  const std::string_view rest = std::string_view(name).substr(at + 5);
  return !rest.starts_with('t') || rest.starts_with("th");
}

std::string without(std::string text, std::string_view characters) {
  std::erase_if(text, [&](char c) { return characters.find(c) != std::string_view::npos; });
  return text;
}

/// Whether the conclusion only adds parentheses to a premise, so that the rule says nothing if they just
/// group.
bool only_adds_parentheses(const Rule& rule) {
  const std::string& conclusion = rule.conclusion.text;
  const std::string bare = without(conclusion, "() \t");
  const auto opened = std::ranges::count(conclusion, '(');
  return std::ranges::any_of(rule.premises, [&](const Line& premise) {
    return std::ranges::count(premise.text, '(') < opened && without(premise.text, "() \t") == bare;
  });
}

/// The roots that stand alone in parentheses in the conclusion of a rule that is about those.
std::unordered_set<std::string_view> roots_with_rules_for_parentheses(const Definition& definition) {
  std::unordered_set<std::string_view> roots;
  for (const Rule& rule : definition.rules) {
    if (!names_parentheses(rule.name) && !only_adds_parentheses(rule)) continue;
    const std::string_view text = rule.conclusion.text;
    for (std::size_t open = text.find('('); open != std::string_view::npos; open = text.find('(', open + 1)) {
      const std::string_view word =
          trimmed(text.substr(open + 1, text.find_first_of("()", open + 1) - open - 1));
      roots.insert(word.substr(0, word.find_last_not_of("0123456789_'") + 1));
    }
  }
  return roots;
}

class Subgrammars {
 public:
  explicit Subgrammars(Definition& definition) : definition_(definition), above_(definition.sorts.size()) {}

  /// Keeps the order transitive.
  void add(const Subrule& subrule) {
    const auto [lower, upper, span] = subrule;
    if (within(upper, lower)) {
      throw SyntaxError(span, fmt::format("expected no cycle of subrules, but this puts '{}' below itself",
                                          name_of(lower)));
    }
    if (within(lower, upper)) return;
    auto gained = above_[upper];
    gained.set(upper);
    for (std::size_t sort = 0; sort < above_.size(); ++sort) {
      if (sort == lower || above_[sort][lower]) above_[sort] |= gained;
    }
  }

  void find_tops() {
    for (std::size_t id = 0; id < above_.size(); ++id) {
      Sort& sort = definition_.sorts[id];
      sort.top = static_cast<SortId>(id);
      for (std::size_t upper = 0; upper < above_.size(); ++upper) {
        if (!above_[id][upper]) continue;
        sort.above.push_back(static_cast<SortId>(upper));
        if (above_[upper].any()) continue;
        if (sort.top != id) {
          throw SyntaxError(
              sort.span,
              fmt::format("expected one greatest grammar above '{}', but it is below '{}' and '{}'",
                          sort.roots.front(), name_of(sort.top), name_of(sort.above.back())));
        }
        sort.top = sort.above.back();
      }
    }
  }

  void match_productions() {
    const auto ruled = roots_with_rules_for_parentheses(definition_);
    for (Production& production : definition_.productions) {
      // Plain parentheses are a constructor to Ott, but they only group unless there are rules for them.
      const bool node = production.flavour == Production::Flavour::plain &&
                        std::ranges::any_of(definition_.sorts[production.sort].roots,
                                            [&](const std::string& root) { return ruled.contains(root); });
      production.transparent = includes(production) || (parenthesises(production) && !node);
    }
    for (Production& production : definition_.productions) {
      if (!production.judgement && !includes(production)) match(production);
    }
  }

 private:
  [[nodiscard]] const std::string& name_of(SortId sort) const {
    return definition_.sorts[sort].roots.front();
  }
  [[nodiscard]] bool within(SortId lower, SortId upper) const {
    return lower == upper || above_[lower][upper];
  }

  /// Whether it only admits the phrases of a sort that shares its trees.
  [[nodiscard]] bool includes(const Production& production) const {
    const auto& elements = production.elements;
    if (production.judgement || elements.size() != 1 || elements[0].kind != Element::Kind::part) return false;
    const SortId whole = definition_.top(production.sort);
    const SortId part = definition_.top(elements[0].sort);
    return whole == part || (whole == definition_.formula && part == definition_.judgement);
  }

  static bool parenthesises(const Production& production) {
    const auto& elements = production.elements;
    const auto is = [&](std::size_t i, std::string_view text) {
      return elements[i].kind == Element::Kind::terminal && elements[i].text == text;
    };
    return !production.judgement && elements.size() == 3 && is(0, "(") && is(2, ")") &&
           elements[1].kind == Element::Kind::part && elements[1].sort == production.sort;
  }

  [[nodiscard]] bool fits(const std::vector<Element>& lower, const std::vector<Element>& upper) const {
    return std::ranges::equal(lower, upper, [&](const Element& a, const Element& b) {
      if (a.kind != b.kind) return false;
      if (a.kind == Element::Kind::part) return within(a.sort, b.sort);
      return a.text == b.text && a.least >= b.least && fits(a.item, b.item);
    });
  }

  /// The first production of `upper` that this one is a case of.
  Production* counterpart(const Production& production, SortId upper) {
    for (const ProductionId id : definition_.sorts[upper].productions) {
      Production& candidate = definition_.productions[id];
      if (fits(production.elements, candidate.elements)) return &candidate;
    }
    return nullptr;
  }

  void match(Production& production) {
    const Sort& sort = definition_.sorts[production.sort];
    const bool needed = production.flavour == Production::Flavour::plain && !production.transparent;
    const auto including = [&](ProductionId id) { return includes(definition_.productions[id]); };
    for (const SortId upper : sort.above) {
      Production* const found = counterpart(production, upper);
      if (upper == sort.top && found != nullptr) join(production, *found);
      if (found != nullptr || !needed) continue;
      // A grammar in between may have it by way of one that it includes.
      if (upper != sort.top && std::ranges::any_of(definition_.sorts[upper].productions, including)) continue;
      throw SyntaxError(
          production.span,
          fmt::format("'{0}' is a subgrammar of '{1}', so expected a production of '{1}' with the "
                      "shape of '{2}'",
                      sort.roots.front(), name_of(upper), text_of(production.elements)));
    }
  }

  static void join(Production& production, Production& canonical) {
    production.canonical = canonical.canonical;
    production.transparent = canonical.transparent;
    for (const Binding& binding : production.bindings) {
      if (std::ranges::count(canonical.bindings, binding) > 0) continue;
      check_room(canonical.bindings.size(), max_elements, "bindspecs on a production", production.span);
      canonical.bindings.push_back(binding);
    }
    for (const Auxiliary& auxiliary : production.auxiliaries) {
      if (std::ranges::count(canonical.auxiliaries, auxiliary.function, &Auxiliary::function) > 0) continue;
      check_room(canonical.auxiliaries.size(), max_elements, "bindspecs on a production", production.span);
      canonical.auxiliaries.push_back(auxiliary);
    }
  }

  Definition& definition_;
  std::vector<std::bitset<max_sorts>> above_;
};

}  // namespace

void relate_subgrammars(Definition& definition, std::span<const Subrule> subrules) {
  Subgrammars order(definition);
  for (const Subrule& subrule : subrules) order.add(subrule);
  order.find_tops();
  order.match_productions();
}

}  // namespace soundcheck::ott::reading
