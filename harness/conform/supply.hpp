#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "harness/campaign/search.hpp"
#include "harness/conform/comparison.hpp"
#include "harness/conform/variation.hpp"
#include "harness/corpus/case.hpp"

namespace soundcheck {

/// How many things were not compared, by the reason.
using LeftOut = std::map<std::string, std::uint64_t, std::less<>>;

/// A near miss that the rules reject, before it is examined in full.
struct NearMiss {
  std::string text;
  std::string origin;
  Breach breach;
  bool single_fault;
  std::size_t
      complaint;  ///< A digest of the checker's message, which tells ways of breaking one premise apart.
};

/// The near misses of the plan's programs at `count` positions, from `first` on.
std::vector<NearMiss> near_misses_at(const Reference& reference, const Plan& plan, std::uint64_t first,
                                     std::size_t count);

/// The programs to put to an implementation. None comes twice, and the order does not depend on `--jobs`.
class Supply {
 public:
  Supply(const Reference& reference, const Plan& plan) : reference_(reference), plan_(plan) {}

  /// Each case's program, as one file. What is expected of it comes from the reference and not from the case,
  /// which may be about other rules or arguments.
  std::vector<SharedSpecimen> from_corpus(const Corpus& corpus, bool with_syntax_errors, LeftOut& left_out);
  /// The programs of the known file's lines.
  std::vector<SharedSpecimen> from_known(const std::vector<std::string>& programs);
  /// The next `count` random programs, less any that came before. Up to a quarter are edited ones.
  std::vector<SharedSpecimen> well_typed(std::size_t count);
  /// Up to `count` ill-typed programs, of which up to a half are edited ones. Making a near miss is cheap
  /// and asking about it is not, so it makes many, and takes the premises in turn, the least tried first.
  std::vector<SharedSpecimen> near_misses(std::size_t count);

 private:
  struct Aim {
    std::uint64_t taken = 0;
    std::vector<NearMiss> stock;
  };

  bool is_new(const std::string& text) { return seen_.insert(std::hash<std::string>()(text)).second; }
  std::vector<SharedSpecimen> take_edited(Verdict verdict, std::size_t count);
  void walk();
  std::vector<SharedSpecimen> spoiled(std::size_t count);
  void restock(std::size_t count);
  NearMiss take_best(Aim& aim);

  const Reference& reference_;
  const Plan& plan_;
  Deadline never_{std::nullopt};
  Variation variation_{reference_, never_};
  std::uint64_t next_program_ = 0, next_near_miss_ = 0, next_walk_ = 0, next_spoiled_ = 0;
  std::map<Verdict, std::vector<SharedSpecimen>> edited_;
  std::unordered_set<std::size_t> seen_;
  std::map<Breach, Aim> aims_;
  std::unordered_map<std::size_t, std::uint64_t> complaints_taken_;
};

}  // namespace soundcheck
