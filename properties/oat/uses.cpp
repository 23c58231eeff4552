#include <algorithm>

#include "properties/oat/builder.hpp"

// Statements that depend on a value's type. A `use` picks one way to do so. A `probe` follows a fault and
// tries every way, since a monitor that shares a checker's mistake sees nothing until the run goes wrong.
namespace soundcheck::oat {

// It shows the path's value if it can.
const Stmt* Builder::use(const Typed& value, unsigned depth) {
  const auto print = [&](Builtin printer) {
    return stmt(CallStmt{builtin(printer, {value.expr}, Fault::shown_value)});
  };
  if (is<UnitType>(value.type)) return stmt(CallStmt{value.expr});
  if (is<IntType>(value.type)) return print(Builtin::print_int);
  if (is<BoolType>(value.type)) return print(Builtin::print_bool);
  if (as_non_null<StringType>(value.type) != nullptr) return print(Builtin::print_string);
  if (depth == 0) return use({expr(Binary{BinaryOperator::equal, value.expr, expr(Null{})}), bool_type});
  if (!value.type.nullable)
    return is<ClassType>(value.type) ? use_object(value, depth - 1) : use_array(value, depth - 1);
  const Variable bound{{}, non_null(value.type), new_name()};
  const Names::Mark scope = names_.mark();
  open({bound.name, bound.type, Binder::ifnull});
  const Stmt* const then = use({name(bound.name), bound.type}, depth);
  names_.close(scope);
  return stmt(IfNull{{bound, value.expr, then, {}}});
}

// It favours the last field, which is one that the class's ancestors may lack.
const Stmt* Builder::use_object(const Typed& object, unsigned depth) {
  candidates_.clear();
  add_extensions({&object.type, object.expr}, {Fit::any});
  if (candidates_.empty()) return use(object, 0);
  const std::vector<Variable>& fields = types_.class_of(object.type)->fields;
  const bool last_field = !fields.empty() && choices_.chance(1, 3);
  return use(complete(last_field ? candidates_[fields.size() - 1] : choices_.pick(candidates_), 1), depth);
}

const Stmt* Builder::use_array(const Typed& array, unsigned depth) {
  const Type& element = *as<ArrayType>(array.type)->element;
  switch (choices_.choose({1, 3, can_make(element) ? 3U : 0U})) {
    case 0: return use({length_of(array.expr), int_type});
    case 1: return use({element_of(array, 1), element}, depth);
    default: return stmt(Assign{element_of(array, 1), expression_or(Fault::assigned_element, element, 0)});
  }
}

// Uses every element of a new array. No other path reaches that array, so it may be empty.
const Stmt* Builder::traversal() {
  const Type element = types_.random_type();
  if (!types_.is_built(element)) return simple_statement();
  const Variable array{{}, types_.array_of(element), Symbol("all")};
  const Variable counter{{}, int_type, new_name()};
  const Expr* const value = choices_.chance(1, 4) ? new_array(element, 0, 1) : initialiser(array.type, 2);
  const Names::Mark scope = names_.mark();
  open({counter.name, int_type, Binder::loop, true});
  const Stmt* const body = use({expr(Index{name(array.name), name(counter.name)}), element});
  const Expr* const more =
      expr(Binary{BinaryOperator::less, name(counter.name), length_of(name(array.name))});
  names_.close(scope);
  return stmt(For{arena_.list({Declaration{array, value}, Declaration{counter, number(0)}}), more,
                  increment(counter.name), body});
}

// Makes an object, and uses it through the type of an ancestor.
const Stmt* Builder::exercise(const ClassPlan& plan) {
  const ClassPlan& seen_as = types_.random_ancestor(plan);
  const Declaration object{{{}, class_type(seen_as.name), new_name()}, new_object(plan, 1)};
  const Root root{&object.variable.type, nullptr, object.variable.name};
  const Names::Mark scope = names_.mark();
  open({root.variable, *root.type, Binder::block});
  suppose_assigned({{}, Name{root.variable}}, *root.type, *object.initialiser);
  Statements statements(arena_);
  for (const Routine& method : seen_as.methods) {
    const bool inherited_from_object = &method == seen_as.methods.data() && seen_as.parent != nullptr;
    if (choices_.chance(inherited_from_object || plan.bare ? 1 : 4, 5))
      statements.push(use(complete({Form::method, root, nullptr, &method}, 1), 1));
  }
  if (!seen_as.fields.empty() && choices_.chance(2, 3))
    statements.push(use(complete({Form::field, root, &choices_.pick(seen_as.fields)}, 1), 1));
  if (choices_.chance(1, 3)) statements.push(cast({name(root.variable), *root.type}, 0));
  names_.close(scope);
  return stmt(Block{arena_.list({object}), statements.list()});
}

const Stmt* Builder::probe(Symbol variable, const Type& type) {
  if (type.nullable) {
    const Variable bound{{}, non_null(type), Symbol("present")};
    return stmt(IfNull{{bound, name(variable), probe(bound.name, bound.type), {}}});
  }
  Statements statements(arena_);
  if (const ClassPlan* plan = types_.class_of(type)) {
    add_object_probe(statements, variable, *plan);
  } else if (is<ArrayType>(type)) {
    add_array_probe(statements, variable, type);
  } else {
    return use({name(variable), type});
  }
  return stmt(Block{{}, statements.list()});
}

// Reads every element, and writes the first. Its names are ones that no other binder has, so that they hide
// nothing from the values that it writes.
void Builder::add_array_probe(Statements& statements, Symbol array, const Type& type) {
  const Type& element = *as<ArrayType>(type)->element;
  const Variable counter{{}, int_type, Symbol("at")};
  const Declaration item{{{}, element, Symbol("item")}, expr(Index{name(array), name(counter.name)})};
  const Stmt* const body =
      stmt(Block{arena_.list({item}), arena_.list({probe(item.variable.name, element)})});
  const Expr* const more = expr(Binary{BinaryOperator::less, name(counter.name), length_of(name(array))});
  statements.push(
      stmt(For{arena_.list({Declaration{counter, number(0)}}), more, increment(counter.name), body}));
  for (int writes = !can_make(element) ? 0 : element.nullable ? 2 : 1; writes > 0; --writes)
    statements.push(stmt(Assign{expr(Index{name(array), number(0)}), extreme(element)}));
}

// Reads every field, calls every method, and writes every field.
void Builder::add_object_probe(Statements& statements, Symbol object, const ClassPlan& seen_as) {
  for (const Variable& field : seen_as.fields)
    statements.push(use({expr(Field{name(object), field.name}), field.type}, 1));
  for (const Routine& method : seen_as.methods) {
    const Signature& called = method.signature;
    const Arguments passed =
        arena_.map(called.parameters, [&](const Variable& each) { return extreme(each.type); });
    statements.push(use({expr(MethodCall{name(object), called.name, passed}), called.result}, 1));
  }
  for (const Variable& field : seen_as.fields) {
    if (can_make(field.type))
      statements.push(stmt(Assign{expr(Field{name(object), field.name}), extreme(field.type)}));
  }
}

// A value that has the type and no narrower one, or else null.
const Expr* Builder::extreme(const Type& type) {
  if (type.nullable && (!can_make(non_null(type)) || choices_.chance(1, 2))) return expr(Null{});
  return constructed(non_null(type), 0, Fit::exact);
}

// Probes an object of the class through the type of each ancestor.
void Builder::add_scrutiny(Statements& statements, const Suspect& suspect) {
  for (const ClassPlan* seen_as = suspect.first_view; seen_as != nullptr; seen_as = seen_as->parent) {
    const Declaration object{{{}, class_type(seen_as->name), Symbol("suspect")},
                             new_object(*suspect.plan, 1)};
    Statements uses(arena_);
    add_object_probe(uses, object.variable.name, *seen_as);
    statements.push(stmt(Block{arena_.list({object}), uses.list()}));
  }
}

}  // namespace soundcheck::oat
