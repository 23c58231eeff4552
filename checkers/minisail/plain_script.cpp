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

constexpr Table<Unary, 4> unary{{{"not", Z3_mk_not},
                                 {"-", Z3_mk_unary_minus},
                                 {"seq.unit", Z3_mk_seq_unit},
                                 {"seq.len", Z3_mk_seq_length}}};
constexpr Table<Binary, 9> binary{{{"=", Z3_mk_eq},
                                   {"<=", Z3_mk_le},
                                   {"<", Z3_mk_lt},
                                   {">=", Z3_mk_ge},
                                   {">", Z3_mk_gt},
                                   {"=>", Z3_mk_implies},
                                   {"/", Z3_mk_div},
                                   {"div", Z3_mk_div},
                                   {"mod", Z3_mk_mod}}};
constexpr Table<Variadic, 8> variadic{{{"and", Z3_mk_and},
                                       {"or", Z3_mk_or},
                                       {"+", Z3_mk_add},
                                       {"-", Z3_mk_sub},
                                       {"*", Z3_mk_mul},
                                       {"seq.++", Z3_mk_seq_concat},
                                       {"str.++", Z3_mk_seq_concat},
                                       {"distinct", Z3_mk_distinct}}};

template <class Make, std::size_t count>
Make maker_of(const Table<Make, count>& table, std::string_view name) {
  const auto found =
      std::find_if(table.begin(), table.end(), [&](const auto& row) { return row.first == name; });
  return found != table.end() ? found->second : nullptr;
}

