#include "properties/oat2/builder.hpp"

// Blocks, and the statements other than loops. Only `add_ending` writes one that definitely returns.
namespace soundcheck::oat2 {

Block Builder::block(unsigned depth, bool returns) {
  const Names::Mark scope = names_.mark();
  Statements statements(arena_);
  fill(statements, depth, choices_.choose({returns ? 6U : 1U, 6, 3, 1}));
  if (returns) add_ending(statements, depth, false);
  names_.close(scope);
  return {statements.list()};
}

void Builder::fill(Statements& out, unsigned depth, std::size_t most) {
  add_stale_use(out);
  // An inner block is worth a statement even when the budget has run out.
  for (std::size_t i = 0; i < most && (budget_ > 0 || (i == 0 && most < 4)); ++i) {
    add_faulty_statement(out);
    add_statement(out, depth);
    add_stale_use(out);
  }
}

void Builder::add_statement(Statements& out, unsigned depth) {
  const unsigned nests = depth > 0 && budget_ > 0 ? 1 : 0;
  const unsigned loops = body_.repeats <= (body_.routine->limit == any_rank ? 4 : 1) ? nests : 0;
  const unsigned shows = body_.quiet ? 0 : 1;
  switch (choices_.choose(
      {6 * shows, 7, 6, 3 * shows, 3 * nests, 3 * nests, loops, 2 * loops, loops, 3 * shows})) {
    case 0: return add_any_use(out);
    case 1:
      return add_declaration(
          out, choices_.chance(1, 4) ? types_.random_supertype(familiar_type()) : types_.random_type());
    case 2: return add_assignment(out);
    case 3: return add_call(out);
    case 4:
    case 5: break;
    case 6: return add_while(out, depth - 1);
    case 7: return add_for(out, depth - 1);
    case 8: return add_traversal(out);
    default: {
      const Type& shown = choices_.chance(1, 3) ? bool_type : choices_.chance(1, 4) ? string_type : int_type;
      return out.push(print({constructed(shown, Fit::exact, 2), &shown}));
    }
  }
  const bool early = returns_early();
  const bool first = choices_.chance(2, 3);
  out.push(choices_.chance(1, 2) ? null_test(depth - 1, early && first, early && !first)
                                 : branch(depth - 1, early && first, early && !first));
}

// To leave the entry would skip most of the program.
bool Builder::returns_early() { return choices_.chance(1, body_.is_entry ? 16 : 3); }

// A variable has its initialiser's type, so it holds a subtype only once it is assigned. If the initialiser
// has the fault, the variable is probed.
void Builder::add_declaration(Statements& out, const Type& type) {
  const Symbol variable = new_name(Fault::redeclared_local);
  names_.announce({variable, &type, Binder::block});
  const bool faulted = choices_.faulted();
  const bool assigned_next = is_reference(type) && choices_.chance(type.nullable ? 3 : 1, 4);
  out.push(declare(variable, expression(type, Fit::exact, assigned_next ? 0 : 2)));
  open(variable, type, Binder::block);
  if (choices_.faulted() != faulted) add_probe(out, variable, type);
  if (assigned_next && !names_.find(variable)->read_only)
    add_assignment_to(out, {variable, &type, nullptr, &type});
  if (!body_.quiet && choices_.chance(1, 3)) add_use(out, {name(variable), &type});
}

void Builder::add_assignment(Statements& out) {
  const auto target = find_path({Fit::assignable}, 1);
  target ? add_assignment_to(out, *target) : add_declaration(out, types_.random_type());
}

void Builder::add_assignment_to(Statements& out, const Path& target) {
  const bool faulted = choices_.faulted();
  const Expr* const place = follow(target, 1);
  const Expr* const value = expression_or(
      target.length == 0 ? Fault::assigned_variable : Fault::assigned_part, *target.type, Fit::subtype, 2);
  out.push(stmt(Assign{place, value}));
  if (choices_.faulted() != faulted) return add_probe_of(out, {follow(target, 0), target.type}, 2);
  // The value that a variable is given does not narrow its type.
  const auto* created = as<NewStruct>(*value);
  if (target.length == 0 && (created != nullptr || (target.type->nullable && !is<Null>(*value))))
    names_.suppose(
        {target.root,
         created != nullptr ? &types_.keep({{}, StructType{created->name}}) : &types_.present(*target.type),
         Binder::block});
  if (!body_.quiet && choices_.chance(1, 4)) add_use(out, {follow(target, 0), target.type});
}

void Builder::add_call(Statements& out) {
  const auto callee = find_path({Fit::callable}, 1);
  if (!callee) return add_any_use(out);
  const Typed called{follow(*callee, 1), callee->type};
  add_use(out, {call(called, callee->length == 0 ? callee->routine : nullptr, 2),
                as<FunctionType>(*callee->type)->result});
}

// Near misses that are a statement of their own.
void Builder::add_faulty_statement(Statements& out) {
  const auto any_call = [&](const Type& returned) {
    const Type& function = types_.function_of(arena_.list({&types_.random_type(0)}), returned);
    return call({expression(function, Fit::exact, 0), &function}, nullptr, 0);
  };
  const auto keep = [&](const Expr* value) { out.push(declare(numbered('t', probes_++), value)); };
  add_confusion(out);
  if (const Expr* const haunted = haunted_expression()) keep(haunted);
  if (fault(Fault::value_as_statement)) out.push(stmt(CallStmt{any_call(types_.random_type(0))}));
  if (fault(Fault::void_as_value)) {
    const Expr* const nothing = any_call(void_type);
    choices_.chance(1, 3) ? out.push(print({nothing, &int_type})) : keep(nothing);
  }
  if (fault(Fault::assigned_function)) {
    const Type& function = choices_.chance(1, 3) || routines_.empty() ? choices_.pick(builtins()).type
                                                                      : *choices_.pick(routines_).type;
    out.push(stmt(Assign{function_value(function, Fit::exact), function_value(function, Fit::subtype)}));
  }
}

Block Builder::else_block(unsigned depth, bool returns) {
  if (returns || choices_.chance(1, 2)) return block(depth, returns);
  Statements statements(arena_);
  const Names::Mark scope = names_.mark();
  add_stale_use(statements);
  if (depth > 0 && budget_ > 0 && choices_.chance(1, 4))
    statements.push(choices_.chance(1, 2) ? null_test(depth - 1, false, false)
                                          : branch(depth - 1, false, false));
  names_.close(scope);
  return {statements.list()};
}

const Stmt* Builder::branch(unsigned depth, bool then_returns, bool else_returns) {
  const Expr* const condition = expression_or(Fault::if_condition, bool_type, Fit::exact, 2);
  // To compare a variable with null does not narrow its type.
  if (const auto* test = as<Binary>(*condition);
      test != nullptr && is<Name>(*test->left) && is<Null>(*test->right))
    names_.suppose({as<Name>(*test->left)->name, as<Null>(*test->right)->reference, Binder::block});
  return stmt(If{condition, block(depth, then_returns), else_block(depth, else_returns)});
}

const Stmt* Builder::null_test(unsigned depth, bool then_returns, bool else_returns) {
  const auto path = find_path({Fit::nullable}, 1);
  const Type* tested = path ? path->type : &types_.nullable(types_.random_reference());
  if (!tested->nullable) tested = &types_.nullable(string_type);
  const Type& type = types_.present(types_.random_supertype(*tested));
  const auto locals = names_.in_scope();
  const bool hides = habits_.unsettled && !locals.empty() && choices_.chance(1, 2);
  const Variable bound{{}, &type, hides ? choices_.pick(locals).binding.name : unused_name()};
  names_.announce({bound.name, &type, Binder::ifnull});

  const bool faulted = choices_.faulted();
  const Expr* subject = nullptr;
  if (fault(Fault::tested_non_null)) {
    subject = expression(types_.present(*tested), Fit::exact, 1);
  } else if (fault(Fault::tested_value)) {
    const Type& wrong = types_.present(types_.wrong_type(types_.keep(or_null(type))));
    subject = expression(wrong, Fit::exact, 1);
    if (is_reference(wrong)) subject = made_nullable({subject, &wrong});
  } else {
    subject = path ? follow(*path, 1) : expression(*tested, Fit::exact, 2);
  }
  // Nor does the test narrow the variable that it looks at.
  if (const auto* variable = as<Name>(*subject)) names_.suppose({variable->name, &type, Binder::block});

  const Names::Mark scope = names_.mark();
  open(bound.name, type, Binder::ifnull);
  Statements then(arena_);
  if (choices_.faulted() != faulted) add_probe(then, bound.name, type);
  if (choices_.chance(2, 3)) add_use(then, {name(bound.name), &type});
  then.append(block(depth, then_returns).statements);
  names_.close(scope);
  return stmt(IfNull{bound, subject, {then.list()}, else_block(depth, else_returns)});
}

const Stmt* Builder::return_statement() {
  if (is<VoidType>(result())) {
    if (!fault(Fault::return_with_value)) return stmt(Return{});
    // A call that returns void is no value either.
    return stmt(Return{choices_.chance(1, 4) ? as<CallStmt>(*print({number(0), &int_type}))->call
                                             : expression(types_.random_type(0), Fit::exact, 0)});
  }
  if (fault(Fault::return_without_value)) return stmt(Return{});
  const Expr* value = expression_or(Fault::returned_value, result(), Fit::subtype, 2);
  // A function that prints nothing shows its work only in its result.
  if (body_.quiet && is<IntType>(result()) && !choices_.faulted()) {
    for (const auto& [local, hidden, hides] : names_.in_scope()) {
      if (!hidden && is<IntType>(*local.type) && choices_.chance(1, 2))
        value = binary(choices_.chance(1, 3) ? BinaryOperator::minus : BinaryOperator::plus, value,
                       name(local.name));
    }
  }
  return stmt(Return{value});
}

// In a near miss, a statement that only seems to return. Otherwise null.
const Stmt* Builder::faulty_ending() {
  if (fault(Fault::return_in_one_branch)) {
    const bool first = choices_.chance(1, 2);
    return branch(0, first, !first);
  }
  if (fault(Fault::return_in_one_null_branch)) {
    const bool first = choices_.chance(1, 2);
    return null_test(0, first, !first);
  }
  if (fault(Fault::return_in_while)) return stmt(While{expression(bool_type, Fit::exact, 1), block(0, true)});
  if (!fault(Fault::return_in_for)) return nullptr;
  const auto condition =
      choices_.chance(3, 4) ? std::optional(expression(bool_type, Fit::exact, 1)) : std::nullopt;
  return stmt(For{{}, condition, {}, block(0, true)});
}

void Builder::add_ending(Statements& out, unsigned depth, bool outermost) {
  if (fault(Fault::missing_return)) return;
  if (const Stmt* const seeming = faulty_ending()) return out.push(seeming);
  const unsigned nests = depth > 0 && budget_ > -8 && (budget_ > 0 || !out.list().empty()) ? 1 : 0;
  switch (choices_.choose({8, nests, nests})) {
    case 0: out.push(return_statement()); break;
    case 1: out.push(branch(depth - 1, true, true)); break;
    default: out.push(null_test(depth - 1, true, true));
  }
  if (!fault(outermost ? Fault::code_after_return : Fault::code_after_inner_return)) return;
  const std::size_t more = choices_.below(3);
  if (more > 0) add_statement(out, 0);
  if (more < 2) out.push(return_statement());
}

}  // namespace soundcheck::oat2
