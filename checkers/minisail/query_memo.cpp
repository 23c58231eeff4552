#include "checkers/minisail/query_memo.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "syntax/minisail/limits.hpp"

namespace soundcheck::minisail {
namespace {

constexpr std::size_t max_key_bytes = 4096;
constexpr std::size_t max_shared_parts = 256;  // They are looked up one by one.
constexpr std::size_t max_rule_sets = 64;
constexpr std::size_t max_memo_bytes = std::size_t{4} << 20U;
constexpr std::size_t entry_bytes = 128;  // Beside the key.
constexpr std::int64_t max_work = std::int64_t{1} << 16U;

/// Spells out a query, so that different queries have different bytes. Every list has its length in front.
class KeyWriter {
 public:
  /// Empty if the query is too large.
  std::string_view key(const Question& query, std::size_t rule_set) {
    number(rule_set);
    number(query.effort);
    number(query.hypotheses.size());
    for (const Term* hypothesis : query.hypotheses) write(hypothesis_ = hypothesis);
    hypothesis_ = nullptr;
    write(query.goal);
    return {bytes_.data(), too_large_ ? 0 : size_};
  }

 private:
  void byte(std::uint64_t value) {
    too_large_ |= size_ == bytes_.size();
    if (!too_large_) bytes_[size_++] = static_cast<char>(value);
  }

  // Seven bits to a byte. The eighth says that more follow.
  template <class Number>
  void number(Number value) {
    auto rest = static_cast<std::uint64_t>(value);
    for (; rest >= 0x80U; rest >>= 7U) byte(rest | 0x80U);
    byte(rest);
  }

  template <class Items>
  void each(const Items& items) {
    number(items.size());
    for (const auto& item : items) {
      if (too_large_) return;
      write(item);
    }
  }

  /// Numbers things in the order in which they are met. True the first time.
  bool introduce(const void* address) {
    const auto* const end = met_.cbegin() + count_;
    const auto* const found = std::find(met_.cbegin(), end, address);
    number(found - met_.cbegin());
    too_large_ |= found == met_.cend();
    if (found != end || too_large_) return false;
    met_[count_++] = address;
    return true;
  }

  void write(char c) { byte(static_cast<unsigned char>(c)); }
  void write(Symbol name) { each(name.text()); }

  void write(const Value* value) {
    number(value->kind);
    number(value->flag);
    each(value->bytes);
    each(value->labels);
    each(value->parts);
  }

  void write(const Data::Member& member) {
    write(member.label);
    write(member.type.base);
  }

  void write(const Base* base) {
    const bool standard = base->form == Base::Form::primitive && base == primitive(base->kind);
    number(standard ? static_cast<unsigned>(base->kind) + 1 : 0);
    if (standard || !introduce(base)) return;
    number(base->solution != nullptr);
    if (base->solution != nullptr) return write(base->solution);
    number(base->form);
    number(base->kind);
    number(base->size);
    write(base->name);
    each(base->parts);
    number(base->data != nullptr);
    if (base->data == nullptr || !introduce(base->data)) return;
    write(base->data->name);
    number(base->data->is_record);
    number(base->data->open);
    each(base->data->variables);
    each(base->data->members);
  }

  void write(const Term* term) {
    number(term->form.index());
    write(term->base);
    match(
        term->form, [&](const Constant& constant) { write(constant.value); },
        [&](const Atom& atom) {
          introduce(term);
          number(hypothesis_ != nullptr && atom.fact == hypothesis_);
        },
        [&](const Compound& compound) {
          number(compound.head.op);
          number(compound.head.index);
          each(compound.head.labels);
          each(compound.operands);
        });
  }

  std::array<char, max_key_bytes> bytes_{};
  std::size_t size_ = 0;
  std::array<const void*, max_shared_parts> met_{};
  std::size_t count_ = 0;
  bool too_large_ = false;
  const Term* hypothesis_ = nullptr;
};

/// Empty past a limit. The work comes out of the reserve, and not out of the caller's allowance.
std::optional<Decision> solve_from(std::int64_t& reserve, const std::function<Decision()>& solve) {
  try {
    const Allowance allowance(reserve, reserve);
    return solve();
  } catch (const TooLarge&) {
    return std::nullopt;
  }
}

}  // namespace

Decision QueryMemo::answer(const Question& query, const std::function<Decision()>& solve) {
  if (bytes_ > max_memo_bytes || rule_sets_.size() > max_rule_sets) *this = {};
  const auto rule_set = static_cast<std::size_t>(
      std::find(rule_sets_.begin(), rule_sets_.end(), query.rules) - rule_sets_.begin());
  if (rule_set == rule_sets_.size()) rule_sets_.push_back(query.rules);
  key_ = KeyWriter().key(query, rule_set);
  if (key_.empty()) return solve();

  auto found = known_.find(key_);
  if (found == known_.end()) {
    std::int64_t reserve = max_work;
    const std::optional<Decision> decision = solve_from(reserve, solve);
    if (!decision) return solve();
    found = known_.emplace(key_, Entry{*decision, static_cast<std::size_t>(max_work - reserve)}).first;
    bytes_ += key_.size() + entry_bytes;
  }
  Allowance::spend(found->second.work);
  return found->second.decision;
}

}  // namespace soundcheck::minisail
