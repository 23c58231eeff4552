#pragma once

#include <fmt/core.h>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

#include "syntax/span.hpp"
#include "syntax/symbol.hpp"

namespace soundcheck {

class Text;

/// A type with a function `print(Text&, const T&)` in its own namespace.
template <class T>
concept Printable = requires(Text& out, const T& value) { print(out, value); };

/// Where printers write. One printer serves whole programs, traces, and the short phrases in messages.
class Text {
 public:
  Text() = default;
  /// Keeps to one line and stops at about `width` bytes, at a cost that does not depend on the tree's size.
  static Text phrase(std::size_t width);

  Text& operator<<(std::string_view text) {
    if (text.size() > buffer_.size() - size_) grow(text.size());
    if (!text.empty()) std::memcpy(buffer_.data() + size_, text.data(), text.size());
    size_ += text.size();
    return *this;
  }
  Text& operator<<(char c) { return *this << std::string_view(&c, 1); }
  Text& operator<<(Symbol name) { return *this << name.text(); }

  template <std::integral Integer>
  Text& operator<<(Integer number) {
    static_assert(!std::is_same_v<Integer, bool>, "print the language's own spelling");
    return integer(std::conditional_t<std::is_signed_v<Integer>, std::int64_t, std::uint64_t>{number});
  }

  template <Printable Node>
  Text& operator<<(const Node& node) {
    if (depth_ == deepest) cut_short();
    if (full()) return *this;
    const std::size_t begin = size_;
    ++depth_;
    print(*this, node);
    --depth_;
    if (&node == focus_) found_focus(begin);
    return *this;
  }

  template <Printable Node>
  Text& operator<<(const Node* node) {
    return *this << *node;
  }

  /// Calls `each(item)`, with the separator in between.
  template <class Range, class Each>
  Text& join(const Range& items, std::string_view separator, Each each) {
    bool first = true;
    for (const auto& item : items) {
      if (full()) break;
      if (!first) *this << separator;
      first = false;
      each(item);
    }
    return *this;
  }

  template <class Range>
  Text& join(const Range& items, std::string_view separator) {
    return join(items, separator, [this](const auto& item) { *this << item; });
  }

  /// Starts a line at the current indentation; in a phrase, writes a space.
  Text& newline();
  void indent() { ++indentation_; }
  void dedent() { --indentation_; }

  /// Asks where this node comes out when it is written with `<<`; `focus_span` then tells.
  void focus_on(const void* node) { focus_ = node; }
  [[nodiscard]] const void* focus() const { return focus_; }
  [[nodiscard]] std::optional<Span> focus_span() const { return focus_span_; }
  /// For a redex that is no single node: it is all that was written since `size()` was `begin`.
  void found_focus(std::size_t begin);

  [[nodiscard]] bool full() const { return size_ > width_; }
  /// How many more bytes it takes before it is full.
  [[nodiscard]] std::size_t room() const { return full() ? 0 : width_ - size_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::string_view view() const { return {buffer_.data(), size_}; }
  /// The text; a phrase that ran over ends in an ellipsis.
  [[nodiscard]] std::string str() const;
  void clear() { size_ = indentation_ = 0; }

 private:
  static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();
  /// No program is this deep, but a run can build a value that is. Its text is cut short there.
  static constexpr unsigned deepest = 30'000;
  void cut_short();
  void grow(std::size_t more);
  Text& integer(std::int64_t number);
  Text& integer(std::uint64_t number);

  std::string buffer_;
  std::size_t size_ = 0;
  std::size_t width_ = unlimited;
  std::size_t indentation_ = 0;
  unsigned depth_ = 0;
  const void* focus_ = nullptr;
  std::optional<Span> focus_span_;
};

inline constexpr std::size_t phrase_width = 160;

/// An argument of a message as a short line. It is anything that `Text` takes, a function that returns such
/// a thing, or a function that writes to a `Text&`. Functions put off work until the message is wanted.
template <class T>
std::string phrase(const T& value) {
  Text out = Text::phrase(phrase_width);
  if constexpr (std::is_invocable_v<const T&, Text&>) {
    value(out);
  } else if constexpr (std::is_invocable_v<const T&>) {
    out << value();
  } else {
    out << value;
  }
  return out.str();
}

template <class>
using Phrased = std::string;

/// A format string with one `{}` for each argument, checked at compile time.
template <class... Arguments>
using Message = fmt::format_string<Phrased<Arguments>...>;

template <class... Arguments>
[[gnu::cold, gnu::noinline]] std::string compose(Message<Arguments...> message,
                                                 const Arguments&... arguments) {
  return fmt::format(message, phrase(arguments)...);
}

}  // namespace soundcheck
