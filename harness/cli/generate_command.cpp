#include <filesystem>

#include "harness/campaign/campaign.hpp"
#include "harness/cli/options.hpp"
#include "harness/conform/specimen.hpp"
#include "harness/corpus/case.hpp"
#include "harness/corpus/writer.hpp"
#include "harness/definitions.hpp"
#include "harness/json.hpp"
#include "harness/outputs.hpp"
#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

constexpr std::uint64_t usual_count = 10;
/// After this many programs in a row with the wrong verdict, the rules are taken to allow none.
constexpr std::uint64_t patience = 20'000;
/// In a user's definition, each of them may have cost a whole search.
constexpr std::uint64_t patience_with_search = 500;

class GenerateCommand final : public Command {
 public:
  GenerateCommand()
      : Command("generate", "Write random programs, with a corpus file of their expected results") {}

  void declare(Flags& flags) override {
    flags.required("LANG", "", language_, "The language");
    flags.text("--out", "DIR", folder_, "Where to write; without it, the programs are printed");
    flags.flag("--ill-typed", ill_typed_, "Write near misses that the rules reject");
    flags.text("--extension", "EXT", extension_, "The extension that the programs' files get");
    search_.declare_programs(flags);
    rules_.declare(flags);
  }

  ExitStatus run(const Product& product) override {
    const Language& language = product.named(language_);
    const Setup setup = search_.setup(language, rules_.resolve(language), {});
    search_.count = search_.count.value_or(usual_count);
    if (extension_ &&
        (extension_->find('/') != std::string::npos || extension_->empty() || extension_->ends_with("yaml")))
      throw InputError(
          fmt::format("--extension takes the end of a program's name, such as .js, not '{}'", *extension_));
    if (extension_ && !extension_->starts_with('.')) extension_->insert(0, 1, '.');
    const Plan plan = search_.plan(0);
    Outputs outputs;
    if (folder_) outputs.try_folder(*folder_);
    Json programs = Json::array();
    ProgressLine progress;
    for (std::uint64_t position = 0, written = 0, misses = 0; written < plan.positions(); ++position) {
      const ProgramId id{plan.seed, plan.program_at(position)};
      const std::optional<std::string> text = text_of(setup, id);
      misses = text ? 0 : misses + 1;
      if (misses > (language.from_files() ? patience_with_search : patience))
        throw InputError("these rules give no program of the kind asked for");
      if (!text) continue;
      if (folder_)
        progress.update(static_cast<double>(written) / static_cast<double>(plan.positions()),
                        language.name());
      if (folder_) {
        std::string file;
        if (!outputs.write([&] { file = write_program(setup, id, *text); })) break;
        programs.push_back({{"index", id.index}, {"file", file}});
        if (cases_.size() > max_file_bytes / 4 && !outputs.write([&] { write_cases(language); })) break;
      } else if (json) {
        programs.push_back({{"index", id.index}, {"program", *text}});
      } else {
        out().data(written > 0 ? "\n" : "").data(*text);
      }
      ++written;
    }
    if (!cases_.empty()) outputs.write([&] { write_cases(language); });
    if (json) {
      Json answer = json_answer();
      answer.update({{"language", language.name()},
                     {"seed", plan.seed},
                     {"programs", programs},
                     {"corpus_files", corpus_files_}});
      if (!outputs.failure().empty()) answer["error"]["message"] = outputs.failure();
      print_json(answer);
    } else if (folder_) {
      out().print("Wrote {} of seed {} to {}", counted(programs.size(), "program"), plan.seed, *folder_);
      if (!corpus_files_.empty())
        out().print(", and their expected results to {}", fmt::join(corpus_files_, ", "));
      out().print(".\n");
    } else if (!search_.seed) {
      err().print("seed {}\n", plan.seed);
    }
    outputs.finish();
    return ExitStatus::held;
  }

 private:
  /// The program or its near miss, if it has the verdict asked for.
  std::optional<std::string> text_of(const Setup& setup, const ProgramId& id) {
    arena_.reset();
    Generated built = generate(setup, id, arena_);
    if (ill_typed_ && !built.near_miss) return std::nullopt;
    if (ill_typed_) built = generate(setup, *built.near_miss, arena_);
    Judge judge(setup.rules, setup.limits, arena_);
    setup.language->check(judge, built.program);
    if (judge.verdict() != (ill_typed_ ? Verdict::reject : Verdict::accept)) return std::nullopt;
    if (setup.language->from_files() && !parses_back(*setup.language, built.program)) {
      const Violation violation{Property::round_trip, 0, "'check' on this text shows how it is read"};
      throw InputError(ambiguity_advice({setup.language->text(built.program), 0, violation}));
    }
    std::string text = setup.language->text(built.program);
    return folder_ && is_left_open(setup, text) ? std::nullopt : std::optional(std::move(text));
  }

  /// A suite holds implementations to its results, so it has only what the definition settles.
  static bool is_left_open(const Setup& setup, const std::string& text) {
    const LanguageInfo& info = setup.language->info();
    if (info.open_verdict == nullptr && info.open_run == nullptr) return false;
    const Specimen specimen = Reference(setup, true).examine(text);
    return !specimen.left_open.empty() || !specimen.run_left_out.empty();
  }

  std::string write_program(Setup setup, const ProgramId& id, const std::string& text) {
    const std::string name =
        fmt::format("{}-{}-{:06}", ill_typed_ ? "ill-typed" : "well-typed", id.seed, id.index);
    const std::string file = name + extension_.value_or(std::string(setup.language->info().extension));
    std::string path = std::filesystem::path(*folder_) / file;
    write_file(path, text);
    setup.arguments = {file};
    setup.limits = setup.language->run_limits();
    setup.limits.fuel = setup.language->info().test_fuel;
    if (cases_.empty()) first_name_ = name;
    cases_ += case_of(CheckedProgram(setup, Source(path, text)), {name, file});
    return path;
  }

  /// The file is named after its first program, so that several suites can share a folder.
  void write_cases(const Language& language) {
    const std::string path =
        std::filesystem::path(*folder_) / fmt::format("{}-{}.yaml", short_name(language), first_name_);
    write_file(path, corpus_document(language, std::exchange(cases_, {}), *folder_));
    corpus_files_.push_back(path);
  }

  std::string language_;
  std::optional<std::string> folder_, extension_;
  bool ill_typed_ = false;
  SearchOptions search_;
  RuleOptions rules_;

  Arena arena_;
  std::string cases_, first_name_;
  std::vector<std::string> corpus_files_;
};

}  // namespace

std::unique_ptr<Command> generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace soundcheck
