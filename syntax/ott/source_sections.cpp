#include <fmt/core.h>

#include <utility>

#include "syntax/errors.hpp"
#include "syntax/ott/source_cursor.hpp"
#include "syntax/ott/source_rules.hpp"

namespace soundcheck::ott::reading {
namespace {

/// Reads the sections of one file by recursive descent. Each function begins after its keyword.
class SectionReader {
 public:
  SectionReader(Cursor in, Draft& draft) : in_(in), draft_(draft) {}

  void read() {
    while (!in_.at_end()) {
      if (!begins_section(in_.peek_name())) {
        in_.refuse(fmt::format("{}a keyword such as 'metavar', 'grammar' or 'defns'", alternative_));
      }
      alternative_ = "";
      section(in_.name("a keyword").text);
    }
  }

 private:
  void section(std::string_view keyword) {
    if (keyword == "metavar") return variable(Sort::Kind::name);
    if (keyword == "indexvar") return variable(Sort::Kind::index);
    if (keyword == "grammar") return each(&SectionReader::grammar_rule, "'|' and a production, or ");
    if (keyword == "subrules") return each(&SectionReader::subrule, "a subrule or ");
    if (keyword == "contextrules") return each(&SectionReader::context_rule, "a context rule or ");
    if (keyword == "substitutions") return each(&SectionReader::substitution, "a substitution or ");
    if (keyword == "freevars") return each(&SectionReader::free_variables, "a line of freevars or ");
    if (keyword == "parsing") return each(&SectionReader::priority, "a priority or ");
    if (keyword == "defns") return defns();
    if (keyword == "funs") return funs();
    if (keyword == "homs") return homs();
    if (keyword == "embed") return embed();
    in_.name(fmt::format("a name after '{}'", keyword));  // The rest matter only to Coq.
  }

  void each(void (SectionReader::*item)(), std::string_view alternative) {
    while (in_.at_item()) (this->*item)();
    alternative_ = alternative;
  }

  Word root(std::string_view wanted) {
    const Word word = in_.name(wanted);
    if (word.text.empty()) throw SyntaxError(word.span, fmt::format("expected {}, found ''", wanted));
    return word;
  }

  // ROOT HOMS , … , ROOT HOMS
  DraftSort& roots(Sort::Kind kind) {
    DraftSort sort;
    sort.kind = kind;
    do {
      sort.roots.push_back(root("a root, such as 'e'"));
      check_room(sort.roots.size() - 1, max_elements, "roots", sort.roots.back().span);
      // The other homs of a root only rename or typeset it, and must not pass for those of the sort.
      for (Hom& hom : in_.homs()) {
        if (hom.name == "repr-locally-nameless") sort.homs.push_back(std::move(hom));
      }
    } while (in_.take(","));
    check_room(draft_.sorts.size(), max_productions, "declarations", sort.roots.front().span);
    return draft_.sorts.emplace_back(std::move(sort));
  }

  void add_homs(std::vector<Hom>& homs) {
    for (Hom& hom : in_.homs()) homs.push_back(std::move(hom));
  }

  // ROOTS ::= HOMS
  void variable(Sort::Kind kind) {
    DraftSort& sort = roots(kind);
    in_.expect("::=", "after the roots");
    add_homs(sort.homs);
  }

  // ROOTS :: PREFIX ::= HOMS | PRODUCTION | …
  void grammar_rule() {
    DraftSort& sort = roots(Sort::Kind::grammar);
    in_.expect("::", "and a prefix after the roots of a grammar rule (or '|' before a production)");
    sort.prefix = in_.name("a prefix for the names of the productions, or ''").text;
    in_.expect("::=", "after the prefix");
    add_homs(sort.homs);
    while (in_.take("|")) {
      DraftProduction production = form("production");
      check_room(productions_++, max_productions, "productions", production.span);
      production.annotations = annotations();
      sort.productions.push_back(std::move(production));
    }
  }

