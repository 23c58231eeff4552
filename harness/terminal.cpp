#include "harness/terminal.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdio>
#include <cstdlib>

#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

std::string_view environment(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

Stream::Stream(int descriptor)
    : descriptor_(descriptor),
      terminal_(isatty(descriptor) != 0),
      colour_(terminal_ && environment("NO_COLOR").empty() && environment("TERM") != "dumb") {}

void Stream::put(std::string_view bytes) const {
  if (descriptor_ != STDOUT_FILENO) std::fflush(stdout);
  if (!bytes.empty())
    std::fwrite(bytes.data(), 1, bytes.size(), descriptor_ == STDOUT_FILENO ? stdout : stderr);
}

Stream& Stream::write(Style style, std::string_view text) {
  constexpr std::array codes{"0", "1", "1;32", "1;31", "1;33", "2", "36"};
  const std::string safe = printable(text);
  put(colour_ && style != Style::plain
          ? fmt::format("\x1B[{}m{}\x1B[0m", codes[static_cast<std::size_t>(style)], safe)
          : safe);
  return *this;
}

Stream& Stream::block(std::string_view text, std::size_t margin) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    print("{:{}}{}\n", "", line.empty() ? 0 : margin, line);
    text.remove_prefix(std::min(text.size(), line.size() + 1));
  }
  return *this;
}

Stream& Stream::data(std::string_view bytes) {
  if (terminal_) return write(Style::plain, bytes);
  put(bytes);
  return *this;
}

void Stream::flush() const {
  if (descriptor_ == STDOUT_FILENO && (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)) {
    throw InputError("cannot write to standard output");
  }
}

Stream& out() {
  static Stream stream(STDOUT_FILENO);
  return stream;
}

Stream& err() {
  static Stream stream(STDERR_FILENO);
  return stream;
}

ProgressLine::~ProgressLine() { clear(); }

void ProgressLine::clear() {
  if (drawn_) err().put(fmt::format("\r{:79}\r", ""));
  drawn_ = false;
}

void ProgressLine::update(double done, std::string_view text) {
  using namespace std::chrono_literals;
  const auto now = std::chrono::steady_clock::now();
  if (now - last_ < (err().is_terminal() ? 200ms : 30s)) return;
  last_ = now;
  const auto percent = static_cast<std::size_t>(100 * std::clamp(done, 0.0, 1.0));
  if (!err().is_terminal()) {
    err().print("{:3}% {}\n", percent, text);
    return;
  }
  err().put(
      fmt::format("\r[{:<20}] {:3}% {:<51.51}", std::string(percent / 5, '#'), percent, printable(text)));
  drawn_ = true;
}

std::string grouped(std::uint64_t number) {
  return number < 1000 ? std::to_string(number)
                       : fmt::format("{},{:03}", grouped(number / 1000), number % 1000);
}

std::string counted(std::uint64_t number, std::string_view noun) {
  const bool hisses = noun.ends_with("s") || noun.ends_with("ch");
  return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : hisses ? "es" : "s");
}

std::string shell_quoted(std::string_view word) {
  const auto plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
           std::string_view("_-./,:+@").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), plain)) return std::string(word);
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string_view("'\\''") : std::string_view(&c, 1);
  return quoted + "'";
}

}  // namespace soundcheck
