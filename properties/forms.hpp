#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/grammar.hpp"

namespace soundcheck {

/// Forms that a language's tree has room for, and that no program which is accepted and run can have.
struct Impossible {
  enum class Why : std::uint8_t {
    unwritable,  ///< No text parses to it.
    never_run,   ///< The repaired rules reject it wherever it stands, or it leaves nothing to run.
  };

  std::string_view forms;  ///< A shell pattern for their names, in which `@(a|b)` is either.
  Why why;
  std::string_view reason;
};

/// One thing that a program may have: an alternative, an enum value, an optional part being there or not, or
/// a list of 0, 1, 2, or 3 or more items.
struct Form {
  std::string name;
  const Impossible* impossible = nullptr;

  [[nodiscard]] bool writable() const {
    return impossible == nullptr || impossible->why != Impossible::Why::unwritable;
  }
};

/// For each of a language's forms, 1 if it is in the set.
using FormSet = std::vector<std::uint8_t>;

/// A sort, in one of the positions that the grammar has for it. A record that is held by a pointer or in a
/// list has one site, wherever it stands. What is held by value has a site for each owner, so the literals of
/// patterns are counted apart from those of expressions.
struct Site {
  static constexpr std::size_t longest_counted = 3;

  const Sort* sort = nullptr;
  /// One for each of the sort's parts; null for a span.
  std::vector<const Site*> parts{};
  /// The site has one form for each value of `choice`, numbered from here.
  std::size_t first_form = 0;
  std::size_t choices = 0;
  /// Each part of each site is a role, numbered from here.
  std::size_t first_role = 0;

  /// A record that starts with an enum and holds lists is an operator with its operands, and what the lists
  /// may hold depends on the enum. Such a site has no parts, but a case for each tag. `key` has the slots
  /// that lead to the enum.
  std::vector<const Site*> cases{};
  std::vector<std::size_t> key{};
  /// For the enum itself, inside a case: its value there.
  std::optional<std::int64_t> fixed{};

  /// Which of the site's forms the value has; `choices` if it has none.
  [[nodiscard]] std::size_t choice(const void* value) const;
  /// The site that has the value's parts: its case, or this one.
  [[nodiscard]] const Site& refined(const void* value) const {
    return cases.empty() ? *this : *cases[std::min(choice(value), choices - 1)];
  }
  /// The index in `parts` for one slot of the value.
  [[nodiscard]] std::size_t part_at(const void* value, std::size_t slot) const {
    return sort->kind == Sort::Kind::record ? slot : sort->kind == Sort::Kind::variant ? choice(value) : 0;
  }
};

/// All the forms of a language, derived from its grammar.
class Forms {
 public:
  /// Throws std::logic_error if a pattern matches no form.
  Forms(const Grammar& grammar, std::span<const Impossible> impossible);
  Forms(const Forms&) = delete;
  Forms& operator=(const Forms&) = delete;

  [[nodiscard]] const std::vector<Form>& all() const { return forms_; }
  /// How many are not impossible.
  [[nodiscard]] std::size_t possible() const { return missing_from(FormSet(forms_.size())).size(); }
  [[nodiscard]] const Site& root() const { return sites_.front(); }
  [[nodiscard]] std::size_t sorts() const { return sorts_; }
  [[nodiscard]] std::size_t roles() const { return roles_; }

  /// Adds the forms that the program has. The set must have a place for each form.
  void note(const void* program, FormSet& seen) const;
  /// False if the program has a form that no text parses to.
  [[nodiscard]] bool writable(const void* program) const;
  /// The forms that are neither in the set nor impossible.
  [[nodiscard]] std::vector<std::string_view> missing_from(const FormSet& seen) const;

 private:
  class Builder;

  std::deque<Site> sites_;
  std::vector<Form> forms_;
  std::size_t sorts_;
  std::size_t roles_ = 0;
};

}  // namespace soundcheck
