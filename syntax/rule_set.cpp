#include "syntax/rule_set.hpp"

namespace soundcheck {

RuleSet RuleSet::published(const Catalogue& catalogue) {
  RuleSet rules(catalogue);
  for (std::size_t i = 0; i < catalogue.switches.size(); ++i)
    rules.on_[i] = is_erratum(catalogue.switches[i].kind);
  return rules;
}

std::vector<std::string> RuleSet::switch_names() const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < catalogue_->switches.size(); ++i) {
    if (on_[i]) names.emplace_back(catalogue_->switches[i].name);
  }
  return names;
}

}  // namespace soundcheck
