#include <algorithm>
#include <filesystem>

#include "harness/cli/options.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/interrupt.hpp"
#include "harness/json.hpp"
#include "harness/outputs.hpp"
#include "harness/report/site.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

constexpr double campaign_seconds = 30;

class ReportCommand final : public Command {
 public:
  ReportCommand()
      : Command("report", "Write the rules, the corpus and what was found as a static web site") {}

  void declare(Flags& flags) override {
    constexpr std::uint64_t most_jobs = 1024;
    flags.list(
        "REPORT", "", reports_,
        "The JSON of test, merge, mutate or conform, or a definition; with no JSON, a short campaign is run");
    flags.required("--out", "DIR", folder_, "Where to write; the site starts at index.html");
    flags.list("--lang", "LANG", languages_, "Only this language; repeat it for several");
    flags.list("--corpus", "PATH", corpus_paths_,
               "A corpus file or folder to show as well as the built-in corpus");
    flags.seconds("--time", search_.seconds,
                  "How long the short campaign takes in all; about 30 s by default");
    flags.number("--seed", search_.seed, "The short campaign's seed; by default a new one", 0, UINT64_MAX);
    flags.number("-j,--jobs", search_.jobs, "The short campaign's threads; by default, one for each core", 1,
                 most_jobs);
  }

  ExitStatus run(const Product& product) override {
    const std::vector<const Language*> definitions = product.take_definitions(reports_);
    if (!reports_.empty() && (search_.seconds || search_.seed))
      throw InputError(
          "--time and --seed are for the short campaign, which is run only when no report is given");
    Evidence evidence = chosen_languages(definitions, product);
    for (const std::string& path : reports_) evidence.read(path, product);
    const Corpus more = corpus_paths_.empty() ? Corpus() : read_corpus(corpus_paths_, product);
    for (const Case& each : more) evidence.admit(*each.setup.language);
    if (evidence.open) keep_to_definitions(evidence, more);
    try_paths(evidence);
    run_corpus(evidence, more, product);
    if (reports_.empty()) {
      catch_interrupts();
      evidence.gather(search_.plan(campaign_seconds), product);
    }
    const TestReport tests = own_tests(evidence);
    if (!json) show_findings(tests);
    std::optional<std::size_t> pages;
    outputs_.write([&] { pages = write_site(evidence, product.name, folder_); });
    // A definition has no corpus of its own, so a report on its saved results may have nothing to test.
    const bool only_shown = tests.cases == 0 && tests.campaigns.empty();
    const ExitStatus tested = only_shown ? ExitStatus::held : tests.status();
    const ExitStatus status = tested == ExitStatus::held && interrupted() ? ExitStatus::not_done : tested;
    json ? print_answer(evidence, tests, pages) : show_answer(evidence, tests, pages, status);
    outputs_.finish();
    return status;
  }

 private:
  [[nodiscard]] Evidence chosen_languages(std::vector<const Language*> languages,
                                          const Product& product) const {
    for (const std::string& name : languages_) languages.push_back(&product.named(name));
    Evidence evidence;
    evidence.open = languages.empty();
    if (evidence.open) languages.assign(product.languages.begin(), product.languages.end());
    for (const Language* language : languages) evidence.include(*language);
    return evidence;
  }

  /// One who gives results for their own definitions has no use for the built-in languages that have none.
  static void keep_to_definitions(Evidence& evidence, const Corpus& more) {
    if (std::ranges::none_of(evidence.dossiers,
                             [](const Dossier& each) { return each.language->from_files(); }))
      return;
    std::erase_if(evidence.dossiers, [&](const Dossier& each) {
      return !each.language->from_files() && each.campaigns.empty() && each.conformance.empty() &&
             std::ranges::none_of(each.hunts, [](const auto& hunt) { return hunt.has_value(); }) &&
             std::ranges::none_of(more, [&](const Case& one) { return one.setup.language == each.language; });
    });
  }

  [[nodiscard]] std::string index() const { return std::filesystem::path(folder_) / "index.html"; }

