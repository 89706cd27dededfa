- id: shelf
  depot: {shelf: {name: $name}
  stock: {Bay: {Name: $name}}
