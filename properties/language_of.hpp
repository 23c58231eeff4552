#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include "properties/language.hpp"
#include "syntax/errors.hpp"
#include "syntax/grammar_of.hpp"
#include "syntax/shape_conversion.hpp"
#include "syntax/tokens.hpp"
#include "syntax/tree.hpp"

namespace soundcheck {

/// The functions that make up a language whose programs are `Tree`s.
template <class Tree>
struct LanguageParts {
  const Catalogue& (*catalogue)();
  const Lexer& (*lexer)();
  const Tree* (*parse)(Source&, Arena&);
  void (*check)(Judge&, const Tree&);
  const Tree* (*generate)(Choices&, Arena&);
  /// Null if every program can be run.
  bool (*runnable)(const Tree&) = nullptr;
};

/// `Tree` is printable. `Machine` is a Configuration made from `(const Tree&, const RunContext&)`, and
/// `Typing` a Monitor made from `(const Tree&, const Machine&)`.
template <Printable Tree, class Machine, class Typing>
class LanguageOf final : public Language {
 public:
  LanguageOf(const LanguageInfo& info, const LanguageParts<Tree>& parts) : Language(info), parts_(parts) {}

  [[nodiscard]] const Catalogue& catalogue() const override { return parts_.catalogue(); }
  [[nodiscard]] const Lexicon& lexicon() const override { return parts_.lexer().lexicon(); }

  Program parse(Source& source, Arena& arena) const override {
    const Tree* const parsed = parts_.parse(source, arena);
    // The parser bounds its own recursion, but left-nested chains inside one another can still multiply.
    // A level is at most a few nodes high, and a short text cannot be too high.
    if (source.text().size() > max_nesting) {
      if (const auto deep = node_below(*parsed, std::size_t{6} * max_nesting)) refuse_nesting(source, *deep);
    }
    return {parsed};
  }

  void print(Text& out, Program program) const override { out << tree(program); }
  void check(Judge& judge, Program program) const override { parts_.check(judge, tree(program)); }

  [[nodiscard]] std::unique_ptr<Configuration> start(Program program,
                                                     const RunContext& context) const override {
    return std::make_unique<Machine>(tree(program), context);
  }

  [[nodiscard]] std::unique_ptr<Monitor> monitor(Program program,
                                                 const Configuration& configuration) const override {
    return std::make_unique<Typing>(tree(program), static_cast<const Machine&>(configuration));
  }

  [[nodiscard]] bool runnable(Program program) const override {
    return parts_.runnable == nullptr || parts_.runnable(tree(program));
  }

  Program generate(Choices& choices, Arena& arena) const override {
    return {parts_.generate(choices, arena)};
  }

  [[nodiscard]] std::size_t size(Program program) const override { return tree_size(tree(program)); }
  [[nodiscard]] bool same(Program left, Program right) const override {
    return same_tree(tree(left), tree(right));
  }
  [[nodiscard]] Shape shape(Program program) const override { return shape_of(tree(program)); }
  Program rebuild(const Shape& shape, Arena& arena) const override {
    return {from_shape<const Tree*>(shape, arena)};
  }

  [[nodiscard]] const Forms* forms() const override {
    std::call_once(described_, [&] { forms_.emplace(grammar_of<Tree>(), info().impossible_forms); });
    return &*forms_;
  }

 private:
  static const Tree& tree(Program program) { return *static_cast<const Tree*>(program.root); }

  LanguageParts<Tree> parts_;
  mutable std::once_flag described_;
  mutable std::optional<Forms> forms_;
};

}  // namespace soundcheck
