#include "interpreters/ott/recognisers.hpp"

#include <algorithm>
#include <numeric>

namespace soundcheck::ott::recognisers {

Parts all_parts(const Spelling& form) {
  Parts parts(form.sorts.size());
  std::iota(parts.begin(), parts.end(), 0);
  return parts;
}

Parts name_parts(const Spelling& form) {
  return form.parts_where([&](SortId sort) {
    const auto atom = form.signature.atom_of(sort);
    return atom && form.signature.is_name(*atom);
  });
}

bool is_unequal(std::string_view sign) {
  return is_one_of(sign, {"<>", "!=", "/=", "=/=", "~=", "≠", "neq", "\\neq", "=!=", "!==", "<=/=>", "=\\="});
}

bool is_equal(std::string_view sign) {
  return is_one_of(sign, {"=", "==", "===", "≡", "eq", "is", "=def", "≜"});
}

bool is_membership(std::string_view word) {
  return is_one_of(
      word, {"in", "isin", "is_in", "elem", "∈", "\\in", "`in`", "binds", "mem", "member", "contains", "∋"});
}

bool is_denial(std::string_view word) {
  return is_one_of(word, {"not", "¬", "nin", "∉", "!in", "~in", "/in", "\\not"}) ||
         has_one_of(word, {"notin", "not_in", "not-in", "notelem", "not_elem", "notfree", "fresh"});
}

// `~ formula`, `x ! in G` and `x # e`, but not `x ~ T in G` or `# l : T in G`.
bool denies(const Spelling& form) {
  if (std::ranges::any_of(form.words, is_denial)) return true;
  const std::vector<Element>& elements = form.production.elements;
  const auto denies_membership = [](const Element& sign, const Element& next) {
    return is_one_of(sign.text, {"~", "!", "/"}) && next.kind == Element::Kind::terminal &&
           is_membership(lower_case(next.text));
  };
  return (!form.before(0).empty() && is_one_of(form.words.front(), {"~", "!"})) ||
         std::ranges::adjacent_find(elements, denies_membership) != elements.end() ||
         (form.sorts.size() > 1 && form.before(1) == "#" && std::ranges::none_of(form.words, is_membership));
}

}  // namespace soundcheck::ott::recognisers
