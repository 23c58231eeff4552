#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "interpreters/minisail/membership.hpp"
#include "interpreters/minisail/substitution.hpp"
#include "interpreters/stepper.hpp"
#include "syntax/minisail/rules.hpp"

namespace soundcheck::minisail {

/// A step passed, returned or stored this value where the program declares this type.
struct Promise {
  Quoted value;
  const Type* type;
  std::string_view role;
};

/// A cell of the store.
struct Slot {
  Symbol name;
  const Type* type;
  Quoted value;
  bool is_register = false;
};

/// The body of a call in progress. The outermost is an initialiser, or the call of main, and has no result
/// type.
struct Activation {
  const Expr* term;
  const Type* result = nullptr;
  Symbol function{};
};

// What a step does besides rewriting the innermost activation.
struct Write {
  std::size_t cell;  ///< The size of the store for a new one.
  Slot slot;
};
struct Enter {
  Activation callee;
};
/// The new term is the caller's.
struct Leave {};
struct Fail {
  std::string_view kind;
  std::string_view message;
};
struct Global {
  Symbol name;
  const Expr* value;
};
struct Export {
  List<Global> globals;
  std::optional<Slot> slot{};  ///< A new register's.
};
struct Load {
  const Definition* definition;  ///< Null for the call of main.
};

struct Successor {
  const Expr* term;
  std::variant<std::monostate, Write, Enter, Leave, Fail, Export, Load> effect{};
  List<Promise> promises{};
};

/// The definitions entered so far, a store, and a stack of calls. Variables are replaced by substitution, so
/// every term, and every definition that has been entered, is closed.
class Machine final : public Stepper<Machine, Successor> {
 public:
  /// Throws InputError if the program has no main.
  Machine(const Specification& program, const RunContext& context);

  [[nodiscard]] Status status() const override;
  void show(Text& out) const override;
  void describe(RunResult& result) const override;

  void try_rules();
  void become(const Successor& next);
  [[nodiscard]] bool same_as(const Machine& other) const;

  [[nodiscard]] const std::vector<const Definition*>& entered() const { return entered_; }
  /// The let or register whose initialiser is the outermost activation, or null.
  [[nodiscard]] const Definition* initialising() const { return initialising_; }
  [[nodiscard]] const std::vector<Activation>& stack() const { return stack_; }
  [[nodiscard]] const std::vector<Slot>& store() const { return store_; }
  [[nodiscard]] const Successor& last_step() const { return last_step_; }
  [[nodiscard]] const Membership& types() const { return types_; }

 private:
  struct Function {
    Symbol name;
    Signature signature;
    ListBuilder<Arm> clauses;
  };
  struct Matching {
    enum class Outcome : std::uint8_t { yes, no, undefined } outcome;
    Substitution bindings;
    ListBuilder<Global> bound;
    ListBuilder<Promise> promises;
  };

  // machine.cpp: calls and programs.
  void step_program();
  void step_initialised(const Definition& definition, const Expr& result);
  void step_escape(const Expr& term);
  void resume(Rule rule, const Expr* redex, const Expr* answer);
  void step(const Expr& redex, const Call& call);
  [[nodiscard]] const Function* callee(const Call& call) const;
  [[nodiscard]] const Type* result_type(const Function& function, const Expr* argument) const;
  void load(const Definition& definition);
  void declare(Symbol name, const Signature& signature);
  void add_clauses(Symbol name, List<Arm> clauses);
  void overload(const OverloadDef& overload);

  // reduction.cpp: expressions.
  void step(const Expr& expr);
  void step_part(const Expr& expr, const Expr* part);
  void step(const Expr& redex, const Operation& operation);
  void step(const Expr& redex, const Query& query);
  void step(const Expr& redex, const Cast& cast);
  void step(const Expr& redex, const Let& let);
  void step(const Expr& redex, const If& branch);
  void step(const Expr& redex, const Block& block);
  void step(const Expr& redex, const Match& cases);
  void step(const Expr& redex, const Jump& jump);
  void step(const Expr& redex, const Try& attempt);
  void step(const Expr& redex, const Loop& loop);
  void step(const Expr& redex, const For& loop);
  void step(const Expr& redex, const Assert& assertion);
  [[nodiscard]] Matching match_pattern(const Pattern& pattern, const Expr& value) const;
  Matching::Outcome match_into(Matching& matching, const Pattern& pattern, const Value* value) const;
  void fail(Rule rule, const Expr& redex, std::string_view kind, const std::string& message);

  // assignment.cpp: the store.
  void step(const Expr& redex, const Cell& cell);
  void step(const Expr& redex, const Narrowed& narrowed);
  void step(const Expr& redex, const Assign& assign);
  void assign_to(const Expr& redex, const Assign& assign, const VariableTarget& variable);
  void assign_to(const Expr& redex, const Assign& assign, const FieldTarget& field);
  void assign_to(const Expr& redex, const Assign& assign, const TupleTarget& tuple);
  [[nodiscard]] const Target* annotated(const Assign& assign) const;
  const Target* annotated(const Target* target, const Expr* value, std::unordered_set<Symbol>& seen) const;
  [[nodiscard]] const Type* shown_type(const Expr* value) const;
  [[nodiscard]] const Type* type_of_cell(std::size_t cell) const;
  [[nodiscard]] const Value* read(const Target& target) const;
  [[nodiscard]] Successor write(std::size_t cell, const Value* value, const Expr* then) const;

  template <class Form>
  [[nodiscard]] const Expr* make(const Form& form, Span span = {}) const {
    return arena().make<Expr>(span, form);
  }
  [[nodiscard]] const Expr* quote(const Value* value) const { return make(Quoted(value)); }
  /// Null unless the expression is a value, and of this kind if one is given.
  [[nodiscard]] const Value* value(const Expr* expr) const;
  [[nodiscard]] const Value* value(const Expr* expr, Kind kind) const;
  [[nodiscard]] List<Promise> promise(const Value* value, const Type* type, std::string_view role) const {
    return arena().list({Promise{Quoted(value), type, role}});
  }
  [[nodiscard]] const Expr* substitute(Symbol name, const Expr* replacement, const Expr* body) const;

  List<Definition> waiting_;
  Order default_order_;
  std::vector<const Definition*> entered_;
  const Definition* initialising_ = nullptr;
  bool main_called_ = false;
  Substitution globals_;
  Membership types_;
  std::unordered_map<Symbol, std::vector<Function*>>
      functions_;  // A name's own function, then its overloads.
  std::vector<Slot> store_;
  std::vector<Activation> stack_;
  Successor last_step_{};
  std::int64_t work_;                        // What is left for steps that go through large values.
  std::vector<const Narrowed*> narrowings_;  // Those around the term that is being stepped.
};

}  // namespace soundcheck::minisail
