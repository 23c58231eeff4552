#include "properties/tinyjs/generator.hpp"

#include <array>
#include <limits>
#include <optional>

#include "checkers/tinyjs/constraints.hpp"

namespace soundcheck::tinyjs {
namespace {

using namespace std::string_view_literals;

enum class Fault : std::uint8_t { unknown_name, wrong_literal, wrong_read, wrong_target };

constexpr std::size_t name_count = 12;

const std::array<Symbol, name_count>& names() {
  // The last few catch a lexer that is careless about what a name is.
  static const std::array stock{Symbol("a"),  Symbol("b"), Symbol("c"),  Symbol("d"),
                                Symbol("e"),  Symbol("x"), Symbol("y"),  Symbol("z"),
                                Symbol("_1"), Symbol("$"), Symbol("of"), Symbol("vars")};
  return stock;
}

// The edges of JavaScript's ways to print.
constexpr std::array odd_numbers{0.5,
                                 0.1,
                                 123.456,
                                 4294967296.0,
                                 9007199254740992.0,
                                 1e20,
                                 1e21,
                                 1.5e300,
                                 1e-6,
                                 1e-7,
                                 5e-324,
                                 std::numeric_limits<double>::infinity()};
constexpr std::array plain_strings{""sv, "a"sv, "b"sv, "text"sv, "1"sv, "null"sv};
constexpr std::array odd_strings{"it's"sv, R"("\")"sv, "\n\t\v"sv, "\0"sv,
                                 "// ;"sv, "é"sv,      "😀"sv,     "\xED\xA0\xBD"sv};

/// What the program so far has done with a name.
struct Variable {
  bool known = false;
  std::optional<Type> assigned{};

  [[nodiscard]] bool reads_as(Type type) const { return known && assigned.value_or(Type::undefined) == type; }
  [[nodiscard]] bool takes(Type type) const { return assigned.value_or(type) == type; }
};

class Generator {
 public:
  Generator(Choices& choices, Arena& arena)
      : choices_(choices),
        arena_(arena),
        budget_(choices.size()),
        in_use_(2 + choices.below(name_count - 1)) {}

  List<Statement> statements() {
    ListBuilder<Statement> all(arena_);
    do {
      all.push(statement());
    } while (budget_ > 0);
    return all.list();
  }

 private:
  Statement statement() {
    --budget_;
    switch (choices_.choose({2, 8, 6, 1})) {
      case 0: return {{}, source(some_type())};
      case 1: return {{}, assignment(some_type())};
      case 2: return {{}, declarations()};
      default: return {{}, Skip{}};
    }
  }

  Var declarations() {
    ListBuilder<Declarator> all(arena_);
    do {
      all.push(declarator());
    } while (budget_ > 0 && choices_.chance(2, 5));
    return {all.list()};
  }

  Declarator declarator() {
    --budget_;
    const std::size_t index = choices_.below(in_use_);
    Variable& variable = variables_[index];
    variable.known = true;
    if (!choices_.chance(3, 5)) return {{}, names()[index], std::nullopt};
    const Type type = variable.assigned ? *variable.assigned : some_type();
    const Expr* const value = right_side(type);
    variable.assigned = type;
    return {{}, names()[index], value};
  }

  Expr assignment(Type type) {
    --budget_;
    const Expr* const value = right_side(type);
    const bool wrong = choices_.fault(Fault::wrong_target);
    const auto target = some_name([&](const Variable& variable) { return variable.takes(type) != wrong; });
    if (!target) return *value;
    variables_[*target] = {true, type};
    return {{}, Assign{names()[*target], value}};
  }

  const Expr* right_side(Type type) {
    return arena_.make<Expr>(budget_ > 0 && choices_.chance(1, 4) ? assignment(type) : source(type));
  }

  /// A literal or a read.
  Expr source(Type type) {
    --budget_;
    std::optional<std::size_t> name;
    if (choices_.fault(Fault::unknown_name)) {
      name = some_name([](const Variable& variable) { return !variable.known; });
    } else if (choices_.fault(Fault::wrong_read)) {
      name = some_name([&](const Variable& variable) { return variable.known && !variable.reads_as(type); });
    } else if (choices_.chance(3, 5)) {
      name = some_name([&](const Variable& variable) { return variable.reads_as(type); });
    }
    if (name) return {{}, Read{names()[*name]}};
    if (choices_.fault(Fault::wrong_literal)) {
      type = static_cast<Type>((static_cast<std::uint32_t>(type) + 1 + choices_.below(4)) % 5);
    }
    return {{}, literal(type)};
  }

  Value literal(Type type) {
    switch (type) {
      case Type::number:
        return {choices_.chance(1, 6) ? choices_.pick(odd_numbers)
                                      : static_cast<double>(choices_.below(100))};
      case Type::boolean: return {choices_.chance(1, 2)};
      case Type::string:
        return {choices_.chance(1, 4) ? choices_.pick(odd_strings) : choices_.pick(plain_strings)};
      case Type::null: return {Null{}};
      default: return {Undefined{}};
    }
  }

  /// Often the type of a name in use, so that values flow from name to name.
  Type some_type() {
    const Variable& variable = variables_[choices_.below(in_use_)];
    if (variable.assigned) return *variable.assigned;
    return static_cast<Type>(choices_.choose({4, 2, 3, 2, 1}));
  }

  template <class Fits>
  std::optional<std::size_t> some_name(const Fits& fits) {
    std::array<std::size_t, name_count> fitting{};
    std::size_t count = 0;
    for (std::size_t i = 0; i < in_use_; ++i) {
      if (fits(variables_[i])) fitting[count++] = i;
    }
    if (count == 0) return std::nullopt;
    return fitting[choices_.below(count)];
  }

  Choices& choices_;
  Arena& arena_;
  std::int64_t budget_;
  std::size_t in_use_;  // How many of the names this program may use.
  std::array<Variable, name_count> variables_{};
};

}  // namespace

const Script* generate(Choices& choices, Arena& arena) {
  return arena.make<Script>(Generator(choices, arena).statements());
}

}  // namespace soundcheck::tinyjs
