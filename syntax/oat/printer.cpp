#include "syntax/oat/printer.hpp"

#include "syntax/escapes.hpp"
#include "syntax/imperative_layout.hpp"
#include "syntax/oat/operators.hpp"

namespace soundcheck::oat {
namespace {

using imperative::print_braced;
using imperative::print_lines;
using imperative::print_parenthesised;

void print_operand(Text& out, const Expr& operand, int loosest) {
  const auto* binary = as<Binary>(operand);
  if (binary != nullptr && precedence(binary->op) < loosest) {
    out << '(' << operand << ')';
  } else {
    out << operand;
  }
}

void print_contents(Text& out, const Block& block) {
  print_lines(out, block.declarations, ";");
  print_lines(out, block.statements);
}

bool is_empty(const Block& block) { return block.declarations.empty() && block.statements.empty(); }

void print_branches(Text& out, const Stmt& then, OptionalStmt otherwise) {
  if (otherwise && captures_else(then)) {
    print_braced(out, [&] { out.newline() << then; });
  } else {
    out << then;
  }
  if (otherwise) (is<Block>(then) ? out << ' ' : out.newline()) << "else " << *otherwise;
}

void print_narrowing(Text& out, std::string_view keyword, const Narrowing& parts) {
  out << keyword << " (" << parts.variable << " = " << parts.subject << ") ";
  print_branches(out, *parts.then, parts.otherwise);
}

void print_for(Text& out, const For& loop) {
  (out << "for (").join(loop.declarations, ", ") << ';';
  if (loop.condition) out << ' ' << *loop.condition;
  out << ';';
  if (loop.step) out << ' ' << *loop.step;
  out << ") " << loop.body;
}

}  // namespace

void print(Text& out, const Type& type) {
  match(
      type.form, [&](IntType) { out << "int"; }, [&](BoolType) { out << "bool"; },
      [&](StringType) { out << "string"; }, [&](ClassType object) { out << object.name; },
      [&](ArrayType array) { out << array.element << "[]"; }, [&](UnitType) { out << "unit"; },
      [&](BotType) { out << "bot"; });
  if (type.nullable) out << '?';
}

void print(Text& out, const Expr& expr) {
  match(
      expr.form, [&](Integer integer) { out << integer.bits; },
      [&](Boolean boolean) { out << (boolean.value ? "true" : "false"); }, [&](Null) { out << "null"; },
      [&](String string) { print_escaped(out, string.text); }, [&](This) { out << "this"; },
      [&](Name variable) { out << variable.name; },
      [&](const Field& field) { out << field.receiver << '.' << field.name; },
      [&](const Index& index) { out << index.array << '[' << index.index << ']'; },
      [&](const Call& call) { print_parenthesised(out << call.name, call.arguments); },
      [&](const SuperCall& call) { print_parenthesised(out << "super." << call.name, call.arguments); },
      [&](const MethodCall& call) {
        print_parenthesised(out << call.receiver << '.' << call.name, call.arguments);
      },
      [&](const NewObject& object) {
        print_parenthesised(out << "new " << object.class_name, object.arguments);
      },
      [&](const NewArray& array) {
        out << "new[" << array.size << "](fun " << array.index << " -> " << array.element << ')';
      },
      [&](const ArrayLiteral& array) { (out << '{').join(array.elements, ", ") << '}'; },
      [&](const Unary& unary) { print_operand(out << spelling(unary.op), *unary.operand, unary_precedence); },
      [&](const Binary& binary) {
        print_operand(out, *binary.left, precedence(binary.op));
        print_operand(out << ' ' << spelling(binary.op) << ' ', *binary.right, precedence(binary.op) + 1);
      });
}

void print(Text& out, const Variable& variable) { out << variable.type << ' ' << variable.name; }

void print(Text& out, const Declaration& declaration) {
  out << declaration.variable << " = " << declaration.initialiser;
}

void print(Text& out, const Block& block) {
  if (is_empty(block)) {
    out << "{}";
  } else {
    print_braced(out, [&] { print_contents(out, block); });
  }
}

void print(Text& out, const Stmt& stmt) {
  match(
      stmt.form, [&](const Block& block) { out << block; },
      [&](const Assign& assign) { out << assign.target << " = " << assign.value << ';'; },
      [&](const CallStmt& call) { out << call.call << ';'; },
      [&](const Fail& failure) { out << "fail(" << failure.message << ");"; },
      [&](const If& branch) {
        print_branches(out << "if (" << branch.condition << ") ", *branch.then, branch.otherwise);
      },
      [&](const IfNull& test) { print_narrowing(out, "if?", test.parts); },
      [&](const Cast& cast) { print_narrowing(out, "cast", cast.parts); },
      [&](const While& loop) { out << "while (" << loop.condition << ") " << loop.body; },
      [&](const For& loop) { print_for(out, loop); });
}

void print(Text& out, const Signature& signature) {
  print_parenthesised(out << signature.result << ' ' << signature.name, signature.parameters);
}

void print(Text& out, const Function& function) {
  const auto print_return = [&](Text& line) {
    line << "return";
    if (function.returned) line << ' ' << *function.returned;
    line << ';';
  };
  out << function.signature << ' ';
  if (is_empty(function.body)) {
    print_return(out << "{ ");
    out << " }";
    return;
  }
  print_braced(out, [&] {
    print_contents(out, function.body);
    print_return(out.newline());
  });
}

void print(Text& out, const Extern& external) { out << external.signature << " extern"; }

void print(Text& out, const FieldInitialiser& initialiser) {
  out << "this." << initialiser.field << " = " << initialiser.value << ';';
}

void print(Text& out, const Constructor& constructor) {
  print_parenthesised(out << "new", constructor.parameters);
  print_parenthesised(out, constructor.parent_arguments);
  (out << ' ').join(constructor.initialisers, "", [&](const FieldInitialiser& each) { out << each << ' '; });
  out << constructor.body;
}

void print(Text& out, const ClassDeclaration& declaration) {
  out << "class " << declaration.name << ' ';
  if (declaration.parent) out << "<: " << *declaration.parent << ' ';
  if (declaration.fields.size() <= 2 && declaration.methods.empty() &&
      is_empty(declaration.constructor.body)) {
    (out << "{ ").join(declaration.fields, "", [&](const Variable& field) { out << field << "; "; });
    out << declaration.constructor << " };";
    return;
  }
  print_braced(out, [&] {
    print_lines(out, declaration.fields, ";");
    out.newline() << declaration.constructor;
    print_lines(out, declaration.methods);
  });
  out << ';';
}

void print(Text& out, const Program& program) {
  out.join(program.declarations, "", [&](const TopLevel& declaration) {
    if (&declaration != program.declarations.begin()) out.newline();
    match(
        declaration, [&](const Declaration& global) { out << global << ';'; },
        [&](const auto& other) { out << other; });
  });
}

}  // namespace soundcheck::oat
