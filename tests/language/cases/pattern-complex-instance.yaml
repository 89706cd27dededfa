- id: crate
  depot:
    crate: {name: $name, mass: $mass, condition: = 'OPEN', sizes: {write: []}, place: {write: the shelf}}
    maybe cold_crate: {degrees: $degrees}
  stock: {Item: {Name: $name, Mass: $mass, Serial: $degrees}}
- {id: shelf, form: shelf, depot: {shelf: {name: any}}}
