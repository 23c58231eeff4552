#include "interpreters/ott/inferences.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/errors.hpp"

namespace soundcheck::ott {

Phrase Inferences::read(const Line& line, std::optional<JudgementId> judgement, Parsed& into) const {
  if (line.embedded) {
    into.unrunnable = {line.span,
                       "this premise is only text for a prover; write it as a formula or a judgement"};
    return {.kind = Phrase::Kind::list};
  }
  try {
    std::vector<Phrase> readings = judgement
                                       ? notation_.conclusions(line.text, *judgement, line.span.begin)
                                       : notation_.readings(line.text, definition_.formula, line.span.begin);
    if (readings.size() > 1 && !into.unrunnable) {
      into.unrunnable = {line.span,
                         fmt::format("this line can be read in two ways, as {} and as {}; add "
                                     "parentheses, a `parsing` priority or a :production: hint",
                                     notation_.bracketed(readings[0]), notation_.bracketed(readings[1]))};
    }
    return std::move(readings.front());
  } catch (const SyntaxError& error) {
    if (!into.unreadable) into.unreadable = {error.span(), error.what()};
    return {.kind = Phrase::Kind::list};
  }
}

const Inferences::Parsed& Inferences::parsed(std::size_t rule) {
  if (parsed_[rule]) return *parsed_[rule];
  Parsed result;
  const Rule& written = definition_.rules[rule];
  for (const Line& premise : written.premises)
    result.rule.premises.push_back(read(premise, std::nullopt, result));
  result.rule.conclusion = read(written.conclusion, written.judgement, result);
  return parsed_[rule].emplace(std::move(result));
}

const ParsedRule& Inferences::exact(std::size_t rule) {
  const Parsed& result = parsed(rule);
  for (const auto& problem : {result.unreadable, result.unrunnable}) {
    if (problem) definition_.refuse(problem->span, problem->message);
  }
  return result.rule;
}

std::vector<const ParsedRule*> Inferences::likely(JudgementId judgement) {
  std::vector<const ParsedRule*> rules;
  for (const std::size_t rule : definition_.judgements[judgement].rules) {
    if (const Parsed& result = parsed(rule); !result.unreadable) rules.push_back(&result.rule);
  }
  return rules;
}

void Inferences::require_readable() {
  for (std::size_t rule = 0; rule < parsed_.size(); ++rule) {
    if (const auto& problem = parsed(rule).unreadable) definition_.refuse(problem->span, problem->message);
  }
}

void Inferences::replace(std::size_t rule, const std::optional<ParsedRule>& by) {
  parsed_[rule] = Parsed{by.value_or(exact(rule)), {}, {}, !by};
}

std::string key_of(const Phrase& variable) {
  std::string key;
  std::size_t next = 0;
  for (const char c : variable.text) {
    if (c != '#' || next == variable.indices.size()) {
      key += c;
      continue;
    }
    const Index& index = variable.indices[next++];
    key += index.offset == 0 ? index.variable : fmt::format("{}{:+}", index.variable, index.offset);
  }
  return key;
}

bool same_phrase(const Phrase& left, const Phrase& right) {
  return left.kind == right.kind && left.production == right.production && left.text == right.text &&
         left.indices == right.indices && left.number == right.number &&
         std::ranges::equal(left.parts, right.parts, same_phrase);
}

std::vector<const Phrase*> judgements_in(const Definition& definition, const ParsedRule& rule) {
  std::vector<const Phrase*> found;
  for (const Phrase& premise : rule.premises) {
    for_each_phrase(premise, [&](const Phrase& each) {
      if (judgement_of(definition, each)) found.push_back(&each);
    });
  }
  return found;
}

}  // namespace soundcheck::ott
