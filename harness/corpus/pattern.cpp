#include "harness/corpus/pattern.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <span>

#include "syntax/suggestion.hpp"

namespace soundcheck {
namespace {

using Kind = Pattern::Kind;

std::vector<Pattern> read_parts(std::span<const yaml::Node> nodes, const Catalogue& catalogue) {
  std::vector<Pattern> parts;
  for (const yaml::Node& node : nodes) {
    parts.push_back(node.scalar == "..." ? Pattern{Kind::gap, node.line} : read_pattern(node, catalogue));
  }
  return parts;
}

/// The things that a list of patterns is matched against: the premises of a node, or the steps of a run.
struct Items {
  std::size_t count;
  std::function<std::string(std::size_t)> name;
  std::function<std::string_view(std::size_t)> rule;
  std::function<std::optional<Mismatch>(const Pattern&, std::size_t)> compare;
};

class Matcher {
 public:
  explicit Matcher(const Catalogue& catalogue) : catalogue_(catalogue) {}

  [[nodiscard]] std::optional<Mismatch> node(const Pattern& pattern, const Derivation& tree,
                                             std::size_t at) const {
    if (pattern.kind == Kind::any) return std::nullopt;
    if (at >= tree.size()) return Mismatch{pattern.line, "there is no derivation"};
    const std::string_view found = rule_at(tree, at);
    if (pattern.kind == Kind::contains) {
      for (std::size_t i = at, end = subtree_end(tree, at); i < end; ++i) {
        if (!node(pattern.parts.front(), tree, i)) return std::nullopt;
      }
      return Mismatch{pattern.line,
                      fmt::format("nothing under {} matches {}", found, title(pattern.parts.front()))};
    }
    const std::string& judgement = tree[at].judgement;
    if (pattern.rule != tree[at].rule) {
      const std::string text = judgement.empty() ? "" : fmt::format(" ({})", judgement);
      return Mismatch{pattern.line, fmt::format("expected {}, found {}{}", title(pattern), found, text)};
    }
    if (pattern.judgement && *pattern.judgement != judgement) {
      return Mismatch{pattern.line, fmt::format("expected {} to conclude '{}', found '{}'", found,
                                                *pattern.judgement, judgement)};
    }
    const std::vector<std::size_t> premises = premises_of(tree, at);
    return list(pattern, {premises.size(),
                          [&](std::size_t i) { return fmt::format("premise {} of {}", i + 1, found); },
                          [&](std::size_t i) { return rule_at(tree, premises[i]); },
                          [&](const Pattern& part, std::size_t i) { return node(part, tree, premises[i]); }});
  }

