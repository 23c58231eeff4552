#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "properties/choices.hpp"
#include "syntax/arena.hpp"
#include "syntax/oat2/tree.hpp"

namespace soundcheck::oat2 {

/// Such as `f3`.
Symbol numbered(char letter, std::size_t number);

/// The structs of one random program, and the types that can be made of them. A value of each such type can
/// be written down. It has a subtyping of its own, so that the generator shares no mistake with the checker.
class Universe {
 public:
  /// Unless `any_nullable`, a nullable function returns no reference, since the course's parser has no sure
  /// way to write one that does.
  Universe(Choices& choices, Arena& arena, bool any_nullable);

  [[nodiscard]] std::span<const Struct> structs() const { return structs_; }
  /// Null unless the type is that of a declared struct, nullable or not.
  [[nodiscard]] const Struct* struct_of(const Type& type) const;
  [[nodiscard]] bool subtype(const Type& lower, const Type& upper) const;

  const Type& random_type(unsigned depth = 2);
  const Type& random_reference(unsigned depth = 2);
  const Type& random_result(unsigned depth);
  /// These may give the type itself.
  const Type& random_subtype(const Type& type) { return relative(type, true); }
  const Type& random_supertype(const Type& type) { return relative(type, false); }
  /// No subtype of `type`, but like it except for one change, at any depth.
  const Type& wrong_type(const Type& type);
  /// Declares one more struct, which no random type will name.
  const Type& add_struct(const std::vector<Variable>& fields);
  /// A reference type that names an undeclared struct somewhere.
  const Type& haunted();
  Symbol undeclared_name();
  /// A name that none of these fields has.
  Symbol new_field_name(std::span<const Variable> fields);

  const Type& keep(const Type& type) { return *arena_.make<Type>(type); }
  const Type& array_of(const Type& element) { return keep({{}, ArrayType{&element}}); }
  const Type& function_of(List<const Type*> parameters, const Type& result) {
    return keep({{}, FunctionType{parameters, &result}});
  }
  /// The reference itself, where it may not be nullable.
  const Type& nullable(const Type& reference);
  const Type& present(const Type& type) { return keep(non_null(type)); }

 private:
  void add_random_struct();
  void declare(Symbol name, const std::vector<Variable>& fields);
  void disturb(std::vector<Variable>& fields);
  const Type& field_type();
  /// About how many nodes the least value of the type has; very many if it needs a struct that is yet to
  /// come.
  [[nodiscard]] std::size_t bulk(const Type& type) const;
  const Type& random_function(unsigned depth);
  const Type& relative(const Type& type, bool below);
  const Type& changed(const Type& type);
  const Type& changed_function(const FunctionType& function);

  Choices& choices_;
  Arena& arena_;
  bool any_nullable_;
  std::vector<const Type*> named_;  ///< Of all the structs, those yet to come included.
  std::vector<Struct> structs_;
  std::vector<std::size_t> bulks_;
};

}  // namespace soundcheck::oat2
