#include <algorithm>
#include <array>

#include "properties/oat/builder.hpp"

// Calls of builtins and externs, each used only in ways on which every implementation should agree.
namespace soundcheck::oat {
namespace {

constexpr std::array<std::string_view, 9> texts{"a", "oat", "12", "true", " ", "\"\\\n", "-7", "+5", ""};

const Signature& signature_of(Builtin builtin) {
  return *prelude().library[static_cast<std::size_t>(builtin)].signature;
}

}  // namespace

List<Signature> computing_builtins() {
  static const std::array all{signature_of(Builtin::length_of_string), signature_of(Builtin::int_of_string),
                              signature_of(Builtin::string_of_int),    signature_of(Builtin::string_cat),
                              signature_of(Builtin::string_of_bool),   signature_of(Builtin::bool_of_string)};
  return {all.data(), all.size()};
}

// A call on arguments that the caller has chosen.
const Expr* Builder::builtin(Builtin called, std::initializer_list<const Expr*> given, Fault kind) {
  const Signature& signature = signature_of(called);
  const Variable* parameter = signature.parameters.begin();
  const Arguments right = arena_.map(given, [&](const Expr* argument) {
    const Type& type = parameter++->type;
    return fault(kind) ? near_miss(type) : argument;
  });
  return expr(Call{signature.name, fault(Fault::builtin_arity) ? with_wrong_count(right) : right});
}

const Expr* Builder::length_of(const Expr* array) {
  return builtin(Builtin::length_of_array, {array}, Fault::measured_array);
}

const Expr* Builder::text(bool may_be_empty) {
  return expr(String{texts[choices_.below(texts.size() - (may_be_empty ? 0 : 1))]});
}

const Expr* Builder::nonempty_string(unsigned depth) {
  const bool can_join = shadowed_builtin_ != signature_of(Builtin::string_cat).name;
  if (!can_join || !choices_.chance(1, 3)) return text(false);
  return builtin(Builtin::string_cat, {expression(string_type, depth), text(false)});
}

// Null if no builtin with that result is visible here.
const Expr* Builder::builtin_call(const Type& result, unsigned depth) {
  if (is<StringType>(result) && choices_.chance(1, 10)) {
    return builtin(Builtin::string_of_array,
                   {builtin(Builtin::array_of_string, {expression(string_type, depth)})});
  }
  if (is<IntType>(result) && choices_.chance(1, 4)) {
    if (choices_.chance(2, 3))
      return builtin(Builtin::string_at, {nonempty_string(depth), bounded(0, 0, depth)});
    return expr(Binary{BinaryOperator::bit_and, builtin(Builtin::random_int, {}), number(0)});
  }
  ListBuilder<const Signature*> fitting(arena_);
  for (const Signature& each : computing_builtins()) {
    const bool visible = each.name != shadowed_builtin_ || body_.global_initialiser;
    if (visible && same_type(each.result, result)) fitting.push(&each);
  }
  if (fitting.size() == 0) return nullptr;
  const Signature& called = *choices_.pick(fitting.list());
  return expr(Call{called.name,
                   arguments(called.parameters, {Fault::builtin_arity, Fault::builtin_argument}, depth)});
}

const Expr* Builder::builtin_array(std::uint32_t length, unsigned depth) {
  if (!choices_.chance(1, 2)) return builtin(Builtin::alloc_array, {bounded(length, 1, depth)});
  return builtin(Builtin::array_of_string, {length == 0 ? text(true) : nonempty_string(0)});
}

// The divisor is never negative, since the least int over -1 traps on some machines.
const Expr* Builder::division(unsigned depth) {
  const Builtin called = choices_.chance(1, 2) ? Builtin::oat_mod : Builtin::oat_div;
  declare_extern(signature_of(called));
  const std::uint32_t divisor = risk(2) ? 0 : 1 + choices_.below(7);
  return builtin(called, {expression(int_type, depth), bounded(divisor, 3, depth)});
}

// Only a fresh string is written to, since a compiler may share literals, or protect them.
const Stmt* Builder::string_update() {
  const Variable fresh{{}, string_type, Symbol("fresh")};
  const std::uint32_t index = choices_.below(3);
  const Declaration made{fresh, builtin(Builtin::string_alloc, {bounded(index + 1, 1, 1)})};
  const Stmt* const written = stmt(
      CallStmt{builtin(Builtin::string_set, {name(fresh.name), bounded(index, 0, 1), bounded('A', 7, 1)})});
  const Stmt* const read = use({builtin(Builtin::string_at, {name(fresh.name), number(index)}), int_type});
  return stmt(Block{arena_.list({made}), arena_.list({written, read})});
}

// A call that leaves the program: an abort, an extern that nothing supplies, or a file's. A compiled program
// would touch real files, so those calls never run.
const Stmt* Builder::outside_call() {
  switch (choices_.choose({2, 1, 1, risky_ ? 6U : 0U})) {
    case 0: {
      const Stmt* const aborts = stmt(CallStmt{builtin(Builtin::oat_abort, {bounded(1, 1, 1)})});
      return seldom_run(aborts, risk(2));
    }
    case 1: return seldom_run(use({builtin(Builtin::read_file, {text(false)}), string_type}), false);
    case 2:
      return seldom_run(use({builtin(Builtin::write_file, {text(false), text(true)}), int_type}), false);
    default: {
      const Routine unlinked{{{}, result_type(), function_name(), parameters(false)}};
      declare_extern(unlinked.signature);
      return use(call(Form::function, nullptr, unlinked, 0), 0);
    }
  }
}

// Builtins with no restraint: sizes and indices either side of their bounds, and files. That is well-typed,
// but no program to run on another implementation, so it is offered as a near miss.
const Stmt* Builder::unportable_calls() {
  using enum Builtin;
  const auto small = [&] {
    return expr(Binary{BinaryOperator::minus, number(choices_.below(5)), number(1)});
  };
  const auto shown = [&](Builtin called, std::initializer_list<const Expr*> given) {
    return use({builtin(called, given), signature_of(called).result});
  };
  switch (choices_.below(5)) {
    case 0: return shown(alloc_array, {small()});
    case 1: return shown(string_alloc, {small()});
    case 2: return shown(string_at, {text(true), small()});
    case 3: return shown(string_set, {expression(string_type, 1), small(), small()});
    default: {
      const auto file = [&] { return expr(String{texts[choices_.below(2)]}); };
      return block({shown(write_file, {file(), text(true)}), shown(read_file, {file()})});
    }
  }
}

void Builder::declare_extern(const Signature& signature) {
  if (std::find(externs_.begin(), externs_.end(), signature.name) != externs_.end()) return;
  externs_.push_back(signature.name);
  definitions_.push_back({Extern{signature}});
}

}  // namespace soundcheck::oat
