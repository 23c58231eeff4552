#pragma once

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

#include "syntax/reflection.hpp"

namespace soundcheck {

/// The number of nodes, which are the structs that have a `span`.
template <class T>
std::size_t tree_size(const T& tree) {
  std::size_t size = reflection::Node<T> ? 1 : 0;
  reflection::for_each_part(tree, [&](const auto& part) { size += tree_size(part); });
  return size;
}

/// The span of a node with more than `levels` nodes above it, if there is one.
template <class T>
std::optional<Span> node_below(const T& tree, std::size_t levels) {
  if constexpr (reflection::Node<T>) {
    if (levels-- == 0) return tree.span;
  }
  std::optional<Span> found;
  reflection::for_each_part(tree, [&](const auto& part) {
    if (!found) found = node_below(part, levels);
  });
  return found;
}

/// Structural equality, whatever the spans.
template <class T>
bool same_tree(const T& left, const T& right) {
  if constexpr (std::is_same_v<T, Span>) {
    return true;
  } else if constexpr (reflection::Pointer<T>) {
    return left == right || (left && right && same_tree(*left, *right));
  } else if constexpr (reflection::Optional<T>) {
    return left && right ? same_tree(*left, *right) : !left && !right;
  } else if constexpr (reflection::Sequence<T> || requires { left.capacity(); }) {
    if (left.size() != right.size()) return false;
    for (std::size_t i = 0; i < left.size(); ++i) {
      if (!same_tree(left[i], right[i])) return false;
    }
    return true;
  } else if constexpr (reflection::Variant<T>) {
    const auto same_form = [&]<class Form>(const Form& form) {
      return same_tree(form, *std::get_if<Form>(&right));
    };
    return left.index() == right.index() && std::visit(same_form, left);
  } else if constexpr (reflection::Record<T>) {
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
      return (
          same_tree(std::get<Index>(reflection::fields(left)), std::get<Index>(reflection::fields(right))) &&
          ...);
    }(std::make_index_sequence<reflection::field_count<T>()>());
  } else {
    return left == right;
  }
}

}  // namespace soundcheck
