#include <algorithm>
#include <limits>
#include <utility>

#include "properties/records/generator.hpp"

namespace soundcheck::records {
namespace {

/// Whether calls and selections lead from one type to the other.
bool leads_to(const Type* from, const Type* goal) {
  if (from == goal) return true;
  if (const auto* const arrow = as<Arrow>(*from)) return leads_to(arrow->result, goal);
  const auto* const record = as<RecordType>(*from);
  return record != nullptr && std::any_of(record->fields.begin(), record->fields.end(),
                                          [&](const FieldType& field) { return leads_to(field.type, goal); });
}

}  // namespace

const Term* Generator::exactly(const Type* type, int size) {
  if (const auto stale =
          known_.stale(choices_, [&](const Bound& bound) { return leads_to(bound.type, type); }))
    return elimination({make(Variable{symbol(stale->name)}), stale->type}, type, size - 1);
  const auto source = pick_name([&](Name name) {
    return usable(name) && (size > 0 ? leads_to(scope_[name].type, type) : scope_[name].type == type);
  });
  const unsigned roomy = size >= 3 ? 1 : 0;
  const bool computable = type == &number_type || type == &boolean_type;
  enum Kind : std::uint8_t {
    written,
    from_variable,
    computed,
    called,
    selected,
    chosen,
    bracketed,
    after_effects
  };
  switch (
      choices_.choose({is<Base>(*type) ? 4U : 12U, source ? 14U : 0U, computable ? 5 * roomy : 0U, 4 * roomy,
                       fits_in_a_field(type) ? roomy : 0U, 2 * roomy, roomy, size >= 6 ? 1U : 0U})) {
    case from_variable: return elimination(mention(*source), type, size - 1);
    case computed: {
      const bool times = type == &number_type;
      const Term* const left =
          operand(times ? Fault::left_factor : Fault::left_comparand, &number_type, size / 2);
      return arithmetic(times ? Operator::times : Operator::at_least, left, size / 2);
    }
    case called: {
      const auto passed = pick_name([&](Name name) { return usable(name); });
      const Type* const callee = passed && choices_.chance(1, 2) ? types_.arrow(scope_[*passed].type, type)
                                                                 : types_.function_to(type);
      return call({exactly(callee, size * 2 / 3), callee}, size / 3).term;
    }
    case selected: {
      const Symbol field = types_.field_name();
      const Type* const record = types_.record_with(field, type);
      return select({exactly(record, size - 2), record}, {field, type}).term;
    }
    case chosen: return conditional(type, size - 1);
    case bracketed: return make(Paren{exactly(type, size - 1)});
    case after_effects: return make(Apply{function({&top_type, type}, size / 3), literal(&top_type, size)});
    default: return literal(type, size);
  }
}

const Term* Generator::operand(Fault fault, const Type* type, int size) {
  return exactly(choices_.fault(fault) ? types_.not_below(type) : type, size);
}

Generator::Typed Generator::at_most(Fault fault, const Type* type, int size) {
  if (type != &top_type && choices_.fault(fault)) {
    const Type* const wrong = types_.not_below(type);
    return {exactly(wrong, size), wrong};
  }
  const auto known = pick_name([&](Name name) { return usable(name) && fits(scope_[name].type, type); });
  if (known && choices_.chance(1, 3)) return mention(*known);
  const Type* const narrower = types_.below(type);
  return {exactly(narrower, size), narrower};
}

// Top has no literal, but a function with an empty body returns one.
const Term* Generator::literal(const Type* type, int size) {
  if (const auto* const arrow = as<Arrow>(*type)) return function(*arrow, size - 1);
  if (const auto* const record = as<RecordType>(*type)) {
    const int share = size / std::max(1, static_cast<int>(record->fields.size()));
    return make(Record{arena_.map(types_.in_any_order(record->fields), [&](const FieldType& field) {
      return Field{field.name, literal(field.type, share - 1)};
    })});
  }
  if (type == &top_type) return make(Apply{function({&number_type, type}, size - 3), make(Number{0})});
  if (type == &boolean_type) return make(Boolean{choices_.chance(1, 2)});
  using Range = std::numeric_limits<std::int64_t>;
  static constexpr std::array<std::int64_t, 5> unusual{-1, -7, 100, Range::max(), Range::min()};
  return make(Number{choices_.chance(1, 10) ? choices_.pick(unusual) : choices_.between(0, 4)});
}

const Term* Generator::function(const Arrow& type, int size) {
  const Bindings outer = scope_;
  const Name outer_latest = latest_;
  const Name parameter = name_to_bind();
  scope_[parameter] = {.type = type.parameter, .is_parameter = true};
  const auto scope = known_.mark();
  known_.open({parameter, type.parameter, Binder::parameter});
  latest_ = parameter;
  ++functions_entered_;
  Statements body(arena_);
  if (demands_ && type.parameter != &top_type) {
    const Term* const probed = probing_call(type.parameter, mention(parameter).term);
    body.push(make(Apply{function({&top_type, type.result}, 0), probed}));
  } else if (type.result != &top_type || (size > 0 && choices_.chance(1, 6))) {
    body.push(exactly(type.result, size));
  } else {
    const bool uses_parameter = size >= 0 && type.parameter != &top_type && choices_.chance(1, 2);
    body.append(block(Binder::function_body, size, uses_parameter ? std::optional(parameter) : std::nullopt)
                    ->waiting);
    // One expression alone would give the function its own type.
    if (body.size() == 1 && !is_statement(*body.list().front())) body.push(make(Number{0}));
  }
  --functions_entered_;
  scope_ = outer;
  known_.close(scope);
  latest_ = outer_latest;
  return make(Function{symbol(parameter), types_.spelled(type.parameter), arena_.make<Block>(body.list())});
}

const Term* Generator::arithmetic(Operator op, const Term* left, int size) {
  const Term* const right =
      operand(op == Operator::times ? Fault::right_factor : Fault::right_comparand, &number_type, size);
  return make(Binary{op, tight(left, precedence_of(op)), tight(right, right_precedence_of(op))});
}

const Term* Generator::conditional(const Type* type, int size) {
  If choice{operand(Fault::condition, &boolean_type, size / 3), exactly(type, size / 3),
            at_most(Fault::branch, type, size / 3).term};
  if (choices_.chance(1, 2)) std::swap(choice.then, choice.otherwise);
  return make(choice);
}

const Term* Generator::elimination(Typed from, const Type* type, int size) {
  if (from.type == type) return from.term;
  if (is<Arrow>(*from.type)) return elimination(call(from, size / 2), type, size / 2);
  const List<FieldType> fields = as<RecordType>(*from.type)->fields;
  std::size_t at = choices_.below(fields.size());
  while (!leads_to(fields[at].type, type)) at = (at + 1) % fields.size();
  return elimination(select(from, fields[at]), type, size - 1);
}

Generator::Typed Generator::call(Typed function, int size) {
  const Arrow arrow = *as<Arrow>(*function.type);
  if (choices_.fault(Fault::callee)) function.term = exactly(types_.unlike(function.type), 1);
  return {make(Apply{tight(function.term, Precedence::postfix),
                     at_most(Fault::argument, arrow.parameter, size).term}),
          arrow.result};
}

Generator::Typed Generator::select(Typed record, const FieldType& field) {
  if (choices_.fault(Fault::selected_record)) record.term = exactly(types_.unlike(record.type), 1);
  const Symbol name = choices_.fault(Fault::selected_field) ? types_.missing_field(record.type) : field.name;
  return {make(Select{tight(record.term, Precedence::postfix), name}), field.type};
}

/// Parentheses are nodes, so the tree must have those that its text needs.
const Term* Generator::tight(const Term* term, Precedence needed) {
  return precedence_of(*term) < needed ? make(Paren{term}) : term;
}

}  // namespace soundcheck::records
