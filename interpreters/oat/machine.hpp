#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "interpreters/oat/effect.hpp"
#include "interpreters/stepper.hpp"
#include "syntax/oat/rules.hpp"

namespace soundcheck::oat {

// A variable keeps the type that its binder declares, for the typing of configurations. No rule reads it.
struct Local {
  Value value;
  const Type* declared;
};
struct Global {
  std::optional<Value> value;
  const Type* declared;
};

/// Whether the program defines `int program(int, string[])`.
bool has_entry(const Program& program);

/// The configuration G; H; L; K. A step rewrites the redex and then walks to the next one, which takes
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
  void describe(RunResult& result) const override;

  [[nodiscard]] const Definitions& definitions() const { return definitions_; }
  /// The object that the last step made ready, if it did.
  [[nodiscard]] std::optional<Value> made_ready() const { return made_ready_; }

 private:
  using Values = std::span<const Value>;

  /// A call or a construction in progress.
  struct Caller {
    std::size_t locals;  ///< Those below belong to its callers.
    const Class* owner;  ///< The class whose code runs, if any.
  };

  // The rules, by the form of the redex. `Values` are its operands.
  void reduce(Evaluate frame, Values values);
  void reduce(Execute frame, Values values);
  void reduce(Initialise frame, Values values);
  void reduce(Loop frame, Values values);
  void reduce(Scoped frame, Values values);
  void reduce(Activation frame, Values values);
  void reduce(Construction frame, Values values);
  void reduce(Startup frame, Values values);
  void reduce(This self, Values values);
  void reduce(Name variable, Values values);
  void reduce(const String& string, Values values);
  void reduce(const Field& field, Values values);
  void reduce(const Index& index, Values values);
  void reduce(const Call& call, Values values);
  void reduce(const SuperCall& call, Values values);
  void reduce(const MethodCall& call, Values values);
  void reduce(const NewObject& object, Values values);
  void reduce(const NewArray& array, Values values);
  void reduce(const ArrayLiteral& array, Values values);
  void reduce(const Unary& unary, Values values);
  void reduce(const Binary& binary, Values values);
  void reduce(const Assign& assign, Values values);
  void reduce(const CallStmt& call, Values values);
  void reduce(const Fail& fail, Values values);
  void reduce(const If& branch, Values values);
  void reduce(const IfNull& test, Values values);
  void reduce(const Cast& cast, Values values);
  void reduce(const While& loop, Values values);
  /// Constants, blocks and `for` statements are never the redex.
  template <class Form>
  void reduce(const Form& /*form*/, Values /*values*/) {}
  void reduce_library_call(const LibraryFunction& function, Values values);
  void reduce_element_assignment(Values values);
  void reduce_ready(Construction frame);

  template <class Form>
  void step(Rule rule, const Form& effect) {
    axiom(rule, redex_, effect);
  }
  void step_out_of_bounds(Rule rule, std::int32_t index, std::size_t length);
  [[nodiscard]] std::optional<std::uint32_t> find_local(Symbol name) const;
  [[nodiscard]] const Member* find_member(Value receiver, Symbol name) const;
  /// These end the run at a limit if the answer is no.
  bool has_room(std::size_t bytes);
  bool may_call();

  void apply(effect::Yield yield);
  void apply(effect::Branch branch);
  void apply(effect::Narrow narrow);
  void apply(effect::Store store);
  void apply(effect::Bind binding);
  void apply(effect::Iterate iterate);
  void apply(effect::KeepPlace keep);
  void apply(effect::Leave leave);
  void apply(effect::Return result);
  void apply(const effect::Raise& raise);
  void apply(effect::InternString intern);
  void apply(effect::NextElement next);
  void apply(effect::MakeArray make);
  void apply(effect::EnterProgram enter);
  void apply(effect::EnterFunction enter);
  void apply(effect::EnterMethod enter);
  void apply(effect::CallLibrary call);
  void apply(effect::Allocate allocate);
  void apply(effect::ConstructParent construct);
  void apply(effect::SetName set);
  void apply(effect::InitialiseField initialise);
  void apply(effect::Ready ready);

  // Walking to the next redex. `proceed` moves a frame that has all its operands, unless it is the redex.
  void refocus();
  bool proceed(Execute frame);
  bool proceed(Sequence frame);
  bool proceed(Loop frame);
  bool proceed(Activation frame);
  bool proceed(Construction frame);
  bool proceed(Startup frame);
  template <class Form>
  bool proceed(Form /*frame*/) {
    return false;
  }

  void push_expression(const Expr& expr);
  void push_statement(const Stmt& stmt);
  void push_block(const Block& block);
  void bind_arguments(List<Variable> parameters);
  void begin_construction(Construction construction);

  const Program& program_;
  const Prelude& prelude_ = prelude();
  Definitions definitions_;
  Library library_{heap_};
  std::vector<Caller> callers_{{0, nullptr}};
  std::unordered_map<const Expr*, Value> literals_;
  Status status_ = Status::running;
  std::optional<RunError> error_;
  std::optional<Value> made_ready_;
  const void* redex_ = nullptr;
};

}  // namespace soundcheck::oat
