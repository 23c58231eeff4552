// The part of `ClauseBuilder` that turns a production's meaning into calls.
#include <algorithm>

#include "interpreters/ott/clause_builder.hpp"
#include "interpreters/ott/sort_kinds.hpp"

namespace soundcheck::ott {

using Kind = Meaning::Kind;

namespace {

Pattern numeral(Compiler& compiler, const Meaning& meaning, std::int64_t value) {
  return Pattern::of(number_term(compiler.constants(), meaning.sort, value));
}

/// The patterns of a meaning's parts, with its numerals among them.
std::vector<Pattern> with_numerals(Compiler& compiler, const Meaning& meaning, std::vector<Pattern> parts) {
  for (const auto& [place, value] : meaning.numerals)
    parts.insert(parts.begin() + static_cast<std::ptrdiff_t>(place), numeral(compiler, meaning, value));
  return parts;
}

}  // namespace

std::vector<Pattern> ClauseBuilder::terms(const Phrase& phrase, std::span<const std::size_t> parts) {
  std::vector<Pattern> patterns;
  for (const std::size_t part : parts) patterns.push_back(term(phrase.parts[part]));
  return patterns;
}

SortId ClauseBuilder::sort_of_part(const Phrase& phrase, std::size_t part) const {
  return compiler_.signature().sort_of(*compiler_.signature().form(phrase.production).parts[part]);
}

Pattern ClauseBuilder::result_of(const Phrase& phrase) {
  const SortId sort = compiler_.signature().form(phrase.production).sort;
  const Pattern result = Pattern::slot(new_slot(sort));
  calculation(phrase, compiler_.meaning(phrase.production, phrase.span), sort, result);
  return result;
}

void ClauseBuilder::calculation(const Phrase& phrase, const Meaning& meaning, SortId sort, Pattern result) {
  const Signature& signature = compiler_.signature();
  std::vector<Pattern> given = with_numerals(compiler_, meaning, terms(phrase, meaning.parts));
  const auto call = [&](const Predicate& predicate) {
    given.push_back(result);
    add(predicate, std::move(given));
  };
  const auto builtin = [&](Builtin kind, std::vector<Pattern> arguments) {
    Call& made = add(kind, std::move(arguments));
    made.sort = sort;
    made.operation = meaning.operation;
  };
  const auto constant = [&](ProductionId production) {
    Pattern pattern = Pattern::of(adopt(compiler_.constants(), production, {}));
    const std::vector<ProductionId> path = *signature.wrapping(sort, signature.form(production).sort);
    for (std::size_t i = path.size(); i-- > 0;) pattern = Pattern::of(path[i], {pattern});
    return pattern;
  };
  switch (meaning.kind) {
    case Kind::judgement: return call(compiler_.judgement(meaning.judgement));
    case Kind::phrase: return call(compiler_.expansion(phrase.production, meaning));
    case Kind::concatenate:
      return call(given.size() == 1 ? compiler_.concatenation_of_list(sort) : compiler_.concatenation(sort));
    case Kind::plug:
      return call(compiler_.plug(sort_of_part(phrase, meaning.parts[0]),
                                 sort_of_part(phrase, meaning.parts[1]), sort, one_frame));
    case Kind::look_up:
      return builtin(Builtin::look_up, {Pattern::of(tuple_head, {given[1], result}), given[0]});
    case Kind::substitute: {
      Pattern entries = Pattern::of(tuple_head, {given[1], given[2]});
      if (given.size() > 3) entries = Pattern::cons(entries, Pattern::of(nil_head));
      for (std::size_t name = 3; name < given.size(); name += 2)
        entries = Pattern::cons(Pattern::of(tuple_head, {given[name], given[name + 1]}), entries);
      return builtin(Builtin::substitute, {entries, given[0], result});
    }
    case Kind::substitute_all: return builtin(Builtin::substitute, {given[1], given[0], result});
    case Kind::update:
      return builtin(Builtin::update, {given[0], Pattern::of(tuple_head, {given[1], given[2]}), result});
    case Kind::generalise: return builtin(Builtin::generalise, {given[0], given[1], result});
    case Kind::arithmetic: return builtin(Builtin::arithmetic, {given[0], given[1], result});
    case Kind::comparison: {
      const auto [yes, no] = *truth_values(signature, sort);
      return builtin(Builtin::comparison, {given[0], given[1], result, constant(yes), constant(no)});
    }
    default:
      compiler_.definition().refuse(phrase.span, "this stands for a formula, where a phrase is needed");
  }
}

void ClauseBuilder::for_each_formula(const Phrase& phrase) {
  if (phrase.kind != Phrase::Kind::list) return formula(phrase);
  for (const Phrase& segment : phrase.parts) {
    if (segment.kind != Phrase::Kind::range) {
      formula(segment.parts.front());
      continue;
    }
    each(segment.index, extent_of(segment), [&](ClauseBuilder& inner) {
      inner.formula(segment.parts.front());
      return std::optional<Pattern>();
    });
  }
}

void ClauseBuilder::formula(const Phrase& phrase) {
  if (phrase.kind != Phrase::Kind::node)
    compiler_.definition().refuse(phrase.span, "a variable that stands for a formula cannot be run");
  if (const auto judgement = judgement_of(compiler_.definition(), phrase)) {
    std::vector<Pattern> arguments;
    arguments.reserve(phrase.parts.size());
    for (const Phrase& part : phrase.parts) arguments.push_back(term(part));
    return add(compiler_.judgement(*judgement), std::move(arguments));
  }
  const Meaning& meaning = compiler_.meaning(phrase.production, phrase.span);
  meaning.negated ? fails(phrase, &meaning) : holds(phrase, meaning);
}

// With a meaning, the phrase is a denial, and what must fail is that meaning. Without, it is the phrase
// itself.
void ClauseBuilder::fails(const Phrase& phrase, const Meaning* meaning) {
  if (meaning != nullptr && meaning->kind == Kind::all_of && meaning->parts.size() == 1 &&
      phrase.parts[0].kind == Phrase::Kind::node)
    return fails(phrase.parts[0], nullptr);
  if (meaning == nullptr && !judgement_of(compiler_.definition(), phrase)) {
    meaning = &compiler_.meaning(phrase.production, phrase.span);
    if (meaning->negated) return holds(phrase, *meaning);
  }
  if (meaning != nullptr && (meaning->kind == Kind::in_domain || meaning->kind == Kind::free)) {
    std::vector<Pattern> given = terms(phrase, meaning->parts);
    if (meaning->kind == Kind::in_domain) return void(add(Builtin::outside, {given[1], given[0]}));
    return void(
        add(Builtin::not_free, {given[0], Pattern::of(tuple_head, {given.begin() + 1, given.end()})}));
  }
  // A metavariable that is nowhere else in the rule says that there is no such thing.
  ClauseBuilder inner(this);
  for_each_phrase(phrase, [&](const Phrase& each) {
    if (each.kind == Phrase::Kind::variable &&
        occurrences(each.text, phrase) == occurrences(each.text, rule_))
      inner.locals_.insert(key_of(each));
  });
  if (meaning != nullptr && meaning->kind == Kind::equal && inner.locals_.empty())
    return void(add(Builtin::differ, with_numerals(compiler_, *meaning, terms(phrase, meaning->parts))));
  meaning != nullptr ? inner.holds(phrase, *meaning) : inner.formula(phrase);
  std::vector<Pattern> arguments;
  const Predicate& positive = close_cases({&inner, 1}, arguments);
  add(Builtin::negation, std::move(arguments)).predicate = &positive;
}

void ClauseBuilder::holds(const Phrase& phrase, const Meaning& meaning) {
  const auto given = [&] { return with_numerals(compiler_, meaning, terms(phrase, meaning.parts)); };
  const auto either = [&](const auto& compile_case, std::size_t count) {
    std::vector<ClauseBuilder> cases;
    cases.reserve(count);
    for (std::size_t i = 0; i < count; ++i) compile_case(cases.emplace_back(ClauseBuilder(this)), i);
    std::vector<Pattern> arguments;
    const Predicate& predicate = close_cases(cases, arguments);
    add(predicate, std::move(arguments));
  };
  switch (meaning.kind) {
    case Kind::all_of:
      for (const std::size_t part : meaning.parts) for_each_formula(phrase.parts[part]);
      return;
    case Kind::any_of:
      return either([&](ClauseBuilder& inner, std::size_t i) { inner.formula(phrase.parts[i]); },
                    phrase.parts.size());
    case Kind::implication:
      return either(
          [&](ClauseBuilder& inner, std::size_t i) {
            i == 0 ? inner.fails(phrase.parts[0], nullptr) : inner.formula(phrase.parts[1]);
          },
          2);
    case Kind::for_all:
      each(phrase.parts[0].text, extent_of(phrase, meaning), [&](ClauseBuilder& inner) {
        inner.formula(phrase.parts[2]);
        return std::optional<Pattern>();
      });
      return;
    case Kind::exists:
      return either(
          [&](ClauseBuilder& inner, std::size_t) {
            const Extent extent = extent_of(phrase, meaning);
            const Phrase& index = phrase.parts[0];
            inner.locals_.insert(index.text);
            const Pattern marks = inner.items_before({index.text, 0}, extent.first, index.sort);
            inner.add(compiler_.item(),
                      {inner.shared(extent.length, list_sort), marks, Pattern::of(nil_head)});
            inner.formula(phrase.parts[2]);
          },
          1);
    case Kind::equal: return void(add(Builtin::equal, given()));
    case Kind::look_up: {
      const std::vector<Pattern> parts = given();
      const bool whole = parts.size() == 2;
      return void(
          add(Builtin::look_up,
              {whole ? parts[1] : Pattern::of(tuple_head, {parts.begin() + 1, parts.end()}), parts[0]}));
    }
    case Kind::in_domain: {
      const std::vector<Pattern> parts = given();
      return void(add(Builtin::in_domain, {parts[1], parts[0]}));
    }
    case Kind::free: {
      ClauseBuilder inner(this);
      inner.fails(phrase, &meaning);
      std::vector<Pattern> arguments;
      const Predicate& absent = close_cases({&inner, 1}, arguments);
      add(Builtin::negation, std::move(arguments)).predicate = &absent;
      return;
    }
    case Kind::fresh: return void(add(Builtin::fresh, {given()[0], Pattern::of(nil_head)}));
    case Kind::unique: return void(add(Builtin::unique, given()));
    case Kind::distinct: return add(compiler_.distinct(), given());
    case Kind::permutation: return add(compiler_.permutation(sort_of_part(phrase, 0)), given());
    case Kind::indexes: {
      const Phrase& index = phrase.parts[0];
      const Phrase& items = phrase.parts[1];
      const bool is_range = items.parts.size() == 1 && items.parts[0].kind == Phrase::Kind::range;
      const int first = is_range && items.parts[0].bounded ? extent_of(items.parts[0]).first : 1;
      if (index.kind != Phrase::Kind::variable)
        compiler_.definition().refuse(index.span, "an index variable is needed here");
      const Pattern list = term(items);
      const Pattern marks = items_before({key_of(index), 0}, first, index.sort);
      return add(compiler_.item(), {list, marks, Pattern::slot(new_slot(any_sort))});
    }
    case Kind::member: return add(compiler_.member(meaning.sort), given());
    case Kind::made_by: return add(compiler_.programs_in({.roots = meaning.roots}), given());
    case Kind::value: return add(compiler_.values(), given());
    case Kind::instance:
      add(Builtin::instance, given()).sort = sort_of_part(phrase, meaning.parts[1]);
      return;
    case Kind::judgement: return add(compiler_.judgement(meaning.judgement), given());
    case Kind::phrase: return add(compiler_.expansion(phrase.production, meaning), given());
    default: break;
  }
  if (meaning.kind == Kind::comparison && meaning.parts.size() + meaning.numerals.size() == 2) {
    const std::vector<Pattern> parts = given();
    const Pattern yes = Pattern::of(nil_head);
    add(Builtin::comparison, {parts[0], parts[1], yes, yes, Pattern::of(tuple_head)}).operation =
        meaning.operation;
    return;
  }
  Meaning operands = meaning;
  if (!meaning.numerals.empty() && meaning.numerals.back().place == 2) {
    operands.numerals.pop_back();
    return calculation(phrase, operands, meaning.sort,
                       numeral(compiler_, meaning, meaning.numerals.back().value));
  }
  operands.parts.pop_back();
  calculation(phrase, operands, sort_of_part(phrase, meaning.parts.back()),
              term(phrase.parts[meaning.parts.back()]));
}

}  // namespace soundcheck::ott
