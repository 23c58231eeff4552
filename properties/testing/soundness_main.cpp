// The properties as RapidCheck tests under GoogleTest, named LANGUAGE.PROPERTY, for every registered
// language. RC_PARAMS sets the seed and the number of programs.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "properties/counterexample.hpp"
#include "properties/registry.hpp"
#include "properties/testing/recipe_gen.hpp"
#include "syntax/deep_stack.hpp"

namespace soundcheck {
namespace {

std::string describe(const Counterexample& found) {
  const Violation& violation = found.violation;
  return fmt::format("{}\nAt step {}, {}\n{}", found.program, violation.step, violation.configuration,
                     violation.reason);
}

/// RapidCheck's verdict on one property, and the last recipe that failed, which is the smallest.
std::pair<rc::detail::TestResult, std::optional<Recipe>> falsify(const Setup& setup) {
  Examiner examiner(setup);
  Arena arena;
  const rc::Gen<Recipe> recipes = recipe_gen(setup);
  std::optional<Recipe> failing;
  auto result = rc::detail::checkTestable([&] {
    const Recipe recipe = *recipes;
    arena.reset();
    const Generated built = generate(setup, recipe, arena);
    const Examination examination = examiner.examine(built.program, built.claim);
    if (examination.violation) failing = recipe;
    RC_ASSERT(!examination.violation.has_value());
    // Only programs that went through the property count towards the total.
    RC_PRE(examination.verdict == Verdict::accept);
  });
  return {std::move(result), std::move(failing)};
}

void test_property(const Language& language, Property property) {
  Setup setup(language);
  setup.properties = {property};
  const auto [result, failing] = falsify(setup);
  if (failing) FAIL() << describe(minimise(setup, *failing, property));
  ASSERT_TRUE(result.is<rc::detail::SuccessResult>()) << result;
  ASSERT_GT(result.get<rc::detail::SuccessResult>().numSuccess, 0);
}

/// The first failure among the first programs of a fixed seed.
std::optional<Finding> hunt(const Setup& setup, std::uint64_t programs) {
  Trials trials(setup);
  for (std::uint64_t index = 0; index < programs; ++index) {
    if (auto finding = trials.run(1, index)) return finding;
  }
  return std::nullopt;
}

/// Every unsound rule falls, and every mutant but the rare ones, and each run-time property is the first to
/// fail for some mutant.
void test_power(const Language& language) {
  std::array<bool, property_names.size()> failed{};
  const auto switches = language.catalogue().switches;
  for (std::size_t id = 0; id < switches.size(); ++id) {
    if (switches[id].kind != SwitchKind::mutant && switches[id].kind != SwitchKind::unsound) continue;
    if (!switches[id].rare.empty()) continue;
    Setup setup(language, RuleSet(language.catalogue()).with(static_cast<SwitchId>(id)));
    setup.properties = PropertySet::soundness();
    const std::optional<Finding> finding = hunt(setup, language.info().solver_effort > 0 ? 20'000 : 500'000);
    EXPECT_TRUE(finding) << switches[id].name << " survived";
    if (finding && switches[id].kind == SwitchKind::mutant)
      failed[static_cast<std::size_t>(finding->property)] = true;
  }
  for (std::size_t i = 0; i < failed.size(); ++i) {
    const auto property = static_cast<Property>(i);
    const bool applies = PropertySet::soundness().has(property) &&
                         (property != Property::refinement || language.info().has_refinements);
    EXPECT_TRUE(failed[i] || !applies)
        << "no mutant makes " << name_of(property) << " the first property to fail";
  }
}

/// A monitor that reuses earlier derivations fails at the same step as one that types each configuration
/// whole.
void test_reuse(const Language& language) {
  constexpr std::uint64_t longest_run = 400;
  const RuleSet repaired(language.catalogue());
  std::vector<RuleSet> rule_sets{repaired, RuleSet::published(language.catalogue())};
  for (std::size_t id = 0; id < language.catalogue().switches.size(); ++id)
    rule_sets.push_back(repaired.with(static_cast<SwitchId>(id)));
  const std::uint64_t programs = language.info().solver_effort > 0 ? 8
                                 : language.info().size > 100      ? 20
                                                                   : 1000;
  std::uint64_t index = 0;
  std::size_t failures = 0;
  Arena arena;
  for (const RuleSet& rules : rule_sets) {
    Setup setup(language, rules);
    setup.properties = PropertySet::soundness();
    setup.limits.fuel = std::min(setup.limits.fuel, longest_run);
    Examiner reusing(setup);
    setup.afresh = true;
    Examiner whole(setup);
    const auto compare = [&](Program program) {
      const Examination found = reusing.examine(program);
      const Examination expected = whole.examine(program);
      if (expected.violation && expected.violation->property == Property::preservation) ++failures;
      // Typing more can reach the heap limit sooner.
      if (expected.ending && expected.ending->limit == Limit::heap) return;
      EXPECT_EQ(std::pair(found.violation.has_value(), found.steps),
                std::pair(expected.violation.has_value(), expected.steps))
          << fmt::format("with [{}]:\n{}", fmt::join(rules.switch_names(), ", "), language.text(program));
    };
    for (const std::uint64_t end = index + programs; index < end && !testing::Test::HasFailure(); ++index) {
      arena.reset();
      const Generated built = generate(setup, ProgramId{1, index}, arena);
      compare(built.program);
      if (built.near_miss) compare(generate(setup, *built.near_miss, arena).program);
    }
  }
  EXPECT_GT(failures, 0U) << "no ill-typed configuration was compared";
}

/// Edited programs are a function of the seed, whatever the caller tells the walk, and each has a recipe.
/// Some are accepted and some are not, and none has a form that the language says is impossible.
void test_edits(const Language& language) {
  constexpr std::uint64_t walks = 25;
  Setup setup(language);
  setup.edits = 100 * EditWalk::length;
  Setup published = setup;
  published.rules = RuleSet::published(language.catalogue());
  EditWalk walk(setup), twin(published);
  Examiner examiner(setup);
  const Forms& forms = *language.forms();
  FormSet accepted_forms(forms.all().size());
  std::uint64_t accepted = 0, rejected = 0;
  for (std::uint64_t index = 0; index < walks; ++index) {
    walk.start(1, index);
    twin.start(1, index);
    while (const std::optional<Program> program = walk.next()) {
      const std::optional<Program> again = twin.next();
      Arena arena;
      ASSERT_TRUE(again && language.same(*program, *again)) << language.text(*program);
      ASSERT_TRUE(language.same(*program, generate(setup, walk.recipe(), arena).program))
          << language.text(*program);
      ASSERT_TRUE(forms.writable(program->root)) << language.text(*program);
      const Verdict verdict = examiner.examine(*program, Claim::edited).verdict;
      walk.tell(verdict);
      ++(verdict == Verdict::accept ? accepted : rejected);
      if (verdict == Verdict::accept && language.runnable(*program))
        forms.note(program->root, accepted_forms);
    }
    ASSERT_FALSE(twin.next());
  }
  EXPECT_GT(std::min(accepted, rejected), walks);
  for (std::size_t i = 0; i < accepted_forms.size(); ++i)
    EXPECT_FALSE(accepted_forms[i] != 0 && forms.all()[i].impossible != nullptr) << forms.all()[i].name;
}

class Registered : public testing::Test {
 public:
  explicit Registered(std::function<void()> body) : body_(std::move(body)) {}
  void TestBody() override { body_(); }

