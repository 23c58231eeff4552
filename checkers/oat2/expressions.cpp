#include <algorithm>
#include <array>
#include <vector>

#include "checkers/oat2/checker.hpp"
#include "syntax/oat2/operators.hpp"

// H;G;L ⊢ exp : t. After a failed premise, an expression whose type is unknown goes on as an int.
namespace soundcheck::oat2 {
namespace {

using imperative::OperatorFamily;

/// In the order of the forms.
constexpr std::array expression_rules{
    Rule::typ_int,      Rule::typ_bool_true, Rule::typ_null,         Rule::typ_string, Rule::typ_local,
    Rule::typ_carr,     Rule::typ_newarray,  Rule::typ_newarrayinit, Rule::typ_index,  Rule::typ_length,
    Rule::typ_structex, Rule::typ_field,     Rule::typ_call,         Rule::typ_uop,    Rule::typ_bop};
static_assert(expression_rules.size() == std::variant_size_v<decltype(Expr::form)>);

/// The end of a message about a nullable value where a `Form` is wanted.
template <class Form>
std::string_view advice(const Type& found) {
  return is<Form>(found) && found.nullable ? ", which may be null; test it with if?" : "";
}

}  // namespace

const Type& Checker::infer(const Expr& expr) {
  const Context* const before = context();
  auto rule = judge_.apply(expression_rules[expr.form.index()], expr.span);
  const Type& type = *std::visit([&](const auto& form) { return &infer(rule, form); }, expr.form);
  rule.conclude("⊢ {} : {}", expr, type);
  record(&expr, type, before);
  return type;
}

List<const Type*> Checker::infer_all(Expressions expressions) {
  return judge_.arena().map(expressions, [this](const Expr* each) { return &infer(*each); });
}

void Checker::expect_exactly(Application& rule, std::string_view premise, const Expr& expr,
                             const Type& expected) {
  const Type& found = infer(expr);
  rule.require_at(expr.span, premise, same_type(found, expected), "expected {}, found {}", expected, found);
}

void Checker::expect_subtype(Application& rule, std::string_view premise, const Expr& expr, const Type& found,
                             const Type& expected) {
  rule.require_at(expr.span, premise, subtype(found, expected), "expected {}{}, found {}",
                  is_reference(expected) ? "a subtype of " : "", expected, found);
}

const Type& Checker::infer(Application& /*rule*/, const Integer& /*integer*/) { return int_type; }

const Type& Checker::infer(Application& /*rule*/, const String& /*string*/) { return string_type; }

const Type& Checker::infer(Application& rule, const Boolean& boolean) {
  if (!boolean.value) rule.becomes(Rule::typ_bool_false);
  return bool_type;
}

//  H ⊢ ref
//  ───────────────────
//  C ⊢ ref null : ref?
const Type& Checker::infer(Application& /*rule*/, const Null& null) {
  if (!judge_.on(Switch::unchecked_null_type)) check(*null.reference);
  return judge_.on(Switch::null_is_not_nullable) ? *null.reference : keep(or_null(*null.reference));
}

//  id : t ∈ L    id ∉ L    id : t ∈ G
//  ──────────    ────────────────────
//  C ⊢ id : t    C ⊢ id : t
const Type& Checker::infer(Application& rule, const Name& variable) {
  const Local* const local = locals_.find(variable.name);
  if (local != nullptr && !(judge_.on(Switch::globals_before_locals) && globals_.contains(variable.name)))
    return *local->type;
  rule.becomes(Rule::typ_global);
  const Type* const* global = globals_.find(variable.name);
  if (!rule.require("bound", global != nullptr, "expected a name that is in scope, found {}", variable.name))
    return int_type;
  rule.require("bound", sees_global_variables_ || definitions_.functions().contains(variable.name),
               "expected a function, found {}, which is another global", variable.name);
  return **global;
}

//  H ⊢ t    C ⊢ exp1 : t1 … C ⊢ expn : tn    H ⊢ t1 ≤ t … H ⊢ tn ≤ t
//  ─────────────────────────────────────────────────────────────────
//  C ⊢ new t[]{exp1, …, expn} : t[]
const Type& Checker::infer(Application& rule, const ArrayLiteral& array) {
  check(*array.element_type);
  const List<const Type*> found = infer_all(array.elements);
  for (std::size_t i = 0; i < found.size(); ++i)
    expect_subtype(rule, "elements", *array.elements[i], *found[i], *array.element_type);
  return keep({{}, ArrayType{array.element_type}});
}

//  H ⊢ t    C ⊢ exp1 : int    t ∈ {int, bool, ref?}
//  ────────────────────────────────────────────────
//  C ⊢ new t[exp1] : t[]
const Type& Checker::infer(Application& rule, const DefaultArray& array) {
  const Type& element = *array.element_type;
  if (judge_.on(Switch::eth)) left_open_ = "programs with new t[e], which ETH's edition lacks";
  if (!judge_.on(Switch::unchecked_default_array_type)) check(element);
  expect_exactly(rule, "size", *array.size, int_type);
  const bool has_default = !is_reference(element) || element.nullable ||
                           (is<ArrayType>(element) && judge_.on(Switch::default_for_any_array));
  rule.require("default", has_default, "expected an initialiser, since {} has no default value", element);
  return keep({{}, ArrayType{&element}});
}

//  H ⊢ t    C ⊢ exp1 : int    x ∉ L    H;G;L, x : int ⊢ exp2 : t′    H ⊢ t′ ≤ t
//  ────────────────────────────────────────────────────────────────────────────
//  C ⊢ new t[exp1]{x -> exp2} : t[]
const Type& Checker::infer(Application& rule, const NewArray& array) {
  check(*array.element_type);
  expect_exactly(rule, "size", *array.size, int_type);
  rule.require("fresh", !locals_.contains(array.index),
               "expected a new name for the index, found {}, which is already a local", array.index);
  const std::size_t outer = locals_.size();
  bind(array.index, int_type);
  expect_subtype(rule, "element", *array.element, infer(*array.element), *array.element_type);
  if (!judge_.on(Switch::index_scope_leaks)) locals_.truncate(outer);
  return keep({{}, ArrayType{array.element_type}});
}

// The premise C ⊢ exp : t[]. Null if the expression is no array at all.
const ArrayType* Checker::infer_array(Application& rule, const Expr& array, Switch takes_nullable) {
  const Type& found = infer(array);
  rule.require_at(array.span, "array", is<ArrayType>(found) && (!found.nullable || judge_.on(takes_nullable)),
                  "expected an array, found {}{}", found, advice<ArrayType>(found));
  return as<ArrayType>(found);
}

//  C ⊢ exp1 : t[]    C ⊢ exp2 : int
//  ────────────────────────────────
//  C ⊢ exp1[exp2] : t
const Type& Checker::infer(Application& rule, const Index& index) {
  const ArrayType* const array = infer_array(rule, *index.array, Switch::nullable_index);
  expect_exactly(rule, "index", *index.index, int_type);
  return array != nullptr ? *array->element : int_type;
}

//  C ⊢ exp : t[]
//  ─────────────────────
//  C ⊢ length(exp) : int
const Type& Checker::infer(Application& rule, const Length& length) {
  infer_array(rule, *length.array, Switch::nullable_length);
  return int_type;
}

//  struct S {t1 x1; …; tn xn} ∈ H    C ⊢ exp1 : t1′ … C ⊢ expn : tn′    H ⊢ t1′ ≤ t1 … H ⊢ tn′ ≤ tn
//  ────────────────────────────────────────────────────────────────────────────────────────────────
//  C ⊢ new S {x1 = exp1; …; xn = expn} : S, where the fields may be permuted
const Type& Checker::infer(Application& rule, const NewStruct& created) {
  const Struct* const declared = definitions_.find_struct(created.name);
  if (rule.require("declared", declared != nullptr, "expected a declared struct, found {}", created.name))
    require_fields(rule, created, *declared);
  const auto found =
      judge_.arena().map(created.fields, [this](const FieldValue& each) { return &infer(*each.value); });
  for (std::size_t i = 0; i < found.size() && declared != nullptr; ++i) {
    if (const auto slot = definitions_.slot_of(*declared, created.fields[i].name))
      expect_subtype(rule, "values", *created.fields[i].value, *found[i], *declared->fields[*slot].type);
  }
  return keep({{}, StructType{created.name}});
}

void Checker::require_fields(Application& rule, const NewStruct& created, const Struct& declared) {
  const bool only_counts =
      judge_.on(Switch::struct_fields_counted) && created.fields.size() == declared.fields.size();
  std::vector<bool> given(declared.fields.size());
  for (const FieldValue& field : created.fields) {
    const auto slot = definitions_.slot_of(declared, field.name);
    if (!rule.require_at(field.span, "fields", slot.has_value(), "expected a field of {}, found {}",
                         declared.name, field.name))
      continue;
    rule.require_at(field.span, "fields", !given[*slot] || only_counts,
                    "expected each field once, found {} again", field.name);
    given[*slot] = true;
  }
  for (const Variable& field : declared.fields) {
    rule.require("fields", given[*definitions_.slot_of(declared, field.name)] || only_counts,
                 "expected a value for the field {} of {}", field.name, declared.name);
  }
}

//  C ⊢ exp : S    struct S {fields} ∈ H    t x ∈ fields
//  ────────────────────────────────────────────────────
//  C ⊢ exp.x : t
const Type& Checker::infer(Application& rule, const Field& field) {
  const Type& found = infer(*field.owner);
  const auto* named = as<StructType>(found);
  rule.require_at(field.owner->span, "struct",
                  named != nullptr && (!found.nullable || judge_.on(Switch::nullable_field)),
                  "expected a struct, found {}{}", found, advice<StructType>(found));
  if (named == nullptr) return int_type;
  const Struct* const declared = definitions_.find_struct(named->name);
  const auto slot = declared != nullptr ? definitions_.slot_of(*declared, field.name) : std::nullopt;
  if (!rule.require("field", slot.has_value(), "expected a field of {}, found {}", named->name, field.name))
    return int_type;
  return *declared->fields[*slot].type;
}

//  C ⊢ exp : (t1, …, tn) -> t    C ⊢ exp1 : t1′ … C ⊢ expn : tn′    H ⊢ t1′ ≤ t1 … H ⊢ tn′ ≤ tn
//  ────────────────────────────────────────────────────────────────────────────────────────────
//  C ⊢ exp(exp1, …, expn) : t
const Type& Checker::infer(Application& rule, const Call& call) {
  const Type& result = infer_call(rule, call, CallSite::expression);
  return is<VoidType>(result) ? int_type : result;
}

const Type& Checker::infer_any_call(const Expr& call) {
  auto rule = judge_.apply(Rule::typ_scall, call.span);
  return infer_call(rule, *as<Call>(call), CallSite::either);
}

// The premises of typ_call and of typ_scall.
const Type& Checker::infer_call(Application& rule, const Call& call, CallSite site) {
  const bool in_statement = site != CallSite::expression;
  const Type& callee = infer(*call.callee);
  const auto* function = as<FunctionType>(callee);
  const bool takes_nullable =
      judge_.on(in_statement ? Switch::nullable_call_statement : Switch::nullable_call);
  rule.require_at(call.callee->span, "function", function != nullptr && (!callee.nullable || takes_nullable),
                  "expected a function, found {}{}", callee, advice<FunctionType>(callee));
  if (function == nullptr) {
    infer_all(call.arguments);
    return in_statement ? void_type : int_type;
  }
  const auto& [parameters, result] = *function;
  if (site == CallSite::expression)
    rule.require("result", !is<VoidType>(*result),
                 "expected a call that gives a value, found one that returns void");
  if (site == CallSite::statement)
    rule.require("void", is<VoidType>(*result),
                 "expected a call that returns void, found one that returns {}", result);
  const std::size_t count = call.arguments.size();
  const bool may_be_fewer = in_statement && judge_.on(Switch::too_few_arguments_statement);
  rule.require("arity", count == parameters.size() || (may_be_fewer && count < parameters.size()),
               "expected {} argument{}, found {}", parameters.size(), parameters.size() == 1 ? "" : "s",
               count);
  const List<const Type*> found = infer_all(call.arguments);
  for (std::size_t i = 0; i < std::min(count, parameters.size()); ++i)
    expect_subtype(rule, "arguments", *call.arguments[i], *found[i], *parameters[i]);
  return *result;
}

//  ⊢ bop : (t1, t2) -> t    C ⊢ exp1 : t1    C ⊢ exp2 : t2
//  ───────────────────────────────────────────────────────
//  C ⊢ exp1 bop exp2 : t
const Type& Checker::infer(Application& rule, const Binary& binary) {
  const OperatorFamily family = family_of(binary.op);
  if (family == OperatorFamily::equality) return infer_equality(rule, binary);
  const bool logical = family == OperatorFamily::logic;
  const bool compares = family == OperatorFamily::comparison;
  const Type& operand = logical ? bool_type : int_type;
  const Type& result = logical || compares ? bool_type : int_type;
  judge_.apply(logical    ? Rule::typ_boolOps
               : compares ? Rule::typ_cmpOps
                          : Rule::typ_intOps)
      .conclude("⊢ {} : ({}, {}) -> {}", spelling(binary.op), operand, operand, result);
  expect_exactly(rule, "left", *binary.left, operand);
  expect_exactly(rule, "right", *binary.right, operand);
  return result;
}

//  C ⊢ exp1 : t1    C ⊢ exp2 : t2    H ⊢ t1 ≤ t2    H ⊢ t2 ≤ t1
//  ────────────────────────────────────────────────────────────
//  C ⊢ exp1 == exp2 : bool        C ⊢ exp1 != exp2 : bool
const Type& Checker::infer_equality(Application& rule, const Binary& binary) {
  rule.becomes(binary.op == BinaryOperator::equal ? Rule::typ_eq : Rule::typ_neq);
  const Type& left = infer(*binary.left);
  const Type& right = infer(*binary.right);
  rule.require("left", subtype(left, right),
               "expected types that are subtypes of each other, found {} and {}", left, right);
  rule.require("right", subtype(right, left),
               "expected types that are subtypes of each other, found {} and {}", left, right);
  return bool_type;
}

//  ⊢ uop : (t) -> t    C ⊢ exp : t
//  ───────────────────────────────
//  C ⊢ uop exp : t
const Type& Checker::infer(Application& rule, const Unary& unary) {
  const bool logical = unary.op == UnaryOperator::logical_not;
  const Type& type = logical && !judge_.on(Switch::not_takes_int) ? bool_type : int_type;
  judge_
      .apply(logical                             ? Rule::typ_lognot
             : unary.op == UnaryOperator::negate ? Rule::typ_neg
                                                 : Rule::typ_bitneg)
      .conclude("⊢ {} : ({}) -> {}", spelling(unary.op), type, type);
  expect_exactly(rule, "operand", *unary.operand, type);
  return type;
}

}  // namespace soundcheck::oat2
