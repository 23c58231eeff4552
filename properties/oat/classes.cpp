#include <algorithm>

#include "properties/oat/builder.hpp"
#include "properties/orders.hpp"

// Methods, constructors and classes.
namespace soundcheck::oat {
namespace {

/// The most `new`s that it may take to write an object. Arguments nest, so with no bound the number could
/// double with each class.
constexpr unsigned most_objects = 8;

}  // namespace

// Parameters may widen and take other names, and the result may narrow.
Signature Builder::overriding(const Signature& inherited) {
  Signature signature = inherited;
  const bool renames = choices_.chance(1, 3);
  ListBuilder<Variable> all(arena_);
  for (Variable parameter : inherited.parameters) {
    if (choices_.chance(1, 3)) parameter.type = types_.wider(parameter.type).value_or(parameter.type);
    if (renames) parameter.name = new_name(all.list());
    all.push(parameter);
  }
  signature.parameters = all.list();
  if (choices_.chance(1, 3)) signature.result = types_.narrower(inherited.result).value_or(inherited.result);
  return signature;
}

// It may also name a variable, a function, or a member of a class on another branch.
Symbol Builder::method_name(const ClassPlan& root) {
  const Symbol own = numbered('m', families_++);
  const std::size_t source = choices_.choose({4, 2, 1, 1});
  const Symbol shared = source == 1 ? choices_.pick(common_names()) : numbered(source == 2 ? 'f' : 'm', 0);
  const auto has_it = [&](const ClassPlan& plan) {
    return plan.descends_from(root) && (plan.has_field(shared) || plan.has_method(shared));
  };
  return source == 0 || std::any_of(types_.classes().begin(), types_.classes().end(), has_it) ? own : shared;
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
    const bool faulted = choices_.faulted();
    const bool overrides =
        &plan != &root && choices_.chance(root.parent != nullptr && !plan.bare ? 6 : 1, 10);
    if (overrides) routine.signature = with_override_fault(routine.signature);
    if (overrides && choices_.faulted() == faulted) routine.signature = overriding(routine.signature);
    if (overrides || (&plan == &root && root.parent != nullptr)) {
      const Function method =
          define(routine, {.self = &plan, .overridden = overrides ? &in(*plan.parent) : nullptr});
      insert_anywhere(choices_, plan.own_methods, method);
      plan.globals_needed = std::max(plan.globals_needed, body_.globals_needed);
    }
    if (choices_.faulted() != faulted) suspect_ = {&plan, &plan};
    dearest = std::max(dearest, routine.cost);
  }
  for (ClassPlan& plan : classes) {
    if (plan.descends_from(root)) plan.methods.push_back({in(plan).signature, dearest});
  }
}

// In any order, and a field may have several.
List<FieldInitialiser> Builder::field_initialisers(const ClassPlan& plan) {
  std::vector<FieldInitialiser> initialisers;
  const auto add = [&](const Variable& field) {
    const FieldInitialiser made{{}, field.name, initialiser_or(Fault::field_initialiser, field.type, 1)};
    insert_anywhere(choices_, initialisers, made);
  };
  for (const Variable& field : plan.fields) {
    const bool own = &field >= plan.own_fields().begin();
    const bool needed = own && is_reference(field.type) && !field.type.nullable;
    if (needed ? !risk(4) : choices_.chance(own ? 4 : 1, 8)) add(field);
  }
  if (!plan.fields.empty() && choices_.chance(1, 12)) add(choices_.pick(plan.fields));
  if (fault(Fault::foreign_initialised_field)) {
    const Variable field = foreign_field(plan);
    add(can_make(field.type) ? field : Variable{{}, int_type, field.name});
  }
  return arena_.list(initialisers);
}

List<Variable> Builder::constructor_parameters(ClassPlan& plan) {
  if (plan.bare) return {};
  return arena_.map(parameters(true), [&](Variable parameter) {
    const Type* innermost = &parameter.type;
    while (const auto* array = as_non_null<ArrayType>(*innermost)) innermost = array->element;
    const ClassPlan* const needed = innermost->nullable ? nullptr : types_.class_of(*innermost);
    const unsigned objects = plan.objects + (needed != nullptr ? needed->objects : 0);
    if (objects > most_objects) return Variable{{}, int_type, parameter.name};
    plan.objects = objects;
    return parameter;
  });
}

void Builder::add_constructor(ClassPlan& plan) {
  const bool faulted = choices_.faulted();
  Constructor constructor{.span = {},
                          .parameters = constructor_parameters(plan),
                          .parent_arguments = {},
                          .initialisers = {},
                          .body = {}};
  body_ = {.allowance = 100};
  const Names::Mark scope = names_.mark();
  open_parameters(constructor.parameters, false);
  announce_members(plan);
  const CallFaults faults{plan.names_parent ? Fault::parent_arity : Fault::base_arity,
                          Fault::parent_argument};
  constructor.parent_arguments = arguments(plan.parent->constructor->parameters, faults, 1);
  constructor.initialisers = field_initialisers(plan);
  body_.self = &plan;
  open({prelude_.this_name, class_type(plan.name), Binder::self, true});
  if (!plan.bare && choices_.chance(1, 2)) constructor.body = open_block(1, 1);
  names_.close(scope);
  plan.cost = plan.parent->cost + body_.cost + 4;
  plan.globals_needed = std::max(plan.globals_needed, body_.globals_needed);
  plan.constructor = constructor;
  if (choices_.faulted() != faulted) suspect_ = {&plan, &plan};
}

void Builder::declare_class(ClassPlan& plan) {
  const bool faulted = choices_.faulted();
  std::optional<Symbol> parent = plan.names_parent ? std::optional(plan.parent->name) : std::nullopt;
  if (fault(Fault::unknown_parent)) parent = choices_.chance(1, 2) ? plan.name : Symbol("Missing");
  const ClassDeclaration declared{
      {}, plan.name, parent, with_field_fault(plan), *plan.constructor, with_method_fault(plan)};
  definitions_.push_back({declared, plan.globals_needed});
  // A member that is declared twice has a meaning only in an ancestor.
  if (choices_.faulted() != faulted) suspect_ = {&plan, plan.parent};
}

}  // namespace soundcheck::oat
