#include "syntax/oatlite/builtins.hpp"

namespace soundcheck::oatlite {

const std::array<Function, 5>& functions() {
  static const std::array<Function, 5> all{{
      {Builtin::print_int, Symbol("print_int"), {Type::integer}, std::nullopt},
      {Builtin::print_string, Symbol("print_string"), {Type::string}, std::nullopt},
      {Builtin::string_of_int, Symbol("string_of_int"), {Type::integer}, Type::string},
      {Builtin::string_cat, Symbol("string_cat"), {Type::string, Type::string}, Type::string},
      {Builtin::length_of_string, Symbol("length_of_string"), {Type::string}, Type::integer},
  }};
  return all;
}

const Function* find_function(Symbol name) {
  for (const Function& function : functions()) {
    if (function.name == name) return &function;
  }
  return nullptr;
}

}  // namespace soundcheck::oatlite
