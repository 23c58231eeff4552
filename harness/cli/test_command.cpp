#include <chrono>
#include <filesystem>
#include <map>

#include "harness/campaign/test_report.hpp"
#include "harness/cli/options.hpp"
#include "harness/corpus/coverage.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/display.hpp"
#include "harness/interrupt.hpp"
#include "harness/json.hpp"
#include "harness/outputs.hpp"
#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

/// With no --time and no --count, the whole command takes about this long.
constexpr double usual_seconds = 9.5;
/// And once a user's definition has failed, the search for further causes ends this long after the last.
constexpr double quiet_seconds = 0.5;

class TestCommand final : public Command {
 public:
  TestCommand() : Command("test", "Check the corpus, then the properties on random programs or on a file") {}

  void declare(Flags& flags) override {
    flags.list("TARGET", "", targets_,
               "Languages, definitions, programs or corpus files; by default, all languages");
    rules_.declare(flags);
    properties_.declare(flags);
    search_.declare(flags, "How long to search, shared among the languages; about 10 s by default");
    search_.declare_edits(flags);
    flags.text("--save", "DIR", save_to_, "Write each counterexample there, as a corpus case");
    flags.text("--report", "FILE", report_file_, "Also write the JSON there, atomically");
    flags.flag("--no-corpus", no_corpus_, "Skip the built-in corpus");
    source_.declare(flags);
    limits_.declare(flags);
  }

  ExitStatus run(const Product& product) override {
    sort_targets(product);
    const Plan plan = search_.plan(usual_seconds);
    for (const std::string& file : files_) outputs_.protect(file);
    for (const std::string& path : corpus_paths_) outputs_.protect(path);
    if (save_to_) outputs_.try_folder(*save_to_);
    if (report_file_) outputs_.try_file(*report_file_);

    std::optional<std::string> stopped_by;
    try {
      test_targets(plan, product);
    } catch (const InputError& error) {
      // A finding stands whatever becomes of the later targets. That the earlier ones held is no answer.
      if (report_.status() != ExitStatus::finding) throw;
      stopped_by = error.what();
      outputs_.note(*stopped_by);
    }
    Json answer = report_json(report_);
    if (stopped_by) answer["error"]["message"] = *stopped_by;
    json ? print_json(answer) : show_conclusion(report_);
    if (report_file_) outputs_.write([&] { write_file(*report_file_, json_text(answer) + "\n"); });
    outputs_.finish();
    return report_.status();
  }

 private:
  void test_targets(Plan plan, const Product& product) {
    const auto start = std::chrono::steady_clock::now();
    const Reporting reporting{std::string(product.name), save_to_};
    if (!search_.seconds && !search_.count) plan.quiet_seconds = quiet_seconds;
    if (!corpus_paths_.empty()) run_cases(read_corpus(corpus_paths_, product), "corpus");
    for (const std::string& file : files_) test_file(file, product, reporting);
    for (const Setup& setup : setups_) {
      if (!no_corpus_ && !setup.language->from_files()) run_builtin_corpus(*setup.language, product);
    }
    if (!search_.seconds && plan.seconds) {
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
      plan.seconds = std::max(usual_seconds - spent.count(), usual_seconds / 2);
    }
    if (plan.seconds && !setups_.empty()) *plan.seconds /= static_cast<double>(setups_.size());
    catch_interrupts();
    for (const Setup& setup : setups_) {
      if (setup.language->from_files()) {
        test_definition(setup, plan, reporting);
      } else {
        add(run_campaign(setup, plan, reporting));
      }
    }
  }

  /// Says how a definition was read, the first time that it is asked for.
  const Reading& reading_of(const Language& language) {
    const auto [entry, is_new] = readings_.try_emplace(&language);
    if (is_new) entry->second = language.reading();
    if (is_new && !json) show_reading(entry->second);
    outputs_.flush();
    return entry->second;
  }

  /// Its search goes on past a counterexample, so each is shown as it comes, and the summary follows.
  void test_definition(const Setup& setup, const Plan& plan, Reporting reporting) {
    const Reading& reading = reading_of(*setup.language);
    bool first = true;
    reporting.on_found = [&](const ReportedCounterexample& reported) {
      outputs_.note(reported.save_error);
      if (json) return;
      if (std::exchange(first, false)) out().print("\n");
      show_reported(reported);
      outputs_.flush();
    };
    Campaign& campaign = report_.campaigns.emplace_back(run_campaign(setup, plan, reporting));
    campaign.reading = reading;
    if (!json) show_summary(campaign);
    outputs_.flush();
  }

