// Θ; Γ ⊢ pat ⇐ τ ⇝ x; γ, and the arms and bindings that use it. τ is the type of the matched value's name x.
#include <algorithm>

#include "checkers/minisail/checker.hpp"
#include "interpreters/minisail/operations.hpp"

namespace soundcheck::minisail {
namespace {

Rule pattern_rule(Op sequence) {
  switch (sequence) {
    case Op::vector: return Rule::CHECK_PATM_VECTOR;
    case Op::concat: return Rule::CHECK_PATM_VEC_CONCAT;
    case Op::list: return Rule::CHECK_PATM_LIST;
    case Op::cons: return Rule::CHECK_PATM_CONS;
    default: return Rule::CHECK_PATM_STRING_APPEND;
  }
}

}  // namespace

void Checker::check_pattern(const Pattern& pattern, const Term* name) {
  Allowance::refund(work_per_phrase);
  std::visit([&](const auto& form) { check_form(pattern, form, name); }, pattern.form);
}

//  Θ; Γ ⊢ pat ⇐ b ⇝ x; γ1    Θ; Γ, γ1 ⊢ pats ⇐ bs ⇝ γ2; xs
//  ────────────────────────────────────────────────────────
//  Θ; Γ ⊢ pat pats ⇐ b bs ⇝ γ1, γ2; x xs
void Checker::check_patterns(List<const Pattern*> patterns, Terms names) {
  auto rule = judge_->chain();
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    rule.then(Rule::CHECK_PATMS_CONS, patterns[i]->span);
    rule.conclude("{} … ⇐ {} …", patterns[i], names[i]->base);
    check_pattern(*patterns[i], names[i]);
  }
  rule.then(Rule::CHECK_PATMS_NIL);
  rule.conclude("ε ⇐ ε");
}

//  Θ; Γ ⊢ _ ⇐ τ ⇝ x; ε
void Checker::check_form(const Pattern& pattern, Wildcard, const Term* name) {
  apply(Rule::CHECK_PATM_WILD, pattern.span).conclude("_ ⇐ {}", name->base);
}

//  Θ; Γ ⊢ id ⇐ {z : b | φ} ⇝ x; id : b[x = id]
void Checker::check_form(const Pattern& pattern, const Variable& variable, const Term* name) {
  apply(Rule::CHECK_PATM_ID, pattern.span).conclude("{} ⇐ {}", pattern, name->base);
  bind(variable.name, name);
}

void Checker::bind(Symbol variable, const Term* name) {
  const Term* const own = is<Constant>(*name) ? name : logic_.variable(variable, name->base);
  facts_.describe(own, logic_.test(Op::equal, {own, name}));
  names_.bind(variable, {own});
}

//  Θ; Γ ⊢ lit ⇐ {z : b | φ} ⇝ x1; x2 : b[x1 = lit]
void Checker::check_form(const Pattern& pattern, const Literal& literal, const Term* name) {
  auto rule = apply(Rule::CHECK_PATM_LIT, pattern.span);
  if (rule.require("base", has_base(name, literal.kind), "expected a pattern for {}, found {}", name->base,
                   literal)) {
    facts_.assume(
        logic_.test(Op::equal, {name, logic_.constant(value_of(arena(), literal), primitive(literal.kind))}));
  }
  rule.conclude("{} ⇐ {}", pattern, name->base);
}

//  Θ; Γ ⊢ pat ⇐ τ ⇝ x; γ
//  ───────────────────────────────────────────
//  Θ; Γ ⊢ pat as id ⇐ τ ⇝ x; γ, id : b[x = id]
void Checker::check_form(const Pattern& pattern, const Alias& alias, const Term* name) {
  auto rule = apply(Rule::CHECK_PATM_AS, pattern.span);
  check_pattern(*alias.pattern, name);
  bind(alias.name, name);
  rule.conclude("{} ⇐ {}", pattern, name->base);
}

//  Θ; Γ ⊢ pat ⇐ τ1 ⇝ x; γ    Θ; Γ, γ ⊢ τ2 ≲ τ1
//  ───────────────────────────────────────────
//  Θ; Γ ⊢ (τ1) pat ⇐ τ2 ⇝ x; γ
void Checker::check_form(const Pattern& pattern, const Ascription& typed, const Term* name) {
  auto rule = judge_->chain();
  if (typed.postfix) {
    rule.then(Rule::CHECK_PATM_AS_TYP, pattern.span);
    rule.conclude("{} ⇐ {}", pattern, name->base);
  }
  rule.then(Rule::CHECK_PATM_TYP, pattern.span);
  rule.conclude("({}) {} ⇐ {}", typed.type, typed.pattern, name->base);
  const Refinement annotation = well_formed(*typed.type);
  check_pattern(*typed.pattern, name);
  if (!on(Switch::pattern_subtyping_reversed)) return void(subtype(name, annotation, pattern.span));
  const auto* atom = as<Atom>(*name);
  subtype(annotation,
          atom ? Refinement{name->base, name, atom->fact ? atom->fact : truth(true)} : logic_.singleton(name),
          pattern.span);
}

