// Patterns, each made to match a model value, and arms.
#include <algorithm>

#include "interpreters/minisail/operations.hpp"
#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

Builder::Shape Builder::variable_pattern(const Goal* type, const Value* model, Matching& matching) {
  Symbol name = matching.name.empty() ? binder_name(matching.hidden) : std::exchange(matching.name, {});
  const auto same = [&](const Binding& other) { return other.name == name; };
  if (std::any_of(frame_.locals.begin() + static_cast<std::ptrdiff_t>(matching.first), frame_.locals.end(),
                  same))
    name = local_name('x');
  if (frame_.global && name.text()[0] != 'g') name = global_name('g');
  if (matching.hidden != Access::immutable && !visible(Access::anchor, Access::immutable).empty() &&
      fault(Fault::shadowing_let)) {
    name = recent(visible(Access::anchor, Access::immutable)).name;
  }
  // A name that hides another is no anchor, since that one may be hidden again.
  const std::vector<Binding> outer = visible();
  const bool hides = std::any_of(outer.begin(), outer.end(), same);
  const Binding bound =
      bind(name, type, model, hides || choices_.chance(1, 4) ? Access::immutable : Access::anchor);
  return {make<Pattern>(Variable{name}), bound.use};
}

// The outermost annotation of a `let` is another form, in which the value is checked.
Builder::Shape Builder::pattern(const Goal* type, const Value* model, Matching& matching, bool outermost) {
  if (common_fault(Fault::foreign_pattern, 2)) {
    const Goal* const other = nearby(type);
    return {structured_pattern(other, sample(other), matching).pattern, nullptr};
  }
  const bool compound = type->kind >= Kind::tuple;
  const unsigned wraps = matching.wrappers_left > 0 ? 1 : 0;
  const bool refutable = !matching.total && type->variable.empty();
  const unsigned structured = type->kind == Kind::record  ? 0
                              : type->kind == Kind::tuple ? 24
                              : !refutable                ? 0
                              : compound                  ? 40
                                                          : 8;
  switch (choices_.choose({10, 3, matching.parts_left > 0 ? structured : 0U, wraps, 2 * wraps})) {
    case 0: return variable_pattern(type, model, matching);
    case 1: return {make<Pattern>(Wildcard{}), nullptr};
    case 2: return structured_pattern(type, model, matching);
    case 3: {
      --matching.wrappers_left;
      const Shape inner = pattern(type, model, matching);
      const Shape name = variable_pattern(type, model, matching);
      return {make<Pattern>(Alias{inner.pattern, as<Variable>(*name.pattern)->name}),
              inner.term ? inner.term : name.term};
    }
    default: break;
  }
  --matching.wrappers_left;
  const bool narrow = !generic(type) && fault(Fault::narrow_pattern);
  const Type* const annotation = this->type(narrow ? excluding(type, model) : wider(type));
  const Shape inner = pattern(type, model, matching);
  return {make<Pattern>(Ascription{annotation, inner.pattern, outermost || choices_.chance(1, 2)}),
          inner.term};
}

Builder::Shape Builder::structured_pattern(const Goal* type, const Value* model, Matching& matching,
                                           bool unsplit) {
  if (!type->variable.empty() || type->kind == Kind::record) return variable_pattern(type, model, matching);
  if ((type->kind == Kind::string || type->kind == Kind::vector) && !unsplit && choices_.chance(1, 2))
    return split_pattern(type, model, matching);
  if (type->kind < Kind::tuple) return {make<Pattern>(literal_of(*model)), quote(*model)};
  --matching.parts_left;
  type = unanchored(type);
  const bool proved = type->only && same_value(*type->only, *model);
  const auto part = [&](const Goal* declared, const Value* value) {
    return pattern(proved ? singleton(declared, value) : declared, value, matching);
  };
  if (type->kind == Kind::list && !model->parts.empty() && choices_.chance(1, 2))
    return destructure({Op::cons},
                       {part(type->parts[0], model->parts[0]), part(widest(type), model->parts[1])});
  std::vector<Shape> parts;
  for (const Value* value : parts_of(type, *model)) {
    const Goal* const declared = part_type(type, *model, parts.size());
    parts.push_back(part(type->kind == Kind::tuple ? without_set(declared) : declared, value));
  }
  if (type->kind != Kind::variant) return destructure(builder_of(type), parts);
  return destructure(builder_of(type, constructor_of(type, *model)), parts);
}

