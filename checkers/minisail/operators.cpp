// The base types of operations and of closed values. Expressions and constraints share them.
#include <algorithm>

#include "checkers/minisail/checker.hpp"

namespace soundcheck::minisail {

using Form = Base::Form;

const Checker::Member* Checker::find_field(Symbol name) const {
  const auto found = fields_.find(name);
  return found == fields_.end() ? nullptr : &found->second;
}

const Checker::Member* Checker::find_constructor(Symbol name) const {
  const auto found = constructors_.find(name);
  return found == constructors_.end() ? nullptr : &found->second;
}

const Data* Checker::record_with(List<Symbol> fields) const {
  const Member* const first = find_field(fields[0]);
  if (!first) return nullptr;
  std::vector<bool> named(first->owner->members.size());
  for (const Symbol name : fields) {
    const Member* const field = find_field(name);
    if (!field || field->owner != first->owner || named[field->index]) return nullptr;
    named[field->index] = true;
  }
  return first->owner;
}

Checker::Instance Checker::instantiate(const Member& constructor) {
  const Data& data = *constructor.owner;
  const Refinement& payload = data.members[constructor.index].type;
  if (data.variables.empty()) return {data.declared.base, payload};
  const auto arguments = logic_.unknowns(data.variables);
  return {logic_.substitute(data.declared.base, arguments), logic_.substitute(payload, {}, arguments)};
}

// A value does not record its order, so in a configuration it has whichever is wanted.
const Base* Checker::vector_base(const Base* element) {
  return logic_.compound(Form::vector,
                         arena().list({machine_ ? logic_.unknown() : order_base(default_order_), element}));
}

const Term* Checker::operation(const Operator& head, Terms operands) {
  const Base* const base = result_base(head, operands);
  return base ? logic_.apply(head, operands, base) : nullptr;
}

const Base* Checker::result_base(const Operator& head, Terms operands) {
  const Base* const integer = primitive(Kind::integer);
  const Base* const boolean = primitive(Kind::boolean);
  const auto given = [&](const Base* each, const Base* result) {
    const auto fits = [&](const Term* operand) { return logic_.unify(operand->base, each); };
    return std::all_of(operands.begin(), operands.end(), fits) ? result : nullptr;
  };
  const auto number = [&] {
    const Base* const real = primitive(Kind::real);
    return resolved(operands.front()->base) == real || resolved(operands.back()->base) == real ? real
                                                                                               : integer;
  };
  const auto list_of = [&](const Base* element) {
    return logic_.compound(Form::list, arena().list({element}));
  };
  const auto any_vector = [&] {
    return logic_.compound(Form::vector, arena().list({logic_.unknown(), logic_.unknown()}));
  };
  const Base* const first = operands.empty() ? logic_.unknown() : operands[0]->base;
  switch (head.op) {
    case Op::add:
    case Op::subtract:
    case Op::multiply:
    case Op::negate: return given(number(), number());
    case Op::less_equal:
    case Op::less:
    case Op::greater:
    case Op::greater_equal: return given(number(), boolean);
    case Op::divide:
    case Op::modulo:
    case Op::power_of_two:
    case Op::sum: return given(integer, integer);
    case Op::equal:
    case Op::not_equal: return given(first, boolean);
    case Op::conjunction:
    case Op::disjunction:
    case Op::implication:
    case Op::complement: return given(boolean, boolean);
    case Op::length: return given(any_vector(), integer);
    case Op::concat: return given(any_vector(), first);
    case Op::append: return given(primitive(Kind::string), first);
    case Op::vector: return given(first, vector_base(first));
    case Op::list: return given(first, list_of(first));
    case Op::cons: return logic_.unify(list_of(first), operands[1]->base) ? operands[1]->base : nullptr;
    case Op::tuple:
      return logic_.compound(Form::tuple, arena().map(operands, [](const Term* part) { return part->base; }));
    case Op::project: {
      const Base* const tuple = having(Form::tuple, first);
      return tuple && head.index <= tuple->parts.size() ? tuple->parts[head.index - 1] : nullptr;
    }
    case Op::construct: {
      const Member* const constructor = find_constructor(head.labels[0]);
      if (!constructor) return nullptr;
      const auto [whole, payload] = instantiate(*constructor);
      return given(payload.base, whole) ? logic_.substitute(whole) : nullptr;
    }
    case Op::field:
    case Op::update:
    case Op::record: return record_base(head, operands);
  }
  return nullptr;
}

const Base* Checker::record_base(const Operator& head, Terms operands) {
  const Data* const record = record_with(head.labels);
  if (!record) return nullptr;
  const auto field_base = [&](Symbol field) { return record->members[find_field(field)->index].type.base; };
  const bool whole = head.op == Op::record ? record->members.size() == operands.size()
                                           : logic_.unify(operands[0]->base, record->declared.base);
  if (!whole) return nullptr;
  if (head.op == Op::field) return field_base(head.labels[0]);
  const bool fit = std::equal(
      head.labels.begin(), head.labels.end(), operands.end() - head.labels.size(),
      [&](Symbol field, const Term* value) { return logic_.unify(field_base(field), value->base); });
  return fit ? record->declared.base : nullptr;
}

const Base* Checker::base_of(const Value& value, ListBuilder<const Term*>& obligations) {
  KnownBases known;
  return base_of(value, obligations, known);
}

const Base* Checker::base_of(const Value& value, ListBuilder<const Term*>& obligations, KnownBases& known) {
  Op op = Op::tuple;
  switch (value.kind) {
    case Kind::tuple: break;
    case Kind::vector: op = Op::vector; break;
    case Kind::list: op = Op::list; break;
    case Kind::record: op = Op::record; break;
    case Kind::variant: op = Op::construct; break;
    default: return primitive(value.kind);
  }
  if (const auto found = known.find(&value); found != known.end()) return found->second;
  ListBuilder<const Term*> parts(arena());
  for (const Value* part : op == Op::list ? arena().list(elements_of(value)) : value.parts) {
    const Base* const base = base_of(*part, obligations, known);
    if (!base) return nullptr;
    parts.push(logic_.constant(part, base));
  }
  const Base* const base = result_base({op, 0, value.labels}, parts.list());
  if (base && op == Op::construct) {
    const Refinement payload = instantiate(*find_constructor(value.labels[0])).payload;
    logic_.unify(payload.base, parts.list()[0]->base);
    obligations.push(logic_.within(payload, parts.list()[0]));
  }
  if (base && value.depth >= deep_value && ground(base)) known.emplace(&value, base);
  return base;
}

}  // namespace soundcheck::minisail
