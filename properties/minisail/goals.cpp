// Random goals, and the goals that are narrower than one, wider, or near to it.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

std::size_t Builder::count(std::size_t least) {
  return least + (rich_ ? choices_.choose({3, 5, 7, 1}) : choices_.choose({8, 7, 4, 1}));
}

// A program keeps coming back to its base types, so that its variables find uses.
const Goal* Builder::base_goal(unsigned depth, bool unrefined) {
  if (!frame_.witnesses.empty() && choices_.chance(1, 2)) return choices_.pick(frame_.witnesses).type;
  if (depth > 0 && !bases_.empty() && choices_.chance(depth, rich_ ? 12 : 5)) {
    const Goal* const old = choices_.pick(bases_);
    const bool shallow = depth > 1 || old->parts.empty() || old->kind == Kind::record;
    if (shallow && (!unrefined || plain(old))) return old;
  }
  const Goal* const made = new_base(depth, unrefined);
  if (depth == 2 && !generic(made)) bases_.push_back(made);
  return made;
}

const Goal* Builder::new_base(unsigned depth, bool unrefined) {
  const unsigned deep =
      depth * depth * (rich_ && !frame_.declaring ? 10 / std::max(depth * depth, 1U) + 2 : 1);
  constexpr std::array kinds{Kind::integer, Kind::boolean, Kind::unit,      Kind::bit,
                             Kind::string,  Kind::real,    Kind::undefined, Kind::tuple,
                             Kind::list,    Kind::vector,  Kind::record,    Kind::variant};
  const Kind kind =
      kinds.at(choices_.choose({48, 10, 4, 3, 4, 3, 1, 4 * deep, 2 * deep, 2 * deep, 5 * deep, 5 * deep}));
  return base_of_kind(kind, depth, unrefined);
}

const Goal* Builder::base_of_kind(Kind kind, unsigned depth, bool unrefined) {
  switch (kind) {
    case Kind::tuple: {
      ListBuilder<const Goal*> parts(arena());
      for (std::size_t left = count(2); left > 0; --left) parts.push(base_goal(depth - 1, unrefined));
      return keep({kind, parts.list()});
    }
    case Kind::vector:
      if (!choices_.chance(1, 2)) return keep({kind, arena().list({simple(Kind::bit)})});
      [[fallthrough]];
    case Kind::list: return keep({kind, arena().list({base_goal(depth - 1, true)})});
    case Kind::record: return record_goal(depth, unrefined);
    case Kind::variant: return union_goal(depth);
    default: return simple(kind);
  }
}

const Goal* Builder::record_goal(unsigned depth, bool unrefined) {
  if (!records_.empty() && !choices_.chance(1, 3)) {
    const Goal* const old = choices_.pick(records_)->record;
    if (!unrefined || plain(old)) return old;
  }
  return declare_record(depth - 1, unrefined)->record;
}

const Goal* Builder::union_goal(unsigned depth) {
  const Declared* declared = unions_.empty() || choices_.chance(1, 4) ? nullptr : choices_.pick(unions_);
  if (!declared) {
    const std::size_t variables = choices_.choose({rich_ ? 2U : 5U, 5, 4, 2});
    declared = declare_union(global_name('t'), variables, depth - 1);
  }
  const auto argument = [&](Symbol) { return base_goal(depth - 1, true); };
  return keep({Kind::variant, arena().map(declared->variables, argument), declared});
}

const Goal* Builder::narrower(const Goal* goal) {
  if (goal->only || goal->except || (goal->anchor && !goal->is(Kind::integer))) return goal;
  if (!constrained(goal) && choices_.chance(1, goal->is(Kind::integer) ? 8 : 24)) return anchored(goal);
  if (goal->is(Kind::integer)) return narrower_integer(goal);
  Goal made = *goal;
  if (goal->has_fields()) {
    made.parts = arena().map(goal->parts,
                             [&](const Goal* part) { return choices_.chance(2, 3) ? narrower(part) : part; });
    return keep(made);
  }
  const unsigned quotable = generic(goal) ? 0 : 1;
  switch (choices_.choose({12, goal->kind == Kind::vector ? 30U : 0U, 3 * quotable, quotable})) {
    case 0: return goal;
    case 1: {
      const auto length = static_cast<std::int64_t>(length_in(goal->range));
      const std::size_t ends = choices_.below(3);
      if (ends != 1) made.range.least = length;
      if (ends != 2) made.range.most = length;
      return keep(made);
    }
    case 2: return singleton(goal, sample(goal));
    default:
      made.except = sample(goal);
      made.instead = sample(goal);
      return goal->restricted() || same_value(*made.except, *made.instead) ? goal : keep(made);
  }
}

