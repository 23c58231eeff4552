# An exception that nothing catches ends the run. Each configuration is typed under a store typing that describes its store.
format: 1
ott: references.ott
step: step
errors: raise v
store: store
