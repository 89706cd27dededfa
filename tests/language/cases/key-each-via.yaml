- id: crate
  only: to_stock
  depot: {cold_crate: {name: $name, each $word in $words via sticker.target: {words: $word}}}
  stock: {Item: {Name: $name, each $word in $words via Holding.Held: {Holder: {Bay: {Name: $word}}}}}
