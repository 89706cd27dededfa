- id: shelf
  schemas: [stock]
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
- id: crate
  schemas: [ifc4]
  depot: {crate: {name: $name}}
  stock: {Item: {Name: $name}}
