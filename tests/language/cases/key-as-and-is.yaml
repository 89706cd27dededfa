- {id: name, form: name, only: from_depot, value: $name, depot: {thing: {name: $name}}}
- {id: size, form: size, only: from_depot, value: $size, depot: {crate: {sizes: {including: [$size]}}}}
- id: crate
  only: to_stock
  depot: {crate: {as name: $name, is size: $size}}
  stock: {Item: {Name: $name, Mass: $size}}
