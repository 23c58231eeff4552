# The term error ends a run, and is no part of a program. As in Redex's benchmark, no term may step in two ways.
format: 1
ott: poly-stlc.ott
errors: error
never-generate: M_error
deterministic: true
