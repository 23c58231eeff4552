#include "interpreters/ott/model.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interpreters/ott/analysis.hpp"
#include "interpreters/ott/declarations.hpp"
#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/sort_kinds.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::ott {
namespace {

std::vector<ProductionId> productions_named(const Definition& definition, const std::vector<Said>& names) {
  std::vector<ProductionId> productions;
  productions.reserve(names.size());
  for (const Said& name : names) productions.push_back(production_named(definition, name));
  return productions;
}

std::map<ProductionId, Meaning> meanings_told(const Signature& signature, const Description& description) {
  std::map<ProductionId, Meaning> told;
  for (const auto& [name, values] : description.meanings) {
    const ProductionId id = production_named(signature.definition(), name);
    const Production& production = signature.definition().productions[id];
    if (values.size() != 1) refuse(name, "a production has one meaning");
    if (production.judgement ||
        (signature.is_grammar(production.sort) && production.flavour == Production::Flavour::plain))
      refuse(name, "only a formula, or a production that is marked M or S, can be given a meaning");
    try {
      told.emplace(id, named_meaning(signature, id, values.front().text));
    } catch (const InputError& error) {
      refuse(values.front(), error.what());
    }
  }
  return told;
}

/// What a context or a store is at the start: as the description says, or else empty. A mode is
/// the one that finds a type.
class Starts {
 public:
  Starts(Theory& theory, const Description& description)
      : theory_(theory), description_(description), used_(description.start.size()) {}

  const Term* of(const Element& part) {
    const Signature& signature = theory_.signature;
    const Definition& definition = signature.definition();
    if (part.kind == Element::Kind::list) return adopt(theory_.constants, nil_head, {});
    const std::vector<Entry>& entries = description_.start;
    auto entry = std::ranges::find(entries, part.text, [](const Entry& each) { return each.key.text; });
    if (entry == entries.end())
      entry = std::ranges::find(entries, part.sort,
                                [&](const Entry& each) { return definition.find_sort(each.key.text); });
    if (entry != entries.end()) {
      used_[static_cast<std::size_t>(entry - entries.begin())] = true;
      if (entry->values.size() != 1) refuse(entry->key, "a start is one phrase");
      try {
        return signature.notation().parse(Source("start", entry->values[0].text), part.sort,
                                          theory_.constants);
      } catch (const SyntaxError& error) {
        refuse(entry->values[0], error.what());
      }
    }
    if (signature.is_number(part.sort)) return number_term(theory_.constants, part.sort, 0);
    if (is_enumeration(signature, part.sort)) return mode_of(part);
    const auto empty = empty_production(signature, part.sort);
    if (!empty) {
      ask_for(description_,
              fmt::format(
                  "{}: {} has no one production for when it is empty, so it is not known how a run starts.",
                  definition.line_of(definition.sorts[part.sort].span), part.text),
              fmt::format("start: {{{}: \"PHRASE\"}}", part.text));
    }
    const std::vector<const Term*> parts(signature.form(*empty).parts.size(),
                                         adopt(theory_.constants, nil_head, {}));
    return compound(theory_.constants, definition.productions[*empty].canonical, parts);
  }

  void require_all_used() const {
    for (std::size_t i = 0; i < used_.size(); ++i) {
      if (!used_[i])
        refuse(description_.start[i].key,
               "this is not a context or a mode of the typing judgement, or a part of a configuration");
    }
  }

 private:
  const Term* mode_of(const Element& part) {
    const Signature& signature = theory_.signature;
    const Definition& definition = signature.definition();
    if (const auto mode = synthesising_mode(signature, part.sort))
      return adopt(theory_.constants, definition.productions[*mode].canonical, {});
    std::vector<std::string> choices;
    for (const ProductionId id : signature.constructors(part.sort))
      choices.push_back(text_of(definition.productions[id].elements));
    ask_for(description_,
            fmt::format("{}: it is not known which {} a whole program has at the start.",
                        definition.line_of(definition.sorts[part.sort].span), part.text),
            fmt::format("start: {{{}: \"PHRASE\"}}   # {}", part.text, fmt::join(choices, " or ")));
  }

  Theory& theory_;
  const Description& description_;
  std::vector<bool> used_;
};

/// A location that has a type at the start, but no content, would make sound rules get stuck.
void require_first_store(const Model& model, const Said& start) {
  const Search search(model.signature, UINT32_MAX);
  for (const TypedStore& store : model.invariant.stores) {
    const auto keys_in = [&](const Term* environment) {
      std::vector<const Term*> keys;
      find_entries(search->terms(), environment, keys);
      for (const Term*& key : keys) key = unwrapped(contents_of(search->terms(), key)->part[0]);
      return keys;
    };
    const std::vector<const Term*> held = keys_in(model.first_state[store.component]);
    for (const Term* key : keys_in(model.first_contexts[store.context])) {
      if (key->head == store.key &&
          std::ranges::none_of(held, [&](const Term* each) { return same_atom(each, key); }))
        refuse(start, fmt::format("{} has a type at the start, so {} must start with a content for it",
                                  model.text(key), model.roles.step.components[store.component]->text));
    }
  }
}

}  // namespace

