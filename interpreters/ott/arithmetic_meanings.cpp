// `n1 + n2 = n3`, `b = n1 < n2`, `n > 0`, `not n1 < n2`, or the meta production `n1 + n2`.
#include <algorithm>
#include <charconv>
#include <string>

#include "interpreters/ott/recognisers.hpp"
#include "interpreters/ott/sort_kinds.hpp"

namespace soundcheck::ott::recognisers {
namespace {

struct Sign {
  std::string_view text;
  Operator operation;
  bool reversed = false;
};

constexpr Sign signs[] = {
    {"+", Operator::plus},           {"-", Operator::minus},         {"*", Operator::times},
    {"×", Operator::times},          {"/", Operator::divide},        {"div", Operator::divide},
    {"%", Operator::modulo},         {"mod", Operator::modulo},      {"plus", Operator::plus},
    {"minus", Operator::minus},      {"times", Operator::times},     {"<", Operator::less},
    {"<=", Operator::at_most},       {"≤", Operator::at_most},       {">", Operator::less, true},
    {">=", Operator::at_most, true}, {"≥", Operator::at_most, true}, {"==", Operator::equal},
    {"=", Operator::equal},          {"<>", Operator::unequal},      {"!=", Operator::unequal},
    {"≠", Operator::unequal}};

/// A part, or a terminal that is a numeral or a truth value.
struct Operand {
  std::optional<std::size_t> part{};
  std::optional<std::int64_t> number{};
  std::optional<bool> truth{};
};

/// A production as its operands and the signs around them, without brackets.
struct Equation {
  std::vector<Operand> operands;
  std::vector<std::string> gaps{""};
};

Equation equation_of(const Spelling& form) {
  Equation equation;
  std::size_t parts = 0;
  for (const Element& element : form.production.elements) {
    const std::string word = lower_case(element.text);
    std::int64_t number = 0;
    const auto [end, problem] = std::from_chars(word.data(), word.data() + word.size(), number);
    if (element.kind != Element::Kind::terminal) {
      equation.operands.push_back({.part = parts++});
    } else if (problem == std::errc() && end == word.data() + word.size()) {
      equation.operands.push_back({.number = number});
    } else if (word == "true" || word == "false") {
      equation.operands.push_back({.truth = word == "true"});
    } else if (!is_one_of(word, {"(", ")", "[", "]", "{", "}", "⟦", "⟧"})) {
      equation.gaps.back() += word;
    }
    equation.gaps.resize(equation.operands.size() + 1);
  }
  return equation;
}

/// The sort of the numerals, if both operands are such and one is a part.
std::optional<SortId> numerals_of(const Spelling& form, const Operand& left, const Operand& right) {
  std::optional<SortId> numerals;
  for (const Operand& operand : {left, right}) {
    if (operand.number) continue;
    numerals = operand.part ? form.signature.atom_of(form.sorts[*operand.part]) : std::nullopt;
    if (!numerals || !form.signature.is_number(*numerals)) return std::nullopt;
  }
  return numerals;
}

Sign opposite(Sign sign) {
  switch (sign.operation) {
    case Operator::less: return {"", Operator::at_most, !sign.reversed};
    case Operator::at_most: return {"", Operator::less, !sign.reversed};
    case Operator::equal: return {"", Operator::unequal};
    default: return {"", Operator::equal};
  }
}

/// The operands are the left, the right, and the result if it is written.
Guess calculation(const Spelling& form, Sign sign, std::vector<Operand> operands, bool negated) {
  const std::optional<SortId> numerals = numerals_of(form, operands[0], operands[1]);
  if (!numerals) return std::nullopt;
  const bool compares = sign.operation >= Operator::less;
  // Between two parts, with nothing else said, that is equality as for any other sort.
  if (sign.operation >= Operator::equal && form.sorts.size() == 2 && operands.size() == 2 && !form.result &&
      !negated)
    return std::nullopt;
  if (operands.size() == 3 && !operands[2].part && compares != operands[2].truth.has_value())
    return std::nullopt;
  if (operands.size() == 3 && operands[2].truth) {
    negated = negated == *operands[2].truth;
    operands.pop_back();
  }
  std::optional<SortId> result = form.result;
  if (operands.size() == 3) result = operands[2].part ? form.sorts[*operands[2].part] : *numerals;
  if (compares ? result && !truth_values(form.signature, *result)
               : !result || !form.signature.wrapping(*result, *numerals))
    return std::nullopt;
  if (compares && negated && operands.size() == 2) {
    sign = opposite(sign);
    negated = false;
  }
  if (negated && form.result) return std::nullopt;

  if (sign.reversed) std::swap(operands[0], operands[1]);
  Meaning meaning{.kind = compares ? Kind::comparison : Kind::arithmetic,
                  .negated = negated,
                  .operation = sign.operation,
                  .sort = *numerals};
  if (sign.operation == Operator::minus && is_natural(form.signature, *numerals))
    meaning.operation = Operator::monus;
  // `n = 0` can also give n its value.
  if (sign.operation == Operator::equal && !result && form.sorts == std::vector{*numerals})
    meaning.kind = Kind::equal;
  for (std::size_t place = 0; place < operands.size(); ++place) {
    if (operands[place].part) meaning.parts.push_back(*operands[place].part);
    if (operands[place].number) meaning.numerals.push_back({place, *operands[place].number});
  }
  return meaning;
}

}  // namespace

Guess arithmetic(const Spelling& form, bool told) {
  const auto [operands, gaps] = equation_of(form);
  const std::size_t count = operands.size();
  if (count != 2 && (count != 3 || form.result)) return std::nullopt;
  const bool negated = is_one_of(gaps.front(), {"not", "~", "¬", "!"});
  if (!told && ((!negated && !gaps.front().empty()) || !gaps.back().empty())) return std::nullopt;
  for (std::size_t left = 0; left + 1 < count; ++left) {
    const Sign* const sign = std::ranges::find(signs, gaps[left + 1], &Sign::text);
    if (sign == std::end(signs) || (count == 3 && !is_equal(gaps[left == 0 ? 2 : 1]))) continue;
    std::vector<Operand> ordered{operands[left], operands[left + 1]};
    if (count == 3) ordered.push_back(operands[left == 0 ? 2 : 0]);
    if (Guess meaning = calculation(form, *sign, std::move(ordered), negated)) return meaning;
  }
  return std::nullopt;
}

}  // namespace soundcheck::ott::recognisers
