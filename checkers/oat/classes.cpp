#include <algorithm>

#include "checkers/oat/checker.hpp"

// Members, overriding, constructors and classes.
namespace soundcheck::oat {

//  hasMethod Σ cid.id = Some (typ′j) → typ′    Σ ⊢ typ′j <: typj    Σ ⊢ typ <: typ′
//  ────────────────────────────────────────────────────────────────────────────────
//  Σ ⊢ id : (typj) → typ can override <: cid
// OR_PROC has unit for both results. OR_OBJECT and OR_NOMETHOD apply when nothing is overridden.
void Checker::check_override(const Class& owner, const Signature& method) {
  auto rule = judge_.apply(owner.declaration().parent ? Rule::OR_NOMETHOD : Rule::OR_OBJECT, method.span);
  const Class* const parent = owner.parent();
  rule.conclude("⊢ {} can override {}", method,
                [&](Text& out) { parent != nullptr ? out << parent->name() : out << "None"; });
  const Member* const inherited =
      parent != nullptr ? has_member(MemberKind::method, *parent, method.name) : nullptr;
  if (inherited == nullptr || (inherited->owner != parent && judge_.on(Switch::override_checks_parent_only)))
    return;

  const Signature& overridden = inherited->method->signature;
  const bool procedure = is<UnitType>(method.result);
  rule.becomes(procedure ? Rule::OR_PROC : Rule::OR_FUNC);
  rule.require("arity", method.parameters.size() == overridden.parameters.size(),
               "expected as many parameters as {} has, found {}", overridden, method.parameters.size());
  for (std::size_t i = 0; i < std::min(method.parameters.size(), overridden.parameters.size()); ++i) {
    const Type& old = overridden.parameters[i].type;
    const Type& own = method.parameters[i].type;
    rule.require_at(own.span, "parameter",
                    judge_.on(Switch::covariant_parameters) ? subtype(own, old) : subtype(old, own),
                    "expected {} or a supertype, as in {}, found {}", old, overridden, own);
  }
  const bool narrows = procedure                                 ? is<UnitType>(overridden.result)
                       : judge_.on(Switch::contravariant_result) ? subtype(overridden.result, method.result)
                                                                 : subtype(method.result, overridden.result);
  rule.require("result", narrows, "expected the result {} or a subtype, found {}", overridden.result,
               method.result);
}

//  id ∉ Φ    hasField Σ cid.id = None    hasMethod Σ cid.id = None    Σ;<: cid;Φ, id : typ ⊢ fields : Φ′
//  ─────────────────────────────────────────────────────────────────────────────────────────────────────
//  Σ;<: cid;Φ ⊢ typ id; fields : Φ′        GENF_BASE has Object for cid.
void Checker::collect_fields(const Class& owner) {
  const bool extends = owner.declaration().parent.has_value();
  auto rule = judge_.chain();
  for (const Variable& field : owner.declaration().fields) {
    rule.then(extends ? Rule::GENF_INHERITANCE : Rule::GENF_BASE, field.span);
    rule.conclude("⊢ {}; … : Φ, {} : {}, …", field, field.name, field.type);
    rule.require("distinct", owner.own_member(field.name)->field == &field,
                 "expected a new name, found {}, which {} already declares", field.name, owner.name());
    if (owner.parent() == nullptr) continue;
    rule.require(extends ? "no-field" : "not-inherited",
                 !has_member(MemberKind::field, *owner.parent(), field.name),
                 "expected a new name, found {}, which is an inherited field", field.name);
    if (judge_.on(Switch::field_hides_method)) continue;
    rule.require(extends ? "no-method" : "not-inherited",
                 !has_member(MemberKind::method, *owner.parent(), field.name),
                 "expected a new name, found {}, which is an inherited method", field.name);
  }
  rule.then(Rule::GENF_NIL);
  rule.conclude("⊢ ε : Φ");
}

//  id ∉ Φ and Θ    hasField Σ parent(cidext).id = None    Σ;cidext;Φ;Θ, id : (typj) → rtyp ⊢ fdecls : Θ′
//  ─────────────────────────────────────────────────────────────────────────────────────────────────────
//  Σ;cidext;Φ;Θ ⊢ rtyp id(typj idj) {…} fdecls : Θ′
void Checker::collect_methods(const Class& owner) {
  auto rule = judge_.chain();
  for (const Function& method : owner.declaration().methods) {
    const Symbol name = method.signature.name;
    rule.then(method.returned ? Rule::GENM_TYP : Rule::GENM_UNIT, method.signature.span);
    rule.conclude("⊢ {} {{…}} … : Θ, {}, …", method.signature, name);
    rule.require("distinct", owner.own_member(name)->method == &method,
                 "expected a new name, found {}, which {} already declares", name, owner.name());
    if (owner.parent() == nullptr || judge_.on(Switch::method_hides_field)) continue;
    rule.require("no-field", !has_member(MemberKind::field, *owner.parent(), name),
                 "expected a new name, found {}, which is an inherited field", name);
  }
  rule.then(Rule::GENM_NIL);
  rule.conclude("⊢ ε : Θ");
}

//  Σ ⊢ typ    Σ ⊢ fields : ok
//  ──────────────────────────
//  Σ ⊢ typ id; fields : ok
void Checker::check_fields(List<Variable> fields) {
  auto rule = judge_.chain();
  for (const Variable& field : fields) {
    rule.then(Rule::WFF_CONS);
    rule.conclude("⊢ {}; … : ok", field);
    check(field.type);
  }
  rule.then(Rule::WFF_NIL);
  rule.conclude("⊢ ε : ok");
}

//  Σ;Δ;Γ;Some cid ⊢ fdecl : ok    cid cidext ∈ Σ    Σ ⊢ id : ftyp can override cidext
//  ──────────────────────────────────────────────────────────────────────────────────
//  Σ;Δ;Γ;cid ⊢ fdecl : ok
void Checker::check_method(const Class& owner, const Function& method) {
  auto rule = judge_.apply(method.returned ? Rule::WFM_TYP : Rule::WFM_UNIT);
  rule.conclude("{} ⊢ {} {{…}} : ok", owner.name(), method.signature);
  const InnerScope scope(*this);
  bind(prelude_.this_name, owner.type());
  check(method);
  check_override(owner, method.signature);
}

//  hasField Σ cid.id = Some typ    Σ;Δ;Γ;None ⊢ init <: typ    Σ;Δ;Γ;cid ⊢ cinits : ok
//  ───────────────────────────────────────────────────────────────────────────────────
//  Σ;Δ;Γ;cid ⊢ this.id = init; cinits : ok
void Checker::check_initialiser(Application& rule, const Class& owner, const FieldInitialiser& initialiser) {
  rule.then(Rule::CINITS_CONS, initialiser.span);
  rule.conclude("{} ⊢ {} … : ok", owner.name(), initialiser);
  const InnerScope scope(*this);
  if (judge_.on(Switch::this_in_initialisers)) bind(prelude_.this_name, owner.type());
  const Member* member = has_member(MemberKind::field, owner, initialiser.field);
  if (judge_.on(Switch::initialise_own_fields) && initialiser.field != prelude_.name_field &&
      member != nullptr && member->owner != &owner) {
    member = nullptr;
  }
  if (rule.require("field", member != nullptr, "expected a field of {}, found {}", owner.name(),
                   initialiser.field)) {
    const Type& type = member->field->type;
    expect(rule, "initialiser", *initialiser.value, type, subsume_initialiser(*initialiser.value, type));
  } else {
    infer_initialiser(*initialiser.value);
  }
}

// this._name = "cid"; cinits
void Checker::check_initialisers(const Class& owner) {
  auto rule = judge_.chain();
  if (owner.descends_from(definitions_.object())) {
    const Span span = owner.constructor().span;
    const Expr* const name = judge_.arena().make<Expr>(span, String{owner.name().text()});
    check_initialiser(rule, owner, {span, prelude_.name_field, name});
  }
  for (const FieldInitialiser& initialiser : owner.constructor().initialisers)
    check_initialiser(rule, owner, initialiser);
  rule.then(Rule::CINITS_NIL);
  rule.conclude("{} ⊢ ε : ok", owner.name());
}

//  Σ;Δ;(Γ;·) ⊢ args : Γ′    cid1 <: cid2 {…} ∈ Σ    cid2 … {Φ2; typ′k; Θ2} ∈ Σ    Σ;Δ;Γ′;None ⊢ expk <: typ′k
//  Σ;Δ;Γ′;cid1 ⊢ this._name = "cid1"; cinits : ok    Σ;Δ;Γ′;Some cid1 ⊢ block : ok
//  ──────────────────────────────────────────────────────────────────────────────────────────────────
//  Σ;Δ;Γ;cid1 ⊢ new(args)(expk) cinits {block} : ok        CTOR_BASE has no <: and no expk.
void Checker::check_constructor(const Class& owner) {
  const Constructor& constructor = owner.constructor();
  const Arguments arguments = constructor.parent_arguments;
  const bool base =
      !owner.declaration().parent || (arguments.empty() && judge_.on(Switch::base_constructor_anywhere));
  auto rule = judge_.apply(base ? Rule::CTOR_BASE : Rule::CTOR_INHERITANCE, constructor.span);
  rule.conclude("{} ⊢ {} : ok", owner.name(), constructor);
  const InnerScope parameters(*this);
  check_parameters(constructor.parameters);
  if (base || owner.parent() == nullptr) {
    rule.require("no-arguments", !base || arguments.empty(),
                 "expected no arguments for the parent, since {} has no <:, found {}", owner.name(),
                 arguments.size());
    apply_to(rule, nullptr, arguments);
  } else {
    const InnerScope scope(*this);
    if (judge_.on(Switch::this_in_parent_arguments)) bind(prelude_.this_name, owner.type());
    check_arguments(rule, owner.parent()->name(), owner.parent()->constructor().parameters, arguments);
  }
  check_initialisers(owner);
  bind(prelude_.this_name, owner.type());
  check(constructor.body);
}

//  Σ ⊢ fields : ok    Σ;Δ;Γ;cid ⊢ ctor : ok    Σ;Δ;Γ;cid ⊢ fdeclk : ok
//  ───────────────────────────────────────────────────────────────────
//  Σ;Δ;Γ ⊢ class cid cidext {fields ctor fdeclk}; : ok
void Checker::check(const Class& checked) {
  auto rule = judge_.apply(Rule::CDECL_INTRO);
  rule.conclude("⊢ class {} {{…}}; : ok", checked.name());
  check_fields(checked.declaration().fields);
  check_constructor(checked);
  for (const Function& method : checked.declaration().methods) check_method(checked, method);
}

}  // namespace soundcheck::oat
