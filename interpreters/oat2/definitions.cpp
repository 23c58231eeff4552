#include "interpreters/oat2/definitions.hpp"

#include <algorithm>

namespace soundcheck::oat2 {

Definitions::Definitions(const Program& program) {
  for (const Signature& builtin : builtins()) functions_.bind(builtin.name, nullptr);
  for (const TopLevel& declaration : program.declarations) {
    const auto* function = std::get_if<Function>(&declaration);
    if (function != nullptr && !functions_.contains(function->name))
      functions_.bind(function->name, function);
    const auto* declared = std::get_if<Struct>(&declaration);
    if (declared == nullptr) continue;
    if (!structs_.contains(declared->name)) structs_.bind(declared->name, declared);
    if (declared->fields.size() <= most_scanned) continue;
    for (std::uint32_t slot = 0; slot < declared->fields.size(); ++slot)
      slots_[declared].emplace(declared->fields[slot].name, slot);
  }
}

std::optional<std::uint32_t> Definitions::slot_of(const Struct& owner, Symbol field) const {
  if (owner.fields.size() > most_scanned) {
    const auto& slots = slots_.at(&owner);
    const auto found = slots.find(field);
    return found != slots.end() ? std::optional(found->second) : std::nullopt;
  }
  for (std::uint32_t slot = 0; slot < owner.fields.size(); ++slot) {
    if (owner.fields[slot].name == field) return slot;
  }
  return std::nullopt;
}

bool has_entry(const Program& program) {
  const FunctionType& wanted = *as<FunctionType>(entry_signature().type);
  for (const TopLevel& declaration : program.declarations) {
    const auto* function = std::get_if<Function>(&declaration);
    if (function == nullptr || function->name != entry_signature().name) continue;
    return same_type(*function->result, *wanted.result) &&
           std::ranges::equal(
               function->parameters, wanted.parameters,
               [](const Variable& given, const Type* type) { return same_type(*given.type, *type); });
  }
  return false;
}

}  // namespace soundcheck::oat2
