// Compiles a language's rules.yaml to its `Rule` and `Switch` enums and its constant Catalogue.
// Usage: soundcheck-rule-compiler RULES.yaml OUT.hpp OUT.cpp

#include <fmt/core.h>

#include <cctype>
#include <map>
#include <set>
#include <string>

#include "syntax/errors.hpp"
#include "syntax/rule_set.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text_file.hpp"
#include "syntax/yaml/document.hpp"

namespace soundcheck {
namespace {

std::string literal(std::string_view text) {
  while (text.ends_with('\n')) text.remove_suffix(1);
  std::string out = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    out +=
        byte < 0x20 || c == '"' || c == '\\' || c == '?' ? fmt::format("\\{:03o}", byte) : std::string(1, c);
  }
  return out + '"';
}

std::string optional_literal(const yaml::Node& map, std::string_view key) {
  const yaml::Node* const value = map.find(key);
  return literal(value != nullptr ? value->text() : "");
}

const std::string& one_of(const yaml::Node& node, std::string_view what,
                          const std::vector<std::string_view>& known) {
  for (const std::string_view name : known) {
    if (name == node.text()) return node.text();
  }
  node.refuse(unknown_name(what, node.text(), known));
}

/// The enumerator for a name, which must be new among `taken`.
std::string enumerator(const yaml::Node& name, std::set<std::string>& taken) {
  std::string identifier = name.text();
  for (char& c : identifier) c = std::isalnum(static_cast<unsigned char>(c)) != 0 ? c : '_';
  if (!taken.insert(identifier).second) name.refuse(fmt::format("the name '{}' is repeated", name.text()));
  return fmt::format("  {},\n", identifier);
}

class RuleCompiler {
 public:
  explicit RuleCompiler(const yaml::Node& root) : language_(root.at("language").text()) {
    root.allow_keys({"language", "judgements", "families", "switches"});
    for (const yaml::Node& family : root.at("families").items()) add_family(family);
    if (const yaml::Node* switches = root.find("switches")) {
      for (const yaml::Node& entry : switches->items()) add_switch(entry);
    }
    if (const yaml::Node* judgements = root.find("judgements")) {
      judgements->expect(yaml::Node::Kind::map);
      const auto& pairs = judgements->children;
      for (std::size_t i = 0; i < pairs.size(); i += 2) {
        judgements_.add(fmt::format("{}, {}", literal(pairs[i].text()), literal(pairs[i + 1].text())));
      }
    }
    if (switches_.count + premises_.count > max_switches) root.refuse("there are too many switches");
  }

  [[nodiscard]] std::string header() const {
    return fmt::format(R"(// Generated from rules.yaml.
#pragma once

#include "syntax/catalogue.hpp"

namespace soundcheck::{} {{

enum class Rule : RuleId {{
{}}};

enum class Switch : SwitchId {{
{}}};

constexpr RuleId rule_id(Rule rule) {{ return static_cast<RuleId>(rule); }}
constexpr SwitchId switch_id(Switch value) {{ return static_cast<SwitchId>(value); }}

const Catalogue& catalogue();

}}
)",
                       language_, rule_enum_, switch_enum_);
  }

