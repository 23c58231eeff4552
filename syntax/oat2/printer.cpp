#include "syntax/oat2/printer.hpp"

#include "syntax/escapes.hpp"
#include "syntax/imperative_layout.hpp"
#include "syntax/oat2/operators.hpp"

namespace soundcheck::oat2 {
namespace {

using imperative::print_parenthesised;

template <class Node>
Text& print_bracketed_if(bool needed, Text& out, const Node& node) {
  return needed ? out << '(' << node << ')' : out << node;
}

/// The type before a `[`.
Text& print_element(Text& out, const Type& element) {
  return print_bracketed_if(is<FunctionType>(element), out, element);
}

/// What is indexed, called or has a field taken.
Text& print_base(Text& out, const Expr& base) {
  return print_bracketed_if(!is_lhs(base) && !is<Call>(base), out, base);
}

bool is_plain_path(const Expr& expr) {
  if (const auto* index = as<Index>(expr)) return is_plain_path(*index->array);
  if (const auto* call = as<Call>(expr)) return is_plain_path(*call->callee);
  return !is<Field>(expr) && !is<Unary>(expr) && !is<Binary>(expr);
}

void print_operand(Text& out, const Expr& operand, int loosest) {
  const auto* binary = as<Binary>(operand);
  const auto* unary = as<Unary>(operand);
  const bool negates_factor =
      unary != nullptr && unary->op == UnaryOperator::negate && loosest >= precedence(BinaryOperator::times);
  print_bracketed_if(negates_factor || (binary != nullptr && precedence(binary->op) < loosest), out, operand);
}

void print_integer(Text& out, std::uint64_t bits) {
  bits > INT64_MAX ? out << fmt::format("{:#x}", bits) : out << bits;
}

void print_branches(Text& out, const Block& then, const Block& otherwise) {
  out << then;
  if (otherwise.statements.empty()) return;
  const Stmt& first = *otherwise.statements.front();
  const bool chains = otherwise.statements.size() == 1 && (is<If>(first) || is<IfNull>(first));
  chains ? out << " else " << first : out << " else " << otherwise;
}

void print_for(Text& out, const For& loop) {
  (out << "for (").join(loop.declarations, ", ", [&](const Declaration& each) { out << "var " << each; })
      << ';';
  if (loop.condition) out << ' ' << *loop.condition;
  out << ';';
  if (loop.step) out << ' ' << *loop.step;
  out << ") " << loop.body;
}

}  // namespace

void print(Text& out, const Type& type) {
  match(
      type.form, [&](IntType) { out << "int"; }, [&](BoolType) { out << "bool"; },
      [&](StringType) { out << "string"; }, [&](StructType named) { out << named.name; },
      [&](ArrayType array) { print_element(out, *array.element) << "[]"; }, [&](VoidType) { out << "void"; },
      [&](const FunctionType& function) {
        const bool shields_result = type.nullable && is_reference(*function.result);
        print_parenthesised(shields_result ? out << '(' : out, function.parameters);
        print_bracketed_if(function.result->nullable, out << " -> ", *function.result);
        if (shields_result) out << ')';
      });
  if (type.nullable) out << '?';
}

void print(Text& out, const Expr& expr) {
  match(
      expr.form, [&](Integer integer) { print_integer(out, integer.bits); },
      [&](Boolean boolean) { out << (boolean.value ? "true" : "false"); },
      [&](Null null) { out << null.reference << " null"; },
      [&](String string) { print_escaped(out, string.text); }, [&](Name variable) { out << variable.name; },
      [&](const ArrayLiteral& array) {
        (print_element(out << "new ", *array.element_type) << "[]{").join(array.elements, ", ") << '}';
      },
      [&](const DefaultArray& array) {
        print_element(out << "new ", *array.element_type) << '[' << array.size << ']';
      },
      [&](const NewArray& array) {
        print_element(out << "new ", *array.element_type)
            << '[' << array.size << "]{" << array.index << " -> " << array.element << '}';
      },
      [&](const Index& index) { print_base(out, *index.array) << '[' << index.index << ']'; },
      [&](Length length) { out << "length(" << length.array << ')'; },
      [&](const NewStruct& created) {
        (out << "new " << created.name << " {").join(created.fields, "; ") << '}';
      },
      [&](const Field& field) { print_base(out, *field.owner) << '.' << field.name; },
      [&](const Call& call) { print_parenthesised(print_base(out, *call.callee), call.arguments); },
      [&](const Unary& unary) {
        print_bracketed_if(!is_plain_path(*unary.operand), out << spelling(unary.op), *unary.operand);
      },
      [&](const Binary& binary) {
        print_operand(out, *binary.left, precedence(binary.op));
        print_operand(out << ' ' << spelling(binary.op) << ' ', *binary.right, precedence(binary.op) + 1);
      });
}

void print(Text& out, const FieldValue& field) { out << field.name << " = " << field.value; }

void print(Text& out, const Variable& variable) { out << variable.type << ' ' << variable.name; }

void print(Text& out, const Declaration& declaration) {
  out << declaration.name << " = " << declaration.initialiser;
}

void print(Text& out, const Block& block) {
  if (block.statements.empty()) {
    out << "{}";
  } else {
    imperative::print_braced(out, [&] { imperative::print_lines(out, block.statements); });
  }
}

void print(Text& out, const Stmt& stmt) {
  match(
      stmt.form, [&](const Assign& assign) { out << assign.target << " = " << assign.value << ';'; },
      [&](const Declaration& declaration) { out << "var " << declaration << ';'; },
      [&](const Return& exit) { (exit.value ? out << "return " << *exit.value : out << "return") << ';'; },
      [&](const CallStmt& call) { out << call.call << ';'; },
      [&](const If& branch) {
        print_branches(out << "if (" << branch.condition << ") ", branch.then, branch.otherwise);
      },
      [&](const IfNull& test) {
        print_branches(out << "if? (" << test.variable << " = " << test.subject << ") ", test.then,
                       test.otherwise);
      },
      [&](const While& loop) { out << "while (" << loop.condition << ") " << loop.body; },
      [&](const For& loop) { print_for(out, loop); });
}

void print(Text& out, const Function& function) {
  print_parenthesised(out << function.result << ' ' << function.name, function.parameters);
  out << ' ' << function.body;
}

void print(Text& out, const Struct& declared) {
  (out << "struct " << declared.name << " {").join(declared.fields, "; ") << '}';
}

void print(Text& out, const Program& program) {
  out.join(program.declarations, "", [&](const TopLevel& declaration) {
    if (&declaration != program.declarations.begin()) out.newline();
    match(
        declaration, [&](const Declaration& global) { out << "global " << global << ';'; },
        [&](const auto& other) { out << other; });
  });
}

}  // namespace soundcheck::oat2
