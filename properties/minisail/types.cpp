// How goals are written as types and as constraints. Each has many notations.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

const Type* Builder::type(const Goal* goal) {
  // No value is in an empty type, and anything follows from one that is believed too soon.
  if (!frame_.declaring && common_fault(Fault::empty_type, 4)) return provided(goal, truth(false));
  const Type* const alias = choices_.chance(1, abbreviations_.empty() ? 14 : 7) ? abbreviated(goal) : nullptr;
  return alias ? alias : spelled_out(goal);
}

const Type* Builder::spelled_out(const Goal* goal) {
  if (goal->kind == Kind::record && !constrained(goal) && !choices_.chance(1, 8))
    return make<Type>(NamedType{goal->declared->name});
  if (!constrained(goal) || (goal->has_fields() && !goal->restricted() && !choices_.chance(1, 2)))
    return structure(goal);
  // The binder may hide any variable that no type mentions.
  Symbol binder("z");
  if (choices_.chance(1, 8)) {
    const std::vector<Binding> variables = visible(Access::immutable);
    if (!variables.empty()) binder = recent(variables).name;
  }
  const Refined refined = parameter(binder, goal);
  return is<Literal>(*refined.constraint) ? refined.base : make<Type>(refined);
}

// Some of what the goal says goes into the base type, and the rest into the constraint.
Refined Builder::parameter(Symbol binder, const Goal* goal) {
  Goal inner = *widest(goal);
  Goal outer = *goal;
  std::swap(inner.set, outer.set);
  if (goal->range.closed() && !goal->range.single() && choices_.chance(1, 8)) {
    std::swap(inner.range.least, outer.range.least);
    inner.anchor = goal->anchor;
  }
  const Type* base = nullptr;
  if (inner.set.empty()) {
    base = type(keep(inner));
  } else {
    base = make<Type>(
        FiniteSet{arena().map(inner.set, [](std::int64_t n) { return Literal{Kind::integer, n}; })});
    outer.range = goal->range;
  }
  const Expr* const constraint = membership(use(binder), keep(outer));
  return {binder, base, constraint ? constraint : truth(true)};
}

// The outermost form, with each part in any notation.
const Type* Builder::structure(const Goal* goal) {
  if (!goal->variable.empty()) return make<Type>(TypeVariable{goal->variable});
  switch (goal->kind) {
    case Kind::tuple:
      return make<Type>(TupleType{arena().map(goal->parts, [&](const Goal* part) { return type(part); })});
    case Kind::record:
      return make<Type>(RecordType{arena().map(shuffled(goal->parts.size()), [&](std::size_t i) {
        return Labelled{goal->declared->written[i].label, type(goal->parts[i])};
      })});
    case Kind::vector: {
      const bool upwards = (order_ == Order::inc) != goal->reversed;
      return make<Type>(VectorType{written_order(upwards ? Order::inc : Order::dec), type(goal->parts[0])});
    }
    case Kind::list: return make<Type>(ListType{type(goal->parts[0])});
    case Kind::variant: return union_type(goal);
    default: return make<Type>(Primitive{goal->kind});
  }
}

const Type* Builder::union_type(const Goal* goal) {
  const Declared& declared = so_far(*goal->declared);
  // Payloads can stand for the arguments if they show them all, and can be written with no constraint.
  const auto shown = [&](Symbol variable) {
    return std::any_of(declared.members.begin(), declared.members.end(), [&](const Goal* member) {
      return member->anywhere([&](const Goal& part) { return part.variable == variable; });
    });
  };
  const auto as_declared = [&](std::size_t i) {
    return !generic(declared.members[i]) && !outgrown(*declared.written[i].type);
  };
  const auto writable = [&] {
    for (std::size_t i = 0; i < declared.members.size(); ++i) {
      if (!as_declared(i) && !plain(widest(declared.members[i]))) return false;
    }
    return true;
  };
  if (choices_.chance(1, 5) && std::all_of(declared.variables.begin(), declared.variables.end(), shown) &&
      writable()) {
    std::size_t next = 0;
    const auto variants = arena().map(declared.written, [&](const Labelled& variant) {
      const std::size_t i = next++;
      if (as_declared(i)) return variant;
      return Labelled{variant.label,
                      type(widest(instance(declared.members[i], declared.variables, goal->parts)))};
    });
    return make<Type>(UnionType{declared.name, variants});
  }
  ListBuilder<const Expr*> indices(arena());
  while (indices.size() < declared.parameters) indices.push(number(member({1})));
  return applied(declared.name, declared.variables, goal->parts, indices.list());
}

