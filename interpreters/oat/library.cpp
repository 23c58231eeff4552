#include "interpreters/oat/library.hpp"

#include <algorithm>
#include <array>

#include "syntax/text.hpp"

namespace soundcheck::oat {
namespace {

Value length(std::size_t size) { return Value::integer(static_cast<std::int64_t>(size)); }
Value code_of(char character) { return Value::integer(static_cast<unsigned char>(character)); }

/// As C's `atoi`: the digits after any spaces and a sign, or 0 if there are none. It wraps.
Value leading_integer(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  std::uint32_t bits = 0;
  for (const char digit : text.substr(0, text.find_first_not_of("0123456789"))) {
    bits = bits * 10 + static_cast<std::uint32_t>(digit - '0');
  }
  return Value::integer(negative ? 0U - bits : bits);
}

}  // namespace

std::string_view name_of(ErrorKind kind) {
  return std::array{"fail", "out-of-bounds", "uninitialised", "unlinked",
                    "builtin"}[static_cast<std::size_t>(kind)];
}

bool Library::takes(const LibraryFunction& function, Values arguments) const {
  const auto fits = [&](Value value, const Variable& parameter) {
    if (is<IntType>(parameter.type)) return value.is(Value::Kind::integer);
    if (is<BoolType>(parameter.type)) return value.is(Value::Kind::boolean);
    if (is<StringType>(parameter.type)) return heap_.string(value) != nullptr;
    return (function.builtin == Builtin::length_of_array ? heap_.array(value)
                                                         : heap_.array_of_integers(value)) != nullptr;
  };
  const List<Variable> parameters = function.signature->parameters;
  return std::equal(arguments.begin(), arguments.end(), parameters.begin(), parameters.end(), fits);
}

std::optional<RunError> Library::failure(Builtin builtin, Values arguments) const {
  const auto error = [&](ErrorKind kind, const std::string& message) {
    return RunError{kind, heap_.arena().text(message)};
  };
  switch (builtin) {
    case Builtin::alloc_array:
    case Builtin::string_alloc:
      if (arguments[0].number() >= 0) break;
      return error(ErrorKind::out_of_bounds, compose("the size {} is negative", arguments[0].number()));
    case Builtin::string_at:
    case Builtin::string_set:
      if (arguments[1].bits < heap_.at(arguments[0]).characters.size()) break;
      return error(ErrorKind::out_of_bounds,
                   compose("the index {} is outside the string", arguments[1].number()));
    case Builtin::oat_abort:
      return error(ErrorKind::builtin, compose("aborted with status {}", arguments[0].number()));
    case Builtin::read_file:
      if (world_.files.contains(text(arguments[0]))) break;
      return error(ErrorKind::builtin, compose("no file named '{}' has been written", text(arguments[0])));
    case Builtin::oat_div:
    case Builtin::oat_mod:
      if (arguments[1].number() != 0) break;
      return error(ErrorKind::builtin, "division by zero");
    default: break;
  }
  return std::nullopt;
}

std::size_t Library::bytes_needed(Builtin builtin, Values arguments) const {
  switch (builtin) {
    case Builtin::alloc_array: return arguments[0].bits * sizeof(Value);
    case Builtin::string_alloc: return arguments[0].bits;
    case Builtin::array_of_string: return text(arguments[0]).size() * sizeof(Value);
    case Builtin::string_of_array: return heap_.at(arguments[0]).slots.size();
    case Builtin::string_cat:
    case Builtin::write_file: return text(arguments[0]).size() + text(arguments[1]).size();
    case Builtin::read_file: return world_.files.at(text(arguments[0])).size();
    default: return 0;
  }
}

Value Library::call(Builtin builtin, Values arguments) {
  const auto number = [&](std::size_t index) { return std::int64_t{arguments[index].number()}; };
  switch (builtin) {
    case Builtin::print_string: return print(text(arguments[0]));
    case Builtin::print_int:
    case Builtin::print_bool: return print(std::to_string(number(0)));
    case Builtin::length_of_array: return length(heap_.at(arguments[0]).slots.size());
    case Builtin::alloc_array: return heap_.new_cell({Cell::Kind::int_array}, arguments[0].bits);
    case Builtin::length_of_string: return length(text(arguments[0]).size());
    case Builtin::string_cat: return heap_.new_string(text(arguments[0]), text(arguments[1]));
    case Builtin::string_of_int: return heap_.new_string(std::to_string(number(0)));
    case Builtin::int_of_string: return leading_integer(text(arguments[0]));
    case Builtin::string_of_bool: return heap_.new_string(number(0) != 0 ? "true" : "false");
    case Builtin::bool_of_string: return Value::boolean(text(arguments[0]) == "true");
    case Builtin::string_of_array: return heap_.string_of_array(arguments[0]);
    case Builtin::array_of_string: return heap_.array_of_string<unsigned char>(arguments[0]);
    case Builtin::string_alloc: return heap_.new_string(arguments[0].bits);
    case Builtin::string_at: return code_of(heap_.at(arguments[0]).characters[arguments[1].bits]);
    case Builtin::string_set:
      heap_.at(arguments[0]).characters[arguments[1].bits] = static_cast<char>(number(2));
      break;
    case Builtin::random_int:
      world_.random = world_.random * 1103515245U + 12345U;
      return Value::integer(world_.random >> 16U & 0x7FFFU);
    case Builtin::oat_abort: break;
    case Builtin::read_file: return heap_.new_string(world_.files.at(text(arguments[0])));
    case Builtin::write_file:
      world_.files[heap_.arena().text(text(arguments[0]))] = heap_.arena().text(text(arguments[1]));
      return length(text(arguments[1]).size());
    case Builtin::oat_div: return Value::integer(number(0) / number(1));
    case Builtin::oat_mod: return Value::integer(number(0) % number(1));
  }
  return {};
}

Value Library::print(std::string_view text) {
  world_.output += text;
  return {};
}

}  // namespace soundcheck::oat
