- id: any-crate
  priority: 1
  only: to_stock
  depot: {crate: {name: $name}}
  stock: {Item: {Name: $name}}
- id: cold-crate
  only: to_stock
  depot: {cold_crate: {name: $name}}
  stock: {ChilledItem: {Name: $name}}
