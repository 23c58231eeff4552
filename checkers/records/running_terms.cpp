// The rules that only configurations need. T° is the type that a phrase had in the source program.
#include "checkers/records/checker.hpp"

namespace soundcheck::records {
namespace {

bool skipped(const Judge& judge, Rule rule, std::string_view premise) {
  return !judge.rules().repaired() &&
         judge.rules().on(catalogue().find_premise(rule_id(rule), premise).value());
}

}  // namespace

//  Γ ⊢ e : T1    T1 <: T
void Checker::subsume(Application& rule, const Term& term, const Type* wanted) {
  require_subtype(rule, {}, {term.span, infer(term), wanted});
}

//                      Ψ(l) = T        Γ ⊢ L : Top
//  ──────────────      ─────────      ─────────────
//  Γ ⊢ skip : Top      Γ ⊢ l : T      Γ ⊢ {L} : Top
const Type* Checker::infer_running(const Term& term) {
  if (is<Skip>(term)) return axiom(Rule::T_Skip, term, &top_type);
  if (const auto* const closed = as<Closed>(term)) return infer_running(term, *closed);
  if (const auto* const label = as<Label>(term)) {
    store_->reach(*label);
    return axiom(Rule::T_Label, term, store_->labels.at(label->index));
  }
  auto rule = judge_.apply(Rule::T_Body, term.span);
  if (rule.insist(is<Block>(term), "expected an expression, found {}", term)) check(*as<Block>(term));
  return conclude(rule, term, &top_type);
}

//  Γ0 ⊢ f : T
//  ──────────
//  Γ ⊢ f : T
const Type* Checker::infer_running(const Term& term, const Closed& closed) {
  auto rule = judge_.apply(Rule::T_Closed, term.span);
  std::vector<const Type*>& known = store_->closed;
  if (known.size() <= closed.number()) known.resize(closed.number() + 1);
  if (known[closed.number()] == nullptr) {
    const Type* const type = Checker(judge_, types_, *source_types_, *store_).infer(closed.function());
    known[closed.number()] = type;
  }
  store_->reach(closed);
  return conclude(rule, term, known[closed.number()]);
}

void Checker::check_cell(const Closed& closed) {
  auto rule = judge_.apply(Rule::T_Closed);
  const Type* const type = store_->closed[closed.number()];
  subsume(rule, closed.function(), type);
  conclude(rule, closed.function(), type);
}

//  Γ ⊢ e : T1    T1 <: T°    Γ + {i ↦ T°} ⊢ L : Top
//  ────────────────────────────────────────────────
//                Γ ⊢ i := e; L : Top
void Checker::declare_running(Application& rule, const Assign& assign, const Type* declared) {
  subsume(rule, *assign.value, declared);
  assume(assign.name, {declared});
}

//  Γ ⊢ M(i) : Ti    Ti <: T°(i)
//  ────────────────────────────
//         Γ ⊢ [M] : T°
const Type* Checker::infer_running(const Term& term, const Record& record) {
  return store_->lemmas.derived(&term, context_key(), [&] {
    auto rule = judge_.apply(Rule::T_Record_Sub, term.span);
    const Type* const type = source_types_->find(term);
    check_fields(rule, record.fields, type);
    return conclude(rule, term, type);
  });
}

void Checker::check_fields(Application& rule, List<Field> fields, const Type* type) {
  bool same_names = fields.size() == as<RecordType>(*type)->fields.size();
  for (const Field& field : fields) {
    const Type* const wanted = field_type(*type, field.name);
    same_names = same_names && wanted != nullptr;
    if (wanted != nullptr) subsume(rule, *field.value, wanted);
  }
  rule.insist(same_names, "expected the fields of {}, found {}", type,
              [&] { return Term{{}, Record{fields}}; });
}

//  Γ ⊢ e1 : boolean    Γ ⊢ e2 : T1    Γ ⊢ e3 : T2    T1 <: T°    T2 <: T°
//  ──────────────────────────────────────────────────────────────────────
//                      Γ ⊢ if e1 then e2 else e3 : T°
//
// What a switch lets through in the source, it lets through here.
const Type* Checker::infer_running(const Term& term, const If& choice) {
  auto rule = judge_.apply(Rule::T_If_Sub, term.span);
  const Type* const type = source_types_->find(term);
  const Type* const condition = infer(*choice.condition);
  const Type* const then = infer(*choice.then);
  const Type* const otherwise = infer(*choice.otherwise);
  if (!skipped(judge_, Rule::T_If_Else, "condition") && !skipped(judge_, Rule::T_If_Then, "condition")) {
    expect(rule, {}, *choice.condition, condition, boolean_type);
  }
  if (!skipped(judge_, Rule::T_If_Else, "branches") && !judge_.on(Switch::if_takes_narrower_type)) {
    require_subtype(rule, {}, {choice.then->span, then, type});
  }
  require_subtype(rule, {}, {choice.otherwise->span, otherwise, type});
  return conclude(rule, term, type);
}

//  Γ ⊢ v : T    T <: Γ(i)
//  ──────────────────────
//        Γ ⊢ i ↦ v
void Checker::check_cell(Symbol name, const Term& value) {
  auto rule = judge_.apply(Rule::T_Store);
  rule.conclude("{} ⊢ {} ↦ {}", [this](Text& out) { print_context(out); }, name, value);
  const Type* const* const declared = store_->variables.find(name);
  if (rule.insist(declared != nullptr, "{} was assigned and never declared", name))
    subsume(rule, value, *declared);
}

//  Ψ(l) = [TM]    Γ ⊢ M(i) : Ti    Ti <: TM(i)
//  ───────────────────────────────────────────
//                  Γ ⊢ l ↦ [M]
void Checker::check_cell(Label label, List<Field> fields) {
  auto rule = judge_.apply(Rule::T_Heap);
  rule.conclude(
      "{} ⊢ {} ↦ {}", [this](Text& out) { print_context(out); }, Term{{}, label}, Term{{}, Record{fields}});
  check_fields(rule, fields, store_->labels.at(label.index));
}

}  // namespace soundcheck::records
