#pragma once

#include <vector>

#include "checkers/monitor.hpp"
#include "interpreters/ott/machine.hpp"

namespace soundcheck::ott {

/// Whether the program has some type in the first contexts.
void check(const Model& model, Judge& judge, const Term* program);

/// Keeps the type that the program first had, and contexts that grow with the store.
class Typing final : public Monitor {
 public:
  Typing(const Model& model, const Machine& machine) : model_(model), machine_(machine) {}
  void check(Judge& judge) override;

 private:
  std::vector<Query> question(Unifier& unifier, std::span<const Term*>& typing) const;
  void ask_of_store(Unifier& unifier, const TypedStore& store, Terms typing, std::vector<Query>& queries) const;
  [[nodiscard]] Query query_of(Unifier& unifier, JudgementId judgement, Terms typing, std::vector<const Term*> others) const;

  const Model& model_;
  const Machine& machine_;
  std::vector<const Term*> kept_;  // By part of the typing judgement; empty until one check has held.
};

}  // namespace soundcheck::ott
