#include <fmt/format.h>

#include <algorithm>

#include "syntax/ott/chart.hpp"
#include "syntax/unicode.hpp"

// What the chart says of a text that has no reading.
namespace soundcheck::ott::parsing {
namespace {

using Step = ParseTable::Step;

std::string name_of(const Sort& sort) {
  const std::string& root = sort.roots.front();
  switch (sort.kind) {
    case Sort::Kind::name: return fmt::format("a name ({})", root);
    case Sort::Kind::number: return fmt::format("a number ({})", root);
    case Sort::Kind::index: return fmt::format("an index ({})", root);
    case Sort::Kind::formula: return "a formula";
    case Sort::Kind::judgement: return "a judgement";
    case Sort::Kind::grammar: break;
  }
  return fmt::format("a phrase of {}", root);
}

/// Empty for a piece of a list, whose own first step says more.
std::string name_of(const ParseTable& table, const Step& step) {
  const std::vector<Sort>& sorts = table.definition->sorts;
  switch (step.kind) {
    case Step::Kind::terminal: return fmt::format("'{}'", printable(table.terminals[step.operand]));
    case Step::Kind::word:
      return step.words.kind == WordClass::Kind::bound ? "an index" : name_of(sorts[step.words.sort]);
    case Step::Kind::slot:
      return table.slots[step.operand].sorted ? name_of(sorts[table.slots[step.operand].sort]) : "";
    case Step::Kind::end: break;
  }
  return "the end";
}

std::string one_of(std::vector<std::string> names) {
  constexpr std::size_t most = 12;
  if (names.size() > most) {
    names.resize(most);
    names.back() = "something else";
  }
  if (names.size() < 2) return names.empty() ? "something else" : names.front();
  return fmt::format("{} or {}", fmt::join(names.begin(), names.end() - 1, ", "), names.back());
}

/// The word, or else the character, that the text begins with.
std::string_view first_token(std::string_view text) {
  constexpr std::size_t longest = 40;
  const auto length = static_cast<std::size_t>(std::ranges::find_if_not(text, is_in_name) - text.begin());
  return text.substr(0, length > 0 || text.empty() ? std::min(length, longest) : first_character(text).bytes);
}

}  // namespace

// How a phrase might begin goes unsaid, since its sort is named instead. A conclusion has no sort to name.
void Chart::expect(const Progress& at) {
  if (at.position < stuck_at_) return;
  if (at.position > stuck_at_) expected_.clear();
  stuck_at_ = at.position;
  const Step& step = table_->steps[at.step];
  const ParseTable::Pattern& pattern = table_->patterns[step.pattern];
  const Step& whole = table_->steps[table_->patterns[goal_].first];
  const bool own_form = whole.kind == Step::Kind::slot && !table_->slots[whole.operand].sorted &&
                        table_->fills(step.pattern, whole.operand);
  const bool unbegun = pattern.sorted && !own_form && columns_[at.origin].position == at.position;
  if (!unbegun && !step.unadvertised) expected_.push_back(at.step);
}

SyntaxError Chart::error(std::uint32_t offset) {
  explaining_ = true;
  stuck_at_ = 0;
  expected_.clear();
  bad_dots_.reset();
  fill();
  if (bad_dots_ && after_space(bad_dots_->end) >= stuck_at_)
    return {{offset + bad_dots_->begin, offset + bad_dots_->end},
            "the two ends of this dot form must be alike, apart from one index"};

  std::ranges::sort(expected_);
  std::vector<std::string> names;
  for (const Id step : expected_) {
    std::string name = name_of(*table_, table_->steps[step]);
    if (!name.empty() && std::ranges::find(names, name) == names.end()) names.push_back(std::move(name));
  }
  std::ranges::stable_partition(names, [](const std::string& name) { return name != "the end"; });
  const std::string_view token = first_token(std::string_view(text_).substr(stuck_at_));
  std::string found = "the end";
  if (!token.empty()) {
    const bool plain = token.front() > ' ' && token.front() <= '~';
    found = plain ? fmt::format("'{}'", token) : describe_character(token);
  }
  const std::uint32_t begin = offset + stuck_at_;
  return {{begin, begin + static_cast<std::uint32_t>(token.size())},
          fmt::format("expected {}, but found {}", one_of(std::move(names)), found)};
}

}  // namespace soundcheck::ott::parsing
