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
  bool bare = false;               ///< It has next to nothing of its own, and so deepens the tree cheaply.
  std::vector<Variable> fields{};  ///< Inherited ones first.
  std::vector<Routine> methods{};  ///< Those that may be called so far, inherited ones included.
  std::vector<Function> own_methods{};
  std::optional<Constructor> constructor{};
  unsigned cost = 4;
  unsigned objects = 1;            ///< How many `new`s it takes to write one, with its arguments.
  std::size_t globals_needed = 0;  ///< How many globals must be declared before it.

  [[nodiscard]] bool has_field(Symbol member) const;
  [[nodiscard]] bool has_method(Symbol member) const;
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
  Hierarchy(Choices& choices, Arena& arena) : choices_(choices), arena_(arena) {}

  /// Forgets the classes so far, and plans `count` others, and perhaps some bare ones.
  void plan(std::size_t count);

  /// Object first, and parents before children.
  [[nodiscard]] std::vector<ClassPlan>& classes() { return classes_; }
  [[nodiscard]] const ClassPlan* class_of(const Type& type) const;
  [[nodiscard]] bool is_subtype(const Type& lower, const Type& upper) const;
  /// Whether every class in the type has its constructor yet.
  [[nodiscard]] bool is_built(const Type& type) const;

  /// A type with values that can be made now: a class that is not yet built comes only as nullable.
  Type random_type() { return random_type(built_count(), 0, true); }
  /// The same, with values that even a global's initialiser can pass: it has no way to write a nullable
  /// element.
  Type random_argument_type() { return random_type(built_count(), 0, false); }
  Type random_reference() { return random_reference(built_count(), 0, true); }
  Type random_class() { return class_type(classes_[choices_.below(built_count())].name); }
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

  // These give a type that differs a little from this one, at any depth, and that is built or nullable.
  /// No subtype. It may hold `bot`.
  Type near(const Type& type);
  /// No subtype, and one that a program can write.
  Type written_non_subtype(const Type& type);
  /// No supertype, and one that a program can write.
  Type written_non_supertype(const Type& type);

 private:
  [[nodiscard]] std::size_t built_count() const;
  // `level` counts the arrays around the type.
  Type random_type(std::size_t usable, unsigned level, bool nullable_elements);
  Type random_reference(std::size_t usable, unsigned level, bool nullable_elements);
  Type edited(const Type& type);
  template <class Wanted>
  Type edited_until(const Type& type, const Wanted& wanted);

  Choices& choices_;
  Arena& arena_;
  std::vector<ClassPlan> classes_;
  std::size_t planned_ = 0;
};

/// Whether a program can write the type: it has no `bot` in it.
bool is_writable(const Type& type);

/// The few names that variables, fields and methods of every kind share.
List<Symbol> common_names();

/// A name such as `f2`.
Symbol numbered(char prefix, std::size_t number);

}  // namespace soundcheck::oat