  // ELEMENTS :: CATEGORIES :: NAME
  DraftProduction form(std::string_view what) {
    DraftProduction production;
    production.words = in_.elements();
    while (!in_.peek_name().empty()) {
      const std::string_view category = in_.name("a category").text;
      if (category == "S") production.flavour = Production::Flavour::sugar;
      if (category == "M" && production.flavour == Production::Flavour::plain) {
        production.flavour = Production::Flavour::meta;
      }
    }
    in_.expect("::", fmt::format("again, as in 'ELEMENTS :: :: NAME', before the name of the {}", what));
    name_form(production, what);
    return production;
  }

  void name_form(DraftProduction& production, std::string_view what) {
    production.name = in_.name(fmt::format("the name of the {}", what));
    const Span name = production.name.span;
    production.span = through(production.words.empty() ? name : production.words.front().span, name);
  }

  Annotations annotations() {
    Annotations all;
    for (add_homs(all.homs); in_.take("(+"); add_homs(all.homs)) {
      while (!in_.take("+)")) bindspec(all.bindspecs);
    }
    return all;
  }

  void bindspec(std::vector<Bindspec>& bindspecs) {
    const Word first = in_.name("'bind', an auxiliary function or '+)'");
    check_room(bindspecs.size(), max_elements, "bindspecs on a production", first.span);
    if (in_.take("=")) {
      bindspecs.push_back({.names = names(), .function = first.text});
    } else if (first.is("bind")) {
      Bindspec binding{.names = names()};
      if (!in_.take_name("in")) in_.refuse("'in' or 'union' after the names that are bound");
      binding.scope = part();
      bindspecs.push_back(std::move(binding));
    } else if (first.is("names")) {
      bracketed_names();
      if (!in_.take("=")) in_.expect("#", "or '=' between two sets of names");
      if (!in_.take_name("names")) in_.refuse("'names'");
      bracketed_names();
    } else if (first.is("distinctnames")) {
      bracketed_names();
    } else {
      throw SyntaxError(first.span, "expected 'bind NAMES in PART', 'FUNCTION = NAMES' or '+)'");
    }
  }

  void bracketed_names() {
    in_.expect("(", "before the names");
    names();
    in_.expect(")", "after the names");
  }

  // A union of: {}, PART, FUNCTION ( PART ), FUNCTION COMPREHENSION
  std::vector<DraftNames> names() {
    std::vector<DraftNames> all;
    do {
      if (in_.take("{")) {
        in_.expect("}", "to make the empty set");
        continue;
      }
      const Word first = part();
      check_room(all.size(), max_elements, "terms in a union", first.span);
      if (in_.take("(")) {
        all.push_back({part(), first.text});
        in_.expect(")", "after the argument of the auxiliary function");
      } else if (in_.at("</")) {
        all.push_back({part(), first.text});
      } else {
        all.push_back({first});
      }
    } while (in_.take_name("union"));
    return all;
  }

  // WORD, WORD .. WORD, or </ WORD // BOUNDS />
  Word part() {
    constexpr std::string_view wanted = "a metavariable or a nonterminal of the production";
    const bool comprehension = in_.take("</");
    const Word word = in_.name(wanted);
    if (comprehension) {
      in_.expect("//", "and an index");
      in_.name("an index");
      if (in_.take_name("IN")) in_.name("a bound");
    }
    if (in_.take("....") || in_.take("...") || in_.take("..")) in_.name("the last of the list");
    if (comprehension) in_.expect("/>", "to close the comprehension");
    return word;
  }

  // CLASS :: PREFIX ::= HOMS, then each: defn ELEMENTS :: CATEGORIES :: NAME :: PREFIX HOMS by RULES
  void defns() {
    const Word group = root("a name for the class of defns");
    in_.expect("::", "and a prefix after the name of the class");
    const std::string_view prefix = in_.name("a prefix for the names of the rules, or ''").text;
    in_.expect("::=", "after the prefix");
    in_.homs();
    while (in_.take_name("defn")) {
      DraftJudgement& defn = judgement(group);
      defn.group_prefix = prefix;
      defn.form = form("defn");
      in_.expect("::", "and a prefix after the name of the defn");
      defn.prefix = in_.name("a prefix for the names of the rules, or ''").text;
      by(defn);
      defn.rules = read_rules(in_);
    }
    alternative_ = "'defn' or ";
  }

