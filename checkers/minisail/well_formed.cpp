//  the names of types in τ are in Θ    elements and type arguments are unrefined
//  the variables of τ are in Γ         the constraints of τ are well-sorted
//  ──────────────────────────────────────────────────────────────────────────────
//  Θ; Γ ⊢ τ wf
#include <algorithm>
#include <unordered_set>

#include "checkers/minisail/checker.hpp"
#include "syntax/tree.hpp"

namespace soundcheck::minisail {
namespace {

bool mentions(const Base* base, const Data* data, std::unordered_set<const Data*>& seen) {
  Allowance::spend();
  const auto in_part = [&](const Base* part) { return mentions(part, data, seen); };
  if (base->data == data || std::any_of(base->parts.begin(), base->parts.end(), in_part)) return true;
  // A chain of declarations can be as long as the program, so one that is too long counts as a cycle.
  if (!base->data || !seen.insert(base->data).second) return false;
  return seen.size() > max_context_depth ||
         std::any_of(base->data->members.begin(), base->data->members.end(),
                     [&](const Data::Member& member) { return in_part(member.type.base); });
}

}  // namespace

/// One use of WELL_FORMED. It turns what is written into the logic's types and terms. The constraints of a
/// tuple's parts and a record's fields move out to the whole.
class Checker::Elaborator {
 public:
  Elaborator(Checker& checker, Span span, std::optional<List<Symbol>> allowed = std::nullopt)
      : checker_(checker),
        logic_(checker.logic_),
        rule_(checker.apply(Rule::WELL_FORMED, span)),
        names_(checker.names_),
        allowed_(allowed),
        variables_(checker.arena()),
        outer_names_(checker.names_.size()),
        globals_(checker.arena()) {}

  /// What is written is a signature, a typedef or a payload, which is generic in its type variables.
  void make_scheme() { is_scheme_ = true; }
  Application& rule() { return rule_; }
  [[nodiscard]] List<Symbol> variables() const {
    return logic_.arena().map(variables_.list(), [](const TypeArgument& seen) { return seen.variable; });
  }

  Refinement type(const Type& written) {
    Allowance::refund(work_per_phrase);
    const auto block = checker_.names_.block();
    return std::visit([&](const auto& form) { return type(form, written.span); }, written.form);
  }

  /// Leaves the binder in scope.
  Refinement type(const Refined& refined, Span) {
    const Refinement base = type(*refined.base);
    const Term* const self = logic_.variable(refined.binder, base.base);
    checker_.names_.bind(refined.binder, {self});
    const Term* const own = constraint(*refined.constraint, Kind::boolean);
    const Term* const inherited = logic_.within({widened(base.base), base.self, base.constraint}, self);
    return {base.base, self, logic_.test(Op::conjunction, {inherited, own ? own : truth(true)})};
  }

  const Term* constraint(const Expr& written, Kind result) { return constraint(written, primitive(result)); }

  const Base* variable(Symbol name, Span span) {
    const bool allowed = !allowed_ || std::find(allowed_->begin(), allowed_->end(), name) != allowed_->end();
    rule_.require_at(span, "known", allowed, "the type variable {} cannot be used here", name);
    for (const auto& [seen, base] : variables_.list()) {
      if (seen == name) return base;
    }
    // Types are not passed at run time, so a running function's variables stand for whatever its values need.
    variables_.push({name, checker_.typing_terms_ ? logic_.unknown() : logic_.rigid(name)});
    return variables_.list().back().base;
  }

 private:
  Refinement type(const Primitive& written, Span) { return {primitive(written.kind)}; }
  Refinement type(const TypeVariable& written, Span span) { return {variable(written.name, span)}; }
  Refinement type(AnyBase, Span) { return {logic_.unknown()}; }
  Refinement type(const ListType& list, Span) { return compound(Base::Form::list, {element(*list.element)}); }
  Refinement type(const RegisterType& reference, Span) {
    return compound(Base::Form::reference, {type(*reference.content).base});
  }

  Refinement type(const VectorType& vector, Span) {
    const Order order = vector.order == Order::by_default ? checker_.default_order_ : vector.order;
    return compound(Base::Form::vector, {order_base(order), element(*vector.element)});
  }

  Refinement type(const FiniteSet& set, Span) {
    const Values members = logic_.arena().map(
        set.members, [&](const Literal& member) { return value_of(logic_.arena(), member); });
    return {logic_.arena().make<Base>(Base{.form = Base::Form::set, .members = members})};
  }

  Refinement type(const TupleType& tuple, Span) {
    return logic_.tuple_of(logic_.arena().map(tuple.parts, [&](const Type* part) { return type(*part); }));
  }

