#pragma once

#include <optional>
#include <string_view>

#include "checkers/judge.hpp"
#include "checkers/records/store_typing.hpp"
#include "checkers/records/types.hpp"
#include "syntax/records/rules.hpp"
#include "syntax/records/variables.hpp"

namespace soundcheck::records {

/// The typing rules, for a program and for the configurations of its run.
class Checker {
 public:
  /// `source_types`, if given, collects what a run of the program will need.
  Checker(Judge& judge, Types& types, const Program& program, SourceTypes* source_types)
      : judge_(judge), types_(types), program_(&program), source_types_(source_types) {}
  /// For running terms.
  Checker(Judge& judge, Types& types, SourceTypes& source_types, StoreTyping& store)
      : judge_(judge), types_(types), source_types_(&source_types), store_(&store) {}

  void check_program();
  /// Γ ⊢ L : Top
  void check(const Block& list);
  /// Γ ⊢ i ↦ v
  void check_cell(Symbol name, const Term& value);
  /// Γ ⊢ l ↦ [M]
  void check_cell(Label label, List<Field> fields);
  /// The function has the type that it had, or a subtype.
  void check_cell(const Closed& closed);

 private:
  using Application = Judge::Application;
  struct Local {
    Binding binding;
    ContextKey key;  ///< In a running term, of Γ up to here.
  };
  /// The question that a typing rule put to subtyping, for messages.
  struct Goal {
    Span span;
    const Type* found;
    const Type* expected;
  };

  // statements.cpp
  enum class Leaks : bool { no, yes };
  void check(Block list, Leaks leaks);
  void check_first(Application& rule, const Block& list);
  void assignment(Application& rule, const Block& list, const Assign& assign);
  void declare(Application& rule, const Term& term, const Assign& assign);
  void assign_to(Application& rule, const Term& term, const Assign& assign);
  void update_field(Application& rule, const Update& update);
  void check_loop(Application& rule, const While& loop);
  void check_branches(Application& rule, const IfStmt& choice);
  void begin(Application& rule, Rule name, const Block& list);
  void bind(const Term& assignment, const Type* type);
  bool used_by_a_function(Symbol name);

  // expressions.cpp
  const Type* infer(const Term& term);
  const Type* infer(const Term& term, const Binary& binary);
  const Type* infer(const Term& term, const Apply& apply);
  const Type* infer(const Term& term, const Select& select);
  const Type* infer(const Term& term, const Record& record);
  const Type* infer(const Term& term, const Variable& variable);
  const Type* infer(const Term& term, const If& choice);
  const Type* infer(const Term& term, const Paren& paren);
  const Type* infer(const Term& term, const Function& function);
  const Type* axiom(Rule name, const Term& term, const Type* type);
  const Type* conclude(Application& rule, const Term& term, const Type* type) const;
  void expect(Application& rule, std::string_view premise, const Term& term, const Type* found,
              const Type& wanted);
  const Type* require_field(Application& rule, const Term& record, const Type* type, Symbol field);
  const Type* infer_function(const Term& term, const Function& function);
  void assume(Symbol name, const Binding& binding);
  [[nodiscard]] ContextKey context_key() const;
  std::optional<Binding> lookup(Symbol name);
  void print_context(Text& out) const;
  void remember(const Term& term, const Type* type);

  // subtyping.cpp
  void require_subtype(Application& rule, std::string_view premise, const Goal& goal);
  void reflexive(const Type* type);
  bool try_subtype(const Type* lower, const Type* upper);
  bool subtype(const Type* lower, const Type* upper, const Goal& goal);
  void subtype_record(Application& rule, const Type* lower, const Type* upper, const Goal& goal);

  // running_terms.cpp
  [[nodiscard]] bool running() const { return store_ != nullptr; }
  const Type* infer_running(const Term& term);
  const Type* infer_running(const Term& term, const Record& record);
  const Type* infer_running(const Term& term, const If& choice);
  const Type* infer_running(const Term& term, const Closed& closed);
  void declare_running(Application& rule, const Assign& assign, const Type* declared);
  void check_fields(Application& rule, List<Field> fields, const Type* type);
  void subsume(Application& rule, const Term& term, const Type* wanted);

  Judge& judge_;
  Types& types_;
  const Program* program_ = nullptr;
  SourceTypes* source_types_;
  StoreTyping* store_ = nullptr;
  Scope<Local> context_;            // Γ, over the store's variables if there is a store.
  Scope<const Type*> first_types_;  // The type at which each name was first declared.
  std::optional<NameSet> shared_;   // The domain of Δ, found when it is first needed.
};

void check(Judge& judge, const Program& program);

}  // namespace soundcheck::records
