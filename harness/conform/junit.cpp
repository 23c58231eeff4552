#include <fmt/format.h>
#include <fmt/ranges.h>

#include "harness/conform/conform_report.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

/// For content and for attributes. What XML cannot hold at all becomes a visible escape.
std::string escaped(std::string_view raw) {
  const std::string text = printable(raw);
  std::string xml;
  for (std::string_view rest = text; !rest.empty();) {
    const auto [code, bytes] = first_character(rest);
    switch (code.value_or(0xFFFF)) {
      case '&': xml += "&amp;"; break;
      case '<': xml += "&lt;"; break;
      case '>': xml += "&gt;"; break;
      case '"': xml += "&quot;"; break;
      case 0xFFFE:
      case 0xFFFF: xml += "\uFFFD"; break;
      default: xml += rest.substr(0, bytes);
    }
    rest.remove_prefix(bytes);
  }
  return xml;
}

class Suite {
 public:
  explicit Suite(std::string_view language) : name_(fmt::format("conform.{}", escaped(language))) {}

  void pass(std::string_view name) { add(name, ""); }
  void fail(std::string_view name, std::string_view message, std::string_view details) {
    ++failures_;
    add(name, fmt::format(R"(<failure message="{}">{}</failure>)", escaped(message), escaped(details)));
  }
  void skip(std::string_view name, std::string_view message) {
    ++skipped_;
    add(name, fmt::format(R"(<skipped message="{}"/>)", escaped(message)));
  }
  void error(std::string_view message) {
    ++errors_;
    add("(set-up)", fmt::format(R"(<error message="{}"/>)", escaped(message)));
  }

  void property(std::string_view name, std::string_view value) {
    properties_ += fmt::format("      <property name=\"{}\" value=\"{}\"/>\n", name, escaped(value));
  }
  void warn(std::string_view warning) { warnings_ += fmt::format("warning: {}\n", escaped(warning)); }

  [[nodiscard]] std::string document(double seconds) const {
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="{}" tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}">
{}{}{}  </testsuite>
</testsuites>
)",
                       name_, tests_, failures_, errors_, skipped_, seconds,
                       properties_.empty() ? "" : "    <properties>\n" + properties_ + "    </properties>\n",
                       cases_, warnings_.empty() ? "" : "    <system-err>" + warnings_ + "</system-err>\n");
  }

 private:
  void add(std::string_view name, std::string_view content) {
    ++tests_;
    cases_ += fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n", name_, escaped(name),
                          content);
  }

  std::string name_, properties_, cases_, warnings_;
  std::size_t tests_ = 0, failures_ = 0, errors_ = 0, skipped_ = 0;
};

/// Adds a failure, or a skip for what is known. Returns false if no disagreement concerns the rule.
bool add_disagreements(Suite& suite, const ConformReport& report, std::optional<RuleId> rule,
                       std::string_view name) {
  std::string unknown, known, details;
  for (const Disagreement& each : report.disagreements) {
    if (each.concerns().rule != rule) continue;
    std::string& names = each.known ? known : unknown;
    names += (names.empty() ? "" : "; ") + each.name;
    if (each.known) continue;
    details += fmt::format("{}\n\n{}\n", each.name, each.cause.example.specimen->text);
    for (const auto& [label, text] : each.particulars(report.language->catalogue()))
      details += fmt::format("{}: {}\n", label, text);
    if (each.goes_wrong)
      details += "it accepts this program, whose run gets stuck:\n\n" + each.goes_wrong->program();
    details += '\n';
  }
  if (!unknown.empty()) {
    suite.fail(name, unknown, details);
  } else if (!known.empty()) {
    suite.skip(name, "known: " + known);
  }
  return !unknown.empty() || !known.empty();
}

}  // namespace

std::string conform_junit(const ConformReport& report) {
  Suite suite(report.language->name());
  if (!report.switches.empty()) {
    suite.property("rule_set", report.rule_set);
    suite.property("switches", fmt::format("{}", fmt::join(report.switches, ",")));
  }
  for (const std::string& warning : report.warnings) suite.warn(warning);
  for (const RuleRow& row : report.rules) {
    const std::string_view name = report.language->catalogue().rules[row.rule].name;
    if (add_disagreements(suite, report, row.rule, name)) continue;
    row.status == RuleStatus::pass ? suite.pass(name) : suite.skip(name, "untested");
  }
  add_disagreements(suite, report, std::nullopt, "(no rule)");
  if (report.interrupted || report.status() == ExitStatus::not_done)
    suite.error("the comparison was not finished");
  return suite.document(report.seconds);
}

std::string junit_error(std::string_view language, std::string_view message) {
  Suite suite(language);
  suite.error(message);
  return suite.document(0);
}

}  // namespace soundcheck
