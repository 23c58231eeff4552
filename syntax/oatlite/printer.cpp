#include "syntax/escapes.hpp"
#include "syntax/match.hpp"
#include "syntax/oatlite/tree.hpp"

namespace soundcheck::oatlite {
namespace {

const Infix<Operator>& infix(Operator op) { return operators[static_cast<std::size_t>(op)]; }

void print_operand(Text& out, const Expr& operand, int loosest) {
  const auto* const binary = as<Binary>(operand);
  if (binary != nullptr && infix(binary->op).precedence < loosest) {
    out << '(' << operand << ')';
  } else {
    out << operand;
  }
}

}  // namespace

void print(Text& out, Type type) { out << (type == Type::integer ? "int" : "string"); }
void print(Text& out, Operator op) { out << infix(op).spelling; }

void print(Text& out, const Constant& constant) {
  match(
      constant.form, [&](std::int32_t number) { out << number; },
      [&](std::string_view string) { print_escaped(out, string); });
}

void print(Text& out, const Call& call) { (out << call.function << '(').join(call.arguments, ", ") << ')'; }

void print(Text& out, const Expr& expr) {
  match(
      expr.form, [&](Variable variable) { out << variable.name; },
      [&](const Binary& binary) {
        print_operand(out, *binary.left, infix(binary.op).precedence);
        out << ' ' << binary.op << ' ';
        print_operand(out, *binary.right, infix(binary.op).precedence + 1);
      },
      [&](const auto& form) { out << form; });
}

void print(Text& out, const Declare& declare) {
  out << declare.type << ' ' << declare.name << " = " << declare.value;
}

void print(Text& out, const Statement& statement) {
  match(
      statement.form, [&](const Declare& declare) { out << declare << ';'; },
      [&](const Assign& assign) { out << assign.name << " = " << assign.value << ';'; },
      [&](const Call& call) { out << call << ';'; },
      [&](const If& branch) {
        out << "if (" << branch.condition << ") " << branch.then << " else " << branch.otherwise;
      },
      [&](const While& loop) { out << "while (" << loop.condition << ") " << loop.body; },
      [&](const Return& exit) { exit.value ? out << "return " << *exit.value << ';' : out << "return;"; });
}

void print(Text& out, const Block& block) {
  out << '{';
  out.indent();
  out.join(block.statements, "", [&](const Statement& statement) { out.newline() << statement; });
  out.dedent();
  if (!block.statements.empty()) out.newline();
  out << '}';
}

void print(Text& out, const Prog& prog) {
  // A blank would look like no program at all in a report.
  if (prog.statements.empty()) out << "/* no statements */";
  out.join(prog.statements, "", [&](const Statement& statement) {
    if (&statement != prog.statements.begin()) out.newline();
    out << statement;
  });
}

}  // namespace soundcheck::oatlite
