# The judgement cells could be taken for the step, or for the typing of a store.
format: 1
ott: let-polymorphism.ott
step: step
store: store
