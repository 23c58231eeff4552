#include "interpreters/oat2/open_runs.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "interpreters/oat2/machine.hpp"

// The specification gives no order to the parts of an expression or an assignment. So the parts are treated
// as parallel branches, and one run shows whether any order could matter, as in a detector of determinacy
// races.
namespace soundcheck::oat2 {
namespace {

constexpr std::string_view depends_on_order = "runs that depend on the order of evaluation";

/// Whether evaluating the expression could print, abort or go on for ever.
bool may_be_seen(const Expr& expr) {
  if (is<Call>(expr) || is<NewArray>(expr) || is<DefaultArray>(expr)) return true;
  for (std::size_t i = 0; operand(expr, i) != nullptr; ++i) {
    if (may_be_seen(*operand(expr, i))) return true;
  }
  return false;
}

class Watch {
 public:
  Watch(const Program& program, const RunContext& context) : machine_(program, context) {}

  std::string_view run() {
    while (reason_.empty() && !machine_.limit() && machine_.find_successors() > 0) {
      ++now_;
      pushed_at_.resize(machine_.frames().size(), now_);
      machine_.for_each_rule(0, [this](RuleId rule) { watch(static_cast<Rule>(rule)); });
      machine_.take(0);
      pushed_at_.resize(machine_.footprint().frames + 1);
    }
    return reason_;
  }

 private:
  /// A cell with one of its slots, a global by its number, or the output.
  using Location = std::pair<std::uint64_t, std::uint64_t>;
  static constexpr std::uint64_t globals = UINT64_MAX;
  static constexpr Location output{UINT64_MAX - 1, 0};

  /// Step numbers, which start at 1.
  struct Accesses {
    std::uint64_t written = 0, read = 0;
  };

  void open_if(bool condition, std::string_view reason) {
    if (condition) reason_ = reason;
  }

  /// The redex as an expression, or the target of the assignment.
  [[nodiscard]] const Expr& subject() const {
    const Frame& redex = machine_.frames().back();
    return is<Evaluate>(redex) ? *as<Evaluate>(redex)->expr : *as<Assign>(*as<Execute>(redex)->stmt)->target;
  }

  [[nodiscard]] Location location() const {
    if (const auto* variable = as<Name>(subject()))
      return {globals, *machine_.globals().position(variable->name)};
    const auto values = machine_.top_operands();
    if (is<Index>(subject())) return {values[0].bits, values[1].bits};
    const Struct& layout = *machine_.heap().at(values[0]).layout;
    return {values[0].bits, *machine_.definitions().slot_of(layout, as<Field>(subject())->name)};
  }

  void watch(Rule rule) {
    const auto values = machine_.top_operands();
    switch (rule) {
      case Rule::E_GLOBAL:
      case Rule::E_INDEX:
      case Rule::E_FIELD: return read(location());
      case Rule::E_ASSIGN_GLOBAL:
      case Rule::E_ASSIGN_INDEX:
      case Rule::E_ASSIGN_FIELD: return write(location());
      case Rule::E_BUILTIN: return watch_builtin(static_cast<Builtin>(values[0].bits), values.back());
      case Rule::E_INDEX_BOUNDS:
      case Rule::E_PLACE_BOUNDS: write(output); return open_if(cuts_short_a_sibling(), depends_on_order);
      case Rule::E_NEW_NEGATIVE:
      case Rule::E_BUILTIN_ERROR: return open_if(true, "runs that abort");
      case Rule::E_SHIFT:
        return open_if(values[1].bits >= 64, "runs that shift by less than 0 or more than 63");
      case Rule::E_STRING:
        if (literals_seen_.insert(&subject()).second) literals_.insert(machine_.heap().cells().size());
        return;
      case Rule::E_EQUAL:
        return open_if(may_be_shared(values[0], values[1]),
                       "runs that compare equal string literals, or empty structs");
      default: return;
    }
  }

  void watch_builtin(Builtin builtin, Value first) {
    if (is<VoidType>(*as<FunctionType>(signature_of(builtin).type)->result)) write(output);
    if (builtin != Builtin::string_of_array) return;
    const std::span<const Value> codes = machine_.heap().at(first).slots;
    for (std::size_t slot = 0; slot < codes.size(); ++slot) {
      read({first.bits, slot});
      open_if(codes[slot].number() < INT8_MIN || codes[slot].number() > UINT8_MAX,
              "runs that make a character of more than a byte");
    }
  }

  [[nodiscard]] bool may_be_shared(Value left, Value right) const {
    if (!left.is(Value::Kind::location) || !right.is(Value::Kind::location)) return false;
    const auto& heap = machine_.heap();
    if (literals_.contains(left.bits) && literals_.contains(right.bits))
      return heap.text(left) == heap.text(right);
    const auto is_empty = [&](Value value) {
      return heap.object(value) != nullptr && heap.at(value).slots.empty();
    };
    return left != right && (is_empty(left) || is_empty(right));
  }

  /// Whether that step belongs to an earlier part of a phrase, of which a later part is now running.
  [[nodiscard]] bool is_unordered(std::uint64_t step) const {
    const auto above = std::upper_bound(pushed_at_.begin(), pushed_at_.end(), step);
    if (step == 0 || above == pushed_at_.end()) return false;
    const Frame& common = machine_.frames()[static_cast<std::size_t>(above - pushed_at_.begin()) - 1];
    return is<Evaluate>(common) || (is<Execute>(common) && is<Assign>(*as<Execute>(common)->stmt));
  }

  // A read that is still unordered is kept, since whatever a later write races with races with that one too.
  void read(Location location) {
    Accesses& last = accesses_[location];
    open_if(is_unordered(last.written), depends_on_order);
    if (!is_unordered(last.read)) last.read = now_;
  }

  void write(Location location) {
    Accesses& last = accesses_[location];
    open_if(is_unordered(last.written) || is_unordered(last.read), depends_on_order);
    last.written = now_;
  }

  /// Whether an error here forestalls a part that another order would have run first, to visible effect.
  [[nodiscard]] bool cuts_short_a_sibling() const {
    const std::span<const Frame> frames = machine_.frames();
    for (std::size_t i = 0; i < frames.size(); ++i) {
      Frame frame = frames[i];
      if (!is<Evaluate>(frame) && !is<Execute>(frame)) continue;
      const auto* array = is<Evaluate>(frame) ? as<NewArray>(*as<Evaluate>(frame)->expr) : nullptr;
      if (array != nullptr && may_be_seen(*array->element)) return true;
      const bool is_redex = i + 1 == frames.size();
      std::size_t next =
          (is_redex ? machine_.operands().size() : frames[i + 1].operands + 1) - frame.operands;
      for (frame.stage = Stage::placed; operand(frame, next) != nullptr; ++next) {
        if (may_be_seen(*operand(frame, next))) return true;
      }
    }
    return false;
  }

  Machine machine_;
  std::string_view reason_;
  std::uint64_t now_ = 0;
  std::vector<std::uint64_t> pushed_at_;  ///< For each frame, its first step.
  std::map<Location, Accesses> accesses_;
  std::set<const Expr*> literals_seen_;
  std::set<std::uint64_t> literals_;  ///< Their locations.
};

}  // namespace

std::string_view why_run_is_open(const Program& program, const RunContext& context) {
  return Watch(program, context).run();
}

}  // namespace soundcheck::oat2
