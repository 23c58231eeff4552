#include "syntax/yaml/document.hpp"

#include <fmt/core.h>
#include <yaml-cpp/binary.h>
#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <sstream>
#include <unordered_set>
#include <utility>

#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck::yaml {
namespace {

constexpr std::string_view too_deep = "the YAML is past the nesting limit of 1,000 levels";

struct Extent {
  std::size_t bytes = 0;
  std::size_t height = 0;
};

Extent extent_of(const Node& node) {
  Extent extent{sizeof(Node) + node.scalar.size(), 0};
  for (const Node& child : node.children) {
    const Extent inner = extent_of(child);
    extent = {extent.bytes + inner.bytes, std::max(extent.height, inner.height + 1)};
  }
  return extent;
}

/// Builds nodes from the parser's events, where repeated keys, nulls and aliases can still be seen.
class Builder final : public YAML::EventHandler {
 public:
  Builder(std::string_view text, const std::string& file)
      : text_(text), file_(std::make_shared<const std::string>(file)), root_(node_at(YAML::Mark())) {}

  Node take_root() { return std::move(root_); }

  [[nodiscard]] Node node_at(const YAML::Mark& mark, Node::Kind kind = Node::Kind::scalar) const {
    return {.kind = kind,
            .file = file_,
            .line = static_cast<std::size_t>(std::max(mark.line, 0)) + 1,
            .column = static_cast<std::size_t>(std::max(mark.column, 0)) + 1};
  }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (std::exchange(started_, true))
      node_at(mark).refuse("a file holds one YAML document, and here a second starts");
  }
  void OnDocumentEnd() override {}

  // yaml-cpp drops the spelling of a null, so it is read from the text. An absent value is marked at the
  // next token, which may be a key that is spelled like a null.
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::string_view rest = text_.substr(std::min(text_.size(), static_cast<std::size_t>(mark.pos)));
    const bool is_key = !open_.empty() && open_.back().first.kind == Node::Kind::map &&
                        open_.back().first.children.size() % 2 == 0;
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t\n,]}:"));
    const bool spelled = word == "null" || word == "Null" || word == "NULL" || word == "~";
    const bool before_colon = rest.substr(word.size()).starts_with(':');
    OnScalar(mark, {}, anchor, std::string(spelled && is_key == before_colon ? word : ""));
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    Node node = node_at(mark);
    node.scalar = value;
    if (tag == "tag:yaml.org,2002:binary") {
      const std::vector<unsigned char> bytes = YAML::DecodeBase64(value);
      if (bytes.empty() && !value.empty()) node.refuse("this !!binary value is not base 64");
      node.scalar.assign(bytes.begin(), bytes.end());
    } else if (tag.starts_with('!') && tag.size() > 1) {
      node.refuse("YAML takes a leading '!' for a tag; put the text in quotes");
    }
    add(std::move(node), anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) node_at(mark).refuse("an alias cannot stand inside the value that it names");
    add(copy_of(found->second, node_at(mark)), YAML::NullAnchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    open(node_at(mark, Node::Kind::sequence), anchor, style);
  }
  void OnSequenceEnd() override { close(); }

  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    open(node_at(mark, Node::Kind::map), anchor, style);
  }
  void OnMapEnd() override {
    std::unordered_set<std::string_view> keys;
    const std::vector<Node>& children = open_.back().first.children;
    for (std::size_t i = 0; i < children.size(); i += 2) {
      const std::string& key = children[i].text();
      if (!keys.insert(key).second) children[i].refuse(fmt::format("the key '{}' is repeated", key));
    }
    close();
  }

 private:
  void open(Node node, YAML::anchor_t anchor, YAML::EmitterStyle::value style) {
    if (open_.size() >= max_nesting) node.refuse(too_deep);
    node.flow = style == YAML::EmitterStyle::Flow;
    open_.emplace_back(std::move(node), anchor);
  }

  void close() {
    auto [node, anchor] = std::move(open_.back());
    open_.pop_back();
    add(std::move(node), anchor);
  }

  void add(Node node, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchors_[anchor] = copy_of(node, node);
    if (open_.empty()) {
      root_ = std::move(node);
    } else {
      open_.back().first.children.push_back(std::move(node));
    }
  }

  Node copy_of(const Node& node, const Node& place) {
    const Extent extent = extent_of(node);
    copied_ += extent.bytes;
    if (copied_ > max_file_bytes) place.refuse("aliases expand past the file size limit of 16 MiB");
    if (open_.size() + extent.height > max_nesting) place.refuse(too_deep);
    return node;
  }

  std::string_view text_;
  std::shared_ptr<const std::string> file_;
  Node root_;
  bool started_ = false;
  std::vector<std::pair<Node, YAML::anchor_t>> open_;
  std::map<YAML::anchor_t, Node> anchors_;
  std::size_t copied_ = 0;
};

}  // namespace

Node parse(std::string text, const std::string& file) {
  // A block scalar at the very end then has the same value, whether or not the file has its last newline.
  if (!text.ends_with('\n')) text += '\n';
  Builder builder(text, file);
  std::istringstream stream(text);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(builder)) {
    }
  } catch (const YAML::DeepRecursion& error) {
    builder.node_at(error.mark).refuse(too_deep);
  } catch (const YAML::Exception& error) {
    builder.node_at(error.mark).refuse("malformed YAML: " + error.msg);
  }
  return builder.take_root();
}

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
