#pragma once

#include <array>
#include <map>
#include <string_view>
#include <type_traits>
#include <utility>

#include "syntax/grammar.hpp"
#include "syntax/reflected_names.hpp"
#include "syntax/shape_conversion.hpp"

namespace soundcheck {
namespace reflection {

/// An enum with a fixed underlying type, so that any number of that type is a value of it.
template <class T>
concept FixedEnum = std::is_enum_v<T> && requires { T{0}; };

/// Describes each type that a tree is made of, once.
class GrammarBuilder {
 public:
  explicit GrammarBuilder(Grammar& grammar) : grammar_(grammar) {}

  template <class T>
  const Sort* sort() {
    Sort*& known = known_[&sort_of<T>];
    if (known != nullptr) return known;
    known = &grammar_.emplace_back();
    known->index = grammar_.size() - 1;
    describe<T>(*known);
    return known;
  }

 private:
  using Kind = Sort::Kind;
  using Parts = std::span<const void* const>;

  /// Enumerators are looked for among the values below this.
  static constexpr unsigned char most_tags = 128;

  template <class T>
  static const T& at(const void* value) {
    return *static_cast<const T*>(value);
  }

  template <class T>
  static const void* address_of(const T& part) {
    if constexpr (Pointer<T>) {
      return part;
    } else {
      return &part;
    }
  }

  template <class T>
  static T from_address(const void* part) {
    if constexpr (Pointer<T>) {
      return static_cast<T>(part);
    } else {
      return at<T>(part);
    }
  }

  template <class T>
  static const void* keep(const T& value, Arena& arena) {
    return new (arena.allocate<T>(1)) T(value);
  }

  template <class T>
  void add_part(Sort& whole, std::string name = {}) {
    const Sort* const part = sort<std::remove_const_t<std::remove_pointer_t<T>>>();
    whole.parts.push_back({std::move(name), part, Pointer<T>});
  }

  template <class T>
  void describe(Sort& sort) {
    if constexpr (Record<T>) {
      describe_record<T>(sort, std::make_index_sequence<field_count<T>()>());
    } else if constexpr (Variant<T>) {
      describe_variant<T>(sort, std::make_index_sequence<std::variant_size_v<T>>());
    } else if constexpr (Optional<T>) {
      describe_optional<T>(sort);
    } else if constexpr (Sequence<T>) {
      describe_list<T>(sort);
    } else if constexpr (std::is_integral_v<T> || FixedEnum<T>) {
      describe_number<T>(sort, std::make_integer_sequence<unsigned char, most_tags>());
    } else if constexpr (std::is_same_v<T, Span>) {
      sort.kind = Kind::span;
    } else {
      constexpr bool is_text = std::is_same_v<T, std::string_view>;
      sort.kind = std::is_same_v<T, Symbol> ? Kind::name : is_text ? Kind::text : Kind::opaque;
      sort.name = is_text ? "string" : type_name<T>();
      sort.equal = [](const void* left, const void* right) -> bool { return at<T>(left) == at<T>(right); };
    }
  }

  template <class T, std::size_t Index>
  using Field = std::decay_t<std::tuple_element_t<Index, decltype(fields(std::declval<const T&>()))>>;

  template <class T, std::size_t... Index>
  void describe_record(Sort& sort, std::index_sequence<Index...> /*fields*/) {
    sort.kind = Kind::record;
    sort.name = type_name<T>();
    (add_part<Field<T, Index>>(sort, field_name<T, Index>()), ...);
    sort.part = [](const void* value, std::size_t slot) {
      [[maybe_unused]] const auto all = fields(at<T>(value));
      return std::array<const void*, sizeof...(Index) + 1>{address_of(std::get<Index>(all))...}[slot];
    };
    sort.make = [](std::int64_t, [[maybe_unused]] Parts parts, Arena& arena) {
      return keep(T{from_address<Field<T, Index>>(parts[Index])...}, arena);
    };
  }

  template <class T, std::size_t... Index>
  void describe_variant(Sort& sort, std::index_sequence<Index...> /*alternatives*/) {
    sort.kind = Kind::variant;
    (add_part<std::variant_alternative_t<Index, T>>(sort), ...);
    sort.number = [](const void* value) { return static_cast<std::int64_t>(at<T>(value).index()); };
    sort.part = [](const void* value, std::size_t) {
      return std::visit([](const auto& content) { return address_of(content); }, at<T>(value));
    };
    sort.make = [](std::int64_t number, Parts parts, Arena& arena) {
      static constexpr std::array makers{+[](const void* content) {
        return T(std::in_place_index<Index>, from_address<std::variant_alternative_t<Index, T>>(content));
      }...};
      return keep(makers[static_cast<std::size_t>(number)](parts.front()), arena);
    };
  }

  template <class T, class Item = typename T::value_type>
  void describe_optional(Sort& sort) {
    sort.kind = Kind::optional;
    add_part<Item>(sort);
    sort.number = [](const void* value) { return std::int64_t{at<T>(value).has_value()}; };
    sort.part = [](const void* value, std::size_t) { return address_of(*at<T>(value)); };
    sort.make = [](std::int64_t, Parts parts, Arena& arena) {
      return keep(parts.empty() ? T() : T(from_address<Item>(parts.front())), arena);
    };
  }

  template <class T, class Item = typename T::value_type>
  void describe_list(Sort& sort) {
    sort.kind = Kind::list;
    add_part<Item>(sort);
    sort.number = [](const void* value) { return static_cast<std::int64_t>(at<T>(value).size()); };
    sort.part = [](const void* value, std::size_t slot) { return address_of(at<T>(value)[slot]); };
    sort.make = [](std::int64_t, Parts parts, Arena& arena) {
      return keep(arena.map(parts, from_address<Item>), arena);
    };
  }

  template <class T, unsigned char... Value>
  void describe_number(Sort& sort, std::integer_sequence<unsigned char, Value...> /*candidates*/) {
    sort.kind = Kind::tag;
    if constexpr (std::is_same_v<T, bool>) {
      sort.name = "bool";
      sort.tags = {{0, "false"}, {1, "true"}};
    } else if constexpr (std::is_enum_v<T>) {
      sort.name = type_name<T>();
      std::int64_t number = 0;
      for (const char* const signature : {signature_of_value<static_cast<T>(Value)>()...}) {
        if (std::string name = last_name_in(signature); !name.empty())
          sort.tags.push_back({number, std::move(name)});
        ++number;
      }
    } else {
      sort.kind = Kind::integer;
      sort.name = "integer";
    }
    sort.number = [](const void* value) { return static_cast<std::int64_t>(at<T>(value)); };
    sort.make = [](std::int64_t number, Parts, Arena& arena) { return keep(static_cast<T>(number), arena); };
  }

  Grammar& grammar_;
  std::map<const void*, Sort*> known_;
};

}  // namespace reflection

template <class Tree>
const Grammar& grammar_of() {
  static const Grammar grammar = [] {
    Grammar built;
    reflection::GrammarBuilder(built).sort<Tree>();
    return built;
  }();
  return grammar;
}

}  // namespace soundcheck
