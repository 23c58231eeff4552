#include "properties/ott/language.hpp"

#include <fmt/core.h>

#include <mutex>

#include "checkers/ott/checker.hpp"
#include "interpreters/ott/declarations.hpp"
#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/sugar.hpp"
#include "properties/ott/edited_models.hpp"
#include "properties/ott/generator.hpp"
#include "properties/ott/shapes.hpp"
#include "properties/ott/survey.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::ott {
namespace {

constexpr std::uint32_t usual_size = 40;
constexpr unsigned attempts_per_program = 16;
/// How many searches are made for a first program, before it is said that there is none.
constexpr std::uint64_t first_searches = 150;

/// What a language's `info` refers to, and so what must be there before it.
struct Files {
  explicit Files(std::span<const std::string> named)
      : paths(named.begin(), named.end()),
        description(read_description(named)),
        definition(read_definition(read_files(description))) {
    adopt_meta_constructors(definition);
  }

  std::vector<std::string> paths;
  Description description;
  Definition definition;
};

LanguageInfo info_of(const Files& files) {
  using enum Property;
  return {.name = files.paths.front(),
          .extension = ".term",
          .summary = "a definition in Ott",
          .size = usual_size,
          .test_fuel = 60,
          .run_fuel = 100'000,
          .solver_effort = 100'000,
          .properties = files.description.deterministic
                            ? PropertySet{progress, preservation, round_trip, determinism}
                            : PropertySet{progress, preservation, round_trip},
          .files = files.paths};
}

const Term* term_of(Program program) { return static_cast<const Term*>(program.root); }

class OttLanguage final : public Language {
 public:
  explicit OttLanguage(std::unique_ptr<Files> files)
      : Language(info_of(*files)),
        files_(std::move(files)),
        notation_(files_->definition),
        inferences_(files_->definition, notation_) {
    inferences_.require_readable();
    const Definition& definition = files_->definition;
    std::vector<Phase> phases(definition.judgements.size(), Phase::typing);
    std::vector<std::string_view> unreachable(phases.size());
    try {
      model_.emplace(files_->definition, notation_, inferences_, files_->description);
      edited_.emplace(*model_, inferences_, files_->description);
      const std::vector<bool> proved = model_->proved_judgements();
      for (const JudgementId id : judgement_ids(definition)) {
        if (model_->theory.of_judgement[id] == nullptr) {
          unreachable[id] = "Neither the typing, the step nor the values need its defn.";
          continue;
        }
        if (!proved[id]) unreachable[id] = "Its defn is only ever denied, so it is in no derivation.";
        if (!model_->typing_needs[id])
          phases[id] = model_->invariant_needs[id] ? Phase::configuration : Phase::reduction;
      }
    } catch (const InputError& error) {
      problem_ = error.what();
    }
    book_.emplace(definition, phases, unreachable, edited_ ? edited_->mutants() : std::vector<Mutant>());
  }

  [[nodiscard]] const Catalogue& catalogue() const override { return book_->catalogue(); }
  [[nodiscard]] const Lexicon& lexicon() const override { return notation_.lexicon(); }

  void require_runnable() const override { static_cast<void>(model()); }
  [[nodiscard]] Reading reading() const override {
    const std::scoped_lock lock(surveying_);
    if (!reading_) reading_ = survey(*this, model(), inferences_);
    return *reading_;
  }

  Program parse(Source& source, Arena& arena) const override {
    return {without_sugar(model(), notation_.parse(source, model().roles.program, arena), arena)};
  }
  void print(Text& out, Program program) const override { notation_.print(out, term_of(program)); }
  void check(Judge& judge, Program program) const override {
    ott::check(model(judge.rules()), judge, term_of(program));
  }

  [[nodiscard]] std::unique_ptr<Configuration> start(Program program,
                                                     const RunContext& context) const override {
    return std::make_unique<Machine>(model(context.rules), term_of(program), context);
  }
  [[nodiscard]] std::unique_ptr<Monitor> monitor(Program /*program*/,
                                                 const Configuration& configuration) const override {
    return std::make_unique<Typing>(static_cast<const Machine&>(configuration));
  }
  [[nodiscard]] bool runnable(Program /*program*/) const override { return true; }

  Program generate(Choices& choices, Arena& arena) const override {
    const Term* const fallback = first_program();
    const Term* const program = ott::generate(model(), choices, arena, attempts_per_program);
    return {program != nullptr ? program : fallback};
  }

  [[nodiscard]] std::size_t size(Program program) const override {
    return node_count(model().signature, term_of(program));
  }
  [[nodiscard]] bool same(Program left, Program right) const override {
    return same_term(term_of(left), term_of(right));
  }
  [[nodiscard]] Shape shape(Program program) const override {
    return shape_of(model().signature, term_of(program));
  }
  Program rebuild(const Shape& shape, Arena& arena) const override {
    return {from_shape(model().signature, shape, arena)};
  }

 private:
  [[nodiscard]] const Model& model() const {
    if (!model_) throw InputError(problem_);
    return *model_;
  }

  [[nodiscard]] const Model& model(const RuleSet& rules) const {
    require_runnable();
    return edited_->under(rules, *book_);
  }

  /// Some well-typed program, to stand in when a search for another fails.
  [[nodiscard]] const Term* first_program() const {
    const Model& rules = model();
    std::call_once(searched_, [&] {
      for (std::uint64_t index = 0; index < first_searches && first_program_ == nullptr; ++index) {
        Choices choices(0, index, 1 + static_cast<std::uint32_t>(index) / 4);
        first_program_ = ott::generate(rules, choices, first_arena_, 2);
      }
    });
    if (first_program_ != nullptr) return first_program_;
    const Judgement& typing = rules.definition.judgements[rules.roles.typing.judgement];
    throw InputError(
        fmt::format("{}: no well-typed program was found in {} searches, so there is nothing to test. See "
                    "that {} has a rule that "
                    "needs no other typing, and that it applies in the first context. If programs need names "
                    "that are already "
                    "declared, give them in a description, as in `start: {{G: \"empty, x : T\"}}`.",
                    rules.definition.line_of(typing.span), 2 * first_searches, typing.name));
  }

  std::unique_ptr<Files> files_;
  Notation notation_;
  mutable Inferences inferences_;
  std::optional<Model> model_;
  std::string problem_;  // Why there is no model.
  std::optional<EditedModels> edited_;
  std::optional<RuleBook> book_;

  mutable std::mutex surveying_;
  mutable std::optional<Reading> reading_;
  mutable std::once_flag searched_;
  mutable Arena first_arena_;
  mutable const Term* first_program_ = nullptr;
};

}  // namespace

std::unique_ptr<Language> load(std::span<const std::string> paths) {
  return std::make_unique<OttLanguage>(std::make_unique<Files>(paths));
}

}  // namespace soundcheck::ott
