#include <algorithm>
#include <utility>

#include "properties/records/generator.hpp"

namespace soundcheck::records {

const Program* Generator::program() {
  Statements list(arena_);
  alias(list);
  if (choices_.fault(Fault::outdated_fact)) outdated_fact(list);
  if (!choices_.faulted()) fill(list, static_cast<int>(choices_.size()));
  if (choices_.faulted() || choices_.chance(1, 8)) exercise(list);
  return arena_.make<Program>(Block{list.list()});
}

const Block* Generator::block(Binder binder, int size, std::optional<Name> first_use) {
  const Bindings outer = scope_;
  const auto scope = known_.mark();
  const Binder outer_binder = std::exchange(binder_, binder);
  const int start = nodes_;
  Statements list(arena_);
  if (first_use) list.push(use(mention(*first_use), size / 2));
  fill(list, size - (nodes_ - start));
  scope_ = outer;
  known_.close(scope);
  binder_ = outer_binder;
  return arena_.make<Block>(list.list());
}

void Generator::fill(Statements& list, int size) {
  // Most faults go wrong at once, and need little after them.
  constexpr int after_a_fault = 12;
  for (int end = nodes_ + size; nodes_ < end;) {
    statement(list, std::min(end - nodes_, choices_.between(2, 18)));
    if (choices_.faulted() && !misdeclared_) end = std::min(end, nodes_ + after_a_fault);
  }
}

/// Calls the functions in scope, and then uses all that they may have written.
void Generator::exercise(Statements& list) {
  for (const bool callers : {true, false}) {
    for (Name name = 0; name < name_count; ++name) {
      if (!usable(name)) continue;
      const bool wanted = callers ? !is<Base>(*scope_[name].type) : history_[name].used_by_a_function;
      if (wanted) list.push(use(mention(name), 0));
    }
  }
}

void Generator::statement(Statements& list, int size) {
  if (const auto stale = known_.stale(choices_, [](const Bound&) { return true; }))
    return list.push(use({make(Variable{symbol(stale->name)}), stale->type}, size));
  if (functions_entered_ > 0) {
    const auto barred = pick_name([&](Name name) { return scope_[name].type != nullptr && !usable(name); });
    if (barred && choices_.fault(Fault::use_of_several_types))
      return list.push(choices_.chance(1, 2) ? assignment(*barred, size) : use(mention(*barred), size));
  }
  const auto parameter = pick_name([&](Name name) { return scope_[name].is_parameter; });
  if (parameter && choices_.fault(Fault::assigned_parameter)) return list.push(assignment(*parameter, size));

  const auto fresh = name_to_declare();
  const auto known = pick_name([&](Name name) { return usable(name); });
  const auto variable = pick_name([&](Name name) { return usable(name) && !scope_[name].is_parameter; });
  const unsigned nested = size >= 5 ? 1 : 0;
  enum Kind : std::uint8_t { expression, declares, uses, assigns, updates, branch, loops, nests };
  switch (choices_.choose({1,
                           !fresh  ? 0U
                           : known ? 8U
                                   : 30U,
                           known ? 12U : 0U,
                           !variable                ? 0U
                           : functions_entered_ > 0 ? 12U
                                                    : 5U,
                           1, 2 * nested, 2 * nested, 2 * nested})) {
    case declares: return list.push(declaration(*fresh, size));
    case uses: return list.push(use(mention(*known), size));
    case assigns: return list.push(assignment(*variable, size));
    case updates: {
      const Symbol field = types_.field_name();
      const Type* const type = types_.record_with(field, types_.field());
      return list.push(update({exactly(type, size / 2), type}, size / 2));
    }
    case branch: return list.push(branches(operand(Fault::branch_condition, &boolean_type, size / 4), size));
    case loops: return loop(list, size);
    case nests: return list.push(make(*block(Binder::block, choices_.chance(1, 16) ? 0 : size - 1)));
    default: return list.push(exactly(types_.any(), size));
  }
}

const Term* Generator::declaration(Name name, int size) {
  const Type* type = history_[name].type;
  if (!type_is_fixed(name)) {
    const auto twin = pick_name([&](Name other) { return usable(other); });
    type = twin && choices_.chance(1, 6) ? scope_[*twin].type : types_.any(choices_.chance(1, 16) ? 3 : 2);
  } else if (choices_.fault(Fault::redeclaration)) {
    misdeclared_ = true;
    const Type* const close = choices_.chance(1, 2) ? types_.edited(type) : types_.below(type);
    type = close != type ? close : types_.unlike(type);
  }
  // The value may declare the same name, inside a function.
  record_declaration(name, type);
  known_.announce({name, type, binder_});
  return declare(name, type, exactly(type, size - 1));
}

void Generator::record_declaration(Name name, const Type* type) {
  History& past = history_[name];
  past.has_several_types =
      past.has_several_types || (past.type != nullptr && past.type != type && !type_is_fixed(name));
  past.used_by_a_function = past.used_by_a_function || functions_entered_ > 0;
  past.type = type;
}

const Term* Generator::declare(Name name, const Type* type, const Term* value) {
  scope_[name] = {type};
  known_.open({name, type, binder_});
  latest_ = name;
  return make(Assign{symbol(name), value});
}

const Term* Generator::assignment(Name name, int size) {
  const Type* const type = mention(name).type;
  const Typed value = at_most(Fault::assigned_value, type, size - 1);
  if (value.type != type && choices_.fault(Fault::narrowed_variable)) {
    misdeclared_ = true;
    return declare(name, value.type, value.term);
  }
  if (value.type != type) known_.suppose({name, value.type, binder_});
  return make(Assign{symbol(name), value.term});
}

/// The record's type must have a field.
const Term* Generator::update(Typed record, int size) {
  FieldType field = choices_.pick(as<RecordType>(*record.type)->fields);
  if (choices_.fault(Fault::updated_field)) field.name = types_.missing_field(record.type);
  if (choices_.fault(Fault::updated_record)) record.term = exactly(types_.unlike(record.type), 1);
  return make(Update{tight(record.term, Precedence::postfix), field.name,
                     at_most(Fault::field_value, field.type, size).term});
}

const Term* Generator::branches(const Term* condition, int size) {
  return make(IfStmt{condition, block(Binder::then_branch, choices_.between(0, size / 2)),
                     block(Binder::else_branch, choices_.between(0, size / 2))});
}

// Most loops double a counter up to a bound. The others have any condition, and some of those never end.
void Generator::loop(Statements& list, int size) {
  const auto counter = name_to_declare(&number_type);
  if (!counter || choices_.chance(1, 24)) {
    return list.push(make(While{operand(Fault::loop_condition, &boolean_type, size / 3),
                                block(Binder::loop_body, choices_.between(0, size / 2))}));
  }
  record_declaration(*counter, &number_type);
  list.push(declare(*counter, &number_type, make(Number{1})));
  const Term* const condition =
      choices_.fault(Fault::loop_condition)
          ? mention(*counter).term
          : make(Binary{Operator::at_least, make(Number{choices_.between(0, 4)}), mention(*counter).term});
  Statements body(arena_);
  body.append(block(Binder::loop_body, size / 2)->waiting);
  body.push(
      make(Assign{symbol(*counter), make(Binary{Operator::times, mention(*counter).term, make(Number{2})})}));
  list.push(make(While{condition, arena_.make<Block>(body.list())}));
}

/// A statement that takes the value apart as far as its type allows, so that a wrong type goes wrong.
const Term* Generator::use(Typed value, int size) {
  if (is<Arrow>(*value.type)) return use(call(value, size / 2), size / 2);
  if (const auto* const record = as<RecordType>(*value.type); record != nullptr && !record->fields.empty()) {
    if (choices_.chance(2, 5)) return update(value, size - 2);
    return use(select(value, choices_.pick(record->fields)), size - 1);
  }
  if (value.type == &number_type) {
    return arithmetic(choices_.chance(1, 3) ? Operator::at_least : Operator::times, value.term, size / 3);
  }
  return value.type == &boolean_type ? branches(value.term, size / 2) : value.term;
}

}  // namespace soundcheck::records
