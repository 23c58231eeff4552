#include "checkers/oat/typing.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace soundcheck::oat {
namespace {

/// In the order of the forms of a frame.
constexpr std::array frame_rules{Rule::RT_OPERANDS,   Rule::RT_OPERANDS,     Rule::RT_OPERANDS,
                                 Rule::RT_SEQUENCE,   Rule::RT_OPERANDS,     Rule::RT_SCOPE,
                                 Rule::RT_ACTIVATION, Rule::RT_CONSTRUCTION, Rule::RT_PROGRAM};
static_assert(frame_rules.size() == std::variant_size_v<decltype(Frame::form)>);

/// In the order of the kinds of a value.
constexpr std::array<const Type*, 5> constant_types{&int_type, &bool_type, &bot_type, nullptr, &unit_type};

/// Writes the type, or `ok` for a statement.
auto or_ok(const Type* type) {
  return [type](Text& out) { type != nullptr ? out << type : out << "ok"; };
}

}  // namespace

// Each part is well-typed, and each frame gives what the frame below it awaits.
void Typing::check(Judge& judge) {
  if (judge_ != &judge) checker_.emplace(judge, machine_.definitions());
  judge_ = &judge;
  if (steps_ == 0) type_code(judge);
  auto rule = judge.apply(Rule::RT_CONFIGURATION);
  rule.conclude("⊢ {} : int", [&](Text& out) { machine_.show(out); });
  const bool whole = judge.afresh() || judge.recording() || std::popcount(steps_) <= 1 ||
                     machine_.status() != Status::running;
  ++steps_;
  whole ? check_all() : check_footprint();
}

void Typing::type_code(const Judge& judge) {
  Judge silent(judge.rules(), judge.limits(), code_.arena);
  code_.entries.reserve(512);
  Checker checker(silent, machine_.definitions(), &code_);
  checker.check(machine_.definitions().object());
  checker.check(program_);
}

void Typing::check_all() {
  extend_store_typing();
  const std::vector<Cell>& cells = machine_.heap().cells();
  for (std::uint32_t location = 0; location < cells.size(); ++location) {
    check_cell(location, 0, cells[location].slots.size());
  }
  for (std::size_t i = 0; i < machine_.globals().size(); ++i) check_global(i);
  for (std::size_t i = 0; i < machine_.locals().size(); ++i) check_local(i);
  contexts_.update(0, machine_.locals().size());
  check_frames(0, 0);
}

void Typing::check_footprint() {
  const imperative::Footprint& footprint = machine_.footprint();
  const std::vector<Cell>& cells = machine_.heap().cells();
  const auto first_new = static_cast<std::uint32_t>(store_.size());
  extend_store_typing();
  for (std::uint32_t location = first_new; location < cells.size(); ++location) {
    check_cell(location, 0, cells[location].slots.size());
  }
  if (const std::optional<Value> object = machine_.made_ready()) check_ready(*object);
  if (const std::optional<Place> place = footprint.written) {
    if (place->kind == Place::Kind::slot) check_cell(place->index, place->slot, place->slot + 1);
    if (place->kind == Place::Kind::global) check_global(place->index);
    if (place->kind == Place::Kind::local) check_local(place->index);
  }
  for (std::size_t i = footprint.locals; i < machine_.locals().size(); ++i) check_local(i);
  contexts_.update(footprint.locals, machine_.locals().size());
  check_frames(footprint.frames, footprint.operands);
}

// Values and the heap.

// S ⊢ v <: typ
bool Typing::has_type(Value value, const Type& type) {
  const Type* const constant = constant_types[static_cast<std::size_t>(value.kind)];
  auto rule = judge_->apply(constant != nullptr ? Rule::RT_CONSTANT : Rule::RT_LOCATION);
  rule.conclude("⊢ {} <: {}", value, type);
  const Type& own = constant != nullptr ? *constant : store_[value.bits];
  return same_type(own, type) || checker_->subtype(own, type);
}

Type Typing::type_of(const Cell& cell) const {
  switch (cell.kind) {
    case Cell::Kind::string: return string_type;
    case Cell::Kind::int_array: return array_type(&int_type);
    case Cell::Kind::string_array: return array_type(&string_type);
    case Cell::Kind::array: return derived(cell.origin).type;
    case Cell::Kind::object: break;
  }
  return cell.current != nullptr ? cell.current->type() : unit_type;
}

