#include "harness/conform/supply.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "harness/conform/schedule.hpp"
#include "properties/edit_walk.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

/// So many near misses are made for each that is wanted.
constexpr std::size_t surplus = 6;
constexpr std::size_t most_in_stock = 100;
constexpr std::size_t programs_for_an_edited_one = 4;
constexpr std::size_t programs_for_a_spoiled_one = 3;
/// The programs of one walk are much alike, so it gives no more than this of either verdict.
constexpr std::size_t most_from_a_walk = 3;

struct Draft {
  std::string text;
  std::string origin;
  std::uint64_t fuel;
  bool printed = true;  ///< By us, from a tree.
  bool from_known = false;
};

std::vector<SharedSpecimen> examine_all(const Reference& reference, std::vector<Draft> drafts,
                                        unsigned jobs) {
  std::vector<SharedSpecimen> specimens(drafts.size());
  in_parallel(drafts.size(), jobs, [&](std::size_t i) {
    Specimen specimen = reference.examine(std::move(drafts[i].text), drafts[i].fuel);
    // Such a text is ambiguous in a user's grammar, so an implementation may read it either way.
    if (drafts[i].printed && specimen.verdict == Verdict::syntax_error) specimen.verdict = Verdict::unknown;
    specimen.origin = std::move(drafts[i].origin);
    specimen.from_known = drafts[i].from_known;
    specimens[i] = std::make_shared<const Specimen>(std::move(specimen));
  });
  return specimens;
}

/// Spreads the edited programs among the others, since time may run out before the last.
std::vector<SharedSpecimen> mixed(std::vector<SharedSpecimen> built,
                                  const std::vector<SharedSpecimen>& edited) {
  const std::size_t total = built.size() + edited.size();
  for (std::size_t i = 0; i < edited.size(); ++i) {
    const std::size_t place = (i + 1) * total / edited.size() - 1;
    built.insert(built.begin() + static_cast<std::ptrdiff_t>(place), edited[i]);
  }
  return built;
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

std::vector<SharedSpecimen> Supply::from_known(const std::vector<std::string>& programs) {
  std::vector<Draft> drafts;
  for (const std::string& text : programs) {
    if (is_new(text))
      drafts.push_back({text, "the known file", reference_.language().run_limits().fuel, false, true});
  }
  return examine_all(reference_, std::move(drafts), plan_.jobs);
}

std::vector<SharedSpecimen> Supply::well_typed(std::size_t count) {
  const std::vector<SharedSpecimen> edited = take_edited(Verdict::accept, count / programs_for_an_edited_one);
  const Setup& setup = reference_.setup();
  std::vector<Draft> drafts;
  Arena arena;
  for (std::size_t i = edited.size(); i < count; ++i) {
    arena.reset();
    const ProgramId id{plan_.seed, plan_.program_at(next_program_++)};
    std::string text = setup.language->text(generate(setup, id, arena).program);
    if (is_new(text))
      drafts.push_back(
          {std::move(text), fmt::format("program {} of seed {}", id.index, id.seed), setup.limits.fuel});
  }
  return mixed(examine_all(reference_, std::move(drafts), plan_.jobs), edited);
}

std::vector<SharedSpecimen> Supply::near_misses(std::size_t count) {
  const std::vector<SharedSpecimen> edited =
      mixed(spoiled(count / programs_for_a_spoiled_one),
            take_edited(Verdict::reject, count / programs_for_an_edited_one / 2));
  restock(count * surplus);
  std::vector<Aim*> open;
  open.reserve(aims_.size());
  for (auto& [breach, aim] : aims_) open.push_back(&aim);
  std::vector<Draft> drafts;
  while (drafts.size() + edited.size() < count) {
    std::erase_if(open, [](const Aim* aim) { return aim->stock.empty(); });
    if (open.empty()) break;
    Aim& least_tried = **std::min_element(open.begin(), open.end(),
                                          [](const Aim* a, const Aim* b) { return a->taken < b->taken; });
    NearMiss best = take_best(least_tried);
    if (!is_new(best.text)) continue;
    ++least_tried.taken;
    drafts.push_back({std::move(best.text), std::move(best.origin), reference_.setup().limits.fuel});
  }
  return mixed(examine_all(reference_, std::move(drafts), plan_.jobs), edited);
}

std::vector<SharedSpecimen> Supply::take_edited(Verdict verdict, std::size_t count) {
  std::vector<SharedSpecimen>& stock = edited_[verdict];
  for (std::size_t walks = 0; walks < count && stock.size() < count && reference_.setup().edits > 0; ++walks)
    walk();
  const auto end = stock.begin() + static_cast<std::ptrdiff_t>(std::min(count, stock.size()));
  std::vector<SharedSpecimen> taken(stock.begin(), end);
  stock.erase(stock.begin(), end);
  return taken;
}

std::vector<SharedSpecimen> Supply::spoiled(std::size_t count) {
  const Setup& setup = reference_.setup();
  std::vector<SharedSpecimen> made;
  for (std::size_t tries = 0; tries < 3 * count && made.size() < count && setup.edits > 0 && !interrupted();
       ++tries) {
    Arena arena;
    const ProgramId id{plan_.seed, plan_.program_at(next_spoiled_++)};
    std::optional<Specimen> specimen =
        variation_.spoiled(setup.language->text(generate(setup, id, arena).program));
    if (!specimen || !is_new(specimen->text)) continue;
    specimen->origin = fmt::format("program {} of seed {}, with an error put in", id.index, id.seed);
    specimen->edited = true;
    made.push_back(std::make_shared<const Specimen>(std::move(*specimen)));
  }
  return made;
}

void Supply::walk() {
  Setup setup = reference_.setup();
  setup.edits = 100 * EditWalk::length;  // One walk for each number.
  const std::uint64_t index = plan_.program_at(next_walk_++);
  EditWalk walk(setup);
  walk.start(plan_.seed, index);
  std::map<Verdict, std::size_t> taken;
  while (const std::optional<Program> program = interrupted() ? std::nullopt : walk.next()) {
    std::string text = setup.language->text(*program);
    const Verdict verdict = reference_.only_for(Request::check).glance_at(text, 0).verdict;
    if (setup.rules.repaired()) walk.tell(verdict);
    if (taken[verdict] == most_from_a_walk || edited_[verdict].size() >= most_in_stock) continue;
    Specimen specimen = reference_.examine(std::move(text));
    if ((verdict != Verdict::accept && !specimen.single_fault) || !is_new(specimen.text)) continue;
    ++taken[verdict];
    specimen.origin = fmt::format("an edited program of number {} of seed {}", index, plan_.seed);
    specimen.edited = true;
    edited_[verdict].push_back(std::make_shared<const Specimen>(std::move(specimen)));
  }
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
