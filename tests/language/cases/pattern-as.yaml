- {id: shelf-name, form: name, value: $name, depot: {shelf: {name: $name}}, stock: {Tag: {Text: $name}}}
- id: shelf
  depot: {shelf: {name: $name, above: $below as name}}
  stock: {Item: {Name: $name, Label: {as name: $below}}}
