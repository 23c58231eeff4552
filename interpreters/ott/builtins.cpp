// The part of `Solver` that gives the built-in meanings. Each either decides its goal or waits for an
// unknown.
#include <algorithm>
#include <limits>

#include "interpreters/ott/environments.hpp"
#include "interpreters/ott/schemes.hpp"
#include "interpreters/ott/solver.hpp"

namespace soundcheck::ott {
namespace {

constexpr std::size_t most_abstractions = 6;

/// Empty where the result is too large for us, or is one on which provers differ.
std::optional<std::int64_t> calculated(Operator operation, std::int64_t left, std::int64_t right) {
  std::int64_t result = 0;
  const auto unless = [&](bool overflow) { return overflow ? std::nullopt : std::optional(result); };
  switch (operation) {
    case Operator::plus: return unless(__builtin_add_overflow(left, right, &result));
    case Operator::minus: return unless(__builtin_sub_overflow(left, right, &result));
    case Operator::monus: return left < right ? 0 : unless(__builtin_sub_overflow(left, right, &result));
    case Operator::times: return unless(__builtin_mul_overflow(left, right, &result));
    case Operator::divide:
    case Operator::modulo:
      if (right == 0 || left == std::numeric_limits<std::int64_t>::min()) return std::nullopt;
      return operation == Operator::divide ? left / right : left % right;
    case Operator::less: return left < right ? 1 : 0;
    case Operator::at_most: return left <= right ? 1 : 0;
    case Operator::equal: return left == right ? 1 : 0;
    case Operator::unequal: return left != right ? 1 : 0;
  }
  return std::nullopt;
}

const Term* key_in(const Signature& signature, const Term* entry) {
  return unwrapped(entry->part[key_of(signature, entry).value_or(0)]);
}

}  // namespace

bool Solver::builtin(const Goal& goal) {
  switch (goal.call->builtin) {
    case Builtin::none: break;
    case Builtin::equal: return terms_.unify(goal.arguments[0], goal.arguments[1]);
    case Builtin::differ: return differ(goal);
    case Builtin::negation: return negation(goal);
    case Builtin::substitute: return substitute(goal);
    case Builtin::swap: return swap(goal);
    case Builtin::look_up:
    case Builtin::in_domain: return look_up(goal);
    case Builtin::outside:
    case Builtin::not_free:
    case Builtin::fresh: return absent(goal);
    case Builtin::unique: return unique(goal);
    case Builtin::update: return update(goal);
    case Builtin::arithmetic:
    case Builtin::comparison: return calculate(goal);
    case Builtin::position: return position(goal);
    case Builtin::generalise:
      return terms_.unify(goal.arguments[2],
                          generalised(terms_, goal.call->sort, goal.arguments[0], goal.arguments[1]));
    case Builtin::instance: {
      const Term* blocker = nullptr;
      const Term* const type = instantiated(terms_, goal.arguments[0], goal.call->sort, blocker);
      return type != nullptr ? terms_.unify(type, goal.arguments[1]) : wait(goal, blocker);
    }
    case Builtin::settle: return settle(goal);
    case Builtin::one_of: return one_of(goal, goal.arguments[0], {goal.terms, goal.untried});
    case Builtin::leave: return leave(*goal.frame);
    case Builtin::arrive: return arrive(goal);
    case Builtin::commit: choices_.resize(std::min<std::size_t>(choices_.size(), goal.untried)); return true;
    case Builtin::refute:
      if (!goal.frame->answered) refuted_.push_back(goal.frame->goal);
      return false;
    case Builtin::give_up: return cut_short(goal);
  }
  return false;
}

bool Solver::differ(const Goal& goal) {
  const Mark start = mark();
  const std::uint32_t serial = terms_.serial();
  const bool may_be_equal = terms_.unify(goal.arguments[0], goal.arguments[1]);
  const Term* const unknown = terms_.older_bound(start.trail, serial);
  const Term* const other = unknown != nullptr && unknown->value->unknown() ? unknown->value : nullptr;
  restore(start);
  return !may_be_equal || (unknown != nullptr && wait(goal, unknown, other));
}

// Negation as failure. It is sound only if the proof, or its absence, does not depend on what is unknown.
bool Solver::negation(const Goal& goal) {
  const Mark start = mark();
  const std::uint32_t serial = terms_.serial();
  const std::size_t floor = choices_.size();
  Goal& positive = copy(goal, nullptr);
  positive.call = &goal.call->predicate->query;
  positive.forced = false;
  positive.level = static_cast<std::uint16_t>(goal.level + 1);

  const Goal* const rest = std::exchange(goals_, &positive);
  Guide* const guide = std::exchange(guide_, nullptr);
  const std::size_t outer = std::exchange(first_waiting_, waiting_.size());
  const std::uint32_t furthest = std::exchange(furthest_, UINT32_MAX);
  const bool was_cut = std::exchange(cut_, false);
  const bool proved = run(floor);
  const bool unsure = std::exchange(cut_, was_cut) && !proved;
  const Term* blocker = proved ? terms_.older_bound(start.trail, serial) : nullptr;
  const Term* const other = blocker != nullptr && blocker->value->unknown() ? blocker->value : nullptr;
  choices_.resize(floor);
  restore(start);
  goals_ = rest;
  guide_ = guide;
  first_waiting_ = outer;
  furthest_ = furthest;

  if (unsure) {
    entries_.clear();
    for (const Term* argument : goal.given()) terms_.find_unknowns(argument, entries_);
    if (entries_.empty()) return cut_short(goal);
    blocker = entries_.front();
  }
  return blocker != nullptr ? wait(goal, blocker, other) : !proved;
}

bool Solver::substitute(const Goal& goal) {
  const Signature& signature = terms_.signature();
  entries_.clear();
  if (const Term* const hidden = find_entries(terms_, goal.arguments[0], entries_)) return wait(goal, hidden);
  ListBuilder<Replacement> replacements(terms_.arena());
  for (const Term* entry : entries_) {
    const Term* const contents = contents_of(terms_, entry);
    const Term* const name = unwrapped(contents->part[0]);
    if (name->unknown() && !goal.forced) return wait(goal, name);
    // It is the name of a binder that nothing has fixed, so one new name is as good as another.
    if (name->unknown() && !terms_.unify(name, terms_.new_name(name->head))) return false;
    replacements.push({actual(name), contents->part[contents->arity - 1]});
  }
  const Term* const phrase = goal.argument(1);
  const Term* const result = goal.argument(2);
  const bool is_variable = phrase->kind == Term::Kind::compound && phrase->head < tuple_head &&
                           signature.form(phrase->head).variable;
  const Term* const blocker = is_variable ? unwrapped(phrase) : phrase;
  const auto may_be_there = [&](const Replacement& each) {
    return signature.reaches(signature.sort_of(phrase), each.name->head);
  };
  if (!blocker->unknown() || std::ranges::none_of(replacements.items(), may_be_there))
    return terms_.unify(result, terms_.substituted(replacements.items(), phrase));
  if (!goal.forced || !phrase->unknown()) return wait(goal, blocker, result->unknown() ? result : nullptr);

  // Nothing says what the phrase is. It may be the result itself, or the result with a variable wherever it
  // has
  // some one part. Other mixtures are not tried.
  or_else(&helper(Builtin::give_up, goal, nullptr));
  ListBuilder<const Term*> guesses(terms_.arena());
  std::vector<const Term*> given;
  for (const Replacement& each : replacements.items()) given.push_back(each.value);
  const Term* const values = terms_.make(tuple_head, given);
  for (const Replacement& each : replacements.items())
    goals_ = &helper(Builtin::not_free, goal, goals_, {each.name, result});
  guesses.push(terms_.make(tuple_head, {result, values, result}));
  for (std::size_t i = 0; i < given.size(); ++i) {
    const Replacement& each = replacements.items()[i];
    const SortId sort = signature.sort_of(actual(each.value));
    const Term* const variable = terms_.wrapped(sort, each.name);
    std::vector<const Term*> parts;
    if (variable != nullptr) terms_.find_parts(result, sort, most_abstractions, parts);
    for (const Term* part : parts) {
      // A binder in the result may capture the variable, or be what the part refers to.
      const Term* const body = terms_.replaced(part, variable, result);
      const Replacement back{each.name, part};
      if (!terms_.identical(terms_.substituted({&back, 1}, body, true), result)) continue;
      given[i] = part;
      guesses.push(terms_.make(tuple_head, {body, terms_.make(tuple_head, given), result}));
    }
    given[i] = each.value;
  }
  return one_of(goal, terms_.make(tuple_head, {phrase, values, result}), guesses.items());
}

bool Solver::swap(const Goal& goal) {
  const Term* const phrase = goal.argument(2);
  const Term* const result = goal.argument(3);
  const auto swapped = [&](const Term* term) {
    return terms_.swapped(goal.arguments[0], goal.arguments[1], term);
  };
  if (!phrase->unknown()) return terms_.unify(result, swapped(phrase));
  if (!result->unknown()) return terms_.unify(phrase, swapped(result));
  if (!goal.forced) return wait(goal, phrase, result);
  // Both may be a phrase that has neither name.
  or_else(&helper(Builtin::give_up, goal, nullptr));
  return terms_.unify(phrase, result);
}

// The newest entry for a key hides the others.
bool Solver::look_up(const Goal& goal) {
  const Signature& signature = terms_.signature();
  const bool key_alone = goal.call->builtin == Builtin::in_domain;
  const Term* const sought = goal.argument(0);
  if (!key_alone && sought->unknown()) return wait(goal, sought);
  const Term* const wanted = key_alone ? terms_.make(tuple_head, {sought}) : contents_of(terms_, sought);
  const Term* const key = unwrapped(wanted->part[0]);
  const auto key_sort = signature.atom_of(key->head);

  entries_.clear();
  const Term* const hidden = find_entries(terms_, goal.arguments[1], entries_);
  ListBuilder<const Term*> visible(terms_.arena());
  for (const Term* entry : entries_) {
    const Term* const own = key_in(signature, entry);
    if (signature.atom_of(own->head) != key_sort) continue;
    if (!key->unknown() && !own->unknown() && !same_atom(own, key)) continue;
    if (own->unknown() && own != key) return wait(goal, own);
    const Term* contents = contents_of(terms_, entry);
    if (key_alone) contents = terms_.make(tuple_head, {contents->part[0]});
    if (!alike(signature, wanted, contents)) continue;
    if (!sought->is(tuple_head) && !key_alone && entry->head != sought->head && entry->head < tuple_head &&
        signature.sort_of(entry) == signature.sort_of(sought))
      continue;
    if (!key->unknown() || own == key) return terms_.unify(wanted, contents);
    const auto hides_it = [&](const Term* newer) { return same_atom(unwrapped(newer->part[0]), own); };
    if (std::ranges::none_of(visible.items(), hides_it)) visible.push(contents);
  }
  if (hidden != nullptr) return wait(goal, hidden);
  return one_of(goal, wanted, visible.items());
}

bool Solver::absent(const Goal& goal) {
  const Signature& signature = terms_.signature();
  const Term* const name = unwrapped(goal.arguments[0]);
  if (name->unknown()) {
    if (!goal.forced) return wait(goal, name);
    // One fresh name is as good as another. It avoids all of the goal that this rule was used for.
    const Term* const avoided[] = {goal.arguments[1], terms_.make(tuple_head, goal.frame->goal->given())};
    goals_ = &copy(goal, goals_);
    return terms_.unify(
        name, terms_.wrapped(name->head, terms_.fresh_name(*signature.atom_of(name->head), avoided)));
  }
  if (goal.call->builtin == Builtin::fresh) return true;
  entries_.clear();
  if (goal.call->builtin == Builtin::outside) {
    const Term* blocker = find_entries(terms_, goal.arguments[1], entries_);
    for (const Term* entry : entries_) {
      const Term* const key = key_in(signature, entry);
      if (same_atom(key, name)) return false;
      if (key->unknown()) blocker = key;
    }
    return blocker == nullptr || wait(goal, blocker);
  }
  if (terms_.occurs_free(name, goal.arguments[1])) return false;
  terms_.find_unknowns(goal.arguments[1], entries_);
  const auto blocker = std::ranges::find_if(
      entries_, [&](const Term* each) { return signature.reaches(each->head, name->head); });
  // An unknown that nothing constrains can be a phrase without the name.
  return blocker == entries_.end() || goal.forced || wait(goal, *blocker);
}

bool Solver::unique(const Goal& goal) {
  entries_.clear();
  if (const Term* const hidden = find_entries(terms_, goal.arguments[0], entries_)) return wait(goal, hidden);
  std::uint32_t seen = 0;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const Term* const key = entries_[i] = key_in(terms_.signature(), entries_[i]);
    if (key->unknown()) return wait(goal, key);
    for (std::size_t earlier = 0; (seen & key->names) == key->names && earlier < i; ++earlier) {
      if (same_atom(key, entries_[earlier])) return false;
    }
    seen |= key->names;
  }
  return true;
}

