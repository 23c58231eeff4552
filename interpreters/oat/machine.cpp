#include "interpreters/oat/machine.hpp"

#include <algorithm>

#include "syntax/errors.hpp"

namespace soundcheck::oat {

bool has_entry(const Program& program) {
  const Signature& entry = *prelude().entry;
  for (const TopLevel& declaration : program.declarations) {
    const auto* external = std::get_if<Extern>(&declaration);
    if (external != nullptr && external->signature.name == entry.name) return false;
    const auto* function = std::get_if<Function>(&declaration);
    if (function != nullptr && function->signature.name == entry.name) {
      return same_function_type(function->signature, entry);
    }
  }
  return false;
}

Machine::Machine(const Program& program, const RunContext& context)
    : Stepper(context), Memory(context.arena), program_(program), definitions_(program, context.rules) {
  if (!has_entry(program)) {
    throw InputError(
        "there is nothing to run: the program does not define int program(int argc, string[] argv)");
  }
  for (const TopLevel& declaration : program.declarations) {
    const auto* global = std::get_if<Declaration>(&declaration);
    if (global == nullptr || globals_.contains(global->variable.name)) continue;
    globals_.bind(global->variable.name, {std::nullopt, &global->variable.type});
  }
  push(Startup{});
  refocus();
}

void Machine::become(const Effect& effect) {
  begin_step();
  made_ready_.reset();
  std::visit([this](const auto& form) { apply(form); }, effect);
  if (status_ == Status::running) refocus();
}

// The stacks.

void Machine::push_expression(const Expr& expr) {
  if (const auto* integer = as<Integer>(expr)) return operands_.push_back(Value::integer(integer->bits));
  if (const auto* boolean = as<Boolean>(expr)) return operands_.push_back(Value::boolean(boolean->value));
  if (is<Null>(expr)) return operands_.push_back(Value::null());
  push(Evaluate{&expr});
}

void Machine::push_statement(const Stmt& stmt) {
  if (const auto* block = as<Block>(stmt)) return push_block(*block);
  const auto* loop = as<For>(stmt);
  if (loop == nullptr) return push(Execute{&stmt});
  if (!loop->declarations.empty()) push(Scoped{});
  push(Loop{&stmt, loop});
}

void Machine::push_block(const Block& block) {
  if (!block.declarations.empty()) push(Scoped{});
  push(Sequence{&block});
}

/// Moves the last operands into the parameters of the new top frame.
void Machine::bind_arguments(List<Variable> parameters) {
  const Values arguments = operands().last(parameters.size());
  const bool reversed = on(Switch::arguments_reversed);
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    locals_.bind(parameters[i].name,
                 {arguments[reversed ? arguments.size() - 1 - i : i], &parameters[i].type});
  }
  drop_operands();
}

// Walking to the next redex.

void Machine::refocus() {
  while (true) {
    if (const Expr* next = operand(top(), operands_.size() - top().operands)) {
      push_expression(*next);
    } else if (is<Evaluate>(top()) || !std::visit([this](auto form) { return proceed(form); }, top().form)) {
      return;
    }
  }
}

/// A `while` whose body has run tests its condition again.
bool Machine::proceed(Execute /*frame*/) {
  if (top().stage != Stage::body) return false;
  top().stage = Stage::test;
  return true;
}

bool Machine::proceed(Sequence frame) {
  const auto& [declarations, statements] = *frame.block;
  const std::size_t next = top().position++;
  if (next < declarations.size()) {
    push(Initialise{&declarations[next]});
  } else if (next - declarations.size() < statements.size()) {
    push_statement(*statements[next - declarations.size()]);
  } else {
    pop();
  }
  return true;
}

bool Machine::proceed(Loop frame) {
  const For& loop = *frame.loop;
  if (top().stage == Stage::test) return false;
  if (top().stage == Stage::body) {
    top().stage = Stage::start;
    if (loop.step) push_statement(**loop.step);
  } else if (top().position < loop.declarations.size()) {
    push(Initialise{&loop.declarations[top().position++]});
  } else {
    top().stage = Stage::test;
  }
  return true;
}

bool Machine::proceed(Activation frame) {
  if (top().stage == Stage::result) return false;
  const bool entering = top().stage == Stage::start;
  top().stage = entering ? Stage::body : Stage::result;
  if (entering) push(Sequence{&frame.function->body});
  return true;
}

bool Machine::proceed(Construction frame) {
  const bool is_root = frame.of->parent() == nullptr && !frame.of->declaration().parent;
  if (top().stage == Stage::parent || (top().stage == Stage::start && is_root && top_operands().empty())) {
    drop_operands();
    top().stage = frame.of->descends_from(definitions_.object()) ? Stage::name : Stage::fields;
    return true;
  }
  if (top().stage == Stage::body) top().stage = Stage::finished;
  return false;
}

bool Machine::proceed(Startup /*frame*/) {
  if (top().stage == Stage::body) status_ = Status::value;
  while (top().position < program_.declarations.size()) {
    if (const auto* global = std::get_if<Declaration>(&program_.declarations[top().position++])) {
      push(Initialise{global});
      return true;
    }
  }
  return false;
}

// Effects.

void Machine::apply(effect::Yield yield) {
  pop();
  operands_.push_back(yield.value);
}

void Machine::apply(effect::Branch branch) {
  pop();
  if (branch.stmt) push_statement(**branch.stmt);
}

