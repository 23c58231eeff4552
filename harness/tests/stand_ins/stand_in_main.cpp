// A faulty implementation for testing `conform`: `stand-in LANG FAULT...` speaks the line protocol. It
// rewrites each program's tree as the faults say, and then follows the rules. faults.py has the notation.
#include <algorithm>
#include <array>
#include <deque>
#include <iostream>
#include <sstream>

#include "harness/checked_program.hpp"
#include "harness/json.hpp"
#include "properties/registry.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

using Kind = Sort::Kind;
using Words = std::vector<std::string>;

Words split(const std::string& text, char separator) {
  Words words;
  std::istringstream stream(text);
  for (std::string word; std::getline(stream, word, separator);) words.push_back(word);
  return words;
}

/// A part of a tree that can be edited in place. A span, a name or a null pointer keeps its `value`.
struct Node {
  const Sort* sort;
  const void* value;
  std::int64_t number = 0;
  std::vector<Node> parts{};

  static Node of(const Sort* sort, const void* value) {
    Node node{sort, value};
    if (value == nullptr) return node;
    if (sort->number != nullptr) node.number = sort->number(value);
    for (std::size_t slot = 0; slot < sort->slots(value); ++slot) {
      const auto index = sort->kind == Kind::variant ? static_cast<std::size_t>(node.number) : 0;
      node.parts.push_back(
          of(sort->parts[sort->kind == Kind::record ? slot : index].sort, sort->part(value, slot)));
    }
    return node;
  }

  const void* build(Arena& arena) const {
    if (value == nullptr || sort->make == nullptr) return value;
    std::vector<const void*> built(parts.size());
    std::transform(parts.begin(), parts.end(), built.begin(), [&](auto& part) { return part.build(arena); });
    return sort->make(number, built, arena);
  }

  /// The alternative that a variant holds, or that the `form` of a phrase does. Otherwise the node itself.
  Node& content() {
    for (Node& part : parts) {
      if (sort->kind == Kind::variant) return part;
      if (part.sort->kind == Kind::variant) return part.content();
    }
    return *this;
  }

  Node* part(const std::string& name) {
    for (std::size_t slot = 0; slot < parts.size(); ++slot) {
      if (name == (sort->kind == Kind::record ? sort->parts[slot].name : std::to_string(slot)))
        return &parts[slot];
    }
    return &content() != this ? content().part(name) : nullptr;
  }

  Node* at(const std::string& path) {
    Node* node = this;
    for (const std::string& name : split(path, '.')) node = node != nullptr ? node->part(name) : nullptr;
    return node;
  }

  /// A name, a tag, an integer, the length of a list, or the name of an alternative.
  std::string label() {
    if (sort->kind == Kind::name) return std::string(static_cast<const Symbol*>(value)->text());
    for (const Sort::Tag& tag : sort->tags) {
      if (tag.number == number) return tag.name;
    }
    return sort->kind == Kind::record ? content().sort->name : std::to_string(number);
  }

  /// The phrases of one form, the innermost first.
  void find(const std::string& form, std::vector<Node*>& found) {
    for (Node& each : parts) each.find(form, found);
    if (sort->kind == Kind::record && content().sort->name == form &&
        (found.empty() || found.back() != &content() || &content() == this)) {
      found.push_back(this);
    } else if (sort->kind == Kind::record && content().sort->name == form) {
      found.back() = this;
    }
  }
};

class StandIn {
 public:
  StandIn(const Language& language, std::vector<Json> faults)
      : language_(language), faults_(std::move(faults)) {}

  Json answer(const std::string& request, const std::string& text) {
    Setup setup(language_);
    setup.limits = language_.run_limits();
    setup.limits.fuel = 300'000;
    arena_.reset();
    sources_.clear();
    Node tree = parse(text);
    for (const Json& fault : faults_) {
      if (fault.at("in") != request) continue;
      if (std::optional<Json> verdict = apply(fault, tree)) return *verdict;
    }
    const CheckedProgram checked(setup, Source("program", language_.text({tree.build(arena_)})));
    if (request == "run" && checked.program()) return outcome(checked.run());
    if (request == "run") return {{"outcome", "stuck"}};
    if (!checked.diagnostic()) return {{"verdict", "accept"}};
    return {{"verdict", "reject"}, {"error", {{"message", checked.diagnostic()->message}}}};
  }

