#include <algorithm>
#include <charconv>
#include <filesystem>

#include "harness/cli/options.hpp"
#include "harness/cli/outside_options.hpp"
#include "harness/conform/conformance.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/corpus/writer.hpp"
#include "harness/definitions.hpp"
#include "harness/outputs.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

constexpr double usual_search_seconds = 20;
constexpr std::string_view unfinished = "the comparison was not finished";

/// Such as "1,3,64-78".
Statuses parse_statuses(std::string_view flag, std::string_view list) {
  Statuses statuses;
  const char* at = list.begin();
  bool well_formed = true;
  const auto number = [&] {
    std::uint8_t status = 0;
    const auto [end, error] = std::from_chars(at, list.end(), status);
    well_formed = well_formed && error == std::errc();
    at = end;
    return std::size_t{status};
  };
  const auto accept = [&](char mark) {
    const bool found = at != list.end() && *at == mark;
    if (found) ++at;
    return found;
  };
  do {
    const std::size_t first = number();
    const std::size_t last = accept('-') ? number() : first;
    well_formed = well_formed && first <= last;
    for (std::size_t status = first; status <= last; ++status) statuses.set(status);
  } while (accept(','));
  if (!well_formed || at != list.end())
    throw InputError(fmt::format("{} takes statuses from 0 to 255, such as 1,64-78, not '{}'", flag, list));
  return statuses;
}

ResultForm result_form_named(const std::string& name) {
  const std::vector<std::string_view> names{"printed", "value", "variables", "status", "none"};
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) throw InputError(unknown_name("form of result", name, names));
  return static_cast<ResultForm>(found - names.begin());
}

/// Writes what the rules say of the program, and returns the path.
std::string save_case(const std::string& folder, Setup setup, const Disagreement& disagreement) {
  const Observation& example = disagreement.cause.example;
  const Language& language = *setup.language;
  const std::string name = name_by_content(fmt::format("{}-{}", short_name(language), name_of(*example.kind)),
                                           example.specimen->text);
  setup.limits = language.run_limits();
  setup.limits.fuel = example.specimen->fuel;
  const Source source(inline_program_name(name, language), example.specimen->text);
  setup.arguments = {source.file().name};
  const std::string comment = fmt::format("{}; observed: {}", disagreement.name, example.observed());
  make_folder(folder);
  std::string path = std::filesystem::path(folder) / (name + ".yaml");
  write_file(path,
             corpus_document(language, case_of(CheckedProgram(setup, source), {name, std::nullopt, comment}),
                             folder));
  return path;
}

/// Replaces the file if it has the `mark` of an earlier report. Any other file may be an input of this run.
void withdraw_report(const std::string& path, std::string_view mark, const std::string& replacement) {
  try {
    std::error_code missing;
    if (std::filesystem::is_regular_file(path, missing) && read_text(path).find(mark) != std::string::npos)
      write_file(path, replacement);
  } catch (const InputError&) {
    // The other report must be withdrawn all the same. This path is refused as the run starts.
    return;
  }
}

class ConformCommand final : public Command {
 public:
  ConformCommand() : Command("conform", "Test someone else's checker or interpreter against the rules") {}

  void declare(Flags& flags) override {
    flags.required("LANG", "", language_, "The language");
    flags.text("--check-cmd", "CMD", check_, "Type-checks the file {}; it is run without a shell");
    flags.text("--run-cmd", "CMD", run_, "Runs the file {}, and prints its output and then its result");
    flags.text("--server", "CMD", server_, "Instead, a long-lived process that speaks the line protocol");
    declare_reports(flags);
    outside_.declare(flags);
    declare_habits(flags);
    flags.list("--corpus", "PATH", corpus_paths_, "Also send the programs of this corpus file or folder");
    flags.flag("--no-corpus", no_corpus_, "Skip the built-in corpus");
    flags.flag("--no-edits", no_edits_, "Send no edited programs");
    flags.flag("--syntax-errors", syntax_errors_, "Also send the corpus cases that do not parse");
    flags.text("--known", "FILE", known_file_, "Disagreements that are not to fail the run, one a line");
    flags.flag("--fail-fast", fail_fast_, "Stop after the first round that finds a disagreement");
    flags.flag("--table", whole_table_, "Show every rule in the table, and not only those that fail");
    flags.text("--save", "DIR", save_to_, "Write each disagreement there, as a corpus case");
    search_.declare(flags, "How long to search; by default, 20 s after the corpus");
    rules_.declare(flags);
    limits_.declare(flags);
  }