// Names the parts of a value that has this form. A constant's parts are constants.
Terms Checker::take_apart(const Destructure& whole, const Term* name, List<Refinement> parts) {
  const auto* closed = as<Constant>(*name);
  const Split known = closed ? split(arena(), whole, *closed->value) : Split{Split::Outcome::undefined};
  if (known.outcome == Split::Outcome::differs) facts_.assume(truth(false));
  std::size_t next = 0;
  const Terms names = arena().map(parts, [&](const Refinement& part) {
    if (known.outcome == Split::Outcome::fits) return logic_.constant(known.parts[next++], part.base);
    return introduce(whole.head.labels.empty() ? Symbol() : whole.head.labels[0], part);
  });
  if (known.outcome == Split::Outcome::undefined &&
      (whole.head.op != Op::construct || !on(Switch::payload_not_tied))) {
    facts_.assume(logic_.test(Op::equal, {name, logic_.apply(whole.head, names, name->base)}));
  }
  return names;
}

//  γ1 = x1 … xn[x = form(x1, …, xn)]    Θ; Γ, γ1 ⊢ pat1 … patn ⇐ b1 … bn ⇝ γ2; x1 … xn
//  ───────────────────────────────────────────────────────────────────────────────────
//  Θ; Γ ⊢ form(pat1, …, patn) ⇐ τ ⇝ x; γ1, γ2            for vectors, lists and strings
void Checker::check_form(const Pattern& pattern, const Destructure& whole, const Term* name) {
  const Op op = whole.head.op;
  if (op == Op::construct) return check_constructor(pattern, whole, name);
  if (op == Op::tuple) return check_tuple(pattern, whole, name);
  auto rule = apply(pattern_rule(op), pattern.span);
  const Base* const element = logic_.unknown();
  const Base* const sequence =
      op == Op::append ? primitive(Kind::string)
      : op == Op::list || op == Op::cons
          ? logic_.compound(Base::Form::list, arena().list({element}))
          : logic_.compound(Base::Form::vector, arena().list({logic_.unknown(), element}));
  if (!rule.require("shape", logic_.unify(name->base, sequence), "expected a pattern for {}, found {}",
                    name->base, pattern)) {
    name = logic_.fresh({}, sequence);
  }
  const bool splits = op == Op::concat || op == Op::append;
  if (splits) {
    const auto flexible = std::count_if(whole.parts.begin(), whole.parts.end(),
                                        [](const Pattern* part) { return !fixed_length(*part); });
    rule.require("lengths", flexible <= 1, "expected at most one part of no fixed length, found {}",
                 flexible);
  }
  const auto parts = arena().map(whole.parts, [&](const Pattern* const& part) {
    return Refinement{splits || (op == Op::cons && &part != whole.parts.begin()) ? sequence : element};
  });
  check_patterns(whole.parts, take_apart(whole, name, parts));
  rule.conclude("{} ⇐ {}", pattern, name->base);
}

//  Θ(C) = τ1, {z : b | φ}    Θ; Γ, x2 : b[φ[x2/z] ∧ x = C x2] ⊢ pat ⇐ {z : b | φ} ⇝ x2; γ    Θ; Γ ⊢ τ2 ≲ τ1
//  ────────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Γ ⊢ C(pat) ⇐ τ2 ⇝ x; x2 : b[φ[x2/z] ∧ x = C x2], γ
void Checker::check_constructor(const Pattern& pattern, const Destructure& whole, const Term* name) {
  const Pattern& inner = *whole.parts[0];
  const bool several = is<Destructure>(inner) && as<Destructure>(inner)->head.op == Op::tuple;
  auto rule = apply(several ? Rule::CHECK_PATM_CTOR : Rule::CHECK_PATM_CTOR_SINGLE, pattern.span);
  rule.conclude("{} ⇐ {}", pattern, name->base);
  const Member* const constructor = find_constructor(whole.head.labels[0]);
  if (!rule.require("declared", constructor != nullptr, "no constructor {} has been declared",
                    whole.head.labels[0])) {
    return check_pattern(inner, anything());
  }
  const auto [base, payload] = instantiate(*constructor);
  const Term* const matched = logic_.unify(name->base, base) ? name : logic_.fresh({}, base);
  check_pattern(inner, take_apart(whole, matched, arena().list({payload}))[0]);
  subtype(name, {base}, pattern.span);
}

