#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <string>
#include <vector>

#include "syntax/errors.hpp"
#include "syntax/ott/notation.hpp"

// What the tests of the parser and of the printer share.
namespace soundcheck::ott {

/// A sort `e` of variables, and whatever follows.
inline std::string grammar(std::string_view more) {
  return fmt::format(
      "metavar x, y ::= {{{{ lex alphanum }}}}\nmetavar l ::=\nmetavar num ::= {{{{ lex numeral }}}}\n"
      "indexvar i, j, n ::=\ngrammar\ne :: e_ ::=\n| x :: :: var\n{}",
      more);
}

inline const std::string calculus = grammar(R"(| num :: :: num
| \ x : T . e :: :: lam
| e1 e2 :: :: app
| e1 - e2 :: :: minus
| if e1 then e2 else e3 :: :: if
| { l1 = e1 , .. , ln = en } :: :: record
| e . l :: :: field
| [ e1 , e2 ] :: :: pair
| [ </ ei // , // i /> ] :: :: tuple
| e . 1 :: :: first
| e . i :: :: nth
| ( e ) :: S :: group
v :: v_ ::=
| \ x : T . e :: :: lam
| { l1 = v1 , .. , ln = vn } :: :: record
T :: T_ ::=
| Int :: :: int
| T1 -> T2 :: :: arrow
| widen ( T ) :: M :: widen
G :: G_ ::=
| empty :: :: empty
| G , x : T :: :: bind
formula :: formula_ ::=
| judgement :: :: judgement
| formula1 .. formulan :: :: dots
| not formula :: :: not
| T1 = T2 :: :: equal
| closed e :: :: closed
subrules
v <:: e
defns
J :: '' ::=
defn
G |- e : T :: :: typing :: t_ by
defn
G |- v : T :: :: holds :: h_ by
defn
closed e :: :: closed :: c_ by
defn
widen ( T ) = T' :: :: widen :: w_ by
)");

struct Sample {
  explicit Sample(const std::string& text)
      : definition(read_definition({{"a.ott", text}})), notation(definition) {}

  [[nodiscard]] SortId sort(std::string_view root) const {
    if (const auto found = definition.find_sort(root)) return *found;
    throw std::logic_error("no such sort");
  }
  [[nodiscard]] std::vector<std::string> readings(std::string_view text, std::string_view root) const {
    std::vector<std::string> shown;
    for (const Phrase& phrase : notation.readings(text, sort(root)))
      shown.push_back(notation.bracketed(phrase));
    return shown;
  }
  [[nodiscard]] Phrase phrase(std::string_view text, std::string_view root) const {
    std::vector<Phrase> phrases = notation.readings(text, sort(root));
    if (phrases.size() > 1) throw std::logic_error("two readings");
    return phrases.front();
  }
  const Term* parse(std::string_view text, std::string_view root = "e") const {
    return notation.parse(Source("program", std::string(text)), sort(root), arena);
  }
  [[nodiscard]] std::string head(std::string_view text) const {
    return definition.productions[parse(text)->head].name;
  }

  /// "offset: message".
  template <class Attempt>
  static std::string error_of(Attempt attempt) {
    try {
      attempt();
    } catch (const SyntaxError& error) {
      return fmt::format("{}: {}", error.span().begin, error.what());
    }
    return "accepted";
  }
  [[nodiscard]] std::string error(std::string_view text) const {
    return error_of([&] { parse(text); });
  }
  [[nodiscard]] std::string rule_error(std::string_view text, std::string_view root) const {
    return error_of([&] { return readings(text, root); });
  }

  Definition definition;
  Notation notation;
  mutable Arena arena;
};

}  // namespace soundcheck::ott
