#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "interpreters/run.hpp"
#include "syntax/derivation.hpp"

namespace soundcheck::latex {

enum class Package : std::uint8_t { mathpartir, bussproofs };

/// The width of the text in the article class at 10 pt.
inline constexpr std::uint64_t article_width = 345;
/// The width of the text in a whole document of ours.
inline constexpr std::uint64_t document_width = 480;

struct Format {
  Package package = Package::mathpartir;
  double width = article_width;  ///< Of a line, in points.
  bool document = false;         ///< A whole document, and not a piece to paste.
};

/// What goes before and after any of the rest: a document's frame, or a comment that names the packages.
std::string opening(const Format& format);
std::string closing(const Format& format);

/// The rules under their families' headings, and then, as printed, those of the switches that are errata.
std::string rules(const Catalogue& catalogue, std::span<const RuleId> shown,
                  std::span<const SwitchId> switches, const Format& format);

/// A proof tree. What does not fit a line's width, or is too tall, is named and set apart, so the tree may be
/// of any size.
std::string derivation(const Derivation& tree, const Catalogue& catalogue, const Format& format);

/// One configuration of a trace with its redex underlined, and the rules of the step from it, if there is
/// one.
std::string trace_step(std::uint64_t number, const Snapshot& shot, const Derivation& step,
                       const Catalogue& catalogue, const Format& format);
/// What the run printed, and how it ended.
std::string trace_end(const RunResult& result, const Format& format);

}  // namespace soundcheck::latex
