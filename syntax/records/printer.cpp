#include "syntax/errors.hpp"
#include "syntax/records/tree.hpp"

namespace soundcheck::records {
namespace {

/// Deeper than any program. Only functions that a run has substituted into one another reach it.
constexpr unsigned deepest = 7 * max_nesting;

class Printer {
 public:
  explicit Printer(Text& out) : out_(out) {}

  void write(const Term* term) {
    if (out_.full()) return;
    if (depth_ == deepest) {
      out_ << "…";
      return;
    }
    const std::size_t begin = out_.size();
    ++depth_;
    std::visit([this](const auto& form) { write_form(form); }, term->form);
    --depth_;
    if (term == out_.focus()) out_.found_focus(begin);
  }

  void write_list(Block list) {
    for (; !list.empty() && !out_.full(); list = list.rest()) {
      write(list.first());
      if (!list.rest().empty()) (out_ << ';').newline();
    }
  }

 private:
  void write(std::string_view text) { out_ << text; }
  void write(Symbol name) { out_ << name; }
  void write(const Type* type) { out_ << type; }
  void write(const Block* block) { write_form(*block); }

  template <class... Parts>
  void write_all(const Parts&... parts) {
    (write(parts), ...);
  }

  /// A parsed tree has all the Paren nodes that it needs. One that a step or the shrinker made may not.
  void write_operand(const Term* term, Precedence needed) {
    precedence_of(*term) < needed ? write_all("(", term, ")") : write(term);
  }

  void write_form(Number number) { out_ << number.value; }
  void write_form(Boolean boolean) { write(boolean.value ? "true" : "false"); }
  void write_form(Variable variable) { write(variable.name); }
  void write_form(const Function& function) {
    write_all("fun ", function.parameter, " : ", function.type, " ", function.body);
  }

  void write_form(const Record& record) {
    out_ << '[';
    out_.join(record.fields, "; ", [&](const Field& field) { write_all(field.name, " = ", field.value); })
        << ']';
  }

  void write_form(const Binary& binary) {
    write_operand(binary.left, precedence_of(binary.op));
    write(binary.op == Operator::times ? " * " : " >= ");
    is<If>(*binary.right) ? write(binary.right) : write_operand(binary.right, right_precedence_of(binary.op));
  }

  void write_form(const Apply& apply) {
    write_operand(apply.function, Precedence::postfix);
    write_all("(", apply.argument, ")");
  }

  void write_form(const Select& select) {
    write_operand(select.record, Precedence::postfix);
    write_all(".", select.field);
  }

  void write_form(const If& choice) { write_conditional(choice); }
  void write_form(const IfStmt& choice) { write_conditional(choice); }
  template <class Conditional>
  void write_conditional(const Conditional& choice) {
    write_all("if ", choice.condition, " then ", choice.then, " else ", choice.otherwise);
  }

  void write_form(Paren paren) { write_all("(", paren.inner, ")"); }
  void write_form(const Assign& assign) { write_all(assign.name, " := ", assign.value); }
  void write_form(const While& loop) { write_all("while ", loop.condition, " do ", loop.body); }

  void write_form(const Update& update) {
    write_form(Select{update.record, update.field});
    write_all(" := ", update.value);
  }

  void write_form(const Block& block) {
    if (block.empty()) return write("{}");
    if (block.rest().empty()) return write_all("{ ", block.first(), " }");
    out_.indent();
    (out_ << '{').newline();
    write_list(block);
    out_.dedent();
    out_.newline() << '}';
  }

  void write_form(Skip /*skip*/) { write("skip"); }
  void write_form(Label label) { out_ << "ℓ" << label.index; }
  void write_form(const Closed& closed) { write(&closed.function()); }

  Text& out_;
  unsigned depth_ = 0;
};

}  // namespace

void print(Text& out, const Type& type) {
  match(
      type.form,
      [&](Base base) {
        out << (base == Base::top ? "Top" : base == Base::number ? "number" : "boolean");
      },
      [&](const Arrow& arrow) {
        is<Arrow>(*arrow.parameter) ? out << '(' << arrow.parameter << ')' : out << arrow.parameter;
        out << " -> " << arrow.result;
      },
      [&](const RecordType& record) {
        out << '[';
        out.join(record.fields, "; ",
                 [&](const FieldType& field) { out << field.name << " : " << field.type; });
        out << ']';
      });
}

void print(Text& out, const Term& term) { Printer(out).write(&term); }

void print(Text& out, const Block& list) {
  if (list.empty()) out << "ε";
  Printer(out).write_list(list);
}

void print(Text& out, const Program& program) { Printer(out).write_list(program.statements); }

}  // namespace soundcheck::records
