- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass, sizes: $sizes}}
  to_stock:
    note if mass < 100: it weighs only {{ mass }}
    note for size in sizes: the size {{ size }} is taken as outer
    warn if mass > 300: it is too heavy for a shelf
  stock: {Item: {Name: $name}}
