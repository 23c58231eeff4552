// Θ; Φ; Γ ⊢ def ⇝ Θ′; Φ′; Γ′. In a run, these rules only extend Θ and Φ: no function's clauses are checked.
#include <algorithm>

#include "checkers/minisail/checker.hpp"
#include "checkers/minisail/typing.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::minisail {
namespace {

/// A constant in a type may share its parts, and so be far longer than the program when it is written out.
constexpr std::size_t longest_type = std::size_t{1} << 20U;

}  // namespace

void check(Judge& judge, const Specification& program) {
  try {
    const Allowance allowance(work_per_check);
    Checker(judge, judge.arena(), program).check_program(program.definitions);
  } catch (const TooLarge& limit) {
    // A premise that has failed already settles the verdict.
    if (!judge.failed()) throw InputError(compose("the check has reached {}", limit.what()));
  }
}

Checker::Checker(Judge& judge, Arena& arena, const Specification& program, const Machine* machine)
    : judge_(&judge),
      machine_(machine),
      logic_(arena, judge.rules()),
      default_order_(default_order(program)),
      zeros_(judge.rules()) {}

//  Θ; Φ; Γ ⊢ def ⇝ Θ′; Φ′; Γ′    Θ′; Φ′; Γ′ ⊢ defs ⇝ Θ″; Φ″; Γ″
//  ─────────────────────────────────────────────────────────────
//  Θ; Φ; Γ ⊢ def defs ⇝ Θ″; Φ″; Γ″                and CHECK_DEFS_NIL for the last
void Checker::check_program(List<Definition> definitions) {
  auto rule = judge_->chain();
  if (definitions.empty()) rule.then(Rule::CHECK_DEFS_NIL);
  for (const Definition& definition : definitions) {
    const bool last = &definition == &definitions.back();
    rule.then(last ? Rule::CHECK_DEFS_NIL : Rule::CHECK_DEFS_CONS, definition.span);
    rule.conclude("{}{}", definition, last ? "" : " …");
    check_definition(definition);
  }
  if (const Arrow* main = own_signature(Symbol("main")))
    judge_->detail("type", [&](Text& out) { out << (Text::phrase(longest_type) << main->result).str(); });
}

void Checker::check_definition(const Definition& definition) {
  Allowance::refund(work_per_phrase);
  std::visit([&](const auto& form) { define(form, definition.span); }, definition.form);
}

Checker::Arrow* Checker::own_signature(Symbol function) {
  const auto found = functions_.find(function);
  const bool own =
      found != functions_.end() && !found->second.empty() && found->second[0]->function == function;
  return own ? found->second[0] : nullptr;
}

//  f ∉ Φ    Θ; Γ ⊢ a wf    Θ; Γ ⊢ () ⇐ the domain of a, if f is main
//  ──────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ ⊢ val f : a ⇝ Θ; Φ, f : a; Γ
void Checker::define(const ValSpec& val, Span span) {
  auto rule = apply(Rule::CHECK_DEF_VAL, span);
  rule.conclude("val {} : {}", val.name, val.signature);
  rule.require("fresh", !functions_.contains(val.name), "{} has been declared already", val.name);
  functions_[val.name] = {&arrows_.emplace_back(well_formed(val.name, val.signature, span))};
  if (val.name.text() == "main")
    check_value({val.signature.parameter.base->span, Literal{}}, instantiate(arrows_.back()).domain);
}

bool Checker::same_type(const Refinement& left, const Refinement& right) {
  const Term* const value = logic_.fresh({}, left.base);
  return logic_.unify(left.base, right.base) &&
         same_term(logic_.within(left, value), logic_.within(right, value));
}

//  f : x : b[φ] -> τ ∈ Φ    an annotation is that signature    Θ; Φ; Γ ⊢ funcl1 … funcln ⇐ x : b[φ], τ
//  ────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ ⊢ function funcl1 and … and funcln ⇝ Θ; Φ; Γ
void Checker::define(const FunctionDef& function, Span span) {
  auto rule = apply(Rule::CHECK_DEF_FUNDEF, span);
  rule.conclude("function {}", function.name);
  const bool declares = function.annotation && !functions_.contains(function.name);
  if (declares) define(ValSpec{function.name, *function.annotation}, span);
  Arrow* const declared = own_signature(function.name);
  if (!rule.require("declared", declared != nullptr, "{} has no signature: declare it with val",
                    function.name))
    return;
  rule.require("once", !std::exchange(declared->has_clauses, true), "{} has been defined already",
               function.name);
  if (!function.annotation || declares) return check_clauses(function.clauses, *declared);
  const Arrow written = well_formed(function.name, *function.annotation, span);
  const Replacement parameter{written.domain.self, declared->domain.self};
  rule.require("agrees",
               same_type(written.domain, declared->domain) &&
                   same_type(logic_.substitute(written.result, {&parameter, 1}), declared->result),
               "expected the declared signature {} -> {}, found {}", declared->domain, declared->result,
               *function.annotation);
  check_clauses(function.clauses, written);
}

