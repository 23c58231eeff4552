#include "harness/conform/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "harness/conform/schedule.hpp"

namespace soundcheck {
namespace {

std::string in_words(const RunResult& run) {
  std::vector<std::string> parts;
  if (!run.output.empty()) parts.push_back("the output " + excerpt(run.output));
  if (run.outcome == Outcome::stuck) parts.emplace_back("a stuck run");
  if (run.outcome == Outcome::error)
    parts.push_back(run.error_kind.empty() ? "an error" : "the error " + run.error_kind);
  if (run.value) parts.push_back("the value " + *run.value);
  if (run.store && run.outcome == Outcome::value) {
    Text out;
    out.join(*run.store, ", ",
             [&](const auto& variable) { out << variable.first << " = " << variable.second; });
    parts.push_back(run.store->empty() ? "no variables" : "the variables " + out.str());
  }
  return fmt::format("{}", fmt::join(parts, ", then "));
}

/// The words on each line of a run's value and variables, and of what was printed after the `output` that the
/// rules call for. Quoted text and truth values are data, as numbers are.
std::map<std::string, Gist> words_by_line(const RunResult& run, std::string_view output,
                                          std::string_view program, const Lexicon& lexicon) {
  std::string text = run.output.substr(output.size()) + '\n' + run.value.value_or("");
  for (const auto& [name, value] : run.store.value_or(PrintedStore()))
    text += fmt::format("\n{} = {}", name, value);
  std::map<std::string, Gist> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line) && lines.size() < 100;) {
    Gist& words = lines[line] = words_of(blanked(line.substr(0, line.find('"')), program, lexicon));
    words.erase("true");
    words.erase("false");
  }
  return lines;
}

/// The words that a wrong result has in the place of the right ones, such as `undefined` for `null`.
Gist gist_of_result(const Specimen& specimen, const RunResult& told, const Lexicon& lexicon) {
  RunResult right = *specimen.run;
  if (told.store && !told.value) right.value.reset();
  if (right.outcome != Outcome::value || !told.output.starts_with(right.output)) return {};
  auto expected = words_by_line(right, right.output, specimen.text, lexicon);
  Gist gist;
  for (auto& [line, words] : words_by_line(told, right.output, specimen.text, lexicon)) {
    if (expected.erase(line) == 0) gist.merge(words);
  }
  for (const auto& [line, words] : expected)
    std::erase_if(gist, [&words = words](const std::string& word) { return words.contains(word); });
  return gist;
}

/// What a command prints as it accepts a program, or before it is stopped, is no explanation.
Gist gist_of(const Specimen& specimen, Request request, const Reply& reply, const Lexicon& lexicon) {
  if (reply.response == Response::success && request == Request::run)
    return gist_of_result(specimen, reply.result, lexicon);
  if (reply.response == Response::success || reply.response == Response::timeout) return {};
  const bool explains_on_output =
      reply.message.empty() && request == Request::check && reply.response == Response::failure;
  Gist gist =
      words_of(blanked(explains_on_output ? reply.result.output : reply.message, specimen.text, lexicon));
  for (const std::string_view keyword : lexicon.keywords) gist.erase(std::string(keyword));
  return gist;
}

}  // namespace

bool Observation::sounds_like(const Observation& other) const {
  if (!resembles(other)) return false;
  const auto common = static_cast<std::size_t>(std::count_if(
      gist.begin(), gist.end(), [&](const std::string& word) { return other.gist.contains(word); }));
  return gist == other.gist || 2 * common > std::min(gist.size(), other.gist.size());
}

std::string Observation::expected(const Catalogue& catalogue) const {
  if (request == Request::run) return in_words(*specimen->run);
  if (!specimen->breach) return "accept";
  const auto& [rule, premise] = *specimen->breach;
  if (!rule) return "a syntax error: " + specimen->complaint;
  return fmt::format("reject: {} [{}]", specimen->complaint,
                     premise ? catalogue.switches[*premise].name : catalogue.rules[*rule].name);
}