Model::Model(Definition& written, const Notation& syntax, Inferences& inferences,
             const Description& description)
    : definition(written),
      notation(syntax),
      roles(find_roles(Signature(written, syntax), inferences, description)),
      guessed_binders(declare_binders(written, Signature(written, syntax), inferences, roles, description)),
      signature(written, syntax),
      invariant(find_invariant(signature, inferences, roles, description)),
      never_generated(productions_named(written, description.never_generate)),
      inventor(signature, never_generated),
      theory(signature) {
  compile(inferences, description);
}

Model::Model(const Model& original, Inferences& edited, const Description& description)
    : definition(original.definition),
      notation(original.notation),
      roles(original.roles),
      signature(definition, notation),
      invariant(original.invariant),
      never_generated(original.never_generated),
      inventor(signature, never_generated),
      theory(signature) {
  compile(edited, description);
}

void Model::compile(Inferences& inferences, const Description& description) {
  const RuleBook book(definition, std::vector(definition.judgements.size(), Phase::typing));
  if (book.first_mutant() > max_switches)
    throw InputError(fmt::format("the rules have {} premises, and at most {} can be run", book.first_mutant(),
                                 max_switches));
  const std::map<ProductionId, Meaning> told = meanings_told(signature, description);
  Compiler compiler(theory, inferences, book, roles.program, roles.values, told);
  compiler.judgement(roles.typing.judgement);
  compiler.finish();
  for (const Predicate* predicate : theory.of_judgement) typing_needs.push_back(predicate != nullptr);
  for (const SortId sort : sort_ids(definition)) {
    if (sort != roles.program && !signature.reaches(roles.program, sort)) continue;
    for (const ProductionId id : definition.sorts[sort].productions) {
      const Production& production = definition.productions[id];
      if (production.flavour != Production::Flavour::sugar || production.transparent) continue;
      const auto meaning = told.contains(id) ? told.at(id) : guess_meaning(signature, id);
      if (meaning && meaning->kind == Meaning::Kind::phrase) sugar[id] = &compiler.expansion(id, *meaning);
    }
  }
  compiler.judgement(roles.step.judgement);
  values = &compiler.programs_in(roles.values);
  errors = &compiler.programs_in(roles.errors);
  compiler.finish();
  for (const Predicate* predicate : theory.of_judgement) invariant_needs.push_back(predicate == nullptr);
  if (invariant.store_typing) compiler.judgement(*invariant.store_typing);
  if (invariant.subtyping) {
    const auto& typed = signature.form(definition.judgements[roles.typing.judgement].form).parts;
    same_or_smaller =
        &compiler.or_same(*invariant.subtyping, signature.sort_of(*typed[roles.typing.outputs.front()]));
  }
  compiler.finish();
  analyse(theory, roles, typing_needs, never_generated);
  for (const auto& [production, meaning] : compiler.meanings()) {
    if (!name_of(meaning).empty()) builtins.emplace_back(production, name_of(meaning));
  }

  Starts starts(theory, description);
  const auto& parts = signature.form(definition.judgements[roles.typing.judgement].form).parts;
  first_contexts.resize(parts.size());
  for (const std::size_t input : roles.typing.inputs) first_contexts[input] = starts.of(*parts[input]);
  for (const Element* component : roles.step.components)
    first_state.push_back(first_state.size() == roles.step.program ? nullptr : starts.of(*component));
  starts.require_all_used();
  if (!description.start.empty()) require_first_store(*this, description.start.front().key);
}

std::vector<bool> Model::proved_judgements() const {
  std::vector<const Predicate*> found{
      &typing(),       &step(),
      values,          errors,
      same_or_smaller, invariant.store_typing ? theory.of_judgement[*invariant.store_typing] : nullptr};
  std::erase(found, nullptr);
  std::vector<bool> proved(definition.judgements.size());
  for (std::size_t next = 0; next < found.size(); ++next) {
    if (found[next]->judgement) proved[*found[next]->judgement] = true;
    for (const Clause& clause : found[next]->clauses) {
      for (const Call& call : clause.body) {
        if (call.builtin == Builtin::none && std::ranges::count(found, call.predicate) == 0)
          found.push_back(call.predicate);
      }
    }
  }
  return proved;
}

std::span<const Term*> Model::typing_arguments(Unifier& unifier, const Term* program) const {
  const auto& parts = signature.form(definition.judgements[roles.typing.judgement].form).parts;
  const std::span arguments(unifier.arena().allocate<const Term*>(parts.size()), parts.size());
  std::ranges::copy(first_contexts, arguments.begin());
  arguments[roles.typing.subject] = program;
  for (const std::size_t output : roles.typing.outputs)
    arguments[output] = unifier.unknown(signature.sort_of(*parts[output]));
  return arguments;
}

std::string Model::text(const Term* term) const {
  return phrase([&](Text& out) { notation.print(out, term); });
}

void Model::print(Text& out, Unifier& unifier, const Predicate& predicate, Terms arguments) const {
  notation.print(out, unifier.make(definition.judgements[*predicate.judgement].form, arguments));
}

}  // namespace soundcheck::ott
