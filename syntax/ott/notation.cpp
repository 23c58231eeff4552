#include "syntax/ott/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/ott/chart_trees.hpp"
#include "syntax/ott/printer.hpp"
#include "syntax/tokens.hpp"

namespace soundcheck::ott {
namespace {

using parsing::Chart;
using parsing::Dialect;
using parsing::ParseTable;

/// The printer and the parser share it, so that a text which was just printed is not parsed twice.
Chart& chart_of_thread() {
  thread_local Chart chart;
  return chart;
}

std::vector<Phrase> read_symbolic(const ParseTable& table, ParseTable::Id goal, std::string_view text,
                                  std::uint32_t offset) {
  Chart& chart = chart_of_thread();
  std::vector<Phrase> phrases;
  try {
    for (const Chart::Part& reading : chart.read(table, goal, text))
      phrases.push_back(parsing::phrase_of(chart, reading, offset));
    if (phrases.empty()) throw chart.error(offset);
  } catch (const InputError& limit) {
    throw SyntaxError({offset, offset + static_cast<std::uint32_t>(text.size())}, limit.what());
  }
  return phrases;
}

bool same_head(const Phrase& left, const Phrase& right) {
  return left.kind == right.kind && left.production == right.production && left.sort == right.sort &&
         left.text == right.text && left.number == right.number && left.parts.size() == right.parts.size();
}

bool same(const Phrase& left, const Phrase& right) {
  return same_head(left, right) && std::ranges::equal(left.parts, right.parts, same);
}

/// Shows the smallest node that the two readings divide differently.
SyntaxError ambiguity(const Definition& definition, const Phrase& first, const Phrase& second) {
  std::array shown{&first, &second};
  for (std::array at = shown; same_head(*at[0], *at[1]);) {
    const auto [left, right] = std::ranges::mismatch(at[0]->parts, at[1]->parts, same);
    if (left == at[0]->parts.end() || left->span.begin != right->span.begin ||
        left->span.end != right->span.end)
      break;
    at = {&*left, &*right};
    if (left->kind == Phrase::Kind::node) shown = at;
  }
  constexpr std::size_t width = 400;
  const auto text = [&](const Phrase* phrase) {
    return (Text::phrase(width) << parsing::bracketed(definition, *phrase)).str();
  };
  return {shown[0]->span,
          fmt::format("this can be read as `{}` or as `{}`: add parentheses, or a hint as shown",
                      text(shown[0]), text(shown[1]))};
}

}  // namespace

struct Notation::Tables {
  explicit Tables(const Definition& of)
      : definition(&of),
        scanner(of),
        symbolic(compile_table(of, scanner, Dialect::symbolic)),
        concrete(compile_table(of, scanner, Dialect::concrete)),
        layout(of) {}

  const Definition* definition;
  parsing::Scanner scanner;
  ParseTable symbolic, concrete;
  parsing::Layout layout;
};

Notation::Notation(const Definition& definition) : tables_(std::make_unique<Tables>(definition)) {}

Notation::~Notation() = default;

std::vector<Phrase> Notation::readings(std::string_view text, SortId sort, std::uint32_t offset) const {
  return read_symbolic(tables_->symbolic, tables_->symbolic.sort_goals[sort], text, offset);
}

std::vector<Phrase> Notation::conclusions(std::string_view text, JudgementId judgement,
                                          std::uint32_t offset) const {
  return read_symbolic(tables_->symbolic, tables_->symbolic.judgement_goals[judgement], text, offset);
}

const Term* Notation::parse(const Source& source, SortId sort, Arena& arena) const {
  Chart& chart = chart_of_thread();
  try {
    const auto readings = chart.read(tables_->concrete, tables_->concrete.sort_goals[sort], source.text());
    if (readings.size() == 1) return parsing::term_of(chart, readings.front(), arena);
    if (readings.empty()) throw chart.error(0);
    throw ambiguity(*tables_->definition, parsing::phrase_of(chart, readings[0], 0),
                    parsing::phrase_of(chart, readings[1], 0));
  } catch (const parsing::TooDeep& deep) {
    refuse_nesting(source, deep.span());
  } catch (const InputError& limit) {
    throw InputError(fmt::format("{}: {}", source.file().name, limit.what()));
  }
}

void Notation::print(Text& out, const Term* term) const {
  parsing::print_term(out, term, tables_->layout, tables_->concrete, chart_of_thread());
}

std::string Notation::bracketed(const Phrase& phrase) const {
  return parsing::bracketed(*tables_->definition, phrase);
}

Symbol Notation::stock_name(SortId sort, std::size_t number) const {
  return tables_->scanner.stock_name(sort, number);
}

const Lexicon& Notation::lexicon() const { return tables_->scanner.lexicon(); }

}  // namespace soundcheck::ott
