#include "checkers/minisail/base.hpp"

#include <algorithm>
#include <array>

#include "checkers/minisail/term.hpp"
#include "syntax/minisail/limits.hpp"
#include "syntax/minisail/spelling.hpp"

namespace soundcheck::minisail {
namespace {

using Form = Base::Form;

bool occurs(const Base* unknown, const Base* base) {
  Allowance::spend();
  base = resolved(base);
  return base == unknown || std::any_of(base->parts.begin(), base->parts.end(),
                                        [&](const Base* part) { return occurs(unknown, part); });
}

bool same_head(const Base& left, const Base& right) {
  return left.form == right.form && left.kind == right.kind && left.name == right.name &&
         left.data == right.data && left.parts.size() == right.parts.size();
}

}  // namespace

const Base* primitive(Kind kind) {
  static const auto all = [] {
    std::array<Base, primitive_names.size()> bases;
    for (const auto& named : primitive_names)
      bases.at(static_cast<std::size_t>(named.kind)).kind = named.kind;
    return bases;
  }();
  return &all.at(static_cast<std::size_t>(kind));
}

const Base* order_base(Order order) {
  static const Base inc{.form = Form::order, .name = Symbol("inc")};
  static const Base dec{.form = Form::order, .name = Symbol("dec")};
  return order == Order::dec ? &dec : &inc;
}

const Base* resolved(const Base* base) {
  while (base->solution != nullptr) base = base->solution;
  return base;
}

const Base* widened(const Base* base) {
  return base->form == Form::set ? primitive(Kind::integer) : resolved(base);
}

const Base* having(Form form, const Base* base) {
  return resolved(base)->form == form ? resolved(base) : nullptr;
}

bool undetermined(const Base* base) {
  Allowance::spend();
  base = resolved(base);
  return base->form == Form::unknown ||
         (base->form == Form::tuple && std::any_of(base->parts.begin(), base->parts.end(), undetermined));
}

bool ground(const Base* base) {
  Allowance::spend();
  base = resolved(base);
  return base->form != Form::unknown && std::all_of(base->parts.begin(), base->parts.end(), ground);
}

bool generic(const Base* base) {
  Allowance::spend();
  base = resolved(base);
  return (base->form == Form::rigid && base->name.text().starts_with('\'')) ||
         std::any_of(base->parts.begin(), base->parts.end(), generic);
}

bool overlap(const Base* left, const Base* right) {
  Allowance::spend();
  left = widened(left);
  right = widened(right);
  const auto open = [](const Base* base) { return base->form == Form::unknown || base->form == Form::rigid; };
  if (open(left) || open(right)) return true;
  return same_head(*left, *right) &&
         (left->form != Form::tuple ||
          std::equal(left->parts.begin(), left->parts.end(), right->parts.begin(), overlap));
}

const Base* Unifier::unknown() const {
  Allowance::spend(2);
  return arena_->make<Base>(Form::unknown);
}

const Base* Unifier::rigid(Symbol name) const {
  return arena_->make<Base>(Base{.form = Form::rigid, .name = name});
}

const Base* Unifier::compound(Form form, Bases parts, const Data* data) const {
  parts = arena_->map(parts, widened);
  std::size_t size = 1;
  for (const Base* part : parts) size += part->size;
  type_parts.enforce(size);
  Allowance::spend(2 + parts.size() / 4);
  return arena_->make<Base>(Base{.form = form, .parts = parts, .data = data, .size = size});
}

List<TypeArgument> Unifier::unknowns(List<Symbol> variables) const {
  return arena_->map(variables, [&](Symbol variable) { return TypeArgument{variable, unknown()}; });
}

const Base* Unifier::substitute(const Base* base, List<TypeArgument> arguments) const {
  // What an unknown stands for was fixed outside the scope of these variables.
  if (base->solution != nullptr) return substitute(resolved(base));
  for (const auto& [variable, argument] : arguments) {
    if (base->form == Form::rigid && base->name == variable) return substitute(argument);
  }
  if (base->parts.empty()) return base;
  return compound(base->form,
                  arena_->map(base->parts, [&](const Base* part) { return substitute(part, arguments); }),
                  base->data);
}

bool Unifier::unify(const Base* left, const Base* right) {
  left = widened(left);
  right = widened(right);
  if (left == right) return true;
  Allowance::spend();
  if (right->form == Form::unknown) std::swap(left, right);
  if (left->form == Form::unknown) {
    if (occurs(left, right)) return false;
    left->solution = right;
    solved_.push_back(left);
    return true;
  }
  return same_head(*left, *right) &&
         (std::equal(left->parts.begin(), left->parts.end(), right->parts.begin(),
                     [&](const Base* one, const Base* other) { return unify(one, other); }) ||
          (ignores_type_arguments_ && left->form == Form::data));
}

void Unifier::unsolve(std::size_t count) {
  for (; solved_.size() > count; solved_.pop_back()) solved_.back()->solution = nullptr;
}

void print(Text& out, const Base& base) {
  switch (base.form) {
    case Form::primitive: out << name_of(base.kind); break;
    case Form::set: (out << '{').join(base.members, ", ") << '}'; break;
    case Form::order:
    case Form::rigid: out << base.name; break;
    case Form::vector: out << "vec " << base.parts[0] << ' ' << base.parts[1]; break;
    case Form::list: out << "list " << base.parts[0]; break;
    case Form::reference: out << "reg " << base.parts[0]; break;
    case Form::tuple: (out << '(').join(base.parts, ", ") << ')'; break;
    case Form::unknown: base.solution ? out << resolved(&base) : out << '_'; break;
    case Form::data:
      out << base.data->name;
      if (!base.parts.empty()) (out << '<').join(base.parts, ", ") << '>';
  }
}

}  // namespace soundcheck::minisail
