#include "syntax/ott/parse_table.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <tuple>

#include "syntax/errors.hpp"

namespace soundcheck::ott::parsing {
namespace {

using Id = ParseTable::Id;
using Pattern = ParseTable::Pattern;
using Step = ParseTable::Step;
using Steps = std::vector<Step>;
using Forbidden = std::vector<ProductionId>;

constexpr std::size_t max_slots = 10'000;
constexpr std::size_t max_patterns = 100'000;

Steps operator+(Steps steps, const Steps& more) {
  steps.insert(steps.end(), more.begin(), more.end());
  return steps;
}

Steps word(WordClass::Kind kind, SortId sort = 0) {
  return {{.kind = Step::Kind::word, .unadvertised = kind == WordClass::Kind::dots, .words = {kind, sort}}};
}

Steps at(Id slot) { return {{.kind = Step::Kind::slot, .operand = slot}}; }

/// No priority reaches into a dot form or a comprehension, but a list is not nested in itself there either.
Forbidden forbidden_in_ranges(const Production& parent) {
  const bool only_a_list = parent.elements.size() == 1 && parent.elements.front().item.size() == 1;
  return only_a_list ? Forbidden{parent.canonical} : Forbidden{};
}

class Compiler {
 public:
  explicit Compiler(ParseTable& table) : table_(table), definition_(*table.definition) {}

  void compile() {
    const Dialect dialect = table_.dialect;
    for (std::size_t sort = 0; sort < definition_.sorts.size(); ++sort)
      table_.sort_goals.push_back(
          add({.kind = Pattern::Kind::wrapper}, part(static_cast<SortId>(sort), dialect, {})));
    for (const Judgement& judgement : definition_.judgements) {
      const Id form = slot(spellings(judgement.form, dialect, {}));
      table_.judgement_goals.push_back(add({.kind = Pattern::Kind::wrapper}, at(form)));
    }
    while (!unfilled_.empty()) {
      const auto [place, id] = *unfilled_.back();
      unfilled_.pop_back();
      std::vector<Id> patterns =
          cases(std::get<SortId>(place), std::get<Dialect>(place), std::get<Forbidden>(place));
      table_.slots[id].patterns = std::move(patterns);
    }
  }

 private:
  /// A sort or a production, and what the priorities forbid there.
  using Key = std::tuple<std::uint16_t, Dialect, Forbidden>;

  Id add(Pattern pattern, Steps steps) {
    if (table_.patterns.size() == max_patterns || table_.slots.size() > max_slots)
      throw InputError("the grammar, with its lists and priorities spelled out, is too large to parse with");
    const auto id = static_cast<Id>(table_.patterns.size());
    pattern.first = static_cast<Id>(table_.steps.size());
    pattern.silent =
        std::ranges::all_of(steps, [](const Step& step) { return step.kind == Step::Kind::slot; });
    table_.patterns.push_back(pattern);
    steps.emplace_back();
    for (Step& step : steps) {
      step.pattern = id;
      table_.steps.push_back(step);
    }
    return id;
  }

  Id slot(std::vector<Id> patterns) {
    table_.slots.push_back({.patterns = std::move(patterns)});
    return static_cast<Id>(table_.slots.size() - 1);
  }

  Steps terminal(const std::string& text, bool unadvertised = false) {
    if (text.empty()) return {};
    const auto [entry, added] = terminals_.try_emplace(text, static_cast<Id>(table_.terminals.size()));
    if (added) table_.terminals.push_back(text);
    return {{.kind = Step::Kind::terminal, .unadvertised = unadvertised, .operand = entry->second}};
  }

  Steps part(SortId sort, Dialect dialect, const Forbidden& forbidden) {
    if (!has_phrases(definition_.sorts[sort]))
      return word(dialect == Dialect::symbolic ? WordClass::Kind::symbolic : WordClass::Kind::concrete, sort);
    const auto [entry, added] =
        slots_.try_emplace({sort, dialect, forbidden}, static_cast<Id>(table_.slots.size()));
    if (added) {
      table_.slots.push_back({.sorted = true, .sort = sort});
      unfilled_.push_back(&*entry);
    }
    return at(entry->second);
  }

  Steps element(const Element& element, Dialect dialect, const Forbidden& forbidden) {
    if (element.kind == Element::Kind::terminal) return terminal(element.text);
    return part(element.sort, dialect, forbidden);
  }

