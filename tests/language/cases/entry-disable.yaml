- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
- id: crate
  only: to_stock
  depot: {crate: {name: $name}}
  stock: {Item: {Name: $name}}
- disable: shelf
