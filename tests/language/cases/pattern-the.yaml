- {id: brand, form: brand, stock: {Tag: {Text: ACME}}}
- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Item: {Name: $name, Label: the brand}}
