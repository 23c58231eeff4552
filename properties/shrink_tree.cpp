#include <algorithm>
#include <map>
#include <span>
#include <tuple>
#include <unordered_set>
#include <utility>
#include <vector>

#include "properties/shrink.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

using Kind = Shape::Kind;

/// Edits that touch two places at once, or that try many replacements, wait until the tree is this small.
constexpr std::size_t small_tree = 120;
/// Edits that try many replacements at two places wait longer still.
constexpr std::size_t tiny_tree = 12;

void collect(Shape& shape, std::vector<Shape*>& all) {
  all.push_back(&shape);
  for (Shape& part : shape.parts) collect(part, all);
}

/// The shape and all below it, in pre-order.
std::vector<Shape*> places_in(Shape& shape) {
  std::vector<Shape*> all;
  collect(shape, all);
  return all;
}

std::size_t index_of(const Shape& place, const std::vector<Shape*>& places) {
  return static_cast<std::size_t>(std::find(places.begin(), places.end(), &place) - places.begin());
}

std::size_t weight(const Shape& shape) {
  std::size_t total = 1;
  for (const Shape& part : shape.parts) total += weight(part);
  return total;
}

void replace_all(Shape& shape, const Shape& old, const Shape& replacement) {
  if (shape == old) {
    shape = replacement;
    return;
  }
  for (Shape& part : shape.parts) replace_all(part, old, replacement);
}

bool is_compound(const Shape& shape) { return shape.kind == Kind::record || shape.kind == Kind::variant; }

auto nth(std::vector<Shape>& parts, std::size_t index) {
  return parts.begin() + static_cast<std::ptrdiff_t>(index);
}

class TreeShrinker {
 public:
  TreeShrinker(const Language& language, Program program, const std::function<bool(Program)>& interesting,
               ShrinkBudget budget)
      : language_(language),
        interesting_(interesting),
        budget_(std::move(budget)),
        root_(language.shape(program)),
        text_(language.text(program)),
        size_(language.size(program)),
        readable_(!language.from_files() || parses_back(language, program)) {}

  [[nodiscard]] Program tree(Arena& arena) const { return language_.rebuild(root_, arena); }

  std::string shrink() {
    using Self = TreeShrinker;
    // A costlier pass runs only when all the cheaper ones are exhausted.
    while (!budget_.spent()) {
      const bool deleted = sweep(&Self::delete_items);
      if (sweep(&Self::hoist) || deleted) continue;
      if (sweep(&Self::replace_by_leaf) || sweep(&Self::splice) || sweep(&Self::simplify_atom)) continue;
      if (size_ > small_tree) break;
      if (sweep(&Self::delete_pair) || sweep(&Self::replace_by_relative)) continue;
      if (!sweep(&Self::transplant) && !sweep(&Self::replace_pair)) break;
    }
    return text_;
  }

 private:
  /// Tries the edit at each place, staying at a place for as long as it succeeds there.
  bool sweep(bool (TreeShrinker::*edit)(Shape&)) {
    bool improved = false;
    std::vector<Shape*> places = places_in(root_);
    for (std::size_t i = 0; i < places.size() && !budget_.spent();) {
      if ((this->*edit)(*places[i])) {
        improved = true;
        places = places_in(root_);
      } else {
        ++i;
      }
    }
    return improved;
  }

  /// Whether the tree, as it stands, is a smaller program that is still interesting.
  bool improves() {
    if (budget_.spent()) return false;
    scratch_.reset();
    Program program = tree(scratch_);
    std::string text = language_.text(program);
    if (!tried_.insert(std::hash<std::string>()(text)).second) return false;
    try {
      // A general parser costs more than a test does, so there only the candidates that pass are parsed.
      const bool parse_last = language_.from_files();
      source_.assign(text);
      if (!parse_last) program = language_.parse(source_, scratch_);
      const std::size_t size = language_.size(program);
      if (std::tuple(size, text.size(), std::cref(text).get()) >= std::tuple(size_, text_.size(), text_))
        return false;
      --budget_.tests;
      if (!interesting_(program)) return false;
      const bool readable = !parse_last || parses_back(language_, program);
      if (readable_ && !readable) return false;
      readable_ = readable;
      size_ = size;
      text_ = std::move(text);
      return true;
    } catch (const SyntaxError&) {
      return false;
    } catch (const InputError&) {
      return false;
    }
  }

  /// On failure the old shape is swapped back, so pointers into it stay valid.
  bool try_at(Shape& place, Shape replacement) {
    std::swap(place, replacement);
    if (improves()) return true;
    std::swap(place, replacement);
    return false;
  }

