- id: low-shelf
  only: to_stock
  depot: {shelf: {name: $name, above: null}}
  stock: {Bay: {Name: $name}}
- id: high-shelf
  only: to_stock
  depot: {shelf: {above: {both: [$below, {shelf: {}}]}}}
  priority: 1
  stock: $below
- id: crate
  only: to_stock
  depot: {crate: {name: $name, place: $place}}
  stock: {Item: {Name: $name, via Holding.Held: {Holder: $place}}}
- {id: sticker, only: to_stock, depot: {sticker: {}}, stock: null}
