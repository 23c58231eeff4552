// Calls and whole programs.
#include "interpreters/minisail/machine.hpp"

#include <algorithm>

#include "interpreters/minisail/context.hpp"
#include "interpreters/minisail/operations.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::minisail {
namespace {

// Work on large values counts against the heap limit, at this rate, beyond what any step may do.
constexpr std::uint64_t heap_bytes_per_unit = 4;
constexpr std::int64_t usual_step_work = 64;
constexpr std::int64_t most_step_work = std::int64_t{1} << 23U;

}  // namespace

Machine::Machine(const Specification& program, const RunContext& context)
    : Stepper(context),
      waiting_(program.definitions),
      default_order_(default_order(program)),
      globals_(context.arena, context.rules),
      types_(context.rules),
      work_(static_cast<std::int64_t>(context.limits.heap / heap_bytes_per_unit)) {
  if (!has_main(program)) throw InputError("there is nothing to run: the program defines no function main");
  stack_.push_back({quote(unit_value())});
}

Status Machine::status() const {
  if (std::holds_alternative<Fail>(last_step_.effect)) return Status::error;
  return main_called_ && stack_.size() == 1 && is_value(*stack_[0].term) ? Status::value : Status::running;
}

void Machine::show(Text& out) const {
  if (const auto* error = std::get_if<Fail>(&last_step_.effect)) {
    out << "error " << error->kind;
    return;
  }
  if (stack_.size() > 1) {
    out << stack_.back().function << " at depth " << stack_.size() - 1 << ": ";
  } else if (!main_called_ && !initialising_) {
    waiting_.empty() ? out << "(all defined)" : out << waiting_.front();
    return;
  }
  out << stack_.back().term;
  constexpr std::size_t shown = 8;
  for (std::size_t i = store_.size() - std::min(store_.size(), shown); i < store_.size(); ++i) {
    out << " ┃ " << store_[i].name << '@' << i << " ↦ " << store_[i].value.value();
  }
}

void Machine::describe(RunResult& result) const {
  if (const auto* error = std::get_if<Fail>(&last_step_.effect)) {
    result.error_kind = error->kind;
    result.error_message = error->message;
  } else if (status() == Status::value) {
    Text out = Text::phrase(context().limits.output);
    result.value = (out << value(stack_[0].term)).str();
  }
}

bool Machine::same_as(const Machine& other) const {
  return same_tree(stack_, other.stack_) && same_tree(store_, other.store_) &&
         same_tree(last_step_, other.last_step_);
}

const Value* Machine::value(const Expr* expr) const {
  if (const auto* quoted = as<Quoted>(*expr)) return quoted->value();
  const auto* literal = as<Literal>(*expr);
  return literal ? value_of(arena(), *literal) : nullptr;
}

const Value* Machine::value(const Expr* expr, Kind kind) const {
  const Value* const found = value(expr);
  return found && found->kind == kind ? found : nullptr;
}

const Expr* Machine::substitute(Symbol name, const Expr* replacement, const Expr* body) const {
  Substitution substitution(arena(), context().rules);
  substitution.bind(name, replacement);
  return substitution(body);
}

void Machine::try_rules() {
  if (status() == Status::error) return;
  const Expr& term = *stack_.back().term;
  narrowings_.clear();
  work_ += usual_step_work;
  try {
    const Allowance allowance(most_step_work, work_);
    step(term);
    step_escape(term);
    //  K, E[pending τ]; v → K; E[v]
    if (is_value(term) && stack_.size() > 1) resume(Rule::STEP_RESULT, &term, quote(value(&term)));
    if (is_value(term) && stack_.size() == 1) step_program();
  } catch (const TooLarge&) {
    reach(Limit::heap);
  }
}