  /// Wildcard matching: on a mismatch, the last gap takes one more item. The mismatch reported is that of
  /// the furthest pattern reached, at an item of the right rule if there was one.
  [[nodiscard]] std::optional<Mismatch> list(const Pattern& owner, const Items& items) const {
    const std::vector<Pattern>& parts = owner.parts;
    std::optional<std::pair<std::size_t, std::size_t>> resume;
    std::optional<Mismatch> best;
    std::size_t best_rank = 0;
    for (std::size_t part = 0, item = 0; part < parts.size() || item < items.count;) {
      if (part < parts.size() && parts[part].kind == Kind::gap) {
        if (++part == parts.size()) break;
        resume = {part, item};
        continue;
      }
      std::optional<Mismatch> mismatch = at_item(owner, items, part, item);
      if (!mismatch) {
        ++part;
        ++item;
        continue;
      }
      const bool near = part < parts.size() && item < items.count && title(parts[part]) == items.rule(item);
      if (const std::size_t rank = 2 * part + (near ? 2 : 1); rank > best_rank) {
        best_rank = rank;
        best = std::move(mismatch);
      }
      if (!resume || resume->second >= items.count) return best;
      part = resume->first;
      item = ++resume->second;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::string_view rule_at(const Derivation& tree, std::size_t at) const {
    return at < tree.size() ? catalogue_.rules[tree[at].rule].name : "nothing";
  }

 private:
  [[nodiscard]] std::optional<Mismatch> at_item(const Pattern& owner, const Items& items, std::size_t part,
                                                std::size_t item) const {
    std::optional<Mismatch> mismatch;
    if (part == owner.parts.size()) {
      mismatch = {owner.line, fmt::format("expected no more, found {}", items.rule(item))};
    } else if (item == items.count) {
      mismatch = {owner.parts[part].line,
                  fmt::format("expected {}, found no more", title(owner.parts[part]))};
    } else {
      mismatch = items.compare(owner.parts[part], item);
    }
    if (mismatch) mismatch->message = fmt::format("{}: {}", items.name(item), mismatch->message);
    return mismatch;
  }

  [[nodiscard]] std::string_view title(const Pattern& pattern) const {
    if (pattern.kind == Kind::contains) return title(pattern.parts.front());
    return pattern.kind == Kind::rule ? catalogue_.rules[pattern.rule].name : "a derivation";
  }

  const Catalogue& catalogue_;
};

}  // namespace

RuleId read_rule(const yaml::Node& node, const Catalogue& catalogue) {
  if (const auto rule = catalogue.find_rule(node.text())) return *rule;
  node.refuse(unknown_name("rule", node.text(), names_in(catalogue.rules)));
}

Pattern read_pattern(const yaml::Node& node, const Catalogue& catalogue) {
  if (node.kind == yaml::Node::Kind::scalar) {
    return node.scalar == "_" ? Pattern{Kind::any, node.line}
                              : Pattern{Kind::rule, node.line, read_rule(node, catalogue)};
  }
  if (node.kind == yaml::Node::Kind::sequence) {
    if (node.children.empty()) node.refuse("a derivation starts with the name of a rule");
    return {Kind::rule, node.line, read_rule(node.children.front(), catalogue), std::nullopt,
            read_parts(std::span(node.children).subspan(1), catalogue)};
  }
  if (const yaml::Node* inner = node.find("contains")) {
    node.allow_keys({"contains"});
    return {Kind::contains, node.line, 0, std::nullopt, {read_pattern(*inner, catalogue)}};
  }
  node.allow_keys({"rule", "judgement", "premises"});
  Pattern pattern{Kind::rule, node.line, read_rule(node.at("rule"), catalogue)};
  if (const yaml::Node* judgement = node.find("judgement")) pattern.judgement = judgement->text();
  if (const yaml::Node* premises = node.find("premises"))
    pattern.parts = read_parts(premises->items(), catalogue);
  return pattern;
}

Pattern read_pattern_sequence(const yaml::Node& node, const Catalogue& catalogue) {
  return {Kind::sequence, node.line, 0, std::nullopt, read_parts(node.items(), catalogue)};
}

void add_named_rules(const Pattern& pattern, std::set<RuleId>& rules) {
  if (pattern.kind == Kind::rule) rules.insert(pattern.rule);
  for (const Pattern& part : pattern.parts) add_named_rules(part, rules);
}

bool expects_something(const Pattern& pattern) {
  if (pattern.kind == Kind::contains) return expects_something(pattern.parts.front());
  if (pattern.kind != Kind::sequence) return pattern.kind == Kind::rule;
  return pattern.parts.empty() || std::any_of(pattern.parts.begin(), pattern.parts.end(),
                                              [](const Pattern& part) { return part.kind != Kind::gap; });
}

std::optional<Mismatch> compare(const Pattern& pattern, const Derivation& derivation,
                                const Catalogue& catalogue) {
  return Matcher(catalogue).node(pattern, derivation, 0);
}

std::optional<Mismatch> compare_sequence(const Pattern& sequence, const std::vector<Derivation>& derivations,
                                         const Catalogue& catalogue, std::string_view noun,
                                         std::size_t first) {
  const Matcher matcher(catalogue);
  return matcher.list(
      sequence, {derivations.size(), [&](std::size_t i) { return fmt::format("{} {}", noun, i + first); },
                 [&](std::size_t i) { return matcher.rule_at(derivations[i], 0); },
                 [&](const Pattern& part, std::size_t i) { return matcher.node(part, derivations[i], 0); }});
}

}  // namespace soundcheck
