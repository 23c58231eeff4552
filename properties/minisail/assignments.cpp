// Mutable variables.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

// With no annotation, the variable's type is the one that its first value synthesises.
const Expr* Builder::declaration(const Goal& declared, const std::function<const Expr*(const Fact&)>& body,
                                 unsigned size) {
  const Symbol name = fresh('u');
  const std::size_t form = choices_.choose({5, 1, declared.anchored() ? 0U : 2U});
  const Target* const written = form == 0 ? target(name, type(declared)) : target(name);
  const Expr* value = nullptr;
  if (form == 2) {
    const Goal domain = goal(false);
    value = node(Call{function(domain, declared, size / 2), expr(domain, size / 2)});
  } else {
    value = or_outside(Fault::assigned, declared, size, Mode::check);
  }
  if (form == 1) value = node(Cast{type(declared), value});
  learn(name, declared, Access::writable);
  return node(Assign{written, value, body({use(name), name, declared, Access::writable})});
}

// The latest fact about a mutable variable is its type, which may have been narrowed.
const Expr* Builder::with_mutable(Sort sort, const std::function<const Expr*(const Fact&)>& body,
                                  unsigned size) {
  std::vector<Fact> variables;
  for (const Fact& fact : facts_) {
    if (fact.access < Access::writable || fact.type.sort != sort) continue;
    std::erase_if(variables, [&](const Fact& older) { return older.root == fact.root; });
    variables.push_back(fact);
  }
  if (!variables.empty() && choices_.chance(5, 6)) return body(choices_.pick(variables));
  return declaration(goal_of(sort), body, size);
}

const Expr* Builder::assignment(const Goal& result, unsigned size) {
  const unsigned share = size / 4;
  const auto rest = [&] { return expr(result, size - share, Mode::check); };
  switch (choices_.choose({1, 1, 6, 3, 5, 1})) {
    case 0: return declaration(goal(), [&](const Fact&) { return rest(); }, share);
    case 1: {
      const Goal declared = goal();
      const Expr* const value = expr(declared, share);
      const Pattern* const immutable =
          choices_.fault(Fault::needless_rule) ? make<Pattern>(Variable{fresh('x')}) : nullptr;
      const Symbol name = immutable ? as<Variable>(*immutable)->name : fresh('u');
      learn(name, declared, Access::read_only);
      const Expr* const whole = node(Assign{target(name), value, rest()});
      return immutable ? node(Let{immutable, unit(), whole}) : whole;
    }
    case 2:
      return with_mutable(
          goal().sort, [&](const Fact& variable) { return assign_variable(variable, result, size); }, share);
    case 3:
      return with_mutable(
          Sort::point, [&](const Fact& record) { return assign_field(record, result, size); }, share);
    case 4: {
      const Sort sort = choices_.chance(1, 3) ? Sort::point : Sort::integer;
      return with_mutable(
          sort, [&](const Fact& variable) { return assign_tuple(variable, result, size); }, share);
    }
    default: return assign_nested_field(result, size);
  }
}

const Expr* Builder::assign_variable(const Fact& variable, const Goal& goal, unsigned size) {
  const unsigned share = size / 3;
  if (variable.type.sort != Sort::integer || !choices_.chance(2, 5)) {
    return node(Assign{target(variable.root), or_outside(Fault::assigned, variable.type, share, Mode::check),
                       expr(goal, size - share, Mode::check)});
  }
  const Range& range = variable.type.range;
  const bool widens = range.bounded() && choices_.fault(Fault::wide_annotation);
  const Goal narrower =
      integer_in(widens ? miss(integer_in(range)).outside.range : exactly(member(range), range.anchor));
  const Target* const written = target(variable.root, type(narrower));
  const Expr* const value = expr(narrower, share, Mode::check);
  if (variable.access == Access::writable) learn(variable.root, narrower, Access::writable);
  return node(Assign{written, value, expr(goal, size - share, Mode::check)});
}

const Expr* Builder::assign_field(const Fact& record, const Goal& goal, unsigned size) {
  const bool first = choices_.chance(1, 2);
  const Target* const whole = target(choices_.fault(Fault::unbound_target) ? fresh('q') : record.root);
  const Symbol field(choices_.fault(Fault::foreign_target) ? "pz" : first ? "px" : "py");
  const Goal held = integer_in(first ? record.type.range : record.type.second);
  return node(Assign{make<Target>(FieldTarget{whole, field}),
                     or_outside(Fault::assigned_field, held, size / 3, Mode::check),
                     expr(goal, size * 2 / 3, Mode::check)});
}

