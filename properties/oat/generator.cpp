#include "properties/oat/generator.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "properties/oat/builder.hpp"

// Globals, functions, and the program that they make up with the classes.
namespace soundcheck::oat {
namespace {

/// About how many nodes a class brings, with its share of the functions and globals.
constexpr std::uint32_t nodes_per_class = 98;
/// Each class can use all the others of its part, so a part's size grows faster than their number.
constexpr std::uint32_t largest_part = 8 * nodes_per_class;

constexpr std::array offers{Offered::all,           Offered::all,           Offered::all_but_plain,
                            Offered::all_but_plain, Offered::all_but_plain, Offered::aliases};

}  // namespace

Builder::Builder(Choices& choices, Arena& arena)
    : choices_(choices),
      arena_(arena),
      risky_(choices.chance(1, 4)),
      offered_(choices.pick(offers)),
      shadowed_builtin_(choices.chance(1, 6) ? choices.pick(computing_builtins()).name : Symbol()),
      types_(choices, arena) {}

// The code that is being made can name the new global. Its initialiser sees no global, not even itself.
template <class Value>
Symbol Builder::add_global(const Type& type, const Value& value) {
  Symbol chosen = first_global_ == 0 && choices_.chance(1, 4) ? choices_.pick(common_names()) : Symbol();
  const auto has_it = [&](const Declaration& global) { return global.variable.name == chosen; };
  if (chosen.empty() || names_.find(chosen) != nullptr ||
      std::any_of(globals_.begin(), globals_.end(), has_it))
    chosen = numbered('g', globals_.size());

  const Body outer_body = std::exchange(body_, {.global_initialiser = true});
  Names outer_names = std::exchange(names_, {});
  for (std::size_t i = first_global_; i < globals_.size(); ++i)
    names_.announce({globals_[i].variable.name, globals_[i].variable.type, Binder::outer});
  names_.announce({chosen, type, Binder::outer});
  const Declaration global{{{}, type, chosen}, value()};
  names_ = std::move(outer_names);
  body_ = outer_body;
  globals_.push_back(global);
  need_globals(globals_.size());
  return chosen;
}

Symbol Builder::add_global(const Type& type) {
  return add_global(type, [&] {
    for (const Routine& function : routines_) {
      const Signature& callee = function.signature;
      const bool callable = std::all_of(callee.parameters.begin(), callee.parameters.end(),
                                        [&](const Variable& parameter) { return can_make(parameter.type); });
      if (callable && types_.is_subtype(callee.result, type) && fault(Fault::function_in_global))
        return call(Form::function, nullptr, function, 0).expr;
    }
    return initialiser_or(Fault::global_initialiser, type, 2);
  });
}

// Its value has exactly the type. A nullable one is null unless it is `present`, and can be made.
Symbol Builder::add_global_holding(const Type& type, bool present) {
  return add_global(type, [&] {
    if (type.nullable && (!present || !types_.is_built(type))) return expr(Null{});
    return initialiser(non_null(type), 1, Fit::exact);
  });
}

// A few lists are longer than a machine has registers for.
List<Variable> Builder::parameters(bool for_constructor) {
  ListBuilder<Variable> all(arena_);
  constexpr std::array<std::size_t, 6> counts{0, 1, 2, 3, 4, 7};
  for (std::size_t count = counts[choices_.choose({28, 36, 22, 10, 3, 1})]; count > 0; --count) {
    Variable parameter{
        {}, for_constructor ? types_.random_argument_type() : types_.random_type(), new_name(all.list())};
    // These are the parameters that an override can vary.
    if (is_reference(parameter.type) && !for_constructor && choices_.chance(1, 3))
      parameter.type.nullable = true;
    if (all.size() > 0 && fault(Fault::repeated_parameter)) parameter.name = choices_.pick(all.list()).name;
    if (fault(Fault::parameter_named_as_function)) parameter.name = prelude_.entry->name;
    all.push(parameter);
  }
  return all.list();
}

Type Builder::result_type() { return choices_.chance(2, 3) ? types_.random_type() : unit_type; }

// Makes the routine's code, and notes its cost.
Function Builder::define(Routine& routine, const Body& body) {
  const Signature& signature = routine.signature;
  body_ = body;
  const Names::Mark scope = names_.mark();
  if (body.self != nullptr) {
    announce_members(*body.self);
    open({prelude_.this_name, class_type(body.self->name), Binder::self, true});
  }
  open_parameters(signature.parameters, routine.recursive);
  Function function{signature, open_block(1, routine.recursive || body.self == nullptr ? 2 : 1), {}};
  Statements statements(arena_);
  statements.append(function.body.statements);
  if (body.overridden != nullptr && choices_.chance(1, 2)) {
    statements.push(use(call(Form::super, nullptr, *body.overridden, 0), 1));
  }
  if (routine.recursive) statements.push(recursion(signature));
  if (const Stmt* wrong = misuse()) statements.push(wrong);
  // The parent lacks a method that this class introduces.
  if (body.self != nullptr && body.overridden == nullptr && fault(Fault::foreign_super_method))
    statements.push(use(call(Form::super, nullptr, routine, 0), 1));
  function.body.statements = statements.list();
  const Fault kind = body.self != nullptr ? Fault::returned_by_method : Fault::returned_value;
  if (!is<UnitType>(signature.result)) function.returned = expression_or(kind, signature.result, 2);
  names_.close(scope);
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

// No other binder has the name of the parameter that counts down.
void Builder::add_function(Symbol called) {
  Routine routine{{{}, result_type(), called, parameters(false)}, 1, choices_.chance(1, 3)};
  if (routine.recursive) {
    ListBuilder<Variable> all(arena_);
    all.push({{}, int_type, Symbol("n")});
    all.append(routine.signature.parameters);
    routine.signature.parameters = all.list();
  }
  const Function function = define(routine, {});
  definitions_.push_back({function, body_.globals_needed});
  routines_.push_back(routine);
}

// What comes between one constructor and the next.
void Builder::add_routines_and_globals() {
  std::vector<ClassPlan>& classes = types_.classes();
  if (choices_.chance(1, 2)) add_global(types_.random_type());
  if (choices_.chance(1, 3)) add_function(function_name());
  if (classes.size() == 1 || !choices_.chance(4, 5)) return;
  // Early classes are favoured, since they have the descendants that override.
  const ClassPlan& root = classes[1 + choices_.below(1 + choices_.below(classes.size() - 1))];
  const Type result = choices_.chance(1, 8) ? class_type(root.name) : result_type();
  add_methods(root, {{}, result, method_name(root), parameters(false)});
}

// It has statements of its own, and then calls each function and makes an object of each class. After a
// fault, it keeps to what may lead there.
void Builder::add_entry(const Signature& signature, List<Symbol> earlier_entries) {
  body_ = {.allowance = 1000};
  // argv is left alone: its first string is the file's name, on which no result should depend.
  open_parameters(signature.parameters.take(signature.parameters.empty() ? 0 : 1), false);
  Function function{signature, choices_.faulted() ? Block{} : open_block(2, 3), {}};
  Statements statements(arena_);
  for (const Symbol earlier : earlier_entries) statements.push(stmt(CallStmt{expr(Call{earlier, {}})}));
  statements.append(function.body.statements);
  add_alias(statements);
  if (suspect_) add_scrutiny(statements, *suspect_);
  for (const Routine& routine : routines_) statements.push(use(call(Form::function, nullptr, routine, 1), 1));
  for (const ClassPlan& plan : types_.classes()) {
    if (plan.parent != nullptr && !choices_.faulted()) statements.push(exercise(plan));
  }
  if (const Stmt* wrong = misuse()) statements.push(wrong);
  function.body.statements = statements.list();
  if (!is<UnitType>(signature.result))
    function.returned = expression_or(Fault::returned_value, signature.result, 2);
  definitions_.push_back({function, body_.globals_needed});
}

// All of a part but its entry. A near miss needs no more routines than it has when it takes its fault.
void Builder::add_part(std::uint32_t size) {
  types_.plan((size + nodes_per_class / 2) / nodes_per_class);
  first_global_ = globals_.size();
  routines_.clear();
  suspect_.reset();
  names_ = {};
  std::vector<ClassPlan>& classes = types_.classes();
  add_methods(classes.front(), prelude_.object->methods.front().signature);
  for (ClassPlan& plan : classes) {
    if (!plan.constructor) add_constructor(plan);
    if (!plan.bare && !choices_.faulted()) add_routines_and_globals();
  }
  for (ClassPlan& plan : classes) {
    if (plan.parent != nullptr) declare_class(plan);
  }
}

const Program* Builder::program() {
  ListBuilder<Symbol> entries(arena_);
  std::uint32_t size = choices_.size();
  for (; size > largest_part; size -= largest_part) {
    add_part(largest_part);
    entries.push(function_name());
    add_entry({{}, unit_type, entries.list().back(), {}}, {});
  }
  add_part(size);
  if (!shadowed_builtin_.empty()) add_function(shadowed_builtin_);
  add_entry(*prelude_.entry, entries.list());
  add_clashing_declaration();
  return arena_.make<Program>(Span{}, layout());
}

const Program* generate(Choices& choices, Arena& arena) { return Builder(choices, arena).program(); }

}  // namespace soundcheck::oat
