#pragma once

#include "syntax/list.hpp"
#include "syntax/text.hpp"

namespace soundcheck::imperative {

template <class Item>
void print_parenthesised(Text& out, List<Item> items) {
  (out << '(').join(items, ", ") << ')';
}

/// Each item starts a line.
template <class Item>
void print_lines(Text& out, List<Item> items, std::string_view ending = "") {
  out.join(items, "", [&](const Item& item) { out.newline() << item << ending; });
}

/// The lines that `contents()` writes are indented.
template <class Contents>
void print_braced(Text& out, const Contents& contents) {
  out << '{';
  out.indent();
  contents();
  out.dedent();
  out.newline() << '}';
}

}  // namespace soundcheck::imperative
