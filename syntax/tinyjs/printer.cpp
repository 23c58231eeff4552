#include <cmath>

#include "syntax/match.hpp"
#include "syntax/tinyjs/literals.hpp"
#include "syntax/tinyjs/tree.hpp"

namespace soundcheck::tinyjs {

void print(Text& out, const Value& value) {
  match(
      value.form,
      [&](double number) {
        // Infinity is a global and not a literal, so a program has it only by overflow.
        if (std::isinf(number)) {
          out << "1e999";
        } else {
          print_number(out, number);
        }
      },
      [&](bool truth) { out << (truth ? "true" : "false"); },
      [&](std::string_view string) { print_string(out, string); }, [&](Undefined) { out << "undefined"; },
      [&](Null) { out << "null"; });
}

void print(Text& out, const Expr& expr) {
  match(
      expr.form, [&](const Value& value) { out << value; }, [&](Read read) { out << read.name; },
      [&](const Assign& assign) { out << assign.target << " = " << assign.value; });
}

void print(Text& out, const Declarator& declarator) {
  out << declarator.name;
  if (declarator.value) out << " = " << *declarator.value;
}

void print(Text& out, const Var& var) { (out << "var ").join(var.declarators, ", "); }

void print(Text& out, const Statement& statement) {
  match(statement.form, [&](Skip) { out << "ε"; }, [&](const auto& form) { out << form; });
}

void print(Text& out, const Script& script) {
  for (const Statement& statement : script.statements) {
    if (&statement != script.statements.begin()) out.newline();
    if (!is<Skip>(statement)) out << statement;
    out << ';';
  }
}

}  // namespace soundcheck::tinyjs
