#include "interpreters/minisail/operations.hpp"

#include <algorithm>
#include <string>

#include "syntax/minisail/number.hpp"

namespace soundcheck::minisail {
namespace {

bool all_are(Values values, Kind kind) {
  return std::all_of(values.begin(), values.end(), [&](const Value* value) { return value->kind == kind; });
}

const Value* compound(Arena& arena, Kind kind, Values parts, List<Symbol> labels = {}) {
  unsigned depth = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    depth = std::max(depth, parts[i]->depth + (kind == Kind::list && i == 1 ? 0 : 1));
  }
  nesting_depth.enforce(depth);
  Allowance::spend(parts.size() / 4);
  return arena.make<Value>(Value{.kind = kind, .parts = parts, .labels = labels, .depth = depth});
}

const Value* list_value(Arena& arena, Values elements) {
  const Value* list = compound(arena, Kind::list, {});
  for (std::size_t i = elements.size(); i-- > 0;)
    list = compound(arena, Kind::list, arena.list({elements[i], list}));
  return list;
}

void limit_size(const mpz_class& number) { number_bits.enforce(mpz_sizeinbase(number.get_mpz_t(), 2)); }

std::size_t bits_of(const Value& value) {
  if (value.kind == Kind::real) return bits_of(*value.parts[0]) + bits_of(*value.parts[1]);
  return value.kind == Kind::integer ? 8 * value.bytes.size() : 0;
}

/// Pays for the numbers among the operands.
void spend_on_numbers(Op op, Values operands) {
  std::size_t bits = 0;
  for (const Value* operand : operands) bits += bits_of(*operand);
  Allowance::spend(bits / 256);
  if (op == Op::multiply || op == Op::divide || op == Op::modulo ||
      (bits > 0 && operands[0]->kind == Kind::real))
    spend_on_digits(bits, operands[0]->kind);
}

const Value* number_value(Arena& arena, const mpz_class& number) {
  limit_size(number);
  return integer_value(arena, number);
}

const Value* number_value(Arena& arena, const mpq_class& number) {
  limit_size(number.get_num());
  limit_size(number.get_den());
  return real_value(arena, number);
}

/// What integers and reals have in common.
template <class Number>
const Value* arithmetic(Arena& arena, Op op, const Number& left, const Number& right) {
  switch (op) {
    case Op::add: return number_value(arena, Number(left + right));
    case Op::subtract: return number_value(arena, Number(left - right));
    case Op::multiply: return number_value(arena, Number(left * right));
    case Op::negate: return number_value(arena, Number(-left));
    case Op::less_equal: return truth_value(left <= right);
    case Op::less: return truth_value(left < right);
    case Op::greater: return truth_value(left > right);
    default: return truth_value(left >= right);
  }
}

// The remainder is never negative.
const Value* division(Arena& arena, Op op, const mpz_class& dividend, const mpz_class& divisor) {
  if (divisor == 0) return integer_value(arena, op == Op::divide ? divisor : dividend);
  mpz_class remainder;
  mpz_mod(remainder.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
  return integer_value(arena, op == Op::divide ? mpz_class((dividend - remainder) / divisor) : remainder);
}

const Value* power_of_two(Arena& arena, const mpz_class& exponent) {
  if (exponent < 0) return integer_value(arena, 0);
  if (exponent >= number_bits.most) throw TooLarge(number_bits.name);
  Allowance::spend(exponent.get_ui() / 256);
  return integer_value(arena, mpz_class(mpz_class(1) << exponent.get_ui()));
}

const Value* sum(Arena& arena, Values integers) {
  mpz_class total;
  for (const Value* integer : integers) total += integer_of(*integer);
  return number_value(arena, total);
}

const Value* connective(Op op, Values truths) {
  const auto holds = [](const Value* truth) { return truth->flag; };
  switch (op) {
    case Op::conjunction: return truth_value(std::all_of(truths.begin(), truths.end(), holds));
    case Op::disjunction: return truth_value(std::any_of(truths.begin(), truths.end(), holds));
    case Op::implication: return truth_value(!truths[0]->flag || truths[1]->flag);
    default: return truth_value(!truths[0]->flag);
  }
}

const Value* concatenation(Arena& arena, Values vectors) {
  ListBuilder<const Value*> elements(arena);
  for (const Value* vector : vectors) {
    vector_length.enforce(elements.size() + vector->parts.size());
    elements.append(vector->parts);
  }
  return compound(arena, Kind::vector, elements.list());
}

const Value* appended(Arena& arena, Values strings) {
  std::string text;
  for (const Value* string : strings) text += string->bytes;
  return arena.make<Value>(Kind::string, false, arena.text(text));
}

const Value* updated(Arena& arena, const Value& record, List<Symbol> fields, Values values) {
  if (!std::all_of(fields.begin(), fields.end(),
                   [&](Symbol field) { return field_of(record, field) != nullptr; })) {
    return nullptr;
  }
  const Value changes{.kind = Kind::record, .parts = values, .labels = fields};
  const auto current = [&](Symbol field) {
    return field_of(field_of(changes, field) ? changes : record, field);
  };
  return compound(arena, Kind::record, arena.map(record.labels, current), record.labels);
}

// The one part of no fixed length, if there is one, takes what the others leave.
Split split_sequence(Arena& arena, List<const Pattern*> parts, const Value& whole) {
  const bool is_string = whole.kind == Kind::string;
  const std::size_t length = is_string ? whole.bytes.size() : whole.parts.size();
  std::size_t fixed = 0;
  std::size_t flexible = 0;
  for (const Pattern* part : parts) {
    const auto own = fixed_length(*part);
    own ? fixed += *own : ++flexible;
  }
  if (flexible > 1) return {Split::Outcome::undefined};
  if (flexible == 0 ? fixed != length : fixed > length) return {Split::Outcome::differs};
  std::size_t taken = 0;
  return {Split::Outcome::fits, arena.map(parts, [&](const Pattern* part) {
            const std::size_t own = fixed_length(*part).value_or(length - fixed);
            const std::size_t start = std::exchange(taken, taken + own);
            return is_string ? arena.make<Value>(Kind::string, false, whole.bytes.substr(start, own))
                             : compound(arena, Kind::vector, whole.parts.drop(start).take(own));
          })};
}

}  // namespace

const Value* operate(Arena& arena, const Operator& head, Values operands) {
  const bool integers = all_are(operands, Kind::integer);
  const Op op = head.op;
  if (!builds(op) && op != Op::update) spend_on_numbers(op, operands);
  switch (op) {
    case Op::add:
    case Op::subtract:
    case Op::multiply:
    case Op::negate:
    case Op::less_equal:
    case Op::less:
    case Op::greater:
    case Op::greater_equal:
      if (integers) return arithmetic(arena, op, integer_of(*operands.front()), integer_of(*operands.back()));
      if (!all_are(operands, Kind::real)) return nullptr;
      return arithmetic(arena, op, rational_of(*operands.front()), rational_of(*operands.back()));
    case Op::divide:
    case Op::modulo:
      return integers ? division(arena, op, integer_of(*operands[0]), integer_of(*operands[1])) : nullptr;
    case Op::power_of_two: return integers ? power_of_two(arena, integer_of(*operands[0])) : nullptr;
    case Op::sum: return integers ? sum(arena, operands) : nullptr;
    case Op::equal:
    case Op::not_equal:
      if (operands[0]->kind != operands[1]->kind) return nullptr;
      return truth_value(same_value(*operands[0], *operands[1]) == (op == Op::equal));
    case Op::conjunction:
    case Op::disjunction:
    case Op::implication:
    case Op::complement: return all_are(operands, Kind::boolean) ? connective(op, operands) : nullptr;
    case Op::length:
      if (operands[0]->kind != Kind::vector) return nullptr;
      return integer_value(arena, static_cast<std::int64_t>(operands[0]->parts.size()));
    case Op::project:
      if (operands[0]->kind != Kind::tuple || head.index > operands[0]->parts.size()) return nullptr;
      return operands[0]->parts[head.index - 1];
    case Op::field: return field_of(*operands[0], head.labels[0]);
    case Op::update: return updated(arena, *operands[0], head.labels, operands.drop(1));
    case Op::concat: return all_are(operands, Kind::vector) ? concatenation(arena, operands) : nullptr;
    case Op::append: return all_are(operands, Kind::string) ? appended(arena, operands) : nullptr;
    case Op::cons: return operands[1]->kind == Kind::list ? compound(arena, Kind::list, operands) : nullptr;
    case Op::tuple: return compound(arena, Kind::tuple, operands);
    case Op::vector: return compound(arena, Kind::vector, operands);
    case Op::list: return list_value(arena, operands);
    case Op::record: return compound(arena, Kind::record, operands, head.labels);
    case Op::construct: return compound(arena, Kind::variant, operands, head.labels);
  }
  return nullptr;
}

Split split(Arena& arena, const Destructure& pattern, const Value& value) {
  const Split undefined{Split::Outcome::undefined};
  const auto into = [&](Kind kind, bool fits, Values parts) {
    return value.kind != kind ? undefined
                              : Split{fits ? Split::Outcome::fits : Split::Outcome::differs, parts};
  };
  const bool as_many = value.parts.size() == pattern.parts.size();
  switch (pattern.head.op) {
    case Op::tuple: return as_many ? into(Kind::tuple, true, value.parts) : undefined;
    case Op::vector: return into(Kind::vector, as_many, value.parts);
    case Op::cons: return into(Kind::list, as_many, value.parts);
    case Op::construct:
      return into(Kind::variant, !value.labels.empty() && value.labels[0] == pattern.head.labels[0],
                  value.parts);
    case Op::concat:
      return value.kind == Kind::vector ? split_sequence(arena, pattern.parts, value) : undefined;
    case Op::append:
      return value.kind == Kind::string ? split_sequence(arena, pattern.parts, value) : undefined;
    default: break;
  }
  ListBuilder<const Value*> elements(arena);
  const Value* rest = &value;
  for (; rest->kind == Kind::list && !rest->parts.empty() && elements.size() < pattern.parts.size();
       rest = rest->parts[1]) {
    elements.push(rest->parts[0]);
  }
  return into(Kind::list, rest->parts.empty() && elements.size() == pattern.parts.size(), elements.list());
}

}  // namespace soundcheck::minisail
