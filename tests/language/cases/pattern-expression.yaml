- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name, Height: = name | length}}
