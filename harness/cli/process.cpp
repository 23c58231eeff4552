#include "harness/cli/process.hpp"

#include <csignal>
#include <new>

#include "harness/json.hpp"
#include "harness/outputs.hpp"
#include "syntax/deep_stack.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {

int run_process(std::string_view name, bool json, const std::function<ExitStatus()>& job) {
  // A write past the file size limit then fails like any other.
  std::signal(SIGXFSZ, SIG_IGN);
  std::string message;
  bool answered = false;
  try {
    ExitStatus status = ExitStatus::not_done;
    on_deep_stack([&] { status = job(); });
    out().flush();
    return static_cast<int>(status);
  } catch (const LateWriteError& error) {
    message = error.what();
    answered = true;
  } catch (const InputError& error) {
    message = error.what();
  } catch (const std::bad_alloc&) {
    message = "out of memory";
  } catch (const std::exception& error) {
    message = fmt::format("internal error: {}", error.what());
  }
  err().print(Style::bold, "{}: ", name).write(Style::bad, "error: ").print("{}\n", message);
  if (json && !answered) {
    Json answer = json_answer();
    answer["error"]["message"] = message;
    print_json(answer);
  }
  return static_cast<int>(ExitStatus::not_done);
}

}  // namespace soundcheck
