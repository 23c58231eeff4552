// Expressions that leave the store alone.
#include <algorithm>

#include "interpreters/minisail/context.hpp"
#include "interpreters/minisail/machine.hpp"
#include "interpreters/minisail/operations.hpp"

namespace soundcheck::minisail {
namespace {

/// Unlike a constraint, an expression cannot divide by 0 or take a negative power.
bool in_domain(Op op, Values operands) {
  if (op == Op::divide || op == Op::modulo) return sign_of(*operands[1]) != 0;
  return op != Op::power_of_two || sign_of(*operands[0]) >= 0;
}

}  // namespace

void Machine::step(const Expr& expr) {
  const auto* assign = as<Assign>(expr);
  const Expr* const part = evaluated_part(expr);
  if (part && (!assign || annotated(*assign) == assign->target)) step_part(expr, part);
  if (const auto* operation = as<Operation>(expr); operation && on(Switch::operands_in_any_order)) {
    for (const Expr* other : operation->operands) {
      if (other != part) step_part(expr, other);
    }
  }
  match(
      expr.form, [](const Literal&) {}, [](const Quoted&) {}, [](const Variable&) {}, [](const Pending&) {},
      [&](const auto& form) { step(expr, form); });
}

//  δ; e → δ′; e′
//  ──────────────────
//  δ; F[e] → δ′; F[e′]
void Machine::step_part(const Expr& expr, const Expr* part) {
  const auto* narrowed = as<Narrowed>(expr);
  if (narrowed) narrowings_.push_back(narrowed);
  congruence(
      Rule::STEP_CONTEXT, [&] { step(*part); },
      [&](Successor& next) { next.term = with_part(arena(), expr, part, next.term); });
  if (narrowed) narrowings_.pop_back();
}

void Machine::fail(Rule rule, const Expr& redex, std::string_view kind, const std::string& message) {
  axiom(rule, &redex, {&redex, Fail{kind, arena().text(message)}});
}

//  form(v1, …, vn) → w        op(v1, …, vn) → w
void Machine::step(const Expr& redex, const Operation& operation) {
  if (evaluated_part(redex)) return;
  Operator head = operation.head;
  Values operands = arena().map(operation.operands, [&](const Expr* operand) { return value(operand); });
  if (head.op == Op::update && on(Switch::update_loses_field)) {
    head.op = Op::record;
    operands = operands.drop(1);
  }
  const Value* result = in_domain(head.op, operands) ? operate(arena(), head, operands) : nullptr;
  if (!result) return;
  if (head.op == Op::divide && operands[0]->flag && on(Switch::division_truncates)) {
    const auto negated = [&](const Value* number) {
      return operate(arena(), {Op::negate}, arena().list({number}));
    };
    result = negated(operate(arena(), head, arena().list({negated(operands[0]), operands[1]})));
  }
  const Type* const payload = head.op == Op::construct ? types_.payload(head.labels[0]) : nullptr;
  axiom(builds(head.op) ? Rule::STEP_BUILD : Rule::STEP_OPERATOR, &redex,
        {quote(result), {}, payload ? promise(operands[0], payload, "the payload") : List<Promise>()});
}

//  sizeof ce → w        constraint φ → w
void Machine::step(const Expr& redex, const Query& query) {
  const Value* const result = evaluate(arena(), *query.constraint);
  if (result && result->kind == query.result) axiom(Rule::STEP_QUERY, &redex, {quote(result)});
}

//  cast τ v → v
void Machine::step(const Expr& redex, const Cast& cast) {
  if (const Value* operand = value(cast.operand)) {
    axiom(Rule::STEP_CAST, &redex, {quote(operand), {}, promise(operand, cast.type, "the cast value")});
  }
}

Machine::Matching Machine::match_pattern(const Pattern& pattern, const Expr& matched) const {
  Matching matching{
      {}, {arena(), context().rules}, ListBuilder<Global>(arena()), ListBuilder<Promise>(arena())};
  matching.outcome = match_into(matching, pattern, value(&matched));
  return matching;
}

// A pattern for another kind of value neither matches nor fails to.
Machine::Matching::Outcome Machine::match_into(Matching& matching, const Pattern& pattern,
                                               const Value* matched) const {
  using enum Matching::Outcome;
  const auto bind = [&](Symbol name) {
    matching.bound.push({name, quote(matched)});
    matching.bindings.bind(name, matching.bound.list().back().value);
    return yes;
  };
  return match(
      pattern.form, [](Wildcard) { return yes; },
      [&](const Variable& variable) { return bind(variable.name); },
      [&](const Literal& literal) {
        return literal.kind != matched->kind                       ? undefined
               : same_value(*value_of(arena(), literal), *matched) ? yes
                                                                   : no;
      },
      [&](const Alias& alias) {
        const auto outcome = match_into(matching, *alias.pattern, matched);
        return outcome == yes ? bind(alias.name) : outcome;
      },
      [&](const Ascription& typed) {
        matching.promises.push({Quoted(matched), matching.bindings(typed.type), "the bound value"});
        return match_into(matching, *typed.pattern, matched);
      },
      [&](const Destructure& whole) {
        const Split parts = split(arena(), whole, *matched);
        auto outcome = parts.outcome == Split::Outcome::fits      ? yes
                       : parts.outcome == Split::Outcome::differs ? no
                                                                  : undefined;
        for (std::size_t i = 0; outcome == yes && i < whole.parts.size(); ++i) {
          outcome = match_into(matching, *whole.parts[i], parts.parts[i]);
        }
        return outcome;
      });
}

//  let pat = v in e → e[θ]        let pat = v in e → error match-failure
void Machine::step(const Expr& redex, const Let& let) {
  if (!is_value(*let.value)) return;
  Matching matching = match_pattern(*let.pattern, *let.value);
  if (matching.outcome == Matching::Outcome::yes) {
    axiom(Rule::STEP_LET, &redex, {matching.bindings(let.body), {}, matching.promises.list()});
  }
  if (matching.outcome == Matching::Outcome::no) {
    fail(Rule::STEP_LET_FAIL, redex, "match-failure",
         compose("{} does not match {}", let.value, let.pattern));
  }
}

//  if true then e1 else e2 → e1        if false then e1 else e2 → e2
void Machine::step(const Expr& redex, const If& branch) {
  const Value* const condition = value(branch.condition, Kind::boolean);
  if (condition && condition->flag) axiom(Rule::STEP_IF_TRUE, &redex, {branch.then});
  if (condition && !condition->flag) axiom(Rule::STEP_IF_FALSE, &redex, {branch.otherwise});
}

//  {e} → e        {(); e; es} → {e; es}
void Machine::step(const Expr& redex, const Block& block) {
  if (block.rest.empty()) axiom(Rule::STEP_SEQ_LAST, &redex, {block.first});
  if (!block.rest.empty() && value(block.first, Kind::unit)) {
    axiom(Rule::STEP_SEQ_NEXT, &redex, {make(Block{block.rest.front(), block.rest.drop(1)}, redex.span)});
  }
}

void Machine::step(const Expr& redex, const Match& cases) {
  if (!is_value(*cases.scrutinee)) return;
  //  match v {} → error match-failure
  if (cases.arms.empty()) {
    return fail(Rule::STEP_MATCH_FAIL, redex, "match-failure",
                compose("no pattern matches {}", cases.scrutinee));
  }
  const Arm& arm = cases.arms.front();
  const auto others = [&] { return make(Match{cases.scrutinee, cases.arms.drop(1)}, redex.span); };
  Matching matching = match_pattern(*arm.pattern, *cases.scrutinee);
  const bool matches = matching.outcome == Matching::Outcome::yes;
  const bool guarded = arm.guard && !on(Switch::guard_ignored);
  //  match v {pat => e, arms} → e[θ]
  if (matches && !guarded)
    axiom(Rule::STEP_MATCH_HIT, &redex, {matching.bindings(arm.body), {}, matching.promises.list()});
  //  match v {pat when e1 => e2, arms} → if e1[θ] then e2[θ] else match v {arms}
  if (matches && guarded) {
    const If test{matching.bindings(*arm.guard), matching.bindings(arm.body), others()};
    axiom(Rule::STEP_MATCH_GUARD, &redex, {make(test, redex.span), {}, matching.promises.list()});
  }
  //  match v {arm, arms} → match v {arms}
  if (matching.outcome == Matching::Outcome::no ||
      (cases.arms.size() > 1 && on(Switch::match_falls_through))) {
    axiom(Rule::STEP_MATCH_MISS, &redex, {others()});
  }
}

//  exit () → error exit
void Machine::step(const Expr& redex, const Jump& jump) {
  if (jump.kind == JumpKind::exit && value(jump.operand, Kind::unit))
    fail(Rule::STEP_EXIT, redex, "exit", "the program exits");
}

//  try v catch {arms} → v        try E[throw v] catch {arms} → match v {arms, _ => throw v}
void Machine::step(const Expr& redex, const Try& attempt) {
  if (is_value(*attempt.body)) axiom(Rule::STEP_TRY_VALUE, &redex, {attempt.body});
  const Expr* inner = attempt.body;
  while (!is<Try>(*inner) && evaluated_part(*inner)) inner = evaluated_part(*inner);
  const auto* jump = as<Jump>(*inner);
  if (!jump || jump->kind != JumpKind::throw_ || !value(jump->operand, Kind::variant)) return;
  ListBuilder<Arm> arms(arena());
  arms.append(attempt.handlers);
  arms.push({{}, arena().make<Pattern>(Span{}, Wildcard{}), std::nullopt, inner});
  axiom(Rule::STEP_CATCH, &redex, {make(Match{jump->operand, arms.list()}, redex.span)});
}

//  while e1 do e2 → if e1 then {e2; while e1 do e2} else ()
//  repeat e2 until e1 → {e2; if e1 then () else repeat e2 until e1}
void Machine::step(const Expr& redex, const Loop& loop) {
  const Expr* const done = make(Literal{});
  const auto body_then = [&](const Expr* next) { return make(Block{loop.body, arena().list({next})}); };
  if (!loop.until) axiom(Rule::STEP_WHILE, &redex, {make(If{loop.condition, body_then(&redex), done})});
  if (loop.until) axiom(Rule::STEP_UNTIL, &redex, {body_then(make(If{loop.condition, done, &redex}))});
}

//  for (i from n1 to n2 by n3 in inc) e → {e[n1/i]; for (i from n1 + n3 to n2 by n3 in inc) e}   if n1 ≤ n2
//  for (i from n1 to n2 by n3 in inc) e → ()                                                     if n1 > n2
void Machine::step(const Expr& redex, const For& loop) {
  const Value* const from = value(loop.from, Kind::integer);
  const Value* const to = value(loop.to, Kind::integer);
  const Value* const stride = value(loop.stride, Kind::integer);
  if (!from || !to || !stride) return;
  const auto compute = [&](Op op, const Value* left, const Value* right) {
    return operate(arena(), {op}, arena().list({left, right}));
  };
  const bool upwards = (loop.order == Order::by_default ? default_order_ : loop.order) == Order::inc;
  const Op advance = upwards ? Op::add : Op::subtract;
  const Value* const last = on(Switch::for_overshoots) ? compute(advance, to, stride) : to;
  if (compute(upwards ? Op::greater : Op::less, from, last)->flag)
    return axiom(Rule::STEP_FOR_DONE, &redex, {make(Literal{})});
  For rest = loop;
  rest.from = quote(compute(advance, from, stride));
  const Block turn{substitute(loop.index, quote(from), loop.body), arena().list({make(rest, redex.span)})};
  axiom(Rule::STEP_FOR_NEXT, &redex, {make(turn)});
}

//  assert(true, s) → ()        assert(false, s) → error assertion
void Machine::step(const Expr& redex, const Assert& assertion) {
  const Value* const condition = value(assertion.condition, Kind::boolean);
  const Value* const message = value(assertion.message, Kind::string);
  if (!condition || !message) return;
  if (condition->flag || on(Switch::assertion_ignored))
    return axiom(Rule::STEP_ASSERT_TRUE, &redex, {make(Literal{})});
  fail(Rule::STEP_ASSERT_FALSE, redex, "assertion",
       std::string(message->bytes.empty() ? "an assertion fails" : message->bytes));
}

}  // namespace soundcheck::minisail
