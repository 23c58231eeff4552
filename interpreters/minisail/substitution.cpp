#include "interpreters/minisail/substitution.hpp"

#include "syntax/minisail/rules.hpp"

namespace soundcheck::minisail {

void Substitution::shadow(Symbol name) {
  if (scope_.contains(name) && !rules_.on(Switch::substitution_ignores_shadowing)) scope_.bind(name, nullptr);
}

template <class Node>
List<const Node*> Substitution::rewrite(List<const Node*> nodes) {
  return arena_.map(nodes, [&](const Node* node) { return (*this)(node); });
}

List<Labelled> Substitution::rewrite(List<Labelled> items) {
  return arena_.map(items, [&](const Labelled& item) { return Labelled{item.label, (*this)(item.type)}; });
}

Refined Substitution::binder(const Refined& refined) {
  const Type* const base = (*this)(refined.base);
  scope_.bind(refined.binder, nullptr);
  return {refined.binder, base, (*this)(refined.constraint)};
}

const Type* Substitution::operator()(const Type* type) {
  using Form = decltype(Type::form);
  auto& self = *this;
  const auto block = scope_.block();
  const std::size_t before = replaced_;
  const Form form = match(
      type->form,
      [&](const NamedType& named) -> Form {
        return NamedType{named.name, rewrite(named.arguments), rewrite(named.indices)};
      },
      [&](const VectorType& vector) -> Form { return VectorType{vector.order, self(vector.element)}; },
      [&](const ListType& list) -> Form { return ListType{self(list.element)}; },
      [&](const RegisterType& reference) -> Form { return RegisterType{self(reference.content)}; },
      [&](const TupleType& tuple) -> Form { return TupleType{rewrite(tuple.parts)}; },
      [&](const RecordType& record) -> Form { return RecordType{rewrite(record.fields)}; },
      [&](const UnionType& variants) -> Form { return UnionType{variants.name, rewrite(variants.variants)}; },
      [&](const Refined& refined) -> Form { return binder(refined); },
      [](const auto& leaf) -> Form { return leaf; });
  return replaced_ == before ? type : arena_.make<Type>(type->span, form);
}

const Pattern* Substitution::binder(const Pattern* pattern) {
  using Form = decltype(Pattern::form);
  const std::size_t before = replaced_;
  const Form form = match(
      pattern->form,
      [&](const Variable& variable) -> Form {
        shadow(variable.name);
        return variable;
      },
      [&](const Alias& alias) -> Form {
        const Pattern* const inner = binder(alias.pattern);
        shadow(alias.name);
        return Alias{inner, alias.name};
      },
      [&](const Ascription& typed) -> Form {
        return Ascription{(*this)(typed.type), binder(typed.pattern), typed.postfix};
      },
      [&](const Destructure& whole) -> Form {
        return Destructure{whole.head,
                           arena_.map(whole.parts, [&](const Pattern* part) { return binder(part); })};
      },
      [](const auto& leaf) -> Form { return leaf; });
  return replaced_ == before ? pattern : arena_.make<Pattern>(pattern->span, form);
}

// A name that stands for a cell is assigned. Any other is being declared.
const Target* Substitution::binder(const Target* target, std::vector<Symbol>& declared) {
  using Form = decltype(Target::form);
  const std::size_t before = replaced_;
  const Form form = match(
      target->form,
      [&](VariableTarget variable) -> Form {
        if (variable.annotation) variable.annotation = (*this)(*variable.annotation);
        const Expr* const* const found = variable.cell ? nullptr : scope_.find(variable.name);
        if (!found || !*found) return variable;
        if (const auto* cell = as<Cell>(**found)) {
          variable.cell = cell->index;
          ++replaced_;
        } else {
          declared.push_back(variable.name);
        }
        return variable;
      },
      [&](const FieldTarget& field) -> Form {
        return FieldTarget{binder(field.record, declared), field.field};
      },
      [&](const TupleTarget& tuple) -> Form {
        return TupleTarget{
            arena_.map(tuple.parts, [&](const Target* part) { return binder(part, declared); })};
      });
  return replaced_ == before ? target : arena_.make<Target>(target->span, form);
}

Arm Substitution::rewrite(const Arm& arm) {
  const auto block = scope_.block();
  return {arm.span, binder(arm.pattern), arm.guard ? std::optional((*this)(*arm.guard)) : std::nullopt,
          (*this)(arm.body)};
}

List<Arm> Substitution::rewrite(List<Arm> arms) {
  return arena_.map(arms, [&](const Arm& arm) { return rewrite(arm); });
}

const Expr* Substitution::operator()(const Expr* expr) {
  if (const auto* variable = as<Variable>(*expr)) {
    const Expr* const* const found = scope_.find(variable->name);
    if (!found || !*found) return expr;
    ++replaced_;
    return arena_.make<Expr>(expr->span, (*found)->form);
  }
  if (scope_.size() == 0) return expr;
  const auto block = scope_.block();
  const std::size_t before = replaced_;
  const auto form = rewrite(*expr);
  return replaced_ == before ? expr : arena_.make<Expr>(expr->span, form);
}

// Braces fix the order of evaluation, so what comes before a binder is outside its scope.
decltype(Expr::form) Substitution::rewrite(const Expr& expr) {
  using Form = decltype(Expr::form);
  auto& self = *this;
  return match(
      expr.form,
      [&](const Operation& operation) -> Form {
        return Operation{operation.head, rewrite(operation.operands)};
      },
      [&](const Call& call) -> Form { return Call{call.function, self(call.argument)}; },
      [&](const Query& query) -> Form { return Query{query.result, self(query.constraint)}; },
      [&](const Cast& cast) -> Form {
        return Cast{rules_.on(Switch::substitution_skips_types) ? cast.type : self(cast.type),
                    self(cast.operand)};
      },
      [&](const Let& let) -> Form {
        const Expr* const value = self(let.value);
        return Let{binder(let.pattern), value, self(let.body), let.annotated};
      },
      [&](const If& branch) -> Form {
        return If{self(branch.condition), self(branch.then), self(branch.otherwise)};
      },
      [&](const Block& block) -> Form { return Block{self(block.first), rewrite(block.rest)}; },
      [&](const Match& cases) -> Form { return Match{self(cases.scrutinee), rewrite(cases.arms)}; },
      [&](const Assign& assign) -> Form {
        std::vector<Symbol> declared;
        const Target* const target = binder(assign.target, declared);
        const Expr* const value = self(assign.value);
        for (const Symbol name : declared) shadow(name);
        return Assign{target, value, self(assign.body)};
      },
      [&](const Jump& jump) -> Form { return Jump{jump.kind, self(jump.operand)}; },
      [&](const Try& attempt) -> Form { return Try{self(attempt.body), rewrite(attempt.handlers)}; },
      [&](const Loop& loop) -> Form { return Loop{loop.until, self(loop.condition), self(loop.body)}; },
      [&](const For& loop) -> Form {
        For copy{loop.index, loop.order, self(loop.from), self(loop.to), self(loop.stride), nullptr};
        shadow(loop.index);
        copy.body = self(loop.body);
        return copy;
      },
      [&](const Assert& assertion) -> Form {
        return Assert{self(assertion.condition), self(assertion.message)};
      },
      // The run-time forms that have parts are only ever in evaluation position, where they are closed.
      [](const auto& closed) -> Form { return closed; });
}

Signature Substitution::rewrite(const Signature& signature) {
  const auto block = scope_.block();
  return {binder(signature.parameter), (*this)(signature.result)};
}

// The payloads of a union are outside the scope of its parameters.
TypeDef Substitution::rewrite(const TypeDef& defined) {
  const auto* written = as<UnionType>(*defined.type);
  const Type* const variants = written && written->name.empty() ? (*this)(defined.type) : nullptr;
  const auto parameters =
      arena_.map(defined.parameters, [&](const Refined& parameter) { return binder(parameter); });
  return {defined.name, defined.variables, parameters, variants ? variants : (*this)(defined.type)};
}

Definition Substitution::operator()(const Definition& definition) {
  using Form = decltype(Definition::form);
  if (scope_.size() == 0) return definition;
  auto& self = *this;
  const auto block = scope_.block();
  const auto annotation = [&](const std::optional<Signature>& written) {
    return written ? std::optional(rewrite(*written)) : std::nullopt;
  };
  const Form form = match(
      definition.form, [&](const ValSpec& val) -> Form { return ValSpec{val.name, rewrite(val.signature)}; },
      [&](const FunctionDef& function) -> Form {
        return FunctionDef{function.name, annotation(function.annotation), rewrite(function.clauses)};
      },
      [&](const TypeDef& defined) -> Form { return rewrite(defined); },
      [&](const LetDef& let) -> Form {
        const Expr* const value = self(let.value);
        return LetDef{binder(let.pattern), value};
      },
      [&](const RegisterDef& declared) -> Form {
        return RegisterDef{self(declared.type), declared.name,
                           declared.value ? std::optional(self(*declared.value)) : std::nullopt};
      },
      [&](const ScatteredFunction& function) -> Form {
        return ScatteredFunction{function.name, annotation(function.annotation)};
      },
      [&](const FunctionClause& clause) -> Form {
        return FunctionClause{clause.name, rewrite(clause.clause)};
      },
      [&](const ScatteredUnion& scattered) -> Form { return ScatteredUnion{rewrite(scattered.empty)}; },
      [&](const UnionClause& clause) -> Form {
        return UnionClause{clause.name, {clause.variant.label, self(clause.variant.type)}};
      },
      [](const auto& closed) -> Form { return closed; });
  return {definition.span, form};
}

}  // namespace soundcheck::minisail
