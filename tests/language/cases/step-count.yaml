- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass}}
  to_stock: {count: crates, count if mass > 100: heavy crates}
  stock: {Item: {Name: $name}}
