- fields: Load
  form: load
  are: {name: text, mass: number}
- {id: load, form: load, only: from_depot, value: {name: $name, mass: $mass}, depot: {crate: {name: $name, mass: $mass}}}
- id: sticker
  only: to_stock
  depot: {sticker: {target: $load as load}}
  stock: {Item: {Name: $load.name, Mass: $load.mass}}
