#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "interpreters/oat2/builtins.hpp"
#include "syntax/oat2/tree.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::oat2 {

/// A program's structs and functions, by name. Where a name is declared twice, the first counts.
class Definitions {
 public:
  explicit Definitions(const Program& program);

  /// Null if there is none.
  [[nodiscard]] const Struct* find_struct(Symbol name) const {
    const Struct* const* found = structs_.find(name);
    return found != nullptr ? *found : nullptr;
  }
  /// The place of the field in the struct.
  [[nodiscard]] std::optional<std::uint32_t> slot_of(const Struct& owner, Symbol field) const;

  /// A function's number is its position here. The builtins come first, and are null.
  [[nodiscard]] const Scope<const Function*>& functions() const { return functions_; }

 private:
  /// A struct with more fields than this has an index of them.
  static constexpr std::size_t most_scanned = 32;

  Scope<const Struct*> structs_;
  Scope<const Function*> functions_;
  std::unordered_map<const Struct*, std::unordered_map<Symbol, std::uint32_t>> slots_;
};

/// Whether the program defines `int program(int, string[])`.
bool has_entry(const Program& program);

}  // namespace soundcheck::oat2
