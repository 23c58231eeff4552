#include <array>
#include <utility>

#include "checkers/oat/checker.hpp"
#include "syntax/oat/operators.hpp"

// Expressions and initialisers. After a failed premise, a phrase whose type is unknown counts as an int.
namespace soundcheck::oat {
namespace {

struct OperatorType {
  Rule rule;
  const Type* operand;  ///< Null where any type will do.
  const Type* result;
};

/// In the order of the enum.
constexpr std::array<OperatorType, 16> binary_types{{
    {Rule::BINTYP_PLUS, &int_type, &int_type},
    {Rule::BINTYP_TIMES, &int_type, &int_type},
    {Rule::BINTYP_MINUS, &int_type, &int_type},
    {Rule::BINTYP_EQ, nullptr, &bool_type},
    {Rule::BINTYP_NEQ, nullptr, &bool_type},
    {Rule::BINTYP_LT, &int_type, &bool_type},
    {Rule::BINTYP_LTE, &int_type, &bool_type},
    {Rule::BINTYP_GE, &int_type, &bool_type},
    {Rule::BINTYP_GTE, &int_type, &bool_type},
    {Rule::BINTYP_IAND, &int_type, &int_type},
    {Rule::BINTYP_AND, &bool_type, &bool_type},
    {Rule::BINTYP_IOR, &int_type, &int_type},
    {Rule::BINTYP_OR, &bool_type, &bool_type},
    {Rule::BINTYP_SHL, &int_type, &int_type},
    {Rule::BINTYP_SHR, &int_type, &int_type},
    {Rule::BINTYP_SAR, &int_type, &int_type},
}};

/// In the order of the enum.
constexpr std::array<OperatorType, 3> unary_types{{
    {Rule::UTYP_NEG, &int_type, &int_type},
    {Rule::UTYP_LOGNOT, &bool_type, &bool_type},
    {Rule::UTYP_NOT, &int_type, &int_type},
}};

}  // namespace

Type Checker::record(const void* phrase, const Type& type) {
  if (typing_ != nullptr) typing_->entries.insert_or_assign(phrase, CodeTyping::Entry{type, context()});
  return type;
}

Type Checker::array_of(const Type& element) {
  return array_type((typing_ != nullptr ? typing_->arena : judge_.arena()).make<Type>(element));
}

Type Checker::infer(const Expr& expr) { return record(&expr, infer_form(expr)); }

Type Checker::infer_form(const Expr& expr) {
  return match(
      expr.form, [&](Null) { return infer_constant(expr, Rule::CONST_BOT, bot_type); },
      [&](Boolean) { return infer_constant(expr, Rule::CONST_BOOL, bool_type); },
      [&](Integer) { return infer_constant(expr, Rule::CONST_INT, int_type); },
      [&](String) { return infer_constant(expr, Rule::CONST_STRING, string_type); },
      [&](This) { return infer_this(expr); },
      [&](const NewArray& array) { return infer_new_array(expr, array); },
      [&](const NewObject& object) { return infer_new_object(expr, object); },
      [&](const Binary& binary) { return infer_binary(expr, binary); },
      [&](const Unary& unary) { return infer_unary(expr, unary); },
      [&](const ArrayLiteral& array) { return infer_array_literal(expr, array); },
      [&](const auto& /*lhs_or_call*/) {
        auto rule = judge_.apply(Rule::EXP_LHS_OR_CALL);
        const Type type = infer_lhs_or_call(expr);
        rule.conclude("⊢ {} : {}", expr, type);
        return type;
      });
}

//  ⊢ const : typ
//  ───────────────
//  C ⊢ const : typ
Type Checker::infer_constant(const Expr& expr, Rule constant, const Type& type) {
  auto rule = judge_.apply(Rule::EXP_CONST);
  rule.conclude("⊢ {} : {}", expr, type);
  judge_.apply(constant).conclude("⊢ {} : {}", expr, type);
  return type;
}

//  Σ;Δ;Γ;Some cid ⊢ this : cid
Type Checker::infer_this(const Expr& expr) {
  auto rule = judge_.apply(Rule::EXP_THIS, expr.span);
  const Class* const self = enclosing_class();
  rule.require("in-class", self != nullptr,
               "'this' may be used only in a method or in the block of a constructor");
  const Type& type = (self != nullptr ? *self : definitions_.object()).type();
  rule.conclude("⊢ this : {}", type);
  return type;
}

//  C ⊢ exp1 : int    Σ;Δ;(Γ;(id : int));cidopt ⊢ exp2 : typ
//  ────────────────────────────────────────────────────────
//  C ⊢ new[exp1](fun id -> exp2) : typ[]
Type Checker::infer_new_array(const Expr& expr, const NewArray& array) {
  auto rule = judge_.apply(Rule::EXP_NEW, expr.span);
  expect_exactly(rule, "size", *array.size, int_type);
  const InnerScope scope(*this, judge_.on(Switch::index_scope_leaks));
  bind(array.index, int_type);
  const Type type = array_of(infer(*array.element));
  rule.conclude("⊢ {} : {}", expr, type);
  return type;
}

//  cid cidext {Φ; typj; Θ} ∈ Σ    C ⊢ expj <: typj
//  ───────────────────────────────────────────────
//  C ⊢ new cid(expj) : cid
Type Checker::infer_new_object(const Expr& expr, const NewObject& object) {
  auto rule = judge_.apply(Rule::EXP_CTOR, expr.span);
  rule.conclude("⊢ {} : {}", expr, object.class_name);
  const Class* const made = definitions_.find_class(object.class_name);
  if (!rule.require("class", made != nullptr, "expected a declared class, found {}", object.class_name)) {
    apply_to(rule, nullptr, object.arguments);
    return definitions_.object().type();
  }
  check_arguments(rule, made->name(), made->constructor().parameters, object.arguments);
  return made->type();
}

//  C ⊢ exp1 <: typ1    C ⊢ exp2 <: typ2    binop : (typ1, typ2) → typ
//  ──────────────────────────────────────────────────────────────────
//  C ⊢ exp1 binop exp2 : typ
Type Checker::infer_binary(const Expr& expr, const Binary& binary) {
  const auto& [name, operand, result] = binary_types[static_cast<std::size_t>(binary.op)];
  auto rule = judge_.apply(Rule::EXP_BINARITH, expr.span);
  rule.conclude("⊢ {} : {}", expr, result);
  if (operand == nullptr) return infer_equality(expr, binary);
  expect_subtype(rule, "left", *binary.left, *operand);
  expect_subtype(rule, "right", *binary.right, *operand);
  judge_.apply(name).conclude("{} : ({}, {}) → {}", spelling(binary.op), operand, operand, result);
  return *result;
}

// The premises of EXP_BINARITH for == and !=, which have the type (typ, typ) → bool at the operands' join.
Type Checker::infer_equality(const Expr& expr, const Binary& binary) {
  Type left;
  Type right;
  std::optional<Type> common;
  {
    auto first = judge_.apply(Rule::EXPSUB_INTRO);
    left = infer(*binary.left);
    right = look_ahead(*binary.right);
    common = join(left, right);
    // No rule gives bot <: bot, so two nulls meet at Object?.
    if (common && is<BotType>(*common)) common = or_null(definitions_.object().type());
    if (common) subtype(left, *common);
    first.conclude("⊢ {} <: {}", binary.left, common.value_or(left));
  }
  if (!looking_ahead_) subsume(*binary.right, common.value_or(right));
  auto rule = judge_.apply(binary_types[static_cast<std::size_t>(binary.op)].rule, expr.span);
  rule.require("join", common.has_value(), "expected operands with a common type, found {} and {}", left,
               right);
  rule.conclude("{} : ({}, {}) → bool", spelling(binary.op), common.value_or(left), common.value_or(right));
  return bool_type;
}

// The derivation for the left side of == needs the type of the right side, which comes later. Types found
// on the way are kept for their own turn, so no phrase is inferred more than twice.
Type Checker::look_ahead(const Expr& expr) {
  if (const auto known = looked_ahead_.extract(&expr)) return known.mapped();
  const Judge::Mark mark = judge_.mark();
  const bool nested = std::exchange(looking_ahead_, true);
  const Type type = infer(expr);
  looking_ahead_ = nested;
  judge_.rewind(mark);
  if (nested) looked_ahead_.emplace(&expr, type);
  return type;
}

//  C ⊢ exp <: typ1    unop : (typ1) → typ
//  ──────────────────────────────────────
//  C ⊢ unop exp : typ
Type Checker::infer_unary(const Expr& expr, const Unary& unary) {
  auto [name, operand, result] = unary_types[static_cast<std::size_t>(unary.op)];
  if (judge_.on(Switch::not_takes_int)) operand = result = &int_type;
  auto rule = judge_.apply(Rule::EXP_UNARITH, expr.span);
  expect_subtype(rule, "operand", *unary.operand, *operand);
  judge_.apply(name).conclude("{} : ({}) → {}", spelling(unary.op), operand, result);
  rule.conclude("⊢ {} : {}", expr, result);
  return *result;
}

//  C ⊢ exp : typ
//  ──────────────
//  C ⊢i exp : typ
Type Checker::infer_initialiser(const Expr& init) {
  if (is<ArrayLiteral>(init)) return infer(init);
  auto rule = judge_.apply(Rule::INIT_EXP);
  const Type type = infer(init);
  rule.conclude("⊢i {} : {}", init, type);
  return type;
}

//  C ⊢i initj : typj    typ1 ∨ … ∨ typm = typ
//  ──────────────────────────────────────────
//  C ⊢i {init1, …, initm} : typ[]
Type Checker::infer_array_literal(const Expr& init, const ArrayLiteral& array) {
  auto rule = judge_.apply(Rule::INIT_ARRAY, init.span);
  if (!rule.insist(!array.elements.empty(), "expected at least one element, found none"))
    return array_of(int_type);
  Type common = infer_initialiser(*array.elements.front());
  for (const Expr* element : array.elements.drop(1)) {
    const Type next = infer_initialiser(*element);
    const std::optional<Type> joined = join(common, next);
    rule.require_at(element->span, "join", joined.has_value(),
                    "expected elements with a common type, found {} and {}", common, next);
    common = joined.value_or(common);
  }
  rule.conclude("⊢i {} : {}[]", init, common);
  return array_of(common);
}

//  C ⊢ exp : typ′    Σ ⊢ typ′ <: typ
//  ─────────────────────────────────
//  C ⊢ exp <: typ
Checker::Subsumption Checker::subsume(const Expr& expr, const Type& expected) {
  auto rule = judge_.apply(Rule::EXPSUB_INTRO);
  rule.conclude("⊢ {} <: {}", expr, expected);
  const Type found = infer(expr);
  return {found, subtype(found, expected)};
}

//  C ⊢i init : typ′    Σ ⊢ typ′ <: typ
//  ───────────────────────────────────
//  C ⊢ init <: typ
Checker::Subsumption Checker::subsume_initialiser(const Expr& init, const Type& expected) {
  auto rule = judge_.apply(Rule::SINIT_INTRO);
  rule.conclude("⊢ {} <: {}", init, expected);
  const Type found = infer_initialiser(init);
  return {found, subtype(found, expected)};
}

void Checker::expect(Application& rule, std::string_view premise, const Expr& expr, const Type& expected,
                     Subsumption result) {
  const auto found = [&](Text& out) { is<BotType>(result.found) ? out << "null" : out << result.found; };
  rule.require_at(expr.span, premise, result.holds, "expected {}, found {}", expected, found);
}

// A premise `exp <: typ`.
void Checker::expect_subtype(Application& rule, std::string_view premise, const Expr& expr,
                             const Type& expected) {
  expect(rule, premise, expr, expected, subsume(expr, expected));
}

// A premise `exp : typ`.
void Checker::expect_exactly(Application& rule, std::string_view premise, const Expr& expr,
                             const Type& expected) {
  const Type found = infer(expr);
  expect(rule, premise, expr, expected, {found, same_type(found, expected)});
}

}  // namespace soundcheck::oat