const Type* Builder::applied(Symbol name, List<Symbol> variables, Goals arguments, Exprs indices) {
  // One typedef may be defined through another, and take its type variables in another order.
  if (!variables.empty() && indices.empty() && room_for_node() && choices_.chance(1, 5)) {
    const Override frame(frame_, {.declaring = true});
    const Type* const through = applied(
        name, variables, arena().map(variables, [&](Symbol variable) { return variable_goal(variable); }));
    const std::vector<std::size_t> order = shuffled(variables.size());
    name = global_name('t');
    variables = arena().map(order, [&](std::size_t i) { return variables[i]; });
    arguments = arena().map(order, [&](std::size_t i) { return arguments[i]; });
    emit(TypeDef{name, variables, {}, through});
  }
  const bool own =
      std::equal(variables.begin(), variables.end(), arguments.begin(),
                 [](Symbol variable, const Goal* argument) { return argument->variable == variable; });
  if (own && !choices_.chance(1, 3)) arguments = {};
  return make<Type>(
      NamedType{name, arena().map(arguments, [&](const Goal* part) { return type(part); }), indices});
}

// Null if there is nothing to say. It is a well-typed expression as well as a constraint.
const Expr* Builder::membership(const Expr* subject, const Goal* goal) {
  if (!constrained(goal)) return nullptr;
  const Expr* all = nullptr;
  const auto add = [&](const Expr* fact) { all = join(Op::conjunction, all, fact); };
  if (goal->has_fields() && !goal->anchor) {
    const Value* const value = choices_.chance(1, 2) && !floating(goal) ? sole_value(goal) : nullptr;
    if (value) return compare(Op::equal, subject, quote(*value));
    for (std::size_t i = 0; i < goal->parts.size(); ++i) {
      if (goal->kind == Kind::tuple || goal->parts[i] != goal->declared->members[i])
        add(membership(form(selector(goal, i), {subject}), goal->parts[i]));
    }
  }
  for (const Numbers members : {goal->set, goal->among}) {
    const Expr* any = nullptr;
    for (const std::int64_t one : members)
      any = join(Op::disjunction, any, form({Op::equal}, {subject, number(one)}));
    add(any);
  }
  if (goal->range.bounded())
    add(within(goal->kind == Kind::vector ? form({Op::length}, {subject}) : subject, goal->range,
               goal->anchor));
  if (goal->anchor && !goal->is(Kind::integer)) add(compare(Op::equal, subject, mention(goal->anchor)));
  if (goal->only) add(compare(Op::equal, subject, quote(*goal->only)));
  if (goal->except) add(compare(Op::not_equal, subject, quote(*goal->except)));
  return all;
}

const Expr* Builder::within(const Expr* subject, const Range& range, const Anchor* anchor) {
  const auto against = [&](Op op, std::int64_t limit) {
    return compare(op, subject, offset(mention(anchor), limit));
  };
  const auto side = [&](Range::End limit, int outwards, Op weak, Op strict) -> const Expr* {
    if (!limit) return nullptr;
    switch (choices_.choose({12, 6, 1})) {
      case 0: return against(weak, *limit);
      case 1: return against(strict, *limit + outwards);
      default: return form({Op::implication}, {against(Op::not_equal, *limit), against(strict, *limit)});
    }
  };
  if (range.single()) return against(Op::equal, *range.least);
  const Expr* const lower = side(range.least, -1, Op::greater_equal, Op::greater);
  return join(Op::conjunction, lower, side(range.most, 1, Op::less_equal, Op::less));
}

// As it is, with its sides exchanged, or as the complement of its opposite.
const Expr* Builder::compare(Op op, const Expr* left, const Expr* right) {
  struct Relation {
    Op op, mirrored, opposite;
  };
  static constexpr std::array<Relation, 6> relations{{{Op::less_equal, Op::greater_equal, Op::greater},
                                                      {Op::less, Op::greater, Op::greater_equal},
                                                      {Op::greater, Op::less, Op::less_equal},
                                                      {Op::greater_equal, Op::less_equal, Op::less},
                                                      {Op::equal, Op::equal, Op::not_equal},
                                                      {Op::not_equal, Op::not_equal, Op::equal}}};
  const Relation& relation =
      *std::find_if(relations.begin(), relations.end(), [&](const Relation& one) { return one.op == op; });
  switch (choices_.choose({14, 2, 1})) {
    case 0: return form({op}, {left, right});
    case 1: return form({relation.mirrored}, {right, left});
    default: return form({Op::complement}, {form({relation.opposite}, {left, right})});
  }
}

const Expr* Builder::offset(const Expr* term, std::int64_t amount) {
  if (!term) return number(amount);
  return amount == 0 ? term : form({amount > 0 ? Op::add : Op::subtract}, {term, number(std::abs(amount))});
}

const Expr* Builder::mention(const Anchor* anchor) {
  return !anchor ? nullptr : renaming_.first == renaming_.second ? anchor->term : renamed(anchor->term);
}

const Expr* Builder::renamed(const Expr* term) {
  if (const auto* variable = as<Variable>(*term))
    return variable->name == renaming_.first ? use(renaming_.second) : term;
  const auto* whole = as<Operation>(*term);
  if (!whole) return term;
  return node(
      Operation{whole->head, arena().map(whole->operands, [&](const Expr* part) { return renamed(part); })});
}

// Either side may be null.
const Expr* Builder::join(Op op, const Expr* left, const Expr* right) {
  return left && right ? form({op}, {left, right}) : left ? left : right;
}

}  // namespace soundcheck::minisail
