#include "harness/fuzz/target.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/checked_program.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/corpus/runner.hpp"
#include "harness/fuzz/failure.hpp"
#include "properties/counterexample.hpp"
#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"
#include "syntax/yaml/scalar.hpp"

namespace soundcheck::fuzz {
namespace {

/// The four bytes after this one are a single choice, least significant first.
constexpr unsigned char wide_choice = 254;

/// Whatever bytes a program holds, they come back from the YAML that is written for them.
void test_quoting(std::string_view bytes) {
  for (const std::string& written : {yaml::inline_scalar(bytes) + "\n", yaml::block_scalar(bytes, 2)}) {
    try {
      if (yaml::parse("text: " + written, "written").at("text").text() != bytes)
        fail("quoting", "the text reads back as another");
    } catch (const InputError& error) {
      fail("quoting", error.what());
    }
  }
}

/// No summary misses a form that the language calls impossible, and no edit makes an unwritable one. So a
/// parsed program must not belie either claim.
void test_forms(const Language& language, Program program, Verdict verdict) {
  const Forms* const forms = language.forms();
  if (forms == nullptr) return;
  const bool runs = verdict == Verdict::accept && language.runnable(program);
  FormSet seen(forms->all().size());
  forms->note(program.root, seen);
  for (std::size_t i = 0; i < seen.size(); ++i) {
    const Form& form = forms->all()[i];
    if (seen[i] != 0 && (runs ? form.impossible != nullptr : !form.writable()))
      fail("impossible-form", form.name);
  }
}

Setup watched(Setup setup) {
  setup.cut_off = Watch::cuts_run_off;
  return setup;
}

}  // namespace

std::string Target::name() const {
  if (input == Input::corpus) return "corpus";
  if (input == Input::definition) return fmt::format("{}-source", format->name);
  return fmt::format("{}-{}", language->name(), input == Input::text ? "text" : "choices");
}

std::vector<Target> targets_of(const Product& product) {
  std::vector<Target> targets;
  for (const Language* language : product.languages) {
    targets.push_back({Input::text, language});
    targets.push_back({Input::choices, language});
  }
  targets.push_back({Input::corpus, nullptr});
  if (product.format != nullptr) targets.push_back({Input::definition, nullptr, product.format});
  return targets;
}

Recipe recipe_from(std::string_view bytes) {
  Recipe recipe;
  for (std::size_t at = 0; at < bytes.size();) {
    const auto next = [&] { return std::uint32_t{static_cast<unsigned char>(bytes[at++])}; };
    std::uint32_t choice = next();
    if (choice == wide_choice) {
      choice = 0;
      for (unsigned shift = 0; shift < 32 && at < bytes.size(); shift += 8) choice |= next() << shift;
    }
    recipe.push_back(choice);
  }
  return recipe;
}

std::string bytes_from(std::span<const std::uint32_t> recipe) {
  std::string bytes;
  for (const std::uint32_t choice : recipe) {
    const bool wide = choice > UINT8_MAX || choice == wide_choice;
    if (wide) bytes += static_cast<char>(wide_choice);
    for (unsigned shift = 0; shift < (wide ? 32U : 8U); shift += 8)
      bytes += static_cast<char>(choice >> shift);
  }
  return bytes;
}

Source source_from(std::string_view bytes, const Language& language) {
  const std::string name = fmt::format("/nonexistent/input{}", language.info().extension);
  return {name, decode_text(bytes, name)};
}

Probe::Probe(const Product& product, const Target& target) : product_(product), target_(target) {
  if (target.language == nullptr) return;
  repaired_.emplace(watched(Setup(*target.language)));
  if (const RuleSet rules = RuleSet::published(target.language->catalogue()); !rules.repaired())
    published_.emplace(watched(Setup(*target.language, rules)));
}

void Probe::test(std::string_view bytes) {
  const Watch watch;
  try {
    switch (target_.input) {
      case Input::text: return test_text(bytes);
      case Input::choices: return test_choices(bytes);
      case Input::corpus: return test_corpus(bytes);
      case Input::definition: return test_definition(bytes);
    }
  } catch (const InputError& error) {
    // A user's file may be refused. What the generator builds may not.
    if (target_.input == Input::choices) fail("exception", error.what());
  } catch (const std::exception& error) {
    fail("exception", error.what());
  }
}

void Probe::test_text(std::string_view bytes) {
  const Language& language = *target_.language;
  // Writing out a derivation costs more than all the rest, so only short texts have one.
  constexpr std::size_t short_text = 400;
  const CheckedProgram checked(repaired_->setup(), source_from(bytes, language),
                               {bytes.size() <= short_text ? Explain::derivation : Explain::failure});
  if (const auto& diagnostic = checked.diagnostic()) {
    if (diagnostic->span.begin > checked.source().text().size())
      fail("diagnostic", "it points past the end of the text");
    static_cast<void>(checked.source().place(diagnostic->span));
  }
  if (!checked.program()) return;
  test_forms(language, *checked.program(), checked.verdict());
  if (checked.verdict() != Verdict::accept || !test_properties(*checked.program(), Claim::none))
    test_ill_typed(*checked.program());
}

void Probe::test_choices(std::string_view bytes) {
  arena_.reset();
  const Generated built = generate(repaired_->setup(), recipe_from(bytes), arena_);
  try {
    if (!test_properties(built.program, built.claim)) test_ill_typed(built.program);
  } catch (const InputError&) {
    // An edit may take a program past a limit, as a user may.
    if (built.claim != Claim::edited) throw;
  }
}

bool Probe::test_properties(Program program, Claim claim) {
  const Examination examination = repaired_->examine(program, claim);
  if (!examination.violation) return examination.verdict == Verdict::accept;
  const auto explained = explain(repaired_->setup(), program, claim);
  fail(name_of(examination.violation->property),
       (explained ? explained->violation : *examination.violation).reason);
}

// Under the published rules, or with no check at all, a program may go wrong. Nothing may crash.
void Probe::test_ill_typed(Program program) {
  const Setup& setup = repaired_->setup();
  if (published_) published_->examine(program);
  if (!setup.language->runnable(program)) return;
  Arena arena;
  run(*setup.language->start(program, {setup.rules, setup.limits, arena, setup.arguments}),
      setup.limits.fuel);
}

void Probe::test_definition(std::string_view bytes) const {
  const std::string name = fmt::format("/nonexistent/input{}", target_.format->extension);
  target_.format->read_source({name, decode_text(bytes, name)});
}

// A case may be malformed or may not hold. Nothing may crash.
void Probe::test_corpus(std::string_view bytes) const {
  test_quoting(bytes);
  const std::string name = "/nonexistent/input.yaml";
  // Without a format, no input can name a file to be read as its language.
  const Product built_in{product_.name, product_.languages};
  for (Case& each : read_cases(yaml::parse(decode_text(bytes, name), name), built_in)) {
    const std::uint64_t fuel = each.setup.limits.fuel;
    each.setup.limits = each.setup.language->test_limits();
    each.setup.limits.fuel = std::min(fuel, each.setup.limits.fuel);
    each.setup.cut_off = Watch::cuts_run_off;
    run_case(each);
  }
}

}  // namespace soundcheck::fuzz
