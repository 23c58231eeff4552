#include "interpreters/ott/signature.hpp"

#include <algorithm>

#include "interpreters/ott/ids.hpp"

namespace soundcheck::ott {
namespace {

constexpr std::size_t ready_names = 160;
constexpr unsigned deepest_wrapping = 4;

}  // namespace

const Element& element_at(const Form& form, Position position) {
  const Element& part = *form.parts[position.part];
  return part.kind == Element::Kind::list ? *parts_of(part.item)[position.field] : part;
}

Signature::Signature(const Definition& definition, const Notation& notation)
    : definition_(definition),
      notation_(notation),
      constructors_(definition.sorts.size()),
      atoms_(definition.sorts.size()),
      bindable_(definition.sorts.size()),
      recursive_(definition.sorts.size()),
      stock_(definition.sorts.size()) {
  for (const Production& production : definition.productions)
    forms_.push_back({definition.top(production.sort), parts_of(production.elements), {}, {}});
  const auto sorts = static_cast<SortId>(definition.sorts.size());
  for (SortId sort = 0; sort < sorts; ++sort) {
    std::vector<bool> visited(sorts);
    list_constructors(sort, sort, visited);
    for (std::size_t i = 0; is_name(sort) && i < ready_names; ++i)
      stock_[sort].push_back(name_term(names_, sort, notation.stock_name(sort, i)));
  }
  find_reach();
  find_atoms();
  for (std::size_t production = 0; production < forms_.size(); ++production)
    find_binders(static_cast<ProductionId>(production));
  for (SortId sort = 0; sort < sorts; ++sort) find_variables(sort);
  for (Form& form : forms_) find_entry(form);
}

void Signature::list_constructors(SortId sort, SortId of, std::vector<bool>& visited) {
  if (visited[of]) return;
  visited[of] = true;
  for (const ProductionId id : definition_.sorts[of].productions) {
    const Production& production = definition_.productions[id];
    if (production.flavour != Production::Flavour::plain) continue;
    if (production.transparent) {
      list_constructors(sort, forms_[id].parts.front()->sort, visited);
    } else {
      constructors_[sort].push_back(id);
    }
  }
}

void Signature::find_reach() {
  const std::size_t sorts = definition_.sorts.size();
  reaches_.assign(sorts, std::vector<bool>(sorts));
  for (std::size_t whole = 0; whole < sorts; ++whole) {
    std::vector<SortId> pending{definition_.top(static_cast<SortId>(whole))};
    while (!pending.empty()) {
      const SortId sort = pending.back();
      pending.pop_back();
      if (sort == whole && reaches_[whole][sort]) recursive_[whole] = true;
      if (reaches_[whole][sort]) continue;
      reaches_[whole][sort] = true;
      for (const ProductionId production : constructors_[sort]) {
        for (const Element* part : forms_[production].parts) {
          if (part->kind == Element::Kind::part) pending.push_back(definition_.top(part->sort));
          for (const Element* field : parts_of(part->item)) pending.push_back(definition_.top(field->sort));
        }
      }
    }
  }
}

void Signature::find_atoms() {
  for (unsigned round = 0; round < deepest_wrapping; ++round) {
    for (const SortId sort : sort_ids(definition_)) {
      if (is_name(sort) || is_number(sort)) atoms_[sort] = sort;
      if (constructors_[sort].size() != 1) continue;
      const Form& only = forms_[constructors_[sort].front()];
      if (only.parts.size() == 1) atoms_[sort] = atom_of(sort_of(*only.parts.front()));
    }
  }
}

void Signature::find_binders(ProductionId production) {
  Form& form = forms_[production];
  const auto note_bindable = [&](const NameSource& source) {
    const auto atom = atom_of(sort_of(element_at(form, source.at)));
    if (source.function.empty() && atom && is_name(*atom)) bindable_[*atom] = true;
  };
  for (const Binding& binding : definition_.productions[production].bindings) {
    for (const NameSource& source : binding.names) {
      note_bindable(source);
      auto binder = std::ranges::find_if(form.binders, [&](const Binder& other) {
        return other.source.at == source.at && other.source.function == source.function;
      });
      if (binder == form.binders.end()) binder = form.binders.insert(binder, {source, {source.at}});
      if (std::ranges::count(binder->covers, binding.scope) == 0) binder->covers.push_back(binding.scope);
    }
  }
  std::ranges::stable_sort(form.binders, {}, [](const Binder& binder) { return binder.source.at.part; });
  for (const Auxiliary& auxiliary : definition_.productions[production].auxiliaries)
    std::ranges::for_each(auxiliary.names, note_bindable);
}

// A variable is a production that is a name and nothing else. Failing that, it may have a keyword: `var x`.
void Signature::find_variables(SortId sort) {
  if (definition_.top(sort) != sort) return;
  std::vector<bool> found(atoms_.size());
  for (const bool bare : {true, false}) {
    for (const ProductionId production : constructors_[sort]) {
      Form& form = forms_[production];
      if (form.parts.size() != 1 || bare != (definition_.productions[production].elements.size() == 1))
        continue;
      const auto atom = atom_of(sort_of(*form.parts.front()));
      if (!atom || !is_name(*atom) || found[*atom]) continue;
      found[*atom] = true;
      form.variable = atom;
    }
  }
}

// What a node holds itself is newer than what it is added to. Of two like parts, the right one is newer.
void Signature::find_entry(Form& form) const {
  form.key = key_among(form.parts.size(), [&](std::size_t part) { return sort_of(*form.parts[part]); });
  for (const bool own : {false, true}) {
    for (std::size_t part = form.parts.size(); part-- > 0 && (own || !form.key);) {
      if (own == (sort_of(*form.parts[part]) == form.sort)) form.rest.push_back(part);
    }
  }
}

SortId Signature::sort_of(const Element& part) const {
  return part.kind == Element::Kind::list ? list_sort : definition_.top(part.sort);
}

std::optional<std::vector<ProductionId>> Signature::wrapping(SortId whole, SortId part) const {
  // Breadth first, and bare productions first, so that `e ::= n` is found before `e ::= - n`.
  std::vector<std::pair<SortId, std::vector<ProductionId>>> found{{whole, {}}};
  for (std::size_t next = 0; next < found.size(); ++next) {
    const auto [sort, path] = found[next];
    if (sort == part) return path;
    if (sort >= any_sort || path.size() == deepest_wrapping) continue;
    for (const bool bare : {true, false}) {
      for (const ProductionId production : constructors_[sort]) {
        const Form& form = forms_[production];
        if (form.parts.size() != 1 || bare != (definition_.productions[production].elements.size() == 1))
          continue;
        const SortId inner = sort_of(*form.parts.front());
        if (std::ranges::any_of(found, [&](const auto& other) { return other.first == inner; })) continue;
        found.emplace_back(inner, path).second.push_back(definition_.productions[production].canonical);
      }
    }
  }
  return std::nullopt;
}

const Term* Signature::stock(SortId sort, std::size_t number, Arena& arena) const {
  if (number < stock_[sort].size()) return stock_[sort][number];
  const Term* const name = is_name(sort) ? name_term(arena, sort, notation_.stock_name(sort, number))
                                         : number_term(arena, sort, static_cast<std::int64_t>(number));
  name->scratch = true;
  return name;
}

}  // namespace soundcheck::ott
