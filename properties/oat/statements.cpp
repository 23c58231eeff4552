#include <algorithm>
#include <array>

#include "properties/oat/builder.hpp"

// Statements and blocks. `depth` ends the recursion.
namespace soundcheck::oat {
namespace {

constexpr std::array<std::string_view, 6> variable_names{"a", "b", "c", "x", "y", "z"};

}  // namespace

// A statement that depends on the path's type, and shows its value if it can.
const Stmt* Builder::use(const Typed& value, unsigned depth) {
  const auto print = [&](std::string_view function) { return stmt(CallStmt{call(function, {value.expr})}); };
  if (is<UnitType>(value.type)) return stmt(CallStmt{value.expr});
  if (is<IntType>(value.type)) return print("print_int");
  if (is<BoolType>(value.type)) return print("print_bool");
  if (as_non_null<StringType>(value.type) != nullptr) return print("print_string");
  if (depth == 0) return use({expr(Binary{BinaryOperator::equal, value.expr, expr(Null{})}), bool_type});
  if (!value.type.nullable)
    return is<ClassType>(value.type) ? use_object(value, depth - 1) : use_array(value, depth - 1);
  const Variable bound{{}, non_null(value.type), Symbol("p")};
  body_.locals.push_back({bound});
  const Stmt* const then = use({name(bound.name), bound.type}, depth);
  body_.locals.pop_back();
  return stmt(IfNull{{bound, value.expr, then, {}}});
}

// It favours the last members, which are those that the class's ancestors lack.
const Stmt* Builder::use_object(const Typed& object, unsigned depth) {
  ListBuilder<Candidate> members(arena_);
  add_extensions(members, object.expr, object.type, {Fit::any});
  if (members.size() == 0) return use(object, 0);
  const std::vector<Variable>& fields = types_.class_of(object.type)->fields;
  const bool last_field = !fields.empty() && choices_.chance(1, 3);
  return use(complete(last_field ? members.list()[fields.size() - 1] : choices_.pick(members.list()), 1),
             depth);
}

const Stmt* Builder::use_array(const Typed& array, unsigned depth) {
  const Type& element = *as<ArrayType>(array.type)->element;
  switch (choices_.choose({1, 3, can_make(element) ? 3U : 0U})) {
    case 0: return use({call("length_of_array", {array.expr}), int_type});
    case 1: return use({element_of(array.expr), element}, depth);
    default: return stmt(Assign{element_of(array.expr), expression(element, 0)});
  }
}

// A name that the scope does not have yet. It often hides an outer variable, and sometimes a global.
Symbol Builder::new_name(std::size_t scope_start) {
  const bool hides_global = !globals_.empty() && choices_.chance(1, 10);
  Symbol chosen =
      hides_global ? choices_.pick(globals_).variable.name : Symbol(choices_.pick(variable_names));
  const auto has_it = [&](const InScope& local) { return local.variable.name == chosen; };
  if (std::any_of(body_.locals.begin() + static_cast<std::ptrdiff_t>(scope_start), body_.locals.end(),
                  has_it)) {
    chosen = numbered('x', body_.locals.size());
  }
  return chosen;
}

Declaration Builder::declaration(std::size_t scope_start) {
  Variable variable{{}, types_.random_type(), new_name(scope_start)};
  if (body_.locals.size() > scope_start && choices_.fault(Fault::repeated_local)) {
    variable.name = body_.locals.back().variable.name;
  }
  if (choices_.fault(Fault::local_named_as_function)) variable.name = Symbol("program");
  const Expr* value = related_value(variable);
  if (value == nullptr) value = initialiser(variable.type, 2);
  body_.locals.push_back({variable});
  return {variable, value};
}

// The block's variables stay in scope, for the caller to drop.
Block Builder::open_block(unsigned depth, unsigned most_statements) {
  const std::size_t scope_start = body_.locals.size();
  ListBuilder<Declaration> declarations(arena_);
  Statements statements(arena_);
  for (std::uint32_t count = choices_.below(most_statements + 1); count > 0; --count) {
    const bool faulted = choices_.faulted();
    declarations.push(declaration(scope_start));
    if (choices_.faulted() != faulted) statements.push(use(declarations.list().back().variable));
  }
  for (std::uint32_t count = 1 + choices_.below(most_statements); count > 0; --count)
    add_statement(statements, depth);
  return {declarations.list(), statements.list()};
}

void Builder::add_statement(Statements& statements, unsigned depth) {
  const unsigned nested = depth > 0 ? 1 : 0;
  const unsigned looping = body_.cost * body_.repeats < body_.allowance ? nested : 0;
  switch (choices_.choose(
      {14, 3 * nested, 3 * nested, 3 * nested, 2 * nested, 3 * looping, 2 * looping, looping})) {
    case 0: return statements.push(simple_statement());
    case 1: return statements.push(conditional(depth - 1));
    case 2: return statements.push(null_test(depth - 1));
    case 3: {
      const auto object = path({Fit::object}, 1);
      return statements.push(object ? cast(*object, depth - 1) : simple_statement());
    }
    case 4: {
      const std::size_t outer = body_.locals.size();
      const Block inner = open_block(depth - 1, 2);
      body_.locals.resize(outer);
      statements.push(stmt(inner));
      if (!inner.declarations.empty() && choices_.fault(Fault::after_block)) {
        statements.push(use(inner.declarations.back().variable));
      }
      return;
    }
    case 5: return add_for_loop(statements, depth - 1);
    case 6: return statements.push(while_loop(depth - 1));
    default: return statements.push(traversal());
  }
}

// One statement, which an `else` may follow.
const Stmt* Builder::branch(unsigned depth) {
  Statements statements(arena_);
  add_statement(statements, depth);
  const Stmt* const first = statements.list().front();
  return statements.size() == 1 && !captures_else(*first) ? first : stmt(Block{{}, statements.list()});
}

const Stmt* Builder::simple_statement() {
  switch (choices_.choose({3, 8, 8, 1, risky_ ? 1U : 0U})) {
    case 0: break;
    case 1:
      if (const auto found = path({Fit::any}, 2)) return use(*found);
      break;
    case 2:
      if (const Stmt* assigning = assignment()) return assigning;
      break;
    case 3: {
      const bool wrong = choices_.fault(Fault::fail_message);
      const Stmt* const failure = stmt(Fail{wrong ? near_miss(string_type) : expression(string_type, 1)});
      return wrong || risk(2) ? failure : stmt(If{expr(Boolean{false}), failure, {}});
    }
    default:
      if (!choices_.chance(1, 4)) break;
      uses_unlinked_extern_ = true;
      return stmt(CallStmt{call("elsewhere", {})});
  }
  const Type shown = choices_.pick(std::array{int_type, bool_type, string_type});
  return use({expression(shown, 2), shown});
}

const Stmt* Builder::assignment() {
  const auto target = path({Fit::assignable}, 2);
  if (!target) return nullptr;
  const bool wrong =
      choices_.fault(is_reference(target->type) ? Fault::assigned_reference : Fault::assigned_value);
  return stmt(Assign{target->expr, wrong ? near_miss(target->type) : expression(target->type, 2)});
}

const Stmt* Builder::conditional(unsigned depth) {
  If choice{expression_or(Fault::if_condition, bool_type, 2), branch(depth), {}};
  if (choices_.chance(1, 2)) choice.otherwise = branch(depth);
  return stmt(choice);
}

Narrowing Builder::narrowing(const Type& type, const Expr* subject, Fault in_else, unsigned depth) {
  const Variable bound{{}, type, new_name(body_.locals.size())};
  body_.locals.push_back({bound});
  const Stmt* const used = use(bound);
  Narrowing parts{bound, subject, choices_.chance(1, 3) ? block({used, branch(depth)}) : used, {}};
  body_.locals.pop_back();
  if (choices_.fault(in_else)) {
    parts.otherwise = use(bound);
  } else if (choices_.chance(1, 2)) {
    parts.otherwise = branch(0);
  }
  if (parts.otherwise && captures_else(*parts.then)) parts.then = block({parts.then});
  return parts;
}

const Stmt* Builder::null_test(unsigned depth) {
  std::optional<Typed> subject = path({Fit::nullable}, 1);
  if (!subject) subject = path_or_global(or_null(types_.random_reference()));
  Type type = non_null(subject->type);
  if (choices_.fault(Fault::ifnull_subject)) type = types_.narrower(type).value_or(types_.random_reference());
  return stmt(IfNull{narrowing(type, subject->expr, Fault::ifnull_else, depth)});
}

const Stmt* Builder::cast(const Typed& object, unsigned depth) {
  const ClassPlan& from = *types_.class_of(object.type);
  const ClassPlan& to = choices_.fault(Fault::cast_target) ? choices_.pick(types_.classes())
                                                           : types_.random_descendant(from, false);
  const Expr* const subject = choices_.fault(Fault::cast_subject) ? expression(string_type, 0) : object.expr;
  return stmt(Cast{narrowing(class_type(to.name), subject, Fault::cast_else, depth)});
}

const Stmt* Builder::loop_body(const Variable& counter, unsigned rounds, unsigned depth) {
  const std::size_t outer = body_.locals.size();
  body_.locals.push_back({counter, true});
  body_.repeats *= rounds;
  const Stmt* const body = choices_.chance(1, 2) ? stmt(open_block(depth, 2)) : branch(depth);
  body_.repeats /= rounds;
  body_.locals.resize(outer);
  return body;
}

const Stmt* Builder::increment(const Variable& counter) {
  return stmt(Assign{name(counter.name), expr(Binary{BinaryOperator::plus, name(counter.name), number(1)})});
}

void Builder::add_for_loop(Statements& statements, unsigned depth) {
  const Variable counter{{}, int_type, Symbol("j")};
  const std::uint32_t rounds = 1 + choices_.below(4);
  For loop{arena_.list({Declaration{counter, number(0)}}),
           expr(Binary{BinaryOperator::less, name(counter.name), number(rounds)}), increment(counter),
           loop_body(counter, rounds, depth)};
  if (choices_.fault(Fault::for_condition)) loop.condition = near_miss(bool_type);
  if (choices_.chance(1, 5)) loop.body = block({loop.body, *std::exchange(loop.step, std::nullopt)});
  const Stmt* made = stmt(loop);
  // With no condition, only a failure ends the loop.
  if (choices_.chance(1, 12)) {
    const Stmt* const endless = stmt(For{{}, {}, {}, block({made, stmt(Fail{expr(String{"done"})})})});
    made = risk(2) ? endless : stmt(If{expr(Boolean{false}), endless, {}});
  }
  statements.push(made);
  if (choices_.fault(Fault::after_loop)) statements.push(use(counter));
}

const Stmt* Builder::while_loop(unsigned depth) {
  const Variable counter{{}, int_type, Symbol("k")};
  const std::uint32_t rounds = 1 + choices_.below(4);
  While loop{expr(Binary{BinaryOperator::not_equal, name(counter.name), number(rounds)}),
             block({loop_body(counter, rounds, depth), increment(counter)})};
  if (choices_.fault(Fault::while_condition)) loop.condition = near_miss(bool_type);
  return stmt(Block{arena_.list({Declaration{counter, number(0)}}), arena_.list({stmt(loop)})});
}

// Uses every element of an array.
const Stmt* Builder::traversal() {
  const Type element = types_.random_type();
  if (!types_.is_built(element)) return simple_statement();
  const Variable array{{}, types_.array_of(element), Symbol("all")};
  const Variable counter{{}, int_type, Symbol("j")};
  const List<Declaration> declarations =
      arena_.list({Declaration{array, initialiser(array.type, 2)}, Declaration{counter, number(0)}});
  body_.locals.push_back({array, true});
  body_.locals.push_back({counter, true});
  const Stmt* const body = use({expr(Index{name(array.name), name(counter.name)}), element});
  body_.locals.resize(body_.locals.size() - 2);
  const Expr* const more =
      expr(Binary{BinaryOperator::less, name(counter.name), call("length_of_array", {name(array.name)})});
  return stmt(For{declarations, more, increment(counter), body});
}

// Makes an object, and uses it through the type of an ancestor.
const Stmt* Builder::exercise(const ClassPlan& plan) {
  const ClassPlan& seen_as = types_.random_ancestor(plan);
  const Declaration object{{{}, class_type(seen_as.name), Symbol("o")}, new_object(plan, 1)};
  const auto receiver = [&] { return name(object.variable.name); };
  body_.locals.push_back({object.variable});
  Statements statements(arena_);
  for (const Routine& method : seen_as.methods) {
    const bool inherited_from_object = &method == seen_as.methods.data() && seen_as.parent != nullptr;
    if (choices_.chance(inherited_from_object ? 1 : 4, 5))
      statements.push(use(call(Candidate::Form::method, receiver(), method, 1), 1));
  }
  if (!seen_as.fields.empty() && choices_.chance(2, 3)) {
    const Variable& field = choices_.pick(seen_as.fields);
    statements.push(use({expr(Field{receiver(), field.name}), field.type}, 1));
  }
  if (choices_.chance(1, 3)) statements.push(cast({receiver(), object.variable.type}, 0));
  body_.locals.pop_back();
  return stmt(Block{arena_.list({object}), statements.list()});
}

}  // namespace soundcheck::oat
