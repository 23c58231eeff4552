#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/conform/schedule.hpp"
#include "harness/conform/specimen.hpp"

namespace soundcheck {

/// Makes programs that differ from a given one at one place, for experiments. It consults only the rules. A
/// language with no `forms` has no such programs.
class Variation {
 public:
  Variation(const Reference& reference, const Deadline& deadline)
      : reference_(reference), deadline_(deadline) {}

  /// Up to `most` texts, with each place taking its turn. They may be ill-typed, or not even parse.
  std::vector<std::string> neighbours(const std::string& text, std::size_t most);
  /// The program without the trait, by the smallest edits that leave the rules' verdict and broken premise as
  /// they are. Empty if none are found.
  std::optional<std::string> without(const std::string& text, const Trait& trait);
  /// The well-typed program with one error put in, at a position that earlier calls have used least. So a
  /// checker that never looks in some position is sent an error there. Empty if no edit there makes one.
  std::optional<Specimen> spoiled(const std::string& text);

 private:
  class Tree;

  /// Small phrases from generated programs, by sort, the smallest first.
  const std::vector<std::vector<const void*>>& stock();

  const Reference& reference_;
  const Deadline& deadline_;
  Arena samples_;
  std::vector<std::vector<const void*>> stock_;
  std::map<Trait, std::size_t> spoiled_within_;
  std::size_t spoilings_ = 0;
};

}  // namespace soundcheck
