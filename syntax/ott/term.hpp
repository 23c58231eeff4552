#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "syntax/arena.hpp"
#include "syntax/ott/definition.hpp"
#include "syntax/symbol.hpp"

namespace soundcheck::ott {

/// The heads that are no production. A list is `cons(item, rest)` or `nil`. An item with one field is that
/// field, and any other is a `tuple`.
inline constexpr ProductionId nil_head = 0xFFFF, cons_head = 0xFFFE, tuple_head = 0xFFFD;

/// A program, a type, a context or a judgement, in an arena. Only the value of an unknown ever changes.
struct Term {
  enum class Kind : std::uint8_t { compound, name, number, unknown };

  Kind kind;
  bool ground;         ///< There is no unknown in it, not even one that has a value.
  std::uint16_t head;  ///< A compound's canonical production. For the other kinds, the sort.
  std::uint16_t arity;
  mutable bool watched;  ///< Of an unknown: some goal may be waiting for its value.
  mutable bool scratch;  ///< It is in the arena of a search, and goes when the search does.
  /// The nodes, names and numbers in a ground term, up to `huge`. In an unknown, its serial number.
  std::uint32_t size;
  std::uint32_t names;  ///< A Bloom filter of the names in a ground term, bound or free.
  Span span;
  union {
    const Term* const* part;
    Symbol name;
    std::int64_t number;
    mutable const Term* value;  ///< Null until the unknown has one.
  };

  static constexpr std::uint32_t huge = 1U << 30U;

  [[nodiscard]] std::span<const Term* const> parts() const { return {part, arity}; }
  [[nodiscard]] bool is(ProductionId production) const {
    return kind == Kind::compound && head == production;
  }
  [[nodiscard]] bool unknown() const { return kind == Kind::unknown; }
};

/// The term itself, or what an unknown has become.
inline const Term* actual(const Term* term) {
  while (term->unknown() && term->value != nullptr) term = term->value;
  return term;
}

/// `parts` must live as long as the term, as it does if it is in the same arena.
inline const Term* adopt(Arena& arena, ProductionId head, std::span<const Term* const> parts,
                         Span span = {}) {
  bool ground = true;
  std::uint32_t size = head < tuple_head ? 1 : 0;
  std::uint32_t names = 0;
  for (const Term* part : parts) {
    ground = ground && part->ground;
    size = std::min(Term::huge, size + part->size);
    names |= part->names;
  }
  const auto arity = static_cast<std::uint16_t>(parts.size());
  return new (arena.allocate<Term>(1)) Term{
      Term::Kind::compound, ground, head, arity, false, false, size, names, span, {.part = parts.data()}};
}

inline const Term* compound(Arena& arena, ProductionId head, std::span<const Term* const> parts,
                            Span span = {}) {
  const Term** const copy = arena.allocate<const Term*>(parts.size());
  std::copy(parts.begin(), parts.end(), copy);
  return adopt(arena, head, {copy, parts.size()}, span);
}

inline const Term* name_term(Arena& arena, SortId sort, Symbol name, Span span = {}) {
  // By the text and not the address, so that a search takes the same work in every process.
  std::uint32_t hash = 0;
  for (const char c : name.text()) hash = hash * 7 + static_cast<unsigned char>(c);
  const std::uint32_t bit = 1U << (hash % 31);
  return new (arena.allocate<Term>(1))
      Term{Term::Kind::name, true, sort, 0, false, false, 1, bit, span, {.name = name}};
}

inline const Term* number_term(Arena& arena, SortId sort, std::int64_t number, Span span = {}) {
  return new (arena.allocate<Term>(1))
      Term{Term::Kind::number, true, sort, 0, false, false, 1, 0, span, {.number = number}};
}

inline const Term* unknown_term(Arena& arena, SortId sort, std::uint32_t serial) {
  return new (arena.allocate<Term>(1))
      Term{Term::Kind::unknown, false, sort, 0, false, true, serial, 0, {}, {.value = nullptr}};
}

inline const Term* list_term(Arena& arena, std::span<const Term* const> items) {
  const Term* list = adopt(arena, nil_head, {});
  for (std::size_t i = items.size(); i-- > 0;) {
    const Term* const pair[] = {items[i], list};
    list = compound(arena, cons_head, pair);
  }
  return list;
}

}  // namespace soundcheck::ott
