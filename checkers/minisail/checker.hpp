#pragma once

#include <deque>
#include <optional>
#include <unordered_map>
#include <vector>

#include "checkers/minisail/assumptions.hpp"
#include "interpreters/minisail/machine.hpp"
#include "syntax/minisail/limits.hpp"

namespace soundcheck::minisail {

/// What one check may spend, and how much of that each phrase that it types gives back.
inline constexpr std::int64_t work_per_check = std::int64_t{1} << 22U;
inline constexpr std::int64_t work_per_phrase = 256;

/// The typing rules, for programs and for configurations. Θ, Φ, Γ and Δ are its state. Synthesis returns the
/// name x of the value and leaves its bindings γ in Γ, until an `Extent` ends.
class Checker {
 public:
  /// With a machine, it types that machine's configurations.
  Checker(Judge& judge, Arena& arena, const Specification& program, const Machine* machine = nullptr);

  void check_program(List<Definition> definitions);
  /// Types what the machine's last step changed. Whatever it makes for that goes in `scratch`. Returns false
  /// if a definition is past a limit, after which no configuration can be typed.
  bool check_configuration(Judge& judge, Arena& scratch);

 private:
  using Application = Judge::Application;

  /// An entry of Γ if it has a `name`, and else of Δ.
  struct Binding {
    const Term* name = nullptr;
    Refinement type{};
    bool is_register = false;
    std::optional<std::size_t> cell{};
    const Term* first_read = nullptr;
  };
  /// Δ′ as the changes to Δ.
  using Updates = Scope<Binding>;

  struct TypeName {
    List<Symbol> variables;
    Terms parameters;
    Refinement type;
  };
  struct Member {
    Data* owner;
    std::size_t index;
  };
  /// x : b[φ] -> τ, where x is the domain's `self`.
  struct Arrow {
    Symbol function;
    List<Symbol> variables;
    Refinement domain;
    Refinement result;
    bool has_clauses = false;
  };

  /// What is added to Γ and Δ while it lives is dropped when it dies.
  class Extent {
   public:
    explicit Extent(Checker& checker)
        : names_(checker.names_), facts_(checker.facts_), size_(facts_.size()) {}
    Extent(const Extent&) = delete;
    Extent& operator=(const Extent&) = delete;
    ~Extent() { facts_.truncate(size_); }

   private:
    Scope<Binding>::Block names_;
    Assumptions& facts_;
    std::size_t size_;
  };

  // subtyping.cpp
  struct BaseSubtyping {
    bool holds;
    bool needs_membership = false;
  };
  BaseSubtyping base_subtype(const Base* sub, const Base* super, Span span);
  /// {z | z = name} ≲ super. False if the base types differ, in which case no constraint can relate them.
  bool subtype(const Term* name, const Refinement& super, Span span);
  bool subtype(const Refinement& sub, const Refinement& super, Span span);
  void require_within(Application& rule, std::string_view premise, const Term* name, const Refinement& type);
  /// Adds x : τ to Γ.
  const Term* introduce(Symbol origin, const Refinement& type);
  const Term* describe(const Term* atom, const Refinement& type);
  /// The name to go on with after a failed premise.
  const Term* anything() { return logic_.fresh({}, logic_.unknown()); }
  [[nodiscard]] bool unreachable() const { return machine_ != nullptr && facts_.absurd(); }

  // well_formed.cpp
  class Elaborator;
  /// `variables` limits the type variables that may occur.
  Refinement well_formed(const Type& type, std::optional<List<Symbol>> variables = std::nullopt);
  Arrow well_formed(Symbol function, const Signature& signature, Span span);
  /// Null if it is ill formed.
  const Term* well_formed(const Expr& constraint, Kind result);
  Refinement well_formed_payload(const Type& type, const Data& owner);
  TypeName well_formed(const TypeDef& defined, Data* data);

  // operators.cpp
  /// Null if the operator does not take such operands.
  const Term* operation(const Operator& head, Terms operands);
  const Base* result_base(const Operator& head, Terms operands);
  const Base* record_base(const Operator& head, Terms operands);
  bool has_base(const Term* term, Kind kind) { return logic_.unify(term->base, primitive(kind)); }
  [[nodiscard]] const Member* find_field(Symbol name) const;
  [[nodiscard]] const Member* find_constructor(Symbol name) const;
  /// The record that has all these fields, each named once.
  [[nodiscard]] const Data* record_with(List<Symbol> fields) const;
  struct Instance {
    const Base* whole;
    Refinement payload;
  };
  Instance instantiate(const Member& constructor);
  const Base* vector_base(const Base* element);
  /// Null if the value has none. Its payloads' constraints are added to `obligations`.
  const Base* base_of(const Value& value, ListBuilder<const Term*>& obligations);
  /// Deep values that have just one base type, and whose obligations have been added.
  using KnownBases = std::unordered_map<const Value*, const Base*>;
  const Base* base_of(const Value& value, ListBuilder<const Term*>& obligations, KnownBases& known);

