- id: shelf
  only: to_stock
  on_demand: true
  depot: {shelf: {name: $name}}
  to_stock:
    fail if name == 'high': the ladder is too short for {{ name }}
  stock: {Bay: {Name: $name}}
- id: crate
  only: to_stock
  depot: {crate: {name: $name, place: $place, mass: $mass}}
  to_stock:
    when: mass > 100
    warn if mass > 200: it weighs {{ mass }}
  stock: {Item: {Name: $name, via Holding.Held: {Holder: $place}}}
- ignore: stickers
  depot: [sticker]
  because: They say nothing.
