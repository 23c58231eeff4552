#include <fmt/format.h>

#include <utility>

#include "syntax/ott/printer.hpp"

namespace soundcheck::ott::parsing {
namespace {

std::string spelled(const Index& index) {
  if (index.variable.empty()) return std::to_string(index.offset);
  return index.offset == 0 ? index.variable : fmt::format("{}{:+}", index.variable, index.offset);
}

class Bracketer {
 public:
  explicit Bracketer(const Definition& definition) : definition_(definition) {}

  std::string text(const Phrase& phrase) && {
    write(phrase, nullptr, true);
    return std::move(out_);
  }

 private:
  void token(std::string_view text) {
    if (!out_.empty() && !opened_ && !text.empty()) out_ += ' ';
    opened_ = opened_ && text.empty();
    out_ += text;
  }

  void variable(const Phrase& variable) {
    std::string text;
    auto index = variable.indices.begin();
    for (const char c : variable.text) {
      if (c != '#' || index == variable.indices.end()) {
        text += c;
      } else {
        text += spelled(index->variable == "." ? dot_ : *index);
        ++index;
      }
    }
    token(text);
  }

  void run(const std::vector<Element>& elements, const Phrase& phrase) {
    auto part = phrase.parts.begin();
    for (const Element& element : elements) {
      if (element.kind == Element::Kind::terminal) {
        token(element.text);
      } else {
        write(*part++, &element, false);
      }
    }
  }

  /// `list` is null where an item or a range is shown without its production.
  void fields(const Phrase& item, const Element* list) {
    if (list != nullptr) return run(list->item, item);
    for (const Phrase& field : item.parts) write(field, nullptr, false);
  }

  void range(const Phrase& range, const Element* list, std::string_view separator) {
    if (range.index != ".") {
      token("</");
      fields(range, list);
      token("// " + range.index);
      if (range.bounded) token(fmt::format("IN {} .. {}", spelled(range.first), spelled(range.last)));
      return token("/>");
    }
    const Index outer = std::exchange(dot_, range.first);
    fields(range, list);
    for (const std::string_view mark : {separator, std::string_view(".."), separator}) token(mark);
    dot_ = range.last;
    fields(range, list);
    dot_ = outer;
  }

  void node(const Phrase& node, bool outermost) {
    const Production& production = definition_.productions[node.production];
    if (!outermost) token("(");
    opened_ = !outermost;
    token(":" + production.name + ":");
    run(production.elements, node);
    if (!outermost) out_ += ')';
  }

  void write(const Phrase& phrase, const Element* element, bool outermost) {
    const std::string_view separator = element == nullptr ? "," : std::string_view(element->text);
    switch (phrase.kind) {
      case Phrase::Kind::node: return node(phrase, outermost);
      case Phrase::Kind::variable: return variable(phrase);
      case Phrase::Kind::name: return token(phrase.text);
      case Phrase::Kind::number: return token(std::to_string(phrase.number));
      case Phrase::Kind::item: return fields(phrase, element);
      case Phrase::Kind::range: return range(phrase, element, separator);
      case Phrase::Kind::list:
        for (const Phrase& entry : phrase.parts) {
          if (&entry != phrase.parts.data()) token(separator);
          write(entry, element, false);
        }
    }
  }

  const Definition& definition_;
  std::string out_;
  bool opened_ = false;
  Index dot_{"i"};  ///< What the index of a dot form stands for, at the end that is being written.
};

}  // namespace

std::string bracketed(const Definition& definition, const Phrase& phrase) {
  return Bracketer(definition).text(phrase);
}

}  // namespace soundcheck::ott::parsing
