#include <algorithm>

#include "harness/campaign/test_report.hpp"
#include "harness/cli/command.hpp"
#include "harness/corpus/coverage.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/json.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

class CorpusCommand final : public Command {
 public:
  CorpusCommand() : Command("corpus", "Run corpus files or folders") {}

  void declare(Flags& flags) override {
    flags.list("PATH", "", paths_, "Files or folders; by default, the built-in corpus");
    flags.text("--lang", "LANG", language_, "Only this language's cases");
    flags.flag("--complete", complete_,
               "Also require a case for every reachable rule, premise, switch and witness");
  }

  ExitStatus run(const Product& product) override {
    const Corpus corpus = read(product);
    TestReport report;
    report.run(corpus);
    std::vector<std::string> gaps;
    std::vector<const Language*> languages(product.languages.begin(), product.languages.end());
    for (const Case& each : corpus) {
      if (std::ranges::count(languages, each.setup.language) == 0) languages.push_back(each.setup.language);
    }
    for (const Language* language : languages) {
      const auto is_its = [&](const Case& each) { return each.setup.language == language; };
      if (!complete_ || std::none_of(corpus.begin(), corpus.end(), is_its)) continue;
      for (const std::string& gap : corpus_gaps(corpus, *language))
        gaps.push_back(fmt::format("{}: {}", language->name(), gap));
    }
    if (json) {
      Json answer = report_json(report);
      answer.erase("results");
      if (complete_) answer["gaps"] = gaps;
      print_json(answer);
    } else {
      for (const CaseFailure& failure : report.failures) show_failure(failure);
      for (const std::string& gap : gaps) out().write(Style::bad, "gap: ").print("{}\n", gap);
      out().print("{} passed, {} failed", report.cases - report.failures.size(), report.failures.size());
      out().print("{}\n", gaps.empty() ? "" : ", " + counted(gaps.size(), "gap"));
    }
    return gaps.empty() ? report.status() : ExitStatus::finding;
  }

 private:
  [[nodiscard]] Corpus read(const Product& product) const {
    const Language* const only = language_ ? &product.named(*language_) : nullptr;
    Corpus corpus = read_corpus(paths_, product);
    for (const Language* language : product.languages) {
      if (!paths_.empty() || (only != nullptr && language != only)) continue;
      for (Case& each : read_builtin_corpus(*language, product)) corpus.push_back(std::move(each));
    }
    std::erase_if(corpus, [&](const Case& each) { return only != nullptr && each.setup.language != only; });
    if (corpus.empty())
      throw InputError(fmt::format("there is no case for {}", language_.value_or("any language")));
    return corpus;
  }

  std::vector<std::string> paths_;
  std::optional<std::string> language_;
  bool complete_ = false;
};

}  // namespace

std::unique_ptr<Command> corpus_command() { return std::make_unique<CorpusCommand>(); }

}  // namespace soundcheck
