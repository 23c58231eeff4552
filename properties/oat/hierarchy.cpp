#include "properties/oat/hierarchy.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "interpreters/oat/prelude.hpp"

namespace soundcheck::oat {

Symbol numbered(char prefix, std::size_t number) { return Symbol(prefix + std::to_string(number)); }

List<Symbol> common_names() {
  static const std::array names{Symbol("a"), Symbol("b"), Symbol("c"), Symbol("i"),
                                Symbol("p"), Symbol("x"), Symbol("y"), Symbol("z")};
  return {names.data(), names.size()};
}

bool is_writable(const Type& type) {
  const auto* array = as<ArrayType>(type);
  return array != nullptr ? is_writable(*array->element) : !is<BotType>(type);
}

bool ClassPlan::has_field(Symbol member) const {
  return std::any_of(fields.begin(), fields.end(),
                     [&](const Variable& field) { return field.name == member; });
}

bool ClassPlan::has_method(Symbol member) const {
  return std::any_of(methods.begin(), methods.end(),
                     [&](const Routine& method) { return method.signature.name == member; });
}

// A field that must be initialised has a type over earlier classes, so that construction ends. Most fields
// are named by their slot, so siblings have fields of one name and different types.
void Hierarchy::plan(std::size_t count) {
  constexpr std::size_t letters = 26;
  std::size_t bare = count > 0 && choices_.chance(1, 6) ? 1 + choices_.below(3) : 0;
  count += bare;
  classes_.clear();
  classes_.reserve(count + 1);
  classes_.push_back({.name = prelude().object->name, .constructor = Constructor{}});
  if (choices_.chance(1, 12)) classes_.front().fields.push_back(prelude().object->fields.front());
  for (std::size_t i = 0; i < count; ++i, ++planned_) {
    const Symbol name = planned_ < letters ? Symbol(std::string(1, static_cast<char>('A' + planned_)))
                                           : numbered('C', planned_);
    const std::size_t parent = choices_.chance(1, 2) ? i : choices_.below(i + 1);
    classes_.push_back({name, &classes_[parent], parent != 0 || choices_.chance(1, 4),
                        bare > 0 && choices_.below(count - i) < bare});
    if (classes_.back().bare) --bare;
  }
  for (std::size_t i = 1; i <= count; ++i) {
    ClassPlan& each = classes_[i];
    each.fields = each.parent->fields;
    for (std::size_t own = each.bare ? 0 : choices_.choose({8, 15, 10, 4, 1}); own > 0; --own) {
      Symbol name = choices_.chance(1, 3) ? choices_.pick(common_names()) : Symbol();
      if (name.empty() || each.has_field(name)) name = numbered('v', each.fields.size());
      each.fields.push_back({{}, random_type(i, 0, true), name});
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
  if (is<BotType>(lower)) return upper.nullable;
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

Type Hierarchy::random_type(std::size_t usable, unsigned level, bool nullable_elements) {
  switch (choices_.choose({6, 2, 7, level == 0 || nullable_elements ? 3U : 0U})) {
    case 0: return int_type;
    case 1: return bool_type;
    case 2: return random_reference(usable, level, nullable_elements);
    default:
      return or_null(random_reference(level == 0 ? classes_.size() : usable, level, nullable_elements));
  }
}

Type Hierarchy::random_reference(std::size_t usable, unsigned level, bool nullable_elements) {
  static constexpr std::array array_weights{3U, 3U, 1U, 0U};
  switch (choices_.choose({2, usable > 1 ? 6U : 1U, array_weights[level]})) {
    case 0: return string_type;
    case 1: return class_type(classes_[choices_.below(usable)].name);
    default: return array_of(random_type(usable, level + 1, nullable_elements));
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

// One change, at any depth.
Type Hierarchy::edited(const Type& type) {
  const auto* array = as<ArrayType>(type);
  const auto as_nullable_as_before = [&](Type other) {
    other.nullable = type.nullable && is_reference(other);
    return other;
  };
  enum Edit : std::uint8_t { other_sort, nullability, other_class, element, wrapped, unwrapped, null };
  switch (choices_.choose({3, is_reference(type) ? 5U : 0U, is<ClassType>(type) ? 8U : 0U,
                           array != nullptr ? 10U : 0U, 1, array != nullptr ? 1U : 0U,
                           is_reference(type) ? 3U : 1U})) {
    case nullability: return {{}, type.form, !type.nullable};
    case other_class: {
      const std::optional<Type> related =
          choices_.chance(1, 2) ? narrower(non_null(type)) : wider(or_null(type));
      return as_nullable_as_before(related && !choices_.chance(1, 2) ? *related : random_class());
    }
    case element: return as_nullable_as_before(array_of(edited(*array->element)));
    case wrapped: return as_nullable_as_before(array_of(non_null(type)));
    case unwrapped: return *array->element;
    case null: return bot_type;
    default:
      return as_nullable_as_before(choices_.pick(std::array{
          int_type, bool_type, string_type, class_type(classes_.front().name), array_type(&int_type)}));
  }
}

template <class Wanted>
Type Hierarchy::edited_until(const Type& type, const Wanted& wanted) {
  for (int attempt = 0; attempt < 8 && !is<UnitType>(type); ++attempt) {
    Type other = edited(type);
    if (choices_.chance(1, 5)) other = edited(other);
    if ((other.nullable || is_built(other)) && wanted(other)) return other;
  }
  return is<IntType>(type) ? bool_type : int_type;
}

Type Hierarchy::near(const Type& type) {
  return edited_until(type, [&](const Type& other) {
    return !is_subtype(other, type) && (is_writable(other) || !other.nullable);
  });
}

Type Hierarchy::written_non_subtype(const Type& type) {
  return edited_until(type,
                      [&](const Type& other) { return is_writable(other) && !is_subtype(other, type); });
}

Type Hierarchy::written_non_supertype(const Type& type) {
  return edited_until(type,
                      [&](const Type& other) { return is_writable(other) && !is_subtype(type, other); });
}

}  // namespace soundcheck::oat
