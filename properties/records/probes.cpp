// Near misses in subtyping, and the statements that make one go wrong. The monitor shares the checker's
// subtyping, so it sees a mistake there only once a value is used in a way that it cannot bear.
#include <string>
#include <utility>

#include "properties/records/generator.hpp"

namespace soundcheck::records {

/// A name outside the stock, which is declared once and so may have any type.
Symbol Generator::temporary() { return Symbol('t' + std::to_string(temporaries_++)); }

Symbol Generator::keep(Statements& list, const Term* value) {
  const Symbol name = temporary();
  list.push(make(Assign{name, value}));
  return name;
}

/// A value of the type, in which every function probes its parameter.
const Term* Generator::demanding(const Type* type) {
  const bool outer = std::exchange(demands_, true);
  const Term* const value = literal(type, 0);
  demands_ = outer;
  return value;
}

/// Uses the variable in every way that its type allows.
void Generator::probe(Statements& list, Symbol name, const Type* type) {
  const auto variable = [&] { return make(Variable{name}); };
  if (const auto* const arrow = as<Arrow>(*type)) {
    probe(list, keep(list, make(Apply{variable(), demanding(arrow->parameter)})), arrow->result);
  } else if (const auto* const record = as<RecordType>(*type)) {
    for (const FieldType& field : record->fields) {
      probe(list, keep(list, make(Select{variable(), field.name})), field.type);
      list.push(make(Update{variable(), field.name, demanding(field.type)}));
    }
  } else if (type == &number_type) {
    list.push(make(Binary{Operator::times, variable(), make(Number{1})}));
  } else if (type == &boolean_type) {
    list.push(make(IfStmt{variable(), arena_.make<Block>(), arena_.make<Block>()}));
  }
}

/// `fun name : type { … }(argument)`, with a body that probes its parameter.
const Term* Generator::probing_call(const Type* type, const Term* argument) {
  const Symbol name = temporary();
  Statements body(arena_);
  probe(body, name, type);
  return make(Apply{make(Function{name, type, arena_.make<Block>(body.list())}), argument});
}

/// As a fault, a value goes where a type close to its own is wanted, and is probed at both types.
void Generator::alias(Statements& list) {
  std::optional<Fault> place;
  for (const Fault each : {Fault::passed_alias, Fault::assigned_alias, Fault::stored_alias,
                           Fault::joined_alias, Fault::opaque_alias}) {
    if (choices_.fault(each)) place = each;
  }
  if (!place) return;
  const int depth = choices_.between(1, 3);
  const Type* upper = place == Fault::stored_alias ? types_.arrow(types_.any(depth - 1), &number_type)
                                                   : types_.compound(depth);
  if (place == Fault::stored_alias && choices_.chance(1, 2)) upper = types_.field(depth);
  const Type* lower = types_.not_below(upper);
  if (place == Fault::opaque_alias) {
    const Symbol field = types_.field_name();
    lower = types_.record_with(field, types_.field(depth));
    upper = types_.with_field(lower, field, &top_type);
  }

  const Symbol original = keep(list, demanding(lower));
  const Term* const value = make(Variable{original});
  if (place == Fault::assigned_alias) {
    const Symbol target = keep(list, demanding(upper));
    list.push(make(Assign{target, value}));
    probe(list, target, upper);
  } else if (place == Fault::stored_alias) {
    const Symbol field = types_.field_name();
    const Symbol holder = keep(list, demanding(types_.record_with(field, upper)));
    list.push(make(Update{make(Variable{holder}), field, value}));
    probe(list, keep(list, make(Select{make(Variable{holder}), field})), upper);
  } else if (place == Fault::joined_alias) {
    const bool first = choices_.chance(1, 2);
    If choice{make(Boolean{first}), value, demanding(upper)};
    if (!first) std::swap(choice.then, choice.otherwise);
    probe(list, keep(list, make(choice)), upper);
  } else {
    list.push(probing_call(upper, value));
  }
  probe(list, original, lower);
}

/// A variable is probed at the type of a value that it was given, after something has overwritten that.
void Generator::outdated_fact(Statements& list) {
  const Type* const narrow = types_.any();
  const Type* const declared = types_.above(narrow);
  const Symbol name = keep(list, demanding(declared));
  const Block* const overwrite = arena_.make<Block>(arena_.list({make(Assign{name, demanding(declared)})}));
  const Term* overwriting = nullptr;
  switch (choices_.below(3)) {
    case 0: overwriting = make(*overwrite); break;
    case 1: overwriting = make(IfStmt{make(Boolean{true}), overwrite, arena_.make<Block>()}); break;
    default: {
      const Symbol writer = keep(list, make(Function{temporary(), &number_type, overwrite}));
      overwriting = make(Apply{make(Variable{writer}), make(Number{0})});
    }
  }
  list.push(make(Assign{name, demanding(narrow)}));
  list.push(overwriting);
  probe(list, name, narrow);
}

}  // namespace soundcheck::records
