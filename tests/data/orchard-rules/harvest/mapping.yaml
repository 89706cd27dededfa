format: 1
doc: What grows in an orchard, as a market offers it.
sides: [orchard, market]
labels: [name, title]
pairs:
  - {schemas: [orchard, market], layers: [common]}
