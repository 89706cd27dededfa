- id: crate
  only: to_stock
  depot: {crate: {name: $name, sizes: {including: [2, {each $size in $others: $size}]}}}
  stock: {Item: {Name: $name, Facts: {including: [{Word: has a 2}, {each $size in $others: {Tonnes: $size}}]}}}
