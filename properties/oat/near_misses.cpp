#include "interpreters/oat/prelude.hpp"
#include "properties/oat/builder.hpp"

// The faults that are more than a phrase of the wrong type. Where nothing is offered or taken, a function
// gives null, or what it was given.
namespace soundcheck::oat {
namespace {

template <class Item>
List<Item> with_one_more(Arena& arena, List<Item> items, const Item& another) {
  ListBuilder<Item> more(arena);
  more.append(items);
  more.push(another);
  return more.list();
}

}  // namespace

// A wrong initialiser for a local.
const Expr* Builder::related_value(const Variable& variable) {
  const Type& type = variable.type;
  if (choices_.fault(Fault::local_initialiser)) return near_miss(type);
  if (choices_.fault(Fault::own_initialiser)) return name(variable.name);
  if (!is_reference(type) || !types_.is_built(type)) return nullptr;
  if (!type.nullable && choices_.fault(Fault::null_alias)) return expr(Null{});
  if (!type.nullable && choices_.fault(Fault::nullable_alias)) return path_or_global(or_null(type)).expr;
  const ClassPlan* const plan = types_.class_of(type);
  if (plan != nullptr && plan->parent != nullptr && choices_.fault(Fault::superclass_alias)) {
    return expression({{}, ClassType{plan->parent->name}, type.nullable}, 0, Fit::exact);
  }
  const auto* array = as<ArrayType>(type);
  if (array != nullptr && (is<ClassType>(*array->element) || array->element->nullable) &&
      choices_.fault(Fault::array_alias)) {
    return initialiser(types_.array_of(types_.narrower(*array->element).value_or(int_type)), 0, Fit::exact);
  }
  return nullptr;
}

// An expression of the type that uses `this`, for a place where the object is not ready.
const Expr* Builder::early_this(Fault fault, const ClassPlan& plan, const Type& type) {
  const bool fits_itself = types_.is_subtype(class_type(plan.name), type);
  if (!(fits_itself || is<BoolType>(type) || is<StringType>(type)) || !choices_.fault(fault)) return nullptr;
  if (is<StringType>(type)) return expr(Field{expr(This{}), prelude().name_field});
  return fits_itself ? expr(This{}) : expr(Binary{BinaryOperator::equal, expr(This{}), expr(Null{})});
}

// A would-be int that names something which is not there.
const Expr* Builder::missing_name() {
  const Symbol missing("missing");
  if (choices_.fault(Fault::unbound_variable)) return name(missing);
  if (choices_.fault(Fault::unknown_function)) return expr(Call{missing, {}});
  const bool in_class = body_.self != nullptr;
  if (choices_.fault(in_class ? Fault::unknown_own_field : Fault::stray_this_field))
    return expr(Field{expr(This{}), missing});
  if (choices_.fault(in_class ? Fault::unknown_own_method : Fault::stray_this_method)) {
    return expr(MethodCall{expr(This{}), missing, {}});
  }
  if (!in_class && choices_.fault(Fault::stray_super)) return expr(SuperCall{missing, {}});
  const bool field = choices_.fault(Fault::unknown_field);
  if (!field && !choices_.fault(Fault::unknown_method)) return nullptr;
  // The name is one that a subclass or another class may well have.
  const Typed object =
      path({Fit::object}, 0).value_or(Typed{nullptr, or_null(class_type(prelude().object->name))});
  const Typed receiver = object.type.nullable ? path_or_global(class_type(prelude().object->name)) : object;
  if (field) return expr(Field{receiver.expr, numbered('v', types_.class_of(receiver.type)->fields.size())});
  return expr(MethodCall{receiver.expr, numbered('m', families_), {}});
}

const Stmt* Builder::misuse_of_nullable() {
  if (choices_.fault(Fault::element_of_nullable)) {
    const Type array = types_.array_of(int_type);
    return use({element_of(path_or_global(or_null(array)).expr), int_type});
  }
  const ClassPlan& last = types_.classes().back();
  if (!last.fields.empty() && choices_.fault(Fault::field_of_nullable)) {
    const Variable& field = choices_.pick(last.fields);
    return use({expr(Field{path_or_global(or_null(class_type(last.name))).expr, field.name}), field.type});
  }
  if (last.methods.empty() || !choices_.fault(Fault::method_of_nullable)) return nullptr;
  const Expr* const receiver = path_or_global(or_null(class_type(last.name))).expr;
  return use(call(Candidate::Form::method, receiver, choices_.pick(last.methods), 0));
}

// One more statement for the end of a body.
const Stmt* Builder::misuse() {
  const auto compared_with_null = [&](const Expr* object) {
    return use({expr(Binary{BinaryOperator::equal, object, expr(Null{})}), bool_type});
  };
  if (const Expr* missing = missing_name()) return use({missing, int_type});
  if (body_.self == nullptr && choices_.fault(Fault::stray_this)) return compared_with_null(expr(This{}));
  if (choices_.fault(Fault::unknown_class)) return compared_with_null(expr(NewObject{Symbol("Missing"), {}}));
  if (choices_.fault(Fault::unit_as_value)) return use({call("print_int", {number(0)}), int_type});
  if (choices_.fault(Fault::dropped_result)) return stmt(CallStmt{call("alloc_array", {number(1)})});
  if (choices_.fault(Fault::unknown_type)) {
    const Variable variable{{}, or_null(class_type(Symbol("Missing"))), Symbol("a")};
    return stmt(Block{arena_.list({Declaration{variable, expr(Null{})}}), {}});
  }
  return misuse_of_nullable();
}

Signature Builder::with_override_fault(Signature signature) {
  const bool procedure = is<UnitType>(signature.result);
  List<Variable>& parameters = signature.parameters;
  if (choices_.fault(procedure ? Fault::procedure_override_arity : Fault::function_override_arity)) {
    const bool fewer = !parameters.empty() && choices_.chance(1, 2);
    parameters =
        fewer ? parameters.drop(1) : with_one_more(arena_, parameters, {{}, int_type, Symbol("extra")});
  }
  parameters = arena_.map(parameters, [&](Variable parameter) {
    if (choices_.fault(procedure ? Fault::procedure_override_parameter
                                 : Fault::function_override_parameter)) {
      parameter.type = is<IntType>(parameter.type) ? bool_type : int_type;
    }
    const bool narrows = parameter.type.nullable || !types_.built_children(parameter.type).empty();
    if (narrows && choices_.fault(Fault::narrowed_parameter)) {
      parameter.type = types_.narrower(parameter.type).value_or(int_type);
    }
    return parameter;
  });
  if (!procedure && choices_.fault(Fault::procedure_override_result)) signature.result = unit_type;
  if (choices_.fault(Fault::function_override_result)) {
    const std::optional<Type> wider = types_.wider(signature.result);
    signature.result = wider.value_or(is<IntType>(signature.result) ? bool_type : int_type);
  }
  return signature;
}

// The class's own fields, and perhaps one more whose name is taken.
List<Variable> Builder::with_field_fault(const ClassPlan& plan) {
  const List<Variable> own = arena_.list(plan.own_fields());
  const ClassPlan& parent = *plan.parent;
  Symbol taken;
  if (!own.empty() &&
      choices_.fault(plan.names_parent ? Fault::repeated_field : Fault::repeated_base_field)) {
    taken = choices_.pick(own).name;
  }
  if (!parent.fields.empty() && choices_.fault(Fault::field_hides_field))
    taken = choices_.pick(parent.fields).name;
  if (choices_.fault(plan.names_parent ? Fault::field_hides_method : Fault::field_hides_object_member)) {
    taken = choices_.pick(parent.methods).signature.name;
  }
  return taken.empty() ? own : with_one_more(arena_, own, {{}, bool_type, taken});
}

// The class's own methods, and perhaps one more whose name is taken.
List<Function> Builder::with_method_fault(const ClassPlan& plan) {
  const List<Function> own = arena_.list(plan.own_methods);
  const std::vector<Variable>& inherited = plan.parent->fields;
  for (const bool procedure : {false, true}) {
    Symbol taken;
    if (!plan.own_fields().empty() &&
        choices_.fault(procedure ? Fault::repeated_unit_method : Fault::repeated_method)) {
      taken = choices_.pick(plan.own_fields()).name;
    }
    if (!inherited.empty() &&
        choices_.fault(procedure ? Fault::unit_method_hides_field : Fault::method_hides_field)) {
      taken = choices_.pick(inherited).name;
    }
    if (!taken.empty()) return with_one_more(arena_, own, trivial_function(taken, procedure));
  }
  return own;
}

Function Builder::trivial_function(Symbol called, bool procedure) {
  return {{{}, procedure ? unit_type : int_type, called, {}},
          {},
          procedure ? std::nullopt : std::optional(number(0))};
}

void Builder::add_clashing_declaration(ListBuilder<TopLevel>& declarations) {
  const auto some_function = [&] { return choices_.pick(functions_).signature.name; };
  if (choices_.fault(Fault::repeated_function)) declarations.push(trivial_function(some_function(), false));
  if (choices_.fault(Fault::repeated_procedure)) declarations.push(trivial_function(some_function(), true));
  if (choices_.fault(Fault::repeated_extern)) declarations.push(Extern{{{}, unit_type, some_function(), {}}});
  if (choices_.fault(Fault::global_named_as_function))
    declarations.push(Declaration{{{}, int_type, some_function()}, number(0)});
  if (!globals_.empty() && choices_.fault(Fault::repeated_global)) {
    declarations.push(Declaration{{{}, int_type, choices_.pick(globals_).variable.name}, number(0)});
  }
  if (choices_.fault(Fault::repeated_class)) {
    declarations.push(ClassDeclaration{{}, choices_.pick(types_.classes()).name, {}, {}, {}, {}});
  }
}

}  // namespace soundcheck::oat
