#include "harness/fuzz/reduce.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/checked_program.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/corpus/runner.hpp"
#include "harness/corpus/writer.hpp"
#include "properties/shrink.hpp"
#include "syntax/yaml/scalar.hpp"

namespace soundcheck::fuzz {
namespace {

using Clock = std::chrono::steady_clock;

class Reducer {
 public:
  Reducer(const Product& product, Reduced finding, std::chrono::seconds time)
      : product_(product), best_(std::move(finding)), deadline_(Clock::now() + time) {}

  Reduced reduce() {
    if (best_.target.input == Input::choices) become_text();
    if (best_.target.input != Input::text || !shrink_as_tree()) shrink_as_bytes();
    if (best_.target.input == Input::definition) return best_;
    best_.corpus_file = best_.target.input == Input::corpus ? best_.input : replaying_case();
    return best_;
  }

 private:
  [[nodiscard]] const Language& language() const { return *best_.target.language; }
  [[nodiscard]] bool late() const { return Clock::now() > deadline_; }

  /// Takes the input as the best so far, if it fails in the same way.
  bool adopt(const Target& target, const std::string& input) {
    const auto failure = failure_of([&] { Probe(product_, target).test(input); });
    if (!failure || !failure->resembles(best_.failure)) return false;
    best_ = {*failure, target, input, std::nullopt};
    return true;
  }

  /// The program that the input stands for, unless making it is what fails.
  [[nodiscard]] std::optional<std::string> program_text() const {
    return answer_of([&] {
      const Watch watch;
      if (best_.target.input == Input::text) return std::string(source_from(best_.input, language()).text());
      Arena arena;
      return language().text(generate(Setup(language()), recipe_from(best_.input), arena).program);
    });
  }

  void become_text() {
    if (const auto text = program_text()) adopt({Input::text, &language()}, *text);
  }

  /// False if the fault is in the parser or the printer, or depends on how the text is laid out.
  bool shrink_as_tree() {
    const auto smallest = answer_of([&] {
      Source source = source_from(best_.input, language());
      Arena arena;
      const Program program = [&] {
        const Watch watch;
        return language().parse(source, arena);
      }();
      const auto fails = [&](Program candidate) { return adopt(best_.target, language().text(candidate)); };
      return shrink_tree(language(), program, fails, {.cancelled = [&] { return late(); }});
    });
    return smallest && adopt(best_.target, *smallest);
  }

  /// Deletes ever shorter stretches. Choices are also made 0, which is the simplest.
  void shrink_as_bytes() {
    for (std::string before; before != best_.input && !late();) {
      before = best_.input;
      for (std::size_t width = before.size(); width > 0; width /= 2) {
        for (std::size_t end = best_.input.size(); end >= width && !late(); end -= width)
          adopt(best_.target, std::string(best_.input).erase(end - width, width));
      }
      for (std::size_t at = 0; best_.target.input == Input::choices && at < best_.input.size() && !late();
           ++at) {
        if (best_.input[at] != 0) adopt(best_.target, std::string(best_.input).replace(at, 1, 1, '\0'));
      }
    }
  }

  /// Today's verdict. If the fault keeps the program from having one, a guess.
  [[nodiscard]] std::string verdict_of(const std::string& text) const {
    const auto verdict = answer_of([&] {
      const Watch watch;
      return std::string(name_of(CheckedProgram(Setup(language()), source_from(text, language())).verdict()));
    });
    return verdict.value_or("accept");
  }

  /// What a case must ask for to reach each part of a target, the simplest first.
  [[nodiscard]] std::vector<std::string> expectations_for(const std::string& text) const {
    if (property_named(best_.failure.kind)) return {fmt::format("  violates: {}\n", best_.failure.kind)};
    const std::string check = fmt::format("  check: {}\n", verdict_of(text));
    return {check, "  check: accept\n  derivation: _\n",
            check + fmt::format("  run: {{unchecked: true, fuel: {}, outcome: stuck}}\n",
                                language().info().test_fuel),
            "  rules: published\n  violates: progress\n", "  rules: published\n  violates: preservation\n"};
  }

  /// A case about a property expects the violation, as those that `test --save` writes do. Any other case
  /// must fail just as the input does.
  [[nodiscard]] bool replays(const std::string& document) const {
    const auto failure = failure_of([&] {
      const Watch watch;
      if (run_case(read_cases(yaml::parse(document, "/nonexistent/case.yaml"), product_).front()))
        fail("mismatch", "the case does not hold");
    });
    return property_named(best_.failure.kind) ? !failure : failure && failure->resembles(best_.failure);
  }

  [[nodiscard]] std::optional<std::string> replaying_case() const {
    const auto text = program_text();
    if (!text) return std::nullopt;
    const std::string name =
        name_by_content(fmt::format("{}-{}", language().name(), best_.failure.kind), *text);
    const std::string_view advice =
        property_named(best_.failure.kind)
            ? ""
            : "# Once the fault is mended, work out from the rules what to expect.\n";
    for (const std::string& expectations : expectations_for(*text)) {
      std::string document =
          corpus_document(language(), fmt::format("{}- name: {}\n  program: {}{}", advice, name,
                                                  yaml::block_scalar(*text, 4), expectations));
      if (replays(document)) return document;
    }
    return std::nullopt;
  }

  const Product& product_;
  Reduced best_;
  Clock::time_point deadline_;
};

}  // namespace

std::optional<Reduced> reduce(const Product& product, const Target& target, const std::string& input,
                              std::chrono::seconds time) {
  const auto failure = failure_of([&] { Probe(product, target).test(input); });
  if (!failure) return std::nullopt;
  return Reducer(product, {*failure, target, input, std::nullopt}, time).reduce();
}

}  // namespace soundcheck::fuzz
