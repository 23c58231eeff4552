#include "syntax/ott/rule_book.hpp"

#include <gtest/gtest.h>

#include <array>

#include "syntax/suggestion.hpp"

namespace soundcheck::ott {
namespace {

using Names = std::vector<std::string_view>;

constexpr const char* counting = R"(grammar k :: k_ ::= | z :: :: zero | s k :: :: next
defns J :: '' ::=
defn k < k' :: :: less :: L_ by

k1 < k2
k2 < k3 [[:upper]]
{{ True }}
---- :: chain {{ com It is transitive. }}
k1 < k3

k < k [[:same]]
k < k [[:same]]
---- :: chain
k < s k

---- :: chain_2
z < s z

funs F ::=
fun half k1 :: k :: half by
half z === z
)";

class OttRuleBook : public testing::Test {
 protected:
  const Definition definition = read_definition({{"k.ott", counting}});
  const RuleBook book{definition, std::array{Phase::typing, Phase::reduction}};
  const Catalogue& catalogue = book.catalogue();
};

TEST_F(OttRuleBook, HasAFamilyForEachJudgement) {
  ASSERT_EQ(catalogue.families.size(), 2U);
  EXPECT_EQ(catalogue.families[0].title, "less");
  EXPECT_EQ(catalogue.families[0].judgement, "k < k'");
  EXPECT_EQ(catalogue.rules[3].family->phase, Phase::reduction);
}

TEST_F(OttRuleBook, TellsRulesOfOneNameApart) {
  EXPECT_EQ(names_in(catalogue.rules), (Names{"L_chain", "L_chain_3", "L_chain_2", "half_1"}));
}

TEST_F(OttRuleBook, KeepsTheTextAndThePlaceOfARule) {
  const RuleInfo& chain = catalogue.rules[0];
  EXPECT_EQ(Names(chain.text.premises.begin(), chain.text.premises.end()),
            (Names{"k1 < k2", "k2 < k3", "{{ True }}"}));
  EXPECT_EQ(chain.text.conclusion, "k1 < k3");
  EXPECT_EQ(chain.note, "It is transitive.");
  EXPECT_EQ(chain.place, "k.ott:8");
  EXPECT_EQ(chain.origin, Origin::published);
  EXPECT_EQ(catalogue.rules[3].origin, Origin::added);
}

TEST_F(OttRuleBook, MakesEachPremiseASwitch) {
  EXPECT_EQ(names_in(catalogue.switches),
            (Names{"L_chain/1", "L_chain/upper", "L_chain/3", "L_chain_3/1", "L_chain_3/2"}));
  EXPECT_EQ(catalogue.find_premise(1, book.premise_name(1, 1)), book.premise_switch(1, 1));
  const SwitchInfo& upper = catalogue.switches[book.premise_switch(0, 1)];
  EXPECT_EQ(upper.summary, "k2 < k3");
  EXPECT_EQ(upper.place, "k.ott:6");
}

}  // namespace
}  // namespace soundcheck::ott
