// The part of `Compiler` that writes clauses for what Ott's notations mean.
#include <fmt/core.h>

#include <algorithm>

#include "interpreters/ott/clause_builder.hpp"
#include "interpreters/ott/environments.hpp"
#include "interpreters/ott/sort_kinds.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::ott {
namespace {

const Pattern nil = Pattern::of(nil_head);

Pattern slot(std::size_t index) { return Pattern::slot(static_cast<Slot>(index)); }
Pattern cons(Pattern item, Pattern rest) { return Pattern::cons(std::move(item), std::move(rest)); }
Call call(const Predicate& predicate, std::vector<Pattern> arguments) {
  return {.predicate = &predicate, .arguments = std::move(arguments)};
}

/// A clause whose slots are lists, up to `lists`, and then items.
Clause over_lists(std::size_t lists, std::size_t items, std::vector<Pattern> head,
                  std::vector<Call> body = {}) {
  Clause clause{.head = std::move(head), .body = std::move(body), .slots = std::vector(lists, list_sort)};
  clause.slots.resize(lists + items, any_sort);
  return clause;
}

/// The production with a new slot for each part.
Pattern any_node(const Signature& signature, ProductionId production, Clause& clause) {
  std::vector<Pattern> parts;
  for (const Element* part : signature.form(production).parts) {
    parts.push_back(slot(clause.slots.size()));
    clause.slots.push_back(signature.sort_of(*part));
  }
  return Pattern::of(signature.definition().productions[production].canonical, std::move(parts));
}

Phrase variable_phrase(SortId sort, std::string text) {
  return {.kind = Phrase::Kind::variable, .sort = sort, .text = std::move(text)};
}

}  // namespace

Predicate& Compiler::auxiliary(std::vector<std::size_t> keys) {
  Predicate& predicate = theory_.predicates.emplace_back();
  predicate.keys = std::move(keys);
  return predicate;
}

const Predicate& Compiler::every_item_in(const Element& list) {
  Predicate& every = auxiliary({0});
  Clause more = over_lists(1, 0, {});
  std::vector<Pattern> fields;
  for (const Element* field : parts_of(list.item)) {
    fields.push_back(slot(more.slots.size()));
    more.slots.push_back(signature().sort_of(*field));
    if (more.slots.back() != field->sort) more.body.push_back(call(member(field->sort), {fields.back()}));
  }
  more.head = {cons(fields.size() == 1 ? fields.front() : Pattern::of(tuple_head, fields), slot(0))};
  more.body.push_back(call(every, {slot(0)}));
  every.clauses = {over_lists(0, 0, {nil}), std::move(more)};
  return every;
}

const Predicate& Compiler::member(SortId subgrammar) {
  return derived({"member", subgrammar, 0}, {0}, [&](Predicate& predicate) {
    for (const ProductionId production : signature().constructors(subgrammar)) {
      Clause clause;
      clause.head = {any_node(signature(), production, clause)};
      const auto& parts = signature().form(production).parts;
      for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts[i]->kind == Element::Kind::list) {
          clause.body.push_back(call(every_item_in(*parts[i]), {slot(i)}));
        } else if (definition().top(parts[i]->sort) != parts[i]->sort) {
          clause.body.push_back(call(member(parts[i]->sort), {slot(i)}));
        }
      }
      predicate.clauses.push_back(std::move(clause));
    }
  });
}

const Predicate& Compiler::values() {
  return derived({"values", 0, 0}, {0}, [&](Predicate& predicate) {
    predicate.clauses = {
        {.head = {slot(0)}, .body = {call(programs_in(values_), {slot(0)})}, .slots = {program_}}};
  });
}

