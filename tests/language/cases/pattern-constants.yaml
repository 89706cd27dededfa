- id: rope
  only: to_stock
  depot: {crate: {name: " ROPE ", mass: 40, condition: open, place: {shelf: {above: null}}}}
  stock: {Item: {Name: cord, Mass: 1.5, Quality: USED, Serial: null}}