// S gains the new locations, and an object that has become ready moves down to its new class.
void Typing::extend_store_typing() {
  const std::vector<Cell>& cells = machine_.heap().cells();
  while (store_.size() < cells.size()) store_.push_back(type_of(cells[store_.size()]));
  if (const std::optional<Value> object = machine_.made_ready()) {
    const Cell& cell = cells[object->bits];
    const auto* before = as<ClassType>(store_[object->bits]);
    if (before == nullptr || cell.current->descends_from(*machine_.definitions().find_class(before->name))) {
      store_[object->bits] = type_of(cell);
    }
  }
}

// S ⊢ ℓ ↦ cell, for the slots in the range.
void Typing::check_cell(std::uint32_t location, std::size_t first_slot, std::size_t end_slot) {
  const Cell& cell = machine_.heap().cells()[location];
  const Type& type = store_[location];
  auto rule = judge_->apply(cell.kind == Cell::Kind::string  ? Rule::RT_STRING
                            : cell.is_array()                ? Rule::RT_ARRAY
                            : cell.current == cell.allocated ? Rule::RT_OBJECT
                                                             : Rule::RT_PARTIAL_OBJECT);
  rule.conclude("⊢ ℓ{} : {}", location,
                [&](Text& out) { is<UnitType>(type) ? out << "no class yet" : out << type; });
  rule.insist(same_type(type, type_of(cell)), "ℓ{} had the type {}, and now has {}", location, type,
              [&] { return type_of(cell); });
  for (auto slot = static_cast<std::uint32_t>(first_slot); slot < end_slot; ++slot) {
    if (const auto* array = as<ArrayType>(type)) {
      rule.insist(has_type(cell.slots[slot], *array->element), "the {} at ℓ{} holds {}", type, location,
                  cell.slots[slot]);
    } else {
      check_field(rule, location, slot);
    }
  }
}

// A reference field may be null until the object has the class that declares it.
void Typing::check_field(Application& rule, std::uint32_t location, std::uint32_t slot) {
  const Cell& object = machine_.heap().cells()[location];
  const Variable& field = object.allocated->field_at(slot);
  const Value value = object.slots[slot];
  const bool in_use = object.current != nullptr && slot < object.current->slot_count();
  if (!in_use && is_reference(field.type) && value.is(Value::Kind::null)) return;
  rule.insist(has_type(value, field.type), "the field {} of the {} at ℓ{} holds {}", field,
              object.allocated->name(), location, value);
}

// The fields of the object's new class are now in use.
void Typing::check_ready(Value object) {
  const Class& current = *machine_.heap().at(object).current;
  check_cell(object.bits, current.first_slot(), current.slot_count());
}

void Typing::check_global(std::size_t index) {
  const auto& [name, global] = machine_.globals().bindings()[index];
  auto rule = judge_->apply(Rule::RT_GLOBAL);
  rule.conclude("⊢ {} : {}", name, global.declared);
  if (!global.value) return;
  rule.insist(has_type(*global.value, *global.declared), "the global {} {} holds {}", global.declared, name,
              *global.value);
}

void Typing::check_local(std::size_t index) {
  const auto& [name, local] = machine_.locals().bindings()[index];
  auto rule = judge_->apply(Rule::RT_LOCAL);
  rule.conclude("⊢ {} = {} : {}", name, local.value, local.declared);
  rule.insist(has_type(local.value, *local.declared), "the variable {} {} holds {}", local.declared, name,
              local.value);
}

// Frames.

void Typing::check_frames(std::size_t first_frame, std::size_t first_operand) {
  frames_.resize(machine_.frames().size());
  for (std::size_t i = first_frame; i < frames_.size(); ++i) check_frame(i, first_operand);
}

// What the frame hands down when it ends; null for a statement.
const Type* Typing::given_by(const Frame& frame, const Type* awaited_below) const {
  return match(
      frame.form, [&](Evaluate evaluate) { return &derived(evaluate.expr).type; },
      [&](Scoped) { return awaited_below; }, [](Activation call) { return &call.function->signature.result; },
      [](Construction construction) { return &construction.of->type(); },
      [](const auto&) -> const Type* { return nullptr; });
}

// The type of the frame's operand with this index; null if it takes no such operand at present.
const Type* Typing::operand_type(const Frame& frame, std::size_t index, const Type* awaited_below) const {
  if (const Expr* expr = operand(frame, index)) return &derived(expr).type;
  return match(
      frame.form,
      [&](Evaluate evaluate) {
        const auto* array = as<NewArray>(*evaluate.expr);
        return array != nullptr ? &derived(array->element).type : nullptr;
      },
      [&](Scoped) { return awaited_below; },
      [&](Construction construction) {
        return frame.stage == Stage::parent ? &construction.of->parent()->type() : nullptr;
      },
      [&](Startup) { return frame.stage == Stage::body ? &int_type : nullptr; },
      [](const auto&) -> const Type* { return nullptr; });
}