const Predicate& Compiler::programs_in(const ProgramSet& set) {
  Predicate& predicate = auxiliary({0});
  const auto include = [&](const Predicate& part) {
    predicate.clauses.push_back({.head = {slot(0)}, .body = {call(part, {slot(0)})}, .slots = {program_}});
  };
  for (const SortId subgrammar : set.subgrammars) include(member(subgrammar));
  for (const JudgementId id : set.judgements) include(judgement(id));
  for (const ProductionId root : set.roots) {
    Clause& clause = predicate.clauses.emplace_back();
    clause.head = {any_node(signature(), root, clause)};
  }
  for (const Phrase& pattern : set.patterns) {
    const ParsedRule alone{{}, pattern};
    ClauseBuilder builder(*this, alone);
    Pattern head = builder.term(pattern);
    predicate.clauses.push_back(builder.finish({std::move(head)}));
  }
  return predicate;
}

const Predicate& Compiler::append() {
  return derived({"append", 0, 0}, {0, 2}, [&](Predicate& self) {
    self.clauses = {over_lists(1, 0, {nil, slot(0), slot(0)}),
                    over_lists(3, 1, {cons(slot(3), slot(0)), slot(1), cons(slot(3), slot(2))},
                               {call(self, {slot(0), slot(1), slot(2)})})};
  });
}

const Predicate& Compiler::item() {
  return derived({"item", 0, 0}, {0, 1}, [&](Predicate& self) {
    self.clauses = {over_lists(1, 1, {cons(slot(1), slot(0)), nil, slot(1)}),
                    over_lists(2, 2, {cons(slot(2), slot(0)), cons(nil, slot(1)), slot(3)},
                               {call(self, {slot(0), slot(1), slot(3)})})};
  });
}

const Predicate& Compiler::distinct() {
  return derived({"distinct", 0, 0}, {0}, [&](Predicate& self) {
    Predicate& lacks = auxiliary({0});
    const Call differ{.builtin = Builtin::differ, .arguments = {slot(1), slot(2)}};
    lacks.clauses = {over_lists(0, 1, {nil, slot(0)}), over_lists(1, 2, {cons(slot(1), slot(0)), slot(2)},
                                                                  {differ, call(lacks, {slot(0), slot(2)})})};
    self.clauses = {
        over_lists(0, 0, {nil}),
        over_lists(1, 1, {cons(slot(1), slot(0))}, {call(lacks, {slot(0), slot(1)}), call(self, {slot(0)})})};
  });
}

const Predicate& Compiler::permutation(SortId sort) {
  return derived({"permutation", sort, 0}, {0, 1}, [&](Predicate& self) {
    if (sort != list_sort) {
      for (const ProductionId production : signature().constructors(sort)) {
        const auto& parts = signature().form(production).parts;
        if (parts.size() != 1 || parts[0]->kind != Element::Kind::list) continue;
        self.clauses.push_back(
            over_lists(2, 0, {Pattern::of(production, {slot(0)}), Pattern::of(production, {slot(1)})},
                       {call(permutation(list_sort), {slot(0), slot(1)})}));
      }
      return;
    }
    Predicate& as_long = auxiliary({0, 1});
    as_long.clauses = {over_lists(0, 0, {nil, nil}),
                       over_lists(2, 2, {cons(slot(2), slot(0)), cons(slot(3), slot(1))},
                                  {call(as_long, {slot(0), slot(1)})})};
    // (list, one of its items, the others)
    Predicate& takes = auxiliary({0});
    takes.clauses = {over_lists(1, 1, {cons(slot(1), slot(0)), slot(1), slot(0)}),
                     over_lists(2, 2, {cons(slot(2), slot(0)), slot(3), cons(slot(2), slot(1))},
                                {call(takes, {slot(0), slot(3), slot(1)})})};
    Predicate& reorders = auxiliary({0});
    reorders.clauses = {over_lists(0, 0, {nil, nil}), over_lists(3, 1, {cons(slot(3), slot(0)), slot(1)},
                                                                 {call(takes, {slot(1), slot(3), slot(2)}),
                                                                  call(reorders, {slot(0), slot(2)})})};
    self.clauses = {over_lists(2, 0, {slot(0), slot(1)},
                               {call(as_long, {slot(0), slot(1)}), call(reorders, {slot(0), slot(1)})})};
  });
}

