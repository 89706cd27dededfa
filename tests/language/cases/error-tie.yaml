- id: open
  depot: {crate: {condition: open}}
  stock: {Item: {Name: open}}
- id: stickered
  depot: {crate: {via sticker.target: {}}}
  stock: {Item: {Name: stickered}}
