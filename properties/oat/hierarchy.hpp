#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "properties/choices.hpp"
#include "syntax/arena.hpp"
#include "syntax/oat/tree.hpp"

namespace soundcheck::oat {

/// Something that the generator may call.
struct Routine {
  Signature signature;
  unsigned cost = 1;       ///< An estimate of the steps that a call takes.
  bool recursive = false;  ///< The first argument bounds the depth.
};

/// A class as the generator plans it. Its fields are fixed first, and its code comes later.
struct ClassPlan {
  Symbol name;
  const ClassPlan* parent = nullptr;
  bool names_parent = false;
  std::vector<Variable> fields{};  ///< Inherited ones first.
  std::vector<Routine> methods{};  ///< Those that may be called so far, inherited ones included.
  std::vector<Function> own_methods{};
  std::optional<Constructor> constructor{};
  unsigned cost = 4;

  [[nodiscard]] bool descends_from(const ClassPlan& ancestor) const {
    return this == &ancestor || (parent != nullptr && parent->descends_from(ancestor));
  }
  [[nodiscard]] List<Variable> own_fields() const {
    return List<Variable>(fields.data(), fields.size()).drop(parent->fields.size());
  }
};

/// A random tree of classes, and the types over it. It has its own subtyping, so that the checker is tested
/// against something other than itself.
class Hierarchy {
 public:
  Hierarchy(Choices& choices, Arena& arena, std::size_t count);

  /// Object first, and parents before children.
  [[nodiscard]] std::vector<ClassPlan>& classes() { return classes_; }
  [[nodiscard]] const ClassPlan* class_of(const Type& type) const;
  [[nodiscard]] bool is_subtype(const Type& lower, const Type& upper) const;
  /// Whether every class in the type has its constructor yet.
  [[nodiscard]] bool is_built(const Type& type) const;

  /// A type with values that can be made now: a class that is not yet built comes only as nullable.
  Type random_type() { return random_type(built_count(), 2, true); }
  /// The same, with values that even a global's initialiser can pass: it has no way to write a nullable
  /// element.
  Type random_argument_type() { return random_type(built_count(), 2, false); }
  Type random_reference();
  Type array_of(const Type& element) { return array_type(arena_.make<Type>(element)); }

  /// None if the type is no class.
  [[nodiscard]] List<const ClassPlan*> built_children(const Type& type) const;
  /// `ancestor` or a class below it. If `built`, the ancestor must be built, and so is the result.
  const ClassPlan& random_descendant(const ClassPlan& ancestor, bool built);
  const ClassPlan& random_ancestor(const ClassPlan& descendant);
  /// A proper supertype, if there is one.
  std::optional<Type> wider(const Type& type);
  /// A proper subtype that is built, if there is one.
  std::optional<Type> narrower(const Type& type);
  /// A type that is close to this one, and no subtype of it.
  Type near(const Type& type);

 private:
  [[nodiscard]] std::size_t built_count() const;
  Type random_type(std::size_t usable, unsigned depth, bool nullable_elements);
  Type random_reference(std::size_t usable, unsigned depth, bool nullable_elements);

  Choices& choices_;
  Arena& arena_;
  std::vector<ClassPlan> classes_;
};

/// A name such as `f2`.
Symbol numbered(char prefix, std::size_t number);

}  // namespace soundcheck::oat
