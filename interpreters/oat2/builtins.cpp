#include "interpreters/oat2/builtins.hpp"

namespace soundcheck::oat2 {
namespace {

template <const Type*... Parameters>
Signature signature(const Type& result, std::string_view name) {
  static constexpr std::array parameters{Parameters...};
  return {Symbol(name), {{}, FunctionType{{parameters.data(), parameters.size()}, &result}}};
}

}  // namespace

const std::array<Signature, builtin_count>& builtins() {
  static const std::array all{
      signature<&string_type>(void_type, "print_string"),
      signature<&int_type>(void_type, "print_int"),
      signature<&bool_type>(void_type, "print_bool"),
      signature<&string_type>(int_type, "length_of_string"),
      signature<&string_type, &string_type>(string_type, "string_cat"),
      signature<&int_type>(string_type, "string_of_int"),
      signature<&string_type>(int_array_type, "array_of_string"),
      signature<&int_array_type>(string_type, "string_of_array"),
  };
  return all;
}

const Signature& entry_signature() {
  static const Signature entry = signature<&int_type, &string_array_type>(int_type, "program");
  return entry;
}

}  // namespace soundcheck::oat2
