- id: two-sizes
  only: to_stock
  depot: {crate: {name: $name, sizes: [$width, $depth]}}
  to_stock: {nothing: none, words: [a, b]}
  stock: {Item: {Name: $name, Facts: [{Tonnes: $depth}, $nothing, {each $word in $words: {Word: $word}}, {Tonnes: $width}]}}
