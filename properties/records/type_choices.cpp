#include "properties/records/type_choices.hpp"

#include <algorithm>
#include <array>

namespace soundcheck::records {
namespace {

struct FieldName {
  Symbol name;
};

const std::array<FieldName, 3>& field_names() {
  static const std::array<FieldName, 3> names{{{Symbol("a")}, {Symbol("b")}, {Symbol("c")}}};
  return names;
}

}  // namespace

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
  const unsigned compound = depth > 0 ? 1 : 0;
  switch (choices_.choose({5, 3, 1, 4 * compound, 3 * compound * static_cast<unsigned>(depth)})) {
    case 0: return &number_type;
    case 1: return &boolean_type;
    case 2: return &top_type;
    case 3: return record(depth);
    default: {
      const Type* const parameter = any(depth - 1);
      return types_.arrow(parameter, choices_.chance(1, 3) ? &top_type : any(depth - 1));
    }
  }
}

const Type* TypeChoices::field(int depth) {
  if (!choices_.chance(1, 3)) return choices_.chance(1, 3) ? &boolean_type : &number_type;
  const Type* const parameter = any(depth - 1);
  return types_.arrow(parameter, any(depth - 1));
}

const Type* TypeChoices::record(int depth) {
  return types_.record(field_names(),
                       [&](FieldName) { return choices_.chance(1, 2) ? field(depth) : nullptr; });
}

const Type* TypeChoices::record_with(Symbol wanted, const Type* type) {
  return types_.record(field_names(), [&](FieldName each) {
    return each.name == wanted ? type : choices_.chance(1, 4) ? field() : nullptr;
  });
}

Symbol TypeChoices::field_name() { return choices_.pick(field_names()).name; }

Symbol TypeChoices::missing_field(const Type* record) {
  static const Symbol unused("d");
  const Symbol name = field_name();
  return field_type(*record, name) == nullptr ? name : unused;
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
  return types_.record(field_names(), [&](FieldName each) -> const Type* {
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
  const Type* const wider = choices_.chance(1, 2) ? above(type) : type;
  return wider != type ? wider : unlike(type);
}

const Type* TypeChoices::unlike(const Type* type) {
  const Type* const other = any(1);
  const bool same_shape = is<Base>(*type) ? other == type : other->form.index() == type->form.index();
  if (!same_shape && other != &top_type) return other;
  return type == &number_type ? &boolean_type : &number_type;
}

}  // namespace soundcheck::records