  /// Reads all the arguments first, so that a mistake in the last does not wait for a long search.
  void sort_targets(const Product& product) {
    std::vector<std::string> others = targets_;
    std::vector<const Language*> languages = product.take_definitions(others);
    for (const std::string& target : others) {
      std::error_code missing;
      if (const Language* language = product.find(target)) {
        if (std::find(languages.begin(), languages.end(), language) == languages.end())
          languages.push_back(language);
      } else if (is_corpus_file(target) || std::filesystem::is_directory(target, missing)) {
        corpus_paths_.push_back(target);
      } else if (target == "-" || target.find_first_of("./") != std::string::npos ||
                 std::filesystem::exists(target, missing)) {
        files_.push_back(target);
      } else {
        throw InputError(product.unknown_language(target));
      }
    }
    if (targets_.empty() && source_.language) languages.push_back(&product.named_by(source_.language_words));
    if (targets_.empty() && languages.empty()) {
      // A switch belongs to a language, so naming one narrows the test to that language.
      std::copy_if(product.languages.begin(), product.languages.end(), std::back_inserter(languages),
                   [&](const Language* language) { return rules_.apply_to(*language); });
      if (languages.empty())
        throw InputError(
            fmt::format("unknown switch: no language has '{}'", fmt::join(rules_.with, "' and '")));
      // Likewise for a property that only some languages have.
      const auto lacks = [&](const Language* language) { return !properties_.apply_to(*language); };
      if (!std::ranges::all_of(languages, lacks)) std::erase_if(languages, lacks);
    }
    // A definition is read now, so that no output can be given its name.
    if (!files_.empty() && source_.language) static_cast<void>(product.named_by(source_.language_words));
    for (const Language* language : languages) {
      setups_.push_back(search_.setup(*language, rules_.resolve(*language), limits_));
      setups_.back().properties = properties_.resolve(*language);
    }
    if (setups_.empty() && files_.empty() && (rules_.published || !rules_.with.empty())) {
      throw InputError("--rules and --with do not apply to corpus cases, which state their own");
    }
  }

  void run_cases(Corpus corpus, std::string_view title) {
    for (Case& each : corpus) {
      if (!properties_.named.empty()) each.setup.properties = properties_.resolve(*each.setup.language);
    }
    const std::size_t failed = report_.run(corpus);
    if (json) return;
    for (const CaseFailure& failure : std::span(report_.failures).last(failed)) show_failure(failure);
    out()
        .write(Style::bold, title)
        .print(": {} of {} held\n", grouped(corpus.size() - failed), counted(corpus.size(), "case"));
  }

  void run_builtin_corpus(const Language& language, const Product& product) {
    const Corpus corpus = read_builtin_corpus(language, product);
    run_cases(corpus, fmt::format("{} corpus", language.name()));
    if (const auto bare = rules_without_case(corpus, language); !bare.empty()) {
      err()
          .write(Style::warning, "warning: ")
          .print("no {} case names {}\n", language.name(), fmt::join(bare, ", "));
    }
  }

  void test_file(const std::string& file, const Product& product, const Reporting& reporting) {
    const Language& language = source_.language_of(file, product, rules_);
    Setup setup(language, rules_.resolve(language));
    setup.limits = limits_.resolve(language.file_test_limits());
    setup.arguments = {file};
    setup.properties = properties_.resolve(language);
    const Reading& reading = reading_of(language);
    const CheckedProgram checked(setup, source_.read(file));
    if (checked.given_up())
      throw InputError(fmt::format("the typing of {} is undecided: {}", file, checked.diagnostic()->message));
    if (const auto& diagnostic = checked.diagnostic()) {
      const Location at = checked.source().locate(diagnostic->span);
      report_.failures.push_back({std::string(at.file), at.line, "",
                                  fmt::format("{}: {}", name_of(checked.verdict()), diagnostic->message)});
      if (!json) show_diagnostic(err(), checked);
    } else if (!language.runnable(*checked.program())) {
      throw InputError(file + " has no entry point, so there is no run to test");
    } else {
      add(test_program(setup, *checked.program(), file, reporting));
      report_.campaigns.back().reading = reading;
    }
  }

  void add(Campaign campaign) {
    if (!json) show_campaign(campaign);
    outputs_.flush();
    for (const ReportedCounterexample& each : campaign.counterexamples) outputs_.note(each.save_error);
    report_.campaigns.push_back(std::move(campaign));
  }

  std::vector<std::string> targets_;
  RuleOptions rules_;
  PropertyOptions properties_;
  SearchOptions search_;
  SourceOptions source_;
  LimitOptions limits_;
  std::optional<std::string> save_to_, report_file_;
  bool no_corpus_ = false;

  std::vector<Setup> setups_;
  std::vector<std::string> files_, corpus_paths_;
  std::map<const Language*, Reading> readings_;
  TestReport report_;
  Outputs outputs_;
};

}  // namespace

std::unique_ptr<Command> test_command() { return std::make_unique<TestCommand>(); }

}  // namespace soundcheck
