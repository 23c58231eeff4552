#include <algorithm>

#include "checkers/oat2/checker.hpp"

// Subtyping, and well-formed types.
namespace soundcheck::oat2 {

//                                          H ⊢r ref1 ≤ ref2
//  H ⊢ int ≤ int    H ⊢ bool ≤ bool    ───────────────────────────────────────────────────────────
//                                      H ⊢ ref1? ≤ ref2?    H ⊢ ref1 ≤ ref2    H ⊢ ref1 ≤ ref2?
bool Checker::subtype(const Type& lower, const Type& upper) {
  if (!is_reference(lower) || !is_reference(upper)) {
    if (lower.form.index() != upper.form.index() || is<VoidType>(lower)) return false;
    judge_.apply(is<IntType>(lower) ? Rule::sub_sub_int : Rule::sub_sub_bool)
        .conclude("⊢ {} ≤ {}", lower, upper);
    return true;
  }
  if (lower.nullable && !upper.nullable && !judge_.on(Switch::nullable_is_non_null)) return false;
  auto rule = judge_.apply(!upper.nullable  ? Rule::sub_sub_ref
                           : lower.nullable ? Rule::sub_sub_nref
                                            : Rule::sub_sub_nrref);
  rule.conclude("⊢ {} ≤ {}", lower, upper);
  if (lower.nullable && judge_.on(Switch::nullable_reversed)) return subreference(upper, lower);
  return subreference(lower, upper);
}

//  H ⊢r string ≤ string    H ⊢r t[] ≤ t[]    and the two rules below. Any ? on the types is not looked at.
bool Checker::subreference(const Type& lower, const Type& upper) {
  if (lower.form.index() != upper.form.index()) return false;
  auto rule = judge_.apply(is<StringType>(lower)   ? Rule::sub_subr_string
                           : is<ArrayType>(lower)  ? Rule::sub_subr_array
                           : is<StructType>(lower) ? Rule::sub_subr_struct
                                                   : Rule::sub_subr_funt);
  rule.conclude("⊢r {} ≤ {}", [&] { return non_null(lower); }, [&] { return non_null(upper); });
  if (const auto* array = as<ArrayType>(lower)) {
    const Type& other = *as<ArrayType>(upper)->element;
    return judge_.on(Switch::covariant_arrays) ? subtype(*array->element, other)
                                               : same_type(*array->element, other);
  }
  if (const auto* named = as<StructType>(lower)) return substruct(named->name, as<StructType>(upper)->name);
  return is<StringType>(lower) || subfunction(*as<FunctionType>(lower), *as<FunctionType>(upper));
}

//  struct S1 {t1 x1; …; tn xn; …; tm xm} ∈ H    struct S2 {t1 x1; …; tn xn} ∈ H
//  ─────────────────────────────────────────────────────────────────────────────
//  H ⊢r S1 ≤ S2
bool Checker::substruct(Symbol lower, Symbol upper) {
  const Struct* const longer = definitions_.find_struct(lower);
  const Struct* const shorter = definitions_.find_struct(upper);
  if (longer == nullptr || shorter == nullptr) return false;
  if (longer == shorter) return true;
  if (longer->fields.size() < shorter->fields.size() && !judge_.on(Switch::struct_prefix_either_way))
    return false;
  for (std::size_t i = 0; i < std::min(longer->fields.size(), shorter->fields.size()); ++i) {
    const Variable& wanted = shorter->fields[i];
    const std::size_t slot =
        judge_.on(Switch::struct_order_ignored) ? definitions_.slot_of(*longer, wanted.name).value_or(i) : i;
    if (!keeps_field(longer->fields[slot], wanted)) return false;
  }
  return true;
}

bool Checker::keeps_field(const Variable& lower, const Variable& upper) {
  if (lower.name != upper.name) return false;
  if (same_type(*lower.type, *upper.type) || judge_.on(Switch::struct_field_types_ignored)) return true;
  // Structs may be recursive, so the mutant looks only a few levels down.
  if (!judge_.on(Switch::struct_depth_subtyping) || struct_depth_ == 3) return false;
  ++struct_depth_;
  const bool holds = subtype(*lower.type, *upper.type);
  --struct_depth_;
  return holds;
}

//  H ⊢ t1′ ≤ t1 … H ⊢ tn′ ≤ tn    H ⊢rt rt1 ≤ rt2
//  ──────────────────────────────────────────────────
//  H ⊢r (t1, …, tn) -> rt1 ≤ (t1′, …, tn′) -> rt2
bool Checker::subfunction(const FunctionType& lower, const FunctionType& upper) {
  if (lower.parameters.size() != upper.parameters.size() && !judge_.on(Switch::function_arity_ignored))
    return false;
  for (std::size_t i = 0; i < std::min(lower.parameters.size(), upper.parameters.size()); ++i) {
    const Type& taken = *lower.parameters[i];
    const Type& passed = *upper.parameters[i];
    if (!(judge_.on(Switch::covariant_parameters) ? subtype(taken, passed) : subtype(passed, taken)))
      return false;
  }
  if (judge_.on(Switch::contravariant_result)) return subresult(*upper.result, *lower.result);
  return subresult(*lower.result, *upper.result);
}

//  H ⊢rt void ≤ void    H ⊢rt t1 ≤ t2, from H ⊢ t1 ≤ t2
bool Checker::subresult(const Type& lower, const Type& upper) {
  auto rule = judge_.apply(is<VoidType>(lower) ? Rule::sub_subret_svoid : Rule::sub_subret_rttyp);
  rule.conclude("⊢rt {} ≤ {}", lower, upper);
  if (is<VoidType>(lower)) return is<VoidType>(upper) || judge_.on(Switch::void_is_any_result);
  return subtype(lower, upper);
}

//  H ⊢ int    H ⊢ bool    H ⊢ ref and H ⊢ ref?, from H ⊢r ref
void Checker::check(const Type& type) {
  auto rule = judge_.apply(is<IntType>(type)    ? Rule::wf_typokokint
                           : is<BoolType>(type) ? Rule::wf_typokokbool
                           : type.nullable      ? Rule::wf_typokokreftq
                                                : Rule::wf_typokokreft,
                           type.span);
  rule.conclude("⊢ {}", type);
  if (is_reference(type)) check_reference(type);
}

//                 H ⊢ t       struct S {fields} ∈ H    H ⊢ t1 … H ⊢ tn    H ⊢rt rt
//  ───────────    ────────    ─────────────────────    ───────────────────────────
//  H ⊢r string    H ⊢r t[]    H ⊢r S                   H ⊢r (t1, …, tn) -> rt
void Checker::check_reference(const Type& reference) {
  auto rule = judge_.apply(Rule::wf_reftokokstring, reference.span);
  rule.conclude("⊢r {}", [&] { return non_null(reference); });
  if (const auto* array = as<ArrayType>(reference)) {
    rule.becomes(Rule::wf_reftokokarray);
    check(*array->element);
  } else if (const auto* named = as<StructType>(reference)) {
    rule.becomes(Rule::wf_reftokokstruct);
    rule.require("declared", definitions_.find_struct(named->name) != nullptr,
                 "expected a declared struct, found {}", named->name);
  } else if (const auto* function = as<FunctionType>(reference)) {
    rule.becomes(Rule::wf_reftokokfunt);
    for (const Type* parameter : function->parameters) check(*parameter);
    check_result(*function->result);
  }
}

//  H ⊢rt void    H ⊢rt t, from H ⊢ t
void Checker::check_result(const Type& result) {
  auto rule = judge_.apply(is<VoidType>(result) ? Rule::wf_rtypokvoidok : Rule::wf_rtypokrtypok, result.span);
  rule.conclude("⊢rt {}", result);
  if (!is<VoidType>(result)) check(result);
}

}  // namespace soundcheck::oat2
