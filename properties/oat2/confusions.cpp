#include <utility>

#include "properties/oat2/builder.hpp"

// Near misses of subtyping. Each way in which one type can just fail to be a subtype of another is a kind of
// its own. A value of the first type is passed off as the second, by any rule that allows subsumption, and is
// probed.
namespace soundcheck::oat2 {
namespace {

using enum Fault;

/// `lower` is a subtype of `upper`, or is taken for one.
struct Pair {
  const Type* lower;
  const Type* upper;

  [[nodiscard]] Pair reversed() const { return {upper, lower}; }
};

class Confusions {
 public:
  Confusions(Choices& choices, Arena& arena, Universe& types)
      : choices_(choices), arena_(arena), types_(types) {}

  /// The flaw may lie inside types that would otherwise be subtypes.
  Pair flawed(Fault flaw) {
    Pair pair = at_top(flaw);
    while (choices_.chance(1, 3)) pair = wrapped(pair);
    return pair;
  }

 private:
  Pair at_top(Fault flaw) {
    switch (flaw) {
      case supertype_for_subtype: return strict().reversed();
      case nullable_supertype: return both_nullable(extension().reversed());
      case array_of_subtype: return arrays(strict());
      case array_of_supertype: return arrays(strict().reversed());
      case field_of_subtype: return structs(strict());
      case field_of_supertype: return structs(strict().reversed());
      case field_of_other_type: return structs(unrelated());
      case fields_reordered:
      case field_renamed: return rearranged(flaw == field_renamed);
      case parameter_of_subtype: return functions(strict(), true);
      case parameter_of_other_type: return functions(unrelated(), true);
      case result_of_supertype: return functions(strict().reversed(), false);
      case void_for_result: return functions({&void_type, &types_.random_type(1)}, false);
      case result_for_void: return functions({&types_.random_type(1), &void_type}, false);
      case more_parameters: return one_more_parameter();
      default: return one_more_parameter().reversed();
    }
  }

  Pair wrapped(Pair pair) {
    const bool references = is_reference(*pair.lower) && is_reference(*pair.upper);
    switch (choices_.choose({2, 1, references ? 2U : 0U, references ? 1U : 0U})) {
      case 0: return functions(pair, false);
      case 1: return functions(pair.reversed(), true);
      case 2: return pair.lower->nullable ? pair : both_nullable(pair);
      default: return pair.lower->nullable ? pair : Pair{pair.lower, &types_.nullable(*pair.upper)};
    }
  }

  /// A subtype, and a supertype that is not also a subtype.
  Pair strict() {
    for (int tries = 0; tries < 2; ++tries) {
      const Type& lower = types_.random_reference(1);
      const Type& upper = types_.random_supertype(lower);
      if (!types_.subtype(upper, lower)) return {&lower, &upper};
    }
    return extension();
  }

  Pair extension() {
    std::vector<Variable> fields = some_fields(0);
    const Type& upper = types_.add_struct(fields);
    add_field(fields);
    return {&types_.add_struct(fields), &upper};
  }

  Pair unrelated() {
    const Type& upper = types_.random_type(1);
    return {&types_.wrong_type(upper), &upper};
  }

  Pair both_nullable(Pair pair) { return {&types_.nullable(*pair.lower), &types_.nullable(*pair.upper)}; }
  Pair arrays(Pair elements) {
    return {&types_.array_of(*elements.lower), &types_.array_of(*elements.upper)};
  }

  void add_field(std::vector<Variable>& fields) {
    fields.push_back({{}, &types_.random_type(0), types_.new_field_name(fields)});
  }

  std::vector<Variable> some_fields(std::size_t least) {
    std::vector<Variable> fields;
    for (std::size_t count = least + choices_.below(3); count > 0; --count) add_field(fields);
    return fields;
  }

  const Type& maybe_extended(std::vector<Variable> fields) {
    if (choices_.chance(1, 2)) add_field(fields);
    return types_.add_struct(fields);
  }

  /// They differ in the type of one field.
  Pair structs(Pair field) {
    std::vector<Variable> fields = some_fields(1);
    Variable& differing = choices_.pick(std::span(fields));
    differing.type = field.upper;
    const Type& upper = types_.add_struct(fields);
    differing.type = field.lower;
    return {&maybe_extended(fields), &upper};
  }

