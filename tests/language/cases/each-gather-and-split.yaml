- id: stickers
  only: to_stock
  depot: {sticker: {words: $words, target: {crate: {name: $name}}}}
  to_stock:
    gather $name in $names by: words
  stock: {Item: {Name: $words, Facts: {each $name in $names: {Word: $name}}}}
- id: sizes
  only: to_stock
  depot: {crate: {name: $name, sizes: $sizes}}
  to_stock:
    split $size: sizes
  stock: {Bay: {Name: $name, Height: $size}}
