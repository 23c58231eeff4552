#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <vector>

#include "interpreters/ott/rule_edits.hpp"
#include "syntax/rule_set.hpp"

namespace soundcheck::ott {

/// The model under each set of mutants, compiled when it is first wanted. Any thread may use this.
class EditedModels {
 public:
  /// The arguments must outlive this.
  EditedModels(const Model& model, Inferences& inferences, const Description& description)
      : model_(model),
        inferences_(inferences),
        description_(description),
        edits_(edits_of(model, inferences)) {}

  [[nodiscard]] std::vector<Mutant> mutants() const;
  /// `book` has those mutants. Throws InputError if two of them change one rule.
  [[nodiscard]] const Model& under(const RuleSet& rules, const RuleBook& book) const;

 private:
  const Model& model_;
  const Inferences& inferences_;
  const Description& description_;
  std::vector<RuleEdit> edits_;
  mutable std::mutex compiling_;
  mutable std::map<std::vector<std::size_t>, std::unique_ptr<const Model>> models_;
};

}  // namespace soundcheck::ott
