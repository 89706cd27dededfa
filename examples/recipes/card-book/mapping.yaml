format: 1
doc: Recipe cards and a cookbook, both ways.
sides: [card, book]
labels: [title, Name]
pairs:
  - {schemas: [card, book], layers: [rules]}
