#include "properties/oat2/universe.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "properties/orders.hpp"

namespace soundcheck::oat2 {
namespace {

constexpr std::size_t most_structs = 9;
constexpr std::size_t bulkiest_field = 7;

bool is_prefix(const Struct& shorter, const Struct& longer) {
  const auto same = [](const Variable& a, const Variable& b) {
    return a.name == b.name && same_type(*a.type, *b.type);
  };
  return shorter.fields.size() <= longer.fields.size() &&
         std::equal(shorter.fields.begin(), shorter.fields.end(), longer.fields.begin(), same);
}

Symbol struct_name(std::size_t index) {
  static const std::array<Symbol, most_structs + 1> names{
      Symbol("A"),    Symbol("B"),    Symbol("C"),   Symbol("D"),  Symbol("E"),
      Symbol("Node"), Symbol("Pair"), Symbol("T_1"), Symbol("AB"), Symbol("Ghost")};
  return names[index];
}

}  // namespace

Symbol numbered(char letter, std::size_t number) { return Symbol(letter + std::to_string(number)); }

Universe::Universe(Choices& choices, Arena& arena, bool any_nullable)
    : choices_(choices), arena_(arena), any_nullable_(any_nullable) {
  const std::size_t count = choices.below(std::min<std::size_t>(most_structs, 1 + choices.size() / 36) + 1);
  while (named_.size() < count) named_.push_back(&keep({{}, StructType{struct_name(named_.size())}}));
  while (structs_.size() < count) add_random_struct();
}

// Most structs start from an earlier one: to extend it, to equal it, or to miss being its subtype narrowly.
void Universe::add_random_struct() {
  std::vector<Variable> fields;
  const std::size_t kinship = structs_.empty() ? 0 : choices_.choose({2, 5, 3});
  if (kinship > 0) {
    const List<Variable> model = choices_.pick(structs_).fields;
    fields.assign(model.begin(), model.end());
  }
  if (kinship == 2 && !fields.empty()) disturb(fields);
  for (std::size_t more = kinship == 0 ? choices_.choose({1, 4, 6, 3, 1}) : choices_.choose({3, 5, 2});
       more > 0; --more)
    fields.push_back({{}, &field_type(), new_field_name(fields)});
  declare(struct_name(structs_.size()), fields);
}

const Type& Universe::add_struct(const std::vector<Variable>& fields) {
  declare(numbered('S', structs_.size()), fields);
  return keep({{}, StructType{structs_.back().name}});
}

void Universe::declare(Symbol name, const std::vector<Variable>& fields) {
  std::size_t total = 1;
  for (const Variable& field : fields) total += bulk(*field.type);
  structs_.push_back({{}, name, arena_.list(fields)});
  bulks_.push_back(total);
}

void Universe::disturb(std::vector<Variable>& fields) {
  Variable& field = choices_.pick(std::span(fields));
  const auto retype = [&](const Type& other) {
    field.type = bulk(other) <= bulkiest_field ? &other : field.type;
  };
  switch (choices_.choose({3, 3, 2, 1, 1})) {
    case 0: return std::swap(field, choices_.pick(std::span(fields)));
    case 1:
      return retype(choices_.chance(1, 2) ? random_supertype(*field.type) : random_subtype(*field.type));
    case 2: return retype(changed(*field.type));
    case 3: field.name = new_field_name(fields); return;
    default: return erase_any(choices_, fields);
  }
}

// What would be too big to write out, or would contain itself, is nullable.
const Type& Universe::field_type() {
  const Type& type = random_type();
  return bulk(type) <= bulkiest_field ? type : nullable(type);
}

Symbol Universe::new_field_name(std::span<const Variable> fields) {
  static const std::array names{Symbol("x"), Symbol("y"), Symbol("z"),  Symbol("next"),
                                Symbol("a"), Symbol("n"), Symbol("f1"), Symbol("g0")};
  const auto is_taken = [&](Symbol name) {
    return std::ranges::find(fields, name, &Variable::name) != fields.end();
  };
  Symbol name = choices_.pick(names);
  for (std::size_t number = fields.size(); is_taken(name); ++number) name = numbered('m', number);
  return name;
}

std::size_t Universe::bulk(const Type& type) const {
  if (const auto* array = as_non_null<ArrayType>(type)) return 1 + 2 * bulk(*array->element);
  if (as_non_null<StructType>(type) == nullptr) return 1;
  const Struct* const declared = struct_of(type);
  return declared != nullptr ? bulks_[static_cast<std::size_t>(declared - structs_.data())] : 1000;
}

const Struct* Universe::struct_of(const Type& type) const {
  const auto* named = as<StructType>(type);
  if (named == nullptr) return nullptr;
  const auto found = std::ranges::find(structs_, named->name, &Struct::name);
  return found != structs_.end() ? &*found : nullptr;
}

bool Universe::subtype(const Type& lower, const Type& upper) const {
  if (lower.form.index() != upper.form.index() || (lower.nullable && !upper.nullable)) return false;
  if (const auto* array = as<ArrayType>(lower))
    return same_type(*array->element, *as<ArrayType>(upper)->element);
  if (const auto* named = as<StructType>(lower)) {
    if (named->name == as<StructType>(upper)->name) return true;
    const Struct* const longer = struct_of(lower);
    const Struct* const shorter = struct_of(upper);
    return longer != nullptr && shorter != nullptr && is_prefix(*shorter, *longer);
  }
  const auto* function = as<FunctionType>(lower);
  if (function == nullptr) return true;
  const FunctionType& other = *as<FunctionType>(upper);
  return subtype(*function->result, *other.result) &&
         std::ranges::equal(function->parameters, other.parameters,
                            [&](const Type* taken, const Type* passed) { return subtype(*passed, *taken); });
}

const Type& Universe::nullable(const Type& reference) {
  const auto* function = as<FunctionType>(reference);
  if (function != nullptr && is_reference(*function->result) && !any_nullable_) return keep(reference);
  return keep(or_null(reference));
}

const Type& Universe::random_type(unsigned depth) {
  switch (choices_.choose({5, 2, 7, 3})) {
    case 0: return int_type;
    case 1: return bool_type;
    case 2: return random_reference(depth);
    default: return nullable(random_reference(depth));
  }
}

const Type& Universe::random_reference(unsigned depth) {
  switch (choices_.choose({2, named_.empty() ? 0U : 7U, depth > 0 ? 4U : 0U, depth > 0 ? 3U : 0U})) {
    case 0: return string_type;
    case 1: return *choices_.pick(named_);
    case 2: return array_of(random_type(choices_.chance(1, 8) ? depth : depth - 1));
    default: return random_function(depth - 1);
  }
}

const Type& Universe::random_result(unsigned depth) {
  return choices_.chance(1, 4) ? void_type : random_type(depth);
}

const Type& Universe::random_function(unsigned depth) {
  ListBuilder<const Type*> parameters(arena_);
  for (std::size_t count = choices_.choose({4, 8, 4, 1}); count > 0; --count)
    parameters.push(&random_type(depth));
  return function_of(parameters.list(), random_result(depth));
}

const Type& Universe::relative(const Type& type, bool below) {
  if (!is_reference(type)) return keep(type);
  const Type* reference = &present(type);
  if (is<StructType>(type)) {
    std::array<const Type*, most_structs + 1> kin{reference};
    std::size_t count = 1;
    for (const Type* other : named_) {
      if (!same_type(*other, *reference) &&
          (below ? subtype(*other, *reference) : subtype(*reference, *other)))
        kin[count++] = other;
    }
    reference = kin[choices_.below(count)];
  } else if (const auto* function = as<FunctionType>(type)) {
    const auto parameters =
        arena_.map(function->parameters, [&](const Type* each) { return &relative(*each, !below); });
    reference = &function_of(parameters, relative(*function->result, below));
  }
  if (type.nullable == below && choices_.chance(below ? 2 : 1, 3))
    return below ? *reference : nullable(*reference);
  return type.nullable ? keep(or_null(*reference)) : *reference;
}

const Type& Universe::wrong_type(const Type& type) {
  for (int tries = 0; tries < 8; ++tries) {
    if (const Type& other = changed(type); !subtype(other, type)) return other;
  }
  return is<IntType>(type) ? bool_type : int_type;
}

const Type& Universe::changed(const Type& type) {
  const auto* array = as<ArrayType>(type);
  const auto* function = as<FunctionType>(type);
  const bool reference = is_reference(type);
  const auto as_nullable = [&](const Type& other) -> const Type& {
    return type.nullable ? nullable(other) : other;
  };
  switch (choices_.choose({reference ? 1U : 6U, 1, reference ? 3U : 0U, reference ? 3U : 0U,
                           is<StructType>(type) ? 8U : 0U, array != nullptr ? 8U : 0U,
                           function != nullptr ? 12U : 0U})) {
    case 0: return random_type(1);
    case 1: return array != nullptr ? *array->element : array_of(type);
    case 2: return type.nullable ? present(type) : nullable(type);
    case 3: return choices_.chance(1, 2) ? random_subtype(type) : random_supertype(type);
    case 4: return as_nullable(*choices_.pick(named_));
    case 5:
      return as_nullable(
          array_of(choices_.chance(1, 2) ? random_subtype(*array->element) : changed(*array->element)));
    default: return as_nullable(changed_function(*function));
  }
}

const Type& Universe::changed_function(const FunctionType& function) {
  std::vector<const Type*> parameters(function.parameters.begin(), function.parameters.end());
  const Type* result = function.result;
  const unsigned any = parameters.empty() ? 0 : 1;
  switch (choices_.choose({2, 2, 1, 1, 4 * any, 2 * any, any})) {
    case 0: result = is<VoidType>(*result) ? &random_type(0) : &changed(*result); break;
    case 1: result = &random_supertype(*result); break;
    case 2: result = &void_type; break;
    case 3: insert_anywhere(choices_, parameters, &random_type(0)); break;
    case 4: {
      const Type*& parameter = choices_.pick(std::span(parameters));
      parameter = &random_subtype(*parameter);
      break;
    }
    case 5: {
      const Type*& parameter = choices_.pick(std::span(parameters));
      parameter = &changed(*parameter);
      break;
    }
    default: erase_any(choices_, parameters);
  }
  return function_of(arena_.list(parameters), *result);
}

Symbol Universe::undeclared_name() {
  return struct_name(choices_.chance(1, 2) ? named_.size() : most_structs);
}

const Type& Universe::haunted() {
  const std::size_t place = choices_.choose({6, 2, 1, 1});
  if (place == 0) return keep({{}, StructType{undeclared_name()}});
  const Type& inner = choices_.chance(1, 3) ? haunted() : keep({{}, StructType{undeclared_name()}});
  const Type& part = choices_.chance(1, 3) ? nullable(inner) : inner;
  if (place == 1) return array_of(part);
  std::vector<const Type*> parameters;
  for (std::size_t count = choices_.below(3); count > 0; --count) parameters.push_back(&random_type(0));
  if (place == 2) insert_anywhere(choices_, parameters, &part);
  return function_of(arena_.list(parameters), place == 2 ? random_result(0) : part);
}

}  // namespace soundcheck::oat2
