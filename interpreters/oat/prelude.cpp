#include "interpreters/oat/prelude.hpp"

#include <algorithm>

#include "syntax/oat/parser.hpp"

namespace soundcheck::oat {
namespace {

constexpr const char* prelude_text = R"(
class Object {
  string _name;
  new()() {}
  string get_name() { return this._name; }
};

int program(int argc, string[] argv) extern

unit print_string(string s) extern
unit print_int(int n) extern
unit print_bool(bool b) extern
int length_of_array(int[] a) extern  /* CALL_BUILTIN lets it take any array. */
int[] alloc_array(int size) extern
int length_of_string(string s) extern
string string_cat(string left, string right) extern
string string_of_int(int n) extern
int int_of_string(string s) extern
string string_of_bool(bool b) extern
bool bool_of_string(string s) extern
string string_of_array(int[] codes) extern
int[] array_of_string(string s) extern
string string_alloc(int size) extern
int string_at(string s, int index) extern
unit string_set(string s, int index, int code) extern
int random_int() extern
unit oat_abort(int status) extern
string read_file(string name) extern
int write_file(string name, string text) extern
int oat_div(int dividend, int divisor) extern
int oat_mod(int dividend, int divisor) extern
)";

Prelude read_prelude() {
  static Arena arena;
  Source source("prelude", prelude_text);
  const List<TopLevel> declared = parse(source, arena)->declarations;
  ListBuilder<LibraryFunction> library(arena);
  for (const TopLevel& function : declared.drop(2)) {
    library.push({static_cast<Builtin>(library.size()), &std::get<Extern>(function).signature});
  }
  return {.object = &std::get<ClassDeclaration>(declared[0]),
          .entry = &std::get<Extern>(declared[1]).signature,
          .library = library.list()};
}

const LibraryFunction* find(List<LibraryFunction> functions, Symbol name) {
  for (const LibraryFunction& function : functions) {
    if (function.signature->name == name) return &function;
  }
  return nullptr;
}

}  // namespace

const LibraryFunction* Prelude::builtin(Symbol name) const {
  return find(library.take(static_cast<std::size_t>(Builtin::oat_div)), name);
}

const LibraryFunction* Prelude::supplier(const Signature& external) const {
  const LibraryFunction* const named = find(library, external.name);
  return named != nullptr && same_function_type(*named->signature, external) ? named : nullptr;
}

const Prelude& prelude() {
  static const Prelude instance = read_prelude();
  return instance;
}

bool same_function_type(const Signature& left, const Signature& right) {
  return same_type(left.result, right.result) &&
         std::equal(
             left.parameters.begin(), left.parameters.end(), right.parameters.begin(), right.parameters.end(),
             [](const Variable& one, const Variable& other) { return same_type(one.type, other.type); });
}

}  // namespace soundcheck::oat