// A vector or a string in pieces, of which at most one has no fixed length.
Builder::Shape Builder::split_pattern(const Goal* type, const Value* model, Matching& matching) {
  const bool text = type->kind == Kind::string;
  const std::size_t length = text ? model->bytes.size() : model->parts.size();
  const Value* const proved = sole_value(type);
  const std::size_t pieces = count(2);
  const std::size_t flexible = choices_.below(pieces + 1);
  std::vector<Shape> parts;
  for (std::size_t start = 0; parts.size() < pieces;) {
    const std::size_t taken =
        parts.size() + 1 == pieces ? length - start : std::min(length - start, choices_.choose({2, 5, 2}));
    const Value* const piece = text ? value_of(arena(), {Kind::string, 0, model->bytes.substr(start, taken)})
                                    : operate(arena(), {Op::vector}, model->parts.drop(start).take(taken));
    start += taken;
    const Goal* known = widest(type);
    if (proved && same_value(*proved, *model)) {
      known = singleton(known, piece);
    } else if (!text && bounds(type).single() && bounds(type).has(static_cast<std::int64_t>(length))) {
      known = keep({.kind = Kind::vector,
                    .parts = type->parts,
                    .reversed = type->reversed,
                    .range = exactly(static_cast<std::int64_t>(taken))});
    }
    // What a piece is known to be follows from all the pieces, so no annotation inside one can say it yet.
    if (constrained(known)) matching.wrappers_left = 0;
    if (parts.size() == flexible || (flexible < pieces && fault(Fault::ambiguous_split))) {
      parts.push_back(variable_pattern(known, piece, matching));
    } else {
      Shape fixed = structured_pattern(known, piece, matching, true);
      if (choices_.chance(1, 5))
        fixed.pattern = make<Pattern>(
            Alias{fixed.pattern, as<Variable>(*variable_pattern(known, piece, matching).pattern)->name});
      parts.push_back(fixed);
    }
  }
  return destructure({text ? Op::append : Op::concat}, parts);
}

Builder::Shape Builder::destructure(const Operator& head, const std::vector<Shape>& parts) {
  const Exprs terms = arena().map(parts, [](const Shape& part) { return part.term; });
  const bool sayable = head.op != Op::append && std::count(terms.begin(), terms.end(), nullptr) == 0;
  if (head.op == Op::vector && order_ == Order::dec) need_order();
  return {
      make<Pattern>(Destructure{head, arena().map(parts, [](const Shape& part) { return part.pattern; })}),
      sayable ? node(Operation{head, terms}) : nullptr};
}

// One that can fail does so if it is not reached, and seldom otherwise.
const Pattern* Builder::let_pattern(const Built& value, Symbol name) {
  Matching matching{frame_.locals.size(), !choices_.chance(1, frame_.repeats ? 12 : 3), Access::reserved,
                    name};
  arrived(name);
  const bool fails = !matching.total && (!live_ || choices_.chance(1, 40));
  const Pattern* const made =
      pattern(value.type, fails ? neighbour(value.type, value.value) : value.value, matching, true).pattern;
  if (live_ && fails && !matches(*made, value.value, matching.first)) fly({JumpKind::exit});
  return made;
}

// Also gives the variables of the pattern their values.
bool Builder::matches(const Pattern& pattern, const Value* value, std::size_t first) {
  const auto give = [&](Symbol name) {
    for (std::size_t i = first; i < frame_.locals.size(); ++i) {
      const Binding& variable = frame_.locals[i];
      // After a fault, a type variable may meet a value of another type.
      const bool foreign = faulted() && generic(variable.type);
      if (variable.name == name && !foreign && admits(variable.type, *value)) values_[variable.slot] = value;
    }
    return true;
  };
  return match(
      pattern.form, [](Wildcard) { return true; },
      [&](const Variable& variable) { return give(variable.name); },
      [&](const Literal& literal) { return same_value(*value_of(arena(), literal), *value); },
      [&](const Alias& alias) { return matches(*alias.pattern, value, first) && give(alias.name); },
      [&](const Ascription& typed) { return matches(*typed.pattern, value, first); },
      [&](const Destructure& whole) {
        const Split pieces = split(arena(), whole, *value);
        return pieces.outcome == Split::Outcome::fits &&
               std::equal(
                   whole.parts.begin(), whole.parts.end(), pieces.parts.begin(),
                   [&](const Pattern* part, const Value* piece) { return matches(*part, piece, first); });
      });
}