void Machine::become(const Successor& next) {
  last_step_ = next;
  if (std::holds_alternative<Leave>(next.effect)) stack_.pop_back();
  stack_.back().term = next.term;
  match(
      next.effect,
      [&](const Write& write) {
        write.cell < store_.size() ? void(store_[write.cell] = write.slot) : store_.push_back(write.slot);
      },
      [&](const Enter& enter) { stack_.push_back(enter.callee); },
      [&](const Export& exported) {
        if (exported.slot) store_.push_back(*exported.slot);
        for (const auto& [name, bound] : exported.globals) globals_.bind(name, bound);
        initialising_ = nullptr;
      },
      [&](const Load& next_one) {
        next_one.definition ? load(*next_one.definition) : void(main_called_ = true);
      },
      [](const auto&) {});
}

// ── Calls ──

//  x : b[φ] -> τ is the first signature of f that admits v, or the last
//  ─────────────────────────────────────────────────────────────────────
//  K; E[f v] → K, E[pending τ[v/x]]; match v {its clauses}
void Machine::step(const Expr& redex, const Call& call) {
  const Function* const function = callee(call);
  if (!function) return;
  //  K; E[f v] → error undefined-function    if that signature has no clause
  if (function->clauses.size() == 0) {
    return fail(Rule::STEP_CALL_UNDEFINED, redex, "undefined-function",
                compose("{} is called, but no clause of it has been defined", function->name));
  }
  if (stack_.size() > context().limits.depth) return reach(Limit::depth);
  const Type* const result = result_type(*function, call.argument);
  const Activation body{make(Match{call.argument, function->clauses.list()}), result, function->name};
  const Type* const domain = arena().make<Type>(Span{}, function->signature.parameter);
  axiom(Rule::STEP_CALL, &redex,
        {make(Pending{result}), Enter{body}, promise(value(call.argument), domain, "the argument")});
}

const Machine::Function* Machine::callee(const Call& call) const {
  const auto found = functions_.find(call.function);
  if (!is_value(*call.argument) || found == functions_.end() || found->second.empty()) return nullptr;
  const auto admits = [&](const Function* function) {
    return on(Switch::overload_takes_first) ||
           types_.admits(arena(), {{}, function->signature.parameter}, *value(call.argument));
  };
  return *std::find_if(found->second.begin(), found->second.end() - 1, admits);
}

const Type* Machine::result_type(const Function& function, const Expr* argument) const {
  Substitution substitution(arena(), context().rules);
  substitution.bind(function.signature.parameter.binder, argument);
  return substitution(function.signature.result);
}

void Machine::step_escape(const Expr& term) {
  const auto [redex, under_try] = focus_of(term);
  const auto* jump = as<Jump>(*redex);
  if (!jump) return;
  const bool in_call = stack_.size() > 1;
  //  K, E[pending τ]; E′[return v] → K; E[v]
  if (jump->kind == JumpKind::return_ && in_call && !(under_try && on(Switch::return_stops_at_try))) {
    resume(Rule::STEP_RETURN, redex, quote(value(jump->operand)));
  }
  const bool thrown = jump->kind == JumpKind::throw_ && !under_try && value(jump->operand, Kind::variant);
  //  K, E[pending τ]; E′[throw v] → K; E[cast τ (throw v)]
  if (thrown && in_call && !on(Switch::no_unwinding))
    resume(Rule::STEP_UNWIND, redex, make(Cast{stack_.back().result, redex}));
  //  ε; E[throw v] → error uncaught
  if (thrown && !in_call)
    fail(Rule::STEP_UNCAUGHT, *redex, "uncaught", compose("nothing catches {}", jump->operand));
}

void Machine::resume(Rule rule, const Expr* redex, const Expr* answer) {
  const Expr& caller = *stack_[stack_.size() - 2].term;
  if (!is<Pending>(*focus_of(caller).redex)) return;
  const auto promises =
      is_value(*answer) ? promise(value(answer), stack_.back().result, "the result") : List<Promise>();
  axiom(rule, redex, {with_focus(arena(), caller, answer), Leave{}, promises});
}

// ── Programs ──

