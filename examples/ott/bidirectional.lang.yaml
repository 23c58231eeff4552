# Either judgement could type a program, and either subgrammar could be the values.
format: 1
ott: bidirectional.ott
typing: synthesis
value: v
deterministic: true
