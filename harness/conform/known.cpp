#include "harness/conform/known.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "harness/json.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

DisagreementKind kind_named(const std::string& name) {
  const auto& names = disagreement_kind_names;
  const auto* const found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) throw InputError(unknown_name("kind", name, {names.begin(), names.end()}));
  return static_cast<DisagreementKind>(found - names.begin());
}

Breach breach_named(const std::string& name, const Catalogue& catalogue) {
  if (name.empty()) return {};
  if (const auto rule = catalogue.find_rule(name)) return {rule, std::nullopt};
  std::vector<std::string_view> names = names_in(catalogue.rules);
  for (const SwitchInfo& info : catalogue.switches) {
    if (info.kind != SwitchKind::premise) continue;
    if (info.name == name) return {info.rule, catalogue.find_switch(name)};
    names.push_back(info.name);
  }
  throw InputError(unknown_name("rule or premise", name, names));
}

std::string line_of(DisagreementKind kind, const Breach& concerns, const std::optional<std::string>& program,
                    const Catalogue& catalogue) {
  std::string line(name_of(kind));
  if (concerns.rule) {
    line += ' ';
    line +=
        concerns.premise ? catalogue.switches[*concerns.premise].name : catalogue.rules[*concerns.rule].name;
  }
  return program ? line + ' ' + json_text(*program) : line;
}

bool has_kind(const std::vector<Observation>& seen, DisagreementKind kind) {
  return std::any_of(seen.begin(), seen.end(), [&](const Observation& each) { return each.kind == kind; });
}

}  // namespace

std::vector<Disagreement> disagreements_of(const std::vector<Cause>& causes, const Catalogue& catalogue) {
  std::vector<Disagreement> all;
  for (const Cause& cause : causes) {
    Disagreement& each = all.emplace_back(Disagreement{cause});
    each.name = line_of(*cause.example.kind, each.concerns(), std::nullopt, catalogue);
    const bool is_shown_by_program =
        cause.scope == Cause::Scope::trait || cause.scope == Cause::Scope::syntax;
    each.line = is_shown_by_program ? each.name + ' ' + json_text(cause.example.specimen->text) : each.name;
  }
  std::stable_sort(all.begin(), all.end(), [](const Disagreement& a, const Disagreement& b) {
    return std::pair(a.cause.example.kind, a.concerns()) < std::pair(b.cause.example.kind, b.concerns());
  });
  for (Disagreement& each : all) {
    const auto is_namesake = [&](const Disagreement& other) {
      return other.cause.example.kind == each.cause.example.kind && other.concerns() == each.concerns();
    };
    if (std::count_if(all.begin(), all.end(), is_namesake) > 1) each.name = each.line;
  }
  return all;
}

KnownDisagreements::KnownDisagreements(const std::string& path, const Catalogue& catalogue) {
  std::istringstream lines(read_text(path));
  std::size_t number = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
    if (line.find_first_not_of(" \t\r") == line.find('#')) continue;
    try {
      Entry entry = read_line(line, catalogue);
      if (std::find(entries_.begin(), entries_.end(), entry) == entries_.end())
        entries_.push_back(std::move(entry));
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}:{}: {}", path, number, error.what()));
    }
  }
}

KnownDisagreements::Entry KnownDisagreements::read_line(const std::string& line, const Catalogue& catalogue) {
  const std::size_t end = line.find_first_of("#\"");
  std::string kind, rule, extra;
  std::istringstream(line.substr(0, end)) >> kind >> rule >> extra;
  Entry entry{kind_named(kind), breach_named(rule, catalogue), std::nullopt};
  if (extra.empty() && end != std::string::npos && line[end] == '"') {
    std::istringstream rest(line.substr(end));
    try {
      Json program;
      rest >> program >> extra;
      entry.program = program.get<std::string>();
    } catch (const Json::exception&) {
      throw InputError("expected a program as a JSON string");
    }
  }
  if (!extra.empty() && extra.front() != '#')
    throw InputError(fmt::format("expected KIND RULE, or # before a remark, found '{}'", extra));
  return entry;
}

std::vector<std::string> KnownDisagreements::programs() const {
  std::vector<std::string> texts;
  for (const Entry& entry : entries_) {
    if (entry.program) texts.push_back(*entry.program);
  }
  return texts;
}

bool KnownDisagreements::Entry::fits(const Disagreement& disagreement) const {
  const Cause& cause = disagreement.cause;
  // These may be any number of faults.
  if (cause.scope == Cause::Scope::undiagnosed) return false;
  if (program) {
    return std::any_of(cause.from_known.begin(), cause.from_known.end(), [&](const Observation& each) {
      return each.kind == kind && each.specimen->text == *program;
    });
  }
  const auto& [rule, premise] = disagreement.concerns();
  return has_kind(cause.symptoms, kind) && concerns.rule == rule &&
         (!concerns.premise || concerns.premise == premise);
}

bool KnownDisagreements::Entry::nearly_fits(const Disagreement& disagreement) const {
  const Cause& cause = disagreement.cause;
  const std::vector<RuleId>& suspects = cause.attribution.suspects;
  return !program && kind != DisagreementKind::accepts_ill_typed && cause.example.kind == kind &&
         !disagreement.known && std::find(suspects.begin(), suspects.end(), concerns.rule) != suspects.end();
}

KnownDisagreements::Remarks KnownDisagreements::excuse(std::vector<Disagreement>& disagreements,
                                                       const Catalogue& catalogue) const {
  Remarks remarks;
  const auto where = [&](const auto& holds) {
    std::vector<Disagreement*> found;
    for (Disagreement& each : disagreements) {
      if (holds(each)) found.push_back(&each);
    }
    return found;
  };
  std::vector<const Entry*> unmatched;
  for (const Entry& entry : entries_) {
    const std::vector<Disagreement*> fitting =
        where([&](const Disagreement& each) { return entry.fits(each); });
    if (fitting.empty()) unmatched.push_back(&entry);
    for (Disagreement* each : fitting) {
      // A rule alone stands for a line for each of its premises.
      const auto is_rival = [&](const Disagreement* other) {
        return other != each && other->concerns() == each->concerns();
      };
      if (entry.program || std::none_of(fitting.begin(), fitting.end(), is_rival)) {
        each->known = true;
      } else if (each == fitting.back()) {
        remarks.warnings.push_back(
            fmt::format("the known line '{}' fits more than one fault; give it its program",
                        line_of(entry.kind, entry.concerns, entry.program, catalogue)));
      }
    }
  }
  for (const Entry* entry : unmatched) {
    std::string line = line_of(entry->kind, entry->concerns, entry->program, catalogue);
    const auto fitting = where([&](const Disagreement& each) { return entry->nearly_fits(each); });
    if (fitting.size() != 1) {
      remarks.unseen.push_back(std::move(line));
      continue;
    }
    fitting.front()->known = true;
    remarks.warnings.push_back(
        fmt::format("the known line '{}' was taken to mean: {}", line, fitting.front()->line));
  }
  return remarks;
}

}  // namespace soundcheck