  // values.cpp
  [[nodiscard]] bool is_typed_as_value(const Expr& expr) const;
  const Term* infer_value(const Expr& value);
  const Term* infer_literal(const Expr& value, const Literal& literal);
  const Term* infer_variable(const Expr& value, const Variable& variable);
  const Term* infer_aggregate(const Expr& value, const Operation& aggregate);
  const Term* infer_closed(const Expr& value, const Value& closed);
  const Term* construct(const Operator& head, const Term* payload, Span span, bool refined = true);
  void check_value(const Expr& value, const Refinement& goal);
  /// The operation's result, under the rule's premise `operands`.
  const Term* require_operands(Application& rule, const Operator& head, Terms operands);

  // patterns.cpp
  void check_pattern(const Pattern& pattern, const Term* name);
  void check_patterns(List<const Pattern*> patterns, Terms names);
  void check_form(const Pattern& pattern, Wildcard, const Term* name);
  void check_form(const Pattern& pattern, const Variable& variable, const Term* name);
  void check_form(const Pattern& pattern, const Literal& literal, const Term* name);
  void check_form(const Pattern& pattern, const Alias& alias, const Term* name);
  void check_form(const Pattern& pattern, const Ascription& typed, const Term* name);
  void check_form(const Pattern& pattern, const Destructure& whole, const Term* name);
  void check_constructor(const Pattern& pattern, const Destructure& whole, const Term* name);
  void check_tuple(const Pattern& pattern, const Destructure& whole, const Term* name);
  Terms take_apart(const Destructure& whole, const Term* name, List<Refinement> parts);
  /// The parts of a tuple, under the rule's premise `shape`.
  Terms require_tuple(Application& rule, const Term* name, std::size_t parts);
  void bind(Symbol variable, const Term* name);
  void check_arm(const Arm& arm, const Term* name, const Refinement& goal);
  void check_binding(const Pattern& pattern, const Expr& value);
  void require_fresh(Application& rule, const Pattern& pattern);

  // synthesis.cpp
  const Term* infer(const Expr& expr);
  Terms infer_all(Exprs exprs);
  const Term* infer_read(const Expr& expr, Symbol name, const Refinement& type);
  const Term* infer_form(const Expr& expr, const Variable& variable);
  const Term* infer_form(const Expr& expr, const Query& query);
  const Term* infer_form(const Expr& expr, const Operation& operation);
  const Term* infer_form(const Expr& expr, const Loop& loop);
  const Term* infer_form(const Expr& expr, const For& loop);
  const Term* infer_form(const Expr& expr, const Cast& cast);
  const Term* infer_form(const Expr& expr, const Assert& assertion);
  const Term* infer_operator(const Expr& expr, const Operation& operation);
  const Term* infer_field(const Expr& expr, const Operation& access);
  const Term* infer_update(const Expr& expr, const Operation& update);
  const Term* infer_checked(const Expr& expr);
  /// The record, under the rule's premise `fields`.
  const Term* require_record(Application& rule, const Operation& record);
  Terms check_fields(List<Symbol> fields, Exprs values);
  /// The τ of the synthesis that gave this name.
  [[nodiscard]] Refinement type_of(const Expr& expr, const Term* name) const;
  const Term* synthesised(Application& rule, const Expr& expr, const Term* name);

  // calls.cpp
  const Term* infer_form(const Expr& expr, const Call& call);
  Arrow instantiate(const Arrow& arrow);
  /// The result type of the signature that the argument matches.
  Refinement match_argument(const Term* argument, const std::vector<Arrow*>& candidates, Span span);
  bool passes_over(const Term* argument, const Arrow& candidate);
  void require_disjoint(Application& rule, const Term* argument, const Arrow& candidate);

