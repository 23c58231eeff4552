#include "interpreters/minisail/membership.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "interpreters/minisail/operations.hpp"
#include "syntax/minisail/rules.hpp"

namespace soundcheck::minisail {
namespace {

/// A variable of a constraint with its value, or a type variable with its argument.
struct Binding {
  Symbol name;
  const Binding* outer;
  const Value* value = nullptr;
  const Type* argument = nullptr;
  const Binding* argument_scope = nullptr;
};

// The two sorts of variables may share a name, and neither hides the other.
const Value* find_value(const Binding* scope, Symbol name) {
  while (scope != nullptr && (scope->name != name || !scope->value)) scope = scope->outer;
  return scope ? scope->value : nullptr;
}

const Binding* find_argument(const Binding* scope, Symbol name) {
  while (scope != nullptr && (scope->name != name || !scope->argument)) scope = scope->outer;
  return scope;
}

const Value* evaluate(Arena& arena, const Expr& constraint, const Binding* scope) {
  Allowance::spend(4);
  if (const auto* literal = as<Literal>(constraint)) return value_of(arena, *literal);
  if (const auto* quoted = as<Quoted>(constraint)) return quoted->value();
  if (const auto* variable = as<Variable>(constraint)) return find_value(scope, variable->name);
  const auto* operation = as<Operation>(constraint);
  if (!operation) return nullptr;
  const Values operands =
      arena.map(operation->operands, [&](const Expr* operand) { return evaluate(arena, *operand, scope); });
  return std::count(operands.begin(), operands.end(), nullptr) > 0
             ? nullptr
             : operate(arena, operation->head, operands);
}

}  // namespace

const Value* evaluate(Arena& arena, const Expr& constraint) { return evaluate(arena, constraint, nullptr); }

/// One descent through a type. It is passed by value, and goes a level down with each copy.
class Membership::Walk {
 public:
  /// Deep values that a name with no arguments has admitted. A value that shares its parts comes up many
  /// times.
  using Admitted = std::set<std::pair<const TypeDef*, const Value*>>;

  Walk(const Membership& tables, Arena& arena, Admitted& admitted)
      : tables_(tables), arena_(arena), admitted_(admitted) {}

  [[nodiscard]] bool admits(const Type& type, const Value& value) const {
    const auto each = [&](const auto& elements, const Type* element) {
      return std::all_of(elements.begin(), elements.end(),
                         [&](const Value* part) { return down().admits(*element, *part); });
    };
    return match(
        type.form, [&](const Primitive& primitive) { return value.kind == primitive.kind; },
        [&](const TypeVariable& variable) {
          const Binding* const bound = find_argument(scope_, variable.name);
          return !bound || in(bound->argument_scope).admits(*bound->argument, value);
        },
        [&](const NamedType& named) { return admits(named, value); },
        [&](const UnionType& instance) { return admits(instance, value); },
        [&](const VectorType& vector) {
          return value.kind == Kind::vector && each(value.parts, vector.element);
        },
        [&](const ListType& list) {
          return value.kind == Kind::list && each(elements_of(value), list.element);
        },
        [&](const TupleType& tuple) {
          return value.kind == Kind::tuple &&
                 std::equal(tuple.parts.begin(), tuple.parts.end(), value.parts.begin(), value.parts.end(),
                            [&](const Type* part, const Value* held) { return down().admits(*part, *held); });
        },
        [&](const RecordType& record) {
          return value.parts.size() == record.fields.size() &&
                 std::all_of(record.fields.begin(), record.fields.end(), [&](const Labelled& field) {
                   const Value* const held = field_of(value, field.label);
                   return held && down().admits(*field.type, *held);
                 });
        },
        [&](const FiniteSet& set) {
          Allowance::spend(2 * set.members.size());
          return std::any_of(set.members.begin(), set.members.end(), [&](const Literal& member) {
            return same_value(*value_of(arena_, member), value);
          });
        },
        [&](const Refined& refined) { return admits(refined, value); },
        [](const RegisterType&) { return false; }, [](AnyBase) { return true; });
  }

  [[nodiscard]] const Value* zero(const Type& type) const {
    const auto build = [&](const Operator& head, Values parts) {
      Allowance::spend(2);
      return std::count(parts.begin(), parts.end(), nullptr) > 0 ? nullptr : operate(arena_, head, parts);
    };
    const auto variant_zero = [&](const Walk& walk, const Labelled& variant) {
      return build({Op::construct, 0, arena_.list({variant.label})}, arena_.list({walk.zero(*variant.type)}));
    };
    const auto named_zero = [&](const NamedType& named) -> const Value* {
      const TypeDef* const defined = definition(named.name);
      if (!defined) return nullptr;
      const Walk inside = in(arguments(*defined, named));
      if (!is_union(*defined)) return inside.zero(*defined->type);
      const auto first = tables_.first_variants_.find(defined);
      return first == tables_.first_variants_.end() ? nullptr : variant_zero(inside, first->second);
    };
    return match(
        type.form,
        [&](const Primitive& primitive) {
          Allowance::spend(2);
          return value_of(arena_, {primitive.kind, 0, primitive.kind == Kind::real ? "0.0" : ""});
        },
        [&](const TypeVariable& variable) {
          const Binding* const bound = find_argument(scope_, variable.name);
          return bound ? in(bound->argument_scope).zero(*bound->argument) : nullptr;
        },
        named_zero,
        [&](const UnionType& instance) {
          // The declaration knows the payload's finite sets, and the instance knows its type variables.
          const Value* const declared = in(nullptr).zero({{}, NamedType{instance.name}});
          return declared || instance.variants.empty() ? declared
                                                       : variant_zero(down(), instance.variants[0]);
        },
        [&](const VectorType&) { return build({Op::vector}, {}); },
        [&](const ListType&) { return build({Op::list}, {}); },
        [&](const TupleType& tuple) {
          return build({Op::tuple},
                       arena_.map(tuple.parts, [&](const Type* part) { return down().zero(*part); }));
        },
        [&](const RecordType& record) {
          const auto labels = arena_.map(record.fields, [](const Labelled& field) { return field.label; });
          return build({Op::record, 0, labels}, arena_.map(record.fields, [&](const Labelled& field) {
            return down().zero(*field.type);
          }));
        },
        [&](const FiniteSet& set) { return value_of(arena_, set.members[0]); },
        [&](const Refined& refined) { return down().zero(*refined.base); },
        [](const RegisterType&) -> const Value* { return nullptr; },
        [](AnyBase) -> const Value* { return nullptr; });
  }

