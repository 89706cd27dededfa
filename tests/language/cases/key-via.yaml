- id: crate
  only: to_stock
  depot: {crate: {name: $name, via sticker.target (first): {words: heavy}, via sticker.target (second): {words: wet}}}
  stock: {Item: {Name: $name, via Holding.Held: {Holder: {Bay: {Name: heavy and wet}}}}}
