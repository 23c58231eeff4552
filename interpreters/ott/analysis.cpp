#include "interpreters/ott/analysis.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <vector>

#include "interpreters/ott/redexes.hpp"

namespace soundcheck::ott {
namespace {

using Slots = std::set<Slot>;

template <class Visit>
void for_each_pattern(Pattern& pattern, const Visit& visit, bool under_binder, const Signature& signature) {
  const bool binds = pattern.kind == Pattern::Kind::compound && pattern.index < tuple_head &&
                     !signature.form(pattern.index).binders.empty();
  if (binds) visit(pattern, under_binder);
  for (Pattern& part : pattern.parts) for_each_pattern(part, visit, under_binder || binds, signature);
}

bool uses_any(const Pattern& pattern, std::span<const ProductionId> productions) {
  return (pattern.is_node() && std::ranges::count(productions, pattern.index) > 0) ||
         std::ranges::any_of(pattern.parts, [&](const Pattern& part) { return uses_any(part, productions); });
}

/// Adds the slots into which the conclusion's own calls take these apart, as they do a list or a context.
void add_pieces(const Clause& clause, const Slots& wholes, Slots& pieces) {
  for (std::size_t before = SIZE_MAX; before != pieces.size();) {
    before = pieces.size();
    for (const Call& call : clause.body) {
      if (call.premise != Call::no_premise || call.predicate == nullptr || call.predicate->judgement ||
          call.arguments.size() < 2 || !clause.rule)
        continue;
      Slots slots;
      for (const Pattern& argument : call.arguments)
        argument.for_each_slot([&](Slot slot) { slots.insert(slot); });
      if (std::ranges::none_of(slots,
                               [&](Slot slot) { return wholes.contains(slot) || pieces.contains(slot); }))
        continue;
      std::erase_if(slots, [&](Slot slot) { return wholes.contains(slot); });
      pieces.insert(slots.begin(), slots.end());
    }
  }
}

/// The slots that are strictly inside one argument of the head.
Slots slots_inside(const Clause& clause, std::size_t argument) {
  const Pattern& pattern = clause.head[argument];
  Slots inside;
  if (!pattern.is_slot()) pattern.for_each_slot([&](Slot slot) { inside.insert(slot); });
  add_pieces(clause, pattern.is_slot() ? Slots{pattern.index} : Slots(), inside);
  return inside;
}

// Breadth first, among the places at which some clause has a head.
void find_probes(Predicate& predicate) {
  struct Place {
    Probe probe;
    std::vector<const Pattern*> patterns;
  };
  std::deque<Place> pending;
  const auto add_parts = [&](std::uint8_t within, const auto& parts_of_clause) {
    for (std::uint8_t part = 0; part < Glance::places; ++part) {
      Place place{{within, part}, {}};
      for (std::size_t i = 0; i < predicate.in_order.size(); ++i) {
        const std::span<const Pattern> parts = parts_of_clause(i);
        place.patterns.push_back(part < parts.size() && !parts[part].is_slot() ? &parts[part] : nullptr);
      }
      if (std::ranges::any_of(place.patterns, std::identity())) pending.push_back(std::move(place));
    }
  };
  add_parts(Probe::of_goal, [&](std::size_t i) { return std::span(predicate.in_order[i].clause->head); });
  for (; !pending.empty() && predicate.probes.size() < Glance::places; pending.pop_front()) {
    const Place& place = pending.front();
    const auto number = static_cast<std::uint8_t>(predicate.probes.size());
    predicate.probes.push_back(place.probe);
    std::set<std::uint16_t> heads;
    bool tells_all_apart = true;
    for (std::size_t i = 0; i < place.patterns.size(); ++i) {
      if (place.patterns[i] == nullptr) continue;
      predicate.in_order[i].glance.note(number, place.patterns[i]->index);
      tells_all_apart = heads.insert(place.patterns[i]->index).second && tells_all_apart;
    }
    if (tells_all_apart) continue;
    add_parts(number, [&](std::size_t i) {
      return place.patterns[i] != nullptr ? std::span(place.patterns[i]->parts) : std::span<const Pattern>();
    });
  }
}

/// Of a relation that is transitive too.
bool is_symmetry(const Predicate& predicate, const Clause& clause) {
  std::vector<Pattern> turned = clause.head;
  std::swap(turned[predicate.sides->lower], turned[predicate.sides->upper]);
  return clause.body.size() == 1 && clause.body.front().predicate == &predicate &&
         clause.body.front().arguments == turned && std::ranges::all_of(turned, &Pattern::is_slot) &&
         std::ranges::count(predicate.clauses, Clause::Role::transitivity, &Clause::role) > 0;
}

class Analysis {
 public:
  Analysis(Theory& theory, SortId program)
      : theory_(theory), signature_(theory.signature), program_(program) {
    for (const Predicate& predicate : theory.predicates) {
      std::set<const Predicate*>& found = reached_[&predicate];
      for (std::vector<const Predicate*> pending{&predicate}; !pending.empty();) {
        const Predicate* const next = pending.back();
        pending.pop_back();
        for (const Clause& clause : next->clauses) {
          for (const Call& call : clause.body) {
            if (call.predicate != nullptr && found.insert(call.predicate).second)
              pending.push_back(call.predicate);
          }
        }
      }
    }
  }

