- global: total
  from_depot:
    every $mass in $masses among crate: {mass: $mass}
  from_stock: {masses: [0]}
  value: = masses | sum
- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass}}
  stock: {Item: {Name: $name, Serial: = (100 * mass / total) | round | int}}
