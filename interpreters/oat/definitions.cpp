#include "interpreters/oat/definitions.hpp"

#include "interpreters/oat/prelude.hpp"
#include "syntax/oat/rules.hpp"

namespace soundcheck::oat {

Class::Class(const ClassDeclaration& declaration, const Class* parent)
    : declaration_(declaration),
      parent_(parent),
      type_(class_type(declaration.name)),
      depth_(parent == nullptr ? 0 : parent->depth_ + 1),
      first_slot_(parent == nullptr ? 0 : parent->slot_count()) {
  fields_.reserve(declaration.fields.size());
  for (const Variable& field : declaration.fields) {
    if (members_.contains(field.name)) continue;
    members_.bind(field.name, {.owner = this, .field = &field, .slot = slot_count()});
    fields_.push_back(&field);
  }
  for (const Function& method : declaration.methods) {
    const Symbol name = method.signature.name;
    if (!members_.contains(name)) members_.bind(name, {.owner = this, .method = &method});
  }
}

const Class* Class::ancestor_at(std::uint32_t depth) const {
  const Class* ancestor = this;
  while (ancestor->depth_ > depth) ancestor = ancestor->parent_;
  return ancestor;
}

bool Class::descends_from(const Class& ancestor) const { return ancestor_at(ancestor.depth_) == &ancestor; }

const Class* Class::nearest_common_ancestor(const Class& other) const {
  const Class* mine = ancestor_at(other.depth_);
  for (const Class* theirs = other.ancestor_at(depth_); mine != theirs; theirs = theirs->parent_)
    mine = mine->parent_;
  return mine;
}

const Member* Class::member(Symbol name) const {
  for (const Class* ancestor = this; ancestor != nullptr; ancestor = ancestor->parent_) {
    if (const Member* found = ancestor->own_member(name)) return found;
  }
  return nullptr;
}

const Variable& Class::field_at(std::uint32_t slot) const {
  const Class* owner = this;
  while (slot < owner->first_slot_) owner = owner->parent_;
  return *owner->fields_[slot - owner->first_slot_];
}

Definitions::Definitions(const Program& program, const RuleSet& rules) {
  add(*prelude().object, nullptr);
  const Class* const implicit_parent = rules.on(Switch::classes_are_roots) ? nullptr : &object();
  for (const TopLevel& declaration : program.declarations) {
    match(
        declaration, [](const Declaration&) {},
        [&](const Function& function) { add({&function.signature, &function}); },
        [&](const Extern& external) { add({&external.signature, nullptr}); },
        [&](const ClassDeclaration& declared) {
          add(declared, declared.parent ? find_class(*declared.parent) : implicit_parent);
        });
  }
}

void Definitions::add(const ClassDeclaration& declaration, const Class* parent) {
  const Class& added = classes_.emplace_back(declaration, parent);
  if (!class_names_.contains(added.name())) class_names_.bind(added.name(), &added);
}

void Definitions::add(Callee callee) {
  if (!functions_.contains(callee.signature->name)) functions_.bind(callee.signature->name, callee);
}

}  // namespace soundcheck::oat