// The arms before the chosen one fail narrowly, by their patterns or their guards. With a name for the
// `whole` value, each arm binds that too.
Builder::Cases Builder::arms(const Built& matched, const Goal* goal, unsigned size, Place place,
                             Symbol whole) {
  const bool may_fail = place == Place::handler ? catching_ || !live_ : !live_ && place == Place::arm;
  const std::size_t total = may_fail && choices_.chance(1, 12) ? 0
                            : size < 3 && !rich_               ? 1 + choices_.below(2)
                                                               : count(1);
  const std::size_t chosen = choices_.chance(1, may_fail ? 4 : 100) ? total
                             : total > 0 && choices_.chance(1, 3)   ? choices_.below(total)
                                                                    : total - 1;
  if (total == 0) ++vague_;
  const Value* result = nullptr;
  ListBuilder<Arm> made(arena());
  while (made.size() < total) {
    const std::size_t index = made.size();
    only_if(index <= chosen, [&] {
      const Built taken = arm(matched, goal, size, place, {whole, index == chosen, index + 1 == total}, made);
      if (index == chosen) result = taken.value;
      return taken;
    });
  }
  if (!result && live_) fly({place == Place::handler ? JumpKind::throw_ : JumpKind::exit, matched.value});
  return {made.list(), result ? result : sample(goal)};
}

Builder::Built Builder::arm(const Built& matched, const Goal* goal, unsigned size, Place place,
                            const Turn& turn, ListBuilder<Arm>& made) {
  const Extent extent(*this, place == Place::clause    ? Source::function
                             : place == Place::handler ? Source::attempt
                                                       : Source::arm);
  // Where other values may come, the last arm takes them all.
  const bool sweeps = turn.last && choices_.chance(frame_.repeats ? 7 : 3, 8);
  Matching matching{frame_.locals.size(), sweeps, Access::immutable};
  const Value* const model =
      turn.chosen || choices_.chance(1, 5) ? matched.value : neighbour(matched.type, matched.value);
  Shape shape = turn.chosen || sweeps || !choices_.chance(3, 4)
                    ? pattern(matched.type, model, matching)
                    : structured_pattern(matched.type, model, matching);
  const bool fits = matches(*shape.pattern, matched.value, matching.first);
  const Expr* fact = nullptr;
  Symbol whole = turn.whole;
  if (const Value* proved = sole_value(matched.type);
      proved && !matches(*shape.pattern, proved, frame_.locals.size())) {
    if (choices_.chance(1, 2)) fact = truth(false);
  } else if (shape.term && !is<Variable>(*shape.term) && choices_.chance(1, 4)) {
    if (whole.empty()) whole = bind(local_name('x'), matched.type, matched.value, Access::anchor).name;
    fact = compare(Op::equal, use(whole), shape.term);
  }
  if (!whole.empty())
    shape.pattern = is<Wildcard>(*shape.pattern) ? make<Pattern>(Variable{whole})
                                                 : make<Pattern>(Alias{shape.pattern, whole});
  std::optional<Test> guard;
  if ((live_ && fits && !turn.chosen) || (!sweeps && choices_.chance(1, 5))) {
    only_if(fits, [&] { return (guard = test(size / 4, Place::guard, turn.chosen))->condition; });
  }
  const Built taken = only_if(turn.chosen, [&] {
    const auto rest = [&] {
      position_ = made.size();
      return body(goal, turn.chosen ? size * 3 / 4 : 1 + choices_.below(2), place);
    };
    const Expr* const statement = fact ? claim(fact) : nullptr;
    const Built inner = guard ? given(*guard, true, rest) : rest();
    return statement ? after(statement, inner) : inner;
  });
  made.push({{}, shape.pattern, guard ? std::optional(guard->condition.expr) : std::nullopt, taken.expr});
  return taken;
}

}  // namespace soundcheck::minisail
