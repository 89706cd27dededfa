- id: height
  form: height
  depot: {shelf: {above: $below as height}}
  value: = (below or 0) + 1
- id: tag
  form: tag
  shared: true
  value: $text
  stock: {Tag: {Text: $text}}
- id: crate
  only: to_stock
  depot: {crate: {name: $name, place: $height as height}}
  stock: {Item: {Name: $name, Label: {as tag: "= 'level ' ~ height"}}}
