#include <algorithm>
#include <atomic>
#include <mutex>

#include "harness/conform/implementation.hpp"
#include "harness/json.hpp"
#include "properties/language.hpp"
#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

// The line protocol, which docs/conformance.md specifies.
namespace soundcheck {
namespace {

using Event = Subprocess::Event;

constexpr int protocol_version = 1;
/// Starting may take this many times as long as an answer.
constexpr double start_allowance = 12;

/// One line from a server. What breaks the protocol is a fault of the set-up, and throws InputError.
class Line {
 public:
  explicit Line(std::string text) : text_(std::move(text)), object_(Json::parse(text_, shallow, false)) {
    if (!object_.is_object()) refuse("one JSON object on the line");
  }

  [[nodiscard]] const Json& at(const char* key) const { return member(object_, key); }

  [[nodiscard]] std::optional<std::string> text(const Json& value, std::string_view name) const {
    if (value.is_null()) return std::nullopt;
    if (!value.is_string()) refuse(fmt::format("a string as \"{}\"", name));
    return value.get<std::string>();
  }
  [[nodiscard]] std::optional<std::string> text(const char* key) const { return text(at(key), key); }

  [[noreturn]] void refuse(std::string_view expected) const {
    throw InputError(
        fmt::format("--server breaks the line protocol: expected {}, found {}", expected, excerpt(text_)));
  }

  static const Json& member(const Json& object, const char* key) {
    static const Json absent;
    const auto found = object.find(key);
    return found != object.end() ? *found : absent;
  }

 private:
  /// The protocol has nothing deeper, and the library copies a value by recursion.
  static bool shallow(int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth < 8; }

  std::string text_;
  Json object_;
};

Reply read_verdict(const Line& line) {
  const std::optional<std::string> verdict = line.text("verdict");
  if (verdict != "accept" && verdict != "reject" && verdict != "syntax-error")
    line.refuse(R"(a "verdict" of accept, reject or syntax-error)");
  return {verdict == "accept" ? Response::success : Response::failure};
}

Reply read_run(const Line& line) {
  const std::optional<std::string> outcome = line.text("outcome");
  if (outcome != "value" && outcome != "error" && outcome != "stuck")
    line.refuse(R"(an "outcome" of value, error or stuck)");
  Reply reply{outcome == "value" ? Response::success : Response::failure};
  RunResult& run = reply.result;
  run.outcome = outcome == "value" ? Outcome::value : outcome == "error" ? Outcome::error : Outcome::stuck;
  run.output = line.text("output").value_or("");
  run.value = line.text("value");
  run.error_kind = line.text(Line::member(line.at("error"), "kind"), "kind").value_or("");
  if (const Json& store = line.at("store"); !store.is_null()) {
    if (!store.is_object()) line.refuse(R"(an object as "store")");
    run.store.emplace();
    for (const auto& [name, value] : store.items())
      run.store->emplace_back(name, line.text(value, name).value_or(""));
  }
  if (run.outcome == Outcome::value && !run.value && !run.store) line.refuse(R"(a "value" or a "store")");
  return reply;
}

Reply read_reply(const Line& line, Request request, std::uint64_t id) {
  if (line.at("id") != id) line.refuse(fmt::format("the \"id\" {}", id));
  if (const auto crash = line.text("crash")) return {Response::crash, "an internal error", *crash};
  Reply reply = request == Request::check ? read_verdict(line) : read_run(line);
  reply.message = line.text(Line::member(line.at("error"), "message"), "message").value_or("");
  return reply;
}

std::optional<PrintedStore> sorted(std::optional<PrintedStore> store) {
  if (store) std::sort(store->begin(), store->end());
  return store;
}

struct Session {
  explicit Session(const OutsideCommand& command) : process(command.words(), folder.path(), std::nullopt) {}

