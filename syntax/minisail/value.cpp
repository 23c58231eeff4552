#include "syntax/minisail/value.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <utility>

#include "syntax/escapes.hpp"
#include "syntax/minisail/limits.hpp"
#include "syntax/minisail/number.hpp"
#include "syntax/minisail/tree.hpp"

namespace soundcheck::minisail {
namespace {

// Reals are written as decimals and are never divided, so the expansion is finite.
void print_real(Text& out, const mpq_class& number) {
  const mpz_class five = 5;
  mpz_class rest;
  const std::size_t places =
      std::max({mp_bitcnt_t{1}, mpz_scan1(number.get_den_mpz_t(), 0),
                mpz_remove(rest.get_mpz_t(), number.get_den_mpz_t(), five.get_mpz_t())});
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, places);
  std::string digits = mpz_class(abs(number.get_num()) * scale / number.get_den()).get_str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  out << (number < 0 ? "-" : "") << digits.insert(digits.size() - places, ".");
}

const Value* decimal_value(Arena& arena, std::string_view text) {
  const std::size_t point = text.find('.');
  mpq_class number(mpz_class(std::string(text).erase(point, 1), 10));
  mpz_ui_pow_ui(number.get_den_mpz_t(), 10, text.size() - point - 1);
  number.canonicalize();
  return real_value(arena, number);
}

/// Before the digits are read. Each has more than 3.32 bits.
void admit_digits(const Literal& literal) {
  const std::size_t bits = literal.text.size() * 332 / 100;
  number_bits.enforce(bits);
  spend_on_digits(bits, Kind::real);  // Reading digits costs about as much as reducing a fraction.
}

class Comparison {
 public:
  bool same(const Value& left, const Value& right) {
    if (!known_.empty() && known_.contains({&left, &right})) return true;
    const std::size_t before = visits_;
    if (!same_parts(left, right)) return false;
    if (visits_ - before > worth_keeping) known_.emplace(&left, &right);
    return true;
  }

 private:
  static constexpr std::size_t worth_keeping = 64;

  // A list's tail is followed in a loop, since its length is no part of its depth.
  bool same_parts(const Value& left, const Value& right) {
    const Value* one = &left;
    const Value* other = &right;
    for (; one != other; one = one->parts[1], other = other->parts[1]) {
      visits_ += 1 + one->parts.size();
      Allowance::spend(1 + one->parts.size() / 4 + one->bytes.size() / 64);
      if (one->kind != other->kind || one->flag != other->flag || one->bytes != other->bytes ||
          one->parts.size() != other->parts.size() ||
          (one->kind == Kind::variant && one->labels[0] != other->labels[0])) {
        return false;
      }
      const bool has_tail = one->kind == Kind::list && !one->parts.empty();
      for (std::size_t i = 0; i < (has_tail ? 1 : one->parts.size()); ++i) {
        const Value* const part =
            one->kind == Kind::record ? field_of(*other, one->labels[i]) : other->parts[i];
        if (part == nullptr || !same(*one->parts[i], *part)) return false;
      }
      if (!has_tail) break;
    }
    return true;
  }

  std::size_t visits_ = 0;
  std::set<std::pair<const Value*, const Value*>> known_;  // To be equal.
};

}  // namespace

void spend_on_digits(std::size_t bits, Kind kind) {
  const std::size_t words = bits / 64;
  Allowance::spend(words * static_cast<std::size_t>(std::sqrt(words)) / (kind == Kind::real ? 1 : 16));
}

const Value* unit_value() {
  static constexpr Value unit{};
  return &unit;
}

const Value* truth_value(bool truth) {
  static constexpr Value yes{Kind::boolean, true};
  static constexpr Value no{Kind::boolean, false};
  return truth ? &yes : &no;
}

mpz_class integer_of(const Value& integer) {
  mpz_class number;
  mpz_import(number.get_mpz_t(), integer.bytes.size() / sizeof(mp_limb_t), -1, sizeof(mp_limb_t), 0, 0,
             integer.bytes.data());
  if (integer.flag) number = -number;
  return number;
}

mpq_class rational_of(const Value& number) {
  if (number.kind == Kind::integer) return {integer_of(number)};
  return {integer_of(*number.parts[0]), integer_of(*number.parts[1])};
}

const Value* integer_value(Arena& arena, const mpz_class& number) {
  const std::string_view limbs(reinterpret_cast<const char*>(mpz_limbs_read(number.get_mpz_t())),
                               mpz_size(number.get_mpz_t()) * sizeof(mp_limb_t));
  return arena.make<Value>(Kind::integer, number < 0, arena.text(limbs));
}

const Value* integer_value(Arena& arena, std::int64_t number) {
  return integer_value(arena, mpz_class(number));
}

const Value* real_value(Arena& arena, const mpq_class& number) {
  const Values parts =
      arena.list({integer_value(arena, number.get_num()), integer_value(arena, number.get_den())});
  return arena.make<Value>(Value{.kind = Kind::real, .parts = parts});
}

const Value* value_of(Arena& arena, const Literal& literal) {
  switch (literal.kind) {
    case Kind::unit: return unit_value();
    case Kind::boolean: return truth_value(literal.number != 0);
    case Kind::integer:
      if (literal.text.empty()) return integer_value(arena, literal.number);
      admit_digits(literal);
      return integer_value(arena, mpz_class(std::string(literal.text), 10));
    case Kind::real: admit_digits(literal); return decimal_value(arena, literal.text);
    default: return arena.make<Value>(literal.kind, literal.number != 0, literal.text);
  }
}

std::vector<const Value*> elements_of(const Value& list) {
  std::vector<const Value*> elements;
  for (const Value* rest = &list; !rest->parts.empty(); rest = rest->parts[1])
    elements.push_back(rest->parts[0]);
  return elements;
}

const Value* field_of(const Value& record, Symbol field) {
  const Symbol* const label = std::find(record.labels.begin(), record.labels.end(), field);
  if (record.kind != Kind::record || label == record.labels.end()) return nullptr;
  return record.parts[static_cast<std::size_t>(label - record.labels.begin())];
}

bool same_value(const Value& left, const Value& right) { return Comparison().same(left, right); }

void print(Text& out, const Value& value) {
  switch (value.kind) {
    case Kind::unit: out << "()"; break;
    case Kind::bit: out << (value.flag ? "bitone" : "bitzero"); break;
    case Kind::boolean: out << (value.flag ? "true" : "false"); break;
    case Kind::integer: out << integer_of(value).get_str(); break;
    case Kind::real: print_real(out, rational_of(value)); break;
    case Kind::string: print_escaped(out, value.bytes); break;
    case Kind::undefined: out << "undefined"; break;
    case Kind::tuple: (out << '(').join(value.parts, ", ") << ')'; break;
    case Kind::vector: (out << '[').join(value.parts, ", ") << ']'; break;
    case Kind::list: (out << "[|").join(elements_of(value), ", ") << "|]"; break;
    case Kind::record:
      (out << '{').join(value.labels, ", ", [&](Symbol field) {
        out << field << " = " << field_of(value, field);
      }) << '}';
      break;
    case Kind::variant: {
      const bool bracketed = value.parts[0]->kind == Kind::tuple || value.parts[0]->kind == Kind::unit;
      out << value.labels[0] << (bracketed ? "" : "(") << value.parts[0] << (bracketed ? "" : ")");
    }
  }
}

}  // namespace soundcheck::minisail
