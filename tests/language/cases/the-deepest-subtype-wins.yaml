- id: crate
  only: to_stock
  depot: {crate: {name: $name}}
  stock: {Item: {Name: $name}}
- id: open-crate
  extends: crate
  depot: {crate: {condition: open}}
  stock: {Item: {Quality: USED}}
- id: cold-crate
  extends: crate
  depot: {cold_crate: {}}
  stock: {ChilledItem: {}}
