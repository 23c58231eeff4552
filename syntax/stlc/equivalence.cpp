#include "syntax/errors.hpp"
#include "syntax/match.hpp"
#include "syntax/scope.hpp"
#include "syntax/stlc/tree.hpp"
#include "syntax/tree.hpp"

namespace soundcheck::stlc {
namespace {

using Binders = Scope<const Type*>;

/// Equal up to the names of bound variables.
bool alike(const Term& left, Binders& lefts, const Term& right, Binders& rights) {
  if (left.form.index() != right.form.index()) return false;
  if (const auto* const variable = as<Variable>(left); variable != nullptr) {
    const auto binder = lefts.position(variable->name);
    return binder == rights.position(as<Variable>(right)->name) && (binder || same_tree(left, right));
  }
  if (const auto* const lambda = as<Lambda>(left); lambda != nullptr) {
    const Lambda& other = *as<Lambda>(right);
    const auto left_block = lefts.block();
    const auto right_block = rights.block();
    lefts.bind(lambda->parameter, lambda->type);
    rights.bind(other.parameter, other.type);
    return same_tree(*lambda->type, *other.type) && alike(*lambda->body, lefts, *other.body, rights);
  }
  if (const auto* const apply = as<Apply>(left); apply != nullptr) {
    const Apply& other = *as<Apply>(right);
    return alike(*apply->function, lefts, *other.function, rights) &&
           alike(*apply->argument, lefts, *other.argument, rights);
  }
  return same_tree(left, right);
}

}  // namespace

// Implementations choose fresh names each in their own way.
bool equivalent_values(std::string_view left, std::string_view right) {
  Arena arena;
  Source first("value", std::string(left)), second("value", std::string(right));
  Binders lefts, rights;
  try {
    return alike(*parse(first, arena), lefts, *parse(second, arena), rights);
  } catch (const SyntaxError&) {
    return false;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace soundcheck::stlc
