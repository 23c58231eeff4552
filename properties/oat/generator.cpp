#include "properties/oat/generator.hpp"

#include <algorithm>
#include <utility>

#include "interpreters/oat/prelude.hpp"
#include "properties/oat/builder.hpp"

// Globals, functions, methods, constructors, and the program that they make up.
namespace soundcheck::oat {
namespace {

/// About how many nodes a class brings, with its share of the functions and globals.
constexpr std::uint32_t nodes_per_class = 90;

}  // namespace

Builder::Builder(Choices& choices, Arena& arena)
    : choices_(choices),
      arena_(arena),
      types_(choices, arena, (choices.size() + nodes_per_class / 2) / nodes_per_class),
      risky_(choices.chance(1, 4)),
      shadowed_builtin_(choices.chance(1, 6) ? choices.pick(computing_builtins()).name : Symbol()) {}

Variable Builder::add_global(const Type& type) {
  Body outer = std::exchange(body_, {.global_initialiser = true});
  const Expr* const value =
      choices_.fault(Fault::global_initialiser) ? near_miss(type) : initialiser(type, 2);
  body_ = std::move(outer);
  globals_.push_back({{{}, type, numbered('g', globals_.size())}, value});
  return globals_.back().variable;
}

List<Variable> Builder::parameters(bool for_constructor) {
  ListBuilder<Variable> all(arena_);
  for (std::size_t count = choices_.choose({3, 5, 3, 1}); count > 0; --count) {
    Variable parameter{{},
                       for_constructor ? types_.random_argument_type() : types_.random_type(),
                       numbered('p', all.size())};
    // These are the parameters that an override can vary.
    if (is_reference(parameter.type) && !for_constructor && choices_.chance(1, 3))
      parameter.type.nullable = true;
    if (all.size() > 0 && choices_.fault(Fault::repeated_parameter)) parameter.name = all.list().back().name;
    if (choices_.fault(Fault::parameter_named_as_function)) parameter.name = prelude().entry->name;
    all.push(parameter);
  }
  return all.list();
}

Type Builder::result_type() { return choices_.chance(2, 3) ? types_.random_type() : unit_type; }

// Makes the routine's code, and notes its cost.
Function Builder::define(Routine& routine, Body body) {
  const Signature& signature = routine.signature;
  body_ = std::move(body);
  for (const Variable& parameter : signature.parameters) {
    body_.locals.push_back({parameter, routine.recursive && &parameter == signature.parameters.begin()});
  }
  Function function{signature, open_block(1, routine.recursive || body_.self == nullptr ? 2 : 1), {}};
  Statements statements(arena_);
  statements.append(function.body.statements);
  if (body_.overridden != nullptr && choices_.chance(1, 2)) {
    statements.push(use(call(Candidate::Form::super, nullptr, *body_.overridden, 0), 1));
  }
  if (routine.recursive) statements.push(recursion(signature));
  if (const Stmt* wrong = misuse()) statements.push(wrong);
  function.body.statements = statements.list();
  if (!is<UnitType>(signature.result)) function.returned = returned_value(signature);
  routine.cost = (body_.cost + 2) * (routine.recursive ? 3 : 1);
  return function;
}

const Stmt* Builder::recursion(const Signature& signature) {
  const Symbol depth = signature.parameters.front().name;
  const Expr* const fewer = expr(Binary{BinaryOperator::minus, name(depth), number(1)});
  const Arguments passed =
      arguments(signature.parameters, {Fault::function_arity, Fault::function_argument}, 1, fewer);
  const Expr* const more = expr(Binary{BinaryOperator::greater, name(depth), number(0)});
  return stmt(If{more, use({expr(Call{signature.name, passed}), signature.result}, 1), {}});
}

const Expr* Builder::returned_value(const Signature& signature) {
  const bool introduces_method = body_.self != nullptr && body_.overridden == nullptr;
  if (introduces_method && is<IntType>(signature.result) && choices_.fault(Fault::unknown_super_method)) {
    return call(Candidate::Form::super, nullptr, {signature}, 0).expr;
  }
  return expression_or(Fault::returned_value, signature.result, 2);
}

void Builder::add_function(Symbol called) {
  Routine routine{{{}, result_type(), called, parameters(false)}, 1, choices_.chance(1, 3)};
  if (routine.recursive) {
    ListBuilder<Variable> all(arena_);
    all.push({{}, int_type, Symbol("n")});
    all.append(routine.signature.parameters);
    routine.signature.parameters = all.list();
  }
  functions_.push_back(define(routine, {}));
  routines_.push_back(routine);
}

// Parameters may widen, and the result may narrow.
Signature Builder::overriding(const Signature& inherited) {
  Signature signature = inherited;
  signature.parameters = arena_.map(inherited.parameters, [&](Variable parameter) {
    if (choices_.chance(1, 3)) parameter.type = types_.wider(parameter.type).value_or(parameter.type);
    return parameter;
  });
  if (choices_.chance(1, 3)) signature.result = types_.narrower(inherited.result).value_or(inherited.result);
  return signature;
}

// A method of the root with all its overrides. None may be called until all are made, and a call costs as
// much as the dearest. Object's own method has its code already.
void Builder::add_methods(const ClassPlan& root, const Signature& signature) {
  std::vector<ClassPlan>& classes = types_.classes();
  std::vector<Routine> resolved(classes.size());
  const auto in = [&](const ClassPlan& plan) -> Routine& {
    return resolved[static_cast<std::size_t>(&plan - classes.data())];
  };
  unsigned dearest = 1;
  for (ClassPlan& plan : classes) {
    if (!plan.descends_from(root)) continue;
    Routine& routine = in(plan) = &plan == &root ? Routine{signature} : in(*plan.parent);
    if (&plan == &root && root.parent != nullptr) {
      plan.own_methods.push_back(define(routine, {.self = &plan}));
    } else if (&plan != &root && choices_.chance(root.parent != nullptr ? 6 : 1, 10)) {
      const bool faulted = choices_.faulted();
      routine.signature = with_override_fault(routine.signature);
      if (choices_.faulted() == faulted) routine.signature = overriding(routine.signature);
      plan.own_methods.push_back(define(routine, {.self = &plan, .overridden = &in(*plan.parent)}));
    }
    dearest = std::max(dearest, routine.cost);
  }
  for (ClassPlan& plan : classes) {
    if (plan.descends_from(root)) plan.methods.push_back({in(plan).signature, dearest});
  }
}

List<FieldInitialiser> Builder::field_initialisers(const ClassPlan& plan) {
  ListBuilder<FieldInitialiser> initialisers(arena_);
  for (const Variable& field : plan.fields) {
    const bool own = &field >= plan.own_fields().begin();
    const bool needed = own && is_reference(field.type) && !field.type.nullable;
    if (needed ? risk(4) : !choices_.chance(own ? 4 : 1, 8)) continue;
    const Expr* value = early_this(Fault::this_in_initialiser, plan, field.type);
    if (choices_.fault(Fault::field_initialiser)) value = near_miss(field.type);
    initialisers.push({{}, field.name, value != nullptr ? value : initialiser(field.type, 1)});
  }
  if (choices_.fault(Fault::unknown_initialised_field))
    initialisers.push({{}, numbered('v', plan.fields.size()), number(0)});
  return initialisers.list();
}

void Builder::add_constructor(ClassPlan& plan) {
  Constructor constructor{
      .span = {}, .parameters = parameters(true), .parent_arguments = {}, .initialisers = {}, .body = {}};
  body_ = {.allowance = 100};
  for (const Variable& parameter : constructor.parameters) body_.locals.push_back({parameter});
  constructor.parent_arguments =
      arena_.map(plan.parent->constructor->parameters, [&](const Variable& parameter) {
        const Expr* const early = early_this(Fault::this_in_parent_argument, plan, parameter.type);
        return early != nullptr ? early : expression_or(Fault::parent_argument, parameter.type, 1);
      });
  if (choices_.fault(plan.names_parent ? Fault::parent_arity : Fault::base_arity)) {
    constructor.parent_arguments = with_wrong_count(constructor.parent_arguments);
  }
  constructor.initialisers = field_initialisers(plan);
  body_.self = &plan;
  if (choices_.chance(1, 2)) constructor.body = open_block(1, 1);
  plan.cost = plan.parent->cost + body_.cost + 4;
  plan.constructor = constructor;
}

// What comes between one constructor and the next.
void Builder::add_routines_and_globals() {
  std::vector<ClassPlan>& classes = types_.classes();
  if (choices_.chance(1, 2)) add_global(types_.random_type());
  if (choices_.chance(1, 3)) add_function(numbered('f', functions_.size()));
  if (classes.size() == 1 || !choices_.chance(4, 5)) return;
  // Early classes are favoured, since they have the descendants that override.
  const ClassPlan& root = classes[1 + choices_.below(1 + choices_.below(classes.size() - 1))];
  const Type result = choices_.chance(1, 8) ? class_type(root.name) : result_type();
  add_methods(root, {{}, result, numbered('m', families_++), parameters(false)});
}

// It has statements of its own, and then calls each function and makes an object of each class.
Function Builder::entry() {
  const Signature& signature = *prelude().entry;
  body_ = {.allowance = 1000};
  // argv is left alone: its first string is the file's name, on which no result should depend.
  body_.locals.push_back({signature.parameters.front()});
  Function function{signature, open_block(2, 3), {}};
  Statements statements(arena_);
  statements.append(function.body.statements);
  for (const Routine& routine : routines_)
    statements.push(use(call(Candidate::Form::function, nullptr, routine, 1), 1));
  for (const ClassPlan& plan : types_.classes()) {
    if (plan.parent != nullptr) statements.push(exercise(plan));
  }
  if (const Stmt* wrong = misuse()) statements.push(wrong);
  function.body.statements = statements.list();
  function.returned = returned_value(signature);
  return function;
}

ClassDeclaration Builder::class_declaration(const ClassPlan& plan) {
  std::optional<Symbol> parent = plan.names_parent ? std::optional(plan.parent->name) : std::nullopt;
  if (choices_.fault(Fault::unknown_parent)) parent = choices_.chance(1, 2) ? plan.name : Symbol("Missing");
  return {{}, plan.name, parent, with_field_fault(plan), *plan.constructor, with_method_fault(plan)};
}

const Program* Builder::program() {
  std::vector<ClassPlan>& classes = types_.classes();
  add_methods(classes.front(), prelude().object->methods.front().signature);
  for (ClassPlan& plan : classes) {
    if (!plan.constructor) add_constructor(plan);
    add_routines_and_globals();
  }
  if (!shadowed_builtin_.empty()) add_function(shadowed_builtin_);
  functions_.push_back(entry());

  ListBuilder<TopLevel> declarations(arena_);
  if (uses_division_) {
    for (const LibraryFunction& supplied :
         prelude().library.drop(static_cast<std::size_t>(Builtin::oat_div))) {
      declarations.push(Extern{*supplied.signature});
    }
  }
  if (uses_unlinked_extern_) declarations.push(Extern{{{}, unit_type, Symbol("elsewhere"), {}}});
  // In the order in which they were made, each global is ready before any constructor reads it.
  if (risk(2)) std::reverse(globals_.begin(), globals_.end());
  for (const Declaration& global : globals_) declarations.push(global);
  for (const ClassPlan& plan : classes) {
    if (plan.parent != nullptr) declarations.push(class_declaration(plan));
  }
  for (const Function& function : functions_) declarations.push(function);
  add_clashing_declaration(declarations);
  return arena_.make<Program>(Span{}, declarations.list());
}

const Program* generate(Choices& choices, Arena& arena) { return Builder(choices, arena).program(); }

}  // namespace soundcheck::oat
