#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "interpreters/limits.hpp"
#include "syntax/arena.hpp"
#include "syntax/derivation.hpp"
#include "syntax/rule_set.hpp"
#include "syntax/text.hpp"

namespace soundcheck {

enum class Verdict : std::uint8_t { accept, reject, syntax_error, unknown };

std::string_view name_of(Verdict verdict);

/// How much is put into words. Each level includes the one before.
enum class Explain : std::uint8_t { nothing, failure, derivation };

/// The first premise that did not hold, or could not be decided.
struct Failure {
  RuleId rule = 0;
  std::optional<SwitchId> premise;  ///< Empty for a condition that has no switch.
  Span span;
  std::string message;
  bool undecided = false;
};

struct JudgeOptions {
  Explain explain = Explain::nothing;
  bool queries = false;          ///< Keep the text of solver queries.
  std::string_view judgement{};  ///< One of the catalogue's other entry points.
  bool afresh = false;           ///< A monitor types the whole configuration, and reuses nothing.
};

/// Records one check: the rules applied, the first failure and, on request, the derivation.
///
/// Nothing is thrown. After a failed premise the checker goes on with some sensible type, exactly as it
/// must when the premise is switched off, and later failures are ignored.
class Judge {
 public:
  class Application;

  Judge(const RuleSet& rules, const Limits& limits, Arena& arena, JudgeOptions options = {})
      : rules_(rules), limits_(limits), arena_(arena), options_(options) {}

  /// Opens a node of the derivation. Rules applied while the result lives are its premises.
  template <RuleEnum Rule>
  [[nodiscard]] Application apply(Rule rule, Span span = {});
  /// For rules that recur on the rest of a list. Each `then` opens the last premise of the one before, so
  /// a loop yields the nested derivation without recursion.
  [[nodiscard]] Application chain();

  /// Runs `derive`. If a premise in it fails, all that it recorded is undone and the result is false.
  template <class Derive>
  bool attempt(const Derive& derive) {
    const Mark start = mark();
    std::optional<Failure> earlier = std::exchange(failure_, std::nullopt);
    derive();
    const bool held = !failure_;
    if (!held) rewind(start);
    // What is undecided stays so: the alternative that is tried next may be the wrong one.
    if (earlier || held || !failure_->undecided) failure_ = std::move(earlier);
    return held;
  }

  /// `rewind` forgets the rules applied since the `mark`, but not a failure.
  enum class Mark : std::size_t {};
  [[nodiscard]] Mark mark() const { return Mark{length_}; }
  void rewind(Mark mark);

  template <SwitchEnum Switch>
  [[nodiscard]] bool on(Switch value) const {
    return rules_.on(value);
  }
  [[nodiscard]] const RuleSet& rules() const { return rules_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }
  [[nodiscard]] Arena& arena() const { return arena_; }
  [[nodiscard]] bool starts_at(std::string_view judgement) const { return options_.judgement == judgement; }
  [[nodiscard]] bool explaining() const { return options_.explain != Explain::nothing; }
  [[nodiscard]] bool recording() const { return options_.explain == Explain::derivation; }
  [[nodiscard]] bool afresh() const { return options_.afresh; }
  [[nodiscard]] bool wants_queries() const { return options_.queries; }

  /// A fact that `check` shows about the program, in full. The program's own type has the name "type".
  /// `write(Text&)` runs only when the judge is explaining.
  template <class Write>
  void detail(std::string_view name, const Write& write) {
    if (!explaining()) return;
    Text out;
    write(out);
    details_.emplace_back(name, out.str());
  }
  /// A solver query in SMT-LIB; call it only if `wants_queries`.
  void query(std::string text) { queries_.push_back(std::move(text)); }
  /// Marks the program for the campaign's summary, which gives the share with each label. Pass a literal.
  void tally(std::string_view label);

  [[nodiscard]] bool failed() const { return failure_.has_value(); }
  [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }
  [[nodiscard]] Verdict verdict() const {
    return !failure_ ? Verdict::accept : failure_->undecided ? Verdict::unknown : Verdict::reject;
  }
  /// The rules applied, in pre-order.
  [[nodiscard]] std::span<const RuleId> trail() const { return {trail_.data(), length_}; }
  [[nodiscard]] const Derivation& derivation() const { return derivation_; }
  [[nodiscard]] const std::vector<std::pair<std::string, std::string>>& details() const { return details_; }
  [[nodiscard]] const std::vector<std::string>& queries() const { return queries_; }
  [[nodiscard]] const std::vector<std::string_view>& tallies() const { return tallies_; }

  /// Forgets the last check, and keeps the buffers.
  void reset();

