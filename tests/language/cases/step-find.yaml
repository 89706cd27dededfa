- {table: codes, rows: [[1, nails], [2, fish]]}
- id: crate
  only: to_stock
  depot: {crate: {name: $name}}
  to_stock:
    find $code: $name as codes
  stock: {Item: {Name: $name, Serial: $code}}
