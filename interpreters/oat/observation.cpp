#include "interpreters/oat/machine.hpp"
#include "syntax/oat/printer.hpp"

// What can be seen of a configuration: its line in a trace, its result, and whether another equals it.
namespace soundcheck::oat {
namespace {

using imperative::print_last;

/// A location comes with what it holds, one level deep.
void print_with_contents(Text& out, Value value, const Heap& heap) {
  out << value;
  if (!value.is(Value::Kind::location)) return;
  const Cell& cell = heap.at(value);
  if (cell.kind == Cell::Kind::string) return print(out << ' ', Expr{{}, String{cell.text()}});
  out << ' ';
  if (cell.allocated != nullptr) out << cell.allocated->name();
  print_last(out << '{', cell.slots, [&](Value slot) { out << slot; });
  out << '}';
}

void print_construction(Text& out, const Frame& frame, Construction construction) {
  const auto initialisers = construction.of->constructor().initialisers;
  out << "construct(" << construction.object << ", " << construction.of->name() << "; ";
  if (frame.stage == Stage::fields && frame.position < initialisers.size()) {
    out << initialisers[frame.position] << ')';
    return;
  }
  const Stage stage = frame.stage;
  out << (stage == Stage::start    ? "parent"
          : stage == Stage::name   ? "name"
          : stage == Stage::fields ? "ready"
                                   : "skip");
  out << ')';
}

void print_redex(Text& out, const Frame& frame) {
  match(
      frame.form, [&](Evaluate evaluate) { out << evaluate.expr; },
      [&](Execute execute) { out << execute.stmt; },
      [&](Initialise initialise) { out << initialise.declaration << ';'; },
      [&](Sequence rest) { out << rest.block; }, [&](Loop loop) { out << loop.stmt; },
      [&](Scoped) { out << "end of scope"; },
      [&](Activation call) { out << "return from " << call.function->signature.name; },
      [&](Construction construction) { print_construction(out, frame, construction); },
      [&](Startup) { out << (frame.stage == Stage::start ? "start of program" : "end of program"); });
}

bool same_class(const Class* left, const Class* right) {
  return left == nullptr || right == nullptr ? left == right : *left == *right;
}

}  // namespace

// The redex, the operands that it has collected, and the locals of the running call.
void Machine::show(Text& out) const {
  if (error_) {
    out << "error " << name_of(error_->kind);
    return;
  }
  const std::size_t begin = out.size();
  print_redex(out, top());
  if (out.focus() == &top()) out.found_focus(begin);
  if (!top_operands().empty()) {
    print_last(out << "  on ", top_operands(), [&](Value value) { print_with_contents(out, value, heap_); });
  }
  const auto visible = locals_.bindings().subspan(callers_.back().locals);
  if (visible.empty()) return;
  print_last(out << "  where ", visible,
             [&](const auto& local) { out << local.name << " = " << local.value.value; });
}

void Machine::describe(RunResult& result) const {
  result.output = library_.output().substr(0, context().limits.output);
  if (status_ == Status::value) result.value = phrase(operands_.back());
  if (!error_) return;
  result.error_kind = name_of(error_->kind);
  result.error_message = error_->message;
}

bool Machine::same_as(const Machine& other) const {
  const auto same_type = [](const Cell& left, const Cell& right) {
    return left.origin == right.origin && same_class(left.allocated, right.allocated) &&
           same_class(left.current, right.current);
  };
  return status_ == other.status_ && error_ == other.error_ && library_.same_world(other.library_) &&
         same_memory(other, same_type);
}

}  // namespace soundcheck::oat
