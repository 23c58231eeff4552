#include <array>

#include "checkers/oat2/checker.hpp"

// The four passes over a program, and the declarations of structs and functions.
namespace soundcheck::oat2 {
namespace {

/// One pass has a rule for each kind of declaration, in the order of the forms, and one for the end.
struct Pass {
  std::string_view turnstile;
  std::array<Rule, 3> rules;
  Rule end;
};

/// Calls `visit(rule, declaration)` for each declaration, inside its rule. The rest of the program is each
/// rule's last premise.
template <class Visit>
void make_pass(Judge& judge, const Pass& pass, const Program& program, const Visit& visit) {
  auto rule = judge.chain();
  for (const TopLevel& declaration : program.declarations) {
    const auto [span, name] =
        std::visit([](const auto& each) { return std::pair(each.span, each.name); }, declaration);
    rule.then(pass.rules[declaration.index()], span);
    rule.conclude("{} {} {} …", pass.turnstile,
                  std::array{"global", "function", "struct"}[declaration.index()], name);
    visit(rule, declaration);
  }
  rule.then(pass.end);
  rule.conclude("{} ε", pass.turnstile);
}

}  // namespace

void check(Judge& judge, const Program& program) {
  const Definitions definitions(program);
  Checker(judge, definitions).check(program);
}

//  · ⊢s prog ⇒ H    H;G0 ⊢f prog ⇒ G1    H;G1 ⊢g prog ⇒ G2    H;G2 ⊢ prog
//  ──────────────────────────────────────────────────────────────────────
//  ⊢ prog
void Checker::check(const Program& program) {
  auto rule = judge_.apply(Rule::typ_prog, program.span);
  rule.conclude("⊢ prog");
  collect_structs(program);
  for (const Signature& builtin : builtins()) globals_.bind(builtin.name, &builtin.type);
  collect_functions(program);
  collect_globals(program);
  check_declarations(program);
}

//  S ∉ H1    H1, struct S {fields} ⊢s prog ⇒ H2
//  ────────────────────────────────────────────
//  H1 ⊢s struct S {fields} prog ⇒ H2
void Checker::collect_structs(const Program& program) {
  static constexpr Pass pass{"⊢s", {Rule::typ_sgdecl, Rule::typ_sfdecl, Rule::typ_stdecl}, Rule::typ_sempty};
  make_pass(judge_, pass, program, [&](Application& rule, const TopLevel& declaration) {
    const auto* declared = std::get_if<Struct>(&declaration);
    if (declared == nullptr) return;
    rule.require("fresh", definitions_.find_struct(declared->name) == declared,
                 "expected a new name, found {}, which is already a struct", declared->name);
  });
}

//  H ⊢ fdecl ⇒ f : t    f ∉ G1    H;G1, f : t ⊢f prog ⇒ G2
//  ───────────────────────────────────────────────────────
//  H;G1 ⊢f fdecl prog ⇒ G2
void Checker::collect_functions(const Program& program) {
  static constexpr Pass pass{"⊢f", {Rule::typ_fgdecl, Rule::typ_ffdecl, Rule::typ_ftdecl}, Rule::typ_fempty};
  make_pass(judge_, pass, program, [&](Application& rule, const TopLevel& declaration) {
    const auto* function = std::get_if<Function>(&declaration);
    if (function == nullptr) return;
    const Type& type = type_of(*function);
    if (rule.require("fresh", !globals_.contains(function->name),
                     "expected a new name, found {}, which is already a {}", function->name, [&] {
                       return *definitions_.functions().find(function->name) == nullptr ? "builtin"
                                                                                        : "function";
                     }))
      globals_.bind(function->name, &type);
  });
}

//  H ⊢rt rt    H ⊢ t1 … H ⊢ tn
//  ─────────────────────────────────────────────────────────
//  H ⊢ rt f(t1 x1, …, tn xn) block ⇒ f : (t1, …, tn) -> rt
const Type& Checker::type_of(const Function& function) {
  auto rule = judge_.apply(Rule::typ_ftyp, function.span);
  const auto parameters =
      judge_.arena().map(function.parameters, [](const Variable& each) { return each.type; });
  if (!judge_.on(Switch::unchecked_signatures)) {
    check_result(*function.result);
    for (const Type* parameter : parameters) check(*parameter);
  }
  const Type& type = keep({{}, FunctionType{parameters, function.result}});
  rule.conclude("⊢ function {} ⇒ {} : {}", function.name, function.name, type);
  record(&function, type, nullptr);
  return type;
}

//  H;G1;· ⊢ gexp : t    x ∉ G1    H;G1, x : t ⊢g prog ⇒ G2
//  ───────────────────────────────────────────────────────
//  H;G1 ⊢g global x = gexp; prog ⇒ G2
void Checker::collect_globals(const Program& program) {
  static constexpr Pass pass{"⊢g", {Rule::typ_ggdecl, Rule::typ_gfdecl, Rule::typ_gtdecl}, Rule::typ_gempty};
  sees_global_variables_ = !judge_.on(Switch::eth);
  make_pass(judge_, pass, program, [&](Application& rule, const TopLevel& declaration) {
    const auto* global = std::get_if<Declaration>(&declaration);
    if (global == nullptr) return;
    const Type& type = infer(*global->initialiser);
    rule.require("fresh", !globals_.contains(global->name),
                 "expected a new name, found {}, which is already a global or a function", global->name);
    globals_.bind(global->name, &type);
  });
  sees_global_variables_ = true;
}

//  H;G ⊢f fdecl    H;G ⊢ prog    H;G ⊢s tdecl    H;G ⊢ prog
//  ──────────────────────────    ──────────────────────────
//  H;G ⊢ fdecl prog              H;G ⊢ tdecl prog
void Checker::check_declarations(const Program& program) {
  static constexpr Pass pass{"⊢", {Rule::typ_dgdecl, Rule::typ_dfdecl, Rule::typ_dtdecl}, Rule::typ_dempty};
  make_pass(judge_, pass, program, [&](Application& /*rule*/, const TopLevel& declaration) {
    if (const auto* function = std::get_if<Function>(&declaration)) check(*function);
    if (const auto* declared = std::get_if<Struct>(&declaration)) check(*declared);
  });
}

//  H ⊢ t1 … H ⊢ ti    x1 … xi distinct
//  ───────────────────────────────────
//  H;G ⊢s struct S {t1 x1; …; ti xi}
void Checker::check(const Struct& declared) {
  auto rule = judge_.apply(Rule::typ_tdeclok, declared.span);
  rule.conclude("⊢s {}", declared);
  for (const Variable& field : declared.fields) check(*field.type);
  for (const Variable& field : declared.fields) {
    rule.require_at(field.span, "distinct",
                    &declared.fields[*definitions_.slot_of(declared, field.name)] == &field,
                    "expected a new name, found {}, which is already a field", field.name);
  }
}

//  H;G;x1 : t1, …, xi : ti;rt ⊢ block; ⊤    x1 … xi distinct
//  ─────────────────────────────────────────────────────────
//  H;G ⊢f rt f(t1 x1, …, ti xi) block
void Checker::check(const Function& function) {
  auto rule = judge_.apply(Rule::typ_fdeclok, function.span);
  rule.conclude("⊢f {}", function);
  const auto scope = locals_.block();
  for (const Variable& parameter : function.parameters) {
    const bool is_compared =
        !judge_.on(Switch::first_parameter_distinct) || parameter.name == function.parameters.front().name;
    rule.require_at(parameter.span, "distinct", !is_compared || !locals_.contains(parameter.name),
                    "expected a new name, found {}, which is already a parameter", parameter.name);
    bind(parameter.name, *parameter.type);
  }
  result_ = function.result;
  rule.require("returns", check(function.body, true), "expected {} to end in a return on every path{}",
               function.name, is<VoidType>(*result_) ? ", even though it returns void" : "");
}

}  // namespace soundcheck::oat2