  bool try_everywhere(const Shape& old, const Shape& replacement) {
    if (size_ > small_tree) return false;
    Shape edited = root_;
    replace_all(edited, old, replacement);
    return try_at(root_, std::move(edited));
  }

  bool delete_items(Shape& place) {
    if (place.kind != Kind::list && place.kind != Kind::optional) return false;
    bool improved = false;
    for (std::size_t width = place.parts.size(); width > 0; width /= 2) {
      // From the back, so that uses go before what they use.
      for (std::size_t end = place.parts.size(); end >= width && !budget_.spent(); end -= width) {
        Shape shorter = place;
        shorter.parts.erase(nth(shorter.parts, end - width), nth(shorter.parts, end));
        improved = try_at(place, std::move(shorter)) || improved;
      }
    }
    return improved;
  }

  bool hoist(Shape& place) {
    if (!is_compound(place) && place.kind != Kind::list) return false;
    for (const Shape* inner : places_in(place)) {
      if (inner != &place && inner->sort == place.sort && try_at(place, *inner)) return true;
    }
    return false;
  }

  /// Replaces an item by the items of a list inside it, as when a block is opened up.
  bool splice(Shape& place) {
    if (place.kind != Kind::list) return false;
    for (std::size_t i = 0; i < place.parts.size(); ++i) {
      for (const Shape* inner : places_in(place.parts[i])) {
        if (inner->sort != place.sort || inner->parts.empty()) continue;
        Shape opened = place;
        opened.parts.insert(opened.parts.erase(nth(opened.parts, i)), inner->parts.begin(),
                            inner->parts.end());
        if (try_at(place, std::move(opened))) return true;
      }
    }
    return false;
  }

  bool replace_by_leaf(Shape& place) {
    if (!is_compound(place) || place.parts.empty()) return false;
    const std::size_t own = weight(place);
    for (const Shape& leaf : leaves_of(place.sort)) {
      if (weight(leaf) > own || leaf == place) continue;
      if (try_at(place, leaf) || try_everywhere(place, leaf)) return true;
    }
    return false;
  }

  bool simplify_atom(Shape& place) {
    Shape simpler = place.parts.empty() ? place : Shape{};
    if (place.kind == Kind::text && !place.text.empty()) {
      simpler.text = {};
      return try_at(place, simpler);
    }
    if (place.kind != Kind::integer && place.kind != Kind::tag) return false;
    const bool integer = place.kind == Kind::integer;
    for (const std::int64_t number :
         {std::int64_t{0}, std::int64_t{integer}, integer ? place.number / 2 : 0}) {
      simpler.number = number;
      if (number != place.number && (try_at(place, simpler) || try_everywhere(place, simpler))) return true;
    }
    return false;
  }

  /// Deletes an item together with the item at that index in one later list, or in all lists of that length
  /// and sort, as when a parameter must go with its arguments.
  bool delete_pair(Shape& place) {
    if (place.kind != Kind::list) return false;
    const std::vector<Shape*> places = places_in(root_);
    const std::size_t length = place.parts.size();
    for (std::size_t index = 0; index < length; ++index) {
      for (const Shape* other : places) {
        if (other == &place || other->kind != Kind::list || other->parts.size() != length) continue;
        for (const bool all_alike : {false, true}) {
          Shape edited = root_;
          const std::vector<Shape*> copies = places_in(edited);
          for (std::size_t i = places.size(); i-- > 0;) {
            const bool alike =
                all_alike && places[i]->sort == other->sort && places[i]->parts.size() == length;
            if (places[i] == &place || places[i] == other || alike)
              copies[i]->parts.erase(nth(copies[i]->parts, index));
          }
          if (try_at(root_, std::move(edited))) return true;
        }
      }
    }
    return false;
  }

  /// Deletes an item and puts a part of it in the place of something else, as when a function is inlined.
  bool transplant(Shape& place) {
    if (size_ > small_tree / 2 || place.kind != Kind::list) return false;
    const std::vector<Shape*> places = places_in(root_);
    const std::size_t own = index_of(place, places);
    std::size_t end = own + 1;
    for (std::size_t item = 0; item < place.parts.size(); ++item) {
      const std::size_t begin = std::exchange(end, end + weight(place.parts[item]));
      for (std::size_t to = 0; to < places.size() && !budget_.spent(); ++to) {
        const bool overlaps = to < end && to + weight(*places[to]) > begin;
        if (overlaps || (!is_compound(*places[to]) && places[to]->kind != Kind::list)) continue;
        for (std::size_t from = begin; from < end; ++from) {
          if (places[from]->sort != places[to]->sort || places[from]->parts.empty()) continue;
          Shape edited = root_;
          const std::vector<Shape*> copies = places_in(edited);
          *copies[to] = *places[from];
          copies[own]->parts.erase(nth(copies[own]->parts, item));
          if (try_at(root_, std::move(edited))) return true;
        }
      }
    }
    return false;
  }

