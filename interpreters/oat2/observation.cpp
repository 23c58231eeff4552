#include "interpreters/oat2/machine.hpp"
#include "syntax/escapes.hpp"
#include "syntax/oat2/printer.hpp"

// What can be seen of a configuration: its line in a trace, its result, and whether another equals it.
namespace soundcheck::oat2 {
namespace {

using imperative::print_last;

std::string_view name_of(ErrorKind kind) { return kind == ErrorKind::abort ? "abort" : "out-of-bounds"; }

void print_redex(Text& out, const Frame& frame, bool in_call) {
  match(
      frame.form, [&](Evaluate evaluate) { out << evaluate.expr; },
      [&](Execute execute) { out << execute.stmt; },
      [&](Initialise initialise) { out << (in_call ? "var " : "global ") << initialise.declaration << ';'; },
      [&](Sequence) { out << "end of scope"; }, [&](Loop loop) { out << loop.stmt; },
      [&](Scoped) { out << "end of scope"; },
      [&](Activation call) { out << "end of " << call.function->name << ", with no return"; },
      [&](Startup) { out << (frame.stage == Stage::start ? "start of program" : "end of program"); });
}

}  // namespace

void Machine::show(Text& out, Value value) const {
  if (value.is(Value::Kind::function)) {
    out << '&' << definitions_.functions().bindings()[value.bits].name;
  } else {
    value.is(Value::Kind::unit) ? out << "void" : out << value;
  }
}

/// A location comes with what it holds, one level deep.
void Machine::show_with_contents(Text& out, Value value) const {
  show(out, value);
  if (!value.is(Value::Kind::location)) return;
  const Cell& cell = heap_.at(value);
  out << ' ';
  if (cell.kind == CellKind::string) return print_escaped(out, heap_.text(value));
  if (cell.layout != nullptr) out << cell.layout->name;
  print_last(out << '{', cell.slots, [&](Value slot) { show(out, slot); });
  out << '}';
}

// The redex, the operands that it has collected, and the locals of the running call.
void Machine::show(Text& out) const {
  if (error_) {
    out << "error " << name_of(error_->kind);
    return;
  }
  const std::size_t begin = out.size();
  print_redex(out, top(), calls_.size() > 1);
  if (out.focus() == &top()) out.found_focus(begin);
  if (!top_operands().empty())
    print_last(out << "  on ", top_operands(), [&](Value value) { show_with_contents(out, value); });
  const auto visible = locals_.bindings().subspan(first_local());
  if (visible.empty()) return;
  print_last(out << "  where ", visible,
             [&](const auto& local) { show(out << local.name << " = ", local.value.value); });
}

void Machine::describe(RunResult& result) const {
  result.output = output_.substr(0, context().limits.output);
  if (status_ == Status::value) result.value = phrase([&](Text& out) { show(out, operands_.back()); });
  if (!error_) return;
  result.error_kind = name_of(error_->kind);
  result.error_message = error_->message;
}

bool Machine::same_as(const Machine& other) const {
  const auto same_type = [](const Cell& left, const Cell& right) {
    return left.element == right.element && left.layout == right.layout;
  };
  return status_ == other.status_ && error_ == other.error_ && output_ == other.output_ &&
         same_memory(other, same_type);
}

}  // namespace soundcheck::oat2
