#pragma once

#include <variant>

namespace soundcheck {

template <class... Arms>
struct Overloaded : Arms... {
  using Arms::operator()...;
};

/// Visits a variant with one lambda per alternative. A missing alternative does not compile.
template <class Variant, class... Arms>
decltype(auto) match(const Variant& variant, Arms... arms) {
  return std::visit(Overloaded<Arms...>{arms...}, variant);
}

/// The node's `form` if it is a `Form`, else null.
template <class Form, class Node>
const Form* as(const Node& node) {
  return std::get_if<Form>(&node.form);
}

template <class Form, class Node>
bool is(const Node& node) {
  return std::holds_alternative<Form>(node.form);
}

}  // namespace soundcheck
