#include "syntax/ott/source_rules.hpp"

#include <algorithm>
#include <cctype>
#include <span>

#include "syntax/errors.hpp"

namespace soundcheck::ott::reading {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// Lines without the space around them. None is blank or a comment.
using Paragraph = std::vector<std::string_view>;

bool is_bar(std::string_view line) { return line.starts_with("----") && line.find("::") != npos; }

/// Whether the line was surely meant for a bar: a stroke of some kind, alone or before `::`.
bool resembles_bar(std::string_view line) {
  std::size_t strokes = 0;
  for (bool more = true; more;) {
    more = false;
    for (const std::string_view stroke : {"-", "=", "_", "–", "—", "─"}) {
      if (!line.starts_with(stroke)) continue;
      line.remove_prefix(stroke.size());
      ++strokes;
      more = true;
    }
  }
  const bool named = trimmed(line).starts_with("::");
  return named ? strokes >= 2 : strokes >= 4 && (line.empty() || trimmed(line).starts_with(':'));
}

bool ends_rules(std::string_view line, std::string_view sibling) {
  const std::string_view word = line.substr(0, line.find_first_of(blanks));
  return word == sibling || begins_section(word);
}

/// `{{ com … }}` between rules is prose for the typeset page.
bool is_prose(std::string_view line) {
  if (!line.starts_with("{{")) return false;
  const std::string_view inside = trimmed(line.substr(2));
  return inside.substr(0, inside.find_first_of(blanks)) == "com";
}

void skip_prose(Cursor& in) {
  in.braced();
  Cursor rest = in.within(in.line());
  if (!rest.at_end()) rest.refuse("the end of the line after this comment");
}

/// Empty if the rules have ended. `sibling` is the keyword of the next defn or fun.
Paragraph next_paragraph(Cursor& in, std::string_view sibling) {
  Paragraph lines;
  while (!in.exhausted()) {
    const std::string_view line = trimmed(in.line());
    // A formula may begin with `>>`, so here a region begins only where that is alone on its line.
    if (line == ">>") {
      in.skip_region();
      continue;
    }
    const bool conclusion = !lines.empty() && is_bar(lines.back());
    if (line.empty() ? !lines.empty() : !conclusion && ends_rules(line, sibling)) break;
    if (lines.empty() && is_prose(line)) {
      skip_prose(in);
    } else if (!line.empty() && !line.starts_with('%')) {
      in.check_spaces(line.substr(0, std::min(line.find("{{"), line.find('%'))));
      check_room(lines.size(), max_rules, "lines with no blank one between them", in.span_of(line));
      lines.push_back(line);
    }
    in.next_line();
  }
  return lines;
}

Line line_from(const Cursor& in, std::string_view text) { return {std::string(text), in.span_of(text)}; }

/// `---- CATEGORIES :: NAME HOMS`.
void read_bar(const Cursor& file, std::string_view bar, Rule& rule) {
  Cursor in = file.within(bar.substr(bar.find_first_not_of('-')));
  while (!in.peek_name().empty()) in.name("a category");
  in.expect("::", "after the bar");
  const Word name = in.name("the rule's name");
  if (name.text.empty()) throw SyntaxError(name.span, "expected the rule's name, found an empty one");
  rule.name = name.text;
  rule.span = through(file.span_of(bar), name.span);
  rule.homs = in.homs();
  if (!in.at_end()) in.refuse("'{{ com … }}' or the end of the line after the rule's name");
}

/// The lines are one formula. Each keeps its distance from the first, so that offsets in the text are right.
/// Newlines fill the gaps until `strip_line` has seen where the comments end.
Rule barless_rule(const Cursor& in, const Paragraph& lines) {
  Rule rule;
  rule.barless = true;
  rule.span = rule.conclusion.span = through(in.span_of(lines.front()), in.span_of(lines.back()));
  for (const std::string_view line : lines) {
    if (resembles_bar(line)) {
      throw SyntaxError(in.span_of(line),
                        "expected a bar of four or more '-', then '::' and the rule's name");
    }
    rule.conclusion.text.resize(in.span_of(line).begin - rule.span.begin, '\n');
    rule.conclusion.text += line;
  }
  return rule;
}

Rule rule_from(const Cursor& in, const Paragraph& lines) {
  const auto bar = std::ranges::find_if(lines, is_bar);
  if (bar == lines.end()) return barless_rule(in, lines);
  Rule rule;
  read_bar(in, *bar, rule);
  for (const std::string_view premise : std::span(lines.begin(), bar)) {
    rule.premises.push_back(line_from(in, premise));
  }
  const std::span below(bar + 1, lines.end());
  if (below.empty()) throw SyntaxError(rule.span, "expected a conclusion on the line under this bar");
  if (below.size() > 1 || is_bar(below.front())) {
    throw SyntaxError(in.span_of(below[is_bar(below.front()) ? 0 : 1]),
                      std::ranges::any_of(below, is_bar)
                          ? "expected a conclusion and then a blank line before the next rule"
                          : "expected a blank line here, since a rule has one conclusion, on one line");
  }
  rule.conclusion = line_from(in, below.front());
  return rule;
}

void cut(Line& line, std::size_t length) {
  line.text.resize(trimmed(std::string_view(line.text).substr(0, length)).size());
  line.span.end = line.span.begin + static_cast<std::uint32_t>(line.text.size());
}

}  // namespace

std::vector<Rule> read_rules(Cursor& in) {
  std::vector<Rule> rules;
  for (Paragraph lines; !(lines = next_paragraph(in, "defn")).empty();) {
    check_room(rules.size(), max_rules, "rules", in.span_of(lines.front()));
    rules.push_back(rule_from(in, lines));
  }
  return rules;
}

std::vector<Rule> read_equations(Cursor& in) {
  std::vector<Rule> rules;
  for (Paragraph lines; !(lines = next_paragraph(in, "fun")).empty();) {
    for (const std::string_view line : lines) {
      check_room(rules.size(), max_rules, "rules", in.span_of(line));
      Rule& rule = rules.emplace_back();
      rule.conclusion = line_from(in, line);
      rule.span = rule.conclusion.span;
    }
  }
  return rules;
}

void strip_line(Line& line, bool comments) {
  if (comments) {
    const std::size_t code_end = line.text.starts_with("{{") ? line.text.find("}}") : 0;
    for (std::size_t at = code_end; (at = line.text.find('%', at)) != npos;) {
      while (at < line.text.size() && line.text[at] != '\n') line.text[at++] = ' ';
    }
    cut(line, npos);
  }
  std::ranges::replace(line.text, '\n', ' ');
  const std::size_t label = line.text.rfind("[[:");
  if (label != npos && label > 0 && line.text.ends_with("]]")) {
    const std::string name = line.text.substr(label + 3, line.text.size() - label - 5);
    const auto in_name = [](unsigned char c) { return c == '_' || c == '\'' || std::isalnum(c) != 0; };
    if (!name.empty() && std::ranges::all_of(name, in_name)) {
      line.name = name;
      cut(line, label);
    }
  }
  line.embedded = line.text.starts_with("{{") && line.text.ends_with("}}");
}

}  // namespace soundcheck::ott::reading
