#pragma once

#include <array>
#include <optional>

#include "properties/known_names.hpp"
#include "properties/records/type_choices.hpp"

namespace soundcheck::records {

/// Builds a program statement by statement. A declaration takes its value's own type, so expressions are
/// built to an exact type, and subtyping comes from choosing that type below the one that is wanted.
class Generator {
 public:
  Generator(Choices& choices, Arena& arena) : choices_(choices), arena_(arena), types_(choices, arena) {}
  const Program* program();

 private:
  /// The stock of names is small, so that they shadow one another and come back after their scopes.
  static constexpr std::size_t name_count = 9;
  using Name = std::size_t;
  using Statements = ListBuilder<const Term*>;

  struct Binding {
    const Type* type = nullptr;  ///< Null if the name is not in scope.
    bool is_parameter = false;
  };
  using Bindings = std::array<Binding, name_count>;

  /// What binds a name: a function, or the list that declares it.
  enum class Binder : std::uint8_t { parameter, block, function_body, loop_body, then_branch, else_branch };

  struct Bound {
    Name name;
    const Type* type;
    Binder binder;

    [[nodiscard]] bool has_type_of(const Bound& other) const { return type == other.type; }
  };

  /// What T-Declare must know of a name, over the whole program.
  struct History {
    const Type* type = nullptr;  ///< Of the last declaration.
    bool has_several_types = false;
    bool used_by_a_function = false;
  };

  struct Typed {
    const Term* term;
    const Type* type;
  };

  // statements.cpp
  const Block* block(Binder binder, int size, std::optional<Name> first_use = {});
  void fill(Statements& list, int size);
  void exercise(Statements& list);
  void statement(Statements& list, int size);
  const Term* declaration(Name name, int size);
  const Term* declare(Name name, const Type* type, const Term* value);
  void record_declaration(Name name, const Type* type);
  const Term* assignment(Name name, int size);
  const Term* update(Typed record, int size);
  const Term* branches(const Term* condition, int size);
  void loop(Statements& list, int size);
  const Term* use(Typed value, int size);

  // expressions.cpp
  const Term* exactly(const Type* type, int size);
  const Term* operand(Fault fault, const Type* type, int size);
  Typed at_most(Fault fault, const Type* type, int size);
  const Term* literal(const Type* type, int size);
  const Term* function(const Arrow& type, int size);
  const Term* arithmetic(Operator op, const Term* left, int size);
  const Term* conditional(const Type* type, int size);
  const Term* elimination(Typed from, const Type* type, int size);
  Typed call(Typed function, int size);
  Typed select(Typed record, const FieldType& field);
  const Term* tight(const Term* term, Precedence needed);

  // probes.cpp
  Symbol temporary();
  Symbol keep(Statements& list, const Term* value);
  const Term* demanding(const Type* type);
  void probe(Statements& list, Symbol name, const Type* type);
  const Term* probing_call(const Type* type, const Term* argument);
  void alias(Statements& list);
  void outdated_fact(Statements& list);

  // generator.cpp
  static Symbol symbol(Name name);
  template <class Wanted>
  std::optional<Name> pick_name(const Wanted& wanted);
  [[nodiscard]] bool usable(Name name) const {
    const Binding& binding = scope_[name];
    return binding.type != nullptr &&
           (binding.is_parameter || functions_entered_ == 0 || !history_[name].has_several_types);
  }
  [[nodiscard]] bool type_is_fixed(Name name) const;
  std::optional<Name> name_to_declare(const Type* type = nullptr);
  Name name_to_bind();
  Typed mention(Name name);
  template <class Parts>
  const Term* make(const Parts& form) {
    ++nodes_;
    return arena_.make<Term>(Span{}, form);
  }

  Choices& choices_;
  Arena& arena_;
  TypeChoices types_;
  Bindings scope_{};
  KnownNames<Bound> known_;        ///< It follows `scope_`, and supplies the stale names.
  Binder binder_ = Binder::block;  ///< Of a declaration here.
  std::array<History, name_count> history_{};
  Name latest_ = 0;  ///< The name that was bound last.
  int functions_entered_ = 0;
  int nodes_ = 0;
  int temporaries_ = 0;
  bool misdeclared_ = false;  ///< A name has a wrong type, which only a later write and read can show.
  bool demands_ = false;      ///< Functions must probe their parameters.
};

/// One of the names that are wanted, with a liking for the latest.
template <class Wanted>
std::optional<Generator::Name> Generator::pick_name(const Wanted& wanted) {
  std::array<Name, name_count + 2> found{};
  std::size_t count = 0;
  for (Name name = 0; name < name_count; ++name) {
    found[count] = found[count + 1] = name;
    count += (wanted(name) ? 1U : 0U) * (name == latest_ ? 2U : 1U);
  }
  if (count == 0) return std::nullopt;
  return found[choices_.below(count)];
}

const Program* generate(Choices& choices, Arena& arena);

}  // namespace soundcheck::records
