#include "harness/conform/reduction.hpp"

#include <algorithm>

#include "harness/conform/shrink_text.hpp"

namespace soundcheck {
namespace {

constexpr std::size_t most_questions = 1000;

class Reducer {
 public:
  Reducer(const Reference& reference, Comparison& comparison, const Observation& original,
          const Deadline& deadline, const Keep& keep)
      : reference_(reference.only_for(original.request)),
        comparison_(comparison),
        original_(original),
        keep_(keep),
        budget_{.cancelled = [this, &deadline] { return questions_ >= most_questions || deadline.passed(); }},
        result_{original} {
    // A candidate may loop, so it gets little more fuel than the original needed.
    const auto& run = original.specimen->run;
    fuel_ = std::max(reference.setup().limits.fuel, run ? 2 * run->steps : 0);
  }

  Reduction reduce() {
    if (original_.specimen->verdict == Verdict::syntax_error) {
      result_.about_syntax = true;
      if (original_.kind != DisagreementKind::accepts_ill_typed) reduce_text();
    } else if (!budget_.spent()) {
      reduce_program();
    }
    result_.complete = !budget_.spent() && !(result_.about_syntax && keep_.text);
    return std::move(result_);
  }

 private:
  void reduce_program() {
    Arena arena;
    Source source("program", original_.specimen->text);
    const Language& language = reference_.language();
    const Program program = language.parse(source, arena);
    if (const std::string plain = language.text(program); plain != source.text() && agrees_on(plain)) {
      result_.about_syntax = true;
      return reduce_text();
    }
    // A missed premise is usually missed everywhere, and then one question does for the whole reduction.
    if (original_.kind == DisagreementKind::accepts_ill_typed) {
      const auto fits = [&](Program each) { return candidate(language.text(each)) != nullptr; };
      if (shows_it(shrink_tree(language, program, fits, budget_))) return;
    }
    shrink_tree(language, program, [&](Program each) { return shows_it(language.text(each)); }, budget_);
  }

  void reduce_text() {
    if (keep_.text) return;
    shrink_text(original_.specimen->text, [&](const std::string& text) { return shows_it(text); }, budget_);
  }

  /// Null unless the rules treat the text as they treat the original.
  [[nodiscard]] SharedSpecimen candidate(const std::string& text) const {
    const Specimen& original = *original_.specimen;
    Specimen smaller = reference_.examine(text, fuel_);
    if (!comparison_.obstacle(smaller, original_.request).empty()) return nullptr;
    const bool fits =
        original_.kind == DisagreementKind::accepts_ill_typed
            ? smaller.breach == original.breach && (smaller.single_fault || !original.single_fault)
            : smaller.verdict == original.verdict || smaller.verdict == Verdict::accept;
    if (!fits || (keep_.before_asking && !keep_.before_asking(smaller))) return nullptr;
    smaller.origin = original.origin;
    return std::make_shared<const Specimen>(std::move(smaller));
  }

  std::optional<Observation> ask(const std::string& text) {
    SharedSpecimen specimen = candidate(text);
    if (!specimen) return std::nullopt;
    ++questions_;
    return comparison_.observe(std::move(specimen), original_.request);
  }

  [[nodiscard]] bool is_the_same(const Observation& seen) const {
    return seen.resembles(original_) && seen.says_part_of(original_);
  }

  bool agrees_on(const std::string& text) {
    const std::optional<Observation> seen = ask(text);
    if (seen && seen->kind && !is_the_same(*seen)) result_.strays.push_back(*seen);
    return seen && seen->answered() && !seen->kind;
  }

  bool shows_it(const std::string& text) {
    std::optional<Observation> seen = ask(text);
    if (!seen || !seen->answered()) return false;
    if (!is_the_same(*seen)) {
      (seen->kind ? result_.strays : result_.agreed).push_back(std::move(*seen));
      return false;
    }
    result_.smallest = std::move(*seen);
    return true;
  }

  Reference reference_;
  Comparison& comparison_;
  const Observation& original_;
  const Keep& keep_;
  std::uint64_t fuel_;
  std::size_t questions_ = 0;
  ShrinkBudget budget_;
  Reduction result_;
};

}  // namespace

Reduction reduce(const Reference& reference, Comparison& comparison, const Observation& disagreement,
                 const Deadline& deadline, const Keep& keep) {
  return Reducer(reference, comparison, disagreement, deadline, keep).reduce();
}

}  // namespace soundcheck