// Ψ;S ⊢ frame : awaited ⇒ given. Its operands below `first_operand` are known to be well-typed.
void Typing::check_frame(std::size_t index, std::size_t first_operand) {
  const std::span<const Frame> frames = machine_.frames();
  const Frame& frame = frames[index];
  const bool on_top = index + 1 == frames.size();
  const std::size_t end_operand = on_top ? machine_.operands().size() : frames[index + 1].operands;
  const FrameTyping below = index == 0 ? FrameTyping{nullptr, 0, false} : frames_[index - 1];
  auto rule = judge_->apply(frame_rules[frame.form.index()]);

  const Type* const given = given_by(frame, below.awaited);
  const bool fits = given == below.awaited ||
                    (given != nullptr && below.awaited != nullptr &&
                     (same_type(*given, *below.awaited) || checker_->subtype(*given, *below.awaited)));
  rule.insist(fits, "expected a result of type {}, found {}", or_ok(below.awaited), or_ok(given));

  for (std::size_t i = std::max<std::size_t>(first_operand, frame.operands); i < end_operand; ++i) {
    const Value value = machine_.operands()[i];
    const Type* const type = operand_type(frame, i - frame.operands, below.awaited);
    rule.insist(type != nullptr && has_type(value, *type), "expected an operand of type {}, found {}",
                or_ok(type), value);
  }

  const bool starts_call = is<Activation>(frame) || is<Construction>(frame);
  FrameTyping& typing = frames_[index];
  typing = {on_top ? nullptr : operand_type(frame, end_operand - frame.operands, below.awaited),
            starts_call ? frame.locals : below.first_local, starts_call || below.in_call};
  if (const auto* construction = as<Construction>(frame)) check_construction(rule, frame, *construction);
  check_context(rule, frame, typing, on_top ? machine_.locals().size() : frames[index + 1].locals);
  rule.conclude(
      "⊢ frame {} : {} ⇒ {}", index,
      [&](Text& out) { on_top ? void(out << "·") : or_ok(typing.awaited)(out); }, or_ok(given));
}

void Typing::check_construction(Application& rule, const Frame& frame, Construction construction) {
  const auto [of, object] = construction;
  const Cell* const cell = machine_.heap().object(object);
  const bool ready = frame.stage == Stage::body || frame.stage == Stage::finished;
  rule.insist(
      cell != nullptr && cell->allocated->descends_from(*of) && (!ready || has_type(object, of->type())),
      "the constructor of {} runs on {}, which is no {}", of->name(), object, of->name());
}

// Ψ's derivation for the frame's phrase stands if the locals are its Γ. If not, the phrase is checked again.
void Typing::check_context(Application& rule, const Frame& frame, const FrameTyping& typing,
                           std::size_t end_local) {
  const auto* evaluate = as<Evaluate>(frame);
  const auto* execute = as<Execute>(frame);
  if (evaluate == nullptr && execute == nullptr) return;
  const CodeTyping::Entry& entry = evaluate != nullptr ? derived(evaluate->expr) : derived(execute->stmt);
  const auto agrees = [locals = machine_.locals().bindings()](std::size_t index, const Context& context) {
    return locals[index].name == context.name && same_type(*locals[index].value.declared, *context.type);
  };
  if (contexts_.match(entry.context, typing.first_local, end_local, agrees)) return;

  Checker again(*judge_, machine_.definitions());
  if (!typing.in_call) again.hide_functions();
  for (const auto& [name, global] : machine_.globals().bindings()) again.bind_global(name, *global.declared);
  for (const auto& [name, local] :
       machine_.locals().bindings().first(end_local).subspan(typing.first_local)) {
    again.bind(name, *local.declared);
  }
  if (execute != nullptr) return again.check(*execute->stmt);
  const Type type =
      is<UnitType>(entry.type) ? again.infer_call(*evaluate->expr) : again.infer_initialiser(*evaluate->expr);
  rule.insist(same_type(type, entry.type) || again.subtype(type, entry.type),
              "{} had the type {}, and now has {}", evaluate->expr, entry.type, type);
}

}  // namespace soundcheck::oat
