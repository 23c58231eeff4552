#include "syntax/yaml/document.hpp"

#include <fmt/core.h>
#include <yaml-cpp/binary.h>
#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <istream>
#include <map>
#include <optional>
#include <streambuf>
#include <unordered_set>
#include <utility>

#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck::yaml {
namespace {

constexpr std::string_view too_deep =
    "the YAML is past the nesting limit: 1,000 levels with aliases expanded, and 498 written out";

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

// yaml-cpp's decoder reads outside its table on a byte that is not ASCII, and drops an unfinished group.
std::optional<std::string> from_base64(std::string digits) {
  std::erase_if(digits, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
  if (std::any_of(digits.begin(), digits.end(), [](unsigned char c) { return c >= 0x80; }))
    return std::nullopt;
  const std::vector<unsigned char> bytes = YAML::DecodeBase64(digits);
  if (YAML::EncodeBase64(bytes.data(), bytes.size()) != digits) return std::nullopt;
  return std::string(bytes.begin(), bytes.end());
}

/// Builds nodes from the parser's events, where repeated keys, nulls and aliases can still be seen.
class Builder final : public YAML::EventHandler {
 public:
  Builder(std::string_view text, const std::string& file)
      : text_(text), file_(std::make_shared<const std::string>(file)), root_(node_at(YAML::Mark())) {}

  Node take_root() { return std::move(root_); }
  [[nodiscard]] const Node& innermost() const { return open_.empty() ? root_ : open_.back().first; }
  [[nodiscard]] std::size_t events() const { return events_; }

  [[nodiscard]] Node node_at(const YAML::Mark& mark, Node::Kind kind = Node::Kind::scalar) const {
    return {.kind = kind,
            .file = file_,
            .line = static_cast<std::size_t>(std::max(mark.line, 0)) + 1,
            .column = static_cast<std::size_t>(std::max(mark.column, 0)) + 1};
  }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (std::exchange(started_, true))
      node_at(mark).refuse("malformed YAML: a file holds one YAML document, and this is past its end");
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
      std::optional<std::string> bytes = from_base64(value);
      if (!bytes) node.refuse("this !!binary value is not base 64");
      node.scalar = std::move(*bytes);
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
    ++events_;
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
  std::size_t events_ = 0;
};

/// Feeds the text to the parser, and ends it early once the parser has read `allowance` bytes, with many
/// opening brackets among them, beyond its last event.
class WatchedInput final : public std::streambuf {
 public:
  WatchedInput(std::string& text, const Builder& builder, std::size_t allowance)
      : text_(text), builder_(builder), allowance_(allowance) {}

  [[nodiscard]] bool cut_short() const { return cut_short_; }

 private:
  int_type underflow() override {
    if (std::exchange(events_, builder_.events()) != events_) unanswered_ = brackets_ = 0;
    if (given_ == text_.size()) return traits_type::eof();
    cut_short_ = cut_short_ || (unanswered_ > allowance_ && brackets_ > max_nesting);
    if (cut_short_) return traits_type::eof();
    const auto is_bracket = [](char c) { return c == '[' || c == '{'; };
    std::string_view chunk = std::string_view(text_).substr(given_, 16384);
    // A cut just after a bracket is the least likely to fall inside a string.
    if (const std::size_t last = chunk.find_last_of("[{"); last != std::string_view::npos)
      chunk = chunk.substr(0, last + 1);
    brackets_ += static_cast<std::size_t>(std::count_if(chunk.begin(), chunk.end(), is_bracket));
    unanswered_ += chunk.size();
    setg(text_.data(), text_.data() + given_, text_.data() + given_ + chunk.size());
    given_ += chunk.size();
    return traits_type::to_int_type(chunk.front());
  }

  std::string& text_;
  const Builder& builder_;
  std::size_t allowance_;
  std::size_t given_ = 0, events_ = 0, unanswered_ = 0, brackets_ = 0;
  bool cut_short_ = false;
};

/// What may have caused an error that cannot be seen on the page. The parser may notice it a line late.
std::string hint_near(std::string_view text, std::size_t line) {
  std::string hint;
  for (std::size_t number = 1; number <= line && !text.empty(); ++number) {
    const std::string_view written = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), written.size() + 1));
    if (number + 1 < line) continue;
    if (const auto lookalike = describe_lookalike(written)) {
      hint = fmt::format("; line {} holds {}", number, *lookalike);
    } else if (written.find('\t') < written.find_first_not_of(" \t")) {
      hint = fmt::format("; line {} is indented with a tab, where YAML takes only spaces", number);
    }
  }
  return hint;
}

}  // namespace

// yaml-cpp scans a whole bracketed value before it yields any of it, so it would notice the depth of "[[[[…"
// only after gigabytes. A long silence is therefore cut short to see whether it is too deep. If it is not,
// the text is read again with more patience.
Node parse(std::string text, const std::string& file) {
  // A block scalar at the very end then has the same value, whether or not the file has its last newline.
  if (!text.ends_with('\n')) text += '\n';
  for (std::size_t allowance = std::size_t{128} << 10U;; allowance *= 8) {
    Builder builder(text, file);
    WatchedInput input(text, builder, allowance);
    std::istream stream(&input);
    try {
      YAML::Parser parser(stream);
      while (parser.HandleNextDocument(builder)) {
      }
      if (!input.cut_short()) return builder.take_root();
    } catch (const YAML::DeepRecursion&) {
      builder.innermost().refuse(too_deep);
    } catch (const YAML::Exception& error) {
      const Node place = builder.node_at(error.mark);
      if (!input.cut_short()) place.refuse("malformed YAML: " + error.msg + hint_near(text, place.line));
    } catch (const InputError&) {
      if (!input.cut_short()) throw;
    }
  }
}

}  // namespace soundcheck::yaml
