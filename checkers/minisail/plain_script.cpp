#include "checkers/minisail/plain_script.hpp"

#include <algorithm>
#include <array>

namespace soundcheck::minisail {
namespace {

constexpr unsigned max_depth = 200;
constexpr std::size_t max_constants = 200;  // They are looked up one by one.

using Unary = Z3_ast (*)(Z3_context, Z3_ast);
using Binary = Z3_ast (*)(Z3_context, Z3_ast, Z3_ast);
using Variadic = Z3_ast (*)(Z3_context, unsigned, const Z3_ast*);
template <class Make, std::size_t count>
using Table = std::array<std::pair<std::string_view, Make>, count>;

constexpr Table<Unary, 2> unary{{{"not", Z3_mk_not}, {"-", Z3_mk_unary_minus}}};
constexpr Table<Binary, 8> binary{{{"=", Z3_mk_eq},
                                   {"<=", Z3_mk_le},
                                   {"<", Z3_mk_lt},
                                   {">=", Z3_mk_ge},
                                   {">", Z3_mk_gt},
                                   {"=>", Z3_mk_implies},
                                   {"div", Z3_mk_div},
                                   {"mod", Z3_mk_mod}}};
constexpr Table<Variadic, 6> variadic{{{"and", Z3_mk_and},
                                       {"or", Z3_mk_or},
                                       {"+", Z3_mk_add},
                                       {"-", Z3_mk_sub},
                                       {"*", Z3_mk_mul},
                                       {"distinct", Z3_mk_distinct}}};

template <class Make, std::size_t count>
Make maker_of(const Table<Make, count>& table, std::string_view name) {
  const auto found =
      std::find_if(table.begin(), table.end(), [&](const auto& row) { return row.first == name; });
  return found != table.end() ? found->second : nullptr;
}

struct Constructor {
  std::string name;
  std::vector<std::string> selectors{};
  std::vector<Z3_sort> sorts{};  ///< Null for the datatype itself.
};

// Z3 knows a datatype by its name, and its own reader may declare the same one in this context.
Z3_symbol own_symbol(const z3::context& context, const std::string& name) {
  return Z3_mk_string_symbol(context, ("plain " + name).c_str());
}

z3::sort make_datatype(z3::context& context, const std::string& name,
                       const std::vector<Constructor>& constructors) {
  std::vector<Z3_constructor> made;
  for (const Constructor& each : constructors) {
    std::vector<Z3_symbol> selectors;
    selectors.reserve(each.selectors.size());
    for (const std::string& selector : each.selectors) selectors.push_back(own_symbol(context, selector));
    std::vector<unsigned> recursion(selectors.size(), 0);
    made.push_back(Z3_mk_constructor(
        context, own_symbol(context, each.name), own_symbol(context, "is " + each.name),
        static_cast<unsigned>(selectors.size()), selectors.data(), each.sorts.data(), recursion.data()));
  }
  Z3_sort sort =
      Z3_mk_datatype(context, own_symbol(context, name), static_cast<unsigned>(made.size()), made.data());
  const std::optional<z3::sort> held =
      sort != nullptr ? std::optional(z3::sort(context, sort)) : std::nullopt;
  for (Z3_constructor each : made) Z3_del_constructor(context, each);
  if (!held) throw z3::exception("the datatype has no value");
  return *held;
}

}  // namespace

PlainScriptReader::PlainScriptReader(z3::context& context)
    : context_(context), sorts_{{"Int", context.int_sort()}, {"Bool", context.bool_sort()}} {}

std::optional<z3::expr_vector> PlainScriptReader::read(std::string_view text) {
  rest_ = text;
  bound_.clear();
  z3::expr_vector assertions(context_);
  for (std::string_view open = token(); !open.empty(); open = token()) {
    if (open != "(" || !command(assertions) || !tokens(")")) return std::nullopt;
  }
  return assertions;
}

// Empty at the end.
std::string_view PlainScriptReader::token() {
  rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of(" \n")));
  const std::string_view next = rest_.substr(0, std::max<std::size_t>(1, rest_.find_first_of(" \n()")));
  rest_.remove_prefix(next.size());
  return next;
}

// Whether the next tokens are these characters.
bool PlainScriptReader::tokens(std::string_view expected) {
  return std::all_of(expected.begin(), expected.end(),
                     [&](char c) { return token() == std::string_view(&c, 1); });
}

bool PlainScriptReader::command(z3::expr_vector& assertions) {
  const std::string_view name = token();
  if (name == "declare-const") return declare_constant();
  if (name == "declare-datatypes") return declare_datatype();
  const std::optional<z3::expr> assertion = name == "assert" ? term(token(), 0) : std::nullopt;
  if (!assertion || !assertion->is_bool()) return false;
  assertions.push_back(*assertion);
  return true;
}

