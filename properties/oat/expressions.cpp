#include <array>
#include <utility>

#include "properties/oat/builder.hpp"
#include "properties/orders.hpp"

// Expressions, from the type that they must have. `depth` ends the recursion.
namespace soundcheck::oat {
namespace {

using enum BinaryOperator;

constexpr std::array arithmetic{
    plus, minus, times, plus, bit_and, bit_or, shift_left, shift_right, shift_right_unsigned};
constexpr std::array comparisons{less, at_most, greater, at_least};
constexpr std::array<std::uint32_t, 8> edge_numbers{31, 32, 33, 255, 256, 65536, 0x40000000, 0x7FFFFFFF};

}  // namespace

bool Builder::can_make(const Type& type) const { return type.nullable || can_make_exactly(type); }

// Only a variable, a field or a call has a nullable type, and a global's initialiser has none of them to
// hand.
bool Builder::can_make_exactly(const Type& type) const {
  if (type.nullable) return !body_.global_initialiser && is_writable(type);
  const auto* array = as<ArrayType>(type);
  return (array == nullptr || can_make_exactly(*array->element)) && types_.is_built(type);
}

const Expr* Builder::expression(const Type& type, unsigned depth, Fit fit) {
  body_.cost += body_.repeats;
  if (is<BotType>(type)) return expr(Null{});
  if (type.nullable && fit == Fit::exact) return path_or_global(type).expr;
  if (choices_.chance(depth == 0 ? 7 : 4, 10)) {
    if (const auto found = path({fit, type}, depth)) return found->expr;
  }
  if (!type.nullable) return constructed(type, depth, fit);
  // A constructor may take a nullable object of its own class, so only depth ends this.
  const bool may_be_present = (depth > 0 || is<StringType>(type)) && can_make(non_null(type));
  return may_be_present && choices_.chance(2, 3) ? expression(non_null(type), depth) : expr(Null{});
}

const Expr* Builder::expression_or(Fault kind, const Type& type, unsigned depth) {
  return fault_at(kind, type) ? near_miss(type) : expression(type, depth);
}

// For a place that always has this type.
const Expr* Builder::operand_or(Fault kind, const Type& type, unsigned depth) {
  return fault(kind) ? near_miss(type) : expression(type, depth);
}

// An expression that makes its value. The type is not nullable.
const Expr* Builder::constructed(const Type& type, unsigned depth, Fit fit) {
  if (is<BotType>(type)) return expr(Null{});
  if (const auto* array = as<ArrayType>(type)) {
    // Lengths multiply, so an array that is made many times over is short.
    const bool affordable = body_.repeats <= 3 && body_.cost < body_.allowance;
    return new_array(*array->element, affordable ? 1 + choices_.below(3) : 1, depth);
  }
  if (const ClassPlan* plan = types_.class_of(type)) {
    // Only its own methods are asked for an object of a class that is not yet built.
    if (!plan->constructor) return expr(This{});
    return new_object(fit == Fit::exact || depth == 0 ? *plan : types_.random_descendant(*plan, true), depth);
  }
  if (depth > 0 && choices_.chance(is<StringType>(type) ? 4 : 1, 8)) {
    if (const Expr* computed = builtin_call(type, depth - 1)) return computed;
  }
  if (is<StringType>(type)) return text(true);
  return is<IntType>(type) ? integer_expression(depth) : boolean_expression(depth);
}

const Expr* Builder::operation(BinaryOperator op, const Type& operands, unsigned depth) {
  if (fault(Fault::both_operands)) {
    const Type other = choices_.pick(std::array{is<IntType>(operands) ? bool_type : int_type, string_type});
    return expr(Binary{op, expression(other, 0), expression(other, 0)});
  }
  return expr(Binary{op, operand_or(Fault::left_operand, operands, depth - 1),
                     operand_or(Fault::right_operand, operands, depth - 1)});
}

const Expr* Builder::integer_expression(unsigned depth) {
  const unsigned nested = depth > 0 ? 1 : 0;
  switch (choices_.choose({12, 2, 16 * nested, 3 * nested, body_.global_initialiser ? 0 : nested})) {
    case 0: return number(choices_.below(10));
    case 1: return number(choices_.pick(edge_numbers));
    case 2: return operation(choices_.pick(arithmetic), int_type, depth);
    case 3: {
      const UnaryOperator op = choices_.chance(1, 2) ? UnaryOperator::complement : UnaryOperator::negate;
      return expr(Unary{fault(Fault::unary_operator) ? UnaryOperator::logical_not : op,
                        operand_or(Fault::unary_operand, int_type, depth - 1)});
    }
    default: return division(depth - 1);
  }
}

// An int from `least` to `least + spread`. Some are computed, so that a size, an index or a divisor can have
// effects.
const Expr* Builder::bounded(std::uint32_t least, std::uint32_t spread, unsigned depth) {
  if (depth == 0 || !choices_.chance(1, 6)) return number(least);
  const Expr* const masked = expr(Binary{bit_and, expression(int_type, depth - 1), number(spread)});
  return least == 0 ? masked : expr(Binary{plus, masked, number(least)});
}

const Expr* Builder::boolean_expression(unsigned depth) {
  const unsigned nested = depth > 0 ? 1 : 0;
  switch (choices_.choose({2, 5 * nested, 4 * nested, 2 * nested, nested})) {
    case 0: return expr(Boolean{choices_.chance(2, 3)});
    case 1: return operation(choices_.pick(comparisons), int_type, depth);
    case 2: return equality(depth - 1);
    case 3: return operation(choices_.chance(1, 2) ? logical_or : logical_and, bool_type, depth);
    default:
      return expr(Unary{UnaryOperator::logical_not, operand_or(Fault::unary_operand, bool_type, depth - 1)});
  }
}

// A string is compared only with null, since whether equal literals are one string is each compiler's choice.
const Expr* Builder::equality(unsigned depth) {
  const bool equals = !choices_.chance(1, 2);
  const Type type = types_.random_argument_type();
  const Expr* left = expression(type, depth);
  const Expr* right = nullptr;
  if (fault(equals ? Fault::equal_operand : Fault::not_equal_operand)) {
    right = near_miss(is_reference(type) ? or_null(type) : type);
  } else {
    right =
        is<StringType>(type) ? expr(Null{}) : expression(is_reference(type) ? or_null(type) : type, depth);
  }
  if (choices_.chance(1, 2)) std::swap(left, right);
  return expr(Binary{equals ? equal : not_equal, left, right});
}

const Expr* Builder::new_object(const ClassPlan& of, unsigned depth) {
  body_.cost += of.cost * body_.repeats;
  const CallFaults faults{Fault::constructor_arity, Fault::constructor_argument};
  return expr(NewObject{of.name, arguments(of.constructor->parameters, faults, less_deep(depth))});
}

const Expr* Builder::new_array(const Type& element, std::uint32_t least_length, unsigned depth) {
  if (is<IntType>(element) && choices_.chance(1, 5)) return builtin_array(least_length, depth);
  const Bound index{new_name(), int_type, Binder::index};
  const Names::Mark scope = names_.mark();
  names_.announce(index);
  const Expr* size = fault(Fault::array_size) ? near_miss(int_type) : bounded(least_length, 1, depth);
  if (risk(8)) size = expr(Binary{minus, size, number(2)});
  open(index);
  const unsigned outer_repeats = std::exchange(body_.repeats, body_.repeats * std::max(least_length, 1U));
  const Expr* const made =
      expr(NewArray{size, index.name, expression(element, less_deep(depth), Fit::exact)});
  body_.repeats = outer_repeats;
  names_.close(scope);
  return made;
}

const Expr* Builder::initialiser(const Type& type, unsigned depth, Fit fit) {
  const auto* array = as<ArrayType>(type);
  if (array != nullptr && types_.is_built(type) && (!can_make(type) || choices_.chance(1, 2))) {
    return array_literal(*array->element, less_deep(depth));
  }
  return expression(type, depth, fit);
}

const Expr* Builder::initialiser_or(Fault kind, const Type& type, unsigned depth) {
  return fault_at(kind, type) ? near_miss(type, true) : initialiser(type, depth);
}

// The join of the elements is exactly the type: one element has it, or else two have different children of
// it. A `mixed` literal is a near miss, with one more element that does not fit.
const Expr* Builder::array_literal(const Type& element, unsigned depth, bool mixed) {
  const List<const ClassPlan*> children = types_.built_children(element);
  std::vector<const Expr*> elements;
  const auto insert = [&](const Expr* another) { insert_anywhere(choices_, elements, another); };
  if (children.size() >= 2 && choices_.chance(1, 2)) {
    const std::size_t first = choices_.below(children.size() - 1);
    insert(expression(class_type(children[first]->name), depth));
    insert(expression(class_type(choices_.pick(children.drop(first + 1))->name), depth));
  } else {
    insert(initialiser(non_null(element), depth, Fit::exact));
  }
  if (element.nullable) {
    const bool by_type = can_make_exactly(element) && choices_.chance(1, 4);
    insert(by_type ? path_or_global(element).expr : expr(Null{}));
  }
  for (std::size_t more = choices_.choose({10, 5, 2, 1}); more > 0; --more)
    insert(initialiser(element, depth));
  if (mixed || fault(is<ClassType>(element) ? Fault::object_element : Fault::element))
    insert(near_miss(element, true));
  return expr(ArrayLiteral{arena_.list(elements)});
}

// `first`, if given, is the first argument.
Arguments Builder::arguments(List<Variable> parameters, CallFaults faults, unsigned depth,
                             const Expr* first) {
  const Arguments right = arena_.map(parameters, [&](const Variable& parameter) {
    if (first != nullptr && &parameter == parameters.begin()) return first;
    return expression_or(faults.argument, parameter.type, depth);
  });
  return fault(faults.arity) ? with_wrong_count(right) : right;
}

}  // namespace soundcheck::oat
