#pragma once

#include <sys/types.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace soundcheck {

/// What an outside command may spend on one program.
struct Caps {
  double seconds = 5;
  std::size_t bytes = std::size_t{4} << 20U;  ///< Standard output and standard error together.
};

/// A new private folder under $TMPDIR, removed with all that it holds.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::string& path() const { return path_; }
  /// Returns the file's full path.
  [[nodiscard]] std::string write(std::string_view name, std::string_view bytes) const;

 private:
  std::string path_;
};

class Descriptor {
 public:
  Descriptor() = default;
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  void reset(int number = -1);
  [[nodiscard]] int get() const { return number_; }
  [[nodiscard]] bool open() const { return number_ >= 0; }

 private:
  int number_ = -1;
};

/// A child in a process group of its own. The whole group ends when the child does, when a cap is passed, on
/// an interrupt, and at the latest with this object.
class Subprocess {
 public:
  enum class Event : std::uint8_t { exited, signalled, timed_out, flooded, interrupted, line };

  /// Standard input is the file or, without one, what `send` is given. Throws InputError if it cannot start.
  Subprocess(const std::vector<std::string>& words, const std::string& folder,
             const std::optional<std::string>& input_file);
  Subprocess(const Subprocess&) = delete;
  Subprocess& operator=(const Subprocess&) = delete;
  ~Subprocess() { end(); }

  /// The bytes are written during the next wait, so that a child that does not read cannot block us.
  void send(std::string bytes);
  void close_input() { input_.reset(); }
  Event wait_for_exit(const Caps& caps) { return wait(caps, false); }
  /// After any event but `line`, the child is gone.
  Event wait_for_line(const Caps& caps) { return wait(caps, true); }

  /// The first line of the output, without its newline.
  std::string take_line();
  std::string take_output() { return std::exchange(output_, {}); }
  std::string take_errors() { return std::exchange(errors_, {}); }
  /// The exit status, or the number of the signal.
  [[nodiscard]] int code() const { return code_; }
  /// The event in words, such as "exit status 3".
  [[nodiscard]] std::string describe(Event event, const Caps& caps) const;

 private:
  Event wait(const Caps& caps, bool line_is_enough);
  /// Moves what is ready through the pipes. Returns whether anything was.
  bool transfer(long microseconds);
  std::optional<Event> exit_event();
  void end();

  pid_t child_ = 0;
  int code_ = 0;
  Descriptor input_, output_pipe_, error_pipe_;
  std::string unsent_, output_, errors_;
};

/// Call it before the first Subprocess. Interrupts and a closed terminal then end the children and the job in
/// good order, and a child that closes its input does not end us.
void prepare_for_subprocesses();

}  // namespace soundcheck
