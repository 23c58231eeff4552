#include <algorithm>

#include "properties/oat/builder.hpp"

// Names and declarations. Every binder goes through `names_`, which keeps what is out of scope for near
// misses.
namespace soundcheck::oat {

// It often hides an outer variable, and sometimes a global.
Symbol Builder::new_name(List<Variable> taken) {
  const std::size_t globals = globals_.size() - first_global_;
  const Symbol chosen = globals > 0 && choices_.chance(1, 12)
                            ? globals_[first_global_ + choices_.below(globals)].variable.name
                            : choices_.pick(common_names());
  const auto has_it = [&](const Variable& other) { return other.name == chosen; };
  return std::any_of(taken.begin(), taken.end(), has_it) ? numbered('x', taken.size()) : chosen;
}

void Builder::open(const Bound& variable) {
  for (std::size_t i = first_global_; i < globals_.size(); ++i) {
    const Variable& global = globals_[i].variable;
    if (global.name != variable.name || body_.global_initialiser) continue;
    need_globals(i + 1);
    names_.hide({global.name, global.type, Binder::outer});
  }
  names_.open(variable);
}

void Builder::open_parameters(List<Variable> parameters, bool first_is_counter) {
  for (const Variable& each : parameters)
    open({each.name, each.type, Binder::parameter, first_is_counter && &each == parameters.begin()});
}

// A field is never in scope under its bare name.
void Builder::announce_members(const ClassPlan& plan) {
  if (!plan.fields.empty()) {
    const Variable& field = choices_.pick(plan.fields);
    names_.announce({field.name, field.type, Binder::outer});
  }
  names_.announce({prelude_.this_name, class_type(plan.name), Binder::self, true});
}

// No test narrows the type of a variable, whether in its branches or after them.
void Builder::suppose(const Expr& subject, const Type& type) {
  if (const auto* variable = as<Name>(subject)) names_.suppose({variable->name, type, Binder::block});
}

// Nor does the value that it is given.
void Builder::suppose_assigned(const Expr& target, const Type& declared, const Expr& value) {
  const auto* object = as<NewObject>(value);
  const bool fresh = is<String>(value) || is<NewArray>(value) || is<ArrayLiteral>(value);
  const Type evident = object != nullptr ? class_type(object->class_name)
                       : fresh           ? non_null(declared)
                                         : declared;
  if (!choices_.faulted() && !same_type(evident, declared)) suppose(target, evident);
}

// For one scope.
List<Variable> Builder::new_variables(std::size_t count) {
  ListBuilder<Variable> all(arena_);
  while (all.size() < count) {
    Variable variable{{}, types_.random_type(), new_name(all.list())};
    if (all.size() > 0 && fault(Fault::repeated_local)) variable.name = choices_.pick(all.list()).name;
    if (fault(Fault::local_named_as_function)) variable.name = prelude_.entry->name;
    all.push(variable);
  }
  return all.list();
}

// The variables stay in scope, for the caller to close. The counter starts at 0. A variable whose
// initialiser has the fault is probed in `uses`.
List<Declaration> Builder::declare(List<Variable> variables, Binder binder, Statements& uses,
                                   const Variable* counter) {
  const auto bound = [&](const Variable& each) {
    return Bound{each.name, each.type, binder, &each == counter};
  };
  for (const Variable& each : variables) names_.announce(bound(each));
  const Fault kind = binder == Binder::loop ? Fault::loop_initialiser : Fault::local_initialiser;
  const Variable* faulty = nullptr;
  const List<Declaration> declarations = arena_.map(variables, [&](const Variable& each) {
    const bool faulted = choices_.faulted();
    const Expr* const value = &each == counter ? number(0) : initialiser_or(kind, each.type, 2);
    if (choices_.faulted() != faulted) faulty = &each;
    open(bound(each));
    suppose_assigned({{}, Name{each.name}}, each.type, *value);
    return Declaration{each, value};
  });
  if (faulty != nullptr) uses.push(probe(faulty->name, faulty->type));
  return declarations;
}

void Builder::add_stale_use(Statements& statements) {
  if (offered_ == Offered::aliases) return;
  if (const auto stale = names_.stale(choices_, [](const Bound&) { return true; }))
    statements.push(probe(stale->name, stale->type));
}

}  // namespace soundcheck::oat
