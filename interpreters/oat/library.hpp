#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "interpreters/oat/heap.hpp"
#include "interpreters/oat/prelude.hpp"

namespace soundcheck::oat {

/// The declared run-time errors.
enum class ErrorKind : std::uint8_t { fail, out_of_bounds, uninitialised, unlinked, builtin };

std::string_view name_of(ErrorKind kind);

struct RunError {
  ErrorKind kind;
  std::string_view message;  ///< In the run's arena.
  friend bool operator==(const RunError&, const RunError&) = default;
};

/// The builtins and supplied externs, with the world that they act on. Files are held in memory.
class Library {
 public:
  using Values = std::span<const Value>;

  explicit Library(Heap& heap) : heap_(heap) {}

  /// Whether the function means anything on these values. The other members take that for granted.
  [[nodiscard]] bool takes(const LibraryFunction& function, Values arguments) const;
  [[nodiscard]] std::optional<RunError> failure(Builtin builtin, Values arguments) const;
  /// At least how much a call that does not fail allocates, apart from small change.
  [[nodiscard]] std::size_t bytes_needed(Builtin builtin, Values arguments) const;
  Value call(Builtin builtin, Values arguments);

  [[nodiscard]] const std::string& output() const { return world_.output; }
  [[nodiscard]] bool same_world(const Library& other) const { return world_ == other.world_; }

 private:
  struct World {
    std::string output;
    std::map<std::string_view, std::string_view> files;
    std::uint32_t random = 1;
    friend bool operator==(const World&, const World&) = default;
  };

  [[nodiscard]] std::string_view text(Value string) const { return heap_.at(string).text(); }
  Value print(std::string_view text);

  Heap& heap_;
  World world_;
};

}  // namespace soundcheck::oat
