#include "syntax/records/variables.hpp"

#include <type_traits>
#include <utility>

#include "syntax/reflection.hpp"

namespace soundcheck::records {
namespace {

class Collector {
 public:
  template <class Part>
  void visit(const Part& part) {
    if constexpr (std::is_same_v<Part, Variable> || std::is_same_v<Part, Assign>) note(part.name);
    reflection::for_each_part(part, [&](const auto& inner) { visit(inner); });
  }

  void visit(const Term& term) { visit(term.form); }

  void visit(const Function& function) {
    const auto body = parameters_.block();
    parameters_.bind(function.parameter, {});
    visit(function.body);
  }

  void visit(const Closed& closed) {
    for (const Symbol name : closed.variables()) add(name);
  }

  NameSet take() { return std::move(found_); }

 private:
  void note(Symbol name) {
    if (parameters_.size() > 0 && !parameters_.contains(name)) add(name);
  }

  void add(Symbol name) {
    if (!found_.contains(name)) found_.bind(name, {});
  }

  NameSet parameters_;
  NameSet found_;
};

}  // namespace

NameSet variables_of_functions(const Block& list) {
  Collector collector;
  collector.visit(list);
  return collector.take();
}

}  // namespace soundcheck::records
