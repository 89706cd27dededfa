- quantities: masses
  stock: {Tonnes: 1000}
- table: grade
  columns: [depot, stock]
  rows: [[sealed, GOOD], [open, USED]]
  otherwise: [open, USED]
- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass, condition: $state}}
  stock: {Item: {Name: $name, Mass: $mass, Quality: $state as grade, Facts: [{Tonnes: $mass}]}}
