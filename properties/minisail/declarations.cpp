// Records, unions and the default order, which are declared when they are first needed.
#include <algorithm>
#include <string>

#include "properties/minisail/builder.hpp"
#include "syntax/reflection.hpp"

namespace soundcheck::minisail {
namespace {

template <class T>
List<T> appended(Arena& arena, List<T> items, const T& last) {
  std::vector<T> all(items.begin(), items.end());
  all.push_back(last);
  return arena.list(all);
}

/// Whether the tree has an instance of the union that leaves out some of its constructors.
template <class T>
bool lists_too_few(const T& tree, const Declared& declared) {
  bool found = false;
  if constexpr (std::is_same_v<T, UnionType>)
    found = tree.name == declared.name && tree.variants.size() < declared.written.size();
  reflection::for_each_part(tree, [&](const auto& part) { found = found || lists_too_few(part, declared); });
  return found;
}

}  // namespace

const Declared* Builder::declare(const Declared& described) {
  auto* const declared = new (arena().allocate<Declared>(1)) Declared(described);
  if (!described.record) {
    emit_union(*declared);
    return unions_.emplace_back(declared);
  }
  declared->record = keep({Kind::record, declared->members, declared});
  emit(TypeDef{declared->name, {}, {}, make<Type>(RecordType{declared->written})});
  return records_.emplace_back(declared);
}

const Goal* Builder::twin(const Goal* goal) {
  Declared other = *goal->declared;
  other.name = global_name('t');
  other.written = arena().map(other.written, [&](const Labelled& member) {
    return Labelled{global_name(other.record ? 'm' : 'C'), member.type};
  });
  const Declared* const declared = declare(other);
  return other.record ? declared->record : keep({Kind::variant, goal->parts, declared});
}

const Declared* Builder::declare_record(unsigned depth, bool unrefined, const Goal* field) {
  const Override frame(frame_, {.declaring = true});
  const bool refined = !unrefined && choices_.chance(1, 3);
  std::vector<const Goal*> members(count(1));
  for (const Goal*& member : members) {
    member = base_goal(depth, unrefined);
    if (refined) member = narrower(member);
  }
  if (field) members[choices_.below(members.size())] = field;
  const auto written =
      arena().map(members, [&](const Goal* member) { return Labelled{global_name('m'), type(member)}; });
  return declare({global_name('t'), {}, 0, written, arena().list(members), simple(Kind::unit)});
}

const Declared* Builder::declare_union(Symbol name, std::size_t variables, unsigned depth) {
  const Override frame(frame_, {.declaring = true});
  Declared made{name, type_variables(variables)};
  for (const Symbol variable : made.variables)
    frame_.witnesses.push_back({nullptr, unit_value(), variable_goal(variable), true});
  if (name.text() != "exception") made.parameters = choices_.choose({20, 2, 1, 1});
  std::vector<const Goal*> members(count(1));
  for (const Goal*& member : members)
    member = choices_.chance(3, 4) ? narrower(base_goal(depth)) : simple(Kind::unit);
  // Few variables go unused.
  for (const Anchor& witness : frame_.witnesses) {
    const auto shows = [&](const Goal* member) {
      return member->anywhere([&](const Goal& part) { return part.variable == witness.type->variable; });
    };
    if (std::none_of(members.begin(), members.end(), shows) && choices_.chance(5, 6))
      members.push_back(witness.type);
  }
  made.members = arena().list(members);
  made.written =
      arena().map(members, [&](const Goal* member) { return Labelled{global_name('C'), type(member)}; });
  return declare(made);
}

void Builder::emit_union(const Declared& declared) {
  ListBuilder<Refined> parameters(arena());
  while (parameters.size() < declared.parameters)
    parameters.push(parameter(Symbol('n' + std::to_string(parameters.size() + 1)), integer_in({1})));
  const bool scattered = choices_.chance(2, 5);
  const TypeDef defined{declared.name, declared.variables, parameters.list(),
                        make<Type>(UnionType{{}, scattered ? List<Labelled>() : declared.written})};
  if (!scattered) return emit(defined);
  emit(ScatteredUnion{defined});
  for (const Labelled& variant : declared.written) emit(UnionClause{declared.name, variant});
  choices_.chance(1, 2) ? emit(End{declared.name}) : open_unions_.push_back(arena().make<Declared>(declared));
}

// A scattered union may gain constructors after everything that uses it.
void Builder::grow_unions() {
  const Override frame(frame_, {.declaring = true});
  for (const Declared* declared : open_unions_) {
    for (std::size_t more = choices_.below(3); more > 0; --more) {
      const Goal* member = nullptr;
      const Type* payload = nullptr;
      if (!declared->variables.empty() && choices_.chance(1, 2)) {
        member = variable_goal(choices_.pick(declared->variables));
        payload = structure(member);
      } else {
        const std::size_t model = choices_.below(declared->members.size());
        member = declared->members[model];
        payload = restated(*declared, model);
      }
      const Labelled variant{global_name('C'), payload};
      emit(UnionClause{declared->name, variant});
      Declared grown = so_far(*declared);
      grown.written = appended(arena(), grown.written, variant);
      grown.members = appended(arena(), grown.members, member);
      grown_unions_.push_back(arena().make<Declared>(grown));
    }
    if (choices_.chance(1, 2)) emit(End{declared->name});
  }
}

const Declared& Builder::so_far(const Declared& declared) const {
  const auto latest = std::find_if(grown_unions_.rbegin(), grown_unions_.rend(),
                                   [&](const Declared* grown) { return grown->name == declared.name; });
  return latest == grown_unions_.rend() ? declared : **latest;
}

bool Builder::outgrown(const Type& written) const {
  return std::any_of(grown_unions_.begin(), grown_unions_.end(),
                     [&](const Declared* grown) { return lists_too_few(written, *grown); });
}

const Type* Builder::restated(const Declared& declared, std::size_t member) {
  const Type* const written = declared.written[member].type;
  if (!outgrown(*written)) return written;
  const Override frame(frame_, {.declaring = true});
  return type(declared.members[member]);
}

// All definitions draw on the same few names, in any order.
List<Symbol> Builder::type_variables(std::size_t count) {
  const auto name = [](std::size_t i) {
    constexpr std::size_t letters = 26;
    return Symbol(std::string{'\'', static_cast<char>('a' + i % letters)} +
                  (i < letters ? "" : std::to_string(i)));
  };
  if (count == 0) return {};
  const std::vector<std::size_t> order = shuffled(std::max<std::size_t>(count, 2));
  return arena().map(order, name).take(count);
}

const Goal* Builder::exception() {
  if (!exception_) {
    const Symbol name = global_names_.emplace_back("exception");
    exception_ = keep({Kind::variant, {}, declare_union(name, 0, 1)});
  }
  return exception_;
}

void Builder::need_order() {
  if (!std::exchange(order_declared_, true)) emit(DefaultOrder{order_});
}

Order Builder::written_order(Order order) {
  if (order_ == Order::dec) need_order();
  return order == order_ && choices_.chance(1, 2) ? Order::by_default : order;
}

}  // namespace soundcheck::minisail
