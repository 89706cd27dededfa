- id: crate
  only: to_stock
  depot: {crate: {}}
  stock: {Item: {}}
- id: named-by-sticker
  aspect: true
  only: to_stock
  depot: {crate: {each $words in $all via sticker.target: {words: $words}}}
  when: all
  stock: {Record: {Name: "= all | join('+')"}}
- id: unnamed
  defaults: true
  stock: {Record: {Name: none given, Serial: = serial}}
