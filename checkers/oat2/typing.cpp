#include "checkers/oat2/typing.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace soundcheck::oat2 {
namespace {

/// In the order of the forms of a frame.
constexpr std::array frame_rules{Rule::RT_OPERANDS, Rule::RT_OPERANDS, Rule::RT_OPERANDS,   Rule::RT_SEQUENCE,
                                 Rule::RT_OPERANDS, Rule::RT_SCOPE,    Rule::RT_ACTIVATION, Rule::RT_PROGRAM};
static_assert(frame_rules.size() == std::variant_size_v<decltype(Frame::form)>);

/// In the order of the kinds of a value.
constexpr std::array value_rules{Rule::RT_CONSTANT, Rule::RT_CONSTANT, Rule::RT_NULL,
                                 Rule::RT_LOCATION, Rule::RT_CONSTANT, Rule::RT_FUNCTION};

/// Writes the type, or `ok` for a statement.
auto or_ok(const Type* type) {
  return [type](Text& out) { type != nullptr ? out << type : out << "ok"; };
}

Type type_when_made(const Cell& cell) {
  switch (cell.kind) {
    case CellKind::string: return string_type;
    case CellKind::int_array: return int_array_type;
    case CellKind::string_array: return string_array_type;
    case CellKind::array: return {{}, ArrayType{cell.element}};
    case CellKind::object: break;
  }
  return {{}, StructType{cell.layout->name}};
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
  whole ? check_from(0, {}, true) : check_from(store_.size(), machine_.footprint(), false);
}

void Typing::type_code(const Judge& judge) {
  Judge silent(judge.rules(), judge.limits(), code_.arena);
  code_.entries.reserve(512);
  Checker checker(silent, machine_.definitions(), &code_);
  checker.check(program_);
  globals_ = checker.globals();
}

void Typing::check_from(std::size_t first_cell, const imperative::Footprint& footprint, bool with_globals) {
  const std::vector<Cell>& cells = machine_.heap().cells();
  while (store_.size() < cells.size()) store_.push_back(type_when_made(cells[store_.size()]));
  for (std::size_t location = first_cell; location < cells.size(); ++location)
    check_cell(location, 0, cells[location].slots.size());
  if (const std::optional<Place> place = footprint.written) {
    if (place->kind == Place::Kind::slot) check_cell(place->index, place->slot, std::size_t{place->slot} + 1);
    if (place->kind == Place::Kind::global) check_global(place->index);
    if (place->kind == Place::Kind::local) check_local(place->index);
  }
  for (std::size_t i = 0; with_globals && i < machine_.globals().size(); ++i) check_global(i);
  for (std::size_t i = footprint.locals; i < machine_.locals().size(); ++i) check_local(i);
  contexts_.update(footprint.locals, machine_.locals().size());
  frames_.resize(machine_.frames().size());
  for (std::size_t i = footprint.frames; i < frames_.size(); ++i) check_frame(i, footprint.operands);
}

// Values and the heap.

// Σ ⊢ v ≤ t
bool Typing::has_type(Value value, const Type& type) {
  auto rule = judge_->apply(value_rules[static_cast<std::size_t>(value.kind)]);
  rule.conclude("⊢ {} ≤ {}", shown(value), type);
  const auto fits = [&](const Type& own) { return same_type(own, type) || checker_->subtype(own, type); };
  switch (value.kind) {
    case Value::Kind::integer: return is<IntType>(type);
    case Value::Kind::boolean: return is<BoolType>(type);
    case Value::Kind::unit: return is<VoidType>(type);
    case Value::Kind::null: return type.nullable;
    case Value::Kind::location:
      return fits(store_[value.bits]) && has_layout(machine_.heap().at(value), type);
    case Value::Kind::function: break;
  }
  const Function* const function = machine_.definitions().functions().bindings()[value.bits].value;
  return fits(function != nullptr ? *derived(function).type : builtins()[value.bits].type);
}

// Each field of the type has the same place in the cell.
bool Typing::has_layout(const Cell& cell, const Type& type) const {
  const auto* named = as<StructType>(type);
  if (named == nullptr || (cell.layout != nullptr && cell.layout->name == named->name)) return true;
  const Struct* const seen_as = machine_.definitions().find_struct(named->name);
  if (seen_as == nullptr || cell.layout == nullptr || cell.slots.size() < seen_as->fields.size())
    return false;
  return std::ranges::equal(seen_as->fields, cell.layout->fields.take(seen_as->fields.size()), {},
                            &Variable::name, &Variable::name);
}

// Σ ⊢ ℓ ↦ cell, for the slots in the range.
void Typing::check_cell(std::size_t location, std::size_t first_slot, std::size_t end_slot) {
  const Cell& cell = machine_.heap().cells()[location];
  const Type& type = store_[location];
  const auto* array = as<ArrayType>(type);
  auto rule = judge_->apply(array != nullptr       ? Rule::RT_ARRAY
                            : is<StructType>(type) ? Rule::RT_STRUCT
                                                   : Rule::RT_STRING);
  rule.conclude("⊢ ℓ{} : {}", location, type);
  if (!rule.insist(same_type(type, type_when_made(cell)), "ℓ{} had the type {}, and now has {}", location,
                   type, [&] { return type_when_made(cell); }))
    return;
  for (std::size_t slot = first_slot; slot < end_slot; ++slot) {
    const Value value = cell.slots[slot];
    if (array != nullptr) {
      rule.insist(has_type(value, *array->element), "the {} at ℓ{} holds {}", type, location, shown(value));
    } else {
      const Variable& field = cell.layout->fields[slot];
      rule.insist(has_type(value, *field.type), "the field {} of the {} at ℓ{} holds {}", field, type,
                  location, shown(value));
    }
  }
}

void Typing::check_global(std::size_t index) {
  const auto& [name, global] = machine_.globals().bindings()[index];
  if (!global.value) return;
  const Type& type = *derived(global.initialiser).type;
  auto rule = judge_->apply(Rule::RT_GLOBAL);
  rule.conclude("⊢ {} : {}", name, type);
  rule.insist(has_type(*global.value, type), "the global {} of type {} holds {}", name, type,
              shown(*global.value));
}

void Typing::check_local(std::size_t index) {
  const auto& [name, local] = machine_.locals().bindings()[index];
  const Type& type = type_of(local);
  auto rule = judge_->apply(Rule::RT_LOCAL);
  rule.conclude("⊢ {} = {} : {}", name, shown(local.value), type);
  rule.insist(has_type(local.value, type), "the variable {} of type {} holds {}", name, type,
              shown(local.value));
}

// Frames.

// What the frame hands down when it ends; null for a statement.
const Type* Typing::given_by(const Frame& frame, const Type* awaited_below) const {
  return match(
      frame.form, [&](Evaluate evaluate) { return derived(evaluate.expr).type; },
      [&](Scoped) { return awaited_below; }, [](Activation call) { return call.function->result; },
      [](const auto&) -> const Type* { return nullptr; });
}

// The type of the frame's operand with this index; null if it takes no such operand at present.
const Type* Typing::operand_type(const Frame& frame, std::size_t index, const Type* awaited_below) const {
  if (const Expr* expr = operand(frame, index)) return derived(expr).type;
  return match(
      frame.form,
      [&](Evaluate evaluate) {
        const auto* array = as<NewArray>(*evaluate.expr);
        return array != nullptr ? derived(array->element).type : nullptr;
      },
      [&](Scoped) { return awaited_below; },
      [&](Startup) { return frame.stage == Stage::body ? &int_type : nullptr; },
      [](const auto&) -> const Type* { return nullptr; });
}

// Ψ;Σ ⊢ frame : awaited ⇒ given. Its operands below `first_operand` are known to be well-typed.
void Typing::check_frame(std::size_t index, std::size_t first_operand) {
  const std::span<const Frame> frames = machine_.frames();
  const Frame& frame = frames[index];
  const bool on_top = index + 1 == frames.size();
  const std::size_t end_operand = on_top ? machine_.operands().size() : frames[index + 1].operands;
  const FrameTyping below = index == 0 ? FrameTyping{nullptr, 0} : frames_[index - 1];
  // Of a block that has run out, only the scope is left.
  auto rule = judge_->apply(on_top && is<Sequence>(frame) ? Rule::RT_SCOPE : frame_rules[frame.form.index()]);

  const Type* const given = given_by(frame, below.awaited);
  const bool fits = given == below.awaited ||
                    (given != nullptr && below.awaited != nullptr &&
                     (same_type(*given, *below.awaited) || checker_->subresult(*given, *below.awaited)));
  rule.insist(fits, "expected a result of type {}, found {}", or_ok(below.awaited), or_ok(given));

  for (std::size_t i = std::max<std::size_t>(first_operand, frame.operands); i < end_operand; ++i) {
    const Value value = machine_.operands()[i];
    const Type* const type = operand_type(frame, i - frame.operands, below.awaited);
    rule.insist(type != nullptr && has_type(value, *type), "expected an operand of type {}, found {}",
                or_ok(type), shown(value));
  }

  const Type* const awaited =
      on_top ? nullptr : operand_type(frame, end_operand - frame.operands, below.awaited);
  frames_[index] = {awaited, is<Activation>(frame) ? index : below.activation};
  check_context(rule, index, on_top ? machine_.locals().size() : frames[index + 1].locals);
  rule.conclude(
      "⊢ frame {} : {} ⇒ {}", index, [&](Text& out) { on_top ? void(out << "·") : or_ok(awaited)(out); },
      or_ok(given));
}

// Ψ's derivation for the frame's phrase stands if the locals are its L. If not, the phrase is checked again.
void Typing::check_context(Application& rule, std::size_t index, std::size_t end_local) {
  const auto* evaluate = as<Evaluate>(machine_.frames()[index]);
  const auto* execute = as<Execute>(machine_.frames()[index]);
  if (evaluate == nullptr && execute == nullptr) return;
  const Frame& call = machine_.frames()[frames_[index].activation];
  const CodeTyping::Entry& entry = evaluate != nullptr ? derived(evaluate->expr) : derived(execute->stmt);
  const auto locals = machine_.locals().bindings();
  const auto agrees = [&](std::size_t local, const Context& context) {
    return locals[local].name == context.name && same_type(type_of(locals[local].value), *context.type);
  };
  if (contexts_.match(entry.context, call.locals, end_local, agrees)) return;

  Checker again(*judge_, machine_.definitions());
  again.enter(globals_, is<Activation>(call) ? *as<Activation>(call)->function->result : void_type);
  for (const auto& [name, local] : locals.first(end_local).subspan(call.locals))
    again.bind(name, type_of(local));
  if (execute != nullptr) return void(again.check(*execute->stmt));
  const Expr& expr = *evaluate->expr;
  const Type& type = is<VoidType>(*entry.type) ? again.infer_any_call(expr) : again.infer(expr);
  rule.insist(same_type(type, *entry.type) || again.subresult(type, *entry.type),
              "{} had the type {}, and now has {}", expr, entry.type, type);
}

}  // namespace soundcheck::oat2
