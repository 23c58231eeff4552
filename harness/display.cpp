#include "harness/display.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "syntax/excerpt.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

std::string repeated(std::string_view piece, std::size_t times) {
  std::string text;
  for (std::size_t i = 0; i < times; ++i) text += piece;
  return text;
}

void show_source_line(Stream& stream, const Location& at, std::size_t length) {
  const Excerpt excerpt = excerpt_of(at, length);
  stream.print("{}", excerpt.lead).print(Style::good, "{}", excerpt.caret).print("\n");
}

/// For each node, whether it is the last premise of its parent.
std::vector<bool> last_premises(const Derivation& derivation) {
  std::vector<bool> last(derivation.size());
  std::vector<bool> has_later_sibling;
  for (std::size_t i = derivation.size(); i-- > 0;) {
    has_later_sibling.resize(derivation[i].depth + 1);
    last[i] = !has_later_sibling.back();
    has_later_sibling.back() = true;
  }
  return last;
}

}  // namespace

void show_diagnostic(Stream& stream, const CheckedProgram& checked) {
  const Diagnostic& diagnostic = *checked.diagnostic();
  const Verdict verdict = checked.verdict();
  stream.print(Style::bold, "{}: ", checked.source().place(diagnostic.span));
  stream.write(Style::bad, verdict == Verdict::reject    ? "error: "
                           : checked.given_up()          ? "undecided: "
                           : verdict == Verdict::unknown ? "unknown: "
                                                         : "syntax error: ");
  stream.print("{}", diagnostic.message);
  if (!diagnostic.rule.empty()) stream.print(Style::rule, " [{}]", diagnostic.rule);
  stream.print("\n");
  const Span span = diagnostic.span;
  show_source_line(stream, checked.source().locate(span), span.end > span.begin ? span.end - span.begin : 0);
  const std::string place = diagnostic.place.empty() ? "" : fmt::format("{}: ", diagnostic.place);
  if (diagnostic.premise != nullptr) {
    stream.write(Style::bold, "note: ")
        .print("{}the premise {} asks: {}\n", place, diagnostic.premise->name, diagnostic.premise->summary);
  } else if (!place.empty()) {
    stream.write(Style::bold, "note: ").print("{}the rule {} came closest\n", place, diagnostic.rule);
  }
}

void show_derivation(Stream& stream, const Derivation& derivation, const Catalogue& catalogue) {
  // Deeper nodes show their depth as a number, so that the text stays linear in the size of the tree.
  constexpr std::size_t deepest_drawn = 40;
  const std::vector<bool> last = last_premises(derivation);
  std::vector<bool> closed;
  for (std::size_t i = 0; i < derivation.size(); ++i) {
    const DerivationNode& node = derivation[i];
    closed.resize(node.depth + 1);
    closed.back() = last[i];
    std::string guides;
    for (std::size_t level = 1; level < std::min<std::size_t>(node.depth, deepest_drawn); ++level) {
      guides += closed[level] ? "   " : "│  ";
    }
    if (node.depth > deepest_drawn) guides += fmt::format("({}) ", node.depth);
    if (node.depth > 0) guides += last[i] ? "└─ " : "├─ ";
    stream.write(Style::faint, guides).write(Style::rule, catalogue.rules[node.rule].name);
    stream.print("{}{}\n", node.judgement.empty() ? "" : "  ", node.judgement);
  }
}

void show_inference(Stream& stream, const Inference& inference, std::string_view name, std::size_t margin) {
  constexpr std::size_t widest = 80;
  std::vector<std::string> rows;
  for (const std::string_view premise : inference.premises) {
    if (rows.empty() || count_characters(rows.back()) + count_characters(premise) > widest) {
      rows.emplace_back(premise);
    } else {
      rows.back() += fmt::format("    {}", premise);
    }
  }
  std::size_t width = count_characters(inference.conclusion);
  for (const std::string& row : rows) width = std::max(width, count_characters(row));
  const auto centred = [&](std::string_view row) {
    stream.block(row, margin + (width - count_characters(row)) / 2);
  };
  for (const std::string& row : rows) centred(row);
  stream.print("{:{}}{} ", "", margin, repeated("─", width)).write(Style::rule, name).print("\n");
  centred(inference.conclusion);
}

std::string near_rule_text(std::string_view rule, std::string_view place, std::string_view reason) {
  return fmt::format("{}{}{}: {}", place, place.empty() ? "" : ": ", rule, reason);
}

void show_counterexample(Stream& stream, const Counterexample& counterexample) {
  const Violation& violation = counterexample.violation;
  stream.print(Style::bad, "counterexample to {}", name_of(violation.property));
  stream.print(" ({})\n\n", counted(counterexample.size, "node"))
      .block(counterexample.program, 4)
      .print("\n");
  const auto row = [&](std::string_view label, std::string_view text) {
    if (!text.empty()) stream.print(Style::bold, "  {:<9}", label).print(" {}\n", text);
  };
  row("from", violation.before);
  row("by", violation.rules);
  row(fmt::format("step {}", violation.step), violation.configuration);
  row("why", violation.reason);
  if (violation.stuck_after && violation.property != Property::progress) {
    row("then", fmt::format("the run is stuck after {}", counted(*violation.stuck_after, "step")));
  }
  // One row for each role, with the rules that were nearest or that failed first.
  using Role = Citation::Role;
  for (const auto& [role, label] : {std::pair(Role::near, "nearly"), std::pair(Role::failed, "fails in"),
                                    std::pair(Role::step, "steps by"), std::pair(Role::typing, "typed by")}) {
    std::vector<std::string> items;
    for (const Citation& each : violation.citations) {
      if (each.role != role) continue;
      items.push_back(role == Role::near ? near_rule_text(each.rule, each.place, each.reason)
                                         : fmt::format("{} ({})", each.rule, each.place));
    }
    row(label, fmt::to_string(fmt::join(items, role == Role::near ? "\n            " : ", ")));
  }
}

}  // namespace soundcheck