  Steps item_of(const Element& list, Dialect dialect, const Forbidden& forbidden) {
    Steps fields;
    for (const Element& field : list.item) fields = fields + element(field, dialect, forbidden);
    return at(slot({add({.kind = Pattern::Kind::item}, fields)}));
  }

  Id bounds() {
    if (!bounds_) {
      const Steps bound = word(WordClass::Kind::bound);
      const Steps upper = bound + terminal("IN") + bound;
      const Pattern pattern{.kind = Pattern::Kind::bounds};
      bounds_ = slot({add(pattern, bound), add(pattern, upper),
                      add(pattern, upper + word(WordClass::Kind::dots) + bound)});
    }
    return *bounds_;
  }

  std::vector<Id> ranges(const Steps& item, const Steps& separator) {
    const Steps head = terminal("</", true) + item + terminal("//");
    const Steps tail = at(bounds()) + terminal("/>");
    std::vector<Id> forms{
        add({.kind = Pattern::Kind::dots}, item + separator + word(WordClass::Kind::dots) + separator + item),
        add({.kind = Pattern::Kind::comprehension}, head + tail)};
    if (!separator.empty())
      forms.push_back(add({.kind = Pattern::Kind::comprehension}, head + separator + terminal("//") + tail));
    return forms;
  }

  // Lists grow to the left, which a chart does in linear time. A list with a range in it is long enough.
  Steps list(const Element& list, Dialect dialect, const Forbidden& forbidden, const Forbidden& in_ranges) {
    const Steps separator = terminal(list.text);
    const bool of_formulas = list.item.size() == 1 && list.item.front().sort == definition_.formula;
    const Cost each = of_formulas ? cost::formula_sequence : 0;

    const Steps item = item_of(list, dialect, forbidden);
    const Id some = slot({});
    std::vector<Id> enough{add({.kind = Pattern::Kind::list, .cost = each}, at(some) + separator + item)};
    if (dialect == Dialect::symbolic) {
      const Steps end = in_ranges == forbidden ? item : item_of(list, dialect, in_ranges);
      const Steps range = at(slot(ranges(end, separator)));
      enough.push_back(add({.kind = Pattern::Kind::list}, range));
      enough.push_back(add({.kind = Pattern::Kind::list, .cost = each}, at(some) + separator + range));
    }
    std::vector<Id> any = enough;
    any.push_back(add({.kind = Pattern::Kind::list, .cost = each}, item));
    table_.slots[some].patterns = any;
    if (list.least > 0) return at(list.least == 1 ? some : slot(enough));
    any.push_back(add({.kind = Pattern::Kind::list, .cost = each}, {}));
    return at(slot(any));
  }

  [[nodiscard]] Cost cost_of(const Production& production, Dialect dialect) const {
    if (production.transparent) return 0;
    if (std::ranges::count(production.homs, "aux", &Hom::name) > 0) return cost::note;
    if (dialect == Dialect::concrete && production.flavour == Production::Flavour::sugar) return cost::sugar;
    const auto is_formula = [&](const Element& element) {
      const Element& inner = element.item.empty() ? element : element.item.front();
      return inner.kind == Element::Kind::part && inner.sort == definition_.formula;
    };
    const bool atomic =
        production.sort == definition_.formula && std::ranges::none_of(production.elements, is_formula);
    return atomic ? cost::formula : 0;
  }

  /// The production as it stands, and after each name that may hint at it. One that is only another sort's
  /// phrase hands down what is forbidden.
  std::vector<Id> spellings(ProductionId id, Dialect dialect, const Forbidden& above) {
    const Production& production = definition_.productions[id];
    const bool alone = production.elements.size() == 1;
    const bool chain = alone && production.elements.front().kind == Element::Kind::part;
    const Key key{id, dialect, chain ? above : Forbidden{}};
    if (const auto known = spellings_.find(key); known != spellings_.end()) return known->second;

    Steps steps;
    for (std::size_t i = 0; i < production.elements.size(); ++i) {
      Forbidden forbidden = forbidden_children(definition_, production, i);
      if (chain) forbidden.insert(forbidden.end(), above.begin(), above.end());
      std::ranges::sort(forbidden);
      forbidden.erase(std::unique(forbidden.begin(), forbidden.end()), forbidden.end());
      const Element& next = production.elements[i];
      steps = std::move(steps) + (next.kind == Element::Kind::list
                                      ? list(next, dialect, forbidden, forbidden_in_ranges(production))
                                      : element(next, dialect, forbidden));
    }
    Pattern pattern{.kind = production.transparent ? Pattern::Kind::wrapper : Pattern::Kind::node,
                    .sorted = true,
                    .sort = production.sort,
                    .production = production.canonical,
                    .cost = cost_of(production, dialect)};
    std::vector<Id> patterns{add(pattern, steps)};
    pattern.hinted = true;
    std::vector<std::string> names{production.name, definition_.productions[production.canonical].name};
    if (production.judgement) names.push_back(definition_.judgements[*production.judgement].name);
    for (auto name = names.begin(); name != names.end(); ++name)
      if (std::find(names.begin(), name, *name) == name)
        patterns.push_back(add(pattern, terminal(":" + *name + ":", true) + steps));
    return spellings_[key] = patterns;
  }