bool is_numeral(std::string_view word) {
  return !word.empty() && std::all_of(word.begin(), word.end(), [](char c) { return c >= '0' && c <= '9'; });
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
    : context_(context),
      sorts_{{"Int", context.int_sort()},
             {"Bool", context.bool_sort()},
             {"Real", context.real_sort()},
             {"String", context.string_sort()}} {}

std::optional<z3::expr_vector> PlainScriptReader::read(std::string_view text) {
  rest_ = text;
  bound_.clear();
  declared_.clear();
  defined_.clear();
  z3::expr_vector assertions(context_);
  for (std::string_view open = token(); !open.empty(); open = token()) {
    if (open != "(" || !command(assertions) || !tokens(")")) return std::nullopt;
  }
  return assertions;
}

// Empty at the end.
std::string_view PlainScriptReader::token() {
  const auto is_space = [](char c) { return c == ' ' || c == '\n'; };
  while (!rest_.empty() && is_space(rest_.front())) rest_.remove_prefix(1);
  const auto ends_word = [&](char c) { return is_space(c) || c == '(' || c == ')'; };
  const std::size_t length =
      rest_.starts_with('"')
          ? rest_.find('"', 1) + 1
          : static_cast<std::size_t>(std::find_if(rest_.begin(), rest_.end(), ends_word) - rest_.begin());
  const std::string_view next = rest_.substr(0, std::max<std::size_t>(1, length));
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
  if (name == "declare-fun") return declare_function();
  if (name == "define-fun") return define_function();
  if (name == "declare-datatypes") return declare_datatype();
  const std::optional<z3::expr> assertion = name == "assert" ? term(token(), 0) : std::nullopt;
  if (!assertion || !assertion->is_bool()) return false;
  assertions.push_back(*assertion);
  return true;
}

bool PlainScriptReader::declare_constant() {
  const std::string_view name = token();
  const std::optional<z3::sort> declared = sort(token());
  if (!declared || bound_.size() >= max_constants) return false;
  bound_.emplace_back(name, context_.constant(std::string(name).c_str(), *declared));
  return true;
}

// name (sort …) sort
bool PlainScriptReader::declare_function() {
  const std::string_view name = token();
  if (!tokens("(")) return false;
  z3::sort_vector domain(context_);
  for (std::string_view next = token(); next != ")"; next = token()) {
    const std::optional<z3::sort> parameter = sort(next);
    if (!parameter) return false;
    domain.push_back(*parameter);
  }
  const std::optional<z3::sort> range = sort(token());
  return range &&
         declared_.emplace(name, context_.function(std::string(name).c_str(), domain, *range)).second;
}

// name ((parameter sort) …) sort body
bool PlainScriptReader::define_function() {
  const std::string_view name = token();
  if (!tokens("(")) return false;
  std::vector<z3::sort> parameters;
  std::string_view next;
  while ((next = token()) == "(") {
    const std::string_view parameter = token();
    const std::optional<z3::sort> declared = sort(token());
    if (!declared || !tokens(")")) return false;
    const auto index = static_cast<unsigned>(parameters.size());
    bound_.emplace_back(parameter, z3::expr(context_, Z3_mk_bound(context_, index, *declared)));
    parameters.push_back(*declared);
  }
  const std::optional<z3::sort> range = next == ")" ? sort(token()) : std::nullopt;
  if (!range) return false;
  const std::optional<z3::expr> body = term(token(), 0);
  if (!body || !z3::eq(body->get_sort(), *range)) return false;
  for (std::size_t i = 0; i < parameters.size(); ++i) bound_.pop_back();
  return defined_.emplace(name, Definition{std::move(parameters), *body}).second;
}

std::optional<z3::sort> PlainScriptReader::sort(std::string_view first, unsigned depth) {
  if (first != "(") {
    const auto found = sorts_.find(std::string(first));
    return found != sorts_.end() ? std::optional(found->second) : std::nullopt;
  }
  const std::string_view family = token();
  if (family == "_" && token() == "BitVec" && tokens("1)")) return context_.bv_sort(1);
  if (family != "Seq" || depth > max_depth) return std::nullopt;
  std::optional<z3::sort> element = sort(token(), depth + 1);
  if (!element || !tokens(")")) return std::nullopt;
  return context_.seq_sort(*element);
}

// ((name 0)) (((constructor (selector sort) …) …))
bool PlainScriptReader::declare_datatype() {
  if (!tokens("((")) return false;
  const std::string name(token());
  if (!tokens("0))((")) return false;
  std::vector<Constructor> constructors;
  std::vector<z3::sort> held;  // Keeps the sorts of the parts alive.
  std::string_view next;
  while ((next = token()) == "(") {
    Constructor& constructor = constructors.emplace_back(std::string(token()));
    while ((next = token()) == "(") {
      constructor.selectors.emplace_back(token());
      const std::string_view first = token();
      const std::optional<z3::sort> part = first == name ? std::nullopt : sort(first);
      if ((first != name && !part) || !tokens(")")) return false;
      constructor.sorts.push_back(part ? static_cast<Z3_sort>(held.emplace_back(*part)) : nullptr);
    }
    if (next != ")") return false;
  }
  if (next != ")" || !tokens(")") || constructors.empty()) return false;
  if (sorts_.contains(name)) return true;

  const z3::sort& made = sorts_.emplace(name, make_datatype(context_, name, constructors)).first->second;
  for (unsigned i = 0; i < constructors.size(); ++i) {
    functions_.emplace(constructors[i].name,
                       z3::func_decl(context_, Z3_get_datatype_sort_constructor(context_, made, i)));
    for (unsigned j = 0; j < constructors[i].selectors.size(); ++j) {
      functions_.emplace(
          constructors[i].selectors[j],
          z3::func_decl(context_, Z3_get_datatype_sort_constructor_accessor(context_, made, i, j)));
    }
  }
  return true;
}

std::optional<z3::expr> PlainScriptReader::term(std::string_view first, unsigned depth) {
  if (first.empty() || depth > max_depth) return std::nullopt;
  if (first != "(") return atom(first);
  const std::string_view function = token();
  if (function == "let") return let(depth);
  if (function == "as") return empty_sequence();
  std::vector<z3::expr> operands;
  for (std::string_view next = token(); next != ")"; next = token()) {
    const std::optional<z3::expr> operand = term(next, depth + 1);
    if (!operand) return std::nullopt;
    operands.push_back(*operand);
  }
  return operands.empty() ? std::nullopt : application(function, operands);
}

// seq.empty sort)
std::optional<z3::expr> PlainScriptReader::empty_sequence() {
  const std::optional<z3::sort> sequence = token() == "seq.empty" ? sort(token()) : std::nullopt;
  if (!sequence || !sequence->is_seq() || !tokens(")")) return std::nullopt;
  return z3::empty(*sequence);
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
  if (word == "#b0" || word == "#b1") return context_.bv_val(word == "#b1" ? 1 : 0, 1);
  if (is_numeral(word)) return context_.int_val(std::string(word).c_str());
  if (word.ends_with(".0") && is_numeral(word.substr(0, word.size() - 2)))
    return context_.real_val(std::string(word.substr(0, word.size() - 2)).c_str());
  if (word.starts_with('"')) {
    // Two quotes in a row stand for one inside a string.
    if (word.size() < 2 || rest_.starts_with('"')) return std::nullopt;
    return z3::expr(context_, Z3_mk_string(context_, std::string(word.substr(1, word.size() - 2)).c_str()));
  }
  const auto found =
      std::find_if(bound_.rbegin(), bound_.rend(), [&](const auto& each) { return each.first == word; });
  return found != bound_.rend() ? found->second : application(word, {});
}

std::optional<z3::expr> PlainScriptReader::application(std::string_view function,
                                                       const std::vector<z3::expr>& operands) {
  const std::vector<Z3_ast> raw(operands.begin(), operands.end());
  const auto count = static_cast<unsigned>(raw.size());
  // Z3_mk_div divides as the sort of its operands suggests.
  if (function == "/" && !operands.empty() && !operands[0].is_real()) return std::nullopt;
  Z3_ast made = nullptr;
  if (const Unary one = count == 1 ? maker_of(unary, function) : nullptr) {
    made = one(context_, raw[0]);
  } else if (const Binary two = count == 2 ? maker_of(binary, function) : nullptr) {
    made = two(context_, raw[0], raw[1]);
  } else if (const Variadic many = count >= 2 ? maker_of(variadic, function) : nullptr) {
    made = many(context_, count, raw.data());
  } else if (function == "abs" && count == 1 && operands[0].is_int()) {
    return z3::ite(operands[0] >= 0, operands[0], -operands[0]);
  } else if (function == "ite" && count == 3) {
    made = Z3_mk_ite(context_, raw[0], raw[1], raw[2]);
  } else if (const auto declared = declared_.find(function);
             declared != declared_.end() && declared->second.arity() == count) {
    made = Z3_mk_app(context_, declared->second, count, raw.data());
  } else if (const auto defined = defined_.find(function); defined != defined_.end()) {
    const auto& [parameters, body] = defined->second;
    const auto fits = [](const z3::expr& operand, const z3::sort& wanted) {
      return z3::eq(operand.get_sort(), wanted);
    };
    if (std::equal(operands.begin(), operands.end(), parameters.begin(), parameters.end(), fits))
      made = Z3_substitute_vars(context_, body, count, raw.data());
  } else if (const auto known = functions_.find(std::string(function));
             known != functions_.end() && known->second.arity() == count) {
    made = Z3_mk_app(context_, known->second, count, raw.data());
  }
  if (made == nullptr) return std::nullopt;
  context_.check_error();
  return z3::expr(context_, made);
}

}  // namespace soundcheck::minisail
