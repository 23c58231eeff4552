// Each check of the examiner must be able to fail. Rules that break progress and preservation are switches;
// the faults here are those that no switch can make, planted in parts of this language.

#include <gmock/gmock.h>

#include "checkers/stlc/checker.hpp"
#include "properties/language_of.hpp"
#include "properties/stlc/generator.hpp"
#include "properties/testing/sample.hpp"
#include "syntax/match.hpp"

namespace soundcheck::stlc {

const Language& language();

namespace {

using testing::HasSubstr;

constexpr LanguageParts<Term> sound_parts{catalogue, lexer, parse, check, generate};

Counterexample first_counterexample(const Language& faulty) {
  const Setup setup(faulty);
  Trials trials(setup);
  for (std::uint64_t index = 0; index < 1000; ++index) {
    if (const auto finding = trials.run(1, index)) return minimise(setup, *finding);
  }
  return {};
}

Counterexample first_counterexample(const LanguageParts<Term>& parts) {
  return first_counterexample(LanguageOf<Term, Machine, Typing>(language().info(), parts));
}

TEST(Examiner, AParserThatLosesSomethingFailsRoundTrip) {
  LanguageParts<Term> parts = sound_parts;
  parts.parse = [](Source& source, Arena& arena) {
    const Term* const term = parse(source, arena);
    return is<Apply>(*term) ? as<Apply>(*term)->argument : term;
  };
  const Counterexample found = first_counterexample(parts);
  EXPECT_EQ(found.violation.property, Property::round_trip);
  EXPECT_LE(found.size, 5);
}

TEST(Examiner, AGeneratorThatLiesFailsAcceptance) {
  LanguageParts<Term> parts = sound_parts;
  parts.generate = [](Choices& choices, Arena& arena) {
    return arena.make<Term>(Span{}, Apply{arena.make<Term>(Span{}, Constant::hd), generate(choices, arena)});
  };
  const Counterexample found = first_counterexample(parts);
  EXPECT_EQ(found.violation.property, Property::acceptance);
  EXPECT_EQ(found.program, "(hd 0)\n");
}

TEST(Examiner, ACheckerWithAMemoryFailsDeterminism) {
  LanguageParts<Term> parts = sound_parts;
  parts.check = [](Judge& judge, const Term& term) {
    static bool odd = false;
    odd = !odd;
    if (odd) check(judge, term);
    check(judge, term);
  };
  EXPECT_THAT(first_counterexample(parts).violation.reason, HasSubstr("second check"));
}

enum class Quirk : std::uint8_t { other_rule, other_state, steps_when_final, ill_typed_rival, equal_rival };

/// Steps once, to an integer. Every other machine that is made is `odd`.
template <Quirk quirk>
class Quirky final : public Stepper<Quirky<quirk>, int> {
 public:
  Quirky(const Term& /*program*/, const RunContext& context) : Stepper<Quirky, int>(context) {}

  [[nodiscard]] Status status() const override { return state == 0 ? Status::running : Status::value; }
  void show(Text& out) const override { out << state; }
  void describe(RunResult& /*result*/) const override {}
  void become(int next) { state = next; }
  [[nodiscard]] bool same_as(const Quirky& other) const { return state == other.state; }
  void try_rules() {
    if (state != 0 && quirk != Quirk::steps_when_final) return;
    this->axiom(quirk == Quirk::other_rule && odd_ ? Rule::E_Hd : Rule::E_Tl, nullptr,
                quirk == Quirk::other_state && odd_ ? 2 : 1);
    if (quirk == Quirk::ill_typed_rival) this->axiom(Rule::E_Hd, nullptr, -1);
    if (quirk == Quirk::equal_rival) this->axiom(Rule::E_Hd, nullptr, 1);
  }

  int state = 0;

 private:
  inline static unsigned made = 0;
  bool odd_ = ++made % 2 == 1;
};

template <Quirk quirk>
class NotNegative final : public Monitor {
 public:
  NotNegative(const Term& /*program*/, const Quirky<quirk>& machine) : machine_(machine) {}
  void check(Judge& judge) override { judge.apply(Rule::C_Term).insist(machine_.state >= 0, "negative"); }

 private:
  const Quirky<quirk>& machine_;
};

template <Quirk quirk>
std::string reason_with(PropertySet properties = PropertySet::all()) {
  const LanguageOf<Term, Quirky<quirk>, NotNegative<quirk>> quirky(language().info(), sound_parts);
  Sample sample(quirky, "0");
  sample.setup.properties = properties;
  return sample.examine().violation.value_or(Violation{.reason = "held"}).reason;
}

TEST(Examiner, EachPartOfDeterminismIsChecked) {
  EXPECT_THAT(reason_with<Quirk::other_rule>(), HasSubstr("another step"));
  EXPECT_THAT(reason_with<Quirk::other_state>(), HasSubstr("another state"));
  EXPECT_THAT(reason_with<Quirk::steps_when_final>(), HasSubstr("yet a rule applies"));
  EXPECT_THAT(reason_with<Quirk::ill_typed_rival>(), HasSubstr("by E-Tl and by E-Hd"));
  EXPECT_EQ(reason_with<Quirk::equal_rival>(), "held");
}

TEST(Examiner, PreservationLooksAtEverySuccessor) {
  EXPECT_THAT(reason_with<Quirk::ill_typed_rival>({Property::preservation}), HasSubstr("negative"));
}

TEST(Choices, ARecordedRecipeGivesTheSameProgram) {
  const soundcheck::Setup setup(language());
  Arena arena;
  for (std::uint64_t index = 0; index < 200; ++index) {
    for (const ProgramId& id :
         {ProgramId{1, index}, *soundcheck::generate(setup, ProgramId{1, index}, arena).near_miss}) {
      Recipe recipe;
      const Generated drawn = soundcheck::generate(setup, id, arena, &recipe);
      const Generated replayed = soundcheck::generate(setup, recipe, arena);
      EXPECT_TRUE(language().same(drawn.program, replayed.program));
      EXPECT_EQ(drawn.claim, replayed.claim);
    }
  }
}

}  // namespace
}  // namespace soundcheck::stlc
