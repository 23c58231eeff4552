#include "checkers/records/types.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>

namespace soundcheck::records {
namespace {

bool by_name(const FieldType& left, const FieldType& right) { return left.name.text() < right.name.text(); }

std::size_t hash_of(const Type& type) {
  std::uint64_t hash = 0;
  const auto mix = [&](std::size_t part) { hash = (hash ^ (hash >> 29U) ^ part) * 0x9E3779B97F4A7C15U; };
  const std::hash<const Type*> address;
  if (const auto* const arrow = as<Arrow>(type)) {
    mix(address(arrow->parameter));
    mix(address(arrow->result));
  } else {
    for (const FieldType& field : as<RecordType>(type)->fields)
      mix(field.name.hash() + 3 * address(field.type));
  }
  return hash >> 32U;
}

bool same_parts(const Type& left, const Type& right) {
  if (left.form.index() != right.form.index()) return false;
  if (const auto* const arrow = as<Arrow>(left)) {
    return arrow->parameter == as<Arrow>(right)->parameter && arrow->result == as<Arrow>(right)->result;
  }
  const List<FieldType> one = as<RecordType>(left)->fields;
  const List<FieldType> other = as<RecordType>(right)->fields;
  return std::equal(one.begin(), one.end(), other.begin(), other.end());
}

}  // namespace

const Type*& Types::slot_for(const Type& type) {
  for (std::size_t at = hash_of(type);; ++at) {
    const Type*& slot = slots_[at & (slots_.size() - 1)];
    if (slot == nullptr || same_parts(*slot, type)) return slot;
  }
}

const Type* Types::intern(const Type& type) {
  if (2 * count_ >= slots_.size()) {
    const std::span<const Type*> old = slots_;
    const std::size_t size = std::max<std::size_t>(64, 2 * old.size());
    slots_ = {arena_.allocate<const Type*>(size), size};
    std::fill(slots_.begin(), slots_.end(), nullptr);
    for (const Type* const known : old) {
      if (known != nullptr) slot_for(*known) = known;
    }
  }
  const Type*& slot = slot_for(type);
  if (slot == nullptr) {
    const auto* const record = as<RecordType>(type);
    slot = record != nullptr ? arena_.make<Type>(RecordType{arena_.list(record->fields)})
                             : arena_.make<Type>(type);
    ++count_;
  }
  return slot;
}

const Type* Types::record(std::size_t first) {
  const std::span<FieldType> fields = std::span(pending_).subspan(first);
  std::sort(fields.begin(), fields.end(), by_name);
  const Type* const type = intern({RecordType{{fields.data(), fields.size()}}});
  pending_.resize(first);
  return type;
}

const Type* Types::written(const Type& type) {
  return match(
      type.form,
      [](Base base) {
        return base == Base::top ? &top_type : base == Base::number ? &number_type : &boolean_type;
      },
      [&](const Arrow& parts) { return arrow(written(*parts.parameter), written(*parts.result)); },
      [&](const RecordType& parts) {
        return record(parts.fields, [&](const FieldType& field) { return written(*field.type); });
      });
}

const Type* field_type(const Type& type, Symbol name) {
  const auto* const record = as<RecordType>(type);
  if (record == nullptr) return nullptr;
  // Names are compared for equality by address, but for order by their text.
  constexpr std::size_t few = 16;
  const auto named = [&](const FieldType& field) { return field.name == name; };
  const FieldType* const found =
      record->fields.size() <= few
          ? std::find_if(record->fields.begin(), record->fields.end(), named)
          : std::lower_bound(record->fields.begin(), record->fields.end(), FieldType{name, nullptr}, by_name);
  return found != record->fields.end() && found->name == name ? found->type : nullptr;
}

}  // namespace soundcheck::records
