#pragma once

#include <cstddef>
#include <string_view>
#include <unordered_map>

#include "checkers/imperative_contexts.hpp"
#include "checkers/judge.hpp"
#include "interpreters/oat2/definitions.hpp"
#include "syntax/oat2/printer.hpp"
#include "syntax/oat2/rules.hpp"

namespace soundcheck::oat2 {

/// L.
using Context = imperative::Context<Type>;
/// G, which has the functions too.
using Globals = Scope<const Type*>;

/// Ψ: what the checker derived for each expression, statement and function, by the node's address.
struct CodeTyping {
  struct Entry {
    const Type* type;
    const Context* context;
  };
  std::unordered_map<const void*, Entry> entries;
  Arena arena;
};

/// The typing rules, with one function for each judgement or rule and one file for each group. H is the
/// definitions. Types that no program wrote live in the judge's arena.
class Checker {
 public:
  /// With a `typing`, it records Ψ there.
  Checker(Judge& judge, const Definitions& definitions, CodeTyping* typing = nullptr)
      : judge_(judge), definitions_(definitions), typing_(typing) {}

  void check(const Program& program);
  /// Whether the statement definitely returns.
  bool check(const Stmt& stmt);
  const Type& infer(const Expr& expr);
  /// The type of a call's result, whether or not it is void.
  const Type& infer_any_call(const Expr& call);
  bool subtype(const Type& lower, const Type& upper);
  bool subresult(const Type& lower, const Type& upper);

  // For checking a phrase in a context of the caller's.
  void enter(const Globals& globals, const Type& result);
  void bind(Symbol name, const Type& type);
  [[nodiscard]] const Globals& globals() const { return globals_; }

  /// Why the specification does not settle the verdict on what was checked; empty if it does.
  [[nodiscard]] std::string_view left_open() const { return left_open_; }

 private:
  using Application = Judge::Application;

  struct Local {
    const Type* type;
    const Context* context;  ///< Only while Ψ is recorded.
  };

  enum class CallSite : std::uint8_t { expression, statement, either };

  // types.cpp
  void check(const Type& type);
  void check_reference(const Type& reference);
  void check_result(const Type& result);
  bool subreference(const Type& lower, const Type& upper);
  bool substruct(Symbol lower, Symbol upper);
  bool keeps_field(const Variable& lower, const Variable& upper);
  bool subfunction(const FunctionType& lower, const FunctionType& upper);

  // expressions.cpp
  const Type& infer(Application& rule, const Integer& integer);
  const Type& infer(Application& rule, const Boolean& boolean);
  const Type& infer(Application& rule, const Null& null);
  const Type& infer(Application& rule, const String& string);
  const Type& infer(Application& rule, const Name& variable);
  const Type& infer(Application& rule, const ArrayLiteral& array);
  const Type& infer(Application& rule, const DefaultArray& array);
  const Type& infer(Application& rule, const NewArray& array);
  const Type& infer(Application& rule, const Index& index);
  const Type& infer(Application& rule, const Length& length);
  const Type& infer(Application& rule, const NewStruct& created);
  const Type& infer(Application& rule, const Field& field);
  const Type& infer(Application& rule, const Call& call);
  const Type& infer(Application& rule, const Unary& unary);
  const Type& infer(Application& rule, const Binary& binary);
  const Type& infer_equality(Application& rule, const Binary& binary);
  const Type& infer_call(Application& rule, const Call& call, CallSite site);
  const ArrayType* infer_array(Application& rule, const Expr& array, Switch takes_nullable);
  void require_fields(Application& rule, const NewStruct& created, const Struct& declared);
  List<const Type*> infer_all(Expressions expressions);
  void expect_exactly(Application& rule, std::string_view premise, const Expr& expr, const Type& expected);
  void expect_subtype(Application& rule, std::string_view premise, const Expr& expr, const Type& found,
                      const Type& expected);

  // statements.cpp
  void check(const Declaration& declaration, bool may_redeclare = false);
  bool check(const Block& block, bool outermost = false);
  bool check(Application& rule, const Assign& assign);
  bool check(Application& rule, const Declaration& declaration);
  bool check(Application& rule, const Return& exit);
  bool check(Application& rule, const CallStmt& call);
  bool check(Application& rule, const If& branch);
  bool check(Application& rule, const IfNull& test);
  bool check(Application& rule, const While& loop);
  bool check(Application& rule, const For& loop);
  void require_assignable(Application& rule, Symbol name);

  // programs.cpp
  void collect_structs(const Program& program);
  void collect_functions(const Program& program);
  void collect_globals(const Program& program);
  void check_declarations(const Program& program);
  const Type& type_of(const Function& function);
  void check(const Struct& declared);
  void check(const Function& function);

  [[nodiscard]] const Context* context() const {
    return locals_.size() == 0 ? nullptr : locals_.bindings().back().value.context;
  }
  /// Notes the phrase's type, and the context in which it started, in Ψ.
  void record(const void* phrase, const Type& type, const Context* context) {
    if (typing_ != nullptr) typing_->entries.insert({phrase, {&type, context}});
  }
  const Type& keep(const Type& type) { return *judge_.arena().make<Type>(type); }

  Judge& judge_;
  const Definitions& definitions_;
  CodeTyping* typing_;
  Globals globals_;
  Scope<Local> locals_;
  const Type* result_ = &void_type;  ///< rt.
  bool sees_global_variables_ = true;
  unsigned struct_depth_ = 0;
  std::string_view left_open_;
};

/// ⊢ prog
void check(Judge& judge, const Program& program);

}  // namespace soundcheck::oat2
