#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "syntax/oat/tree.hpp"
#include "syntax/rule_set.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::oat {

class Class;

/// A field or a method. The two share one name space.
struct Member {
  const Class* owner;
  const Variable* field = nullptr;
  const Function* method = nullptr;
  std::uint32_t slot = 0;  ///< A field's place in an object.
};

/// A class with its place in the hierarchy, and the layout of its objects: inherited fields come first.
class Class {
 public:
  Class(const ClassDeclaration& declaration, const Class* parent);
  Class(const Class&) = delete;
  Class& operator=(const Class&) = delete;

  [[nodiscard]] const ClassDeclaration& declaration() const { return declaration_; }
  [[nodiscard]] const Constructor& constructor() const { return declaration_.constructor; }
  [[nodiscard]] Symbol name() const { return declaration_.name; }
  [[nodiscard]] const Type& type() const { return type_; }
  /// Null for a root, and for a class whose parent is not declared before it.
  [[nodiscard]] const Class* parent() const { return parent_; }
  [[nodiscard]] bool descends_from(const Class& ancestor) const;
  /// Null if the two have different roots.
  [[nodiscard]] const Class* nearest_common_ancestor(const Class& other) const;

  [[nodiscard]] const Member* own_member(Symbol name) const { return members_.find(name); }
  /// The nearest member of that name, in this class or above it.
  [[nodiscard]] const Member* member(Symbol name) const;

  [[nodiscard]] std::uint32_t first_slot() const { return first_slot_; }
  [[nodiscard]] std::uint32_t slot_count() const {
    return first_slot_ + static_cast<std::uint32_t>(fields_.size());
  }
  [[nodiscard]] const Variable& field_at(std::uint32_t slot) const;

  friend bool operator==(const Class& left, const Class& right) {
    return &left.declaration_ == &right.declaration_;
  }

 private:
  [[nodiscard]] const Class* ancestor_at(std::uint32_t depth) const;

  const ClassDeclaration& declaration_;
  const Class* parent_;
  Type type_;
  std::uint32_t depth_;
  std::uint32_t first_slot_;
  std::vector<const Variable*> fields_;
  Scope<Member> members_;
};

/// An entry of Δ.
struct Callee {
  const Signature* signature;
  const Function* definition;  ///< Null for an extern.
};

/// A program's classes and functions by name: Σ and Δ. It judges nothing, and can be made for any program.
/// Where a name is declared twice, here or among the members of a class, the first declaration counts.
class Definitions {
 public:
  Definitions(const Program& program, const RuleSet& rules);

  [[nodiscard]] const Class& object() const { return classes_.front(); }
  /// Object, and then one for each class declaration, in order.
  [[nodiscard]] const std::deque<Class>& classes() const { return classes_; }

  [[nodiscard]] const Class* find_class(Symbol name) const {
    const Class* const* found = class_names_.find(name);
    return found == nullptr ? nullptr : *found;
  }
  [[nodiscard]] const Callee* find_function(Symbol name) const { return functions_.find(name); }

 private:
  void add(const ClassDeclaration& declaration, const Class* parent);
  void add(Callee callee);

  std::deque<Class> classes_;
  Scope<const Class*> class_names_;
  Scope<Callee> functions_;
};

}  // namespace soundcheck::oat