  /// What every sort has besides its productions.
  const std::vector<Id>& extras(SortId sort, Dialect dialect) {
    const auto [entry, added] = extras_.try_emplace({sort, dialect, {}});
    std::vector<Id>& patterns = entry->second;
    if (!added) return patterns;
    Pattern wrapper{.kind = Pattern::Kind::wrapper, .sorted = true, .sort = sort};
    if (dialect == Dialect::symbolic) {
      patterns.push_back(add(wrapper, word(WordClass::Kind::symbolic, sort)));
      patterns.push_back(add(wrapper, terminal(":concrete:", true) + part(sort, Dialect::concrete, {})));
    }
    if (std::ranges::none_of(definition_.sorts[sort].productions,
                             [&](ProductionId id) { return is_parentheses(definition_.productions[id]); })) {
      wrapper.cost = cost::parentheses;
      patterns.push_back(add(wrapper, terminal("(", true) + part(sort, dialect, {}) + terminal(")")));
    }
    return patterns;
  }

  std::vector<Id> cases(SortId sort, Dialect dialect, const Forbidden& forbidden) {
    std::vector<Id> patterns = extras(sort, dialect);
    for (const ProductionId id : definition_.sorts[sort].productions) {
      const Production& production = definition_.productions[id];
      if (dialect == Dialect::concrete && !is_concrete(production)) continue;
      if (std::ranges::binary_search(forbidden, production.canonical)) continue;
      for (const Id pattern : spellings(id, dialect, forbidden)) patterns.push_back(pattern);
    }
    return patterns;
  }

  ParseTable& table_;
  const Definition& definition_;
  std::map<std::string, Id> terminals_;
  std::map<Key, Id> slots_;
  std::vector<const std::pair<const Key, Id>*> unfilled_;
  std::map<Key, std::vector<Id>> spellings_, extras_;
  std::optional<Id> bounds_;
};

}  // namespace

// In Ott the first production of a line is always the child: `a left b` keeps an `a` from the last element of
// a `b`, and `a right b` keeps it from the first, but only if a `b` has several elements. No priority reaches
// into a list whose items have several. A production that is only a list cannot be its own item.
std::vector<ProductionId> forbidden_children(const Definition& definition, const Production& parent,
                                             std::size_t element) {
  if (parent.elements[element].item.size() > 1) return {};
  const bool alone = parent.elements.size() == 1;
  const bool first = !alone && element == 0;
  const bool last = !alone && element + 1 == parent.elements.size();
  Forbidden forbidden = forbidden_in_ranges(parent);
  for (const Priority& priority : definition.priorities) {
    if (priority.second != parent.canonical) continue;
    if (priority.kind == Priority::Kind::below || (first && priority.kind != Priority::Kind::left) ||
        (last && priority.kind != Priority::Kind::right))
      forbidden.push_back(priority.first);
  }
  std::ranges::sort(forbidden);
  return forbidden;
}

bool is_parentheses(const Production& production) {
  return production.transparent && production.elements.size() == 3 &&
         production.elements.front().text == "(" && production.elements.back().text == ")";
}

bool is_concrete(const Production& production) {
  return production.transparent || production.flavour != Production::Flavour::meta;
}

ParseTable compile_table(const Definition& definition, const Scanner& scanner, Dialect dialect) {
  static std::atomic<std::uint64_t> tables{0};
  ParseTable table{.definition = &definition, .scanner = &scanner, .dialect = dialect, .serial = ++tables};
  Compiler(table).compile();
  add_lookahead(table);
  return table;
}

}  // namespace soundcheck::ott::parsing
