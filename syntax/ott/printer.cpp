#include "syntax/ott/printer.hpp"

#include <algorithm>

#include "syntax/ott/chart_trees.hpp"
#include "syntax/ott/term_writer.hpp"

namespace soundcheck::ott::parsing {
namespace {

using enum Remedy::Parentheses;

/// From the least intrusive to the most.
constexpr std::array remedies_to_try{
    Remedy{.parentheses = open},
    Remedy{.hint = true},
    Remedy{.hint = true, .parentheses = open},
    Remedy{.hint_parentheses = true},
    Remedy{.spaced = true},
    Remedy{.hint = true, .parentheses = all},
    Remedy{.hint = true, .parentheses = none, .hint_children = true},
    Remedy{
        .hint = true, .parentheses = all, .hint_parentheses = true, .hint_children = true, .spaced = true}};

bool same(const Term* left, const Term* right) {
  for (;;) {
    left = actual(left);
    if (left->kind != right->kind || left->head != right->head) return false;
    if (left->kind == Term::Kind::name) return left->name == right->name;
    if (left->kind == Term::Kind::number) return left->number == right->number;
    if (left->arity == 0) return true;
    const std::size_t last = left->arity - 1U;
    for (std::size_t i = 0; i < last; ++i)
      if (!same(left->part[i], right->part[i])) return false;
    left = left->part[last];
    right = right->part[last];
  }
}

/// What a thread keeps from one term to the next.
struct Scratch {
  Writing writing;
  Remedies remedies;
  Arena arena;
};

class Printer {
 public:
  Printer(const Layout& layout, const ParseTable& table, Chart& chart, Scratch& scratch,
          WritingOptions options)
      : definition_(*table.definition),
        layout_(layout),
        table_(table),
        chart_(chart),
        scratch_(scratch),
        options_(options) {}

  const Writing& print(const Term* term) {
    if (!scratch_.remedies.empty()) scratch_.remedies = Remedies();
    write(term);
    const std::size_t size = scratch_.writing.text.size();
    bytes_left_ = size > options_.limit ? 0 : std::min(base_bytes + rereadings * size, max_bytes);
    if (is_phrase(actual(term)) && judge(actual(term)) == Verdict::read) return scratch_.writing;
    settle(term, 0);
    if (bytes_left_ == 0) scratch_.remedies[actual(term)].cautious = true;
    write(term);
    return scratch_.writing;
  }

 private:
  /// Mending may write and parse this much, which bounds its cost on a text that nothing can mend.
  static constexpr std::size_t base_bytes = std::size_t{1} << 20U, rereadings = 100,
                               max_bytes = max_file_bytes;
  /// With more children than this, a node does not try parentheses around each alone.
  static constexpr std::size_t few_children = 6;

  enum class Verdict : std::uint8_t { read, misread, untested };

  [[nodiscard]] bool is_phrase(const Term* term) const {
    return term->kind == Term::Kind::compound && term->head < tuple_head &&
           definition_.sorts[definition_.productions[term->head].sort].kind == Sort::Kind::grammar;
  }

  void write(const Term* term) {
    write_term(definition_, layout_, scratch_.remedies, term, options_, scratch_.writing);
  }

  /// Of the text that was written last.
  Verdict judge(const Term* term) {
    const std::string& text = scratch_.writing.text;
    if (text.size() >= bytes_left_) bytes_left_ = 0;
    if (bytes_left_ == 0) return Verdict::untested;
    bytes_left_ -= text.size() + 1;
    if (!scratch_.writing.concrete) return Verdict::untested;
    try {
      const auto readings =
          chart_.read(table_, table_.sort_goals[definition_.productions[term->head].sort], text);
      scratch_.arena.reset();
      if (readings.size() == 1 && same(term, term_of(chart_, readings.front(), scratch_.arena)))
        return Verdict::read;
    } catch (const SyntaxError&) {
      return Verdict::misread;
    } catch (const InputError&) {
      bytes_left_ /= 2;
    }
    return Verdict::misread;
  }

  Verdict try_out(const Term* term) {
    if (bytes_left_ == 0) return Verdict::untested;
    write(term);
    return judge(term);
  }

  /// Finds remedies by which the term reads back on its own, the innermost first. Of a judgement or a list it
  /// does that for each part.
  void settle(const Term* term, unsigned depth) {
    if (depth > 3 * max_nesting || bytes_left_ == 0) return;
    --bytes_left_;
    for (term = actual(term); term->is(cons_head); term = actual(term->part[1]))
      settle(term->part[0], depth + 1);
    if (term->kind != Term::Kind::compound) return;
    if (is_phrase(term)) {
      const Verdict verdict = try_out(term);
      if (verdict == Verdict::untested) scratch_.remedies[term].cautious = true;
      if (verdict != Verdict::misread) return;
    }
    const std::size_t remedies = scratch_.remedies.size();
    for (const Term* const part : term->parts()) settle(part, depth + 1);
    if (is_phrase(term) && (scratch_.remedies.size() == remedies || try_out(term) != Verdict::read))
      mend(term);
  }

  void mend(const Term* node) {
    write(node);
    const std::size_t children = scratch_.writing.children;
    const auto works = [&](const Remedy& remedy) {
      scratch_.remedies[node] = remedy;
      return try_out(node) == Verdict::read;
    };
    for (std::size_t child = 0; children > 1 && children <= few_children && child < children; ++child)
      if (works({.parentheses = open, .only = child})) return;
    if (std::ranges::none_of(remedies_to_try, works)) scratch_.remedies[node] = {.cautious = true};
  }

  const Definition& definition_;
  const Layout& layout_;
  const ParseTable& table_;
  Chart& chart_;
  Scratch& scratch_;
  WritingOptions options_;
  std::size_t bytes_left_ = 0;
};

}  // namespace

void print_term(Text& out, const Term* term, const Layout& layout, const ParseTable& table, Chart& chart) {
  if (out.full()) return;
  thread_local Scratch scratch;
  const std::size_t limit = std::min(out.room(), max_file_bytes);
  const Writing& writing = Printer(layout, table, chart, scratch, {limit, out.focus()}).print(term);
  std::string_view text = writing.text;
  if (writing.focus) {
    const std::size_t begin = out.size() + writing.focus->begin;
    out << text.substr(0, writing.focus->end);
    out.found_focus(begin);
    text.remove_prefix(writing.focus->end);
  }
  out << text;
  if (writing.text.size() > limit && !out.full()) out << "…";
}

}  // namespace soundcheck::ott::parsing
