#pragma once

#include <optional>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "syntax/ott/draft.hpp"

namespace soundcheck::ott::reading {

/// A word that is a root and a suffix.
struct Rooted {
  SortId sort = 0;
  std::string_view root;
  std::vector<std::string_view> suffix;  ///< Each is a numeral, `_`, `'`, or an index with or without `-1`.
};

/// The declared words, by which those of a production are told apart. The texts must outlive this.
class Vocabulary {
 public:
  /// A root that is already declared keeps its sort.
  void add_root(std::string_view root, SortId sort, bool index);
  void add_terminal(std::string_view word) { terminals_.insert(word); }

  [[nodiscard]] std::optional<SortId> find_root(std::string_view root) const;
  /// Nothing for a terminal. An index variable takes no suffix, and the longest root wins.
  [[nodiscard]] std::optional<Rooted> split(std::string_view word) const;
  /// A production's words, with its dot forms and comprehensions made lists.
  [[nodiscard]] std::vector<Element> elements(const std::vector<Word>& words) const;

 private:
  std::unordered_map<std::string_view, SortId> roots_;
  std::unordered_set<std::string_view> indices_, terminals_;
  std::size_t longest_index_ = 0;
};

/// Adds the bindspecs and the homs to a production that has its elements.
void annotate(Production& production, const Annotations& annotations);

}  // namespace soundcheck::ott::reading
