#include "properties/oat/hierarchy.hpp"

#include <algorithm>
#include <string>

#include "interpreters/oat/prelude.hpp"

namespace soundcheck::oat {

Symbol numbered(char prefix, std::size_t number) { return Symbol(prefix + std::to_string(number)); }

// A field that must be initialised has a type over earlier classes, so that construction ends. Fields are
// named by their slot, so siblings have fields of one name and different types.
Hierarchy::Hierarchy(Choices& choices, Arena& arena, std::size_t count) : choices_(choices), arena_(arena) {
  constexpr std::size_t letters = 26;
  classes_.reserve(count + 1);
  classes_.push_back({.name = prelude().object->name, .constructor = Constructor{}});
  for (std::size_t i = 0; i < count; ++i) {
    const Symbol name = i < letters ? Symbol(std::string(1, static_cast<char>('A' + i))) : numbered('C', i);
    const std::size_t parent = choices.chance(1, 2) ? i : choices.below(i + 1);
    classes_.push_back({name, &classes_[parent], parent != 0 || choices.chance(1, 4)});
  }
  for (std::size_t i = 1; i <= count; ++i) {
    std::vector<Variable>& fields = classes_[i].fields = classes_[i].parent->fields;
    for (std::size_t own = choices.choose({2, 4, 3, 1}); own > 0; --own) {
      fields.push_back({{}, random_type(i, 2, true), numbered('v', fields.size())});
    }
  }
}

const ClassPlan* Hierarchy::class_of(const Type& type) const {
  const auto* object = as<ClassType>(type);
  if (object == nullptr) return nullptr;
  return &*std::find_if(classes_.begin(), classes_.end(),
                        [&](const ClassPlan& plan) { return plan.name == object->name; });
}

bool Hierarchy::is_subtype(const Type& lower, const Type& upper) const {
  if (lower.form.index() != upper.form.index() || (lower.nullable && !upper.nullable)) return false;
  if (is<ClassType>(lower)) return class_of(lower)->descends_from(*class_of(upper));
  return same_type(non_null(lower), non_null(upper));
}

bool Hierarchy::is_built(const Type& type) const {
  if (const auto* array = as<ArrayType>(type)) return is_built(*array->element);
  return !is<ClassType>(type) || class_of(type)->constructor.has_value();
}

std::size_t Hierarchy::built_count() const {
  const auto built = [](const ClassPlan& plan) { return plan.constructor.has_value(); };
  return static_cast<std::size_t>(std::count_if(classes_.begin(), classes_.end(), built));
}

Type Hierarchy::random_reference() { return random_reference(built_count(), 2, true); }

Type Hierarchy::random_type(std::size_t usable, unsigned depth, bool nullable_elements) {
  switch (choices_.choose({6, 2, 7, depth == 2 || nullable_elements ? 3U : 0U})) {
    case 0: return int_type;
    case 1: return bool_type;
    case 2: return random_reference(usable, depth, nullable_elements);
    default:
      return or_null(random_reference(depth == 2 ? classes_.size() : usable, depth, nullable_elements));
  }
}

Type Hierarchy::random_reference(std::size_t usable, unsigned depth, bool nullable_elements) {
  switch (choices_.choose({2, usable > 1 ? 6U : 1U, depth > 0 ? 3U : 0U})) {
    case 0: return string_type;
    case 1: return class_type(classes_[choices_.below(usable)].name);
    default: return array_of(random_type(usable, depth - 1, nullable_elements));
  }
}

List<const ClassPlan*> Hierarchy::built_children(const Type& type) const {
  ListBuilder<const ClassPlan*> children(arena_);
  const ClassPlan* const parent = class_of(type);
  for (const ClassPlan& plan : classes_) {
    if (plan.constructor && parent != nullptr && plan.parent == parent) children.push(&plan);
  }
  return children.list();
}

const ClassPlan& Hierarchy::random_descendant(const ClassPlan& ancestor, bool built) {
  ListBuilder<const ClassPlan*> below(arena_);
  for (const ClassPlan& plan : classes_) {
    if (plan.descends_from(ancestor) && (!built || plan.constructor)) below.push(&plan);
  }
  return *choices_.pick(below.list());
}

const ClassPlan& Hierarchy::random_ancestor(const ClassPlan& descendant) {
  const ClassPlan* ancestor = &descendant;
  while (ancestor->parent != nullptr && choices_.chance(ancestor->parent->parent != nullptr ? 3 : 2, 5)) {
    ancestor = ancestor->parent;
  }
  return *ancestor;
}

std::optional<Type> Hierarchy::wider(const Type& type) {
  const ClassPlan* const plan = class_of(type);
  const bool may_be_nullable = is_reference(type) && !type.nullable;
  if (plan != nullptr && plan->parent != nullptr && (!may_be_nullable || choices_.chance(2, 3))) {
    return Type{{}, ClassType{random_ancestor(*plan->parent).name}, type.nullable};
  }
  return may_be_nullable ? std::optional(or_null(type)) : std::nullopt;
}

std::optional<Type> Hierarchy::narrower(const Type& type) {
  if (!is_built(type)) return std::nullopt;
  const List<const ClassPlan*> children = built_children(type);
  if (!children.empty() && (!type.nullable || choices_.chance(1, 2))) {
    return Type{{}, ClassType{random_descendant(*choices_.pick(children), true).name}, type.nullable};
  }
  return type.nullable ? std::optional(non_null(type)) : std::nullopt;
}

Type Hierarchy::near(const Type& type) {
  std::optional<Type> found;
  const auto* array = as<ArrayType>(type);
  switch (choices_.choose(
      {1, is_reference(type) ? 4U : 0U, type.nullable ? 0U : 1U, array != nullptr ? 3U : 0U, 1})) {
    case 0: break;
    case 1: found = wider(type); break;
    case 2: return bot_type;
    case 3: found = array_of(narrower(*array->element).value_or(near(*array->element))); break;
    default: found = random_reference();
  }
  if (found && !is_subtype(*found, type)) return *found;
  return is<IntType>(type) ? bool_type : int_type;
}

}  // namespace soundcheck::oat