  ScratchFolder folder;
  Subprocess process;
};

class Server final : public Implementation {
 public:
  Server(const Language& language, OutsideCommand command, const Caps& caps)
      : language_(language), command_(std::move(command)), start_caps_{caps.seconds * start_allowance} {
    auto first = std::make_unique<Session>(command_);
    const std::optional<Line> greeting = greeting_of(*first);
    if (!greeting) throw InputError("interrupted before --server had started");
    const Json& requests = greeting->at("requests");
    for (const Json& request : requests.is_array() ? requests : Json::array()) {
      checks_ = checks_ || request == "check";
      runs_ = runs_ || request == "run";
    }
    if (!checks_ && !runs_) greeting->refuse(R"(a list of "requests" with check or run)");
    idle_.push_back(std::move(first));
  }

  ~Server() override {
    for (const auto& session : idle_) session->process.close_input();
    for (const auto& session : idle_) session->process.wait_for_exit({.seconds = 0.2});
  }

  [[nodiscard]] bool answers(Request request) const override {
    return request == Request::check ? checks_ : runs_;
  }

  Reply ask(Request request, std::string_view program, const Caps& caps) override {
    std::unique_ptr<Session> session = take_session();
    if (!session) return {Response::interrupted};
    Subprocess& process = session->process;
    const std::uint64_t id = ++last_id_;
    const Json question{
        {"id", id}, {"request", name_of(request)}, {"language", language_.name()}, {"program", program}};
    process.send(json_text(question, -1) + "\n");
    const Event event = process.wait_for_line(caps);
    std::string errors = process.take_errors();
    if (event == Event::interrupted) return {Response::interrupted};
    if (event != Event::line) {
      return {event == Event::timed_out ? Response::timeout : Response::crash, process.describe(event, caps),
              std::move(errors)};
    }
    Reply reply = read_reply(Line(process.take_line()), request, id);
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(session));
    return reply;
  }

  [[nodiscard]] bool tells_of(const Reply& reply, const RunResult& run) const override {
    const RunResult& told = reply.result;
    if (reply.response != Response::success && reply.response != Response::failure) return false;
    if (told.outcome != run.outcome || told.output != run.output) return false;
    if (run.outcome != Outcome::value) return told.error_kind.empty() || told.error_kind == run.error_kind;
    const bool compares_value = told.value && run.value;
    const bool compares_store = told.store && run.store;
    return (compares_value || compares_store) &&
           (!compares_value || language_.same_value(*told.value, *run.value)) &&
           (!compares_store || sorted(told.store) == sorted(run.store));
  }

  [[nodiscard]] bool can_tell_of(const RunResult& run) const override { return is_utf8(run.output); }

 private:
  /// Empty after an interrupt.
  std::optional<Line> greeting_of(Session& session) const {
    const Event event = session.process.wait_for_line(start_caps_);
    const std::string errors = session.process.take_errors();
    if (event == Event::interrupted) return std::nullopt;
    if (event != Event::line) {
      throw InputError(fmt::format("cannot start --server: {} before its greeting{}",
                                   session.process.describe(event, start_caps_),
                                   errors.empty() ? "" : ", saying " + excerpt(errors)));
    }
    Line greeting(session.process.take_line());
    if (greeting.at("protocol") != protocol_version)
      greeting.refuse(fmt::format("a greeting with \"protocol\": {}", protocol_version));
    return greeting;
  }

  /// Null after an interrupt.
  std::unique_ptr<Session> take_session() {
    std::unique_ptr<Session> session;
    if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
      session = std::move(idle_.back());
      idle_.pop_back();
      return session;
    }
    session = std::make_unique<Session>(command_);
    return greeting_of(*session) ? std::move(session) : nullptr;
  }

  const Language& language_;
  OutsideCommand command_;
  Caps start_caps_;
  bool checks_ = false, runs_ = false;
  std::atomic<std::uint64_t> last_id_ = 0;
  std::mutex mutex_;  // Guards `idle_`.
  std::vector<std::unique_ptr<Session>> idle_;
};

}  // namespace

std::unique_ptr<Implementation> server_implementation(const Language& language, OutsideCommand command,
                                                      const Caps& caps) {
  return std::make_unique<Server>(language, std::move(command), caps);
}

}  // namespace soundcheck
