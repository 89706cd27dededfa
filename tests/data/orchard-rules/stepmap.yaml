# A mapping that uses much of the rule language and loads in no time, for tests of the commands and for fuzzing.
format: 1
schemas:
  orchard: {file: ../orchard.exp}
  market: {file: market.exp}
