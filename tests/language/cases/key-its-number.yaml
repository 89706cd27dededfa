- id: crate
  only: to_stock
  depot: {crate: {name: $name, its number: $number}}
  stock: {Item: {Name: $name, Serial: $number}}
