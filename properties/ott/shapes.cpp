#include "properties/ott/shapes.hpp"

#include <algorithm>

#include "interpreters/ott/unifier.hpp"

namespace soundcheck::ott {
namespace {

Shape list_shape(const Signature& signature, const Term* list, const Element& element) {
  Shape shape{.kind = Shape::Kind::list, .sort = &element};
  for_each_item(list, [&](const Term* item) {
    shape.parts.push_back(shape_of(signature, item));
    if (item->is(tuple_head)) shape.parts.back().sort = &element.item;
  });
  return shape;
}

}  // namespace

// A sort is known by the address of its declaration. A node is a record whose number is its production.
Shape shape_of(const Signature& signature, const Term* term) {
  const SortId sort = signature.sort_of(term);
  const void* const identity = sort < any_sort ? &signature.definition().sorts[sort] : nullptr;
  if (term->kind == Term::Kind::name)
    return {.kind = Shape::Kind::name, .sort = identity, .name = term->name};
  if (term->kind == Term::Kind::number)
    return {.kind = Shape::Kind::integer, .sort = identity, .number = term->number};
  Shape shape{.kind = Shape::Kind::record, .sort = identity, .number = term->head};
  for (std::size_t i = 0; i < term->arity; ++i) {
    const Term* const part = term->part[i];
    shape.parts.push_back(signature.sort_of(part) == list_sort
                              ? list_shape(signature, part, *signature.form(term->head).parts[i])
                              : shape_of(signature, part));
  }
  return shape;
}

const Term* from_shape(const Signature& signature, const Shape& shape, Arena& arena) {
  const auto sort = [&] {
    return static_cast<SortId>(static_cast<const Sort*>(shape.sort) - signature.definition().sorts.data());
  };
  if (shape.kind == Shape::Kind::name) return name_term(arena, sort(), shape.name);
  if (shape.kind == Shape::Kind::integer) return number_term(arena, sort(), shape.number);
  const List<const Term*> parts =
      arena.map(shape.parts, [&](const Shape& part) { return from_shape(signature, part, arena); });
  const Terms all(parts.begin(), parts.size());
  return shape.kind == Shape::Kind::list ? list_term(arena, all)
                                         : adopt(arena, static_cast<ProductionId>(shape.number), all);
}

bool same_term(const Term* left, const Term* right) {
  if (left->kind != Term::Kind::compound) return same_atom(left, right);
  return right->is(left->head) && std::ranges::equal(left->parts(), right->parts(), same_term);
}

std::size_t node_count(const Signature& signature, const Term* term) {
  if (term->kind != Term::Kind::compound) return 0;
  const bool is_node = term->head < tuple_head;
  std::size_t count = 0;
  for (const Term* part : term->parts()) {
    const bool is_word = is_node && part->kind == Term::Kind::compound && part->arity == 0 &&
                         part->head < tuple_head && !signature.is_recursive(signature.sort_of(part));
    count += is_word ? 0 : node_count(signature, part);
  }
  const bool is_bare = is_node && count > 0 &&
                       signature.definition().productions[term->head].elements.size() == 1 &&
                       signature.sort_of(term->part[0]) != list_sort;
  return count + (is_node && !is_bare ? 1 : 0);
}

}  // namespace soundcheck::ott
