#include <array>

#include "properties/oat/builder.hpp"
#include "properties/orders.hpp"

// The faults that are neither a phrase of the wrong type nor a stale variable. Where nothing is offered or
// taken, a function gives null, or what it was given.
namespace soundcheck::oat {
namespace {

template <class Item>
List<Item> with_one_more(Choices& choices, Arena& arena, List<Item> items, const Item& another) {
  std::vector<Item> more(items.begin(), items.end());
  insert_anywhere(choices, more, another);
  return arena.list(more);
}

Symbol missing() { return Symbol("missing"); }

}  // namespace

// A field that the class lacks: another class's, or one named as a method.
Variable Builder::foreign_field(const ClassPlan& plan) {
  std::vector<Variable> found{{{}, int_type, missing()}};
  if (!plan.methods.empty()) found.push_back({{}, int_type, choices_.pick(plan.methods).signature.name});
  for (const ClassPlan& other : types_.classes()) {
    for (const Variable& field : other.fields) {
      if (!plan.has_field(field.name)) found.push_back(field);
    }
  }
  return choices_.pick(found);
}

// Calls a method that the class lacks: another class's, or one named as a field or a function.
const Stmt* Builder::foreign_call(Form form, const Expr* receiver, const ClassPlan& plan) {
  std::vector<Routine> found{{{{}, int_type, missing(), {}}}};
  if (!plan.fields.empty()) {
    const Variable& field = choices_.pick(plan.fields);
    found.push_back({{{}, field.type, field.name, {}}});
  }
  if (!routines_.empty()) found.push_back(choices_.pick(routines_));
  for (const ClassPlan& other : types_.classes()) {
    for (const Routine& method : other.methods) {
      if (!plan.has_method(method.signature.name)) found.push_back(method);
    }
  }
  return use(call(form, receiver, choices_.pick(found), 0), 1);
}

const Stmt* Builder::use_of_foreign_member() {
  const auto use_field = [&](const Expr* receiver, const ClassPlan& plan) {
    const Variable field = foreign_field(plan);
    const Expr* const selected = expr(Field{receiver, field.name});
    return can_make(field.type) && choices_.chance(1, 3) ? stmt(Assign{selected, extreme(field.type)})
                                                         : use({selected, field.type}, 1);
  };
  if (const ClassPlan* const self = body_.self) {
    if (fault(Fault::foreign_own_field)) return use_field(expr(This{}), *self);
    if (fault(Fault::foreign_own_method)) return foreign_call(Form::method, expr(This{}), *self);
    if (fault(Fault::foreign_super_method)) return foreign_call(Form::super, nullptr, *self->parent);
  }
  const bool field = fault(Fault::foreign_field);
  if (!field && !fault(Fault::foreign_method)) return nullptr;
  const Type type = types_.random_class();
  const Expr* const receiver = held(type, true);
  const ClassPlan& plan = *types_.class_of(type);
  return field ? use_field(receiver, plan) : foreign_call(Form::method, receiver, plan);
}

// A would-be int that names something which is not there.
const Expr* Builder::missing_name() {
  if (fault(Fault::unbound_variable)) return name(choices_.chance(1, 3) ? prelude_.entry->name : missing());
  if (fault(Fault::unknown_function)) {
    const Symbol method = prelude_.object->methods.front().signature.name;
    const std::array others{missing(), method, new_name()};
    return expr(Call{choices_.pick(others), {}});
  }
  if (body_.self != nullptr) return nullptr;
  if (fault(Fault::stray_this_field)) return expr(Field{expr(This{}), missing()});
  if (fault(Fault::stray_this_method)) return expr(MethodCall{expr(This{}), missing(), {}});
  return fault(Fault::stray_super) ? expr(SuperCall{missing(), {}}) : nullptr;
}

// It is well-typed, but the library must not supply it.
const Stmt* Builder::mistyped_extern() {
  const auto seldom_used = prelude_.library.drop(static_cast<std::size_t>(Builtin::string_of_array));
  Routine external{*choices_.pick(seldom_used).signature};
  Signature& signature = external.signature;
  std::vector<Variable> parameters(signature.parameters.begin(), signature.parameters.end());
  const std::size_t changed = choices_.below(parameters.size() + 2);
  if (changed < parameters.size()) {
    parameters[changed].type = types_.written_non_subtype(parameters[changed].type);
  } else if (changed == parameters.size()) {
    signature.result = types_.written_non_supertype(signature.result);
  } else if (!parameters.empty() && choices_.chance(1, 2)) {
    parameters.pop_back();
  } else {
    parameters.push_back({{}, int_type, Symbol("extra")});
  }
  signature.parameters = arena_.list(parameters);
  declare_extern(signature);
  return use(call(Form::function, nullptr, external, 0));
}

// One more statement for the end of a body.
const Stmt* Builder::misuse() {
  const auto compared_with_null = [&](const Expr* object) {
    return use({expr(Binary{BinaryOperator::equal, object, expr(Null{})}), bool_type});
  };
  if (const Expr* absent = missing_name()) return use({absent, int_type});
  if (body_.self == nullptr && fault(Fault::stray_this)) return compared_with_null(expr(This{}));
  if (fault(Fault::unknown_class)) return compared_with_null(expr(NewObject{Symbol("Missing"), {}}));
  if (fault(Fault::unit_as_value)) return use({builtin(Builtin::print_int, {number(0)}), int_type});
  if (fault(Fault::dropped_result)) return stmt(CallStmt{builtin(Builtin::alloc_array, {number(1)})});
  if (fault(Fault::unportable_calls)) return unportable_calls();
  if (fault(Fault::mistyped_extern)) return mistyped_extern();
  if (fault(Fault::unknown_type)) {
    const Type unknown = class_type(Symbol("Missing"));
    const Variable variable{
        {}, or_null(choices_.chance(1, 2) ? types_.array_of(unknown) : unknown), new_name()};
    return stmt(Block{arena_.list({Declaration{variable, expr(Null{})}}), {}});
  }
  return use_of_foreign_member();
}

Signature Builder::with_override_fault(Signature signature) {
  const bool procedure = is<UnitType>(signature.result);
  if (fault(procedure ? Fault::procedure_override_arity : Fault::function_override_arity)) {
    std::vector<Variable> changed(signature.parameters.begin(), signature.parameters.end());
    const Variable extra{{}, int_type, Symbol("extra")};
    changed.empty() || choices_.chance(1, 2) ? insert_anywhere(choices_, changed, extra)
                                             : erase_any(choices_, changed);
    signature.parameters = arena_.list(changed);
  }
  signature.parameters = arena_.map(signature.parameters, [&](Variable parameter) {
    if (fault(procedure ? Fault::procedure_override_parameter : Fault::function_override_parameter))
      parameter.type = types_.written_non_supertype(parameter.type);
    const bool narrows = parameter.type.nullable || !types_.built_children(parameter.type).empty();
    if (narrows && fault(Fault::narrowed_parameter))
      parameter.type = types_.narrower(parameter.type).value_or(int_type);
    return parameter;
  });
  if (is_reference(signature.result) && types_.is_built(signature.result) && fault(Fault::widened_result))
    signature.result = types_.wider(signature.result).value_or(int_type);
  if (!procedure && fault(Fault::procedure_override_result)) signature.result = unit_type;
  if (fault(Fault::function_override_result)) signature.result = types_.written_non_subtype(signature.result);
  return signature;
}

// The class's own fields, and perhaps one more whose name is taken. It needs no initialiser.
List<Variable> Builder::with_field_fault(const ClassPlan& plan) {
  const List<Variable> own = arena_.list(plan.own_fields());
  const ClassPlan& parent = *plan.parent;
  std::optional<Variable> taken;
  if (!own.empty() && fault(plan.names_parent ? Fault::repeated_field : Fault::repeated_base_field))
    taken = choices_.pick(own);
  if (!parent.fields.empty() && fault(Fault::field_hides_field)) taken = choices_.pick(parent.fields);
  if (fault(plan.names_parent ? Fault::field_hides_method : Fault::field_hides_object_member))
    taken = {{}, int_type, choices_.pick(parent.methods).signature.name};
  if (!taken) return own;
  taken->type = types_.written_non_supertype(taken->type);
  taken->type.nullable = is_reference(taken->type);
  return with_one_more(choices_, arena_, own, *taken);
}

// The class's own methods, and perhaps one more whose name is taken.
List<Function> Builder::with_method_fault(const ClassPlan& plan) {
  const List<Function> own = arena_.list(plan.own_methods);
  const List<Variable> fields = plan.own_fields();
  const auto adding = [&](Symbol taken, bool procedure) {
    return with_one_more(choices_, arena_, own, trivial_function(taken, procedure));
  };
  for (const bool procedure : {false, true}) {
    if (!plan.parent->fields.empty() && fault(Fault::method_hides_field))
      return adding(choices_.pick(plan.parent->fields).name, procedure);
    const std::size_t members = fields.size() + own.size();
    if (members == 0 || !fault(procedure ? Fault::repeated_unit_method : Fault::repeated_method)) continue;
    const std::size_t twin = choices_.below(members);
    return adding(twin < fields.size() ? fields[twin].name : own[twin - fields.size()].signature.name,
                  procedure);
  }
  return own;
}

Function Builder::trivial_function(Symbol called, bool procedure) {
  return {{{}, procedure ? unit_type : int_type, called, {}},
          {},
          procedure ? std::nullopt : std::optional(number(0))};
}

// The entry is never repeated, since a program whose first `program` has another type cannot be run.
void Builder::add_clashing_declaration() {
  const auto add = [&](const TopLevel& declaration) { definitions_.push_back({declaration}); };
  const auto some_function = [&] { return choices_.pick(routines_).signature.name; };
  if (!routines_.empty()) {
    if (fault(Fault::repeated_function)) add(trivial_function(some_function(), false));
    if (fault(Fault::repeated_procedure)) add(trivial_function(some_function(), true));
    if (fault(Fault::repeated_extern)) add(Extern{{{}, unit_type, some_function(), {}}});
    if (fault(Fault::global_named_as_function)) add(Declaration{{{}, int_type, some_function()}, number(0)});
  }
  if (!globals_.empty() && fault(Fault::repeated_global)) {
    const Variable twin = choices_.pick(globals_).variable;
    const bool was_int = is<IntType>(twin.type);
    add(Declaration{{{}, was_int ? bool_type : int_type, twin.name},
                    was_int ? expr(Boolean{true}) : number(0)});
  }
  if (fault(Fault::repeated_class))
    add(ClassDeclaration{{}, choices_.pick(types_.classes()).name, {}, {}, {}, {}});
}

}  // namespace soundcheck::oat
