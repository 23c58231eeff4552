#pragma once

#include <gmpxx.h>

#include "syntax/minisail/value.hpp"

namespace soundcheck::minisail {

mpz_class integer_of(const Value& integer);
/// Takes an integer or a real.
mpq_class rational_of(const Value& number);
/// Pays for multiplying or dividing numbers that have this many bits. Fractions cost more, since
/// each is brought to its lowest terms. Throws TooLarge.
void spend_on_digits(std::size_t bits, Kind kind);
const Value* integer_value(Arena& arena, const mpz_class& number);
const Value* real_value(Arena& arena, const mpq_class& number);

}  // namespace soundcheck::minisail
