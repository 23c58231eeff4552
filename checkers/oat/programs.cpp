#include <utility>

#include "checkers/oat/checker.hpp"

// Whole programs. `Definitions` has already gathered Σ and Δ, keeping the first declaration of each name and
// linking each class to an earlier parent. So "not yet in Σ" means "is the one that Σ kept".
namespace soundcheck::oat {

//  cid ∉ Σ    cidext ∈ Σ    Σ;cidext;· ⊢ fields : Φ    Σ;cidext;Φ;· ⊢ fdeclk : Θ    Σ, cid …;Δ ⊢ prog : Σ′;Δ′
//  ──────────────────────────────────────────────────────────────────────────────────────────────────
//  Σ;Δ ⊢ class cid cidext {fields ctor fdeclk}; prog : Σ′;Δ′
void Checker::collect_class(Application& rule, const Class& collected) {
  const ClassDeclaration& declaration = collected.declaration();
  rule.then(Rule::GENSD_CDECL, declaration.span);
  rule.conclude("⊢ class {} {{…}}; … : Σ, {}, …;Δ", declaration.name, declaration.name);
  rule.require("fresh", definitions_.find_class(declaration.name) == &collected,
               "expected a new name, found {}, which is already a class", declaration.name);
  rule.require("parent", !declaration.parent || collected.parent() != nullptr,
               "expected a parent that is declared earlier, found {}", declaration.parent.value_or(Symbol()));
  collect_fields(collected);
  collect_methods(collected);
}

//  id ∉ Δ    Σ;Δ, id : (typj) → rtyp ⊢ prog : Σ′;Δ′
//  ────────────────────────────────────────────────
//  Σ;Δ ⊢ rtyp id(typj idj) … prog : Σ′;Δ′
void Checker::collect_function(Application& rule, Rule name, const Signature& signature) {
  rule.then(name, signature.span);
  rule.conclude("⊢ {} … : Σ;Δ, {}, …", signature, signature.name);
  rule.require("fresh", definitions_.find_function(signature.name)->signature == &signature,
               "expected a new name, found {}, which is already a function", signature.name);
}

// Σ;Δ ⊢ prog : Σ′;Δ′
void Checker::collect_signatures(const Program& program) {
  auto rule = judge_.chain();
  auto last_class = definitions_.classes().begin();
  for (const TopLevel& declaration : program.declarations) {
    match(
        declaration,
        [&](const Declaration& global) {
          rule.then(Rule::GENSD_VDECL);
          rule.conclude("⊢ {}; … : Σ;Δ", global);
        },
        [&](const ClassDeclaration&) { collect_class(rule, *++last_class); },
        [&](const Extern& external) { collect_function(rule, Rule::GENSD_EFUNC, external.signature); },
        [&](const Function& function) {
          collect_function(rule, function.returned ? Rule::GENSD_FUNC_TYP : Rule::GENSD_FUNC_UNIT,
                           function.signature);
        });
  }
  rule.then(Rule::GENSD_NIL);
  rule.conclude("⊢ ε : Σ;Δ");
}

//  Σ ⊢ typ    Σ;·;·;None ⊢ init <: typ    id ∉ Δ and γ    Σ;Δ;γ, id : typ ⊢ prog : ok
//  ──────────────────────────────────────────────────────────────────────────────────
//  Σ;Δ;γ ⊢ typ id = init; prog : ok
void Checker::check_global(Application& rule, const Declaration& global) {
  const auto& [variable, initialiser] = global;
  rule.then(Rule::PROG_VDECL, variable.span);
  rule.conclude("⊢ {}; … : ok", global);
  check(variable.type);
  Scope<const Type*> earlier = std::exchange(globals_, {});
  sees_functions_ = false;
  expect(rule, "initialiser", *initialiser, variable.type, subsume_initialiser(*initialiser, variable.type));
  sees_functions_ = true;
  globals_ = std::move(earlier);
  require_new_name(rule, variable, !globals_.contains(variable.name));
  bind_global(variable.name, variable.type);
}

//  Σ ⊢ typj    rtyp = unit or Σ ⊢ rtyp    Σ;Δ;Γ ⊢ prog : ok
//  ────────────────────────────────────────────────────────
//  Σ;Δ;Γ ⊢ rtyp id(typj idj) extern prog : ok
void Checker::check_extern(Application& rule, const Extern& external) {
  rule.then(Rule::PROG_EFDECL);
  rule.conclude("⊢ {} … : ok", external);
  for (const Variable& parameter : external.signature.parameters) check(parameter.type);
  if (!is<UnitType>(external.signature.result)) check(external.signature.result);
}

// Σ;Δ;Γ ⊢ prog : ok
void Checker::check_declarations(const Program& program) {
  auto rule = judge_.chain();
  auto last_class = definitions_.classes().begin();
  for (const TopLevel& declaration : program.declarations) {
    match(
        declaration, [&](const Declaration& global) { check_global(rule, global); },
        [&](const Extern& external) { check_extern(rule, external); },
        [&](const Function& function) {
          rule.then(Rule::PROG_FDECL);
          rule.conclude("⊢ {} {{…}} … : ok", function.signature);
          check(function);
        },
        [&](const ClassDeclaration& declared) {
          rule.then(Rule::PROG_CDECL);
          rule.conclude("⊢ class {} {{…}}; … : ok", declared.name);
          check(*++last_class);
        });
  }
  rule.then(Rule::PROG_NIL);
  rule.conclude("⊢ ε : ok");
}

//  Object None {…};· ⊢ prog : Σ;Δ    Σ;Δ;· ⊢ prog : ok
//  ───────────────────────────────────────────────────
//  ⊢ prog : ok
void Checker::check(const Program& program) {
  auto rule = judge_.apply(Rule::WF_INTRO);
  rule.conclude("⊢ prog : ok");
  collect_signatures(program);
  check_declarations(program);
}

void check(Judge& judge, const Program& program) {
  const Definitions definitions(program, judge.rules());
  Checker(judge, definitions).check(program);
}

}  // namespace soundcheck::oat
