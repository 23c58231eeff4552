#include "harness/report/latex.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>
#include <vector>

#include "harness/errata.hpp"
#include "harness/report/latex_text.hpp"
#include "harness/report/step_summary.hpp"

namespace soundcheck::latex {
namespace {

/// bussproofs has a command for each number of premises up to five.
constexpr std::array<std::string_view, 6> inference_commands{"UnaryInfC",   "UnaryInfC",      "BinaryInfC",
                                                             "TrinaryInfC", "QuaternaryInfC", "QuinaryInfC"};
constexpr std::size_t most_premises = inference_commands.size() - 1;
constexpr double premise_gap = 24;

std::string_view name_of(Package package) {
  return package == Package::mathpartir ? "mathpartir" : "bussproofs";
}

/// Of a rule's name beside its bar, with the bar's overhang.
double label_width(std::string_view name) {
  double width = 12;
  for (const char c : name) width += std::isupper(static_cast<unsigned char>(c)) != 0 ? 6.2 : 4.6;
  return width;
}

std::string bussproofs_axiom(std::string_view math) { return fmt::format("\\AxiomC{{${}$}}\n", math); }

/// The bar under the last so many trees, and the conclusion.
std::string bussproofs_bar(std::size_t premises, std::string_view name, std::string_view conclusion) {
  return fmt::format("{}\\RightLabel{{\\scriptsize\\textsc{{{}}}}}\n\\{}{{${}$}}\n",
                     premises == 0 ? "\\AxiomC{}\n" : "", prose(name), inference_commands[premises],
                     conclusion);
}

/// Fills rows from the left.
Lines in_rows(const Lines& boxes, double width, std::string_view separator) {
  Lines rows;
  for (const Line& box : boxes) {
    if (rows.empty() || rows.back().width + premise_gap + box.width > width) {
      rows.push_back(box);
    } else {
      rows.back().math.append(separator).append(box.math);
      rows.back().width += premise_gap + box.width;
    }
  }
  return rows;
}

std::string inference(const Inference& text, std::string_view name, const Notation& notation,
                      const Format& format) {
  const bool named_above = format.package == Package::mathpartir;
  const double width = std::max(format.width - (named_above ? 10 : 10 + label_width(name)), format.width / 2);
  Lines premises;
  for (const std::string_view premise : text.premises)
    premises.push_back(stacked(formula(premise, notation, width)));
  const std::string conclusion = stacked(formula(text.conclusion, notation, width)).math;
  std::string latex;
  if (named_above) {
    for (const Line& premise : premises) latex += (latex.empty() ? "" : " \\\\\n   ") + premise.math;
    return fmt::format("\\inferrule[{}]\n  {{{}}}\n  {{{}}}\n", prose(name), latex.empty() ? " " : latex,
                       conclusion);
  }
  const Lines rows = in_rows(premises, width, " \\qquad ");
  if (rows.size() > 1 || premises.size() > most_premises) premises = {stacked(rows)};
  for (const Line& premise : premises) latex += bussproofs_axiom(premise.math);
  return latex + bussproofs_bar(premises.size(), name, conclusion) + "\\DisplayProof\n";
}

/// Rules that flow over lines and pages.
std::string rule_paragraph(const std::vector<std::string>& inferences, Package package) {
  if (package == Package::mathpartir)
    return fmt::format("\\begin{{mathparpagebreakable}}\n{}\\end{{mathparpagebreakable}}\n\n",
                       fmt::join(inferences, "\\and\n"));
  return fmt::format("\\begin{{center}}\\lineskiplimit=1.2em \\lineskip=1.2em\n{}\\end{{center}}\n\n",
                     fmt::join(inferences, "\\hskip 2em plus 1fil\n"));
}

std::string heading(std::string_view title, std::string_view judgement) {
  return fmt::format(
      "\\par\\bigbreak\\noindent\\textbf{{{}}}{}\\par\\nopagebreak\n", prose(title),
      judgement.empty() ? ""
                        : fmt::format("\\hfil\\penalty0\\hbox{{}}\\nobreak\\hfill\\fbox{{${}$}}", judgement));
}

/// Cuts a derivation into parts that each fit the page, and which cite one another as D1, D2 and so on.
class ProofParts {
 public:
  ProofParts(const Derivation& tree, const Catalogue& catalogue, const Format& format)
      : tree_(tree), catalogue_(catalogue), format_(format), nodes_(tree.size()) {
    std::vector<std::size_t> path;
    for (std::size_t i = 0; i < tree.size(); ++i) {
      path.resize(std::min<std::size_t>(path.size(), tree[i].depth));
      (path.empty() ? parts_ : nodes_[path.back()].premises).push_back(i);
      path.push_back(i);
    }
    roots_ = parts_.size();
    for (std::size_t i = tree.size(); i-- > 0;) fit(i);
  }

