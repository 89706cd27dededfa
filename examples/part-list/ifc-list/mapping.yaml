format: 1
doc: A list of an IFC model's beams. Units, placements and shapes are read by the built-in rules.
sides: [ifc, list]
one_way: true
labels: [Name]
pairs:
  - {schemas: [ifc4, list], layers: ["cis2-ifc:common/*", "cis2-ifc:ifc4", rules]}
