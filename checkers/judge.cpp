#include "checkers/judge.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace soundcheck {
namespace {

SwitchId premise_switch(const Catalogue& catalogue, RuleId rule, std::string_view premise) {
  if (const auto id = catalogue.find_premise(rule, premise)) return *id;
  throw std::logic_error(
      compose("rules.yaml gives {} no failable premise '{}'", catalogue.rules[rule].name, premise));
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  return std::array{"accept", "reject", "syntax-error", "unknown"}[static_cast<std::size_t>(verdict)];
}

void Judge::append(RuleId rule) {
  if (length_ == trail_.size()) trail_.resize(2 * length_ + 256);
  trail_[length_++] = rule;
  if (recording()) {
    derivation_.push_back({rule, depth_++});
  } else {
    room_ = trail_.size();
  }
}

bool Judge::skips(std::size_t node, std::string_view premise) const {
  return rules_.on(premise_switch(rules_.catalogue(), trail_[node], premise));
}

bool Judge::fail(std::size_t node, std::string_view premise, Span span, bool undecided) {
  if (failure_) return false;
  std::optional<SwitchId> id;
  if (!premise.empty()) id = premise_switch(rules_.catalogue(), trail_[node], premise);
  if (id && rules_.on(*id)) return false;
  failure_ = Failure{trail_[node], id, span, {}, undecided};
  return explaining();
}

void Judge::rewind(Mark mark) {
  length_ = static_cast<std::size_t>(mark);
  if (recording()) derivation_.resize(length_);
}

void Judge::tally(std::string_view label) {
  if (std::find(tallies_.begin(), tallies_.end(), label) == tallies_.end()) tallies_.push_back(label);
}

void Judge::reset() {
  length_ = 0;
  derivation_.clear();
  depth_ = 0;
  failure_.reset();
  details_.clear();
  queries_.clear();
  tallies_.clear();
}

}  // namespace soundcheck
