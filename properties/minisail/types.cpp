// Goals, and how they are written as types.
#include <string>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

Symbol Builder::fresh(char initial) { return Symbol(initial + std::to_string(++names_)); }

Range Builder::range(bool may_anchor) {
  const std::size_t form = choices_.choose({2, 3, 2, 4});
  if (form == 0) return {};
  const int least = choices_.between(0, 8) - (choices_.chance(1, 3) ? 8 : 0);
  Range made{form == 2 ? std::nullopt : std::optional(least),
             form == 1 ? std::nullopt : std::optional(least + choices_.between(0, 5))};
  std::vector<const Expr*> anchors;
  for (const Fact& fact : facts_) {
    if (may_anchor && fact.access == Access::anchor && fact.type.sort == Sort::integer)
      anchors.push_back(fact.subject);
  }
  if (!anchors.empty() && choices_.chance(2, 5)) made.anchor = choices_.pick(anchors);
  return made;
}

Goal Builder::goal(bool may_anchor) {
  return goal_of(static_cast<Sort>(choices_.choose({36, 4, 2, 9, 8, 7, 6, 5, 4, 4, 2, 2, 1})), may_anchor);
}

Goal Builder::goal_of(Sort sort, bool may_anchor) {
  if (sort == Sort::pair || sort == Sort::point) return {sort, range(may_anchor), range(may_anchor)};
  if (sort == Sort::vector && choices_.chance(4, 5)) {
    const int least = choices_.between(0, 3);
    return {sort,
            {least, choices_.chance(1, 4) ? std::nullopt : std::optional(least + choices_.between(0, 1))}};
  }
  if (sort != Sort::integer) return {sort};
  const Range values = range(may_anchor);
  return {sort, values, {}, values.closed() && !values.anchor && choices_.chance(1, 3)};
}

Goal Builder::other_than(const Goal& goal) {
  const Sort sort = choices_.pick(std::array{Sort::boolean, Sort::integer, Sort::unit, Sort::string});
  return {sort != goal.sort ? sort : Sort::bit};
}

// A vector that may be empty and has no longest length cannot be missed, and gets a plain value of its goal.
Builder::Miss Builder::miss(const Goal& goal) {
  Miss made{goal, goal};
  const auto part = !goal.range.bounded() || (goal.second.bounded() && choices_.chance(1, 2)) ? &Goal::second
                                                                                              : &Goal::range;
  const Range& range = goal.*part;
  const bool below = range.least && (goal.sort != Sort::vector || *range.least > 0);
  if (!below && !range.most) return made;
  const bool above = range.most && (!below || choices_.chance(1, 2));
  const int past = above ? *range.most + 1 : *range.least - 1;
  made.outside.*part = exactly(past, range.anchor);
  (above ? (made.wider.*part).most : (made.wider.*part).least) = past;
  return made;
}

const Expr* Builder::bound(const Expr* anchor, int offset) {
  if (!anchor) return number(offset);
  return offset == 0 ? anchor
                     : operation({offset > 0 ? Op::add : Op::subtract}, {anchor, number(std::abs(offset))});
}

const Expr* Builder::within(const Expr* subject, const Range& range) {
  const auto compare = [&](Op op, int offset) {
    return operation({op}, {subject, bound(range.anchor, offset)});
  };
  const auto side = [&](int limit, int outwards, Op weak, Op strict, Op opposite) {
    switch (choices_.choose({6, 6, 1, 1})) {
      case 0: return compare(weak, limit);
      case 1: return compare(strict, limit + outwards);
      case 2: return operation({Op::complement}, {compare(opposite, limit)});
      default: return operation({Op::implication}, {compare(Op::not_equal, limit), compare(strict, limit)});
    }
  };
  if (range.closed() && *range.least == *range.most) return compare(Op::equal, *range.least);
  if (range.closed() && *range.least + 1 == *range.most) {
    return operation({Op::disjunction}, {compare(Op::equal, *range.least), compare(Op::equal, *range.most)});
  }
  const Expr* const lower =
      range.least ? side(*range.least, -1, Op::greater_equal, Op::greater, Op::less) : nullptr;
  const Expr* const upper =
      range.most ? side(*range.most, 1, Op::less_equal, Op::less, Op::greater) : nullptr;
  if (lower && upper) return operation({Op::conjunction}, {lower, upper});
  return lower ? lower : upper ? upper : node(Literal{Kind::boolean, 1});
}

const Type* Builder::base(Sort sort) {
  const auto simple = [&](Kind kind) { return make<Type>(Primitive{kind}); };
  const auto declared = [&](Library item, std::string_view name, List<const Type*> arguments = {}) {
    need(item);
    return make<Type>(NamedType{Symbol(name), arguments});
  };
  switch (sort) {
    case Sort::integer: return simple(Kind::integer);
    case Sort::boolean: return simple(Kind::boolean);
    case Sort::unit: return simple(Kind::unit);
    case Sort::string: return simple(Kind::string);
    case Sort::bit: return simple(Kind::bit);
    case Sort::real: return simple(Kind::real);
    case Sort::undefined: return simple(Kind::undefined);
    case Sort::vector:
      need(Library::order);
      return make<Type>(
          VectorType{choices_.chance(1, 4) ? Order::by_default : Order::dec, simple(Kind::bit)});
    case Sort::list: return make<Type>(ListType{simple(Kind::integer)});
    case Sort::pair:
      return make<Type>(TupleType{arena_.list({simple(Kind::integer), simple(Kind::integer)})});
    case Sort::point: return declared(Library::point, "point");
    case Sort::shape: return declared(Library::shape, "shape");
    case Sort::option: return declared(Library::option, "option", arena_.list({simple(Kind::integer)}));
  }
  return nullptr;
}

