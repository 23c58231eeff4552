#include "properties/records/type_choices.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "properties/orders.hpp"

namespace soundcheck::records {
namespace {

/// Most programs have three names for fields, so that their record types overlap. A few have very many.
constexpr std::array<std::size_t, 3> field_counts{3, 5, 20};

}  // namespace

// Two are also names of variables.
List<TypeChoices::FieldName> TypeChoices::stock(std::size_t count) {
  static const auto names = [] {
    constexpr std::string_view letters = "abcxyefghijklmnopqrs";
    std::array<FieldName, field_counts.back()> all;
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = {Symbol(letters.substr(i, 1))};
    return all;
  }();
  return {names.data(), count};
}

TypeChoices::TypeChoices(Choices& choices, Arena& arena)
    : choices_(choices),
      arena_(arena),
      types_(arena),
      field_names_(stock(field_counts[!choices.chance(1, 6)   ? 0
                                      : choices.chance(1, 24) ? 2
                                                              : 1])) {}

bool fits(const Type* lower, const Type* upper) {
  if (lower == upper || upper == &top_type) return true;
  if (lower->form.index() != upper->form.index() || is<Base>(*upper)) return false;
  if (const auto* const wanted = as<Arrow>(*upper)) {
    return fits(wanted->parameter, as<Arrow>(*lower)->parameter) &&
           fits(as<Arrow>(*lower)->result, wanted->result);
  }
  const List<FieldType> fields = as<RecordType>(*upper)->fields;
  return std::all_of(fields.begin(), fields.end(),
                     [&](const FieldType& field) { return field_type(*lower, field.name) == field.type; });
}

const Type* TypeChoices::any(int depth) {
  const unsigned nested = depth > 0 ? 1 : 0;
  switch (choices_.choose({5, 3, 1, 4 * nested, 3 * nested * static_cast<unsigned>(depth)})) {
    case 0: return &number_type;
    case 1: return &boolean_type;
    case 2: return &top_type;
    case 3: return record(depth);
    default: return function(depth);
  }
}

const Type* TypeChoices::compound(int depth) {
  return choices_.chance(1, 2) ? function(depth) : record(depth);
}

const Type* TypeChoices::function(int depth) {
  const Type* const parameter = any(depth - 1);
  return types_.arrow(parameter, choices_.chance(1, 3) ? &top_type : any(depth - 1));
}

const Type* TypeChoices::field(int depth) {
  if (depth == 0 || !choices_.chance(1, 3)) return choices_.chance(1, 3) ? &boolean_type : &number_type;
  const Type* const parameter = any(depth - 1);
  return types_.arrow(parameter, any(depth - 1));
}

const Type* TypeChoices::record(int depth) {
  const bool wide = field_names_.size() == field_counts.back();
  return types_.record(field_names_, [&](FieldName) {
    return choices_.chance(wide ? 9 : 5, 10) ? field(wide ? 0 : depth) : nullptr;
  });
}

const Type* TypeChoices::record_with(Symbol wanted, const Type* type) {
  return types_.record(field_names_, [&](FieldName each) {
    return each.name == wanted ? type : choices_.chance(1, 4) ? field() : nullptr;
  });
}

const Type* TypeChoices::with_field(const Type* record, Symbol field, const Type* type) {
  return types_.record(field_names_, [&](FieldName each) {
    return each.name == field ? type : field_type(*record, each.name);
  });
}

Symbol TypeChoices::field_name() { return choices_.pick(field_names_).name; }

Symbol TypeChoices::missing_field(const Type* record) {
  static const Symbol unused("d");
  const Symbol name = field_name();
  return field_type(*record, name) == nullptr ? name : unused;
}

List<FieldType> TypeChoices::in_any_order(List<FieldType> fields) {
  if (fields.size() < 2) return fields;
  std::span<FieldType> copy(arena_.allocate<FieldType>(fields.size()), fields.size());
  std::uninitialized_copy(fields.begin(), fields.end(), copy.begin());
  shuffle(choices_, copy);
  return {copy.data(), copy.size()};
}

const Type* TypeChoices::spelled(const Type* type) {
  if (is<Base>(*type)) return type;
  if (const auto* const parts = as<Arrow>(*type))
    return arena_.make<Type>(Arrow{spelled(parts->parameter), spelled(parts->result)});
  return arena_.make<Type>(
      RecordType{arena_.map(in_any_order(as<RecordType>(*type)->fields), [&](const FieldType& each) {
        return FieldType{each.name, spelled(each.type)};
      })});
}

const Type* TypeChoices::edited(const Type* type) {
  if (is<Base>(*type) || choices_.chance(1, 8))
    return type != &top_type && choices_.chance(1, 3) ? &top_type : any(1);
  if (const auto* const parts = as<Arrow>(*type)) {
    return choices_.chance(1, 2) ? types_.arrow(edited(parts->parameter), parts->result)
                                 : types_.arrow(parts->parameter, edited(parts->result));
  }
  const List<FieldType> fields = as<RecordType>(*type)->fields;
  if (fields.empty() || choices_.chance(1, 5)) {
    const Symbol name = field_name();
    return with_field(type, name, field());
  }
  const FieldType& old = choices_.pick(fields);
  const Type* const changed = choices_.chance(1, 3) ? nullptr : edited(old.type);
  return with_field(type, old.name, changed == nullptr || fits_in_a_field(changed) ? changed : field(0));
}

const Type* TypeChoices::below(const Type* type) {
  if (type == &top_type) return choices_.chance(7, 8) ? any(1) : type;
  if (is<RecordType>(*type)) return below_record(type);
  const auto* const wanted = as<Arrow>(*type);
  if (wanted == nullptr) return type;
  const Type* parameter = wanted->parameter;
  if (choices_.fault(Fault::parameter)) {
    parameter = choices_.chance(2, 3) ? below(parameter) : parameter;
    if (parameter == wanted->parameter) parameter = unlike(parameter);
  } else if (choices_.chance(1, 3)) {
    parameter = above(parameter);
  }
  const bool wrong_result = wanted->result != &top_type && choices_.fault(Fault::result);
  const Type* const result = wrong_result            ? not_below(wanted->result)
                             : choices_.chance(1, 2) ? below(wanted->result)
                                                     : wanted->result;
  return types_.arrow(parameter, result);
}

const Type* TypeChoices::below_record(const Type* type) {
  return types_.record(field_names_, [&](FieldName each) -> const Type* {
    const Type* const wanted = field_type(*type, each.name);
    if (wanted == nullptr) return choices_.chance(1, 5) ? field() : nullptr;
    if (choices_.fault(Fault::width)) return nullptr;
    return choices_.fault(Fault::depth) ? changed_field(wanted) : wanted;
  });
}

/// Another type for a field: narrower or wider where there is such a one.
const Type* TypeChoices::changed_field(const Type* type) {
  for (int attempt = 0; attempt < 4 && is<Arrow>(*type); ++attempt) {
    const Type* const near = choices_.chance(1, 4) ? above(type) : below(type);
    if (near != type && fits_in_a_field(near)) return near;
  }
  return type == &number_type ? &boolean_type : &number_type;
}

const Type* TypeChoices::above(const Type* type) {
  if (is<Base>(*type) || !choices_.chance(3, 4)) return &top_type;
  if (const auto* const known = as<Arrow>(*type)) {
    const Type* const parameter = choices_.chance(1, 2) ? below(known->parameter) : known->parameter;
    return types_.arrow(parameter, choices_.chance(1, 2) ? above(known->result) : known->result);
  }
  return types_.record(as<RecordType>(*type)->fields,
                       [&](const FieldType& each) { return choices_.chance(1, 2) ? each.type : nullptr; });
}

const Type* TypeChoices::not_below(const Type* type) {
  for (int attempt = 0; attempt < 4; ++attempt) {
    if (const Type* const close = edited(type); !fits(close, type)) return close;
  }
  return unlike(type);
}

const Type* TypeChoices::unlike(const Type* type) {
  const Type* const other = any(1);
  const bool same_shape = is<Base>(*type) ? other == type : other->form.index() == type->form.index();
  if (!same_shape && other != &top_type) return other;
  return type == &number_type ? &boolean_type : &number_type;
}

}  // namespace soundcheck::records