  void run(const TypingLayout& layout, const std::vector<bool>& typing_needs,
           std::span<const ProductionId> never_generated) {
    Predicate& typing = *theory_.of_judgement[layout.judgement];
    const auto prepare = [&](Clause& clause) {
      find_binders(clause);
      clause.generated = std::ranges::none_of(
          clause.head, [&](const Pattern& each) { return uses_any(each, never_generated); });
    };
    for (Predicate& predicate : theory_.predicates) {
      if (predicate.judgement) find_keys(predicate);
    }
    for (Predicate& predicate : theory_.predicates) {
      for (Clause& clause : predicate.clauses) {
        find_slopes(predicate, clause);
        prepare(clause);
      }
      order(predicate);
    }
    find_builders(typing, layout);
    for (Predicate& predicate : theory_.predicates) {
      for (Clause& clause : predicate.clauses) {
        if (predicate.type) confine_binders(predicate, clause);
      }
    }
    add_redexes(theory_, typing, layout.subject, program_, typing_needs);
    std::ranges::for_each(typing.redexes, prepare);
  }

 private:
  [[nodiscard]] bool reaches(const Predicate* from, const Predicate& to) const {
    return from != nullptr && (from == &to || reached_.at(from).contains(&to));
  }

  [[nodiscard]] const std::vector<const Element*>& parts_of_defn(const Predicate& predicate) const {
    return signature_.form(signature_.definition().judgements[*predicate.judgement].form).parts;
  }

  [[nodiscard]] bool is_program_text(SortId sort) const {
    return signature_.is_grammar(sort) && signature_.reaches(sort, program_) &&
           signature_.reaches(program_, sort);
  }

  // A judgement about programs waits for its program. Any other waits for the argument on which it recurs, or
  // failing that for one by which its rules differ.
  void find_keys(Predicate& predicate) const {
    const auto& parts = parts_of_defn(predicate);
    std::vector<int> scores(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (is_program_text(signature_.sort_of(*parts[i])) && !predicate.traced) {
        predicate.traced = true;
        predicate.keys = {i};
      }
      for (const Clause& clause : predicate.clauses) {
        const Slots inside = slots_inside(clause, i);
        if (!clause.head[i].is_slot()) scores[i] = std::max(scores[i], 1);
        for (const Call& call : clause.body) {
          if (call.predicate == &predicate && call.arguments[i].is_slot() &&
              inside.contains(call.arguments[i].index))
            scores[i] = std::max(scores[i], 1) + 1;
        }
      }
    }
    predicate.shared = !predicate.traced;
    for (std::size_t i = 0; i < parts.size() && !predicate.traced; ++i) {
      if (scores[i] > 0 && scores[i] == std::ranges::max(scores)) predicate.keys.push_back(i);
    }
  }

  void find_slopes(const Predicate& predicate, Clause& clause) const {
    Slots inside;
    for (std::size_t i = 0; i < clause.head.size(); ++i) inside.merge(slots_inside(clause, i));
    for (Call& call : clause.body) {
      if (call.builtin != Builtin::none || call.mode != Call::Mode::any) continue;
      const Predicate& callee = *call.predicate;
      std::vector<std::size_t> measures = callee.keys;
      if (callee.sides) measures = {callee.sides->lower, callee.sides->upper};
      const auto is_smaller = [&](std::size_t key) {
        return call.arguments[key].is_slot() && inside.contains(call.arguments[key].index);
      };
      if (!reaches(&callee, predicate) || std::ranges::any_of(measures, is_smaller)) {
        call.slope = Call::Slope::down;
      } else if (callee.judgement || &callee == &predicate) {
        call.slope = Call::Slope::level;
      }
    }
  }

