#include "properties/value_equality.hpp"

#include <map>

namespace soundcheck {
namespace {

std::map<const Language*, ValueEquivalence>& equivalences() {
  static std::map<const Language*, ValueEquivalence> by_language;
  return by_language;
}

}  // namespace

const Language& with_value_equivalence(const Language& language, ValueEquivalence equivalent) {
  equivalences()[&language] = equivalent;
  return language;
}

bool same_value(const Language& language, std::string_view left, std::string_view right) {
  const auto found = equivalences().find(&language);
  return left == right || (found != equivalences().end() && found->second(left, right));
}

}  // namespace soundcheck
