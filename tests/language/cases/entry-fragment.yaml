- fragment: label(text)
  is: {Label: {Tag: {Text: <text>}}}
- id: crate
  only: to_stock
  depot: {crate: {name: $name}}
  stock: {Item: {Name: crate, label(): $name}}
