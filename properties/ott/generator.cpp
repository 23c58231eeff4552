#include "properties/ott/generator.hpp"

#include <algorithm>

#include "properties/ott/random_guide.hpp"

namespace soundcheck::ott {
namespace {

/// The work that one attempt may do, for each node that it is to make and besides.
constexpr std::uint64_t work_per_node = 250, least_work = 2'000;
constexpr std::uint64_t checking_effort = 50'000;

/// Gives each binder the first name that it can have, so that names are used again and hide one another.
const Term* with_names_reused(Unifier& terms, const Term* term) {
  if (term->kind != Term::Kind::compound || term->names == 0) return term;
  const Signature& signature = terms.signature();
  for (std::size_t i = 0; signature.binds(term) && i < signature.form(term->head).binders.size(); ++i) {
    const Binder& binder = signature.form(term->head).binders[i];
    const Term* const name = term->part[binder.source.at.part];
    for (std::size_t number = 0; name->kind == Term::Kind::name; ++number) {
      const Term* const other = signature.stock(name->head, number, terms.arena());
      if (same_atom(other, name)) break;
      const auto is_it = [&](const Term* part) { return same_atom(part, other); };
      const auto is_free = [&](Position at) { return terms.occurs_free(other, term->part[at.part]); };
      if (std::ranges::any_of(term->parts(), is_it) || std::ranges::any_of(binder.covers, is_free)) continue;
      term = terms.renamed(term, binder, name, other);
      break;
    }
  }
  const List<const Term*> parts =
      terms.arena().map(term->parts(), [&](const Term* part) { return with_names_reused(terms, part); });
  return terms.make(term->head, Terms(parts.begin(), parts.size()));
}

/// Whether a user could have written it, as a program on its own. A near miss may use a variable that
/// nothing binds, but even that has no such type variable: rules often take a program's types to be closed.
bool is_fit(const Model& model, Unifier& terms, const Term* program, bool near_miss) {
  const auto is_allowed = [&](const auto& self, const Term* term) -> bool {
    if (term->kind != Term::Kind::compound) return true;
    if (std::ranges::count(model.never_generated, term->head) > 0) return false;
    for (std::size_t i = 0; i < term->arity; ++i) {
      std::size_t items = 0;
      const std::size_t least =
          term->head < tuple_head ? model.signature.form(term->head).parts[i]->least : 0;
      if (least > 0) for_each_item(term->part[i], [&](const Term*) { ++items; });
      if (items < least || !self(self, term->part[i])) return false;
    }
    return true;
  };
  std::vector<const Term*> names;
  terms.find_free_names(program, names);
  const auto is_unbound = [&](const Term* name) {
    const auto has_it = [&](const Term* context) {
      return context != nullptr && terms.occurs(name, context);
    };
    const auto is_its = [&](ProductionId each) { return model.signature.form(each).variable == name->head; };
    if (near_miss && std::ranges::any_of(model.signature.constructors(model.roles.program), is_its))
      return false;
    return model.signature.bindable(name->head) && model.inventor.can_be_closed(name->head) &&
           std::ranges::none_of(model.first_contexts, has_it);
  };
  return std::ranges::none_of(names, is_unbound) && is_allowed(is_allowed, program);
}

const Term* attempt(const Model& model, Choices& choices, Arena& arena, int budget) {
  const Search search(model.signature, least_work + work_per_node * static_cast<std::uint64_t>(budget));
  Unifier& terms = search->terms();
  terms.name_everything_anew();
  RandomGuide guide(model, choices, terms, budget);
  const Term* program = terms.unknown(model.roles.program);
  const Query query{&model.typing(), model.typing_arguments(terms, program)};
  const Answer answer = search->prove({&query, 1}, {.guide = &guide});
  if (answer != Answer::yes) return nullptr;
  try {
    terms.allow(checking_effort + work_per_node * static_cast<std::uint64_t>(budget));
    model.inventor.fill(terms, program, model.roles.program,
                        [&](std::size_t bound) { return choices.below(bound); });
    program = terms.resolved(program);
    if (!is_fit(model, terms, program, choices.faulted())) return nullptr;
    if (choices.chance(1, 2)) program = with_names_reused(terms, program);
    program = terms.kept(program, arena);
  } catch (const Exhausted&) {
    return nullptr;
  }
  if (choices.faulted()) return program;
  // The search above cuts corners that a check does not. One that is undecided is left for the campaign to
  // count.
  search->reset(model.signature, Model::work(checking_effort, program->size));
  const Query again{&model.typing(), model.typing_arguments(terms, program)};
  return search->prove({&again, 1}, {}) != Answer::no ? program : nullptr;
}

}  // namespace

const Term* generate(const Model& model, Choices& choices, Arena& arena, unsigned attempts) {
  int budget = static_cast<int>(std::min(choices.size(), 30'000U));
  for (unsigned tried = 1; tried <= attempts; ++tried) {
    if (const Term* const program = attempt(model, choices, arena, budget)) return program;
    choices.start_again();
    if (tried % 4 == 0) budget = std::max(1, budget * 2 / 3);
  }
  return nullptr;
}

}  // namespace soundcheck::ott