  std::string set() {
    const bool mathpartir = format_.package == Package::mathpartir;
    Lines boxes;
    // Setting a part finds the parts that it cites, and adds them to the list.
    for (std::size_t next = 0; next < parts_.size(); ++next) {
      const std::size_t root = parts_[next];
      const std::string name = next < roots_ ? "" : citation(next) + " = \\quad";
      const std::string body = mathpartir ? mathpartir_tree(root, 0) : bussproofs_tree(root);
      boxes.push_back({mathpartir ? fmt::format("{{{}{}}}\n", name, body)
                                  : fmt::format("\\mbox{{{}%\n{}\\DisplayProof}}\n",
                                                name.empty() ? "" : "$" + name + "$", body),
                       nodes_[root].width + name_width});
    }
    std::string latex = "\\begingroup\\footnotesize\\frenchspacing\n";
    for (const Line& row : in_rows(boxes, format_.width, mathpartir ? "\\and\n" : "\\qquad\n"))
      latex += fmt::format("\\begin{{{0}}}\n{1}\\end{{{0}}}\\smallskip\n", mathpartir ? "mathpar" : "center",
                           row.math);
    return latex + "\\par\\endgroup\n";
  }

 private:
  static constexpr double name_width = 46;
  static constexpr double citation_width = 20;
  /// In lines. This also keeps the nesting well within TeX's 255 levels of groups.
  static constexpr std::size_t tallest = 14;

  struct Node {
    std::vector<std::size_t> premises;
    std::string conclusion;
    double width = 0;
    std::size_t height = 0;
    bool apart = false;
  };

  [[nodiscard]] std::string_view rule(std::size_t node) const {
    return catalogue_.rules[tree_[node].rule].name;
  }

  /// Sets premises apart, the widest first, until the node fits. Its premises fit already.
  void fit(std::size_t index) {
    Node& node = nodes_[index];
    const double room =
        std::max(format_.width - name_width - label_width(rule(index)), most_premises * citation_width);
    const Lines lines = verbatim(tree_[index].judgement.empty() ? "⋯" : tree_[index].judgement, room);
    const Line conclusion = stacked(lines);
    node.conclusion = conclusion.math;
    std::vector<Node*> above;
    double width = -premise_gap;
    for (const std::size_t premise : node.premises) {
      above.push_back(&nodes_[premise]);
      width += premise_gap + nodes_[premise].width;
    }
    std::stable_sort(above.begin(), above.end(),
                     [](const Node* a, const Node* b) { return a->width > b->width; });
    node.height = lines.size();
    for (Node* premise : above) {
      premise->apart =
          above.size() > most_premises || width > room || premise->height + lines.size() > tallest;
      if (premise->apart) width -= premise->width - citation_width;
      node.height = std::max(node.height, lines.size() + (premise->apart ? 1 : premise->height));
    }
    if (above.size() > most_premises) width = 3 * citation_width;
    node.width = std::max(width, conclusion.width) + label_width(rule(index));
  }

  [[nodiscard]] std::string citation(std::size_t part) const {
    return fmt::format("\\mathcal{{D}}_{{{}}}", part - roots_ + 1);
  }

  std::string cite(std::span<const std::size_t> nodes) {
    const std::string first = citation(parts_.size());
    parts_.insert(parts_.end(), nodes.begin(), nodes.end());
    return nodes.size() == 1 ? first : fmt::format("{} \\;\\cdots\\; {}", first, citation(parts_.size() - 1));
  }

  /// What stands over a node's bar: each premise, as `draw` or `cited` gives it. Too many are cited as one
  /// range.
  template <class Draw, class Cited>
  std::vector<std::string> over(std::size_t node, const Draw& draw, const Cited& cited) {
    const std::vector<std::size_t>& premises = nodes_[node].premises;
    if (premises.size() > most_premises) return {cited(cite(premises))};
    std::vector<std::string> drawn;
    drawn.reserve(premises.size());
    for (const std::size_t& premise : premises)
      drawn.push_back(nodes_[premise].apart ? cited(cite({&premise, 1})) : draw(premise));
    return drawn;
  }

  std::string mathpartir_tree(std::size_t node, std::size_t level) {
    const std::string margin = "\n" + std::string(2 * level + 2, ' ');
    const auto premises = over(
        node, [&](std::size_t premise) { return mathpartir_tree(premise, level + 1); },
        [](const std::string& math) { return math; });
    return fmt::format("\\inferrule*[right={{\\scriptsize {}}}]{}{{{}}}{}{{{}}}", prose(rule(node)), margin,
                       premises.empty() ? " " : fmt::to_string(fmt::join(premises, " \\\\" + margin + " ")),
                       margin, nodes_[node].conclusion);
  }

  std::string bussproofs_tree(std::size_t node) {
    const auto premises =
        over(node, [&](std::size_t premise) { return bussproofs_tree(premise); }, bussproofs_axiom);
    return fmt::format("{}{}", fmt::join(premises, ""),
                       bussproofs_bar(premises.size(), rule(node), nodes_[node].conclusion));
  }