 private:
  std::function<void()> body_;
};

void add_test(const Language& language, std::string_view name, const std::function<void()>& body) {
  testing::RegisterTest(std::string(language.name()).c_str(), std::string(name).c_str(), nullptr, nullptr,
                        __FILE__, __LINE__, [body]() -> Registered* { return new Registered(body); });
}

}  // namespace
}  // namespace soundcheck

int main(int argc, char** argv) {
  using namespace soundcheck;
  // A later setting overrides an earlier one.
  const char* const given = std::getenv("RC_PARAMS");
  setenv("RC_PARAMS", fmt::format("seed=1 max_success=1000 {}", given != nullptr ? given : "").c_str(), 1);
  testing::InitGoogleTest(&argc, argv);
  for (const Language* language : registered_languages()) {
    for (std::size_t i = 0; i < property_names.size(); ++i) {
      const auto property = static_cast<Property>(i);
      if (property == Property::refinement && !language->info().has_refinements) continue;
      // A GoogleTest filter cannot hold a '-'.
      add_test(*language, property == Property::round_trip ? "round_trip" : name_of(property),
               [=] { test_property(*language, property); });
    }
    add_test(*language, "mutants", [=] { test_power(*language); });
    add_test(*language, "reuse", [=] { test_reuse(*language); });
    add_test(*language, "edits", [=] { test_edits(*language); });
  }
  int status = 1;
  on_deep_stack([&] { status = RUN_ALL_TESTS(); });
  return testing::UnitTest::GetInstance()->test_to_run_count() == 0 ? 1 : status;
}
