#pragma once

#include <fmt/core.h>

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

namespace soundcheck {

enum class Style : std::uint8_t { plain, bold, good, bad, warning, faint, rule };

/// Standard output or standard error. All text is made printable on its way out, so a user's text cannot
/// carry escapes to the terminal; colour comes only from a Style.
class Stream {
 public:
  explicit Stream(int descriptor);

  template <class... Arguments>
  Stream& print(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    return write(Style::plain, fmt::format(format, std::forward<Arguments>(arguments)...));
  }
  template <class... Arguments>
  Stream& print(Style style, fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    return write(style, fmt::format(format, std::forward<Arguments>(arguments)...));
  }
  Stream& write(Style style, std::string_view text);
  /// Writes each line of the text after a margin.
  Stream& block(std::string_view text, std::size_t margin);
  /// Bytes for another program to read. They are made printable only on a terminal.
  Stream& data(std::string_view bytes);

  /// Throws InputError if anything could not be written.
  void flush() const;
  [[nodiscard]] bool is_terminal() const { return terminal_; }

 private:
  friend class ProgressLine;
  void put(std::string_view bytes) const;

  int descriptor_;
  bool terminal_;
  bool colour_;
};

Stream& out();
Stream& err();

/// Shows that a long job is alive: a bar on a terminal, and elsewhere a plain line now and then. Both go to
/// standard error.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  /// `done` is from 0 to 1.
  void update(double done, std::string_view text);
  /// Takes the bar away until the next update, so that something else can be printed.
  void clear();

 private:
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
  bool drawn_ = false;
};

/// 1234567 as "1,234,567".
std::string grouped(std::uint64_t number);
/// "1 case", "2 cases".
std::string counted(std::uint64_t number, std::string_view noun);
/// The word as a POSIX shell needs it.
std::string shell_quoted(std::string_view word);

}  // namespace soundcheck
