#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "properties/language.hpp"
#include "properties/places.hpp"

namespace soundcheck {

/// What one edit puts into a program: parts of that program, parts of another random one, and trees that
/// are fresh from the grammar. Types play no part. Each result is null if there is nothing to make it of.
class Material {
 public:
  /// `donor` is room for the other program, which is made only if it is needed.
  Material(const Language& language, const Places& program, Places& donor, Choices& choices, Arena& arena)
      : language_(language), program_(program), donor_(donor), choices_(choices), arena_(arena) {}

  /// Where a value is wanted: at a site, in a role, at or beside a place of the program.
  struct Gap {
    const Site* site;
    std::size_t role;
    PlaceId near;
  };

  /// A value that exists already, more often from close by or from the same role.
  const void* borrowed(const Gap& gap);
  /// A new value, whose parts are borrowed or, down to `depth`, new as well.
  const void* fresh(const Gap& gap, unsigned depth);
  /// A new value that may have what is at `gap.near` as a part, at any depth.
  const void* around(const Gap& gap, unsigned depth);
  /// Borrowed or fresh.
  const void* any(const Gap& gap, unsigned depth);
  /// A name that looks like this one, and that the program is unlikely to have.
  const void* name_like(const void* name);
  /// A number close to `old`, or at some boundary, or from elsewhere in the program.
  const void* integer(const Gap& gap, std::int64_t old);

  /// One of the places, which must be in pre-order and not be empty; those near `at` are the likeliest.
  PlaceId near(std::span<const PlaceId> places, PlaceId at);

 private:
  const void* name(const Gap& gap);
  const void* from_donor(const Gap& gap);
  const void* fresh_record(const Gap& gap, unsigned depth);
  const void* fresh_holder(const Gap& gap, unsigned depth);
  /// One of the site's forms that can be written.
  std::size_t writable_choice(const Site& site);
  const Places& donor();

  const Language& language_;
  const Places& program_;
  Places& donor_;
  bool has_donor_ = false;
  const Place* to_wrap_ = nullptr;
  Choices& choices_;
  Arena& arena_;
};

}  // namespace soundcheck
