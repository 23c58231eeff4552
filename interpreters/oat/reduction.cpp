#include <algorithm>
#include <array>

#include "interpreters/oat/machine.hpp"

// The reduction rules. Each `step` stands under its own condition, so rules that overlap give two successors,
// and operands of the wrong kind give none.
namespace soundcheck::oat {
namespace {

using namespace effect;
using Kind = Value::Kind;

using imperative::in_bounds;

bool takes(List<Variable> parameters, std::span<const Value> arguments) {
  return parameters.size() == arguments.size();
}

bool is_method_for(const Member* member, std::span<const Value> arguments) {
  return member != nullptr && member->method != nullptr &&
         takes(member->method->signature.parameters, arguments);
}

bool is_field(const Member* member) { return member != nullptr && member->field != nullptr; }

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

std::optional<std::uint32_t> Machine::find_local(Symbol name) const {
  return local_from(callers_.back().locals, name);
}

// member(class(ℓ), id)
const Member* Machine::find_member(Value receiver, Symbol name) const {
  const Cell* const object = heap_.object(receiver);
  return object == nullptr || object->current == nullptr ? nullptr : object->current->member(name);
}

bool Machine::has_room(std::size_t bytes) {
  const bool fits = bytes_in_use() + bytes <= context().limits.heap;
  if (!fits) reach(Limit::heap);
  return fits;
}

bool Machine::may_call() {
  if (callers_.size() <= context().limits.depth) return has_room(0);
  reach(Limit::depth);
  return false;
}

void Machine::step_out_of_bounds(Rule rule, std::int32_t index, std::size_t length) {
  const std::string message = compose("the index {} is outside an array of length {}", index, length);
  step(rule, Raise{{ErrorKind::out_of_bounds, arena().text(message)}});
}

// Programs.

// ε → program(n, ℓ)
void Machine::reduce(Startup /*frame*/, Values /*values*/) {
  step(Rule::E_MAIN, EnterProgram{definitions_.find_function(prelude_.entry->name)->definition});
}

// typ id = v; → skip
void Machine::reduce(Initialise frame, Values /*values*/) {
  redex_ = frame.declaration;
  const Variable& variable = frame.declaration->variable;
  if (callers_.size() > 1) step(Rule::E_DECLARE, Bind{&variable});
  if (callers_.size() == 1) {
    const auto global = static_cast<std::uint32_t>(*globals_.position(variable.name));
    step(Rule::E_DECLARE_GLOBAL, Store{{Place::Kind::global, global}});
  }
}

// Expressions.

// cstr → ℓ
void Machine::reduce(const String& /*string*/, Values /*values*/) {
  step(Rule::E_STRING, InternString{as<Evaluate>(top())->expr});
}

// this → L(this)
void Machine::reduce(This /*self*/, Values /*values*/) {
  if (const auto self = find_local(prelude_.this_name))
    step(Rule::E_THIS, Yield{locals_.bindings()[*self].value.value});
}

// id → L(id), or else G(id)
void Machine::reduce(Name variable, Values /*values*/) {
  auto local = find_local(variable.name);
  if (on(Switch::globals_before_locals) && globals_.contains(variable.name)) local.reset();
  if (local) step(Rule::E_LOCAL, Yield{locals_.bindings()[*local].value.value});
  const Global* const global = local ? nullptr : globals_.find(variable.name);
  if (global != nullptr && global->value) step(Rule::E_GLOBAL, Yield{*global->value});
  if (global != nullptr && !global->value && !on(Switch::unchecked_globals)) {
    const std::string message = compose("the global {} is read before it is initialised", variable.name);
    step(Rule::E_GLOBAL_UNSET, Raise{{ErrorKind::uninitialised, arena().text(message)}});
  }
}

// unop v → ⟦unop⟧(v)
void Machine::reduce(const Unary& unary, Values values) {
  if (const auto result = imperative::compute(unary.op, values[0]))
    step(unary.op == UnaryOperator::logical_not ? Rule::E_NOT : Rule::E_NEGATE, Yield{*result});
}

// v1 binop v2 → ⟦binop⟧(v1, v2)
void Machine::reduce(const Binary& binary, Values values) {
  using enum BinaryOperator;
  // In the order of the families.
  static constexpr std::array rules{Rule::E_ARITH, Rule::E_SHIFT, Rule::E_COMPARE, Rule::E_LOGIC,
                                    Rule::E_EQUAL};
  const imperative::OperatorFamily family = family_of(binary.op);
  if (!imperative::takes(family, values[0], values[1])) return;
  const Rule rule = rules[static_cast<std::size_t>(family)];
  BinaryOperator op = binary.op;
  if (rule == Rule::E_SHIFT && op != shift_left && on(Switch::shifts_swapped))
    op = op == shift_right ? shift_right_unsigned : shift_right;
  Value result = imperative::compute(op, values[0], values[1]);
  if (rule == Rule::E_COMPARE && on(Switch::comparison_gives_int)) result.kind = Kind::integer;
  step(rule, Yield{result});
}

// ℓ.id → H(ℓ).id
void Machine::reduce(const Field& field, Values values) {
  const Member* const member = find_member(values[0], field.name);
  if (!is_field(member)) return;
  const std::uint32_t slot =
      member->slot - (on(Switch::fields_overlap_parent) ? member->owner->first_slot() : 0);
  step(Rule::E_FIELD, Yield{heap_.at(values[0]).slots[slot]});
}

// ℓ[n] → H(ℓ)[n], or the error out-of-bounds
void Machine::reduce(const Index& /*index*/, Values values) {
  const Cell* const array = heap_.array(values[0]);
  if (array == nullptr || !values[1].is(Kind::integer)) return;
  const std::int32_t index = values[1].number();
  const std::size_t length = array->slots.size();
  if (in_bounds(index, length)) step(Rule::E_INDEX, Yield{array->slots[values[1].bits]});
  const int slack = on(Switch::last_index_overlaps) ? -1 : on(Switch::length_is_in_bounds) ? 1 : 0;
  if (index < 0 || index >= static_cast<std::int64_t>(length) + slack) {
    step_out_of_bounds(Rule::E_INDEX_BOUNDS, index, length);
  }
}

// {v1, …, vm} → ℓ
void Machine::reduce(const ArrayLiteral& /*array*/, Values values) {
  if (!has_room(values.size_bytes())) return;
  step(Rule::E_ARRAY, MakeArray{as<Evaluate>(top())->expr, static_cast<std::uint32_t>(values.size())});
}

// new[n](fun id -> exp) v1 … vk evaluates one more element, or becomes the array
void Machine::reduce(const NewArray& array, Values values) {
  if (!values[0].is(Kind::integer)) return;
  const std::int32_t length = values[0].number();
  const auto made = static_cast<std::int64_t>(values.size() - 1);
  if (length < 0 && !on(Switch::negative_size_unchecked)) {
    const std::string message = compose("the size {} is negative", length);
    step(Rule::E_NEW_NEGATIVE, Raise{{ErrorKind::out_of_bounds, arena().text(message)}});
  }
  // The elements wait on the operand stack, and are then copied.
  if (length >= 0 && !has_room(static_cast<std::size_t>(2 * std::int64_t{length} - made) * sizeof(Value)))
    return;
  if (made < length) step(Rule::E_NEW_ELEMENT, NextElement{&array});
  if (made == length) step(Rule::E_NEW_DONE, MakeArray{as<Evaluate>(top())->expr, values[0].bits});
}

// Calls.

// id(vj) → call(idj = vj; body). As in PROG_VDECL, a global's initialiser sees none of the program's
// functions.
void Machine::reduce(const Call& call, Values values) {
  const bool sees_functions = callers_.size() > 1 || on(Switch::globals_call_functions);
  const Callee* const callee = sees_functions ? definitions_.find_function(call.name) : nullptr;
  if (callee == nullptr) {
    if (const LibraryFunction* builtin = prelude_.builtin(call.name)) reduce_library_call(*builtin, values);
    return;
  }
  if (!takes(callee->signature->parameters, values)) return;
  if (callee->definition != nullptr && may_call()) step(Rule::E_CALL, EnterFunction{callee->definition});
  if (callee->definition == nullptr) {
    const LibraryFunction* const supplier = prelude_.supplier(*callee->signature);
    if (supplier != nullptr) reduce_library_call(*supplier, values);
    if (supplier == nullptr) {
      const std::string message = compose("the extern {} is not supplied", call.name);
      step(Rule::E_UNLINKED, Raise{{ErrorKind::unlinked, arena().text(message)}});
    }
  }
}

// id(vj) → ⟦id⟧(vj)
void Machine::reduce_library_call(const LibraryFunction& function, Values values) {
  if (!library_.takes(function, values)) return;
  const std::optional<RunError> failure = library_.failure(function.builtin, values);
  if (failure) step(Rule::E_BUILTIN_ERROR, Raise{*failure});
  if (!failure && has_room(library_.bytes_needed(function.builtin, values))) {
    step(Rule::E_BUILTIN, CallLibrary{function.builtin});
  }
}

// ℓ.id(vj) → call(this = ℓ, idj = vj; body of member(class(ℓ), id))
void Machine::reduce(const MethodCall& call, Values values) {
  const Member* const member = find_member(values[0], call.name);
  if (!is_method_for(member, values.subspan(1))) return;
  const Class* const current = heap_.at(values[0]).current;
  if (on(Switch::lookup_stops_at_parent) && member->owner != current && member->owner != current->parent())
    return;
  if (may_call()) step(Rule::E_METHOD, EnterMethod{member, values[0]});
}

// super.id(vj) → call(this = L(this), idj = vj; body of member(parent, id))
void Machine::reduce(const SuperCall& call, Values values) {
  const auto self = find_local(prelude_.this_name);
  const Class* parent = self ? callers_.back().owner->parent() : nullptr;
  if (parent != nullptr && on(Switch::super_skips_parent)) parent = parent->parent();
  const Member* const member = parent == nullptr ? nullptr : parent->member(call.name);
  if (is_method_for(member, values) && may_call())
    step(Rule::E_SUPER, EnterMethod{member, locals_.bindings()[*self].value.value});
}

// call(L′; return v;) → v
void Machine::reduce(Activation /*frame*/, Values values) {
  step(Rule::E_RETURN, Return{values.empty() ? Value() : values[0]});
}

// Constructors.

// new cid(vj) → construct(ℓ, cid, idj = vj; …)
void Machine::reduce(const NewObject& object, Values values) {
  const Class* const of = definitions_.find_class(object.class_name);
  if (of != nullptr && takes(of->constructor().parameters, values) && may_call()) {
    step(Rule::E_NEW_OBJECT, Allocate{of});
  }
}

// construct(ℓ, cid, L′; parent(vk); name; cinits; ready; block), one part at a time
void Machine::reduce(Construction frame, Values values) {
  const Stage stage = top().stage;
  const Class* const parent = frame.of->parent();
  if (stage == Stage::start && parent != nullptr && takes(parent->constructor().parameters, values) &&
      may_call()) {
    step(Rule::E_CTOR_PARENT, ConstructParent{{parent, frame.object}});
  }
  if (stage == Stage::name) step(Rule::E_CTOR_NAME, SetName{frame});
  if (stage == Stage::fields && !values.empty()) {
    const Member* const member = frame.of->member(frame.of->constructor().initialisers[top().position].field);
    if (is_field(member))
      step(Rule::E_CTOR_FIELD, InitialiseField{{Place::Kind::slot, frame.object.bits, member->slot}});
  }
  if (stage == Stage::fields && values.empty()) reduce_ready(frame);
  if (stage == Stage::finished) step(Rule::E_CTOR_RETURN, Return{frame.object});
}

// ready → skip, or the error uninitialised
void Machine::reduce_ready(Construction frame) {
  const Variable* unset = nullptr;
  for (std::uint32_t slot = frame.of->first_slot(); slot < frame.of->slot_count() && unset == nullptr;
       ++slot) {
    const Variable& field = frame.of->field_at(slot);
    if (!oat::is_reference(field.type) || field.type.nullable || on(Switch::unchecked_fields)) continue;
    if (heap_.at(frame.object).slots[slot].is(Kind::null)) unset = &field;
    if (on(Switch::ready_checks_first_field)) break;
  }
  if (unset == nullptr) step(Rule::E_CTOR_READY, Ready{frame});
  if (unset != nullptr) {
    const std::string message =
        compose("the constructor of {} does not initialise the field {}", frame.of->name(), unset->name);
    step(Rule::E_CTOR_UNSET, Raise{{ErrorKind::uninitialised, arena().text(message)}});
  }
}

// Statements.

// lhs = v; → skip
void Machine::reduce(const Assign& assign, Values values) {
  if (const auto* variable = as<Name>(*assign.target)) {
    const auto local = find_local(variable->name);
    if (local) step(Rule::E_ASSIGN_LOCAL, Store{{Place::Kind::local, *local}});
    if (const auto global = local ? std::nullopt : globals_.position(variable->name)) {
      step(Rule::E_ASSIGN_GLOBAL, Store{{Place::Kind::global, static_cast<std::uint32_t>(*global)}});
    }
  }
  if (const auto* field = as<Field>(*assign.target)) {
    const Member* const member = find_member(values[0], field->name);
    if (is_field(member))
      step(Rule::E_ASSIGN_FIELD, Store{{Place::Kind::slot, values[0].bits, member->slot}});
  }
  if (is<Index>(*assign.target)) reduce_element_assignment(values);
}

// ℓ[n] = exp; → place(ℓ, n) = exp;    place(ℓ, n) = v; → skip
void Machine::reduce_element_assignment(Values values) {
  const Cell* const array = heap_.array(values[0]);
  if (array == nullptr || !values[1].is(Kind::integer)) return;
  const bool placed = top().stage == Stage::placed;
  const bool fits = in_bounds(values[1].number(), array->slots.size());
  if (!placed && fits) step(Rule::E_PLACE, KeepPlace{});
  if (!placed && !fits) step_out_of_bounds(Rule::E_PLACE_BOUNDS, values[1].number(), array->slots.size());
  if (placed) step(Rule::E_ASSIGN_INDEX, Store{{Place::Kind::slot, values[0].bits, values[1].bits}});
}

// v; → skip
void Machine::reduce(const CallStmt& /*call*/, Values /*values*/) { step(Rule::E_DISCARD, Branch{}); }

// fail(ℓ); → error fail
void Machine::reduce(const Fail& /*fail*/, Values values) {
  if (const Cell* message = heap_.string(values[0]))
    step(Rule::E_FAIL, Raise{{ErrorKind::fail, message->text()}});
}

// if (b) stmt stmtopt → stmt or stmtopt
void Machine::reduce(const If& branch, Values values) {
  if (values[0] == Value::boolean(true)) step(Rule::E_IF_TRUE, Branch{branch.then});
  if (values[0] == Value::boolean(false)) step(Rule::E_IF_FALSE, Branch{branch.otherwise});
}

// if? (ref id = v) stmt stmtopt → scope(id = v; stmt) or stmtopt
void Machine::reduce(const IfNull& test, Values values) {
  if (values[0].is(Kind::location) || (on(Switch::ifnull_binds_null) && values[0].is(Kind::null))) {
    step(Rule::E_IFNULL_SOME, Narrow{&test.parts});
  }
  if (values[0].is(Kind::null)) step(Rule::E_IFNULL_NULL, Branch{test.parts.otherwise});
}

// cast (cid id = v) stmt stmtopt → scope(id = v; stmt) or stmtopt
void Machine::reduce(const Cast& cast, Values values) {
  if (values[0].is(Kind::null)) step(Rule::E_CAST_NULL, Branch{cast.parts.otherwise});
  const Cell* const object = heap_.object(values[0]);
  if (object == nullptr || object->current == nullptr) return;
  const Class* const target = definitions_.find_class(as<ClassType>(cast.parts.variable.type)->name);
  const bool belongs =
      target != nullptr && (on(Switch::cast_reversed) ? target->descends_from(*object->current)
                                                      : object->current->descends_from(*target));
  if (belongs) step(Rule::E_CAST_OK, Narrow{&cast.parts});
  if (on(Switch::cast_else_overlaps) ? object->current != target : !belongs) {
    step(Rule::E_CAST_ELSE, Branch{cast.parts.otherwise});
  }
}

// while (exp) stmt → stmt while (exp) stmt, or skip
void Machine::reduce(const While& loop, Values values) {
  if (values[0] == Value::boolean(true)) step(Rule::E_WHILE_TRUE, Iterate{loop.body});
  if (values[0] == Value::boolean(false)) step(Rule::E_WHILE_FALSE, Branch{});
}

// for (; expopt; stmtopt) stmt → stmt stmtopt for (; expopt; stmtopt) stmt, or skip
void Machine::reduce(Loop frame, Values values) {
  redex_ = frame.stmt;
  const Value condition = values.empty() ? Value::boolean(true) : values[0];
  if (condition == Value::boolean(true)) step(Rule::E_FOR_TRUE, Iterate{frame.loop->body});
  if (condition == Value::boolean(false)) step(Rule::E_FOR_FALSE, Branch{});
}

// scope(L′; r) → r
void Machine::reduce(Scoped /*frame*/, Values /*values*/) { step(Rule::E_LEAVE, Leave{}); }

}  // namespace soundcheck::oat
