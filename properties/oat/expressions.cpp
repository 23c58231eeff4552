#include <array>

#include "interpreters/oat/prelude.hpp"
#include "properties/oat/builder.hpp"

// Expressions, from the type that they must have. `depth` ends the recursion.
namespace soundcheck::oat {
namespace {

using enum BinaryOperator;

constexpr std::array arithmetic{
    plus, minus, times, plus, bit_and, bit_or, shift_left, shift_right, shift_right_unsigned};
constexpr std::array comparisons{less, at_most, greater, at_least};
constexpr std::array<std::uint32_t, 6> edge_numbers{31, 32, 255, 65536, 0x40000000, 0x7FFFFFFF};
constexpr std::array<std::string_view, 6> texts{"a", "oat", "12", "true", " ", "\"\\\n"};

unsigned less_deep(unsigned depth) { return depth == 0 ? 0 : depth - 1; }

}  // namespace

List<Signature> computing_builtins() {
  static const std::vector<Signature> signatures = [] {
    std::vector<Signature> all;
    for (const Builtin builtin : {Builtin::length_of_string, Builtin::int_of_string, Builtin::string_of_int,
                                  Builtin::string_cat, Builtin::string_of_bool, Builtin::bool_of_string}) {
      all.push_back(*prelude().library[static_cast<std::size_t>(builtin)].signature);
    }
    return all;
  }();
  return {signatures.data(), signatures.size()};
}

bool Builder::can_make(const Type& type) const { return type.nullable || can_make_exactly(type); }

// Only a variable, a field or a call has a nullable type, and a global's initialiser has none of them to
// hand.
bool Builder::can_make_exactly(const Type& type) const {
  if (type.nullable) return !body_.global_initialiser;
  const auto* array = as<ArrayType>(type);
  if (array != nullptr && (is<BotType>(*array->element) || !can_make_exactly(*array->element))) return false;
  return types_.is_built(type);
}

const Expr* Builder::expression(const Type& type, unsigned depth, Fit fit) {
  body_.cost += body_.repeats;
  if (is<BotType>(type)) return expr(Null{});
  if (type.nullable && fit == Fit::exact) return path_or_global(type).expr;
  if (choices_.chance(depth == 0 ? 7 : 4, 10)) {
    if (const auto found = path({fit, type}, depth)) return found->expr;
  }
  if (type.nullable) {
    // A constructor may take a nullable object of its own class, so only depth ends this.
    const bool may_be_present = (depth > 0 || is<StringType>(type)) && can_make(non_null(type));
    return may_be_present && choices_.chance(2, 3) ? expression(non_null(type), depth) : expr(Null{});
  }
  if (const auto* array = as<ArrayType>(type)) return new_array(*array->element, depth);
  if (const ClassPlan* plan = types_.class_of(type)) {
    const ClassPlan* const self = body_.self;
    const bool this_fits = self != nullptr && (fit == Fit::exact ? self == plan : self->descends_from(*plan));
    if (this_fits && (!plan->constructor || choices_.chance(1, 3))) return expr(This{});
    return new_object(fit == Fit::exact || depth == 0 ? *plan : types_.random_descendant(*plan, true), depth);
  }
  if (depth > 0 && choices_.chance(is<StringType>(type) ? 4 : 1, 8)) {
    if (const Expr* computed = builtin_call(type, depth - 1)) return computed;
  }
  if (is<StringType>(type)) return expr(String{choices_.pick(texts)});
  return is<IntType>(type) ? integer_expression(depth) : boolean_expression(depth);
}

const Expr* Builder::expression_or(Fault fault, const Type& type, unsigned depth) {
  return choices_.fault(fault) ? near_miss(type) : expression(type, depth);
}

const Expr* Builder::near_miss(const Type& type) {
  const Type near = types_.near(type);
  return can_make_exactly(near) ? expression(near, 0, Fit::exact)
         : is<IntType>(type)    ? expr(Null{})
                                : number(0);
}

const Expr* Builder::operation(BinaryOperator op, const Type& operands, unsigned depth) {
  return expr(Binary{op, expression_or(Fault::left_operand, operands, depth - 1),
                     expression_or(Fault::right_operand, operands, depth - 1)});
}

const Expr* Builder::integer_expression(unsigned depth) {
  const unsigned nested = depth > 0 ? 1 : 0;
  switch (choices_.choose({12, 1, 16 * nested, 3 * nested, body_.global_initialiser ? 0 : nested})) {
    case 0: return number(choices_.below(10));
    case 1: return number(choices_.pick(edge_numbers));
    case 2: return operation(choices_.pick(arithmetic), int_type, depth);
    case 3: {
      const UnaryOperator op = choices_.chance(1, 2) ? UnaryOperator::complement : UnaryOperator::negate;
      return expr(Unary{choices_.fault(Fault::unary_operator) ? UnaryOperator::logical_not : op,
                        expression_or(Fault::unary_operand, int_type, depth - 1)});
    }
    default: {
      uses_division_ = true;
      const std::string_view function = choices_.chance(1, 2) ? "oat_mod" : "oat_div";
      return call(function, {expression(int_type, depth - 1), number(risk(2) ? 0 : 1 + choices_.below(7))});
    }
  }
}

const Expr* Builder::boolean_expression(unsigned depth) {
  const unsigned nested = depth > 0 ? 1 : 0;
  switch (choices_.choose({2, 5 * nested, 4 * nested, 2 * nested, nested})) {
    case 0: return expr(Boolean{choices_.chance(2, 3)});
    case 1: return operation(choices_.pick(comparisons), int_type, depth);
    case 2: return equality(depth - 1);
    case 3: return operation(choices_.chance(1, 2) ? logical_or : logical_and, bool_type, depth);
    default:
      return expr(
          Unary{UnaryOperator::logical_not, expression_or(Fault::unary_operand, bool_type, depth - 1)});
  }
}

// A string is compared only with null, since whether equal literals are one string is each compiler's choice.
const Expr* Builder::equality(unsigned depth) {
  const bool equals = !choices_.chance(1, 2);
  const Type type = types_.random_argument_type();
  const Expr* const left = expression(type, depth);
  const Expr* right = nullptr;
  if (choices_.fault(equals ? Fault::equal_operand : Fault::not_equal_operand)) {
    right = near_miss(type);
  } else {
    right =
        is<StringType>(type) ? expr(Null{}) : expression(is_reference(type) ? or_null(type) : type, depth);
  }
  return expr(Binary{equals ? equal : not_equal, left, right});
}

// Null if no builtin with that result is visible here.
const Expr* Builder::builtin_call(const Type& result, unsigned depth) {
  ListBuilder<const Signature*> fitting(arena_);
  for (const Signature& builtin : computing_builtins()) {
    const bool visible = builtin.name != shadowed_builtin_ || body_.global_initialiser;
    if (visible && same_type(builtin.result, result)) fitting.push(&builtin);
  }
  if (fitting.size() == 0) return nullptr;
  const Signature& builtin = *choices_.pick(fitting.list());
  return expr(Call{builtin.name,
                   arguments(builtin.parameters, {Fault::builtin_arity, Fault::builtin_argument}, depth)});
}

const Expr* Builder::new_object(const ClassPlan& of, unsigned depth) {
  body_.cost += of.cost * body_.repeats;
  const CallFaults faults{Fault::constructor_arity, Fault::constructor_argument};
  return expr(NewObject{of.name, arguments(of.constructor->parameters, faults, less_deep(depth))});
}

const Expr* Builder::new_array(const Type& element, unsigned depth) {
  const std::uint32_t length = 1 + choices_.below(3);
  if (is<IntType>(element) && choices_.chance(1, 5)) {
    return choices_.chance(1, 2) ? call("array_of_string", {expression(string_type, 0)})
                                 : call("alloc_array", {number(length)});
  }
  const Expr* size = choices_.fault(Fault::array_size) ? near_miss(int_type) : number(length);
  if (risk(8)) size = expr(Binary{minus, size, number(2)});
  const Symbol index("i");
  body_.locals.push_back({{{}, int_type, index}});
  body_.repeats *= length;
  const Expr* const made = expr(NewArray{size, index, expression(element, less_deep(depth), Fit::exact)});
  body_.repeats /= length;
  body_.locals.pop_back();
  return made;
}

const Expr* Builder::initialiser(const Type& type, unsigned depth, Fit fit) {
  const auto* array = as<ArrayType>(type);
  if (array != nullptr && types_.is_built(type) && (!can_make(type) || choices_.chance(1, 2))) {
    return array_literal(*array->element, less_deep(depth));
  }
  return expression(type, depth, fit);
}

// The join of the elements is exactly the type: one element has it, or else two have different children of
// it.
const Expr* Builder::array_literal(const Type& element, unsigned depth) {
  const List<const ClassPlan*> children = types_.built_children(element);
  std::vector<const Expr*> elements;
  if (children.size() >= 2 && choices_.chance(1, 2)) {
    elements = {expression(class_type(children.front()->name), depth),
                expression(class_type(children.back()->name), depth)};
  } else {
    elements = {initialiser(non_null(element), depth, Fit::exact)};
  }
  const auto insert = [&](const Expr* another) {
    elements.insert(elements.begin() + choices_.below(elements.size() + 1), another);
  };
  if (element.nullable) insert(expr(Null{}));
  for (std::uint32_t more = choices_.below(2); more > 0; --more) insert(initialiser(element, depth));
  if (choices_.fault(is<ClassType>(element) ? Fault::object_element : Fault::element))
    elements.push_back(near_miss(element));
  return expr(ArrayLiteral{arena_.list(elements)});
}

// `first`, if given, is the first argument.
Arguments Builder::arguments(List<Variable> parameters, CallFaults faults, unsigned depth,
                             const Expr* first) {
  const Arguments right = arena_.map(parameters, [&](const Variable& parameter) {
    if (first != nullptr && &parameter == parameters.begin()) return first;
    return expression_or(faults.argument, parameter.type, depth);
  });
  return choices_.fault(faults.arity) ? with_wrong_count(right) : right;
}

Arguments Builder::with_wrong_count(Arguments right) {
  if (!right.empty() && choices_.chance(2, 3)) return right.take(choices_.below(right.size()));
  ListBuilder<const Expr*> more(arena_);
  more.append(right);
  more.push(number(0));
  return more.list();
}

}  // namespace soundcheck::oat
