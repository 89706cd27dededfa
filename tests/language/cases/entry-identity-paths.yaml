- id: crate
  only: to_stock
  depot: {crate: {name: $name, place: $place}}
  stock: {Item: {Label: {Tag: {Text: $name}}, via Holding.Held: {Holder: $place}}}
- id: shelf
  depot: {shelf: {its number: $number}}
  stock: {Bay: {Height: $number}}
  only: to_stock
- id: guid
  defaults: true
  stock: {Record: {Name: "= provisional_guid(seed, identity)"}}
- identifiers: guids
  depot: {attribute: thing.name}
  stock: {attribute: Record.Name}
- identity: bay
  stock: {entity: Bay, name: [Height, its entity]}
- identity: item
  stock:
    entity: Item
    within: via Holding.Held > Holder > is Bay
    name: Label > unless Text is rope > Text
    else: its values
