#include "properties/ott/edited_models.hpp"

#include <fmt/core.h>

#include "syntax/errors.hpp"

namespace soundcheck::ott {

std::vector<Mutant> EditedModels::mutants() const {
  std::vector<Mutant> mutants;
  mutants.reserve(edits_.size());
  for (const RuleEdit& edit : edits_) mutants.push_back(edit.mutant);
  return mutants;
}

const Model& EditedModels::under(const RuleSet& rules, const RuleBook& book) const {
  if (rules.repaired()) return model_;
  std::vector<std::size_t> active;
  const std::size_t first = book.first_mutant();
  for (std::size_t id = first; id < rules.catalogue().switches.size(); ++id) {
    if (rules.on(static_cast<SwitchId>(id))) active.push_back(id - first);
  }
  if (active.empty()) return model_;

  const std::scoped_lock lock(compiling_);
  std::unique_ptr<const Model>& model = models_[active];
  if (model) return *model;
  Inferences edited = inferences_;
  for (std::size_t i = 0; i < active.size(); ++i) {
    const RuleEdit& edit = edits_[active[i]];
    if (i > 0 && edits_[active[i - 1]].mutant.rule == edit.mutant.rule) {
      throw InputError(fmt::format("only one mutant of {} can be on at a time",
                                   rules.catalogue().rules[edit.mutant.rule].name));
    }
    edited.replace(edit.mutant.rule, edit.edited);
  }
  model = std::make_unique<Model>(model_, edited, description_);
  return *model;
}

}  // namespace soundcheck::ott
