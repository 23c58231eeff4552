#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <tuple>

#include "syntax/reflection.hpp"

// The names of a tree's types, fields and enumerators, as the source has them. g++ and clang both spell out a
// function's template arguments in __PRETTY_FUNCTION__.
namespace soundcheck::reflection {

/// The last name in the template argument of such a signature; empty if it ends in a number.
std::string last_name_in(std::string_view signature);

template <class Argument>
constexpr const char* signature_of_type() {
  return __PRETTY_FUNCTION__;
}

template <auto Argument>
constexpr const char* signature_of_value() {
  return __PRETTY_FUNCTION__;
}

template <class T>
std::string type_name() {
  return last_name_in(signature_of_type<T>());
}

/// Room for a record that is never built. Only the addresses of its fields are taken.
template <class T>
union Unbuilt {
  constexpr Unbuilt() : nothing() {}
  char nothing;
  T record;
};
template <class T>
inline constexpr Unbuilt<T> unbuilt;

template <Record T, std::size_t Index>
std::string field_name() {
  return last_name_in(signature_of_value<&std::get<Index>(fields(unbuilt<T>.record))>());
}

}  // namespace soundcheck::reflection