const Goal* Builder::narrower_integer(const Goal* goal) {
  Goal made = *goal;
  if (!goal->set.empty() || !goal->among.empty()) {
    const std::vector<std::int64_t> members = listed(goal);
    if (goal->anchor || members.empty()) return goal;
    const std::int64_t kept = choices_.pick(members);
    ListBuilder<std::int64_t> subset(arena());
    for (const std::int64_t number : members) {
      if (number == kept || choices_.chance(1, 2)) subset.push(number);
    }
    switch (choices_.choose({3, 1, 1})) {
      case 0: return keep({.set = subset.list()});
      case 1: return integer_in(exactly(kept));
      default: (choices_.chance(1, 2) ? made.range.most : made.range.least) = kept; return keep(made);
    }
  }
  const std::int64_t pivot = member(goal->range);
  const unsigned fixed = goal->anchor ? 0 : 1;
  const std::size_t form = choices_.choose({3, 4, 3, 4, 3, 4 * fixed, fixed, goal->restricted() ? 0U : 1U});
  switch (form) {
    case 0: return goal;
    case 1: made.range.least = pivot; break;
    case 2: made.range.most = pivot; break;
    case 3: made.range = {pivot, goal->range.nearest(pivot + choices_.between(1, 3))}; break;
    case 4: made.range = exactly(pivot); break;
    case 7: return keep({.except = integer(pivot), .instead = integer(pivot + 1)});
    default: {
      std::vector<std::int64_t> members{pivot};
      const std::size_t others = count(0);
      for (std::size_t left = others + choices_.below(2); left > 0; --left) {
        const std::int64_t other = goal->range.nearest(pivot + choices_.between(-4, 4));
        if (std::find(members.begin(), members.end(), other) == members.end()) members.push_back(other);
      }
      return keep(form == 5 ? Goal{.set = arena().list(members)} : Goal{.among = arena().list(members)});
    }
  }
  return keep(made);
}

// A goal that is stated in terms of the variables in scope.
const Goal* Builder::anchored(const Goal* base) {
  std::vector<Binding> variables = visible(Access::anchor, Access::anchor);
  if (frame_.declaring) {
    std::erase_if(variables, [&](const Binding& one) {
      const Value* const proved = sole_value(one.type);
      return !same_base(one.type, base) || !proved;
    });
  }
  if (pure() || variables.empty()) return base;
  const Built subject = frame_.declaring ? read(choices_.pick(variables)) : term(base, 1 + choices_.below(3));
  const Value* const proved = sole_value(subject.type);
  Goal made =
      *equal_to({subject.expr, proved ? proved : subject.value, subject.type, !frame_.locals.empty()});
  if (base->is(Kind::integer)) {
    const std::int64_t least = choices_.chance(1, 2) ? choices_.between(-2, 2) : 0;
    made.range =
        choices_.pick(std::array{exactly(least), Range{least}, Range{{}, least}, Range{least, least + 2}});
  }
  return keep(made);
}

const Goal* Builder::wider(const Goal* goal) {
  switch (choices_.choose({6, 1, 2, 2})) {
    case 0: return goal;
    case 1: return widest(goal);
    case 2: return goal->anchor && goal->set.empty() ? without_set(resolved(goal)) : goal;
    default: break;
  }
  if (!goal->is(Kind::integer)) return goal;
  const Range range = bounds(goal);
  return integer_in(choices_.pick(std::array{range, Range{range.least}, Range{{}, range.most}}));
}

// Another base type, which differs in one place.
const Goal* Builder::nearby(const Goal* goal) {
  goal = widest(goal);
  if (!goal->variable.empty() && frame_.witnesses.size() > 1 && choices_.chance(3, 4)) {
    if (const Goal* other = choices_.pick(frame_.witnesses).type; !same_base(other, goal)) return other;
  }
  Goal made = *goal;
  const bool open = !goal->parts.empty() && goal->kind != Kind::record;
  const bool sequence = goal->kind == Kind::list || goal->kind == Kind::vector;
  switch (choices_.choose({2, open ? 10U : 0U, goal->kind == Kind::tuple ? 4U : 0U, sequence ? 2U : 0U,
                           open && goal->parts.size() > 1 ? 2U : 0U, goal->declared ? 4U : 0U})) {
    case 0: break;
    case 1: {
      const std::size_t index = choices_.below(goal->parts.size());
      const Goal* const part = nearby(goal->parts[index]);
      return with_part(goal, index, goal->has_fields() || plain(part) ? part : simple(Kind::unit));
    }
    case 2: {
      std::vector<const Goal*> parts(goal->parts.begin(), goal->parts.end());
      parts.size() > 2 && choices_.chance(1, 2) ? parts.pop_back() : parts.push_back(base_goal(0));
      return keep({Kind::tuple, arena().list(parts)});
    }
    case 3:
      if (goal->kind == Kind::vector && faulted() && choices_.chance(1, 3)) {
        made.reversed = true;
      } else {
        made.kind = goal->kind == Kind::list ? Kind::vector : Kind::list;
      }
      return keep(made);
    case 4:
      made.parts = arena().map(shuffled(goal->parts.size()), [&](std::size_t i) { return goal->parts[i]; });
      if (!same_base(&made, goal)) return keep(made);
      break;
    default: return twin(goal);
  }
  if (goal->is(Kind::integer) && choices_.chance(1, 3)) return simple(Kind::real);
  if (goal->is(Kind::boolean) && choices_.chance(1, 3)) return simple(Kind::bit);
  const Goal* const other = base_goal(choices_.below(2), true);
  return !same_base(other, goal) ? other : simple(goal->is(Kind::integer) ? Kind::boolean : Kind::integer);
}

}  // namespace soundcheck::minisail
