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
  explicit Typing(const Machine& machine) : model_(machine.model()), machine_(machine) {}
  void check(Judge& judge) override { check(judge, machine_.state(), true); }
  bool check_successor(Judge& judge, std::size_t successor) override {
    check(judge, machine_.successor(successor), false);
    return true;
  }

 private:
  void check(Judge& judge, const Term* state, bool keep);
  [[nodiscard]] bool is_untyped_error(const Judge& judge, const Term* program) const;
  std::vector<Query> question(Unifier& unifier, std::span<const Term*>& typing) const;
  void ask_of_store(Unifier& unifier, const TypedStore& store, Terms typing,
                    std::vector<Query>& queries) const;
  [[nodiscard]] Query query_of(Unifier& unifier, JudgementId judgement, Terms typing,
                               std::vector<const Term*> others) const;

  const Model& model_;
  const Machine& machine_;
  const Term* state_ = nullptr;    // The one that is being checked.
  std::vector<const Term*> kept_;  // By part of the typing judgement; empty until one check has held.
};

}  // namespace soundcheck::ott