  Refinement type(const RecordType& record, Span span) {
    const auto labels = logic_.arena().map(record.fields, [](const Labelled& field) { return field.label; });
    const auto parts =
        logic_.arena().map(record.fields, [&](const Labelled& field) { return type(*field.type); });
    const Data* const data = checker_.record_with(labels);
    bool declared = data && data->members.size() == labels.size();
    for (std::size_t i = 0; declared && i < labels.size(); ++i) {
      declared = logic_.unify(parts[i].base, data->members[checker_.find_field(labels[i])->index].type.base);
    }
    if (!rule_.require_at(span, "known", declared, "no typedef declares a record with just these fields"))
      return undeclared();
    return logic_.with_parts(data->declared.base, parts, [&](const Term* self, std::size_t i) {
      return checker_.operation({Op::field, 0, labels.drop(i).take(1)}, logic_.arena().list({self}));
    });
  }

  // A generic name with no arguments has its own variables as arguments.
  Refinement type(const NamedType& named, Span span) {
    const auto found = checker_.types_.find(named.name);
    if (found == checker_.types_.end()) {
      // Until a union has that name, there are no exceptions.
      if (named.name.text() == "exception") {
        checker_.exception_named_ = true;
        return {logic_.rigid(named.name)};
      }
      rule_.require_at(span, "known", false, "no type {} has been declared", named.name);
      return undeclared();
    }
    const TypeName& alias = found->second;
    const bool applied = (named.arguments.empty() || named.arguments.size() == alias.variables.size()) &&
                         named.indices.size() == alias.parameters.size();
    if (!rule_.require_at(span, "known", applied, "{} takes {} type arguments and {} values", named.name,
                          alias.variables.size(), alias.parameters.size())) {
      return undeclared();
    }
    ListBuilder<TypeArgument> bases(logic_.arena());
    for (const Symbol name : alias.variables) {
      bases.push(
          {name, named.arguments.empty() ? variable(name, span) : element(*named.arguments[bases.size()])});
    }
    ListBuilder<Replacement> values(logic_.arena());
    for (const Term* parameter : alias.parameters) {
      const Base* const base = logic_.substitute(parameter->base, bases.list());
      const Term* const index = constraint(*named.indices[values.size()], base);
      values.push({parameter, index ? index : logic_.fresh({}, base)});
    }
    return logic_.substitute(alias.type, values.list(), bases.list());
  }

  // Each payload is written as it was declared, or as an unrefined instance of that. A run meets the instance
  // again when the union may have grown, and values have replaced variables, so it looks only at base types.
  Refinement type(const UnionType& instance, Span span) {
    const auto found = checker_.types_.find(instance.name);
    const Data* const data = found == checker_.types_.end() ? nullptr : found->second.type.base->data;
    const bool running = checker_.machine_ != nullptr;
    const bool may_have_grown = running && !checker_.on(Switch::grown_union_refused);
    bool declared = data && data->name == instance.name && !data->is_record &&
                    (data->members.size() == instance.variants.size() ||
                     (may_have_grown && data->members.size() > instance.variants.size()));
    const auto arguments = logic_.unknowns(declared ? data->variables : List<Symbol>());
    for (std::size_t i = 0; declared && i < instance.variants.size(); ++i) {
      const auto& [label, written] = instance.variants[i];
      const Data::Member& member = data->members[i];
      const Base* const payload =
          running || same_tree(written, member.written) ? type(*written).base : element(*written);
      declared =
          label == member.label && logic_.unify(payload, logic_.substitute(member.type.base, arguments));
    }
    if (!rule_.require_at(span, "known", declared, "no union {} has just these constructors",
                          instance.name)) {
      return undeclared();
    }
    // A variable that no payload settles stands for itself, as it does after a generic name alone. So no
    // written type has an unknown, which a later use could solve in any way it liked. In a running term
    // every variable is an unknown already, and two of them must not be made one.
    for (const auto& [name, argument] : arguments) {
      if (having(Base::Form::unknown, argument) && !checker_.typing_terms_ &&
          !checker_.on(Switch::instance_leaves_unknown))
        logic_.unify(argument, variable(name, span));
    }
    return {logic_.substitute(data->declared.base, arguments)};
  }

  Refinement undeclared() { return {logic_.unknown()}; }

  Refinement compound(Base::Form form, std::initializer_list<const Base*> parts) {
    return {logic_.compound(form, logic_.arena().list(parts))};
  }

  const Base* element(const Type& written) {
    const Refinement found = type(written);
    rule_.require_at(written.span, "element",
                     found.base->form != Base::Form::set && is_constant(found.constraint, true),
                     "expected a type with no constraint as an element or a type argument, found {}", found);
    return found.base;
  }

  template <class... Arguments>
  const Term* refuse(Span span, std::string_view premise, Message<Arguments...> message,
                     const Arguments&... arguments) {
    const bool excused = checker_.on(Switch::constraints_unchecked) || checker_.unreachable();
    rule_.require_at(span, premise, excused, message, arguments...);
    return nullptr;
  }

  const Term* constraint(const Expr& written, const Base* base) {
    const Term* const found = term(written);
    if (!found) return nullptr;
    if (!logic_.unify(found->base, base))
      return refuse(written.span, "sort", "expected {} in a constraint, found {}", base, found->base);
    return is_scheme_ ? generalised(found, written.span) : found;
  }

