- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name, Height: 1, Serial: 9}}
  to_stock: {name: name | upper}
- amends: shelf
  stock: {Bay: {Height: 2, Serial: _}}
  to_stock: {name: previous ~ '!'}
