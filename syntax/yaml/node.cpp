#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/yaml/document.hpp"

namespace soundcheck::yaml {

void Node::refuse(std::string_view message) const {
  throw InputError(fmt::format("{}:{}:{}: {}", *file, line, column, message));
}

void Node::expect(Kind wanted) const {
  const auto name = [](Kind of) {
    return of == Kind::scalar ? "text" : of == Kind::map ? "a map" : "a list";
  };
  if (kind == wanted) return;
  refuse(fmt::format("expected {}, found {}", name(wanted), empty() ? "nothing" : name(kind)));
}

const std::string& Node::text() const {
  expect(Kind::scalar);
  return scalar;
}

std::uint64_t Node::number() const {
  std::uint64_t value = 0;
  const char* const end = text().data() + scalar.size();
  const auto [stop, error] = std::from_chars(scalar.data(), end, value);
  if (error != std::errc() || stop != end) refuse(fmt::format("expected a whole number, found '{}'", scalar));
  return value;
}

bool Node::flag() const {
  if (text() != "true" && scalar != "false")
    refuse(fmt::format("expected true or false, found '{}'", scalar));
  return scalar == "true";
}

const std::vector<Node>& Node::items() const {
  expect(Kind::sequence);
  return children;
}

std::vector<std::string> Node::texts() const {
  if (kind == Kind::scalar) return {scalar};
  std::vector<std::string> all;
  for (const Node& item : items()) all.push_back(item.text());
  return all;
}

const Node* Node::find(std::string_view key) const {
  expect(Kind::map);
  for (std::size_t i = 0; i < children.size(); i += 2) {
    if (children[i].scalar == key) return &children[i + 1];
  }
  return nullptr;
}

const Node& Node::at(std::string_view key) const {
  const Node* const value = find(key);
  if (value == nullptr) refuse(fmt::format("the key '{}' is missing", key));
  return *value;
}

void Node::allow_keys(std::initializer_list<std::string_view> keys) const {
  expect(Kind::map);
  for (std::size_t i = 0; i < children.size(); i += 2) {
    const std::string& key = children[i].scalar;
    if (std::find(keys.begin(), keys.end(), key) == keys.end())
      children[i].refuse(unknown_name("key", key, keys));
  }
}

}  // namespace soundcheck::yaml
