- id: crate
  only: to_stock
  depot: {crate: {name: $name, sizes: {each $size in $sizes: $size}}}
  when: sizes
  stock: {Item: {Name: $name, Facts: {each $size in $sizes: {Tonnes: $size}}}}
