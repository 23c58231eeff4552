#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

#include "syntax/span.hpp"

namespace soundcheck {

inline constexpr std::size_t max_file_bytes = std::size_t{16} << 20U;
inline constexpr unsigned max_nesting = 1000;
inline constexpr unsigned max_include_depth = 64;

/// The job cannot be done: bad usage, an unreadable or malformed file, input past a limit. Exit status 2.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The text is not a program of the language. This is a finding, so exit status 1.
class SyntaxError : public std::runtime_error {
 public:
  SyntaxError(Span span, const std::string& message) : std::runtime_error(message), span_(span) {}
  [[nodiscard]] Span span() const { return span_; }

 private:
  Span span_;
};

}  // namespace soundcheck
