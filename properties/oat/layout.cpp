#include <algorithm>
#include <unordered_map>

#include "properties/oat/builder.hpp"
#include "properties/orders.hpp"

namespace soundcheck::oat {

// The definitions in any order that is legal: a class comes after its parent, and code after the globals that
// it names. In the order in which they were made, each global is ready before any constructor reads it.
List<TopLevel> Builder::layout() {
  if (choices_.chance(3, 4)) shuffle(choices_, definitions_);
  const bool reversed = risk(2);
  if (reversed) std::reverse(globals_.begin(), globals_.end());

  std::unordered_map<Symbol, std::size_t> classes;
  for (std::size_t i = 0; i < definitions_.size(); ++i) {
    if (const auto* declared = std::get_if<ClassDeclaration>(&definitions_[i].declaration))
      classes.emplace(declared->name, i);
  }

  ListBuilder<TopLevel> all(arena_);
  std::size_t globals_placed = 0;
  const auto place_globals = [&](std::size_t count) {
    while (globals_placed < count) all.push(globals_[globals_placed++]);
  };
  std::vector<bool> placed(definitions_.size());
  const auto place = [&](const auto& again, std::size_t index) -> void {
    if (placed[index]) return;
    placed[index] = true;
    const auto& [declaration, globals_needed] = definitions_[index];
    const auto* declared = std::get_if<ClassDeclaration>(&declaration);
    const auto parent =
        declared != nullptr && declared->parent ? classes.find(*declared->parent) : classes.end();
    if (parent != classes.end() && !placed[parent->second] && !fault(Fault::early_definition))
      again(again, parent->second);
    const std::size_t needed = reversed && globals_needed > 0 ? globals_.size() : globals_needed;
    if (needed > globals_placed && !fault(Fault::early_definition)) place_globals(needed);
    all.push(declaration);
  };
  for (std::size_t i = 0; i < definitions_.size(); ++i) place(place, i);
  place_globals(globals_.size());
  return all.list();
}

}  // namespace soundcheck::oat
