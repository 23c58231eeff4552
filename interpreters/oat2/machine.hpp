#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "interpreters/oat2/definitions.hpp"
#include "interpreters/oat2/effect.hpp"
#include "interpreters/oat2/frame.hpp"
#include "interpreters/stepper.hpp"
#include "syntax/oat2/rules.hpp"

namespace soundcheck::oat2 {

// A variable keeps what its binder says of its type, for the typing of configurations. No rule reads it.
struct Local {
  Value value;
  const Type* declared;     ///< Null for a `var`,
  const Expr* initialiser;  ///< which has this instead.
};
struct Global {
  std::optional<Value> value;
  const Expr* initialiser;
};

/// The configuration G; M; L; K. A step rewrites the redex and then walks to the next one, which takes
/// amortised constant time. reduction.cpp has the rules, and machine.cpp carries out their effects.
class Machine final : public Stepper<Machine, Effect>, public imperative::Memory<Frame, Cell, Local, Global> {
 public:
  /// Throws InputError if the program has no entry.
  Machine(const Program& program, const RunContext& context);

  void try_rules();
  void become(const Effect& effect);
  [[nodiscard]] Status status() const override { return status_; }

  [[nodiscard]] bool same_as(const Machine& other) const;
  void show(Text& out) const override;
  void show(Text& out, Value value) const;
  void describe(RunResult& result) const override;

  [[nodiscard]] const Definitions& definitions() const { return definitions_; }

 private:
  using Values = std::span<const Value>;

  // The rules, by the form of the redex. `Values` are its operands.
  void reduce(Evaluate frame, Values values);
  void reduce(Execute frame, Values values);
  void reduce(Initialise frame, Values values);
  void reduce(Sequence frame, Values values);
  void reduce(Loop frame, Values values);
  void reduce(Scoped frame, Values values);
  void reduce(Startup frame, Values values);
  void reduce(const String& string, Values values);
  void reduce(const Name& variable, Values values);
  void reduce(const ArrayLiteral& array, Values values);
  void reduce(const DefaultArray& array, Values values);
  void reduce(const NewArray& array, Values values);
  void reduce(const Index& index, Values values);
  void reduce(const Length& length, Values values);
  void reduce(const NewStruct& created, Values values);
  void reduce(const Field& field, Values values);
  void reduce(const Call& call, Values values);
  void reduce(const Unary& unary, Values values);
  void reduce(const Binary& binary, Values values);
  void reduce(const Assign& assign, Values values);
  void reduce(const Return& exit, Values values);
  void reduce(const CallStmt& call, Values values);
  void reduce(const If& branch, Values values);
  void reduce(const IfNull& test, Values values);
  void reduce(const While& loop, Values values);
  /// Constants, declarations and `for` are never the redex as such, and a body that has ended is stuck.
  template <class Form>
  void reduce(const Form& /*form*/, Values /*values*/) {}
  void reduce_builtin(Builtin builtin, Values arguments);
  void reduce_element_assignment(Values values);
  void reduce_negative_size(std::int64_t size);

  template <class Form>
  void step(Rule rule, const Form& effect) {
    axiom(rule, redex_, effect);
  }
  void step_out_of_bounds(Rule rule, std::int64_t index, std::size_t length);
  [[nodiscard]] std::size_t first_local() const { return frames_[calls_.back()].locals; }
  [[nodiscard]] std::optional<std::uint32_t> slot_of(Value owner, Symbol field) const;
  [[nodiscard]] bool has_kind_of(Value value, const Type& parameter) const;
  /// These end the run at a limit if the answer is no.
  bool has_room(std::uint64_t count, std::size_t bytes_each = sizeof(Value));
  bool may_call();

  void apply(effect::Yield yield);
  void apply(effect::Branch branch);
  void apply(effect::Narrow narrow);
  void apply(effect::Store store);
  void apply(effect::Bind binding);
  void apply(effect::Iterate iterate);
  void apply(effect::KeepPlace keep);
  void apply(effect::Leave leave);
  void apply(effect::Exit exit);
  void apply(const effect::Raise& raise);
  void apply(effect::InternString intern);
  void apply(effect::NextElement next);
  void apply(effect::MakeArray make);
  void apply(const effect::FillArray& make);
  void apply(const effect::MakeStruct& make);
  void apply(effect::EnterProgram enter);
  void apply(effect::EnterFunction enter);
  void apply(effect::CallBuiltin call);
  Value call_builtin(Builtin builtin, Values arguments);
  Value write_out(std::string_view text);

  // Walking to the next redex. `proceed` moves a frame that has all its operands, unless it is the redex.
  void refocus();
  bool proceed(Execute frame);
  bool proceed(Sequence frame);
  bool proceed(Loop frame);
  bool proceed(Startup frame);
  template <class Form>
  bool proceed(Form /*frame*/) {
    return false;
  }

  void push_expression(const Expr& expr);
  void push_statement(const Stmt& stmt);
  void show_with_contents(Text& out, Value value) const;

  const Program& program_;
  Definitions definitions_;
  /// The frames of the calls in progress, after the bottom frame.
  std::vector<std::size_t> calls_{0};
  std::unordered_map<const Expr*, Value> literals_;
  std::string output_;
  Status status_ = Status::running;
  std::optional<effect::Raise> error_;
  const void* redex_ = nullptr;
};

}  // namespace soundcheck::oat2
