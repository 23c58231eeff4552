// Whole programs, globals, and the ways to define a function.
#include <algorithm>

#include "properties/minisail/arrangement.hpp"
#include "properties/minisail/builder.hpp"
#include "properties/minisail/generator.hpp"

namespace soundcheck::minisail {
namespace {

bool has_set(const Goal* goal) {
  return goal->anywhere([](const Goal& part) {
    return !part.set.empty() || (part.declared && std::any_of(part.declared->members.begin(),
                                                              part.declared->members.end(), has_set));
  });
}

}  // namespace

const Specification* generate(Choices& choices, Arena& arena) { return Builder(choices, arena).program(); }

const Specification* Builder::program() {
  const unsigned size = choices_.size() * 3 / 4 + 5;
  order_ = choices_.chance(1, 2) ? Order::dec : Order::inc;
  lot_ = choices_.below(24);
  studious_ = choices_.chance(7, 10);
  opacity_ = choices_.pick(std::array{0U, 0U, 0U, 1U, 3U});
  for (std::size_t left = choices_.choose({8, 4, 1}); left > 0; --left)
    choices_.chance(1, 2) ? declare_register(global_goal(), size / 5) : global_let(size / 5);
  define_main(size);
  definitions_ = arranged(definitions_, global_names_, choices_);
  grow_unions();
  if (choices_.fault(Fault::redefinition)) redefine();
  return arena().make<Specification>(arena().list(definitions_));
}

void Builder::global_let(unsigned size) {
  const Override frame(frame_, {});
  const Goal* const goal = any_goal();
  const bool annotated = choices_.chance(1, 3);
  const Symbol name = upcoming(global_name('g'));
  Built value = expr(goal, size + 1, annotated ? Place::initialiser : Place::free);
  if (annotated) value.type = goal;
  const Override global(frame_.global, true);
  const Pattern* bound = let_pattern(value, name);
  if (annotated) bound = make<Pattern>(Ascription{type(goal), bound});
  emit(LetDef{bound, value.expr});
  export_locals();
}

// An initialiser runs before the code that was being built when it was needed.
void Builder::declare_register(const Goal* goal, unsigned size) {
  const Override frame(frame_, {});
  const Override live(live_, true);
  const Override catching(catching_, false);
  const Override flight(flight_, {});
  const Symbol name = upcoming(global_name('r'));
  const Value* const first = zero(goal);
  // The zero of a finite set that is a part depends on how the whole is written.
  const bool settled = !floating(goal) && (goal->kind == Kind::integer || !has_set(goal));
  const bool zeroed = settled && admits(goal, *first) ? choices_.chance(1, 2) : fault(Fault::no_zero);
  const Built value = zeroed ? Built{nullptr, first, goal} : expr(goal, size + 1, Place::initialiser);
  emit(RegisterDef{type(goal), name, zeroed ? std::nullopt : std::optional(value.expr)});
  bind(name, goal, value.value, Access::registered);
  export_locals();
}

void Builder::export_locals() {
  for (Binding variable : frame_.locals) {
    variable.global = true;
    globals_.push_back(variable);
  }
}

void Builder::define(Symbol name, const Signature& declared, List<Arm> clauses, const Signature* annotation) {
  const bool scattered = clauses.empty() || (!annotation && choices_.chance(1, 4));
  const bool has_val = annotation || !choices_.chance(1, 2);
  std::optional<Signature> written;
  if (annotation || !has_val || (!scattered && choices_.chance(1, 5)))
    written = annotation ? *annotation : declared;
  if (has_val) emit(ValSpec{name, declared});
  // Clauses can be added to any function.
  const std::size_t together = scattered ? 0 : !annotation && choices_.chance(1, 8) ? 1 : clauses.size();
  scattered ? emit(ScatteredFunction{name, written})
            : emit(FunctionDef{name, written, clauses.take(together)});
  for (const Arm& clause : clauses.drop(together)) emit(FunctionClause{name, clause});
  if (scattered && choices_.chance(3, 4)) emit(End{name});
}

void Builder::define_main(unsigned size) {
  const Symbol name = global_names_.emplace_back("main");
  const Goal* const result = any_goal();
  const Goal* const units = simple(Kind::unit);
  Signature declared = signature({units, result, unit_value()});
  frame_.result = result;
  Source source = Source::count;
  const Expr* whole = nullptr;
  for (int kind = 0; studious_ && live_ && kind < studies && !whole; ++kind) {
    if (!choices_.fault(member_of(Fault::study, kind))) continue;
    const Built last = literal(result);
    whole = after(study(), last).expr;
  }
  if (!whole) whole = control(result, size, source).expr;
  const List<Arm> clauses = arena().list({Arm{{}, make<Pattern>(Wildcard{}), std::nullopt, whole}});
  if (lot_ % 3 != 0 || !choices_.fault(Fault::main_signature)) return define(name, declared, clauses);
  switch (choices_.below(4)) {
    case 0: return emit(FunctionDef{name, std::nullopt, clauses});
    case 1: return emit(FunctionClause{name, clauses[0]});
    case 2: declared.parameter.constraint = truth(false); break;
    default: declared.parameter.base = type(nearby(units));
  }
  define(name, declared, clauses);
}

// A name that the program has used is declared again, with a nearby meaning.
void Builder::redefine() {
  const Override frame(frame_, {});
  const Override dead(live_, false);
  const auto changed = [&](const Declared& declared, bool renamed) {
    const std::size_t kept = choices_.below(declared.members.size());
    std::size_t next = 0;
    return arena().map(declared.written, [&](const Labelled& member) {
      const std::size_t i = next++;
      const Goal* const old = declared.members[i];
      if (i != kept)
        return Labelled{renamed ? global_name(declared.record ? 'm' : 'C') : member.label,
                        restated(declared, i)};
      return Labelled{member.label, type(generic(old) ? simple(Kind::unit) : nearby(old))};
    });
  };
  switch (
      choices_.choose({1, functions_.empty() ? 0U : 4U, unions_.empty() ? 0U : 6U, records_.empty() ? 0U : 4U,
                       abbreviations_.empty() ? 0U : 3U, order_declared_ ? 1U : 0U})) {
    case 0: return emit(OverloadDef{Symbol("main"), arena().list({global_name('f')})});
    case 1: {
      const Callable old = choices_.pick(functions_);
      const Goal* const result = generic(old.result) ? simple(Kind::unit) : nearby(old.result);
      const auto clauses =
          arena().list({Arm{{}, make<Pattern>(Wildcard{}), std::nullopt, literal(result).expr}});
      if (choices_.chance(1, 4)) return emit(FunctionDef{old.name, std::nullopt, clauses});
      return define(old.name, signature({old.domain, result, nullptr}), clauses);
    }
    case 2: {
      Declared again = *choices_.pick(unions_);
      const bool renamed = choices_.chance(2, 3);
      again.written = changed(again, renamed);
      if (renamed) again.name = global_name('t');
      return emit_union(again);
    }
    case 3: {
      const Declared& old = *choices_.pick(records_);
      const Symbol name = choices_.chance(1, 2) ? old.name : global_name('t');
      return emit(TypeDef{name, {}, {}, make<Type>(RecordType{changed(old, true)})});
    }
    case 4:
      return emit(
          TypeDef{choices_.pick(abbreviations_).name, {}, {}, make<Type>(Primitive{Kind::undefined})});
    default: return emit(DefaultOrder{order_ == Order::inc ? Order::dec : Order::inc});
  }
}

}  // namespace soundcheck::minisail
