# show: unread
- id: shelf
  depot: {shelf: {name: $name, read: {above: null}}}
  stock: {Bay: {Name: $name, write: {Height: 1}}}
