#include "harness/conform/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>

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

}  // namespace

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
  if (const std::scoped_lock lock(mutex_); reply.response == Response::timeout) {
    pace.hangs = true;
  } else {
    pace.seconds += clock.elapsed();
    pace.slowest = std::max(pace.slowest, clock.elapsed());
    ++pace.answers;
  }
  const auto kind = kind_of(*specimen, request, reply);
  const bool explains_on_output =
      reply.message.empty() && request == Request::check && reply.response == Response::failure;
  Gist gist =
      kind ? gist_of(explains_on_output ? reply.result.output : reply.message, specimen->text, lexicon_)
           : Gist();
  // What a command prints as it accepts a program, or before it is stopped, is no explanation.
  if (reply.response == Response::success || reply.response == Response::timeout) gist.clear();
  const bool was_hurried = reply.response == Response::timeout && caps.seconds < caps_.seconds;
  return {std::move(specimen), request, std::move(reply), kind, std::move(gist), was_hurried};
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
