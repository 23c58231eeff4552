// Typedefs that abbreviate goals. Each is defined for one goal, and serves all others of the same form.
#include <algorithm>
#include <string>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {
namespace {

template <class T>
std::vector<T> rotated(std::vector<T> items, std::size_t by) {
  std::rotate(items.begin(), items.begin() + static_cast<std::ptrdiff_t>(by % items.size()), items.end());
  return items;
}

Symbol parameter_name(std::size_t index) { return Symbol('n' + std::to_string(index + 1)); }

}  // namespace

Builder::Abbreviation Builder::abbreviation(Abbreviation wanted,
                                            const std::function<TypeDef(Abbreviation&)>& define) {
  for (const Abbreviation& old : abbreviations_) {
    const bool same_head = old.model->kind == wanted.model->kind &&
                           old.model->declared == wanted.model->declared &&
                           old.model->reversed == wanted.model->reversed;
    if (old.form == wanted.form && old.arity == wanted.arity &&
        (old.form == Abbreviation::Form::closed ? old.model == wanted.model : same_head)) {
      return old;
    }
  }
  const Override frame(frame_, {.declaring = true});
  wanted.name = global_name('t');
  wanted.rotation = choices_.below(4);
  emit(define(wanted));
  return abbreviations_.emplace_back(wanted);
}

// Null if the form that is drawn does not fit.
const Type* Builder::abbreviated(const Goal* goal) {
  using Form = Abbreviation::Form;
  const bool bare = plain(goal);
  const bool listed = !goal->set.empty() || !goal->among.empty();
  const bool equation = (goal->only || goal->except || (goal->anchor && !goal->is(Kind::integer))) &&
                        !listed && !goal->range.bounded() && plain(widest(goal));
  const bool bounded = goal->range.bounded() && !listed && !goal->only && !goal->except;
  const bool compound = bare && !goal->parts.empty() && goal->kind != Kind::record;
  switch (choices_.choose({2, local(goal) ? 0U : 2U, bare ? 1U : 0U, compound ? 12U : 0U, bounded ? 12U : 0U,
                           equation ? 8U : 0U})) {
    case 0: return nullptr;
    case 1:
      return make<Type>(NamedType{abbreviation({Form::closed, goal, 0}, [&](Abbreviation& made) {
                                    return TypeDef{made.name, {}, {}, spelled_out(goal)};
                                  }).name});
    case 2: {
      const Abbreviation alias =
          abbreviation({Form::identity, simple(Kind::unit), 1}, [&](Abbreviation& made) {
            made.variables = type_variables(1);
            return TypeDef{made.name, made.variables, {}, make<Type>(TypeVariable{made.variables[0]})};
          });
      return applied(alias.name, alias.variables, arena().list({goal}));
    }
    case 3: return structure_alias(goal);
    case 4: return bounds_alias(goal);
    default: return equation_alias(goal);
  }
}

// typedef t = forall 'b, 'a . ('a, 'b), and the like for vectors, lists and unions.
const Type* Builder::structure_alias(const Goal* goal) {
  const Abbreviation alias =
      abbreviation({Abbreviation::Form::structure, goal, goal->parts.size()}, [&](Abbreviation& made) {
        const List<Symbol> variables = type_variables(made.arity);
        made.variables = arena().list(rotated<Symbol>({variables.begin(), variables.end()}, made.rotation));
        Goal body = *goal;
        body.parts = arena().map(variables, [&](Symbol variable) { return variable_goal(variable); });
        return TypeDef{made.name, made.variables, {}, structure(keep(body))};
      });
  return applied(
      alias.name, alias.variables,
      arena().list(rotated<const Goal*>({goal->parts.begin(), goal->parts.end()}, alias.rotation)));
}

// typedef t = forall n1: int, n2: int . {z: int | z >= n1 & z <= n2}, or with one bound, or of a vector's
// length.
const Type* Builder::bounds_alias(const Goal* goal) {
  std::vector<const Expr*> ends;
  std::vector<Op> relations;
  for (const auto& [end, op] :
       {std::pair{goal->range.least, Op::greater_equal}, std::pair{goal->range.most, Op::less_equal}}) {
    if (!end) continue;
    ends.push_back(offset(mention(goal->anchor), *end));
    relations.push_back(op);
  }
  const std::size_t sides = (goal->range.least ? 1U : 0U) + (goal->range.most ? 2U : 0U);
  const Abbreviation alias = abbreviation({Abbreviation::Form::bounds, goal, sides}, [&](Abbreviation& made) {
    const Symbol self("z");
    made.variables = type_variables(goal->parts.size());
    const Goal* base = widest(goal);
    const Expr* subject = use(self);
    if (goal->kind == Kind::vector) {
      base = with_part(base, 0, variable_goal(made.variables[0]));
      subject = form({Op::length}, {subject});
    }
    ListBuilder<Refined> parameters(arena());
    const Expr* all = nullptr;
    for (const Op op : rotated(relations, made.rotation)) {
      const Symbol name = parameter_name(parameters.size());
      parameters.push(parameter(name, simple(Kind::integer)));
      all = join(Op::conjunction, all, compare(op, subject, use(name)));
    }
    return TypeDef{made.name, made.variables, parameters.list(),
                   make<Type>(Refined{self, structure(base), all})};
  });
  return applied(alias.name, alias.variables, goal->parts, arena().list(rotated(ends, alias.rotation)));
}

// typedef t = forall 'a, n1: 'a . {z: 'a | z = n1}, or with !=.
const Type* Builder::equation_alias(const Goal* goal) {
  using Form = Abbreviation::Form;
  const Abbreviation alias = abbreviation(
      {goal->except ? Form::unequal : Form::equal, simple(Kind::unit), 1}, [&](Abbreviation& made) {
        made.variables = type_variables(1);
        const Type* const base = make<Type>(TypeVariable{made.variables[0]});
        const Symbol self("z");
        const Expr* const relation =
            compare(goal->except ? Op::not_equal : Op::equal, use(self), use(parameter_name(0)));
        return TypeDef{made.name, made.variables,
                       arena().list({Refined{parameter_name(0), base, truth(true)}}),
                       make<Type>(Refined{self, base, relation})};
      });
  const Expr* const index =
      goal->anchor ? mention(goal->anchor) : quote(goal->only ? *goal->only : *goal->except);
  return applied(alias.name, alias.variables, arena().list({widest(goal)}), arena().list({index}));
}

// The goal if the fact holds, and otherwise empty. The fact is a constraint, or the argument for a parameter
// that must be true.
const Type* Builder::provided(const Goal* goal, const Expr* fact) {
  if (!plain(goal) || !choices_.chance(1, 10)) return make<Type>(Refined{Symbol("z"), type(goal), fact});
  const Abbreviation alias =
      abbreviation({Abbreviation::Form::holds, simple(Kind::unit), count(1)}, [&](Abbreviation& made) {
        made.variables = type_variables(1);
        ListBuilder<Refined> parameters(arena());
        while (parameters.size() < made.arity) {
          const Symbol name = parameter_name(parameters.size());
          parameters.push({name, make<Type>(Primitive{Kind::boolean}), use(name)});
        }
        return TypeDef{made.name, made.variables, parameters.list(),
                       make<Type>(TypeVariable{made.variables[0]})};
      });
  std::vector<const Expr*> indices(alias.arity, truth(true));
  indices[choices_.below(alias.arity)] = fact;
  return applied(alias.name, alias.variables, arena().list({goal}), arena().list(indices));
}

}  // namespace soundcheck::minisail
