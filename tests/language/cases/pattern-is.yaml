- {id: degrees, form: degrees, only: from_depot, value: $degrees, depot: {cold_crate: {degrees: $degrees}}}
- id: sticker
  only: to_stock
  depot: {sticker: {words: $words, target: $degrees is degrees}}
  stock: {Item: {Name: $words, Serial: $degrees}}