  // A bound name needs to be fresh unless the rule only ever puts it back around the same scope.
  void find_binders(Clause& clause) const {
    std::vector<Pattern> nodes;
    for (Pattern& argument : clause.head)
      for_each_pattern(
          argument, [&](const Pattern& node, bool) { nodes.push_back(node); }, false, signature_);
    const auto open = [&](Pattern& node, bool nested) {
      for (const Binder& binder : signature_.form(node.index).binders) {
        const Pattern& name = node.parts[binder.source.at.part];
        const bool simple = name.is_slot() && signature_.is_name(clause.slots[name.index]);
        if (simple && std::ranges::count(clause.binders, name.index) == 0)
          clause.binders.push_back(name.index);
        const auto shows_it = [&](const Call& call) {
          // Substituting for it in its own scope is safe under any name.
          if (call.builtin == Builtin::substitute && call.arguments[0].index == tuple_head &&
              std::ranges::count(node.parts, call.arguments[1]) > 0)
            return call.arguments[0].parts[1].has(name.index) || call.arguments[1].has(name.index);
          return std::ranges::any_of(call.arguments,
                                     [&](const Pattern& each) { return each.has(name.index); });
        };
        const auto changes_scope = [&](const Pattern& other) {
          return other.has(name.index) &&
                 (other.index != node.index || std::ranges::any_of(binder.covers, [&](Position at) {
                    return other.parts[at.part] != node.parts[at.part];
                  }));
        };
        std::size_t uses = 0;
        for (const Pattern& argument : clause.head)
          argument.for_each_slot([&](Slot slot) { uses += slot == name.index; });
        const auto binds_it = [&](const Pattern& other) { return other.has(name.index); };
        if (nested) {
          node.opening = Pattern::Opening::nested;
        } else if (!simple || std::ranges::any_of(clause.body, shows_it) ||
                   std::ranges::any_of(nodes, changes_scope) ||
                   uses > static_cast<std::size_t>(std::ranges::count_if(nodes, binds_it))) {
          node.opening = Pattern::Opening::fresh;
        }
      }
    };
    for (Pattern& argument : clause.head) for_each_pattern(argument, open, false, signature_);
  }

  // A name that a typing rule opens is new, so no part of the context that is still unknown may come to have
  // it.
  // Ott makes a locally nameless one new for the type as well.
  void confine_binders(const Predicate& predicate, Clause& clause) const {
    const SortId type = signature_.sort_of(*parts_of_defn(predicate)[*predicate.type]);
    const auto confine = [&](const Pattern& node, bool /*nested*/) {
      for (const Binder& binder : signature_.form(node.index).binders) {
        const Pattern& name = node.parts[binder.source.at.part];
        if (node.opening == Pattern::Opening::as_written || !name.is_slot()) continue;
        const SortId sort = clause.slots[name.index];
        if (!signature_.is_name(sort) || !signature_.reaches(type, sort)) continue;
        const bool nameless = std::ranges::count(signature_.definition().sorts[sort].homs,
                                                 "repr-locally-nameless", &Hom::name) > 0;
        std::vector<Pattern> outside;
        for (std::size_t i = 0; i < clause.head.size(); ++i) {
          if ((i < predicate.subject || nameless) && !clause.head[i].has(name.index))
            outside.push_back(clause.head[i]);
        }
        clause.body.push_back(
            {.builtin = Builtin::not_free, .arguments = {name, Pattern::of(tuple_head, std::move(outside))}});
      }
    };
    for_each_pattern(clause.head[predicate.subject], confine, false, signature_);
  }

  void order(Predicate& predicate) const {
    const auto recursions = [&](const IndexedClause& each) {
      return std::ranges::count_if(each.clause->body,
                                   [&](const Call& call) { return reaches(call.predicate, predicate); });
    };
    for (Clause& clause : predicate.clauses) {
      clause.number = static_cast<std::uint16_t>(predicate.in_order.size());
      predicate.in_order.push_back({&clause, {}});
      clause.recursive = recursions(predicate.in_order.back()) > 0;
      if (!predicate.sides || clause.role != Clause::Role::ordinary || !clause.rule) continue;
      const Pattern& lower = clause.head[predicate.sides->lower];
      if (lower.is_slot() && lower == clause.head[predicate.sides->upper] &&
          std::ranges::none_of(clause.body,
                               [](const Call& call) { return call.premise == Call::no_premise; })) {
        clause.role = Clause::Role::reflexivity;
      } else if (is_symmetry(predicate, clause)) {
        clause.role = Clause::Role::symmetry;
        clause.body.front().mode = Call::Mode::turned;
      } else if (clause.recursive) {
        clause.role = Clause::Role::congruence;
      }
    }
    std::ranges::stable_sort(predicate.in_order, {}, [](const IndexedClause& each) {
      using Role = Clause::Role;
      const Clause* const clause = each.clause;
      return clause->role == Role::reflexivity    ? -1
             : clause->role == Role::transitivity ? 2
                                                  : clause->role == Role::congruence;
    });
    find_probes(predicate);
    predicate.simplest_first = predicate.in_order;
    std::ranges::stable_sort(predicate.simplest_first, {}, recursions);
    predicate.query = {.predicate = &predicate,
                       .arguments = std::vector<Pattern>(
                           predicate.clauses.empty() ? arity(predicate) : predicate.clauses[0].head.size())};
  }

