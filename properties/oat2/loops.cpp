#include <utility>

#include "properties/oat2/builder.hpp"

// Loops. Each has a counter that nothing else assigns.
namespace soundcheck::oat2 {

using enum BinaryOperator;

struct Builder::Counter {
  Symbol name;
  std::uint64_t first, last;  ///< The loop ends when it gets to `last`.
  bool descends;
};

Builder::Counter Builder::new_counter(Fault redeclared) {
  const Symbol counter = new_name(redeclared, false);
  const std::uint64_t low = choices_.chance(1, 4) ? choices_.below(5) : 0;
  const std::uint64_t high = low + choices_.choose({1, 2, 4, 4, 2});
  return choices_.chance(1, 3) ? Counter{counter, high, low, true} : Counter{counter, low, high, false};
}

const Expr* Builder::in_range(const Counter& counter, Fault kind) {
  if (fault(kind)) return expression(types_.wrong_type(bool_type), Fit::exact, 1);
  const bool mirrored = choices_.chance(1, 4);
  const BinaryOperator op = choices_.chance(1, 5) ? not_equal : counter.descends != mirrored ? greater : less;
  const Expr* const variable = name(counter.name);
  const Expr* const test =
      mirrored ? binary(op, number(counter.last), variable) : binary(op, variable, number(counter.last));
  return choices_.chance(1, 8) ? binary(logical_and, test, expression(bool_type, Fit::exact, 1)) : test;
}

const Stmt* Builder::advance(const Counter& counter) {
  return stmt(
      Assign{name(counter.name), binary(counter.descends ? minus : plus, name(counter.name), number(1))});
}

// Either statement may be null. A body that definitely returns runs once, and needs no last one.
Block Builder::loop_body(unsigned depth, const Stmt* first, const Stmt* last) {
  constexpr std::uint64_t usual_turns = 3;
  const std::uint64_t outer = std::exchange(body_.repeats, body_.repeats * usual_turns);
  const bool returns = choices_.chance(1, 4) && returns_early();
  Statements statements(arena_);
  if (first != nullptr) statements.push(first);
  statements.append(block(depth, returns).statements);
  if (last != nullptr && !returns) statements.push(last);
  body_.repeats = outer;
  return {statements.list()};
}

// One that never starts needs no counter.
void Builder::add_while(Statements& out, unsigned depth) {
  if (choices_.chance(1, 8)) {
    const Expr* const never = binary(logical_and, expression(bool_type, Fit::exact, 1), expr(Boolean{false}));
    return out.push(stmt(While{never, loop_body(depth, nullptr, nullptr)}));
  }
  const Counter counter = new_counter(Fault::redeclared_local);
  out.push(declare(counter.name, number(counter.first)));
  open(counter.name, int_type, Binder::block, true);
  const Expr* const condition = in_range(counter, Fault::while_condition);
  const Stmt* const next = advance(counter);
  out.push(stmt(While{
      condition, choices_.chance(1, 3) ? loop_body(depth, next, nullptr) : loop_body(depth, nullptr, next)}));
}

// A step that does not count. It may be any one statement, and what it declares is in scope nowhere.
const Stmt* Builder::other_step() {
  if (fault(Fault::returning_step)) return choices_.chance(1, 3) ? branch(0, true, true) : return_statement();
  const Names::Mark scope = names_.mark();
  Statements statements(arena_);
  if (choices_.chance(1, 3)) {
    const Type& type = types_.random_type(1);
    const Symbol variable = new_name(Fault::redeclared_local);
    statements.push(declare(variable, expression(type, Fit::exact, 1)));
    open(variable, type, Binder::step);
  } else {
    add_statement(statements, choices_.below(2));
  }
  names_.close(scope);
  if (statements.size() == 1) return statements.list().front();
  return stmt(If{expr(Boolean{true}), {statements.list()}, {}});
}

// Any of its three parts may be left out.
void Builder::add_for(Statements& out, unsigned depth) {
  const bool counts_outside = choices_.chance(1, 6);
  const Counter counter = new_counter(counts_outside ? Fault::redeclared_local : Fault::redeclared_in_for);
  if (counts_outside) {
    out.push(declare(counter.name, number(counter.first)));
    open(counter.name, int_type, Binder::block, true);
  }
  const Names::Mark scope = names_.mark();
  ListBuilder<Declaration> declarations(arena_);
  const auto declare_others = [&] {
    for (std::size_t count = choices_.choose({10, 2, 1}); count > 0; --count) {
      const Type& type = types_.random_type(1);
      Symbol variable = new_name(Fault::redeclared_in_for);
      if (variable == counter.name && !choices_.faulted()) variable = numbered('t', probes_++);
      names_.announce({variable, &type, Binder::loop});
      declarations.push({{}, variable, expression(type, Fit::exact, 1)});
      open(variable, type, Binder::loop);
    }
  };
  if (!counts_outside) {
    names_.announce({counter.name, &int_type, Binder::loop});
    declare_others();
    declarations.push({{}, counter.name, number(counter.first)});
    open(counter.name, int_type, Binder::loop, true);
  }
  declare_others();

  For loop{declarations.list(), {}, {}, {}};
  const Stmt* exit = nullptr;
  if (returns_early() && choices_.chance(1, 2)) {
    const Expr* const done = binary(equal, name(counter.name), number(counter.last));
    exit = stmt(If{done, block(0, true), {}});
  } else {
    loop.condition = in_range(counter, Fault::for_condition);
  }
  const std::size_t stepping = choices_.choose({5, 1, 2});
  if (stepping == 0) loop.step = advance(counter);
  // The step runs after the body, but does not see its variables; nor does the body see the step's.
  const bool step_first = stepping == 2 && choices_.chance(1, 2);
  if (step_first) loop.step = other_step();
  loop.body = loop_body(depth, exit, stepping == 0 ? nullptr : advance(counter));
  if (stepping == 2 && !step_first) loop.step = other_step();
  names_.close(scope);
  out.push(stmt(loop));
}

// Uses every element of an array. No other path reaches a new one, so it may be empty.
void Builder::add_traversal(Statements& out) {
  const Type& familiar = familiar_type();
  const auto* known = as_non_null<ArrayType>(familiar);
  const Type& element = known != nullptr ? *known->element : familiar;
  const Symbol array = unused_name();
  out.push(declare(array, known != nullptr ? expression(familiar, Fit::exact, 1) : new_array(element, 0, 2)));
  names_.open({array, &types_.array_of(element), Binder::block, true, known != nullptr});

  const Names::Mark scope = names_.mark();
  const Counter counter{new_name(Fault::redeclared_in_for, false), 0, 0, false};
  open(counter.name, int_type, Binder::loop, true);
  const std::uint64_t outer = std::exchange(body_.repeats, body_.repeats * 3);
  const auto current = [&] { return expr(Index{name(array), name(counter.name)}); };
  Statements body(arena_);
  if (!body_.quiet && choices_.chance(1, 3))
    body.push(stmt(Assign{current(), expression_or(Fault::assigned_part, element, Fit::subtype, 1)}));
  add_use(body, {current(), &element});
  body_.repeats = outer;
  names_.close(scope);
  out.push(stmt(For{arena_.list({Declaration{{}, counter.name, number(0)}}),
                    binary(less, name(counter.name), expr(Length{name(array)})),
                    advance(counter),
                    {body.list()}}));
}

}  // namespace soundcheck::oat2
