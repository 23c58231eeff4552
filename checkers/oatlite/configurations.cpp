#include "checkers/oatlite/configurations.hpp"

#include <algorithm>

namespace soundcheck::oatlite {
namespace {

class ConfigurationChecker {
 public:
  ConfigurationChecker(Judge& judge, Scope<Local>& locals, Lemmas<Type>& lemmas, const Machine& machine)
      : judge_(judge), locals_(locals), machine_(machine), source_(judge, locals, Type::integer, &lemmas) {}

  //     ⊢ v : int
  //  ────────────────
  //  ⊢ result v : int
  void check(const Constant& result) {
    auto rule = judge_.apply(Rule::typ_result);
    rule.insist(source_.infer(result, {}) == Type::integer, "expected an int as the result, found {}",
                result);
    rule.conclude("⊢ result {} : int", result);
  }

  //  L0 = ·    Lj−1 ⊢ ⟨ρj, ssj⟩ ⇒ Lj for each j    some ssj returns
  //  ──────────────────────────────────────────────────────────────
  //                ⊢ ⟨ρ1, ss1⟩ ▹ … ▹ ⟨ρk, ssk⟩ : int
  void check(std::span<const OpenBlock> blocks) {
    auto rule = judge_.apply(Rule::typ_config);
    for (const OpenBlock& block : blocks) check(block);
    const auto returns = [&](const OpenBlock& block) { return source_.returns(block.statements); };
    rule.insist(std::any_of(blocks.begin(), blocks.end(), returns) ||
                    judge_.on(Switch::program_need_not_return) || skipped(Rule::typ_prog, "returns"),
                "expected every path to end in a return, found one that reaches the end of the program");
    rule.conclude("⊢ {} : int", [&](Text& out) { machine_.show(out); });
  }

 private:
  //  L ⊢ t1 x1 = v1 ⇒ L1  …  Li−1 ⊢ ti xi = vi ⇒ Li    G0;Li;int ⊢ ss ⇒ L′
  //  ─────────────────────────────────────────────────────────────────────
  //               L ⊢ ⟨(t1 x1 = v1, …, ti xi = vi), ss⟩ ⇒ Li
  void check(const OpenBlock& block) {
    auto rule = judge_.apply(Rule::typ_open_block);
    const std::size_t outer = locals_.size();
    for (const auto& [name, cell] : machine_.variables_of(block)) check(name, cell);
    const std::size_t inner = locals_.size();
    check_statements(block);
    locals_.truncate(inner);
    rule.conclude(
        "{} ⊢ {} ⇒ {}", source_.context(outer), [&](Text& out) { machine_.show_block(out, block); },
        source_.context(inner));
  }

  //         ⊢ v : t
  //  ──────────────────────
  //  L ⊢ t x = v ⇒ L, x : t
  void check(Symbol name, const Cell& cell) {
    auto rule = judge_.apply(Rule::typ_binding);
    const Constant value = cell.value();
    rule.insist(source_.infer(value, {}) == cell.declared,
                "expected the {} {} to hold a value of that type, found {}", cell.declared, name, value);
    source_.bind(name, cell.declared);
    rule.conclude("{} ⊢ {} {} = {} ⇒ {}", source_.context(locals_.size() - 1), cell.declared, name, value,
                  source_.context(locals_.size()));
  }

  // typ_stmts, where the first statement may be under way.
  void check_statements(const OpenBlock& block) {
    const Started* const started = machine_.started_in(block);
    if (started == nullptr) return source_.check(block.statements, {});
    auto rule = judge_.apply(Rule::typ_stmts);
    const std::size_t before = locals_.size();
    std::visit([&](const auto& form) { check(form); }, *started);
    source_.check_each(block.statements.drop(1), Checker::Outgoing::dropped);
    source_.conclude(rule, before, [&](Text& out) { machine_.show_statements(out, block); });
  }

  void check(const Statement& statement) { source_.check(statement); }

  //  G;L ⊢ exp′ : int    G;L;rt ⊢ while (exp) block ⇒ L
  //  ──────────────────────────────────────────────────
  //     G;L;rt ⊢ loop (exp′) while (exp) block ⇒ L
  void check(const Loop& loop) {
    auto rule = judge_.apply(Rule::typ_loop);
    const std::size_t before = locals_.size();
    const Type found = source_.infer(*loop.condition);
    rule.insist(found == Type::integer || skipped(Rule::typ_while, "condition"),
                "expected int as a condition, found {}", found);
    check(*loop.statement);
    source_.conclude(rule, before, loop);
  }

  /// A run-time rule that restates a premise of a source rule waives it when that is switched off.
  [[nodiscard]] bool skipped(Rule rule, std::string_view premise) const {
    return judge_.rules().on(*catalogue().find_premise(rule_id(rule), premise));
  }

  Judge& judge_;
  Scope<Local>& locals_;
  const Machine& machine_;
  Checker source_;
};

}  // namespace

void Typing::check(Judge& judge) {
  locals_.truncate(0);
  lemmas_.begin(judge);
  ConfigurationChecker checker(judge, locals_, lemmas_, machine_);
  machine_.result() ? checker.check(*machine_.result()) : checker.check(machine_.blocks());
  lemmas_.end(judge);
}

}  // namespace soundcheck::oatlite