void Machine::step_program() {
  if (initialising_) return step_initialised(*initialising_, *stack_[0].term);
  //  def defs → def is entered, or its initialiser starts; defs
  if (!waiting_.empty()) {
    const Definition* const closed = arena().make<Definition>(globals_(waiting_.front()));
    const Expr* initialiser = quote(unit_value());
    if (const auto* let = as<LetDef>(*closed)) initialiser = let->value;
    if (const auto* declared = as<RegisterDef>(*closed)) {
      const Value* const zero = declared->value ? nullptr : types_.zero(arena(), *declared->type);
      if (!declared->value && !zero) return;
      initialiser = make(Cast{declared->type, zero ? quote(zero) : *declared->value});
    }
    axiom(Rule::STEP_DEFINITION, &waiting_.front(), {initialiser, Load{closed}});
  }
  //  ε → main ()
  if (waiting_.empty() && !main_called_) {
    axiom(Rule::STEP_MAIN, nullptr, {make(Call{Symbol("main"), quote(unit_value())}), Load{}});
  }
}

void Machine::step_initialised(const Definition& definition, const Expr& result) {
  const Expr* const done = quote(unit_value());
  //  δ; register τ u = v defs → δ, ℓ : τ ↦ v; defs[ℓ/u]
  if (const auto* declared = as<RegisterDef>(definition)) {
    const Global cell{declared->name, make(Cell{declared->name, store_.size()})};
    const Slot slot{declared->name, declared->type, Quoted(value(&result)), true};
    return axiom(Rule::STEP_REGISTER, &result, {done, Export{arena().list({cell}), slot}});
  }
  //  let pat = v defs → defs[θ]
  const Pattern& pattern = *as<LetDef>(definition)->pattern;
  const Matching matching = match_pattern(pattern, result);
  if (matching.outcome == Matching::Outcome::yes) {
    axiom(Rule::STEP_GLOBAL, &result, {done, Export{matching.bound.list()}, matching.promises.list()});
  }
  if (matching.outcome == Matching::Outcome::no) {
    fail(Rule::STEP_LET_FAIL, result, "match-failure", compose("{} does not match {}", result, pattern));
  }
}

void Machine::load(const Definition& definition) {
  waiting_ = waiting_.drop(1);
  entered_.push_back(&definition);
  match(
      definition.form, [&](const ValSpec& val) { declare(val.name, val.signature); },
      [&](const FunctionDef& function) {
        if (function.annotation && !functions_.contains(function.name))
          declare(function.name, *function.annotation);
        add_clauses(function.name, function.clauses);
      },
      [&](const ScatteredFunction& function) {
        if (function.annotation) declare(function.name, *function.annotation);
      },
      [&](const FunctionClause& clause) { add_clauses(clause.name, {&clause.clause, 1}); },
      [&](const OverloadDef& names) { overload(names); },
      [&](const TypeDef& defined) { types_.define(defined); },
      [&](const ScatteredUnion& scattered) { types_.define(scattered.empty); },
      [&](const UnionClause& clause) { types_.extend(clause); },
      [&](const LetDef&) { initialising_ = &definition; },
      [&](const RegisterDef&) { initialising_ = &definition; }, [](const DefaultOrder&) {},
      [](const End&) {});
}

void Machine::declare(Symbol name, const Signature& signature) {
  functions_[name] = {new (arena().allocate<Function>(1))
                          Function{name, signature, ListBuilder<Arm>(arena())}};
}

void Machine::add_clauses(Symbol name, List<Arm> clauses) {
  const auto found = functions_.find(name);
  if (found == functions_.end() || found->second.empty() || found->second[0]->name != name) return;
  found->second[0]->clauses.append(clauses);
}

void Machine::overload(const OverloadDef& overload) {
  std::vector<Function*>& candidates = functions_[overload.name];
  for (const Symbol name : overload.functions) {
    if (name == overload.name || !functions_.contains(name)) continue;
    for (Function* function : functions_.at(name)) {
      if (std::find(candidates.begin(), candidates.end(), function) == candidates.end())
        candidates.push_back(function);
    }
  }
}

}  // namespace soundcheck::minisail
