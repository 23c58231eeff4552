#include "interpreters/ott/spelling.hpp"

#include <algorithm>
#include <cctype>

namespace soundcheck::ott {

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return lower;
}

bool is_one_of(std::string_view word, Words words) { return std::ranges::find(words, word) != words.end(); }

bool has_one_of(std::string_view text, Words words) {
  return std::ranges::any_of(words, [&](std::string_view word) { return text.find(word) != text.npos; });
}

Spelling::Spelling(const Signature& of, ProductionId id)
    : signature(of), production(of.definition().productions[id]), parts(of.form(id).parts), gaps(1) {
  if (of.is_grammar(production.sort)) result = of.form(id).sort;
  int depth = 0;
  for (const Element& element : production.elements) {
    if (element.kind != Element::Kind::terminal) {
      sorts.push_back(of.sort_of(element));
      depths.push_back(depth);
      gaps.emplace_back();
      continue;
    }
    words.push_back(lower_case(element.text));
    gaps.back() += words.back();
    if (has_one_of(element.text, {"(", "[", "{", "⟦"})) ++depth;
    if (has_one_of(element.text, {")", "]", "}", "⟧"})) --depth;
  }
  for (const Hom& hom : production.homs) {
    if (is_one_of(hom.name, {"coq", "rocq", "hol", "isa", "lem", "ocaml"}) && hom.body != "TODO")
      homs.push_back(&hom);
  }
}

bool Spelling::says(Words wanted) const {
  return std::ranges::any_of(words, [&](const std::string& word) { return is_one_of(word, wanted); });
}

bool Spelling::hints(Words wanted) const {
  return std::ranges::any_of(words, [&](const std::string& word) { return has_one_of(word, wanted); });
}

bool Spelling::hom_hints(Words wanted) const {
  return std::ranges::any_of(hom_words(),
                             [&](const std::string& word) { return has_one_of(lower_case(word), wanted); });
}

std::vector<std::string> Spelling::hom_words() const {
  std::vector<std::string> found;
  for (const Hom* hom : homs) {
    const std::string& body = hom->body;
    for (std::size_t at = 0; at < body.size();) {
      const auto in_word = [&](std::size_t i) {
        return i < body.size() && (std::isalnum(static_cast<unsigned char>(body[i])) != 0 || body[i] == '_');
      };
      if (body.compare(at, 2, "[[") == 0) {
        at = std::min(body.find("]]", at), body.size());
      } else if (in_word(at)) {
        for (found.emplace_back(); in_word(at); ++at) found.back() += body[at];
      } else {
        ++at;
      }
    }
  }
  return found;
}

}  // namespace soundcheck::ott
