- id: sticker
  only: to_stock
  depot: {sticker: {words: $words, target: {crate: {mass: $mass}}}}
  stock: {Item: {Facts: [{Word: $words}], Mass: $mass}}
- id: guid
  defaults: true
  stock: {Record: {Name: "= provisional_guid(seed, identity)"}}
- identifiers: guids
  depot: {attribute: thing.name}
  stock: {attribute: Record.Name}
- identity: item
  stock: {entity: Item, name: [Facts], else: [its single values]}
