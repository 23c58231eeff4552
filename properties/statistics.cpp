#include "properties/statistics.hpp"

#include <algorithm>

namespace soundcheck {

Statistics& Statistics::operator+=(const Statistics& other) {
  for (const auto field :
       {&Statistics::programs, &Statistics::nodes, &Statistics::steps, &Statistics::rejected,
        &Statistics::unknown, &Statistics::undecided_steps, &Statistics::near_misses,
        &Statistics::near_misses_accepted, &Statistics::edited, &Statistics::edited_accepted,
        &Statistics::edited_cut_off, &Statistics::edited_unknown, &Statistics::failed_attempts}) {
    this->*field += other.*field;
  }
  const auto add_each = [](auto& sums, const auto& more) {
    std::transform(more.begin(), more.end(), sums.begin(), sums.begin(), std::plus<>());
  };
  rule_uses.resize(std::max(rule_uses.size(), other.rule_uses.size()));
  add_each(rule_uses, other.rule_uses);
  add_each(outcomes, other.outcomes);
  add_each(limits, other.limits);
  variety |= other.variety;
  for (const auto& [label, count] : other.tallies) tallies[label] += count;
  for (const auto field : {&Statistics::built_forms, &Statistics::seen_forms}) {
    FormSet& own = this->*field;
    const FormSet& more = other.*field;
    own.resize(std::max(own.size(), more.size()));
    std::transform(more.begin(), more.end(), own.begin(), own.begin(), std::bit_or<std::uint8_t>());
  }
  return *this;
}

double Statistics::mean(std::uint64_t total) const {
  return programs == 0 ? 0 : static_cast<double>(total) / static_cast<double>(programs);
}

std::vector<std::string_view> Statistics::unused_rules(const Catalogue& catalogue) const {
  std::vector<std::string_view> unused;
  for (std::size_t i = 0; i < catalogue.rules.size(); ++i) {
    const bool used = i < rule_uses.size() && rule_uses[i] > 0;
    if (!used && catalogue.rules[i].unreachable.empty()) unused.push_back(catalogue.rules[i].name);
  }
  return unused;
}

}  // namespace soundcheck
