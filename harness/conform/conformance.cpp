#include "harness/conform/conformance.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/conform/causes.hpp"
#include "harness/conform/probe.hpp"
#include "harness/terminal.hpp"

namespace soundcheck {
namespace {

/// The well-typed programs, and the near misses, in one round. Causes are diagnosed between rounds, so that
/// what is asked does not depend on the number of jobs.
constexpr std::uint64_t round_size = 100;
/// Shrinking may go on for so long after the search's time is up.
constexpr double overtime = 20;

using Counter = std::uint64_t ConformReport::*;

/// One program, with all that is asked about it.
struct Errand {
  SharedSpecimen specimen;
  Counter counter;
  std::vector<Observation> observations{};
  std::vector<std::string_view> left_out{};
};

void add_errands(std::vector<Errand>& errands, const std::vector<SharedSpecimen>& specimens,
                 Counter counter) {
  for (const SharedSpecimen& specimen : specimens) errands.push_back({specimen, counter});
}

/// How many more programs of one sort to ask for. It gives up once many in a row have brought nothing new.
class Quota {
 public:
  /// In a user's definition, each fruitless program may have cost a whole search.
  Quota(std::uint64_t wanted, const Language& language)
      : wanted_(wanted), patience_((language.from_files() ? 2 : 20) * round_size) {}

  [[nodiscard]] std::uint64_t next() const { return ran_dry() ? 0 : std::min(round_size, wanted_ - done_); }
  [[nodiscard]] bool ran_dry() const { return fruitless_ >= patience_; }
  void reach(std::uint64_t done) {
    fruitless_ = done > done_ ? 0 : fruitless_ + next();
    done_ = done;
  }

 private:
  std::uint64_t wanted_, patience_, done_ = 0, fruitless_ = 0;
};

class Conformance {
 public:
  Conformance(Implementation& implementation, ConformJob job)
      : job_(std::move(job)),
        checks_(implementation.answers(Request::check)),
        runs_(implementation.answers(Request::run)),
        reference_(job_.setup, runs_),
        comparison_(implementation, job_.caps),
        search_deadline_(job_.plan.seconds),
        shrink_deadline_(job_.plan.seconds ? std::optional(*job_.plan.seconds + overtime) : std::nullopt),
        causes_(inquiry_, job_.plan.jobs),
        tried_(catalogue().switches.size()) {
    report_.language = job_.setup.language;
    report_.seed = job_.plan.seed;
  }

  ConformReport run() {
    const Deadline clock(std::nullopt);
    const bool checks = checks_, runs = runs_;
    const std::vector<SharedSpecimen> cases =
        supply_.from_corpus(job_.corpus, job_.with_syntax_errors, report_.left_out);
    std::vector<SharedSpecimen> samples = Supply(reference_, job_.plan).well_typed(round_size);
    samples.insert(samples.end(), cases.begin(), cases.end());
    checks_ = checks && works_at_all(Request::check, samples);
    runs_ = runs && works_at_all(Request::run, samples);
    if (checks_ || runs_) search(cases);
    report_.interrupted = interrupted();
    if (report_.interrupted) report_.stopped = "it was interrupted";
    if (accepted_ill_typed_ && !rejected_ill_typed_)
      report_.warnings.emplace_back("it rejected no ill-typed program; see --reject-text and --stdin");
    list_disagreements();
    list_rules(checks, runs);
    report_.seconds = clock.elapsed();
    return std::move(report_);
  }

 private:
  [[nodiscard]] const Catalogue& catalogue() const { return reference_.catalogue(); }

  bool works_at_all(Request request, const std::vector<SharedSpecimen>& samples) {
    const std::vector<Observation> failures = probe(comparison_, request, samples);
    if (failures.empty()) return true;
    causes_.add_total_failure(failures.front(), failures.size());
    const bool is_misread = failures.front().kind == DisagreementKind::wrong_result;
    report_.warnings.push_back(fmt::format("every {} that was tried went wrong ({}), so no more were{}",
                                           name_of(request), failures.size(),
                                           is_misread ? "; see --result and --result-format" : ""));
    return false;
  }

