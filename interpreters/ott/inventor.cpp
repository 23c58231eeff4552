#include "interpreters/ott/inventor.hpp"

#include <algorithm>
#include <tuple>

#include "interpreters/ott/ids.hpp"

namespace soundcheck::ott {
namespace {

constexpr unsigned endless = 1000;
/// Few enough that two names or numbers are often the same.
constexpr std::size_t usual_names = 4, usual_numbers = 4, large_numbers = 100;

}  // namespace

struct Inventor::Filling {
  Unifier& unifier;
  const Dice& dice;
  std::vector<const Term*> scope{};
  std::vector<const Term*>* earlier = nullptr;  ///< What the other unknowns became, if each is to differ.
  int budget = -1;                              ///< Inside a phrase that is being invented.

  [[nodiscard]] std::vector<const Term*> in_scope(std::optional<SortId> sort) const {
    std::vector<const Term*> names = scope;
    std::erase_if(names, [&](const Term* name) { return name->head != sort; });
    return names;
  }
};

Inventor::Inventor(const Signature& signature, std::span<const ProductionId> never_generated)
    : signature_(signature),
      never_(signature.definition().productions.size()),
      heights_(signature.definition().sorts.size(), {endless, endless}) {
  for (const ProductionId production : never_generated) never_[production] = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (const SortId sort : sort_ids(signature_.definition())) {
      for (const bool in_scope : {false, true}) {
        unsigned least = signature.is_grammar(sort) ? endless : 0;
        for (const ProductionId production : signature.constructors(sort))
          least = std::min(least, height_of(production, in_scope));
        changed = std::exchange(heights_[sort][in_scope ? 1 : 0], least) != least || changed;
      }
    }
  }
}

unsigned Inventor::height_of(ProductionId production, bool in_scope) const {
  const ProductionId canonical = signature_.definition().productions[production].canonical;
  const Form& form = signature_.form(canonical);
  if (never_[canonical] || (form.variable && signature_.bindable(*form.variable) && !in_scope))
    return endless;
  unsigned height = 0;
  for (const Element* part : signature_.form(production).parts) {
    const std::size_t inside = in_scope || !form.binders.empty() ? 1 : 0;
    if (part->kind == Element::Kind::part) height = std::max(height, heights_[part->sort][inside]);
    for (const Element* field : parts_of(part->item)) {
      if (part->least > 0) height = std::max(height, heights_[field->sort][inside]);
    }
  }
  return std::min(endless, height + 1);
}

bool Inventor::can_be_closed(SortId name) const {
  for (const SortId sort : sort_ids(signature_.definition())) {
    const auto is_its = [&](ProductionId production) { return signature_.form(production).variable == name; };
    if (heights_[sort][0] == endless && !signature_.atom_of(sort) &&
        std::ranges::any_of(signature_.constructors(sort), is_its))
      return false;
  }
  return true;
}

const Term* Inventor::atom(Unifier& unifier, SortId sort, const Dice& dice) const {
  if (signature_.is_name(sort)) return signature_.stock(sort, dice(usual_names), unifier.arena());
  return unifier.number(sort, static_cast<std::int64_t>(dice(dice(4) == 3 ? large_numbers : usual_numbers)));
}

const Term* Inventor::invent(Filling& filling, SortId sort, int budget) const {
  Unifier& unifier = filling.unifier;
  unifier.spend();
  if (!signature_.is_grammar(sort)) return atom(unifier, sort, filling.dice);
  const auto names_for = [&](ProductionId production) {
    return filling.in_scope(signature_.form(production).variable);
  };
  // A sort with no closed phrase has to make do with a free variable.
  const bool must_be_open = heights_[sort][0] == endless;
  std::vector<std::pair<unsigned, ProductionId>> usable;
  for (const ProductionId production : signature_.constructors(sort)) {
    const ProductionId canonical = signature_.definition().productions[production].canonical;
    const bool is_variable = signature_.form(canonical).variable.has_value();
    const unsigned height = height_of(
        production, must_be_open || (is_variable ? !names_for(canonical).empty() : !filling.scope.empty()));
    if (height < endless) usable.emplace_back(height, production);
  }
  if (usable.empty()) throw Exhausted{};
  std::ranges::sort(usable);
  if (budget <= 0)
    std::erase_if(usable, [least = usable.front().first](const auto& each) { return each.first > least; });
  const ProductionId production = usable[filling.dice(usable.size())].second;
  const ProductionId canonical = signature_.definition().productions[production].canonical;
  const Form& form = signature_.form(canonical);
  if (const std::vector<const Term*> names = names_for(canonical); !names.empty())
    return unifier.make(
        canonical, {unifier.wrapped(signature_.sort_of(*form.parts[0]), names[filling.dice(names.size())])});

  const Term* const node = unifier.open_node(canonical, form.parts);
  fill_parts(filling, node, signature_.form(production), std::max(0, budget - 1));
  return node;
}