//  Θ; Φ; Γ, x2 : b[φ[x2/x]], result τ[x2/x] ⊢ pexp ⇐ {z : b | z = x2}, τ[x2/x]    Θ; Φ; Γ ⊢ funcls ⇐ x :
//  b[φ], τ
//  ──────────────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ ⊢ f pexp funcls ⇐ x : b[φ], τ
void Checker::check_clauses(List<Arm> clauses, const Arrow& arrow) {
  if (machine_ != nullptr) return;
  auto rule = judge_->chain();
  for (const Arm& clause : clauses) {
    rule.then(Rule::CHECK_FUNCLS_CONS, clause.span);
    rule.conclude("{} {} … ⇐ {}, {}", arrow.function, clause.pattern, arrow.domain, arrow.result);
    const Extent extent(*this);
    const Term* const argument =
        describe(logic_.variable(as<Atom>(*arrow.domain.self)->name, arrow.domain.base), arrow.domain);
    const Replacement parameter{arrow.domain.self, argument};
    result_ = logic_.substitute(arrow.result, {&parameter, 1});
    if (&clause != clauses.begin() && on(Switch::first_clause_only)) result_ = {widened(arrow.result.base)};
    check_arm(clause, argument, *result_);
    result_.reset();
  }
  rule.then(Rule::CHECK_FUNCLS_NIL);
  rule.conclude("ε ⇐ {}, {}", arrow.domain, arrow.result);
}

//  Θ; Φ; Γ ⊢ let pat = e ⇝ γ    gives    Θ; Φ; Γ ⊢ let pat = e ⇝ Θ; Φ; Γ, γ
void Checker::define(const LetDef& let, Span span) {
  auto rule = apply(Rule::CHECK_DEF_LET, span);
  rule.conclude("let {} = {}", let.pattern, let.value);
  check_binding(*let.pattern, *let.value);
}

//  f1 … fn ∈ Φ    gives    Θ; Φ; Γ ⊢ overload f [f1; …; fn] ⇝ Θ; Φ, f[f1 … fn]; Γ
void Checker::define(const OverloadDef& overload, Span span) {
  auto rule = apply(Rule::CHECK_DEF_OVERLOAD, span);
  rule.conclude("overload {}", overload.name);
  std::vector<Arrow*>& candidates = functions_[overload.name];
  for (const Symbol name : overload.functions) {
    const auto found = functions_.find(name);
    const bool declared = found != functions_.end() && !found->second.empty();
    if (!rule.require("declared", declared, "no function {} has been declared", name) ||
        name == overload.name)
      continue;
    for (Arrow* arrow : found->second) {
      Allowance::spend(1 + candidates.size() / 64);
      if (std::find(candidates.begin(), candidates.end(), arrow) == candidates.end())
        candidates.push_back(arrow);
    }
  }
}

//  Θ; Φ; Γ ⊢ default order ⇝ Θ, default order; Φ; Γ
void Checker::define(const DefaultOrder& declared, Span span) {
  auto rule = apply(Rule::CHECK_DEF_DEFAULT, span);
  rule.conclude("default {}", order_base(declared.order));
  rule.require("once", !std::exchange(order_declared_, true), "the default order has been declared already");
}

void Checker::add_member(Application& rule, Data& owner, const Labelled& written, const Refinement& type) {
  auto& members = owner.is_record ? fields_ : constructors_;
  rule.require_at(written.type->span, "fresh", !members.contains(written.label),
                  "{} has been declared already", written.label);
  members.insert_or_assign(written.label, Member{&owner, owner.members.size()});
  owner.members.push_back({written.label, type, written.type});
}

//  the type's name, constructors and fields are new    Θ; Γ, params ⊢ τ wf
//  ────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ ⊢ typedef id = forall params . τ ⇝ Θ, id = τ; Φ; Γ
void Checker::define(const TypeDef& defined, Span span) {
  auto rule = apply(Rule::CHECK_DEF_TYPEDEF, span);
  rule.conclude("typedef {} = {}", defined.name, defined.type);
  rule.require("fresh", !types_.contains(defined.name), "{} has been declared already", defined.name);
  const auto* variants = as<UnionType>(*defined.type);
  const auto* refined = as<Refined>(*defined.type);
  const auto* record = as<RecordType>(refined ? *refined->base : *defined.type);
  // Fields that all belong to one record already name that record again.
  const auto labels = arena().map(record ? record->fields : List<Labelled>(),
                                  [](const Labelled& field) { return field.label; });
  Data* data = nullptr;
  if ((variants && variants->name.empty()) || (record && !record_with(labels))) {
    data = &data_.emplace_back(
        Data{defined.name, record != nullptr, record ? List<Symbol>() : defined.variables});
    data->declared = {
        logic_.compound(Base::Form::data,
                        arena().map(data->variables, [&](Symbol name) { return logic_.rigid(name); }), data)};
    // The one WELL_FORMED of the whole definition, below, stands for those of its members.
    const auto start = judge_->mark();
    // The fields of a record are in the scope of its parameters. The payloads of a union are not.
    const auto scope = names_.block();
    for (const Refined& parameter : record ? defined.parameters : List<Refined>())
      names_.bind(parameter.binder, {logic_.variable(parameter.binder, well_formed(*parameter.base).base)});
    const List<Labelled> written = record ? record->fields : variants->variants;
    const auto types = arena().map(
        written, [&](const Labelled& member) { return well_formed_payload(*member.type, *data); });
    judge_->rewind(start);
    for (std::size_t i = 0; i < types.size(); ++i)
      add_member(rule, *data, written[i], record ? Refinement{widened(types[i].base)} : types[i]);
  }
  const TypeName name = well_formed(defined, record ? nullptr : data);
  // A name has one meaning in the whole program, since a run looks it up when it needs it.
  const bool late = exception_named_ && defined.name.text() == "exception";
  rule.require("fresh", !late || on(Switch::exception_declared_late),
               "exception has been used as a type already: declare it before its first use");
  if (data && record && defined.parameters.empty() && name.type.base->data == data)
    data->declared = name.type;
  types_.insert_or_assign(defined.name, name);
  zeros_.define(defined);
}

