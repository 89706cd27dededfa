- id: shelf
  only: to_stock
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: = name | upper}}
- id: crate
  only: to_stock
  depot: {crate: {place: $place}}
  stock: {Item: {Name: Name of $place}}
