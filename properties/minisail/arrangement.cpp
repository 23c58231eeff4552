#include "properties/minisail/arrangement.hpp"

#include <algorithm>

#include "properties/minisail/fault.hpp"
#include "syntax/reflection.hpp"

namespace soundcheck::minisail {
namespace {

struct Mentions {
  std::vector<Symbol> names;
  bool vector = false;

  template <class T>
  void gather(const T& tree) {
    if constexpr (std::is_same_v<T, Symbol>) {
      names.push_back(tree);
    } else {
      if constexpr (std::is_same_v<T, Operator>) vector = vector || tree.op == Op::vector;
      reflection::for_each_part(tree, [&](const auto& part) { gather(part); });
    }
  }
  [[nodiscard]] bool has(Symbol name) const {
    return std::find(names.begin(), names.end(), name) != names.end();
  }
};

/// The function or type of which the definition is a piece.
Symbol subject(const Definition& definition) {
  return match(
      definition.form, [](const ScatteredUnion& scattered) { return scattered.empty.name; },
      [](const LetDef&) { return Symbol(); }, [](const DefaultOrder&) { return Symbol(); },
      [](const auto& named) { return named.name; });
}

bool runs(const Definition& definition) { return is<LetDef>(definition) || is<RegisterDef>(definition); }

/// Whether a parser must have met the definition to read the others: it is a piece of a scattered union,
/// takes values, or has constructors that they use. No text gives a tree in which it comes late.
bool guides_parser(const Definition& definition, const std::vector<Mentions>& mentions) {
  const auto* const defined = as<TypeDef>(definition);
  if (defined == nullptr) return is<ScatteredUnion>(definition) || is<UnionClause>(definition);
  if (!defined->parameters.empty()) return true;
  const auto* const variants = as<UnionType>(*defined->type);
  return variants != nullptr &&
         std::any_of(variants->variants.begin(), variants->variants.end(), [&](const Labelled& variant) {
           return std::count_if(mentions.begin(), mentions.end(),
                                [&](const Mentions& each) { return each.has(variant.label); }) > 1;
         });
}

struct Use {
  std::size_t user;
  std::size_t declarer;
};

}  // namespace

std::vector<Definition> arranged(const std::vector<Definition>& definitions, const std::vector<Symbol>& names,
                                 Choices& choices) {
  const std::size_t count = definitions.size();
  std::vector<Mentions> mentions(count);
  std::vector<std::vector<std::size_t>> needs(count);
  for (std::size_t i = 0; i < count; ++i) {
    mentions[i].gather(definitions[i]);
    for (std::size_t before = 0; before < i; ++before) {
      const Definition& earlier = definitions[before];
      const Symbol name = subject(earlier);
      // An initialiser may call anything that came before it.
      if (runs(definitions[i]) || (!name.empty() && name == subject(definitions[i])) ||
          (is<OverloadDef>(earlier) && mentions[i].has(name)) ||
          (is<DefaultOrder>(earlier) && mentions[i].vector)) {
        needs[i].push_back(before);
      }
    }
  }
  std::vector<Use> uses;
  for (const Symbol name : names) {
    std::optional<std::size_t> declarer;
    for (std::size_t i = 0; i < count; ++i) {
      if (!mentions[i].has(name)) continue;
      if (declarer) needs[i].push_back(*declarer);
      if (declarer && !guides_parser(definitions[*declarer], mentions)) uses.push_back({i, *declarer});
      if (!declarer) declarer = i;
    }
  }

  std::vector<std::size_t> order;
  std::vector<bool> placed(count);
  const auto place = [&](const auto& self, std::size_t index) -> void {
    if (placed[index]) return;
    placed[index] = true;
    for (const std::size_t need : needs[index]) self(self, need);
    order.push_back(index);
  };
  // Each definition that is drawn goes next, after whatever it needs.
  for (std::size_t left = choices.chance(2, 3) ? count : 0; left > 0; --left)
    place(place, choices.below(count));
  for (std::size_t i = 0; i < count; ++i) place(place, i);

  if (!uses.empty() && choices.chance(1, 4) && choices.fault(Fault::early_use)) {
    const Use early = choices.pick(uses);
    const auto declarer = std::find(order.begin(), order.end(), early.declarer);
    std::rotate(declarer, declarer + 1, std::find(declarer, order.end(), early.user) + 1);
  }
  std::vector<Definition> result;
  result.reserve(count);
  for (const std::size_t index : order) result.push_back(definitions[index]);
  return result;
}

}  // namespace soundcheck::minisail
