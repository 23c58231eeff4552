#include "harness/conform/subprocess.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "harness/interrupt.hpp"
#include "harness/terminal.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

namespace fs = std::filesystem;

void make_pipe(Descriptor& read_end, Descriptor& write_end) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0)
    throw InputError(fmt::format("cannot make a pipe: {}; try fewer --jobs", std::strerror(errno)));
  read_end.reset(ends[0]);
  write_end.reset(ends[1]);
}

/// A session of its own gives the child a process group, and keeps it away from our terminal.
int spawn(pid_t& child, const std::vector<std::string>& words, const std::string& folder,
          const std::array<int, 3>& streams) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (std::size_t i = 0; i < streams.size(); ++i)
    posix_spawn_file_actions_adddup2(&actions, streams[i], static_cast<int>(i));
  posix_spawn_file_actions_addclosefrom_np(&actions, static_cast<int>(streams.size()));
  posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t all;
  sigfillset(&all);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);

  std::vector<char*> arguments(words.size() + 1);
  std::transform(words.begin(), words.end(), arguments.begin(),
                 [](const std::string& word) { return const_cast<char*>(word.c_str()); });
  const int error = posix_spawn(&child, arguments.front(), &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

void read_some(Descriptor& pipe, std::string& into) {
  std::array<char, std::size_t{1} << 16U> buffer;
  const ssize_t count = read(pipe.get(), buffer.data(), buffer.size());
  if (count > 0) {
    into.append(buffer.data(), static_cast<std::size_t>(count));
  } else if (count == 0 || errno != EINTR) {
    pipe.reset();
  }
}

}  // namespace

ScratchFolder::ScratchFolder() {
  const char* const given = std::getenv("TMPDIR");
  const fs::path parent = fs::absolute(given != nullptr && *given != '\0' ? given : "/tmp");
  path_ = parent / "soundcheck-XXXXXX";
  if (mkdtemp(path_.data()) == nullptr) {
    throw InputError(
        fmt::format("cannot make a scratch folder in {}: {}", parent.string(), std::strerror(errno)));
  }
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string ScratchFolder::write(std::string_view name, std::string_view bytes) const {
  std::string path = fs::path(path_) / name;
  if (!(std::ofstream(path, std::ios::binary) << bytes << std::flush))
    throw InputError(fmt::format("cannot write {}: {}", path, std::strerror(errno)));
  return path;
}

void Descriptor::reset(int number) {
  if (open()) close(number_);
  number_ = number;
}

Subprocess::Subprocess(const std::vector<std::string>& words, const std::string& folder,
                       const std::optional<std::string>& input_file) {
  Descriptor its_input, its_output, its_errors;
  if (input_file) {
    its_input.reset(open(input_file->c_str(), O_RDONLY | O_CLOEXEC));
    if (!its_input.open())
      throw InputError(fmt::format("cannot read {}: {}", *input_file, std::strerror(errno)));
  } else {
    make_pipe(its_input, input_);
    fcntl(input_.get(), F_SETFL, O_NONBLOCK);
  }
  make_pipe(output_pipe_, its_output);
  make_pipe(error_pipe_, its_errors);
  if (const int error = spawn(child_, words, folder, {its_input.get(), its_output.get(), its_errors.get()})) {
    throw InputError(
        fmt::format("cannot start {}: {}{}", words.front(), std::strerror(error),
                    error == ENOEXEC || error == ENOENT ? " (a script needs a valid #! line)" : ""));
  }
}

void Subprocess::send(std::string bytes) { unsent_ = std::move(bytes); }

Subprocess::Event Subprocess::wait(const Caps& caps, bool line_is_enough) {
  using Clock = std::chrono::steady_clock;
  constexpr long longest_pause = 20'000;
  const Clock::time_point start = Clock::now();
  const auto flooded = [&] { return output_.size() + errors_.size() > caps.bytes; };
  const auto has_line = [&] { return line_is_enough && output_.find('\n') != std::string::npos; };
  std::optional<Event> event;
  // The pipes do not tell when the child exits: it may close them early, or leave them to a grandchild.
  for (long pause = 0; !event; event = event ? event : exit_event()) {
    if (has_line()) return Event::line;
    pause = transfer(pause) ? 50 : std::min(2 * pause + 50, longest_pause);
    if (interrupted()) {
      event = Event::interrupted;
    } else if (flooded()) {
      event = Event::flooded;
    } else if (std::chrono::duration<double>(Clock::now() - start).count() > caps.seconds) {
      event = Event::timed_out;
    }
  }
  end();
  if (event != Event::exited && event != Event::signalled) return *event;
  input_.reset();
  while (!flooded() && transfer(0)) {
  }
  return flooded() ? Event::flooded : *event;
}

bool Subprocess::transfer(long microseconds) {
  std::array<pollfd, 3> pipes{{{unsent_.empty() ? -1 : input_.get(), POLLOUT, 0},
                               {output_pipe_.get(), POLLIN, 0},
                               {error_pipe_.get(), POLLIN, 0}}};
  const timespec pause{0, microseconds * 1000};
  if (ppoll(pipes.data(), pipes.size(), &pause, nullptr) <= 0) return false;
  if (pipes[0].revents != 0) {
    const ssize_t count = write(input_.get(), unsent_.data(), unsent_.size());
    if (count >= 0) unsent_.erase(0, static_cast<std::size_t>(count));
    if (count < 0 && errno != EAGAIN && errno != EINTR) input_.reset();
  }
  if (pipes[1].revents != 0) read_some(output_pipe_, output_);
  if (pipes[2].revents != 0) read_some(error_pipe_, errors_);
  return true;
}

// The child is left unreaped, so that its number still names its group and no other.
std::optional<Subprocess::Event> Subprocess::exit_event() {
  siginfo_t state{};
  if (waitid(P_PID, static_cast<id_t>(child_), &state, WEXITED | WNOHANG | WNOWAIT) != 0 || state.si_pid == 0)
    return std::nullopt;
  code_ = state.si_status;
  return state.si_code == CLD_EXITED ? Event::exited : Event::signalled;
}

void Subprocess::end() {
  if (child_ == 0) return;
  kill(-child_, SIGKILL);
  while (waitpid(child_, nullptr, 0) < 0 && errno == EINTR) {
  }
  child_ = 0;
}

std::string Subprocess::take_line() {
  std::string line = output_.substr(0, output_.find('\n'));
  output_.erase(0, line.size() + 1);
  return line;
}

std::string Subprocess::describe(Event event, const Caps& caps) const {
  switch (event) {
    case Event::exited: return fmt::format("exit status {}", code_);
    case Event::signalled: {
      const char* const name = sigdescr_np(code_);
      return fmt::format("signal {} ({})", code_, name != nullptr ? name : "unnamed");
    }
    case Event::timed_out: return fmt::format("no answer within {:g} s", caps.seconds);
    case Event::flooded: return fmt::format("more than {} of output", counted(caps.bytes, "byte"));
    case Event::interrupted: return "interrupted";
    case Event::line: break;
  }
  return {};
}

void prepare_for_subprocesses() {
  catch_interrupts();
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGCHLD, SIG_DFL);
  for (const int number : {SIGHUP, SIGQUIT}) {
    if (std::signal(number, [](int) { std::raise(SIGTERM); }) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

}  // namespace soundcheck
