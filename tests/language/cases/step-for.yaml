- id: crate
  only: to_stock
  depot: {crate: {name: $name, condition: sealed, sizes: $sizes}}
  to_stock:
    large for size in sizes: size * 10 if size > 1 else none
    words for n, size in sizes: n ~ ' is ' ~ size
  stock: {Item: {Name: $name, Facts: [{each $x in $large: {Tonnes: $x}}, {each $word in $words: {Word: $word}}]}}
