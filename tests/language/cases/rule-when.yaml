- id: crate
  only: to_stock
  when: [mass > 100, mass < 300]
  depot: {crate: {name: $name, mass: $mass}}
  stock: {Item: {Name: $name}}
