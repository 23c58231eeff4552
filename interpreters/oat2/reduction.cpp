#include <algorithm>
#include <array>

#include "interpreters/oat2/machine.hpp"

// The reduction rules. Each `step` stands under its own condition, so rules that overlap give two successors,
// and operands of the wrong kind give none.
namespace soundcheck::oat2 {
namespace {

using namespace effect;
using imperative::in_bounds;
using Kind = Value::Kind;

bool is_truth(Value value, bool truth) { return value == Value::boolean(truth); }

Place slot_in(Value location, std::uint64_t slot) {
  return {Place::Kind::slot, static_cast<std::uint32_t>(location.bits), static_cast<std::uint32_t>(slot)};
}

}  // namespace

void Machine::try_rules() {
  if (status_ != Status::running) return;
  redex_ = &top();  // Unless it is a phrase of the program.
  std::visit([this](auto form) { reduce(form, top_operands()); }, top().form);
}

void Machine::reduce(Evaluate frame, Values values) {
  redex_ = frame.expr;
  std::visit([&](const auto& form) { reduce(form, values); }, frame.expr->form);
}

void Machine::reduce(Execute frame, Values values) {
  redex_ = frame.stmt;
  std::visit([&](const auto& form) { reduce(form, values); }, frame.stmt->form);
}

std::optional<std::uint32_t> Machine::slot_of(Value owner, Symbol field) const {
  const Cell* const cell = heap_.object(owner);
  return cell != nullptr ? definitions_.slot_of(*cell->layout, field) : std::nullopt;
}

bool Machine::has_room(std::uint64_t count, std::size_t bytes_each) {
  const std::uint64_t limit = context().limits.heap;
  // A place has 32 bits for its slot.
  const bool fits = count <= UINT32_MAX && bytes_in_use() + count * bytes_each <= limit;
  if (!fits) reach(Limit::heap);
  return fits;
}

bool Machine::may_call() {
  if (calls_.size() <= context().limits.depth) return has_room(0);
  reach(Limit::depth);
  return false;
}

void Machine::step_out_of_bounds(Rule rule, std::int64_t index, std::size_t length) {
  const std::string message = compose("the index {} is outside an array of length {}", index, length);
  step(rule, Raise{ErrorKind::out_of_bounds, arena().text(message)});
}

// Programs.

// ε → program(n, ℓ)
void Machine::reduce(Startup /*frame*/, Values /*values*/) {
  step(Rule::E_MAIN, EnterProgram{*definitions_.functions().find(entry_signature().name)});
}

// var id = v → skip, and global id = v; prog → prog
void Machine::reduce(Initialise frame, Values /*values*/) {
  redex_ = frame.declaration;
  if (calls_.size() > 1) step(Rule::E_DECLARE, Bind{frame.declaration});
  if (calls_.size() == 1) {
    const auto global = static_cast<std::uint32_t>(*globals_.position(frame.declaration->name));
    step(Rule::E_DECLARE_GLOBAL, Store{{Place::Kind::global, global}});
  }
}

// Expressions.

// string → ℓ
void Machine::reduce(const String& /*string*/, Values /*values*/) {
  step(Rule::E_STRING, InternString{as<Evaluate>(top())->expr});
}

// id → L(id), or else G(id) or &id
void Machine::reduce(const Name& variable, Values /*values*/) {
  const auto local = local_from(first_local(), variable.name);
  if (local) step(Rule::E_LOCAL, Yield{locals_.bindings()[*local].value.value});
  const Global* const global = local ? nullptr : globals_.find(variable.name);
  if (global != nullptr && global->value) step(Rule::E_GLOBAL, Yield{*global->value});
  const auto function = local ? std::nullopt : definitions_.functions().position(variable.name);
  if (function) step(Rule::E_FUNCTION, Yield{{Kind::function, *function}});
}

// uop v → ⟦uop⟧(v)
void Machine::reduce(const Unary& unary, Values values) {
  if (const auto result = imperative::compute(unary.op, values[0]))
    step(unary.op == UnaryOperator::logical_not ? Rule::E_NOT : Rule::E_NEGATE, Yield{*result});
}

// v1 bop v2 → ⟦bop⟧(v1, v2)
void Machine::reduce(const Binary& binary, Values values) {
  // In the order of the families.
  static constexpr std::array rules{Rule::E_ARITH, Rule::E_SHIFT, Rule::E_COMPARE, Rule::E_LOGIC,
                                    Rule::E_EQUAL};
  const imperative::OperatorFamily family = family_of(binary.op);
  if (!imperative::takes(family, values[0], values[1])) return;
  const Rule rule = rules[static_cast<std::size_t>(family)];
  Value result = imperative::compute(binary.op, values[0], values[1]);
  if (rule == Rule::E_COMPARE && on(Switch::comparison_gives_int)) result.kind = Kind::integer;
  step(rule, Yield{result});
}

// new t[]{v1, …, vn} → ℓ
void Machine::reduce(const ArrayLiteral& array, Values values) {
  if (has_room(values.size())) step(Rule::E_ARRAY, MakeArray{array.element_type, values.size()});
}

// new t[n] → error abort
void Machine::reduce_negative_size(std::int64_t size) {
  if (size < 0 && !on(Switch::negative_size_unchecked))
    step(Rule::E_NEW_NEGATIVE,
         Raise{ErrorKind::abort, arena().text(compose("the size {} is negative", size))});
}

// new t[n] → ℓ
void Machine::reduce(const DefaultArray& array, Values values) {
  if (!values[0].is(Kind::integer)) return;
  reduce_negative_size(values[0].number());
  const Type& element = *array.element_type;
  const Value fill = is<IntType>(element) || on(Switch::default_is_zero) ? Value::integer(0)
                     : is<BoolType>(element)                             ? Value::boolean(false)
                                                                         : Value::null();
  if (values[0].number() >= 0 && has_room(values[0].bits))
    step(Rule::E_NEW_DEFAULT, FillArray{&element, values[0].bits, fill});
}

// new t[n]{id -> exp} v1 … vk evaluates one more element, or becomes the array
void Machine::reduce(const NewArray& array, Values values) {
  if (!values[0].is(Kind::integer)) return;
  const std::int64_t length = values[0].number();
  const auto made = static_cast<std::int64_t>(values.size() - 1);
  reduce_negative_size(length);
  // The elements wait on the operand stack, and are then copied.
  if (length >= 0 && !has_room(2 * values[0].bits - (values.size() - 1))) return;
  if (made < length) step(Rule::E_NEW_ELEMENT, NextElement{&array});
  if (made == length) step(Rule::E_NEW_DONE, MakeArray{array.element_type, values[0].bits});
}

// ℓ[n] → M(ℓ)[n], or the error out-of-bounds
void Machine::reduce(const Index& /*index*/, Values values) {
  const Cell* const array = heap_.array(values[0]);
  if (array == nullptr || !values[1].is(Kind::integer)) return;
  const std::int64_t index = values[1].number();
  const std::size_t length = array->slots.size();
  if (in_bounds(index, length)) step(Rule::E_INDEX, Yield{array->slots[values[1].bits]});
  const int slack = on(Switch::last_index_overlaps) ? -1 : on(Switch::length_is_in_bounds) ? 1 : 0;
  if (index < 0 || index >= static_cast<std::int64_t>(length) + slack)
    step_out_of_bounds(Rule::E_INDEX_BOUNDS, index, length);
}

// length(ℓ) → n
void Machine::reduce(const Length& /*length*/, Values values) {
  if (const Cell* array = heap_.array(values[0]))
    step(Rule::E_LENGTH, Yield{{Kind::integer, array->slots.size()}});
}

// new S {x1 = v1; …; xn = vn} → ℓ
void Machine::reduce(const NewStruct& created, Values values) {
  const Struct* const layout = definitions_.find_struct(created.name);
  if (layout == nullptr || layout->fields.size() != values.size()) return;
  std::vector<bool> given(values.size());
  for (const FieldValue& field : created.fields) {
    const auto slot = definitions_.slot_of(*layout, field.name);
    if (!slot || given[*slot]) return;
    given[*slot] = true;
  }
  if (has_room(values.size())) step(Rule::E_STRUCT, MakeStruct{layout, created.fields});
}

// ℓ.x → M(ℓ).x
void Machine::reduce(const Field& field, Values values) {
  if (const auto slot = slot_of(values[0], field.name))
    step(Rule::E_FIELD, Yield{heap_.at(values[0]).slots[*slot]});
}

// Calls.

// &f(vj) → call(xj = vj; block)
void Machine::reduce(const Call& /*call*/, Values values) {
  if (!values[0].is(Kind::function)) return;
  const Function* const callee = definitions_.functions().bindings()[values[0].bits].value;
  if (callee == nullptr) reduce_builtin(static_cast<Builtin>(values[0].bits), values.subspan(1));
  if (callee != nullptr && callee->parameters.size() == values.size() - 1 && may_call())
    step(Rule::E_CALL, EnterFunction{callee});
}

bool Machine::has_kind_of(Value value, const Type& parameter) const {
  if (is<IntType>(parameter)) return value.is(Kind::integer);
  if (is<BoolType>(parameter)) return value.is(Kind::boolean);
  return (is<StringType>(parameter) ? heap_.string(value) : heap_.array_of_integers(value)) != nullptr;
}

// &f(vj) → ⟦f⟧(vj), or the error abort
void Machine::reduce_builtin(Builtin builtin, Values arguments) {
  const List<const Type*> parameters = as<FunctionType>(signature_of(builtin).type)->parameters;
  if (!std::equal(arguments.rbegin(), arguments.rend(), parameters.begin(), parameters.end(),
                  [&](Value value, const Type* type) { return has_kind_of(value, *type); }))
    return;
  const auto size_of = [&](Value string) { return heap_.at(string).characters.size(); };
  const Values codes = builtin == Builtin::string_of_array ? heap_.at(arguments[0]).slots : Values();
  const bool aborts = std::ranges::find(codes, Value::integer(0)) != codes.end();
  if (aborts) step(Rule::E_BUILTIN_ERROR, Raise{ErrorKind::abort, "string_of_array is given a 0"});
  const bool fits = builtin == Builtin::string_cat
                        ? has_room(size_of(arguments[0]) + size_of(arguments[1]), 1)
                    : builtin == Builtin::array_of_string ? has_room(size_of(arguments[0]))
                                                          : has_room(codes.size(), 1);
  if (!aborts && fits) step(Rule::E_BUILTIN, CallBuiltin{builtin});
}

// call(L′; K′[return v;]) → v, and call(L′; K′[return;]) → void
void Machine::reduce(const Return& exit, Values values) {
  if (exit.value) step(Rule::E_RETURN, Exit{values[0]});
  if (!exit.value) step(Rule::E_RETURN_VOID, Exit{Value{}});
}

// Statements.

// lhs = v; → skip
void Machine::reduce(const Assign& assign, Values values) {
  if (const auto* variable = as<Name>(*assign.target)) {
    const auto local = local_from(first_local(), variable->name);
    if (local) step(Rule::E_ASSIGN_LOCAL, Store{{Place::Kind::local, *local}});
    const auto global = local ? std::nullopt : globals_.position(variable->name);
    if (global)
      step(Rule::E_ASSIGN_GLOBAL, Store{{Place::Kind::global, static_cast<std::uint32_t>(*global)}});
  }
  if (const auto* field = as<Field>(*assign.target)) {
    if (const auto slot = slot_of(values[0], field->name))
      step(Rule::E_ASSIGN_FIELD, Store{slot_in(values[0], *slot)});
  }
  if (is<Index>(*assign.target)) reduce_element_assignment(values);
}

// ℓ[n] = exp; → place(ℓ, n) = exp; or the error out-of-bounds, and place(ℓ, n) = v; → skip
void Machine::reduce_element_assignment(Values values) {
  const Cell* const array = heap_.array(values[0]);
  if (array == nullptr || !values[1].is(Kind::integer)) return;
  const bool placed = top().stage == Stage::placed;
  const bool inside = in_bounds(values[1].number(), array->slots.size());
  if (!placed && inside) step(Rule::E_PLACE, KeepPlace{});
  if (!placed && !inside) step_out_of_bounds(Rule::E_PLACE_BOUNDS, values[1].number(), array->slots.size());
  if (placed && inside) step(Rule::E_ASSIGN_INDEX, Store{slot_in(values[0], values[1].bits)});
}

// v; → skip
void Machine::reduce(const CallStmt& /*call*/, Values /*values*/) { step(Rule::E_DISCARD, Branch{}); }

// if (b) block1 else block2 → block1 or block2
void Machine::reduce(const If& branch, Values values) {
  if (is_truth(values[0], true)) step(Rule::E_IF_TRUE, Branch{&branch.then});
  if (is_truth(values[0], false)) step(Rule::E_IF_FALSE, Branch{&branch.otherwise});
}

// if? (ref id = v) block1 else block2 → scope(id = v; block1), or block2
void Machine::reduce(const IfNull& test, Values values) {
  const bool absent = values[0].is(Kind::null) && !on(Switch::ifq_binds_null);
  if (values[0].is_reference() && !absent) step(Rule::E_IFQ_SOME, Narrow{&test});
  if (absent) step(Rule::E_IFQ_NULL, Branch{&test.otherwise});
}

// while (exp) block → block while (exp) block, or skip
void Machine::reduce(const While& loop, Values values) {
  if (is_truth(values[0], true)) step(Rule::E_WHILE_TRUE, Iterate{&loop.body});
  if (is_truth(values[0], false)) step(Rule::E_WHILE_FALSE, Branch{});
}

// for (; expopt; stmtopt) block → block stmtopt for (; expopt; stmtopt) block, or skip
void Machine::reduce(Loop frame, Values values) {
  redex_ = frame.stmt;
  const Value condition = values.empty() ? Value::boolean(true) : values[0];
  if (is_truth(condition, true)) step(Rule::E_FOR_TRUE, Iterate{&frame.loop->body});
  if (is_truth(condition, false)) step(Rule::E_FOR_FALSE, Branch{});
}

// scope(L′; r) → r
void Machine::reduce(Scoped /*frame*/, Values /*values*/) { step(Rule::E_LEAVE, Leave{}); }
void Machine::reduce(Sequence /*frame*/, Values values) { reduce(Scoped{}, values); }

}  // namespace soundcheck::oat2
