#pragma once

#include <array>
#include <type_traits>
#include <utility>

#include "syntax/arena.hpp"
#include "syntax/reflection.hpp"
#include "syntax/shape.hpp"

namespace soundcheck {

/// Its address identifies the type. It is not const, so that no linker folds two into one.
template <class T>
inline char sort_of = 0;

template <class T>
Shape shape_of(const T& tree) {
  using Kind = Shape::Kind;
  if constexpr (reflection::Pointer<T>) {
    return tree ? shape_of(*tree) : Shape{.kind = Kind::null};
  } else {
    Shape shape{.sort = &sort_of<T>};
    if constexpr (reflection::Record<T>) {
      shape.kind = Kind::record;
    } else if constexpr (reflection::Variant<T>) {
      shape.kind = Kind::variant;
      shape.number = static_cast<std::int64_t>(tree.index());
    } else if constexpr (reflection::Optional<T>) {
      shape.kind = Kind::optional;
    } else if constexpr (reflection::Sequence<T>) {
      shape.kind = Kind::list;
    } else if constexpr (std::is_same_v<T, Symbol>) {
      shape.kind = Kind::name;
      shape.name = tree;
    } else if constexpr (std::is_same_v<T, std::string_view>) {
      shape.kind = Kind::text;
      shape.text = tree;
    } else if constexpr (std::is_enum_v<T> || std::is_integral_v<T>) {
      shape.kind = std::is_enum_v<T> || std::is_same_v<T, bool> ? Kind::tag : Kind::integer;
      shape.number = static_cast<std::int64_t>(tree);
    } else if constexpr (!std::is_same_v<T, Span>) {
      shape.opaque = &tree;
    }
    reflection::for_each_part(tree, [&](const auto& part) { shape.parts.push_back(shape_of(part)); });
    return shape;
  }
}

template <class T>
T from_shape(const Shape& shape, Arena& arena) {
  if constexpr (reflection::Pointer<T>) {
    using Pointee = std::remove_const_t<std::remove_pointer_t<T>>;
    if (shape.kind == Shape::Kind::null) return nullptr;
    return new (arena.allocate<Pointee>(1)) Pointee(from_shape<Pointee>(shape, arena));
  } else if constexpr (reflection::Record<T>) {
    using Fields = decltype(reflection::fields(std::declval<const T&>()));
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
      return T{from_shape<std::decay_t<std::tuple_element_t<Index, Fields>>>(shape.parts[Index], arena)...};
    }(std::make_index_sequence<std::tuple_size_v<Fields>>());
  } else if constexpr (reflection::Variant<T>) {
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
      constexpr std::array makers{+[](const Shape& part, Arena& room) {
        return T(std::in_place_index<Index>, from_shape<std::variant_alternative_t<Index, T>>(part, room));
      }...};
      return makers[static_cast<std::size_t>(shape.number)](shape.parts.front(), arena);
    }(std::make_index_sequence<std::variant_size_v<T>>());
  } else if constexpr (reflection::Optional<T>) {
    return shape.parts.empty() ? T() : T(from_shape<typename T::value_type>(shape.parts.front(), arena));
  } else if constexpr (reflection::Sequence<T>) {
    return arena.map(shape.parts,
                     [&](const Shape& part) { return from_shape<typename T::value_type>(part, arena); });
  } else if constexpr (std::is_same_v<T, Symbol>) {
    return shape.name;
  } else if constexpr (std::is_same_v<T, std::string_view>) {
    return shape.text;
  } else if constexpr (std::is_enum_v<T> || std::is_integral_v<T>) {
    return static_cast<T>(shape.number);
  } else if constexpr (std::is_same_v<T, Span>) {
    return {};
  } else {
    return *static_cast<const T*>(shape.opaque);
  }
}

}  // namespace soundcheck
