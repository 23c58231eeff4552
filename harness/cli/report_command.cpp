#include <algorithm>
#include <filesystem>

#include "harness/cli/options.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/interrupt.hpp"
#include "harness/json.hpp"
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
    flags.list("REPORT", "", reports_,
               "The JSON of test, merge, mutate or conform; with none, a short campaign is run");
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
    if (!reports_.empty() && (search_.seconds || search_.seed))
      throw InputError(
          "--time and --seed are for the short campaign, which is run only when no report is given");
    Evidence evidence = chosen_languages(product);
    for (const std::string& path : reports_) evidence.read(path, product);
    const Corpus more = corpus_paths_.empty() ? Corpus() : read_corpus(corpus_paths_, product);
    prepare_site(folder_);
    run_corpus(evidence, more, product);
    if (reports_.empty()) {
      catch_interrupts();
      evidence.gather(search_.plan(campaign_seconds), product);
    }
    const std::size_t pages = write_site(evidence, product.name, folder_);
    const ExitStatus status = status_of(evidence);
    answer(pages, status);
    return status;
  }

 private:
  [[nodiscard]] Evidence chosen_languages(const Product& product) const {
    Evidence evidence;
    for (const std::string& name : languages_) {
      const Language& language = product.named(name);
      if (evidence.dossier_of(language) == nullptr) evidence.dossiers.emplace_back(language);
    }
    for (const Language* language : product.languages) {
      if (languages_.empty()) evidence.dossiers.emplace_back(*language);
    }
    return evidence;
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

  /// Of the tests that this command ran itself. What a saved report holds had its status when it was found.
  [[nodiscard]] ExitStatus status_of(const Evidence& evidence) const {
    for (const Dossier& dossier : evidence.dossiers) {
      const auto& mismatches = dossier.mismatches;
      const bool found = reports_.empty() && !dossier.campaigns.front().counterexamples.empty();
      if (found || std::any_of(mismatches.begin(), mismatches.end(),
                               [](const auto& each) { return each.has_value(); }))
        return ExitStatus::finding;
    }
    return interrupted() ? ExitStatus::not_done : ExitStatus::held;
  }

  void answer(std::size_t pages, ExitStatus status) const {
    const std::string index = std::filesystem::path(folder_) / "index.html";
    if (json) {
      Json answer = json_answer();
      answer.update({{"index", index}, {"pages", pages}, {"interrupted", interrupted()}});
      return print_json(answer);
    }
    out().print("Wrote {}. Open ", counted(pages, "page")).write(Style::bold, index).print("\n");
    if (status == ExitStatus::finding)
      out().write(Style::bad, "Failed").print(": its first page lists what did not hold.\n");
    if (status == ExitStatus::not_done)
      out().write(Style::warning, "Incomplete").print(": the campaign was interrupted.\n");
  }

  std::vector<std::string> reports_, languages_, corpus_paths_;
  std::string folder_;
  SearchOptions search_;
};

}  // namespace

std::unique_ptr<Command> report_command() { return std::make_unique<ReportCommand>(); }

}  // namespace soundcheck
