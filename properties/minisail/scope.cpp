// Names, and what is known of the variables in scope.
#include <algorithm>
#include <string>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

Symbol Builder::global_name(char initial) {
  return global_names_.emplace_back(initial + std::to_string(global_names_.size() + 1));
}

// Each definition counts from 1, so that the same names turn up in several.
Symbol Builder::local_name(char initial) { return Symbol(initial + std::to_string(++frame_.names)); }

Symbol Builder::binder_name(Access hidden) {
  if (!choices_.chance(1, 5)) return local_name('x');
  const std::vector<Binding> variables = visible(hidden);
  return variables.empty() ? local_name('x') : recent(variables).name;
}

Symbol Builder::upcoming(Symbol name) { return frame_.upcoming.emplace_back(name); }

void Builder::arrived(Symbol name) { std::erase(frame_.upcoming, name); }

Builder::Binding Builder::bind(Symbol name, const Goal* type, const Value* value, Access access) {
  arrived(name);
  const Value* const proved = sole_value(type);
  values_.push_back(proved ? proved : value);
  return frame_.locals.emplace_back(Binding{name, use(name), type, access, values_.size() - 1});
}

void Builder::relearn(Binding variable, const Goal* type) {
  variable.type = type;
  variable.repeated = true;
  frame_.locals.push_back(variable);
}

void Builder::leave(std::size_t size, Source source) {
  for (std::size_t i = size; i < frame_.locals.size(); ++i) {
    if (!frame_.locals[i].repeated) stale_.push_back({frame_.locals[i].name, source});
  }
  frame_.locals.resize(size);
}

std::vector<Builder::Binding> Builder::visible(Access least, Access most) const {
  std::vector<Binding> found;
  found.reserve(frame_.locals.size() + globals_.size());
  for (const std::vector<Binding>* scope : {&frame_.locals, &globals_}) {
    for (std::size_t i = scope->size(); i-- > 0;) {
      const Binding& variable = (*scope)[i];
      const auto hides = [&](const Binding& later) { return later.name == variable.name; };
      if (std::none_of(found.begin(), found.end(), hides)) found.push_back(variable);
    }
  }
  std::erase_if(found, [&](const Binding& one) { return one.access < least || one.access > most; });
  return found;
}

const Builder::Binding& Builder::recent(const std::vector<Binding>& variables) {
  return choices_.chance(1, 2) ? choices_.pick(variables) : variables.front();
}

Builder::Built Builder::read(const Binding& variable) {
  const Value* const value = values_[variable.slot];
  if (variable.access != Access::anchor)
    return {variable.use, value, variable.type, variable.access >= Access::writable};
  Goal same = *equal_to({variable.use, value, variable.type, !variable.global || variable.repeated});
  same.set = variable.type->set;
  return {variable.use, value, keep(same)};
}

}  // namespace soundcheck::minisail
