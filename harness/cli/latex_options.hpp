#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "harness/cli/command.hpp"
#include "harness/report/latex.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck {

/// `--latex`, and the options that adjust it. Each of those implies it.
class LatexOptions {
 public:
  void declare(Flags& flags, const std::string& help) {
    constexpr std::uint64_t narrowest = 200;
    constexpr std::uint64_t widest = 4000;
    const auto set_package = [this](const std::string& name) {
      if (name != "mathpartir" && name != "bussproofs")
        throw InputError(unknown_name("package", name, {"mathpartir", "bussproofs"}));
      package_ = name == "mathpartir" ? latex::Package::mathpartir : latex::Package::bussproofs;
    };
    flags.flag("--latex", wanted_, help);
    flags.option("--latex-package", "NAME", Flags::Count::optional, set_package,
                 "mathpartir (the default) or bussproofs");
    flags.flag("--latex-document", document_, "Print a whole document, and not a piece to paste");
    flags.number("--latex-width", width_,
                 "The width of a line in points; 345 by default, or 480 in a whole document", narrowest,
                 widest);
  }

  /// Empty if LaTeX is not wanted.
  [[nodiscard]] std::optional<latex::Format> resolve(bool json) const {
    if (!wanted_ && !package_ && !document_ && !width_) return std::nullopt;
    if (json) throw InputError("--latex and --json both print to standard output; give one of them");
    const std::uint64_t width = width_.value_or(document_ ? latex::document_width : latex::article_width);
    return latex::Format{package_.value_or(latex::Package::mathpartir), static_cast<double>(width),
                         document_};
  }

 private:
  bool wanted_ = false;
  bool document_ = false;
  std::optional<latex::Package> package_;
  std::optional<std::uint64_t> width_;
};

}  // namespace soundcheck