  ExitStatus run(const Product& product) override {
    const Language& language = product.named(language_);
    if (known_file_) outputs_.protect(*known_file_);
    for (const std::string& path : corpus_paths_) outputs_.protect(path);
    if (junit_file_) {
      outputs_.try_file(*junit_file_);
      write_file(*junit_file_, junit_error(language.name(), unfinished));
    }
    if (report_file_) {
      if (const auto folder = std::filesystem::path(*report_file_).parent_path(); !folder.empty())
        make_folder(folder);
      outputs_.try_file(*report_file_);
      write_file(*report_file_, json_error(language.name(), unfinished));
    }
    ExitStatus status = ExitStatus::not_done;
    try {
      status = compare(language, product);
    } catch (const InputError& error) {
      if (junit_file_)
        outputs_.write([&] { write_file(*junit_file_, junit_error(language.name(), error.what())); });
      if (report_file_)
        outputs_.write([&] { write_file(*report_file_, json_error(language.name(), error.what())); });
      throw;
    }
    outputs_.finish();
    return status;
  }

 private:
  /// Flags are set in the order of their declaration. These come before any that can be refused, so that an
  /// earlier pass does not outlive a usage error or a definition that does not load.
  void declare_reports(Flags& flags) {
    const auto set_junit = [this](const std::string& path) {
      junit_file_ = path;
      withdraw_report(path, R"(<testsuite name="conform.)", junit_error(language_, unfinished));
    };
    const auto set_report = [this](const std::string& path) {
      report_file_ = path;
      withdraw_report(path, R"("unseen_known":)", json_error(language_, unfinished));
    };
    flags.option("--junit", "FILE", Flags::Count::optional, set_junit,
                 "Write JUnit XML there, with a test case for each rule");
    flags.option("--report", "FILE", Flags::Count::optional, set_report, "Also write the JSON there");
  }

  void declare_habits(Flags& flags) {
    const auto habit = [&](const std::string& flag, const std::string& value, Flags::Count count,
                           const Flags::Setter& set, const std::string& help) {
      const auto note_and_set = [this, flag, set](const std::string& given) {
        habit_flag_ = flag;
        if (given.empty()) throw InputError(flag + " is empty");
        set(given);
      };
      flags.option(flag, value, count, note_and_set, help);
    };
    const auto statuses = [&](const std::string& flag, std::optional<Statuses>& target,
                              const std::string& help) {
      habit(
          flag, "LIST", Flags::Count::optional,
          [flag, &target](const std::string& list) { target = parse_statuses(flag, list); }, help);
    };
    const auto texts = [&](const std::string& flag, std::vector<std::string>& target,
                           const std::string& help) {
      habit(
          flag, "TEXT", Flags::Count::any, [&target](const std::string& text) { target.push_back(text); },
          help);
    };
    statuses("--accept-status", habits_.accept, "The statuses that mean acceptance; 0 by default");
    statuses("--reject-status", habits_.reject,
             "The statuses that mean rejection; any other is then a crash");
    texts("--reject-text", habits_.reject_texts,
          "A check that prints this is a rejection, whatever its status");
    statuses("--error-status", habits_.error, "The statuses of a run that ends in a declared error");
    texts("--error-text", habits_.error_texts, "A run that prints this has ended in a declared error");
    habit(
        "--result", "FORM", Flags::Count::optional,
        [this](const std::string& form) { habits_.result = result_form_named(form); },
        "How a run shows its result: printed (the default), value, variables, status or none");
    habit(
        "--result-format", "TEXT", Flags::Count::optional,
        [this](const std::string& text) { set_format(text); },
        "The text around the printed value, such as 'Result: {}'");
  }