 private:
  /// Appends to the trail when it must grow, or when the derivation is being recorded.
  void append(RuleId rule);
  /// Notes a failed premise. Returns whether a message is wanted for it.
  bool fail(std::size_t node, std::string_view premise, Span span, bool undecided = false);
  [[nodiscard]] bool skips(std::size_t node, std::string_view premise) const;

  const RuleSet& rules_;
  const Limits& limits_;
  Arena& arena_;
  JudgeOptions options_;
  // Applying a rule is the hottest code in a campaign, so it is one comparison and one store: the first
  // `length_` entries are the trail, and `room_` stays 0 while recording.
  std::vector<RuleId> trail_;
  std::size_t length_ = 0;
  std::size_t room_ = 0;
  Derivation derivation_;  // When recording, it has one node for each entry of the trail.
  std::uint32_t depth_ = 0;
  std::optional<Failure> failure_;
  std::vector<std::pair<std::string, std::string>> details_;
  std::vector<std::string> queries_;
  std::vector<std::string_view> tallies_;
};

/// One use of a rule. Arguments of messages are formatted with `phrase`, and only on demand.
class Judge::Application {
 public:
  Application(const Application&) = delete;
  Application& operator=(const Application&) = delete;
  ~Application() { judge_.depth_ = outer_depth_; }

  /// A failable premise, named as in rules.yaml: at once the check, the diagnostic and the switch
  /// `RULE/premise`. Returns `holds`, also when the switch forgives it, so that the caller can recover.
  template <class... Arguments>
  bool require(std::string_view premise, bool holds, Message<Arguments...> message,
               const Arguments&... arguments) {
    return require_at(span_, premise, holds, message, arguments...);
  }

  /// The same, pointing at a part of the phrase.
  template <class... Arguments>
  bool require_at(Span span, std::string_view premise, bool holds, Message<Arguments...> message,
                  const Arguments&... arguments) {
    if (!holds && judge_.fail(node_, premise, span)) [[unlikely]] {
      judge_.failure_->message = compose<Arguments...>(message, arguments...);
    }
    return holds;
  }

  /// A condition with no switch: one about run-time forms, or one that never fails alone.
  template <class... Arguments>
  bool insist(bool holds, Message<Arguments...> message, const Arguments&... arguments) {
    return require_at(span_, {}, holds, message, arguments...);
  }

  /// A failure whose message is already in words, however long. The premise may be empty.
  void refuse(Span span, std::string_view premise, std::string message) {
    if (judge_.fail(node_, premise, span)) judge_.failure_->message = std::move(message);
  }

  /// A premise that the solver could not decide. The verdict is `unknown`, unless the premise is skipped.
  template <class... Arguments>
  void undecided(std::string_view premise, Message<Arguments...> message, const Arguments&... arguments) {
    if (judge_.fail(node_, premise, span_, true))
      judge_.failure_->message = compose<Arguments...>(message, arguments...);
  }

  /// Whether the premise is switched off, for one that is a whole sub-derivation or is costly to decide.
  [[nodiscard]] bool skips(std::string_view premise) const {
    return !judge_.rules_.repaired() && judge_.skips(node_, premise);
  }

  /// The text of the conclusion.
  template <class... Arguments>
  void conclude(Message<Arguments...> judgement, const Arguments&... arguments) {
    if (judge_.recording()) [[unlikely]] {
      judge_.derivation_[node_].judgement = compose<Arguments...>(judgement, arguments...);
    }
  }

  /// Renames the node, when only the premises show which of several rules applies.
  template <RuleEnum Rule>
  void becomes(Rule rule) {
    judge_.trail_[node_] = rule_id(rule);
    if (judge_.recording()) judge_.derivation_[node_].rule = rule_id(rule);
  }

  /// Opens the last premise of the current node, and stands for that premise from now on.
  template <RuleEnum Rule>
  [[gnu::always_inline]] void then(Rule rule, Span span = {}) {
    node_ = judge_.length_;
    span_ = span;
    if (node_ < judge_.room_) [[likely]] {
      judge_.trail_[judge_.length_++] = rule_id(rule);
    } else {
      judge_.append(rule_id(rule));
    }
  }

 private:
  friend Judge;
  explicit Application(Judge& judge) : judge_(judge), outer_depth_(judge.depth_) {}
  template <RuleEnum Rule>
  [[gnu::always_inline]] Application(Judge& judge, Rule rule, Span span) : Application(judge) {
    then(rule, span);
  }

  Judge& judge_;
  std::uint32_t outer_depth_;
  std::size_t node_ = 0;
  Span span_;
};

template <RuleEnum Rule>
inline Judge::Application Judge::apply(Rule rule, Span span) {
  return {*this, rule, span};
}

inline Judge::Application Judge::chain() { return Application(*this); }

}  // namespace soundcheck
