- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Item: {Name: shelf, Facts: [{Word: $name}, {Tonnes: 1.5}]}}
