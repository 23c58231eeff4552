#include "properties/stlc/generator.hpp"

#include <array>

#include "syntax/match.hpp"
#include "syntax/scope.hpp"
#include "syntax/tree.hpp"

namespace soundcheck::stlc {
namespace {

enum class Fault : std::uint8_t { any_name, not_a_function, wrong_argument };

/// Few names, so that programs shadow often.
const std::array<Symbol, 5>& names() {
  static const std::array stock{Symbol("a"), Symbol("b"), Symbol("c"), Symbol("a1"), Symbol("a2")};
  return stock;
}

bool is_base(const Type& type, Base base) { return is<Base>(type) && *as<Base>(type) == base; }

class Generator {
 public:
  Generator(Choices& choices, Arena& arena) : choices_(choices), arena_(arena) {}

  const Term* program() { return term(*type(choices_.chance(1, 4) ? 2 : 0), choices_.size()); }

 private:
  template <class Form>
  const Term* make(const Form& form) {
    return arena_.make<Term>(Span{}, form);
  }
  const Term* call(Constant constant, const Term* argument) { return make(Apply{make(constant), argument}); }

  const Type* type(unsigned depth) {
    switch (choices_.choose({3, 3, depth > 0 ? 2U : 0U})) {
      case 0: return &int_type;
      case 1: return &list_type;
      default: return arena_.make<Type>(Arrow{type(depth - 1), type(depth - 1)});
    }
  }

  const Type& other_than(const Type& unwanted) {
    const Type* const drawn = type(1);
    if (!same_tree(*drawn, unwanted)) return *drawn;
    return is_base(unwanted, Base::integer) ? list_type : int_type;
  }

  /// A term of the goal type, of about `size` nodes.
  const Term* term(const Type& goal, std::uint32_t size) {
    if (choices_.fault(Fault::any_name)) return make(Variable{choices_.pick(names())});
    if (size <= 2) return leaf(goal);
    const bool is_arrow = is<Arrow>(goal);
    switch (choices_.choose({is_arrow ? 6U : 3U, is_arrow ? 0U : 2U, 4, 2, context_.size() > 0 ? 3U : 0U})) {
      case 0: return introduction(goal, size);
      case 1: return call(is_base(goal, Base::integer) ? Constant::hd : Constant::tl, likely_pair(size - 2));
      case 2: return application(goal, size, true);
      case 3: return application(goal, size, false);
      default: return use_of_variable(goal, size);
    }
  }

  const Term* argument(const Type& wanted, std::uint32_t size) {
    return term(choices_.fault(Fault::wrong_argument) ? other_than(wanted) : wanted, size);
  }

  /// Mostly a list that is not empty, so that most runs get past `hd` and `tl`.
  const Term* likely_pair(std::uint32_t size) {
    return choices_.chance(3, 4) ? introduction(list_type, size) : argument(list_type, size);
  }

  /// A λ, a sum or a pair.
  const Term* introduction(const Type& goal, std::uint32_t size) {
    if (const auto* const arrow = as<Arrow>(goal)) return lambda(*arrow, size);
    const bool sum = is_base(goal, Base::integer);
    const std::uint32_t rest = size > 3 ? size - 3 : 1;
    const std::uint32_t left = choices_.below(rest);
    return make(Apply{call(sum ? Constant::plus : Constant::cons, argument(int_type, left)),
                      argument(goal, rest - left)});
  }

  const Term* lambda(const Arrow& arrow, std::uint32_t size) {
    const auto block = context_.block();
    const Symbol parameter = choices_.pick(names());
    context_.bind(parameter, arrow.from);
    return make(Lambda{parameter, arrow.from, term(*arrow.to, size - 1)});
  }

  const Term* application(const Type& goal, std::uint32_t size, bool is_redex) {
    const Arrow arrow{choices_.chance(1, 3) ? &goal : type(2), &goal};
    const std::uint32_t right = choices_.below(size / 2 + 1);
    const std::uint32_t left = size - right - 1;
    const Term* const function = choices_.fault(Fault::not_a_function) ? term(goal, left)
                                 : is_redex                            ? lambda(arrow, left)
                                            : term(*arena_.make<Type>(arrow), left);
    return make(Apply{function, argument(*arrow.from, right)});
  }

  /// Applies a function in scope that returns the goal, if there is one.
  const Term* use_of_variable(const Type& goal, std::uint32_t size) {
    const auto* const bound =
        visible([&](const Type& of) { return is<Arrow>(of) && same_tree(*as<Arrow>(of)->to, goal); });
    if (bound == nullptr) return introduction(goal, size);
    const Binding function = *bound;
    return make(Apply{make(Variable{function.name}), argument(*as<Arrow>(*function.value)->from, size - 2)});
  }

  const Term* leaf(const Type& goal) {
    const auto* const bound = visible([&](const Type& of) { return same_tree(of, goal); });
    if (bound != nullptr && choices_.chance(4, 5)) return make(Variable{bound->name});
    if (is_base(goal, Base::integer))
      return make(Integer{choices_.chance(1, 8) ? -choices_.between(1, 99) : choices_.between(0, 9)});
    if (is_base(goal, Base::list)) return make(Constant::nil);
    const Term* const constant = choices_.chance(2, 3) ? constant_of(*as<Arrow>(goal)) : nullptr;
    return constant != nullptr ? constant : lambda(*as<Arrow>(goal), 1);
  }

  /// A constant, or one partly applied, of this type; null if there is none.
  const Term* constant_of(const Arrow& arrow) {
    const auto maps = [](const Arrow& of, Base from, Base to) {
      return is_base(*of.from, from) && is_base(*of.to, to);
    };
    if (maps(arrow, Base::list, Base::integer)) return make(Constant::hd);
    if (maps(arrow, Base::integer, Base::integer)) return call(Constant::plus, leaf(int_type));
    if (maps(arrow, Base::list, Base::list))
      return choices_.chance(1, 2) ? call(Constant::cons, leaf(int_type)) : make(Constant::tl);
    const auto* const rest = as<Arrow>(*arrow.to);
    if (rest == nullptr || !is_base(*arrow.from, Base::integer)) return nullptr;
    if (maps(*rest, Base::integer, Base::integer)) return make(Constant::plus);
    return maps(*rest, Base::list, Base::list) ? make(Constant::cons) : nullptr;
  }

  using Binding = Scope<const Type*>::Binding;

  /// One of the bindings that are not shadowed and whose type fits, or null.
  template <class Fits>
  const Binding* visible(const Fits& fits) {
    ListBuilder<const Binding*> found(arena_);
    for (const Binding& binding : context_.bindings()) {
      if (fits(*binding.value) && context_.find(binding.name) == &binding.value) found.push(&binding);
    }
    return found.size() == 0 ? nullptr : choices_.pick(found.list());
  }

  Choices& choices_;
  Arena& arena_;
  Scope<const Type*> context_;
};

}  // namespace

const Term* generate(Choices& choices, Arena& arena) { return Generator(choices, arena).program(); }

}  // namespace soundcheck::stlc