// The entries of `G , x : T` are added on the right, so it is the right operand that is taken apart.
const Predicate& Compiler::concatenation(SortId sort) {
  return derived({"concatenation", sort, 0}, {}, [&](Predicate& self) {
    std::size_t taken = 1;
    for (const ProductionId production : signature().constructors(sort)) {
      Clause clause{.slots = {sort, sort}};
      const Pattern node = any_node(signature(), production, clause);
      const auto rest = std::find(clause.slots.begin() + 2, clause.slots.end(), sort);
      if (rest == clause.slots.end()) {
        if (clause.slots != std::vector{sort, sort, list_sort}) continue;
        const auto of = [&](std::size_t list) { return Pattern::of(production, {slot(list)}); };
        self.clauses.push_back(
            over_lists(3, 0, {of(0), of(1), of(2)}, {call(append(), {slot(0), slot(1), slot(2)})}));
        continue;
      }
      const auto at = static_cast<std::size_t>(rest - clause.slots.begin());
      taken = at == 2 ? 1 : 0;
      Pattern whole = node;
      whole.parts[at - 2] = slot(1);
      clause.head = {slot(0), slot(0), whole};
      clause.head[taken] = node;
      clause.body = {call(self, {slot(0), slot(0), slot(1)})};
      clause.body[0].arguments[taken] = slot(at);
      self.keys = {taken, 2};
      self.clauses.push_back(std::move(clause));
    }
    const ProductionId empty = *empty_production(signature(), sort);
    if (!signature().form(empty).parts.empty()) return;
    Clause base{.head = {slot(0), slot(0), slot(0)}, .slots = {sort}};
    base.head[taken] = Pattern::of(empty);
    self.clauses.insert(self.clauses.begin(), std::move(base));
  });
}

const Predicate& Compiler::concatenation_of_list(SortId sort) {
  return derived({"concatenation of list", sort, 0}, {0}, [&](Predicate& self) {
    const ProductionId empty = *empty_production(signature(), sort);
    self.clauses = {
        {.head = {nil, Pattern::of(empty, std::vector(signature().form(empty).parts.size(), nil))}},
        {.head = {cons(slot(1), slot(0)), slot(3)},
         .body = {call(self, {slot(0), slot(2)}), call(concatenation(sort), {slot(1), slot(2), slot(3)})},
         .slots = {list_sort, sort, sort, sort}}};
  });
}

