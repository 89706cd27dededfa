- id: shelf
  depot: {shelf: {name: {read: high, write: returned}}}
  stock: {Bay: {Name: {write: gone}, Height: {read: null}}}
