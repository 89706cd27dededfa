- id: instance-for-number
  depot: {crate: {place: $place}}
  stock: {Item: {Name: x, Mass: $place}}
- id: abstract
  depot: {shelf: {}}
  stock: {Record: {Name: x}}
- id: wrong-entity
  depot: {sticker: {}}
  stock: {Item: {Name: x, Label: {Bay: {Name: y}}}}
