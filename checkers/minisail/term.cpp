#include "checkers/minisail/term.hpp"

#include <algorithm>
#include <string>

#include "checkers/minisail/encoding.hpp"
#include "interpreters/minisail/operations.hpp"
#include "syntax/minisail/rules.hpp"
#include "syntax/tree.hpp"

namespace soundcheck::minisail {
namespace {

/// The term as source text, with `self` called z. Only so much of a huge one is wanted.
const Expr* written(Arena& arena, const Term& term, const Term* self, std::size_t& budget) {
  const auto make = [&](const auto& form) { return arena.make<Expr>(Span{}, form); };
  if (budget == 0) return make(Variable{Symbol("…")});
  --budget;
  return match(
      term.form, [&](const Constant& constant) { return make(Quoted(constant.value)); },
      [&](const Atom& atom) {
        if (atom.serial == 0) return make(Variable{atom.name});
        return make(Variable{
            Symbol(&term == self ? "z" : std::string(atom.name.text()) + '#' + std::to_string(atom.serial))});
      },
      [&](const Compound& compound) {
        const auto operand = [&](const Term* part) { return written(arena, *part, self, budget); };
        const Exprs operands =
            arena.map(compound.operands.take(std::min(compound.operands.size(), phrase_width)), operand);
        if (compound.head.op != Op::conjunction && compound.head.op != Op::disjunction) {
          return make(Operation{compound.head, operands});
        }
        const Expr* chain = operands[0];
        for (const Expr* next : operands.drop(1))
          chain = make(Operation{compound.head, arena.list({chain, next})});
        return chain;
      });
}

void print_term(Text& out, const Term& term, const Term* self) {
  Arena arena;
  std::size_t budget = phrase_width;
  out << written(arena, term, self, budget);
}

}  // namespace

const Term* truth(bool holds) {
  static const Term yes{primitive(Kind::boolean), Constant{truth_value(true)}};
  static const Term no{primitive(Kind::boolean), Constant{truth_value(false)}};
  return holds ? &yes : &no;
}

bool is_constant(const Term* term, bool holds) {
  const auto* constant = as<Constant>(*term);
  return constant && constant->value->kind == Kind::boolean && constant->value->flag == holds;
}

bool same_term(const Term* left, const Term* right) {
  if (left == right) return true;
  Allowance::spend();
  if (left->form.index() != right->form.index() || left->size != right->size || is<Atom>(*left)) return false;
  if (const auto* constant = as<Constant>(*left))
    return same_value(*constant->value, *as<Constant>(*right)->value);
  const auto& [head, operands] = *as<Compound>(*left);
  const Compound& other = *as<Compound>(*right);
  return same_tree(head, other.head) && std::equal(operands.begin(), operands.end(), other.operands.begin(),
                                                   other.operands.end(), same_term);
}

Logic::Logic(Arena& arena, const RuleSet& rules)
    : Unifier(arena, rules.on(Switch::type_arguments_ignored)), rules_(rules) {}

const Term* Logic::constant(const Value* value, const Base* base) const {
  Allowance::spend();
  return arena().make<Term>(base, Constant{value});
}

const Term* Logic::integer(std::int64_t number) const {
  return constant(integer_value(arena(), number), primitive(Kind::integer));
}

const Term* Logic::variable(Symbol name, const Base* base) const {
  return arena().make<Term>(base, Atom{name});
}

const Term* Logic::fresh(Symbol origin, const Base* base) {
  return arena().make<Term>(base, Atom{origin, ++serial_});
}

const Term* Logic::apply(const Operator& head, Terms operands, const Base* base) const {
  Allowance::spend(2 + operands.size() / 4);
  if (head.op == Op::conjunction || head.op == Op::disjunction) {
    const bool decisive = head.op == Op::disjunction;
    ListBuilder<const Term*> open(arena());
    for (const Term* operand : operands) {
      if (is_constant(operand, decisive)) return operand;
      if (!is_constant(operand, !decisive)) open.push(operand);
    }
    operands = open.list();
    if (operands.size() < 2) return operands.empty() ? truth(!decisive) : operands[0];
  }
  if (head.op == Op::equal && operands[0] == operands[1]) return truth(true);
  const auto closed = [](const Term* operand) { return is<Constant>(*operand); };
  if (std::all_of(operands.begin(), operands.end(), closed) && !misencoded(rules_, head.op)) {
    const Values values =
        arena().map(operands, [](const Term* operand) { return as<Constant>(*operand)->value; });
    if (const Value* value = operate(arena(), head, values)) return constant(value, base);
  }
  std::size_t size = 1;
  std::uint32_t depth = 0;
  for (const Term* operand : operands) {
    size += operand->size;
    depth = std::max(depth, operand->depth + 1);
  }
  constraint_parts.enforce(size);
  nesting_depth.enforce(depth);
  return arena().make<Term>(base, Compound{head, operands}, static_cast<std::uint32_t>(size), depth);
}

const Term* Logic::test(Op op, std::initializer_list<const Term*> operands) const {
  return apply({op}, arena().list(operands), primitive(Kind::boolean));
}

const Term* Logic::all(Terms constraints) const {
  return apply({Op::conjunction}, constraints, primitive(Kind::boolean));
}

const Term* Logic::part(const Term* tuple, std::size_t index) const {
  return apply({Op::project, static_cast<std::uint32_t>(index + 1)}, arena().list({tuple}),
               resolved(tuple->base)->parts[index]);
}

const Term* Logic::substitute(const Term* term, List<Replacement> values, List<TypeArgument> bases) const {
  const auto base = [&] { return bases.empty() ? term->base : substitute(term->base, bases); };
  return match(
      term->form,
      [&](const Constant& closed) { return bases.empty() ? term : constant(closed.value, base()); },
      [&](const Atom&) {
        const auto* const found =
            std::find_if(values.begin(), values.end(), [&](Replacement pair) { return pair.atom == term; });
        return found == values.end() ? term : found->term;
      },
      [&](const Compound& compound) {
        const auto operand = [&](const Term* part) { return substitute(part, values, bases); };
        return apply(compound.head, arena().map(compound.operands, operand), base());
      });
}

Refinement Logic::substitute(const Refinement& type, List<Replacement> values,
                             List<TypeArgument> bases) const {
  const Base* const base = substitute(type.base, bases);
  if (!type.self) return {base};
  ListBuilder<Replacement> all_values(arena());
  all_values.append(values);
  const Term* const self = variable(as<Atom>(*type.self)->name, base);
  all_values.push({type.self, self});
  return {base, self, substitute(type.constraint, all_values.list(), bases)};
}

// No type variable has the empty name, so this substitution only visits each base type.
const Term* Logic::settled(const Term* term) const {
  return substitute(term, {}, arena().list({TypeArgument{Symbol(), primitive(Kind::unit)}}));
}

const Term* Logic::within(const Refinement& type, const Term* term) const {
  const Replacement self{type.self, term};
  const Term* const constraint = type.self ? substitute(type.constraint, {&self, 1}) : truth(true);
  if (type.base->form != Base::Form::set) return constraint;
  const auto equals = [&](const Value* member) {
    return test(Op::equal, {term, constant(member, primitive(Kind::integer))});
  };
  const Term* const member =
      apply({Op::disjunction}, arena().map(type.base->members, equals), primitive(Kind::boolean));
  return test(Op::conjunction, {member, constraint});
}

Refinement Logic::singleton(const Term* term) const {
  return such_that(term->base, [&](const Term* self) { return test(Op::equal, {self, term}); });
}

Refinement Logic::tuple_of(List<Refinement> parts) const {
  const Base* const base =
      compound(Base::Form::tuple, arena().map(parts, [](const Refinement& type) { return type.base; }));
  return with_parts(base, parts, [&](const Term* self, std::size_t index) { return part(self, index); });
}

void print(Text& out, const Term& term) { print_term(out, term, nullptr); }

void print(Text& out, const Refinement& type) {
  if (is_constant(type.constraint, true)) return print(out, *type.base);
  print_term(out << '{', *type.self, type.self);
  print_term(out << ": " << type.base << " | ", *type.constraint, type.self);
  out << '}';
}

}  // namespace soundcheck::minisail
