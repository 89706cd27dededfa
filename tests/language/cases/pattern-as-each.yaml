- {id: weighed, form: weighed, value: $mass, stock: {Item: {Name: part, Mass: $mass}}}
- id: crate
  depot: {crate: {name: $name, sizes: $sizes, mass: = 1, condition: sealed, place: {write: {shelf: {name: any}}}}}
  stock: {Holding: {Holder: {Bay: {Name: $name}}, Held: $sizes as each weighed}}
