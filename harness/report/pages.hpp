#pragma once

#include <cstddef>
#include <span>

#include "harness/report/chapter.hpp"

// The contents of each page of the report, without the frame that all share.
namespace soundcheck {

// rule_pages.cpp: what the rules say.
Html rules_page(const Chapter& chapter);
Html cases_page(const Chapter& chapter);
Html case_page(const Chapter& chapter, const Case& shown);

// errata_page.cpp: where they depart from the printed ones.
Html errata_page(const Chapter& chapter);
/// The blame of an unsound switch, or the kind of another erratum.
Html erratum_badge(const SwitchInfo& info, std::string_view prefix = {});
/// The unsound switches, counted by blame. It is empty if there are none.
Html blame_sentences(const Catalogue& catalogue);

// finding_pages.cpp: what the searches found.
Html premises_page(const Chapter& chapter);
Html mutants_page(const Chapter& chapter);
Html counterexamples_page(const Chapter& chapter);
Html conformance_page(const Chapter& chapter);
/// What the hunt for a switch found, in a line.
Html hunt_result(const Chapter& chapter, SwitchId id);

// summary_pages.cpp: the figures.
Html front_page(const Evidence& evidence);
Html overview_page(const Chapter& chapter);

/// A box that hides the elements of class `item` that lack its text.
inline Html filter_box(std::string_view hint) {
  return html(R"(<input class="filter" type="search" placeholder="{0}" aria-label="{0}">)", hint);
}

/// A titled part that starts folded, or nothing if it has no content.
inline Html folded(std::string_view title, const Html& content) {
  return content.empty() ? Html() : html("<details><summary>{}</summary>{}</details>", title, content);
}

}  // namespace soundcheck
