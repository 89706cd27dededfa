- id: crate
  only: to_stock
  depot: {crate: {name: $name, maybe via sticker.target: {words: $words}}}
  stock: {Item: {Name: $name, maybe via Holding.Held: {Holder: {Bay: {Name: $words}}}}}
