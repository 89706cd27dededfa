- id: sticker
  only: to_stock
  depot: {sticker: {words: $words, target: {cold_crate: {place: {any: {its entity: $class}}}}}}
  stock: {Item: {Name: $words, Label: {Tag: {Text: $class}}}}
