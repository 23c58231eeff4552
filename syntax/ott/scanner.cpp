#include "syntax/ott/scanner.hpp"

#include <algorithm>

namespace soundcheck::ott::parsing {
namespace {

std::size_t initial_of(std::string_view text) { return static_cast<unsigned char>(text.front()); }

template <class Test>
std::uint32_t skip(std::string_view text, std::size_t at, Test test) {
  while (at < text.size() && test(text[at])) ++at;
  return static_cast<std::uint32_t>(at);
}

bool fits(Sort::Initial initial, char c) {
  return (is_lower(c) && initial != Sort::Initial::upper) || (is_upper(c) && initial != Sort::Initial::lower);
}

bool is_plain_suffix(char c) { return is_digit(c) || c == '_' || c == '\''; }

bool starts_with_minus_one(std::string_view text) {
  return text.starts_with("-1") && (text.size() == 2 || !is_digit(text[2]));
}

}  // namespace

Scanner::Scanner(const Definition& definition) : definition_(&definition), below_(definition.sorts.size()) {
  for (const Production& production : definition.productions) {
    const Sort& sort = definition.sorts[production.sort];
    const bool in_programs = sort.kind == Sort::Kind::grammar &&
                             (production.flavour != Production::Flavour::meta || production.transparent);
    collect_terminals(production.elements, in_programs);
  }
  collect_terminals({{.text = "("}, {.text = ")"}}, true);
  if (keywords_['%'].empty()) lexicon_.line_comment = "%";
  lexicon_.name_rest = "'";

  for (std::size_t id = 0; id < definition.sorts.size(); ++id) {
    below_[id].push_back(static_cast<SortId>(id));
    for (const SortId above : definition.sorts[id].above) below_[above].push_back(static_cast<SortId>(id));
    for (const std::string& root : definition.sorts[id].roots) {
      if (definition.sorts[id].kind == Sort::Kind::index) index_roots_.push_back(root);
      std::vector<SortId>& sorts = sorts_by_initial_[initial_of(root)];
      if (sorts.empty() || sorts.back() != id) sorts.push_back(static_cast<SortId>(id));
    }
  }
  std::ranges::stable_sort(index_roots_, std::greater{}, &std::string_view::size);
  for (std::size_t id = 0; id < definition.sorts.size(); ++id)
    stocks_.push_back(stock_of(static_cast<SortId>(id)));
}

void Scanner::collect_terminals(const std::vector<Element>& elements, bool in_programs) {
  for (const Element& element : elements) {
    collect_terminals(element.item, in_programs);
    if (element.kind == Element::Kind::part || element.text.empty()) continue;
    // The lexicon views its own copy, which lasts as long as the process.
    const std::string_view text = Symbol(element.text).text();
    terminals_.insert(text);
    if (!in_programs || is_keyword(text)) continue;
    keywords_[initial_of(text)].push_back(text);
    if (is_digit(text.front())) continue;
    const bool word = fits(Sort::Initial::any, text.front()) && std::ranges::all_of(text, is_in_name);
    (word ? lexicon_.keywords : lexicon_.punctuation).push_back(text);
  }
}

bool Scanner::is_keyword(std::string_view word) const {
  const std::vector<std::string_view>& keywords = keywords_[initial_of(word)];
  return std::ranges::find(keywords, word) != keywords.end();
}

std::size_t Scanner::index_length(std::string_view text) const {
  for (const std::string_view root : index_roots_)
    if (text.starts_with(root)) return root.size();
  return 0;
}

bool Scanner::is_suffix(std::string_view text) const {
  while (!text.empty()) {
    const std::size_t index = index_length(text);
    if (index == 0 && !is_plain_suffix(text.front())) return false;
    text.remove_prefix(std::max<std::size_t>(index, 1));
    if (index > 0 && starts_with_minus_one(text)) text.remove_prefix(2);
  }
  return true;
}

std::size_t Scanner::root_length(SortId sort, std::string_view word) const {
  const bool bare = definition_->sorts[sort].kind == Sort::Kind::index;
  std::size_t longest = 0;
  for (const std::string& root : definition_->sorts[sort].roots) {
    if (root.size() <= longest || root.front() != word.front() || !word.starts_with(root)) continue;
    if (bare ? word.size() == root.size() : is_suffix(word.substr(root.size()))) longest = root.size();
  }
  return longest;
}

bool Scanner::is_variable(std::string_view word, SortId except, bool only_names) const {
  return std::ranges::any_of(sorts_by_initial_[initial_of(word)], [&](SortId sort) {
    if (sort == except || (only_names && definition_->sorts[sort].kind != Sort::Kind::name)) return false;
    return root_length(sort, word) > 0;
  });
}

// A variable may end after any item of its suffix, since a prime or an underscore may also be a terminal.
void Scanner::scan_variables(SortId sort, std::string_view text, std::uint32_t at,
                             std::vector<Word>& found) const {
  const bool bare = definition_->sorts[sort].kind == Sort::Kind::index;
  for (const std::string& root : definition_->sorts[sort].roots) {
    if (!text.substr(at).starts_with(root)) continue;
    const auto may_end = [&](std::size_t end) {
      if (!token_may_end(text, end)) return;
      // The root `i` and the index `n` spell `in` only by accident.
      const bool borrowed = end > at + root.size() && is_keyword(text.substr(at, end - at));
      found.push_back({Phrase::Kind::variable, sort, static_cast<std::uint32_t>(end),
                       borrowed ? cost::borrowed_word : 0});
    };
    std::size_t end = at + root.size();
    may_end(end);
    while (!bare && end < text.size()) {
      const std::size_t index = index_length(text.substr(end));
      if (index == 0 && !is_plain_suffix(text[end])) break;
      end += std::max<std::size_t>(index, 1);
      may_end(end);
      if (index > 0 && starts_with_minus_one(text.substr(end))) may_end(end += 2);
    }
  }
}

void Scanner::scan_name(WordClass words, std::string_view text, std::uint32_t at,
                        std::vector<Word>& found) const {
  const Sort& sort = definition_->sorts[words.sort];
  const auto take = [&](std::uint32_t end, Cost cost) {
    found.push_back({Phrase::Kind::name, words.sort, end, cost});
  };
  const std::uint32_t end = skip(text, at, is_in_name);
  const std::string_view word = text.substr(at, end - at);
  if (words.kind == WordClass::Kind::symbolic) {
    if (sort.initial == Sort::Initial::unstated || !fits(sort.initial, text[at])) return;
    if (!terminals_.contains(word) && root_length(words.sort, word) == 0 &&
        !is_variable(word, words.sort, false))
      take(end, cost::free_name);
    return;
  }
  if (!word.empty() && root_length(words.sort, word) > 0) {
    take(end, is_keyword(word) ? cost::borrowed_word : 0);
  } else if (fits(sort.initial, text[at]) && !is_keyword(word)) {
    take(end, is_variable(word, words.sort, true) ? cost::borrowed_word : cost::free_name);
  }
  // A root may have other characters than a name has, such as a Greek letter.
  for (const std::string& root : sort.roots) {
    if (root.size() <= word.size() || root.front() != text[at] || !text.substr(at).starts_with(root))
      continue;
    const std::uint32_t last = skip(text, at + root.size(), is_in_name);
    if (is_suffix(text.substr(at + root.size(), last - at - root.size()))) take(last, 0);
  }
}

void Scanner::scan_numeral(WordClass words, std::string_view text, std::uint32_t at,
                           std::vector<Word>& found) const {
  const bool index = definition_->sorts[words.sort].kind == Sort::Kind::index;
  const bool negative = text[at] == '-' && !index;
  const std::uint32_t digits = at + (negative ? 1 : 0);
  const std::uint32_t end = skip(text, digits, is_digit);
  if (end == digits || !token_may_end(text, end)) return;
  // Ott has no numeral for an index, and none that is a terminal. A program needs an index of any value.
  const bool borrowed =
      index ? words.kind == WordClass::Kind::symbolic : is_keyword(text.substr(at, end - at));
  found.push_back({Phrase::Kind::number, words.sort, end,
                   (negative ? cost::negative_numeral : 0) + (borrowed ? cost::borrowed_word : 0)});
}

void Scanner::scan(WordClass words, std::string_view text, std::uint32_t at, std::vector<Word>& found) const {
  if (at == text.size()) return;
  if (words.kind == WordClass::Kind::dots) {
    const std::uint32_t end = skip(text.substr(0, std::size_t{at} + 4), at, [](char c) { return c == '.'; });
    if (end - at >= 2) found.push_back({.end = end});
    return;
  }
  if (words.kind == WordClass::Kind::bound) {
    const std::size_t index = index_length(text.substr(at));
    // A longer numeral would not fit in an Index.
    std::size_t end = index > 0 ? at + index : skip(text.substr(0, std::size_t{at} + 9), at, is_digit);
    if (index > 0 && starts_with_minus_one(text.substr(end))) end += 2;
    if (end > at && token_may_end(text, end)) found.push_back({.end = static_cast<std::uint32_t>(end)});
    return;
  }
  if (words.kind == WordClass::Kind::symbolic)
    for (const SortId sort : below_[words.sort]) scan_variables(sort, text, at, found);
  const Sort& sort = definition_->sorts[words.sort];
  if (sort.kind == Sort::Kind::name) {
    scan_name(words, text, at, found);
  } else if (!has_phrases(sort)) {
    scan_numeral(words, text, at, found);
  }
}

ByteSet Scanner::initials(WordClass words) const {
  ByteSet bytes;
  const auto admit = [&](auto test) {
    for (std::size_t c = 0; c < 128; ++c)
      if (test(static_cast<char>(c))) bytes.set(c);
  };
  if (words.kind == WordClass::Kind::dots) return bytes.set('.');
  if (words.kind == WordClass::Kind::bound) {
    admit(is_digit);
    for (const std::string_view root : index_roots_) bytes.set(initial_of(root));
    return bytes;
  }
  const Sort& sort = definition_->sorts[words.sort];
  const bool symbolic = words.kind == WordClass::Kind::symbolic;
  if (symbolic || sort.kind == Sort::Kind::name)
    for (const SortId below : below_[words.sort])
      for (const std::string& root : definition_->sorts[below].roots) bytes.set(initial_of(root));
  if (sort.kind == Sort::Kind::name) {
    if (!symbolic || sort.initial != Sort::Initial::unstated)
      admit([&](char c) { return fits(sort.initial, c); });
  } else if (!has_phrases(sort)) {
    admit([](char c) { return is_digit(c) || c == '-'; });
  }
  return bytes;
}

void Scanner::spell_variable(std::string_view word, Phrase& variable) const {
  variable.text = word.substr(0, root_length(variable.sort, word));
  word.remove_prefix(variable.text.size());
  while (!word.empty()) {
    const std::size_t length = index_length(word);
    variable.text += length > 0 ? '#' : word.front();
    if (length > 0) variable.indices.push_back({std::string(word.substr(0, length))});
    word.remove_prefix(std::max<std::size_t>(length, 1));
    if (length > 0 && starts_with_minus_one(word)) {
      variable.indices.back().offset = -1;
      word.remove_prefix(2);
    }
  }
}

// The stock is each stem, then each with 1, each with 2, and so on. A stem is chosen so that no number after
// it makes a terminal, another stem's name, or a variable of another sort.
Scanner::Stock Scanner::stock_of(SortId sort) const {
  constexpr std::size_t ready = 64;
  constexpr std::size_t short_root = 2;
  const Sort& declared = definition_->sorts[sort];
  if (declared.kind != Sort::Kind::name) return {.stems = {declared.roots.front()}, .first = {}};

  Stock stock;
  const auto numbers = [](std::string_view stem, std::string_view word) {
    return word.starts_with(stem) && std::ranges::all_of(word.substr(stem.size()), is_digit);
  };
  const auto consider = [&](const std::string& stem) {
    const auto clashes = [&](std::string_view word) { return numbers(stem, word); };
    if (is_digit(stem.back()) || std::ranges::any_of(terminals_, clashes) || is_variable(stem, sort, false))
      return;
    for (const SortId other : sorts_by_initial_[initial_of(stem)])
      if (other != sort && std::ranges::any_of(definition_->sorts[other].roots, clashes)) return;
    if (std::ranges::find(stock.stems, stem) == stock.stems.end()) stock.stems.push_back(stem);
  };
  std::vector<std::string> roots = declared.roots;
  std::ranges::stable_sort(roots, {}, &std::string::size);
  for (const std::string& root : roots)
    if (stock.stems.empty() || root.size() <= std::max(short_root, stock.stems.front().size()))
      consider(root);
  for (const char* const ending : {"_", "'"})
    for (const std::string& root : roots)
      if (stock.stems.empty()) consider(root + ending);
  // Every root is also another sort's, so only a name that is no root will do.
  for (std::string stem = declared.initial == Sort::Initial::upper ? "Q" : "q"; stock.stems.empty();
       stem += 'q') {
    constexpr std::size_t longest = 16;
    if (stem.size() == longest) stock.stems.push_back(stem);
    consider(stem);
  }
  for (std::size_t round = 0; stock.first.size() < ready; ++round)
    for (const std::string& stem : stock.stems)
      stock.first.emplace_back(round == 0 ? stem : stem + std::to_string(round));
  return stock;
}

Symbol Scanner::stock_name(SortId sort, std::size_t number) const {
  const Stock& stock = stocks_[sort];
  if (number < stock.first.size()) return stock.first[number];
  const std::size_t round = number / stock.stems.size();
  return Symbol(stock.stems[number % stock.stems.size()] + (round == 0 ? "" : std::to_string(round)));
}

}  // namespace soundcheck::ott::parsing
