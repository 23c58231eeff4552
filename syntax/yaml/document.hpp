#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace soundcheck::yaml {

/// A YAML value, read strictly: every scalar is its text, a repeated key is an error, and each accessor
/// throws an InputError with the file and line if the value is of another kind.
struct Node {
  enum class Kind : std::uint8_t { scalar, sequence, map };

  Kind kind = Kind::scalar;
  std::shared_ptr<const std::string> file{};
  std::size_t line = 1;
  std::size_t column = 1;
  bool flow = false;  ///< Written with brackets or braces.
  std::string scalar{};
  std::vector<Node> children{};  ///< A map alternates keys and values.

  /// Whether nothing at all was written here.
  [[nodiscard]] bool empty() const { return kind == Kind::scalar && scalar.empty(); }
  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] std::uint64_t number() const;
  [[nodiscard]] bool flag() const;
  [[nodiscard]] const std::vector<Node>& items() const;
  /// A sequence of scalars; one scalar counts as a sequence of one.
  [[nodiscard]] std::vector<std::string> texts() const;

  /// The value of a key, or null.
  [[nodiscard]] const Node* find(std::string_view key) const;
  [[nodiscard]] const Node& at(std::string_view key) const;
  /// Rejects any other key.
  void allow_keys(std::initializer_list<std::string_view> keys) const;
  void expect(Kind wanted) const;

  [[noreturn]] void refuse(std::string_view message) const;
};

/// Parses one document. `text` is already decoded.
Node parse(std::string text, const std::string& file);

}  // namespace soundcheck::yaml
