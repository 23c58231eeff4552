// Integers, reals, booleans and strings are SMT-LIB's own. A bit is a bit-vector of width 1, and a vector is
// a sequence. Tuples, records, unions, lists and unit are datatypes. A type with no structure is Int: any
// refutation in another sort can be copied into an infinite one.
#include "checkers/minisail/sorts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/minisail/limits.hpp"

namespace soundcheck::minisail {

using Form = Base::Form;

constexpr Bound unfolded_parts{std::size_t{1} << 17U,
                               "the limit on the size of a type with all its constructors (2^17 parts)"};

std::string symbol(std::string_view name) {
  std::string text(name);
  std::replace(text.begin(), text.end(), '\'', '^');
  return text;
}

const Sorts::Sort& Sorts::sort(const Base* base) {
  base = widened(base);
  if (const auto known = sorts_.find(base); known != sorts_.end()) {
    vector_sorts_ += known->second.has_vectors ? 1 : 0;
    return known->second;
  }
  nesting_depth.enforce(++depth_);
  Allowance::spend(8);
  const std::size_t before = vector_sorts_;
  vector_sorts_ += base->form == Form::vector ? 1 : 0;
  Sort made = new_sort(*base);
  made.has_vectors = vector_sorts_ > before;
  type_parts.enforce(made.parts);
  unfolded_parts.enforce(made.unfolded);
  --depth_;
  return sorts_.emplace(base, std::move(made)).first->second;
}

// In a list of constructors, % stands for the suffix.
Sorts::Sort Sorts::new_sort(const Base& base) {
  std::string fields;
  std::size_t parts = 0;
  std::size_t unfolded = 0;
  const bool is_union = base.form == Form::data && !base.data->is_record;
  const auto part = [&](const Base* held) -> const std::string& {
    Allowance::spend(4);
    const Sort& found = sort(held);
    parts = is_union ? std::max(parts, found.parts) : parts + found.parts;
    unfolded += found.unfolded;
    return found.name;
  };
  const auto whole = [&](Sort made) {
    made.parts += parts;
    made.unfolded += unfolded;
    return made;
  };
  switch (base.form) {
    case Form::primitive: return primitive_sort(base.kind);
    case Form::vector: {
      if (lengths_only_) return datatype("Vector", "(vector% (length% Int))");
      const std::string& element = part(base.parts[1]);
      if (element != "String" && !element.starts_with("(Seq "))
        return whole({fmt::format("(Seq {})", element)});
      // Z3 4.8.12 proves false claims about a sequence whose elements are bare sequences, and gives up on
      // most others.
      const Sort box = datatype("Box", fmt::format("(box% (content% {}))", element));
      return whole({fmt::format("(Seq {})", box.name), box.suffix});
    }
    case Form::list:
      return whole(
          datatype("List", fmt::format("(nil%) (cons% (head% {}) (tail% List%))", part(base.parts[0]))));
    case Form::tuple:
      for (std::size_t i = 0; i < base.parts.size(); ++i)
        fields += fmt::format(" (part{}% {})", i + 1, part(base.parts[i]));
      return whole(datatype("Tuple", fmt::format("(tuple%{})", fields)));
    case Form::data: break;
    default: return {"Int"};
  }
  const Data& data = *base.data;
  for (const Data::Member& member : data.members) {
    const std::string label = symbol(member.label.text());
    const std::string& held = part(member_base(base, member));
    fields += is_union ? fmt::format("({0}.of% ({0}.payload% {1}))", label, held)
                       : fmt::format(" ({}.field% {})", label, held);
  }
  if (is_union && (data.open || data.members.empty())) fields += "(later% (later.index% Int))";
  return whole(
      datatype(symbol(data.name.text()) + ".type", is_union ? fields : fmt::format("(record%{})", fields)));
}

Sorts::Sort Sorts::primitive_sort(Kind kind) {
  switch (kind) {
    case Kind::unit: return datatype("Unit", "(unit%)");
    case Kind::undefined: return datatype("Undef", "(undefined%)");
    case Kind::bit: return {"(_ BitVec 1)"};
    case Kind::boolean: return {"Bool"};
    case Kind::real: return {"Real"};
    case Kind::string: return {"String"};
    default: return {"Int"};
  }
}

Sorts::Sort Sorts::datatype(const std::string& name, const std::string& constructors) {
  const std::string declaration = fmt::format("(declare-datatypes (({}% 0)) (({})))\n", name, constructors);
  const auto [entry, added] = suffixes_.try_emplace(declaration);
  if (added) {
    entry->second = fmt::format(
        "!{:x}", names_ == Names::readable ? suffixes_.size() : std::hash<std::string>()(declaration));
    for (const char c : declaration) c == '%' ? declarations_ += entry->second : declarations_ += c;
  }
  return {name + entry->second, entry->second};
}

const Base* Sorts::member_base(const Base& owner, const Data::Member& member) {
  if (owner.parts.empty()) return member.type.base;
  std::size_t next = 0;
  const auto argument = [&](Symbol variable) { return TypeArgument{variable, owner.parts[next++]}; };
  return Unifier(arena_).substitute(member.type.base, arena_.map(owner.data->variables, argument));
}

std::string Sorts::member(std::string_view name, const Base* owner) {
  return std::string(name) + sort(owner).suffix;
}
std::string Sorts::member(Symbol label, std::string_view role, const Base* owner) {
  return member(symbol(label.text()).append(role), owner);
}

}  // namespace soundcheck::minisail