  void search(const std::vector<SharedSpecimen>& cases) {
    std::vector<Errand> first;
    add_errands(first, cases, &ConformReport::corpus_cases);
    ask_all(first, job_.corpus_is_timed ? search_deadline_ : Deadline(std::nullopt));
    if (!job_.corpus_is_timed) {
      search_deadline_.restart();
      shrink_deadline_.restart();
    }
    learn_from(std::move(first));
    const auto is_open = [&](const Breach& breach) { return !causes_.include(breach); };
    Quota programs(job_.plan.positions(), reference_.language());
    Quota near_misses(checks_ ? job_.plan.positions() : 0, reference_.language());
    while (!fails_fast() && !search_deadline_.passed() && programs.next() + near_misses.next() > 0) {
      std::vector<Errand> errands;
      add_errands(errands, supply_.near_misses(near_misses.next(), is_open), &ConformReport::near_misses);
      add_errands(errands, supply_.well_typed(programs.next()), &ConformReport::well_typed);
      ask_all(errands, search_deadline_);
      learn_from(std::move(errands));
      programs.reach(report_.well_typed);
      near_misses.reach(report_.near_misses);
    }
    if (programs.ran_dry() && !report_.stopped) report_.stopped = "there were no new programs to ask about";
  }

  bool fails_fast() {
    if (!job_.fail_fast) return false;
    for (const Cause& cause : causes_.merged()) {
      if (!job_.known.match(*cause.example.kind, cause.concerns(catalogue())))
        report_.stopped = "--fail-fast, after the first disagreement";
    }
    return report_.stopped.has_value();
  }

  void ask_all(std::vector<Errand>& errands, const Deadline& deadline) {
    in_parallel(errands.size(), job_.plan.jobs, [&](std::size_t i) {
      carry_out(errands[i], deadline);
      if (const std::unique_lock lock(progress_mutex_, std::try_to_lock); lock) show_progress();
    });
  }

  void learn_from(std::vector<Errand> errands) {
    std::vector<Observation> disagreements;
    for (Errand& errand : errands) {
      if (!errand.observations.empty()) ++(report_.*errand.counter);
      for (const std::string_view reason : errand.left_out) ++report_.left_out[std::string(reason)];
      for (Observation& seen : errand.observations) {
        count(seen);
        if (seen.kind) disagreements.push_back(std::move(seen));
      }
    }
    if (const std::size_t slow = causes_.account_for(std::move(disagreements)); slow > 0)
      report_.left_out["time-outs that did not happen again"] += slow;
  }

  void carry_out(Errand& errand, const Deadline& deadline) {
    if (deadline.passed()) {
      if (errand.counter == &ConformReport::corpus_cases)
        errand.left_out.emplace_back("corpus cases for which there was no time");
      return;
    }
    // A command that runs a program usually checks it first, and would only repeat a wrong verdict.
    const bool agreed = !checks_ || ask(errand, Request::check);
    if (agreed && runs_ && errand.specimen->verdict == Verdict::accept) ask(errand, Request::run);
  }

  /// Returns whether it asked, and the implementation agreed.
  bool ask(Errand& errand, Request request) {
    std::string_view obstacle = comparison_.obstacle(*errand.specimen, request);
    if (obstacle.empty() && causes_.foresee(*errand.specimen, request))
      obstacle = "programs that would only show a cause again";
    if (!obstacle.empty()) {
      errand.left_out.push_back(obstacle);
      return false;
    }
    Observation seen = comparison_.observe(errand.specimen, request);
    if (!seen.answered()) return false;
    return !errand.observations.emplace_back(std::move(seen)).kind;
  }

  void count(const Observation& seen) {
    ++(seen.request == Request::check ? report_.checks : report_.runs);
    const Specimen& specimen = *seen.specimen;
    if (specimen.single_fault) ++tried_[*specimen.breach->premise];
    if (seen.kind == DisagreementKind::accepts_ill_typed) accepted_ill_typed_ = true;
    if (specimen.breach && !seen.kind) rejected_ill_typed_ = true;
    if (seen.kind) return;
    agreements_.add(seen);
    causes_.note_agreement(seen);
    // A rejection vouches only for the rule that it breaks.
    if (!specimen.breach) {
      for (const Trait rule : seen.traits()) {
        const bool is_typing = catalogue().rules[rule].family->phase == Phase::typing;
        if (is_typing == (seen.request == Request::check)) ++agreed_[rule];
      }
    } else if (specimen.breach->rule) {
      ++agreed_[*specimen.breach->rule];
    }
  }

