#include "checkers/tinyjs/constraints.hpp"

#include <array>
#include <utility>

namespace soundcheck::tinyjs {
namespace {

constexpr auto value_types = static_cast<std::size_t>(Type::first_variable);

Type variable(std::size_t index) { return static_cast<Type>(value_types + index); }

template <class Each>
void print_set(Text& out, std::size_t from, std::size_t to, const Each& each) {
  for (std::size_t i = from; i < to && !out.full(); ++i) {
    out << (i == from ? "{" : ", ");
    each(i);
  }
  out << (from == to ? "∅" : "}");
}

}  // namespace

void print(Text& out, Type type) {
  const auto index = static_cast<std::size_t>(type);
  if (is_variable(type)) {
    out << 'T' << index - value_types + 1;
  } else {
    out << std::array{"number", "boolean", "string", "undefined", "null"}[index];
  }
}

Type Constraints::fresh() { return solution_.emplace_back(variable(solution_.size())); }

Type& Constraints::image(Type variable) {
  return solution_[static_cast<std::size_t>(variable) - value_types];
}

// Types have no parts, so unification is union-find and needs no occurs check.
bool Constraints::equate(Type left, Type right) {
  equations_.push_back({left, right});
  left = solved(left);
  right = solved(right);
  if (!is_variable(left)) std::swap(left, right);
  if (!is_variable(left)) return left == right;
  image(left) = right;
  return true;
}

Type Constraints::solved(Type type) {
  Type root = type;
  while (is_variable(root) && image(root) != root) root = image(root);
  while (type != root) type = std::exchange(image(type), root);
  return root;
}

void Constraints::print_variables(Text& out, std::size_t from) const {
  print_set(out, from, variable_count(), [&](std::size_t i) { out << variable(i); });
}

void Constraints::print_equations(Text& out, std::size_t from) const {
  print_set(out, from, equation_count(),
            [&](std::size_t i) { out << equations_[i].left << " = " << equations_[i].right; });
}

void Constraints::print_solution(Text& out) {
  std::vector<Type> bound;
  for (std::size_t i = 0; i < variable_count(); ++i) {
    if (solved(variable(i)) != variable(i)) bound.push_back(variable(i));
  }
  print_set(out, 0, bound.size(), [&](std::size_t i) { out << bound[i] << " ↦ " << solved(bound[i]); });
}

void Constraints::clear() {
  equations_.clear();
  solution_.clear();
}

}  // namespace soundcheck::tinyjs
