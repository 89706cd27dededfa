- id: crate
  only: to_stock
  depot: {crate: {name: $name, this: $crate}}
  stock: {Item: {Name: $name, Label: $crate as label}}
- id: crate-label
  role: label
  only: to_stock
  depot: {crate: {condition: $state}}
  stock: {Tag: {Text: $state}}
