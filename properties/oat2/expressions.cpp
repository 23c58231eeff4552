#include <algorithm>
#include <array>

#include "properties/oat2/builder.hpp"
#include "properties/orders.hpp"
#include "syntax/oat2/operators.hpp"

// Expressions, from the type that is wanted. At depth 0 they are as small as the type allows.
namespace soundcheck::oat2 {

using enum BinaryOperator;

const Expr* Builder::expression(const Type& type, Fit fit, unsigned depth) {
  const auto fits = [&](const Bound& each) {
    return fit == Fit::exact ? same_type(*each.type, type) : types_.subtype(*each.type, type);
  };
  if (const auto stale = names_.stale(choices_, fits)) return name(stale->name);
  if (is<IntType>(type) && fault(Fault::unbound_name)) return name(unused_name());
  if (budget_ <= 0) depth = 0;
  if (choices_.chance(depth > 0 && !is_reference(type) ? 2 : 3, 5)) {
    if (const auto path = find_path({fit, &type}, depth)) return follow(*path, depth);
  }
  if (depth > 0 && in_function() && choices_.chance(1, 14)) return detour(type, depth - 1);
  return constructed(type, fit, depth);
}

const Expr* Builder::expression_or(Fault kind, const Type& type, Fit fit, unsigned depth) {
  if (fault(kind)) return expression(types_.wrong_type(type), Fit::exact, std::max(depth, 1U));
  return expression(type, fit, depth);
}

const Expr* Builder::constructed(const Type& type, Fit fit, unsigned depth) {
  if (type.nullable) {
    const Type& reference = types_.present(type);
    const bool widens = fit == Fit::subtype && depth > 0;
    if (widens && choices_.chance(2, 3)) return expression(reference, fit, depth);
    if (depth > 0 && in_function() && choices_.chance(1, 3))
      return made_nullable({expression(reference, Fit::subtype, depth - 1), &reference});
    return expr(Null{widens && !is<FunctionType>(type) ? &types_.random_subtype(reference) : &reference});
  }
  if (is<FunctionType>(type)) return function_value(type, fit);
  if (is<StructType>(type))
    return new_struct(
        *types_.struct_of(fit == Fit::subtype && depth > 0 ? types_.random_subtype(type) : type), depth);
  if (const auto* array = as<ArrayType>(type))
    return new_array(*array->element, habits_.errors && choices_.chance(1, 8) ? 0 : habits_.least, depth);
  if (!in_function()) depth = 0;
  return is<IntType>(type) ? integer(depth) : is<BoolType>(type) ? boolean(depth) : string(depth);
}

// Takes the value out of an array, a struct or a function that is made for the purpose.
const Expr* Builder::detour(const Type& type, unsigned depth) {
  const std::size_t way = choices_.below(3);
  if (way == 1 && !types_.structs().empty()) {
    const Struct& owner = choices_.pick(types_.structs());
    for (const Variable& field : owner.fields) {
      if (same_type(*field.type, type))
        return field_of({new_struct(owner, depth), &types_.keep({{}, StructType{owner.name}})}, field);
    }
  }
  if (way == 2) {
    const Type& function = types_.function_of(
        choices_.chance(1, 3) ? List<const Type*>() : arena_.list({&familiar_type()}), type);
    if (may_call(function, nullptr))
      return call({expression(function, Fit::exact, depth), &function}, nullptr, depth);
  }
  return element_of({new_array(type, habits_.least, depth), &types_.array_of(type)}, 0);
}

// There is no cast, but an array's element has the array's type.
const Expr* Builder::made_nullable(Typed value) {
  return expr(
      Index{expr(ArrayLiteral{&types_.keep(or_null(*value.type)), arena_.list({value.expr})}), number(0)});
}

const Expr* Builder::integer_literal() {
  static constexpr std::array<std::uint64_t, 12> edges{63,
                                                       64,
                                                       127,
                                                       128,
                                                       255,
                                                       256,
                                                       0x7FFFFFFF,
                                                       0x80000000,
                                                       0xFFFFFFFF,
                                                       0x100000000,
                                                       std::uint64_t{1} << 62U,
                                                       INT64_MAX};
  switch (choices_.choose({12, 4, 2, 1})) {
    case 0: return number(choices_.below(5));
    case 1: return number(choices_.below(100));
    case 2: return number(choices_.pick(edges));
    default: {
      const std::uint64_t high = choices_.below(habits_.unsettled ? UINT32_MAX : INT32_MAX);
      return number(high << 32U | choices_.below(UINT32_MAX));
    }
  }
}

const Expr* Builder::unary(UnaryOperator op, const Type& operand, unsigned depth) {
  if (fault(Fault::wrong_unary_operator))
    op = is<IntType>(operand)    ? UnaryOperator::logical_not
         : choices_.chance(1, 2) ? UnaryOperator::negate
                                 : UnaryOperator::complement;
  return expr(Unary{op, expression_or(Fault::unary_operand, operand, Fit::exact, depth)});
}

const Expr* Builder::operation(BinaryOperator op, const Type& operands, unsigned depth) {
  if (fault(Fault::wrong_binary_operator)) {
    const BinaryOperator other = choices_.pick(binary_operators).op;
    op = family_of(other) != family_of(op) ? other : is<IntType>(operands) ? logical_and : bit_and;
  }
  const Expr* const left = expression_or(Fault::left_operand, operands, Fit::exact, depth);
  return binary(op, left, expression_or(Fault::right_operand, operands, Fit::exact, depth));
}

const Expr* Builder::integer(unsigned depth) {
  static constexpr std::array arithmetic{plus, minus, times, bit_and, bit_or},
      shifts{shift_left, shift_right, shift_right_unsigned, shift_right, shift_right_unsigned};
  if (depth-- == 0) return integer_literal();
  switch (choices_.choose({3, 8, 3, 3, 2, 1})) {
    case 0: return integer_literal();
    case 1: return operation(choices_.pick(arithmetic), int_type, depth);
    case 2: {
      const BinaryOperator op = choices_.pick(shifts);
      if (habits_.unsettled || fault(Fault::right_operand)) {
        const Expr* const left = expression(int_type, Fit::exact, depth);
        return binary(
            op, left,
            expression(habits_.unsettled ? int_type : types_.wrong_type(int_type), Fit::exact, depth));
      }
      const Expr* shifted = expression_or(Fault::left_operand, int_type, Fit::exact, depth);
      // The two shifts to the right differ only on a negative number.
      if (choices_.chance(1, 3)) shifted = expr(Unary{UnaryOperator::complement, shifted});
      return binary(op, shifted,
                    choices_.chance(1, 4) ? binary(bit_and, expression(int_type, Fit::exact, 0), number(63))
                                          : number(choices_.below(64)));
    }
    case 3:
      return unary(choices_.chance(1, 2) ? UnaryOperator::complement : UnaryOperator::negate, int_type,
                   depth);
    case 4: {
      const Type& familiar = familiar_type();
      if (as_non_null<ArrayType>(familiar) != nullptr)
        return length_of({expression(familiar, Fit::exact, depth), &familiar});
      return length_of({new_array(familiar, 0, depth), &types_.array_of(familiar)});
    }
    default: return call_builtin(Builtin::length_of_string, {expression(string_type, Fit::exact, depth)});
  }
}

const Expr* Builder::boolean(unsigned depth) {
  static constexpr std::array comparisons{less, at_most, greater, at_least};
  switch (depth-- == 0 ? 0 : choices_.choose({1, 5, 3, 5, 2})) {
    case 0: return expr(Boolean{choices_.chance(1, 2)});
    case 1: return operation(choices_.pick(comparisons), int_type, depth);
    case 2: return operation(choices_.chance(1, 2) ? logical_or : logical_and, bool_type, depth);
    case 3: return equality(depth);
    default: return unary(UnaryOperator::logical_not, bool_type, depth);
  }
}

// The sides may have two types that are subtypes of each other.
const Expr* Builder::equality(unsigned depth) {
  const bool unequal = choices_.chance(1, 2);
  const Type* left = &familiar_type();
  const Type* right = &types_.random_supertype(*left);
  const bool narrower = !types_.subtype(*right, *left);
  if (narrower && fault(unequal ? Fault::unequal_narrower_right : Fault::equal_narrower_right)) {
    std::swap(left, right);
  } else if (narrower && !fault(unequal ? Fault::unequal_narrower_left : Fault::equal_narrower_left)) {
    right = left;
  }
  const Expr* const first = expression(*left, Fit::exact, depth);
  return binary(unequal ? not_equal : equal, first,
                expression_or(Fault::compared_unrelated, *right, Fit::exact, depth));
}

const Expr* Builder::string_literal(std::size_t least) {
  static constexpr std::string_view plain = "abcxyzOAT019 ,-", awkward = "\n\t\\\"'%/*\351";
  const std::size_t size = least + choices_.below(4);
  char* const text = arena_.allocate<char>(size);
  for (std::size_t i = 0; i < size; ++i) text[i] = choices_.pick(choices_.chance(1, 40) ? awkward : plain);
  return expr(String{{text, size}});
}

const Expr* Builder::string(unsigned depth) {
  switch (depth-- == 0 ? 0 : choices_.choose({4, 3, 3, 2})) {
    case 0: return string_literal(0);
    case 1: return call_builtin(Builtin::string_of_int, {expression(int_type, Fit::exact, depth)});
    case 2: {
      // One side is short, so that no loop doubles a string.
      std::vector parts{expression(string_type, Fit::exact, depth), string_literal(0)};
      shuffle(choices_, parts);
      return call_builtin(Builtin::string_cat, std::move(parts));
    }
    default: break;
  }
  if (habits_.errors)
    return call_builtin(Builtin::string_of_array, {expression(int_array_type, Fit::exact, depth)});
  if (choices_.chance(1, 2))
    return call_builtin(
        Builtin::string_of_array,
        {call_builtin(Builtin::array_of_string, {expression(string_type, Fit::exact, depth)})});
  ListBuilder<const Expr*> codes(arena_);
  for (std::size_t count = choices_.below(4); count > 0; --count)
    codes.push(number(' ' + choices_.below(95)));
  return call_builtin(Builtin::string_of_array, {expr(ArrayLiteral{&int_type, codes.list()})});
}

// At least `length`, and not much more.
const Expr* Builder::size(Fault kind, std::uint32_t length, unsigned depth) {
  if (fault(kind)) return expression(types_.wrong_type(int_type), Fit::exact, 0);
  if (habits_.errors && choices_.chance(1, 10))
    return binary(minus, number(length), number(choices_.below(5)));
  if (depth == 0 || !choices_.chance(1, 4)) return number(length);
  const Expr* const spare = binary(bit_and, expression(int_type, Fit::exact, depth - 1), number(1));
  return binary(plus, spare, number(length));
}

const Expr* Builder::new_array(const Type& element, std::uint32_t least, unsigned depth) {
  const std::uint32_t length =
      least + (depth > 0 ? static_cast<std::uint32_t>(choices_.choose({4, 2, 1})) : 0);
  const unsigned inner = depth > 0 ? depth - 1 : 0;
  const bool has_default = !is_reference(element) || element.nullable;
  if (in_function() && !has_default && fault(Fault::no_default))
    return expr(DefaultArray{&element, number(length)});
  const unsigned runs = in_function() ? 1 : 0;
  switch (choices_.choose(
      {4, 4 * runs, has_default && habits_.beyond_eth ? 4 * runs : 0, is<IntType>(element) ? runs : 0})) {
    case 0: {
      ListBuilder<const Expr*> elements(arena_);
      while (elements.size() < length)
        elements.push(expression_or(Fault::array_element, element, Fit::subtype, inner));
      return expr(ArrayLiteral{&element, elements.list()});
    }
    case 1: {
      const Symbol index = new_name(Fault::redeclared_index);
      names_.announce({index, &int_type, Binder::index});
      const Names::Mark scope = names_.mark();
      const Expr* const count = size(Fault::initialised_size, length, depth);
      open(index, int_type, Binder::index);
      const std::uint64_t outer = std::exchange(body_.repeats, body_.repeats * (length + 1));
      const Expr* const each = expression_or(Fault::initialised_element, element, Fit::subtype, inner);
      body_.repeats = outer;
      names_.close(scope);
      return expr(NewArray{&element, count, index, each});
    }
    case 2: return expr(DefaultArray{&element, size(Fault::default_size, length, depth)});
    default: return call_builtin(Builtin::array_of_string, {string_literal(length)});
  }
}

const Expr* Builder::new_struct(const Struct& declared, unsigned depth) {
  std::vector<Variable> order(declared.fields.begin(), declared.fields.end());
  if (choices_.chance(1, 2)) shuffle(choices_, order);
  std::vector<FieldValue> fields;
  fields.reserve(order.size());
  for (const Variable& field : order)
    fields.push_back(
        {{},
         field.name,
         expression_or(Fault::field_value, *field.type, Fit::subtype, depth > 0 ? depth - 1 : 0)});
  disturb_fields(fields, declared);
  return expr(NewStruct{declared.name, arena_.list(fields)});
}

void Builder::disturb_fields(std::vector<FieldValue>& fields, const Struct& declared) {
  const auto again = [&] {
    const Symbol repeated = choices_.pick(fields).name;
    const Variable& field = *std::ranges::find(declared.fields, repeated, &Variable::name);
    insert_anywhere(choices_, fields, {{}, repeated, expression(*field.type, Fit::subtype, 0)});
  };
  if (!fields.empty() && fault(Fault::field_given_twice)) again();
  if (fields.size() > 1 && fault(Fault::field_in_place_of_another)) {
    erase_any(choices_, fields);
    again();
  }
  if (!fields.empty() && fault(Fault::missing_field)) erase_any(choices_, fields);
  if (fault(Fault::extra_field)) {
    if (!fields.empty() && choices_.chance(1, 3)) erase_any(choices_, fields);
    insert_anywhere(
        choices_, fields,
        {{}, types_.new_field_name({declared.fields.begin(), declared.fields.size()}), number(0)});
  }
}

// In a near miss, an expression whose only fault is to name an undeclared struct. Otherwise null.
const Expr* Builder::haunted_expression() {
  if (fault(Fault::ghost_created)) return expr(NewStruct{types_.undeclared_name(), {}});
  if (fault(Fault::ghost_in_null)) return expr(Null{&types_.haunted()});
  if (fault(Fault::ghost_in_literal)) return expr(ArrayLiteral{&types_.haunted(), {}});
  if (fault(Fault::ghost_in_default_array))
    return expr(DefaultArray{&types_.keep(or_null(types_.haunted())), number(1)});
  if (!fault(Fault::ghost_in_initialised_array)) return nullptr;
  const Type& ghost = types_.haunted();
  return expr(NewArray{&types_.array_of(ghost), number(1), unused_name(), expr(ArrayLiteral{&ghost, {}})});
}

// Often the type of something in scope, so that values meet.
const Type& Builder::familiar_type() {
  if (in_function() && choices_.chance(1, 2)) {
    if (const auto path = find_path({Fit::any}, 0)) return *path->type;
  }
  return types_.random_type();
}

}  // namespace soundcheck::oat2
