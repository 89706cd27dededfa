# The crates stay unmapped, though their names are written.
- id: sticker
  only: to_stock
  depot: {sticker: {words: $words, target: {peek: {crate: {name: $name}}}}}
  stock: {Tag: {Text: = words ~ ' ' ~ name}}
