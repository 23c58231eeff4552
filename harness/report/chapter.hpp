#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "harness/report/dossier.hpp"
#include "harness/report/html.hpp"
#include "harness/report/notation.hpp"

namespace soundcheck {

/// How a result is coloured.
enum class Tone : std::uint8_t { plain, good, doubt, bad };

std::string_view name_of(Tone tone);
Html badge(Tone tone, std::string_view text);
/// A percentage that never rounds to 0% or 100%.
std::string percentage(std::uint64_t part, std::uint64_t whole);
/// The name as an `id` and a fragment of a link. Different names stay different.
std::string anchor(std::string_view name);

/// What the pages about one language share. They are all in one folder, so links between them are file names.
class Chapter {
 public:
  explicit Chapter(const Dossier& described);

  /// Premises over a bar. Whatever is not also in `other` is marked.
  [[nodiscard]] Html inference(const Inference& text, std::string_view name,
                               const Inference* other = nullptr) const;
  [[nodiscard]] Html inference(RuleId rule) const {
    return inference(catalogue.rules[rule].text, catalogue.rules[rule].name);
  }
  [[nodiscard]] Html formula(std::string_view text) const;

  [[nodiscard]] Html rule_link(RuleId rule) const;
  /// Leads to the erratum, the premise or the mutant.
  [[nodiscard]] Html switch_link(const SwitchInfo& info) const;
  [[nodiscard]] Html switch_links(const RuleSet& rules) const;
  [[nodiscard]] Html case_link(const Case& linked) const;
  [[nodiscard]] const std::string& case_file(const Case& linked) const;
  /// Null if there is none.
  [[nodiscard]] const Case* find_case(std::string_view name) const;

  const Dossier& dossier;
  const Catalogue& catalogue;

 private:
  Notation notation_;
  std::vector<std::string> case_files_;
};

}  // namespace soundcheck
