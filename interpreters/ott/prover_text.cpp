#include "interpreters/ott/prover_text.hpp"

#include <algorithm>
#include <cctype>
#include <string>

namespace soundcheck::ott {
namespace {

/// Identifiers, and each other character that is not a space.
std::vector<std::string_view> tokens_of(std::string_view text) {
  const auto in_word = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\'';
  };
  std::vector<std::string_view> tokens;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = at + 1;
    while (in_word(text[at]) && end < text.size() && in_word(text[end])) ++end;
    if (std::isspace(static_cast<unsigned char>(text[at])) == 0) tokens.push_back(text.substr(at, end - at));
  }
  return tokens;
}

using Tokens = std::vector<std::string_view>::const_iterator;

std::vector<ProductionId> accepted_arms(const Signature& signature, Tokens at, Tokens end, SortId sort) {
  std::vector<ProductionId> roots;
  while (at != end) {
    if (*at == "|") ++at;
    const auto arrow = std::find(at, end, "=");
    if (arrow == at || end - arrow < 3 || (end - arrow > 3 && arrow[3] != "|")) return {};
    const auto is_constructor = [&](std::string_view word) {
      return word == "(" || word == "|" || signature.definition().find_production(word);
    };
    const std::string answer = lower_case(arrow[2]);
    if (answer == "true") {
      const auto root = signature.definition().find_production(*at);
      if (!root || signature.form(*root).sort != sort || std::any_of(at + 1, arrow, is_constructor))
        return {};
      roots.push_back(*root);
    } else if (answer != "false" || std::any_of(at + 1, arrow, is_constructor)) {
      return {};
    }
    at = arrow + 3;
  }
  return roots;
}

}  // namespace

std::optional<Span> sole_quotation(std::string_view hom) {
  const std::size_t open = hom.find_first_not_of("( \t\n");
  const std::size_t close = hom.find_last_not_of(") \t\n");
  if (open == hom.npos || close == hom.npos || close < open + 4) return std::nullopt;
  if (hom.substr(open, 2) != "[[" || hom.substr(close - 1, 2) != "]]" || hom.find("[[", open + 2) != hom.npos)
    return std::nullopt;
  return Span{static_cast<std::uint32_t>(open + 2), static_cast<std::uint32_t>(close - 1)};
}

std::optional<std::size_t> substituted_in_hom(const Spelling& form) {
  for (const Hom* hom : form.homs) {
    const bool opens = has_one_of(hom->body, {"open"});
    const std::size_t close = opens ? hom->body.find("]]") : hom->body.rfind("]]");
    if (close == std::string::npos || (!opens && !has_one_of(hom->body, {"subst"}))) continue;
    const std::vector<std::string_view> before = tokens_of(std::string_view(hom->body).substr(0, close));
    for (std::size_t part = 0; part < form.parts.size() && !before.empty(); ++part) {
      if (form.parts[part]->text == before.back()) return part;
    }
  }
  return std::nullopt;
}

bool is_scope_in_hom(const Spelling& form, std::size_t part) {
  for (const Hom* hom : form.homs) {
    const std::vector<std::string_view> tokens = tokens_of(hom->body);
    for (const Element* name : form.parts) {
      const std::string_view quoted[] = {"[", "[", name->text, form.parts[part]->text, "]", "]"};
      if (form.signature.is_name(name->sort) && !std::ranges::search(tokens, quoted).empty()) return true;
    }
  }
  return false;
}

std::optional<SortId> subgrammar_tested_by(const Definition& definition, std::string_view name) {
  const std::size_t of = name.find("_of_");
  if (!name.starts_with("is_") || of == name.npos || of < 3) return std::nullopt;
  const auto sort = definition.find_sort(name.substr(3, of - 3));
  return sort && definition.top(*sort) != *sort ? sort : std::nullopt;
}

std::vector<ProductionId> roots_accepted_by(const Signature& signature, std::string_view function,
                                            SortId sort) {
  for (const Hom& embed : signature.definition().embeds) {
    const std::vector<std::string_view> tokens = tokens_of(embed.body);
    const auto defines_it = [&](std::string_view keyword, std::string_view name) {
      return is_one_of(keyword, {"Definition", "Fixpoint"}) && name == function;
    };
    const auto start = std::adjacent_find(tokens.begin(), tokens.end(), defines_it);
    const auto stop = std::find(start, tokens.end(), ".");
    const auto match = std::find(start, stop, "match");
    if (stop - match < 5 || match[-1] != "=" || match[2] != "with" || stop[-1] != "end") continue;
    return accepted_arms(signature, match + 3, stop - 1, sort);
  }
  return {};
}

}  // namespace soundcheck::ott
