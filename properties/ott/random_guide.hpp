#pragma once

#include <vector>

#include "interpreters/ott/model.hpp"
#include "properties/choices.hpp"

namespace soundcheck::ott {

/// Steers the search for a derivation of an unknown program, so that what it finds is a good test: of about
/// the size that was asked for, with small types, many steps, and uses of what it binds.
class RandomGuide final : public Guide {
 public:
  RandomGuide(const Model& model, Choices& choices, Unifier& terms, int budget)
      : model_(model), choices_(choices), terms_(terms), budget_(budget) {}

  Goal& start(Goal& goal) override;
  std::size_t below(std::size_t bound) override { return choices_.below(bound); }
  const Term* atom(SortId sort) override;
  std::size_t choose(const Goal& goal, std::span<const Clause* const> clauses, Spent spent) override;
  void plan(const Goal& goal, const Clause& clause, std::vector<Goal>& body, int nodes) override;

 private:
  [[nodiscard]] bool is_barren(const Goal& goal) const;
  void weigh_builders(const Goal& goal, std::span<const Clause* const> clauses, int budget);
  void offer_faults(const Clause& clause, std::vector<Goal>& body);
  bool retype(Goal& goal);
  void share(int budget, int nodes, std::vector<Goal>& body);

  const Model& model_;
  Choices& choices_;
  Unifier& terms_;
  int budget_;
  // Of the last goal that builds: whether its phrase was begun already, and how many nodes it may have.
  bool is_given_ = false;
  int room_ = 0;
  std::vector<unsigned> weights_;
};

}  // namespace soundcheck::ott