  Pair rearranged(bool renamed) {
    std::vector<Variable> fields = some_fields(1);
    const Type& upper = types_.add_struct(fields);
    const std::size_t place = choices_.below(fields.size());
    if (renamed) {
      fields[place].name = types_.new_field_name(fields);
    } else {
      if (fields.size() == 1 || choices_.chance(1, 3)) add_field(fields);
      std::swap(fields[place], fields[(place + 1 + choices_.below(fields.size() - 1)) % fields.size()]);
    }
    return {&maybe_extended(fields), &upper};
  }

  std::vector<const Type*> some_parameters(std::size_t least) {
    std::vector<const Type*> parameters(least + choices_.below(3));
    for (const Type*& parameter : parameters) parameter = &types_.random_type(0);
    return parameters;
  }

  /// They differ in one parameter, or in the result.
  Pair functions(Pair part, bool in_parameter) {
    std::vector<const Type*> parameters = some_parameters(in_parameter ? 1 : 0);
    const Type* result = &types_.random_result(0);
    const Type*& differing = in_parameter ? choices_.pick(std::span(parameters)) : result;
    differing = part.lower;
    const Type& lower = types_.function_of(arena_.list(parameters), *result);
    differing = part.upper;
    return {&lower, &types_.function_of(arena_.list(parameters), *result)};
  }

  Pair one_more_parameter() {
    const List<const Type*> parameters = arena_.list(some_parameters(1));
    const Type& result = types_.random_result(0);
    const auto fewer = choices_.chance(1, 4) ? parameters.drop(1) : parameters.take(parameters.size() - 1);
    return {&types_.function_of(parameters, result), &types_.function_of(fewer, result)};
  }

  Choices& choices_;
  Arena& arena_;
  Universe& types_;
};

}  // namespace

void Builder::add_confusion(Statements& out) {
  for (auto kind = static_cast<std::uint8_t>(supertype_for_subtype);
       kind <= static_cast<std::uint8_t>(fewer_parameters); ++kind) {
    if (!fault(static_cast<Fault>(kind))) continue;
    const auto [own, supposed] = Confusions(choices_, arena_, types_).flawed(static_cast<Fault>(kind));
    const Type& reference = types_.present(*own);
    const bool present = own->nullable && choices_.chance(supposed->nullable ? 3 : 1, 4);
    const Expr* const value = present ? made_nullable({constructed(reference, Fit::exact, 0), &reference})
                                      : constructed(*own, Fit::exact, 0);
    add_passing_off(out, {value, own}, *supposed);
  }
}

// Brings the value into a variable of the supposed type, and probes that.
void Builder::add_passing_off(Statements& out, Typed value, const Type& supposed) {
  const Symbol variable = numbered('t', probes_++);
  const Symbol part("part");
  const auto first_of = [&](const Expr* array) { return expr(Index{array, number(0)}); };
  const auto through = [&](const Type& taken) {
    const Block body{arena_.list({stmt(Return{name(part)})})};
    other_declarations_.emplace_back(
        Function{{}, &supposed, Symbol("pass"), arena_.list({Variable{{}, &taken, part}}), body});
    return expr(Call{name(Symbol("pass")), arena_.list({value.expr})});
  };
  const bool testable = is_reference(supposed) && is_reference(*value.type) && !value.type->nullable;
  switch (choices_.choose({3, testable ? 3U : 0U, 1, 1, 1, 1, 1})) {
    case 0:
      out.push(declare(variable, constructed(supposed, Fit::exact, 0)));
      out.push(stmt(Assign{name(variable), value.expr}));
      break;
    case 1: {
      const Variable bound{{}, &types_.present(supposed), variable};
      Statements then(arena_);
      add_probe(then, variable, *bound.type, 3);
      return out.push(stmt(IfNull{bound, made_nullable(value), {then.list()}, {}}));
    }
    case 2:
      out.push(declare(variable, first_of(expr(ArrayLiteral{&supposed, arena_.list({value.expr})}))));
      break;
    case 3:
      out.push(declare(variable, first_of(expr(NewArray{&supposed, number(1), part, value.expr}))));
      break;
    case 4: {
      const Symbol box = as<StructType>(types_.add_struct({{{}, &supposed, part}}))->name;
      out.push(
          declare(variable,
                  expr(Field{expr(NewStruct{box, arena_.list({FieldValue{{}, part, value.expr}})}), part})));
      break;
    }
    case 5: out.push(declare(variable, through(supposed))); break;
    default: out.push(declare(variable, through(*value.type)));
  }
  add_probe(out, variable, supposed, 3);
}

}  // namespace soundcheck::oat2
