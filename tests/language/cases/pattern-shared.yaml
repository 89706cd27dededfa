- id: sticker
  only: to_stock
  depot: {sticker: {words: $words, target: {crate: {name: $name}}}}
  stock: {Item: {Name: $name, Label: {shared: {Tag: {Text: $words}}}}}