//  Θ; Γ ⊢ τ wf    Θ; Φ; Γ ⊢ e ⇐ τ, or, with no e, Θ; Γ ⊢ zero(τ) ⇐ τ
//  ──────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ ⊢ register τ u = e ⇝ Θ; Φ; Γ, register u : τ
void Checker::define(const RegisterDef& declared, Span span) {
  auto rule = apply(Rule::CHECK_DEF_REGISTER, span);
  rule.conclude("register {} {}", declared.type, declared.name);
  const Refinement type = well_formed(*declared.type, List<Symbol>());
  if (declared.value) {
    const Extent extent(*this);
    check(**declared.value, type);
  } else if (!judge_->failed()) {
    const Value* const zero = zeros_.zero(arena(), *declared.type);
    ListBuilder<const Term*> payloads(arena());
    const bool usable = zero && base_of(*zero, payloads) &&
                        facts_.prove(*judge_, logic_.all(payloads.list())).answer == Answer::valid;
    if (rule.require("initial", usable, "{} has no zero: give {} a first value with `= …`", declared.type,
                     declared.name)) {
      check_value({span, Quoted(zero)}, type);
    }
  }
  names_.bind(declared.name, {.type = type, .is_register = true});
}

//  Θ; Φ; Γ ⊢ val f : a ⇝ Θ; Φ′; Γ    gives    Θ; Φ; Γ ⊢ scattered function a f ⇝ Θ; Φ′; Γ
void Checker::define(const ScatteredFunction& function, Span span) {
  auto rule = apply(Rule::CHECK_DEF_SCATTERED_FUNCTION, span);
  rule.conclude("scattered function {}", function.name);
  if (function.annotation) define(ValSpec{function.name, *function.annotation}, span);
}

//  f : x : b[φ] -> τ ∈ Φ    Θ; Φ; Γ ⊢ funcl ⇐ x : b[φ], τ    gives    Θ; Φ; Γ ⊢ function clause funcl ⇝ Θ; Φ;
//  Γ
void Checker::define(const FunctionClause& clause, Span span) {
  auto rule = apply(Rule::CHECK_DEF_FUNCTION_CLAUSE, span);
  rule.conclude("function clause {}", clause.name);
  Arrow* const declared = own_signature(clause.name);
  if (!rule.require("declared", declared != nullptr, "{} has no signature: declare it with val", clause.name))
    return;
  declared->has_clauses = true;
  check_clauses({&clause.clause, 1}, *declared);
}

//  Θ; Φ; Γ ⊢ typedef id = union {} ⇝ Θ′; Φ; Γ    gives    Θ; Φ; Γ ⊢ scattered union id ⇝ Θ′, id open; Φ; Γ
void Checker::define(const ScatteredUnion& scattered, Span span) {
  auto rule = apply(Rule::CHECK_DEF_SCATTERED_UNION, span);
  rule.conclude("scattered union {}", scattered.empty.name);
  define(scattered.empty, span);
  data_.back().open = true;
  open_unions_[scattered.empty.name] = &data_.back();
}

//  id open ∈ Θ    C ∉ Θ    Θ; Γ ⊢ τ wf    gives    Θ; Φ; Γ ⊢ union clause id = C : τ ⇝ Θ, C : τ in id; Φ; Γ
void Checker::define(const UnionClause& clause, Span span) {
  auto rule = apply(Rule::CHECK_DEF_UNION_CLAUSE, span);
  rule.conclude("union clause {} = {} : {}", clause.name, clause.variant.label, clause.variant.type);
  // The parser has seen to it that the union is open.
  Data& owner = *open_unions_.at(clause.name);
  add_member(rule, owner, clause.variant, well_formed_payload(*clause.variant.type, owner));
  zeros_.extend(clause);
}

//  Θ; Φ; Γ ⊢ end id ⇝ Θ without id open; Φ; Γ
void Checker::define(const End& end, Span span) {
  apply(Rule::CHECK_DEF_END, span).conclude("end {}", end.name);
  if (const auto found = open_unions_.find(end.name); found != open_unions_.end())
    found->second->open = false;
}

}  // namespace soundcheck::minisail
