#include "properties/oatlite/expression_generator.hpp"

#include <array>
#include <limits>
#include <vector>

namespace soundcheck::oatlite {
namespace {

using namespace std::string_view_literals;

const std::vector<Symbol>& names() {
  static const std::vector<Symbol> stock = [] {
    std::vector<Symbol> all;
    for (const char& letter : "xyzabcdefghijkmnpqrstuvw"sv) all.emplace_back(std::string_view(&letter, 1));
    // These catch a careless lexer, and one table for both variables and functions.
    for (const std::string_view word : {"x1", "if_", "print_int"}) all.emplace_back(word);
    return all;
  }();
  return stock;
}

// Arithmetic on these wraps.
constexpr std::array large_numbers{255, 46341, 65536, 1 << 30, std::numeric_limits<std::int32_t>::max()};
constexpr std::array strings{""sv, "a"sv, "bc"sv, " "sv, "oat"sv, "12"sv, "\n"sv, "\t\"\\"sv, "/*"sv};

}  // namespace

// Mostly one of the first few, so that names come back after their blocks end.
std::optional<Symbol> ExpressionGenerator::free_name() {
  const std::size_t first = choices_.below(choices_.chance(1, 8) ? names().size() : 3);
  for (std::size_t i = first; i < first + names().size(); ++i) {
    if (const Symbol name = names()[i % names().size()]; locals_.find(name) == nullptr) return name;
  }
  return std::nullopt;
}

const Expr* ExpressionGenerator::expression(Type goal, int size, Fault fault) {
  const Type other = goal == Type::integer ? Type::string : Type::integer;
  return expression(choices_.fault(fault) ? other : goal, size);
}

const Expr* ExpressionGenerator::expression(Type goal, int size) {
  if (size <= 1) return leaf(goal);
  if (goal == Type::integer) {
    return size > 2 && choices_.choose({1, 5}) == 1 ? operation(size)
                                                    : value_call(Builtin::length_of_string, size);
  }
  return value_call(size > 2 && choices_.choose({1, 2}) == 1 ? Builtin::string_cat : Builtin::string_of_int,
                    size);
}

const Expr* ExpressionGenerator::leaf(Type goal) {
  if (const auto stray = stray_variable(goal, Fault::unknown_variable)) return variable(*stray);
  if (choices_.chance(2, 3)) {
    const Local* const local = pick([&](const Local& each) { return each.type == goal; });
    if (local != nullptr) return variable(local->name);
  }
  return arena_.make<Expr>(Span{}, constant(goal));
}

std::optional<Symbol> ExpressionGenerator::stray_variable(Type goal, Fault unknown) {
  if (choices_.fault(unknown)) return free_name();
  const auto stale = locals_.stale(choices_, [&](const Local& local) { return local.type == goal; });
  return stale ? std::optional(stale->name) : std::nullopt;
}

Constant ExpressionGenerator::constant(Type goal) {
  if (goal == Type::string) return {choices_.pick(strings)};
  switch (choices_.choose({6, 3, 1})) {
    case 0: return {choices_.between(0, 2)};
    case 1: return {choices_.between(3, 20)};
    default: return {choices_.pick(large_numbers)};
  }
}

const Expr* ExpressionGenerator::operation(int size) {
  const auto op = static_cast<Operator>(choices_.choose({3, 2, 3, 2}));
  const Type operands = choices_.fault(Fault::both_operands) ? Type::string : Type::integer;
  const int left_size = choices_.between(1, size - 2);
  const Expr* const left = expression(operands, left_size, Fault::left_operand);
  return binary(op, left, expression(operands, size - 1 - left_size, Fault::right_operand));
}

const Expr* ExpressionGenerator::value_call(Builtin builtin, int size) {
  if (choices_.fault(Fault::result_in_expression)) {
    builtin = choices_.chance(1, 2) ? Builtin::print_string : Builtin::print_int;
  }
  return arena_.make<Expr>(Span{}, call(builtin, size,
                                        {Fault::function_in_expression, Fault::arity_in_expression,
                                         Fault::argument_in_expression}));
}

Call ExpressionGenerator::statement_call(int size) {
  const Builtin builtin =
      choices_.fault(Fault::result_in_statement)
          ? choices_.pick(std::array{Builtin::string_of_int, Builtin::string_cat, Builtin::length_of_string})
          : choices_.pick(std::array{Builtin::print_int, Builtin::print_string});
  return call(builtin, size,
              {Fault::function_in_statement, Fault::arity_in_statement, Fault::argument_in_statement});
}

Call ExpressionGenerator::call(Builtin builtin, int size, CallFaults faults) {
  const Function& function = functions()[static_cast<std::size_t>(builtin)];
  const Symbol name = choices_.fault(faults.function) ? choices_.pick(names()) : function.name;
  std::size_t count = function.parameters.size();
  if (choices_.fault(faults.arity)) count = (count + 1 + choices_.below(3)) % 4;
  ListBuilder<Expr> arguments(arena_);
  for (std::size_t i = 0; i < count; ++i) {
    const Type type = function.parameters[i % function.parameters.size()];
    arguments.push(*expression(type, (size - 1) / static_cast<int>(count), faults.argument));
  }
  return {name, arguments.list()};
}

}  // namespace soundcheck::oatlite