  [[nodiscard]] std::string source() const {
    return fmt::format(R"(// Generated from rules.yaml.
#include <array>

#include "syntax/catalogue.hpp"

namespace soundcheck::{} {{
namespace {{
{}{}{}{}{}}}

const Catalogue& catalogue() {{
  static constexpr Catalogue all{{families, rules, switches, judgements}};
  return all;
}}

}}
)",
                       language_, texts_, families_.array("Family", "families"),
                       rules_.array("RuleInfo", "rules"),
                       Table{switches_.rows + premises_.rows, switches_.count + premises_.count}.array(
                           "SwitchInfo", "switches"),
                       judgements_.array("EntryPoint", "judgements"));
  }

 private:
  struct Table {
    std::string rows;
    std::size_t count = 0;

    void add(std::string_view fields) {
      rows += fmt::format("  {{{}}},\n", fields);
      ++count;
    }
    [[nodiscard]] std::string array(std::string_view type, std::string_view name) const {
      const std::string items = count == 0 ? "" : "{\n" + rows + "}";
      return fmt::format("constexpr std::array<{}, {}> {}{{{}}};\n", type, count, name, items);
    }
  };

  std::string inference(const yaml::Node& owner) {
    Table premises;
    if (const yaml::Node* listed = owner.find("premises")) {
      for (const yaml::Node& premise : listed->items()) premises.add(literal(premise.text()));
    }
    const std::string name = fmt::format("premises{}", text_count_++);
    texts_ += premises.array("std::string_view", name);
    return fmt::format("{{{}, {}}}", name, literal(owner.at("conclusion").text()));
  }

  void add_family(const yaml::Node& family) {
    family.allow_keys({"title", "phase", "judgement", "rules"});
    for (const yaml::Node& rule : family.at("rules").items()) add_rule(rule);
    families_.add(fmt::format("{}, Phase::{}, {}", literal(family.at("title").text()),
                              one_of(family.at("phase"), "phase", {"typing", "reduction", "configuration"}),
                              optional_literal(family, "judgement")));
  }

  void add_rule(const yaml::Node& rule) {
    rule.allow_keys({"name", "origin", "premises", "conclusion", "note", "unreachable", "failable"});
    const std::string& name = rule.at("name").text();
    const std::size_t id = rule_ids_[name] = rules_.count;
    rule_enum_ += enumerator(rule.at("name"), rule_names_);
    const yaml::Node* const origin = rule.find("origin");
    rules_.add(
        fmt::format("{}, &families[{}], Origin::{}, {}, {}, {}", literal(name), families_.count,
                    origin != nullptr ? one_of(*origin, "origin", {"published", "added"}) : "published",
                    inference(rule), optional_literal(rule, "note"), optional_literal(rule, "unreachable")));
    const yaml::Node* const failable = rule.find("failable");
    if (failable == nullptr) return;
    std::set<std::string> premise_names;
    for (const yaml::Node& premise : failable->items()) {
      premise.allow_keys({"name", "asks", "harmless"});
      enumerator(premise.at("name"), premise_names);
      const std::string& label = premise.at("name").text();
      premises_.add(fmt::format(R"({}, SwitchKind::premise, {}, {}, {}, {}, {{}}, "", "")",
                                literal(fmt::format("{}/{}", name, label)), id,
                                literal(premise.at("asks").text()), literal(label),
                                optional_literal(premise, "harmless")));
    }
  }

  void add_switch(const yaml::Node& entry) {
    entry.allow_keys({"name", "kind", "rule", "summary", "premises", "conclusion", "repair", "witness",
                      "blame", "because", "rare"});
    const std::string& kind =
        one_of(entry.at("kind"), "kind", {"unsound", "strict", "differs", "mutant", "variant"});
    const auto rule = rule_ids_.find(entry.at("rule").text());
    if (rule == rule_ids_.end()) entry.at("rule").refuse(unknown_name("rule", entry.at("rule").text(), {}));
    const bool erratum = kind != "mutant" && kind != "variant";
    const auto errata_field = [&](std::string_view key) {
      return erratum ? literal(entry.at(key).text()) : optional_literal(entry, key);
    };
    const yaml::Node* const blame = entry.find("blame");
    if (blame != nullptr && kind != "unsound") blame->refuse("only an unsound switch has a blame");
    const yaml::Node* const rare = entry.find("rare");
    if (rare != nullptr && kind != "mutant") rare->refuse("only a mutant can be rare");
    switch_enum_ += enumerator(entry.at("name"), switch_names_);
    switches_.add(
        fmt::format(R"({}, SwitchKind::{}, {}, {}, "", "", {}, {}, {}, Blame::{}, {}, {})",
                    literal(entry.at("name").text()), kind, rule->second, literal(entry.at("summary").text()),
                    erratum || entry.find("conclusion") != nullptr ? inference(entry) : "{}",
                    errata_field("repair"), errata_field("witness"),
                    blame != nullptr ? one_of(*blame, "blame", {"text", "slip", "additions"}) : "unstated",
                    optional_literal(entry, "because"), optional_literal(entry, "rare")));
  }

  std::string language_;
  std::string rule_enum_, switch_enum_, texts_;
  std::size_t text_count_ = 0;
  Table families_, rules_, switches_, premises_, judgements_;
  std::set<std::string> rule_names_, switch_names_;
  std::map<std::string, std::size_t> rule_ids_;
};

/// Leaves an unchanged file alone, so that rewording a rule does not rebuild the whole language.
void update(const std::string& path, const std::string& text) {
  try {
    if (read_bytes(path) == text) return;
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): there is no file yet.
  }
  write_file(path, text);
}

}  // namespace
}  // namespace soundcheck

int main(int argc, char** argv) {
  using namespace soundcheck;
  try {
    if (argc != 4) throw InputError("usage: soundcheck-rule-compiler RULES.yaml OUT.hpp OUT.cpp");
    const RuleCompiler compiler(yaml::parse(read_text(argv[1]), argv[1]));
    update(argv[2], compiler.header());
    write_file(argv[3], compiler.source());
    return 0;
  } catch (const InputError& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 2;
  }
}
