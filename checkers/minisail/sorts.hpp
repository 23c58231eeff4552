#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "checkers/minisail/encoding.hpp"

namespace soundcheck::minisail {

/// A name of the program, as SMT-LIB can spell it.
std::string symbol(std::string_view name);

/// The SMT-LIB sorts of one script. Each datatype is declared when it is first asked for. All throw TooLarge.
class Sorts {
 public:
  struct Sort {
    std::string name;
    /// What the names of a datatype's constructors and selectors end in. A sequence has one if each of its
    /// elements is in a box.
    std::string suffix{};
    bool has_vectors = false;
    std::size_t parts = 1;     ///< Of its largest value, taking one element for a list or a vector.
    std::size_t unfolded = 1;  ///< The same, taking every constructor of a union, as the solver may.
  };

  Sorts(std::string& declarations, Names names, bool lengths_only)
      : declarations_(declarations), names_(names), lengths_only_(lengths_only) {}

  const Sort& sort(const Base* base);
  /// The base type of a field or a payload, in this instance of its owner.
  const Base* member_base(const Base& owner, const Data::Member& member);
  /// The name of a constructor or a selector.
  std::string member(std::string_view name, const Base* owner);
  std::string member(Symbol label, std::string_view role, const Base* owner);

 private:
  Sort new_sort(const Base& base);
  Sort primitive_sort(Kind kind);
  Sort datatype(const std::string& name, const std::string& constructors);

  std::string& declarations_;
  Names names_;
  bool lengths_only_;
  Arena arena_;
  unsigned depth_ = 0;
  std::size_t vector_sorts_ = 0;  // How often a sort with a vector in it has been asked for.
  std::unordered_map<const Base*, Sort> sorts_;
  std::unordered_map<std::string, std::string> suffixes_;  // By declaration.
};

}  // namespace soundcheck::minisail