  [[nodiscard]] std::size_t arity(const Predicate& predicate) const {
    if (!predicate.judgement) return 1;
    return parts_of_defn(predicate).size();
  }

  void note_made(const Pattern& pattern) {
    if (pattern.is_node()) theory_.is_made[pattern.index] = true;
    for (const Pattern& part : pattern.parts) note_made(part);
  }

  // A part of the program is built by the first premise that types it. If none does, it is built by any
  // other premise about it, unless it is a type: those are left open for as long as possible.
  void find_builders(const Predicate& typing, const TypingLayout& layout) {
    const std::size_t subject = layout.subject;
    theory_.is_made.resize(signature_.definition().productions.size());
    std::set<SortId> annotations;
    const auto& parts = parts_of_defn(typing);
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (i != subject) annotations.insert(signature_.sort_of(*parts[i]));
    }
    const auto has_rules = [&](const Predicate* predicate) {
      return predicate->judgement || std::ranges::any_of(reached_.at(predicate), [](const Predicate* each) {
               return each->judgement.has_value();
             });
    };
    std::set<std::pair<const Predicate*, std::size_t>> done;
    for (std::vector<std::pair<const Predicate*, std::size_t>> pending{{&typing, subject}};
         !pending.empty();) {
      const auto [built, argument] = pending.back();
      pending.pop_back();
      if (!done.emplace(built, argument).second) continue;
      Predicate& predicate =
          *std::ranges::find(theory_.predicates, built, [](const Predicate& each) { return &each; });
      predicate.subject = argument;
      if (predicate.judgement && !layout.outputs.empty()) {
        const auto& own = parts_of_defn(predicate);
        for (std::size_t i = own.size(); i-- > argument + 1;) {
          if (signature_.sort_of(*own[i]) == signature_.sort_of(*parts[layout.outputs.front()]))
            predicate.type = i;
        }
      }
      for (Clause& clause : predicate.clauses) {
        for (const Pattern& each : clause.head) note_made(each);
        Slots text = slots_inside(clause, argument);
        if (clause.head[argument].is_slot()) text.insert(clause.head[argument].index);
        std::erase_if(text, [&](Slot slot) {
          const SortId sort = clause.slots[slot];
          return signature_.atom_of(sort) || (sort != program_ && annotations.contains(sort));
        });
        for (const bool must_type : {true, false}) {
          for (Call& call : clause.body) {
            if (call.builtin != Builtin::none || (clause.rule && call.premise == Call::no_premise) ||
                !has_rules(call.predicate) || call.predicate->sides ||
                must_type != reaches(call.predicate, typing))
              continue;
            for (std::size_t i = 0; i < call.arguments.size(); ++i) {
              const Pattern& given = call.arguments[i];
              bool has_text = false;
              if (given.is_slot() || std::ranges::count(call.predicate->keys, i) > 0)
                given.for_each_slot([&](Slot slot) { has_text = text.erase(slot) > 0 || has_text; });
              if (!has_text) continue;
              call.builds = true;
              call.grows = reached_.at(call.predicate).contains(call.predicate);
              pending.emplace_back(call.predicate, i);
            }
          }
        }
        clause.built = static_cast<std::uint16_t>(std::ranges::count(clause.body, true, &Call::grows));
      }
    }
  }

  Theory& theory_;
  const Signature& signature_;
  SortId program_;
  std::map<const Predicate*, std::set<const Predicate*>> reached_;
};

}  // namespace

void analyse(Theory& theory, const Roles& roles, const std::vector<bool>& typing_needs,
             std::span<const ProductionId> never_generated) {
  Analysis(theory, roles.program).run(roles.typing, typing_needs, never_generated);
}

}  // namespace soundcheck::ott
