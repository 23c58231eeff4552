#include "syntax/ott/metavariable_kinds.hpp"

#include <algorithm>
#include <cctype>
#include <initializer_list>

#include "syntax/ott/draft.hpp"

namespace soundcheck::ott::reading {
namespace {

using Words = std::initializer_list<std::string_view>;

/// Whether one of the runs of letters in the text is one of the words, in any case, or is its plural.
bool says(std::string_view text, Words words) {
  std::string word;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    const auto c = static_cast<unsigned char>(i < text.size() ? text[i] : ' ');
    if (std::isalpha(c) != 0) {
      word += static_cast<char>(std::tolower(c));
      continue;
    }
    if (word.ends_with('s')) word.pop_back();
    if (std::ranges::count(words, word) > 0) return true;
    word.clear();
  }
  return false;
}

bool is_type(const Hom& hom) {
  const Words provers{"isa", "coq", "hol", "lem", "ocaml"};
  return std::ranges::count(provers, hom.name) > 0;
}

/// Whether the type for some prover is one of these, perhaps from a module, and not merely built from one.
bool represented_by(const Sort& sort, Words types) {
  return std::ranges::any_of(sort.homs, [&](const Hom& hom) {
    return is_type(hom) && hom.body.find(' ') == std::string::npos && says(hom.body, types);
  });
}

bool described_as(const Sort& sort, Words words) {
  return std::ranges::any_of(sort.roots, [&](const std::string& root) { return says(root, words); }) ||
         std::ranges::any_of(sort.homs,
                             [&](const Hom& hom) { return hom.name == "com" && says(hom.body, words); });
}

// Provers often represent names by natural numbers, and OCaml by `int`, so those alone prove nothing.
bool looks_numeric(const Sort& sort) {
  if (represented_by(sort, {"string", "atom", "var"})) return false;
  if (find_hom(sort.homs, "repr-locally-nameless") != nullptr) return false;
  const bool natural = represented_by(sort, {"nat", "natural", "num", "n"});
  const bool integer = represented_by(sort, {"int", "integer", "z"});
  const bool named =
      described_as(sort, {"variable", "var", "name", "identifier", "ident", "label", "location", "loc"});
  // A file that is only typeset has nothing but its words to go by.
  if (std::ranges::none_of(sort.homs, is_type))
    return !named && described_as(sort, {"number", "numeral", "num", "integer", "int", "nat", "natural"});
  if (described_as(sort,
                   {"number", "numeral", "numeric", "num", "literal", "integer", "int", "nat", "natural"})) {
    return natural || integer;
  }
  return integer && !natural && !named;
}

/// For each sort, whether a bindspec, a substitution or a line of freevars treats it as names.
std::vector<bool> used_as_names(const Definition& definition) {
  std::vector<bool> used(definition.sorts.size());
  for (const Variables& variables : definition.substitutions) used[variables.variable] = true;
  for (const Variables& variables : definition.free_variables) used[variables.variable] = true;
  for (const Production& production : definition.productions) {
    const std::vector<const Element*> parts = parts_of(production.elements);
    const auto mark = [&](const std::vector<NameSource>& names) {
      for (const NameSource& source : names) {
        const Element* const part = parts[source.at.part];
        used[(part->kind == Element::Kind::list ? parts_of(part->item)[source.at.field] : part)->sort] = true;
      }
    };
    for (const Binding& binding : production.bindings) mark(binding.names);
    for (const Auxiliary& auxiliary : production.auxiliaries) mark(auxiliary.names);
  }
  return used;
}

}  // namespace

void classify_metavariables(Definition& definition) {
  const std::vector<bool> names = used_as_names(definition);
  for (std::size_t id = 0; id < definition.sorts.size(); ++id) {
    Sort& sort = definition.sorts[id];
    if (sort.kind != Sort::Kind::name) continue;
    const Hom* const lex = find_hom(sort.homs, "lex");
    if (lex == nullptr ? !names[id] && looks_numeric(sort)
                       : lex->body == "numeral" || lex->body == "numeric") {
      sort.kind = Sort::Kind::number;
    }
    if (lex == nullptr) continue;
    if (lex->body == "alphanum") sort.initial = Sort::Initial::any;
    if (lex->body == "alphanum0") sort.initial = Sort::Initial::lower;
    if (lex->body == "Alphanum") sort.initial = Sort::Initial::upper;
  }
}

}  // namespace soundcheck::ott::reading
