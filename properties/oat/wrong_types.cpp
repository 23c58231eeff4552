#include <array>

#include "properties/oat/builder.hpp"
#include "properties/orders.hpp"

// Phrases of nearly the right type. Their values are mostly outside the right type too, so that a run which
// meets one goes wrong.
namespace soundcheck::oat {

// If it `initialises` something, it may be an array literal.
const Expr* Builder::near_miss(const Type& type, bool initialises) {
  if (choices_.chance(1, 24)) return builtin(Builtin::print_int, {number(0)});
  const Type near = types_.near(type);
  const auto* array = as_non_null<ArrayType>(near);
  const bool literal = initialises && array != nullptr && is_writable(near);
  if (literal && (!can_make_exactly(near) || choices_.chance(1, 3))) return array_literal(*array->element, 0);
  if (!can_make_exactly(near)) return is<IntType>(type) ? expr(Null{}) : number(0);
  const bool can_hold = is_writable(near) && !body_.global_initialiser;
  if (near.nullable || (can_hold && choices_.chance(1, 3)))
    return held(near, !types_.is_subtype(non_null(near), type));
  return constructed(near, 1, Fit::exact);
}

// A path of exactly this type, in any of a path's forms. A nullable one is null unless it is `present`.
const Expr* Builder::held(const Type& type, bool present) {
  enum Way : std::uint8_t { variable, existing, call, element, field };
  const std::size_t way = choices_.choose({3, 2, 2, 2, 2});
  if (way == existing) {
    if (const auto found = path({Fit::exact, type}, 1)) return found->expr;
  }
  const Expr* const global = name(add_global_holding(type, present));
  const auto returned = [&](const Type& result, const Expr* value) {
    const Function getter{{{}, result, function_name(), {}}, {}, value};
    definitions_.push_back({getter, globals_.size()});
    return expr(Call{getter.signature.name, {}});
  };
  const Variable slot{{}, type, Symbol("slot")};
  switch (way) {
    case call: return returned(type, global);
    case element:
      return expr(
          Index{returned(types_.array_of(type), expr(NewArray{number(1), slot.name, global})), number(0)});
    case field: {
      const Symbol holder = numbered('H', definitions_.size());
      const Constructor fills{{}, {}, {}, arena_.list({FieldInitialiser{{}, slot.name, global}}), {}};
      definitions_.push_back(
          {ClassDeclaration{{}, holder, {}, arena_.list({slot}), fills, {}}, globals_.size()});
      return expr(Field{returned(class_type(holder), expr(NewObject{holder, {}})), slot.name});
    }
    default: return global;
  }
}

// What stands before a `.` or a `[`.
const Expr* Builder::receiver_or(Fault kind, const Typed& receiver) {
  if (body_.global_initialiser || !fault(kind)) return receiver.expr;
  const Type near =
      choices_.chance(1, 2) ? types_.written_non_subtype(receiver.type) : or_null(receiver.type);
  const bool present = !types_.is_subtype(non_null(near), receiver.type);
  const Expr* const wrong = held(near, present);
  // `this` is the one path that the grammar does not let stand before a `[`.
  return kind == Fault::indexed_array && is<This>(*wrong) ? name(add_global_holding(near, present)) : wrong;
}

Arguments Builder::with_wrong_count(Arguments right) {
  std::vector<const Expr*> wrong(right.begin(), right.end());
  switch (choices_.choose({2, right.empty() ? 0U : 3U, right.empty() ? 0U : 1U, 1})) {
    case 0: wrong.push_back(number(0)); break;
    case 1: return right.take(choices_.below(right.size()));
    case 2: erase_any(choices_, wrong); break;
    default: insert_anywhere(choices_, wrong, expression(types_.random_argument_type(), 0));
  }
  return arena_.list(wrong);
}

// Tries subtyping and joins themselves, for each way of building a type.
void Builder::add_alias(Statements& statements) {
  const auto perhaps_nullable = [&](const Type& type) {
    return is_reference(type) && choices_.chance(1, 3) ? or_null(type) : type;
  };
  const auto array_of = [&](const Type& element) { return types_.array_of(perhaps_nullable(element)); };
  const auto base = [&] { return choices_.pick(std::array{int_type, bool_type, string_type}); };
  // Later classes are favoured, since they have more ancestors, siblings and members.
  const auto object = [&] {
    const std::vector<ClassPlan>& classes = types_.classes();
    return class_type(classes[classes.size() - 1 - choices_.below(1 + choices_.below(classes.size()))].name);
  };
  std::optional<Type> type;
  if (fault(Fault::alias)) type = base();
  if (fault(Fault::object_alias)) type = choices_.chance(1, 2) ? object() : types_.random_class();
  if (fault(Fault::array_alias)) type = array_of(base());
  if (fault(Fault::object_array_alias)) type = array_of(types_.random_class());
  const auto nested = [&](const Type& innermost) {
    const Type twice = array_of(array_of(innermost));
    return choices_.chance(1, 4) ? array_of(twice) : twice;
  };
  if (fault(Fault::nested_array_alias)) type = nested(base());
  if (fault(Fault::nested_object_array_alias)) type = nested(types_.random_class());
  const Expr* value = nullptr;
  const bool of_objects = fault(Fault::mixed_object_literal);
  if (of_objects || fault(Fault::mixed_literal)) {
    type = array_of(of_objects ? object() : choices_.chance(1, 2) ? array_of(types_.random_class()) : base());
    value = array_literal(*as<ArrayType>(*type)->element, 0, true);
  }
  if (!type) return;
  const Variable alias{{}, perhaps_nullable(*type), Symbol("alias")};
  if (value == nullptr) value = near_miss(alias.type, true);
  statements.push(
      stmt(Block{arena_.list({Declaration{alias, value}}), arena_.list({probe(alias.name, alias.type)})}));
}

}  // namespace soundcheck::oat