  const Derivation& tree_;
  const Catalogue& catalogue_;
  const Format& format_;
  std::vector<Node> nodes_;
  std::vector<std::size_t> parts_;  ///< Their roots. The first few are the derivation's own.
  std::size_t roots_ = 0;
};

/// Each line of a trace is a paragraph, so that pages break anywhere and TeX holds one page at a time.
std::string trace_line(std::string_view margin, std::string_view text) {
  return fmt::format(
      "{{\\footnotesize\\frenchspacing\\raggedright\\noindent\\hangindent=5em\\makebox[5em][r]{{{}\\quad}}{}"
      "\\par}}\n",
      margin, text);
}

std::string trace_lines(std::string margin, std::string_view text, const Format& format, Span marked = {}) {
  constexpr double margin_width = 46;
  std::string latex;
  for (const Line& line : verbatim(text, format.width - margin_width, marked))
    latex += trace_line(std::exchange(margin, ""), fmt::format("\\mbox{{${}{{}}$}}", line.math));
  return latex;
}

}  // namespace

std::string opening(const Format& format) {
  const std::string packages = fmt::format("\\usepackage{{amssymb,{}}}\n", name_of(format.package));
  if (!format.document) return "% Needs " + packages;
  return fmt::format(
      "\\documentclass{{article}}\n\\usepackage[paperwidth={}pt,paperheight=845pt,margin=58pt]{{geometry}}\n{"
      "}\\begin{{document}}\n",
      format.width + 2 * 58, packages);
}

std::string closing(const Format& format) { return format.document ? "\\end{document}\n" : ""; }

std::string rules(const Catalogue& catalogue, std::span<const RuleId> shown,
                  std::span<const SwitchId> switches, const Format& format) {
  const Notation notation(catalogue);
  std::string latex;
  for (const Family& family : catalogue.families) {
    std::vector<std::string> inferences;
    for (const RuleId id : shown) {
      const RuleInfo& rule = catalogue.rules[id];
      if (rule.family == &family) inferences.push_back(inference(rule.text, rule.name, notation, format));
    }
    if (inferences.empty()) continue;
    if (shown.size() > 1)
      latex += heading(family.title, stacked(formula(family.judgement, notation, format.width - 20)).math);
    latex += rule_paragraph(inferences, format.package);
  }
  std::vector<std::string> printed;
  for (const SwitchId id : switches) {
    const SwitchInfo& info = catalogue.switches[id];
    if (!is_erratum(info.kind)) continue;
    printed.push_back(
        fmt::format("% --with {} ({})\n{}", prose(info.name), label_of(info),
                    inference(info.printed, catalogue.rules[info.rule].name, notation, format)));
  }
  return printed.empty() ? latex
                         : latex + heading("As printed", "") + rule_paragraph(printed, format.package);
}

std::string derivation(const Derivation& tree, const Catalogue& catalogue, const Format& format) {
  return ProofParts(tree, catalogue, format).set();
}

std::string trace_step(std::uint64_t number, const Snapshot& shot, const Derivation& step,
                       const Catalogue& catalogue, const Format& format) {
  std::string latex = number == 0 ? "\\par\\medskip\n" : "";
  latex += trace_lines(std::to_string(number), shot.text, format, shot.redex.value_or(Span{}));
  if (step.empty()) return latex;
  std::vector<std::string> names;
  for (const RuleRun& run : summarise_step(step)) {
    names.push_back(!run.rule ? "\\ldots" : prose(catalogue.rules[*run.rule].name));
    if (run.rule && run.times > 1) names.back() += fmt::format("$^{{{}}}$", run.times);
  }
  return latex + "\\nopagebreak\\smallskip\n" +
         trace_line("$\\longrightarrow$", fmt::format("\\textsc{{{}}}\\strut", fmt::join(names, ", "))) +
         "\\smallskip\n";
}

std::string trace_end(const RunResult& result, const Format& format) {
  std::string latex = "\\smallskip\n";
  std::string margin = "output";
  for (std::string_view rest = result.output; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    latex += trace_lines(std::exchange(margin, ""), line, format);
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  }
  if (result.value) latex += trace_lines("value", *result.value, format);
  margin = "store";
  for (const auto& [name, value] : result.store.value_or(PrintedStore()))
    latex += trace_lines(std::exchange(margin, ""), fmt::format("{} = {}", name, value), format);
  if (result.outcome == Outcome::error)
    latex += trace_lines("error", fmt::format("{}: {}", result.error_kind, result.error_message), format);
  if (result.outcome == Outcome::stuck) latex += trace_line("stuck", "No rule applies.");
  if (result.limit)
    latex += trace_line("no result",
                        fmt::format("The run reached the {} limit.", soundcheck::name_of(*result.limit)));
  return latex + "\\medskip\n";
}

}  // namespace soundcheck::latex
