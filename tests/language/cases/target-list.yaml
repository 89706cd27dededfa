- id: shelf
  only: to_stock
  depot: {shelf: {name: $name}}
  stock: [{Tag: {Text: $name}}, {Bay: {Name: $name}}]
- id: crate
  only: to_stock
  depot: {cold_crate: {name: $name, place: $place}}
  stock: {Item: {Name: $name, Label: $place, via Holding.Held: {Holder: $place}}}