Refined Builder::refined(Symbol binder, const Goal& goal) {
  if (goal.is_set) return {binder, type(goal), within(nullptr, {})};
  const Expr* const self = use(binder);
  if (goal.sort != Sort::pair && goal.sort != Sort::point) {
    return {binder, base(goal.sort),
            within(goal.sort == Sort::vector ? operation({Op::length}, {self}) : self, goal.range)};
  }
  const bool pair = goal.sort == Sort::pair;
  const Expr* const first =
      within(operation(pair ? Operator{Op::project, 1} : named(Op::field, "px"), {self}), goal.range);
  const Expr* const second =
      within(operation(pair ? Operator{Op::project, 2} : named(Op::field, "py"), {self}), goal.second);
  return {binder, base(goal.sort),
          !goal.second.bounded() ? first : operation({Op::conjunction}, {first, second})};
}

const Type* Builder::type(const Goal& goal) {
  const auto& [least, most, anchor] = goal.range;
  if (!goal.refined()) return base(goal.sort);
  if (goal.is_set) {
    ListBuilder<Literal> members(arena_);
    for (int value = *least; value <= *most; ++value) members.push({Kind::integer, value});
    return make<Type>(FiniteSet{members.list()});
  }
  if (goal.sort == Sort::integer && goal.range.closed() && choices_.chance(1, 6)) {
    need(Library::between);
    return make<Type>(
        NamedType{Symbol("between"), {}, arena_.list({bound(anchor, *least), bound(anchor, *most)})});
  }
  if (goal.sort == Sort::integer && least == 0 && !most && !anchor) {
    need(Library::nat);
    return make<Type>(NamedType{Symbol("nat")});
  }
  if (goal.sort == Sort::pair && choices_.chance(1, 3)) {
    return make<Type>(TupleType{arena_.list({type(integer_in(goal.range)), type(integer_in(goal.second))})});
  }
  return make<Type>(refined(Symbol("z"), goal));
}

const Type* Builder::ill_formed(const Goal& goal) {
  const Symbol self("z");
  const auto where = [&](const Expr* constraint) {
    return make<Type>(Refined{self, type(goal), constraint});
  };
  switch (choices_.below(3)) {
    case 0: return where(operation({Op::equal}, {use(self), use(fresh('q'))}));
    case 1: return where(operation({Op::add}, {use(self), number(1)}));
    default: return make<Type>(NamedType{fresh('t')});
  }
}

void Builder::define_shape() {
  line_ = range(false);
  box_ = range(false);
  const Symbol name("shape");
  const auto variants = arena_.list({Labelled{Symbol("Dot"), base(Sort::unit)},
                                     Labelled{Symbol("Line"), type(integer_in(line_))},
                                     Labelled{Symbol("Box"), type({Sort::pair, box_, line_})}});
  if (!choices_.chance(1, 3))
    return types_.push({{}, TypeDef{name, {}, {}, make<Type>(UnionType{{}, variants})}});
  types_.push({{}, ScatteredUnion{{name, {}, {}, make<Type>(UnionType{})}}});
  for (const Labelled& variant : variants) types_.push({{}, UnionClause{name, variant}});
  if (choices_.chance(2, 3)) types_.push({{}, End{name}});
}

void Builder::need(Library item) {
  if (std::exchange(written_.at(static_cast<std::size_t>(item)), true)) return;
  const auto define = [&](std::string_view name, const auto& form, List<Symbol> variables = {},
                          List<Refined> parameters = {}) {
    types_.push({{}, TypeDef{Symbol(name), variables, parameters, make<Type>(form)}});
  };
  const auto members = [&](std::string_view first, const Type* one, std::string_view second,
                           const Type* other) {
    return arena_.list({Labelled{Symbol(first), one}, Labelled{Symbol(second), other}});
  };
  const Type* const integer = base(Sort::integer);
  const Symbol variable("'a");
  const Type* const generic = make<Type>(TypeVariable{variable});
  const Symbol self("z");
  switch (item) {
    case Library::order:
      if (!choices_.fault(Fault::needless_rule)) return types_.push({{}, DefaultOrder{Order::dec}});
      return emit(DefaultOrder{Order::dec});
    case Library::point: return define("point", RecordType{members("px", integer, "py", integer)});
    case Library::segment:
      return define("segment", RecordType{members("start", base(Sort::point), "span", integer)});
    case Library::shape: return define_shape();
    case Library::option:
      return define("option", UnionType{{}, members("None", base(Sort::unit), "Some", generic)},
                    arena_.list({variable}));
    case Library::exception:
      oops_ = range(false);
      return define("exception",
                    UnionType{{}, members("Stop", base(Sort::unit), "Oops", type(integer_in(oops_)))});
    case Library::nat: return define("nat", refined(self, integer_in({0})));
    case Library::between: {
      const auto ends = arena_.list({refined(Symbol("low"), {}), refined(Symbol("high"), {})});
      const Expr* const inside = operation(
          {Op::conjunction},
          {within(use(self), {0, {}, use(ends[0].binder)}), within(use(self), {{}, 0, use(ends[1].binder)})});
      return define("between", Refined{self, integer, inside}, {}, ends);
    }
    default: {
      const Symbol name("identity");
      const Symbol parameter("x");
      const Type* const same =
          make<Type>(Refined{self, generic, operation({Op::equal}, {use(self), use(parameter)})});
      const Expr* const body = choices_.chance(1, 2) ? node(Cast{same, use(parameter)}) : use(parameter);
      types_.push({{},
                   FunctionDef{name, Signature{{parameter, generic, within(nullptr, {})}, same},
                               arena_.list({arm(make<Pattern>(Variable{parameter}), body)})}});
    }
  }
}

}  // namespace soundcheck::minisail
