#include "harness/conform/supply.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "harness/conform/schedule.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

/// So many near misses are made for each that is wanted.
constexpr std::size_t surplus = 6;
constexpr std::size_t most_in_stock = 100;

struct Draft {
  std::string text;
  std::string origin;
  std::uint64_t fuel;
  bool printed = true;  ///< By us, from a tree.
};

std::vector<SharedSpecimen> examine_all(const Reference& reference, std::vector<Draft> drafts,
                                        unsigned jobs) {
  std::vector<SharedSpecimen> specimens(drafts.size());
  in_parallel(drafts.size(), jobs, [&](std::size_t i) {
    Specimen specimen = reference.examine(std::move(drafts[i].text), drafts[i].fuel);
    // Such a text is ambiguous in a user's grammar, so an implementation may read it either way.
    if (drafts[i].printed && specimen.verdict == Verdict::syntax_error) specimen.verdict = Verdict::unknown;
    specimen.origin = std::move(drafts[i].origin);
    specimens[i] = std::make_shared<const Specimen>(std::move(specimen));
  });
  return specimens;
}

/// The program with its includes in place. Empty if it has a syntax error that should not be sent.
std::optional<std::string> one_file(const Case& tested, bool with_syntax_errors) {
  Source source(tested.program.name, tested.program.text);
  Arena arena;
  try {
    const Program program = tested.setup.language->parse(source, arena);
    return source.file_count() > 1 ? tested.setup.language->text(program) : tested.program.text;
  } catch (const SyntaxError&) {
    return with_syntax_errors && source.file_count() == 1 ? std::optional(tested.program.text) : std::nullopt;
  }
}

std::optional<NearMiss> near_miss_of(const Reference& reference, const ProgramId& id) {
  const Setup& setup = reference.setup();
  Arena arena;
  const std::optional<ProgramId> near_miss = generate(setup, id, arena).near_miss;
  if (!near_miss) return std::nullopt;
  const Program program = generate(setup, *near_miss, arena).program;
  Judge judge(setup.rules, setup.limits, arena, {Explain::failure});
  setup.language->check(judge, program);
  if (judge.verdict() != Verdict::reject) return std::nullopt;
  std::string text = setup.language->text(program);
  if (setup.language->info().open_verdict != nullptr && !reference.left_open(Source("program", text)).empty())
    return std::nullopt;
  const Failure& failure = *judge.failure();
  std::string complaint = failure.message;
  std::erase_if(complaint, [](char c) { return std::isdigit(static_cast<unsigned char>(c)) != 0; });
  return NearMiss{std::move(text),
                  fmt::format("the near miss of program {} of seed {}", id.index, id.seed),
                  {failure.rule, failure.premise},
                  failure.premise && reference.accepts_without(*failure.premise, program),
                  std::hash<std::string>()(complaint) + failure.rule};
}

}  // namespace

std::vector<NearMiss> near_misses_at(const Reference& reference, const Plan& plan, std::uint64_t first,
                                     std::size_t count) {
  std::vector<std::optional<NearMiss>> made(count);
  in_parallel(count, plan.jobs, [&](std::size_t i) {
    if (!interrupted()) made[i] = near_miss_of(reference, {plan.seed, plan.program_at(first + i)});
  });
  std::vector<NearMiss> rejected;
  for (std::optional<NearMiss>& each : made) {
    if (each) rejected.push_back(std::move(*each));
  }
  return rejected;
}

std::vector<SharedSpecimen> Supply::from_corpus(const Corpus& corpus, bool with_syntax_errors,
                                                LeftOut& left_out) {
  std::vector<Draft> drafts;
  for (const Case& tested : corpus) {
    if (!tested.judgement.empty()) {
      ++left_out["corpus cases that are not whole programs"];
    } else if (auto text = one_file(tested, with_syntax_errors); !text) {
      ++left_out["corpus cases with a syntax error"];
    } else if (is_new(*text)) {
      drafts.push_back({std::move(*text), "the corpus case " + tested.name, tested.setup.limits.fuel, false});
    }
  }
  return examine_all(reference_, std::move(drafts), plan_.jobs);
}

std::vector<SharedSpecimen> Supply::well_typed(std::size_t count) {
  const Setup& setup = reference_.setup();
  std::vector<Draft> drafts;
  Arena arena;
  for (std::size_t i = 0; i < count; ++i) {
    arena.reset();
    const ProgramId id{plan_.seed, plan_.program_at(next_program_++)};
    std::string text = setup.language->text(generate(setup, id, arena).program);
    if (is_new(text))
      drafts.push_back(
          {std::move(text), fmt::format("program {} of seed {}", id.index, id.seed), setup.limits.fuel});
  }
  return examine_all(reference_, std::move(drafts), plan_.jobs);
}

std::vector<SharedSpecimen> Supply::near_misses(std::size_t count,
                                                const std::function<bool(const Breach&)>& wanted) {
  restock(count * surplus);
  std::vector<Aim*> open;
  for (auto& [breach, aim] : aims_) {
    if (wanted(breach)) open.push_back(&aim);
  }
  std::vector<Draft> drafts;
  while (drafts.size() < count) {
    std::erase_if(open, [](const Aim* aim) { return aim->stock.empty(); });
    if (open.empty()) break;
    Aim& least_tried = **std::min_element(open.begin(), open.end(),
                                          [](const Aim* a, const Aim* b) { return a->taken < b->taken; });
    NearMiss best = take_best(least_tried);
    if (!is_new(best.text)) continue;
    ++least_tried.taken;
    drafts.push_back({std::move(best.text), std::move(best.origin), reference_.setup().limits.fuel});
  }
  return examine_all(reference_, std::move(drafts), plan_.jobs);
}

void Supply::restock(std::size_t count) {
  for (NearMiss& made : near_misses_at(reference_, plan_, next_near_miss_, count)) {
    std::vector<NearMiss>& stock = aims_[made.breach].stock;
    if (stock.size() == most_in_stock) stock.erase(stock.begin());
    stock.push_back(std::move(made));
  }
  next_near_miss_ += count;
}

// A second fault would hide a missed premise. A checker may also miss a premise for only some operands.
NearMiss Supply::take_best(Aim& aim) {
  const auto rank = [&](const NearMiss& each) {
    const auto taken = complaints_taken_.find(each.complaint);
    return std::pair(!each.single_fault, taken != complaints_taken_.end() ? taken->second : 0);
  };
  const auto best = std::min_element(aim.stock.begin(), aim.stock.end(),
                                     [&](const NearMiss& a, const NearMiss& b) { return rank(a) < rank(b); });
  NearMiss taken = std::move(*best);
  aim.stock.erase(best);
  ++complaints_taken_[taken.complaint];
  return taken;
}

}  // namespace soundcheck
