#include "interpreters/ott/declarations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/spelling.hpp"

namespace soundcheck::ott {
namespace {

void bind(Production& production, Position name, Position scope) {
  const Binding binding{{{name}}, scope};
  if (std::ranges::count(production.bindings, binding) == 0) production.bindings.push_back(binding);
}

void declare_as_told(Definition& definition, const Signature& signature, const Entry& entry) {
  const ProductionId id = production_named(definition, entry.key);
  Production& production = definition.productions[id];
  const auto& parts = signature.form(id).parts;
  for (const Said& said : entry.values) {
    const auto position_of = [&](const std::string& text) {
      for (std::size_t part = 0; part < parts.size(); ++part) {
        if (parts[part]->kind == Element::Kind::part && parts[part]->text == text) return Position{part, 0};
        const std::vector<const Element*> fields = parts_of(parts[part]->item);
        for (std::size_t field = 0; field < fields.size(); ++field) {
          if (fields[field]->text == text) return Position{part, field};
        }
      }
      refuse(said, fmt::format("'{}' is no part of `{}`", text, text_of(production.elements)));
    };
    std::istringstream words(said.text);
    std::string name, in, scope, more;
    if (!(words >> name >> in >> scope) || in != "in" || words >> more)
      refuse(said, "a binder is written NAME in PART, as `x in e`");
    const Position at = position_of(name);
    const auto atom = signature.atom_of(signature.sort_of(element_at(signature.form(id), at)));
    if (!atom || !signature.is_name(*atom)) refuse(said, fmt::format("'{}' is not a name", name));
    bind(production, at, position_of(scope));
  }
}

/// Whether the premise has the name in a context that it extends, and the scope as another of its parts.
bool opens(const Signature& signature, const Phrase& premise, const Phrase& name, const Phrase& scope) {
  const auto has_scope = [&](const Phrase& part) { return same_phrase(part, scope); };
  const auto is_extended = [&](const Phrase& part) {
    return part.kind == Phrase::Kind::node && occurrences(name.text, part) > 0 &&
           signature.definition().productions[part.production].flavour == Production::Flavour::plain;
  };
  const auto at = std::ranges::find_if(premise.parts, has_scope);
  return at != premise.parts.end() && std::any_of(premise.parts.begin(), at, is_extended);
}

}  // namespace

void adopt_meta_constructors(Definition& definition) {
  for (const SortId sort : sort_ids(definition)) {
    const Sort& each = definition.sorts[sort];
    const auto is_plain = [&](ProductionId id) {
      const Production& production = definition.productions[id];
      return production.flavour == Production::Flavour::plain && !production.transparent;
    };
    if (each.kind != Sort::Kind::grammar || each.top != sort ||
        std::ranges::any_of(each.productions, is_plain))
      continue;
    for (const ProductionId id : each.productions) {
      Production& production = definition.productions[id];
      const std::vector<const Element*> parts = parts_of(production.elements);
      const auto own = std::ranges::count_if(parts, [&](const Element* part) {
        return part->kind == Element::Kind::part && part->sort == sort;
      });
      const auto substitutes = [](const Element& element) {
        return element.kind == Element::Kind::terminal && element.text == "/";
      };
      if (!production.transparent && own <= 1 && std::ranges::none_of(production.elements, substitutes))
        production.flavour = Production::Flavour::plain;
    }
  }
}

std::vector<std::string> declare_binders(Definition& definition, const Signature& signature,
                                         Inferences& inferences, const Roles& roles,
                                         const Description& description) {
  for (const Entry& entry : description.binders) declare_as_told(definition, signature, entry);
  std::vector<bool> declared;
  declared.reserve(definition.productions.size());
  for (const Production& production : definition.productions)
    declared.push_back(!production.bindings.empty());
  for (const Entry& entry : description.binders) declared[production_named(definition, entry.key)] = true;

  const auto& typing = signature.form(definition.judgements[roles.typing.judgement].form).parts;
  const auto is_context = [&](SortId sort) {
    return std::ranges::any_of(roles.typing.inputs,
                               [&](std::size_t part) { return signature.sort_of(*typing[part]) == sort; });
  };
  std::vector<std::string> found;
  const auto look_at = [&](const Phrase& node, const std::vector<const Phrase*>& premises) {
    if (node.kind != Phrase::Kind::node || declared[node.production]) return;
    Production& production = definition.productions[node.production];
    if (production.flavour != Production::Flavour::plain || !signature.is_grammar(production.sort) ||
        is_context(production.sort))
      return;
    const auto& parts = signature.form(node.production).parts;
    for (std::size_t name = 0; name < parts.size(); ++name) {
      if (node.parts[name].kind != Phrase::Kind::variable ||
          !signature.is_name(signature.sort_of(*parts[name])))
        continue;
      for (std::size_t scope = 0; scope < parts.size(); ++scope) {
        const auto shows_it = [&](const Phrase* premise) {
          return opens(signature, *premise, node.parts[name], node.parts[scope]);
        };
        if (!signature.is_grammar(signature.sort_of(*parts[scope])) ||
            std::ranges::none_of(premises, shows_it))
          continue;
        const std::size_t before = production.bindings.size();
        bind(production, {name, 0}, {scope, 0});
        if (production.bindings.size() > before)
          found.push_back(
              fmt::format("{} in {} of {}", parts[name]->text, parts[scope]->text, production.name));
      }
    }
  };
  std::set<JudgementId> seen{roles.typing.judgement};
  for (std::vector<JudgementId> pending{roles.typing.judgement}; !pending.empty();) {
    const JudgementId next = pending.back();
    pending.pop_back();
    for (const ParsedRule* rule : inferences.likely(next)) {
      const std::vector<const Phrase*> premises = judgements_in(definition, *rule);
      for_each_phrase(rule->conclusion, [&](const Phrase& node) { look_at(node, premises); });
      for (const Phrase* premise : premises) {
        if (seen.insert(*judgement_of(definition, *premise)).second)
          pending.push_back(*judgement_of(definition, *premise));
      }
    }
  }
  return found;
}

}  // namespace soundcheck::ott
