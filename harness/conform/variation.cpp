#include "harness/conform/variation.hpp"

#include <cmath>
#include <memory>
#include <unordered_set>

#include "harness/checked_program.hpp"
#include "properties/trial.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

using Kind = Sort::Kind;
using Edit = std::vector<Change>;
using Stock = std::vector<std::vector<const void*>>;

std::size_t weight(const Places& places, PlaceId id) { return places[id].end - id; }

/// The first few choices that were made in a phrase, which tell `0` from `true` and `+` from `<`.
std::vector<std::int64_t> head_of(const Places& places, PlaceId phrase) {
  std::vector<std::int64_t> head;
  for (PlaceId id = phrase; id < places[phrase].end && head.size() < 2; ++id) {
    const Sort& sort = places[id].sort();
    if (sort.kind == Kind::variant && !head.empty()) break;
    if (sort.kind == Kind::variant || sort.kind == Kind::tag) head.push_back(sort.number(places[id].value));
  }
  return head;
}

}  // namespace

/// A program that has been parsed and checked, with the edits that can be made to it.
class Variation::Tree {
 public:
  Tree(const Setup& setup, const std::string& text)
      : checked_(setup, Source("program", text), {}), places_(*setup.language->forms()) {
    if (checked_.program()) places_.load(checked_.program()->root);
  }

  [[nodiscard]] Verdict verdict() const { return checked_.verdict(); }
  [[nodiscard]] const Places& places() const { return places_; }

  [[nodiscard]] bool is_judged_like(const Tree& other) const {
    const std::optional<Failure>& mine = checked_.judge().failure();
    const std::optional<Failure>& theirs = other.checked_.judge().failure();
    return checked_.verdict() == other.checked_.verdict() &&
           (!mine || !theirs || (mine->rule == theirs->rule && mine->premise == theirs->premise));
  }

  [[nodiscard]] std::vector<PlaceId> where(const Trait& trait) const {
    const std::optional<Failure>& failure = checked_.judge().failure();
    std::vector<PlaceId> found;
    for (const PlacedTrait& each :
         traits_of(places_, failure ? std::optional(failure->span) : std::nullopt)) {
      if (each.trait == trait) found.push_back(each.place);
    }
    return found;
  }

  /// Those that lose least of the program come first.
  std::vector<Edit> edits_at(PlaceId id, const Stock& stock) {
    const Sort& sort = places_[id].sort();
    std::vector<Edit> edits;
    const auto put = [&](const void* value) { edits.push_back({{id, value}}); };
    if (sort.kind == Kind::name) return renamings(id);
    if (sort.kind == Kind::list || sort.kind == Kind::optional) return list_edits(id, stock);
    if (sort.kind == Kind::integer) {
      for (const std::int64_t number : {1, 0, 2, 7}) put(sort.make(number, {}, arena_));
    }
    for (const Sort::Tag& tag : sort.tags) put(sort.make(tag.number, {}, arena_));
    const std::span<const PlaceId> phrases = places_.editable(Editable::subtree);
    if (!std::binary_search(phrases.begin(), phrases.end(), id)) return edits;
    std::vector<PlaceId> inner = some_of(places_.within(id, sort).subspan(1));
    std::stable_sort(inner.begin(), inner.end(),
                     [&](PlaceId a, PlaceId b) { return weight(places_, a) > weight(places_, b); });
    for (const PlaceId each : inner) put(places_[each].value);
    const std::vector<PlaceId> relatives = some_of(places_.of_sort(sort));
    const std::vector<const void*>& others = stock[sort.index];
    for (std::size_t i = 0; i < std::max(others.size(), relatives.size()); ++i) {
      if (i < others.size()) put(others[i]);
      if (i < relatives.size() && relatives[i] != id) put(places_[relatives[i]].value);
    }
    return edits;
  }

  /// Empty if the edited tree is one that no text stands for.
  std::optional<std::string> text_after(const Edit& edit) {
    const Language& language = *checked_.setup().language;
    const void* const root = places_.with(edit, arena_);
    return language.forms()->writable(root) ? std::optional(language.text({root})) : std::nullopt;
  }

 private:
  static std::vector<PlaceId> some_of(std::span<const PlaceId> all) {
    constexpr std::size_t most = 10;
    const std::span<const PlaceId> some = all.first(std::min(all.size(), most));
    return {some.begin(), some.end()};
  }

  /// A new name there and in ever more of the surroundings, so that a binder takes its uses along. Then each
  /// other name.
  std::vector<Edit> renamings(PlaceId id) {
    static const Symbol fresh("zz"), capital("Zz");
    const std::string_view old = static_cast<const Symbol*>(places_[id].value)->text();
    if (old.empty()) return {};
    const Symbol* const name = old.front() >= 'A' && old.front() <= 'Z' ? &capital : &fresh;
    std::vector<Edit> edits{{{id, name}}};
    for (PlaceId around = id; around != 0;) {
      around = places_[around].parent;
      Edit edit;
      for (const PlaceId each : places_.within(around, places_[id].sort())) {
        if (places_.equal(each, id)) edit.push_back({each, name});
      }
      if (edit.size() > edits.back().size()) edits.push_back(std::move(edit));
    }
    for (const PlaceId other : some_of(places_.editable(Editable::name)))
      edits.push_back({{id, places_[other].value}});
    return edits;
  }

