#include "syntax/ott/term_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "syntax/errors.hpp"

namespace soundcheck::ott::parsing {
namespace {

using Place = Layout::Place;

/// No program is this deep, but a run can build a value that is. Its text is cut short there.
constexpr unsigned deepest = 10 * max_nesting;

class Writer {
 public:
  Writer(const Definition& definition, const Layout& layout, const Remedies& remedies, WritingOptions options,
         Writing& writing)
      : definition_(definition), layout_(layout), remedies_(remedies), options_(options), out_(writing) {}

  void term(const Term* given, bool hinted = false, bool crowded = false) {
    if (full()) return;
    const Term* const term = actual(given);
    const std::size_t begin = out_.text.size();
    if (++depth_ > max_nesting) out_.concrete = false;
    if (depth_ > deepest) {
      token("…");
    } else if (term->kind != Term::Kind::compound) {
      word(term);
    } else if (term->head >= tuple_head) {
      loose(term);
    } else {
      node(term, hinted, crowded);
    }
    --depth_;
    if ((given == options_.focus || term == options_.focus) && !out_.focus) {
      const std::size_t start = begin + (out_.text[begin] == ' ' ? 1 : 0);
      out_.focus = Span{static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(out_.text.size())};
    }
  }

 private:
  /// The node whose elements are being written.
  struct Parent {
    const Remedy& remedy;
    bool chain;
    bool crowded;  ///< It is a chain that wanted parentheses, and leaves them to its child.
    bool is_claim;
    std::size_t children = 0;
  };

  /// Nodes count too, since a term that shares its parts can have very many that have no text.
  bool full() {
    if (out_.text.size() <= options_.limit && nodes_ / 4 <= options_.limit + max_nesting) return false;
    out_.concrete = false;
    return true;
  }

  void token(std::string_view text) {
    std::string& out = out_.text;
    if (!out.empty() &&
        (!tight_ || (after_word_ && is_in_name(text.front())) || layout_.may_fuse(out.back(), text.front())))
      out.push_back(' ');
    if (text.size() == 1) {
      out.push_back(text.front());
    } else {
      out.append(text);
    }
    tight_ = false;
    after_word_ = is_alphanumeric(text.back());
  }

  void word(const Term* term) {
    if (term->kind == Term::Kind::number) {
      const fmt::format_int digits(term->number);
      token({digits.data(), digits.size()});
    } else if (term->kind == Term::Kind::name && !term->name.empty()) {
      token(term->name.text());
    } else {
      token("?");
      if (term->head < definition_.sorts.size())
        out_.text += *std::ranges::min_element(definition_.sorts[term->head].roots, {}, &std::string::size);
      // Unknowns are told apart by the order in which they first appear.
      const auto earlier = std::ranges::find(unknowns_, term) - unknowns_.begin();
      if (earlier == std::ssize(unknowns_)) unknowns_.push_back(term);
      if (earlier > 0) out_.text += std::to_string(earlier);
      out_.concrete = false;
    }
    after_word_ = true;
  }

  /// A list or an item with no production around it to give it terminals.
  void loose(const Term* term) {
    out_.concrete = false;
    if (term->is(nil_head)) token("[]");
    if (term->is(tuple_head))
      for (const Term* const field : term->parts()) this->term(field);
    while (term->is(cons_head) && !full()) {
      this->term(term->part[0]);
      term = actual(term->part[1]);
      if (term->is(nil_head)) break;
      tight_ = true;
      token(",");
      if (!term->is(cons_head)) token("…");
    }
  }

  void hint(ProductionId production) {
    token(":");
    out_.text.append(definition_.productions[production].name).push_back(':');
  }

  void node(const Term* term, bool hinted, bool crowded) {
    static constexpr Remedy usual;
    const Production& production = definition_.productions[term->head];
    const auto found = remedies_.empty() ? remedies_.end() : remedies_.find(term);
    const Remedy& remedy = found == remedies_.end() ? usual : found->second;
    const Sort::Kind kind = definition_.sorts[production.sort].kind;
    if (production.flavour == Production::Flavour::meta) out_.concrete = false;
    if (hinted || remedy.hint || (kind == Sort::Kind::grammar && layout_.has_twin(term))) hint(term->head);
    Parent parent{remedy, layout_.is_chain(term->head), crowded, kind != Sort::Kind::grammar};
    const bool cautious = std::exchange(cautious_, cautious_ || remedy.cautious);
    ++nodes_;
    run(production.elements, layout_.places(term->head), term->part, parent);
    cautious_ = cautious;
    out_.children = parent.children;
  }

