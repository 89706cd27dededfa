- id: crate
  only: to_stock
  depot: {crate: {name: $name, no via sticker.target: {words: wet}}}
  stock: {Item: {Name: $name}}