 private:
  Node parse(const std::string& text) {
    const Program program = language_.parse(sources_.emplace_back("program", text), arena_);
    return Node::of(language_.forms()->root().sort, program.root);
  }

  static Json outcome(const RunResult& run) {
    Json answer{{"outcome", run.outcome == Outcome::out_of_fuel ? "stuck" : name_of(run.outcome)},
                {"output", run.output}};
    if (run.value) answer["value"] = *run.value;
    if (run.outcome == Outcome::error) answer["error"] = {{"kind", run.error_kind}};
    return answer;
  }

  static bool holds(const std::string& condition, Node& phrase, Node& tree) {
    const std::size_t sign = condition.find_first_of("=@");
    Node* const part = phrase.at(condition.substr(0, sign));
    if (part == nullptr || sign == std::string::npos) return part != nullptr;
    const std::string wanted = condition.substr(sign + 1);
    if (condition[sign] == '=') return part->label() == wanted;
    std::vector<Node*> others;
    tree.find(wanted, others);
    return std::any_of(others.begin(), others.end(),
                       [&](Node* other) { return other->at("name")->label() == part->label(); });
  }

  /// Gives the whole answer, if the fault does.
  std::optional<Json> apply(const Json& fault, Node& tree) {
    const Words pattern = split(fault.at("at"), ' ');
    const Words action = split(fault.at("do"), ' ');
    std::vector<Node*> phrases;
    tree.find(pattern.front(), phrases);
    for (Node* phrase : phrases) {
      const auto is_met = [&](const std::string& condition) { return holds(condition, *phrase, tree); };
      if (!std::all_of(pattern.begin() + 1, pattern.end(), is_met)) continue;
      const std::string sample = fault.value("with", "");
      if (action[0] == "crash") return Json{{"crash", sample}};
      if (action[0] == "accept" || action[0] == "reject")
        return Json{{"verdict", action[0]}, {"error", {{"message", sample}}}};
      rewrite(*phrase, action, sample);
    }
    return std::nullopt;
  }

  void rewrite(Node& phrase, const Words& action, const std::string& sample) {
    const std::string& verb = action[0];
    if (verb == "as") {
      Node program = parse(sample);
      std::vector<Node*> found;
      program.find(action[1], found);
      for (const std::string& pair : std::span(action).subspan(2)) {
        const Words paths = split(pair, '=');
        *found.back()->at(paths[0]) = *phrase.at(paths[1]);
      }
      phrase = *found.back();
      return;
    }
    Node& part = *phrase.at(action[1]);
    if (verb == "become") phrase = Node(part);
    if (verb == "swap") std::swap(part, *phrase.at(action[2]));
    if (verb == "copy") *phrase.at(action[2]) = part;
    if (verb == "reverse") std::reverse(part.parts.begin(), part.parts.end());
    if (verb == "keep") part.parts.erase(part.parts.begin() + std::stoi(action[2]), part.parts.end());
    if (verb != "set") return;
    for (const Sort::Tag& tag : part.sort->tags) {
      if (tag.name == action[2]) part.number = tag.number;
    }
  }

  const Language& language_;
  std::vector<Json> faults_;
  Arena arena_;
  std::deque<Source> sources_;
};

}  // namespace
}  // namespace soundcheck

int main(int count, char** arguments) try {
  using namespace soundcheck;
  const Words words(arguments + 1, arguments + count);
  const auto all = registered_languages();
  const auto language =
      std::find_if(all.begin(), all.end(), [&](auto* each) { return each->name() == words.at(0); });
  if (language == all.end()) throw InputError("no such language");
  std::vector<Json> faults;
  for (const std::string& word : std::span(words).subspan(1)) faults.push_back(Json::parse(word));
  const bool runs = faults.empty() || std::any_of(faults.begin(), faults.end(),
                                                  [](const Json& each) { return each.at("in") == "run"; });
  StandIn stand_in(**language, std::move(faults));
  std::cout << Json{{"protocol", 1}, {"requests", Words{"check", runs ? "run" : "check"}}} << '\n';
  // Reading flushes the answer before it.
  for (std::string line; std::getline(std::cin, line);) {
    const Json question = Json::parse(line);
    Json answer = stand_in.answer(question.at("request"), question.at("program"));
    answer["id"] = question.at("id");
    std::cout << json_text(answer, -1) << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << "stand-in: " << error.what() << '\n';
  return 2;
}
