#include <algorithm>

#include "properties/oat2/builder.hpp"
#include "properties/orders.hpp"

// Names, and what can be reached from them by fields, elements and calls. Every binder goes through `names_`,
// which keeps what is out of scope for near misses.
namespace soundcheck::oat2 {
namespace {

/// A place looks at no more of the locals, the globals or the functions than this, however many there are.
constexpr std::size_t most_roots = 12;
/// In steps.
constexpr std::uint64_t cost_of_pointer_call = 40, dearest_call = 600;

}  // namespace

Symbol Builder::unused_name() {
  static const std::array stock{Symbol("x"), Symbol("y"), Symbol("z"),    Symbol("a"),      Symbol("b"),
                                Symbol("c"), Symbol("i"), Symbol("j"),    Symbol("k"),      Symbol("n"),
                                Symbol("p"), Symbol("q"), Symbol("next"), Symbol("my_Var2")};
  const std::size_t first = choices_.below(stock.size());
  for (std::size_t i = 0; i < stock.size(); ++i) {
    if (const Symbol chosen = stock[(first + i) % stock.size()]; !is_hidden(chosen)) return chosen;
  }
  return numbered('v', names_.in_scope().size());
}

// It sometimes hides a global or a function.
Symbol Builder::new_name(Fault redeclared, bool may_hide_global) {
  if (!names_.in_scope().empty() && fault(redeclared)) {
    // To hide a counter could make its loop endless.
    const Bound& other = choices_.pick(names_.in_scope()).binding;
    if (!other.read_only || !other.usable) return other.name;
  }
  if (may_hide_global && choices_.chance(1, 10)) {
    const std::size_t place = choices_.below(globals_.size() + routines_.size() + 1);
    const Symbol global = place < globals_.size() ? globals_[place].name
                          : place < globals_.size() + routines_.size()
                              ? routines_[place - globals_.size()].name
                              : entry_signature().name;
    if (!is_hidden(global)) return global;
  }
  return unused_name();
}

void Builder::open(Symbol variable, const Type& type, Binder binder, bool read_only) {
  const auto global = std::ranges::find(globals_, variable, &Bound::name);
  const auto routine = std::ranges::find(routines_, variable, &Routine::name);
  if (global != globals_.end()) names_.hide(*global);
  if (routine != routines_.end()) names_.hide({variable, routine->type, Binder::global});
  const bool hides_function = routine != routines_.end() || (global != globals_.end() && global->read_only) ||
                              variable == entry_signature().name;
  names_.open({variable, &type, binder, read_only || (hides_function && !habits_.unsettled)});
}

bool Builder::may_call(const Type& type, const Routine* routine) const {
  if (body_.quiet && is<VoidType>(*as<FunctionType>(type)->result)) return false;
  const std::uint64_t allowed = body_.routine->limit == any_rank ? dearest_call : dearest_call / 8;
  if (routine != nullptr && routine->cost)
    return routine->limit <= body_.routine->limit && *routine->cost * body_.repeats <= allowed;
  const Rank rank = routine != nullptr ? routine->limit : rank_of(type);
  return rank < body_.routine->limit && cost_of_pointer_call * body_.repeats <= allowed;
}

bool Builder::meets(const Path& path, Goal goal) const {
  if (goal.fit == Fit::callable)
    return as_non_null<FunctionType>(*path.type) != nullptr &&
           may_call(*path.type, path.length == 0 ? path.routine : nullptr);
  if (path.length == 0 && path.routine != nullptr && path.routine->limit == any_rank) return false;
  switch (goal.fit) {
    case Fit::exact: return same_type(*path.type, *goal.type);
    case Fit::subtype: return types_.subtype(*path.type, *goal.type);
    case Fit::assignable: return path.assignable;
    case Fit::nullable: return path.type->nullable;
    default: return true;
  }
}

void Builder::collect_paths(const Path& path, Goal goal, unsigned steps_left, bool with_calls) {
  if (meets(path, goal)) candidates_.push_back(path);
  if (steps_left == 0 || path.type->nullable) return;
  const auto extend = [&](const Type& type, std::size_t step, bool assignable) {
    Path longer = path;
    longer.type = &type;
    longer.steps[longer.length++] = static_cast<std::uint8_t>(step);
    longer.assignable = assignable && !body_.quiet;
    collect_paths(longer, goal, steps_left - 1, with_calls);
  };
  if (const auto* array = as<ArrayType>(*path.type)) {
    extend(*array->element, 0, true);
  } else if (const auto* function = as<FunctionType>(*path.type)) {
    if (with_calls && !is<VoidType>(*function->result) &&
        may_call(*path.type, path.length == 0 ? path.routine : nullptr))
      extend(*function->result, 0, false);
  } else if (const Struct* owner = types_.struct_of(*path.type)) {
    for (std::size_t slot = 0; slot < owner->fields.size(); ++slot)
      extend(*owner->fields[slot].type, slot, true);
  }
}

// A global's initialiser may only name an earlier global.
std::optional<Builder::Path> Builder::find_path(Goal goal, unsigned depth) {
  if (!in_function() && !habits_.beyond_eth) return std::nullopt;
  const auto steps = in_function() ? static_cast<unsigned>(choices_.choose({2, 5, 4, 1})) : 0;
  const auto start = [&](std::size_t count) {
    return count > most_roots ? choices_.below(count - most_roots + 1) : 0;
  };
  const auto from_variable = [&](const Bound& variable, bool writable) {
    collect_paths(
        {variable.name, variable.type, nullptr, variable.type, {}, 0, writable && !variable.read_only}, goal,
        steps, depth > 0);
  };
  candidates_.clear();
  for (const auto& [local, hidden, hides] :
       names_.in_scope().last(std::min(names_.in_scope().size(), 2 * most_roots))) {
    if (!hidden && local.usable) from_variable(local, true);
  }
  for (std::size_t i = start(globals_.size()), end = std::min(i + most_roots, globals_.size()); i < end;
       ++i) {
    if (!is_hidden(globals_[i].name)) from_variable(globals_[i], !body_.quiet);
  }
  const std::size_t routines = depth > 0 && in_function() ? routines_.size() : 0;
  for (std::size_t i = start(routines), end = std::min(i + most_roots, routines); i < end; ++i) {
    const Routine& routine = routines_[i];
    if (!is_hidden(routine.name))
      collect_paths({routine.name, routine.type, &routine, routine.type}, goal, steps, true);
  }
  if (candidates_.empty()) return std::nullopt;
  return choices_.pick(candidates_);
}

const Expr* Builder::follow(const Path& path, unsigned depth) {
  Typed so_far{name(path.root), path.root_type};
  const unsigned inner = depth > 0 ? depth - 1 : 0;
  for (std::size_t i = 0; i < path.length; ++i) {
    if (const auto* array = as<ArrayType>(*so_far.type)) {
      so_far = {element_of(so_far, inner), array->element};
    } else if (const auto* function = as<FunctionType>(*so_far.type)) {
      so_far = {call(so_far, i == 0 ? path.routine : nullptr, inner), function->result};
    } else {
      const Variable& field = types_.struct_of(*so_far.type)->fields[path.steps[i]];
      so_far = {field_of(so_far, field), field.type};
    }
  }
  return so_far.expr;
}

// What is indexed, measured, called or has a field taken. In a near miss it is something else, or may be
// null.
const Expr* Builder::checked_base(Typed base, Fault wrong, Fault nullable) {
  if (fault(wrong)) return expression(types_.wrong_type(*base.type), Fit::exact, 1);
  if (!fault(nullable)) return base.expr;
  return choices_.chance(1, 4) ? made_nullable(base)
                               : expression(types_.keep(or_null(*base.type)), Fit::exact, 0);
}

const Expr* Builder::element_of(Typed array, unsigned depth) {
  using enum BinaryOperator;
  const auto* variable = as<Name>(*array.expr);
  const Expr* const base = checked_base(array, Fault::indexed_array, Fault::nullable_indexed);
  const auto from_end = [&](std::uint64_t offset) {
    return binary(minus, expr(Length{name(variable->name)}), number(offset));
  };
  if (fault(Fault::index)) return expr(Index{base, expression(types_.wrong_type(int_type), Fit::exact, 0)});
  const unsigned named = variable != nullptr ? 1 : 0;
  const unsigned risky = habits_.errors ? 1 : 0;
  switch (choices_.choose(
      {12, 3 * named, depth > 0 && habits_.least > 1 ? 4U : 0U, risky, risky, risky * named})) {
    case 0: return expr(Index{base, number(choices_.below(habits_.least))});
    case 1: return expr(Index{base, from_end(1)});
    case 2:
      return expr(Index{
          base, binary(bit_and, expression(int_type, Fit::exact, depth - 1), number(habits_.least - 1))});
    case 3: return expr(Index{base, expression(int_type, Fit::exact, depth)});
    case 4:
      return expr(Index{base, choices_.chance(1, 3) ? expr(Unary{UnaryOperator::negate, number(1)})
                                                    : number(choices_.below(4))});
    default: return expr(Index{base, from_end(0)});
  }
}

// The field that is absent is often one that a subtype has.
const Expr* Builder::field_of(Typed owner, const Variable& field) {
  const Expr* const base = checked_base(owner, Fault::field_owner, Fault::nullable_owner);
  if (!fault(Fault::absent_field)) return expr(Field{base, field.name});
  const List<Variable> own = types_.struct_of(*owner.type)->fields;
  const List<Variable> wider = types_.struct_of(types_.random_subtype(*owner.type))->fields;
  return expr(Field{base, wider.size() > own.size() ? wider.back().name
                                                    : types_.new_field_name({own.begin(), own.size()})});
}

const Expr* Builder::length_of(Typed array) {
  return expr(Length{checked_base(array, Fault::measured_array, Fault::nullable_measured)});
}

const Expr* Builder::call(Typed callee, const Routine* routine, unsigned depth) {
  const auto& [parameters, returned] = *as<FunctionType>(*callee.type);
  const Fault kind = is<VoidType>(*returned) ? Fault::statement_argument : Fault::argument;
  body_.cost += body_.repeats *
                (routine != nullptr ? routine->cost.value_or(cost_of_pointer_call) : cost_of_pointer_call);
  std::vector<const Expr*> arguments;
  for (const Type* type : parameters) {
    const bool counts = routine != nullptr && routine->counter == arguments.size();
    arguments.push_back(counts ? number(1 + choices_.below(3))
                               : expression_or(kind, *type, Fit::subtype, depth));
  }
  return call_with(callee, std::move(arguments));
}

const Expr* Builder::call_with(Typed callee, std::vector<const Expr*> arguments) {
  using enum Fault;
  const bool is_statement = is<VoidType>(*as<FunctionType>(*callee.type)->result);
  const Expr* const called = is_statement ? checked_base(callee, statement_callee, nullable_statement_callee)
                                          : checked_base(callee, called_value, nullable_callee);
  if (!arguments.empty() && fault(is_statement ? statement_missing_argument : missing_argument))
    erase_any(choices_, arguments);
  if (fault(is_statement ? statement_extra_argument : extra_argument))
    insert_anywhere(choices_, arguments, expression(types_.random_type(0), Fit::exact, 0));
  return expr(Call{called, arena_.list(arguments)});
}

const Expr* Builder::call_builtin(Builtin builtin, std::vector<const Expr*> arguments) {
  const Signature& called = signature_of(builtin);
  const auto& [parameters, returned] = *as<FunctionType>(called.type);
  // Builtins are called so often that they would crowd out the other calls, so only some take a fault.
  if (choices_.chance(3, 4)) return expr(Call{name(called.name), arena_.list(arguments)});
  if (fault(is<VoidType>(*returned) ? Fault::statement_argument : Fault::argument)) {
    const std::size_t place = choices_.below(arguments.size());
    arguments[place] = expression(types_.wrong_type(*parameters[place]), Fit::exact, 1);
  }
  return call_with({name(called.name), &called.type}, std::move(arguments));
}

// The name of a function that has the type. If none will do, one is promised, to be built later.
const Expr* Builder::function_value(const Type& type, Fit fit) {
  const auto fits = [&](const Type& own) {
    return fit == Fit::exact ? same_type(own, type) : types_.subtype(own, type);
  };
  std::vector<Symbol> found;
  for (const Routine& routine : routines_) {
    if (routine.limit != any_rank && fits(*routine.type) && !is_hidden(routine.name))
      found.push_back(routine.name);
  }
  for (const Signature& builtin : builtins()) {
    // These two may abort, or give an array that is too short.
    const bool risky = &builtin == &signature_of(Builtin::string_of_array) ||
                       &builtin == &signature_of(Builtin::array_of_string);
    if (fits(builtin.type) && (habits_.errors || !risky)) found.push_back(builtin.name);
  }
  const bool may_add = budget_ > 0 && routines_.size() < planned_ + 4;
  if (!found.empty() && !(may_add && choices_.chance(1, 3))) return name(choices_.pick(found));
  return name(new_routine(fit == Fit::subtype && may_add ? types_.random_subtype(type) : type, true).name);
}

}  // namespace soundcheck::oat2