// One part is a variable that is in scope, or its field, and the other is a new one.
const Expr* Builder::assign_tuple(const Fact& variable, const Goal& goal, unsigned size) {
  const bool is_field = variable.type.sort == Sort::point;
  const bool narrows = !is_field && variable.access == Access::writable && choices_.chance(1, 3);
  const Range& declared = variable.type.range;
  const Goal kept = integer_in(narrows ? exactly(member(declared), declared.anchor) : declared);
  const Target* old =
      narrows ? target(variable.root, type(kept))
              : target(is_field && choices_.fault(Fault::unbound_target) ? fresh('q') : variable.root);
  if (is_field)
    old = make<Target>(FieldTarget{old, Symbol(choices_.fault(Fault::foreign_target) ? "pz" : "px")});
  const Symbol name = fresh('u');
  const bool annotated = choices_.chance(1, 2);
  const Goal added = integer_in(annotated ? range(true) : Range{});
  const Target* const other = annotated ? target(name, type(added)) : target(name);
  const bool new_first = choices_.chance(1, 2);

  const bool whole = choices_.chance(1, 2);
  const Goal given = kept.refined() && choices_.fault(Fault::assigned_part) ? miss(kept).outside : kept;
  const Goal pair =
      new_first ? Goal{Sort::pair, added.range, given.range} : Goal{Sort::pair, given.range, added.range};
  // A sum has the base type int, which a finite set takes if the constraint allows.
  const auto part = [&](const Range& range) {
    return operation({Op::add}, {expr(integer_in(range), size / 4), number(0)});
  };
  const Expr* value = whole ? node(Cast{type(pair), expr(pair, size / 3, Mode::check)})
                            : operation({Op::tuple}, {part(pair.range), part(pair.second)});
  ListBuilder<const Target*> parts(arena_);
  parts.append(new_first ? arena_.list({other, old}) : arena_.list({old, other}));
  if (choices_.fault(Fault::target_shape)) {
    const auto three = arena_.list({target(fresh('u')), target(fresh('u')), target(fresh('u'))});
    return node(Assign{make<Target>(TupleTarget{three}), value, expr(goal, size / 2, Mode::check)});
  }
  if (!whole && choices_.fault(Fault::early_use)) {
    const Operation& written = *as<Operation>(*value);
    parts.push(target(fresh('u')));
    value = operation({Op::tuple}, {written.operands[0], written.operands[1], use(name)});
  }
  if (narrows) learn(variable.root, kept, Access::writable);
  learn(name, added, annotated || whole ? Access::writable : Access::read_only);
  return node(Assign{make<Target>(TupleTarget{parts.list()}), value, expr(goal, size / 2, Mode::check)});
}

const Expr* Builder::assign_nested_field(const Goal& goal, unsigned size) {
  need(Library::segment);
  const Symbol name = fresh('u');
  const Symbol self("z");
  const Range held = range(true);
  const auto inner = [&](Symbol record) {
    return operation(named(Op::field, "px"), {operation(named(Op::field, "start"), {use(record)})});
  };
  const Type* const declared =
      make<Type>(Refined{self, make<Type>(NamedType{Symbol("segment")}), within(inner(self), held)});
  const Expr* const first = operation({Op::record, 0, arena_.list({Symbol("start"), Symbol("span")})},
                                      {expr({Sort::point, held}, size / 4), leaf({})});
  facts_.push_back({inner(name), name, integer_in(held), Access::read_only});
  const Target* const start = make<Target>(
      FieldTarget{target(choices_.fault(Fault::unbound_target) ? fresh('q') : name), Symbol("start")});
  const Assign change{
      make<Target>(FieldTarget{start, Symbol(choices_.fault(Fault::foreign_target) ? "pz" : "px")}),
      or_outside(Fault::assigned_part, integer_in(held), size / 4), expr(goal, size / 2, Mode::check)};
  return node(Assign{target(name, declared), first, node(change)});
}

}  // namespace soundcheck::minisail
