#include "properties/edit_walk.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

/// Edits take no budget.
constexpr std::uint32_t no_size = 1;

Setup repaired(Setup setup) {
  setup.rules = RuleSet(setup.rules.catalogue());
  return setup;
}

}  // namespace

Program edited_program(const Setup& setup, std::span<const std::uint32_t> recipe, Arena& arena,
                       Recipe* record) {
  // A walk gives no more, and a fuzzer's recipe must not double a program without end.
  constexpr std::size_t most_rounds = EditWalk::length;
  std::vector<std::span<const std::uint32_t>> rounds;
  std::span<const std::uint32_t> rest = recipe;
  while (rest.size() >= 2 && rest.front() == edit_mark && rounds.size() < most_rounds) {
    rounds.push_back(rest.subspan(2, std::min<std::size_t>(rest[1], rest.size() - 2)));
    rest = rest.subspan(2 + rounds.back().size());
  }
  if (record != nullptr) record->insert(record->end(), recipe.begin(), rest.begin());
  Choices built(rest, setup.size, record);
  Program program = setup.language->generate(built, arena);
  if (setup.language->forms() == nullptr) return program;
  const std::size_t largest = EditWalk::largest_after(setup.language->size(program));
  Editor editor(*setup.language);
  for (; !rounds.empty() && setup.language->size(program) <= largest; rounds.pop_back()) {
    Choices choices(rounds.back(), no_size);
    editor.load(program);
    program = editor.edited(choices, arena).value_or(program);
  }
  return program;
}

EditWalk::EditWalk(const Setup& setup)
    : setup_(repaired(setup)), editor_(*setup.language), judge_(setup_.rules, setup_.limits, typing_arena_) {}

void EditWalk::start(std::uint64_t seed, std::uint64_t index) {
  // The complement keeps these choices apart from those of the built program with this number.
  plan_.emplace(~seed, index, no_size);
  constexpr std::uint64_t hundred_walks = std::uint64_t{100} * length;
  to_try_ = (setup_.edits + plan_->below(hundred_walks)) / hundred_walks * length;
  tried_ = 0;
  last_.reset();
}

void EditWalk::start_walk() {
  arena_.reset();
  base_.clear();
  key_ = std::uint64_t{plan_->below(UINT32_MAX)} << 32U;
  key_ |= plan_->below(UINT32_MAX);
  const std::uint32_t size = std::max(setup_.size >> plan_->below(4), 1U);
  Choices choices(key_, starting_point(size), size, std::nullopt, &base_);
  const Program program = setup_.language->generate(choices, arena_);
  largest_ = largest_after(setup_.language->size(program));
  editor_.load(program);
}

// In a small program an edit is cheaper to try, likelier to be accepted, and likelier to be run. But the
// smallest programs have only the commonest forms. So a form is drawn evenly from all that some programs
// have, and the walk starts at the smallest of those that have it.
std::uint64_t EditWalk::starting_point(std::uint32_t size) {
  const std::uint64_t candidates = std::uint64_t{2} << 2 * plan_->below(3);
  const Language& language = *setup_.language;
  struct Smallest {
    std::size_t size = SIZE_MAX;
    std::uint64_t number = 0;
  };
  std::vector<Smallest> by_form(language.forms()->all().size());
  FormSet forms;
  // The numbers below these are those of the edits.
  for (std::uint64_t number = length; number < length + candidates; ++number) {
    Choices choices(key_, number, size);
    const Program program = language.generate(choices, arena_);
    forms.assign(by_form.size(), 0);
    language.forms()->note(program.root, forms);
    const std::size_t nodes = language.size(program);
    for (std::size_t form = 0; form < forms.size(); ++form) {
      if (forms[form] != 0 && nodes < by_form[form].size) by_form[form] = {nodes, number};
    }
    arena_.reset();
  }
  std::erase_if(by_form, [](const Smallest& each) { return each.size == SIZE_MAX; });
  return by_form.empty() ? length : plan_->pick(by_form).number;
}

bool EditWalk::worth_going_on_from(Program program) {
  const Language& language = *setup_.language;
  if (!plan_->chance(2, 3) || language.size(program) > largest_ || !language.runnable(program)) return false;
  if (verdict_) return verdict_ == Verdict::accept;
  typing_arena_.reset();
  judge_.reset();
  try {
    language.check(judge_, program);
  } catch (const InputError&) {
    return false;
  }
  return !judge_.failed();
}

std::optional<Program> EditWalk::next() {
  if (last_ && worth_going_on_from(*last_)) {
    base_ = recipe();
    editor_.load(*last_);
  }
  verdict_.reset();
  for (last_.reset(); !last_ && tried_ < to_try_; ++tried_) {
    if (tried_ % length == 0) start_walk();
    edits_.clear();
    Choices choices(key_, tried_ % length, no_size, std::nullopt, &edits_);
    last_ = editor_.edited(choices, arena_);
  }
  return last_;
}

Recipe EditWalk::recipe() const {
  Recipe whole{edit_mark, static_cast<std::uint32_t>(edits_.size())};
  whole.insert(whole.end(), edits_.begin(), edits_.end());
  whole.insert(whole.end(), base_.begin(), base_.end());
  return whole;
}

}  // namespace soundcheck
