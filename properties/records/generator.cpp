// The generator's names.
#include "properties/records/generator.hpp"

namespace soundcheck::records {

const Program* generate(Choices& choices, Arena& arena) { return Generator(choices, arena).program(); }

Symbol Generator::symbol(Name name) {
  static const std::array<Symbol, name_count> names{Symbol("x"), Symbol("y"), Symbol("z"),
                                                    Symbol("u"), Symbol("v"), Symbol("w"),
                                                    Symbol("p"), Symbol("q"), Symbol("r")};
  return names[name];
}

/// Whether a declaration here would have to repeat the type of an earlier one.
bool Generator::type_is_fixed(Name name) const {
  return history_[name].type != nullptr && (history_[name].used_by_a_function || functions_entered_ > 0);
}

/// A name that can be declared here, at the type if one is given.
std::optional<Generator::Name> Generator::name_to_declare(const Type* type) {
  const auto free = [&](Name name) {
    const History& past = history_[name];
    return scope_[name].type == nullptr &&
           (!type_is_fixed(name) || (!past.has_several_types && (type == nullptr || type == past.type)));
  };
  if (choices_.chance(1, 2)) {
    if (const auto old = pick_name([&](Name name) { return history_[name].type != nullptr && free(name); }))
      return old;
  }
  return pick_name(free);
}

Generator::Name Generator::name_to_bind() {
  if (choices_.chance(1, 3)) {
    if (const auto shadowed = pick_name([&](Name name) { return scope_[name].type != nullptr; }))
      return *shadowed;
  }
  return choices_.below(name_count);
}

Generator::Typed Generator::mention(Name name) {
  if (functions_entered_ > 0 && !scope_[name].is_parameter) history_[name].used_by_a_function = true;
  return {make(Variable{symbol(name)}), scope_[name].type};
}

}  // namespace soundcheck::records