  std::vector<Edit> list_edits(PlaceId id, const Stock& stock) {
    const Sort& sort = places_[id].sort();
    const std::vector<const void*> items = places_.parts(id);
    std::vector<Edit> edits;
    const auto put = [&](const std::vector<const void*>& list) {
      edits.push_back({{id, sort.make(0, list, arena_)}});
    };
    if (items.size() > 1) put({items.rbegin(), items.rend()});
    for (std::size_t i = items.size(); i-- > 0;) {
      std::vector<const void*> shorter = items;
      shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(i));
      put(shorter);
    }
    if (const auto& others = stock[sort.parts.front().sort->index]; items.empty() && !others.empty())
      put({others.front()});
    return edits;
  }

  CheckedProgram checked_;
  Places places_;
  Arena arena_;
};

const Stock& Variation::stock() {
  constexpr std::uint64_t programs = 100;
  constexpr std::size_t heaviest = 24;
  if (!stock_.empty()) return stock_;
  const Setup setup(reference_.language());
  const Forms& forms = *reference_.language().forms();
  Places places(forms);
  // For each sort and head, the lightest phrase.
  std::map<std::pair<std::size_t, std::vector<std::int64_t>>, std::pair<std::size_t, const void*>> lightest;
  for (std::uint64_t index = 0; index < programs; ++index) {
    places.load(generate(setup, ProgramId{0, index}, samples_).program.root);
    for (const PlaceId id : places.editable(Editable::subtree)) {
      if (weight(places, id) > heaviest) continue;
      auto& best = lightest[{places[id].sort().index, head_of(places, id)}];
      if (best.second == nullptr || weight(places, id) < best.first)
        best = {weight(places, id), places[id].value};
    }
  }
  stock_.resize(forms.sorts());
  for (std::size_t heavy = 1; heavy <= heaviest; ++heavy) {
    for (const auto& [key, best] : lightest) {
      if (best.first == heavy) stock_[key.first].push_back(best.second);
    }
  }
  return stock_;
}

std::vector<std::string> Variation::neighbours(const std::string& text, std::size_t most) {
  if (reference_.language().forms() == nullptr) return {};
  Tree tree(reference_.setup(), text);
  std::vector<std::vector<Edit>> by_place;
  for (PlaceId id = 1; id < tree.places()[0].end; ++id) by_place.push_back(tree.edits_at(id, stock()));
  std::vector<std::string> texts;
  std::unordered_set<std::string> made{text};
  for (std::size_t turn = 0; !by_place.empty(); ++turn) {
    std::erase_if(by_place, [&](const std::vector<Edit>& edits) { return turn >= edits.size(); });
    for (const std::vector<Edit>& edits : by_place) {
      if (texts.size() == most) return texts;
      if (auto other = tree.text_after(edits[turn]); other && made.insert(*other).second)
        texts.push_back(std::move(*other));
    }
  }
  return texts;
}

std::optional<std::string> Variation::without(const std::string& text, const Trait& trait) {
  constexpr std::size_t most_at_one_place = 20;
  std::size_t tries_left = 300;
  std::string result = text;
  auto tree = std::make_unique<Tree>(reference_.setup(), text);
  std::vector<PlaceId> left = tree->where(trait);
  const auto improves = [&](const Edit& edit) {
    std::optional<std::string> edited = tree->text_after(edit);
    if (!edited || *edited == result) return false;
    --tries_left;
    try {
      auto other = std::make_unique<Tree>(reference_.setup(), *edited);
      if (!other->is_judged_like(*tree)) return false;
      std::vector<PlaceId> fewer = other->where(trait);
      if (fewer.size() >= left.size()) return false;
      std::tie(result, tree, left) = std::tuple(std::move(*edited), std::move(other), std::move(fewer));
      return true;
    } catch (const InputError&) {
      return false;
    }
  };
  // If no edit will do at the trait's own place, it tries the places around it, from the inside out.
  for (PlaceId id = left.empty() ? 0 : left.back(); !left.empty();) {
    if (id == 0 || tries_left < most_at_one_place || deadline_.passed()) return std::nullopt;
    std::vector<Edit> edits = tree->edits_at(id, stock());
    edits.resize(std::min(edits.size(), most_at_one_place));
    if (!std::any_of(edits.begin(), edits.end(), improves)) {
      id = tree->places()[id].parent;
    } else if (!left.empty()) {
      id = left.back();
    }
  }
  return result;
}

std::optional<Specimen> Variation::spoiled(const std::string& text) {
  constexpr std::size_t most_tries = 8;
  Tree tree(reference_.setup(), text);
  if (tree.verdict() != Verdict::accept) return std::nullopt;
  const Places& places = tree.places();
  const std::span<const PlaceId> phrases = places.editable(Editable::subtree);
  if (phrases.size() < 2) return std::nullopt;
  // A place is as new as the newest position on the way to it, and the others settle a tie.
  std::vector<double> novelty(places[0].end);
  for (PlaceId id = 1; id < places[0].end; ++id) {
    const double own = std::pow(1 + static_cast<double>(spoiled_within_[within(places, id)]), -3);
    novelty[id] = std::max(own, novelty[places[id].parent]) + std::min(own, novelty[places[id].parent]) / 8;
  }
  const PlaceId chosen = *std::max_element(phrases.begin(), phrases.end(),
                                           [&](PlaceId a, PlaceId b) { return novelty[a] < novelty[b]; });
  for (PlaceId id = chosen; id != 0; id = places[id].parent) ++spoiled_within_[within(places, id)];
  const std::vector<Edit> edits = tree.edits_at(chosen, stock());
  for (std::size_t tries = 0; tries < std::min(most_tries, edits.size()); ++tries) {
    std::optional<std::string> edited = tree.text_after(edits[spoilings_++ % edits.size()]);
    if (!edited) continue;
    if (Specimen specimen = reference_.only_for(Request::check).examine(std::move(*edited));
        specimen.single_fault)
      return specimen;
  }
  return std::nullopt;
}

}  // namespace soundcheck
