- id: crate
  only: to_stock
  depot: {crate: {name: $name, sizes: $sizes}}
  to_stock: {number: sizes | length, when: number > 0}
  stock: {Item: {Name: $name, Serial: $number}}
