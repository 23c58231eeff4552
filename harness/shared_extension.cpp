#include "harness/shared_extension.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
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
      syntax_error_ = fmt::format("{}: {}", source_.place(error.span()), error.what());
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

  [[nodiscard]] const std::string& syntax_error() const { return syntax_error_; }

  /// The word at which the checker rejects the program, which has been parsed; empty if it accepts it.
  [[nodiscard]] std::optional<std::string_view> rejected_at() {
    const RuleSet repaired(language_.catalogue());
    const Limits limits = language_.run_limits();
    Judge judge(repaired, limits, arena_, {Explain::failure});
    language_.check(judge, *program_);
    if (!judge.failed()) return std::nullopt;
    const std::string_view rest = std::string_view(source_.text()).substr(judge.failure()->span.begin);
    return std::string_view(rest.begin(), std::ranges::find_if(rest, [](unsigned char c) {
                              return std::isalnum(c) == 0 && c != '_';
                            }));
  }

 private:
  const Language& language_;
  Source source_;
  Arena arena_;
  std::optional<Program> program_;
  std::string syntax_error_;
  /// The line and column of the syntax error; past any if there is none.
  std::pair<std::size_t, std::size_t> reached_{SIZE_MAX, SIZE_MAX};
};

}  // namespace

bool belongs_to_sharer(const Language& owner, const Language& sharer, const Source& file) {
  Attempt first(owner, file);
  Attempt second(sharer, file);
  const std::string& name = file.file().name;
  if (first.parsed()) {
    if (!second.parsed() || second.rejected_at()) return false;
    // A keyword of the sharer's, such as the name of a builtin, may pass for a name that the file forgot to
    // declare.
    const std::optional<std::string_view> word = first.rejected_at();
    const auto is_keyword_of = [&](const Language& each) {
      return std::ranges::count(each.lexicon().keywords, *word) > 0;
    };
    if (!word || !is_keyword_of(sharer) || is_keyword_of(owner)) {
      err().print("note: {} is read as {}, but is well-typed as {}{}; see --lang\n", name, owner.name(),
                  sharer.name(), word ? "" : " too, where its result may differ");
      return false;
    }
  } else if (!second.parsed() && !second.got_further_than(first)) {
    if (first.got_further_than(second) && !second.syntax_error().empty())
      err().print("note: {} is read as {}; as {} it fails at {}\n", name, owner.name(), sharer.name(),
                  second.syntax_error());
    return false;
  }
  err().print("note: {} is not {}, and is read as {}\n", name, owner.name(), sharer.name());
  return true;
}

}  // namespace soundcheck
