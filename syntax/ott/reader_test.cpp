#include <fmt/core.h>
#include <gtest/gtest.h>

#include <string>

#include "syntax/errors.hpp"
#include "syntax/ott/definition.hpp"
#include "syntax/rule_set.hpp"

namespace soundcheck::ott {
namespace {

using Texts = std::vector<std::string>;

// Five lines, after which more productions of `e` may follow.
const std::string terms = "metavar x, y ::=\nindexvar i, n, m ::=\ngrammar\ne :: e_ ::=\n| x :: :: var\n";
// Four lines, after which rules may follow.
const std::string steps = "defns\nJ :: j_ ::=\ndefn\ne ~> e' :: :: step :: s_ by\n";

Definition read(const std::string& text) { return read_definition({{"a.ott", text}}); }

std::string refusal(std::vector<SourceFile> files) {
  try {
    read_definition(std::move(files));
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

std::string refusal(const std::string& text) { return refusal(std::vector<SourceFile>{{"a.ott", text}}); }

Production production(const Definition& definition, std::string_view name) {
  return definition.productions.at(definition.find_production(name).value_or(0xFFFF));
}

Sort sort(const Definition& definition, std::string_view root) {
  return definition.sorts.at(definition.find_sort(root).value_or(0xFFFF));
}

/// Terminals as they are, parts as `<ROOT>`, and lists as `[ITEM|SEPARATOR|LEAST]`.
std::string shape(const Definition& definition, const std::vector<Element>& elements) {
  std::string text;
  for (const Element& element : elements) {
    if (!text.empty()) text += ' ';
    if (element.kind == Element::Kind::terminal) text += element.text;
    if (element.kind == Element::Kind::part) text += "<" + definition.sorts[element.sort].roots.front() + ">";
    if (element.kind == Element::Kind::list) {
      text += fmt::format("[{}|{}|{}]", shape(definition, element.item), element.text, element.least);
    }
  }
  return text;
}

std::string shape(const std::string& elements, const std::string& more = "") {
  const Definition definition = read(terms + "| " + elements + " :: :: it\n" + more);
  return shape(definition, production(definition, "e_it").elements);
}

Texts rule_names(const Definition& definition) {
  Texts names;
  for (const Rule& rule : definition.rules) names.push_back(rule.name);
  return names;
}

TEST(OttElements, ARootMayHaveASuffix) {
  EXPECT_EQ(shape("e1 e' e_2'' ei en-1 y_im i"), "<e> <e> <e> <e> <e> <x> <i>");
  EXPECT_EQ(shape("ex e1a e-1 en-2 in i1"), "ex e1a e-1 en-2 in i1");
}

TEST(OttElements, ADeclaredTerminalIsNoRootWithASuffix) {
  EXPECT_EQ(shape("en e"), "<e> <e>");
  EXPECT_EQ(shape("en e", "terminals :: t_ ::=\n| en :: :: en\n| e :: :: e\n"), "en <e>");
  EXPECT_FALSE(read(terms + "terminals :: t_ ::=\n| + :: :: plus\n").find_sort("terminals"));
}

TEST(OttElements, OnlyALoneDoubleColonEndsThem) {
  EXPECT_EQ(shape("e | % e' '::' ::= '..' → grammar"), "<e> | % <e> :: ::= .. → grammar");
  EXPECT_EQ(shape(""), "");
}

TEST(OttElements, DotFormsTakeTheLongestItem) {
  EXPECT_EQ(shape("{ x1 = e1 , .. , xn = en }"), "{ [<x> = <e>|,|0] }");
  EXPECT_EQ(shape("do ( e1 ) ... ( en ) e"), "do [( <e> )||1] <e>");
  EXPECT_EQ(shape("e0 e0' ; .... en-1 en-1' ;"), "[<e> <e> ;||2]");
  EXPECT_EQ(shape("e1 , .. , em , _ , e1' , .. , en'"), "[<e>|,|0] , _ , [<e>|,|0]");
}

TEST(OttElements, ComprehensionsAreLists) {
  EXPECT_EQ(shape("</ ei // i />"), "[<e>||0]");
  EXPECT_EQ(shape("</ xi : ei // ; // i IN n /> !"), "[<x> : <e>|;|0] !");
  EXPECT_EQ(shape("</ ei // i IN 0 .. n-1 />"), "[<e>||0]");
}

TEST(OttElements, AreShownAsWritten) {
  for (const std::string text : {"\\ x . e", "{ x1 = e1 , ... , xn = en }", "</ ei // , // i IN 1 .. n />"}) {
    EXPECT_EQ(text_of(production(read(fmt::format("{}| {} :: :: it", terms, text)), "e_it").elements), text);
  }
}

TEST(OttAnnotations, BindspecsNamePositions) {
  const Definition definition = read(terms + R"(
    | rec y x1 = e1 and .. and xn = en in e :: :: rec (+ bind x1..xn union y in e +) (+ all = {} +)
    | case </ ei xi // i /> of e :: :: case
        (+ bind all(</ ei // i />) union </ xi // i /> in e  distinctnames(x1 .. xn) names(e) # names(e) +)
    homs 'e_' :: var (+ all = x +) {{ com a name }}
  )");
  EXPECT_EQ(production(definition, "e_rec").bindings, (std::vector<Binding>{{{{{1, 0}}, {{0, 0}}}, {2, 0}}}));
  EXPECT_TRUE(production(definition, "e_rec").auxiliaries.at(0).names.empty());
  EXPECT_EQ(production(definition, "e_case").bindings,
            (std::vector<Binding>{{{{{0, 0}, "all"}, {{0, 1}}}, {1, 0}}}));
  EXPECT_EQ(production(definition, "e_var").auxiliaries.at(0).function, "all");
  EXPECT_EQ(production(definition, "e_var").homs.at(0).body, "a name");
}

TEST(OttAnnotations, ShorthandHomsAreExpanded) {
  const Definition definition =
      read(terms + "| ! e :: X M :: it {{ ichl (f [[e]]) }} {{ tex \\a{\\b{5%}} }} {{ texlong }}\n");
  const Production it = production(definition, "e_it");
  Texts homs;
  for (const Hom& hom : it.homs) homs.push_back(hom.name + ":" + hom.body);
  EXPECT_EQ(homs, (Texts{"isa:(f [[e]])", "coq:(f [[e]])", "hol:(f [[e]])", "lem:(f [[e]])",
                         "tex:\\a{\\b{5%}}", "texlong:"}));
  EXPECT_EQ(it.flavour, Production::Flavour::meta);
}

TEST(OttSorts, NumbersAreToldFromNames) {
  const auto kind = [](const std::string& declaration) {
    return read("metavar " + declaration).sorts[0].kind;
  };
  for (const char* number : {"k ::= {{ lex numeral }}", "k ::= {{ lex numeric }}", "k ::= {{ coq Z }}",
                             "k ::= {{ coq nat }} {{ com Numbers }}", "int_literal ::= {{ ich nat }}",
                             "integer, k ::=", "k ::= {{ com natural numbers }}"}) {
    EXPECT_EQ(kind(number), Sort::Kind::number) << number;
  }
  for (const char* name : {"k ::=", "k ::= {{ coq nat }}", "k ::= {{ coq nat }} {{ ocaml int }}",
                           "k ::= {{ isa string }} {{ ocaml int }}", "label ::= {{ ocaml int }}",
                           "k ::= {{ com integer variables }}", "k ::= {{ com string literals }}",
                           "k ::= {{ coq Z }} grammar e :: '' ::= | k e :: :: f (+ bind k in e +)"}) {
    EXPECT_EQ(kind(name), Sort::Kind::name) << name;
  }
  EXPECT_EQ(read("metavar X ::= {{ lex Alphanum }}").sorts[0].initial, Sort::Initial::upper);
}

TEST(OttSorts, SubgrammarsShareTheProductionsOfTheirTop) {
  const Definition definition = read(terms + R"(
    | fn x e :: :: fn
    | < e1 , .. , en > :: :: tuple
    | ( e ) :: S :: group
    v :: v_ ::= | fn y e' :: :: fn (+ bind y in e' +) | < v1 , .. , vn > :: :: tuple | w :: :: w
    w :: w_ ::= | x :: :: var | ( w ) :: S :: group | any :: M :: any
    subrules w <:: v  v <:: e
    parsing v_fn <= e_tuple  e_fn right e_fn
  )");
  EXPECT_EQ(sort(definition, "w").top, definition.find_sort("e"));
  EXPECT_EQ(sort(definition, "w").above.size(), 2U);
  EXPECT_EQ(production(definition, "v_tuple").canonical, definition.find_production("e_tuple"));
  EXPECT_EQ(production(definition, "w_var").canonical, definition.find_production("e_var"));
  EXPECT_EQ(production(definition, "w_any").canonical, definition.find_production("w_any"));
  EXPECT_EQ(production(definition, "e_fn").bindings.size(), 1U);
  EXPECT_EQ(definition.priorities.at(0).first, definition.find_production("e_fn"));
  EXPECT_EQ(definition.priorities.at(1).kind, Priority::Kind::right);
  Texts transparent;
  for (const Production& each : definition.productions) {
    if (each.transparent) transparent.push_back(each.name);
  }
  EXPECT_EQ(transparent, (Texts{"e_group", "v_w", "w_group", "formula_judgement"}));
}

TEST(OttSorts, PlainParenthesesAreANodeOnlyIfTheyHaveRules) {
  const auto transparent = [](const std::string& name) {
    const std::string text = terms + "| ( e ) :: :: it\n" + steps + "---- :: " + name + "\n(e1) ~> e1\n";
    return production(read(text), "e_it").transparent;
  };
  EXPECT_FALSE(transparent("Parens"));
  EXPECT_TRUE(transparent("parent"));
  const std::string congruence = "e ~> e'\n---- :: group\n( e ) ~> (e')\n";
  EXPECT_FALSE(production(read(terms + "| ( e ) :: :: it\n" + steps + congruence), "e_it").transparent);
  EXPECT_TRUE(production(read(terms + "| ( e ) :: S :: it\n" + steps + congruence), "e_it").transparent);
}

TEST(OttSorts, ImpliedRulesAreAdded) {
  const Definition definition = read(terms + R"(
    u :: e_ ::= {{ quotient-with e }} | ! u :: :: kept | ? u :: :: lost {{ quotient-remove }}
    p :: p_ ::= {{ aux _ x }} | show user_syntax :: :: show
  )");
  EXPECT_EQ(sort(definition, "u").roots, (Texts{"e", "u"}));
  EXPECT_EQ(sort(definition, "e").productions.size(), 2U);
  EXPECT_EQ(sort(definition, "p").roots, (Texts{"p", "p_aux"}));
  EXPECT_EQ(sort(definition, "user_syntax").productions.size(), 4U);
}

TEST(OttSections, AllAreRead) {
  const Definition definition = read(terms + R"(
    % a comment with {{ and >>
    >> left out >> twice << % <<
    <<
    C {{ tex \mathcal{C} }}, 'left' :: 'C_' ::= | __ e :: :: head
    begincoqsection s coqvariable x endcoqsection s
    contextrules C _:: e :: e
    substitutions single e x :: one multiple e y :: many {{ isa-proof by auto }}
    freevars e x :: free
    embed {{ coq
    % kept
    }}
  )");
  EXPECT_EQ(definition.contexts.at(0).context, definition.find_sort("left"));
  EXPECT_FALSE(definition.substitutions.at(0).multiple);
  EXPECT_TRUE(definition.substitutions.at(1).multiple);
  EXPECT_EQ(definition.free_variables.at(0).function, "free");
  EXPECT_EQ(definition.embeds.at(0).body, "% kept");
}

TEST(OttRules, AreParagraphs) {
  const Definition definition = read(terms + steps + R"(
    {{ com Prose,

       which is no rule. }}

    {{ ok [[e]] }}
    % between premises
    e ~> e' [[:inner]]  % why
    -------- X :: first {{ com 100% }}
    e ~> e'

    >>
    ---- :: hidden
    <<
    e ~>
      e
    defn e done :: :: done :: '' by
    ----::last
    x done)");
  ASSERT_EQ(rule_names(definition), (Texts{"j_s_first", "step_2", "j_last"}));
  const Rule& first = definition.rules[0];
  ASSERT_EQ(first.premises.size(), 2U);
  EXPECT_TRUE(first.premises[0].embedded);
  const Line& inner = first.premises[1];
  EXPECT_EQ(inner.text, "e ~> e'");
  EXPECT_EQ(inner.name, "inner");
  EXPECT_EQ(definition.source.text().substr(inner.span.begin, inner.span.end - inner.span.begin), inner.text);
  EXPECT_EQ(first.homs.at(0).body, "100%");
  EXPECT_TRUE(definition.rules[1].barless);
  EXPECT_EQ(definition.rules[1].conclusion.text, "e ~>       e");
  EXPECT_EQ(definition.productions[definition.judgements[1].form].name, "j_done");
  EXPECT_EQ(sort(definition, "J").top, definition.judgement);
}

TEST(OttRules, ACommentEndsWithItsLineWhereThereIsNoBar) {
  EXPECT_EQ(read(terms + steps + "e ~> % a\ne' % b\n").rules.at(0).conclusion.text, "e ~>     e'");
}

TEST(OttRules, KeepAPercentSignThatIsATerminal) {
  const Definition definition = read(terms + "| e % e' :: :: mod\n" + steps + "---- :: a\nx ~> x % y\n");
  EXPECT_EQ(definition.rules.at(0).conclusion.text, "x ~> x % y");
}

TEST(OttRules, AFunIsAJudgementAndAProduction) {
  const Definition definition =
      read(terms + "funs F ::=\nfun flip e1 :: e :: flip by\nflip x === x\nflip e === e");
  EXPECT_EQ(rule_names(definition), (Texts{"flip_1", "flip_2"}));
  EXPECT_EQ(text_of(definition.productions[definition.judgements.at(0).form].elements), "flip e1 === e");
  EXPECT_EQ(definition.judgements[0].function, definition.find_production("e_flip"));
  EXPECT_EQ(production(definition, "e_flip").flavour, Production::Flavour::meta);
}

TEST(OttMerging, TheFirstDeclarationGivesThePrefixes) {
  const Definition definition =
      read_definition({{"a.ott", terms + "| k :: :: early\n" + steps +
                                     "---- :: a\nx ~> x\ndefn e ok :: :: ok :: '' by\n"
                                     "---- :: b\nx ok"},
                       {"empty.ott", ""},
                       {"b.ott",
                        "metavar k ::=\ngrammar e, d :: other_ ::= | ! d :: :: late\n"
                        "defns J :: '' ::= defn e1 ~> e2 :: :: step :: '' by\n---- :: c\nk ~> k\n"}});
  EXPECT_EQ(shape(definition, production(definition, "e_early").elements), "<k>");
  EXPECT_EQ(shape(definition, production(definition, "e_late").elements), "! <e>");
  ASSERT_EQ(rule_names(definition), (Texts{"j_s_a", "j_s_c", "j_b"}));
  EXPECT_EQ(definition.judgements.at(0).rules, (std::vector<std::size_t>{0, 1}));
  EXPECT_EQ(definition.line_of(definition.rules[1].span), "b.ott:4");
  EXPECT_EQ(definition.line_of(definition.rules[2].conclusion.span), "a.ott:15");
}

TEST(OttErrors, HaveAPlaceAndACaret) {
  EXPECT_EQ(refusal({{"a.ott", terms}, {"b.ott", "grammar\n\tp :: '' ::= | λ x :: :: f (+ bind x in e2 +)"}}),
            "b.ott:2:41: expected a metavariable or a nonterminal of 'λ x', found 'e2'\n"
            "    2 |     p :: '' ::= | λ x :: :: f (+ bind x in e2 +)\n"
            "      |                                            ^~");
  EXPECT_TRUE(refusal({{"a.ott", "metavar x"}, {"b.ott", "::="}}).starts_with("a.ott:1:9: expected '::='"));
}

TEST(OttErrors, SayWhatWasExpected) {
  const std::pair<std::string, std::string> cases[] = {
      {"| e :: :: var", "6:11: expected a new name, but the production 'e_var' is declared at a.ott:5"},
      {"y :: y_ ::=", "6:1: expected a new name, but the root 'y'"},
      {"| e :: it\n| e e' :: :: other", "7:1: expected '::' again"},
      {"| e e'::it", "6:3: expected '::', with space on both sides"},
      {"| e1 .. ek :: :: it", "6:6: expected the same elements on both sides"},
      {"| </ ei // i :: :: it", "6:9: expected 'i />'"},
      {"| ! :: :: it {{ com open", "6:14: expected '}}'"},
      {"| ! :: :: it {{ com open }\n| ? :: :: other {{ com shut }}", "6:14: expected '}}'"},
      {"| ! :: :: it {{ com open } }\n| ? :: :: other {{ com shut }}", "6:14: expected '}}'"},
      {"| ! :: :: it {{ com open\n| ? :: :: other {{com shut}}", "6:14: expected '}}'"},
      {steps + "{{ com open }\n\n---- :: a\nx ~> x\n\n{{ com shut }}", "10:1: expected '}}'"},
      {"| e\u00A0e' :: :: it", "6:4: expected a plain space, found U+00A0"},
      {"| \xE9 :: :: it", "6:3: this word is not UTF-8"},
      {">> never shut", "6:1: expected '<<'"},
      {"subrules e <:: f", "6:16: unknown root 'f'"},
      {"subrules e <:: e", "6:10: expected no cycle"},
      {"subrules x <:: e", "6:10: expected the root of a grammar rule"},
      {"v :: v_ ::= | ! :: :: it subrules v <:: e", "6:15: 'v' is a subgrammar of 'e'"},
      {"v :: '' ::= w :: '' ::= subrules v <:: e v <:: w", "6:1: expected one greatest grammar"},
      {"parsing e_vra left e_var", "6:9: unknown production 'e_vra'"},
      {steps + "--- :: a\nx ~> x", "10:1: expected a bar of four or more"},
      {steps + "------\nx ~> x", "10:1: expected a bar of four or more"},
      {steps + "---- :: a\n\nx ~> x", "10:1: expected a conclusion"},
      {steps + "---- :: a\nx ~>\nx", "12:1: expected a blank line"},
      {steps + "---- :: a b\nx ~> x", "10:11: expected '{{ com"},
  };
  for (const auto& [text, start] : cases) {
    EXPECT_EQ(refusal(terms + text).substr(0, start.size() + 6), "a.ott:" + start) << text;
  }
}

TEST(OttErrors, OfferEachProductionOnce) {
  EXPECT_NE(refusal(terms + steps + "parsing unheard left e_var").find("formula_judgement, j_step\n"),
            std::string::npos);
}

TEST(OttErrors, CountsHaveLimits) {
  std::string sorts;
  std::string productions = terms;
  std::string rules = terms + steps;
  for (std::size_t i = 0; i < 10000; ++i) {
    sorts += fmt::format("metavar k{}k ::=\n", i);
    productions += fmt::format("| ! :: :: p{}\n", i);
    if (i < max_switches) rules += "x ~> x\n---- :: a\nx ~> x\n\n";
  }
  EXPECT_NE(refusal(sorts).find("past the limit"), std::string::npos);
  EXPECT_NE(refusal(productions).find("limit of 8192 productions"), std::string::npos);
  EXPECT_EQ(refusal(rules), "accepted");
  EXPECT_NE(refusal(rules + "x ~> x\n---- :: a\nx ~> x\n").find("premises in all"), std::string::npos);
}

TEST(OttErrors, AFileThatIsCutShortIsReadOrRefusedWithACaret) {
  const std::string text = terms + "| f </ xi // , // i IN 1 .. n /> e :: S :: f (+ bind x1..xn in e +)\n" +
                           steps + "{{ com a }}\n\nx ~> x [[:p]]\n---- :: a {{ com b }}\nx ~> x\n";
  for (std::size_t length = 0; length <= text.size(); ++length) {
    const std::string said = refusal(text.substr(0, length));
    EXPECT_TRUE(said == "accepted" || said.find('^') != std::string::npos) << said;
  }
}

}  // namespace
}  // namespace soundcheck::ott
