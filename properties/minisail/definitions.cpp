// Whole programs. A function is defined when a call needs one with that result.
#include "properties/minisail/builder.hpp"
#include "properties/minisail/generator.hpp"

namespace soundcheck::minisail {

const Specification* generate(Choices& choices, Arena& arena) { return Builder(choices, arena).program(); }

const Specification* Builder::program() {
  const unsigned size = choices_.size() + 2;
  for (std::size_t count = choices_.choose({5, 3, 1}); count > 0; --count) global(size / 4 + 1);
  result_ = goal();
  const Signature signature{refined(Symbol("u"), {Sort::unit}), type(*result_)};
  const List<Arm> clauses = arena_.list({arm(make<Pattern>(Wildcard{}), control(Goal(*result_), size))});
  const Symbol main("main");
  const std::uint32_t slip = choices_.below(6);  // Which of the slips below a near miss would make.
  if (!choices_.fault(Fault::unsigned_main)) {
    define(main, signature, clauses);
  } else if (slip < 3) {
    emit(FunctionDef{main, std::nullopt, clauses});
  } else {
    emit(FunctionClause{main, clauses[0]});
  }
  if (choices_.fault(Fault::redefinition)) redefine(slip % 3);
  if (choices_.fault(Fault::needless_rule)) {
    switch (slip % 3) {
      case 0: emit(FunctionDef{main, std::nullopt, clauses}); break;
      case 1: emit(OverloadDef{main, arena_.list({fresh('q')})}); break;
      default: need(Library::order); emit(DefaultOrder{Order::inc});
    }
  }
  types_.append(definitions_.list());
  return arena_.make<Specification>(types_.list());
}

void Builder::global(unsigned size) {
  const Goal declared = goal();
  if (choices_.chance(1, 2)) {
    const Expr* value = expr(declared, size + 2);
    if (choices_.fault(Fault::stray_return))
      value = node(Cast{type(declared), node(Jump{JumpKind::return_, value})});
    emit(LetDef{total_pattern(declared, false), value});
  } else {
    const auto has_zero = [](const Range& range) { return !range.anchor && range.nearest(0) == 0; };
    const bool zeroed = has_zero(declared.range) && has_zero(declared.second) && choices_.chance(2, 3);
    const Symbol name = fresh('r');
    if (choices_.fault(Fault::no_zero))
      emit(RegisterDef{make<Type>(RegisterType{type(declared)}), fresh('r'), std::nullopt});
    emit(RegisterDef{type(declared), name,
                     zeroed ? std::nullopt : std::optional(expr(declared, size, Mode::check))});
    learn(name, declared, Access::registered);
  }
  globals_ = facts_;
}

// A name that the program uses is declared again, with another meaning.
void Builder::redefine(std::uint32_t how) {
  const Symbol other = fresh('t');
  const auto boolean_payload = [&](std::string_view constructor) {
    return Labelled{Symbol(constructor), base(Sort::boolean)};
  };
  switch (how) {
    case 0: {
      const Symbol name = functions_.empty() ? Symbol("main") : choices_.pick(functions_).name;
      emit(ValSpec{name, {refined(Symbol("x"), {Sort::unit}), base(Sort::bit)}});
      return emit(FunctionDef{name, std::nullopt,
                              arena_.list({arm(make<Pattern>(Wildcard{}), literal({Sort::bit}))})});
    }
    case 1:
      return emit(TypeDef{
          other,
          {},
          {},
          make<Type>(UnionType{{}, arena_.list({boolean_payload("Line"), boolean_payload("Some")})})});
    default:
      emit(ScatteredUnion{{other, {}, {}, make<Type>(UnionType{})}});
      for (const char* constructor : {"Line", "Some", "Oops"})
        emit(UnionClause{other, boolean_payload(constructor)});
  }
}

void Builder::define(Symbol name, const Signature& signature, List<Arm> clauses, bool recursive) {
  const std::size_t form = choices_.choose({6, 2, 1, 2});
  const bool has_val = form != 1 && (form != 3 || recursive || choices_.chance(1, 2));
  Signature declared = signature;
  if (form == 2 && choices_.fault(Fault::wrong_annotation))
    declared.result = make<Type>(Refined{Symbol("z"), signature.result, node(Literal{Kind::boolean})});
  if (has_val) emit(ValSpec{name, declared});
  if (form != 3) return emit(FunctionDef{name, form == 0 ? std::nullopt : std::optional(signature), clauses});
  emit(ScatteredFunction{name, has_val ? std::nullopt : std::optional(signature)});
  for (const Arm& clause : clauses) emit(FunctionClause{name, clause});
  emit(End{name});
}

List<Arm> Builder::in_function(const std::function<List<Arm>()>& clauses) {
  const Extent extent(*this);
  const std::optional<Goal> outer = result_;
  facts_ = globals_;
  const List<Arm> made = clauses();
  result_ = outer;
  return made;
}

Symbol Builder::function(const Goal& domain, const Goal& result, unsigned size) {
  const Symbol name = fresh('f');
  const Signature signature{refined(Symbol("x"), domain), type(result)};
  define(name, signature, in_function([&] {
           result_ = result;
           return arms(domain, result, size);
         }));
  functions_.push_back({name, domain, result});
  return name;
}

const Expr* Builder::call(const Goal& result, unsigned size) {
  if (choices_.fault(Fault::unbound_function)) return node(Call{fresh('q'), leaf(result)});
  const unsigned closed = result.anchored() ? 0 : 1;
  const bool measured =
      result.sort == Sort::integer || (result.sort == Sort::vector && result.range.least > 0);
  switch (choices_.choose({1, 5 * closed, measured && result.refined() ? 7U : 0U, 2 * closed, 2 * closed})) {
    case 0: need(Library::identity); return node(Call{Symbol("identity"), expr(result, size)});
    case 1: {
      const Goal domain = goal(false);
      return node(
          Call{function(domain, result, size * 2 / 3), or_outside(Fault::argument, domain, size / 3)});
    }
    case 2: return dependent_call(result, size);
    case 3: return recursive_call(result, size);
    default: return overloaded_call(result, size);
  }
}

// The result is the argument plus an amount in a range; for a vector, it is longer by that much.
const Expr* Builder::dependent_call(const Goal& result, unsigned size) {
  const Range& wanted = result.range;
  const bool is_vector = result.sort == Sort::vector;
  const int least = is_vector ? 1 : choices_.between(0, 4) - 2;
  const int most =
      is_vector
          ? 1
          : least + choices_.between(0, wanted.closed() ? std::min(*wanted.most - *wanted.least, 2) : 2);
  const Goal argument{result.sort, {wanted.shifted(-least).least, wanted.shifted(-most).most, wanted.anchor}};
  const Goal domain = wanted.anchor || choices_.chance(1, 2) ? Goal{result.sort} : argument;
  const auto relative_to = [&](const Expr* parameter) {
    return Goal{
        result.sort,
        {wanted.least ? std::optional(least) : std::nullopt, wanted.most ? std::optional(most) : std::nullopt,
         is_vector ? operation({Op::length}, {parameter}) : parameter}};
  };
  const Symbol name = fresh('f');
  const Signature signature{refined(Symbol("x"), domain), type(relative_to(use(Symbol("x"))))};
  define(name, signature, in_function([&] {
           const Symbol parameter = fresh('x');
           learn(parameter, domain, Access::anchor);
           const Pattern* const pattern = make<Pattern>(Variable{parameter});
           if (!is_vector) {
             result_ = relative_to(facts_.back().subject);
             return arena_.list(
                 {arm(pattern, or_outside(Fault::off_by_one, Goal(*result_), size * 2 / 3, Mode::check))});
           }
           result_.reset();
           const Goal padding{Sort::vector,
                              exactly(choices_.fault(Fault::vector_length) ? 2 * choices_.between(0, 1) : 1)};
           return arena_.list(
               {arm(pattern, operation({Op::concat}, {use(parameter), expr(padding, size / 2)}))});
         }));
  return node(Call{name, or_outside(Fault::argument, argument, size / 3)});
}

// It counts down to 0, and the branch proves that the next argument is in the domain.
const Expr* Builder::recursive_call(const Goal& result, unsigned size) {
  const Goal domain = integer_in({0});
  const Symbol name = fresh('f');
  const Signature signature{refined(Symbol("x"), domain), type(result)};
  const List<Arm> clauses = in_function([&] {
    const Symbol count = fresh('n');
    result_ = result;
    learn(count, domain, Access::anchor);
    const Expr* const done = expr(result, size / 3, Mode::check);
    const Expr* const again = node(Call{name, bound(use(count), choices_.fault(Fault::argument) ? -2 : -1)});
    const Expr* const step = sequence(expr({Sort::unit}, size / 3, Mode::check), again);
    return arena_.list(
        {arm(make<Pattern>(Variable{count}), node(If{within(use(count), {{}, 0}), done, step}))});
  });
  define(name, signature, clauses, true);
  return node(Call{name, expr(integer_in({0, 3}), size / 3)});
}

// The first signature takes the integers from some bound up. The one that is not meant has another result.
const Expr* Builder::overloaded_call(const Goal& result, unsigned size) {
  const int bound = choices_.between(0, 3);
  const bool unproved = choices_.fault(Fault::unproved_overload);
  const bool by_base = !unproved && choices_.chance(1, 3);
  const bool first = !unproved && choices_.chance(1, 3);
  // In dead code every constraint holds and the first is chosen, so there its base type must do as well.
  const Goal other = unproved || by_base ? other_than(result) : Goal{result.sort};
  const Goal second_domain{by_base ? Sort::boolean : Sort::integer};
  const auto candidates = arena_.list({function(integer_in({bound}), first ? result : other, size / 4),
                                       function(second_domain, first ? other : result, size / 4)});
  const Symbol name = fresh('o');
  emit(OverloadDef{name, candidates});
  if (unproved) return node(Call{name, opaque(leaf(integer_in({bound})))});
  return node(Call{name, expr(first     ? integer_in({bound})
                              : by_base ? second_domain
                                        : integer_in({{}, bound - 1}),
                              size / 3)});
}

}  // namespace soundcheck::minisail
