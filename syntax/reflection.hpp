#pragma once

#include <cstddef>
#include <cstdlib>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

#include "syntax/list.hpp"
#include "syntax/span.hpp"

// A tree is made of plain aggregates (no base class, at most ten fields), joined by `const T*`, `List`,
// `std::optional` and `std::variant`. Any other type is a leaf and needs `==`. That is enough to write
// size, equality and shrinking once for all languages.
namespace soundcheck::reflection {

template <class T, template <class...> class Template>
inline constexpr bool instance_of = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool instance_of<Template<Arguments...>, Template> = true;

template <class T>
concept Pointer = std::is_pointer_v<T>;
template <class T>
concept Sequence = instance_of<T, List>;
template <class T>
concept Optional = instance_of<T, std::optional>;
template <class T>
concept Variant = instance_of<T, std::variant>;
template <class T>
concept Record = std::is_aggregate_v<T> && !std::is_same_v<T, Span>;
/// What sizes count: an aggregate that has a `span`.
template <class T>
concept Node = Record<T> && std::is_same_v<decltype(T::span), Span>;

struct AnyField {
  template <class T>
  operator T() const {
    std::abort();  // It is only ever named in an unevaluated test.
  }
};

template <class T, class... Fields>
consteval std::size_t field_count() {
  if constexpr (requires { T{Fields{}..., AnyField{}}; }) {
    return field_count<T, Fields..., AnyField>();
  } else {
    return sizeof...(Fields);
  }
}

/// A tuple of references to the fields.
template <Record T>
constexpr auto fields(const T& record) {
  constexpr std::size_t count = field_count<T>();
  static_assert(count <= 10, "group some fields in a struct of their own");
#define SOUNDCHECK_FIELDS(COUNT, ...)   \
  if constexpr (count == (COUNT)) {     \
    const auto& [__VA_ARGS__] = record; \
    return std::tie(__VA_ARGS__);       \
  }
  if constexpr (count == 0) return std::tuple<>();
  SOUNDCHECK_FIELDS(1, a)
  SOUNDCHECK_FIELDS(2, a, b)
  SOUNDCHECK_FIELDS(3, a, b, c)
  SOUNDCHECK_FIELDS(4, a, b, c, d)
  SOUNDCHECK_FIELDS(5, a, b, c, d, e)
  SOUNDCHECK_FIELDS(6, a, b, c, d, e, f)
  SOUNDCHECK_FIELDS(7, a, b, c, d, e, f, g)
  SOUNDCHECK_FIELDS(8, a, b, c, d, e, f, g, h)
  SOUNDCHECK_FIELDS(9, a, b, c, d, e, f, g, h, i)
  SOUNDCHECK_FIELDS(10, a, b, c, d, e, f, g, h, i, j)
#undef SOUNDCHECK_FIELDS
}

/// Calls `visit` on each direct part: the pointee, the items, the alternative or the fields.
template <class T, class Visit>
void for_each_part(const T& whole, const Visit& visit) {
  if constexpr (Pointer<T> || Optional<T>) {
    if (whole) visit(*whole);
  } else if constexpr (Sequence<T>) {
    for (const auto& item : whole) visit(item);
  } else if constexpr (Variant<T>) {
    std::visit(visit, whole);
  } else if constexpr (Record<T>) {
    std::apply([&](const auto&... field) { (visit(field), ...); }, fields(whole));
  }
}

}  // namespace soundcheck::reflection