  void try_paths(const Evidence& evidence) {
    prepare_site(folder_);
    outputs_.try_file(index());
    for (const Dossier& dossier : evidence.dossiers)
      outputs_.try_folder(std::filesystem::path(folder_) / dossier.folder);
  }

  static void run_corpus(Evidence& evidence, const Corpus& more, const Product& product) {
    ProgressLine progress;
    for (Dossier& dossier : evidence.dossiers) {
      const Corpus built_in = read_builtin_corpus(*dossier.language, product);
      for (const Case& each : built_in) {
        progress.update(static_cast<double>(dossier.corpus.size()) / static_cast<double>(built_in.size()),
                        each.name);
        dossier.add(each);
      }
    }
    for (const Case& each : more) {
      if (Dossier* dossier = evidence.dossier_of(*each.setup.language)) dossier->add(each);
    }
  }

  /// The tests that this command ran itself. What a saved report holds had its status when it was found.
  [[nodiscard]] TestReport own_tests(const Evidence& evidence) const {
    TestReport tests;
    for (const Dossier& dossier : evidence.dossiers) {
      tests.cases += dossier.corpus.size();
      for (std::size_t i = 0; i < dossier.corpus.size(); ++i) {
        const Case& each = dossier.corpus[i];
        if (const auto& mismatch = dossier.mismatches[i])
          tests.failures.push_back({each.corpus_file, mismatch->line, each.name, mismatch->message});
      }
      if (reports_.empty()) tests.campaigns.push_back(dossier.campaigns.front());
    }
    return tests;
  }

  /// Visits each hunt that this command ran itself. They are many, so only a site that could not be written
  /// has them printed in its place.
  template <class Visit>
  void for_each_own_hunt(const Evidence& evidence, const Visit& visit) const {
    if (!reports_.empty()) return;
    for (const Dossier& dossier : evidence.dossiers) {
      for (const std::optional<Hunt>& hunt : dossier.hunts) {
        if (hunt) visit(*dossier.language, *hunt);
      }
    }
  }

  static void show_findings(const TestReport& tests) {
    if (!tests.campaigns.empty())
      out().print("Ran a short campaign, seed {}.\n", tests.campaigns.front().plan.seed);
    for (const CaseFailure& failure : tests.failures) show_failure(failure);
    for (const Campaign& campaign : tests.campaigns) {
      if (!campaign.counterexamples.empty()) show_campaign(campaign);
    }
  }

  void print_answer(const Evidence& evidence, const TestReport& tests,
                    std::optional<std::size_t> pages) const {
    Json answer = report_json(tests);
    answer["interrupted"] = interrupted();
    if (pages) {
      answer.update({{"index", index()}, {"pages", *pages}});
    } else {
      answer["error"]["message"] = outputs_.failure();
      for_each_own_hunt(evidence, [&](const Language& language, const Hunt& hunt) {
        answer["hunts"][std::string(language.name())].push_back(hunt_json(hunt, language.catalogue()));
      });
    }
    print_json(answer);
  }

  void show_answer(const Evidence& evidence, const TestReport& tests, std::optional<std::size_t> pages,
                   ExitStatus status) const {
    if (pages) {
      out().print("Wrote {}. Open ", counted(*pages, "page")).write(Style::bold, index()).print("\n");
    } else {
      for_each_own_hunt(evidence, [](const Language& language, const Hunt& hunt) {
        out().print("{} ", language.name());
        show_hunt(hunt, false);
      });
    }
    if (status == ExitStatus::not_done && interrupted()) {
      out().write(Style::warning, "Incomplete").print(": the campaign was interrupted.\n");
    } else if (status != ExitStatus::held || !pages) {
      show_conclusion(tests);
    }
  }

  std::vector<std::string> reports_, languages_, corpus_paths_;
  std::string folder_;
  SearchOptions search_;
  Outputs outputs_;
};

}  // namespace

std::unique_ptr<Command> report_command() { return std::make_unique<ReportCommand>(); }

}  // namespace soundcheck
