#include "harness/conform/known.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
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

bool is_suspected(const Cause& cause, const Breach& breach) {
  const std::vector<RuleId>& suspects = cause.attribution.suspects;
  return std::find(suspects.begin(), suspects.end(), breach.rule) != suspects.end();
}

std::string line_for(const Cause& cause, const Observation& face, const Catalogue& catalogue) {
  const bool is_shown_by_program = cause.scope == Cause::Scope::trait || cause.scope == Cause::Scope::syntax;
  return line_of(*face.kind, cause.attribution.concerns,
                 is_shown_by_program ? std::optional(face.specimen->text) : std::nullopt, catalogue);
}

}  // namespace

std::vector<Disagreement> disagreements_of(const std::vector<Cause>& causes, const Catalogue& catalogue) {
  std::vector<Disagreement> all;
  for (const Cause& cause : causes) {
    Disagreement& each = all.emplace_back(Disagreement{cause});
    each.name = line_of(*cause.example.kind, each.concerns(), std::nullopt, catalogue);
    std::vector<const Observation*> listed;
    for (const Observation* face : cause.faces()) {
      const auto is_like = [&](const Observation* other) { return other->sounds_like(*face); };
      if (std::any_of(listed.begin(), listed.end(), is_like)) continue;
      listed.push_back(face);
      each.lines.push_back(line_for(cause, *face, catalogue));
    }
  }
  std::stable_sort(all.begin(), all.end(), [](const Disagreement& a, const Disagreement& b) {
    return std::pair(a.cause.example.kind, a.concerns()) < std::pair(b.cause.example.kind, b.concerns());
  });
  for (Disagreement& each : all) {
    const auto is_namesake = [&](const Disagreement& other) {
      return other.cause.example.kind == each.cause.example.kind && other.concerns() == each.concerns();
    };
    if (std::count_if(all.begin(), all.end(), is_namesake) > 1) each.name = each.lines.front();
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

bool KnownDisagreements::Entry::names(const Breach& breach) const {
  return concerns.rule == breach.rule && (!concerns.premise || concerns.premise == breach.premise);
}

bool KnownDisagreements::Entry::stands_for(const Breach& breach) const { return !program && names(breach); }

const Observation* KnownDisagreements::Entry::reply_under(const Cause& cause) const {
  const auto found = std::find_if(
      cause.from_known.begin(), cause.from_known.end(),
      [&](const Observation& each) { return each.kind == kind && each.specimen->text == program; });
  return found != cause.from_known.end() ? &*found : nullptr;
}

bool KnownDisagreements::Entry::fits(const Disagreement& disagreement) const {
  const Cause& cause = disagreement.cause;
  // These may be any number of faults.
  if (cause.scope == Cause::Scope::undiagnosed) return false;
  if (!program) return has_kind(cause.symptoms, kind) && names(disagreement.concerns());
  // Another seed may guess another rule. But a fault in a premise would have been named by it again.
  const bool may_be_meant = !concerns.premise && cause.attribution.is_guess && is_suspected(cause, concerns);
  return reply_under(cause) != nullptr && (names(disagreement.concerns()) || may_be_meant);
}

bool KnownDisagreements::Entry::nearly_fits(const Disagreement& disagreement) const {
  return !program && kind != DisagreementKind::accepts_ill_typed &&
         has_kind(disagreement.cause.symptoms, kind) && is_suspected(disagreement.cause, concerns);
}

bool KnownDisagreements::Entry::covers(const Cause& cause, const Observation& face) const {
  // A switch is one fault, however it shows.
  if (cause.model && &face == &cause.example) return true;
  return program ? reply_under(cause)->sounds_like(face) : face.kind == kind;
}

/// Gives each line to the finding that it is about. A finding is known once its lines cover all its faces.
class KnownDisagreements::Matching {
 public:
  Matching(std::vector<Disagreement>& findings, const Catalogue& catalogue)
      : findings_(findings), catalogue_(catalogue) {}

  Remarks match(const std::vector<Entry>& entries) {
    std::vector<const Entry*> spare;
    for (const Entry& entry : entries) {
      if (!give_to_fitting(entry)) spare.push_back(&entry);
    }
    for (Disagreement& each : findings_) give_by_premises(each, spare);
    for (const Entry* entry : spare) {
      if (!give_to_nearest(*entry)) remarks_.unseen.push_back(text_of(*entry));
    }
    for (Disagreement& each : findings_) settle(each);
    return std::move(remarks_);
  }

 private:
  [[nodiscard]] std::string text_of(const Entry& entry) const {
    return line_of(entry.kind, entry.concerns, entry.program, catalogue_);
  }

  void warn(const Entry& entry, std::string_view words) {
    remarks_.warnings.push_back(fmt::format("the known line '{}' {}", text_of(entry), words));
  }

  template <typename Test>
  [[nodiscard]] std::vector<const Disagreement*> where(const Test& holds) const {
    std::vector<const Disagreement*> found;
    for (const Disagreement& each : findings_) {
      if (holds(each)) found.push_back(&each);
    }
    return found;
  }

  /// Null if there is none.
  const Observation* uncovered_face(const Disagreement& finding) {
    const std::vector<const Entry*>& lines = given_[&finding];
    for (const Observation* face : finding.cause.faces()) {
      const auto covers = [&](const Entry* each) { return each->covers(finding.cause, *face); };
      if (std::none_of(lines.begin(), lines.end(), covers)) return face;
    }
    return nullptr;
  }

  bool give_to_fitting(const Entry& entry) {
    const auto fitting = where([&](const Disagreement& each) { return entry.fits(each); });
    for (const Disagreement* each : fitting) {
      // A rule alone stands for a line for each of its premises.
      const auto is_rival = [&](const Disagreement* other) {
        return other != each && other->concerns() == each->concerns();
      };
      if (entry.program || std::none_of(fitting.begin(), fitting.end(), is_rival)) {
        entry.names(each->concerns()) ? given_[each].push_back(&entry) : take_to_mean(entry, *each);
      } else if (each == fitting.back()) {
        const bool has_program = each->cause.scope != Cause::Scope::unrepeated;
        warn(entry,
             has_program ? "fits more than one fault; give it its program" : "fits more than one fault");
      }
    }
    return !fitting.empty();
  }

  /// A fault that hides errors may be listed by the premises that it lets pass, if all of them are there.
  void give_by_premises(const Disagreement& finding, std::vector<const Entry*>& spare) {
    const Cause& cause = finding.cause;
    if (cause.scope != Cause::Scope::trait || cause.overlooked.empty() || !uncovered_face(finding)) return;
    std::vector<const Entry*> lines;
    for (const Breach& breach : cause.overlooked) {
      const auto found = std::find_if(spare.begin(), spare.end(), [&](const Entry* each) {
        return each->kind == DisagreementKind::accepts_ill_typed && each->stands_for(breach);
      });
      if (found == spare.end()) return;
      lines.push_back(*found);
    }
    for (const Entry* line : lines) {
      if (std::erase(spare, line) > 0) take_to_mean(*line, finding);
    }
  }

  bool give_to_nearest(const Entry& entry) {
    const auto near = where([&](const Disagreement& each) {
      return (entry.nearly_fits(each) || entry.reply_under(each.cause)) && uncovered_face(each);
    });
    if (near.size() != 1 || near.front()->cause.scope == Cause::Scope::undiagnosed) return false;
    const Disagreement& finding = *near.front();
    if (!entry.program && finding.cause.attribution.is_guess) {
      take_to_mean(entry, finding);
      return true;
    }
    warn(entry, "does not excuse a fault in another rule: " + finding.lines.front());
    return false;
  }

  void take_to_mean(const Entry& entry, const Disagreement& finding) {
    given_[&finding].push_back(&entry);
    warn(entry, "was taken to mean: " + finding.lines.front());
  }

  void settle(Disagreement& finding) {
    const Observation* face = uncovered_face(finding);
    finding.known = face == nullptr;
    if (finding.known || given_[&finding].empty()) return;
    remarks_.warnings.push_back(fmt::format("'{}' is known only in part; no line excuses {}, which gave: {}",
                                            finding.name, line_for(finding.cause, *face, catalogue_),
                                            face->observed()));
  }

  std::vector<Disagreement>& findings_;
  const Catalogue& catalogue_;
  std::map<const Disagreement*, std::vector<const Entry*>> given_;
  Remarks remarks_;
};

KnownDisagreements::Remarks KnownDisagreements::excuse(std::vector<Disagreement>& disagreements,
                                                       const Catalogue& catalogue) const {
  return Matching(disagreements, catalogue).match(entries_);
}

}  // namespace soundcheck
