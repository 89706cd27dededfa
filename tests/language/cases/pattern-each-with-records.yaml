- id: shelf
  only: to_stock
  depot: {shelf: {name: $name, each $good $mass in $goods via crate.place: {name: $good, mass: $mass}}}
  stock:
    Holding:
      Holder: {Bay: {Name: $name}}
      Held: {each $good $mass in $goods: {Item: {Name: $good, Mass: $mass}}}