  void set_format(const std::string& text) {
    const std::size_t at = text.find("{}");
    if (at == std::string::npos) throw InputError("--result-format needs {} where the value stands");
    habits_.before_value = text.substr(0, at);
    habits_.after_value = text.substr(at + 2);
  }

  ExitStatus compare(const Language& language, const Product& product) {
    Setup setup = search_.setup(language, rules_.resolve(language), limits_);
    if (no_edits_) setup.edits = 0;
    ConformJob job{.setup = setup,
                   .plan = search_.plan(usual_search_seconds),
                   .caps = outside_.caps(),
                   .corpus = corpus(language, product),
                   .with_syntax_errors = syntax_errors_,
                   .fail_fast = fail_fast_,
                   .corpus_is_timed = search_.seconds.has_value()};
    if (known_file_) job.known = KnownDisagreements(*known_file_, language.catalogue());
    if (save_to_) outputs_.try_folder(*save_to_);
    prepare_for_subprocesses();
    ConformReport report = test_conformance(*implementation(language), std::move(job));
    report.rule_set = rules_.published ? "published" : "repaired";
    report.check_command = check_;
    report.run_command = run_;
    report.server_command = server_;
    for (Disagreement& each : report.disagreements) {
      if (save_to_ && !each.known) outputs_.write([&] { each.saved = save_case(*save_to_, setup, each); });
    }
    if (json) out().data(conform_json(report));
    if (!json) show_conform_report(report, whole_table_);
    if (junit_file_) outputs_.write([&] { write_file(*junit_file_, conform_junit(report)); });
    if (report_file_) outputs_.write([&] { write_file(*report_file_, conform_json(report)); });
    return report.status();
  }

  [[nodiscard]] Corpus corpus(const Language& language, const Product& product) const {
    Corpus cases = read_corpus(corpus_paths_, product);
    std::erase_if(cases, [&](const Case& each) { return each.setup.language != &language; });
    if (cases.empty() && !corpus_paths_.empty())
      throw InputError(fmt::format("--corpus has no case for {}", language.name()));
    if (no_corpus_) return cases;
    for (Case& each : read_builtin_corpus(language, product)) cases.push_back(std::move(each));
    return cases;
  }

  std::unique_ptr<Implementation> implementation(const Language& language) {
    if (server_) {
      const std::string other = check_                       ? "--check-cmd"
                                : run_                       ? "--run-cmd"
                                : outside_.extension         ? "--extension"
                                : outside_.on_standard_input ? "--stdin"
                                                             : habit_flag_;
      if (!other.empty()) throw InputError(other + " does not go with --server");
      return server_implementation(language, {"--server", *server_}, outside_.caps());
    }
    if (!check_ && !run_) throw InputError("name the implementation with --check-cmd, --run-cmd or --server");
    if (habits_.accept && habits_.reject && (*habits_.accept & *habits_.reject).any())
      throw InputError("--accept-status and --reject-status have a status in common");
    const auto command = [](std::string_view flag, const std::optional<std::string>& line) {
      return line ? std::optional(OutsideCommand(flag, *line)) : std::nullopt;
    };
    habits_.delivery = outside_.delivery(language.outside_extension());
    return command_implementation(language, command("--check-cmd", check_), command("--run-cmd", run_),
                                  habits_);
  }

  std::string language_;
  std::optional<std::string> check_, run_, server_;
  OutsideOptions outside_;
  Habits habits_;
  std::string habit_flag_;  ///< One of the flags that set `habits_`, if any was given.
  std::vector<std::string> corpus_paths_;
  std::optional<std::string> known_file_, junit_file_, report_file_, save_to_;
  bool no_corpus_ = false, no_edits_ = false, syntax_errors_ = false, fail_fast_ = false,
       whole_table_ = false;
  SearchOptions search_;
  RuleOptions rules_;
  LimitOptions limits_;
  Outputs outputs_;
};

}  // namespace

std::unique_ptr<Command> conform_command() { return std::make_unique<ConformCommand>(); }

}  // namespace soundcheck