  void run(const std::vector<Element>& elements, const std::vector<Place>& places, const Term* const* parts,
           Parent& parent) {
    for (std::size_t i = 0; i < elements.size() && !full(); ++i) {
      const Element& element = elements[i];
      tight_ = !parent.remedy.spaced && (tight_ || places[i].tight);
      if (element.kind == Element::Kind::terminal) {
        token(element.text);
      } else if (element.kind == Element::Kind::list) {
        list(element, places[i], *parts++, parent);
      } else if (has_phrases(definition_.sorts[element.sort])) {
        child(element.sort, places[i], *parts++, parent);
      } else {
        term(*parts++);
      }
    }
  }

  void list(const Element& element, const Place& place, const Term* list, Parent& parent) {
    const auto is_field = [](const Element& field) { return field.kind != Element::Kind::terminal; };
    const bool one_field = std::ranges::count_if(element.item, is_field) == 1;
    list = actual(list);
    for (bool first = true; !list->is(nil_head) && !full(); first = false) {
      if (!first && !element.text.empty()) {
        tight_ = place.tight_before_separator && !parent.remedy.spaced;
        token(element.text);
        tight_ = place.tight_after_separator;
      }
      if (!list->is(cons_head)) {
        out_.concrete = false;
        return token("…");
      }
      const Term* const item = actual(list->part[0]);
      if (one_field || item->is(tuple_head)) {
        run(element.item, place.fields, one_field ? list->part : item->part, parent);
      } else {
        out_.concrete = false;
        token("?");
      }
      list = actual(list->part[1]);
    }
  }

  void child(SortId sort, const Place& place, const Term* given, Parent& parent) {
    const Term* const child = actual(given);
    const Remedy& remedy = parent.remedy;
    const std::optional<ProductionId> own = layout_.parentheses(sort);
    // A judgement sets its parts off well enough, and only a formula can be mistaken inside a formula.
    const bool delimited = parent.is_claim && sort != definition_.formula;
    const bool crowded = parent.chain ? parent.crowded : !delimited && layout_.crowded(place, child);
    bool wrap = layout_.barred(place, child) ||
                (crowded && (own || sort == definition_.formula ||
                             (cautious_ && !parent.chain && layout_.entangled(place, child))));
    if (remedy.only == parent.children++ || remedy.only == Remedy::every) {
      if (remedy.parentheses == Remedy::Parentheses::open) wrap = wrap || !layout_.closed(child);
      if (remedy.parentheses == Remedy::Parentheses::all) wrap = true;
      if (remedy.parentheses == Remedy::Parentheses::none) wrap = layout_.barred(place, child);
    }
    if (!wrap)
      return term(given, remedy.hint_children, crowded && remedy.parentheses != Remedy::Parentheses::none);
    if (own && remedy.hint_parentheses) hint(*own);
    token("(");
    tight_ = !remedy.spaced;
    term(given, remedy.hint_children);
    tight_ = !remedy.spaced;
    token(")");
  }

  const Definition& definition_;
  const Layout& layout_;
  const Remedies& remedies_;
  WritingOptions options_;
  Writing& out_;
  unsigned depth_ = 0;
  std::size_t nodes_ = 0;
  bool cautious_ = false;
  bool tight_ = false;       ///< The next token wants no space before it.
  bool after_word_ = false;  ///< The last token would take in a letter, a digit or a prime.
  std::vector<const Term*> unknowns_;
};

}  // namespace

void write_term(const Definition& definition, const Layout& layout, const Remedies& remedies,
                const Term* term, WritingOptions options, Writing& writing) {
  writing.text.clear();
  writing.focus.reset();
  writing.concrete = true;
  writing.children = 0;
  Writer(definition, layout, remedies, options, writing).term(term);
}

}  // namespace soundcheck::ott::parsing
