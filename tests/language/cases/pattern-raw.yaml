- {quantities: tonnes, stock: {Tonnes: 1000}}
- id: crate
  only: to_stock
  depot: {cold_crate: {name: $name, mass: $mass}}
  stock: {Item: {Name: $name, Mass: $mass, Facts: [{raw: {Tonnes: $mass}}]}}