 private:
  [[nodiscard]] Walk in(const Binding* scope) const {
    Walk inner = *this;
    inner.scope_ = scope;
    nesting_depth.enforce(++inner.depth_);
    Allowance::spend();
    return inner;
  }
  [[nodiscard]] Walk down() const { return in(scope_); }

  [[nodiscard]] const TypeDef* definition(Symbol name) const {
    const auto found = tables_.types_.find(name);
    return found == tables_.types_.end() ? nullptr : found->second;
  }

  static bool is_union(const TypeDef& defined) {
    const auto* variants = as<UnionType>(*defined.type);
    return variants && variants->name.empty();
  }

  // A generic name with no arguments has its own variables as arguments.
  [[nodiscard]] const Binding* arguments(const TypeDef& defined, const NamedType& named) const {
    const Binding* scope = nullptr;
    for (std::size_t i = 0; i < defined.variables.size(); ++i) {
      Allowance::spend(2);
      const Symbol variable = defined.variables[i];
      const bool given = i < named.arguments.size();
      if (!given && tables_.rules_.on(Switch::bare_generic_admits_all)) break;
      const Type* const argument =
          given ? named.arguments[i] : arena_.make<Type>(Span{}, TypeVariable{variable});
      scope = arena_.make<Binding>(variable, scope, nullptr, argument, scope_);
    }
    return scope;
  }

  [[nodiscard]] bool admits(const Refined& refined, const Value& value) const {
    if (!down().admits(*refined.base, value)) return false;
    const Binding self{refined.binder, scope_, &value};
    const Value* const truth = evaluate(arena_, *refined.constraint, &self);
    return truth && same_value(*truth, *truth_value(true));
  }

  [[nodiscard]] bool admits(const NamedType& named, const Value& value) const {
    const TypeDef* const defined = definition(named.name);
    if (!defined || defined->parameters.size() != named.indices.size()) return false;
    const Binding* scope = arguments(*defined, named);
    for (std::size_t i = 0; i < named.indices.size(); ++i) {
      const Value* const index = evaluate(arena_, *named.indices[i], scope_);
      Walk parameter = in(scope);
      parameter.of_index_ = true;
      if (!index || !parameter.admits(defined->parameters[i], *index)) return false;
      scope = arena_.make<Binding>(defined->parameters[i].binder, scope, index);
    }
    const bool keep = scope == nullptr && !of_index_ && value.depth >= deep_value;
    if (keep && admitted_.contains({defined, &value})) return true;
    const bool inside =
        is_union(*defined) ? in(scope).constructs(*defined, value) : in(scope).admits(*defined->type, value);
    if (keep && inside) admitted_.emplace(defined, &value);
    return inside;
  }

  // An instance is the union itself, whatever values that takes. It gives no arguments by name.
  [[nodiscard]] bool admits(const UnionType& instance, const Value& value) const {
    const TypeDef* const defined = definition(instance.name);
    if (!defined || (!defined->parameters.empty() && tables_.rules_.on(Switch::indexed_instance_empty)))
      return false;
    return in(nullptr).constructs(*defined, value);
  }

  [[nodiscard]] bool constructs(const TypeDef& owner, const Value& value) const {
    if (value.kind != Kind::variant) return false;
    const auto constructor = tables_.constructors_.find(value.labels[0]);
    return constructor != tables_.constructors_.end() && constructor->second.owner == &owner &&
           (of_index_ || admits(*constructor->second.payload, *value.parts[0]));
  }

  const Membership& tables_;
  Arena& arena_;
  Admitted& admitted_;
  const Binding* scope_ = nullptr;
  unsigned depth_ = 0;
  /// The value comes from a constraint, where a constructor takes any payload of the right base type.
  bool of_index_ = false;
};

void Membership::define(const TypeDef& defined) {
  types_[defined.name] = &defined;
  const auto* variants = as<UnionType>(*defined.type);
  if (!variants || !variants->name.empty()) return;
  for (const Labelled& variant : variants->variants) add(defined, variant);
}

void Membership::extend(const UnionClause& clause) { add(*types_.at(clause.name), clause.variant); }

void Membership::add(const TypeDef& owner, const Labelled& variant) {
  constructors_[variant.label] = {&owner, variant.type};
  first_variants_.emplace(&owner, variant);
}

bool Membership::admits(Arena& arena, const Type& type, const Value& value) const {
  Walk::Admitted admitted;
  return Walk(*this, arena, admitted).admits(type, value);
}

const Type* Membership::payload(Symbol constructor) const {
  const auto found = constructors_.find(constructor);
  return found == constructors_.end() ? nullptr : found->second.payload;
}

const Value* Membership::zero(Arena& arena, const Type& type) const {
  Walk::Admitted admitted;
  return Walk(*this, arena, admitted).zero(type);
}

}  // namespace soundcheck::minisail
