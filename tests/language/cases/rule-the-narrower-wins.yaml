- id: crate
  only: to_stock
  depot: {crate: {name: $name}}
  stock: {Item: {Name: $name}}
- id: sealed-crate
  only: to_stock
  depot: {crate: {name: $name, condition: sealed}}
  stock: {Item: {Name: $name, Quality: GOOD}}
