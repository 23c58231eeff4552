#pragma once

#include <string_view>

#include "syntax/arena.hpp"
#include "syntax/lexer.hpp"
#include "syntax/text.hpp"

// JavaScript's numbers and strings, from and to text.
namespace soundcheck::tinyjs {

/// These throw SyntaxError unless the token is a literal in both sloppy and strict mode.
double number_value(const Token& number);
std::string_view string_value(const Token& string, Arena& arena);

/// As `String(number)` does, for a finite number that is not negative.
void print_number(Text& out, double number);
/// As `JSON.stringify(string)` does.
void print_string(Text& out, std::string_view string);

}  // namespace soundcheck::tinyjs
