- {id: cold, form: load, only: [from_depot, to_stock], value: {cold: {degrees: $degrees}}, depot: {cold_crate: {degrees: $degrees}}, stock: {ChilledItem: {Name: cold, Serial: $degrees}}}
- {id: dry, form: load, only: [from_depot, to_stock], value: {dry: {mass: $mass}}, depot: {crate: {mass: $mass}}, stock: {Item: {Name: dry, Mass: $mass}}}
- id: sticker
  only: to_stock
  depot: {sticker: {words: heavy, target: $load as load}}
  stock: {Holding: {Holder: {Bay: {Name: heavy}}, Held: [$load as load]}}
