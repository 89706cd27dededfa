- id: shelf
  on_demand: true
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
- id: cold
  only: to_stock
  depot: {cold_crate: {name: $name, place: $place}}
  stock: {Item: {Name: $name, via Holding.Held: {Holder: $place}}}
