#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_map>

#include "checkers/imperative_contexts.hpp"
#include "checkers/judge.hpp"
#include "interpreters/oat/definitions.hpp"
#include "interpreters/oat/prelude.hpp"
#include "syntax/oat/printer.hpp"
#include "syntax/oat/rules.hpp"

namespace soundcheck::oat {

/// The locals of Γ, innermost first. `this` is one of them wherever cidopt is `Some cid`.
using Context = imperative::Context<Type>;

/// Ψ: what the checker derived for each expression and statement, by the node's address.
struct CodeTyping {
  struct Entry {
    Type type;
    const Context* context;
  };
  std::unordered_map<const void*, Entry> entries;
  Arena arena;
};

/// The typing rules, with one function for each judgement or rule and one file for each group.
class Checker {
 public:
  /// With a `typing`, it records Ψ there.
  Checker(Judge& judge, const Definitions& definitions, CodeTyping* typing = nullptr)
      : judge_(judge), definitions_(definitions), typing_(typing) {}

  void check(const Program& program);
  void check(const Class& checked);
  void check(const Stmt& stmt);
  Type infer_initialiser(const Expr& init);
  Type infer_call(const Expr& expr);
  bool subtype(const Type& lower, const Type& upper);

  // For checking a phrase in a context of the caller's.
  void bind(Symbol name, const Type& type);
  void bind_global(Symbol name, const Type& type) { globals_.bind(name, &type); }
  void hide_functions() { sees_functions_ = false; }

 private:
  using Application = Judge::Application;

  /// Γ;· for as long as it lives. If it `leaks`, its variables stay in scope afterwards.
  class InnerScope {
   public:
    explicit InnerScope(Checker& checker, bool leaks = false)
        : checker_(checker),
          size_(checker.locals_.size()),
          outer_start_(checker.scope_start_),
          leaks_(leaks) {
      checker.scope_start_ = size_;
    }
    InnerScope(const InnerScope&) = delete;
    InnerScope& operator=(const InnerScope&) = delete;
    ~InnerScope() {
      if (!leaks_) checker_.locals_.truncate(size_);
      checker_.scope_start_ = outer_start_;
    }

   private:
    Checker& checker_;
    std::size_t size_;
    std::size_t outer_start_;
    bool leaks_;
  };

  struct Local {
    const Type* type;
    const Context* context;  ///< Only while Ψ is recorded.
  };

  /// The outcome of `exp <: typ`.
  struct Subsumption {
    Type found;
    bool holds;
  };

  enum class MemberKind : std::uint8_t { field, method };

  // types.cpp
  void check(const Type& type);
  void check_reference(const Type& reference);
  bool subreference(const Type& lower, const Type& upper);
  bool subclass(Symbol lower, Symbol upper);
  [[nodiscard]] std::optional<Type> join(const Type& left, const Type& right) const;
  const Member* has_member(MemberKind kind, const Class& owner, Symbol name);
  [[nodiscard]] const Class* class_of(const Type& type) const;

  // expressions.cpp
  Type infer(const Expr& expr);
  Type infer_form(const Expr& expr);
  Type infer_constant(const Expr& expr, Rule constant, const Type& type);
  Type infer_this(const Expr& expr);
  Type infer_new_array(const Expr& expr, const NewArray& array);
  Type infer_new_object(const Expr& expr, const NewObject& object);
  Type infer_binary(const Expr& expr, const Binary& binary);
  Type infer_equality(const Expr& expr, const Binary& binary);
  Type infer_unary(const Expr& expr, const Unary& unary);
  Type infer_array_literal(const Expr& init, const ArrayLiteral& array);
  Type look_ahead(const Expr& expr);
  Subsumption subsume(const Expr& expr, const Type& expected);
  Subsumption subsume_initialiser(const Expr& init, const Type& expected);
  void expect(Application& rule, std::string_view premise, const Expr& expr, const Type& expected,
              Subsumption result);
  void expect_subtype(Application& rule, std::string_view premise, const Expr& expr, const Type& expected);
  void expect_exactly(Application& rule, std::string_view premise, const Expr& expr, const Type& expected);

  // paths.cpp
  Type infer_lhs_or_call(const Expr& expr);
  Type infer_lhs(const Expr& expr);
  Type infer_variable(const Expr& expr, Name variable);
  Type infer_field(const Expr& expr, const Field& field);
  Type infer_index(const Expr& expr, const Index& index);
  const Member* find_path(MemberKind kind, const Expr& expr, const Expr& receiver, Symbol name);
  const Class* receiver_class(Application& rule, const Expr& receiver);
  Type infer_function_call(const Expr& expr, const Call& call);
  Type infer_array_length(Application& rule, const Expr& array);
  Type infer_super_call(const Expr& expr, const SuperCall& call);
  Type infer_method_call(const Expr& expr, const MethodCall& call);
  Type apply_to(Application& rule, const Signature* callee, Arguments arguments);
  void check_arguments(Application& rule, Symbol callee, List<Variable> parameters, Arguments arguments);

  // statements.cpp
  void check(List<Declaration> declarations);
  void check(const Block& block);
  void check(OptionalStmt stmt);
  void check_condition(std::optional<const Expr*> condition);
  void check(Application& rule, const Assign& assign);
  void check(Application& rule, const CallStmt& call);
  void check(Application& rule, const Fail& fail);
  void check(Application& rule, const If& branch);
  void check(Application& rule, const IfNull& test);
  void check(Application& rule, const Cast& cast);
  void check(Application& rule, const While& loop);
  void check(Application& rule, const For& loop);
  void check(Application& rule, const Block& block);
  void check_branches(const Narrowing& parts, bool binds_in_else);
  void require_new_name(Application& rule, const Variable& variable, bool distinct);
  void check_parameters(List<Variable> parameters);
  void check(const Function& function);

  // classes.cpp
  void check_override(const Class& owner, const Signature& method);
  void collect_fields(const Class& owner);
  void collect_methods(const Class& owner);
  void check_fields(List<Variable> fields);
  void check_method(const Class& owner, const Function& method);
  void check_initialiser(Application& rule, const Class& owner, const FieldInitialiser& initialiser);
  void check_initialisers(const Class& owner);
  void check_constructor(const Class& owner);

  // programs.cpp
  void collect_class(Application& rule, const Class& collected);
  void collect_function(Application& rule, Rule name, const Signature& signature);
  void collect_signatures(const Program& program);
  void check_global(Application& rule, const Declaration& global);
  void check_extern(Application& rule, const Extern& external);
  void check_declarations(const Program& program);

  [[nodiscard]] const Context* context() const {
    return locals_.size() == 0 ? nullptr : locals_.bindings().back().value.context;
  }
  /// cidopt.
  [[nodiscard]] const Class* enclosing_class() const;
  [[nodiscard]] bool in_this_scope(Symbol name) const;
  /// Notes the phrase's type, and the present context, in Ψ.
  Type record(const void* phrase, const Type& type);
  Type array_of(const Type& element);

  Judge& judge_;
  const Definitions& definitions_;
  CodeTyping* typing_;
  const Prelude& prelude_ = prelude();
  Scope<const Type*> globals_;
  Scope<Local> locals_;
  std::size_t scope_start_ = 0;  ///< Where γ starts among the locals.
  bool sees_functions_ = true;
  bool looking_ahead_ = false;
  std::unordered_map<const Expr*, Type> looked_ahead_;
};

/// ⊢ prog : ok
void check(Judge& judge, const Program& program);

}  // namespace soundcheck::oat