// The entry takes the place of the newest one for its key, or else is added.
bool Solver::update(const Goal& goal) {
  const Signature& signature = terms_.signature();
  const Term* const contents = goal.argument(1);
  const Term* const key = unwrapped(contents->part[0]);
  if (key->unknown()) return wait(goal, key);
  const Term* const environment = terms_.resolved(goal.arguments[0]);
  entries_.clear();
  if (const Term* const hidden = find_entries(terms_, environment, entries_)) return wait(goal, hidden);
  const auto old = std::ranges::find_if(
      entries_, [&](const Term* each) { return same_atom(key_in(signature, each), key); });
  const Term* entry = nullptr;
  const Term* const result =
      old != entries_.end() ? reopened(terms_, environment, *old, entry)
                            : extended(terms_, extensions_of(signature, goal.call->sort, key->head).front(),
                                       environment, key, entry);
  return terms_.unify(contents_of(terms_, entry), contents) && terms_.unify(goal.arguments[2], result);
}

bool Solver::calculate(const Goal& goal) {
  const Term* const left = unwrapped(goal.arguments[0]);
  const Term* const right = unwrapped(goal.arguments[1]);
  if (left->unknown() || right->unknown()) return wait(goal, left->unknown() ? left : right);
  if (left->kind != Term::Kind::number || right->kind != Term::Kind::number) return false;
  const std::optional<std::int64_t> value = calculated(goal.call->operation, left->number, right->number);
  if (!value) return cut_short(goal);
  const Term* const result = goal.call->builtin == Builtin::comparison
                                 ? goal.arguments[*value != 0 ? 3 : 4]
                                 : terms_.wrapped(goal.call->sort, terms_.number(left->head, *value));
  return terms_.unify(goal.arguments[2], result);
}

bool Solver::position(const Goal& goal) {
  const std::int64_t first = goal.argument(1)->number;
  const Term* const index = goal.argument(2);
  std::int64_t count = 0;
  const Term* const end = for_each_item(goal.arguments[0], [&](const Term*) { ++count; });
  if (!end->unknown()) return terms_.unify(index, terms_.number(index->head, first + count));
  if (index->unknown()) return wait(goal, end, index);
  if (index->number < first + count) return false;
  const Term* const mark = terms_.list({});
  const Term* rest = mark;
  for (; first + count < index->number; ++count) {
    terms_.spend();
    rest = terms_.make(cons_head, {mark, rest});
  }
  return terms_.unify(end, rest);
}

}  // namespace soundcheck::ott
