#include "interpreters/oatlite/machine.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "syntax/match.hpp"

namespace soundcheck::oatlite {

void print(Text& out, const Loop& loop) { out << "loop (" << loop.condition << ") " << loop.statement; }

Constant Cell::value() const {
  return std::visit([](const auto& held) { return Constant{held}; }, content);
}

std::size_t Cell::string_bytes() const {
  const auto* const string = std::get_if<std::string>(&content);
  return string != nullptr ? string->size() : 0;
}

Machine::Machine(const Prog& prog, const RunContext& context) : Stepper(context) {
  blocks_.reserve(8);
  blocks_.push_back({0, prog.statements});
}

std::span<const Scope<Cell>::Binding> Machine::variables_of(const OpenBlock& block) const {
  const std::size_t end = &block == &blocks_.back() ? variables_.size() : (&block + 1)->first_variable;
  return variables_.bindings().first(end).subspan(block.first_variable);
}

const Started* Machine::started_in(const OpenBlock& block) const {
  return started_ && &block == &blocks_.back() ? &*started_ : nullptr;
}

void Machine::become(const Successor& next) {
  match(
      next,
      [](const Expr&) { throw std::logic_error("an expression's step was left outside its statement"); },
      [&](const Started& started) { started_ = started; },
      [&](const Bind& bind) {
        Cell cell{bind.type, 0};
        store(cell, bind.value);
        variables_.bind(bind.name, std::move(cell));
        finish_statement();
      },
      [&](const Update& update) {
        store(*variables_.find(update.name), update.value);
        finish_statement();
      },
      [&](const Proceed& proceed) {
        write(proceed.output);
        finish_statement();
      },
      [&](const Enter& enter) {
        finish_statement(enter.repeats);
        blocks_.push_back({variables_.size(), enter.block->statements});
      },
      [&](Leave) { leave_block(); },
      [&](const Finish& finish) {
        result_ = finish.value;
        blocks_.clear();
      });
  has_room_for(0);
}

void Machine::store(Cell& cell, const Constant& value) {
  string_bytes_ -= cell.string_bytes();
  match(
      value.form, [&](std::int32_t number) { cell.content = number; },
      [&](std::string_view string) { cell.content = std::string(string); });
  string_bytes_ += cell.string_bytes();
}

void Machine::write(std::string_view text) {
  const std::size_t room = context().limits.output - output_.size();
  output_ += text.substr(0, room);
  if (text.size() > room) reach(Limit::output);
}

void Machine::leave_block() {
  if (!on(Switch::block_keeps_its_variables)) {
    for (const auto& variable : variables_of(blocks_.back())) string_bytes_ -= variable.value.string_bytes();
    variables_.truncate(blocks_.back().first_variable);
  }
  blocks_.pop_back();
  started_.reset();
}

void Machine::finish_statement(bool repeats) {
  if (!repeats) blocks_.back().statements = blocks_.back().statements.drop(1);
  started_.reset();
  scratch_.reset();
}

bool Machine::has_room_for(std::size_t bytes) {
  const std::size_t used = variables_.size() * sizeof(Cell) + string_bytes_ + scratch_.bytes();
  const bool fits = used + bytes <= context().limits.heap;
  if (!fits) reach(Limit::heap);
  return fits;
}

bool Machine::same_as(const Machine& other) const {
  const auto mine = variables_.bindings();
  const auto theirs = other.variables_.bindings();
  const auto same_variable = [](const auto& left, const auto& right) {
    return left.name == right.name && left.value == right.value;
  };
  return output_ == other.output_ && same_tree(result_, other.result_) && same_tree(blocks_, other.blocks_) &&
         same_tree(started_, other.started_) &&
         std::equal(mine.begin(), mine.end(), theirs.begin(), theirs.end(), same_variable);
}

void Machine::show_statements(Text& out, const OpenBlock& block) const {
  if (block.statements.empty()) out << "·";
  const Started* const started = started_in(block);
  out.join(block.statements, " ", [&](const Statement& statement) {
    if (started != nullptr && &statement == block.statements.begin()) {
      std::visit([&](const auto& form) { out << form; }, *started);
    } else {
      out << statement;
    }
  });
}

void Machine::show_block(Text& out, const OpenBlock& block) const {
  const std::size_t begin = out.size();
  out << (variables_of(block).empty() ? "⟨·" : "⟨(");
  out.join(variables_of(block), ", ", [&](const auto& variable) {
    out << variable.value.declared << ' ' << variable.name << " = " << variable.value.value();
  });
  out << (variables_of(block).empty() ? ", " : "), ");
  show_statements(out, block);
  out << "⟩";
  if (out.focus() == &block) out.found_focus(begin);
}

void Machine::show(Text& out) const {
  if (result_) out << "result " << *result_;
  out.join(blocks_, " ▹ ", [&](const OpenBlock& block) { show_block(out, block); });
}

void Machine::describe(RunResult& result) const {
  result.output = output_;
  if (result_) result.value = (Text() << *result_).str();
}

}  // namespace soundcheck::oatlite
