#pragma once

#include <cstddef>
#include <optional>

#include "checkers/judge.hpp"
#include "checkers/lemmas.hpp"
#include "syntax/oatlite/builtins.hpp"
#include "syntax/oatlite/rules.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::oatlite {

void check(Judge& judge, const Prog& prog);

struct Local {
  Type type;
  ContextKey key;  ///< In a configuration, of L up to here.
};

/// The typing rules. G is always G0. L is `locals`, which each rule leaves as its outgoing context.
class Checker {
 public:
  /// `result` is rt, and empty for void. `lemmas` is for configurations.
  Checker(Judge& judge, Scope<Local>& locals, std::optional<Type> result, Lemmas<Type>* lemmas = nullptr)
      : judge_(judge), locals_(locals), result_(result), lemmas_(lemmas) {}

  void bind(Symbol name, Type type);

  Type infer(const Constant& constant, Span span);
  Type infer(const Expr& expr);
  void check(const Statement& statement);
  /// Whether the caller reads the outgoing context. If not, statements that were checked before are skipped.
  enum class Outgoing : bool { dropped, kept };
  void check(List<Statement> statements, Span span, Outgoing outgoing = Outgoing::dropped);
  /// The premises of typ_stmts.
  void check_each(List<Statement> statements, Outgoing outgoing);
  /// Whether every path through the statements ends in a return.
  [[nodiscard]] bool returns(List<Statement> statements) const;

  /// Writes the first `count` locals.
  [[nodiscard]] auto context(std::size_t count) const {
    return [this, count](Text& out) {
      if (count == 0) out << "·";
      out.join(locals_.bindings().first(count), ", ",
               [&](const auto& local) { out << local.name << " : " << local.value.type; });
    };
  }

  /// G;L;rt ⊢ subject ⇒ L′, where L is the first `before` locals.
  template <class Subject>
  void conclude(Judge::Application& rule, std::size_t before, const Subject& subject) const {
    rule.conclude("G0;{};{} ⊢ {} ⇒ {}", context(before), result(), subject, context(locals_.size()));
  }

 private:
  using Application = Judge::Application;

  // expressions.cpp
  Type infer(Application& rule, const Constant& constant, Span span);
  Type infer(Application& rule, Variable variable, Span span);
  Type infer(Application& rule, const Binary& binary, Span span);
  Type infer(Application& rule, const Call& call, Span span);
  void check(Operator op, Span span);
  const Function* look_up(Application& rule, Symbol function);
  void check_arguments(Application& rule, const Call& call, const Function* function);

  // statements.cpp
  void check(Application& rule, const Declare& declare, Span span);
  void check(Application& rule, const Assign& assign, Span span);
  void check(Application& rule, const Call& call, Span span);
  void check(Application& rule, const If& branch, Span span);
  void check(Application& rule, const While& loop, Span span);
  void check(Application& rule, const Return& exit, Span span);
  void check(const Block& block);
  void check_condition(Application& rule, const Expr& condition);

  [[nodiscard]] ContextKey context_key() const {
    return locals_.size() == 0 ? ContextKey::empty : locals_.bindings().back().value.key;
  }
  [[nodiscard]] std::string_view result() const {
    return !result_ ? "void" : result_ == Type::integer ? "int" : "string";
  }

  Judge& judge_;
  Scope<Local>& locals_;
  std::optional<Type> result_;
  Lemmas<Type>* lemmas_;
};

}  // namespace soundcheck::oatlite
