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
constexpr double overtime = 30;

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

/// Well-typed and ill-typed programs take turns, so that both are compared however little time there is.
void alternate(std::vector<Errand>& errands) {
  const auto middle = std::stable_partition(errands.begin(), errands.end(), [](const Errand& each) {
    return each.specimen->verdict == Verdict::accept;
  });
  std::vector<Errand> mixed;
  for (auto well = errands.begin(), ill = middle; well != middle || ill != errands.end();) {
    if (ill != errands.end()) mixed.push_back(std::move(*ill++));
    if (well != middle) mixed.push_back(std::move(*well++));
  }
  errands = std::move(mixed);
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
        comparison_(implementation, job_.setup.language->lexicon(), job_.caps),
        search_deadline_(job_.plan.seconds),
        shrink_deadline_(job_.plan.seconds ? std::optional(*job_.plan.seconds + overtime) : std::nullopt),
        causes_(inquiry_, [this] { return passes(); }),
        tried_(catalogue().switches.size()) {
    report_.language = job_.setup.language;
    report_.seed = job_.plan.seed;
    report_.switches = job_.setup.rules.switch_names();
  }

  ConformReport run() {
    const Deadline clock(std::nullopt);
    const bool checks = checks_, runs = runs_;
    const std::vector<SharedSpecimen> known = supply_.from_known(job_.known.programs());
    const std::vector<SharedSpecimen> cases =
        supply_.from_corpus(job_.corpus, job_.with_syntax_errors, report_.left_out);
    Setup unedited = job_.setup;
    unedited.edits = 0;
    const Reference sampler(unedited, runs);
    std::vector<SharedSpecimen> samples = Supply(sampler, job_.plan).well_typed(round_size);
    samples.insert(samples.end(), cases.begin(), cases.end());
    checks_ = checks && works_at_all(Request::check, samples);
    runs_ = runs && works_at_all(Request::run, samples);
    if (checks_ || runs_) search(known, cases);
    report_.interrupted = interrupted();
    if (report_.interrupted) report_.stopped = "it was interrupted";
    list_disagreements();
    list_gaps(checks, runs);
    list_rules(checks, runs);
    report_.seconds = clock.elapsed();
    return std::move(report_);
  }

 private:
  [[nodiscard]] const Catalogue& catalogue() const { return reference_.catalogue(); }

  bool works_at_all(Request request, const std::vector<SharedSpecimen>& samples) {
    const auto [works, failures] = probe(comparison_, request, samples);
    if (works) {
      pending_.insert(pending_.end(), failures.begin(), failures.end());
      return true;
    }
    causes_.add_total_failure(failures);
    const bool is_misread = failures.front().kind == DisagreementKind::wrong_result;
    report_.warnings.push_back(fmt::format("every {} that was tried went wrong ({}), so no more were{}",
                                           name_of(request), failures.size(),
                                           is_misread ? "; see --result and --result-format" : ""));
    return false;
  }

  void search(const std::vector<SharedSpecimen>& known, const std::vector<SharedSpecimen>& cases) {
    std::vector<Errand> given, first;
    add_errands(given, known, &ConformReport::corpus_cases);
    ask_all(given, Deadline(std::nullopt));
    add_errands(first, cases, &ConformReport::corpus_cases);
    ask_all(first, job_.corpus_is_timed ? search_deadline_ : Deadline(std::nullopt));
    first.insert(first.end(), given.begin(), given.end());
    if (!job_.corpus_is_timed) {
      search_deadline_.restart();
      shrink_deadline_.restart();
    }
    learn_from(std::move(first));
    // A few programs are too few to tell which traits go with a disagreement, so those wait for the next
    // round.
    if (report_.programs() >= round_size || job_.fail_fast) causes_.account_for(std::exchange(pending_, {}));
    Quota programs(job_.plan.positions(), reference_.language());
    Quota near_misses(checks_ ? job_.plan.positions() : 0, reference_.language());
    while (!fails_fast() && !search_deadline_.passed() && programs.next() + near_misses.next() > 0) {
      std::vector<Errand> errands;
      add_errands(errands, supply_.near_misses(near_misses.next()), &ConformReport::near_misses);
      add_errands(errands, supply_.well_typed(programs.next()), &ConformReport::well_typed);
      ask_all(errands, search_deadline_);
      learn_from(std::move(errands));
      causes_.account_for(std::exchange(pending_, {}));
      programs.reach(report_.well_typed);
      near_misses.reach(report_.near_misses);
    }
    causes_.account_for(std::exchange(pending_, {}));
    if (programs.ran_dry() && !report_.stopped) report_.stopped = "there were no new programs to ask about";
  }

  [[nodiscard]] bool passes() const {
    if (job_.known.empty()) return causes_.all().empty();
    std::vector<Disagreement> all = disagreements_of(causes_.all(), catalogue());
    job_.known.excuse(all, catalogue());
    return std::all_of(all.begin(), all.end(), [](const Disagreement& each) { return each.known; });
  }

  bool fails_fast() {
    if (job_.fail_fast && !passes()) report_.stopped = "--fail-fast, after the first disagreement";
    return report_.stopped.has_value();
  }

  void ask_all(std::vector<Errand>& errands, const Deadline& deadline) {
    alternate(errands);
    in_parallel(errands.size(), job_.plan.jobs, [&](std::size_t i) {
      carry_out(errands[i], deadline);
      if (const std::unique_lock lock(progress_mutex_, std::try_to_lock); lock) show_progress();
    });
  }

  void learn_from(std::vector<Errand> errands) {
    for (Errand& errand : errands) {
      if (!errand.observations.empty()) ++(report_.*errand.counter);
      if (!errand.observations.empty() && errand.specimen->edited) ++report_.edited;
      for (const std::string_view reason : errand.left_out) ++report_.left_out[std::string(reason)];
      for (Observation& seen : errand.observations) {
        count(seen);
        if (seen.kind) pending_.push_back(std::move(seen));
      }
    }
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
    if (const std::string_view obstacle = comparison_.obstacle(*errand.specimen, request);
        !obstacle.empty()) {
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
    ledger_.add(seen);
    if (seen.kind) return;
    // A rejection vouches only for the rule that it breaks.
    if (!specimen.breach) {
      for (const Trait& trait : seen.traits()) {
        if (trait.kind != Trait::Kind::rule) continue;
        const bool is_typing = catalogue().rules[trait.first].family->phase == Phase::typing;
        if (is_typing == (seen.request == Request::check)) ++agreed_[trait.first];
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
    report_.disagreements = disagreements_of(causes_.all(), catalogue());
    const auto [unseen, warnings] = job_.known.excuse(report_.disagreements, catalogue());
    report_.unseen_known = unseen;
    report_.warnings.insert(report_.warnings.end(), warnings.begin(), warnings.end());
    std::vector<Cause> unknown;
    for (const Disagreement& each : report_.disagreements) {
      if (!each.known) unknown.push_back(each.cause);
    }
    std::vector<std::optional<GoingWrong>> found = find_going_wrong(inquiry_, job_.plan, unknown);
    auto next = found.begin();
    for (Disagreement& disagreement : report_.disagreements) {
      if (disagreement.known) continue;
      const std::optional<GoingWrong>& wrong = disagreement.goes_wrong = std::move(*next++);
      Observation& example = disagreement.cause.example;
      if (!wrong || wrong->accepted.specimen == example.specimen ||
          wrong->accepted.specimen->size > example.specimen->size)
        continue;
      example = wrong->accepted;
      disagreement.cause.attribution.control = nullptr;
    }
  }

  /// Notes each reason why the run cannot pass, even with no disagreement.
  void list_gaps(bool checks, bool runs) {
    const auto gap = [&](std::string words) {
      report_.has_gap = true;
      report_.warnings.push_back(std::move(words));
    };
    const Tally ill_typed = ledger_.of(Setting::ill_typed);
    if (checks && ill_typed.agreed == 0) {
      gap(ill_typed.disagreed > 0 ? "it rejected no ill-typed program; see --reject-text and --stdin"
                                  : "no ill-typed program was compared");
    }
    if (checks && ledger_.of(Setting::well_typed).agreed == 0)
      gap("it was seen to accept no well-typed program");
    if (runs && ledger_.of(Setting::run).agreed == 0) gap("no run was seen to give the right result");
    if (causes_.possible_hangs() > 0 && passes()) {
      gap(fmt::format("{} got no answer in a shortened wait, but a quick one later; that may be another hang",
                      counted(causes_.possible_hangs(), "program")));
    }
    for (const Disagreement& each : report_.disagreements) {
      if (each.known && each.cause.alike > 0 && passes()) {
        gap(fmt::format("{} like '{}' could not be examined, and may show another fault; give it more --time",
                        counted(each.cause.alike, "program"), each.name));
      }
    }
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
      if (each.concerns().rule != rule) continue;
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
  Ledger ledger_{reference_, comparison_};
  Variation variation_{reference_, shrink_deadline_};
  Inquiry inquiry_{reference_, comparison_, ledger_, variation_, shrink_deadline_};
  Causes causes_;
  Supply supply_{reference_, job_.plan};

  ConformReport report_;
  std::vector<std::uint64_t> tried_;
  std::vector<std::uint64_t> agreed_ = std::vector<std::uint64_t>(catalogue().rules.size());
  std::vector<Observation> pending_;  ///< Disagreements that have no cause yet.
  std::mutex progress_mutex_;
  ProgressLine progress_;
};

}  // namespace

ConformReport test_conformance(Implementation& implementation, ConformJob job) {
  return Conformance(implementation, std::move(job)).run();
}

}  // namespace soundcheck
