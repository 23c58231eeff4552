#include "properties/oat2/generator.hpp"

#include <algorithm>

#include "properties/oat2/builder.hpp"
#include "properties/orders.hpp"

// The program as a whole: its globals, its functions and its entry.
namespace soundcheck::oat2 {

const Program* generate(Choices& choices, Arena& arena) { return Builder(choices, arena).program(); }

Builder::Builder(Choices& choices, Arena& arena)
    : choices_(choices),
      arena_(arena),
      habits_{choices.chance(1, 6), choices.chance(1, 5), choices.chance(1, 3), choices.chance(1, 2),
              1 + static_cast<std::uint32_t>(choices.choose({4, 3, 1}))},
      types_(choices, arena, habits_.unsettled) {}

const Program* Builder::program() {
  plan_routines();
  build_globals();
  for (std::size_t first = 0, end = 1; first < planned_; first = end++) {
    const auto recurs_by_name = [&](std::size_t i) {
      return routines_[i].counter && routines_[i].limit == any_rank;
    };
    while (end < planned_ && end - first < 3 && recurs_by_name(first) && recurs_by_name(end)) ++end;
    build_group(first, end);
  }
  build_entry();
  // A body may ask for further functions, but only the first few are more than a return.
  for (std::size_t i = planned_; i < routines_.size(); ++i) {
    budget_ = i - planned_ < 2 + choices_.size() / 200 ? choices_.below(16) : 0;
    build_function(routines_[i], {});
    routines_[i].cost = body_.cost;
  }
  other_declarations_.insert(other_declarations_.begin(), types_.structs().begin(), types_.structs().end());
  add_faulty_declarations();
  add_haunted_declarations();

  // Any order will do, so long as the globals keep theirs.
  shuffle(choices_, other_declarations_);
  ListBuilder<TopLevel> all(arena_);
  std::span<const TopLevel> globals = global_declarations_, others = other_declarations_;
  while (!globals.empty() || !others.empty()) {
    auto& from = choices_.below(globals.size() + others.size()) < globals.size() ? globals : others;
    all.push(from.front());
    from = from.subspan(1);
  }
  return arena_.make<Program>(Span{}, all.list());
}

// How deeply function types nest in it, and then how many parameters it has. No struct is looked into.
Builder::Rank Builder::rank_of(const Type& type) {
  constexpr Rank level = 16;
  if (const auto* array = as<ArrayType>(type)) return rank_of(*array->element);
  const auto* function = as<FunctionType>(type);
  if (function == nullptr) return 0;
  Rank inner = rank_of(*function->result);
  for (const Type* parameter : function->parameters) inner = std::max(inner, rank_of(*parameter));
  return (inner / level + 1) * level + std::min(static_cast<Rank>(function->parameters.size()), level - 1);
}

Builder::Routine& Builder::new_routine(const Type& type, bool addressable) {
  return routines_.emplace_back(
      Routine{numbered('f', routines_.size()), &type, addressable ? rank_of(type) : any_rank});
}

void Builder::plan_routines() {
  planned_ = choices_.size() / 110 + choices_.below(std::min<std::size_t>(choices_.size() / 30, 2) + 1);
  while (routines_.size() < planned_) {
    std::vector<const Type*> parameters;
    // A compiler passes the first six arguments otherwise than the rest.
    std::size_t count = choices_.choose({3, 6, 6, 4, 1});
    if (count == 4) count += choices_.below(6);
    while (parameters.size() < count) parameters.push_back(&types_.random_type(count > 3 ? 0 : 2));
    std::optional<std::size_t> counter;
    if (choices_.chance(1, 3)) {
      counter = choices_.below(count + 1);
      parameters.insert(parameters.begin() + static_cast<std::ptrdiff_t>(*counter), &int_type);
    }
    const Type& type = types_.function_of(arena_.list(parameters), types_.random_result(2));
    new_routine(type, choices_.chance(1, 3)).counter = counter;
  }
}

void Builder::build_globals() {
  std::vector<Bound> all;
  const std::size_t count =
      choices_.size() / 400 + choices_.below(std::min<std::size_t>(choices_.size() / 40, 4) + 1);
  while (all.size() < count) all.push_back({numbered('g', all.size()), &familiar_type(), Binder::global});
  for (std::size_t i = 0; i < count; ++i) {
    // Neither a global itself nor a later one is in scope yet.
    const Names::Mark own = names_.mark();
    Bound& global = all[i];
    if (i > 0 && choices_.chance(1, 4)) global.type = choices_.pick(globals_).type;
    names_.announce(global);
    names_.announce(all[i + choices_.below(count - i)]);
    budget_ = 12;
    global_declarations_.emplace_back(Declaration{{}, global.name, expression(*global.type, Fit::exact, 2)});
    global.read_only = as_non_null<FunctionType>(*global.type) != nullptr;
    globals_.push_back(global);
    names_.close(own);
  }
  names_ = {};
}

// The functions of a group may call one another, counting down.
void Builder::build_group(std::size_t first, std::size_t end) {
  constexpr std::uint64_t deepest = 4;
  std::vector<Routine*> group;
  for (std::size_t i = first; i < end; ++i) group.push_back(&routines_[i]);
  std::uint64_t cost = 0;
  for (Routine* routine : group) {
    budget_ = choices_.size() / static_cast<std::int64_t>(3 * planned_ + 3);
    build_function(*routine, group);
    cost = std::max(cost, body_.cost);
  }
  for (Routine* routine : group) routine->cost = routine->counter ? deepest * cost : cost;
}

List<Variable> Builder::open_parameters(const Routine& routine) {
  ListBuilder<Variable> parameters(arena_);
  for (const Type* type : routine.signature().parameters) {
    const bool counts = routine.counter == parameters.size();
    const Symbol parameter = new_name(Fault::repeated_parameter, !counts);
    open(parameter, *type, Binder::parameter, counts);
    parameters.push({{}, type, parameter});
  }
  return parameters.list();
}

void Builder::build_function(Routine& routine, std::span<Routine* const> group) {
  const Type& returned = *routine.signature().result;
  body_ = {.routine = &routine, .quiet = !habits_.noisy && !is<VoidType>(returned)};
  const Names::Mark scope = names_.mark();
  const List<Variable> parameters = open_parameters(routine);
  Statements body(arena_);
  for (const Variable& parameter : parameters) {
    // A field is never in scope under its bare name.
    const Struct* const owner = types_.struct_of(*parameter.type);
    if (owner != nullptr && !owner->fields.empty()) {
      const Variable& field = choices_.pick(owner->fields);
      names_.announce({field.name, field.type, Binder::field});
    }
    if (budget_ > 0 && choices_.chance(1, body_.quiet ? 5 : 2))
      add_use(body, {name(parameter.name), parameter.type});
  }
  const bool recurs_first = routine.counter && choices_.chance(1, 2);
  if (recurs_first) add_recursion(body, parameters[*routine.counter].name, *choices_.pick(group));
  fill(body, 2, 5);
  if (routine.counter && !recurs_first)
    add_recursion(body, parameters[*routine.counter].name, *choices_.pick(group));
  add_ending(body, 2, true);
  names_.close(scope);
  other_declarations_.emplace_back(Function{{}, &returned, routine.name, parameters, {body.list()}});
}

// The guard bounds the depth, whatever a caller passes.
void Builder::add_recursion(Statements& out, Symbol counter, const Routine& callee) {
  using enum BinaryOperator;
  const auto& [parameters, returned] = callee.signature();
  if (is_hidden(callee.name) || (body_.quiet && is<VoidType>(*returned))) return;
  const Expr* const positive = binary(greater, name(counter), number(0));
  const Expr* const guard = binary(logical_and, positive, binary(less, name(counter), number(4)));
  const Names::Mark scope = names_.mark();
  std::vector<const Expr*> arguments;
  for (const Type* type : parameters) {
    arguments.push_back(callee.counter == arguments.size()
                            ? binary(minus, name(counter), number(1))
                            : expression_or(Fault::argument, *type, Fit::subtype, 1));
  }
  const Expr* const again = call_with({name(callee.name), callee.type}, std::move(arguments));
  Statements then(arena_);
  if (!is<VoidType>(*returned) && types_.subtype(*returned, result()) && choices_.chance(2, 3)) {
    then.push(stmt(Return{is<IntType>(*returned) ? binary(choices_.chance(1, 2) ? times : plus, again,
                                                          expression(int_type, Fit::exact, 0))
                                                 : again}));
  } else {
    add_use(then, {again, returned});
  }
  names_.close(scope);
  out.push(stmt(If{guard, {then.list()}, {}}));
}

// It calls each planned function, and shows globals when it is done.
void Builder::build_entry() {
  const Routine entry{entry_signature().name, &entry_signature().type, any_rank};
  body_ = {.routine = &entry, .is_entry = true};
  const Names::Mark scope = names_.mark();
  const bool usual_names = !choices_.chance(1, 4);
  const Variable argc{{}, &int_type, usual_names ? Symbol("argc") : unused_name()};
  open(argc.name, int_type, Binder::parameter);
  const Variable argv{{}, &string_array_type, usual_names ? Symbol("argv") : unused_name()};
  names_.open({argv.name, argv.type, Binder::parameter, true, false});

  Statements body(arena_);
  const auto share = static_cast<std::int64_t>(choices_.size() / (2 * planned_ + 2));
  for (std::size_t i = 0; i <= planned_; ++i) {
    budget_ = share;
    fill(body, 3, 8);
    if (i == planned_ || is_hidden(routines_[i].name)) continue;
    const Routine& callee = routines_[i];
    budget_ = 10;
    add_use(body, {call({name(callee.name), callee.type}, &callee, 2), callee.signature().result});
  }
  if (choices_.chance(1, 8)) body.push(print({length_of({name(argv.name), argv.type}), &int_type}));
  for (const Bound& global : globals_) {
    if (!is_hidden(global.name) && choices_.chance(1, 2)) add_use(body, {name(global.name), global.type});
  }
  budget_ = std::min<std::int64_t>(share, 6);
  add_ending(body, 1, true);
  names_.close(scope);
  other_declarations_.emplace_back(
      Function{{}, &int_type, entry.name, arena_.list({argc, argv}), {body.list()}});
  body_ = {};
}

// Names that are declared twice.
void Builder::add_faulty_declarations() {
  const auto add_function = [&](Symbol called) {
    const Block body{arena_.list({stmt(Return{number(0)})})};
    other_declarations_.emplace_back(Function{{}, &int_type, called, {}, body});
  };
  const auto add_global = [&](Symbol called) {
    const Expr* const value = choices_.chance(1, 2) ? expr(Boolean{true}) : number(1);
    insert_anywhere<TopLevel>(choices_, global_declarations_, Declaration{{}, called, value});
  };
  if (fault(Fault::function_named_as_builtin)) add_function(choices_.pick(builtins()).name);
  if (fault(Fault::repeated_function)) {
    const TopLevel copied = other_declarations_.back();
    const Function& original = *std::get_if<Function>(&copied);
    if (choices_.chance(1, 2)) {
      add_function(original.name);
    } else {
      // It has the same type, so that either may be the one that counts.
      const auto passed =
          arena_.map(original.parameters, [&](const Variable& each) { return name(each.name); });
      const Expr* const again = expr(Call{name(original.name), passed});
      const bool gives_value = !is<VoidType>(*original.result);
      const Block body{arena_.list({stmt(gives_value ? Return{again} : Return{})})};
      other_declarations_.emplace_back(
          Function{{}, original.result, original.name, original.parameters, body});
    }
  }
  if (!globals_.empty() && fault(Fault::repeated_global)) add_global(choices_.pick(globals_).name);
  if (fault(Fault::global_named_as_function))
    add_global(routines_.empty() || choices_.chance(1, 3) ? choices_.pick(builtins()).name
                                                          : choices_.pick(routines_).name);
  if (types_.structs().empty()) return;
  if (fault(Fault::repeated_struct)) {
    Struct again = choices_.pick(types_.structs());
    if (choices_.chance(1, 2)) again.fields = choices_.pick(types_.structs()).fields;
    other_declarations_.emplace_back(again);
  }
  Struct& declared = *std::get_if<Struct>(&other_declarations_[choices_.below(types_.structs().size())]);
  if (!declared.fields.empty() && fault(Fault::repeated_field)) {
    std::vector<Variable> fields(declared.fields.begin(), declared.fields.end());
    Variable again = choices_.pick(fields);
    if (choices_.chance(1, 2)) again.type = &types_.random_type(0);
    insert_anywhere(choices_, fields, again);
    declared.fields = arena_.list(fields);
  }
}

// Declarations that nothing uses, and that name an undeclared struct.
void Builder::add_haunted_declarations() {
  const auto variables = [&] {
    std::vector<Variable> all;
    for (std::size_t count = choices_.below(3); count > 0; --count)
      all.push_back({{}, &types_.random_type(1), types_.new_field_name(all)});
    const Type& ghost = types_.haunted();
    const Variable haunted{
        {}, choices_.chance(1, 3) ? &types_.nullable(ghost) : &ghost, types_.new_field_name(all)};
    insert_anywhere(choices_, all, haunted);
    return arena_.list(all);
  };
  const Symbol unused("unused");
  if (fault(Fault::ghost_in_field))
    other_declarations_.emplace_back(Struct{{}, Symbol("Unused"), variables()});
  if (fault(Fault::ghost_in_parameter))
    other_declarations_.emplace_back(
        Function{{}, &void_type, unused, variables(), {arena_.list({stmt(Return{})})}});
  if (fault(Fault::ghost_in_result)) {
    // An array is a subtype of itself whatever its elements are.
    const Block body{arena_.list({stmt(Return{expr(Call{name(unused), {}})})})};
    other_declarations_.emplace_back(Function{{}, &types_.array_of(types_.haunted()), unused, {}, body});
  }
}

}  // namespace soundcheck::oat2
