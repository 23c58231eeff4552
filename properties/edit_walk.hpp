#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "properties/editor.hpp"
#include "properties/examiner.hpp"

namespace soundcheck {

/// A recipe that starts with this choice is for an edited program. The next choice says how many after it
/// make the edits, and the rest is the recipe of the program that is edited, which may start in the same way.
inline constexpr std::uint32_t edit_mark = UINT32_MAX;

/// The program of such a recipe. Edits that give no program are left out.
Program edited_program(const Setup& setup, std::span<const std::uint32_t> recipe, Arena& arena,
                       Recipe* record = nullptr);

/// The edited programs that go with one program number. A walk starts at a small generated program and tries
/// edits of it. When the repaired rules accept one, it may go on from there, so that edits build on each
/// other. No switch has any bearing on which programs it yields. One for each thread.
class EditWalk {
 public:
  /// The edits that one walk tries.
  static constexpr std::uint32_t length = 40;
  /// No program with more nodes than this is edited further, in a walk that started at `size` nodes.
  static constexpr std::size_t largest_after(std::size_t size) { return 2 * size + 40; }

  /// The language must have `forms`.
  explicit EditWalk(const Setup& setup);

  /// Whole walks are dealt to numbers at random, so that `Setup::edits` holds on average.
  void start(std::uint64_t seed, std::uint64_t index);
  /// The next program, which lives until the next call.
  std::optional<Program> next();
  /// Saves the walk a check, if the caller has the repaired rules' verdict on the last program.
  void tell(Verdict repaired) { verdict_ = repaired; }
  /// The last program's.
  [[nodiscard]] Recipe recipe() const;

 private:
  void start_walk();
  /// The number, under the walk's key, of the generated program to start at.
  std::uint64_t starting_point(std::uint32_t size);
  bool worth_going_on_from(Program program);

  Setup setup_;
  Editor editor_;
  Arena arena_, typing_arena_;
  Judge judge_;
  std::optional<Choices> plan_;
  std::uint64_t key_ = 0;
  std::uint64_t tried_ = 0, to_try_ = 0;
  std::size_t largest_ = 0;
  Recipe base_, edits_;
  std::optional<Program> last_;
  std::optional<Verdict> verdict_;
};

}  // namespace soundcheck