// A production of contexts, with a variable for its hole or its inner context, is read as a phrase of the
// whole.
void Compiler::add_context_clause(Predicate& predicate, ProductionId id, SortId hole, SortId whole,
                                  bool one_frame) {
  const Production& production = definition().productions[id];
  const auto root = [&](SortId sort) { return definition().sorts[sort].roots.front(); };
  const auto is_index = [](const Sort& sort) { return sort.kind == Sort::Kind::index; };
  std::size_t count = 10;
  std::string text;
  Phrase context{.production = id};
  std::optional<std::size_t> inner;
  for (const Element& element : production.elements) {
    if (element.kind == Element::Kind::list) {
      const auto& indices = std::ranges::find_if(definition().sorts, is_index)->roots;
      const std::string& index = indices.front();
      Phrase range{.kind = Phrase::Kind::range, .index = index, .last = {index, static_cast<int>(++count)}};
      text += " </";
      for (const Element& field : element.item) {
        if (field.kind == Element::Kind::terminal) {
          text += " " + field.text;
          continue;
        }
        const std::string stem = fmt::format("{}{}", root(field.sort), ++count);
        range.parts.push_back(variable_phrase(field.sort, stem + "#"));
        range.parts.back().indices = {{index, 0}};
        text += fmt::format(" {}{}", stem, index);
      }
      text += fmt::format(" // {} />", index);
      context.parts.push_back({.kind = Phrase::Kind::list, .parts = {range}});
    } else if (is_hole(element)) {
      text += fmt::format(" {}0", root(hole));
    } else if (element.kind == Element::Kind::terminal) {
      text += " " + element.text;
    } else {
      const bool is_inner = is_context(signature(), element.sort);
      if (is_inner) inner = context.parts.size();
      context.parts.push_back(
          variable_phrase(element.sort, fmt::format("{}{}", root(element.sort), ++count)));
      text += " " + (is_inner ? root(whole) + "1" : context.parts.back().text);
    }
  }
  std::vector<Phrase> readings;
  try {
    readings = signature().notation().readings(text, whole);
  } catch (const SyntaxError&) {
    readings.clear();
  }
  if (readings.size() != 1)
    definition().refuse(production.span,
                        fmt::format("with its hole filled, this is not one phrase of {}", root(whole)));

  // Each range has a length of its own.
  Phrase& filled = readings.front();
  std::vector<Index> lengths;
  for (const Phrase& part : context.parts) {
    if (part.kind == Phrase::Kind::list) lengths.push_back(part.parts[0].last);
  }
  std::size_t next = 0;
  const auto bound = [&](const auto& self, Phrase& phrase) -> void {
    phrase.span = production.span;
    if (phrase.kind == Phrase::Kind::range) {
      phrase.bounded = true;
      phrase.first = {};
      phrase.last = lengths[next++];
    }
    for (Phrase& part : phrase.parts) self(self, part);
  };
  bound(bound, filled);

  const ParsedRule both{{context}, filled};
  ClauseBuilder builder(*this, both);
  const Pattern outside = builder.term(filled);
  const Pattern shape = builder.term(context);
  const Pattern content = builder.term(variable_phrase(hole, root(hole) + "0"));
  if (inner) {
    const SortId sort = context.parts[*inner].sort;
    const Pattern rest = builder.term(variable_phrase(whole, root(whole) + "1"));
    const auto& cases = signature().constructors(sort);
    const auto only_hole = std::ranges::find_if(
        cases, [&](ProductionId each) { return is_hole(definition().productions[each]); });
    if (one_frame && sort == production.sort && only_hole != cases.end()) {
      builder.add(Builtin::equal, {Pattern::of(tuple_head, {shape.parts[*inner], rest}),
                                   Pattern::of(tuple_head, {Pattern::of(*only_hole), content})});
    } else {
      builder.add(plug(sort, hole, whole, false), {shape.parts[*inner], content, rest});
    }
  }
  predicate.clauses.push_back(builder.finish({shape, content, outside}));
}

const Predicate& Compiler::plug(SortId context, SortId hole, SortId whole, bool one_frame) {
  return derived({one_frame ? "frame" : "plug", context, hole}, {0, 2}, [&](Predicate& self) {
    for (const ProductionId production : signature().constructors(context)) {
      if (!is_hole(definition().productions[production])) {
        add_context_clause(self, production, hole, whole, one_frame);
      } else if (!one_frame) {
        self.clauses.push_back({.head = {Pattern::of(production), slot(0), slot(0)}, .slots = {hole}});
      }
    }
  });
}

const Predicate& Compiler::or_same(JudgementId relation, SortId sort) {
  Clause related;
  related.head = any_node(signature(), definition().judgements[relation].form, related).parts;
  Clause same = related;
  const auto first = static_cast<std::size_t>(std::ranges::find(same.slots, sort) - same.slots.begin());
  std::ranges::replace_if(
      same.head, [&](const Pattern& part) { return same.slots[part.index] == sort; }, slot(first));
  related.body = {call(judgement(relation), related.head)};
  Predicate& either = auxiliary({});
  either.clauses = {std::move(same), std::move(related)};
  return either;
}

const Predicate& Compiler::expansion(ProductionId production, const Meaning& meaning) {
  return derived({"expansion", production, 0}, {}, [&](Predicate& self) {
    const Form& form = signature().form(production);
    ParsedRule rule{{}, meaning.phrase};
    for (const Element* part : form.parts) rule.premises.push_back(variable_phrase(part->sort, part->text));
    ClauseBuilder builder(*this, rule);
    std::vector<Pattern> head;
    head.reserve(rule.premises.size() + 1);
    for (const Phrase& part : rule.premises) head.push_back(builder.term(part));
    if (signature().is_grammar(form.sort)) {
      head.push_back(builder.term(meaning.phrase));
    } else {
      builder.formula(meaning.phrase);
    }
    self.clauses.push_back(builder.finish(std::move(head)));
  });
}

}  // namespace soundcheck::ott
