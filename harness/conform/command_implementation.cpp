#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "harness/conform/implementation.hpp"
#include "properties/language.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

using Event = Subprocess::Event;

std::string_view trimmed(std::string_view text) {
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

bool remove_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Removes a line `name = value` for each variable from the end of the text, in any order.
bool remove_variables(std::string_view& text, const PrintedStore& store) {
  std::set<std::string, std::less<>> lines;
  for (const auto& [name, value] : store) lines.insert(fmt::format("{} = {}", name, value));
  while (!lines.empty()) {
    const std::size_t start = text.rfind('\n') + 1;
    if (lines.erase(std::string(text.substr(start))) == 0) return false;
    text = trimmed(text.substr(0, start));
  }
  return true;
}

/// What `exit` would make of the value, if it is an integer.
std::optional<int> as_status(const std::optional<std::string>& value) {
  if (!value) return std::nullopt;
  const std::string_view text = *value;
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error != std::errc() || end != text.end()) return std::nullopt;
  return static_cast<std::uint8_t>(number);
}

bool says_any(const Completion& done, const std::vector<std::string>& texts) {
  return std::any_of(texts.begin(), texts.end(), [&](const std::string& text) {
    return done.output.find(text) != std::string::npos || done.errors.find(text) != std::string::npos;
  });
}

class Commands final : public Implementation {
 public:
  Commands(const Language& language, std::optional<OutsideCommand> check, std::optional<OutsideCommand> run,
           Habits habits)
      : language_(language), check_(std::move(check)), run_(std::move(run)), habits_(std::move(habits)) {}

  [[nodiscard]] bool answers(Request request) const override { return command(request).has_value(); }

  Reply ask(Request request, std::string_view program, const Caps& caps) override {
    Completion done = command(request)->run(program, habits_.delivery, caps);
    Reply reply{response_of(request, done), std::move(done.ending), std::move(done.errors)};
    if (done.event == Event::exited) reply.status = done.code;
    reply.result.output = std::move(done.output);
    return reply;
  }

  [[nodiscard]] bool tells_of(const Reply& reply, const RunResult& run) const override {
    std::string_view rest = reply.result.output;
    // What follows the output is then the implementation's own message.
    if (run.outcome != Outcome::value)
      return reply.response == Response::failure && rest.starts_with(run.output);

    const bool value_is_status = reply.status && reply.status == as_status(run.value);
    if (!value_is_status && (habits_.result == ResultForm::status || reply.response != Response::success))
      return false;
    if (habits_.result == ResultForm::status || habits_.result == ResultForm::none)
      return trimmed(rest) == trimmed(run.output);
    if (!remove_prefix(rest, run.output)) return false;
    return is_result(rest, run) || (remove_prefix(rest, "\n") && is_result(rest, run));
  }

  [[nodiscard]] bool can_tell_of(const RunResult& run) const override {
    if (run.outcome != Outcome::value) return true;
    if (habits_.result == ResultForm::variables && !run.store)
      throw InputError(fmt::format("--result variables: a run of {} reports none", language_.name()));
    return habits_.result != ResultForm::status || as_status(run.value);
  }

 private:
  [[nodiscard]] const std::optional<OutsideCommand>& command(Request request) const {
    return request == Request::check ? check_ : run_;
  }

  [[nodiscard]] Response response_of(Request request, const Completion& done) const {
    if (done.event == Event::interrupted) return Response::interrupted;
    if (done.event == Event::timed_out) return Response::timeout;
    if (done.event == Event::flooded) return Response::crash;
    const bool checking = request == Request::check;
    if (says_any(done, checking ? habits_.reject_texts : habits_.error_texts)) return Response::failure;
    const bool exited = done.event == Event::exited;
    const int status = exited ? done.code : signal_base + done.code;
    const auto is_in = [&](const Statuses& statuses) { return statuses[static_cast<std::size_t>(status)]; };
    const std::optional<Statuses>& failures = checking ? habits_.reject : habits_.error;
    if (failures && is_in(*failures)) return Response::failure;
    if (!exited) return Response::crash;
    if (checking && habits_.accept ? is_in(*habits_.accept) : status == 0) return Response::success;
    if (!checking && habits_.result == ResultForm::status)
      return failures || !habits_.error_texts.empty() ? Response::success : Response::failure;
    return failures || tells_of_signal(status) ? Response::crash : Response::failure;
  }

  [[nodiscard]] bool is_result(std::string_view text, const RunResult& run) const {
    text = trimmed(text);
    if (habits_.result != ResultForm::value && run.store && !remove_variables(text, *run.store)) return false;
    if (habits_.result == ResultForm::variables || !run.value) return text.empty();
    const std::string_view after = trimmed(habits_.after_value);
    if (!remove_prefix(text, habits_.before_value) || !text.ends_with(after)) return false;
    text.remove_suffix(after.size());
    return language_.same_value(text, *run.value);
  }

  const Language& language_;
  std::optional<OutsideCommand> check_, run_;
  Habits habits_;
};

}  // namespace

std::unique_ptr<Implementation> command_implementation(const Language& language,
                                                       std::optional<OutsideCommand> check,
                                                       std::optional<OutsideCommand> run, Habits habits) {
  return std::make_unique<Commands>(language, std::move(check), std::move(run), std::move(habits));
}

}  // namespace soundcheck
