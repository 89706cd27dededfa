# show: unread
- id: shelf
  depot: {shelf: {name: $name, above: _}}
  stock: {Bay: {Name: $name, Height: _}}
