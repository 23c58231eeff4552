#include "harness/corpus/writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "harness/corpus/case.hpp"
#include "harness/definitions.hpp"
#include "syntax/text_file.hpp"
#include "syntax/unicode.hpp"
#include "syntax/yaml/scalar.hpp"

namespace soundcheck {
namespace {

using yaml::inline_scalar;

std::string entry(std::size_t margin, std::string_view key, std::string_view value) {
  return fmt::format("{:{}}{}: {}\n", "", margin, key, inline_scalar(value));
}

std::string flow_list(std::span<const std::string> items) {
  Text out;
  out << '[';
  out.join(items, ", ", [&](const std::string& item) { out << inline_scalar(item); }) << ']';
  return out.str();
}

/// Small subtrees stay on one line. What lies too deep for YAML's nesting limit becomes `_`.
void write_derivation(std::string& out, const Derivation& tree, std::size_t at, const Catalogue& catalogue) {
  constexpr std::size_t deepest = 200;
  constexpr std::size_t on_one_line = 6;
  const std::size_t depth = tree[at].depth;
  if (depth > deepest) {
    out += '_';
    return;
  }
  const std::size_t size = subtree_end(tree, at) - at;
  if (size > 1) out += '[';
  out += inline_scalar(catalogue.rules[tree[at].rule].name);
  for (const std::size_t premise : premises_of(tree, at)) {
    out += size <= on_one_line ? ", " : fmt::format(",\n{:{}}", "", 4 + std::min<std::size_t>(depth, 40));
    write_derivation(out, tree, premise, catalogue);
  }
  if (size > 1) out += ']';
}

std::string heading(const Setup& setup, std::string_view program, const CaseOptions& options) {
  std::string text;
  if (!options.comment.empty()) {
    // A comment cannot be quoted, so all that a reader might take for a line break goes.
    std::string comment = printable(options.comment);
    std::replace(comment.begin(), comment.end(), '\n', ' ');
    for (const std::string_view separator : {"\u2028", "\u2029"}) {
      for (std::size_t at = 0; (at = comment.find(separator, at)) != std::string::npos;)
        comment.replace(at, separator.size(), " ");
    }
    text = fmt::format("# {}\n", comment);
  }
  text += "- " + entry(0, "name", options.name);
  text += options.file ? entry(2, "file", *options.file) : "  program: " + yaml::block_scalar(program, 4);
  if (!setup.rules.repaired()) text += fmt::format("  with: {}\n", flow_list(setup.rules.switch_names()));
  return text;
}

std::string run_entries(const CheckedProgram& checked) {
  const Setup& setup = checked.setup();
  const RunResult result = checked.run();
  std::string text = "  run:\n";
  if (setup.arguments.size() > 1)
    text += fmt::format("    args: {}\n", flow_list(std::span(setup.arguments).subspan(1)));
  if (result.limit == Limit::fuel || result.steps >= std::min(case_fuel, setup.language->info().run_fuel)) {
    text += fmt::format("    fuel: {}\n", setup.limits.fuel);
  }
  text += entry(4, "outcome", name_of(result.outcome));
  if (result.limit) return text + entry(4, "limit", name_of(*result.limit));
  if (result.value) text += entry(4, "value", *result.value);
  if (result.outcome == Outcome::error) text += entry(4, "error", result.error_kind);
  if (!result.output.empty()) text += entry(4, "output", result.output);
  if (result.store) {
    text += result.store->empty() ? "    store: {}\n" : "    store:\n";
    for (const auto& [name, value] : *result.store) text += entry(6, inline_scalar(name), value);
  }
  return text;
}

}  // namespace

std::string case_of(const CheckedProgram& checked, const CaseOptions& options) {
  const Setup& setup = checked.setup();
  std::string text =
      heading(setup, checked.source().text(), options) + entry(2, "check", name_of(checked.verdict()));
  if (const auto& diagnostic = checked.diagnostic()) {
    if (!diagnostic->rule.empty()) text += entry(2, "failed-rule", diagnostic->rule);
    if (diagnostic->premise != nullptr) text += entry(2, "failed-premise", diagnostic->premise->premise);
    return text;
  }
  if (const auto type = checked.type()) text += entry(2, "type", *type);
  if (!checked.judge().derivation().empty()) {
    text += "  derivation: ";
    write_derivation(text, checked.judge().derivation(), 0, setup.rules.catalogue());
    text += '\n';
  }
  return setup.language->runnable(*checked.program()) ? text + run_entries(checked) : text;
}

std::string case_of(const Setup& setup, const Counterexample& counterexample, const CaseOptions& options) {
  return heading(setup, counterexample.program, options) +
         entry(2, "violates", name_of(counterexample.violation.property));
}

std::string corpus_document(const Language& language, std::string_view cases, const std::string& folder) {
  const std::vector<std::string> words = words_from(folder, language);
  return fmt::format("format: {}\nlanguage: {}\ncases:\n{}", corpus_format,
                     words.size() == 1 ? inline_scalar(words.front()) : flow_list(words),
                     yaml::indented(cases, 2));
}

std::string name_by_content(std::string_view prefix, std::string_view content) {
  std::uint64_t digest = 0xCBF29CE484222325U;  // FNV-1a
  for (const char c : content) digest = (digest ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  return fmt::format("{}-{:012x}", prefix, (digest ^ (digest >> 48U)) & 0xFFFFFFFFFFFFU);
}

std::string save_counterexample(const std::string& folder, const Setup& setup,
                                const Counterexample& counterexample) {
  const Violation& violation = counterexample.violation;
  const std::string name =
      name_by_content(fmt::format("{}-{}", short_name(*setup.language), name_of(violation.property)),
                      case_of(setup, counterexample, {}));
  const std::string comment = fmt::format("At step {}: {}", violation.step, violation.reason);
  make_folder(folder);
  std::string path = std::filesystem::path(folder) / (name + ".yaml");
  write_file(path, corpus_document(*setup.language,
                                   case_of(setup, counterexample, {name, std::nullopt, comment}), folder));
  return path;
}

}  // namespace soundcheck
