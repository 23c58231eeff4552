#include <array>

#include "checkers/minisail/typing.hpp"
#include "properties/language_of.hpp"
#include "properties/minisail/generator.hpp"

namespace soundcheck::minisail {
namespace {

using enum Impossible::Why;

constexpr auto impossible = std::to_array<Impossible>({
    {"@(Expr.@(Quoted|Cell|Pending|Narrowed)|Type.AnyBase|Target.VariableTarget.cell present)", unwritable,
     "Only a run makes it."},
    {"*.kind @(tuple|vector|list|record|variant)", unwritable,
     "These are kinds of value, and not of literal or of primitive type."},
    {"Literal.kind !(integer)", unwritable, "The members of a finite set are integers."},
    {"Expr.Query.result !(integer|boolean)", unwritable,
     "sizeof gives an integer, and constraint a boolean."},
    {"Definition.DefaultOrder.order by_default", unwritable, "The default order is inc or dec."},
    {"Expr.Operation.append", unwritable, "Only a pattern has ^^."},
    {"Pattern.Destructure.!(tuple|vector|concat|list|cons|append|construct|*.*)", unwritable,
     "No pattern undoes this operation."},
    {"@(Expr.Operation|Pattern.Destructure).!(field|update|record|construct).head.labels of !(0)", unwritable,
     "The operation names no field or constructor."},
    {"*.@(field|construct).head.labels of !(1)", unwritable,
     "The operation names one field or one constructor."},
    {"*.@(add|subtract|multiply|divide|modulo|less*|greater*|equal|not_equal|conjunction|disjunction|"
     "implication|cons).@(operands|parts) of !(2)",
     unwritable, "The operator is binary."},
    {"*.@(length|power_of_two|negate|complement|project|field|construct).@(operands|parts) of !(1)",
     unwritable, "The operator is unary."},
    {"@(*.@(tuple|concat|append|update).@(operands|parts)|*.Tuple@(Type|Target).parts) of [01]", unwritable,
     "The notation needs two parts or more."},
    {"@(*.@(update|record).head.labels|*.record.operands|Type.@(RecordType.fields|FiniteSet.members)|*."
     "FunctionDef.clauses) of 0",
     unwritable, "The grammar asks for at least one."},
    {"Specification.definitions of 0", never_run, "An empty program has no entry point."},
});

}  // namespace

const Language& language() {
  static const LanguageOf<Specification, Machine, Typing> minisail(
      {.name = "minisail",
       .extension = ".msail",
       .summary = "the core of Sail, with refinement types decided by Z3",
       .size = 32,
       .test_fuel = 1'000,
       .run_fuel = 2'000'000,
       .solver_effort = 1'000'000,
       .has_refinements = true,
       .edits = 150,
       .impossible_forms = impossible,
       .near_misses = 2},
      {.catalogue = catalogue,
       .lexer = lexer,
       .parse = parse,
       .check = check,
       .generate = generate,
       .runnable = has_main});
  return minisail;
}

}  // namespace soundcheck::minisail
