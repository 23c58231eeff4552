#include <array>
#include <utility>

#include "properties/oat/builder.hpp"
#include "properties/orders.hpp"

// Statements and blocks. `depth` ends the recursion.
namespace soundcheck::oat {

// Usually within the bounds, but sometimes none or more.
std::uint32_t Builder::length(std::uint32_t least, std::uint32_t most) {
  switch (choices_.choose({28, 3, 1})) {
    case 0: return least + choices_.below(most - least + 1);
    case 1: return 0;
    default: return most + 1 + choices_.below(2);
  }
}

// The block's variables stay in scope, for the caller to close.
Block Builder::open_block(unsigned depth, unsigned most_statements) {
  Statements statements(arena_);
  const List<Variable> variables = new_variables(length(0, most_statements));
  const List<Declaration> declarations = declare(variables, Binder::block, statements);
  for (std::uint32_t count = length(1, most_statements); count > 0; --count) {
    statements.push(statement(depth));
    add_stale_use(statements);
  }
  return {declarations, statements.list()};
}

const Stmt* Builder::closed_block(unsigned depth) {
  const Names::Mark scope = names_.mark();
  const Block inner = open_block(depth, 2);
  names_.close(scope);
  return stmt(inner);
}

const Stmt* Builder::statement(unsigned depth) {
  const unsigned nested = depth > 0 ? 1 : 0;
  const unsigned looping = body_.cost * body_.repeats < body_.allowance ? nested : 0;
  switch (choices_.choose({15, 3 * nested, 3 * nested, 3 * nested, 2 * nested, 4 * looping, looping})) {
    case 0: return simple_statement();
    case 1: return conditional(depth - 1);
    case 2: return null_test(depth - 1);
    case 3: {
      const auto object = path({Fit::object}, 1);
      return object ? cast(*object, depth - 1) : simple_statement();
    }
    case 4: return closed_block(depth - 1);
    case 5: return loop(depth - 1);
    default: return traversal();
  }
}

// A statement inside another.
const Stmt* Builder::branch(unsigned depth) {
  Statements stale(arena_);
  add_stale_use(stale);
  if (stale.size() > 0) return stale.list().front();
  return choices_.chance(1, 10) ? closed_block(depth) : statement(depth);
}

const Stmt* Builder::simple_statement() {
  switch (choices_.choose({9, 24, 24, 3, 1, risky_ ? 2U : 1U})) {
    case 0: break;
    case 1:
      if (const auto found = path({Fit::any}, 2)) return use(*found);
      break;
    case 2:
      if (const Stmt* assigning = assignment()) return assigning;
      break;
    case 3: {
      const bool faulted = choices_.faulted();
      const Stmt* const failure = stmt(Fail{expression_or(Fault::fail_message, string_type, 1)});
      return seldom_run(failure, choices_.faulted() != faulted || risk(2));
    }
    case 4: return string_update();
    default:
      if (!choices_.faulted()) return outside_call();
  }
  const Type shown = choices_.pick(std::array{int_type, bool_type, string_type});
  return use({expression(shown, 2), shown});
}

const Stmt* Builder::assignment() {
  const auto target = path({Fit::assignable}, 2);
  if (!target) return nullptr;
  const Fault kind = is<Name>(*target->expr)    ? Fault::assigned_variable
                     : is<Field>(*target->expr) ? Fault::assigned_field
                                                : Fault::assigned_element;
  const Expr* const value = expression_or(kind, target->type, 2);
  suppose_assigned(*target->expr, target->type, *value);
  return stmt(Assign{target->expr, value});
}

const Stmt* Builder::seldom_run(const Stmt* failing, bool run) {
  return run ? failing : stmt(If{expr(Boolean{false}), failing, {}});
}

// The run is mostly steered to a branch that has the fault. Not always, since the fault may turn on the test.
Builder::Branches Builder::with_else(const Stmt* then, bool faulted_before, unsigned depth) {
  const Side faulty = choices_.faulted() ? Side::then : Side::otherwise;
  Branches made{then, {}, Side::either};
  if (choices_.chance(1, 2)) made.otherwise = branch(depth);
  if (made.otherwise && captures_else(*then)) made.then = block({then});
  if (choices_.faulted() != faulted_before && choices_.chance(2, 3)) made.wanted = faulty;
  return made;
}

const Stmt* Builder::conditional(unsigned depth) {
  const auto tested = choices_.chance(1, 5) ? path({Fit::nullable}, 0) : std::nullopt;
  const Expr* condition = nullptr;
  if (tested) {
    const auto op = choices_.chance(1, 3) ? BinaryOperator::equal : BinaryOperator::not_equal;
    condition = expr(Binary{op, tested->expr, expr(Null{})});
    suppose(*tested->expr, non_null(tested->type));
  } else {
    condition = operand_or(Fault::if_condition, bool_type, 2);
  }
  const bool faulted = choices_.faulted();
  const auto [then, otherwise, wanted] = with_else(branch(depth), faulted, depth);
  if (wanted != Side::either && !tested) condition = expr(Boolean{wanted == Side::then});
  return stmt(If{condition, then, otherwise});
}

Narrowing Builder::narrowing(const Bound& bound, Typed subject, Fault kind, unsigned depth) {
  const bool casts = bound.binder == Binder::cast;
  suppose(*subject.expr, bound.type);
  const Names::Mark scope = names_.mark();
  names_.announce(bound);
  const bool sound = !choices_.faulted();
  const Type wanted_type = or_null(casts ? class_type(prelude_.object->name) : bound.type);
  if (fault(kind)) subject.expr = near_miss(wanted_type);
  subject = stale_path({casts ? Fit::object : Fit::subtype, wanted_type}).value_or(subject);

  const bool faulted = choices_.faulted();
  open(bound);
  const Stmt* body = sound && faulted ? probe(bound.name, bound.type) : use({name(bound.name), bound.type});
  if (choices_.chance(1, 3)) body = block({body, branch(depth)});
  names_.close(scope);
  const auto [then, otherwise, wanted] = with_else(body, faulted, choices_.chance(1, 4) ? depth : 0);
  if (wanted != Side::either)
    subject.expr = name(add_global_holding(or_null(bound.type), wanted == Side::then));
  return {{{}, bound.type, bound.name}, subject.expr, then, otherwise};
}

const Stmt* Builder::null_test(unsigned depth) {
  std::optional<Typed> subject = path({Fit::nullable}, 1);
  if (!subject) subject = path_or_global(or_null(types_.random_reference()));
  const Bound bound{new_name(), non_null(subject->type), Binder::ifnull};
  return stmt(IfNull{narrowing(bound, *subject, Fault::ifnull_subject, depth)});
}

const Stmt* Builder::cast(const Typed& object, unsigned depth) {
  const ClassPlan& from = *types_.class_of(object.type);
  const ClassPlan& to =
      fault(Fault::cast_target) ? choices_.pick(types_.classes()) : types_.random_descendant(from, false);
  const Bound bound{new_name(), class_type(to.name), Binder::cast};
  return stmt(Cast{narrowing(bound, object, Fault::cast_subject, depth)});
}

const Stmt* Builder::increment(Symbol counter) {
  return stmt(Assign{name(counter), expr(Binary{BinaryOperator::plus, name(counter), number(1)})});
}

// A counter bounds each loop. The step and the condition are made after the body, whose names they must not
// see.
const Stmt* Builder::loop(unsigned depth) {
  enum Shape : std::uint8_t { declaring_for, plain_for, plain_while };
  const std::size_t shape = choices_.choose({5, 1, 4});
  const List<Variable> others = new_variables(choices_.choose({16, 4, 2, 1}));
  std::vector<Variable> all(others.begin(), others.end());
  const Symbol counter = new_name(others);
  const auto place = all.insert(all.end() - choices_.below(all.size() + 1), {{}, int_type, counter});

  const Names::Mark scope = names_.mark();
  Statements round(arena_);
  const List<Declaration> declarations = declare(
      {all.data(), all.size()}, shape == declaring_for ? Binder::loop : Binder::block, round, &*place);
  const std::uint32_t rounds = length(1, 3);
  const unsigned outer_repeats = std::exchange(body_.repeats, body_.repeats * std::max(rounds, 1U));
  round.push(choices_.chance(1, 2) ? closed_block(depth) : branch(depth));
  const Stmt* step = increment(counter);
  if (choices_.chance(1, 5)) step = block({branch(0), step});

  const auto test = choices_.chance(1, 3) ? BinaryOperator::not_equal : BinaryOperator::less;
  const Expr* condition = expr(Binary{test, name(counter), number(choices_.faulted() ? rounds + 1 : rounds)});
  if (!choices_.faulted() && choices_.chance(1, 4))
    condition = expr(Binary{BinaryOperator::logical_and, condition, expression(bool_type, 1)});
  if (fault(shape == plain_while ? Fault::while_condition : Fault::for_condition))
    condition = near_miss(bool_type);
  body_.repeats = outer_repeats;
  names_.close(scope);

  const bool has_step = shape != plain_while && !choices_.chance(1, 5);
  if (!has_step) round.push(step);
  const Stmt* const body = round.size() == 1 ? round.list().front() : stmt(Block{{}, round.list()});
  const Stmt* made = shape == plain_while
                         ? stmt(While{condition, body})
                         : stmt(For{shape == declaring_for ? declarations : List<Declaration>(), condition,
                                    has_step ? OptionalStmt(step) : std::nullopt, body});
  if (shape != declaring_for) made = stmt(Block{declarations, arena_.list({made})});
  if (choices_.faulted() || !choices_.chance(1, 16)) return made;

  // With no condition, only a failure ends a loop.
  const Stmt* const failure = stmt(Fail{text(false)});
  const Stmt* const endless = choices_.chance(1, 2) ? stmt(For{{}, {}, failure, made})
                                                    : stmt(For{{}, {}, {}, block({made, failure})});
  return seldom_run(endless, risk(2));
}

}  // namespace soundcheck::oat
