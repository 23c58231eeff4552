#include "interpreters/stlc/substitution.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "syntax/match.hpp"
#include "syntax/stlc/rules.hpp"
#include "syntax/tree.hpp"

namespace soundcheck::stlc {
namespace {

/// a, a1, a2, ...
Symbol ordinary_name(std::size_t number) {
  thread_local std::vector<Symbol> names{Symbol("a")};
  while (names.size() <= number) names.emplace_back("a" + std::to_string(names.size()));
  return names[number];
}

void collect_names(const Term& term, std::vector<Symbol>& names) {
  if (const auto* variable = as<Variable>(term)) {
    names.push_back(variable->name);
  } else if (const auto* lambda = as<Lambda>(term)) {
    names.push_back(lambda->parameter);
    collect_names(*lambda->body, names);
  } else if (const auto* apply = as<Apply>(term)) {
    collect_names(*apply->function, names);
    collect_names(*apply->argument, names);
  }
}

class Substitution {
 public:
  Substitution(Symbol name, const Term& value, const RunContext& context)
      : name_(name),
        value_(value),
        rules_(context.rules),
        arena_(context.arena),
        heap_(context.limits.heap) {}

  const Term* into(const Term& term) {
    if (arena_.bytes() > heap_) return &term;
    return match(
        term.form, [&](Integer) { return &term; }, [&](Constant) { return &term; },
        [&](Variable variable) {
          const bool replaced = variable.name == name_ || rules_.on(Switch::subst_5);
          return replaced && !rules_.on(Switch::subst_1) ? &value_ : &term;
        },
        [&](const Lambda& lambda) {
          if (lambda.parameter == name_) return &term;
          const Symbol fresh = fresh_name(lambda);
          const Term* const body = rules_.on(Switch::subst_2) ? rename(*lambda.body, fresh, lambda.parameter)
                                                              : rename(*lambda.body, lambda.parameter, fresh);
          return make(Lambda{fresh, lambda.type, into(*body)});
        },
        [&](const Apply& apply) {
          const Apply done{into(*apply.function), into(*apply.argument)};
          return make(rules_.on(Switch::subst_3) ? Apply{done.argument, done.function} : done);
        });
  }

 private:
  template <class Form>
  const Term* make(const Form& form) {
    return arena_.make<Term>(Span{}, form);
  }

  // The value is closed, so the fresh name need not avoid it.
  Symbol fresh_name(const Lambda& lambda) {
    thread_local std::vector<Symbol> taken;
    taken.clear();
    if (!rules_.on(Switch::subst_4)) taken = {name_, lambda.parameter};
    collect_names(*lambda.body, taken);
    for (std::size_t number = 0;; ++number) {
      const Symbol candidate = ordinary_name(number);
      if (std::find(taken.begin(), taken.end(), candidate) == taken.end()) return candidate;
    }
  }

  const Term* rename(const Term& term, Symbol from, Symbol to) {
    return match(
        term.form, [&](Integer) { return &term; }, [&](Constant) { return &term; },
        [&](Variable variable) { return variable.name == from ? make(Variable{to}) : &term; },
        [&](const Lambda& lambda) {
          const Term* const body = lambda.parameter == from ? lambda.body : rename(*lambda.body, from, to);
          return body == lambda.body ? &term : make(Lambda{lambda.parameter, lambda.type, body});
        },
        [&](const Apply& apply) {
          const Apply done{rename(*apply.function, from, to), rename(*apply.argument, from, to)};
          return done.function == apply.function && done.argument == apply.argument ? &term : make(done);
        });
  }

  Symbol name_;
  const Term& value_;
  const RuleSet& rules_;
  Arena& arena_;
  std::uint64_t heap_;
};

}  // namespace

const Term* substitute(const Term& body, Symbol name, const Term& value, const RunContext& context) {
  if (node_below(body, max_context_depth)) return nullptr;
  return Substitution(name, value, context).into(body);
}

}  // namespace soundcheck::stlc
