#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "interpreters/ott/spelling.hpp"

// The few idioms of homs and embedded Coq whose meaning is plain without a prover.
namespace soundcheck::ott {

/// If a hom is one `[[ phrase ]]` and nothing else but parentheses, where that phrase is in it.
std::optional<Span> sole_quotation(std::string_view hom);

/// The part in which a hom substitutes: the last of `subst [[v]] [[x]] [[e]]`, or that of `open [[x e]]
/// [[v]]`.
std::optional<std::size_t> substituted_in_hom(const Spelling& form);

/// Whether a hom has the part as the scope of a name, as in `[[x e]]`.
bool is_scope_in_hom(const Spelling& form, std::size_t part);

/// The subgrammar v, if the name is that of Ott's own test `is_v_of_e`.
std::optional<SortId> subgrammar_tested_by(const Definition& definition, std::string_view name);

/// The productions for which an embedded Coq function gives True, if it is one `match` whose every arm is a
/// constructor with nothing but variables under it, and gives True or False. Otherwise there are none.
std::vector<ProductionId> roots_accepted_by(const Signature& signature, std::string_view function,
                                            SortId sort);

}  // namespace soundcheck::ott
