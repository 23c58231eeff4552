#include <algorithm>

#include "syntax/minisail/spelling.hpp"

namespace soundcheck::minisail {
namespace {

/// Precedences besides the infix ones. An open form extends as far to the right as it can.
constexpr int open_form = 0;
constexpr int prefix_form = 8;
constexpr int closed_form = 9;

const Infix<Op>* infix_of(Op op) {
  const auto* const found = std::find_if(infix_operators.begin(), infix_operators.end(),
                                         [&](const auto& infix) { return infix.op == op; });
  return found == infix_operators.end() ? nullptr : found;
}

int precedence(const Expr& expr) {
  if (const auto* operation = as<Operation>(expr)) {
    const Op op = operation->head.op;
    if (const auto* infix = infix_of(op)) return infix->precedence;
    if (op == Op::complement) return open_form;
    return spelling(op).empty() ? closed_form : prefix_form;
  }
  if (const auto* literal = as<Literal>(expr)) {
    return literal->kind == Kind::integer || literal->kind == Kind::real ? prefix_form : closed_form;
  }
  return is<Variable>(expr) || is<Call>(expr) || is<Quoted>(expr) || is<Cell>(expr) || is<Pending>(expr)
             ? closed_form
             : open_form;
}

void print_at(Text& out, const Expr* expr, int least) {
  const bool bracketed = precedence(*expr) < least;
  out << (bracketed ? "(" : "") << expr << (bracketed ? ")" : "");
}

bool has_parentheses(const Expr& expr) {
  const auto* literal = as<Literal>(expr);
  const auto* operation = as<Operation>(expr);
  return (literal && literal->kind == Kind::unit) || (operation && operation->head.op == Op::tuple);
}

bool has_parentheses(const Pattern& pattern) {
  const auto* literal = as<Literal>(pattern);
  const auto* whole = as<Destructure>(pattern);
  return (literal && literal->kind == Kind::unit) || (whole && whole->head.op == Op::tuple);
}

template <class Node>
void print_argument(Text& out, const Node* argument) {
  const bool bare = has_parentheses(*argument);
  out << (bare ? "" : "(") << argument << (bare ? "" : ")");
}

/// The forms that expressions and patterns write alike.
template <class Node>
void print_aggregate(Text& out, const Operator& head, List<const Node*> parts) {
  switch (head.op) {
    case Op::tuple: (out << '(').join(parts, ", ") << ')'; break;
    case Op::vector: (out << '[').join(parts, ", ") << ']'; break;
    case Op::concat: (out << '[').join(parts, "; ") << ']'; break;
    case Op::list: (out << "[|").join(parts, ", ") << "|]"; break;
    case Op::sum: (out << "sum(").join(parts, ", ") << ')'; break;
    default:
      out.join(head.labels, "").join(parts, "", [&](const Node* payload) { print_argument(out, payload); });
  }
}

void print_fields(Text& out, List<Symbol> labels, Exprs values, std::string_view separator) {
  for (std::size_t i = 0; i < std::min(labels.size(), values.size()); ++i) {
    out << (i > 0 ? separator : "") << labels[i] << " = " << values[i];
  }
}

// After a brace, `x = …` would be read as a record.
void print_after_brace(Text& out, const Expr* first) {
  const auto* operation = as<Operation>(*first);
  print_at(out, first, operation && infix_of(operation->head.op) ? comparison_precedence + 1 : open_form);
}

// The shrinker prints trees from which it has deleted operands, so none is taken for granted.
void print_operation(Text& out, const Operation& operation) {
  const auto& [head, operands] = operation;
  const Infix<Op>* const infix = infix_of(head.op);
  if (infix && operands.size() == 2) {
    const int right = infix->associativity == Associativity::right ? 1 : 0;
    print_at(out, operands[0], infix->precedence + right);
    print_at(out << ' ' << infix->spelling << ' ', operands[1], infix->precedence + 1 - right);
  } else if (head.op == Op::append) {
    out.join(operands, " ^^ ");
  } else if (head.op == Op::record) {
    print_fields(out << '{', head.labels, operands, ", ");
    out << '}';
  } else if (head.op == Op::update && !operands.empty()) {
    print_after_brace(out << '{', operands[0]);
    print_fields(out << " with ", head.labels, operands.drop(1), "; ");
    out << '}';
  } else if (head.op == Op::field && !operands.empty()) {
    print_at(out, operands[0], closed_form);
    (out << '.').join(head.labels, "");
  } else if (!spelling(head.op).empty() && !operands.empty()) {
    out << spelling(head.op);
    if (head.op == Op::project) out << ' ' << head.index;
    const bool named = is<Variable>(*operands[0]) || is<Cell>(*operands[0]);
    named ? void(out << (head.op == Op::negate ? "" : " ") << operands[0]) : print_argument(out, operands[0]);
  } else {
    print_aggregate(out, head, operands);
  }
}

/// Writes the items on lines of their own, between braces.
template <class Items>
void print_lines(Text& out, const Items& items) {
  (out << '{').indent();
  items();
  out.dedent();
  out.newline() << '}';
}

void print_arms(Text& out, List<Arm> arms) {
  print_lines(out, [&] { out.join(arms, ",", [&](const Arm& arm) { out.newline() << arm; }); });
}

void print_let(Text& out, const Let& let) {
  const auto* typed = as<Ascription>(*let.pattern);
  out << "let ";
  let.annotated&& typed ? out << typed->pattern << " : " << typed->type : out << let.pattern;
  (out << " = " << let.value << " in").newline() << let.body;
}

void print_part(Text& out, const Pattern* part) {
  const auto* whole = as<Destructure>(*part);
  const auto* typed = as<Ascription>(*part);
  const bool bracketed = is<Alias>(*part) || (typed && typed->postfix) ||
                         (whole && (whole->head.op == Op::cons || whole->head.op == Op::append));
  out << (bracketed ? "(" : "") << part << (bracketed ? ")" : "");
}

void print_parenthesised(Text& out, const Type* type) {
  is<TupleType>(*type) ? out << type : out << '(' << type << ')';
}

void print_labelled(Text& out, List<Labelled> items) {
  out.join(items, ", ", [&](const Labelled& item) { out << item.label << " : " << item.type; });
}

void print_parameter(Text& out, const Refined& parameter) {
  out << parameter.binder << ": " << parameter.base << " [" << parameter.constraint << ']';
}

void print_parameters(Text& out, const TypeDef& defined) {
  out.join(defined.variables, ", ") << (defined.variables.empty() || defined.parameters.empty() ? "" : ", ");
  out.join(defined.parameters, ", ", [&](const Refined& parameter) { print_parameter(out, parameter); });
}

void print_clause(Text& out, Symbol name, const Arm& clause) {
  print_argument(out << name, clause.pattern);
  clause.guard ? out << " when " << *clause.guard << " =>" : out << " =";
  out.indent();
  (is<Let>(*clause.body) || is<Assign>(*clause.body) ? out.newline() : out << ' ') << clause.body;
  out.dedent();
}

Text& print_annotation(Text& out, const std::optional<Signature>& annotation) {
  return annotation ? out << *annotation << ' ' : out;
}

}  // namespace

std::string_view spelling(Op op) {
  switch (op) {
    case Op::length: return "len";
    case Op::power_of_two: return "exp";
    case Op::negate: return "-";
    case Op::complement: return "not";
    case Op::project: return "proj";
    default: return infix_of(op) ? infix_of(op)->spelling : "";
  }
}

void print(Text& out, const Literal& literal) {
  if (literal.kind == Kind::integer && literal.text.empty()) {
    out << literal.number;
  } else if (literal.kind == Kind::integer || literal.kind == Kind::real) {
    out << literal.text;
  } else {
    out << Value{literal.kind, literal.number != 0, literal.text};
  }
}

void print(Text& out, const Type& type) {
  match(
      type.form, [&](const Primitive& primitive) { out << name_of(primitive.kind); },
      [&](const TypeVariable& variable) { out << variable.name; },
      [&](const NamedType& named) {
        out << named.name;
        if (!named.arguments.empty()) (out << '<').join(named.arguments, ", ") << '>';
        if (!named.indices.empty()) (out << '(').join(named.indices, ", ") << ')';
      },
      [&](const VectorType& vector) { out << "vec " << name_of(vector.order) << ' ' << vector.element; },
      [&](const ListType& list) { out << "list " << list.element; },
      [&](const RegisterType& reference) { out << "reg " << reference.content; },
      [&](const TupleType& tuple) { (out << '(').join(tuple.parts, ", ") << ')'; },
      [&](const RecordType& record) {
        print_labelled(out << '{', record.fields);
        out << '}';
      },
      [&](const UnionType& variants) {
        print_labelled(variants.name.empty() ? out << "union {" : out << variants.name << '<',
                       variants.variants);
        out << (variants.name.empty() ? '}' : '>');
      },
      [&](const FiniteSet& set) { (out << '{').join(set.members, ", ") << '}'; },
      [&](const Refined& refined) {
        out << '{' << refined.binder << ": " << refined.base << " | " << refined.constraint << '}';
      },
      [&](AnyBase) { out << '_'; });
}

void print(Text& out, const Signature& signature) {
  print_parameter(out, signature.parameter);
  out << " -> " << signature.result;
}

void print(Text& out, const Pattern& pattern) {
  match(
      pattern.form, [&](Wildcard) { out << '_'; }, [&](const Variable& variable) { out << variable.name; },
      [&](const Literal& literal) { out << literal; },
      [&](const Alias& alias) { out << alias.pattern << " as " << alias.name; },
      [&](const Ascription& typed) {
        if (typed.postfix) return print_parenthesised(out << typed.pattern << " as ", typed.type);
        print_parenthesised(out, typed.type);
        print_part(out << ' ', typed.pattern);
      },
      [&](const Destructure& whole) {
        if (whole.head.op != Op::cons && whole.head.op != Op::append)
          return print_aggregate(out, whole.head, whole.parts);
        out.join(whole.parts, whole.head.op == Op::cons ? " :: " : " ^^ ",
                 [&](const Pattern* part) { print_part(out, part); });
      });
}

void print(Text& out, const Arm& arm) {
  out << arm.pattern;
  if (arm.guard) out << " when " << *arm.guard;
  out << " => " << arm.body;
}

void print(Text& out, const Target& target) {
  match(
      target.form,
      [&](const VariableTarget& variable) {
        if (variable.annotation) print_parenthesised(out, *variable.annotation);
        out << (variable.annotation ? " " : "") << variable.name;
        if (variable.cell) out << '@' << *variable.cell;
      },
      [&](const FieldTarget& field) { out << field.record << '.' << field.field; },
      [&](const TupleTarget& tuple) { (out << '(').join(tuple.parts, ", ") << ')'; });
}

void print(Text& out, const Expr& expr) {
  match(
      expr.form, [&](const Literal& literal) { out << literal; },
      [&](const Variable& variable) { out << variable.name; },
      [&](const Operation& operation) { print_operation(out, operation); },
      [&](const Call& call) { print_argument(out << call.function, call.argument); },
      [&](const Query& query) {
        print_argument(out << (query.result == Kind::integer ? "sizeof" : "constraint"), query.constraint);
      },
      [&](const Cast& cast) { out << "cast " << cast.type << ' ' << cast.operand; },
      [&](const Let& let) { print_let(out, let); },
      [&](const If& branch) {
        out << "if " << branch.condition << " then " << branch.then << " else " << branch.otherwise;
      },
      [&](const Block& block) {
        print_lines(out, [&] {
          print_after_brace(out.newline(), block.first);
          out.join(block.rest, "", [&](const Expr* item) { (out << ';').newline() << item; });
        });
      },
      [&](const Match& cases) { print_arms(out << "match " << cases.scrutinee << ' ', cases.arms); },
      [&](const Assign& assign) {
        (out << assign.target << " := " << assign.value << " in").newline() << assign.body;
      },
      [&](const Jump& jump) {
        out << (jump.kind == JumpKind::exit      ? "exit "
                : jump.kind == JumpKind::return_ ? "return "
                                                 : "throw ")
            << jump.operand;
      },
      [&](const Try& attempt) { print_arms(out << "try " << attempt.body << " catch ", attempt.handlers); },
      [&](const Loop& loop) {
        loop.until ? out << "repeat " << loop.body << " until " << loop.condition
                   : out << "while " << loop.condition << " do " << loop.body;
      },
      [&](const For& loop) {
        out << "for (" << loop.index << " from " << loop.from << " to " << loop.to << " by " << loop.stride
            << " in " << name_of(loop.order) << ") " << loop.body;
      },
      [&](const Assert& assertion) {
        out << "assert(" << assertion.condition << ", " << assertion.message << ')';
      },
      [&](const Quoted& quoted) { out << quoted.value(); },
      [&](const Cell& cell) { out << cell.name << '@' << cell.index; },
      [&](const Pending& pending) { print_parenthesised(out << "pending", pending.type); },
      [&](const Narrowed& narrowed) {
        out << "narrowed " << narrowed.cell.name << '@' << narrowed.cell.index << " : " << narrowed.type
            << " in " << narrowed.body;
      });
}

void print(Text& out, const Definition& definition) {
  match(
      definition.form, [&](const ValSpec& val) { out << "val " << val.name << " : " << val.signature; },
      [&](const FunctionDef& function) {
        print_annotation(out << "function ", function.annotation);
        out.join(function.clauses, "", [&](const Arm& clause) {
          print_clause(&clause == function.clauses.begin() ? out : out.newline() << "and ", function.name,
                       clause);
        });
      },
      [&](const TypeDef& defined) {
        const bool generic = !defined.variables.empty() || !defined.parameters.empty();
        print_parameters(out << "typedef " << defined.name << (generic ? " = forall " : " = "), defined);
        out << (generic ? " . " : "") << defined.type;
      },
      [&](const LetDef& let) { out << "let " << let.pattern << " = " << let.value; },
      [&](const RegisterDef& declared) {
        out << "register " << declared.type << ' ' << declared.name;
        if (declared.value) out << " = " << *declared.value;
      },
      [&](const OverloadDef& overload) {
        (out << "overload " << overload.name << " [").join(overload.functions, "; ") << ']';
      },
      [&](const DefaultOrder& declared) { out << "default " << name_of(declared.order); },
      [&](const ScatteredFunction& function) {
        print_annotation(out << "scattered function ", function.annotation) << function.name;
      },
      [&](const FunctionClause& clause) {
        print_clause(out << "function clause ", clause.name, clause.clause);
      },
      [&](const ScatteredUnion& scattered) {
        const bool generic = !scattered.empty.variables.empty() || !scattered.empty.parameters.empty();
        print_parameters(out << "scattered union " << scattered.empty.name << (generic ? " " : ""),
                         scattered.empty);
      },
      [&](const UnionClause& clause) {
        print_labelled(out << "union clause " << clause.name << " = ", {&clause.variant, 1});
      },
      [&](const End& end) { out << "end " << end.name; });
}

void print(Text& out, const Specification& program) {
  out.join(program.definitions, "", [&](const Definition& definition) {
    (&definition == program.definitions.begin() ? out : out.newline()) << definition;
  });
}

}  // namespace soundcheck::minisail
