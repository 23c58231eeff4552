#pragma once

#include "syntax/minisail/tree.hpp"

namespace soundcheck::minisail {

inline bool is_value(const Expr& expr) { return is<Quoted>(expr) || is<Literal>(expr); }

/// The e of `expr` = F[e], where F is one layer of an evaluation context and e is no value. Null if there is
/// none.
const Expr* evaluated_part(const Expr& expr);
/// F[replacement], where `expr` is F[part].
const Expr* with_part(Arena& arena, const Expr& expr, const Expr* part, const Expr* replacement);

/// The e of `expr` = E[e], for the largest E.
struct Focus {
  const Expr* redex;
  bool under_try;
};
Focus focus_of(const Expr& expr);
/// E[replacement].
const Expr* with_focus(Arena& arena, const Expr& expr, const Expr* replacement);

}  // namespace soundcheck::minisail
