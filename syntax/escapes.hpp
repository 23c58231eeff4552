#pragma once

#include <cstdint>
#include <string_view>

#include "syntax/arena.hpp"
#include "syntax/lexer.hpp"
#include "syntax/text.hpp"

// Literals in the manner of ML: strings of bytes with the escapes \n \t \\ \" \' and \DDD (decimal), and
// integers in decimal or hexadecimal.
namespace soundcheck {

/// The bytes of a string token, in the arena. Throws SyntaxError at a bad escape.
std::string_view unescape(const Token& string, Arena& arena);

/// Writes the bytes in double quotes, as ASCII on one line.
void print_escaped(Text& out, std::string_view bytes);

/// The value of a number token, decimal or `0x…`. Throws SyntaxError if it is malformed or above `most`.
std::uint32_t integer_value(const Token& number, std::uint32_t most);
/// The same, for up to 64 bits.
std::uint64_t wide_integer_value(const Token& number, std::uint64_t most);

}  // namespace soundcheck
