- id: attribute
  depot: {shelf: {nmae: $name}}
  stock: {Bay: {Name: $name}}
- id: entity
  depot: {stiker: {}}
  stock: {Tag: {Text: x}}
- id: variable
  depot: {crate: {name: $name}}
  stock: {Item: {Name: $naem}}
- id: item
  depot: {cold_crate: {condition: seeled}}
  stock: {Item: {Name: x}}
- id: hook
  depot: {sticker: {words: $words}}
  stock: {Tag: {Text: = sqr(words)}}