void Inventor::fill_parts(Filling& filling, const Term* node, const Form& written, int budget) const {
  const int outer = std::exchange(filling.budget, budget);
  const std::vector<Binder>& binders = signature_.form(node->head).binders;
  for (const Binder& binder : binders) {
    const std::size_t part = binder.source.at.part;
    const Term* const name = actual(node->part[part]);
    if (name->unknown() && signature_.is_name(name->head))
      std::ignore = filling.unifier.unify(name, filling.unifier.fresh_name(name->head, filling.scope));
    fill(filling, name, *written.parts[part]);
  }
  for (std::size_t part = 0; part < node->arity; ++part) {
    const std::size_t depth = filling.scope.size();
    for (const Binder& binder : binders) {
      // What a proof left open may stand outside this binder too, so it is fixed as something closed.
      const bool is_closed = filling.earlier != nullptr && budget < 0;
      if (is_closed || std::ranges::count(binder.covers, part, &Position::part) == 0) continue;
      for (const Term* name : filling.unifier.bound_names(node, binder)) filling.scope.push_back(name);
    }
    fill(filling, node->part[part], *written.parts[part]);
    filling.scope.resize(depth);
  }
  filling.budget = outer;
}

void Inventor::fill(Filling& filling, const Term* term, const Element& element) const {
  Unifier& unifier = filling.unifier;
  term = actual(term);
  if (term->ground) return;
  unifier.spend();
  const auto become = [&](const Term* unknown, const Term* value) {
    std::ignore = unifier.unify(unknown, value);
  };
  if (element.kind == Element::Kind::list) {
    const std::vector<const Element*> fields = parts_of(element.item);
    for (std::size_t count = 0; !term->is(nil_head); term = actual(term->part[1]), ++count) {
      if (term->unknown()) {
        const bool more = count < element.least || (filling.budget != 0 && count < 3 && filling.dice(2) == 1);
        become(term, more ? unifier.make(cons_head, {unifier.unknown(any_sort), unifier.unknown(list_sort)})
                          : unifier.list({}));
        term = actual(term);
        if (!more) return;
      }
      if (fields.size() != 1 && actual(term->part[0])->unknown())
        become(term->part[0], unifier.open_node(tuple_head, fields));
      for (std::size_t i = 0; i < fields.size(); ++i)
        fill(filling, fields.size() == 1 ? term->part[0] : actual(term->part[0])->part[i], *fields[i]);
    }
    return;
  }
  // A use that no rule tied to a binder is given one, since a program with a free variable is of no use.
  if (term->kind == Term::Kind::compound && signature_.form(term->head).variable &&
      unwrapped(term)->unknown()) {
    const std::vector<const Term*> names = filling.in_scope(unwrapped(term)->head);
    if (!names.empty()) return become(unwrapped(term), names[filling.dice(names.size())]);
  }
  if (!term->unknown()) return fill_parts(filling, term, signature_.form(term->head), filling.budget);
  if (filling.budget >= 0) return become(term, invent(filling, element.sort, filling.budget));
  if (filling.earlier == nullptr)
    return become(term, invent(filling, element.sort, static_cast<int>(filling.dice(3))));

  constexpr int tries = 12;
  const Term* value = nullptr;
  const auto is_taken = [&](const Term* other) { return unifier.identical(value, other); };
  for (int budget = 0;
       budget < tries && (value == nullptr || std::ranges::any_of(*filling.earlier, is_taken)); ++budget)
    value = invent(filling, element.sort, budget / 3);
  filling.earlier->push_back(value);
  become(term, value);
}

void Inventor::fill(Unifier& unifier, const Term* term, SortId sort, const Dice& dice) const {
  Filling filling{unifier, dice};
  fill(filling, term, Element{Element::Kind::part, "", sort});
}

void Inventor::fill_apart(Unifier& unifier, std::span<const Term* const> terms, std::size_t variation) const {
  std::uint64_t state = variation;
  const Dice dice = [&state](std::size_t bound) {
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (state >> 33U) % bound;
  };
  std::vector<const Term*> earlier;
  Filling filling{unifier, dice, {}, &earlier};
  for (const Term* term : terms) {
    const SortId sort = signature_.sort_of(actual(term));
    if (!actual(term)->ground && sort < any_sort) fill(filling, term, Element{Element::Kind::part, "", sort});
  }
}

}  // namespace soundcheck::ott