bool PlainScriptReader::declare_constant() {
  const std::string_view name = token();
  const auto sort = sorts_.find(std::string(token()));
  if (sort == sorts_.end() || bound_.size() >= max_constants) return false;
  bound_.emplace_back(name, context_.constant(std::string(name).c_str(), sort->second));
  return true;
}

// ((name 0)) (((constructor (selector sort) …) …))
bool PlainScriptReader::declare_datatype() {
  if (!tokens("((")) return false;
  const std::string name(token());
  if (!tokens("0))((")) return false;
  std::vector<Constructor> constructors;
  std::string_view next;
  while ((next = token()) == "(") {
    Constructor& constructor = constructors.emplace_back(std::string(token()));
    while ((next = token()) == "(") {
      constructor.selectors.emplace_back(token());
      const std::string part(token());
      if ((part != name && !sorts_.contains(part)) || !tokens(")")) return false;
      constructor.sorts.push_back(part == name ? nullptr : static_cast<Z3_sort>(sorts_.at(part)));
    }
    if (next != ")") return false;
  }
  if (next != ")" || !tokens(")") || constructors.empty()) return false;
  if (sorts_.contains(name)) return true;

  const z3::sort& sort = sorts_.emplace(name, make_datatype(context_, name, constructors)).first->second;
  for (unsigned i = 0; i < constructors.size(); ++i) {
    functions_.emplace(constructors[i].name,
                       z3::func_decl(context_, Z3_get_datatype_sort_constructor(context_, sort, i)));
    for (unsigned j = 0; j < constructors[i].selectors.size(); ++j) {
      functions_.emplace(
          constructors[i].selectors[j],
          z3::func_decl(context_, Z3_get_datatype_sort_constructor_accessor(context_, sort, i, j)));
    }
  }
  return true;
}

std::optional<z3::expr> PlainScriptReader::term(std::string_view first, unsigned depth) {
  if (first.empty() || depth > max_depth) return std::nullopt;
  if (first != "(") return atom(first);
  const std::string_view function = token();
  if (function == "let") return let(depth);
  std::vector<z3::expr> operands;
  for (std::string_view next = token(); next != ")"; next = token()) {
    const std::optional<z3::expr> operand = term(next, depth + 1);
    if (!operand) return std::nullopt;
    operands.push_back(*operand);
  }
  return operands.empty() ? std::nullopt : application(function, operands);
}

// ((name value)) body)
std::optional<z3::expr> PlainScriptReader::let(unsigned depth) {
  if (!tokens("((")) return std::nullopt;
  const std::string_view name = token();
  const std::optional<z3::expr> value = term(token(), depth + 1);
  if (!value || !tokens("))")) return std::nullopt;
  bound_.emplace_back(name, *value);
  const std::optional<z3::expr> body = term(token(), depth + 1);
  bound_.pop_back();
  return tokens(")") ? body : std::nullopt;
}

std::optional<z3::expr> PlainScriptReader::atom(std::string_view word) {
  if (word == "true" || word == "false") return context_.bool_val(word == "true");
  if (word.find_first_not_of("0123456789") == std::string_view::npos)
    return context_.int_val(std::string(word).c_str());
  const auto found =
      std::find_if(bound_.rbegin(), bound_.rend(), [&](const auto& each) { return each.first == word; });
  return found != bound_.rend() ? found->second : application(word, {});
}

std::optional<z3::expr> PlainScriptReader::application(std::string_view function,
                                                       const std::vector<z3::expr>& operands) {
  const std::vector<Z3_ast> raw(operands.begin(), operands.end());
  const auto count = static_cast<unsigned>(raw.size());
  Z3_ast made = nullptr;
  if (const Unary one = count == 1 ? maker_of(unary, function) : nullptr) {
    made = one(context_, raw[0]);
  } else if (const Binary two = count == 2 ? maker_of(binary, function) : nullptr) {
    made = two(context_, raw[0], raw[1]);
  } else if (const Variadic many = count >= 2 ? maker_of(variadic, function) : nullptr) {
    made = many(context_, count, raw.data());
  } else if (function == "abs" && count == 1 && operands[0].is_int()) {
    return z3::ite(operands[0] >= 0, operands[0], -operands[0]);
  } else if (const auto known = functions_.find(std::string(function));
             known != functions_.end() && known->second.arity() == count) {
    made = Z3_mk_app(context_, known->second, count, raw.data());
  }
  if (made == nullptr) return std::nullopt;
  context_.check_error();
  return z3::expr(context_, made);
}

}  // namespace soundcheck::minisail
