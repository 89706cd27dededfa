- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass}}
  to_stock: {stop if mass > 300: the floor gives way}
  stock: {Item: {Name: $name}}
