#include "properties/oatlite/generator.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "properties/oatlite/expression_generator.hpp"

namespace soundcheck::oatlite {
namespace {

constexpr int largest_expression = 7;
constexpr int most_passes = 3;
constexpr std::size_t deepest_loop = 2;

/// Builds statements. Each function appends to `out`, and returns about how many nodes it spent.
class Generator {
 public:
  Generator(Choices& choices, Arena& arena)
      : choices_(choices), arena_(arena), make_(choices, arena, locals_) {}

  List<Statement> program() {
    const auto size = static_cast<int>(choices_.size());
    Statements out(arena_);
    returning(out, size);
    return out.list();
  }

 private:
  using Statements = ListBuilder<Statement>;

  void statements(Statements& out, int size) {
    while (size > 0) size -= statement(out, size);
  }

  int statement(Statements& out, int size) {
    const unsigned room = size >= 5 ? 1 : 0;
    const unsigned may_loop = counters_.size() < deepest_loop ? room : 0;
    const unsigned declarations = locals_.in_scope().size() < 2 ? 16 : 5;
    switch (choices_.choose({5, declarations, 6, 4 * room, 3 * may_loop, may_loop, may_loop})) {
      case 0: return print(out);
      case 1: return declaration(out);
      case 2: return assignment(out);
      case 3: return branch(out, choices_.between(4, size));
      case 4: return counted_loop(out, choices_.between(4, size));
      case 5: return returning_loop(out, choices_.between(4, size));
      default: return skipped_loop(out, choices_.between(0, 4));
    }
  }

  /// Statements that return on every path. In a loop no rule asks for that, so it is no fault to fall
  /// through.
  void returning(Statements& out, int size, bool in_loop = false) {
    const int last =
        size >= 2 && choices_.chance(1, size >= 6 ? 4 : 8) ? choices_.between(3, std::max(3, size / 2)) : 0;
    statements(out, size - last - 2);
    if (!in_loop && choices_.fault(Fault::no_return)) return;
    if (!in_loop && choices_.fault(Fault::return_only_in_loop)) {
      returning_loop(out, 4);
    } else if (last > 0) {
      const auto arm = [&](Statements& inner) { returning(inner, last / 2, in_loop); };
      out.push({{},
                If{condition(Fault::if_condition), block(Binder::then_block, arm),
                   block(Binder::else_block, arm)}});
    } else {
      exit(out);
    }
    if (choices_.chance(1, 16)) statements(out, choices_.between(1, 6));
  }

  int print(Statements& out) {
    const int size = expression_size();
    out.push({{}, make_.statement_call(size + 1)});
    return size + 1;
  }

  int declaration(Statements& out) {
    std::optional<Symbol> name = make_.free_name();
    if (!name) return assignment(out);
    if (!locals_.in_scope().empty() && choices_.fault(Fault::redeclaration))
      name = choices_.pick(locals_.in_scope()).binding.name;
    const Local local{*name, choices_.chance(1, 3) ? Type::string : Type::integer, binder_};
    const int size = expression_size();
    locals_.announce(local);
    const Expr* const value = make_.expression(local.type, size, Fault::initialiser);
    declare(out, local, value);
    return size + 1;
  }

  void declare(Statements& out, const Local& local, const Expr* value) {
    out.push({{}, Declare{local.type, local.name, value}});
    locals_.open(local);
  }

  int assignment(Statements& out) {
    const Local* const target = make_.pick([&](const Local& local) {
      return std::find(counters_.begin(), counters_.end(), local.name) == counters_.end();
    });
    const Type type = target != nullptr ? target->type : Type::integer;
    std::optional<Symbol> name = make_.stray_variable(type, Fault::unknown_target);
    if (!name && target == nullptr) return print(out);
    if (!name) name = target->name;
    const int size = expression_size();
    out.push({{}, Assign{*name, make_.expression(type, size, Fault::assigned_value)}});
    return size + 1;
  }

  void exit(Statements& out) {
    if (choices_.fault(Fault::bare_return)) return out.push({{}, Return{}});
    out.push({{}, Return{make_.expression(Type::integer, expression_size(), Fault::returned_value)}});
  }

  int branch(Statements& out, int size) {
    const auto arm = [&](Binder binder, int share) {
      return block(binder, [&](Statements& inner) {
        statements(inner, share);
        if (choices_.chance(1, 12)) exit(inner);
      });
    };
    const int first = choices_.between(0, size - 3);
    out.push({{},
              If{condition(Fault::if_condition), arm(Binder::then_block, first),
                 arm(Binder::else_block, size - 3 - first)}});
    return size + 2;
  }

  /// `int i = n; while (i) { … i = i - 1; }`, or the same counting up from 0.
  int counted_loop(Statements& out, int size) {
    const std::optional<Symbol> counter = make_.free_name();
    if (!counter) return print(out);
    const int passes = choices_.between(0, most_passes);
    const bool up = choices_.chance(1, 3);
    declare(out, {*counter, Type::integer, binder_}, make_.number(up ? 0 : passes));
    const Expr* const count = make_.variable(*counter);
    const Expr* const left = up ? make_.binary(Operator::subtract, make_.number(passes), count) : count;
    counters_.push_back(*counter);
    const Block* const body = block(Binder::loop_body, [&](Statements& inner) {
      statements(inner, size - 3);
      inner.push(
          {{},
           Assign{*counter, make_.binary(up ? Operator::add : Operator::subtract, count, make_.number(1))}});
    });
    counters_.pop_back();
    out.push({{}, While{left, body}});
    return size + 5;
  }

  /// A loop on any condition, which ends because its body returns.
  int returning_loop(Statements& out, int size) {
    const Expr* test = condition(Fault::while_condition);
    // Comparisons are mostly false, which lets the rest of the program run.
    if (choices_.chance(1, 2)) test = make_.binary(Operator::equal, test, make_.number(1));
    out.push({{}, While{test, block(Binder::loop_body, [&](Statements& inner) {
                          returning(inner, size / 2, true);
                        })}});
    return size + 2;
  }

  /// A loop on `e * 0`, whose body may therefore be anything, or nothing.
  int skipped_loop(Statements& out, int size) {
    const Expr* const test =
        make_.binary(Operator::multiply, condition(Fault::left_operand), make_.number(0));
    out.push(
        {{}, While{test, block(Binder::loop_body, [&](Statements& inner) { statements(inner, size); })}});
    return size + 5;
  }

  template <class Fill>
  const Block* block(Binder binder, const Fill& fill) {
    const Locals::Mark scope = locals_.mark();
    const Binder outer = std::exchange(binder_, binder);
    Statements inner(arena_);
    fill(inner);
    binder_ = outer;
    locals_.close(scope);
    return arena_.make<Block>(Span{}, inner.list());
  }

  const Expr* condition(Fault fault) {
    return make_.expression(Type::integer, choices_.between(1, 4), fault);
  }
  int expression_size() { return choices_.chance(2, 3) ? choices_.between(2, largest_expression) : 1; }

  Choices& choices_;
  Arena& arena_;
  Locals locals_;
  ExpressionGenerator make_;
  Binder binder_ = Binder::program;
  std::vector<Symbol>
      counters_;  // Of the loops around this point. Only its loop assigns one, so that it ends.
};

}  // namespace

const Prog* generate(Choices& choices, Arena& arena) {
  return arena.make<Prog>(Span{}, Generator(choices, arena).program());
}

}  // namespace soundcheck::oatlite