void Machine::apply(effect::Narrow narrow) {
  const Value subject = operands_.back();
  pop();
  push(Scoped{});
  locals_.bind(narrow.parts->variable.name, {subject, &narrow.parts->variable.type});
  push_statement(*narrow.parts->then);
}

void Machine::apply(effect::Store store) {
  write(store.place, operands_.back());
  pop();
}

void Machine::apply(effect::Bind binding) {
  locals_.bind(binding.variable->name, {operands_.back(), &binding.variable->type});
  pop();
}

void Machine::apply(effect::Iterate iterate) {
  drop_operands();
  top().stage = Stage::body;
  push_statement(*iterate.body);
}

void Machine::apply(effect::KeepPlace /*keep*/) { top().stage = Stage::placed; }

void Machine::apply(effect::Leave /*leave*/) {
  if (!on(Switch::scope_keeps_variables)) drop_locals(top().locals);
  top_operands().empty() ? pop() : apply(effect::Yield{operands_.back()});
}

void Machine::apply(effect::Return result) {
  drop_locals(top().locals);
  callers_.pop_back();
  apply(effect::Yield{result.value});
}

void Machine::apply(const effect::Raise& raise) {
  status_ = Status::error;
  error_ = raise.error;
}

void Machine::apply(effect::InternString intern) {
  const auto [literal, is_new] = literals_.try_emplace(intern.literal);
  if (is_new) literal->second = heap_.new_string(as<String>(*intern.literal)->text);
  apply(effect::Yield{literal->second});
}

void Machine::apply(effect::NextElement next) {
  const auto made = static_cast<std::int64_t>(top_operands().size() - 1);
  push(Scoped{});
  locals_.bind(next.array->index, {Value::integer(made), &int_type});
  push_expression(*next.array->element);
}

void Machine::apply(effect::MakeArray make) {
  const Value array = heap_.new_cell({.kind = Cell::Kind::array, .origin = make.origin}, make.length);
  std::copy(operands_.end() - make.length, operands_.end(), heap_.at(array).slots.begin());
  apply(effect::Yield{array});
}

void Machine::apply(effect::EnterProgram enter) {
  const std::span<const std::string> arguments = context().arguments;
  const Value argv = heap_.new_strings(arguments);
  top().stage = Stage::body;
  push(Activation{enter.entry});
  operands_ = {Value::integer(static_cast<std::int64_t>(arguments.size())), argv};
  apply(effect::EnterFunction{enter.entry});
}

// A call's frame takes the place of the redex.
void Machine::apply(effect::EnterFunction enter) {
  top().form = Activation{enter.function};
  callers_.push_back({locals_.size(), nullptr});
  bind_arguments(enter.function->signature.parameters);
}

void Machine::apply(effect::EnterMethod enter) {
  top().form = Activation{enter.member->method};
  callers_.push_back({locals_.size(), enter.member->owner});
  locals_.bind(prelude_.this_name, {enter.receiver, &enter.member->owner->type()});
  bind_arguments(enter.member->method->signature.parameters);
}

void Machine::apply(effect::CallLibrary call) {
  apply(effect::Yield{library_.call(call.builtin, top_operands())});
  if (library_.output().size() > context().limits.output) reach(Limit::output);
}

void Machine::begin_construction(Construction construction) {
  top().form = construction;
  callers_.push_back({locals_.size(), construction.of});
  bind_arguments(construction.of->constructor().parameters);
}

void Machine::apply(effect::Allocate allocate) {
  const Value object =
      heap_.new_cell({.kind = Cell::Kind::object, .allocated = allocate.of}, allocate.of->slot_count());
  Cell& cell = heap_.at(object);
  for (const Class* owner = allocate.of; owner != nullptr; owner = owner->parent()) {
    for (std::uint32_t slot = owner->first_slot(); slot < owner->slot_count(); ++slot) {
      const Type& type = owner->field_at(slot).type;
      if (is<BoolType>(type)) cell.slots[slot] = Value::boolean(false);
      if (is_reference(type) || on(Switch::fields_start_null)) cell.slots[slot] = Value::null();
    }
  }
  if (on(Switch::dispatch_before_ready)) cell.current = allocate.of;
  begin_construction({allocate.of, object});
}

void Machine::apply(effect::ConstructParent construct) {
  top().stage = Stage::parent;
  const std::uint32_t arguments = top().operands;
  push(construct.parent);
  top().operands = arguments;
  begin_construction(construct.parent);
}

void Machine::apply(effect::SetName set) {
  const auto [of, object] = set.construction;
  const std::uint32_t slot = definitions_.object().own_member(prelude_.name_field)->slot;
  write({Place::Kind::slot, object.bits, slot}, heap_.new_string(of->name().text()));
  top().stage = Stage::fields;
}

void Machine::apply(effect::InitialiseField initialise) {
  write(initialise.place, operands_.back());
  drop_operands();
  ++top().position;
}

void Machine::apply(effect::Ready ready) {
  const auto [of, object] = ready.construction;
  if (!on(Switch::dispatch_before_ready)) heap_.at(object).current = of;
  made_ready_ = object;
  locals_.bind(prelude_.this_name, {object, &of->type()});
  top().stage = Stage::body;
  push_block(of->constructor().body);
}

}  // namespace soundcheck::oat
