#pragma once

#include <optional>
#include <string_view>

#include "properties/language.hpp"
#include "properties/places.hpp"

namespace soundcheck {

/// Edits programs of any language with no regard to types. An edit is a function of the program and the
/// choices. The language must have `forms`. One for each thread.
class Editor {
 public:
  explicit Editor(const Language& language);

  /// The program to edit from now on. It must stay alive.
  void load(Program program);
  /// The program after a few edits, printed and parsed again, so that it is one that a user could write.
  /// Empty if the edits change nothing or give no such program.
  std::optional<Program> edited(Choices& choices, Arena& arena);

 private:
  const Language& language_;
  Program loaded_;
  std::size_t largest_ = 0;
  Places places_, halfway_, donor_;
  Text printed_;
  Source source_{"edited", ""};
};

}  // namespace soundcheck
