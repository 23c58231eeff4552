#include "harness/errata.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace soundcheck {
namespace {

bool same_text(const Inference& a, const Inference& b) {
  return a.conclusion == b.conclusion &&
         std::equal(a.premises.begin(), a.premises.end(), b.premises.begin(), b.premises.end());
}

}  // namespace

const BlameWords& words_for(Blame blame) {
  // In the order of the enum.
  static constexpr std::array<BlameWords, 4> words{{
      {"unsound rule whose blame is not stated", "unsound rules whose blame is not stated",
       "blame not stated", "Blame not stated",
       "A well-typed program goes wrong, and the rules do not say whether the published text is at fault."},
      {"fault in the text", "faults in the text", "a fault in the text", "Faults in the text",
       "A well-typed program goes wrong under the published rules, and for this reason."},
      {"slip", "slips", "a slip", "Slips",
       "A well-typed program goes wrong under the published rules, but it is plain what the author meant."},
      {"rule that goes wrong only with our additions", "rules that go wrong only with our additions",
       "depends on our additions", "Dependent on our additions",
       "The printed rule goes wrong only together with something that we added or chose, so it is no "
       "charge against the text."},
  }};
  return words[static_cast<std::size_t>(blame)];
}

std::string_view label_of(const SwitchInfo& info) {
  return info.blame == Blame::unstated ? name_of(info.kind) : words_for(info.blame).label;
}

std::vector<const SwitchInfo*> same_fault(const Catalogue& catalogue, const SwitchInfo& info) {
  std::vector<const SwitchInfo*> others;
  if (info.blame == Blame::unstated || info.because.empty()) return others;
  for (const SwitchInfo& other : catalogue.switches) {
    if (&other != &info && other.blame == info.blame && other.because == info.because)
      others.push_back(&other);
  }
  return others;
}

BlameCount::BlameCount(const Catalogue& catalogue, Blame counted) : blame(counted) {
  for (const SwitchInfo& info : catalogue.switches) {
    if (info.kind != SwitchKind::unsound || info.blame != blame) continue;
    ++switches;
    const std::vector<const SwitchInfo*> others = same_fault(catalogue, info);
    if (others.empty() || &info < others.front()) ++faults;
  }
}

std::string BlameCount::text() const {
  const BlameWords& words = words_for(blame);
  return fmt::format("{} {}{}", faults, faults == 1 ? words.one : words.many,
                     switches == faults ? "" : fmt::format(" ({} switches)", switches));
}

std::string blame_summary(const Catalogue& catalogue) {
  std::vector<std::string> parts;
  for (const Blame blame : blames) {
    if (const BlameCount count(catalogue, blame); count.faults > 0) parts.push_back(count.text());
  }
  if (parts.size() < 2) return parts.empty() ? "" : parts.front();
  return fmt::format("{} and {}", fmt::join(parts.begin(), parts.end() - 1, ", "), parts.back());
}

bool mentions(std::string_view sentence, std::string_view name) {
  const auto in_name = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-' || c == '_';
  };
  const std::string text = fmt::format(" {} ", sentence);
  for (std::size_t at = text.find(name); at != std::string::npos; at = text.find(name, at + 1)) {
    if (!in_name(text[at - 1]) && !in_name(text[at + name.size()])) return true;
  }
  return false;
}

std::vector<const SwitchInfo*> repairs_of(const Catalogue& catalogue, RuleId id) {
  std::vector<const SwitchInfo*> repairs;
  const RuleInfo& rule = catalogue.rules[id];
  if (rule.origin != Origin::published) return repairs;
  for (const SwitchInfo& info : catalogue.switches) {
    if (is_erratum(info.kind) &&
        (info.rule == id ? !same_text(info.printed, rule.text) : mentions(rule.note, info.name)))
      repairs.push_back(&info);
  }
  return repairs;
}

bool lacks_published_semantics(const Catalogue& catalogue) {
  const auto published = [&](Phase phase) {
    return std::any_of(catalogue.rules.begin(), catalogue.rules.end(), [&](const RuleInfo& rule) {
      return rule.origin == Origin::published && rule.family->phase == phase;
    });
  };
  return published(Phase::typing) && !published(Phase::reduction);
}

}  // namespace soundcheck
