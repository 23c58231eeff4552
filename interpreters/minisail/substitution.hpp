#pragma once

#include "syntax/minisail/tree.hpp"
#include "syntax/rule_set.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::minisail {

/// Replaces variables by values and by cells, in expressions and in the types inside them. What is put in is
/// closed, so nothing is captured. Unchanged subtrees are shared.
class Substitution {
 public:
  Substitution(Arena& arena, const RuleSet& rules) : arena_(arena), rules_(rules) {}

  void bind(Symbol name, const Expr* replacement) { scope_.bind(name, replacement); }

  const Expr* operator()(const Expr* expr);
  const Type* operator()(const Type* type);
  Definition operator()(const Definition& definition);

 private:
  void shadow(Symbol name);
  /// These leave the names that they bind shadowed, or listed in `declared`.
  const Pattern* binder(const Pattern* pattern);
  const Target* binder(const Target* target, std::vector<Symbol>& declared);
  Refined binder(const Refined& refined);

  decltype(Expr::form) rewrite(const Expr& expr);
  Arm rewrite(const Arm& arm);
  List<Arm> rewrite(List<Arm> arms);
  Signature rewrite(const Signature& signature);
  TypeDef rewrite(const TypeDef& defined);
  List<Labelled> rewrite(List<Labelled> items);
  template <class Node>
  List<const Node*> rewrite(List<const Node*> nodes);

  Arena& arena_;
  const RuleSet& rules_;
  Scope<const Expr*> scope_;  // A shadowed name maps to null.
  std::size_t replaced_ = 0;
};

}  // namespace soundcheck::minisail
