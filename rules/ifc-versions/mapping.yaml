format: 1
doc: One version of IFC and its neighbour, both ways. What no rule mentions keeps its name and meaning.
sides: [old, new]
labels: [Name]
identified_by: mark-and-guid
unstated: [NOTDEFINED]
keep_numbers: ids == 'source'
same_name: true
pairs:
  - {schemas: [ifc2x, ifc2x2], layers: [common, faceting, ifc2x-ifc2x2]}
  - {schemas: [ifc2x2, ifc2x3], layers: [common, faceting, ifc2x2-ifc2x3]}
  - {schemas: [ifc2x3, ifc4], layers: [common, faceting, door-types, ifc2x3-ifc4]}
  - {schemas: [ifc4, ifc4x3], layers: [common, door-types, linear-placements, ifc4-ifc4x3]}
  - {schemas: [ifc4, ifc4x1], layers: [common, linear-placements, ifc4-ifc4x1]}
  - {schemas: [ifc4x1, ifc4x3], layers: [common, door-types, linear-placements, ifc4-ifc4x3, ifc4x1-ifc4x3]}
