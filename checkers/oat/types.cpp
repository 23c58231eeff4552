#include "checkers/oat/checker.hpp"

// Well-formed types, subtyping, joins, and the lookup of members.
namespace soundcheck::oat {

const Class* Checker::class_of(const Type& type) const {
  const auto* object = as<ClassType>(type);
  return object == nullptr ? nullptr : definitions_.find_class(object->name);
}

//  Σ ⊢ bool    Σ ⊢ int    Σ ⊢r ref     Σ ⊢r ref
//                         ────────    ─────────
//                         Σ ⊢ ref     Σ ⊢ ref?
void Checker::check(const Type& type) {
  auto rule = judge_.apply(is<BoolType>(type)  ? Rule::TYP_BOOL
                           : is<IntType>(type) ? Rule::TYP_INT
                           : type.nullable     ? Rule::TYP_NULLABLE
                                               : Rule::TYP_REF);
  if (is_reference(type) && (type.nullable || !judge_.on(Switch::unchecked_reference_types))) {
    check_reference(non_null(type));
  }
  rule.conclude("⊢ {}", type);
}

//  Σ ⊢r string    cid ∈ Σ        Σ ⊢ typ
//                 ────────     ──────────
//                 Σ ⊢r cid     Σ ⊢r typ[]
void Checker::check_reference(const Type& reference) {
  auto rule = judge_.apply(Rule::REF_STRING, reference.span);
  if (const auto* array = as<ArrayType>(reference)) {
    rule.becomes(Rule::REF_ARRAY);
    check(*array->element);
  } else if (is<ClassType>(reference)) {
    rule.becomes(Rule::REF_CLASS);
    rule.require("declared", class_of(reference) != nullptr, "expected a declared class, found {}",
                 reference);
  }
  rule.conclude("⊢r {}", reference);
}

//  bool <: bool    int <: int    bot <: ref?
//  From ref1 <: ref2:    ref1 <: ref2    ref1? <: ref2?    ref1 <: ref2?
bool Checker::subtype(const Type& lower, const Type& upper) {
  auto rule = judge_.apply(Rule::ST_REF);
  rule.conclude("⊢ {} <: {}", lower, upper);
  if (!is_reference(upper)) {
    rule.becomes(is<IntType>(upper) ? Rule::ST_INT : Rule::ST_BOOL);
    return (is<IntType>(upper) || is<BoolType>(upper)) && same_type(lower, upper);
  }
  if (is<BotType>(lower)) {
    rule.becomes(Rule::ST_NULL_NULLABLE);
    return upper.nullable || judge_.on(Switch::null_is_any_reference);
  }
  if (!upper.nullable) {
    return (!lower.nullable || judge_.on(Switch::nullable_is_non_null)) &&
           subreference(non_null(lower), upper);
  }
  rule.becomes(lower.nullable ? Rule::ST_NULLABLE : Rule::ST_REF_NULLABLE);
  if (lower.nullable && judge_.on(Switch::nullable_reversed))
    return subreference(non_null(upper), non_null(lower));
  return subreference(non_null(lower), non_null(upper));
}

//  string <: string    typ[] <: typ[]    cid1 <: cid2, from Σ ⊢c cid1 <: cid2
bool Checker::subreference(const Type& lower, const Type& upper) {
  if (lower.form.index() != upper.form.index()) return false;
  auto rule = judge_.apply(Rule::SR_STRING);
  rule.conclude("⊢r {} <: {}", lower, upper);
  if (const auto* array = as<ArrayType>(lower)) {
    rule.becomes(Rule::SR_ARRAY);
    const Type& element = *as<ArrayType>(upper)->element;
    return same_type(*array->element, element) ||
           (judge_.on(Switch::covariant_arrays) && subtype(*array->element, element));
  }
  if (const auto* object = as<ClassType>(lower)) {
    rule.becomes(Rule::SR_CLASS);
    const Symbol other = as<ClassType>(upper)->name;
    return subclass(object->name, other) ||
           (judge_.on(Switch::implicit_downcast) && subclass(other, object->name));
  }
  return true;
}

//    cid ∈ Σ      cid1 <: cid2 {…} ∈ Σ    cid1 <: cid2    cid2 <: cid3
//  ──────────     ────────────────────    ────────────────────────────
//  cid <: cid         cid1 <: cid2                cid1 <: cid3
bool Checker::subclass(Symbol lower, Symbol upper) {
  const Class* below = definitions_.find_class(lower);
  const Class* const above = definitions_.find_class(upper);
  if (below == nullptr || above == nullptr || !below->descends_from(*above)) return false;
  auto rule = judge_.chain();
  for (; below != above && below->parent() != above; below = below->parent()) {
    rule.then(Rule::SC_TRANS);
    rule.conclude("⊢c {} <: {}", below->name(), upper);
    judge_.apply(Rule::SC_INHERITANCE).conclude("⊢c {} <: {}", below->name(), below->parent()->name());
  }
  rule.then(below == above ? Rule::SC_REF : Rule::SC_INHERITANCE);
  rule.conclude("⊢c {} <: {}", below->name(), upper);
  return true;
}

// typ1 ∨ typ2: the nearest common class, nullable if either side is. null joins any reference.
std::optional<Type> Checker::join(const Type& left, const Type& right) const {
  if (is<BotType>(left) && is_reference(right)) return or_null(right);
  if (is<BotType>(right) && is_reference(left)) return or_null(left);
  Type joined = non_null(left);
  if (!same_type(joined, non_null(right))) {
    const Class* const one = class_of(left);
    const Class* const other = class_of(right);
    const Class* const common =
        one != nullptr && other != nullptr ? one->nearest_common_ancestor(*other) : nullptr;
    if (common == nullptr) return std::nullopt;
    if (!judge_.on(Switch::join_takes_first)) joined = common->type();
  }
  joined.nullable =
      judge_.on(Switch::join_drops_null) ? left.nullable && right.nullable : left.nullable || right.nullable;
  return joined;
}

// hasField and hasMethod: the class's own member (BASE_SOME), none in a class with no parent (BASE_NONE), or
// else whatever the parent has (INHERITANCE).
const Member* Checker::has_member(MemberKind kind, const Class& owner, Symbol name) {
  const bool field = kind == MemberKind::field;
  const Class* last = &owner;
  const Member* found = nullptr;
  for (const Class* next = &owner; next != nullptr && found == nullptr; next = next->parent()) {
    last = next;
    const Member* const own = next->own_member(name);
    if (own != nullptr && (own->field != nullptr) == field) found = own;
  }
  const auto answer = [&](Text& out) {
    if (found == nullptr) out << "None";
    if (found != nullptr && field) out << "Some " << found->field->type;
    if (found != nullptr && !field) out << "Some " << found->method->signature;
  };
  auto rule = judge_.chain();
  for (const Class* next = &owner; next != last->parent(); next = next->parent()) {
    if (next != last) {
      rule.then(field ? Rule::HASFIELD_INHERITANCE : Rule::HASMETHOD_INHERITANCE);
    } else if (found != nullptr) {
      rule.then(field ? Rule::HASFIELD_BASE_SOME : Rule::HASMETHOD_BASE_SOME);
    } else {
      rule.then(field ? Rule::HASFIELD_BASE_NONE : Rule::HASMETHOD_BASE_NONE);
    }
    rule.conclude("{} {}.{} = {}", field ? "hasField" : "hasMethod", next->name(), name, answer);
  }
  return found;
}

}  // namespace soundcheck::oat