  // checking.cpp
  void check(const Expr& expr, const Refinement& goal);
  const Term* check_by_subtyping(const Expr& expr, const Refinement& goal);
  Terms check_all(Exprs exprs, Bases bases);
  void check_form(const Expr& expr, const Jump& jump, const Refinement& goal);
  void check_form(const Expr& expr, const If& branch, const Refinement& goal);
  void check_form(const Expr& expr, const Let& let, const Refinement& goal);
  void check_form(const Expr& expr, const Match& cases, const Refinement& goal);
  void check_form(const Expr& expr, const Block& block, const Refinement& goal);
  void check_form(const Expr& expr, const Try& attempt, const Refinement& goal);
  void check_record(const Expr& expr, const Operation& record, const Refinement& goal);
  [[nodiscard]] const Base* exception_base() const;

  // assignment.cpp
  void check_form(const Expr& expr, const Assign& assign, const Refinement& goal);
  void require_mutable(Application& rule, const Target& target);
  std::optional<Binding> find_mutable(const VariableTarget& variable, const Updates& updates);
  void assign(const Target& target, const Expr& value, Updates& updates);
  void assign_variable(const Target& target, const VariableTarget& variable, const Expr& value,
                       Updates& updates);
  void assign_field(const Target& target, const FieldTarget& field, const Expr& value, Updates& updates);
  void assign_tuple(const TupleTarget& tuple, Exprs values, Updates& updates);
  Refinement annotate(const VariableTarget& variable, const std::optional<Binding>& declared,
                      Updates& updates);
  Refinement field_type(Application& rule, const FieldTarget& field, const Refinement& record, bool exact);
  bool declares_without_type(const Target& target, const Updates& updates);
  Refinement infer_target(const Target& target, Updates& updates);
  Refinement infer_targets(List<const Target*> targets, Updates& updates);
  Refinement infer_part(const Target& target, Updates& updates);
  void check_target(const Target& target, const Term* name, Updates& updates);

  // definitions.cpp
  void check_definition(const Definition& definition);
  void define(const ValSpec& val, Span span);
  void define(const FunctionDef& function, Span span);
  void define(const TypeDef& defined, Span span);
  void define(const LetDef& let, Span span);
  void define(const RegisterDef& declared, Span span);
  void define(const OverloadDef& overload, Span span);
  void define(const DefaultOrder& declared, Span span);
  void define(const ScatteredFunction& function, Span span);
  void define(const FunctionClause& clause, Span span);
  void define(const ScatteredUnion& scattered, Span span);
  void define(const UnionClause& clause, Span span);
  void define(const End& end, Span span);
  void check_clauses(List<Arm> clauses, const Arrow& arrow);
  Arrow* own_signature(Symbol function);
  bool same_type(const Refinement& left, const Refinement& right);
  void add_member(Application& rule, Data& owner, const Labelled& written, const Refinement& type);

  // configurations.cpp
  void check_cell(std::size_t cell);
  void check_activation(const Activation& activation);
  const Term* infer_form(const Expr& expr, const Cell& cell);
  const Term* infer_form(const Expr& expr, const Pending& pending);
  void check_form(const Expr& expr, const Narrowed& narrowed, const Refinement& goal);
  Binding cell_binding(const Cell& cell);

  [[nodiscard]] Application apply(Rule rule, Span span) { return judge_->apply(rule, span); }
  [[nodiscard]] bool on(Switch value) const { return judge_->on(value); }
  [[nodiscard]] Arena& arena() const { return logic_.arena(); }

  Judge* judge_;
  const Machine* machine_;
  Logic logic_;

  // Θ
  Order default_order_;
  bool order_declared_ = false;
  bool exception_named_ = false;  // Whether a type has mentioned `exception` while nothing had that name.
  std::deque<Data> data_;
  std::unordered_map<Symbol, TypeName> types_;
  std::unordered_map<Symbol, Member> constructors_, fields_;
  std::unordered_map<Symbol, Data*> open_unions_;
  Membership zeros_;
  // Φ: a name's own signature, then its overloads.
  std::deque<Arrow> arrows_;
  std::unordered_map<Symbol, std::vector<Arrow*>> functions_;
  // Γ and Δ
  Scope<Binding> names_;
  Assumptions facts_;
  std::optional<Refinement> result_;
  std::size_t first_visible_mutable_ = 0;
  // Of a run: Σ, how many definitions are in Θ and Φ, and the result type of main.
  std::vector<const Type*> store_typing_;
  std::size_t entered_ = 0;
  const Type* main_result_ = nullptr;
  bool typing_terms_ = false;
};

}  // namespace soundcheck::minisail
