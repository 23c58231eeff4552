#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <utility>

#include "syntax/text.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {

/// Markup. It is made only from literal templates and from escaped text, so nobody's text can become a tag.
class Html {
 public:
  Html() = default;
  /// Safe in an element and in a quoted attribute. Control characters and ill-formed bytes become visible.
  explicit Html(std::string_view text) {
    for (const char c : printable(text)) {
      switch (c) {
        case '&': markup_ += "&amp;"; break;
        case '<': markup_ += "&lt;"; break;
        case '>': markup_ += "&gt;"; break;
        case '"': markup_ += "&quot;"; break;
        default: markup_ += c;
      }
    }
  }
  template <std::integral Integer>
  explicit Html(Integer number) : markup_(std::to_string(number)) {}

  Html& operator+=(const Html& more) {
    markup_ += more.markup_;
    return *this;
  }
  [[nodiscard]] bool empty() const { return markup_.empty(); }
  [[nodiscard]] const std::string& markup() const { return markup_; }

  template <class... Arguments>
  friend Html html(Message<Arguments...> pattern, const Arguments&... arguments);

 private:
  std::string markup_;
};

/// Fills a template. Each argument is markup already, or a number, or text to be escaped.
template <class... Arguments>
Html html(Message<Arguments...> pattern, const Arguments&... arguments) {
  Html filled;
  filled.markup_ = fmt::format(pattern, std::move(Html(arguments).markup_)...);
  return filled;
}

/// The same, or nothing if the argument is empty.
template <class Argument>
Html html_if_any(Message<Argument> pattern, const Argument& argument) {
  return argument.empty() ? Html() : html<Argument>(pattern, argument);
}

}  // namespace soundcheck