  void show_progress() {
    const Plan& plan = job_.plan;
    const double by_count = static_cast<double>(report_.well_typed) / static_cast<double>(plan.positions());
    progress_.update(
        std::max(by_count, plan.seconds ? search_deadline_.elapsed() / *plan.seconds : 0),
        fmt::format("{}: {}", job_.setup.language->name(), counted(report_.programs(), "program")));
  }

  void list_disagreements() {
    std::vector<Cause> unknown;
    for (Cause& cause : causes_.merged()) {
      const Breach concerns = cause.concerns(catalogue());
      const DisagreementKind kind = *cause.example.kind;
      const bool known = job_.known.match(kind, concerns);
      if (!known) unknown.push_back(cause);
      report_.disagreements.push_back(
          {std::move(cause), concerns, cause_name(kind, concerns, catalogue()), known});
    }
    std::vector<std::optional<GoingWrong>> found = find_going_wrong(inquiry_, job_.plan, unknown);
    auto next = found.begin();
    for (Disagreement& disagreement : report_.disagreements) {
      if (disagreement.known) continue;
      const std::optional<GoingWrong>& wrong = disagreement.goes_wrong = std::move(*next++);
      Observation& example = disagreement.cause.example;
      if (wrong && wrong->accepted.specimen->size <= example.specimen->size) example = wrong->accepted;
    }
    report_.unseen_known = job_.known.unseen(catalogue());
  }

  void list_rules(bool checks, bool runs) {
    for (std::size_t i = 0; i < catalogue().rules.size(); ++i) {
      const RuleInfo& rule = catalogue().rules[i];
      const Phase phase = rule.family->phase;
      // In a user's definition the premises of every rule are switches, but no near miss breaks that of a
      // step.
      RuleRow row = row_of(static_cast<RuleId>(i),
                           checks && (phase == Phase::typing || !reference_.language().from_files()));
      const bool is_asked = (phase == Phase::typing && checks) || (phase == Phase::reduction && runs);
      if (row.status != RuleStatus::untested || (is_asked && rule.unreachable.empty()))
        report_.rules.push_back(std::move(row));
    }
  }

  [[nodiscard]] RuleRow row_of(RuleId rule, bool with_premises) const {
    RuleRow row{rule, agreed_[rule] > 0 ? RuleStatus::pass : RuleStatus::untested, agreed_[rule]};
    for (const Disagreement& each : report_.disagreements) {
      if (each.concerns.rule != rule) continue;
      row.disagreed += each.cause.count;
      row.status = each.known && row.status != RuleStatus::fail ? RuleStatus::known : RuleStatus::fail;
    }
    for (std::size_t id = 0; id < tried_.size() && with_premises; ++id) {
      const SwitchInfo& info = catalogue().switches[id];
      if (info.kind == SwitchKind::premise && info.rule == rule) row.premises.emplace_back(id, tried_[id]);
    }
    return row;
  }

  ConformJob job_;
  bool checks_, runs_;
  Reference reference_;
  Comparison comparison_;
  Deadline search_deadline_, shrink_deadline_;
  Agreements agreements_{reference_, comparison_};
  Inquiry inquiry_{reference_, comparison_, agreements_, shrink_deadline_};
  Causes causes_;
  Supply supply_{reference_, job_.plan};

  ConformReport report_;
  std::vector<std::uint64_t> tried_;
  std::vector<std::uint64_t> agreed_ = std::vector<std::uint64_t>(catalogue().rules.size());
  bool accepted_ill_typed_ = false, rejected_ill_typed_ = false;
  std::mutex progress_mutex_;
  ProgressLine progress_;
};

}  // namespace

ConformReport test_conformance(Implementation& implementation, ConformJob job) {
  return Conformance(implementation, std::move(job)).run();
}

}  // namespace soundcheck
