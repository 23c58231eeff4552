#pragma once

#include <string>
#include <string_view>

#include "checkers/ott/verdicts.hpp"

namespace soundcheck::ott {

struct Rejection {
  RuleId rule;
  std::string_view premise{};  ///< Empty if it is the conclusion that does not fit.
  Span span{};
  std::string message{};
};

/// The rule and the premise that came closest, for a question whose answer is no.
Rejection explain_rejection(const Model& model, const RuleSet& rules, const Question& question,
                            std::uint64_t work);

}  // namespace soundcheck::ott