//  γ1 names the projections of x    Θ; Γ, γ1 ⊢ pat1 … patn ⇐ b1 … bn ⇝ γ2; x1 … xn
//  ───────────────────────────────────────────────────────────────────────────────
//  Θ; Γ ⊢ (pat1, …, patn) ⇐ {z : (b1, …, bn) | φ} ⇝ x; γ1, γ2
void Checker::check_tuple(const Pattern& pattern, const Destructure& whole, const Term* name) {
  auto rule = apply(Rule::CHECK_PATM_TUPLE, pattern.span);
  check_patterns(whole.parts, require_tuple(rule, name, whole.parts.size()));
  rule.conclude("{} ⇐ {}", pattern, name->base);
}

Terms Checker::require_tuple(Application& rule, const Term* name, std::size_t parts) {
  ListBuilder<const Base*> bases(arena());
  while (bases.size() < parts) bases.push(logic_.unknown());
  const Base* const tuple = logic_.compound(Base::Form::tuple, bases.list());
  if (!rule.require("shape", logic_.unify(tuple, name->base), "expected a tuple of {} parts, found {}", parts,
                    name->base)) {
    name = logic_.fresh({}, tuple);
  }
  std::size_t next = 0;
  return arena().map(bases.list(), [&](const Base*) { return logic_.part(name, next++); });
}

//  Θ; Γ ⊢ pat ⇐ τ1 ⇝ x; γ    Θ; Φ; Γ, γ; Δ ⊢ e1 ⇒ bool ⇝ x′; γ2    Θ; Φ; Γ, γ, γ2, x′ = true; Δ ⊢ e2 ⇐ τ2
//  ───────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ pat when e1 => e2 ⇐ τ1, τ2                 and the same without a guard
void Checker::check_arm(const Arm& arm, const Term* name, const Refinement& goal) {
  auto rule = apply(arm.guard ? Rule::CHECK_PEXP_WHEN : Rule::CHECK_PEXP_EXP, arm.span);
  const auto names = names_.block();
  const std::size_t outer = facts_.size();
  check_pattern(*arm.pattern, name);
  if (arm.guard) {
    const Term* const guard = infer(**arm.guard);
    const bool is_bool = rule.require_at((*arm.guard)->span, "guard", has_base(guard, Kind::boolean),
                                         "expected bool as a guard, found {}", guard->base);
    if (is_bool && !on(Switch::guard_not_assumed)) facts_.assume(guard);
  }
  check(*arm.body, goal);
  if (!on(Switch::arm_facts_leak)) facts_.truncate(outer);
  rule.conclude("{} ⇐ {}, {}", arm, name->base, goal);
}

void Checker::check_binding(const Pattern& pattern, const Expr& value) {
  const auto* typed = as<Ascription>(pattern);
  const bool checked = typed && !typed->postfix;
  auto rule = apply(checked ? Rule::LETBIND_CHECK : Rule::LETBIND_INFER, pattern.span);
  rule.conclude("let {} = {}", pattern, value);
  require_fresh(rule, pattern);
  //  Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ1    Θ; Γ, γ1 ⊢ pat ⇐ τ ⇝ x; γ2    the variables of pat are not in Γ
  //  ──────────────────────────────────────────────────────────────────────────────────────────────
  //  Θ; Φ; Γ; Δ ⊢ let pat = e ⇝ γ1, γ2
  if (!checked) return check_pattern(pattern, infer(value));
  //  Θ; Φ; Γ; Δ ⊢ e ⇐ τ    Θ; Γ, x : τ ⊢ pat ⇐ τ ⇝ x; γ    the variables of pat are not in Γ
  //  ───────────────────────────────────────────────────────────────────────────────────────
  //  Θ; Φ; Γ; Δ ⊢ let (τ) pat = e ⇝ x : τ, γ
  const Refinement type = well_formed(*typed->type);
  const std::size_t visible = first_visible_mutable_;
  if (on(Switch::annotated_let_hides_mutables)) first_visible_mutable_ = names_.size();
  check(value, type);
  first_visible_mutable_ = visible;
  check_pattern(*typed->pattern,
                introduce({}, on(Switch::annotated_let_forgets_constraint) ? Refinement{type.base} : type));
}

void Checker::require_fresh(Application& rule, const Pattern& pattern) {
  const auto fresh = [&](Symbol name) {
    const Binding* const bound = names_.find(name);
    rule.require_at(pattern.span, "fresh", !bound || !bound->name,
                    "{} is bound already, and let does not shadow", name);
  };
  match(
      pattern.form, [&](const Variable& variable) { fresh(variable.name); },
      [&](const Alias& alias) {
        require_fresh(rule, *alias.pattern);
        fresh(alias.name);
      },
      [&](const Ascription& typed) { require_fresh(rule, *typed.pattern); },
      [&](const Destructure& whole) {
        for (const Pattern* part : whole.parts) require_fresh(rule, *part);
      },
      [](const auto&) {});
}

}  // namespace soundcheck::minisail
