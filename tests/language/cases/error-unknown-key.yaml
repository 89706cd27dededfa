- id: shelf
  on_demnad: true
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