  // Each use of a scheme replaces its type variables, in the constraint too. That cannot reach one that has
  // got into the type of a global variable.
  const Term* generalised(const Term* constraint, Span span) {
    for (const Term* global : globals_.list()) {
      if (generic(global->base))
        return refuse(span, "sort", "the global variable {} cannot have the generic type {}", global,
                      global->base);
    }
    return variables_.size() > 0 ? logic_.settled(constraint) : constraint;
  }

  const Term* term(const Expr& written) {
    Allowance::refund(work_per_phrase);
    const auto* literal = as<Literal>(written);
    if (literal) return logic_.constant(value_of(logic_.arena(), *literal), primitive(literal->kind));
    if (const auto* quoted = as<Quoted>(written)) {
      ListBuilder<const Term*> obligations(logic_.arena());
      const Base* const base = checker_.base_of(*quoted->value(), obligations);
      return base ? logic_.constant(quoted->value(), base)
                  : refuse(written.span, "sort", "{} has no type", written);
    }
    if (is<Variable>(written) || is<Cell>(written)) {
      const auto place =
          is<Variable>(written) ? checker_.names_.position(as<Variable>(written)->name) : std::nullopt;
      const Term* const name = place ? checker_.names_.bindings()[*place].value.name : nullptr;
      if (!name) {
        return refuse(written.span, "scope", "expected an immutable variable that is in scope, found {}",
                      written);
      }
      if (is_scheme_ && *place < outer_names_ && is<Atom>(*name)) globals_.push(name);
      return name;
    }
    const auto* operation = as<Operation>(written);
    if (!operation)
      return refuse(written.span, "sort", "a constraint has only literals, variables and operators, not {}",
                    written);
    const Terms operands =
        logic_.arena().map(operation->operands, [&](const Expr* operand) { return term(*operand); });
    if (std::count(operands.begin(), operands.end(), nullptr) > 0) return nullptr;
    if (const Term* result = checker_.operation(operation->head, operands)) return result;
    const auto bases = [&](Text& out) {
      out.join(operands, ", ", [&](const Term* operand) { out << operand->base; });
    };
    return refuse(written.span, "sort", "{} makes no sense with operands of {}", written, bases);
  }

  Checker& checker_;
  Logic& logic_;
  Application rule_;
  Scope<Binding>::Block names_;
  std::optional<List<Symbol>> allowed_;
  ListBuilder<TypeArgument> variables_;
  bool is_scheme_ = false;
  std::size_t outer_names_;
  ListBuilder<const Term*> globals_;  // The variables from outside that a scheme mentions.
};

Refinement Checker::well_formed(const Type& type, std::optional<List<Symbol>> variables) {
  Elaborator elaborator(*this, type.span, variables);
  elaborator.rule().conclude("{} wf", type);
  return elaborator.type(type);
}

Checker::Arrow Checker::well_formed(Symbol function, const Signature& signature, Span span) {
  Elaborator elaborator(*this, span);
  elaborator.make_scheme();
  elaborator.rule().conclude("{} wf", signature);
  const Refinement domain = elaborator.type(signature.parameter, span);
  const Refinement result = elaborator.type(*signature.result);
  return {function, elaborator.variables(), domain, result};
}

const Term* Checker::well_formed(const Expr& constraint, Kind result) {
  Elaborator elaborator(*this, constraint.span);
  elaborator.rule().conclude("{} : {} wf", constraint, primitive(result));
  return elaborator.constraint(constraint, result);
}

// No union contains itself.
Refinement Checker::well_formed_payload(const Type& type, const Data& owner) {
  Elaborator elaborator(*this, type.span, owner.variables);
  elaborator.make_scheme();
  elaborator.rule().conclude("{} wf", type);
  const Refinement payload = elaborator.type(type);
  std::unordered_set<const Data*> seen;
  const bool complete = !owner.open || !mentions(payload.base, &owner, seen);
  if (elaborator.rule().require("known", complete, "{} cannot contain itself", owner.name)) return payload;
  return {logic_.rigid(owner.name)};
}

// The constraints of the parameters become part of the type. `data` is the union that it declares, if it
// does.
Checker::TypeName Checker::well_formed(const TypeDef& defined, Data* data) {
  Elaborator elaborator(*this, defined.type->span, defined.variables);
  elaborator.make_scheme();
  elaborator.rule().conclude("{} wf", defined.name);
  ListBuilder<const Term*> parameters(arena());
  ListBuilder<const Term*> constraints(arena());
  for (const Refined& written : defined.parameters) {
    const Refinement parameter = elaborator.type(written, defined.type->span);
    parameters.push(parameter.self);
    constraints.push(logic_.within(parameter, parameter.self));
  }
  const Refinement body = data ? data->declared : elaborator.type(*defined.type);
  return {defined.variables, parameters.list(), logic_.such_that(body.base, [&](const Term* self) {
            constraints.push(logic_.within({widened(body.base), body.self, body.constraint}, self));
            return logic_.all(constraints.list());
          })};
}

}  // namespace soundcheck::minisail