  // CLASS ::= HOMS, then each: fun ELEMENTS :: RESULT :: NAME HOMS by EQUATIONS
  void funs() {
    const Word group = root("a name for the class of funs");
    in_.expect("::=", "after the name of the class");
    in_.homs();
    while (in_.take_name("fun")) {
      DraftJudgement& fun = judgement(group);
      fun.form.words = in_.elements();
      fun.result = root("the nonterminal of the result");
      in_.expect("::", "and the name of the fun");
      name_form(fun.form, "fun");
      by(fun);
      fun.rules = read_equations(in_);
    }
    alternative_ = "'fun' or ";
  }

  DraftJudgement& judgement(const Word& group) {
    // A `%` among elements is a terminal, but a form cannot begin with one on a line that has no `::`.
    for (Cursor ahead = in_; !ahead.exhausted(); ahead.next_line()) {
      const std::string_view line = trimmed(ahead.line());
      if (line.empty() || (line.starts_with('%') && line.find(" :: ") == std::string_view::npos)) continue;
      in_ = ahead;
      break;
    }
    check_room(draft_.judgements.size(), max_productions, "defns", group.span);
    DraftJudgement& added = draft_.judgements.emplace_back();
    added.group = group;
    return added;
  }

  void by(DraftJudgement& defn) {
    defn.form.annotations = annotations();
    if (!in_.take_name("by")) in_.refuse("'by' before the rules");
  }

  // LOWER <:: UPPER HOMS
  void subrule() {
    const Word lower = root("a root");
    check_room(draft_.subrules.size(), max_productions, "subrules", lower.span);
    in_.expect("<::", "in a subrule");
    draft_.subrules.push_back({lower, root("the root of the greater grammar")});
    in_.homs();
  }

  // CONTEXT _:: WHOLE :: HOLE
  void context_rule() {
    const Word context = root("a root");
    in_.expect("_::", "in a context rule");
    const Word whole = root("the root of what the contexts make");
    in_.expect("::", "and the root of what fills the hole");
    draft_.contexts.push_back({context, whole, root("the root of what fills the hole")});
  }

  // PHRASE VARIABLE :: FUNCTION HOMS
  DraftVariables variables(bool multiple) {
    const Word phrase = root("the root of a grammar");
    const Word variable = root("the root of a metavariable");
    in_.expect("::", "and a name for the function");
    const Word function = in_.name("a name for the function");
    in_.homs();
    return {phrase, variable, function, multiple};
  }

  void substitution() {
    const bool multiple = in_.take_name("multiple");
    if (!multiple && !in_.take_name("single")) in_.refuse("'single' or 'multiple'");
    draft_.substitutions.push_back(variables(multiple));
  }

  void free_variables() { draft_.free_variables.push_back(variables(false)); }

  void priority() {
    const Word first = in_.name("the name of a production");
    const Priority::Kind kind = priority_kind();
    draft_.priorities.push_back({first, kind, in_.name("the name of a production")});
  }

  Priority::Kind priority_kind() {
    if (in_.take("<=")) return Priority::Kind::below;
    if (in_.take_name("left")) return Priority::Kind::left;
    if (in_.take_name("right")) return Priority::Kind::right;
    if (in_.take_name("non")) return Priority::Kind::non;
    in_.refuse("'<=', 'left', 'right' or 'non'");
  }

  // PREFIX, then each: :: NAME BINDSPECS HOMS
  void homs() {
    const std::string_view prefix = in_.name("the prefix of the productions, or ''").text;
    while (in_.take("::")) {
      const Word name = in_.name("the name of a production or a defn");
      draft_.homs.push_back({prefix, name, annotations()});
    }
    alternative_ = "'::' and a name, or ";
  }

  void embed() {
    add_homs(draft_.embeds);
    alternative_ = "'{{' or ";
  }

  Cursor in_;
  Draft& draft_;
  std::string_view alternative_;  ///< What could have continued the last section.
  std::size_t productions_ = 0;
};

}  // namespace

void draft_file(std::string_view text, Span file, Draft& draft) {
  SectionReader(Cursor(text, file), draft).read();
}

}  // namespace soundcheck::ott::reading
