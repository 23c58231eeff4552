# What the Ott files do not say. The typing, the step and the values are guessed.
format: 1
ott: [counters.ott, counters-update.ott]

# Every program is typed in this context, and starts from this store.
start:
  G: "empty, total : int, fuel : int"
  s: "empty, total |-> 0, fuel |-> 3"

# No configuration may step in two ways.
deterministic: true
