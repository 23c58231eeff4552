#pragma once

#include <cstdint>

#include "syntax/oat/tree.hpp"

namespace soundcheck::oat {

/// In the order in which the prelude declares them.
enum class Builtin : std::uint8_t {
  print_string,
  print_int,
  print_bool,
  length_of_array,
  alloc_array,
  length_of_string,
  string_cat,
  string_of_int,
  int_of_string,
  string_of_bool,
  bool_of_string,
  string_of_array,
  array_of_string,
  string_alloc,
  string_at,
  string_set,
  random_int,
  oat_abort,
  read_file,
  write_file,
  // A program must declare these as externs.
  oat_div,
  oat_mod,
};

struct LibraryFunction {
  Builtin builtin;
  const Signature* signature;
};

/// What every program can name without declaring it.
struct Prelude {
  const ClassDeclaration* object;
  Symbol this_name{"this"};  ///< `this` is bound like a variable, under a name that no variable can have.
  Symbol name_field{"_name"};
  const Signature* entry;
  List<LibraryFunction> library;

  /// Null if there is none of that name.
  [[nodiscard]] const LibraryFunction* builtin(Symbol name) const;
  /// The library function that an extern links to: one with the same name and type. Null if there is none.
  [[nodiscard]] const LibraryFunction* supplier(const Signature& external) const;
};

const Prelude& prelude();

/// Whether the parameters and the results have the same types.
bool same_function_type(const Signature& left, const Signature& right);

}  // namespace soundcheck::oat
