#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "interpreters/imperative_heap.hpp"
#include "syntax/scope.hpp"
#include "syntax/tree.hpp"

namespace soundcheck::imperative {

/// Somewhere that a value is kept.
struct Place {
  enum class Kind : std::uint8_t { local, global, slot };

  Kind kind;
  std::uint32_t index;  ///< Of the variable, or of the cell in the heap.
  std::uint32_t slot = 0;
};

/// What the last step may have changed, besides adding to the heap. The stacks are as before up to these
/// heights.
struct Footprint {
  std::size_t frames = 0;
  std::size_t operands = 0;
  std::size_t locals = 0;
  std::optional<Place> written{};
};

/// Writes the last few operands, locals or slots, for a trace.
template <class Item, class Each>
void print_last(Text& out, std::span<Item> items, const Each& each) {
  constexpr std::size_t most_shown = 8;
  if (items.size() > most_shown) out << "…, ";
  out.join(items.last(std::min(items.size(), most_shown)), ", ", each);
}

/// The heap, the variables and the stacks of a machine that keeps its evaluation context as a stack of
/// frames, with the redex on top. The values that a frame has collected lie on a second stack.
///
/// A `Frame` has a `form`, and the heights `operands` and `locals` at which it was pushed. A `Local` and a
/// `Global` have a `value`.
template <class Frame, class Cell, class Local, class Global>
class Memory {
  using Item = typename Heap<Cell>::Value;

 public:
  [[nodiscard]] const Heap<Cell>& heap() const { return heap_; }
  [[nodiscard]] const Scope<Global>& globals() const { return globals_; }
  [[nodiscard]] const Scope<Local>& locals() const { return locals_; }
  [[nodiscard]] std::span<const Frame> frames() const { return frames_; }
  [[nodiscard]] std::span<const Item> operands() const { return operands_; }
  [[nodiscard]] const Footprint& footprint() const { return footprint_; }
  [[nodiscard]] const Frame& top() const { return frames_.back(); }
  [[nodiscard]] std::span<const Item> top_operands() const { return operands().subspan(top().operands); }

 protected:
  explicit Memory(Arena& arena) : heap_(arena) {
    frames_.reserve(32);
    operands_.reserve(32);
  }

  [[nodiscard]] Frame& top() { return frames_.back(); }

  void begin_step() { footprint_ = {frames_.size() - 1, operands_.size(), locals_.size()}; }

  template <class Form>
  void push(Form form) {
    // Filled in place: copying a frame that was just assembled stalls the processor.
    Frame& frame = frames_.emplace_back();
    frame.form = form;
    frame.operands = static_cast<std::uint32_t>(operands_.size());
    frame.locals = static_cast<std::uint32_t>(locals_.size());
  }

  void drop_operands() {
    operands_.erase(operands_.begin() + top().operands, operands_.end());
    footprint_.operands = std::min(footprint_.operands, operands_.size());
  }

  void drop_locals(std::size_t height) {
    locals_.truncate(height);
    footprint_.locals = std::min(footprint_.locals, height);
  }

  void pop() {
    drop_operands();
    frames_.pop_back();
    footprint_.frames = std::min(footprint_.frames, frames_.size() - 1);
  }

  /// A local must be the innermost of its name.
  void write(Place place, Item value) {
    footprint_.written = place;
    switch (place.kind) {
      case Place::Kind::local: locals_.find(locals_.bindings()[place.index].name)->value = value; break;
      case Place::Kind::global: globals_.find(globals_.bindings()[place.index].name)->value = value; break;
      case Place::Kind::slot: heap_.cells()[place.index].slots[place.slot] = value; break;
    }
  }

  /// The innermost local of that name, unless it lies below `first`.
  [[nodiscard]] std::optional<std::uint32_t> local_from(std::size_t first, Symbol name) const {
    const auto position = locals_.position(name);
    if (!position || *position < first) return std::nullopt;
    return static_cast<std::uint32_t>(*position);
  }

  [[nodiscard]] std::size_t bytes_in_use() const {
    return heap_.bytes() + frames_.size() * sizeof(Frame) + operands_.size() * sizeof(Item) +
           locals_.size() * sizeof(typename Scope<Local>::Binding);
  }

  /// `same_type(left, right)` compares what two cells have besides their kinds and their contents.
  template <class SameType>
  [[nodiscard]] bool same_memory(const Memory& other, const SameType& same_type) const {
    const auto same_frame = [](const Frame& left, const Frame& right) { return same_tree(left, right); };
    const auto same_binding = [](const auto& left, const auto& right) {
      return left.name == right.name && left.value.value == right.value.value;
    };
    const auto same_cell = [&](const Cell& left, const Cell& right) {
      return left.kind == right.kind && same_type(left, right) &&
             std::ranges::equal(left.slots, right.slots) &&
             std::ranges::equal(left.characters, right.characters);
    };
    return operands_ == other.operands_ && std::ranges::equal(frames_, other.frames_, same_frame) &&
           std::ranges::equal(locals_.bindings(), other.locals_.bindings(), same_binding) &&
           std::ranges::equal(globals_.bindings(), other.globals_.bindings(), same_binding) &&
           std::ranges::equal(heap_.cells(), other.heap_.cells(), same_cell);
  }

  Heap<Cell> heap_;
  Scope<Global> globals_;
  Scope<Local> locals_;
  std::vector<Frame> frames_;
  std::vector<Item> operands_;
  Footprint footprint_;
};

}  // namespace soundcheck::imperative
