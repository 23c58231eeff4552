#include "harness/shared_extension.hpp"

#include <optional>
#include <utility>

#include "harness/terminal.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

/// One attempt to read a file.
class Attempt {
 public:
  Attempt(const Language& language, const Source& file)
      : language_(language), source_(file.file().name, file.file().text, file.include_folders()) {
    try {
      program_ = language.parse(source_, arena_);
    } catch (const SyntaxError& error) {
      // To have followed an include is to have got far.
      if (const Location at = source_.locate(error.span()); at.file == source_.file().name)
        reached_ = {at.line, at.column};
    } catch (const InputError&) {
      // The command reads the file again, and reports this.
      program_.reset();
    }
  }

  [[nodiscard]] bool parsed() const { return program_.has_value(); }
  [[nodiscard]] bool got_further_than(const Attempt& other) const { return reached_ > other.reached_; }

  [[nodiscard]] bool accepted() {
    if (!program_) return false;
    const RuleSet repaired(language_.catalogue());
    const Limits limits = language_.run_limits();
    Judge judge(repaired, limits, arena_);
    language_.check(judge, *program_);
    return !judge.failed();
  }

 private:
  const Language& language_;
  Source source_;
  Arena arena_;
  std::optional<Program> program_;
  /// The line and column of the syntax error; past any if there is none.
  std::pair<std::size_t, std::size_t> reached_{SIZE_MAX, SIZE_MAX};
};

}  // namespace

bool belongs_to_sharer(const Language& owner, const Language& sharer, const Source& file) {
  Attempt first(owner, file);
  Attempt second(sharer, file);
  const std::string& name = file.file().name;
  if (first.parsed()) {
    if (second.accepted() && !first.accepted())
      err().print("note: {} is read as {}, but is well-typed as {}; see --lang\n", name, owner.name(),
                  sharer.name());
    return false;
  }
  if (!second.parsed() && !second.got_further_than(first)) return false;
  err().print("note: {} is not {}, and is read as {}\n", name, owner.name(), sharer.name());
  return true;
}

}  // namespace soundcheck
