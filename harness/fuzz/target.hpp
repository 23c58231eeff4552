#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "harness/product.hpp"
#include "properties/trial.hpp"

namespace soundcheck::fuzz {

/// What a fuzzer's bytes stand for.
enum class Input : std::uint8_t { text, choices, corpus, definition };

struct Target {
  Input input;
  const Language* language;  ///< Null for corpus files, which name their own, and for definitions.
  const DefinitionFormat* format = nullptr;

  /// LANGUAGE-text, LANGUAGE-choices, corpus or FORMAT-source.
  [[nodiscard]] std::string name() const;
};

std::vector<Target> targets_of(const Product& product);

/// A choice below 256 is usually one byte, so that a small change to the bytes is a small change to the
/// program. Every byte string is a recipe.
Recipe recipe_from(std::string_view bytes);
std::string bytes_from(std::span<const std::uint32_t> recipe);

/// An input as a program file. Its folder does not exist, so nothing that it includes can be read.
Source source_from(std::string_view bytes, const Language& language);

/// Puts inputs through one target.
class Probe {
 public:
  Probe(const Product& product, const Target& target);

  /// Returns if the input is handled well, which may be by refusing it. Otherwise it ends the process: by a
  /// crash, by a sanitizer's report, or by `fail`.
  void test(std::string_view bytes);

 private:
  void test_text(std::string_view bytes);
  void test_choices(std::string_view bytes);
  void test_definition(std::string_view bytes) const;
  void test_corpus(std::string_view bytes) const;
  /// Whether the program was accepted.
  bool test_properties(Program program, Claim claim);
  void test_ill_typed(Program program);

  const Product& product_;
  Target target_;
  std::optional<Examiner> repaired_, published_;
  Arena arena_;
};

}  // namespace soundcheck::fuzz
