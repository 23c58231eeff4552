#include "properties/oat2/builder.hpp"

// Statements that depend on a value's type. A `use` picks one way to do so. A `probe` follows a fault and
// tries every way, since a monitor that shares a checker's mistake sees nothing until the run goes wrong.
namespace soundcheck::oat2 {

// Of an int, a bool or a string.
const Stmt* Builder::print(Typed value) {
  const Builtin printer = is<IntType>(*value.type)    ? Builtin::print_int
                          : is<BoolType>(*value.type) ? Builtin::print_bool
                                                      : Builtin::print_string;
  return stmt(CallStmt{call_builtin(printer, {value.expr})});
}

// It shows a part of the value if it can, and otherwise keeps it in a variable.
void Builder::add_use(Statements& out, Typed value, unsigned depth) {
  const Type& type = *value.type;
  if (is<VoidType>(type)) return out.push(stmt(CallStmt{value.expr}));
  if (type.nullable && depth > 0) {
    const Variable bound{{}, &types_.present(type), unused_name()};
    const Names::Mark scope = names_.mark();
    open(bound.name, *bound.type, Binder::ifnull);
    Statements then(arena_), otherwise(arena_);
    add_use(then, {name(bound.name), bound.type}, depth - 1);
    names_.close(scope);
    if (!body_.quiet && choices_.chance(1, 3)) otherwise.push(print({string_literal(1), &string_type}));
    return out.push(stmt(IfNull{bound, value.expr, {then.list()}, {otherwise.list()}}));
  }
  if (!body_.quiet && (!is_reference(type) || as_non_null<StringType>(type) != nullptr))
    return out.push(print(value));
  if (const auto* array = as_non_null<ArrayType>(type)) {
    if (depth == 0 || choices_.chance(1, 5)) return add_use(out, {length_of(value), &int_type});
    return add_use(out, {element_of(value, 1), array->element}, depth - 1);
  }
  // The last field is one that a supertype lacks.
  if (const Struct* owner = types_.struct_of(type); depth > 0 && owner != nullptr && !owner->fields.empty()) {
    const Variable& field = choices_.chance(1, 3) ? owner->fields.back() : choices_.pick(owner->fields);
    return add_use(out, {field_of(value, field), field.type}, depth - 1);
  }
  if (const auto* function = as<FunctionType>(type);
      depth > 0 && function != nullptr && may_call(type, nullptr))
    return add_use(out, {call(value, nullptr, 1), function->result}, depth - 1);
  const Symbol variable = unused_name();
  out.push(declare(variable, value.expr));
  open(variable, type, Binder::block);
}

void Builder::add_any_use(Statements& out) {
  const auto path = find_path({Fit::any}, 1);
  add_use(out, path ? Typed{follow(*path, 2), path->type} : Typed{integer(2), &int_type});
}

void Builder::add_stale_use(Statements& out) {
  if (const auto stale = names_.stale(choices_, [](const Bound&) { return true; }))
    add_probe(out, stale->name, *stale->type);
}

// A value that has the type and no narrower one, or else null.
const Expr* Builder::extreme(const Type& type) {
  return constructed(type.nullable && choices_.chance(1, 2) ? types_.present(type) : type, Fit::exact, 0);
}

// Its variables have names that no other binder has, so that they hide nothing.
void Builder::add_probe_of(Statements& out, Typed value, unsigned depth) {
  if (is<VoidType>(*value.type)) return out.push(stmt(CallStmt{value.expr}));
  const Symbol variable = numbered('t', probes_++);
  out.push(declare(variable, value.expr));
  if (depth > 0 || !is_reference(*value.type))
    add_probe(out, variable, *value.type, depth > 0 ? depth - 1 : 0);
}

// Reads every part, calls it, and writes every part.
void Builder::add_probe(Statements& out, Symbol variable, const Type& type, unsigned depth) {
  if (type.nullable) {
    const Variable bound{{}, &types_.present(type), numbered('t', probes_++)};
    Statements then(arena_);
    add_probe(then, bound.name, *bound.type, depth);
    out.push(stmt(IfNull{bound, name(variable), {then.list()}, {}}));
  } else if (const auto* array = as<ArrayType>(type)) {
    add_probe_of(out, {expr(Index{name(variable), number(0)}), array->element}, depth);
    out.push(stmt(Assign{expr(Index{name(variable), number(0)}), extreme(*array->element)}));
  } else if (const auto* function = as<FunctionType>(type)) {
    const Expressions passed =
        arena_.map(function->parameters, [&](const Type* each) { return extreme(*each); });
    add_probe_of(out, {expr(Call{name(variable), passed}), function->result}, depth);
  } else if (const Struct* owner = types_.struct_of(type)) {
    if (owner->fields.empty()) out.push(declare(numbered('t', probes_++), name(variable)));
    for (const Variable& field : owner->fields)
      add_probe_of(out, {expr(Field{name(variable), field.name}), field.type}, depth);
    for (const Variable& field : owner->fields)
      out.push(stmt(Assign{expr(Field{name(variable), field.name}), extreme(*field.type)}));
  } else {
    out.push(print({name(variable), &type}));
  }
}

}  // namespace soundcheck::oat2
