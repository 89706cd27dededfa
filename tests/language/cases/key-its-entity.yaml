- id: crate
  only: to_stock
  depot: {crate: {its entity: $class}}
  to_stock: {made: "'ChilledItem' if class | lower == 'cold_crate' else 'Item'"}
  stock: {Item | ChilledItem: {its entity: $made, Name: $class}}