  /// Replaces two subtrees by leaves at once, as when a type must change with a term of that type.
  bool replace_pair(Shape& place) {
    if (size_ > tiny_tree || !is_compound(place)) return false;
    const std::vector<Shape*> places = places_in(root_);
    const std::size_t own = index_of(place, places);
    for (const Shape& first : lightest_leaves_for(place)) {
      for (std::size_t other = own + weight(place); other < places.size(); ++other) {
        for (const Shape& second : lightest_leaves_for(*places[other])) {
          Shape edited = root_;
          const std::vector<Shape*> copies = places_in(edited);
          *copies[other] = second;
          *copies[own] = first;
          if (try_at(root_, std::move(edited))) return true;
        }
      }
    }
    return false;
  }

  /// The leaves of least weight of the shape's sort, if they are lighter than it.
  std::span<const Shape> lightest_leaves_for(const Shape& shape) {
    const std::vector<Shape>& leaves = leaves_of(shape.sort);
    if (leaves.empty() || weight(leaves.front()) >= weight(shape)) return {};
    const auto heavier = [&](const Shape& leaf) { return weight(leaf) > weight(leaves.front()); };
    return {leaves.begin(), std::find_if(leaves.begin(), leaves.end(), heavier)};
  }

  /// Replaces a name or a subtree, once or everywhere, by another from the same program.
  bool replace_by_relative(Shape& place) {
    if (!is_compound(place) && place.kind != Kind::name) return false;
    const std::size_t own = weight(place);
    for (const Shape* other : places_in(root_)) {
      if (other->sort != place.sort || weight(*other) > own || *other == place) continue;
      if (try_at(place, *other) || try_everywhere(place, *other)) return true;
    }
    return false;
  }

  /// The smallest shapes of a sort that the generator makes, at most a few of each form.
  const std::vector<Shape>& leaves_of(const void* sort) {
    if (leaves_.empty()) gather_leaves();
    return leaves_[sort];
  }

  void gather_leaves() {
    constexpr std::uint64_t samples = 40;
    constexpr std::size_t heaviest = 12;
    constexpr std::size_t most = 10;
    // A generator that searches takes far longer over a large program.
    const std::uint32_t size = language_.from_files() ? heaviest : language_.info().size;
    for (std::uint64_t index = 0; index < samples; ++index) {
      Choices choices(0, index, size);
      Shape sample = language_.shape(language_.generate(choices, samples_));
      for (Shape* part : places_in(sample)) {
        if (!is_compound(*part) || weight(*part) > heaviest || !make_plain(*part)) continue;
        std::vector<Shape>& leaves = leaves_[part->sort];
        if (std::find(leaves.begin(), leaves.end(), *part) == leaves.end()) leaves.push_back(*part);
      }
    }
    for (auto& [sort, leaves] : leaves_) {
      std::stable_sort(leaves.begin(), leaves.end(),
                       [](const Shape& a, const Shape& b) { return weight(a) < weight(b); });
      leaves.resize(std::min(leaves.size(), most));
    }
  }

  /// Zeroes numbers and empties strings. False if the shape uses a name, which would mean nothing elsewhere.
  static bool make_plain(Shape& shape) {
    if (shape.kind == Kind::integer) shape.number = 0;
    shape.text = {};
    return shape.name.empty() && std::all_of(shape.parts.begin(), shape.parts.end(), make_plain);
  }

  const Language& language_;
  const std::function<bool(Program)>& interesting_;
  ShrinkBudget budget_;
  Shape root_;
  std::string text_;
  std::size_t size_;
  bool readable_;  ///< Whether `text_` parses to `root_`. Once it does, it stays so.
  Arena scratch_, samples_;
  Source source_{"candidate", ""};
  std::unordered_set<std::size_t> tried_;
  std::map<const void*, std::vector<Shape>> leaves_;
};

}  // namespace

std::string shrink_tree(const Language& language, Program program,
                        const std::function<bool(Program)>& interesting, ShrinkBudget budget) {
  return TreeShrinker(language, program, interesting, std::move(budget)).shrink();
}

Program shrink_in_place(const Language& language, Program program,
                        const std::function<bool(Program)>& interesting, Arena& arena, ShrinkBudget budget) {
  TreeShrinker shrinker(language, program, interesting, std::move(budget));
  shrinker.shrink();
  return shrinker.tree(arena);
}

bool parses_back(const Language& language, Program program) {
  Arena arena;
  Source source("printed", language.text(program));
  try {
    return language.same(program, language.parse(source, arena));
  } catch (const SyntaxError&) {
    return false;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace soundcheck
