- id: crate
  only: to_stock
  depot: {crate: {name: $name}}
  stock: {Item: {Name: $name}}
- id: sticker
  only: to_stock
  depot: {sticker: {words: $words, target: $crate}}
  to_stock:
    make $item: $crate
    add to $item: {via Holding.Held: {Holder: {shared: {Bay: {Name: $words}}}}}
  stock: $crate
