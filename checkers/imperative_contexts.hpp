#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "syntax/symbol.hpp"

namespace soundcheck::imperative {

/// The locals under which a phrase was checked, innermost first.
template <class Type>
struct Context {
  Symbol name;
  const Type* type;
  const Context* outer;
};

/// Compares a machine's locals with the contexts that the checker recorded. Each local is compared once while
/// it lives.
template <class Type>
class KnownContexts {
 public:
  /// The machine has `count` locals, of which the first `unchanged` are as they were.
  void update(std::size_t unchanged, std::size_t count) {
    known_.resize(std::min(known_.size(), unchanged));
    known_.resize(count);
  }

  /// Whether the locals in the range are exactly the context. `agrees(index, context)` compares one local
  /// with a context's innermost.
  template <class Agrees>
  bool match(const Context<Type>* context, std::size_t first_local, std::size_t end_local,
             const Agrees& agrees) {
    std::size_t end = end_local;
    const Context<Type>* rest = context;
    for (; rest != nullptr && end > first_local && known_[end - 1] != rest; rest = rest->outer, --end) {
      if (!agrees(end - 1, *rest)) return false;
    }
    if ((rest == nullptr) != (end == first_local)) return false;
    for (; end_local > end; context = context->outer) known_[--end_local] = context;
    return true;
  }

 private:
  /// For each local, a context that is known to equal its call's locals up to there; or null.
  std::vector<const Context<Type>*> known_;
};

}  // namespace soundcheck::imperative