std::string Observation::observed() const {
  const bool ended_in_order = reply.response == Response::success || reply.response == Response::failure;
  std::string text = reply.how;
  if (request == Request::check && ended_in_order) {
    text = reply.response == Response::success ? "accept" : "reject";
    if (!reply.how.empty()) text += fmt::format(" ({})", reply.how);
  } else if (reply.how.empty()) {
    text = in_words(reply.result);
  }
  const bool output_matters = !reply.result.output.empty() || (request == Request::run && ended_in_order);
  if (!reply.how.empty() && output_matters) text += ", printing " + excerpt(reply.result.output);
  if (!reply.message.empty()) text += ", saying " + excerpt(reply.message);
  return text;
}

std::string_view Comparison::obstacle(const Specimen& specimen, Request request) const {
  if (specimen.verdict == Verdict::unknown) return "programs whose verdict is undecided or past a limit";
  if (!specimen.left_open.empty()) return specimen.left_open;
  if (request == Request::check) return {};
  if (!specimen.run_left_out.empty()) return specimen.run_left_out;
  if (!specimen.run) return "runs of ill-typed programs";
  return implementation_.can_tell_of(*specimen.run) ? "" : "runs whose result it has no way to report";
}

Observation Comparison::observe(SharedSpecimen specimen, Request request, Patience patience) {
  constexpr double usual_times = 20;
  constexpr double least_seconds = 0.25;
  Pace& pace = paces_[static_cast<std::size_t>(request)];
  Caps caps = caps_;
  if (const std::scoped_lock lock(mutex_); patience == Patience::brief && pace.hangs) {
    const double usual = pace.seconds / std::max(pace.answers, 1.0);
    caps.seconds = std::min(caps.seconds, std::max({least_seconds, usual_times * usual, 2 * pace.slowest}));
  }
  const Deadline clock(std::nullopt);
  Reply reply = implementation_.ask(request, specimen->text, caps);
  const double seconds = clock.elapsed();
  if (const std::scoped_lock lock(mutex_); reply.response == Response::timeout) {
    pace.hangs = true;
  } else {
    pace.seconds += seconds;
    pace.slowest = std::max(pace.slowest, seconds);
    ++pace.answers;
  }
  const auto kind = kind_of(*specimen, request, reply);
  Gist gist = kind ? gist_of(*specimen, request, reply, lexicon_) : Gist();
  const bool was_hurried = reply.response == Response::timeout && caps.seconds < caps_.seconds;
  return {std::move(specimen), request, std::move(reply), kind, std::move(gist), was_hurried, seconds};
}

std::optional<DisagreementKind> Comparison::kind_of(const Specimen& specimen, Request request,
                                                    const Reply& reply) const {
  if (reply.response == Response::interrupted) return std::nullopt;
  if (reply.response == Response::timeout) return DisagreementKind::timeout;
  if (request == Request::run && implementation_.tells_of(reply, *specimen.run)) return std::nullopt;
  if (reply.response == Response::crash) return DisagreementKind::crash;
  if (request == Request::run) return DisagreementKind::wrong_result;
  const bool accepted = reply.response == Response::success;
  if (accepted == (specimen.verdict == Verdict::accept)) return std::nullopt;
  return accepted ? DisagreementKind::accepts_ill_typed : DisagreementKind::rejects_well_typed;
}

bool Comparison::predicts(const Reference& rules, const Observation& observation) const {
  const Request request = observation.request;
  const Reply& reply = observation.reply;
  const Specimen other =
      rules.only_for(request).glance_at(observation.specimen->text, observation.specimen->fuel);
  if (other.verdict == Verdict::unknown) return false;
  if (request == Request::check) return !kind_of(other, request, reply);
  // A command that runs a program usually checks it first.
  if (!other.run) return reply.response == Response::failure && reply.result.output.empty();
  if (other.run->outcome == Outcome::out_of_fuel)
    return reply.response == Response::timeout || reply.response == Response::failure;
  return !kind_of(other, request, reply);
}

}  // namespace soundcheck
