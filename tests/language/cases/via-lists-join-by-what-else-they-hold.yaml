- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
- id: crate
  depot: {crate: {name: $name, place: $place, mass: = 0, condition: = 'open'}}
  stock: {Item: {Name: $name, via Holding.Held: {Holder: $place}}}
