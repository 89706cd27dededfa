- id: shelf
  assumes: A shelf is a whole bay.
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
