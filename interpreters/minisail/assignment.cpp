// Reading and writing the store.
#include "interpreters/minisail/context.hpp"
#include "interpreters/minisail/machine.hpp"
#include "interpreters/minisail/operations.hpp"

namespace soundcheck::minisail {

const Type* Machine::type_of_cell(std::size_t cell) const {
  for (std::size_t i = narrowings_.size(); i-- > 0;) {
    if (narrowings_[i]->cell.index == cell) return narrowings_[i]->type;
  }
  return store_[cell].type;
}

Successor Machine::write(std::size_t cell, const Value* stored, const Expr* then) const {
  Slot slot = store_[cell];
  slot.value = Quoted(stored);
  return {then, Write{cell, slot}, promise(stored, type_of_cell(cell), "the assigned value")};
}

//  δ; ℓ → δ; δ(ℓ)
void Machine::step(const Expr& redex, const Cell& cell) {
  axiom(Rule::STEP_READ, &redex, {make(store_[cell.index].value)});
}

//  narrowed ℓ : τ in v → v
void Machine::step(const Expr& redex, const Narrowed& narrowed) {
  if (is_value(*narrowed.body)) axiom(Rule::STEP_WIDEN, &redex, {narrowed.body});
}

// The type that synthesis gives the expression, if its next step would lose that type. It is read off the
// outermost form: an annotation, a signature, a cell, or a value itself. A null expression is an unknown one.
const Type* Machine::shown_type(const Expr* expr) const {
  static constexpr Type any{{}, AnyBase{}};
  if (!expr) return &any;
  if (is_value(*expr)) {
    const Symbol self("z");
    const Expr* const equation = make(Operation{{Op::equal}, arena().list({make(Variable{self}), expr})});
    return arena().make<Type>(Span{}, Refined{self, &any, equation});
  }
  if (const auto* cast = as<Cast>(*expr)) return cast->type;
  if (const auto* cell = as<Cell>(*expr)) return type_of_cell(cell->index);
  if (const auto* call = as<Call>(*expr)) {
    const Function* const function = callee(*call);
    return function ? result_type(*function, call->argument) : nullptr;
  }
  return is<Operation>(*expr) || is<Query>(*expr) || is<Assert>(*expr) ? nullptr : &any;
}

const Target* Machine::annotated(const Assign& assign) const {
  std::unordered_set<Symbol> seen;
  const Target* const target = annotated(assign.target, assign.value, seen);
  // A jump that is ready goes first, in one step from wherever it is.
  return target != assign.target && is<Jump>(*focus_of(*assign.value).redex) ? assign.target : target;
}

const Target* Machine::annotated(const Target* target, const Expr* source,
                                 std::unordered_set<Symbol>& seen) const {
  if (const auto* variable = as<VariableTarget>(*target)) {
    if (variable->cell || !seen.insert(variable->name).second || variable->annotation) return target;
    const Type* const type = shown_type(source);
    return type ? arena().make<Target>(target->span, VariableTarget{variable->name, type}) : target;
  }
  const auto* tuple = as<TupleTarget>(*target);
  if (!tuple) return target;
  const auto* written = source ? as<Operation>(*source) : nullptr;
  const bool paired =
      written && written->head.op == Op::tuple && written->operands.size() == tuple->parts.size();
  std::size_t next = 0;
  const auto parts = arena().map(tuple->parts, [&](const Target* part) {
    return annotated(part, paired ? written->operands[next++] : nullptr, seen);
  });
  return std::equal(parts.begin(), parts.end(), tuple->parts.begin())
             ? target
             : arena().make<Target>(target->span, TupleTarget{parts});
}

//  u is new    e shows the type τ    e is not E[jump v]
//  ────────────────────────────────────────────────────
//  u := e in e′ → (τ) u := e in e′
void Machine::step(const Expr& redex, const Assign& assign) {
  const Target* const target = annotated(assign);
  if (target != assign.target) {
    axiom(Rule::STEP_ANNOTATE, &redex, {make(Assign{target, assign.value, assign.body}, redex.span)});
  }
  if (target == assign.target && is_value(*assign.value)) {
    std::visit([&](const auto& form) { assign_to(redex, assign, form); }, target->form);
  }
}

void Machine::assign_to(const Expr& redex, const Assign& assign, const VariableTarget& variable) {
  const Value* const stored = value(assign.value);
  //  δ; (τ) u := v in e → δ, ℓ : τ ↦ v; e[ℓ/u]
  if (!variable.cell) {
    const Expr* const body = substitute(variable.name, make(Cell{variable.name, store_.size()}), assign.body);
    const Write fresh{store_.size(), {variable.name, *variable.annotation, Quoted(stored)}};
    return axiom(Rule::STEP_DECLARE, &redex,
                 {body, fresh, promise(stored, *variable.annotation, "the assigned value")});
  }
  const std::size_t cell = *variable.cell;
  //  δ; ℓ := v in e → δ[ℓ ↦ v]; e
  if (!variable.annotation || store_[cell].is_register)
    axiom(Rule::STEP_WRITE, &redex, write(cell, stored, assign.body));
  //  δ; (τ) ℓ := v in e → δ[ℓ ↦ v]; narrowed ℓ : τ in e
  if (variable.annotation && !store_[cell].is_register) {
    Successor next = write(cell, on(Switch::narrowing_keeps_old_value) ? store_[cell].value.value() : stored,
                           make(Narrowed{{variable.name, cell}, *variable.annotation, assign.body}));
    next.promises = arena().list(
        {next.promises[0], Promise{Quoted(stored), *variable.annotation, next.promises[0].role}});
    axiom(Rule::STEP_NARROW, &redex, next);
  }
}

const Value* Machine::read(const Target& target) const {
  if (const auto* field = as<FieldTarget>(target)) {
    const Value* const record = read(*field->record);
    return record ? field_of(*record, field->field) : nullptr;
  }
  const auto cell = as<VariableTarget>(target)->cell;
  return cell ? store_[*cell].value.value() : nullptr;
}

//  δ; ℓ.f1 … .fn := v in e → δ[ℓ ↦ δ(ℓ) with v at f1 … fn]; e
void Machine::assign_to(const Expr& redex, const Assign& assign, const FieldTarget& outermost) {
  if (!read(*assign.target)) return;
  const Value* stored = value(assign.value);
  const Target* root = nullptr;
  for (const FieldTarget* field = &outermost; field != nullptr; field = as<FieldTarget>(*root)) {
    root = field->record;
    stored = operate(arena(), {Op::update, 0, {&field->field, 1}}, arena().list({read(*root), stored}));
  }
  axiom(Rule::STEP_FIELD_WRITE, &redex, write(*as<VariableTarget>(*root)->cell, stored, assign.body));
}

//  (lexp, lexps) := (v, vs) in e → lexp := v in (lexps) := (vs) in e
void Machine::assign_to(const Expr& redex, const Assign& assign, const TupleTarget& tuple) {
  const Value* const whole = value(assign.value, Kind::tuple);
  if (!whole || whole->parts.size() != tuple.parts.size()) return;
  const bool pair = tuple.parts.size() == 2;
  const Assign rest{
      pair ? tuple.parts[1] : arena().make<Target>(assign.target->span, TupleTarget{tuple.parts.drop(1)}),
      quote(pair ? whole->parts[1] : operate(arena(), {Op::tuple}, whole->parts.drop(1))), assign.body};
  axiom(Rule::STEP_ASSIGN_TUPLE, &redex,
        {make(Assign{tuple.parts[0], quote(whole->parts[0]), make(rest)}, redex.span)});
}

}  // namespace soundcheck::minisail
