#include "interpreters/oat2/machine.hpp"

#include <algorithm>

#include "syntax/errors.hpp"

namespace soundcheck::oat2 {

Machine::Machine(const Program& program, const RunContext& context)
    : Stepper(context), Memory(context.arena), program_(program), definitions_(program) {
  if (!has_entry(program)) {
    throw InputError(
        "there is nothing to run: the program does not define int program(int argc, string[] argv)");
  }
  for (const TopLevel& declaration : program.declarations) {
    const auto* global = std::get_if<Declaration>(&declaration);
    if (global != nullptr && !globals_.contains(global->name))
      globals_.bind(global->name, {std::nullopt, global->initialiser});
  }
  push(Startup{});
  refocus();
}

void Machine::become(const Effect& effect) {
  begin_step();
  std::visit([this](const auto& form) { apply(form); }, effect);
  if (status_ == Status::running) refocus();
}

// Walking to the next redex.

void Machine::push_expression(const Expr& expr) {
  if (const auto* integer = as<Integer>(expr))
    return operands_.push_back({Value::Kind::integer, integer->bits});
  if (const auto* boolean = as<Boolean>(expr)) return operands_.push_back(Value::boolean(boolean->value));
  if (is<Null>(expr)) return operands_.push_back(Value::null());
  push(Evaluate{&expr});
}

void Machine::push_statement(const Stmt& stmt) {
  if (const auto* declaration = as<Declaration>(stmt)) return push(Initialise{declaration});
  const auto* loop = as<For>(stmt);
  if (loop == nullptr) return push(Execute{&stmt});
  if (!loop->declarations.empty()) push(Scoped{});
  push(Loop{&stmt, loop});
}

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
  const List<const Stmt*> statements = frame.block->statements;
  if (top().position < statements.size()) {
    push_statement(*statements[top().position++]);
    return true;
  }
  if (locals_.size() > top().locals) return false;
  pop();
  return true;
}

bool Machine::proceed(Loop frame) {
  const For& loop = *frame.loop;
  if (top().stage == Stage::test) return false;
  if (top().stage == Stage::body) {
    top().stage = Stage::start;
    if (loop.step && is<Declaration>(**loop.step)) push(Scoped{});
    if (loop.step) push_statement(**loop.step);
  } else if (top().position < loop.declarations.size()) {
    push(Initialise{&loop.declarations[top().position++]});
  } else {
    top().stage = Stage::test;
  }
  return true;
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
  if (branch.block) push(Sequence{*branch.block});
}

void Machine::apply(effect::Narrow narrow) {
  const Value subject = operands_.back();
  pop();
  push(Scoped{});
  locals_.bind(narrow.test->variable.name, {subject, narrow.test->variable.type, nullptr});
  push(Sequence{&narrow.test->then});
}

void Machine::apply(effect::Store store) {
  write(store.place, operands_.back());
  pop();
}

void Machine::apply(effect::Bind binding) {
  locals_.bind(binding.declaration->name, {operands_.back(), nullptr, binding.declaration->initialiser});
  pop();
}

void Machine::apply(effect::Iterate iterate) {
  drop_operands();
  top().stage = Stage::body;
  push(Sequence{iterate.body});
}

void Machine::apply(effect::KeepPlace /*keep*/) { top().stage = Stage::placed; }

void Machine::apply(effect::Leave /*leave*/) {
  if (!on(Switch::scope_keeps_variables)) drop_locals(top().locals);
  top_operands().empty() ? pop() : apply(effect::Yield{operands_.back()});
}

void Machine::apply(effect::Exit exit) {
  drop_locals(first_local());
  while (frames_.size() > calls_.back() + 1) pop();
  calls_.pop_back();
  apply(effect::Yield{exit.value});
}

void Machine::apply(const effect::Raise& raise) {
  status_ = Status::error;
  error_ = raise;
}

void Machine::apply(effect::InternString intern) {
  const auto [literal, is_new] = literals_.try_emplace(intern.literal);
  if (is_new) literal->second = heap_.new_string(as<String>(*intern.literal)->text);
  apply(effect::Yield{literal->second});
}

void Machine::apply(effect::NextElement next) {
  const auto made = static_cast<std::int64_t>(top_operands().size() - 1);
  push(Scoped{});
  locals_.bind(next.array->index, {Value::integer(made), &int_type, nullptr});
  push_expression(*next.array->element);
}

void Machine::apply(effect::MakeArray make) {
  const Value array = heap_.new_cell({.kind = CellKind::array, .element = make.element}, make.length);
  std::ranges::copy(operands().last(make.length), heap_.at(array).slots.begin());
  apply(effect::Yield{array});
}

void Machine::apply(const effect::FillArray& make) {
  apply(effect::Yield{
      heap_.new_cell({.kind = CellKind::array, .element = make.element}, make.length, make.fill)});
}

void Machine::apply(const effect::MakeStruct& make) {
  const Value made = heap_.new_cell({.kind = CellKind::object, .layout = make.layout}, make.fields.size());
  for (std::size_t i = 0; i < make.fields.size(); ++i) {
    const std::size_t slot = on(Switch::fields_in_written_order) ? i : *slot_of(made, make.fields[i].name);
    heap_.at(made).slots[slot] = top_operands()[i];
  }
  apply(effect::Yield{made});
}

void Machine::apply(effect::EnterProgram enter) {
  const std::span<const std::string> arguments = context().arguments;
  top().stage = Stage::body;
  push(Activation{enter.entry});
  operands_ = {heap_.new_strings(arguments), Value::integer(static_cast<std::int64_t>(arguments.size()))};
  apply(effect::EnterFunction{enter.entry});
}

// A call's frame takes the place of the redex. The first argument was evaluated last.
void Machine::apply(effect::EnterFunction enter) {
  const List<Variable> parameters = enter.function->parameters;
  const Values arguments = operands().last(parameters.size());
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const Value argument = arguments[on(Switch::arguments_reversed) ? i : arguments.size() - 1 - i];
    locals_.bind(parameters[i].name, {argument, parameters[i].type, nullptr});
  }
  drop_operands();
  top().form = Activation{enter.function};
  calls_.push_back(frames_.size() - 1);
  push(Sequence{&enter.function->body});
}

void Machine::apply(effect::CallBuiltin call) {
  apply(effect::Yield{call_builtin(call.builtin, top_operands().subspan(1))});
}

// ⟦f⟧(vj), where the first argument is the last of the values.
Value Machine::call_builtin(Builtin builtin, Values arguments) {
  const Value first = arguments.back();
  switch (builtin) {
    case Builtin::print_string: return write_out(heap_.text(first));
    case Builtin::print_int: return write_out(std::to_string(first.number()));
    case Builtin::print_bool: return write_out(first.bits != 0 ? "true" : "false");
    case Builtin::length_of_string: return {Value::Kind::integer, heap_.text(first).size()};
    case Builtin::string_cat: return heap_.new_string(heap_.text(first), heap_.text(arguments.front()));
    case Builtin::string_of_int: return heap_.new_string(std::to_string(first.number()));
    case Builtin::array_of_string: return heap_.array_of_string<signed char>(first);
    case Builtin::string_of_array: return heap_.string_of_array(first);
  }
  return {};
}

Value Machine::write_out(std::string_view text) {
  output_ += text;
  if (output_.size() > context().limits.output) reach(Limit::output);
  return {};
}

}  // namespace soundcheck::oat2
