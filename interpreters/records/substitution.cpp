#include "interpreters/records/substitution.hpp"

#include <algorithm>
#include <string>

#include "syntax/records/rules.hpp"
#include "syntax/records/variables.hpp"

namespace soundcheck::records {
namespace {

class Substitution {
 public:
  Substitution(Symbol name, const Term& value, const RunContext& context)
      : name_(name), value_(value), context_(context) {}

  const Block* into(const Block* block) {
    const std::size_t before = replaced_;
    const auto statements = context_.arena.map(block->waiting, [&](const Term* term) { return into(term); });
    return replaced_ == before ? block : context_.arena.make<Block>(statements);
  }

 private:
  const Term* into(const Term* term) {
    if (const auto* const variable = as<Variable>(*term); variable != nullptr && variable->name == name_) {
      ++replaced_;
      return &value_;
    }
    const std::size_t before = replaced_;
    const Form form = std::visit([this](const auto& old) { return Form(parts(old)); }, term->form);
    return replaced_ == before ? term : context_.arena.make<Term>(term->with(form));
  }

  template <class Leaf>
  Leaf parts(const Leaf& leaf) {
    return leaf;
  }

  Binary parts(const Binary& old) { return {old.op, into(old.left), into(old.right)}; }
  Apply parts(const Apply& old) { return {into(old.function), into(old.argument)}; }
  Select parts(const Select& old) { return {into(old.record), old.field}; }
  If parts(const If& old) { return {into(old.condition), into(old.then), into(old.otherwise)}; }
  Paren parts(const Paren& old) { return {into(old.inner)}; }
  Assign parts(const Assign& old) { return {old.name, into(old.value)}; }
  Update parts(const Update& old) { return {into(old.record), old.field, into(old.value)}; }
  Block parts(const Block& old) { return *into(&old); }
  While parts(const While& old) { return {into(old.condition), into(old.body)}; }
  IfStmt parts(const IfStmt& old) { return {into(old.condition), into(old.then), into(old.otherwise)}; }

  Record parts(const Record& old) {
    if (context_.rules.on(Switch::substitution_skips_records)) return old;
    return {context_.arena.map(old.fields,
                               [&](const Field& field) { return Field{field.name, into(field.value)}; })};
  }

  Function parts(const Function& old) {
    if (old.parameter == name_ && !context_.rules.on(Switch::substitution_ignores_shadowing)) return old;
    const Function done{old.parameter, old.type, into(old.body)};
    return done.body != old.body && would_capture(old.parameter) ? renamed(done) : done;
  }

  [[nodiscard]] bool would_capture(Symbol binder) const {
    const auto* const closed = as<Closed>(value_);
    return closed != nullptr &&
           std::count(closed->variables().begin(), closed->variables().end(), binder) != 0;
  }

  // One prime is fresh enough. No variable of σ has one, and any other x′ was an x, so it shadows this
  // binder, or is shadowed by it, just as before.
  Function renamed(const Function& function) {
    const Symbol fresh(std::string(function.parameter.text()) + "′");
    const Term* const variable = context_.arena.make<Term>(Span{}, Variable{fresh});
    return {fresh, function.type, substitute(function, *variable, context_)};
  }

  Symbol name_;
  const Term& value_;
  const RunContext& context_;
  std::size_t replaced_ = 0;
};

}  // namespace

const Block* substitute(const Function& function, const Term& value, const RunContext& context) {
  return Substitution(function.parameter, value, context).into(function.body);
}

const Term* close(const Term& function, std::size_t number, Arena& arena) {
  const NameSet found = variables_of_functions({.waiting = {}, .started = &function});
  const auto* const variables = arena.make<List<Symbol>>(
      arena.map(found.bindings(), [](const auto& variable) { return variable.name; }));
  return arena.make<Term>(function.span, Closed(number, function, *variables));
}

}  // namespace soundcheck::records
