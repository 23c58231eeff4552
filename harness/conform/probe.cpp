#include "harness/conform/probe.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/terminal.hpp"
#include "syntax/errors.hpp"
#include "syntax/yaml/scalar.hpp"

namespace soundcheck {
namespace {

constexpr std::size_t most_probes = 40;
constexpr std::size_t most_timeouts = 3;

/// An ordinary status counts even where it is not listed as a rejection: it is how a wrong flag shows.
bool is_refusal(const Observation& seen) {
  const int status = seen.reply.status.value_or(0);
  return seen.reply.response == Response::failure ||
         (seen.reply.response == Response::crash && status != 0 && !tells_of_signal(status));
}

[[noreturn]] void refuse(const Observation& example, std::size_t tried) {
  throw InputError(fmt::format(
      "set-up problem: the implementation {} every well-typed program that was tried ({}). On\n\n{}\nit "
      "gave: {}\n"
      "It runs in a scratch folder, without a shell. See --extension, --stdin and --accept-status.",
      example.request == Request::check ? "rejects" : "fails to run", tried,
      yaml::indented(example.specimen->text, 4), example.observed()));
}

}  // namespace

Probe probe(Comparison& comparison, Request request, std::vector<SharedSpecimen> specimens) {
  // A command that does nothing but fail would agree on a run that ends in an error.
  std::erase_if(specimens, [&](const SharedSpecimen& each) {
    return each->verdict != Verdict::accept || !comparison.obstacle(*each, request).empty() ||
           (request == Request::run && each->run->outcome != Outcome::value);
  });
  std::stable_sort(specimens.begin(), specimens.end(),
                   [](const SharedSpecimen& a, const SharedSpecimen& b) { return a->size < b->size; });
  std::vector<Observation> failures;
  std::size_t timeouts = 0;
  // The smallest may all lack something that the implementation needs, so the steps grow.
  for (std::size_t i = 0; i < specimens.size() && failures.size() < most_probes && timeouts < most_timeouts;
       i += 1 + i / 8) {
    Observation seen = comparison.observe(specimens[i], request, Comparison::Patience::full);
    if (!seen.kind) return {true, std::move(failures)};
    if (seen.kind == DisagreementKind::timeout) ++timeouts;
    failures.push_back(std::move(seen));
  }
  const bool ever_ran = std::any_of(failures.begin(), failures.end(), [](const Observation& each) {
    return each.reply.response == Response::success;
  });
  const auto refusal = std::find_if(failures.begin(), failures.end(), is_refusal);
  if (refusal != failures.end() && !ever_ran) refuse(*refusal, failures.size());
  const bool none_was_asked = failures.empty();
  return {none_was_asked, std::move(failures)};
}

}  // namespace soundcheck
